/* The scanner of calc.y. */
%option noyywrap yylineno
%{
#include "calc.tab.h"
%}
%%
[0-9]+("."[0-9]+)?  { yylval.number = atof(yytext); return NUMBER; }
[ \t]+              ;
.|\n                return yytext[0];
