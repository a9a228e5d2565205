/* Uses everything that the C scanner offers to actions, and prints what each does. */
%option yylineno stack
%{
#define YY_DECL int next_token(int bias)
#define YY_USER_INIT printf("(init)")
#define YY_USER_ACTION matches++;
#ifdef __cplusplus
#define input yyinput
#endif

static int matches, files_left = 1;
%}
%s LOUD
%x NEST
%%
    int in_this_call = 0;
"less"[a-z\n]*"!"   { yyless(4); printf("(less %s %d)", yytext, yylineno); }
"again"             { yyless(0); BEGIN LOUD; matches += 100; unput('~'); }
<LOUD>"~again"      printf("(again in %d)", YY_START); BEGIN(INITIAL);
"more"\n?           yymore();
"#"                 {
                        int c;
                        while ((c = input()) != ';' && c != 0)
                            ;
                        printf("(input to %d, line %d)", c, yylineno);
                    }
"peek"              { int c = input(); unput(c); printf("(peek %d)", c); }
"flood"             { int n; for (n = 0; n < 300; n++) unput(n % 100 ? 'z' : '\n'); }
z+                  printf("(%d z, line %d)", yyleng, yylineno);
"("                 yy_push_state(NEST);
<NEST>{
    "("             yy_push_state(NEST);
    ")"             { printf("(to %d)", yy_top_state()); yy_pop_state(); }
    .|\n            ;
    <<EOF>>         { printf("(open)"); BEGIN 0; yyterminate(); }
}
^"="                printf("(line start)");
"="$                printf("(line end %d)", yylineno);
\0+                 printf("(%d NUL)", yyleng);
[0-9]+/" \n%"       printf("(share %s %d)", yytext, yylineno);
[0-9]+              { printf("(%s %d)", yytext, ++in_this_call); return bias; }
"stop"              yyterminate();
%%
static FILE *file_of(const char *text)
{
    FILE *file = tmpfile();

    fputs(text, file);
    rewind(file);
    return file;
}

int yywrap(void)
{
    if (files_left == 0)
        return 1;
    files_left--;
    yyin = file_of("= second file 2");
    return 0;
}

static void scan(void)
{
    while (next_token(7) == 7)
        ;
    fprintf(yyout, "[%d matches, line %d]\n", matches, yylineno);
}

int main(void)
{
    scan();
    yyin = file_of("= 3 stop 4");
    scan();
    yyrestart(file_of("= 5 ("));
    scan();
    yylex_destroy();
    yyin = file_of("= 6");
    scan();
    return yylex_destroy();
}
