//! An automaton for Graphviz, which does its own layout.

use crate::Automaton;
use crate::symbols::{clipped, is_visible};

/// Graphviz refuses a string of more than 16 KiB.
const LONGEST_STRING: usize = 1000;

impl Automaton {
    /// The automaton in the DOT language.
    pub fn to_dot(&self) -> String {
        let mut dot = "digraph automaton {\n  rankdir=LR;\n  node [shape=circle];\n".to_owned();
        dot += &format!("  start [shape=none, label=\"\", width=0];\n  start -> s{};\n", self.start());
        for state in 0..self.state_count() {
            let shape = if self.is_accepting(state) { ", shape=doublecircle" } else { "" };
            let rule =
                self.rule_name(state).map(|rule| format!(", xlabel={}", string(rule))).unwrap_or_default();
            dot += &format!("  s{state} [label={}{shape}{rule}];\n", string(self.name(state)));
        }
        for arrow in self.drawn_arrows() {
            dot += &format!("  s{} -> s{} [label={}];\n", arrow.from, arrow.to, string(&arrow.label()));
        }
        dot + "}\n"
    }
}

/// Graphviz gives a meaning to backslashes and to HTML's entities even inside quotes.
fn string(text: &str) -> String {
    let character = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '&' => "&amp;".to_owned(),
        _ if c == ' ' || is_visible(c) => c.to_string(),
        _ => "\u{fffd}".to_owned(),
    };
    format!("\"{}\"", clipped(text, LONGEST_STRING).chars().map(character).collect::<String>())
}
