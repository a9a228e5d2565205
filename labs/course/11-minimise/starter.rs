#![allow(unused)] // Delete this line once no todo!() is left.

use super::automata::{Dfa, States};

/// The DFA with the fewest states for the language of `dfa`.
///
/// The states are `0..dfa.next.len()`, and you have `dfa.step(state, 'a')` and `dfa.alphabet()`.
/// `Dfa::default()` has no states; use `add_state()` and `add_edge(from, 'a', to)`, then set `start` and
/// insert into `accepting`.
pub fn minimise(dfa: &Dfa) -> Dfa {
    todo!("split the groups until no round changes them, then make a state of each")
}
