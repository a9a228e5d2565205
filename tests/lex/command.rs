//! The command's flags and its output.

use pretty_assertions::assert_eq;

use crate::common::minic;
use crate::{example, lex};

const COMMENTS: &str =
    "%x C\n%%\n\"{\" BEGIN C;\n<C>\"}\" BEGIN 0;\n<C>[a-z]+ ;\n[a-z]+ return ID;\n<C><<EOF>> return OPEN;\n";

/// The cells of each row under the heading.
fn rows(table: &str) -> Vec<String> {
    table.lines().skip(1).map(|row| row.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn the_table_has_position_rule_token_and_lexeme() {
    let run = lex(example("tokens.l"), &["-"], "if\nx+").exits(0);
    let expected =
        [r#"1:1 2 if IF "if""#, r#"1:3 1 {delim}+ - "\n""#, r#"2:1 5 {id} ID "x""#, r#"2:2 14 . '+' "+""#];
    assert_eq!(rows(&run.stdout), expected);
    assert_eq!(run.stderr.matches("other C code is not executed").count(), 1);
}

#[test]
fn a_column_is_a_character_and_a_lexeme_cannot_steer_the_terminal() {
    let run = lex("%%\n[^x]+ ;\nx ;\n", &["-"], b"\xC3\xA9\x1b\xFFx").exits(0);
    assert_eq!(rows(&run.stdout), [r#"1:1 1 [^x]+ - "é<U+001B>\xff""#, r#"1:4 2 x - "x""#]);
}

#[test]
fn the_token_is_what_the_action_returns() {
    for (action, token) in [
        ("return(ID);", "  ID  "),
        ("{ puts(\"return A;\"); /* return B; */ return '('; }", "  '('  "),
        ("{ if (known()) return TYPE; else return ID; }", "  TYPE or ID  "),
        ("return (a) + (b);", "  (a) + (b)  "),
        ("|\nb return *yytext;", "  'a'  "),
        ("return (unsigned char) (yytext[0]);", "  'a'  "),
    ] {
        lex(format!("%%\na {action}\n"), &["-"], "a").exits(0).prints(token);
    }
}

#[test]
fn a_return_is_found_inside_macros() {
    let macros = "%{\n#define IF 258\n#define PLAIN return IF\n#define TOKEN(t) { last = t; return (t); }\n\
                  #define KEYWORD(text, k) do { puts(text); \\\n TOKEN(T_ ## k) } while (0)\n\
                  #ifdef PARSER\n#define GIVE(t) return t\n#else\n#define GIVE(t) puts(#t)\n#endif\n\
                  #define AGAIN AGAIN; AGAIN\n%}\n";
    for (action, token) in [
        ("PLAIN;", "IF"),
        ("TOKEN(IF)", "IF"),
        ("{ KEYWORD(f(1, 2), IF); }", "T_IF"),
        ("if (known()) GIVE(IF); else GIVE(f(ID));", "IF or f(ID)"),
        ("{ AGAIN; return (int) IF; }", "(int) IF"),
        ("TOKEN;", "-"),
    ] {
        let run = lex(format!("{macros}%%\na {action}\n"), &["-"], "a").exits(0);
        assert_eq!(rows(&run.stdout), [format!("1:1 1 a {token} \"a\"")]);
    }
}

#[test]
fn the_end_of_the_input_has_a_row_but_no_tsv_line() {
    assert_eq!(
        rows(&lex(COMMENTS, &["-"], "{").stdout),
        [r#"1:1 INITIAL 1 "{" - "{""#, r#"1:2 C - <<EOF>> OPEN """#]
    );
    assert_eq!(lex(COMMENTS, &["-", "--format", "tsv"], "{").stdout, "1\t0\t1\n");
    lex(COMMENTS, &["-", "--steps"], "{")
        .prints("At 1:2, in C:\n  The <<EOF>> rule takes the end of the input and returns OPEN.");
}

#[test]
fn state_overrides_the_actions() {
    let tsv = |state| lex(COMMENTS, &["-", "--format", "tsv", "--state", state], "{a}b");
    assert_eq!(tsv("INITIAL").stdout, "1\t0\t1\n4\t1\t1\n0\t2\t1\n4\t3\t1\n");
    assert_eq!(tsv("C").stdout, "0\t0\t1\n3\t1\t1\n2\t2\t1\n3\t3\t1\n");
    tsv("initial").exits(2).complains("did you mean `INITIAL`?");
}

#[test]
fn every_engine_and_table_prints_the_same() {
    let output = |flags: &[&str]| {
        lex(example("tokens.l"), &[&["-"], flags].concat(), "if x1<>2.5E+ then").exits(0).stdout
    };
    assert_eq!(rows(&output(&[])).len(), 9);
    assert_eq!(output(&["--engine", "nfa"]), output(&[]));
    assert_eq!(output(&["--tables", "packed"]), output(&[]));
}

#[test]
fn steps_show_ties_backing_up_and_trailing_context() {
    let steps = |spec, input, engine| lex(spec, &["-", "--steps", "--engine", engine], input).exits(0);
    steps("%%\na ;\nabb ;\na*b+ ;\n", "abb", "dfa").prints("a tie between rules 2 and 3");
    steps("%%\na ;\nabc ;\n", "abd", "dfa").prints("state is B, after \"a\"").prints("backs up over \"bd\"");
    steps("%%\na ;\nabc ;\n", "abd", "nfa").prints("{0,1,3}").prints("set of states is {2,4}");
    steps("%%\na/b+ ;\n", "abb", "dfa")
        .prints("trailing context \"bb\"")
        .prints("the default rule takes one byte");
    steps("%%\na ;\na*b ;\n", &"a".repeat(40), "dfa").prints("nothing further on accepts");
}

#[test]
fn steps_leave_tsv_clean() {
    let run = lex("%%\na ;\n", &["-", "--steps", "--format", "tsv"], "a").complains("last accepting state");
    assert_eq!(run.stdout, "1\t0\t1\n");
}

#[test]
fn a_scan_that_would_never_end_is_stopped() {
    lex("%%\nb ;\na*$ ;\n", &["-"], "b\n")
        .exits(3)
        .complains("at <stdin>:1:2, rule 2 matches without reading");
    lex("%x A\n%%\n\"\"/a BEGIN A;\n<A>\"\"/a BEGIN 0;\n", &["-"], "a").exits(3).complains("loop for ever");
}

#[test]
fn what_the_input_hides_is_pointed_out() {
    let run = |input: &[u8]| lex("%%\n.|\\n ;\n", &["-"], input).exits(0);
    run(b"a\r\n").complains("`\\r` in its line ends");
    run(b"\xEF\xBB\xBFa").complains("byte-order mark");
    run(b"\xFF\xFEa\0").complains("UTF-16");
    assert!(!lex("%%\n[a\\r\\n] ;\n", &["-"], "a\r\n").stderr.contains("warning"));
    lex("%option nodefault\n%%\na ;\n", &["-"], "ab").exits(0).complains("no rule matches at <stdin>:1:2");
}

#[test]
fn flags_that_do_not_fit_are_refused() {
    lex(COMMENTS, &["--steps"], "").exits(2).complains("needs an INPUT");
    lex(COMMENTS, &["-", "--emit", "c"], "").exits(2).complains("-o FILE");
    lex(COMMENTS, &["--emit", "java"], "").exits(2).complains("c, rust");
    lex(COMMENTS, &["-o", "lex.yy.c"], "").exits(2).complains("add `--emit c`");
    lex(COMMENTS, &["missing.txt"], "").exits(2).complains("no such file");
    minic(&["lex", "-", "-"]).exits(2).complains("cannot both be standard input");
}
