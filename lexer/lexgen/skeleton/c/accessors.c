/* ---- The scanner's variables and memory, as functions ---- */

char *yyget_text(void) { return yytext; }
int yyget_leng(void) { return yyleng; }
FILE *yyget_in(void) { return yyin; }
FILE *yyget_out(void) { return yyout; }
int yyget_lineno(void) { return yylineno; }
int yyget_debug(void) { return yy_flex_debug; }
void yyset_in(FILE *file) { yyin = file; }
void yyset_out(FILE *file) { yyout = file; }
void yyset_lineno(int line) { yylineno = line; }
void yyset_debug(int is_on) { yy_flex_debug = is_on; }

#if YY_OPTION_YYALLOC
void *yyalloc(yy_size_t size) { return malloc(size); }
#endif
#if YY_OPTION_YYREALLOC
void *yyrealloc(void *block, yy_size_t size) { return realloc(block, size); }
#endif
#if YY_OPTION_YYFREE
void yyfree(void *block) { free(block); }
#endif
