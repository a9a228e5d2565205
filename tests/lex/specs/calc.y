/* A desk calculator: bison -d calc.y */
%{
#include <stdio.h>

extern char *yytext;
extern int yylineno;
int yylex(void);

static void yyerror(const char *message)
{
    printf("line %d: %s at %s\n", yylineno, message, yytext);
}
%}
%union { double number; }
%token <number> NUMBER
%type <number> expr
%left '+' '-'
%left '*' '/'
%%
lines : | lines line ;
line  : expr '\n'       { printf("%g\n", $1); fflush(stdout); }
      | error '\n'      { yyerrok; }
      ;
expr  : NUMBER
      | '(' expr ')'    { $$ = $2; }
      | expr '+' expr   { $$ = $1 + $3; }
      | expr '-' expr   { $$ = $1 - $3; }
      | expr '*' expr   { $$ = $1 * $3; }
      | expr '/' expr   { $$ = $1 / $3; }
      ;
%%
int main(void)
{
    return yyparse();
}
