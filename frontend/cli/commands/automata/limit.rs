//! The limit on states, and the refusal of what goes past it.

use minic_automata::{
    Automaton, DEFAULT_MAX_STATES, MAX_DRAWN_ARROWS, MAX_DRAWN_STATES, MAX_NESTING, TooLarge,
};

use crate::frame::text::grouped;
use crate::frame::{Arguments, Exit, Failure};

/// Working grows with the square of the states, and nobody reads this much of it.
const MAX_STATES_SHOWN: usize = 2000;

/// An NFA that is only run costs nothing but its own memory.
const MAX_STATES_SIMULATED: usize = 4_000_000;

/// State numbers are stored in 32 bits.
const HIGHEST_LIMIT: usize = u32::MAX as usize;

#[derive(Clone, Copy)]
pub(super) struct Limit {
    pub(super) states: usize,
    /// How deep an expression's parentheses may nest.
    pub(super) nesting: usize,
    /// Another way round a refusal.
    way_round: &'static str,
}

impl Limit {
    pub(super) fn of(args: &Arguments) -> Result<Limit, Failure> {
        let way_round = "; `minic match --engine nfa` tests strings with no DFA";
        Limit::new(DEFAULT_MAX_STATES, way_round, args)
    }

    pub(super) fn for_simulation(args: &Arguments) -> Result<Limit, Failure> {
        Limit::new(MAX_STATES_SIMULATED, "", args)
    }

    /// For a command that shows its working even without `--steps`.
    pub(super) fn for_working(args: &Arguments) -> Result<Limit, Failure> {
        Limit::new(MAX_STATES_SHOWN, "", args)
    }

    pub(super) fn for_page(args: &Arguments) -> Result<Limit, Failure> {
        let way_round = ", but a page this large cannot be drawn; use `--format dot`, and Graphviz";
        Limit::new(MAX_STATES_SHOWN, way_round, args)
    }

    /// A limit of `states`, unless a flag changes it.
    fn new(states: usize, way_round: &'static str, args: &Arguments) -> Result<Limit, Failure> {
        let (states, way_round) = match args.number::<usize>("--max-states")? {
            Some(asked) => (asked.min(HIGHEST_LIMIT), way_round),
            None if args.has("--steps") && states > MAX_STATES_SHOWN => {
                (MAX_STATES_SHOWN, ", which is higher without `--steps`")
            }
            None => (states, way_round),
        };
        Ok(Limit { states, nesting: MAX_NESTING, way_round })
    }

    pub(super) fn with_nesting(self, nesting: usize) -> Limit {
        Limit { nesting, ..self }
    }

    /// Runs a construction within the limit, and explains its refusal.
    pub(super) fn build<T>(self, construct: impl FnOnce(usize) -> Result<T, TooLarge>) -> Result<T, Failure> {
        construct(self.states).map_err(|error| self.refusal(&error))
    }

    /// Passes an automaton from a file, if it is within the limit.
    pub(super) fn admit(self, automaton: Automaton) -> Result<Automaton, Failure> {
        if automaton.state_count() <= self.states {
            return Ok(automaton);
        }
        let message = format!("the automaton has more than {} states", grouped(self.states));
        Err(Failure::new(Exit::RUN_TIME, message).help(self.remedy()))
    }

    fn remedy(self) -> String {
        format!("`--max-states N` raises the limit{}", self.way_round)
    }

    fn refusal(self, error: &TooLarge) -> Failure {
        let remedy = match error {
            TooLarge::Drawing { .. } => format!(
                "minic draws up to {MAX_DRAWN_STATES} states and {MAX_DRAWN_ARROWS} arrows; \
                 use `--format dot`, and Graphviz's `dot -Tsvg`"
            ),
            TooLarge::Expression => {
                "keep the language as an automaton: every command takes `@FILE`".to_owned()
            }
            _ => self.remedy(),
        };
        let with_commas = |word: &str| word.parse().map_or_else(|_| word.to_owned(), grouped);
        let message = error.to_string().split(' ').map(with_commas).collect::<Vec<_>>().join(" ");
        Failure::new(Exit::RUN_TIME, message).help(format!("{}\n{remedy}", error.explanation()))
    }
}
