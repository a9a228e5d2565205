//! Scans each line, and prints its translation. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/harness.rs"]
mod harness;
#[path = "../common/words.rs"]
mod words;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    Number(&'a str),
    Name(&'a str),
    /// `+`, `-`, `*`, `div` or `mod`.
    Operator(&'a str),
    Open,
    Close,
    End,
}

#[derive(Debug)]
pub struct SyntaxError;

/// The tokens of one line and its translation so far. The rules of the grammar are in answer.rs.
pub struct Parser<'a> {
    lexemes: Vec<&'a str>,
    taken: usize,
    output: Vec<String>,
}

impl<'a> Parser<'a> {
    /// The next token, which stays next until `advance`.
    pub fn lookahead(&self) -> Token<'a> {
        match self.lexemes.get(self.taken).copied() {
            None => Token::End,
            Some("(") => Token::Open,
            Some(")") => Token::Close,
            Some(operator @ ("+" | "-" | "*" | "div" | "mod")) => Token::Operator(operator),
            Some(number) if number.starts_with(char::is_numeric) => Token::Number(number),
            Some(name) => Token::Name(name),
        }
    }

    pub fn advance(&mut self) {
        self.taken += 1;
    }

    pub fn print(&mut self, word: &str) {
        self.output.push(word.to_string());
    }
}

fn translate(line: &str) -> String {
    let mut parser = Parser { lexemes: words::lexemes(line), taken: 0, output: Vec::new() };
    let is_whole = parser.expr().is_ok() && parser.lookahead() == Token::End;
    if is_whole { parser.output.join(" ") } else { "error".to_string() }
}

pub fn run(input: &str) -> String {
    input.lines().filter(|line| !line.trim().is_empty()).map(|line| translate(line) + "\n").collect()
}

fn main() {
    harness::main(run);
}

#[test]
fn worked_example() {
    harness::test_example(run, include_str!("README.md"));
}
