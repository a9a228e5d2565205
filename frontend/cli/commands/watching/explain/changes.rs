//! Follows the frames and their variables, and records only what changes.

use minic_stackvm::{Machine, Role};

use super::{Strings, tuple};
use crate::commands::watching::stepper::Map;
use crate::frame::json;
use crate::frame::text::harmless;

/// The globals are followed, and the variables of so many of the innermost calls.
pub(super) const SHOWN_CALLS: usize = 12;

/// Values are compared as text, and this bounds the time that it takes.
const MOST_BYTES_COMPARED: usize = 256 << 20;

#[derive(Default)]
pub(super) struct Frames {
    /// The value of each variable of each frame, as the page will have it.
    values: Vec<Vec<String>>,
    changes: Vec<String>,
    bytes: usize,
    bytes_compared: usize,
}

impl Frames {
    /// Brings the record up to date with the machine, which has made at most one call or return since.
    pub(super) fn update(&mut self, step: usize, machine: &Machine, map: &Map, strings: &mut Strings) {
        let innermost = machine.depth();
        if innermost + 1 < self.values.len() {
            self.values.pop();
            self.add(tuple(&[&step, &json::string("leave")]));
        } else if innermost == self.values.len() {
            self.enter(step, machine, map, strings);
        }
        let calls = (innermost + 1).saturating_sub(SHOWN_CALLS).max(1)..=innermost;
        for depth in [0].into_iter().chain(calls) {
            for (slot, variable) in machine.variables(depth).into_iter().enumerate() {
                self.bytes_compared += variable.name.len() + variable.value.len();
                let old = &self.values[depth][slot];
                if variable.value != *old {
                    let (old, new) = (harmless(old), harmless(&variable.value));
                    let (before, middle, after) = difference(&old, &new);
                    let middle = strings.number(middle);
                    self.add(tuple(&[&step, &json::string("set"), &depth, &slot, &before, &middle, &after]));
                    self.values[depth][slot] = variable.value;
                }
            }
        }
    }

    /// Opens a frame whose values are all still empty.
    fn enter(&mut self, step: usize, machine: &Machine, map: &Map, strings: &mut Strings) {
        let variables = machine.variables(machine.depth());
        let (name, line) = match machine.call(machine.depth()) {
            Some(call) => (harmless(call.procedure), Some(map.source.line_of(call.origin.start))),
            None => ("globals".to_owned(), None),
        };
        let slots = variables.iter().map(|variable| {
            json::array([strings.number(harmless(&variable.name)), strings.number(role(variable.role))])
        });
        let slots = json::array(slots);
        let (name, line, floor) = (strings.number(name), json::optional(line), machine.stack().len());
        self.add(tuple(&[&step, &json::string("enter"), &name, &line, &floor, &slots]));
        self.values.push(vec![String::new(); variables.len()]);
    }

    fn add(&mut self, change: String) {
        self.bytes += change.len() + ", ".len();
        self.changes.push(change);
    }

    pub(super) fn bytes(&self) -> usize {
        self.bytes
    }

    pub(super) fn is_exhausted(&self) -> bool {
        self.bytes_compared > MOST_BYTES_COMPARED
    }

    pub(super) fn json(&self) -> String {
        json::array(&self.changes)
    }
}

fn role(role: Role) -> &'static str {
    match role {
        Role::Temporary => "temporary",
        Role::Value => "parameter",
        Role::Reference => "reference",
        _ => "variable",
    }
}

/// The whole words of `new` that differ from `old`, with the length of what the two share before and after.
/// So a change to one element of an array records only that element. Lengths are JavaScript's, in UTF-16 units.
fn difference<'n>(old: &str, new: &'n str) -> (usize, &'n str, usize) {
    let shared = old.split_inclusive(BETWEEN_WORDS).zip(new.split_inclusive(BETWEEN_WORDS));
    let start: usize = shared.take_while(|(old, new)| old == new).map(|(word, _)| word.len()).sum();
    let (old_rest, new_rest) = (&old[start..], &new[start..]);
    let common =
        old_rest.bytes().rev().zip(new_rest.bytes().rev()).take_while(|(old, new)| old == new).count();
    let mut ends = new_rest.match_indices(BETWEEN_WORDS).map(|(at, _)| at);
    let end = ends.find(|&at| at >= new_rest.len() - common).unwrap_or(new_rest.len());
    let units = |text: &str| text.encode_utf16().count();
    (units(&new[..start]), &new_rest[..end], units(&new_rest[end..]))
}

const BETWEEN_WORDS: [char; 6] = [' ', ',', '[', ']', '(', ')'];

#[cfg(test)]
mod tests {
    use super::difference;

    #[test]
    fn a_difference_is_whole_words() {
        assert_eq!(difference("", "120"), (0, "120", 0));
        assert_eq!(difference("120", "110"), (0, "110", 0));
        assert_eq!(difference("[1, 25, 3]", "[1, 35, 3]"), (4, "35", 4));
        assert_eq!(difference("[1, 1]", "[1, 1, 1]"), (4, "1, 1", 1));
        assert_eq!(difference("(s: '😀', n: 1)", "(s: '😀', n: 2)"), (13, "2", 1));
    }
}
