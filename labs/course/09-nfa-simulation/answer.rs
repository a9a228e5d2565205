use super::automata::{EPSILON, Nfa, States};

/// The states that `states` reach by any number of ε edges.
pub fn closure(nfa: &Nfa, states: &States) -> States {
    let mut reached = states.clone();
    let mut unexplored: Vec<usize> = states.iter().copied().collect();
    while let Some(state) = unexplored.pop() {
        for &(label, to) in &nfa.edges[state] {
            // `insert` is true only the first time, so a cycle is not followed twice.
            if label == EPSILON && reached.insert(to) {
                unexplored.push(to);
            }
        }
    }
    reached
}

/// The states that `states` reach by one edge labelled `symbol`.
pub fn moves(nfa: &Nfa, states: &States, symbol: char) -> States {
    let edges = states.iter().flat_map(|&state| &nfa.edges[state]);
    edges.filter(|&&(label, _)| label == Some(symbol)).map(|&(_, to)| to).collect()
}

/// Whether some path from `nfa.start` to a state of `nfa.accepting` spells `text`.
pub fn accepts(nfa: &Nfa, text: &str) -> bool {
    let mut current = closure(nfa, &States::from([nfa.start]));
    for symbol in text.chars() {
        current = closure(nfa, &moves(nfa, &current, symbol));
    }
    !current.is_disjoint(&nfa.accepting)
}
