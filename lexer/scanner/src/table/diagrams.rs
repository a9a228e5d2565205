//! The generated DFA as data, for showing it.

use super::tables::{CONDITION_NAMES, EDGES, PATTERNS, RULE, START, STATE_NAMES};
use crate::{Diagram, Edge, State};

pub(crate) fn state_name(state: usize) -> &'static str {
    STATE_NAMES[state]
}

/// One diagram for each start condition.
pub(crate) fn all() -> Vec<Diagram> {
    let diagram = |(&name, &start): (&&'static str, &u8)| {
        let start = usize::from(start);
        let reached = reachable_from(start);
        let edges = EDGES.iter().filter(|(from, ..)| reached.contains(from)).map(Edge::new).collect();
        Diagram { name, start, states: reached.into_iter().map(state).collect(), edges }
    };
    CONDITION_NAMES.iter().zip(&START).map(diagram).collect()
}

fn state(id: usize) -> State {
    let accepts = usize::from(RULE[id]).checked_sub(1).map(|rule| PATTERNS[rule]);
    State { id, name: state_name(id).to_owned(), accepts, retracts: false }
}

fn reachable_from(start: usize) -> Vec<usize> {
    let (mut reached, mut explored) = (vec![start], 0);
    while let Some(&state) = reached.get(explored) {
        explored += 1;
        for &(from, _, to) in &EDGES {
            if from == state && !reached.contains(&to) {
                reached.push(to);
            }
        }
    }
    reached.sort_unstable();
    reached
}
