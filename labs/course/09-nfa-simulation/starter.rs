#![allow(unused)] // Delete this line once no todo!() is left.

use super::automata::{Nfa, States, EPSILON};

// `States` is a `BTreeSet<usize>`. `nfa.edges[state]` lists pairs `(label, to)`, where the label is
// `Some('a')` or `EPSILON`.

/// The states that `states` reach by any number of ε edges.
pub fn closure(nfa: &Nfa, states: &States) -> States {
    todo!("search along the ε edges")
}

/// The states that `states` reach by one edge labelled `symbol`.
pub fn moves(nfa: &Nfa, states: &States, symbol: char) -> States {
    todo!("follow one edge from each state")
}

/// Whether some path from `nfa.start` to a state of `nfa.accepting` spells `text`.
pub fn accepts(nfa: &Nfa, text: &str) -> bool {
    todo!("keep the set of states that the NFA could be in")
}
