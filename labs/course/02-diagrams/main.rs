//! Runs one diagram on each line of input. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/harness.rs"]
mod harness;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    LT,
    LE,
    EQ,
    NE,
    GT,
    GE,
    Id,
    Integer,
    Real,
}

/// A text, and how much of it has been read.
pub struct Input {
    text: Vec<char>,
    forward: usize,
}

impl Input {
    /// Reads one character. Past the end it is `'\0'`, which has to be retracted like any other.
    pub fn next_char(&mut self) -> char {
        self.forward += 1;
        self.text.get(self.forward - 1).copied().unwrap_or('\0')
    }

    /// Gives back the last `count` characters.
    pub fn retract(&mut self, count: usize) {
        self.forward = self.forward.checked_sub(count).expect("more was retracted than had been read");
    }

    fn lexeme(&self) -> String {
        let read: String = self.text.iter().take(self.forward).collect();
        read + &"(and the \\0 past the end)".repeat(self.forward.saturating_sub(self.text.len()))
    }
}

pub fn run(input: &str) -> String {
    let mut output = String::new();
    for (diagram, text) in input.lines().filter_map(|line| line.split_once(' ')) {
        let mut input = Input { text: text.chars().collect(), forward: 0 };
        let kind = match diagram {
            "relop" => answer::relop(&mut input),
            "identifier" => answer::identifier(&mut input),
            "number" => answer::number(&mut input),
            _ => panic!("there is no diagram `{diagram}`"),
        };
        output += &kind.map_or("fail\n".to_string(), |kind| format!("{kind:?} {}\n", input.lexeme()));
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
