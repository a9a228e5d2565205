#![allow(unused)] // Delete this line once no todo!() is left.

use super::automata::{Dfa, Nfa, States};
use super::{closure, moves};

/// A DFA with a state for each set of NFA states that can arise.
///
/// A set is a `States`, such as `States::from([nfa.start])`. You have `closure(nfa, &set)`,
/// `moves(nfa, &set, 'a')`, `nfa.alphabet()` and `nfa.accepting`.
///
/// `Dfa::default()` has no states, though its `start` is 0: call `add_state()` for every set, the first one
/// too. Then use `add_edge(from, 'a', to)`, and insert into `accepting`.
pub fn subset_construction(nfa: &Nfa) -> Dfa {
    todo!("explore the sets, from the closure of the start state")
}
