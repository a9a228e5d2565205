/* Tells numbers and identifiers from everything else. It has no main: link it with -ll. */
digit   [0-9]
letter  [A-Za-z]
id      {letter}({letter}|{digit})*
%%
{digit}+    printf("number: %s\n", yytext);
{id}        printf("identifier: %s\n", yytext);
[ \t\n]     ;
.           printf("other: %s\n", yytext);
