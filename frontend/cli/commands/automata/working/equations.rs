//! The working of state elimination, and of equations with Arden's rule.

use minic_automata::{Arrow, Automaton, Equation, Method, Regex, StateId, Term, ToRegexStep};

use super::{Working, name, names, plain};
use crate::frame::Table;

pub(crate) fn show(automaton: &Automaton, method: Method, steps: &[ToRegexStep], working: &mut Working) {
    let state = |equation: &Equation| equation.state.map(|it| name(automaton, it)).unwrap_or_default();
    let unknowns = if working.is_shown() { unknowns(automaton) } else { Vec::new() };
    for step in steps {
        match (step, method) {
            (ToRegexStep::Begin(all), _) if all.len() == 1 => {
                working.section("No accepting state can be reached", || "The language is empty.".to_owned());
            }
            (ToRegexStep::Begin(all), Method::Arden) => {
                working.section("The equations", || equations(&unknowns, all))
            }
            (ToRegexStep::Begin(all), _) => {
                working.section("With a new start and a new accepting state", || edges(automaton, all));
            }
            (ToRegexStep::Remove { looped, solved, changed }, Method::Arden) => {
                working.section(&format!("Solve for {}", state(solved)), || {
                    substitution(&unknowns, looped.as_ref(), solved, changed)
                });
            }
            (ToRegexStep::Remove { looped, solved, changed }, _) => {
                let looped = looped.as_ref().map(|it| format!(", whose loop is {it}")).unwrap_or_default();
                working.section(&format!("Remove {}{looped}", state(solved)), || edges(automaton, changed));
            }
            _ => {}
        }
    }
}

/// The edges out of each of these states.
fn edges(automaton: &Automaton, states: &[Equation]) -> String {
    let called =
        |state: Option<StateId>, new: &str| state.map_or_else(|| new.to_owned(), |it| name(automaton, it));
    let mut table = Table::new([""]);
    for equation in states {
        for term in &equation.terms {
            table.row([
                called(equation.state, "(start)"),
                "→".to_owned(),
                called(term.to, "(accept)"),
                term.label.to_string(),
            ]);
        }
    }
    plain(&table)
}

fn substitution(
    unknowns: &[String],
    looped: Option<&Regex>,
    solved: &Equation,
    changed: &[Equation],
) -> String {
    let mut text = equations(unknowns, std::slice::from_ref(solved));
    if let Some(looped) = looped {
        text.insert_str(0, &format!("Arden's rule, X = SX | T gives X = S*T, with S = {looped}:\n"));
    }
    let others = equations(unknowns, changed);
    if others.is_empty() { text } else { format!("{text}Substituted and factored:\n{others}") }
}

/// One a line. The new start state has none of its own.
fn equations(unknowns: &[String], all: &[Equation]) -> String {
    let line = |equation: &Equation| {
        let terms: Vec<String> = equation.terms.iter().map(|it| term(unknowns, it)).collect();
        Some(format!("{} = {}\n", unknowns[equation.state?], terms.join(" | ")))
    };
    all.iter().filter_map(line).collect()
}

fn term(unknowns: &[String], term: &Term) -> String {
    match (&term.label, term.to.map(|to| &unknowns[to])) {
        (label, None) => label.to_string(),
        (Regex::Epsilon, Some(unknown)) => unknown.clone(),
        (label @ Regex::Union(_), Some(unknown)) => format!("({label}){unknown}"),
        (label, Some(unknown)) => format!("{label}{unknown}"),
    }
}

/// The unknown of each state: its name, in brackets unless no name can be taken for the symbols before it.
fn unknowns(automaton: &Automaton) -> Vec<String> {
    let names = names(automaton, 0..automaton.state_count());
    let is_capital = |text: &String| matches!(text.as_bytes(), [b'A'..=b'Z']);
    let labels: Vec<String> = automaton.arrows().iter().map(Arrow::label).collect();
    let reads_capitals =
        labels.iter().any(|label| !label.contains('[') && label.contains(char::is_uppercase));
    if names.iter().all(is_capital) && !reads_capitals {
        return names;
    }
    names.iter().map(|name| format!("⟨{name}⟩")).collect()
}
