//! Lab 13: maximal munch over tables.

use super::shared::graph::Graph;
use super::shared::language::{dfa_of, longest_match, regex, scanner_for};
use super::shared::{is_letters, numbers, spaced};
use crate::cases::{Contract, Expected, Shrink};
use crate::lab::Task;
use crate::random::Random;

const CONTRACT: Contract = Contract { expect, shrink: Shrink::Characters };

pub(crate) const TASK: Task = Task::Program(&[
    CONTRACT.part(
        "the longest match",
        &["start: 0\n0 a 1\n1 a 2\nrule ONE 1\nrule TWO 2\nscan aaa"],
        |random, size| scans(random, size, &["a b c", "ab ac a[bc]+", "bb+ bc ba*"]),
    ),
    CONTRACT.part(
        "the earliest rule",
        &["start: 1\n1 a 0\n0 a 2\nrule Z 0\nrule A 0 2\nscan a\nscan aa"],
        |random, size| {
            scans(random, size, &["ab ca b", "a|b|c [ab]|ca|c", "[ab]+ c[abc]? [abc][abc]", "a b c"])
        },
    ),
    CONTRACT.part(
        "backing up",
        &["start: 0\n0 a 1\n1 a 2\n2 a 3\n3 b 4\nrule A 1\nrule B 4\nscan aaa\nscan aaaab"],
        |random, size| scans(random, size, &["abb abcab aab", "a*c [ab]*cc (ab)+c", "a|b|c"]),
    ),
    CONTRACT.part(
        "errors",
        &[
            "start: 0\n0 a 1\n1 b 2\nrule AB 2\nscan aab\nscan zzab\nscan a",
            "start: 0\n0 a 0\nrule STAR 0\nscan baab",
        ],
        |random, size| scans(random, size, &["ab abc ba", "a* (bb)* c?", "a+b cca"]),
    ),
]);

/// A scanner with one rule from each of the lists, and some texts for it.
fn scans(random: &mut Random, size: usize, choices: &[&str]) -> String {
    let dfa = scanner_for(&choices.iter().map(|patterns| regex(random.word(patterns))).collect::<Vec<_>>());
    let graph = Graph::of_dfa(&dfa);
    let mut input = format!("start: {}\n{}", graph.start, graph.edge_lines());
    for (rule, name) in random.permutation(choices.len()).into_iter().enumerate() {
        let states = (0..dfa.state_count()).filter(|&state| dfa.rules(state).contains(&rule));
        input += &format!("rule {} {}\n", ["P", "Q", "R", "S"][name], spaced(states));
    }
    input
        + &random
            .lines(3, |random| format!("scan {}{}", random.character("ab"), random.string("aabbc", 2 + size)))
}

fn expect(input: &str) -> Option<Expected> {
    let (graph, rest) = Graph::parse(input).filter(|(graph, _)| graph.is_deterministic())?;
    let (rules, scans) = rest.split_at(rest.iter().take_while(|words| words[0] == "rule").count());
    let mut nfa = graph.nfa();
    // Earlier rules are set last, so that they win.
    for (rule, words) in rules.iter().enumerate().rev() {
        let is_fair = words.len() > 2 && words[1].chars().all(|letter| letter.is_ascii_uppercase());
        for state in numbers(words.get(2..).filter(|_| is_fair)?)? {
            nfa.set_rule(graph.states().find(|&known| known == state)?, rule);
        }
    }
    let dfa = dfa_of(&nfa).ok()?;
    let scan = |words: &Vec<&str>| {
        let ["scan", mut text] = words[..] else { return None };
        let mut tokens = Vec::new();
        while !text.is_empty() {
            let (name, length) =
                longest_match(&dfa, text).map_or(("error", 1), |(rule, length)| (rules[rule][1], length));
            tokens.push(format!("{name}:{}", &text[..length]));
            text = &text[length..];
        }
        is_letters(words[1]).then(|| tokens.join(" "))
    };
    scans.iter().map(scan).collect::<Option<_>>().filter(|_| !scans.is_empty()).map(Expected::lines)
}
