//! Prints the tokens of the input. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/harness.rs"]
mod harness;

pub const KEYWORDS: [&str; 11] =
    ["program", "var", "begin", "end", "if", "then", "else", "while", "do", "div", "mod"];

/// The longer ones come first.
pub const SYMBOLS: [&str; 20] =
    [":=", "<=", ">=", "<>", "..", "+", "-", "*", "/", "=", "<", ">", "(", ")", "[", "]", ".", ",", ":", ";"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Keyword,
    Id,
    Number,
    String,
    Symbol,
    OpenString,
    OpenComment,
    Stray,
}

#[derive(Debug)]
pub struct Token {
    pub line: usize,
    pub column: usize,
    pub kind: Kind,
    pub lexeme: String,
}

/// A place in the source text. Its method `advance` is in answer.rs.
pub struct Cursor {
    text: Vec<char>,
    /// How many characters have been taken.
    pub index: usize,
    pub line: usize,
    pub column: usize,
}

impl Cursor {
    pub fn at_end(&self) -> bool {
        self.index >= self.text.len()
    }

    /// The next character if `ahead` is 0, the one after it if 1, and so on; `'\0'` past the end.
    pub fn peek(&self, ahead: usize) -> char {
        self.text.get(self.index + ahead).copied().unwrap_or('\0')
    }

    /// Whether the next characters are those of `text`.
    pub fn looking_at(&self, text: &str) -> bool {
        text.chars().enumerate().all(|(ahead, character)| self.peek(ahead) == character)
    }

    /// The characters that have been taken since `index` was `start`.
    pub fn since(&self, start: usize) -> String {
        self.text[start..self.index].iter().collect()
    }
}

pub fn run(input: &str) -> String {
    let text = input.chars().filter(|&character| character != '\r').collect();
    let tokens = answer::scan(&mut Cursor { text, index: 0, line: 1, column: 1 });
    let show = |token: &Token| format!("{}:{} {:?} {}\n", token.line, token.column, token.kind, token.lexeme);
    tokens.iter().map(show).collect()
}

fn main() {
    harness::main(run);
}

#[test]
fn worked_example() {
    harness::test_example(run, include_str!("README.md"));
}
