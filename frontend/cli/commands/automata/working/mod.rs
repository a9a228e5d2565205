//! The working of each construction, put into words and tables. Text and the page both show it from here.

pub(super) mod equations;
pub(super) mod positions;
pub(super) mod rounds;
pub(super) mod runs;
pub(super) mod subset;
pub(super) mod thompson;

use std::fmt::Display;

use minic_automata::{Automaton, Dfa, StateId};

use super::language::Language;
use crate::frame::text::harmless;
use crate::frame::{Arguments, Paint, Style, Table, output};

/// Sections of text under headings. Unless they are to be shown, nothing is spent on making them.
pub(crate) struct Working {
    text: Option<String>,
    style: Style,
}

impl Working {
    /// Working that is shown if `--steps` asks for it.
    pub(super) fn new(args: &Arguments) -> Working {
        if args.has("--steps") { Working::always(args) } else { Working::hidden() }
    }

    pub(super) fn always(args: &Arguments) -> Working {
        // The working may go to either stream.
        let is_coloured = |style: Style| style.paint(Paint::Bold, " ") != " ";
        let style = if is_coloured(args.stderr_style()) { args.stdout_style() } else { Style::PLAIN };
        Working { text: Some(String::new()), style }
    }

    pub(super) fn hidden() -> Working {
        Working { text: None, style: Style::PLAIN }
    }

    pub(super) fn is_shown(&self) -> bool {
        self.text.is_some()
    }

    /// Lets `keep` store a step, if the working is to be shown.
    pub(super) fn record(&self, keep: impl FnOnce()) {
        if self.is_shown() {
            keep();
        }
    }

    /// Adds a section, unless its body is empty.
    pub(super) fn section(&mut self, title: &str, body: impl FnOnce() -> String) {
        let Some(text) = &mut self.text else { return };
        let body = body();
        if !body.is_empty() {
            *text += &format!("\n{}\n", self.style.paint(Paint::Bold, title));
            text.extend(body.lines().flat_map(|line| [if line.is_empty() { "" } else { "  " }, line, "\n"]));
        }
    }

    pub(super) fn into_text(self) -> String {
        self.text.unwrap_or_default()
    }

    /// The working, and a heading for what follows it.
    pub(super) fn before(self, title: &str) -> String {
        self.text
            .map(|text| format!("{text}\n{}\n", self.style.paint(Paint::Bold, title)))
            .unwrap_or_default()
    }

    /// Writes the working on standard error, for when standard output is the result's alone.
    pub(super) fn report(self, language: &Language) {
        match self.text {
            Some(text) => output::report(&format!("{}{text}\n", language.heading())),
            None => language.report_doubt(),
        }
    }
}

/// The table of an automaton that a DFA construction made.
pub(super) fn table_of(dfa: &Automaton) -> &Dfa {
    dfa.dfa().expect("every construction of a DFA keeps its table")
}

pub(super) fn plain(table: &Table) -> String {
    table.render(Style::PLAIN)
}

pub(super) fn name(automaton: &Automaton, state: StateId) -> String {
    harmless(automaton.name(state))
}

pub(super) fn names(automaton: &Automaton, states: impl IntoIterator<Item = StateId>) -> Vec<String> {
    states.into_iter().map(|state| name(automaton, state)).collect()
}

/// `{1,2,3}`, or `∅`.
pub(super) fn set(members: impl IntoIterator<Item = impl Display>) -> String {
    let members: Vec<String> = members.into_iter().map(|member| member.to_string()).collect();
    if members.is_empty() { "∅".to_owned() } else { format!("{{{}}}", members.join(",")) }
}

pub(super) fn set_of_states(automaton: &Automaton, states: &[StateId]) -> String {
    set(names(automaton, states.iter().copied()))
}

pub(super) fn has_rules(automaton: &Automaton) -> bool {
    (0..automaton.state_count()).any(|state| automaton.rule_name(state).is_some())
}

/// `accepting`, with the rule if it has a name; or nothing.
pub(super) fn acceptance(automaton: &Automaton, state: StateId) -> String {
    match automaton.rule_name(state) {
        Some(rule) => format!("accepting {}", harmless(rule)),
        None if automaton.is_accepting(state) => "accepting".to_owned(),
        None => String::new(),
    }
}
