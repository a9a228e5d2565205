//! Thompson's construction: from an expression to an NFA, one operator at a time.
//!
//! States are numbered as in the textbook: a piece's start, then its operands, then its end.

use std::ops::RangeInclusive;

use crate::regex::{Times, copies};
use crate::{Nfa, Regex, RuleId, StateId, SymbolSet, TooLarge};

/// How concatenation joins two pieces.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Concat {
    /// The end of the first is the start of the second, as in the textbook.
    #[default]
    Merge,
    /// An ε edge leads from one to the other.
    Epsilon,
}

/// A finished piece of the NFA, as reported to an observer. Operands come before their operator.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Piece<'a> {
    /// The subexpression.
    pub regex: &'a Regex,
    /// Its states: the first is its start, and the last accepts it.
    pub states: RangeInclusive<StateId>,
    /// The edges that this operator added, as (from, on, to); `None` is ε.
    pub edges: &'a [(StateId, Option<SymbolSet>, StateId)],
}

impl Nfa {
    /// The NFA of one expression. Its last state accepts rule 0.
    pub fn thompson(regex: &Regex, concat: Concat, max_states: usize) -> Result<Nfa, TooLarge> {
        Self::thompson_observed(regex, concat, max_states, |_| {})
    }

    /// The same, telling `observer` of each piece.
    pub fn thompson_observed(
        regex: &Regex,
        concat: Concat,
        max_states: usize,
        observer: impl FnMut(Piece),
    ) -> Result<Nfa, TooLarge> {
        let mut builder = Builder { nfa: Nfa::new(), concat, max_states, pending: Vec::new(), observer };
        let start = builder.rule(regex, 0)?;
        builder.nfa.add_start(start);
        Ok(builder.nfa)
    }

    /// The combined NFA of a scanner's rules. State `i` is a start state, with an ε edge to each rule in `starts[i]`.
    pub fn combine(rules: &[Regex], starts: &[Vec<RuleId>], max_states: usize) -> Result<Nfa, TooLarge> {
        let observer = |_: Piece| {};
        let mut builder =
            Builder { nfa: Nfa::new(), concat: Concat::Merge, max_states, pending: Vec::new(), observer };
        for _ in starts {
            let start = builder.new_state()?;
            builder.nfa.add_start(start);
        }
        let entries = rules.iter().enumerate().map(|(rule, regex)| builder.rule(regex, rule));
        let entries = entries.collect::<Result<Vec<_>, _>>()?;
        for (start, active) in starts.iter().enumerate() {
            active.iter().for_each(|&rule| builder.nfa.add_edge(start, None, entries[rule]));
        }
        Ok(builder.nfa)
    }
}

struct Builder<O> {
    nfa: Nfa,
    concat: Concat,
    max_states: usize,
    /// The edges of the pieces that are not finished yet.
    pending: Vec<(StateId, Option<SymbolSet>, StateId)>,
    observer: O,
}

/// Each method below builds a piece from a given start state, and returns its end.
type End = Result<StateId, TooLarge>;

impl<O: FnMut(Piece)> Builder<O> {
    /// Builds a whole rule, and returns its start.
    fn rule(&mut self, regex: &Regex, rule: RuleId) -> Result<StateId, TooLarge> {
        if regex.leaf_count() > self.max_states {
            return Err(TooLarge::Nfa(self.max_states));
        }
        let start = self.new_state()?;
        let end = self.piece(regex, start)?;
        self.nfa.set_rule(end, rule);
        Ok(start)
    }

    fn piece(&mut self, regex: &Regex, start: StateId) -> End {
        let first_edge = self.pending.len();
        let end = match regex {
            Regex::Nothing => self.new_state(),
            Regex::Epsilon => self.edge_to_new_state(start, None),
            Regex::Symbols(set) => self.edge_to_new_state(start, Some(set.clone())),
            Regex::Concat(parts) => self.sequence(parts.iter().map(|part| (part, Times::Once)), start),
            Regex::Union(choices) => self.union(choices, start),
            Regex::Star(inner) => self.repetition(inner, Times::Star, start),
            Regex::Plus(inner) => self.repetition(inner, Times::Plus, start),
            Regex::Optional(inner) => self.repetition(inner, Times::Optional, start),
            Regex::Repeat { inner, min, max } => {
                self.sequence(copies(*min, *max).map(|times| (&**inner, times)), start)
            }
        }?;
        (self.observer)(Piece { regex, states: start..=end, edges: &self.pending[first_edge..] });
        self.pending.drain(first_edge..).for_each(|(from, on, to)| self.nfa.add_edge(from, on, to));
        Ok(end)
    }

    /// ```text
    /// (start) N(r) (end of r = start of s) N(s) (end)
    /// ```
    fn sequence<'r>(&mut self, parts: impl Iterator<Item = (&'r Regex, Times)>, start: StateId) -> End {
        let mut end = start;
        for (part, times) in parts {
            if end != start && self.concat == Concat::Epsilon {
                end = self.edge_to_new_state(end, None)?;
            }
            end = if times == Times::Once {
                self.piece(part, end)?
            } else {
                self.repetition(part, times, end)?
            };
        }
        if end == start { self.edge_to_new_state(start, None) } else { Ok(end) }
    }

    /// ```text
    ///         ┌ε─► N(r) ─ε┐
    /// (start)─┤           ├─► (end)        and r|s|t is (r|s)|t
    ///         └ε─► N(s) ─ε┘
    /// ```
    fn union(&mut self, choices: &[Regex], start: StateId) -> End {
        let Some((first, others)) = choices.split_first() else { return self.new_state() };
        let mut forks = Vec::new();
        let mut left_start = start;
        for _ in others {
            forks.push(left_start);
            left_start = self.edge_to_new_state(left_start, None)?;
        }
        let mut left_end = self.piece(first, left_start)?;
        for (choice, &fork) in others.iter().zip(forks.iter().rev()) {
            let right_start = self.edge_to_new_state(fork, None)?;
            let right_end = self.piece(choice, right_start)?;
            left_end = self.edge_to_new_state(left_end, None)?;
            self.pending.push((right_end, None, left_end));
        }
        Ok(left_end)
    }

    /// ```text
    ///             ┌──ε──┐  back, but not for r?
    ///             ▼     │
    /// (start)─ε─►  N(r)  ─ε─► (end)
    ///    └─────────ε────────────┘  skip, but not for r+
    /// ```
    fn repetition(&mut self, inner: &Regex, times: Times, start: StateId) -> End {
        let inner_start = self.edge_to_new_state(start, None)?;
        let inner_end = self.piece(inner, inner_start)?;
        if times != Times::Optional {
            self.pending.push((inner_end, None, inner_start));
        }
        let end = self.edge_to_new_state(inner_end, None)?;
        if times != Times::Plus {
            self.pending.push((start, None, end));
        }
        Ok(end)
    }

    fn edge_to_new_state(&mut self, from: StateId, on: Option<SymbolSet>) -> End {
        let to = self.new_state()?;
        self.pending.push((from, on, to));
        Ok(to)
    }

    fn new_state(&mut self) -> End {
        if self.nfa.state_count() >= self.max_states {
            return Err(TooLarge::Nfa(self.max_states));
        }
        Ok(self.nfa.add_state())
    }
}
