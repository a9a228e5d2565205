//! Reading a JFLAP file, with the meaning that JFLAP gives it.

use std::collections::HashMap;

use super::CODE_TRANSITION;
use crate::format::xml::{self, Element};
use crate::format::{Draft, Problem, Read, problem, quoted};
use crate::symbols::LAST_SYMBOL;
use crate::{StateId, SymbolSet};

const SAVE_AGAIN: &str = "open the file in JFLAP, and save it again";

pub(in crate::format) fn read(text: &str, draft: &mut Draft) -> Read {
    let document = xml::parse(text)?;
    let structure = document.child("structure").ok_or_else(|| {
        problem(
            0,
            "this XML is not a JFLAP file: it has no `<structure>`",
            "give a `.jff` file saved by JFLAP",
        )
    })?;
    check_type(structure)?;
    // JFLAP 4 puts the states straight into the structure.
    let automaton = structure.child("automaton").unwrap_or(structure);
    if let Some(block) = automaton.child("block") {
        return Err(problem(
            block.at,
            "building blocks cannot be read",
            "draw the block's states in its place",
        ));
    }
    let states = read_states(automaton, draft)?;
    for transition in automaton.children("transition") {
        let label = transition.child("read").map_or("", |read| &read.text);
        let at = transition.child("read").unwrap_or(transition).at;
        if let Some(warning) = doubt(label, at) {
            draft.warn(warning);
        }
        add_path(end(transition, "from", &states)?, label, end(transition, "to", &states)?, at, draft)?;
    }
    for transition in automaton.children(CODE_TRANSITION) {
        let code = |name| transition.child(name)?.text.trim().parse().ok().filter(|&it| it <= LAST_SYMBOL);
        let bad_range = || problem(transition.at, "this range is not two code points", "remove the element");
        let (low, high) = code("low").zip(code("high")).ok_or_else(bad_range)?;
        let (from, to) = (end(transition, "from", &states)?, end(transition, "to", &states)?);
        draft.edge(from, Some(SymbolSet::range(low, high)), to, transition.at)?;
    }
    Ok(())
}

fn check_type(structure: &Element) -> Read {
    let kind =
        structure.child("type").ok_or_else(|| problem(structure.at, "there is no `<type>`", SAVE_AGAIN))?;
    let what = match kind.text.trim() {
        "fa" => return Ok(()),
        "pda" => "a pushdown automaton",
        "turing" | "turingbb" => "a Turing machine",
        "mealy" => "a Mealy machine",
        "moore" => "a Moore machine",
        "grammar" => "a grammar",
        "re" => "a regular expression",
        _ => "something else",
    };
    let message = format!("the type is {}, not `fa`: this file holds {what}", quoted(kind.text.trim()));
    Err(problem(kind.at, message, "only finite automata can be read; in JFLAP, choose Finite Automaton"))
}

/// Returns the state of each id.
fn read_states<'e>(automaton: &'e Element, draft: &mut Draft) -> Read<HashMap<&'e str, StateId>> {
    let mut states = HashMap::new();
    for element in automaton.children("state") {
        let fail = |message: &str, help: &str| problem(element.at, message, help);
        let id = element.attribute("id").ok_or_else(|| fail("this state has no `id`", SAVE_AGAIN))?.trim();
        let name = element.attribute("name").filter(|name| !name.is_empty());
        let state = draft.fresh_state(name.unwrap_or(&format!("q{id}")));
        if states.insert(id, state).is_some() {
            return Err(fail(&format!("two states have the id {}", quoted(id)), SAVE_AGAIN));
        }
        if element.child("final").is_some() {
            draft.nfa.set_rule(state, 0);
        }
        if element.child("initial").is_some() {
            draft.nfa.add_start(state);
        }
        if draft.nfa.starts().len() > 1 {
            return Err(fail("this is a second initial state", "keep `<initial/>` in one state only"));
        }
    }
    if draft.nfa.starts().is_empty() {
        let help = "in JFLAP, right-click a state and tick Initial";
        return Err(problem(automaton.at, "the automaton has no initial state", help));
    }
    Ok(states)
}

fn end(transition: &Element, which: &'static str, states: &HashMap<&str, StateId>) -> Read<StateId> {
    let missing = || problem(transition.at, format!("this transition has no `<{which}>`"), SAVE_AGAIN);
    let element = transition.child(which).ok_or_else(missing)?;
    let id = element.text.trim();
    let unknown = || problem(element.at, format!("no state has the id {}", quoted(id)), SAVE_AGAIN);
    states.get(id).copied().ok_or_else(unknown)
}

/// Adds the edge of a transition. A label of several characters is a sequence, so it needs states in between.
fn add_path(mut from: StateId, label: &str, to: StateId, at: usize, draft: &mut Draft) -> Read {
    let characters: Vec<char> = label.chars().collect();
    let single = |c: char| Some(SymbolSet::single(c.into()));
    let on = match characters[..] {
        [] => None,
        ['[', low, '-', high, ']'] => Some(SymbolSet::range(low.into(), high.into())),
        [ref leading @ .., last] => {
            let source = crate::symbols::clipped(&draft.names[from], 20);
            for (index, &c) in leading.iter().enumerate() {
                let between = draft.fresh_state(&format!("{source}.{}", index + 1));
                draft.edge(from, single(c), between, at)?;
                from = between;
            }
            single(last)
        }
    };
    draft.edge(from, on, to, at)
}

/// A warning for a label that JFLAP does not read as its author will have meant.
fn doubt(label: &str, at: usize) -> Option<Problem> {
    let characters: Vec<char> = label.chars().collect();
    let (meaning, help) = match characters[..] {
        ['[', low, '-', high, ']'] if high < low => ("an empty range", "put the lower end first"),
        ['[', _, '-', _, ']'] => return None,
        ['ε' | 'ϵ' | 'λ'] => ("a symbol, not as the empty string", "for an ε edge, leave the label empty"),
        _ if matches!(label, "eps" | "epsilon" | "lambda") => {
            ("a sequence of letters, not as the empty string", "for an ε edge, leave the label empty")
        }
        [low, '-', high] | [low, '.', '.', high] if low.is_alphanumeric() && low < high => {
            ("a sequence of characters, not as a range", "write a range in brackets, as in `[a-z]`")
        }
        [first, ref inside @ .., last]
            if first == '[' && last == ']' || inside.iter().any(|&c| ",|+ ".contains(c)) =>
        {
            ("a sequence of characters, not as a choice", "draw one transition for each symbol")
        }
        [' ', _, ..] | [_, .., ' '] => ("a sequence that holds a blank", "remove the blank"),
        _ => return None,
    };
    Some(problem(at, format!("the label {} is read as {meaning}", quoted(label)), help))
}
