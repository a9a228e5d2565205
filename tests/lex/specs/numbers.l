/* Prints each number in the input, and nothing else. */
%option noyywrap
%%
[0-9]+  printf("%s\n", yytext);
.|\n    ;
%%
int main(void)
{
    return yylex();
}
