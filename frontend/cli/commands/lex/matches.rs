//! The table of matches. Its widths come from the spec, so that rows can be written as they are found.

use std::io::{self, Write};

use minic_lexgen::{ConditionId, Match, Spec};
use minic_scanner::{Position, Source, characters};

use crate::frame::text::{harmless, width};
use crate::frame::{Paint, Style};

/// A longer pattern is cut short, and a longer token juts out of its column.
const WIDEST_CELL: usize = 24;

const HEADING: [&str; 6] = ["position", "condition", "rule", "pattern", "token", "lexeme"];

/// It is left out if the spec declares no start condition.
const CONDITION_COLUMN: usize = 1;

pub(super) struct Listing<'a> {
    pub(super) spec: &'a Spec,
    pub(super) input: &'a [u8],
    pub(super) style: Style,
    /// For the default rule, then for each of the spec's.
    labels: Vec<Label>,
    widths: [usize; 6],
    /// The offset of the character that the listing has reached, and its position.
    reached: (usize, Position),
}

/// How a rule is shown.
struct Label {
    pattern: String,
    token: Option<String>,
}

impl<'a> Listing<'a> {
    pub(super) fn new(spec: &'a Spec, input: &'a Source, style: Style) -> Self {
        let mut labels = vec![Label { pattern: "(default)".into(), token: None }];
        labels.extend(spec.rules().iter().enumerate().map(|(id, rule)| {
            let action = spec.action(id);
            // Each match has its own character, so this one only keeps room for it.
            let token = if action.returns_first_character() { Some("'?'".into()) } else { action.token() };
            Label { pattern: clipped(&harmless(&rule.text), WIDEST_CELL), token: token.map(harmless) }
        }));
        let widest_cells = [
            format!("{}:100", input.line_count()).len(),
            widest(spec.conditions().iter().map(|condition| &condition.name)),
            spec.rules().len().to_string().len(),
            widest(labels.iter().map(|label| &label.pattern)),
            widest(labels.iter().flat_map(|label| &label.token)),
            0,
        ];
        let widths = std::array::from_fn(|column| widest_cells[column].max(HEADING[column].len()));
        let reached = (0, Position { line: 1, column: 1 });
        Listing { spec, input: input.text(), style, labels, widths, reached }
    }

    pub(super) fn heading(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", self.style.paint(Paint::Bold, &self.line(HEADING)))
    }

    pub(super) fn row(&mut self, out: &mut dyn Write, found: &Match) -> io::Result<()> {
        let position = self.position(found.span.start).to_string();
        let line = self.line([
            &position,
            &self.spec.conditions()[found.condition].name,
            &found.rule_number().to_string(),
            self.pattern(found),
            self.token(found).as_deref().unwrap_or("-"),
            &quoted(&self.input[found.span.clone()]),
        ]);
        match found.rule {
            None => writeln!(out, "{}", self.style.paint(Paint::Yellow, &line)),
            Some(_) => writeln!(out, "{line}"),
        }
    }

    /// The row for the `<<EOF>>` rule, if there is one.
    pub(super) fn end_row(&mut self, out: &mut dyn Write, condition: ConditionId) -> io::Result<()> {
        let Some(action) = self.spec.end_action(condition) else { return Ok(()) };
        let position = self.position(self.input.len()).to_string();
        let condition = &self.spec.conditions()[condition].name;
        let token = action.token().map_or("-".into(), harmless);
        writeln!(out, "{}", self.line([&position, condition, "-", "<<EOF>>", &token, "\"\""]))
    }

    pub(super) fn pattern(&self, found: &Match) -> &str {
        &self.labels[found.rule_number()].pattern
    }

    pub(super) fn token(&self, found: &Match) -> Option<String> {
        if found.rule.is_some_and(|rule| self.spec.action(rule).returns_first_character()) {
            return Some(format!("'{}'", self.input[found.span.start].escape_ascii()));
        }
        self.labels[found.rule_number()].token.clone()
    }

    /// The position of the character that holds `offset`, which is no less than in the last call.
    pub(super) fn position(&mut self, offset: usize) -> Position {
        let (start, mut position) = self.reached;
        for (bytes, character) in
            characters(&self.input[start..]).take_while(|(bytes, _)| start + bytes.end <= offset)
        {
            position = match character {
                '\n' => Position { line: position.line + 1, column: 1 },
                _ => Position { column: position.column + 1, ..position },
            };
            self.reached = (start + bytes.end, position);
        }
        position
    }

    fn line(&self, cells: [&str; 6]) -> String {
        let mut line = String::new();
        for (column, cell) in cells.into_iter().enumerate() {
            if column != CONDITION_COLUMN || self.spec.conditions().len() > 1 {
                line += cell;
                line.extend(std::iter::repeat_n(' ', self.widths[column].saturating_sub(width(cell)) + 2));
            }
        }
        line.truncate(line.trim_end().len());
        line
    }
}

fn widest<'a>(cells: impl Iterator<Item = &'a String>) -> usize {
    cells.map(|cell| width(cell)).max().unwrap_or(0).min(WIDEST_CELL)
}

/// Bytes as a string in C. A rule may match half a character, so what is not UTF-8 is shown by number.
pub(super) fn quoted(bytes: &[u8]) -> String {
    let mut shown = String::from('"');
    for chunk in bytes.utf8_chunks() {
        shown += &harmless(chunk.valid().replace('\\', "\\\\").replace('"', "\\\""));
        shown.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    shown + "\""
}

/// At most `most` characters of `text`, the last being `…` if there were more.
fn clipped(text: &str, most: usize) -> String {
    if text.chars().nth(most).is_none() {
        text.into()
    } else {
        text.chars().take(most - 1).chain(['…']).collect()
    }
}
