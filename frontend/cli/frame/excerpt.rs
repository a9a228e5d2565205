//! The source line under a message, and where its carets go.

use minic_scanner::{Source, Span, characters};

use super::text::{harmless, width};

/// A longer line is clipped to this many columns.
const MOST_COLUMNS: usize = 100;

/// How much of a clipped line is kept before the caret, at least.
const COLUMNS_BEFORE: usize = 50;

/// No more of a line than this is looked at on either side, however long it is.
const BYTES_AROUND: usize = 8 * MOST_COLUMNS;

const TAB_STOP: usize = 4;
const CLIPPED: &str = "...";

pub(super) struct Excerpt {
    pub(super) line: String,
    /// The columns before the first caret.
    pub(super) indent: usize,
    pub(super) carets: usize,
}

/// A character as it is shown.
struct Cell {
    offset: usize,
    shown: String,
    columns: usize,
}

impl Excerpt {
    pub(super) fn new(source: &Source, span: Span) -> Excerpt {
        let line = source.line_span(source.line_of(span.start)).range();
        let caret = line.end.min(span.start as usize);
        let from = line.start.max(caret.saturating_sub(BYTES_AROUND));
        let to = line.end.min(caret + BYTES_AROUND);
        let cells = cells(&source.text()[from..to], from);

        let (before, after) = cells.split_at(cells.partition_point(|cell| cell.offset < caret));
        let room_before = COLUMNS_BEFORE.max(MOST_COLUMNS.saturating_sub(columns(after)));
        let kept_before = &before[before.len() - fitting(before.iter().rev(), room_before)..];
        let kept_after = &after[..fitting(after.iter(), MOST_COLUMNS - columns(kept_before))];

        let opening = if kept_before.len() < before.len() || from > line.start { CLIPPED } else { "" };
        let closing = if kept_after.len() < after.len() || to < line.end { CLIPPED } else { "" };
        let shown: String = kept_before.iter().chain(kept_after).map(|cell| cell.shown.as_str()).collect();
        let marked = kept_after.partition_point(|cell| cell.offset < span.end as usize);
        Excerpt {
            line: format!("{opening}{shown}{closing}"),
            indent: opening.len() + columns(kept_before),
            carets: columns(&kept_after[..marked]).max(1),
        }
    }
}

/// Tabs become spaces, since the margin would move the terminal's own tab stops.
fn cells(text: &[u8], offset: usize) -> Vec<Cell> {
    let mut column = 0;
    let cell = |(at, character): (std::ops::Range<usize>, char)| {
        let shown = match character {
            '\t' => " ".repeat(TAB_STOP - column % TAB_STOP),
            '\r' if at.end == text.len() => String::new(),
            _ => harmless(&text[at.clone()]),
        };
        let columns = width(&shown);
        column += columns;
        Cell { offset: offset + at.start, shown, columns }
    };
    characters(text).map(cell).collect()
}

fn columns(cells: &[Cell]) -> usize {
    cells.iter().map(|cell| cell.columns).sum()
}

/// How many of the cells fit in `room` columns.
fn fitting<'c>(cells: impl Iterator<Item = &'c Cell>, room: usize) -> usize {
    let mut used = 0;
    cells
        .take_while(|cell| {
            used += cell.columns;
            used <= room
        })
        .count()
}
