//! Nondeterministic finite automata, and running them.

use std::ops::RangeInclusive;

use crate::{Operator, RuleId, StateId, Symbol, SymbolSet};

/// An edge out of an NFA state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    /// The symbols that it reads, or `None` for ε.
    pub on: Option<SymbolSet>,
    /// Where it leads.
    pub to: StateId,
}

/// A nondeterministic finite automaton.
///
/// A Lex spec has one start state for each start condition; everything else has just one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Nfa {
    pub(crate) starts: Vec<StateId>,
    edges: Vec<Vec<Edge>>,
    rules: Vec<Option<RuleId>>,
    /// The pieces of Thompson's construction in postfix order, if it was built by that.
    pub(crate) pieces: Vec<(Operator, RangeInclusive<StateId>)>,
}

impl Nfa {
    /// An automaton with no states yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a state with no edges, which does not accept.
    pub fn add_state(&mut self) -> StateId {
        self.edges.push(Vec::new());
        self.rules.push(None);
        self.edges.len() - 1
    }

    /// Adds an edge on a set of symbols, or on ε if `on` is `None`.
    pub fn add_edge(&mut self, from: StateId, on: Option<SymbolSet>, to: StateId) {
        let edges = &mut self.edges[from];
        // Most states have one edge, and a vector would make room for four.
        edges.reserve_exact(usize::from(edges.is_empty()));
        edges.push(Edge { on, to });
    }

    /// Makes `state` the next start state.
    pub fn add_start(&mut self, state: StateId) {
        self.starts.push(state);
    }

    /// Makes `state` accept `rule`.
    pub fn set_rule(&mut self, state: StateId, rule: RuleId) {
        self.rules[state] = Some(rule);
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.edges.len()
    }

    /// The start states.
    pub fn starts(&self) -> &[StateId] {
        &self.starts
    }

    /// The edges out of `state`.
    pub fn edges(&self, state: StateId) -> &[Edge] {
        &self.edges[state]
    }

    /// The rule that `state` accepts, if it accepts.
    pub fn rule(&self, state: StateId) -> Option<RuleId> {
        self.rules[state]
    }

    /// The rules that any of `states` accepts, earliest first.
    pub(crate) fn rules_of(&self, states: &[StateId]) -> Vec<RuleId> {
        sorted(states.iter().filter_map(|&state| self.rule(state)).collect())
    }

    /// ε-closure(T): the states that `states` reach on ε edges alone, in ascending order.
    pub fn closure(&self, states: &[StateId]) -> Vec<StateId> {
        sorted(Closure::new(self).of(states).to_vec())
    }

    /// move(T, a): the states that `states` reach on one edge that reads `symbol`, in ascending order.
    pub fn moves(&self, states: &[StateId], symbol: Symbol) -> Vec<StateId> {
        sorted(self.targets(states, symbol).collect())
    }

    fn targets(&self, states: &[StateId], symbol: Symbol) -> impl Iterator<Item = StateId> {
        let edges = states.iter().flat_map(|&state| self.edges(state));
        edges.filter(move |edge| edge.on.as_ref().is_some_and(|on| on.contains(symbol))).map(|edge| edge.to)
    }

    /// Whether the automaton accepts all of `text`, from its first start state.
    pub fn accepts(&self, text: &str) -> bool {
        let mut simulation = Simulation::new(self);
        text.chars().for_each(|c| simulation.step(c.into()));
        simulation.rule().is_some()
    }
}

/// The numbers in ascending order, each once.
pub(crate) fn sorted(mut numbers: Vec<usize>) -> Vec<usize> {
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}

/// Computes ε-closures, each in time proportional to its own size rather than to the NFA's.
#[derive(Clone, Debug)]
pub(crate) struct Closure<'a> {
    nfa: &'a Nfa,
    states: Vec<StateId>,
    already_on: Vec<bool>,
}

impl<'a> Closure<'a> {
    pub(crate) fn new(nfa: &'a Nfa) -> Self {
        Self { nfa, states: Vec::new(), already_on: vec![false; nfa.state_count()] }
    }

    /// The ε-closure of `seeds`, in the order found.
    pub(crate) fn of(&mut self, seeds: &[StateId]) -> &[StateId] {
        self.states.drain(..).for_each(|state| self.already_on[state] = false);
        seeds.iter().for_each(|&state| self.add(state));
        let mut explored = 0;
        while let Some(&state) = self.states.get(explored) {
            explored += 1;
            for edge in self.nfa.edges(state) {
                if edge.on.is_none() {
                    self.add(edge.to);
                }
            }
        }
        &self.states
    }

    fn add(&mut self, state: StateId) {
        if !self.already_on[state] {
            self.already_on[state] = true;
            self.states.push(state);
        }
    }
}

/// An NFA running on its input: the textbook's two stacks and `alreadyOn` array, in time |r|·|x|.
#[derive(Clone, Debug)]
pub struct Simulation<'a> {
    current: Closure<'a>,
    moved: Vec<StateId>,
}

impl<'a> Simulation<'a> {
    /// Starts in the ε-closure of the first start state.
    pub fn new(nfa: &'a Nfa) -> Self {
        let mut simulation = Self { current: Closure::new(nfa), moved: Vec::new() };
        simulation.restart(0);
        simulation
    }

    /// Starts again, from entry `start` of [`Nfa::starts`].
    pub fn restart(&mut self, start: usize) {
        self.moved.clear();
        self.moved.extend(self.current.nfa.starts.get(start));
        self.current.of(&self.moved);
    }

    /// Reads one symbol: S := ε-closure(move(S, symbol)).
    pub fn step(&mut self, symbol: Symbol) {
        self.moved.clear();
        self.moved.extend(self.current.nfa.targets(&self.current.states, symbol));
        self.current.of(&self.moved);
    }

    /// The states that the NFA is in, in no particular order.
    pub fn states(&self) -> &[StateId] {
        &self.current.states
    }

    /// The states that the last symbol led to, before their ε-closure was taken.
    pub fn moved(&self) -> &[StateId] {
        &self.moved
    }

    /// Whether no state is left, so that nothing more can match.
    pub fn is_stuck(&self) -> bool {
        self.states().is_empty()
    }

    /// The earliest rule that matches what has been read.
    pub fn rule(&self) -> Option<RuleId> {
        self.states().iter().filter_map(|&state| self.current.nfa.rule(state)).min()
    }

    /// Every rule that matches what has been read, earliest first.
    pub fn rules(&self) -> Vec<RuleId> {
        self.current.nfa.rules_of(self.states())
    }
}
