//! Lab 2: transition diagrams.

use std::sync::LazyLock;

use minic_automata::Dfa;

use super::shared::language::{longest_match, regex, scanner_for};
use super::shared::pascal_tokens::{IDENTIFIER, NUMBER};
use super::shared::tidy_words;
use crate::cases::{Contract, Expected, Shrink};
use crate::lab::Task;
use crate::random::Random;

const CONTRACT: Contract = Contract { expect, shrink: Shrink::Characters };

pub(crate) const TASK: Task = Task::Program(&[
    CONTRACT.part(
        "relop",
        &[
            "relop <\nrelop <=\nrelop =\nrelop <>\nrelop >\nrelop >=",
            "relop <5\nrelop >5\nrelop =<\nrelop ><\nrelop x",
        ],
        |random, size| texts(random, size, "relop", "<>=x", "<>=1"),
    ),
    CONTRACT.part(
        "identifier",
        &[
            "identifier x\nidentifier _\nidentifier Ab_9+c\nidentifier 9a",
            "identifier azAZ09[\nidentifier @a",
        ],
        |random, size| texts(random, size, "identifier", "aZ_x1", "azAZ_09+.["),
    ),
    CONTRACT.part(
        "whole numbers and fractions",
        &[
            "number 7\nnumber 1234567890;\nnumber 3.14\nnumber .5",
            "number 1..5\nnumber 2.\nnumber 2.x\nnumber 1.2.3\nnumber -1",
        ],
        |random, size| texts(random, size, "number", "0159.", "0189..+"),
    ),
    CONTRACT.part(
        "exponents",
        &[
            "number 6E23\nnumber 1e-9\nnumber 2.5E+10x",
            "number 2e\nnumber 2.3e\nnumber 2e+\nnumber 2.3E-x\nnumber 1.e5\nnumber 1e2.5\nnumber 1e+-2",
        ],
        |random, size| texts(random, size, "number", "19", "0123.EEe+-"),
    ),
]);

fn texts(random: &mut Random, size: usize, diagram: &str, first: &str, rest: &str) -> String {
    random
        .lines(1 + size, |random| format!("{diagram} {}{}", random.character(first), random.string(rest, 6)))
}

/// Each diagram, with its kinds and their patterns.
const DIAGRAMS: [(&str, &[(&str, &str)]); 3] = [
    ("relop", &[("LT", "[<]"), ("LE", "[<]="), ("EQ", "="), ("NE", "[<]>"), ("GT", ">"), ("GE", ">=")]),
    ("identifier", &[("Id", IDENTIFIER)]),
    ("number", &[("Integer", "[0-9]+"), ("Real", NUMBER)]),
];

static SCANNERS: LazyLock<[Dfa; 3]> = LazyLock::new(|| {
    DIAGRAMS
        .map(|(_, rules)| scanner_for(&rules.iter().map(|(_, pattern)| regex(pattern)).collect::<Vec<_>>()))
});

fn expect(input: &str) -> Option<Expected> {
    let reply = |line| {
        let [name, text] = tidy_words(line)?[..] else { return None };
        let diagram = DIAGRAMS.iter().position(|diagram| diagram.0 == name)?;
        let found = longest_match(&SCANNERS[diagram], text);
        Some(found.map_or("fail".to_owned(), |(rule, length)| {
            format!("{} {}", DIAGRAMS[diagram].1[rule].0, &text[..length])
        }))
    };
    input.lines().map(reply).collect::<Option<_>>().map(Expected::lines)
}
