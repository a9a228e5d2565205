/* ---- Finding the next match ---- */

/* What REJECT goes back to: the match's first state, its length with trailing context, and what yymore kept. */
static yy_state yy_first_state;
static size_t yy_matched, yy_kept;
#if YY_USES_REJECT
static void yy_record_path(void);
#endif

/* How many of the bytes that `rule` matched are its lexeme, rather than its trailing context. */
static size_t yy_lexeme_length(int rule, size_t matched)
{
    switch (rule) {
    // @contexts
    default: return matched;
    }
}

static int yy_has_moves(yy_state state)
{
    int column;

    for (column = 0; column < YY_CLASS_COUNT; column++)
        if (yy_next[state][column])
            return 1;
    return 0;
}

/* Runs the DFA from yy_cursor until it is stuck. Returns the rule of the last accepting state, and sets yy_matched. */
static int yy_longest_match(void)
{
    const unsigned char *text = (const unsigned char *)yy_buffer + yy_cursor;
    size_t length = 0, matched = 1;
    size_t state = yy_first_state;
    int rule = YY_NUM_RULES;

    for (;;) {
        if (text[length] == '\0' && yy_cursor + length == yy_limit) {
            /* Not to wait for a byte that cannot matter is what lets a terminal's line be answered at once. */
            if (!yy_has_moves((yy_state)state) || !yy_refill())
                break;
            text = (const unsigned char *)yy_buffer + yy_cursor;
        }
        state = yy_next[state][yy_class[text[length++]]];
        if (yy_accept[state]) {
            rule = (int)yy_accept[state];
            matched = length;
        } else if (state == 0) {
            break;
        }
    }
    yy_matched = matched;
    return rule;
}

/* Makes the match of `rule` at yy_cursor the current token. */
static int yy_accept_rule(int rule)
{
    size_t length = yy_lexeme_length(rule, yy_matched);

    if (rule != YY_NUM_RULES) /* As with flex, yylineno misses the newlines that no rule matches. */
        yy_count_lines(yy_buffer + yy_cursor, length, +1);
    yy_take(yy_cursor + length);
    if (yyleng > 0)
        yy_at_line_start = yytext[yyleng - 1] == '\n';
    return rule;
}

/* Starts a token at yy_cursor, or before it with the old yytext if that is to be kept. */
static void yy_start_token(int keeps_text)
{
    if (keeps_text && yy_text_is_copy) {
        yy_push_back(yytext, (size_t)yyleng);
        yy_cursor += (size_t)yyleng;
    } else {
        yy_release();
        if (!keeps_text)
            yy_token = yy_cursor;
    }
}

/* Finds the next token. Returns its rule, or YY_STATE_EOF of the start condition. */
static int yy_match(void)
{
    int rule;

    if (!yy_buffer) /* An action has called yylex_destroy. */
        yy_prepare();
    yy_start_token(yy_wants_more);
    yy_wants_more = 0;
    while (yy_cursor == yy_limit && !yy_refill()) {
        yy_token = yy_cursor;
        yy_take(yy_cursor);
        yy_discard_input();
        if (yy_is_last_file())
            return YY_STATE_EOF(yy_condition);
        yy_start_token(0);
    }
    if (yy_condition < 0 || yy_condition >= YY_CONDITION_COUNT) {
        yy_fail("BEGIN was given a number that is not a start condition");
        yy_condition = 0;
    }
    yy_first_state = yy_first[yy_condition][yy_at_line_start];
    yy_kept = yy_cursor - yy_token;
    rule = yy_longest_match();
#if YY_USES_REJECT
    yy_record_path();
#endif
    return yy_accept_rule(rule);
}
