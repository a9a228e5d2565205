//! The automaton of a direct run, behind one face: a simulated NFA, or a DFA in either form of table.

use minic_automata::{DenseTable, Dfa, PackedTable, RuleId, Simulation, StateId};

/// A DFA with its moves in a table.
#[derive(Debug)]
pub(super) struct TableDfa {
    pub(super) dfa: Dfa,
    class_of: Vec<Option<usize>>,
    moves: Moves,
}

#[derive(Debug)]
enum Moves {
    Dense(DenseTable),
    Packed(PackedTable),
}

impl TableDfa {
    pub(super) fn new(dfa: Dfa, is_packed: bool) -> TableDfa {
        let dense = DenseTable::new(&dfa);
        let moves =
            if is_packed { Moves::Packed(PackedTable::with_defaults(&dense)) } else { Moves::Dense(dense) };
        TableDfa { class_of: (0..256).map(|byte| dfa.alphabet().class_of(byte)).collect(), dfa, moves }
    }

    fn next(&self, state: StateId, byte: u8) -> Option<StateId> {
        let class = self.class_of[usize::from(byte)]?;
        match &self.moves {
            Moves::Dense(table) => table.get(state, class),
            Moves::Packed(table) => table.get(state, class),
        }
    }
}

/// The state of a [`Machine`], in a form that costs a DFA no allocation.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) enum Snapshot {
    One(StateId),
    Set(Box<[StateId]>),
}

impl Snapshot {
    pub(super) fn state_count(&self) -> usize {
        match self {
            Snapshot::One(_) => 1,
            Snapshot::Set(states) => states.len(),
        }
    }
}

/// An automaton, and the state that it is in.
#[derive(Debug)]
pub(super) enum Machine<'a> {
    Nfa(Simulation<'a>),
    Dfa(&'a TableDfa, StateId),
}

impl Machine<'_> {
    pub(super) fn restart(&mut self, start: usize) {
        match self {
            Machine::Nfa(simulation) => simulation.restart(start),
            Machine::Dfa(table, state) => *state = table.dfa.starts()[start],
        }
    }

    /// Reads a byte, and says whether there was a move on it.
    pub(super) fn step(&mut self, byte: u8) -> bool {
        match self {
            Machine::Nfa(simulation) => {
                simulation.step(byte.into());
                !simulation.is_stuck()
            }
            Machine::Dfa(table, state) => table.next(*state, byte).map(|next| *state = next).is_some(),
        }
    }

    /// The rule that wins on what has been read.
    pub(super) fn rule(&self) -> Option<RuleId> {
        match self {
            Machine::Nfa(simulation) => simulation.rule(),
            Machine::Dfa(table, state) => table.dfa.rule(*state),
        }
    }

    /// Every rule that matches what has been read.
    pub(super) fn rules(&self) -> Vec<RuleId> {
        match self {
            Machine::Nfa(simulation) => simulation.rules(),
            Machine::Dfa(table, state) => table.dfa.rules(*state).to_vec(),
        }
    }

    pub(super) fn snapshot(&self) -> Snapshot {
        match self {
            Machine::Nfa(_) => Snapshot::Set(self.states().into()),
            Machine::Dfa(_, state) => Snapshot::One(*state),
        }
    }

    /// The NFA's states in ascending order, or the DFA's one.
    pub(super) fn states(&self) -> Vec<StateId> {
        match self {
            Machine::Nfa(simulation) => {
                let mut states = simulation.states().to_vec();
                states.sort_unstable();
                states
            }
            Machine::Dfa(_, state) => vec![*state],
        }
    }
}
