//! The working of one match: the states passed, the last accepting one, the backing up, and any tie.

use minic_automata::state_name;
use minic_lexgen::{ConditionId, Match, RuleId, StateId, Step};

use super::matches::{Listing, quoted};
use crate::frame::text::{grouped, harmless};
use crate::frame::{Paint, Table};

/// More bytes than this that leave the automaton in one state share a row.
const LONGEST_RUN: usize = 8;

/// Longer text is cut short.
const LONGEST_TEXT: usize = 40;

/// The automaton after one more byte.
struct Visit<'a> {
    states: &'a [StateId],
    rules: &'a [RuleId],
}

pub(super) fn explain(listing: &mut Listing, found: &Match, working: &[Step], is_nfa: bool) -> String {
    let heading = heading(listing, found.span.start, found.condition);
    let rest = &listing.input[found.span.start..];
    let visits: Vec<Visit> = working
        .iter()
        .filter_map(|step| match step {
            Step::Move { states, rules, .. } => Some(Visit { states, rules }),
            _ => None,
        })
        .collect();

    let mut lines: Vec<String> =
        path(working, &visits, rest, is_nfa).render(listing.style).lines().map(Into::into).collect();
    lines.extend(reasons(found, working, &visits, rest, is_nfa));
    let lexeme = quoted(&rest[..found.span.len()]);
    let verdict = format!("Rule {}, {}, takes {lexeme}", found.rule_number(), listing.pattern(found));
    lines.push(conclusion(listing, &verdict, listing.token(found)));
    format!("{heading}\n  {}\n\n", lines.join("\n  "))
}

/// What happens at the end of the input, if there is an `<<EOF>>` rule.
pub(super) fn explain_end(listing: &mut Listing, condition: ConditionId) -> Option<String> {
    let token = listing.spec.end_action(condition)?.token().map(harmless);
    let heading = heading(listing, listing.input.len(), condition);
    Some(format!(
        "{heading}\n  {}\n\n",
        conclusion(listing, "The <<EOF>> rule takes the end of the input", token)
    ))
}

fn heading(listing: &mut Listing, offset: usize, condition: ConditionId) -> String {
    let heading =
        format!("At {}, in {}:", listing.position(offset), listing.spec.conditions()[condition].name);
    listing.style.paint(Paint::Bold, &heading)
}

fn conclusion(listing: &Listing, verdict: &str, token: Option<String>) -> String {
    let returned = token.map(|token| format!(" and returns {token}")).unwrap_or_default();
    listing.style.paint(Paint::Green, &format!("{verdict}{returned}."))
}

fn path(working: &[Step], visits: &[Visit], rest: &[u8], is_nfa: bool) -> Table {
    let mut table = Table::new(["read", if is_nfa { "states" } else { "state" }, "accepts"]);
    if let Some(Step::Start { states }) = working.first() {
        table.row(["", &name(states, is_nfa), ""]);
    }
    let mut read = 0;
    for run in visits.chunk_by(|a, b| a.states == b.states) {
        for row in run.chunks(if run.len() > LONGEST_RUN { run.len() } else { 1 }) {
            table.row([
                text(&rest[read..][..row.len()]),
                name(row[0].states, is_nfa),
                rule_list(row[0].rules),
            ]);
            read += row.len();
        }
    }
    match working.last() {
        Some(Step::NoMove { byte }) => table.row([&text(&[*byte]), "no move", ""]),
        Some(Step::Remembered { .. }) => {}
        _ => table.row(["the end", "", ""]),
    }
    table
}

fn reasons(found: &Match, working: &[Step], visits: &[Visit], rest: &[u8], is_nfa: bool) -> Vec<String> {
    let mut lines = Vec::new();
    let last_accepting = visits.iter().rposition(|visit| !visit.rules.is_empty());
    let mut matched = last_accepting.map_or(found.span.len(), |index| index + 1);
    if let Some(Step::Remembered { outcome }) = working.last() {
        let known = match outcome {
            Some((rule, end)) => {
                matched = end - found.span.start;
                format!("rule {} accepts last, after {}", rule + 1, text(&rest[..matched]))
            }
            None => "nothing further on accepts".into(),
        };
        lines.push(format!("An earlier match was here in the same state, and found that {known}."));
    }
    match last_accepting {
        // The match ends beyond what was read this time, which the line above has explained.
        _ if matched > visits.len() && found.rule.is_some() => {}
        Some(index) => {
            let Visit { states, rules } = visits[index];
            let subject = if is_nfa { "set of states" } else { "state" };
            lines.push(format!(
                "The last accepting {subject} is {}, after {}.",
                name(states, is_nfa),
                text(&rest[..matched])
            ));
            if rules.len() > 1 {
                lines.push(format!("It is a tie between {}, and the earliest wins.", rule_list(rules)));
            }
        }
        None => lines.push("No state accepts, so the default rule takes one byte.".into()),
    }
    let read = visits.len() + usize::from(matches!(working.last(), Some(Step::NoMove { .. })));
    if read > matched {
        lines.push(format!("The scanner backs up over {}.", text(&rest[matched..read])));
    }
    if matched > found.span.len() {
        lines.push(format!("It gives back the trailing context {}.", text(&rest[found.span.len()..matched])));
    }
    lines
}

/// As `minic dfa @SPEC.l` and `minic nfa @SPEC.l` name them.
fn name(states: &[StateId], is_nfa: bool) -> String {
    match states {
        [state] if !is_nfa => state_name(*state),
        _ => format!("{{{}}}", states.iter().map(StateId::to_string).collect::<Vec<_>>().join(",")),
    }
}

/// `rule 1`, `rules 1 and 2`, or `rules 1, 2 and 5`.
fn rule_list(rules: &[RuleId]) -> String {
    let numbers: Vec<String> = rules.iter().map(|rule| (rule + 1).to_string()).collect();
    match &numbers[..] {
        [] => String::new(),
        [only] => format!("rule {only}"),
        [others @ .., last] => format!("rules {} and {last}", others.join(", ")),
    }
}

fn text(bytes: &[u8]) -> String {
    match bytes.len() {
        0..=LONGEST_TEXT => quoted(bytes),
        length => format!("{}… ({} bytes)", quoted(&bytes[..LONGEST_TEXT / 2]), grouped(length)),
    }
}
