//! Scans the program, and prints its code. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/harness.rs"]
mod harness;
#[path = "../common/words.rs"]
mod words;

const KEYWORDS: [&str; 9] = ["if", "then", "else", "while", "do", "begin", "end", "div", "mod"];

pub fn is_name(token: &str) -> bool {
    token.starts_with(char::is_alphabetic) && !KEYWORDS.contains(&token)
}

pub fn is_number(token: &str) -> bool {
    token.starts_with(char::is_numeric)
}

/// The tokens and the code so far. The rules of the grammar are in answer.rs.
pub struct Translator<'a> {
    tokens: Vec<&'a str>,
    taken: usize,
    labels: usize,
    code: String,
}

impl<'a> Translator<'a> {
    /// The next token, or `""` at the end.
    pub fn lookahead(&self) -> &'a str {
        self.tokens.get(self.taken).copied().unwrap_or("")
    }

    /// Takes the next token.
    pub fn advance(&mut self) -> &'a str {
        let token = self.lookahead();
        self.taken += 1;
        token
    }

    /// Takes the next token, which must be `token`.
    #[track_caller]
    pub fn expect(&mut self, token: &str) {
        let found = self.advance();
        assert!(found == token, "expected `{token}`, but the next token is `{found}`");
    }

    /// Adds one instruction, given as a `&str` or a `String`.
    pub fn emit(&mut self, instruction: impl AsRef<str>) {
        self.code += instruction.as_ref();
        self.code.push('\n');
    }

    /// A label that has not been used before.
    pub fn new_label(&mut self) -> String {
        self.labels += 1;
        format!("L{}", self.labels)
    }
}

pub fn run(input: &str) -> String {
    let mut translator =
        Translator { tokens: words::lexemes(input), taken: 0, labels: 0, code: String::new() };
    translator.program();
    assert!(translator.lookahead().is_empty(), "the translator stopped at `{}`", translator.lookahead());
    translator.code
}

fn main() {
    harness::main(run);
}

/// This asks for the handout's scheme, with any labels. `minic lab check` takes any code that works.
#[test]
fn worked_example() {
    let handout = include_str!("README.md");
    let numbering_labels = |code: String| {
        let words: Vec<&str> = code.split_whitespace().collect();
        let mark = |word: &str| words.windows(2).position(|pair| pair == ["label", word]);
        harness::spaced(words.iter().map(|word| mark(word).map_or(word.to_string(), |at| format!("L{at}"))))
    };
    let code = run(&harness::example(handout, "input"));
    assert_eq!(numbering_labels(code), numbering_labels(harness::example(handout, "output")));
}
