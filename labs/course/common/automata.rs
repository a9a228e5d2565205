//! Automata, and their text form. States are numbered from 0.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::harness::{example, spaced};

/// A set of states. It is kept in order, so it can be compared, hashed and used as a key.
pub type States = BTreeSet<usize>;

/// The label of an ε edge.
pub const EPSILON: Option<char> = None;

#[derive(Clone, Debug, Default)]
pub struct Nfa {
    pub start: usize,
    pub accepting: States,
    /// For each state, the edges out of it: their labels (`Some('a')` or `EPSILON`) and where they lead.
    pub edges: Vec<Vec<(Option<char>, usize)>>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dfa {
    pub start: usize,
    pub accepting: States,
    /// For each state, where each symbol leads. A symbol that is missing leads to rejection.
    pub next: Vec<BTreeMap<char, usize>>,
}

impl Nfa {
    /// Adds a state with no edges, and returns its number.
    pub fn add_state(&mut self) -> usize {
        self.edges.push(Vec::new());
        self.edges.len() - 1
    }

    pub fn add_edge(&mut self, from: usize, label: Option<char>, to: usize) {
        self.edges[from].push((label, to));
    }

    /// The symbols that are on some edge.
    pub fn alphabet(&self) -> BTreeSet<char> {
        self.edges.iter().flatten().filter_map(|&(label, _)| label).collect()
    }

    /// Reads the lines that describe an automaton, and passes over any others.
    pub fn parse(text: &str) -> Nfa {
        let mut nfa = Nfa::default();
        for line in text.lines() {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["start:", state] => nfa.start = nfa.state(state),
                ["accept:", ref states @ ..] => {
                    nfa.accepting = states.iter().map(|it| nfa.state(it)).collect()
                }
                [from, label, to] if from.starts_with(char::is_numeric) => {
                    let (from, to) = (nfa.state(from), nfa.state(to));
                    nfa.add_edge(from, if label == "eps" { EPSILON } else { label.chars().next() }, to);
                }
                _ => {}
            }
        }
        nfa
    }

    fn state(&mut self, number: &str) -> usize {
        let state = number.parse().expect("a state should be a number");
        self.edges.resize(self.edges.len().max(state + 1), Vec::new());
        state
    }
}

impl Dfa {
    /// Adds a state with no edges, and returns its number.
    pub fn add_state(&mut self) -> usize {
        self.next.push(BTreeMap::new());
        self.next.len() - 1
    }

    pub fn add_edge(&mut self, from: usize, symbol: char, to: usize) {
        self.next[from].insert(symbol, to);
    }

    /// Where `symbol` leads from `state`, if anywhere.
    pub fn step(&self, state: usize, symbol: char) -> Option<usize> {
        self.next[state].get(&symbol).copied()
    }

    /// The symbols that are on some edge.
    pub fn alphabet(&self) -> BTreeSet<char> {
        self.next.iter().flat_map(|row| row.keys().copied()).collect()
    }

    pub fn parse(text: &str) -> Dfa {
        let Nfa { start, accepting, edges } = Nfa::parse(text);
        let entry = |(label, to): (Option<char>, usize)| (label.expect("a DFA has no ε edges"), to);
        Dfa {
            start,
            accepting,
            next: edges.into_iter().map(|row| row.into_iter().map(entry).collect()).collect(),
        }
    }

    /// The same DFA with its states numbered in the order in which a search finds them, for comparing.
    fn renumbered(&self) -> Dfa {
        let mut found = vec![self.start];
        let mut dfa = Dfa::default();
        while let Some(&old) = found.get(dfa.next.len()) {
            let new = dfa.add_state();
            dfa.accepting.extend(self.accepting.contains(&old).then_some(new));
            for (&symbol, to) in &self.next[old] {
                if !found.contains(to) {
                    found.push(*to);
                }
                dfa.add_edge(new, symbol, found.iter().take_while(|&state| state != to).count());
            }
        }
        dfa
    }
}

impl fmt::Display for Nfa {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "start: {}\naccept: {}", self.start, spaced(&self.accepting))?;
        for (from, edges) in self.edges.iter().enumerate() {
            for (label, to) in edges {
                writeln!(f, "{from} {} {to}", label.map_or("eps".to_string(), String::from))?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for Dfa {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let edges = self.next.iter().map(|row| row.iter().map(|(&symbol, &to)| (Some(symbol), to)).collect());
        Nfa { start: self.start, accepting: self.accepting.clone(), edges: edges.collect() }.fmt(f)
    }
}

/// A set as the handouts write it: `{1 2 3}`.
pub fn braced(states: &States) -> String {
    format!("{{{}}}", spaced(states))
}

/// Tests the worked example of a lab whose output ends with a DFA, which may be numbered in any way.
pub fn test_dfa_example(run: fn(&str) -> String, handout: &str) {
    let standard = |output: String| {
        let (before, dfa) = output.split_at(output.find("start:").expect("a DFA should be printed"));
        format!("{before}{}", Dfa::parse(dfa).renumbered())
    };
    let (actual, expected) =
        (standard(run(&example(handout, "input"))), standard(example(handout, "output")));
    assert!(actual == expected, "with the states renumbered, expected:\n{expected}\ngot:\n{actual}");
}
