//! The working of running automata on strings.

use minic_automata::{Automaton, Dfa, Pair, Simulation, StateId, SymbolSet};

use super::{acceptance, name, names, plain, set_of_states};
use crate::frame::Table;
use crate::frame::text::harmless;

/// A string in quotes, so that its blanks can be seen.
pub(crate) fn shown(string: &str) -> String {
    let escaped = harmless(string.replace('\\', "\\\\").replace('"', "\\\""));
    if string.is_empty() { "the empty string".to_owned() } else { format!("\"{escaped}\"") }
}

pub(crate) fn text(automaton: &Automaton, string: &str) -> String {
    match automaton.dfa() {
        Some(table) => dfa_run(automaton, table, string),
        None => nfa_run(automaton, string),
    }
}

fn label(symbol: char) -> String {
    SymbolSet::single(symbol.into()).label()
}

fn dfa_run(dfa: &Automaton, table: &Dfa, string: &str) -> String {
    let path: Vec<StateId> = table.path(string).collect();
    let mut lines = Table::new(["symbol", "move"]);
    for (index, (symbol, &from)) in string.chars().zip(&path).enumerate() {
        let to = path.get(index + 1).map_or_else(|| "the dead state".to_owned(), |&to| name(dfa, to));
        lines.row([label(symbol), format!("{} → {to}", name(dfa, from))]);
    }
    let end = path.get(string.chars().count()..).unwrap_or_default();
    let moves = if string.is_empty() { String::new() } else { plain(&lines) };
    format!("{moves}The states passed: {}\n{}", names(dfa, path.iter().copied()).join(" "), ending(dfa, end))
}

fn nfa_run(nfa: &Automaton, string: &str) -> String {
    let mut simulation = Simulation::new(nfa.nfa());
    let in_order = |states: &[StateId]| {
        let mut states = states.to_vec();
        states.sort_unstable();
        states.dedup();
        set_of_states(nfa, &states)
    };
    let mut table = Table::new(["symbol", "move", "ε-closure"]);
    table.row(["(start)".to_owned(), in_order(simulation.moved()), in_order(simulation.states())]);
    for symbol in string.chars() {
        simulation.step(symbol.into());
        table.row([label(symbol), in_order(simulation.moved()), in_order(simulation.states())]);
        if simulation.is_stuck() {
            break;
        }
    }
    plain(&table) + &ending(nfa, simulation.states())
}

/// The verdict on ending in `states`.
fn ending(automaton: &Automaton, states: &[StateId]) -> String {
    let accepting = states.iter().filter_map(|&state| Some((automaton.nfa().rule(state)?, state))).min();
    match (accepting, states) {
        (Some((_, state)), _) => {
            format!("It ends in {}, {}.", name(automaton, state), acceptance(automaton, state))
        }
        (None, []) => "It is stuck, so the string is rejected.".to_owned(),
        (None, _) => "It ends in no accepting state.".to_owned(),
    }
}

/// The search for a string on which two DFAs disagree.
pub(crate) fn pairs(dfas: &[Automaton; 2], pairs: &[Pair]) -> String {
    let mut table = Table::new(["string", "first", "second", "accepted by"]);
    let mut strings: Vec<String> = Vec::new();
    for pair in pairs {
        let string =
            pair.from.map(|(earlier, symbol)| strings[earlier].clone() + &label(symbol)).unwrap_or_default();
        let state =
            |side: usize| pair.states[side].map_or_else(|| "dead".to_owned(), |it| name(&dfas[side], it));
        let verdict = match [0, 1].map(|side| pair.states[side].is_some_and(|it| dfas[side].is_accepting(it)))
        {
            [true, true] => "both",
            [false, false] => "neither",
            [true, false] => "the first only",
            [false, true] => "the second only",
        };
        table.row([if string.is_empty() { "ε" } else { &string }, &state(0), &state(1), verdict]);
        strings.push(string);
    }
    plain(&table)
}
