//! Reading expressions: operators, notations, definitions and mistakes.

use minic_automata::{LexOptions, LexPattern, Regex};
use pretty_assertions::assert_eq;

use crate::common::{Scratch, minic};
use crate::{difference, file, nfa};

#[test]
fn each_operator_means_what_it_does_in_lex() {
    let meanings = [
        ("a{3}", "aaa"),
        ("a{2,}", "aaa*"),
        ("a{1,3}b{0}", "a|aa|aaa"),
        ("ab{2}", "abb"),
        (r#""a|b"*"#, r"(a\|b)*"),
        ("[a-c]", "a|b|c"),
        ("[]a-]", r"\]|a|\-"),
        ("[[:digit:]]", "[0123456789]"),
        ("[a-d]{-}[bc]", "a|d"),
        ("(?i:ab)", "[aA][bB]"),
        (r"\x41\101\u{41}", "AAA"),
        (".", r"[^\n]"),
        ("a b\t| λ", "ab|()"),
        (r#"a" "[ ]\ ␣"#, r"a\x20{4}"),
    ];
    meanings.iter().for_each(|(left, right)| assert_eq!(difference(&nfa(left), &nfa(right)), None, "{left}"));
}

#[test]
fn any_set_is_written_so_that_it_reads_back() {
    let awkward =
        r"[+-] [,-] [\-] [!--] [\^a] [\]\[] [\\-] [^-] [^\n] [\0-\x1f] [\ε∅] \ε \␣ \@ \x20 [^a]|a é*";
    for text in awkward.split(' ') {
        let regex = Regex::parse(text).unwrap();
        assert_eq!(Regex::parse(&regex.to_string()), Ok(regex), "{text}");
    }
}

#[test]
fn a_symbol_outside_ascii_is_one_symbol() {
    assert_eq!(nfa("é").state_count(), 2);
    let run = minic(&["match", "é+[α-ω].", "ééβ😀", "éβ", "eβx"]).exits(1);
    assert_eq!(run.stdout, "accept\nreject\nreject\n");
}

#[test]
fn the_old_lex_options_change_how_a_pattern_groups() {
    let head = |text: &str, options| {
        LexPattern::parse(text.as_bytes(), options, &|_| Some("x|y".into())).unwrap().head.to_string()
    };
    let mut options = LexOptions::default();
    assert_eq!([head("ab{2}c{2}", options), head("a{d}*", options)], ["ab{2}c{2}", "a(x|y)*"]);
    (options.loose_counts, options.bare_definitions) = (true, true);
    assert_eq!([head("ab{2}c{2}", options), head("a{d}*", options)], ["((ab){2}c){2}", "ax|y*"]);
}

#[test]
fn a_spec_reads_bytes() {
    let scratch = Scratch::new();
    scratch.write("accent.l", "%%\n\"é\" ;\n");
    scratch.minic(&["match", "@accent.l", "é"]).exits(0);
    minic(&["match", &file("three-rules.l"), "abb", "--engine", "dfa", "--steps"])
        .exits(0)
        .prints("accepting ABB");
}

#[test]
fn the_output_says_how_plus_was_read() {
    minic(&["nfa", "a+b"]).prints("# read as (a+)b, where + is one or more; `--notation formal`");
    minic(&["nfa", "a+b", "--notation", "formal"]).prints("# read as a|b\n");
    minic(&["match", "(0+1)*", "1"]).exits(1).complains("--notation formal");
    assert_eq!(minic(&["match", "(0+1)*", "1", "--notation", "formal"]).exits(0).stderr, "");
    assert_eq!(minic(&["match", "[a-z]+[0-9]", "a1"]).exits(0).stderr, "");
}

#[test]
fn an_error_points_at_its_column() {
    let mistakes = [
        ("éé(ab", "1:3: error: this `(` is never closed"),
        ("ab)", "1:3: error: this `)` closes nothing"),
        ("a||b", "1:3: error: an expression is missing"),
        ("", "1:1: error: an expression is missing"),
        ("a|*", "1:3: error: `*` has nothing before it"),
        ("x[z-a]", "1:3: error: the range `z-a` runs backwards"),
        ("a{3,2}", "1:2: error: the count `{3,2}` runs backwards"),
        ("a\\", "1:2: error: `\\` has nothing after it"),
        ("^a", "1:1: error: `^` looks at the text around a match"),
        ("a{digit}", "1:2: error: `{digit}` is not defined"),
    ];
    for (expression, message) in mistakes {
        assert_eq!(minic(&["dfa", expression]).exits(1).complains(message).complains("help:").stdout, "");
    }
}

#[test]
fn definitions_expand_in_parentheses_and_in_any_order() {
    let define = ["--define", "pair={bit}{bit}", "--define", "bit=0|1"];
    minic(&[&["equiv", "{pair}*", "([01][01])*"][..], &define].concat()).exits(0);
    minic(&[&["nfa", "{pari}"][..], &define].concat()).exits(1).complains("did you mean `{pair}`?");
    minic(&["nfa", "{d}", "--define", "d=a[b"]).exits(1).complains("<definition of d>:1:2");
    minic(&["nfa", "a", "--define", "[0-9]"]).exits(2).complains("is not a definition");
}

#[test]
fn a_definition_that_refers_to_itself_is_an_error() {
    for expression in ["{x}", "unused"] {
        minic(&["nfa", expression, "--define", "x=a{y}", "--define", "y={x}?"])
            .exits(1)
            .complains("x → y → x");
    }
}

#[test]
fn every_command_takes_every_kind_of_language() {
    for language in ["a|bc".to_owned(), file("abb.json"), file("student.jff"), file("three-rules.l")] {
        for command in [&["tree"][..], &["nfa"], &["dfa", "--method", "direct"], &["regex"], &["table"]] {
            assert_ne!(minic(&[command, &[&language, "--steps"]].concat()).exits(0).stdout, "");
        }
    }
}

#[test]
fn a_lookalike_of_an_operator_is_a_symbol_and_gets_a_warning() {
    minic(&["match", "(a∣b)∗", "a∣b∗"])
        .exits(0)
        .complains("1:3: warning: `∣` does not mean a union")
        .complains("1:6: warning: `∗` does not mean the star");
    minic(&["nfa", r"\d+"]).exits(0).complains("write `[0-9]`");
    minic(&["nfa", "a^*"]).exits(0).complains("`^*` does not mean the star");
    minic(&["nfa", "a+!", "--notation", "formal"]).exits(0).complains("does not mean the empty string");
    minic(&["nfa", "{n}", "--define", "n=digit+", "--define", "digit=[0-9]"])
        .exits(0)
        .complains("<definition of n>:1:1: warning")
        .complains("write `{digit}`");
    for meant in [r#""∗""#, r"\∗", "[]∗]", "[[:digit:]∗]", r"\\d", r"\^*", "a.!", "{id}|idle|\"id\""]
    {
        assert_eq!(minic(&["nfa", meant, "--define", "id=id"]).exits(0).stderr, "", "{meant}");
    }
}
