/* ---- What the actions, and the rest of the program, may use ---- */

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Older specs test this to tell flex's interface, which this scanner has, from that of the first Lex. */
#define FLEX_SCANNER

#ifdef __GNUC__
#define YY_MAYBE_UNUSED __attribute__((unused))
#else
#define YY_MAYBE_UNUSED
#endif

typedef size_t yy_size_t;

#if YY_OPTION_ARRAY
extern char yytext[];
#else
char *yytext;
#endif
int yyleng;
int yylineno = 1;
FILE *yyin;
FILE *yyout;
int yy_flex_debug = YY_OPTION_DEBUG;

void yyrestart(FILE *file);
int yylex_destroy(void);
void *yyalloc(yy_size_t size);
void *yyrealloc(void *block, yy_size_t size);
void yyfree(void *block);

#if !YY_OPTION_YYWRAP
#define yywrap() 1
#elif defined(__cplusplus)
extern "C" int yywrap(void);
#else
int yywrap(void);
#endif

#define BEGIN yy_condition =
#define YY_START (+yy_condition)
#define YYSTATE YY_START
#define YY_STATE_EOF(condition) (YY_NUM_RULES + 1 + (condition))
#define YY_NULL 0
#define YY_AT_BOL() (+yy_at_line_start)
#define YY_NEW_FILE yyrestart(yyin)
#define YY_FLUSH_BUFFER yy_discard_input()
#define yy_set_bol(is_on) (yy_at_line_start = (is_on) != 0)
#define yy_set_interactive(is_on) (yy_interactive = (is_on) != 0)
#define yymore() (yy_wants_more = 1)
#define yyless(length) yy_give_back((int)(length))
#if YY_OPTION_UNPUT
#define unput(byte) yyunput(byte, yytext)
#endif

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif

/* These depend on macros that the spec may define, so they come after its definitions section. */
static int yy_read(char *into, int most);
static int yy_is_last_file(void);
static void yy_fail(const char *message);
#if YY_OPTION_ARRAY
static size_t yy_array_size(void);
#endif
