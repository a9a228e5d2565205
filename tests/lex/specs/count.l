/* Counts lines, words and characters. Blanks that start a line are not counted. */
%{
static int lines, words, characters;
%}
delim   [ \t]+
%%
\n          { lines++; characters++; }
^{delim}    ;
{delim}     characters += yyleng;
[^ \t\n]+   { words++; characters += yyleng; }
%%
int main(void)
{
    yylex();
    printf("%d %d %d\n", lines, words, characters);
    return 0;
}
