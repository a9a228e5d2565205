/* ---- What the actions, and the rest of the program, may use ---- */

/* Only the headers that flex includes, since another could take a name that the spec uses. */
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Specs test these to learn which interface they may use. */
#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4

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
char *yyget_text(void);
int yyget_leng(void), yyget_lineno(void), yyget_debug(void);
FILE *yyget_in(void), *yyget_out(void);
void yyset_in(FILE *file), yyset_out(FILE *file), yyset_lineno(int line), yyset_debug(int is_on);

#if !YY_OPTION_YYWRAP
#define yywrap() 1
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
