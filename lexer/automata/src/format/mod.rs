//! Automata in files: this crate's text form, JSON, and JFLAP's `.jff`.

mod jff;
mod json;
mod text;
pub(crate) mod xml;

use std::collections::HashMap;

pub use json::Json;

use crate::{Automaton, Nfa, StateId, SymbolSet};

/// A mistake in a file, or as a warning a likely one.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {message}")]
#[non_exhaustive]
pub struct ReadError {
    /// The byte offset of its place.
    pub offset: usize,
    /// Its line, from 1.
    pub line: usize,
    /// Its column in characters, from 1.
    pub column: usize,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub help: String,
}

/// An automaton that has been read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The automaton.
    pub automaton: Automaton,
    /// The first few things in the file that its author may not have meant.
    pub warnings: Vec<ReadError>,
}

const MOST_WARNINGS: usize = 10;

const MAX_FILE_MIB: usize = 64;

/// One label may stand for many edges and states, so these are limited apart from the file's size.
const MAX_EDGES: usize = 4_000_000;
const MAX_STATES: usize = 1_000_000;

impl Automaton {
    /// Reads the text form, JSON or a JFLAP file, whichever `text` is.
    pub fn read(text: &str) -> Result<Reading, ReadError> {
        if text.len() > MAX_FILE_MIB << 20 {
            return Err(too_large(0, &format!("{MAX_FILE_MIB} MiB")).located_in(text));
        }
        // DOS editors end a file with ^Z.
        let text = text.trim_end_matches(|c: char| c == '\x1a' || c.is_whitespace());
        let start = text.len() - text.trim_start_matches(is_blank).len();
        let mut draft = Draft::default();
        let read = match &text.as_bytes()[start..] {
            [b'<', ..] => jff::read,
            [b'{' | b'[', ..] => json::read,
            [] => return Err(problem(0, "the file is empty", "begin with `start: A`").located_in(text)),
            [b'`', b'`', b'`', ..] | [b'/', b'/' | b'*', ..] => {
                let help =
                    "remove it, and any closing ```; only the text form has comments, which begin with `#`";
                return Err(problem(start, "this line is not part of an automaton", help).located_in(text));
            }
            _ => text::read,
        };
        read(text, &mut draft).map_err(|problem| problem.located_in(text))?;
        let warnings = draft.warnings.into_iter().map(|problem| problem.located_in(text)).collect();
        let automaton = Automaton::named(draft.nfa, draft.names).with_rule_names(draft.rule_names);
        Ok(Reading { automaton, warnings })
    }
}

/// White space, or a byte-order mark.
fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}'
}

/// A [`ReadError`] whose line has not been counted yet.
#[derive(Debug)]
struct Problem {
    offset: usize,
    message: String,
    help: String,
}

type Read<T = ()> = Result<T, Problem>;

fn problem(offset: usize, message: impl Into<String>, help: impl Into<String>) -> Problem {
    Problem { offset, message: message.into(), help: help.into() }
}

fn too_large(offset: usize, limit: &str) -> Problem {
    problem(
        offset,
        format!("an automaton in a file is limited to {limit}"),
        "check that this is the right file",
    )
}

impl Problem {
    fn located_in(self, text: &str) -> ReadError {
        let before = text[..self.offset].trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let line = before.split(['\n', '\r']).count();
        let column = before.chars().rev().take_while(|c| !matches!(c, '\n' | '\r')).count() + 1;
        ReadError { offset: self.offset, line, column, message: self.message, help: self.help }
    }
}

/// Users' text in a message, cut short if it is long.
fn quoted(text: &str) -> String {
    format!("`{}`", crate::symbols::clipped(text, 40))
}

/// The automaton that a reader is putting together.
#[derive(Default)]
struct Draft {
    nfa: Nfa,
    names: Vec<String>,
    numbers: HashMap<String, StateId>,
    edges: usize,
    rule_names: Vec<String>,
    warnings: Vec<Problem>,
}

impl Draft {
    /// The state called `name`, which is added if it is new.
    fn state(&mut self, name: &str) -> StateId {
        self.numbers.get(name).copied().unwrap_or_else(|| {
            self.names.push(name.to_owned());
            self.numbers.insert(name.to_owned(), self.nfa.state_count());
            self.nfa.add_state()
        })
    }

    /// A new state, with a number after its name if that is taken.
    fn fresh_state(&mut self, name: &str) -> StateId {
        let mut unique = name.to_owned();
        while self.numbers.contains_key(&unique) {
            unique = format!("{unique}_{}", self.names.len());
        }
        self.state(&unique)
    }

    /// Adds the edge that is written at offset `at`.
    fn edge(&mut self, from: StateId, on: Option<SymbolSet>, to: StateId, at: usize) -> Read {
        self.edges += on.as_ref().map_or(1, |on| on.ranges().len().max(1));
        if self.edges > MAX_EDGES || self.names.len() > MAX_STATES {
            return Err(too_large(at, &format!("{MAX_STATES} states and {MAX_EDGES} edges")));
        }
        self.nfa.add_edge(from, on, to);
        Ok(())
    }

    fn warn(&mut self, warning: Problem) {
        if self.warnings.len() < MOST_WARNINGS {
            self.warnings.push(warning);
        }
    }
}
