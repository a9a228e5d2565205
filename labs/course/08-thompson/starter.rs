#![allow(unused)] // Delete this line once no todo!() is left.

use super::automata::{Nfa, EPSILON};
use super::regex::Regex;

/// Thompson's NFA for `regex`.
///
/// `Nfa::default()` has no states. Use `add_state()` and `add_edge(from, Some('a'), to)`, then set `start`
/// and insert into `accepting`. The position in a `Regex::Symbol` is not needed here.
pub fn thompson(regex: &Regex) -> Nfa {
    todo!("build a piece for each node of the tree")
}
