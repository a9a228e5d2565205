//! The automata library, and the commands that show it.

#[path = "../browser/mod.rs"]
mod browser;
#[path = "../common/mod.rs"]
mod common;

mod docs;
mod drawing;
mod expressions;
mod formats;
mod limits;
mod page;
mod pitfalls;
mod property;
mod textbook;

use minic_automata::{Automaton, Concat, DEFAULT_MAX_STATES as MAX, Nfa, Regex, distinguish};

/// Pascal's unsigned number, as the lectures give it.
const NUMBER: &str = r"[0-9]+(\.[0-9]+)?(E[+-]?[0-9]+)?";

const ABB: &str = "(a|b)*abb";

/// The operand for one of the files beside these tests.
fn file(name: &str) -> String {
    format!("@tests/automata/files/{name}")
}

fn nfa(expression: &str) -> Automaton {
    Automaton::from_nfa(Nfa::thompson(&Regex::parse(expression).unwrap(), Concat::Merge, MAX).unwrap())
}

fn minimal(automaton: &Automaton) -> Automaton {
    automaton.subsets(MAX, |_| {}).unwrap().minimized().unwrap()
}

#[track_caller]
fn read(text: &str) -> Automaton {
    Automaton::read(text).unwrap_or_else(|error| panic!("{error} in\n{text}")).automaton
}

/// A shortest string that only one of the two accepts.
fn difference(first: &Automaton, second: &Automaton) -> Option<String> {
    let [first, second] = [first, second].map(|it| it.determinized(MAX).unwrap());
    distinguish(first.dfa().unwrap(), second.dfa().unwrap(), MAX).unwrap().map(|witness| witness.text)
}

/// Asserts that these lines come one after another in `text`, however its columns are spaced.
#[track_caller]
fn assert_lines(text: &str, wanted: &[&str]) {
    let lines: Vec<String> =
        text.lines().map(|it| it.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert!(lines.windows(wanted.len()).any(|window| window == wanted), "no {wanted:#?} in\n{text}");
}
