//! Reads an NFA, and answers the questions about it. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/automata.rs"]
mod automata;
#[path = "../common/harness.rs"]
mod harness;

use automata::{Nfa, States, braced};

fn states(numbers: &[&str]) -> States {
    numbers.iter().map(|number| number.parse().expect("a state should be a number")).collect()
}

pub fn run(input: &str) -> String {
    let nfa = Nfa::parse(input);
    let reply = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["closure", ref from @ ..] => Some(braced(&answer::closure(&nfa, &states(from)))),
        ["move", symbol, ref from @ ..] => {
            Some(braced(&answer::moves(&nfa, &states(from), symbol.parse().ok()?)))
        }
        ["run", ref text @ ..] => {
            Some(if answer::accepts(&nfa, &text.concat()) { "accept" } else { "reject" }.into())
        }
        _ => None,
    };
    input.lines().filter_map(reply).map(|line| line + "\n").collect()
}

fn main() {
    harness::main(run);
}

#[test]
fn worked_example() {
    harness::test_example(run, include_str!("README.md"));
}
