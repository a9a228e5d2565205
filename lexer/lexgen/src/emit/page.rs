//! The text of a scanner as it is written.

use std::fmt::Display;

/// Lists of numbers are wrapped at about this column.
const LINE_WIDTH: usize = 100;

#[derive(Default)]
pub(super) struct Page {
    pub(super) text: Vec<u8>,
    /// The number of lines so far.
    pub(super) lines: usize,
}

impl Page {
    /// Adds `text`, which may be many lines, and a line end.
    pub(super) fn line(&mut self, text: impl AsRef<[u8]>) {
        let text = text.as_ref();
        self.lines += 1 + text.iter().filter(|&&byte| byte == b'\n').count();
        self.text.extend(text);
        self.text.push(b'\n');
    }

    /// Copies a skeleton. Each of its lines `// @name` is a blank, which `fill` is asked to fill in.
    pub(super) fn skeleton(&mut self, skeleton: &str, mut fill: impl FnMut(&mut Page, &str)) {
        for line in skeleton.lines() {
            match line.trim_start().strip_prefix("// @") {
                Some(name) => fill(self, name),
                // Where a blank was left empty, the empty lines around it would pile up.
                None if line.is_empty() && self.text.ends_with(b"\n\n") => {}
                None => self.line(line),
            }
        }
    }

    /// Adds the entries of an array, wrapped into lines.
    pub(super) fn list(&mut self, entries: impl IntoIterator<Item = impl Display>) {
        self.row("", entries, ",");
    }

    /// Adds entries between `opening` and `closing`, wrapped into lines.
    pub(super) fn row(
        &mut self,
        opening: &str,
        entries: impl IntoIterator<Item = impl Display>,
        closing: &str,
    ) {
        let mut line = format!("    {opening}");
        for (index, entry) in entries.into_iter().enumerate() {
            if line.len() > LINE_WIDTH {
                self.line(line + ",");
                line = " ".repeat(4 + opening.len());
            } else if index > 0 {
                line += ", ";
            }
            line += &entry.to_string();
        }
        self.line(line + closing);
    }
}

/// A pattern or a file's name as plain ASCII on one line, for a comment.
pub(super) fn printable(text: &str) -> String {
    text.chars()
        .map(
            |c| if c == ' ' || c.is_ascii_graphic() { c.to_string() } else { c.escape_default().to_string() },
        )
        .collect()
}
