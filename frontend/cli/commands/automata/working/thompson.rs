//! The working of Thompson's construction: the pieces r1, r2, … as the textbook names them.

use std::ops::RangeInclusive;

use minic_automata::{Automaton, Operator, Piece, StateId, SymbolSet};

use super::{name, plain, set_of_states};
use crate::frame::Table;

/// The pieces built so far.
#[derive(Default)]
pub(crate) struct Pieces {
    pub(crate) all: Vec<NamedPiece>,
    /// The numbers of those that are in no other yet.
    operands: Vec<usize>,
}

pub(crate) struct NamedPiece {
    /// Such as `r3 = r1|r2`.
    pub(crate) formula: String,
    pub(crate) operator: Operator,
    pub(crate) states: RangeInclusive<StateId>,
    pub(crate) edges: Vec<(StateId, Option<SymbolSet>, StateId)>,
}

impl Pieces {
    pub(crate) const HEADING: [&str; 4] = ["piece", "start", "end", "new edges"];

    pub(crate) fn add(&mut self, piece: Piece) {
        let (operator, number) = (piece.operator.clone(), self.all.len() + 1);
        let operands = self.operands.split_off(self.operands.len() - operator.arity());
        let formula = match operands[..] {
            [left, right] => format!("r{number} = r{left}{operator}r{right}"),
            [inner] => format!("r{number} = r{inner}{operator}"),
            _ => format!("r{number} = {operator}"),
        };
        self.operands.push(number);
        self.all.push(NamedPiece { formula, operator, states: piece.states, edges: piece.edges.to_vec() });
    }

    pub(crate) fn table(&self) -> String {
        let mut table = Table::new(Self::HEADING).align_right([1, 2]);
        self.all.iter().for_each(|piece| table.row(piece.row()));
        if self.all.is_empty() { String::new() } else { plain(&table) }
    }
}

impl NamedPiece {
    pub(crate) fn row(&self) -> [String; 4] {
        let edge = |(from, on, to): &(StateId, Option<SymbolSet>, StateId)| {
            format!("{from} -{}→ {to}", on.as_ref().map_or_else(|| "ε".to_owned(), SymbolSet::label))
        };
        let edges = match self.operator {
            Operator::Concat if self.edges.is_empty() => "none: the two share a state".to_owned(),
            Operator::Nothing => "none".to_owned(),
            _ => self.edges.iter().map(edge).collect::<Vec<_>>().join(", "),
        };
        [self.formula.clone(), self.states.start().to_string(), self.states.end().to_string(), edges]
    }

    /// The rule of the construction that built it.
    pub(crate) fn rule(&self) -> &'static str {
        match self.operator {
            Operator::Nothing => "two states and no edge, so nothing is accepted",
            Operator::Concat if self.edges.is_empty() => "the end of the first is the start of the second",
            Operator::Concat => "an ε edge leads from the end of the first to the start of the second",
            Operator::Union => "a new start leads into both, and both lead to a new end",
            Operator::Star => "a new start and end, an edge back to repeat it, and an edge to skip it",
            Operator::Plus => "a new start and end, and an edge back to repeat it",
            Operator::Optional => "a new start and end, and an edge to skip it",
            _ => "one edge from its start to its end",
        }
    }
}

pub(crate) fn closures(nfa: &Automaton) -> String {
    let line = |state| {
        format!("ε-closure({}) = {}\n", name(nfa, state), set_of_states(nfa, &nfa.nfa().closure(&[state])))
    };
    (0..nfa.state_count()).map(line).collect()
}
