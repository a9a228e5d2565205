//! `minic lex`, and the scanners that it emits.

#[path = "../common/mod.rs"]
mod common;

mod command;
mod emitted_c;
mod emitted_rust;
mod language;
mod limits;
mod messages;
mod random;
mod textbook;
mod tools;

use common::{Run, Scratch};

/// Runs `minic lex spec.l` with further arguments, and `input` on standard input.
fn lex(spec: impl AsRef<[u8]>, args: &[&str], input: impl AsRef<[u8]>) -> Run {
    let scratch = Scratch::new();
    scratch.write("spec.l", spec);
    scratch.minic_with_input(&[&["lex", "spec.l"], args].concat(), input)
}

/// The matches of a direct run, each as `rule:lexeme`.
fn matches(spec: impl AsRef<[u8]>, input: impl AsRef<[u8]>) -> String {
    lexemes(&lex(spec, &["-", "--format", "tsv"], &input).exits(0).stdout, input.as_ref())
}

/// From lines of rule, offset and length to `rule:lexeme`, with blanks between them.
fn lexemes(tsv: &str, input: &[u8]) -> String {
    let lexeme = |line: &str| {
        let fields: Vec<usize> = line.split('\t').map(|field| field.parse().unwrap()).collect();
        format!("{}:{}", fields[0], String::from_utf8_lossy(&input[fields[1]..][..fields[2]]))
    };
    tsv.lines().map(lexeme).collect::<Vec<_>>().join(" ")
}

/// One of the files in tests/lex/specs.
fn example(name: &str) -> String {
    std::fs::read_to_string(common::root().join("tests/lex/specs").join(name)).unwrap()
}
