//! Text in aligned columns.

use super::text::width;
use super::{Paint, Style};

/// One long cell should not push every other row off the screen, so past this it juts out instead.
const WIDEST_COLUMN: usize = 72;

/// Rows under a heading. Cells are printed as they are, so users' text goes through
/// [`harmless`](super::text::harmless) first.
pub(crate) struct Table {
    heading: Vec<String>,
    rows: Vec<Vec<String>>,
    right_aligned: Vec<usize>,
}

impl Table {
    /// A table whose heading is left out if all its cells are empty.
    pub(crate) fn new(heading: impl IntoIterator<Item = impl ToString>) -> Table {
        Table { heading: cells(heading), rows: Vec::new(), right_aligned: Vec::new() }
    }

    /// Aligns these columns, counted from 0, on the right.
    pub(crate) fn align_right(self, columns: impl IntoIterator<Item = usize>) -> Table {
        Table { right_aligned: columns.into_iter().collect(), ..self }
    }

    pub(crate) fn row(&mut self, row: impl IntoIterator<Item = impl ToString>) {
        self.rows.push(cells(row));
    }

    pub(crate) fn render(&self, style: Style) -> String {
        let widths = self.column_widths();
        let heading = Some(self.line(&self.heading, &widths)).filter(|line| !line.is_empty());
        let heading = heading.map(|line| style.paint(Paint::Bold, &line));
        let rows = self.rows.iter().map(|row| self.line(row, &widths));
        heading.into_iter().chain(rows).map(|line| line + "\n").collect()
    }

    fn column_widths(&self) -> Vec<usize> {
        let mut widths = Vec::new();
        for row in self.rows.iter().chain([&self.heading]) {
            widths.resize(widths.len().max(row.len()), 0);
            for (widest, cell) in widths.iter_mut().zip(row) {
                *widest = width(cell).min(WIDEST_COLUMN).max(*widest);
            }
        }
        widths
    }

    fn line(&self, row: &[String], widths: &[usize]) -> String {
        let mut line = String::new();
        for (column, (cell, widest)) in row.iter().zip(widths).enumerate() {
            let padding = " ".repeat(widest.saturating_sub(width(cell)));
            let parts =
                if self.right_aligned.contains(&column) { [&padding, cell] } else { [cell, &padding] };
            line.extend([parts[0], parts[1], "  "]);
        }
        line.truncate(line.trim_end_matches(' ').len());
        line
    }
}

fn cells(row: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    row.into_iter().map(|cell| cell.to_string()).collect()
}
