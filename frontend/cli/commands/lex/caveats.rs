//! Warnings about where a direct run may differ from the compiled scanner, or from what the input seems to hold.

use std::collections::HashSet;

use minic_lexgen::{Hazard, Match, Spec};
use minic_scanner::Source;

use super::span;
use crate::frame::{Arguments, Diagnostic};

const NOT_FOLLOWED: &str =
    "that is not executed here, so the compiled scanner's matches may differ from there on";

/// The first match of each rule, in the order of the input.
pub(super) struct FirstMatches {
    has_fired: Vec<bool>,
    matches: Vec<Match>,
}

impl FirstMatches {
    pub(super) fn new(spec: &Spec) -> FirstMatches {
        FirstMatches { has_fired: vec![false; spec.rules().len() + 1], matches: Vec::new() }
    }

    pub(super) fn note(&mut self, found: &Match) {
        if !std::mem::replace(&mut self.has_fired[found.rule_number()], true) {
            self.matches.push(found.clone());
        }
    }
}

/// Warns wherever the compiled scanner would have gone another way.
pub(super) fn report_hazards(
    source: &Source,
    spec: &Spec,
    input: &Source,
    firsts: &FirstMatches,
    args: &Arguments,
) {
    let mut warned_of = HashSet::new();
    let mut warn = |subject: &str, hazard: &Hazard| {
        let is_overruled = args.has("--state") && hazard.only_switches_condition();
        if !is_overruled && warned_of.insert(hazard.span.start) {
            let warning = Diagnostic::warning(format!("{subject} has {}", hazard.what));
            warning.at(span(&hazard.span)).help(NOT_FOLLOWED).report(source, args);
        }
    };
    for hazard in spec.hazards_outside_actions() {
        warn("the spec", &hazard);
    }
    for found in &firsts.matches {
        let place = place(input, found.span.start);
        if let Some(rule) = found.rule {
            for hazard in &spec.action(rule).hazards {
                warn(&format!("rule {} matched at {place}, and its action", found.rule_number()), hazard);
            }
        } else if !spec.has_default_rule() {
            let message =
                format!("no rule matches at {place}, where `%option nodefault` would stop the scanner");
            Diagnostic::warning(message)
                .help("add a rule for it, or end with one for `.|\\n`")
                .report(source, args);
        }
    }
}

pub(super) fn report_unseen_bytes(source: &Source, input: &Source, args: &Arguments) {
    if let Some((what, remedy)) = unseen_bytes(source.text(), input.text()) {
        let warning = Diagnostic::warning(format!("{what}, and a scanner reads a file byte by byte"));
        warning.help(remedy).report(input, args);
    }
}

/// What an editor may have put in the input that its author does not see, and the remedy.
fn unseen_bytes(spec: &[u8], input: &[u8]) -> Option<(&'static str, &'static str)> {
    let mentions = |word: &str| spec.windows(word.len()).any(|it| it.eq_ignore_ascii_case(word.as_bytes()));
    Some(match input {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [1..=127, 0, 1..=127, 0, ..] | [0, 1..=127, 0, 1..=127, ..] => {
            ("this looks like UTF-16", "save it as UTF-8")
        }
        [0xEF, 0xBB, 0xBF, ..] if !mentions("\\xEF") => {
            ("this starts with a byte-order mark", "save it without one, or add a rule for `\\xEF\\xBB\\xBF`")
        }
        _ if input.contains(&b'\r') && !mentions("\\r") && !mentions("[:space:]") => (
            "this has `\\r` in its line ends",
            "save it with LF line ends, or add `\\r` to the rule for white space",
        ),
        [.., 0x1A] if !mentions("\\x1A") => ("this ends with a ^Z", "remove it, or add a rule for `\\x1A`"),
        _ => return None,
    })
}

pub(super) fn place(input: &Source, offset: usize) -> String {
    format!("{}:{}", input.name(), input.position(offset as u32))
}
