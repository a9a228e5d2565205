//! Running a spec directly, with no C compiler.

mod context;
mod machine;
mod munch;

use std::ops::Range;

use minic_automata::{DEFAULT_MAX_STATES, Nfa, RuleId, Simulation, StateId, TooLarge, subset_construction};

use crate::action::Switch;
use crate::automaton::{Context, Recipe};
use crate::{ConditionId, INITIAL, Problem, Spec, check};
use context::Search;
use machine::{Machine, TableDfa};
use munch::{Munch, Observer, tell};

/// How a direct run finds its matches. All give the same ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// The DFA of the subset construction, in a table with an entry for every state and class.
    #[default]
    DenseDfa,
    /// The same DFA, packed into base, next, check and default.
    PackedDfa,
    /// The NFA itself, which is slower but cannot blow up.
    Nfa,
}

/// A spec that is ready to scan.
#[derive(Debug)]
pub struct Lexer<'a> {
    spec: &'a Spec,
    nfa: Nfa,
    table: Option<TableDfa>,
    contexts: Vec<Context>,
    /// The automata that the contexts name.
    searches: Nfa,
}

/// One match. Those whose actions return nothing are matches too.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Match {
    /// The rule, or `None` for the default rule, which takes one byte that no rule matches.
    pub rule: Option<RuleId>,
    /// The bytes of the lexeme, without trailing context.
    pub span: Range<usize>,
    /// The start condition in which it was found.
    pub condition: ConditionId,
}

impl Match {
    /// The rule as people count them: from 1, with 0 for the default rule.
    pub fn rule_number(&self) -> usize {
        self.rule.map_or(0, |rule| rule + 1)
    }
}

/// The working of a match, as told to an observer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The match begins.
    Start {
        /// The NFA's states, or the DFA's one.
        states: Vec<StateId>,
    },
    /// A byte is read.
    Move {
        /// The byte.
        byte: u8,
        /// The NFA's states after it, or the DFA's one.
        states: Vec<StateId>,
        /// The rules that accept there, earliest first.
        rules: Vec<RuleId>,
    },
    /// A byte is read, and the automaton is stuck.
    NoMove {
        /// The byte.
        byte: u8,
    },
    /// An earlier match was in this state at this position, so there is no need to read on.
    Remembered {
        /// The last rule that accepted from here on, and at which offset.
        outcome: Option<(RuleId, usize)>,
    },
}

/// Why a scan cannot go on: a rule matched only its trailing context, and would do so for ever.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("rule {} matches without reading anything, so the scanner would loop for ever", rule + 1)]
#[non_exhaustive]
pub struct Stuck {
    /// The rule.
    pub rule: RuleId,
    /// Where in the input.
    pub offset: usize,
}

impl<'a> Lexer<'a> {
    /// Builds the automaton of `spec`.
    pub fn new(spec: &'a Spec, engine: Engine) -> Result<Self, TooLarge> {
        let nfa = spec.nfa(DEFAULT_MAX_STATES)?;
        let table = match engine {
            Engine::Nfa => None,
            _ => Some(TableDfa::new(
                subset_construction(&nfa, DEFAULT_MAX_STATES)?.dfa,
                engine == Engine::PackedDfa,
            )),
        };
        let mut searches = Recipe::default();
        let contexts = searches.add_searches(spec);
        Ok(Lexer { spec, nfa, table, contexts, searches: searches.nfa(DEFAULT_MAX_STATES)? })
    }

    /// The [mistakes](crate::Report::mistakes) in the spec. The NFA engine misses those that only a DFA shows.
    pub fn mistakes(&self) -> Vec<Problem> {
        match &self.table {
            Some(table) => check::mistakes(self.spec, &table.dfa),
            None => self.spec.warnings.clone(),
        }
    }

    /// The matches in `input`, in time proportional to its length.
    ///
    /// Of each action, only a change of start condition that it always makes is followed.
    pub fn scan<'s>(&'s self, input: &'s [u8]) -> Scan<'s> {
        let machine = match &self.table {
            Some(table) => Machine::Dfa(table, 0),
            None => Machine::Nfa(Simulation::new(&self.nfa)),
        };
        Scan {
            lexer: self,
            input,
            offset: 0,
            machine,
            munch: Munch::new(),
            searches: Vec::new(),
            condition: INITIAL,
            stack: Vec::new(),
            follows_actions: true,
            empty_matches: vec![None; self.spec.conditions.len()],
            stuck: None,
        }
    }
}

/// A direct run in progress.
#[derive(Debug)]
pub struct Scan<'a> {
    lexer: &'a Lexer<'a>,
    input: &'a [u8],
    offset: usize,
    machine: Machine<'a>,
    munch: Munch,
    searches: Vec<Search<'a>>,
    condition: ConditionId,
    stack: Vec<ConditionId>,
    follows_actions: bool,
    /// For each start condition, the offset and the depth of the stack at its last match that read nothing.
    empty_matches: Vec<Option<(usize, usize)>>,
    /// Why the next call fails.
    stuck: Option<Stuck>,
}

impl Scan<'_> {
    /// Stays in `condition`, whatever the actions say.
    pub fn staying_in(self, condition: ConditionId) -> Self {
        Scan { condition, follows_actions: false, ..self }
    }

    /// The start condition for the next match.
    pub fn condition(&self) -> ConditionId {
        self.condition
    }

    /// The next match, telling `observer` of its working.
    pub fn next_observed(&mut self, mut observer: impl FnMut(Step)) -> Option<Result<Match, Stuck>> {
        self.advance(Some(&mut observer))
    }

    fn advance(&mut self, mut observer: Observer) -> Option<Result<Match, Stuck>> {
        if let Some(stuck) = self.stuck.take() {
            self.offset = self.input.len();
            return Some(Err(stuck));
        }
        let (start, condition) = (self.offset, self.condition);
        if start == self.input.len() {
            return None;
        }
        let at_line_start = start == 0 || self.input[start - 1] == b'\n';
        self.machine.restart(self.lexer.spec.start(condition, at_line_start));
        tell(&mut observer, || Step::Start { states: self.machine.states() });

        let longest = self.munch.longest(&mut self.machine, self.input, start, |_| true, observer);
        self.offset = longest.map_or(start + 1, |(rule, end)| self.lexeme_end(rule, start..end));
        if let Some((rule, _)) = longest {
            if self.offset == start {
                self.empty_matches[condition] = Some((start, self.stack.len()));
            }
            if self.follows_actions {
                self.follow_action(rule);
            }
            if self.has_come_full_circle() {
                self.stuck = Some(Stuck { rule, offset: start });
            }
        }
        Some(Ok(Match { rule: longest.map(|(rule, _)| rule), span: start..self.offset, condition }))
    }

    /// Whether a match that read nothing was made just here, and the stack has not shrunk since.
    fn has_come_full_circle(&self) -> bool {
        self.empty_matches[self.condition]
            .is_some_and(|(offset, depth)| offset == self.offset && depth <= self.stack.len())
    }

    /// Gives back the trailing context.
    fn lexeme_end(&mut self, rule: RuleId, matched: Range<usize>) -> usize {
        match self.lexer.contexts[rule] {
            Context::Tail(length) => matched.end - length,
            Context::Head(length) => matched.start + length,
            Context::Search { head, reversed_tail } => {
                let nfa = &self.lexer.searches;
                self.searches.retain(|search| search.end > matched.start);
                let known = self.searches.iter().position(|it| (it.head, it.end) == (head, matched.end));
                let index = known.unwrap_or_else(|| {
                    self.searches.push(Search::new(nfa, head, reversed_tail, self.input, matched.clone()));
                    self.searches.len() - 1
                });
                self.searches[index].head_end(self.input, matched.start)
            }
        }
    }

    fn follow_action(&mut self, rule: RuleId) {
        for &switch in &self.lexer.spec.action(rule).switches {
            self.condition = match switch {
                Switch::Begin(condition) => condition,
                Switch::Push(condition) => {
                    self.stack.push(self.condition);
                    condition
                }
                // The matching push may have been in code that is not run.
                Switch::Pop => self.stack.pop().unwrap_or(INITIAL),
            };
        }
    }
}

impl Iterator for Scan<'_> {
    type Item = Result<Match, Stuck>;

    fn next(&mut self) -> Option<Self::Item> {
        self.advance(None)
    }
}
