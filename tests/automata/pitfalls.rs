//! Cases that other tools have got wrong.

use minic_automata::Nfa;
use pretty_assertions::assert_eq;

use crate::common::{Scratch, minic, minic_with_input};
use crate::{assert_lines, file, minimal, nfa, read};

/// Checks the verdicts of every engine, and of the expression that `minic regex` gives back.
#[track_caller]
fn check(expression: &str, accepted: &[&str], rejected: &[&str]) {
    let verdicts = "accept\n".repeat(accepted.len()) + &"reject\n".repeat(rejected.len());
    let back = minic(&["regex", expression]).exits(0).stdout;
    let ways: [&[&str]; 4] = [
        &[expression],
        &[expression, "--engine", "dfa"],
        &[expression, "--method", "subset", "--minimal"],
        &[back.trim_end()],
    ];
    for way in ways {
        let run = minic(&[&["match"], way, accepted, rejected].concat()).exits((!rejected.is_empty()).into());
        assert_eq!(run.stdout, verdicts, "{way:?}");
    }
}

#[test]
fn minimisation_keeps_the_language() {
    check("a*b*c*", &["ccccc", "", "abc"], &[]);
    check("there|here", &["there", "here"], &["tthere", "thhere"]);
    check("z+.w?", &["zzz", "zz", "zww"], &["z", "zwww"]);
}

#[test]
fn ab_or_abcb_is_just_two_strings() {
    let automaton = minimal(&nfa("ab|abcb"));
    let dfa = automaton.dfa().unwrap();
    // With five states, any further string would show itself within ten symbols.
    let (mut alive, mut accepted) = (vec![String::new()], Vec::new());
    for _ in 0..10 {
        alive = alive.iter().flat_map(|text| ["a", "b", "c"].map(|c| format!("{text}{c}"))).collect();
        alive.retain(|text| dfa.path(text).count() > text.len());
        accepted.extend(alive.iter().filter(|text| dfa.accepts(text)).cloned());
    }
    assert_eq!(accepted, ["ab", "abcb"]);
    assert_eq!(automaton.state_count(), 5);
}

#[test]
fn stars_of_nullable_things_and_the_empty_language() {
    check("(a*)*", &["", "aaa"], &["b"]);
    check("(ε|a)*", &["", "aaa"], &["b"]);
    check("∅", &[], &["", "a", "∅"]);
    check("∅*", &[""], &["a"]);
    check("a∅", &[], &["", "a"]);
    for (expression, simplest) in [("(a*)*", "a*"), ("(ε|a)*", "a*"), ("∅*", "ε"), ("a∅", "∅")] {
        assert_eq!(minic(&["regex", expression]).stdout.trim_end(), simplest);
        assert_eq!(read(&minic(&["dfa", expression, "--minimal", "--complete"]).stdout).state_count(), 1);
    }
}

#[test]
fn unreachable_and_dead_states_are_dropped() {
    let dfa = "start: S\naccept: F U\nS a F\nS b T\nT a,b T\nU a S\n";
    let run = minic_with_input(&["dfa", "@-", "--minimal", "--steps"], dfa).exits(0);
    let run = run.prints("Left out, as unreachable: U").prints("No accepting state can be reached from T");
    assert_lines(&run.stdout, &["on: a b", "S F - # {S}", "F - - # {F}"]);
}

#[test]
fn a_missing_move_tells_states_apart() {
    // 1 and 2 both accept and agree wherever both have a move.
    let partial = read("start: 0\naccept: 1 2\n0 a 1\n0 b 2\n1 a 1\n2 a 1\n2 b 2\n");
    assert_eq!(minimal(&partial).state_count(), 3);
}

#[test]
fn complete_adds_one_dead_state_only_where_needed() {
    assert_lines(&minic(&["dfa", "ab", "--complete"]).stdout, &["B ∅ C # {1}", "C ∅ ∅ # {2}", "∅ ∅ ∅ # {}"]);
    assert_eq!(read(&minic(&["dfa", &file("abb.txt"), "--complete"]).stdout).state_count(), 5);
}

#[test]
fn states_of_different_rules_are_never_merged() {
    let scratch = Scratch::new();
    scratch.write("two.l", "%%\na return X;\nb return Y;\nc return X;\n");
    for steps in [&[][..], &["--steps"]] {
        let json = scratch
            .minic(&[&["dfa", "@two.l", "--minimal", "--format", "json"], steps].concat())
            .exits(0)
            .stdout;
        let again = minimal(&read(&json));
        let rules: Vec<_> = (0..again.state_count()).map(|state| again.rule_name(state)).collect();
        assert_eq!(rules, [None, Some("X"), Some("Y"), Some("X(3)")]);
    }
}

#[test]
fn the_cheapest_state_is_removed_first() {
    assert_eq!(minic(&["regex", "0*(10*10*)*", "--method", "arden"]).stdout, "(0|10*1)*\n");
    assert_eq!(minic(&["regex", "0*(10*10*)*"]).stdout, "(10*1|0)*\n");
}

#[test]
fn a_witness_is_shortest_and_names_its_side() {
    let json = |first, second, code| minic(&["equiv", first, second, "--format", "json"]).exits(code).stdout;
    assert_eq!(json("a*b*", "(a|b)*", 1), "{\"equal\": false, \"witness\": \"ba\", \"accepted_by\": 2}\n");
    assert_eq!(json("a*", "a+", 1), "{\"equal\": false, \"witness\": \"\", \"accepted_by\": 1}\n");
    assert_eq!(json("(ab)*a", "a(ba)*", 0), "{\"equal\": true, \"witness\": null, \"accepted_by\": null}\n");
    minic(&["equiv", "a*", "a{0,99}|a{101}a*"])
        .exits(1)
        .prints(&format!("first accepts \"{}\"", "a".repeat(100)));
    minic(&["equiv", ".", "[^a]|a"]).exits(1).prints(r#"only the second accepts "\n""#);
}

#[test]
fn the_direct_method_does_not_lose_a_specs_rules() {
    let spec = file("three-rules.l");
    let direct = minic(&["dfa", &spec, "--method", "direct", "--minimal"]).exits(0);
    direct.complains("uses the subset construction").prints("accept ABB: F");
}

#[test]
fn an_unknown_cannot_be_taken_for_a_capital_that_is_read() {
    minic(&["regex", "1E2", "--method", "arden", "--steps"]).exits(0).complains("⟨B⟩ = E⟨C⟩");
}

#[test]
fn the_working_says_where_the_missing_moves_go() {
    minic(&["dfa", "ab", "--steps", "--complete"])
        .prints("Every other move gives ∅")
        .prints("Every missing move leads to ∅");
}

#[test]
fn a_closure_sees_edges_that_were_added_after_the_last() {
    let mut nfa = Nfa::new();
    let first = nfa.add_state();
    assert_eq!(nfa.closure(&[first]), [first]);
    let second = nfa.add_state();
    assert_eq!(nfa.closure(&[second]), [second]);
    nfa.add_edge(first, None, second);
    assert_eq!(nfa.closure(&[first]), [first, second]);
}
