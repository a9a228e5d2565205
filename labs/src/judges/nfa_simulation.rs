//! Lab 9: ε-closure and NFA simulation.

use super::shared::graph::Graph;
use super::shared::{braced, is_letters, numbers, same_set, spaced};
use crate::cases::{Contract, Expected, RANDOM_CASES, Shrink};
use crate::lab::Task;
use crate::random::Random;

const CONTRACT: Contract = Contract { expect, shrink: Shrink::Lines };

pub(crate) const TASK: Task = Task::Program(&[
    CONTRACT.part(
        "closure",
        &[
            "start: 0\naccept:\n0 a 1\nclosure 0",
            "start: 0\naccept:\n0 eps 1\n1 eps 2\n2 eps 3\n3 eps 1\nclosure 0\nclosure 3",
        ],
        |random, size| {
            questions(random, size, "a__", |random, nfa| format!("closure {}", some_states(random, nfa)))
        },
    ),
    CONTRACT.part(
        "move",
        &["start: 0\naccept:\n0 a 1\n0 a 2\n1 a 3\n2 eps 4\nmove a 0\nmove b 0\nmove a 2"],
        |random, size| {
            questions(random, size, "aab_", |random, nfa| {
                format!("move {} {}", random.character("ab"), some_states(random, nfa))
            })
        },
    ),
    CONTRACT.part(
        "simulation",
        &[
            "start: 0\naccept: 1\n0 eps 1\nrun\nrun a",
            "start: 1\naccept: 2\n1 a 0\n0 eps 2\n2 eps 0\nrun a\nrun aa\nrun",
        ],
        |random, size| match size + 1 {
            RANDOM_CASES => too_many_paths(),
            _ => questions(random, size, "ab_", |random, _| {
                format!("run {}", random.string("ab", 5)).trim().to_owned()
            }),
        },
    ),
]);

fn questions(
    random: &mut Random,
    size: usize,
    labels: &str,
    ask: fn(&mut Random, &Graph) -> String,
) -> String {
    let nfa = Graph::random_nfa(random, 2 + size / 2, labels);
    nfa.to_string() + &random.lines(6, |random| ask(random, &nfa))
}

fn some_states(random: &mut Random, nfa: &Graph) -> String {
    let count = 1 + random.below(2);
    spaced(random.permutation(nfa.state_count()).into_iter().take(count))
}

/// Two states, and 2^60 paths for the string.
fn too_many_paths() -> String {
    format!("start: 0\naccept: 2\n0 a 0\n0 a 1\n1 a 0\n1 a 1\n1 b 2\nrun {0}\nrun {0}b\n", "a".repeat(60))
}

fn expect(input: &str) -> Option<Expected> {
    let (graph, questions) = Graph::parse_whole(input)?;
    let nfa = graph.nfa();
    let states =
        |words| numbers(words).filter(|set| set.iter().all(|&it| graph.states().any(|state| state == it)));
    let mut lines = Vec::new();
    for question in &questions {
        lines.push(match &question[..] {
            ["closure", from @ ..] => braced(&nfa.closure(&states(from)?)),
            ["move", symbol, from @ ..] => {
                braced(&nfa.moves(&states(from)?, symbol.parse::<char>().ok()?.into()))
            }
            ["run", text @ ..] if is_letters(&text.concat()) => {
                if nfa.accepts(&text.concat()) { "accept" } else { "reject" }.to_owned()
            }
            _ => return None,
        });
    }
    (!lines.is_empty()).then(|| Expected::lines_by(lines, same_set))
}
