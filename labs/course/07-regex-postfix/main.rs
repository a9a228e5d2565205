//! Prints the postfix form of each line. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/harness.rs"]
mod harness;

/// Whether `character` is an operand. `_` stands for ε.
pub fn is_symbol(character: char) -> bool {
    matches!(character, 'a'..='z' | '0'..='9' | '_')
}

pub fn run(input: &str) -> String {
    input.split_whitespace().map(|line| answer::postfix(line).unwrap_or("error".to_string()) + "\n").collect()
}

fn main() {
    harness::main(run);
}

#[test]
fn worked_example() {
    harness::test_example(run, include_str!("README.md"));
}
