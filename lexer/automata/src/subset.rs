//! The subset construction: each state of the DFA is a set of states that the NFA can be in.

use std::collections::HashMap;
use std::rc::Rc;

use crate::limit::Budget;
use crate::nfa::Closure;
use crate::{Alphabet, Construction, Dfa, Nfa, RuleId, StateId, TooLarge};

/// One entry of the DFA's table being filled in, as reported to an observer.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct SubsetStep<'a> {
    /// The row and the class of the entry, or `None` for a start state.
    pub from: Option<(StateId, usize)>,
    /// move(T, a); in the direct method, the positions of T that read a.
    pub moved: &'a [StateId],
    /// The state that stands for the resulting set, or `None` if the set is empty.
    pub to: Option<StateId>,
    /// Whether that set was met here for the first time.
    pub is_new: bool,
}

/// The DFA of `nfa`. Its states are numbered in the order in which they are found.
pub fn subset_construction(nfa: &Nfa, max_states: usize) -> Result<Construction, TooLarge> {
    subset_construction_observed(nfa, max_states, |_| {})
}

/// The same, telling `observer` of each entry.
pub(crate) fn subset_construction_observed(
    nfa: &Nfa,
    max_states: usize,
    observer: impl FnMut(SubsetStep),
) -> Result<Construction, TooLarge> {
    let ClassMoves { alphabet, moves } = ClassMoves::of(nfa, max_states)?;
    let mut closure = Closure::new(nfa);
    let starts = nfa.starts().iter().map(|&start| (vec![start], closure.ascending(&[start]))).collect();
    let sets = Sets {
        starts,
        moves,
        close: |moved: &[StateId], _: &mut Budget| Ok(closure.ascending(moved)),
        rules: |set: &[StateId]| nfa.rules_of(set),
    };
    explore(alphabet, sets, max_states, observer)
}

/// An NFA's edges on symbols, with their labels split into classes.
pub(crate) struct ClassMoves {
    pub(crate) alphabet: Alphabet,
    /// For each state, the (class, target) of each of its moves.
    pub(crate) moves: Vec<Vec<(usize, StateId)>>,
}

impl ClassMoves {
    pub(crate) fn of(nfa: &Nfa, max_states: usize) -> Result<Self, TooLarge> {
        let states = 0..nfa.state_count();
        let mut budget = Budget::new(max_states);
        let labels = states.clone().flat_map(|state| nfa.edges(state)).flat_map(|edge| &edge.on);
        let alphabet = Alphabet::new(labels, &mut budget)?;
        let mut moves = vec![Vec::new(); nfa.state_count()];
        for state in states {
            for (on, to) in nfa.edges(state).iter().filter_map(|edge| Some((edge.on.as_ref()?, edge.to))) {
                moves[state].extend(alphabet.classes_in(on).into_iter().map(|class| (class, to)));
            }
            budget.spend(moves[state].len())?;
        }
        Ok(Self { alphabet, moves })
    }
}

/// What the states of a DFA are sets of. The subset construction and the direct method differ only in this.
pub(crate) struct Sets<C, R> {
    /// For each start state: what it is made from, and its set.
    pub(crate) starts: Vec<(Vec<StateId>, Vec<StateId>)>,
    /// For each member, the (class, target) of each of its moves.
    pub(crate) moves: Vec<Vec<(usize, StateId)>>,
    /// From the targets of a set's moves on one class to the next set.
    pub(crate) close: C,
    /// The rules that a set accepts.
    pub(crate) rules: R,
}

/// The textbook's loop: while there is an unmarked state T, mark it, and fill in its row.
pub(crate) fn explore<C, R>(
    alphabet: Alphabet,
    mut sets: Sets<C, R>,
    max_states: usize,
    mut observer: impl FnMut(SubsetStep),
) -> Result<Construction, TooLarge>
where
    C: FnMut(&[StateId], &mut Budget) -> Result<Vec<StateId>, TooLarge>,
    R: Fn(&[StateId]) -> Vec<RuleId>,
{
    let mut moved_on = vec![Vec::new(); alphabet.len()];
    let mut dfa = Dfa::new(alphabet);
    let mut dstates = Dstates { sets: Vec::new(), numbers: HashMap::new(), max_states };
    let mut budget = Budget::new(max_states);
    for (moved, set) in sets.starts {
        let (start, is_new) = dstates.find_or_add(set)?;
        dfa.starts.push(start);
        observer(SubsetStep { from: None, moved: &moved, to: Some(start), is_new });
    }
    while let Some(set) = dstates.sets.get(dfa.state_count()) {
        let state = dfa.add_state((sets.rules)(set));
        for &(class, target) in set.iter().flat_map(|&member| &sets.moves[member]) {
            moved_on[class].push(target);
        }
        // In a scanner most classes move alike, as the letters do inside an identifier.
        let mut last: (&[StateId], Option<StateId>) = (&[], None);
        for (class, moved) in moved_on.iter_mut().enumerate() {
            moved.sort_unstable();
            moved.dedup();
            budget.spend(1 + moved.len())?;
            let mut is_new = false;
            if moved != last.0 {
                let set = (sets.close)(moved, &mut budget)?;
                budget.spend(set.len())?;
                let found = if set.is_empty() { None } else { Some(dstates.find_or_add(set)?) };
                is_new = found.is_some_and(|(_, is_new)| is_new);
                last = (moved, found.map(|(to, _)| to));
            }
            dfa.set_next(state, class, last.1);
            observer(SubsetStep { from: Some((state, class)), moved: last.0, to: last.1, is_new });
        }
        moved_on.iter_mut().for_each(Vec::clear);
    }
    drop(dstates.numbers);
    Ok(Construction { dfa, members: dstates.sets.into_iter().map(Rc::unwrap_or_clone).collect() })
}

/// The sets found so far, numbered in order.
struct Dstates {
    sets: Vec<Rc<Vec<StateId>>>,
    numbers: HashMap<Rc<Vec<StateId>>, StateId>,
    max_states: usize,
}

impl Dstates {
    /// The number of `set`, and whether it is new.
    fn find_or_add(&mut self, set: Vec<StateId>) -> Result<(StateId, bool), TooLarge> {
        let (set, fresh) = (Rc::new(set), self.sets.len());
        let number = *self.numbers.entry(Rc::clone(&set)).or_insert(fresh);
        if number == fresh {
            self.sets.push(set);
        }
        if self.sets.len() > self.max_states {
            Err(TooLarge::Dfa(self.max_states))
        } else {
            Ok((number, number == fresh))
        }
    }
}
