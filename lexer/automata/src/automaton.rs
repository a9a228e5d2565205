//! An automaton as people see it, with names for its states and rules.

use std::collections::BTreeMap;

use crate::limit::Budget;
use crate::states::{reachable, sorted};
use crate::subset::{ClassMoves, subset_construction_observed};
use crate::{
    Construction, Dfa, Nfa, Round, RuleId, StateId, SubsetStep, SymbolSet, TooLarge, minimize,
    minimize_in_rounds, state_name,
};

/// An NFA or a DFA with one start state. This is what is read from files, written and drawn.
///
/// A state keeps its name through every construction, so that all the views of it agree.
#[derive(Clone, Debug)]
pub struct Automaton {
    nfa: Nfa,
    /// The same automaton as a table, if it was made as one.
    dfa: Option<Dfa>,
    names: Vec<String>,
    /// Empty unless this is a scanner's automaton.
    rule_names: Vec<String>,
    origins: Origins,
}

/// What the states of a constructed DFA stand for. Each list is empty where it does not apply.
#[derive(Clone, Debug, Default)]
struct Origins {
    members: Vec<Vec<usize>>,
    member_names: Vec<String>,
    merged: Vec<Vec<String>>,
}

/// All the edges from one state to another, as a picture shows them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arrow {
    /// Where they start.
    pub from: StateId,
    /// Where they lead.
    pub to: StateId,
    /// Whether one of them is an ε edge.
    pub epsilon: bool,
    /// What the others read.
    pub symbols: SymbolSet,
    /// What a picture shows in place of its symbols.
    pub(crate) wording: Option<String>,
}

impl Arrow {
    /// Its label: `a`, `a,b`, `[0-9]` or `ε,a`.
    pub fn label(&self) -> String {
        if let Some(wording) = &self.wording {
            return wording.clone();
        }
        let symbols = match self.symbols.two_letters() {
            Some(pair) => pair.map(|it| it.label()).join(","),
            None => self.symbols.label(),
        };
        match self.epsilon {
            true if self.symbols.is_empty() => "ε".to_owned(),
            true => format!("ε,{symbols}"),
            false => symbols,
        }
    }
}

/// A state that makes an automaton nondeterministic.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Nondeterminism {
    /// The state.
    pub state: StateId,
    /// Symbols on which it can go to two states, or `None` if it has an ε edge.
    pub on: Option<SymbolSet>,
}

impl Automaton {
    /// Names the states of `nfa` by their numbers. Only its first start state is kept; with none, it is given one.
    pub fn from_nfa(mut nfa: Nfa) -> Self {
        if nfa.starts().is_empty() {
            let start = nfa.add_state();
            nfa.add_start(start);
        }
        nfa.starts.truncate(1);
        let names = (0..nfa.state_count()).map(|state| state.to_string()).collect();
        Self::named(nfa, names)
    }

    pub(crate) fn named(nfa: Nfa, names: Vec<String>) -> Self {
        Self { nfa, dfa: None, names, rule_names: Vec::new(), origins: Origins::default() }
    }

    /// Names the rules, so that each accepting state shows which it accepts.
    pub fn with_rule_names(self, rule_names: Vec<String>) -> Self {
        Self { rule_names, ..self }
    }

    /// Names the states A, B, C and so on. `member_names` are those of the NFA states or positions.
    pub(crate) fn from_construction(built: Construction, member_names: Vec<String>) -> Self {
        let names = (0..built.dfa.state_count()).map(state_name).collect();
        let origins = Origins { members: built.members, member_names, merged: Vec::new() };
        Self { origins, ..Self::from_dfa(built.dfa.winners_only(), names) }
    }

    fn from_dfa(dfa: Dfa, names: Vec<String>) -> Self {
        let nfa = dfa.to_nfa();
        Self { dfa: Some(dfa), ..Self::named(nfa, names) }
    }

    /// Its states and edges.
    pub fn nfa(&self) -> &Nfa {
        &self.nfa
    }

    /// Its table, if it came from [`Automaton::determinized`] or from the direct method.
    pub fn dfa(&self) -> Option<&Dfa> {
        self.dfa.as_ref()
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.names.len()
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        self.nfa.starts()[0]
    }

    /// The name of `state`. No two states have the same.
    pub fn name(&self, state: StateId) -> &str {
        &self.names[state]
    }

    /// The state called `name`.
    pub fn state_named(&self, name: &str) -> Option<StateId> {
        self.names.iter().position(|it| it == name)
    }

    /// Whether `state` accepts.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.nfa.rule(state).is_some()
    }

    /// The name of the rule that `state` accepts, if the rules have names.
    pub fn rule_name(&self, state: StateId) -> Option<&str> {
        self.rule_names.get(self.nfa.rule(state)?).map(String::as_str)
    }

    /// The accepting states of each rule that has any, earliest rule first.
    pub(crate) fn accepting_by_rule(&self) -> BTreeMap<RuleId, Vec<StateId>> {
        let mut by_rule: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (state, rule) in (0..self.state_count()).filter_map(|it| Some((it, self.nfa.rule(it)?))) {
            by_rule.entry(rule).or_default().push(state);
        }
        by_rule
    }

    /// The NFA states or positions that `state` stands for, if it was constructed from any.
    pub fn members(&self, state: StateId) -> Option<&[usize]> {
        self.origins.members.get(state).map(Vec::as_slice)
    }

    /// The name of one of those.
    pub fn member_name(&self, member: usize) -> &str {
        &self.origins.member_names[member]
    }

    /// The names of the states that minimisation made into `state`.
    pub fn merged(&self, state: StateId) -> &[String] {
        self.origins.merged.get(state).map_or(&[], Vec::as_slice)
    }

    /// The edges, merged so that one arrow at most leads from any state to another.
    pub fn arrows(&self) -> Vec<Arrow> {
        (0..self.state_count()).flat_map(|state| self.arrows_from(state)).collect()
    }

    /// The arrows of a picture. A scanner reads bytes, so there `[^\n]` can stand for the other 255.
    pub(crate) fn drawn_arrows(&self) -> Vec<Arrow> {
        let mut arrows = self.arrows();
        if !self.rule_names.is_empty() {
            for arrow in arrows.iter_mut().filter(|arrow| !arrow.epsilon) {
                arrow.wording = arrow.symbols.negated_among_bytes();
            }
        }
        arrows
    }

    pub(crate) fn arrows_from(&self, from: StateId) -> Vec<Arrow> {
        let mut edges: Vec<_> = self.nfa.edges(from).iter().collect();
        edges.sort_by_key(|edge| edge.to);
        let arrows = edges.chunk_by(|a, b| a.to == b.to).map(|edges| {
            let ranges = edges.iter().flat_map(|edge| &edge.on).flat_map(SymbolSet::ranges).copied();
            let epsilon = edges.iter().any(|edge| edge.on.is_none());
            Arrow { from, to: edges[0].to, epsilon, symbols: SymbolSet::from_ranges(ranges), wording: None }
        });
        arrows.filter(|arrow| arrow.epsilon || !arrow.symbols.is_empty()).collect()
    }

    /// The first state that has a choice of moves, or `None` if this is a DFA. A missing move is allowed.
    pub fn nondeterminism(&self) -> Option<Nondeterminism> {
        (0..self.state_count()).find_map(|state| {
            let arrows = self.arrows_from(state);
            if arrows.iter().any(|arrow| arrow.epsilon) {
                return Some(Nondeterminism { state, on: None });
            }
            let mut ranges: Vec<_> = arrows.iter().flat_map(|arrow| arrow.symbols.ranges()).collect();
            ranges.sort_unstable();
            let clash = ranges.windows(2).find(|pair| pair[1].0 <= pair[0].1)?;
            Some(Nondeterminism { state, on: Some(SymbolSet::range(clash[1].0, clash[0].1.min(clash[1].1))) })
        })
    }

    /// The DFA that the subset construction gives, with states A, B, C and so on.
    pub fn subsets(&self, max_states: usize, observer: impl FnMut(SubsetStep)) -> Result<Self, TooLarge> {
        let built = subset_construction_observed(&self.nfa, max_states, observer)?;
        Ok(Self::from_construction(built, self.names.clone()).with_rule_names(self.rule_names.clone()))
    }

    /// The same, but a DFA keeps its names and their order, and loses only the states that cannot be reached.
    pub fn determinized(&self, max_states: usize) -> Result<Self, TooLarge> {
        if self.nondeterminism().is_some() {
            return self.subsets(max_states, |_| {});
        }
        let reached = reachable(self.state_count(), vec![self.start()], |state, to_visit| {
            to_visit.extend(self.nfa.edges(state).iter().map(|edge| edge.to));
        });
        let kept: Vec<StateId> = (0..self.state_count()).filter(|&state| reached[state]).collect();
        if kept.len() > max_states {
            return Err(TooLarge::Dfa(max_states));
        }
        let ClassMoves { alphabet, moves } = ClassMoves::of(&self.nfa, max_states)?;
        Budget::new(max_states).spend(kept.len().saturating_mul(alphabet.len()))?;
        let renumbered = |state| kept.binary_search(&state).ok();
        let mut dfa = Dfa::new(alphabet);
        dfa.starts.extend(renumbered(self.start()));
        for &state in &kept {
            let row = dfa.add_state(self.nfa.rule(state).into_iter().collect());
            moves[state].iter().for_each(|&(class, to)| dfa.set_next(row, class, renumbered(to)));
        }
        let names = kept.iter().map(|&state| self.names[state].clone()).collect();
        Ok(Self::from_dfa(dfa, names).with_rule_names(self.rule_names.clone()))
    }

    /// The minimal DFA, where a merged state has the name of its first member. `None` if [`Automaton::dfa`] is.
    pub fn minimized(&self) -> Option<Self> {
        Some(self.after_merging(minimize(self.dfa()?)))
    }

    /// The same by the lectures' method, telling `observer` of each round.
    pub fn minimized_in_rounds(&self, observer: impl FnMut(&Round)) -> Option<Self> {
        Some(self.after_merging(minimize_in_rounds(self.dfa()?, observer)))
    }

    fn after_merging(&self, Construction { dfa, members: groups }: Construction) -> Self {
        let names_of = |group: &Vec<StateId>| group.iter().map(|&state| self.names[state].clone()).collect();
        let members_of = |group: &Vec<StateId>| {
            let sets: Option<Vec<_>> = group.iter().map(|&state| self.members(state)).collect();
            Some(sorted(sets?.concat()))
        };
        let origins = Origins {
            members: groups.iter().map_while(members_of).collect(),
            member_names: self.origins.member_names.clone(),
            merged: groups.iter().map(names_of).collect(),
        };
        let names = groups.iter().map(|group| self.names[group[0]].clone()).collect();
        Self { origins, ..Self::from_dfa(dfa, names).with_rule_names(self.rule_names.clone()) }
    }

    /// The DFA with every missing move led to a dead state, `∅`. An NFA is left as it is.
    pub fn completed(mut self) -> Self {
        let Some(dfa) = self.dfa().and_then(Dfa::completed) else { return self };
        if dfa.state_count() > self.state_count() {
            let mut name = "∅".to_owned();
            while self.names.contains(&name) {
                name.push('\'');
            }
            self.names.push(name);
            if !self.origins.members.is_empty() {
                self.origins.members.push(Vec::new());
            }
        }
        Self { nfa: dfa.to_nfa(), dfa: Some(dfa), ..self }
    }
}
