use std::collections::BTreeMap;

use super::automata::{Dfa, States};

/// The group of each useful state. The other states are not in it.
type Partition = BTreeMap<usize, usize>;

/// The DFA with the fewest states for the language of `dfa`.
pub fn minimise(dfa: &Dfa) -> Dfa {
    let useful = &reachable(dfa) & &alive(dfa);
    let mut groups = group_by(&useful, |state| dfa.accepting.contains(&state));
    loop {
        // A state's own group is part of its signature, so groups can split but never join.
        let finer = group_by(&useful, |state| (groups[&state], row(dfa, &groups, state)));
        if finer == groups {
            return merge(dfa, &groups);
        }
        groups = finer;
    }
}

/// Puts states with equal signatures together. Groups are numbered in the order of their first members,
/// so the same partition always gets the same numbers.
fn group_by<S: Ord>(states: &States, signature: impl Fn(usize) -> S) -> Partition {
    let mut numbers = BTreeMap::new();
    let mut number = |state| {
        let fresh = numbers.len();
        *numbers.entry(signature(state)).or_insert(fresh)
    };
    states.iter().map(|&state| (state, number(state))).collect()
}

/// The group to which each symbol takes `state`. An edge to a dead state counts as no edge.
fn row(dfa: &Dfa, groups: &Partition, state: usize) -> BTreeMap<char, usize> {
    dfa.next[state].iter().filter_map(|(&symbol, to)| Some((symbol, *groups.get(to)?))).collect()
}

fn merge(dfa: &Dfa, groups: &Partition) -> Dfa {
    // If the language is empty there are no groups, but a DFA still needs its start state.
    let count = groups.values().max().map_or(1, |last| last + 1);
    let start = groups.get(&dfa.start).copied().unwrap_or(0);
    let mut merged = Dfa { start, accepting: States::new(), next: vec![BTreeMap::new(); count] };
    for (&state, &group) in groups {
        merged.next[group] = row(dfa, groups, state);
        if dfa.accepting.contains(&state) {
            merged.accepting.insert(group);
        }
    }
    merged
}

/// The states that the start state leads to.
fn reachable(dfa: &Dfa) -> States {
    search(&States::from([dfa.start]), |state| dfa.next[state].values().copied().collect())
}

/// The states that lead to an accepting one, found by following the edges backwards.
fn alive(dfa: &Dfa) -> States {
    let has_edge = |from: usize, to| dfa.next[from].values().any(|&target| target == to);
    search(&dfa.accepting, |state| (0..dfa.next.len()).filter(|&from| has_edge(from, state)).collect())
}

fn search(seeds: &States, neighbours: impl Fn(usize) -> Vec<usize>) -> States {
    let mut found = States::new();
    let mut waiting: Vec<usize> = seeds.iter().copied().collect();
    while let Some(state) = waiting.pop() {
        if found.insert(state) {
            waiting.extend(neighbours(state));
        }
    }
    found
}
