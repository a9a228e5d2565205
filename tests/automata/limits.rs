//! What is refused, how, and what still works at that size.

use minic_automata::{MAX_NESTING, Method};
use pretty_assertions::assert_eq;

use crate::common::{minic, minic_with_input};
use crate::{difference, file, minimal, nfa};

#[test]
fn a_blow_up_is_refused_and_explained() {
    let exponential = "(a|b)*a(a|b){40}";
    let refusal = minic(&["dfa", exponential, "--max-states", "1000"]).exits(3);
    assert_eq!(
        refusal.complains("more than 1,000 states").complains("2^n").complains("--max-states").stdout,
        ""
    );
    minic(&["dfa", exponential, "--steps"])
        .exits(3)
        .complains("more than 2,000 states")
        .complains("without `--steps`");
    minic(&["match", exponential, &"a".repeat(500), &"ab".repeat(20)]).exits(1).prints("accept\nreject\n");
    for command in ["tree", "nfa", "dfa", "regex", "table"] {
        minic(&[command, "(a{1000}){1000}"]).exits(3).complains("nested counts multiply");
    }
    minic(&["match", "((a{1000}){1000}){1000}", "a"]).exits(3).complains("more than 4,000,000 states");
    minic(&["nfa", "a{99999999999}"]).exits(3).complains("this count is too large");
}

#[test]
fn the_limit_is_exact_and_a_flag_raises_it() {
    minic(&["dfa", "(a|b)*a(a|b){5}", "--max-states", "64"]).exits(3);
    minic(&["dfa", "(a|b)*a(a|b){5}", "--max-states", "65"]).exits(0);
    minic(&["nfa", &file("abb.txt"), "--max-states", "4"]).exits(3).complains("more than 4 states");
}

#[test]
fn an_nfa_too_large_to_print_still_runs() {
    assert_eq!(minic(&["match", "(a{1000}){300}|b", "aaa", "b"]).exits(1).stdout, "reject\naccept\n");
}

#[test]
fn nesting_works_up_to_its_limit_and_is_refused_past_it() {
    let nested = |depth| format!("{}a{}", "(b|c".repeat(depth), ")?".repeat(depth));
    assert!(nfa(&nested(MAX_NESTING)).nfa().accepts("cccb"));
    for expression in [nested(MAX_NESTING + 1), "(".repeat(30_000), format!("a{}", "*".repeat(30_000))] {
        minic(&["dfa", &expression]).exits(3).complains("nested more than 250 levels deep");
    }
}

#[test]
fn simulation_takes_far_deeper_nesting() {
    let nested = format!("{}a{}", "(b|c".repeat(5000), ")*".repeat(5000));
    assert_eq!(minic(&["match", &nested, "cccb", "a"]).exits(1).stdout, "accept\nreject\n");
}

#[test]
fn a_long_expression_is_not_a_deep_one() {
    // In rounds, this chain would take 20,000 of them.
    assert_eq!(minimal(&nfa(&"ab".repeat(10_000))).state_count(), 20_001);
    assert!(nfa(&format!("{}b", "a|".repeat(10_000))).nfa().accepts("b"));
}

#[test]
fn an_expression_too_large_to_write_is_refused() {
    let exponential = "(a|b)*a(a|b){6}";
    assert!(minimal(&nfa(exponential)).to_regex(Method::Eliminate, 10_000).is_err());
    // Given the expression itself, the command turns to its NFA.
    let back = minic(&["regex", exponential, "--max-states", "10000"]).exits(0).stdout;
    assert_eq!(difference(&nfa(&back), &nfa(exponential)), None);
}

#[test]
fn few_states_with_huge_labels_are_refused_too() {
    let symbols = |step| ('\u{4e00}'..'\u{6e00}').step_by(step);
    let copies = format!("[{}]{{200000}}", String::from_iter(symbols(2)));
    let overlapping: String = symbols(2).map(|c| format!("[^{c}]")).collect();
    minic(&["nfa", &copies]).exits(3).complains("more room");
    minic(&["dfa", &overlapping, "--max-states", "5000"]).exits(3).complains("more room");
    let table =
        format!("start: 0\naccept: 0\non: [{}]\n0 {{{}}}", String::from_iter(symbols(2)), "0,".repeat(2000));
    minic_with_input(&["nfa", "@-"], table)
        .exits(1)
        .complains("4:1: error: an automaton in a file is limited");
}

#[test]
fn a_picture_too_large_points_to_dot() {
    for format in ["svg", "tikz", "html"] {
        minic(&["nfa", "a{120}", "--format", format])
            .exits(3)
            .complains("120 states")
            .complains("--format dot");
    }
    minic(&["nfa", "a{119}", "--format", "svg"]).exits(0);
    minic(&["nfa", "a{120}", "--format", "jff"]).exits(0).prints("<state id=\"120\"");
}
