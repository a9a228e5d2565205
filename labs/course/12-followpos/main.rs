//! Reads an expression, and answers the questions about it. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/automata.rs"]
mod automata;
#[path = "../common/harness.rs"]
mod harness;
#[path = "../common/regex.rs"]
mod regex;

use std::collections::{BTreeMap, BTreeSet};

use automata::braced;

pub type Positions = BTreeSet<usize>;

pub fn run(input: &str) -> String {
    let mut lines = input.lines().map(str::trim).filter(|line| !line.is_empty());
    let postfix = lines.next().expect("the first line should be an expression");
    let regex = regex::Regex::from_postfix(postfix);
    let symbols: BTreeMap<usize, char> =
        (1..).zip(postfix.chars().filter(|&c| !"_.|*+?".contains(c))).collect();
    let reply = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["nullable"] => answer::nullable(&regex).to_string() + "\n",
        ["firstpos"] => braced(&answer::firstpos(&regex)) + "\n",
        ["lastpos"] => braced(&answer::lastpos(&regex)) + "\n",
        ["followpos", i] => {
            braced(&answer::followpos(&regex, i.parse().expect("a position is a number"))) + "\n"
        }
        ["dfa"] => answer::direct_dfa(&regex, &symbols).to_string(),
        _ => panic!("`{line}` is not a question"),
    };
    lines.map(reply).collect()
}

fn main() {
    harness::main(run);
}

#[test]
fn worked_example() {
    automata::test_dfa_example(run, include_str!("README.md"));
}
