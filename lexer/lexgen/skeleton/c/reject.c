/* ---- REJECT: going on to the next best match ---- */

#define REJECT { yy_act = yy_next_best(); goto yy_run_action; }

// @choices

/* The place in yy_choices of the rule whose action is running. */
static size_t yy_choice;

/* Notes the state after each byte of the match, since its action may change those bytes. */
static void yy_record_path(void)
{
    const unsigned char *text = (const unsigned char *)yy_buffer + yy_cursor;
    yy_state *path;
    size_t length;

    yy_path = yy_reserve(yy_path, &yy_path_capacity, (yy_matched + 1) * sizeof(yy_state));
    path = (yy_state *)yy_path;
    path[0] = yy_first_state;
    for (length = 0; length < yy_matched; length++)
        path[length + 1] = yy_next[path[length]][yy_class[text[length]]];
    yy_choice = yy_first_choice[path[yy_matched]];
}

/* A later rule that matches as much; or else the first that matches less; or else the default rule. */
YY_MAYBE_UNUSED static int yy_next_best(void)
{
    const yy_state *path = (const yy_state *)yy_path;

    yy_give_back((int)yy_kept);
    yy_start_token(1);
    if (yy_matched > yy_limit - yy_cursor)
        yy_fail("REJECT cannot follow an input() that took the trailing context");
    if (yy_choices[yy_choice])
        yy_choice++;
    while (!yy_choices[yy_choice] && yy_matched > 1)
        yy_choice = yy_first_choice[path[--yy_matched]];
    return yy_accept_rule(yy_choices[yy_choice] ? (int)yy_choices[yy_choice] : YY_NUM_RULES);
}
