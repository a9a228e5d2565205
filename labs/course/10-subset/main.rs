//! Reads an NFA, and prints its DFA. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/automata.rs"]
mod automata;
#[path = "../common/harness.rs"]
mod harness;

use automata::{EPSILON, Nfa, States};

/// The states that `states` reach by any number of ε edges. (Slow but short; lab 9 does it properly.)
pub fn closure(nfa: &Nfa, states: &States) -> States {
    let wider = states | &targets(nfa, states, EPSILON);
    if wider == *states { wider } else { closure(nfa, &wider) }
}

/// The states that `states` reach by one edge labelled `symbol`.
pub fn moves(nfa: &Nfa, states: &States, symbol: char) -> States {
    targets(nfa, states, Some(symbol))
}

fn targets(nfa: &Nfa, states: &States, label: Option<char>) -> States {
    states
        .iter()
        .flat_map(|&state| &nfa.edges[state])
        .filter(|edge| edge.0 == label)
        .map(|edge| edge.1)
        .collect()
}

pub fn run(input: &str) -> String {
    answer::subset_construction(&Nfa::parse(input)).to_string()
}

fn main() {
    harness::main(run);
}

#[test]
fn worked_example() {
    automata::test_dfa_example(run, include_str!("README.md"));
}
