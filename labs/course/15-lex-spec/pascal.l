/* Pascal's tokens. The keywords come before the names, so that they win the tie. */
%option case-insensitive

letter      [a-z_]
digit       [0-9]
fraction    \.{digit}+
exponent    e[+-]?{digit}+

/* Inside a starred comment, a run of stars is never followed by a closing parenthesis. */
inside      [^*]|"*"+[^*)]

%%

[ \t\n]+                    ;
"{"[^}]*"}"                 ;
"(*"{inside}*"*"+")"        ;
"//".*                      ;

program|var|begin|end       return KEYWORD;
if|then|else|while|do       return KEYWORD;
div|mod                     return KEYWORD;
{letter}({letter}|{digit})* return ID;

{digit}+{fraction}?{exponent}?  return NUMBER;
'([^'\n]|'')*'              return STRING;

":="|"<="|">="|"<>"|".."    return SYMBOL;
[-+*/=<>()\[\].,:;]         return SYMBOL;

.                           return ERROR;
