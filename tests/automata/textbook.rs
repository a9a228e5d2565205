//! The lectures' answers, with their numbering and their names.

use pretty_assertions::assert_eq;

use crate::common::minic;
use crate::{ABB, assert_lines, difference, file, minimal, nfa, read};

fn output(args: &[&str]) -> String {
    minic(args).exits(0).stdout
}

#[test]
fn repetition_binds_tighter_than_concatenation_and_that_than_union() {
    assert_lines(&output(&["tree", "ab*c|d"]), &["# read as ((a(b*))c)|d"]);
    assert_lines(&output(&["tree", "a(a|b)c"]), &["postfix: aab|·c·"]);
}

#[test]
fn thompsons_construction_in_both_styles() {
    let merged = read(&output(&["nfa", ABB]));
    let edges = |label: &str| {
        let arrows = merged.arrows().into_iter().filter(|arrow| arrow.label() == label);
        arrows
            .map(|it| format!("{}→{}", merged.name(it.from), merged.name(it.to)))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(edges("ε"), "0→1 0→7 1→2 1→4 3→6 5→6 6→1 6→7");
    assert_eq!([edges("a"), edges("b")], ["2→3 7→8", "4→5 8→9 9→10"]);
    assert_eq!(merged.state_count(), 11);
    assert_lines(&output(&["nfa", ABB]), &["start: 0", "accept: 10"]);
    assert_eq!(read(&output(&["nfa", ABB, "--concat", "epsilon"])).state_count(), 14);
    assert_lines(&output(&["nfa", ABB, "--steps"]), &["r3 = r1|r2 1 6 1 -ε→ 2, 1 -ε→ 4, 3 -ε→ 6, 5 -ε→ 6"]);
}

#[test]
fn plus_and_optional_are_the_star_less_one_edge() {
    let edges = |expression| nfa(expression).arrows().iter().map(|it| (it.from, it.to)).collect::<Vec<_>>();
    assert_eq!(edges("a*"), [(0, 1), (0, 3), (1, 2), (2, 1), (2, 3)]);
    assert_eq!(edges("a+"), [(0, 1), (1, 2), (2, 1), (2, 3)]);
    assert_eq!(edges("a?"), [(0, 1), (0, 3), (1, 2), (2, 3)]);
}

#[test]
fn the_subset_construction_and_its_minimisation() {
    let text = output(&["dfa", ABB, "--minimal", "--steps"]);
    let table = [
        "A {0,1,2,4,7} B C",
        "B {1,2,3,4,6,7,8} B D",
        "C {1,2,4,5,6,7} B C",
        "D {1,2,4,5,6,7,9} B E",
        "E {1,2,4,5,6,7,10} B C accepting",
    ];
    assert_lines(&text, &table);
    assert_lines(&text, &["ε-closure(move(A,a)) = ε-closure({3,8}) = {1,2,3,4,6,7,8} = B, new"]);
    let rounds = [
        "Accepting or not: {A,B,C,D}{E}",
        "Round 1: {A,B,C}{D}{E}",
        "b splits {A,B,C,D}: A, B, C go to {A,B,C,D}; D goes to {E}",
        "Round 2: {A,C}{B}{D}{E}",
    ];
    assert_lines(&text, &rounds);
    for text in [text, output(&["dfa", ABB, "--minimal"])] {
        assert_lines(&text, &["A B A # {A,C}", "B B D # {B}", "D B E # {D}", "E B A # {E}"]);
    }
}

#[test]
fn the_direct_method() {
    let followpos = ["1 a {1,2,3}", "2 b {1,2,3}", "3 a {4}", "4 b {5}", "5 b {6}", "6 # ∅"];
    assert_lines(&output(&["tree", ABB]), &followpos);
    assert_lines(&output(&["tree", ABB]), &["· false {1,2,3} {6}"]);
    let states = ["A B A # {1,2,3}", "B B C # {1,2,3,4}", "C B D # {1,2,3,5}", "D B A # {1,2,3,6}"];
    assert_lines(&output(&["dfa", ABB, "--method", "direct"]), &states);
}

#[test]
fn the_nth_symbol_from_the_end_takes_two_to_the_n_states() {
    for n in 1..=9 {
        assert_eq!(minimal(&nfa(&format!("(a|b)*a(a|b){{{}}}", n - 1))).state_count(), 1 << n);
    }
}

#[test]
fn simulation() {
    let dfa = output(&["match", "(0|1)*00", "00100", "--engine", "dfa", "--steps"]);
    assert_lines(&dfa, &["The states passed: A B C A B C"]);
    let nfa = output(&["match", ABB, "abb", "--steps"]);
    assert_lines(&nfa, &["(start) {0} {0,1,2,4,7}", "a {3,8} {1,2,3,4,6,7,8}", "b {5,9} {1,2,4,5,6,7,9}"]);
}

#[test]
fn binary_multiples_of_four() {
    let fours = nfa("((0|1)*00)|0");
    (0..200).for_each(|n| assert_eq!(fours.nfa().accepts(&format!("{n:b}")), n % 4 == 0, "{n}"));
}

#[test]
fn the_laws() {
    let laws = [
        ("r|s", "s|r"),
        ("r(s|t)", "rs|rt"),
        ("r*", "(r|ε)*"),
        ("r*", "r**"),
        ("r*", "rr*|ε"),
        ("(r|s)*", "(r*s*)*"),
        ("(rs)*r", "r(sr)*"),
    ];
    laws.iter().for_each(|(left, right)| assert_eq!(difference(&nfa(left), &nfa(right)), None, "{left}"));
}

#[test]
fn equations_and_ardens_rule() {
    let run = minic(&["regex", &file("equations.txt"), "--method", "arden", "--steps"]).exits(0);
    assert_eq!(run.stdout, "(ab|aba)(ab|aba)*\n");
    assert_lines(&run.stderr, &["A = aB", "B = bC | bD", "C = aD", "D = aB | ε"]);
    assert_lines(&run.stderr, &["D = (ab|aba)*"]);
}

#[test]
fn state_elimination() {
    let answer = "(a(aa|b)*ab|b)((ba|a)(aa|b)*ab|bb)*((ba|a)(aa|b)*|ε)|a(aa|b)*";
    assert_eq!(output(&["regex", &file("elimination.txt")]).trim_end(), answer);
    let reordered = minic(&["regex", &file("elimination.txt"), "--order", "3,2", "--steps"]).exits(0);
    let removed: Vec<_> =
        reordered.stderr.lines().filter_map(|line| line.strip_prefix("Remove ")?.get(..1)).collect();
    assert_eq!(removed, ["3", "2", "1"]);
    assert_eq!(difference(&nfa(reordered.stdout.trim_end()), &nfa(answer)), None);
}

#[test]
fn the_sparse_table() {
    let text = output(&["table", &file("sparse.txt")]);
    assert_lines(&text, &["state 0 1 2", "base 2 4 0"]);
    assert_lines(&text, &["default - - 1"]);
    assert_lines(&text, &["dense 12 12", "packed 7 17", "packed with defaults 5 16"]);
}

#[test]
fn the_combined_nfa_of_three_rules_gives_six_states() {
    let dfa = read(&output(&["dfa", &file("three-rules.l")]));
    assert_eq!(dfa.state_count(), 6);
    let dfa = dfa.determinized(6).unwrap();
    let rule = |text| dfa.rule_name(dfa.dfa().unwrap().path(text).last().unwrap());
    assert_eq!(["a", "abb", "aab", "aa"].map(rule), [Some("A"), Some("ABB"), Some("AB"), None]);
}
