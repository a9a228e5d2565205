#![allow(unused)] // Delete this line once no todo!() is left.

use super::automata::{Dfa, Nfa, States};
use super::{closure, moves};

/// A DFA with a state for each set of NFA states that can arise.
///
/// You have `closure(nfa, &set)`, `moves(nfa, &set, 'a')` and `nfa.alphabet()`. `Dfa::default()` has no
/// states; use `add_state()` and `add_edge(from, 'a', to)`, and insert into `accepting`. Its `start` is 0.
pub fn subset_construction(nfa: &Nfa) -> Dfa {
    todo!("explore the sets, from the closure of the start state")
}
