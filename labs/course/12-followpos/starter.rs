#![allow(unused)] // Delete this line once no todo!() is left.

use std::collections::BTreeMap;

use super::automata::Dfa;
use super::regex::Regex;
use super::Positions;

// `Positions` is a `BTreeSet<usize>`. A leaf of the tree is `Regex::Symbol(symbol, position)`.

pub fn nullable(regex: &Regex) -> bool {
    todo!("say whether the expression matches ε")
}

pub fn firstpos(regex: &Regex) -> Positions {
    todo!("find the positions that can come first")
}

pub fn lastpos(regex: &Regex) -> Positions {
    todo!("find the positions that can come last")
}

pub fn followpos(regex: &Regex, position: usize) -> Positions {
    todo!("find the positions that can come straight after this one")
}

/// The DFA of an expression that ends in `#`. `symbols[&i]` is the symbol at position i.
///
/// `Dfa::default()` has no states; use `add_state()` and `add_edge(from, 'a', to)`, and insert into
/// `accepting`. Its `start` is 0.
pub fn direct_dfa(regex: &Regex, symbols: &BTreeMap<usize, char>) -> Dfa {
    todo!("explore the sets of positions, from firstpos of the root")
}
