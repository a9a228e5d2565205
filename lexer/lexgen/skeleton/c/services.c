/* ---- Services for the actions ---- */

/* Takes the next byte of the input. At the end of the last file, returns 0. */
YY_MAYBE_UNUSED static int yyinput(void)
{
    char byte;

    yy_copy_text();
    yy_release();
    for (yy_token = yy_cursor; yy_cursor == yy_limit && !yy_refill();) {
        yy_discard_input();
        if (yy_is_last_file())
            return 0;
        yy_release();
    }
    byte = yy_buffer[yy_cursor];
    yy_buffer[yy_cursor] = '\0'; /* The action may still hold a pointer to the old yytext. */
    yy_held = yy_buffer[++yy_cursor];
    yy_at_line_start = byte == '\n';
    yy_count_lines(&byte, 1, +1);
    return (unsigned char)byte;
}

/* unput: makes `code` the next byte of the input. */
YY_MAYBE_UNUSED static void yyunput(int code, char *text)
{
    char byte = (char)code;

    (void)text;
    yy_copy_text();
    yy_push_back(&byte, 1);
    yy_count_lines(&byte, 1, -1);
}

/* yyless: keeps only the first `length` bytes of the token, and gives the others back to the input. */
YY_MAYBE_UNUSED static void yy_give_back(int length)
{
    if (length < 0 || length > yyleng) {
        yy_fail("yyless needs a length from 0 to yyleng");
        return;
    }
    yy_count_lines(yytext + length, (size_t)(yyleng - length), -1);
    if (yy_text_is_copy) {
        yy_push_back(yytext + length, (size_t)(yyleng - length));
        yytext[length] = '\0';
        yyleng = length;
    } else {
        yy_release();
        yy_take(yy_token + (size_t)length);
    }
}

/* Goes on with the start of `file`, in the same start condition. */
void yyrestart(FILE *file)
{
    yyin = file;
    yy_interactive = -1;
    yy_discard_input();
}

/* Frees the scanner's memory, and makes it as it was before its first use. */
int yylex_destroy(void)
{
    yyfree(yy_buffer);
    yyfree(yy_copy);
    yyfree(yy_marks);
    yyfree(yy_path);
    yy_marks = yy_path = yy_buffer = yy_copy = NULL;
    yy_capacity = yy_copy_capacity = yy_marks_capacity = yy_path_capacity = 0;
    yy_token = yy_cursor = yy_limit = 0;
    yy_has_started = yy_condition = yy_wants_more = yy_file_has_ended = yy_text_is_copy = 0;
    yy_held = '\0';
    yy_at_line_start = 1;
    yy_interactive = -1;
    yyin = yyout = NULL;
#if YY_OPTION_YYLINENO
    yylineno = 1;
#endif
#if YY_OPTION_STACK
    yyfree(yy_stack);
    yy_stack = NULL;
    yy_stack_depth = yy_stack_capacity = 0;
#endif
    return 0;
}
