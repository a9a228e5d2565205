//! Reads a scanner's tables, and prints the tokens of each text. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/automata.rs"]
mod automata;
#[path = "../common/harness.rs"]
mod harness;

#[derive(Debug)]
pub struct Rule {
    pub name: String,
    /// The states that accept it.
    pub states: automata::States,
}

#[derive(Debug)]
pub struct Token {
    /// A rule's name, or `error`.
    pub name: String,
    pub lexeme: String,
}

pub fn run(input: &str) -> String {
    let dfa = automata::Dfa::parse(input);
    let mut rules = Vec::new();
    let mut output = String::new();
    for line in input.lines() {
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["rule", name, ref states @ ..] => {
                let states = states.iter().map(|state| state.parse().expect("a state should be a number"));
                rules.push(Rule { name: name.to_string(), states: states.collect() });
            }
            ["scan", text] => {
                let tokens = answer::tokens(&dfa, &rules, text);
                output +=
                    &harness::spaced(tokens.iter().map(|token| format!("{}:{}", token.name, token.lexeme)));
                output.push('\n');
            }
            _ => {}
        }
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
