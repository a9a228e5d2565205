//! Lab 11: minimisation.

use std::collections::BTreeSet;

use minic_automata::minimize;

use super::shared::graph::Graph;
use super::shared::language::{SMALL, dfa_like, dfa_of};
use crate::cases::{Contract, Expected, Shrink};
use crate::lab::Task;
use crate::random::Random;

const ANY_DFA: Contract = Contract { expect, shrink: Shrink::Lines };
const USEFUL_STATES: Contract =
    Contract { expect: |input| expect(input).filter(|_| all_are_useful(input)), ..ANY_DFA };

pub(crate) const TASK: Task = Task::Program(&[
    USEFUL_STATES.part(
        "merging states",
        &[
            "start: 0\naccept: 0 1\n0 a 1\n1 a 0",
            "start: 0\naccept: 4\n0 a 1\n1 a 2\n2 a 3\n3 a 4\n4 a 4",
            "start: 2\naccept: 0 3\n0 a 1\n1 a 2\n2 a 3\n3 a 4\n4 a 5\n5 a 0",
        ],
        |random, size| with_twins(random, size, false).shuffled(random).to_string(),
    ),
    USEFUL_STATES.part(
        "missing edges",
        &[
            "start: 0\naccept: 0",
            "start: 0\naccept: 0 1 2\n0 a 1\n1 a 2",
            "start: 0\naccept: 3 4\n0 a 1\n0 b 2\n1 a 3\n2 b 4",
        ],
        |random, size| with_twins(random, size, true).shuffled(random).to_string(),
    ),
    ANY_DFA.part("unreachable states", &["start: 0\naccept: 0 1\n0 a 0\n1 b 0"], |random, size| {
        let mut dfa = with_twins(random, size, true);
        let extra = dfa.state_count();
        dfa.edges.extend([
            (extra, Some('a'), random.below(extra)),
            (extra, Some('b'), extra + 1),
            (extra + 1, Some('c'), 0),
        ]);
        dfa.accepting.push(extra + random.below(2));
        dfa.shuffled(random).to_string()
    }),
    ANY_DFA.part(
        "dead states",
        &["start: 0\naccept:\n0 a 1\n1 a 0", "start: 0\naccept: 1 2\n0 a 1\n0 b 2\n1 a 3\n3 a 3"],
        |random, size| {
            let mut dfa = with_twins(random, size, true);
            let dead = dfa.state_count();
            for state in 0..dead + 2 {
                dfa.edges.extend(random.one_in(2).then(|| (state, Some('c'), dead + random.below(2))));
            }
            dfa.shuffled(random).to_string()
        },
    ),
]);

/// A DFA whose states are all useful, and many of them equivalent: a minimal one with each state made three.
fn with_twins(random: &mut Random, size: usize, has_gaps: bool) -> Graph {
    let minimal = loop {
        let count = 2 + size / 3;
        let accepting = (0..count).filter(|_| random.one_in(2)).collect();
        let mut edges = Vec::new();
        for (from, label) in (0..count).flat_map(|from| [(from, Some('a')), (from, Some('b'))]) {
            edges.extend((!has_gaps || !random.one_in(4)).then(|| (from, label, random.below(count))));
        }
        let graph = reachable_part(&Graph { start: 0, accepting, edges });
        if !graph.accepting.is_empty() {
            break Graph::of_dfa(&minimize(&dfa_of(&graph.nfa()).expect(SMALL)).dfa);
        }
    };
    let twins = |state: usize| 3 * state..3 * state + 3;
    let mut edges = Vec::new();
    for &(from, label, to) in &minimal.edges {
        edges.extend(twins(from).map(|twin| (twin, label, 3 * to + random.below(3))));
    }
    let accepting = minimal.accepting.iter().copied().flat_map(twins).collect();
    reachable_part(&Graph { start: 3 * minimal.start, accepting, edges })
}

fn reachable_part(dfa: &Graph) -> Graph {
    Graph::of_dfa(&dfa_of(&dfa.nfa()).expect(SMALL))
}

fn all_are_useful(input: &str) -> bool {
    Graph::parse(input).is_some_and(|(graph, _)| {
        let useful = minimize(&dfa_of(&graph.nfa()).expect(SMALL)).members.concat().len();
        let has_no_gaps = graph.states().collect::<BTreeSet<_>>().len() == graph.state_count();
        has_no_gaps && useful == graph.state_count() && !graph.accepting.is_empty()
    })
}

fn expect(input: &str) -> Option<Expected> {
    let (graph, _) = Graph::parse_whole(input).filter(|(graph, _)| graph.is_deterministic())?;
    let minimal = minimize(&dfa_of(&graph.nfa()).ok()?).dfa;
    // The one state of an empty language is the dead state, so there may be no other.
    let is_empty = (0..minimal.state_count()).all(|state| minimal.rule(state).is_none());
    let most = if is_empty { 0 } else { minimal.state_count() };
    Some(dfa_like(minimal, most, "the minimal one has"))
}
