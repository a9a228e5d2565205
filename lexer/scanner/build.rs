//! Turns pascal.l into the tables and the actions of the table scanner.
//!
//! minic's own Lex does the work: Thompson's construction, the subset construction, then minimisation. This only
//! writes the result as Rust, which src/table includes.

use std::collections::VecDeque;
use std::error::Error;
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use minic_automata::{Automaton, DEFAULT_MAX_STATES, SymbolSet};
use minic_lexgen::{Action, Context, Spec, Tables};

const SPEC: &str = "pascal.l";

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed={SPEC}");
    match generate() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{SPEC}: {error}");
            ExitCode::FAILURE
        }
    }
}

fn generate() -> Result<(), Box<dyn Error>> {
    let spec = Spec::parse(&fs::read(SPEC)?)?;
    let tables = Tables::new(&spec)?;
    check(&spec, &tables)?;
    let folder = env::var_os("OUT_DIR").ok_or("OUT_DIR is not set; build with Cargo")?;
    let shown = for_showing(&spec, &tables, state_names(&spec, &tables)?);
    fs::write(Path::new(&folder).join("tables.rs"), automaton(&spec, &tables) + &shown)?;
    fs::write(Path::new(&folder).join("actions.rs"), actions(&spec))?;
    Ok(())
}

/// Refuses what the table scanner's loop would silently get wrong.
fn check(spec: &Spec, tables: &Tables) -> Result<(), String> {
    if tables.starts.iter().any(|[inside_line, at_line_start]| inside_line != at_line_start) {
        return Err("the table scanner does not support `^`; remove it".into());
    }
    if let Some(rule) = tables.contexts.iter().position(|context| *context != Context::Tail(0)) {
        let pattern = &spec.rules()[rule].text;
        return Err(format!(
            "the table scanner does not support trailing context; remove it from `{pattern}`"
        ));
    }
    if let Some(&rule) = tables.starts.iter().find_map(|&[start, _]| tables.accepts[start].first()) {
        let pattern = &spec.rules()[rule].text;
        return Err(format!(
            "`{pattern}` can match nothing at all, for ever; make it take at least one character"
        ));
    }
    if tables.state_count().max(spec.rules().len()) > usize::from(u8::MAX) {
        return Err(
            "the table scanner takes at most 255 states and 255 rules; leave keywords to keyword.rs".into()
        );
    }
    for rule in (0..spec.rules().len()).filter(|rule| !tables.accepts.iter().any(|it| it.contains(rule))) {
        println!("cargo::warning={SPEC}: `{}` never wins; move it above its rival", spec.rules()[rule].text);
    }
    Ok(())
}

/// The table is dense, with a column for every byte: classes would make it smaller, but cost a second look-up.
fn automaton(spec: &Spec, tables: &Tables) -> String {
    let row = |state| (0..=u8::MAX).map(|byte| tables.step(state, byte)).collect::<Vec<_>>();
    let starts = tables.starts.iter().map(|&[start, _]| start);
    let blanks = starts.clone().map(|start| blanks_state(spec, tables, start).unwrap_or(u8::MAX.into()));
    [
        array("NEXT", "[u8; 256]", (0..tables.state_count()).map(row)),
        array("RULE", "u8", tables.accepts.iter().map(|rules| rules.first().map_or(0, |rule| rule + 1))),
        array("START", "u8", starts),
        array("BLANKS", "u8", blanks),
    ]
    .concat()
}

/// A state whose action is empty, and whose only edge is a loop on just the bytes that lead to it from `start`.
fn blanks_state(spec: &Spec, tables: &Tables, start: usize) -> Option<usize> {
    (1..tables.state_count()).find(|&state| {
        let only_loops =
            |byte| tables.step(state, byte) == if tables.step(start, byte) == state { state } else { 0 };
        let skips = tables.accepts[state].first().is_some_and(|&rule| spec.action(rule).code == ";");
        skips && (0..=u8::MAX).all(only_loops) && (0..=u8::MAX).any(|byte| tables.step(start, byte) == state)
    })
}

/// What is needed only to show the automaton.
fn for_showing(spec: &Spec, tables: &Tables, state_names: Vec<String>) -> String {
    let states = 1..tables.state_count();
    let edges =
        states.clone().flat_map(|from| states.clone().map(move |to| (from, to))).filter_map(|(from, to)| {
            let bytes = (0..=u8::MAX).filter(|&byte| tables.step(from, byte) == to).map(u32::from);
            let on = SymbolSet::from_ranges(bytes.map(|byte| (byte, byte)));
            (!on.is_empty()).then(|| (from, label(&on), to))
        });
    [
        array("STATE_NAMES", "&str", state_names),
        array("CONDITION_NAMES", "&str", spec.conditions().iter().map(|condition| &condition.name)),
        array("PATTERNS", "&str", spec.rules().iter().map(|rule| &rule.text)),
        array("EDGES", "(usize, &str, usize)", edges),
    ]
    .concat()
}

/// The names that `minic dfa @pascal.l --minimal` gives, found by walking both automata in step. That command shows
/// only the first start condition, so the states of the others are numbered: `BRACES.0`, `BRACES.1`, ...
fn state_names(spec: &Spec, tables: &Tables) -> Result<Vec<String>, Box<dyn Error>> {
    let nfa = Automaton::from_nfa(spec.nfa(DEFAULT_MAX_STATES)?);
    let shown =
        nfa.determinized(DEFAULT_MAX_STATES)?.minimized().ok_or("the subset construction gave no DFA")?;
    let mut names = vec![String::new(); tables.state_count()];
    names[0] = "dead".into();
    for (condition, &[start, _]) in tables.starts.iter().enumerate() {
        let mut to_name = VecDeque::from([(start, (condition == 0).then(|| shown.start()))]);
        let mut numbered = (0..).map(|number| format!("{}.{number}", spec.conditions()[condition].name));
        while let Some((state, twin)) = to_name.pop_front() {
            if names[state].is_empty() {
                names[state] =
                    twin.map(|twin| shown.name(twin).into()).or_else(|| numbered.next()).unwrap_or_default();
                let moves = |byte: u8| {
                    (tables.step(state, byte), twin.and_then(|it| shown.dfa()?.step(it, byte.into())))
                };
                to_name.extend((0..=u8::MAX).map(moves));
            }
        }
    }
    Ok(names)
}

/// A set that has most bytes is shown by those that it lacks.
fn label(bytes: &SymbolSet) -> String {
    let beyond_bytes = SymbolSet::range(0x100, char::MAX.into());
    if bytes.len() > 0x80 { bytes.union(&beyond_bytes).label() } else { bytes.label() }
}

fn array<T: std::fmt::Debug>(name: &str, element: &str, values: impl IntoIterator<Item = T>) -> String {
    let values: Vec<T> = values.into_iter().collect();
    format!("pub(super) static {name}: [{element}; {}] = {values:?};\n", values.len())
}

/// The body of a function that runs the action for `matched`.
fn actions(spec: &Spec) -> String {
    let arm = |pattern: String, action: &Action| {
        format!("Matched::{pattern} => {{ {} }}\n", action.code.replace("BEGIN(", "yy.begin("))
    };
    let mut code = String::from("{\n");
    for (number, condition) in spec.conditions().iter().enumerate() {
        code += &format!("const {}: usize = {number};\n", condition.name);
    }
    code += "match matched {\n";
    code.extend((0..spec.rules().len()).map(|rule| arm(format!("Rule({})", rule + 1), spec.action(rule))));
    for (number, condition) in spec.conditions().iter().enumerate() {
        code.extend(spec.end_action(number).map(|action| arm(format!("End({})", condition.name), action)));
    }
    code + "_ => return yy.default_action(matched),\n}\nNone\n}\n"
}
