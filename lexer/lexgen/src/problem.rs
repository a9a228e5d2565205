//! Errors and warnings about a spec.

use std::fmt;
use std::ops::Range;

/// Something wrong or doubtful in a spec.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// The bytes of the spec that it is about.
    pub span: Range<usize>,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub help: String,
    /// Other places that have a part in it, each with a remark.
    pub notes: Vec<(String, Range<usize>)>,
}

impl Problem {
    pub(crate) fn new(span: Range<usize>, message: impl Into<String>, help: impl Into<String>) -> Problem {
        Problem { span, message: message.into(), help: help.into(), notes: Vec::new() }
    }

    pub(crate) fn note(mut self, remark: impl Into<String>, span: Range<usize>) -> Problem {
        self.notes.push((remark.into(), span));
        self
    }
}

/// Why a spec cannot be read, or cannot be emitted. It prints as `LINE:COLUMN: message`, with the remedy.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct SpecError {
    problems: Vec<Problem>,
    places: Vec<(usize, usize)>,
}

impl SpecError {
    pub(crate) fn new(lines: &Lines, problems: Vec<Problem>) -> SpecError {
        let places = problems.iter().map(|problem| lines.place(problem.span.start)).collect();
        SpecError { problems, places }
    }

    /// The errors, of which there is at least one.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }
}

impl fmt::Display for SpecError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (problem, (line, column))) in self.problems.iter().zip(&self.places).enumerate() {
            let separator = if index == 0 { "" } else { "\n" };
            write!(f, "{separator}{line}:{column}: {}\n  help: {}", problem.message, problem.help)?;
        }
        Ok(())
    }
}

/// Where each line of a spec starts.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lines(Vec<usize>);

impl Lines {
    pub(crate) fn new(text: &[u8]) -> Lines {
        let later_starts = (1..=text.len()).filter(|&offset| text[offset - 1] == b'\n');
        Lines([0].into_iter().chain(later_starts).collect())
    }

    /// The line and the column in bytes, both from 1.
    pub(crate) fn place(&self, offset: usize) -> (usize, usize) {
        let line = self.0.partition_point(|&start| start <= offset);
        (line, offset - self.0[line - 1] + 1)
    }
}
