//! Lab 15: a Lex spec for Pascal's tokens.

use minic_lexgen::{Engine, Lexer, Spec};

use super::shared::pascal_tokens::{self, BLANKS_OR_NOT, Token, WORDS, is_clean, random_text, tokens};
use crate::cases::{Contract, Expected, Part, Shrink};
use crate::lab::{Question, Task};
use crate::work::Work;
use crate::{Failure, FailureKind};

const FILE: &str = "pascal.l";

const CLOSED_TEXT: Contract = Contract { expect, shrink: Shrink::Characters };
const CLEAN_TEXT: Contract =
    Contract { expect: |input| expect(input).filter(|_| is_clean(input)), ..CLOSED_TEXT };

pub(crate) const PARTS: [Part; 5] = [
    pascal_tokens::words(CLEAN_TEXT),
    pascal_tokens::numbers(CLEAN_TEXT),
    pascal_tokens::strings(CLEAN_TEXT),
    pascal_tokens::comments(CLEAN_TEXT),
    CLOSED_TEXT.part("errors", &["a?b", "}", "!@#$%^&|~`\"\\"], |random, size| {
        random_text(random, size, &[WORDS, r#"? ! " } # @ \ ??"#], BLANKS_OR_NOT)
    }),
];

pub(crate) const TASK: Task = Task::Written(&[
    Question { name: PARTS[0].name, judge: |work, seed| judge(work, &PARTS[0], seed) },
    Question { name: PARTS[1].name, judge: |work, seed| judge(work, &PARTS[1], seed) },
    Question { name: PARTS[2].name, judge: |work, seed| judge(work, &PARTS[2], seed) },
    Question { name: PARTS[3].name, judge: |work, seed| judge(work, &PARTS[3], seed) },
    Question { name: PARTS[4].name, judge: |work, seed| judge(work, &PARTS[4], seed) },
]);

fn expect(input: &str) -> Option<Expected> {
    let show = |token: Token| {
        let name = if token.kind == "Stray" { "ERROR".to_owned() } else { token.kind.to_uppercase() };
        (!token.is_open()).then(|| line(&name, token.lexeme))
    };
    let lines = tokens(input).into_iter().map(show).collect::<Option<_>>()?;
    Some(Expected::lines_by(lines, |expected, actual| expected == actual))
}

fn line(name: &str, lexeme: &str) -> String {
    // Blanks at the ends would not be seen, so they are spelt out.
    let visible = if lexeme.trim() == lexeme { lexeme.to_owned() } else { lexeme.replace(' ', "␣") };
    format!("{name} {}", visible.replace('\n', "\\n").replace('\t', "\\t"))
}

fn judge(work: &Work, part: &Part, seed: u64) -> Result<(), Failure> {
    let (path, text) = (work.lab.path_of(FILE), work.file(FILE)?);
    if work.is(|file| file.starter) {
        return Err(Failure::new(FailureKind::Unfinished, format!("{path}: write your rules in this file")));
    }
    let malformed = |why| Failure::new(FailureKind::Malformed, format!("{path}:{why}"));
    let spec = Spec::parse(text.as_bytes()).map_err(|error| malformed(error.to_string()))?;
    let lexer = Lexer::new(&spec, Engine::Nfa).map_err(|error| malformed(format!(" {error}")))?;
    part.try_and_shrink(seed, &|input| {
        let mut output = String::new();
        for found in lexer.scan(input.as_bytes()) {
            let found = found.map_err(|stuck| Failure::new(FailureKind::TimeLimit, stuck.to_string()))?;
            if let Some(name) = found.rule.map_or(Some("ECHO".to_owned()), |rule| spec.action(rule).token()) {
                output += &(line(&name, &input[found.span]) + "\n");
            }
        }
        Ok(output.into())
    })
}
