/* ---- What the spec may have defined in its own way ---- */

#if defined(_WIN32)
#include <io.h>
#define YY_IS_TERMINAL(file) _isatty(_fileno(file))
#else
#if YY_OPTION_UNISTD && !defined(YY_NO_UNISTD_H)
#include <unistd.h>
#elif !YY_OPTION_ALWAYS_INTERACTIVE && !YY_OPTION_NEVER_INTERACTIVE && !defined(__cplusplus)
int isatty(int);
#endif
#if defined(__STRICT_ANSI__) && !defined(__cplusplus) && !defined(fileno)
int fileno(FILE *);
#endif
#define YY_IS_TERMINAL(file) isatty(fileno(file))
#endif

#if YY_OPTION_YYWRAP && !defined(YY_SKIP_YYWRAP)
#ifdef __cplusplus
extern "C"
#endif
int (yywrap)(void);
#endif

#ifndef YY_DECL
#if YY_OPTION_BISON_LOCATIONS
#define YY_DECL int yylex(YYSTYPE *yylval_param, YYLTYPE *yylloc_param)
#elif YY_OPTION_BISON_BRIDGE
#define YY_DECL int yylex(YYSTYPE *yylval_param)
#else
#define YY_DECL int yylex(void)
#endif
YY_DECL;
#endif
#if YY_OPTION_BISON_BRIDGE
static YYSTYPE *yylval;
#endif
#if YY_OPTION_BISON_LOCATIONS
static YYLTYPE *yylloc;
#endif

#ifndef ECHO
#define ECHO do { if (fwrite(yytext, (size_t)yyleng, 1, yyout)) {} } while (0)
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_USER_INIT
#define YY_USER_INIT
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error(message)
#endif
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
#ifndef YY_INPUT
#define YY_INPUT(into, count, most) (count) = yy_read_file(into, most)
#endif

#if YY_OPTION_ARRAY
#ifndef YYLMAX
#define YYLMAX 8192
#endif
char yytext[YYLMAX];
static size_t yy_array_size(void) { return YYLMAX; }
#endif

/* C++ programs often have an `input` of their own, so there the name is taken only if the spec calls it. */
#if YY_OPTION_INPUT && !defined(YY_NO_INPUT) && (YY_USES_INPUT || !defined(__cplusplus))
YY_MAYBE_UNUSED static int input(void) { return yyinput(); }
#endif

YY_MAYBE_UNUSED static void yy_fatal_error(const char *yy_message)
{
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}

static void yy_fail(const char *yy_message)
{
    (void)yy_message;
    YY_FATAL_ERROR(yy_message);
}

static int yy_reads_by_line(void)
{
#if YY_OPTION_ALWAYS_INTERACTIVE || YY_OPTION_NEVER_INTERACTIVE
    return yy_interactive < 0 ? YY_OPTION_ALWAYS_INTERACTIVE : yy_interactive;
#else
    return yy_interactive < 0 ? YY_IS_TERMINAL(yyin) : yy_interactive;
#endif
}

/* Reads a block from yyin, or just a line if someone is typing it. */
YY_MAYBE_UNUSED static int yy_read_file(char *yy_into, int yy_most)
{
    int yy_count = 0, yy_byte = 0, yy_by_line = yy_reads_by_line();

    for (;;) {
        errno = 0;
        if (!yy_by_line)
            yy_count = (int)fread(yy_into, 1, (size_t)yy_most, yyin);
        while (yy_by_line && yy_count < yy_most && yy_byte != '\n' && (yy_byte = getc(yyin)) != EOF)
            yy_into[yy_count++] = (char)yy_byte;
        if (yy_count > 0 || !ferror(yyin))
            return yy_count;
        if (errno != EINTR) {
            yy_fail("the scanner cannot read its input");
            return 0;
        }
        clearerr(yyin);
    }
}

static int yy_read(char *yy_into, int yy_most)
{
    int yy_count = 0;

    if (yy_most > YY_READ_BUF_SIZE)
        yy_most = YY_READ_BUF_SIZE;
    YY_INPUT(yy_into, yy_count, yy_most);
    return yy_count;
}

static int yy_is_last_file(void)
{
    int yy_is_last = yywrap();

    yy_prepare();
    return yy_is_last || !YY_WRAP_HAS_RESULT;
}
