//! A source file in memory, and places in it.

use std::fmt;
use std::ops::Range;
use std::sync::OnceLock;

use crate::{characters, encoding};

/// The largest source that is accepted, 256 MiB. It keeps every offset within 32 bits.
pub const MAX_SOURCE_BYTES: usize = 256 << 20;

/// On a long line the column is noted this often, so that finding a position never counts far.
const BYTES_BETWEEN_MILESTONES: usize = 128;

/// The bytes of a text from `start` up to, but not including, `end`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    /// The offset of the first byte.
    pub start: u32,
    /// The offset just past the last byte.
    pub end: u32,
}

impl Span {
    /// The span from `start` up to `end`.
    pub const fn new(start: u32, end: u32) -> Span {
        Span { start, end }
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Span) -> Span {
        Span::new(self.start.min(other.start), self.end.max(other.end))
    }

    /// The span as a range, for slicing.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A place as an editor shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// Counted from 1.
    pub line: u32,
    /// Counted from 1, in [`characters`].
    pub column: u32,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}:{}", self.line, self.column))
    }
}

/// Why some bytes cannot be taken as a source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SourceError {
    /// There are more than [`MAX_SOURCE_BYTES`].
    #[error("the text is larger than the limit of {} MiB", MAX_SOURCE_BYTES >> 20)]
    TooLarge,
    /// The file begins as UTF-16 but does not go on so.
    #[error("the text is UTF-16 but is damaged on line {line}; save it again as UTF-8")]
    DamagedUtf16 {
        /// Where decoding stopped, counted from 1.
        line: usize,
    },
    /// The file has the byte-order mark of UTF-32.
    #[error("the text is UTF-32, which minic does not read; save it again as UTF-8")]
    Utf32,
}

/// A named text with `\n` line ends, however its file was saved.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: Vec<u8>,
    // A correct program may never need a line or a column, so these are built on first demand.
    line_starts: OnceLock<Vec<u32>>,
    milestones: OnceLock<Vec<Milestone>>,
}

/// An offset inside a long line, and its column.
#[derive(Clone, Copy, Debug)]
struct Milestone {
    offset: u32,
    column: u32,
}

impl Source {
    /// Decodes a saved file. A byte-order mark and a final ^Z are dropped, UTF-16 becomes UTF-8, and CR and
    /// CRLF become LF. All other bytes pass through, whatever their code page.
    pub fn new(name: impl Into<String>, bytes: Vec<u8>) -> Result<Source, SourceError> {
        Source::verbatim(name, encoding::decode(within_limit(bytes)?)?)
    }

    /// Takes `text` as it is, so that offsets found in it by other means stay right.
    pub fn verbatim(name: impl Into<String>, text: impl Into<Vec<u8>>) -> Result<Source, SourceError> {
        let text = within_limit(text.into())?;
        Ok(Source { name: name.into(), text, line_starts: OnceLock::new(), milestones: OnceLock::new() })
    }

    /// The name for messages, usually the file's path.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The decoded text, into which every [`Span`] points.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// The text at `span`, or as much of it as exists.
    pub fn slice(&self, span: Span) -> &[u8] {
        let end = self.text.len().min(span.end as usize);
        &self.text[end.min(span.start as usize)..end]
    }

    /// The line and column of `offset`.
    pub fn position(&self, offset: u32) -> Position {
        let line = self.line_of(offset);
        let line_start = Milestone { offset: self.line_span(line).start, column: 1 };
        let from = if (offset - line_start.offset) as usize > BYTES_BETWEEN_MILESTONES {
            self.milestone_before(offset).filter(|it| it.offset > line_start.offset).unwrap_or(line_start)
        } else {
            line_start
        };
        let further = characters(self.slice(Span::new(from.offset, offset))).count();
        Position { line, column: from.column + further as u32 }
    }

    /// The number of the line that holds `offset`, from 1.
    pub fn line_of(&self, offset: u32) -> u32 {
        self.line_starts().partition_point(|&start| start <= offset) as u32
    }

    /// The text of a line without its line end; empty if there is no such line.
    pub fn line(&self, number: u32) -> &[u8] {
        self.slice(self.line_span(number))
    }

    /// Where [`Source::line`] lies.
    pub fn line_span(&self, number: u32) -> Span {
        let (starts, end) = (self.line_starts(), self.text.len() as u32);
        match number.checked_sub(1).and_then(|index| starts.get(index as usize)) {
            Some(&start) => Span::new(start, starts.get(number as usize).map_or(end, |next| next - 1)),
            None => Span::new(end, end),
        }
    }

    /// The number of lines. A final line end does not begin another.
    pub fn line_count(&self) -> u32 {
        self.line_starts().partition_point(|&start| (start as usize) < self.text.len()) as u32
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let after_newlines = self.text.iter().zip(1..).filter(|&(&byte, _)| byte == b'\n');
            std::iter::once(0).chain(after_newlines.map(|(_, next)| next)).collect()
        })
    }

    fn milestone_before(&self, offset: u32) -> Option<Milestone> {
        let milestones = self.milestones.get_or_init(|| self.place_milestones());
        milestones[..milestones.partition_point(|it| it.offset <= offset)].last().copied()
    }

    fn place_milestones(&self) -> Vec<Milestone> {
        let mut milestones = Vec::new();
        let lines = (1..=self.line_count()).map(|number| self.line_span(number));
        for line in lines.filter(|line| line.range().len() > BYTES_BETWEEN_MILESTONES) {
            let mut last = 0;
            for ((at, _), column) in characters(self.slice(line)).zip(1..) {
                if at.start - last >= BYTES_BETWEEN_MILESTONES {
                    last = at.start;
                    milestones.push(Milestone { offset: line.start + last as u32, column });
                }
            }
        }
        milestones
    }
}

fn within_limit(bytes: Vec<u8>) -> Result<Vec<u8>, SourceError> {
    if bytes.len() > MAX_SOURCE_BYTES { Err(SourceError::TooLarge) } else { Ok(bytes) }
}
