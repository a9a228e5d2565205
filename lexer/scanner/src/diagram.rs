//! A scanner's states and edges as data, so that a [`Walk`](crate::Walk) can be drawn on them.

/// One of the hand-written scanner's transition diagrams, or the generated DFA in one start condition.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagram {
    /// The class of tokens that it reads, or the start condition.
    pub name: &'static str,
    /// The id of its start state. No two diagrams of a scanner have the same.
    pub start: usize,
    /// Its states in order of id. The DFA's dead state, whose id is 0, is left out.
    pub states: Vec<State>,
    /// Its edges, at most one from any state to any other.
    pub edges: Vec<Edge>,
}

/// A state of a [`Diagram`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct State {
    /// What edges and walks call it.
    pub id: usize,
    /// What people call it; see [`ScannerKind::state_name`](crate::ScannerKind::state_name).
    pub name: String,
    /// What it accepts, if it does: a few words, or a pattern of pascal.l.
    pub accepts: Option<&'static str>,
    /// Whether it is starred: the character that led to it is given back.
    pub retracts: bool,
}

/// An edge of a [`Diagram`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// The id of the state that it leaves.
    pub from: usize,
    /// The characters on which it is taken, written for people.
    pub label: &'static str,
    /// The id of the state that it enters.
    pub to: usize,
}

impl Edge {
    pub(crate) fn new(&(from, label, to): &(usize, &'static str, usize)) -> Edge {
        Edge { from, label, to }
    }
}
