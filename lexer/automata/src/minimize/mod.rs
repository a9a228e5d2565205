//! Minimisation: merging the states of a DFA that no string tells apart.

mod hopcroft;
mod rounds;

use std::collections::HashMap;
use std::hash::Hash;

pub use rounds::{Round, Split};

use crate::states::{reachable, sorted};
use crate::{Construction, Dfa, StateId};

/// The smallest DFA that accepts the same rules on the same strings, by Hopcroft's algorithm in time n log n.
///
/// States that cannot be reached, or that lead to no accepting state, are dropped. A merged state takes the place of
/// its first member.
pub fn minimize(dfa: &Dfa) -> Construction {
    let useful = useful_states(dfa);
    merge(dfa, &useful, hopcroft::refine(dfa, &useful, first_partition(dfa, &useful)))
}

/// The same DFA by the lectures' method, in time n², telling `observer` of each round.
pub fn minimize_in_rounds(dfa: &Dfa, observer: impl FnMut(&Round)) -> Construction {
    let useful = useful_states(dfa);
    merge(dfa, &useful, rounds::refine(dfa, first_partition(dfa, &useful), observer))
}

/// For each state, whether it lies on a path from a start state to an accepting one.
fn useful_states(dfa: &Dfa) -> Vec<bool> {
    let mut sources = vec![Vec::new(); dfa.state_count()];
    let reached = reachable(dfa.state_count(), dfa.starts().to_vec(), |state, to_visit| {
        for (_, to) in dfa.moves(state) {
            sources[to].push(state);
            to_visit.push(to);
        }
    });
    let accepting = (0..dfa.state_count()).filter(|&state| reached[state] && dfa.rule(state).is_some());
    reachable(dfa.state_count(), accepting.collect(), |state, to_visit| to_visit.extend(&sources[state]))
}

/// The useful states, grouped by the rules that they accept.
fn first_partition(dfa: &Dfa, useful: &[bool]) -> Vec<Vec<StateId>> {
    group_by((0..dfa.state_count()).filter(|&state| useful[state]), |state| dfa.rules(state))
}

/// Groups states with equal keys, in the order of each group's first member.
fn group_by<K: Hash + Eq>(
    states: impl IntoIterator<Item = StateId>,
    key: impl Fn(StateId) -> K,
) -> Vec<Vec<StateId>> {
    let mut groups: Vec<Vec<StateId>> = Vec::new();
    let mut index_of = HashMap::new();
    for state in states {
        let index = *index_of.entry(key(state)).or_insert(groups.len());
        groups.resize(groups.len().max(index + 1), Vec::new());
        groups[index].push(state);
    }
    groups
}

/// For each state, the index of its group.
fn group_numbers(states: usize, groups: &[Vec<StateId>]) -> Vec<Option<usize>> {
    let mut group_of = vec![None; states];
    for (index, group) in groups.iter().enumerate() {
        group.iter().for_each(|&state| group_of[state] = Some(index));
    }
    group_of
}

/// The DFA with one state for each group.
fn merge(dfa: &Dfa, useful: &[bool], mut groups: Vec<Vec<StateId>>) -> Construction {
    // A start state stays even if it accepts nothing: the automaton for ∅ has one state.
    groups.push(dfa.starts().iter().copied().filter(|&start| !useful[start]).collect());
    let mut groups: Vec<_> = groups.into_iter().filter(|group| !group.is_empty()).map(sorted).collect();
    groups.sort_unstable();
    let group_of = group_numbers(dfa.state_count(), &groups);

    let mut merged = Dfa::new(dfa.alphabet().clone());
    merged.starts = dfa.starts().iter().filter_map(|&start| group_of[start]).collect();
    for group in &groups {
        let state = merged.add_state(dfa.rules(group[0]).to_vec());
        for (class, to) in dfa.moves(group[0]).filter(|&(_, to)| useful[to]) {
            merged.set_next(state, class, group_of[to]);
        }
    }
    Construction { dfa: merged, members: groups }
}
