//! Automata as the programming labs are given them: numbered states, and one letter an edge.

use std::fmt;

use minic_automata::{Dfa, Nfa, SymbolSet};

use super::{is_letters, numbers, spaced, tidy_words};
use crate::random::Random;

#[derive(Clone, Default)]
pub(crate) struct Graph {
    pub(crate) start: usize,
    pub(crate) accepting: Vec<usize>,
    /// From, label and to. The label of an ε edge is `None`.
    pub(crate) edges: Vec<(usize, Option<char>, usize)>,
}

impl Graph {
    /// Reads the automaton at the top of `input`, and gives the lines after it as words.
    ///
    /// This is stricter than minic's own reader, since it decides which shrunken inputs are fair.
    pub(crate) fn parse(input: &str) -> Option<(Self, Vec<Vec<&str>>)> {
        let mut lines = input.lines().map(tidy_words).collect::<Option<Vec<_>>>()?.into_iter().peekable();
        let ["start:", start] = lines.next()?[..] else { return None };
        let accepting = lines
            .next_if(|words| words[0] == "accept:")
            .map_or(Some(Vec::new()), |words| numbers(&words[1..]))?;
        let mut graph = Self { start: start.parse().ok()?, accepting, edges: Vec::new() };
        while let Some(words) = lines.next_if(|words| words[0].starts_with(char::is_numeric)) {
            let [from, label, to] = words[..] else { return None };
            let label =
                if label == "eps" { None } else { Some(label.parse().ok().filter(|_| is_letters(label))?) };
            graph.edges.push((from.parse().ok()?, label, to.parse().ok()?));
        }
        (graph.state_count() <= 1000).then(|| (graph, lines.collect()))
    }

    /// The same for the labs whose automata have an `accept:` line, which is all but one.
    pub(crate) fn parse_whole(input: &str) -> Option<(Self, Vec<Vec<&str>>)> {
        Self::parse(input).filter(|_| input.contains("accept:"))
    }

    /// The states that are mentioned, some of them several times.
    pub(crate) fn states(&self) -> impl Iterator<Item = usize> {
        let ends = self.edges.iter().flat_map(|&(from, _, to)| [from, to]);
        ends.chain(self.accepting.iter().copied()).chain([self.start])
    }

    pub(crate) fn state_count(&self) -> usize {
        self.states().max().unwrap_or(0) + 1
    }

    pub(crate) fn is_deterministic(&self) -> bool {
        let is_only =
            |from, label| self.edges.iter().filter(|edge| (edge.0, edge.1) == (from, label)).count() == 1;
        self.edges.iter().all(|&(from, label, _)| label.is_some() && is_only(from, label))
    }

    /// The same automaton, with the same numbers.
    pub(crate) fn nfa(&self) -> Nfa {
        let mut nfa = Nfa::new();
        (0..self.state_count()).for_each(|_| _ = nfa.add_state());
        nfa.add_start(self.start);
        self.accepting.iter().for_each(|&state| nfa.set_rule(state, 0));
        for &(from, label, to) in &self.edges {
            nfa.add_edge(from, label.map(|letter| SymbolSet::single(letter.into())), to);
        }
        nfa
    }

    pub(crate) fn of_nfa(nfa: &Nfa) -> Self {
        let mut graph = Self { start: nfa.starts()[0], ..Self::default() };
        for state in 0..nfa.state_count() {
            graph.accepting.extend(nfa.rule(state).map(|_| state));
            for edge in nfa.edges(state) {
                match &edge.on {
                    Some(set) => {
                        graph.edges.extend(set.symbols().map(|on| (state, char::from_u32(on), edge.to)))
                    }
                    None => graph.edges.push((state, None, edge.to)),
                }
            }
        }
        graph
    }

    pub(crate) fn of_dfa(dfa: &Dfa) -> Self {
        let states = 0..dfa.state_count();
        let moves =
            |from| ('a'..='z').filter_map(move |on| Some((from, Some(on), dfa.step(from, on.into())?)));
        let accepting = states.clone().filter(|&state| dfa.rule(state).is_some()).collect();
        Self { start: dfa.starts()[0], accepting, edges: states.flat_map(moves).collect() }
    }

    /// An NFA whose labels are picked from `labels`, where `_` is ε.
    pub(crate) fn random_nfa(random: &mut Random, states: usize, labels: &str) -> Self {
        let labels: Vec<_> = labels.chars().map(|label| Some(label).filter(|&label| label != '_')).collect();
        // The first edges make every state reachable, and the rest fall anywhere.
        let mut edges: Vec<_> = (1..states).map(|to| (random.below(to), random.pick(&labels), to)).collect();
        edges.extend((0..states).map(|_| (random.below(states), random.pick(&labels), random.below(states))));
        let accepting = (0..states).filter(|&state| state + 1 == states || random.one_in(5)).collect();
        Self { start: 0, accepting, edges }.shuffled(random)
    }

    /// The same automaton under other numbers, so that nothing can be assumed of them.
    pub(crate) fn shuffled(&self, random: &mut Random) -> Self {
        let new = random.permutation(self.state_count());
        let mut accepting: Vec<_> = self.accepting.iter().map(|&state| new[state]).collect();
        let mut edges: Vec<_> =
            self.edges.iter().map(|&(from, label, to)| (new[from], label, new[to])).collect();
        accepting.sort_unstable();
        edges.sort_unstable();
        edges.dedup();
        Self { start: new[self.start], accepting, edges }
    }

    pub(crate) fn edge_lines(&self) -> String {
        let label = |label: Option<char>| label.map_or("eps".to_owned(), String::from);
        self.edges.iter().map(|&(from, on, to)| format!("{from} {} {to}\n", label(on))).collect()
    }
}

impl fmt::Display for Graph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let accept = format!("accept: {}", spaced(&self.accepting));
        write!(f, "start: {}\n{}\n{}", self.start, accept.trim_end(), self.edge_lines())
    }
}
