//! Values as text, by their shapes.

use super::locate::Place;
use crate::Shape;
use crate::memory::{LONGEST_STRING, UNASSIGNED, is_in_use};
use crate::operators::{real, show_real};
use crate::program::RoutineId;
use crate::runtime::Runtime;
use crate::text::{quote, show_set};

/// Parts within parts are shown this deep.
const DEEPEST: usize = 40;

/// More equal elements in a row than this are counted.
const LONGEST_SPELT_RUN: usize = 10;

/// Writes one value, until it has shown as many scalars as it may.
struct Printer<'r, 'a> {
    runtime: &'r Runtime<'a>,
    text: String,
    budget: usize,
    /// The pointers that led here, so that a ring is not gone round again.
    path: Vec<i64>,
}

impl Runtime<'_> {
    /// The value at `place`, with at most `detail` scalars. What cannot be read or was never assigned is `?`.
    pub(super) fn show(&self, place: Place, detail: usize) -> String {
        let mut printer = Printer { runtime: self, text: String::new(), budget: detail, path: Vec::new() };
        printer.value(place, 0);
        printer.text
    }

    fn show_leaf(&self, place: Place) -> Option<String> {
        let value =
            self.memory.load(place.address).ok().filter(|&value| !self.strict || value != UNASSIGNED)?;
        Some(match self.program.shape(place.shape) {
            Shape::Ordinal(range) => range.show(value),
            Shape::Real { .. } => show_real(real(value)),
            Shape::String { .. } => {
                let characters = self.memory.string(place.address).ok()?.iter().take(LONGEST_STRING);
                quote(&characters.map(|&character| character as u8).collect::<Vec<_>>())
            }
            Shape::Set { element, .. } => {
                let words = self.memory.set(place.address).ok()?.map(|word| word as u64);
                show_set(words, |member| self.program.ordinal(*element).show(member), "[]")
            }
            Shape::File { .. } => self.files.describe(value),
            Shape::Pointer { .. } | Shape::Procedure if value == 0 => "nil".to_owned(),
            Shape::Pointer { .. } if self.memory.was_pointer(value) => "disposed".to_owned(),
            Shape::Procedure => {
                self.program.procedures.get(RoutineId(value as u32).procedure()?.0 as usize)?.name.clone()
            }
            _ => return None,
        })
    }
}

impl Printer<'_, '_> {
    fn value(&mut self, place: Place, depth: usize) {
        let runtime = self.runtime;
        let cell = |place: Place| runtime.memory.load(place.address).unwrap_or(0);
        let shape = runtime.program.shape(place.shape);
        if depth > DEEPEST {
            self.budget = self.budget.saturating_sub(1);
            self.text += "…";
        } else if let Some((first, _, count)) = runtime.row(place) {
            self.list("[]", (0..count).map(|position| (None, runtime.element(first, position))), depth);
        } else if let Shape::Record { fields, .. } = shape {
            let placed = runtime.fields(fields, place.address);
            let in_use =
                placed.iter().enumerate().filter(|&(at, _)| is_in_use(fields, at, |tag| cell(placed[tag].1)));
            self.list("()", in_use.map(|(_, &(field, place))| (Some(field.name.as_str()), place)), depth);
        } else if let (Shape::Pointer { .. }, Some(target)) = (shape, runtime.target(cell(place))) {
            self.text += "^";
            let is_ring = self.path.contains(&target.address);
            self.path.push(target.address);
            self.value(target, if is_ring { usize::MAX } else { depth + 1 });
            self.path.pop();
        } else {
            self.budget = self.budget.saturating_sub(1);
            self.text += runtime.show_leaf(place).as_deref().unwrap_or("?");
        }
    }

    fn list<'n>(
        &mut self,
        brackets: &str,
        parts: impl Iterator<Item = (Option<&'n str>, Place)>,
        depth: usize,
    ) {
        let before = self.budget;
        let outer_text = std::mem::take(&mut self.text);
        let mut shown = Vec::new();
        for (name, place) in parts {
            if self.budget == 0 {
                shown.push("…".to_owned());
                break;
            }
            self.text.extend(name.into_iter().flat_map(|name| [name, ": "]));
            self.value(place, depth + 1);
            shown.push(std::mem::take(&mut self.text));
        }
        // An empty list costs something too, or an array of them would have no end.
        self.budget = self.budget.min(before.saturating_sub(1));
        self.text = format!("{outer_text}{}{}{}", &brackets[..1], joined(&shown), &brackets[1..]);
    }
}

/// The parts with commas between them, and a long run of equal ones as `0 (50 times)`.
fn joined(parts: &[String]) -> String {
    let runs = parts.chunk_by(String::eq).map(|run| match run.len() {
        length if length > LONGEST_SPELT_RUN => format!("{} ({length} times)", run[0]),
        _ => run.join(", "),
    });
    runs.collect::<Vec<_>>().join(", ")
}
