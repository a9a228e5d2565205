//! Reads an expression, and prints its NFA. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/automata.rs"]
mod automata;
#[path = "../common/harness.rs"]
mod harness;
#[path = "../common/regex.rs"]
mod regex;

pub fn run(input: &str) -> String {
    answer::thompson(&regex::Regex::from_postfix(input.trim())).to_string()
}

fn main() {
    harness::main(run);
}

/// States may be numbered in any way, so this compares what the two NFAs accept, on the short strings.
#[test]
fn worked_example() {
    let accepted = |text: &str| {
        let nfa = automata::Nfa::parse(text);
        let mut seen = std::collections::BTreeSet::new();
        let mut paths = vec![(String::new(), nfa.start)];
        while let Some((read, state)) = paths.pop() {
            if read.len() <= 3 && seen.insert((read.clone(), state)) {
                let longer = |label: Option<char>| read.chars().chain(label).collect();
                paths.extend(nfa.edges[state].iter().map(|&(label, to)| (longer(label), to)));
            }
        }
        seen.into_iter().filter(|(_, state)| nfa.accepting.contains(state)).map(|(read, _)| read).collect()
    };
    let handout = include_str!("README.md");
    let actual: Vec<String> = accepted(&run(&harness::example(handout, "input")));
    assert_eq!(actual, accepted(&harness::example(handout, "output")));
}
