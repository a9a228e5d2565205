//! Thompson's construction: from an expression to an NFA, one operator at a time.
//!
//! States are numbered as in the textbook: a piece's start, then its operands, then its end.

use std::ops::RangeInclusive;

use crate::limit::Budget;
use crate::regex::copies;
use crate::{Nfa, Operator, Regex, RuleId, StateId, SymbolSet, TooLarge};

/// A larger NFA does not keep its pieces, which serve only to draw it.
const MAX_PLACED_BY_STRUCTURE: usize = 2000;

/// How concatenation joins two pieces.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Concat {
    /// The end of the first is the start of the second, as in the textbook.
    #[default]
    Merge,
    /// An ε edge leads from one to the other.
    Epsilon,
}

/// A finished piece of the NFA, as reported to an observer. Pieces come in postfix order.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Piece<'a> {
    /// What it was built for. Its operands are the last pieces that are in no other yet.
    pub operator: &'a Operator,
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
        let mut builder = Builder::new(concat, max_states, observer);
        let start = builder.rule(regex, 0)?;
        builder.nfa.add_start(start);
        Ok(builder.nfa)
    }

    /// The combined NFA of a scanner's rules. State `i` is a start state, with an ε edge to each rule in `starts[i]`.
    pub fn combine(rules: &[Regex], starts: &[Vec<RuleId>], max_states: usize) -> Result<Nfa, TooLarge> {
        let mut builder = Builder::new(Concat::Merge, max_states, |_: Piece| {});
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
    budget: Budget,
    observer: O,
}

/// Each method below builds a piece from a given start state, and returns its end.
type End = Result<StateId, TooLarge>;

impl<O: FnMut(Piece)> Builder<O> {
    fn new(concat: Concat, max_states: usize, observer: O) -> Self {
        Self { nfa: Nfa::new(), concat, max_states, budget: Budget::new(max_states), observer }
    }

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
        match regex {
            Regex::Nothing => self.leaf(Operator::Nothing, start),
            Regex::Epsilon => self.leaf(Operator::Epsilon, start),
            Regex::Symbols(set) => self.leaf(Operator::Symbols(set.clone()), start),
            Regex::Concat(parts) => self.sequence(parts.iter().map(|part| (part, None)), start),
            Regex::Union(choices) => self.union(choices, start),
            Regex::Star(inner) => self.repetition(inner, Some(Operator::Star), start),
            Regex::Plus(inner) => self.repetition(inner, Some(Operator::Plus), start),
            Regex::Optional(inner) => self.repetition(inner, Some(Operator::Optional), start),
            Regex::Repeat { inner, min, max } => {
                self.sequence(copies(*min, *max).map(|repetition| (&**inner, repetition)), start)
            }
        }
    }

    /// ```text
    /// (start)─a─►(end)        with ε for a, or for ∅ no edge at all
    /// ```
    fn leaf(&mut self, operator: Operator, start: StateId) -> End {
        let end = self.new_state()?;
        self.budget.spend(Budget::cost_of(&operator))?;
        let edge = match &operator {
            Operator::Symbols(set) => Some((start, Some(set.clone()), end)),
            Operator::Epsilon => Some((start, None, end)),
            _ => None,
        };
        self.finish(operator, start..=end, edge.as_slice())
    }

    /// ```text
    /// (start) N(r) (end of r = start of s) N(s) (end)
    /// ```
    fn sequence<'r>(
        &mut self,
        mut parts: impl Iterator<Item = (&'r Regex, Option<Operator>)>,
        start: StateId,
    ) -> End {
        let Some((first, repetition)) = parts.next() else { return self.leaf(Operator::Epsilon, start) };
        let mut end = self.repetition(first, repetition, start)?;
        for (part, repetition) in parts {
            let right_start = if self.concat == Concat::Merge { end } else { self.new_state()? };
            let link = (right_start != end).then_some((end, None, right_start));
            end = self.repetition(part, repetition, right_start)?;
            self.finish(Operator::Concat, start..=end, link.as_slice())?;
        }
        Ok(end)
    }

    /// ```text
    ///         ┌ε─► N(r) ─ε┐
    /// (start)─┤           ├─► (end)        and r|s|t is (r|s)|t
    ///         └ε─► N(s) ─ε┘
    /// ```
    fn union(&mut self, choices: &[Regex], start: StateId) -> End {
        let Some((first, others)) = choices.split_first() else { return self.leaf(Operator::Nothing, start) };
        // The forks are numbered from the outside in, so each leads to the next state.
        let first_start = others.iter().try_fold(start, |_, _| self.new_state())?;
        let mut left_end = self.piece(first, first_start)?;
        for (choice, fork) in others.iter().zip((start..first_start).rev()) {
            let right_start = self.new_state()?;
            let right_end = self.piece(choice, right_start)?;
            let end = self.new_state()?;
            let edges = [(fork, fork + 1), (fork, right_start), (left_end, end), (right_end, end)];
            left_end = self.finish(Operator::Union, fork..=end, &edges.map(|(from, to)| (from, None, to)))?;
        }
        Ok(left_end)
    }

    /// ```text
    ///             ┌──ε──┐  back, but not for r?
    ///             ▼     │
    /// (start)─ε─►  N(r)  ─ε─► (end)
    ///    └─────────ε────────────┘  skip, but not for r+
    /// ```
    fn repetition(&mut self, inner: &Regex, operator: Option<Operator>, start: StateId) -> End {
        let Some(operator) = operator else { return self.piece(inner, start) };
        let inner_start = self.new_state()?;
        let inner_end = self.piece(inner, inner_start)?;
        let end = self.new_state()?;
        let mut edges = vec![(start, None, inner_start)];
        edges.extend((operator != Operator::Plus).then_some((start, None, end)));
        edges.extend((operator != Operator::Optional).then_some((inner_end, None, inner_start)));
        edges.push((inner_end, None, end));
        self.finish(operator, start..=end, &edges)
    }

    fn finish(
        &mut self,
        operator: Operator,
        states: RangeInclusive<StateId>,
        edges: &[(StateId, Option<SymbolSet>, StateId)],
    ) -> End {
        edges.iter().for_each(|(from, on, to)| self.nfa.add_edge(*from, on.clone(), *to));
        (self.observer)(Piece { operator: &operator, states: states.clone(), edges });
        let end = *states.end();
        if self.nfa.state_count() <= MAX_PLACED_BY_STRUCTURE {
            self.nfa.pieces.push((operator, states));
        } else {
            self.nfa.pieces.clear();
        }
        Ok(end)
    }

    fn new_state(&mut self) -> End {
        if self.nfa.state_count() >= self.max_states {
            return Err(TooLarge::Nfa(self.max_states));
        }
        Ok(self.nfa.add_state())
    }
}
