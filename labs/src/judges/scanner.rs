//! Lab 3: a whole scanner.

use super::shared::pascal_tokens::{
    self, BLANKS_OR_NOT, SYMBOLS, Token, WORDS, is_clean, random_text, tokens,
};
use crate::cases::{Contract, Expected, Shrink};
use crate::lab::Task;

const ANY_TEXT: Contract = Contract { expect, shrink: Shrink::Characters };
const CLEAN_TEXT: Contract =
    Contract { expect: |input| expect(input).filter(|_| is_clean(input)), ..ANY_TEXT };

pub(crate) const TASK: Task = Task::Program(&[
    pascal_tokens::words(CLEAN_TEXT),
    pascal_tokens::numbers(CLEAN_TEXT),
    pascal_tokens::strings(CLEAN_TEXT),
    pascal_tokens::comments(CLEAN_TEXT),
    ANY_TEXT.part(
        "errors",
        &["a?b", "}", "'a\nb", "'a''\nb'", "a {b\nc", "a (*b\nc*", "(*)", "'a∎", "(*a*∎"],
        |random, size| {
            random_text(random, size, &[WORDS, SYMBOLS, r#"? ! " } # @ \ ' 'a~b '' { (* *)"#], BLANKS_OR_NOT)
        },
    ),
]);

fn expect(input: &str) -> Option<Expected> {
    let show = |Token { offset, kind, lexeme }| {
        let lines_so_far: Vec<&str> = input[..offset].split('\n').collect();
        let column = lines_so_far.last().map_or(0, |line| line.len()) + 1;
        format!("{}:{column} {kind} {lexeme}", lines_so_far.len())
    };
    Some(Expected::lines(tokens(input).into_iter().map(show).collect()))
}
