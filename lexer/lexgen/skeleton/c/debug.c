/* ---- %option debug ---- */

// @rule lines

static void yy_trace(int rule)
{
    if (!yy_flex_debug)
        return;
    if (rule < YY_NUM_RULES)
        fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", (long)yy_rule_line[rule], yytext);
    else if (rule == YY_NUM_RULES)
        fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext);
    else
        fprintf(stderr, "--EOF (start condition %d)\n", yy_condition);
}
