//! Reads a DFA, and prints the minimal one. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/automata.rs"]
mod automata;
#[path = "../common/harness.rs"]
mod harness;

pub fn run(input: &str) -> String {
    answer::minimise(&automata::Dfa::parse(input)).to_string()
}

fn main() {
    harness::main(run);
}

#[test]
fn worked_example() {
    automata::test_dfa_example(run, include_str!("README.md"));
}
