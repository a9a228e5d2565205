// @title

// @top

/* ---- The spec's options ---- */

// @settings

// @interface.c

/* ---- The minimal DFA of the rules ---- */

// @tables

// @buffer.c

// @stack.c

// @services.c

// @context.c

// @match.c

// @reject.c

// @debug.c

// @accessors.c

/* ---- The spec's definitions section ----
 *
 * Its macros could replace any plain name, so every name of the scanner's from here on starts with yy. */

// @declarations

// @conditions

// @hooks.c

/* ---- The rules ---- */

YY_DECL
{
    int yy_act;

#if YY_OPTION_BISON_BRIDGE
    yylval = yylval_param;
#endif
#if YY_OPTION_BISON_LOCATIONS
    yylloc = yylloc_param;
#endif
    if (!yy_has_started) {
        yy_has_started = 1;
        YY_USER_INIT;
    }
    yy_prepare();
    {
        // @prologue
        for (;;) {
            yy_act = yy_match();
#if YY_USES_REJECT
        yy_run_action: YY_MAYBE_UNUSED;
#endif
#if YY_OPTION_DEBUG
            yy_trace(yy_act);
#endif
            switch (yy_act) {
            // @actions
            case YY_NUM_RULES: /* the default rule */
                YY_USER_ACTION
#if YY_OPTION_DEFAULT
                ECHO;
#else
                YY_FATAL_ERROR("scanner jammed: no rule matches the input");
#endif
                YY_BREAK
            default: /* the end of the input, where there is no <<EOF>> rule */
                yyterminate();
            }
        }
    }
}

#if YY_OPTION_MAIN
int main(void)
{
    yylex();
    return 0;
}
#endif

/* ---- The spec's user code ---- */

// @epilogue
