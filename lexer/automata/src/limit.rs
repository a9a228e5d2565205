//! Refusing a construction that blows up.

use crate::Operator;

/// The number of states past which a construction is refused, unless its caller allows more.
pub const DEFAULT_MAX_STATES: usize = 250_000;

/// A construction would outgrow its limit.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TooLarge {
    /// The expression is too long once its counted repetitions are written out.
    #[error("the expression needs more than {0} states")]
    Nfa(usize),
    /// The DFA has too many states.
    #[error("the DFA has more than {0} states")]
    Dfa(usize),
    /// The states are few enough, but their sets or their rows are huge.
    #[error("the construction needs more room than the limit of {0} states allows")]
    Work(usize),
    /// The expression for an automaton is too long or too deep to be read back.
    #[error("the expression for this automaton is too large to write")]
    Expression,
    /// The automaton is past the size that can be drawn well.
    #[error("an automaton of {states} states and {arrows} arrows is too large to draw")]
    Drawing {
        /// Its number of states.
        states: usize,
        /// Its number of arrows.
        arrows: usize,
    },
}

impl TooLarge {
    /// Why such a thing blows up.
    pub fn explanation(&self) -> &'static str {
        match self {
            Self::Nfa(_) => {
                "each symbol takes a state and `r{n}` is n copies of r, so nested counts multiply and blow up"
            }
            Self::Dfa(_) => {
                "a DFA state is a set of NFA states, so an NFA of n states can blow up to 2^n of them"
            }
            Self::Work(_) => {
                "each state holds a set of NFA states or positions and a row of moves, and here those blow up"
            }
            Self::Expression => {
                "removing a state copies the expressions on its edges, so n states can blow up to 4^n symbols"
            }
            Self::Drawing { .. } => {
                "past a certain size, only a full graph-layout program gives a readable picture"
            }
        }
    }
}

/// Counts the entries of sets and tables, so that a few huge states are refused as quickly as many small ones.
pub(crate) struct Budget {
    max_states: usize,
    left: usize,
}

impl Budget {
    const ENTRIES_PER_STATE: usize = 200;

    /// What a node of a tree costs, in entries.
    pub(crate) const ENTRIES_PER_NODE: usize = 10;

    pub(crate) fn new(max_states: usize) -> Self {
        Self { max_states, left: max_states.saturating_mul(Self::ENTRIES_PER_STATE) }
    }

    /// What one more node costs. A leaf holds a copy of its set, which `r{n}` makes n times.
    pub(crate) fn cost_of(operator: &Operator) -> usize {
        Self::ENTRIES_PER_NODE * if let Operator::Symbols(set) = operator { set.ranges().len() } else { 1 }
    }

    pub(crate) fn spend(&mut self, entries: usize) -> Result<(), TooLarge> {
        self.left = self.left.checked_sub(entries).ok_or(TooLarge::Work(self.max_states))?;
        Ok(())
    }
}
