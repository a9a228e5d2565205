//! Automata as JSON.
//!
//! ```json
//! {"start": "A",
//!  "states": [{"name": "A", "accepting": false, "members": [0, 1, 2, 4, 7]}],
//!  "edges": [{"from": "A", "to": "A", "on": [[97, 98]]}]}
//! ```

mod value;

use std::collections::HashMap;

pub use value::Json;
pub(super) use value::string_at;

use super::{Draft, Read, problem, quoted};
use crate::symbols::{LAST_SYMBOL, is_visible};
use crate::{Automaton, RuleId, StateId, SymbolSet};

impl Automaton {
    /// The automaton as JSON, with one state or edge a line.
    pub fn to_json(&self) -> String {
        let states = (0..self.state_count()).map(|state| self.state_json(state));
        let edges = self.arrows().into_iter().flat_map(|arrow| {
            let ranges = arrow.symbols.ranges().iter().map(|(low, high)| format!("[{low}, {high}]"));
            let on = (!arrow.symbols.is_empty()).then(|| array(ranges));
            let (from, to) = (string(self.name(arrow.from)), string(self.name(arrow.to)));
            let labels = arrow.epsilon.then(|| "null".to_owned()).into_iter().chain(on);
            labels.map(move |on| format!(r#"{{"from": {from}, "to": {to}, "on": {on}}}"#))
        });
        let by_rule = self.accepting_by_rule();
        let rules: Vec<_> =
            by_rule.values().filter_map(|states| self.rule_name(states[0])).map(string).collect();
        let rules = if rules.is_empty() { String::new() } else { format!("\n \"rules\": {},", array(rules)) };
        let (start, states, edges) = (string(self.name(self.start())), lines(states), lines(edges));
        format!("{{\"start\": {start},{rules}\n \"states\": [{states}],\n \"edges\": [{edges}]}}\n")
    }

    fn state_json(&self, state: StateId) -> String {
        let (name, accepting) = (string(self.name(state)), self.is_accepting(state));
        let mut json = format!(r#"{{"name": {name}, "accepting": {accepting}"#);
        if let Some(rule) = self.rule_name(state) {
            json += &format!(r#", "rule": {}"#, string(rule));
        }
        if let Some(members) = self.members(state) {
            let members = members.iter().map(|&member| number_or_string(self.member_name(member)));
            json += &format!(r#", "members": {}"#, array(members));
        }
        if !self.merged(state).is_empty() {
            json += &format!(r#", "merged": {}"#, array(self.merged(state).iter().map(|name| string(name))));
        }
        json + "}"
    }
}

/// `text` in double quotes, with nothing invisible left in it.
pub(super) fn string(text: &str) -> String {
    let mut json = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => json.extend(['\\', c]),
            _ if c == ' ' || is_visible(c) => json.push(c),
            _ => json.extend(c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}"))),
        }
    }
    json + "\""
}

fn number_or_string(name: &str) -> String {
    let is_number = name.parse::<u32>().is_ok() && (name == "0" || !name.starts_with(['0', '+']));
    if is_number { name.to_owned() } else { string(name) }
}

fn array(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

fn lines(items: impl Iterator<Item = String>) -> String {
    items.map(|item| format!("\n  {item}")).collect::<Vec<_>>().join(",")
}

const SHAPE: &str = r#"an automaton is {"start": "A", "states": […], "edges": […]}"#;
const STATE_SHAPE: &str = r#"a state is {"name": "A", "accepting": false}"#;
const EDGE_SHAPE: &str = r#"an edge is {"from": "A", "to": "B", "on": [[97, 98]]}, with "on": null for ε"#;

pub(super) fn read(text: &str, draft: &mut Draft) -> Read {
    let (document, offsets) = value::parse(text)?;
    let list = |name: &'static str| {
        let items = document.get(name).and_then(Json::as_array);
        let items = items.ok_or_else(|| problem(0, format!("there is no list called \"{name}\""), SHAPE))?;
        Ok(items.iter().zip(offsets.iter().filter(move |(list, _)| list == name).map(|&(_, at)| at)))
    };
    let mut rules = HashMap::new();
    for name in document.get("rules").and_then(Json::as_array).into_iter().flatten().filter_map(Json::as_str)
    {
        rule_number(name, &mut rules, draft);
    }
    for (state, at) in list("states")? {
        read_state(state, at, &mut rules, draft)?;
    }
    for (edge, at) in list("edges")? {
        let from = listed_state(edge, "from", at, EDGE_SHAPE, draft)?;
        let to = listed_state(edge, "to", at, EDGE_SHAPE, draft)?;
        let bad_label =
            || problem(at, "this edge's \"on\" is not a list of ranges of code points", EDGE_SHAPE);
        let on = match edge.get("on") {
            Some(Json::Null) => None,
            on => Some(on.and_then(symbols).ok_or_else(bad_label)?),
        };
        draft.edge(from, on, to, at)?;
    }
    let start = listed_state(&document, "start", 0, SHAPE, draft)?;
    draft.nfa.add_start(start);
    Ok(())
}

fn read_state<'a>(
    state: &'a Json,
    at: usize,
    rules: &mut HashMap<&'a str, RuleId>,
    draft: &mut Draft,
) -> Read {
    let name = name_in(state, "name", at, STATE_SHAPE)?;
    if draft.numbers.contains_key(&name) {
        return Err(problem(at, format!("two states are called {}", quoted(&name)), "rename one of them"));
    }
    let number = draft.state(&name);
    match state.get("accepting") {
        Some(Json::Bool(true)) => {
            let rule = state.get("rule").and_then(Json::as_str).map(|name| rule_number(name, rules, draft));
            draft.nfa.set_rule(number, rule.unwrap_or(0));
        }
        Some(Json::Bool(false)) => {}
        _ => return Err(problem(at, "this state needs \"accepting\", as true or false", STATE_SHAPE)),
    }
    Ok(())
}

fn rule_number<'a>(name: &'a str, rules: &mut HashMap<&'a str, RuleId>, draft: &mut Draft) -> RuleId {
    *rules.entry(name).or_insert_with(|| {
        draft.rule_names.push(name.to_owned());
        draft.rule_names.len() - 1
    })
}

/// A state's name may be written as a number.
fn name_in(object: &Json, member: &str, at: usize, shape: &str) -> Read<String> {
    match object.get(member) {
        Some(Json::String(name)) => Ok(name.clone()),
        Some(Json::Number(number)) => Ok(number.to_string()),
        _ => Err(problem(at, format!("this needs \"{member}\", with the name of a state"), shape)),
    }
}

fn listed_state(object: &Json, member: &str, at: usize, shape: &str, draft: &Draft) -> Read<StateId> {
    let name = name_in(object, member, at, shape)?;
    draft.numbers.get(&name).copied().ok_or_else(|| {
        let message = format!("\"{member}\" names {}, which is not a state", quoted(&name));
        problem(at, message, "correct the name, or add it to \"states\"")
    })
}

fn symbols(ranges: &Json) -> Option<SymbolSet> {
    let range = |pair: &Json| {
        let [low, high] = pair.as_array()? else { return None };
        low.as_u32().zip(high.as_u32()).filter(|&(low, high)| low <= high && high <= LAST_SYMBOL)
    };
    ranges.as_array()?.iter().map(range).collect::<Option<Vec<_>>>().map(SymbolSet::from_ranges)
}
