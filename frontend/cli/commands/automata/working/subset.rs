//! The working of the subset construction and of the direct method, which fill in a table alike.

use minic_automata::{Automaton, StateId, SubsetStep};

use super::{acceptance, name, names, plain, set, table_of};
use crate::frame::Table;
use crate::frame::text::harmless;

/// What the DFA's states are sets of.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sets {
    NfaStates,
    Positions,
}

/// The start state, then the entries of the table in the order in which they were filled in.
#[derive(Default)]
pub(crate) struct Entries(pub(crate) Vec<Entry>);

/// A [`SubsetStep`] that has been kept.
pub(crate) struct Entry {
    pub(crate) from: Option<(StateId, usize)>,
    pub(crate) moved: Vec<StateId>,
    pub(crate) to: Option<StateId>,
    pub(crate) is_new: bool,
}

impl Entries {
    pub(crate) fn add(&mut self, step: SubsetStep) {
        self.0.push(Entry { from: step.from, moved: step.moved.to_vec(), to: step.to, is_new: step.is_new });
    }

    /// A line for each entry that is not empty, then the table.
    pub(crate) fn text(&self, dfa: &Automaton, sets: Sets) -> String {
        let lines =
            self.0.iter().filter(|entry| entry.to.is_some()).map(|entry| entry.equation(dfa, sets) + "\n");
        let mut table = Table::new(heading(dfa, sets.title()));
        (0..dfa.state_count()).for_each(|state| table.row(row(dfa, state, members(dfa, state))));
        let has_gaps = self.0.iter().any(|entry| entry.to.is_none());
        let gaps = if has_gaps {
            "Every other move gives ∅, the dead state, which the table shows as -.\n"
        } else {
            ""
        };
        lines.collect::<String>() + gaps + "\n" + &plain(&table)
    }
}

impl Sets {
    pub(crate) fn title(self) -> &'static str {
        if self == Sets::Positions { "positions" } else { "NFA states" }
    }
}

impl Entry {
    /// Such as `ε-closure(move(A,a)) = ε-closure({3,8}) = {1,2,3,4,6,7,8} = B, new`.
    pub(crate) fn equation(&self, dfa: &Automaton, sets: Sets) -> String {
        let moved = set_of_members(dfa, &self.moved);
        let from = self
            .from
            .map(|(state, class)| (name(dfa, state), table_of(dfa).alphabet().classes()[class].label()));
        let left = match (sets, from) {
            (Sets::NfaStates, None) => format!("ε-closure({moved})"),
            (Sets::NfaStates, Some((state, on))) => {
                format!("ε-closure(move({state},{on})) = ε-closure({moved})")
            }
            (Sets::Positions, None) => "firstpos(root)".to_owned(),
            (Sets::Positions, Some((state, on))) => {
                let terms: Vec<String> =
                    self.moved.iter().map(|position| format!("followpos({position})")).collect();
                format!("{state} on {on}: {}", terms.join(" ∪ "))
            }
        };
        let Some(to) = self.to else { return format!("{left} = ∅") };
        let news = if self.from.is_none() {
            ", the start"
        } else if self.is_new {
            ", new"
        } else {
            ""
        };
        format!("{left} = {} = {}{news}", members(dfa, to), name(dfa, to))
    }
}

/// A sentence on the states of `given` that are not in `dfa`, or nothing if it has them all.
pub(crate) fn unreachable_states(given: &Automaton, dfa: &Automaton) -> String {
    let lost =
        names(given, (0..given.state_count()).filter(|&state| dfa.state_named(given.name(state)).is_none()));
    if lost.is_empty() { String::new() } else { format!("Left out, as unreachable: {}", lost.join(", ")) }
}

/// The heading of a DFA's table, with `about` over the column that says what each state stands for.
pub(crate) fn heading(dfa: &Automaton, about: &str) -> Vec<String> {
    let labels = table_of(dfa).alphabet().classes().iter().map(|class| class.label());
    ["state".to_owned(), about.to_owned()].into_iter().chain(labels).chain([String::new()]).collect()
}

pub(crate) fn row(dfa: &Automaton, state: StateId, about: String) -> Vec<String> {
    let table = table_of(dfa);
    let cell = |class| table.next(state, class).map_or_else(|| "-".to_owned(), |to| name(dfa, to));
    let cells = (0..table.alphabet().len()).map(cell);
    [name(dfa, state), about].into_iter().chain(cells).chain([acceptance(dfa, state)]).collect()
}

pub(crate) fn members(dfa: &Automaton, state: StateId) -> String {
    set_of_members(dfa, dfa.members(state).unwrap_or_default())
}

fn set_of_members(dfa: &Automaton, members: &[usize]) -> String {
    set(members.iter().map(|&member| harmless(dfa.member_name(member))))
}
