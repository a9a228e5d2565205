/* Returns tokens to a parser, with their attributes in yylval. */
%option noyywrap
%{
enum { IF = 256, THEN, ELSE, ID, NUMBER, RELOP };
enum { LT, LE, EQ, NE, GT, GE };

static int yylval;
static int install_id(void);
static int install_num(void);
%}

delim   [ \t\n]
letter  [A-Za-z]
digit   [0-9]
id      {letter}({letter}|{digit})*
number  {digit}+(\.{digit}+)?([Ee][+-]?{digit}+)?

%%
{delim}+    { /* no token */ }
if          { return IF; }
then        { return THEN; }
else        { return ELSE; }
{id}        { yylval = install_id(); return ID; }
{number}    { yylval = install_num(); return NUMBER; }
"<"         { yylval = LT; return RELOP; }
"<="        { yylval = LE; return RELOP; }
"="         { yylval = EQ; return RELOP; }
"<>"        { yylval = NE; return RELOP; }
">"         { yylval = GT; return RELOP; }
">="        { yylval = GE; return RELOP; }
".."        { return '~'; }
.           { return yytext[0]; }
%%
enum { MOST_ENTRIES = 100, LONGEST_NAME = 31 };

static char names[MOST_ENTRIES][LONGEST_NAME + 1];
static double values[MOST_ENTRIES];
static int name_count, value_count;

static int install_id(void)
{
    int entry = 0;

    while (entry < name_count && strncmp(names[entry], yytext, LONGEST_NAME) != 0)
        entry++;
    if (entry == MOST_ENTRIES)
        YY_FATAL_ERROR("too many names");
    if (entry == name_count)
        strncpy(names[name_count++], yytext, LONGEST_NAME);
    return entry;
}

static int install_num(void)
{
    if (value_count == MOST_ENTRIES)
        YY_FATAL_ERROR("too many numbers");
    values[value_count] = atof(yytext);
    return value_count++;
}

int main(void)
{
    int token;

    for (; (token = yylex()) != 0; yylval = 0)
        printf("<%d, %d> ", token, yylval);
    return 0;
}
