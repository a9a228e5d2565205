//! What a check found.

use std::fmt;

use crate::Lab;

/// The result of checking one lab.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Report {
    /// The lab that was checked.
    pub lab: &'static Lab,
    /// Every part of the lab, in order.
    pub parts: Vec<PartReport>,
    /// Identifies the files that were judged, which may since have been saved again. 0 if they could not be read.
    pub(crate) fingerprint: u64,
}

impl Report {
    /// A report in which every part fails for the same reason.
    pub(crate) fn of_one_failure(lab: &'static Lab, failure: Failure) -> Self {
        let part = |name| PartReport { name, failure: Some(failure.clone()) };
        Self { lab, parts: lab.part_names().into_iter().map(part).collect(), fingerprint: 0 }
    }

    /// Whether every case of every part passed.
    pub fn passed(&self) -> bool {
        self.parts_passed() == self.parts.len()
    }

    /// How many parts passed all their cases.
    pub fn parts_passed(&self) -> usize {
        self.parts.iter().filter(|part| part.failure.is_none()).count()
    }

    /// The failure to mend first: the earliest in work that has been done, or else the earliest gap.
    pub fn first_failure(&self) -> Option<&Failure> {
        self.failures().min_by_key(|failure| failure.kind == FailureKind::Unfinished)
    }

    /// The failure of each part that has one.
    pub fn failures(&self) -> impl Iterator<Item = &Failure> {
        self.parts.iter().filter_map(|part| part.failure.as_ref())
    }
}

/// The result of one part of a lab. A part is the unit of credit: it passes only if all its cases do.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct PartReport {
    /// What the part tests.
    pub name: &'static str,
    /// Why it did not pass.
    pub failure: Option<Failure>,
}

/// The ways in which an answer can fail.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum FailureKind {
    /// A `todo!()` was reached, or a question has no answer yet.
    Unfinished,
    /// A file is missing, does not compile or does not parse.
    Malformed,
    /// The program panicked, was killed or exited with a code other than 0.
    Crash,
    /// The program did not end in the time or the steps allowed.
    TimeLimit,
    /// The program wrote too much.
    OutputLimit,
    /// The answer ran to its end, and is wrong.
    Wrong,
    /// The part was not tried, because an earlier one ran out of time.
    Skipped,
    /// The fault is this machine's and not the student's: it has no `rustc`, say.
    Machine,
}

impl fmt::Display for FailureKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Unfinished => "not written yet",
            Self::Malformed => "has errors",
            Self::Crash => "crashed",
            Self::TimeLimit => "did not end",
            Self::OutputLimit => "wrote too much",
            Self::Wrong => "wrong answer",
            Self::Skipped => "not tried",
            Self::Machine => "could not be checked",
        })
    }
}

/// Why a part did not pass. It displays as a few labelled blocks, clipped and free of control characters.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The way in which it failed.
    pub kind: FailureKind,
    /// What is wrong, in a sentence or two.
    pub message: String,
    /// The smallest failing input that was found.
    pub input: Option<Box<str>>,
    /// A right answer for that input.
    pub expected: Option<Box<str>>,
    /// What came instead.
    pub actual: Option<Box<str>>,
    /// What the compiler or the program wrote to standard error.
    pub log: Option<Box<str>>,
}

impl Failure {
    pub(crate) fn new(kind: FailureKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), input: None, expected: None, actual: None, log: None }
    }

    pub(crate) fn with_log(self, log: &str) -> Self {
        Self { log: (!log.trim().is_empty()).then(|| log.trim_matches('\n').into()), ..self }
    }

    pub(crate) fn with_actual(self, actual: &str) -> Self {
        Self { actual: Some(actual.into()), ..self }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_clipped(f, "", &self.message)?;
        if let Some(input) = &self.input {
            write_input(f, input)?;
        }
        for (label, text) in [("expected", &self.expected), ("got", &self.actual), ("messages", &self.log)] {
            if let Some(text) = text {
                write_block(f, label, text)?;
            }
        }
        Ok(())
    }
}

/// An input may fail for the very thing in it that cannot be seen, so that is spelt out.
fn write_input(f: &mut fmt::Formatter<'_>, input: &str) -> fmt::Result {
    let mut label = "input".to_owned();
    if input.contains('\t') {
        label += ", where → is a tab";
    }
    if !input.ends_with('\n') {
        label += ", with no line end at its end";
    }
    write_block(f, &label, &input.replace('\t', "→"))
}

fn write_block(f: &mut fmt::Formatter<'_>, label: &str, text: &str) -> fmt::Result {
    if text.is_empty() {
        return writeln!(f, "{label}: nothing");
    }
    writeln!(f, "{label}:")?;
    write_clipped(f, "    ", text)
}

const MOST_LINES: usize = 40;
const MOST_COLUMNS: usize = 300;

fn write_clipped(f: &mut fmt::Formatter<'_>, indent: &str, text: &str) -> fmt::Result {
    for line in text.lines().take(MOST_LINES) {
        f.write_str(indent)?;
        for symbol in line.chars().take(MOST_COLUMNS) {
            // A program's output must not be able to drive the terminal of whoever reads the report.
            if symbol.is_control() && symbol != '\t' {
                write!(f, "{}", symbol.escape_default())?;
            } else {
                write!(f, "{symbol}")?;
            }
        }
        writeln!(f, "{}", if line.chars().count() > MOST_COLUMNS { " ..." } else { "" })?;
    }
    match text.lines().count().saturating_sub(MOST_LINES) {
        0 => Ok(()),
        more => writeln!(f, "{indent}... and {more} more lines"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn output_is_clipped_and_cannot_drive_the_terminal() {
        let output = format!("\x1b[2J{}\n{}", "x".repeat(5000), "y\n".repeat(99));
        let shown = Failure::new(FailureKind::Wrong, "line 1 is wrong").with_actual(&output).to_string();
        assert!(shown.starts_with("line 1 is wrong\ngot:\n    \\u{1b}[2Jxxx"), "{shown}");
        assert!(shown.ends_with("... and 60 more lines\n") && shown.len() < 700, "{shown}");
    }
}
