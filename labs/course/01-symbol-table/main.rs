//! Reads the commands and prints their results. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/harness.rs"]
mod harness;

use answer::SymbolTable;

/// One row of the table.
#[derive(Clone, Debug)]
pub struct Entry {
    pub lexeme: String,
    pub token: String,
}

pub fn run(input: &str) -> String {
    let mut table = SymbolTable::default();
    let mut output = String::new();
    for line in input.lines() {
        output += &match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["insert", lexeme, token] => format!("{}\n", table.insert(lexeme, token)),
            ["lookup", lexeme] => table.lookup(lexeme).map_or("none".to_string(), |n| n.to_string()) + "\n",
            ["install", lexeme] => {
                let number = table.install(lexeme);
                let entry = table.entry(number);
                format!("{number} {} {}\n", entry.token, entry.lexeme)
            }
            [] => continue,
            _ => panic!("`{line}` is not a command"),
        };
    }
    output
}

fn main() {
    harness::main(run);
}

#[test]
fn worked_example() {
    harness::test_example(run, include_str!("README.md"));
}
