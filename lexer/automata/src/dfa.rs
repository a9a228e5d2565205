//! Deterministic finite automata.

use crate::{Alphabet, Nfa, RuleId, StateId, Symbol, SymbolSet};

/// A deterministic finite automaton. A move that is missing leads to the dead state, which is not stored.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    alphabet: Alphabet,
    pub(crate) starts: Vec<StateId>,
    /// A row for each state, and a column for each class.
    next: Vec<Option<u32>>,
    rules: Vec<Vec<RuleId>>,
}

/// A DFA, with what each of its states was made from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Construction {
    /// The automaton.
    pub dfa: Dfa,
    /// For each state, in ascending order: the NFA states, positions or merged DFA states that it stands for.
    pub members: Vec<Vec<StateId>>,
}

/// The textbook's name for a DFA state: A to Z, then AA, AB and so on.
pub fn state_name(state: StateId) -> String {
    let letter = char::from(b'A' + (state % 26) as u8);
    if state < 26 { letter.to_string() } else { format!("{}{letter}", state_name(state / 26 - 1)) }
}

impl Dfa {
    pub(crate) fn new(alphabet: Alphabet) -> Self {
        Self { alphabet, starts: Vec::new(), next: Vec::new(), rules: Vec::new() }
    }

    pub(crate) fn add_state(&mut self, rules: Vec<RuleId>) -> StateId {
        self.next.resize(self.next.len() + self.alphabet.len(), None);
        self.rules.push(rules);
        self.rules.len() - 1
    }

    pub(crate) fn set_next(&mut self, state: StateId, class: usize, to: Option<StateId>) {
        self.next[state * self.alphabet.len() + class] = to.map(|to| to as u32);
    }

    /// The number of states, without the dead one.
    pub fn state_count(&self) -> usize {
        self.rules.len()
    }

    /// The start states, one for each of the NFA's. Two may be the same state.
    pub fn starts(&self) -> &[StateId] {
        &self.starts
    }

    /// The classes of symbols, which are the columns of the transition table.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The state after `state` on the symbols of `class`.
    pub fn next(&self, state: StateId, class: usize) -> Option<StateId> {
        self.next[state * self.alphabet.len() + class].map(|to| to as StateId)
    }

    /// The state after `state` on `symbol`.
    pub fn step(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        self.next(state, self.alphabet.class_of(symbol)?)
    }

    /// The moves out of `state`, as (class, next state).
    pub fn moves(&self, state: StateId) -> impl Iterator<Item = (usize, StateId)> + '_ {
        (0..self.alphabet.len()).filter_map(move |class| Some((class, self.next(state, class)?)))
    }

    /// Every rule that `state` accepts, earliest first.
    pub fn rules(&self, state: StateId) -> &[RuleId] {
        &self.rules[state]
    }

    /// The rule that wins in `state`, if it accepts.
    pub fn rule(&self, state: StateId) -> Option<RuleId> {
        self.rules[state].first().copied()
    }

    /// The states passed on `text` from the first start state, that one included. It ends early at the dead state.
    pub fn path<'a>(&'a self, text: &'a str) -> impl Iterator<Item = StateId> + 'a {
        let mut symbols = text.chars();
        std::iter::successors(self.starts.first().copied(), move |&state| {
            self.step(state, symbols.next()?.into())
        })
    }

    /// Whether the automaton accepts all of `text`, from its first start state.
    pub fn accepts(&self, text: &str) -> bool {
        self.path(text).nth(text.chars().count()).is_some_and(|state| self.rule(state).is_some())
    }

    /// The same automaton, with each state accepting only the rule that wins there.
    pub fn winners_only(&self) -> Dfa {
        let mut dfa = self.clone();
        dfa.rules.iter_mut().for_each(|rules| rules.truncate(1));
        dfa
    }

    /// The same automaton with every missing move led to a dead state, or `None` if no move is missing.
    ///
    /// The dead state is added as the last, unless the automaton has one already.
    pub fn completed(&self) -> Option<Dfa> {
        self.next.contains(&None).then(|| {
            let mut dfa = self.clone();
            let dead = self.dead_state().unwrap_or_else(|| dfa.add_state(Vec::new())) as u32;
            dfa.next.iter_mut().for_each(|to| *to = to.or(Some(dead)));
            dfa
        })
    }

    /// A state that does not accept and is never left, such as the only one in the DFA for ∅.
    fn dead_state(&self) -> Option<StateId> {
        let loops = |state| (0..self.alphabet.len()).all(|class| self.next(state, class) == Some(state));
        (0..self.state_count())
            .find(|&state| self.rule(state).is_none() && (self.state_count() == 1 || loops(state)))
    }

    /// The same states and winning rules, with one edge from each state to each of its targets.
    pub(crate) fn to_nfa(&self) -> Nfa {
        let mut nfa = Nfa::new();
        self.starts.iter().for_each(|&start| nfa.add_start(start));
        for state in 0..self.state_count() {
            nfa.add_state();
            if let Some(rule) = self.rule(state) {
                nfa.set_rule(state, rule);
            }
            let mut moves: Vec<_> = self.moves(state).collect();
            moves.sort_by_key(|&(_, to)| to);
            for moves in moves.chunk_by(|a, b| a.1 == b.1) {
                let ranges = moves.iter().flat_map(|&(class, _)| self.alphabet.classes()[class].ranges());
                nfa.add_edge(state, Some(SymbolSet::from_ranges(ranges.copied())), moves[0].1);
            }
        }
        nfa
    }

    /// A shortest string that leads to each state, from entry `start` of [`Dfa::starts`].
    pub fn shortest_strings(&self, start: usize) -> ShortestStrings {
        let start = self.starts[start];
        let examples: Vec<_> = self.alphabet.classes().iter().map(|class| class.example()).collect();
        let mut found = ShortestStrings { order: vec![start], last_move: vec![None; self.state_count()] };
        let mut explored = 0;
        while let Some(&state) = found.order.get(explored) {
            explored += 1;
            for (class, to) in self.moves(state) {
                if let Some(symbol) = examples[class].filter(|_| to != start && found.last_move[to].is_none())
                {
                    found.last_move[to] = Some((state, symbol));
                    found.order.push(to);
                }
            }
        }
        found
    }
}

/// The result of a breadth-first search of a DFA.
#[derive(Clone, Debug)]
pub struct ShortestStrings {
    order: Vec<StateId>,
    last_move: Vec<Option<(StateId, Symbol)>>,
}

impl ShortestStrings {
    /// The states that can be reached, nearest first.
    pub fn order(&self) -> &[StateId] {
        &self.order
    }

    /// A shortest string that leads to `state`, if any does.
    pub fn to(&self, mut state: StateId) -> Option<Vec<Symbol>> {
        let mut symbols = Vec::new();
        while let Some((from, symbol)) = self.last_move[state] {
            symbols.push(symbol);
            state = from;
        }
        symbols.reverse();
        (state == self.order[0]).then_some(symbols)
    }
}
