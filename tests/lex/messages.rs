//! Errors and warnings about a spec: each is at the right place, and names the cause.

use pretty_assertions::assert_eq;

use crate::lex;

/// A spec, where its one error is, and words of the message or the help.
#[rustfmt::skip]
const ERRORS: &[(&str, &str, &str)] = &[
    ("%%\n(a| b) ;\n", "2:4", "a blank ends the pattern"),
    ("%%\na| b ;\n", "2:3", "a blank ends the pattern"),
    ("id [a-z] [0-9]\n%%\n{id} ;\n{id}+ ;\n", "1:9", "inside a definition"),
    ("d [0-9] /* digit */\n%%\n{d} ;\n", "1:8", "a comment after a definition"),
    ("%%\na ;\n/* the\nnext */\nb ;\n", "3:1", "indent the comment"),
    ("%%\na ;\n// next\n", "3:1", "no `//` comments"),
    ("%%\nx{digit}+ {\n  f();\n}\n", "2:2", "`{digit}` is not defined"),
    ("Digit [0-9]\n%%\n{digit} ;\n", "3:1", "did you mean `{Digit}`"),
    ("a x{b}\nb {a}\n%%\n{a} ;\n", "2:3", "a → b → a"),
    ("%%\na{return A;}\n", "2:2", "a blank between a pattern and its action"),
    ("%%\na\n{ f(); }\n", "3:1", "must start on the line of its pattern"),
    ("%%\na { f();\nb ;\n", "2:3", "never closed"),
    ("%%\na { // {\n}\n", "2:3", "counts the braces in a `//` comment"),
    ("%%\n{ return BRACE;\n", "2:1", "to match a brace"),
    ("%%\na ;\n}\n", "3:1", "closes nothing"),
    ("%%\n<= return LE;\n", "2:1", "write `\"<\"`"),
    ("%%\n+ return PLUS;\n", "2:1", "nothing before it to repeat"),
    ("%%\n[z-a] ;\n", "2:2", "runs backwards"),
    ("%x A\n%%\n<A>{\na ;\n", "3:4", "never closed"),
    ("%x A, B\n%%\n", "1:5", "without commas"),
    ("%{\nint n;\n %}\n%%\n", "1:1", "at the very start of a line"),
    (" %{\n#include <stdio.h>\n%}\n%%\n", "1:1", "is indented"),
    ("#include <stdio.h>\n%%\n", "1:1", "between `%{` and `%}`"),
    ("/* open\n%%\n", "1:1", "comment is never closed"),
    ("%option noyywarp\n%%\n", "1:9", "no option `noyywarp`"),
    ("%option prefix=\"a b\"\n%%\n", "1:9", "cannot be a prefix"),
    ("%token ID\n%left '+'\n%%\nsum : ID\n  | sum '+' ID ;\n", "1:1", "for Yacc"),
    ("%%\n( return OPEN;\n", "2:1", "to match a parenthesis"),
    ("digit = [0-9]\n%%\n{digit} ;\n", "1:8", "only blanks between its name and its pattern"),
    ("digit [0-9]\nletter [a-z]\n%%\n{digt} ;\n", "4:1", "the spec has digit, letter"),
    ("%%\nif\u{a0}{ return IF; }\n", "2:3", "no-break space"),
    ("%%\na ;\nint main()\n{\n  puts(\"a\");\n  f(1, 2);\n}\n", "3:1", "a second `%%`"),
    ("d a\nd b\n%%\n", "2:1", "defined twice"),
    ("d [0-9]\n", "1:1", "no line starts with `%%`"),
    ("x := 1;\n{ a program }\n42\n", "1:1", "is this the input"),
    ("", "1:1", "no line starts with `%%`"),
];

/// The same for warnings. Each spec ends with a rule for everything else.
#[rustfmt::skip]
const WARNINGS: &[(&str, &str, &str)] = &[
    ("%%\n[a-z]+ ;\nif ;\n", "3:1", "rule 1 comes first, and takes \"if\""),
    ("%%\naa ;\nbb ;\naa|bb ;\n", "4:1", "rule 2 comes first, and takes \"bb\""),
    ("%%\nab ;\n^ab ;\n", "3:1", "rule 2 can never match"),
    ("%%\n\"\" ;\n", "2:1", "only the empty string"),
    ("%%\n[0-9]* ;\n", "2:1", "matches the empty string \"\""),
    ("%%\n^[ \\t]*$ ;\n", "2:1", "before \"\\n\", and may do so for ever"),
    ("%%\nint | float { f(); }\n", "2:5", "remove the blanks around the `|`"),
    ("%%\nelse if { f(); }\n", "2:6", "a blank has ended the pattern"),
    ("%%\n[a-z] [0-9] ;\n", "2:7", "a blank has ended the pattern"),
    ("%%\n  [a-z]+ f();\n", "2:3", "an indented line before the first rule"),
    ("%%\na\n{\n  n++;\n}\n", "3:1", "must start on the line of its pattern"),
    (" %{\n int n;\n %}\n%%\n", "1:1", "is indented"),
    ("%%\na\n  printf(\"a\");\n", "3:3", "must start on the line of its pattern"),
    ("%%\na ;\nint main() {\n  yylex();\n}\n", "3:1", "a second `%%`"),
    ("d [0-9]\n%%\n{d} ({d}|_)* { f(); }\n", "3:5", "a blank has ended the pattern"),
    ("digit [0-9]\n%%\ndigit+ ;\n", "3:1", "write `{digit}`"),
    ("%%\n“if” return IF;\n", "2:1", "curly quotes"),
    ("%%\nif\u{a0}return IF;\n", "2:3", "no-break space"),
    ("d\u{a0}[0-9]\n%%\n{d} ;\n", "1:2", "no-break space"),
    ("%%\n[+-]? ;\n", "2:1", "not be optional"),
    ("%%\n<html>a ;\n", "2:2", "not a start condition"),
    ("%s A\n%%\n<A> a f();\nb ;\n", "3:5", "for C code, not for a rule"),
    ("%%\n<<EOF>> ;\n<INITIAL><<EOF>> ;\n", "3:10", "an earlier `<<EOF>>` rule"),
];

fn places<'a>(stderr: &'a str, severity: &str) -> Vec<&'a str> {
    let place = |line: &'a str| Some(line.strip_prefix("spec.l:")?.split_once(&format!(": {severity}:"))?.0);
    stderr.lines().filter_map(place).collect()
}

#[test]
fn one_mistake_gives_one_error() {
    for (spec, place, words) in ERRORS {
        let run = lex(spec, &[], "").exits(1).complains(words);
        assert_eq!(places(&run.stderr, "error"), [*place], "{}", run.stderr);
    }
}

#[test]
fn several_mistakes_are_reported_together() {
    let run = lex("%option nope\n%%\n{a} ;\nb ;\n(c ;\n", &[], "").exits(1);
    assert_eq!(places(&run.stderr, "error"), ["1:9", "3:1", "5:3"]);
}

#[test]
fn one_slip_gives_one_warning() {
    for (spec, place, words) in WARNINGS {
        let run = lex(format!("{spec}.|\\n ;\n"), &[], "").exits(0).complains(words);
        assert_eq!(places(&run.stderr, "warning"), [*place], "{}", run.stderr);
    }
}

#[test]
fn sound_specs_get_no_warning() {
    let losers_that_can_win = ["%%\nab REJECT;\nab ;\n.|\\n ;\n", "%%\n^ab ;\nab ;\n.|\\n ;\n"];
    let near_slips = "%%\nint yyerror(\"int\");\n[ \u{a0}]+\n\"\u{a0}a\" (void) f();\n“[^”]*” ;\n.|\\n ;\n";
    let examples = ["numbers.l", "count.l", "classify.l", "tokens.l", "calc.l"].map(crate::example);
    for spec in examples
        .iter()
        .map(String::as_str)
        .chain(losers_that_can_win)
        .chain(["%option nowarn\n%%\na ;\na ;\n", near_slips])
    {
        assert_eq!(lex(spec, &[], "").exits(0).stderr, "", "{spec}");
    }
}

#[test]
fn input_that_falls_to_the_default_rule_has_an_example() {
    lex("%%\n. ;\n", &[], "").complains("no rule matches \"\\n\"").complains("`.` does not match a newline");
    lex("%%\n[^<] ;\n\"<=\" ;\n", &[], "").complains("no rule matches \"<\"");
    lex("%x C\n%%\n.|\\n ;\n<C>[^*] ;\n", &[], "")
        .complains("spec.l:1:4: warning: no rule matches \"*\" in C");
    lex("%option yylineno\n%%\n. ;\n", &[], "").complains("`yylineno` misses those newlines");
    lex("%option nodefault\n%%\n[^a] ;\n", &[], "").complains("\"a\", so it stops the scanner");
}

#[test]
fn an_action_that_would_change_the_scan_is_reported_once_if_it_fired() {
    let helpers = "%%\nvoid eat() { input(); }\nvoid skip() { eat(); }\n";
    for (action, words) in [
        ("{ if (n) BEGIN A; }", "a conditional `BEGIN`"),
        ("{ if (n) f(); else { BEGIN(A); } }", "a conditional `BEGIN`"),
        ("{ if (n) return 1; BEGIN A; }", "a conditional `BEGIN`"),
        ("{\n#if X\nBEGIN A;\n#endif\n}", "a conditional `BEGIN`"),
        ("{\n#if X\nreturn 1;\n#endif\nBEGIN A; }", "a conditional `BEGIN`"),
        ("n && (BEGIN A);", "`BEGIN`"),
        ("BEGIN(saved);", "start condition is computed"),
        ("yyless(1);", "`yyless`"),
        ("yymore();", "`yymore`"),
        ("{ while (input()); }", "`input`"),
        ("unput('b');", "`unput`"),
        ("REJECT;", "`REJECT`"),
        ("skip();", "`input`, through `skip`"),
    ] {
        let spec =
            format!("%x A\n%%\na {action}\nb {{ puts(\"REJECT\"); input = 1; /* yymore() */ }}\n{helpers}");
        let run = lex(&spec, &["-", "--format", "tsv"], "baa")
            .exits(0)
            .complains("at <stdin>:1:2")
            .complains(words);
        assert_eq!(
            (run.stdout.as_str(), run.stderr.matches("warning").count()),
            ("2\t0\t1\n1\t1\t1\n1\t2\t1\n", 1)
        );
        assert!(!lex(&spec, &["-"], "b").stderr.contains("warning"), "{action}");
    }
}

#[test]
fn code_outside_the_actions_that_would_change_the_scan_is_reported() {
    for (spec, words) in [
        ("%x A\n%%\n%%\nint main() { BEGIN A; yylex(); }\n", "`BEGIN` in `main`"),
        ("%x A\n #define YY_USER_INIT BEGIN(A)\n%%\n", "`BEGIN` in `YY_USER_INIT`"),
        ("%x A\n%%\n BEGIN A;\na ;\n", "`BEGIN` in the code before the first rule"),
    ] {
        lex(spec, &["-"], "a").exits(0).complains(words);
        lex(spec, &["--emit", "rust"], "").exits(0).complains(words);
        assert!(!lex(spec, &["-", "--state", "A"], "a").stderr.contains("warning"));
    }
    assert!(!lex("%%\n%%\nint main() { BEGIN(INITIAL); }\n", &["-"], "a").stderr.contains("warning"));
}

#[test]
fn emit_refuses_other_kinds_of_scanner_by_name() {
    for (spec, words) in [
        ("%option reentrant\n%%\n", "spec.l:1:9: error: reentrant scanners"),
        ("%option c++\n%%\n", "C++ scanner classes"),
        ("%%\na yypop_buffer_state();\n", "spec.l:2:3: error: multiple input buffers (`yypop_buffer_state`)"),
        ("%%\n%%\nvoid f() { yy_scan_string(\"a\"); }\n", "multiple input buffers (`yy_scan_string`)"),
    ] {
        for language in ["c", "rust"] {
            assert_eq!(lex(spec, &["--emit", language], "").exits(1).complains(words).stdout, "");
        }
    }
    lex("%option noreentrant\n%%\na ; /* not yy_scan_string */\n", &["--emit", "c"], "").exits(0);
}
