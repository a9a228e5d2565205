/*
 * Pascal's tokens. build.rs turns this file into the tables of the table scanner, so to change what
 * `--scanner table` takes, edit it and build again.
 *
 * Actions are Rust. One that returns gives a token, and one that does not skips its lexeme. They may use `yy`
 * and the functions of src/table/actions.rs. There is no rule for keywords: the symbol table knows them.
 */

%option nodefault
%x BRACES STARS

blank     [ \t\n\v\f\r]
letter    [A-Za-z_]
digit     [0-9]
hex       [0-9A-Fa-f]
exponent  [Ee][+-]?{digit}+

/* A string is a run of parts, so 'it''s' is simply two. A code that lacks its digits is reported by the action. */
inside    [^'\n]*
code      "#"({digit}*|"$"{hex}*|"&"[0-7]*|"%"[01]*)
part      "'"{inside}"'"|{code}

%%

{blank}+                             ;
"//".*                               ;

{letter}({letter}|{digit})*          { return yy.install_id(symbols); }

{digit}+                             { return yy.install_integer(); }
{digit}+("."{digit}+)?{exponent}?    { return yy.install_real(); }
"$"{hex}+|"&"[0-7]+|"%"[01]+         { return yy.install_based_integer(); }

{part}+                              { return yy.install_string(); }
{part}*"'"{inside}                   { return error(UnclosedString); }

"<"                                  { return relop(Lt); }
"<="                                 { return relop(Le); }
"="                                  { return relop(Eq); }
"<>"                                 { return relop(Ne); }
">"                                  { return relop(Gt); }
">="                                 { return relop(Ge); }

":="                                 { return token(Assign); }
"+="                                 { return token(PlusAssign); }
"-="                                 { return token(MinusAssign); }
"*="                                 { return token(StarAssign); }
"/="                                 { return token(SlashAssign); }
"+"                                  { return token(Plus); }
"-"                                  { return token(Minus); }
"*"                                  { return token(Star); }
"/"                                  { return token(Slash); }
"**"                                 { return token(Power); }
"<<"                                 { return token(ShiftLeft); }
">>"                                 { return token(ShiftRight); }
"><"                                 { return token(SymmetricDifference); }
"("                                  { return token(LeftParen); }
")"                                  { return token(RightParen); }
"["|"(."                             { return token(LeftBracket); }
"]"|".)"                             { return token(RightBracket); }
","                                  { return token(Comma); }
";"                                  { return token(Semicolon); }
":"                                  { return token(Colon); }
"."                                  { return token(Dot); }
".."                                 { return token(DotDot); }
"^"                                  { return token(Caret); }
"@"                                  { return token(At); }

"=="|"!="|"&&"|"||"|[!%&|]           { return error(ForeignOperator); }

    /*
     * Comments nest, and no regular expression can match nested brackets. So a start condition remembers which
     * kind of comment is open, and a counter how many. A closer leaves the condition, and goes back if it must:
     * in that order, even `minic lex`, which runs no actions, gets out of a comment that is not nested.
     */
"{"                                  { yy.open_comment(); BEGIN(BRACES); }
<BRACES>"{"                          { yy.depth += 1; }
<BRACES>"}"                          { BEGIN(INITIAL);
                                       yy.depth -= 1;
                                       if yy.depth > 0 { BEGIN(BRACES); } else { return yy.directive(); } }
<BRACES>[^{}]+                       ;

"(*"                                 { yy.open_comment(); BEGIN(STARS); }
<STARS>"(*"                          { yy.depth += 1; }
<STARS>"*)"|"(*)"                    { BEGIN(INITIAL);
                                       yy.depth -= 1;
                                       if yy.depth > 0 { BEGIN(STARS); } else { return yy.directive(); } }
<STARS>[^(*]+|[(*]                   ;

<BRACES,STARS><<EOF>>                { BEGIN(INITIAL); return yy.unclosed_comment(); }

.                                    { return yy.stray(); }
