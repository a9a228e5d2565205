//! Lab 10: the subset construction.

use super::shared::graph::Graph;
use super::shared::language::{SMALL, dfa_like, dfa_of, nfa_of, regex};
use super::shared::postfix::random_regex;
use crate::cases::{Contract, Expected, Shrink};
use crate::lab::Task;

const CONTRACT: Contract = Contract { expect, shrink: Shrink::Lines };

pub(crate) const TASK: Task = Task::Program(&[
    CONTRACT.part(
        "NFAs without ε edges",
        &[
            "start: 0\naccept: 0",
            "start: 1\naccept:\n1 a 0",
            "start: 0\naccept: 2\n0 a 0\n0 b 0\n0 a 1\n1 z 2",
        ],
        |random, size| Graph::random_nfa(random, 2 + size / 4, "ab").to_string(),
    ),
    CONTRACT.part(
        "ε edges",
        &["start: 0\naccept: 1\n0 eps 1", "start: 0\naccept: 3\n0 a 1\n1 eps 2\n2 eps 3\n3 eps 0"],
        |random, size| Graph::random_nfa(random, 2 + size / 3, "abc__").to_string(),
    ),
    CONTRACT.part("Thompson's NFAs", &[], |random, size| {
        let regex = match size {
            0 => regex("(a|b)*abb"),
            1 => regex("(a|b)*a(a|b){5}"),
            _ => random_regex(random, size / 2, "aabbc", "...||*+?"),
        };
        Graph::of_nfa(&nfa_of(&regex).expect(SMALL)).to_string()
    }),
]);

fn expect(input: &str) -> Option<Expected> {
    let (graph, _) = Graph::parse_whole(input)?;
    let dfa = dfa_of(&graph.nfa()).ok()?;
    let sets = dfa.state_count();
    Some(dfa_like(dfa, sets, "the construction gives only"))
}
