use std::collections::HashMap;

use super::automata::{Dfa, Nfa, States};
use super::{closure, moves};

/// A DFA with a state for each set of NFA states that can arise.
pub fn subset_construction(nfa: &Nfa) -> Dfa {
    let mut dfa = Dfa::default();
    let first = closure(nfa, &States::from([nfa.start]));
    dfa.start = dfa.add_state();
    let mut state_of = HashMap::from([(first.clone(), dfa.start)]);
    let mut unmarked = vec![first];

    while let Some(set) = unmarked.pop() {
        let from = state_of[&set];
        if !set.is_disjoint(&nfa.accepting) {
            dfa.accepting.insert(from);
        }
        for symbol in nfa.alphabet() {
            let target = closure(nfa, &moves(nfa, &set, symbol));
            // The empty set is the dead state, which a missing edge stands for.
            if target.is_empty() {
                continue;
            }
            let to = *state_of.entry(target.clone()).or_insert_with(|| {
                unmarked.push(target);
                dfa.add_state()
            });
            dfa.add_edge(from, symbol, to);
        }
    }
    dfa
}
