//! From an automaton to an expression, by state elimination or by equations and Arden's rule.
//!
//! The two are one algorithm in two notations. The edges out of a state are the terms of its equation; taking the
//! star of its loop is Arden's rule; and leading each edge around it is substituting it into the other equations.

mod laws;

use std::collections::{BTreeMap, BTreeSet};

use crate::limit::Budget;
use crate::states::reachable;
use crate::{Arrow, Automaton, MAX_NESTING, Regex, StateId, TooLarge};

/// The most symbols in an expression that is written. A longer one would not fit on a command line.
const MAX_SYMBOLS: usize = 30_000;

/// With more states than this, a poor order makes the expression far too long.
const MOST_IN_LISTED_ORDER: usize = 5;

/// How to find an expression for an automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Add a new start state and a new accepting state, then remove the others one at a time.
    #[default]
    Eliminate,
    /// Write an equation for each state, and solve for the start state.
    Arden,
}

/// An edge labelled with an expression, which is also a term of an equation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// The label, or coefficient.
    pub label: Regex,
    /// Where it leads, or the unknown. `None` is the new accepting state, or marks the constant term.
    pub to: Option<StateId>,
}

/// The edges out of a state, which are also its equation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Equation {
    /// The state. `None` is the new start state.
    pub state: Option<StateId>,
    /// The terms, with the constant one last.
    pub terms: Vec<Term>,
}

/// A step towards an expression, as reported to an observer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum ToRegexStep {
    /// The equations at the outset, without the states that are on no path to acceptance.
    Begin(Vec<Equation>),
    /// A state has been removed.
    Remove {
        /// Its loop, if it had one.
        looped: Option<Regex>,
        /// Its equation after Arden's rule.
        solved: Equation,
        /// The equations that it was put into, as they are now.
        changed: Vec<Equation>,
    },
}

impl Automaton {
    /// An expression for the same language, in which the only operators are union, concatenation and star.
    pub fn to_regex(&self, method: Method, max_states: usize) -> Result<Regex, TooLarge> {
        System::new(self, method, max_states).solve(self.default_order(), None)
    }

    /// The same, removing the states of `first` before the others, and telling `observer` of each step.
    pub fn to_regex_observed(
        &self,
        method: Method,
        first: &[StateId],
        max_states: usize,
        mut observer: impl FnMut(ToRegexStep),
    ) -> Result<Regex, TooLarge> {
        let order = if first.is_empty() { self.default_order() } else { Order::Listed(first) };
        System::new(self, method, max_states).solve(order, Some(&mut observer))
    }

    /// A few states that someone wrote down go in their own order, as in an exercise.
    fn default_order(&self) -> Order<'static> {
        let is_exercise = self.dfa().is_none() && self.state_count() <= MOST_IN_LISTED_ORDER;
        if is_exercise { Order::Listed(&[]) } else { Order::Cheapest }
    }
}

/// Which state to remove next.
#[derive(Clone, Copy)]
enum Order<'a> {
    /// These, and then the others by their numbers.
    Listed(&'a [StateId]),
    /// The one that adds fewest symbols.
    Cheapest,
}

/// An automaton whose edges are labelled with expressions. Its last state stands for both new ones: the edges out of
/// it are the new start state's, and those into it the new accepting state's.
struct System {
    method: Method,
    start: StateId,
    new: StateId,
    /// For each state, the label of its edge to each other, with the label's size.
    out: Vec<BTreeMap<StateId, (Regex, usize)>>,
    sources: Vec<BTreeSet<StateId>>,
    budget: Budget,
}

impl System {
    fn new(automaton: &Automaton, method: Method, max_states: usize) -> Self {
        let (start, new) = (automaton.start(), automaton.state_count());
        let mut edges: Vec<_> = automaton.arrows().iter().map(|it| (it.from, label_of(it), it.to)).collect();
        edges.push((new, Regex::Epsilon, start));
        edges.extend((0..new).filter(|&it| automaton.is_accepting(it)).map(|it| (it, Regex::Epsilon, new)));
        let forwards = reached(new, edges.iter().map(|&(from, _, to)| (from, to)));
        let backwards = reached(new, edges.iter().map(|&(from, _, to)| (to, from)));
        let (out, sources) = (vec![BTreeMap::new(); new + 1], vec![BTreeSet::new(); new + 1]);
        let mut system = Self { method, start, new, out, sources, budget: Budget::new(max_states) };
        for (from, label, to) in edges.into_iter().filter(|&(from, _, to)| forwards[from] && backwards[to]) {
            system.set_edge(from, label, to);
        }
        system
    }

    fn solve(
        mut self,
        order: Order,
        mut observer: Option<&mut dyn FnMut(ToRegexStep)>,
    ) -> Result<Regex, TooLarge> {
        let states: Vec<StateId> = (0..self.new).filter(|&state| !self.out[state].is_empty()).collect();
        if let Some(observer) = &mut observer {
            observer(ToRegexStep::Begin(
                [self.new].iter().chain(&states).map(|&it| self.equation(it)).collect(),
            ));
        }
        // Equations are solved for the start state, so it goes last.
        let last = Some(self.start).filter(|_| self.method == Method::Arden);
        let mut asked = vec![usize::MAX; self.new];
        if let Order::Listed(first) = order {
            first.iter().enumerate().rev().for_each(|(turn, &state)| asked[state] = turn);
        }
        let turn = |system: &Self, state: StateId| {
            let cost = if let Order::Cheapest = order { system.cost(state) } else { (0, 0) };
            (Some(state) == last, asked[state], cost, state)
        };
        let mut queue: BTreeSet<_> = states.iter().map(|&state| turn(&self, state)).collect();
        while let Some((.., state)) = queue.pop_first() {
            let mut neighbours: BTreeSet<StateId> =
                self.out[state].keys().chain(&self.sources[state]).copied().collect();
            neighbours.retain(|&it| it != self.new && queue.remove(&turn(&self, it)));
            self.spend(neighbours.iter().map(|&it| self.out[it].len() + self.sources[it].len()).sum())?;
            self.remove(state, &mut observer)?;
            queue.extend(neighbours.into_iter().map(|it| turn(&self, it)));
        }
        Ok(self.out[self.new].remove(&self.new).map_or(Regex::Nothing, |(label, _)| label))
    }

    /// Leads every path `from → state → to` around `state`, on the label `into loop* onwards`.
    fn remove(
        &mut self,
        state: StateId,
        observer: &mut Option<&mut dyn FnMut(ToRegexStep)>,
    ) -> Result<(), TooLarge> {
        let looped = self.take_edge(state, state);
        let any_loops = laws::star(looped.clone());
        for to in self.out[state].keys().copied().collect::<Vec<_>>() {
            let onwards = laws::concat([any_loops.clone(), self.take_edge(state, to)]);
            self.spend(onwards.leaf_count())?;
            self.set_edge(state, onwards, to);
        }
        let sources = self.sources[state].clone();
        for &from in &sources {
            let into = self.take_edge(from, state);
            for (to, (onwards, _)) in self.out[state].clone() {
                let (around, direct) = (laws::concat([into.clone(), onwards]), self.take_edge(from, to));
                // Each method keeps the order in which the lectures write it.
                let label = match self.method {
                    Method::Eliminate => laws::union(around, direct),
                    Method::Arden => laws::union(direct, around),
                };
                if label.leaf_count() > MAX_SYMBOLS || label.height() > MAX_NESTING {
                    return Err(TooLarge::Expression);
                }
                self.spend(label.leaf_count())?;
                self.set_edge(from, label, to);
            }
        }
        if let Some(observer) = observer {
            let looped = Some(looped).filter(|it| *it != Regex::Nothing);
            let mut changed: Vec<Equation> = sources.iter().map(|&it| self.equation(it)).collect();
            changed.sort_by_key(|equation| equation.state);
            observer(ToRegexStep::Remove { looped, solved: self.equation(state), changed });
        }
        std::mem::take(&mut self.out[state]).keys().for_each(|&to| _ = self.sources[to].remove(&state));
        Ok(())
    }

    /// How many symbols removing `state` adds by copying, then how many are on its edges.
    fn cost(&self, state: StateId) -> (usize, usize) {
        let tally = |(edges, symbols), size: usize| (edges + 1, symbols + size);
        let sizes_in =
            self.sources[state].iter().filter(|&&it| it != state).map(|&it| self.out[it][&state].1);
        let sizes_out = self.out[state].iter().filter(|&(&to, _)| to != state).map(|(_, edge)| edge.1);
        let ((ins, size_in), (outs, size_out)) =
            (sizes_in.fold((0, 0), tally), sizes_out.fold((0, 0), tally));
        let size_of_loop = self.out[state].get(&state).map_or(0, |edge| edge.1);
        let before = size_in + size_of_loop + size_out;
        let after = size_in * outs + size_out * ins + size_of_loop * ins * outs;
        (after.saturating_sub(before), before)
    }

    fn equation(&self, state: StateId) -> Equation {
        let old = |state| Some(state).filter(|&it| it != self.new);
        let terms =
            self.out[state].iter().map(|(&to, (label, _))| Term { label: label.clone(), to: old(to) });
        Equation { state: old(state), terms: terms.collect() }
    }

    fn set_edge(&mut self, from: StateId, label: Regex, to: StateId) {
        let size = label.leaf_count();
        self.out[from].insert(to, (label, size));
        self.sources[to].insert(from);
    }

    /// Removes an edge and returns its label, which is ∅ if there was none.
    fn take_edge(&mut self, from: StateId, to: StateId) -> Regex {
        self.sources[to].remove(&from);
        self.out[from].remove(&to).map_or(Regex::Nothing, |(label, _)| label)
    }

    fn spend(&mut self, nodes: usize) -> Result<(), TooLarge> {
        self.budget.spend(nodes * Budget::ENTRIES_PER_NODE).map_err(|_| TooLarge::Expression)
    }
}

fn label_of(arrow: &Arrow) -> Regex {
    let sets = arrow.symbols.two_letters().map_or_else(|| vec![arrow.symbols.clone()], Vec::from);
    let symbols = sets.into_iter().filter(|set| !set.is_empty()).map(Regex::Symbols);
    Regex::union(symbols.chain(arrow.epsilon.then_some(Regex::Epsilon)).collect())
}

/// Which states the edges lead to from the last one, `new`.
fn reached(new: StateId, edges: impl Iterator<Item = (StateId, StateId)>) -> Vec<bool> {
    let mut targets = vec![Vec::new(); new + 1];
    edges.for_each(|(from, to)| targets[from].push(to));
    reachable(new + 1, vec![new], |state, to_visit| to_visit.extend(&targets[state]))
}
