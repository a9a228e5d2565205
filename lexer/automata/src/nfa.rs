//! Nondeterministic finite automata, and running them.

use std::ops::RangeInclusive;
use std::sync::OnceLock;

use crate::states::sorted;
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
#[derive(Clone, Debug, Default)]
pub struct Nfa {
    pub(crate) starts: Vec<StateId>,
    edges: Vec<Vec<Edge>>,
    rules: Vec<Option<RuleId>>,
    /// The pieces of Thompson's construction in postfix order, if it was built by that.
    pub(crate) pieces: Vec<(Operator, RangeInclusive<StateId>)>,
    /// Made for the first ε-closure, and dropped by any change.
    epsilon: OnceLock<EpsilonEdges>,
}

impl PartialEq for Nfa {
    fn eq(&self, other: &Self) -> bool {
        self.starts == other.starts && self.edges == other.edges && self.rules == other.rules
    }
}

impl Eq for Nfa {}

impl Nfa {
    /// An automaton with no states yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a state with no edges, which does not accept.
    pub fn add_state(&mut self) -> StateId {
        self.epsilon.take();
        self.edges.push(Vec::new());
        self.rules.push(None);
        self.edges.len() - 1
    }

    /// Adds an edge on a set of symbols, or on ε if `on` is `None`.
    pub fn add_edge(&mut self, from: StateId, on: Option<SymbolSet>, to: StateId) {
        self.epsilon.take();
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
        Closure::new(self).ascending(states)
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

/// A copy of an NFA's ε edges, side by side, so that a long chain of them stays in the processor's cache.
#[derive(Clone, Debug)]
struct EpsilonEdges {
    targets: Vec<u32>,
    /// Where each state's targets begin, and then where the last state's end.
    bounds: Vec<u32>,
}

impl EpsilonEdges {
    fn of(nfa: &Nfa) -> Self {
        let (mut targets, mut bounds) = (Vec::new(), vec![0]);
        for edges in &nfa.edges {
            targets.extend(edges.iter().filter(|edge| edge.on.is_none()).map(|edge| edge.to as u32));
            bounds.push(targets.len() as u32);
        }
        Self { targets, bounds }
    }

    fn targets_of(&self, state: StateId) -> &[u32] {
        &self.targets[self.bounds[state] as usize..self.bounds[state + 1] as usize]
    }
}

/// Computes ε-closures, each in time proportional to its own size rather than to the NFA's.
#[derive(Clone, Debug)]
pub(crate) struct Closure<'a> {
    nfa: &'a Nfa,
    states: Vec<StateId>,
    already_on: Vec<bool>,
    epsilon: &'a EpsilonEdges,
}

impl<'a> Closure<'a> {
    pub(crate) fn new(nfa: &'a Nfa) -> Self {
        let epsilon = nfa.epsilon.get_or_init(|| EpsilonEdges::of(nfa));
        Self { nfa, states: Vec::new(), already_on: vec![false; nfa.state_count()], epsilon }
    }

    /// The ε-closure of `seeds`, in ascending order.
    pub(crate) fn ascending(&mut self, seeds: &[StateId]) -> Vec<StateId> {
        self.find(seeds);
        // Reading off the array is quicker than sorting a large share of the states.
        if self.states.len() < self.already_on.len() / 8 {
            return sorted(self.states.clone());
        }
        let mut states = Vec::with_capacity(self.states.len());
        states.extend((0..self.already_on.len()).filter(|&state| self.already_on[state]));
        states
    }

    /// Makes `states` the ε-closure of `seeds`, in the order found.
    fn find(&mut self, seeds: &[StateId]) {
        for state in self.states.drain(..) {
            self.already_on[state] = false;
        }
        seeds.iter().for_each(|&state| self.add(state));
        let mut explored = 0;
        while let Some(&state) = self.states.get(explored) {
            explored += 1;
            for &target in self.epsilon.targets_of(state) {
                self.add(target as StateId);
            }
        }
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
        self.current.find(&self.moved);
    }

    /// Reads one symbol: S := ε-closure(move(S, symbol)).
    pub fn step(&mut self, symbol: Symbol) {
        self.moved.clear();
        self.moved.extend(self.current.nfa.targets(&self.current.states, symbol));
        self.current.find(&self.moved);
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
