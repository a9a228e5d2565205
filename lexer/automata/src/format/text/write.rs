//! Writing the text form.

use super::words::{NO_STATE, is_marked};
use crate::format::json::string;
use crate::symbols::{is_visible, text_width};
use crate::{Automaton, Dfa, Edge, StateId};

/// A DFA with more classes than this is written as a list of edges, since its table would not fit a screen.
const MOST_COLUMNS: usize = 12;

/// A wider cell juts out, rather than push every other row to the right.
const WIDEST_COLUMN: usize = 40;

impl Automaton {
    /// The automaton in the text form, which [`Automaton::read`] reads back.
    pub fn to_text(&self) -> String {
        let mut text = format!("start: {}\n", self.word(self.start()));
        let by_rule = self.accepting_by_rule();
        for states in by_rule.values() {
            let rule = self.rule_name(states[0]).map(|rule| format!(" {}", word(rule))).unwrap_or_default();
            text += &format!("accept{rule}: {}\n", self.words(states.iter().copied()));
        }
        if by_rule.is_empty() {
            text += "accept:\n";
        }
        match self.dfa().filter(|dfa| (1..=MOST_COLUMNS).contains(&dfa.alphabet().len())) {
            Some(dfa) => text + &self.table(dfa),
            None => text + &self.edge_list(),
        }
    }

    fn table(&self, dfa: &Dfa) -> String {
        let labels = dfa.alphabet().classes().iter().map(|class| label_word(class.label()));
        let mut rows = vec![["on:".to_owned()].into_iter().chain(labels).collect()];
        for state in 0..self.state_count() {
            let cell = |class| dfa.next(state, class).map_or_else(|| "-".to_owned(), |to| self.word(to));
            let cells = (0..dfa.alphabet().len()).map(cell);
            rows.push([self.word(state)].into_iter().chain(cells).chain(self.remark(state)).collect());
        }
        aligned(&rows)
    }

    fn edge_list(&self) -> String {
        // The reader asks about a state that has no moves, unless it accepts and is on an edge.
        let mut is_expected = vec![false; self.state_count()];
        let mut rows = Vec::new();
        for state in 0..self.state_count() {
            let mut remark = self.remark(state);
            for arrow in self.arrows_from(state) {
                is_expected[state] = true;
                is_expected[arrow.to] |= self.is_accepting(arrow.to);
                let edge = [self.word(state), label_word(arrow.label()), self.word(arrow.to)];
                rows.push(edge.into_iter().chain(remark.take()).collect());
            }
        }
        if is_expected.contains(&false) {
            return format!("states: {}\n{}", self.words(0..self.state_count()), aligned(&rows));
        }
        aligned(&rows)
    }

    /// A comment on what `state` stands for.
    fn remark(&self, state: StateId) -> Option<String> {
        let names: Vec<String> = match self.merged(state) {
            [] => self.members(state)?.iter().map(|&member| word(self.member_name(member))).collect(),
            merged => merged.iter().map(|name| word(name)).collect(),
        };
        Some(format!("# {{{}}}", names.join(",")))
    }

    fn word(&self, state: StateId) -> String {
        let has_symbols = |edge: &Edge| edge.on.as_ref().is_some_and(|on| !on.is_empty());
        // With moves of its own, the dead state cannot be taken for the empty set.
        let is_dead_state = self.name(state) == "∅" && self.nfa().edges(state).iter().any(has_symbols);
        if is_dead_state { "∅".to_owned() } else { word(self.name(state)) }
    }

    fn words(&self, states: impl Iterator<Item = StateId>) -> String {
        states.map(|state| self.word(state)).collect::<Vec<_>>().join(" ")
    }
}

/// A name, in quotes if it could be taken for anything else.
fn word(name: &str) -> String {
    let is_plain = name.chars().all(|c| is_visible(c) && !"\"#:,{}".contains(c));
    if is_plain && !is_marked(name) && !NO_STATE.contains(&name) && name != "accept" {
        name.to_owned()
    } else {
        string(name)
    }
}

fn label_word(label: String) -> String {
    if label.starts_with(['#', '"']) { format!("\\{label}") } else { label }
}

fn aligned(rows: &[Vec<String>]) -> String {
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for (column, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        widths[column] = text_width(cell).clamp(widths[column], WIDEST_COLUMN);
    }
    let mut text = String::new();
    for row in rows {
        for (cell, width) in row.iter().zip(&widths) {
            text.extend([cell, &" ".repeat(width.saturating_sub(text_width(cell)) + 2)].map(String::as_str));
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push('\n');
    }
    text
}
