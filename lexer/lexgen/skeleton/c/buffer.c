/* ---- The input buffer ----
 *
 *     0          yy_token    yy_cursor          yy_limit   yy_capacity
 *     | finished | yytext    | not matched yet  |\0        |
 *
 * The NUL at yy_limit is a sentinel: only on reading a NUL need the scanner ask whether the buffer has run out.
 * While an action runs, another NUL ends yytext, and the byte that belongs at yy_cursor waits in yy_held. */

static char *yy_buffer;
static size_t yy_token, yy_cursor, yy_limit, yy_capacity;
static char yy_held;

static int yy_has_started;
static int yy_condition;
static int yy_at_line_start = 1;
static int yy_wants_more;
static int yy_interactive = -1; /* -1 leaves it to the options and to what yyin is. */
static int yy_file_has_ended;   /* A terminal reports its end only once, so it must be remembered. */

/* input and unput change the buffer under yytext, so they first move it out to a copy. */
static int yy_text_is_copy;
static char *yy_copy;
static size_t yy_copy_capacity;

/* Room for working on one match. */
static void *yy_marks, *yy_path;
static size_t yy_marks_capacity, yy_path_capacity;

/* Makes a block hold at least `needed` bytes. Doubling keeps the cost of a long token linear. */
static void *yy_reserve(void *block, size_t *capacity, size_t needed)
{
    if (needed <= *capacity)
        return block;
    *capacity = needed > 2 * *capacity ? needed : 2 * *capacity;
    block = block ? yyrealloc(block, *capacity) : yyalloc(*capacity);
    if (!block)
        yy_fail("the scanner is out of memory");
    return block;
}

static void yy_prepare(void)
{
    if (!yyin)
        yyin = stdin;
    if (!yyout)
        yyout = stdout;
    if (!yy_buffer) {
        yy_buffer = (char *)yy_reserve(NULL, &yy_capacity, YY_BUF_SIZE + 1);
        yy_buffer[0] = '\0';
    }
}

/* Undoes the NUL that ends yytext. */
static void yy_release(void)
{
    yy_buffer[yy_cursor] = yy_held;
}

/* Makes everything from yy_token up to `end` the current token. */
static void yy_take(size_t end)
{
    yy_cursor = end;
    yy_held = yy_buffer[end];
    yy_buffer[end] = '\0';
    yyleng = (int)(end - yy_token);
#if YY_OPTION_ARRAY
    if (end - yy_token >= yy_array_size())
        yy_fail("a token is too long for yytext; raise YYLMAX, or remove %array");
    memcpy(yytext, yy_buffer + yy_token, end - yy_token + 1);
#else
    yytext = yy_buffer + yy_token;
#endif
    yy_text_is_copy = YY_OPTION_ARRAY;
}

/* Reads more input, keeping the current token. Returns 0 at the end of the file. */
static int yy_refill(void)
{
    const int most = YY_BUF_SIZE / 2 + 1, largest_int = (int)(~0u >> 1);
    int count;

    if (yy_file_has_ended)
        return 0;
    if (yy_token > 0) {
        memmove(yy_buffer, yy_buffer + yy_token, yy_limit - yy_token);
        yy_cursor -= yy_token;
        yy_limit -= yy_token;
        yy_token = 0;
    }
    if (yy_limit > (size_t)(largest_int - most))
        yy_fail("a token is too long for yyleng to count");
    yy_buffer = (char *)yy_reserve(yy_buffer, &yy_capacity, yy_limit + (size_t)most + 1);
    yy_prepare();
    count = yy_read(yy_buffer + yy_limit, most);
    yy_file_has_ended = count <= 0;
    yy_limit += yy_file_has_ended ? 0 : (size_t)count;
    yy_buffer[yy_limit] = '\0';
    return !yy_file_has_ended;
}

/* Lets yytext outlive a change to the buffer. */
static void yy_copy_text(void)
{
    yy_prepare();
#if !YY_OPTION_ARRAY
    if (!yy_text_is_copy) {
        size_t length = yy_cursor - yy_token;
        yy_copy = (char *)yy_reserve(yy_copy, &yy_copy_capacity, length + 1);
        yytext = (char *)memcpy(yy_copy, yy_buffer + yy_token, length);
        yytext[length] = '\0';
    }
#endif
    yy_text_is_copy = 1;
}

/* Puts bytes in front of the input that is not matched yet. */
static void yy_push_back(const char *bytes, size_t count)
{
    yy_release();
    if (yy_cursor < count) {
        size_t gap = count + yy_limit;
        yy_buffer = (char *)yy_reserve(yy_buffer, &yy_capacity, gap + yy_limit + 1);
        memmove(yy_buffer + gap, yy_buffer, yy_limit + 1);
        yy_cursor += gap;
        yy_limit += gap;
    }
    yy_token = yy_cursor -= count;
    memcpy(yy_buffer + yy_cursor, bytes, count);
    yy_held = yy_buffer[yy_cursor];
}

/* Forgets what has been read but not matched, so that the next byte comes from yyin. */
static void yy_discard_input(void)
{
    yy_copy_text();
    yy_token = yy_cursor = yy_limit = 0;
    yy_held = yy_buffer[0] = '\0';
    yy_at_line_start = 1;
    yy_file_has_ended = 0;
}

/* Adds `step` to yylineno for each newline among some bytes. */
static void yy_count_lines(const char *bytes, size_t count, int step)
{
    for (; YY_OPTION_YYLINENO && count > 0; count--)
        yylineno += *bytes++ == '\n' ? step : 0;
}
