//! Hopcroft's algorithm.
//!
//! Rather than ask of each group where its states go, it takes one group, the splitter, and asks which states go
//! *into* it. When a group splits, only the smaller half has to become a splitter, so no state is in more than
//! log n of them.

use std::ops::Range;

use crate::{Dfa, StateId};

/// Refines `groups` until no symbol tells two states of a group apart.
pub(super) fn refine(dfa: &Dfa, useful: &[bool], groups: Vec<Vec<StateId>>) -> Vec<Vec<StateId>> {
    let mut incoming = vec![Vec::new(); dfa.state_count()];
    for state in (0..dfa.state_count()).filter(|&state| useful[state]) {
        dfa.moves(state).for_each(|(class, to)| incoming[to].push((class, state)));
    }
    let mut partition = Partition::new(dfa.state_count(), &groups);
    // Each group is a splitter once, in order of creation. The dead state is the one group that need not be.
    let mut splitter = 0;
    while splitter < partition.groups.len() {
        let mut edges: Vec<(usize, StateId)> =
            partition.members(splitter).iter().flat_map(|&state| &incoming[state]).copied().collect();
        edges.sort_unstable_by_key(|&(class, _)| class);
        for on_one_class in edges.chunk_by(|a, b| a.0 == b.0) {
            partition.split(on_one_class.iter().map(|&(_, state)| state));
        }
        splitter += 1;
    }
    (0..partition.groups.len()).map(|group| partition.members(group).to_vec()).collect()
}

/// Groups of states, where splitting some off costs only as much as their number.
struct Partition {
    /// Every state, with each group's members side by side.
    states: Vec<StateId>,
    index_of: Vec<usize>,
    group_of: Vec<usize>,
    /// Where each group lies in `states`.
    groups: Vec<Range<usize>>,
    /// How many states at the front of each group are about to be split off.
    marked: Vec<usize>,
}

impl Partition {
    fn new(states: usize, groups: &[Vec<StateId>]) -> Self {
        let (index_of, group_of) = (vec![0; states], vec![0; states]);
        let mut partition =
            Self { states: groups.concat(), index_of, group_of, groups: Vec::new(), marked: Vec::new() };
        for (index, &state) in partition.states.iter().enumerate() {
            partition.index_of[state] = index;
        }
        for group in groups {
            let start = partition.groups.last().map_or(0, |last| last.end);
            partition.add_group(start..start + group.len());
        }
        partition
    }

    fn members(&self, group: usize) -> &[StateId] {
        &self.states[self.groups[group].clone()]
    }

    fn add_group(&mut self, range: Range<usize>) {
        self.states[range.clone()].iter().for_each(|&state| self.group_of[state] = self.groups.len());
        self.groups.push(range);
        self.marked.push(0);
    }

    /// Parts `states` from the rest of their groups. The smaller part of each becomes the new group.
    fn split(&mut self, states: impl Iterator<Item = StateId>) {
        let touched: Vec<usize> = states.filter_map(|state| self.mark(state)).collect();
        for group in touched {
            let Range { start, end } = self.groups[group];
            let middle = start + std::mem::take(&mut self.marked[group]);
            if middle < end {
                let (front, back) = (start..middle, middle..end);
                let (smaller, larger) = if front.len() <= back.len() { (front, back) } else { (back, front) };
                self.groups[group] = larger;
                self.add_group(smaller);
            }
        }
    }

    /// Moves `state` to the front of its group. Returns the group if it had no marked state before.
    fn mark(&mut self, state: StateId) -> Option<usize> {
        let group = self.group_of[state];
        let (from, to) = (self.index_of[state], self.groups[group].start + self.marked[group]);
        self.states.swap(from, to);
        self.index_of[self.states[from]] = from;
        self.index_of[state] = to;
        self.marked[group] += 1;
        (self.marked[group] == 1).then_some(group)
    }
}
