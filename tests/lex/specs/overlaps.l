/* Finds words inside words with REJECT, in a string that YY_INPUT hands over two bytes at a time. */
%option main case-insensitive nounput noinput
%{
static const char *rest = "She sheds; he=he? ushers";

#define YY_INPUT(into, count, most) \
    for (count = 0; count < 2 && *rest; count++) into[count] = *rest++
%}
%%
she     { printf("(she)"); REJECT; }
s?he    { printf("(%s)", yytext); REJECT; }
he/=    { printf("(he=)"); REJECT; }
sh      REJECT;
ush     yymore();
ers?    { printf("(%s)", yytext); if (yyleng == 6) REJECT; }
