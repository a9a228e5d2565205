//! Sets of states, as every construction makes them.

use crate::StateId;

/// The numbers in ascending order, each once.
pub(crate) fn sorted(mut numbers: Vec<usize>) -> Vec<usize> {
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}

/// For each state, whether it can be reached from `to_visit`, where `visit` adds a state's neighbours.
pub(crate) fn reachable(
    states: usize,
    mut to_visit: Vec<StateId>,
    mut visit: impl FnMut(StateId, &mut Vec<StateId>),
) -> Vec<bool> {
    let mut seen = vec![false; states];
    while let Some(state) = to_visit.pop() {
        if !seen[state] {
            seen[state] = true;
            visit(state, &mut to_visit);
        }
    }
    seen
}
