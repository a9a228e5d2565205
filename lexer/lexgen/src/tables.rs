//! A spec's minimal DFA as plain data, from which a scanner can be generated.

use minic_automata::{DEFAULT_MAX_STATES, Dfa, RuleId, StateId, TooLarge, minimize, subset_construction};

use crate::automaton::Recipe;
use crate::{Context, Spec};

/// The tables of a scanner. State 0 is the dead state.
///
/// From `starts[condition][at_line_start]`, follow `next[state * class_count + class_of[byte]]` until the state is 0.
/// The last state passed whose `accepts` is not empty gives the match. If there is none after the first byte, the
/// default rule takes that byte.
///
/// ```
/// use minic_lexgen::{Spec, Tables};
///
/// let tables = Tables::new(&Spec::parse(b"%%\nif  return IF;\n[a-z]+  return ID;\n")?)?;
/// let after = |text: &[u8]| text.iter().fold(tables.starts[0][1], |state, &byte| tables.step(state, byte));
/// assert_eq!(tables.accepts[after(b"if")], [0]);
/// assert_eq!(tables.accepts[after(b"iffy")], [1]);
/// assert_eq!(after(b"if?"), 0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tables {
    /// The class of each byte. Bytes that no state tells apart share one.
    pub class_of: [u8; 256],
    /// The number of classes.
    pub class_count: usize,
    /// A row for each state, and a column for each class.
    pub next: Vec<StateId>,
    /// For each state, the rule that wins there, if any. If the spec uses `REJECT`, the losers follow it in order.
    pub accepts: Vec<Vec<RuleId>>,
    /// For each start condition, its start state inside a line, and that at the start of one.
    pub starts: Vec<[StateId; 2]>,
    /// For each rule, how much of a match is its lexeme.
    pub contexts: Vec<Context>,
}

impl Tables {
    /// Thompson's construction, the subset construction, then minimisation.
    pub fn new(spec: &Spec) -> Result<Tables, TooLarge> {
        let mut recipe = Recipe::of_rules(spec);
        let contexts = recipe.add_searches(spec);
        let dfa = subset_construction(&recipe.nfa(DEFAULT_MAX_STATES)?, DEFAULT_MAX_STATES)?.dfa;
        let dfa = minimize(&if spec.uses_reject() { dfa } else { dfa.winners_only() }).dfa;

        let start = |index: usize| dfa.starts()[index] + 1;
        let in_dfa = |context| match context {
            Context::Search { head, reversed_tail } => {
                Context::Search { head: start(head), reversed_tail: start(reversed_tail) }
            }
            fixed => fixed,
        };
        let accepted = |state| dfa.rules(state).iter().map(|&expression| recipe.owners[expression]).collect();
        let (class_of, columns) = columns(&dfa);
        Ok(Tables {
            class_of,
            class_count: columns.len(),
            next: (0..=dfa.state_count())
                .flat_map(|state| columns.iter().map(move |column| column[state]))
                .collect(),
            accepts: [Vec::new()].into_iter().chain((0..dfa.state_count()).map(accepted)).collect(),
            starts: (0..spec.conditions.len())
                .map(|it| [false, true].map(|at| start(spec.start(it, at))))
                .collect(),
            contexts: contexts.into_iter().map(in_dfa).collect(),
        })
    }

    /// The number of states, with the dead one.
    pub fn state_count(&self) -> usize {
        self.accepts.len()
    }

    /// The state after `state` on `byte`.
    pub fn step(&self, state: StateId, byte: u8) -> StateId {
        self.next[state * self.class_count + usize::from(self.class_of[usize::from(byte)])]
    }
}

/// The column of each byte, and the different columns. Minimisation may have made some of the DFA's alike.
fn columns(dfa: &Dfa) -> ([u8; 256], Vec<Vec<StateId>>) {
    let mut columns: Vec<Vec<StateId>> = Vec::new();
    let class_of = std::array::from_fn(|byte| {
        let class = dfa.alphabet().class_of(byte as u32);
        let next = |state| class.and_then(|class| dfa.next(state, class)).map_or(0, |to| to + 1);
        let column: Vec<StateId> = [0].into_iter().chain((0..dfa.state_count()).map(next)).collect();
        let index = columns.iter().position(|known| *known == column).unwrap_or(columns.len());
        if index == columns.len() {
            columns.push(column);
        }
        index as u8
    });
    (class_of, columns)
}
