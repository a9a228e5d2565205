//! Reading the text form.

use std::collections::HashSet;

use super::words::{Word, is_marked, words};
use crate::SymbolSet;
use crate::format::{Draft, Problem, Read, problem, quoted};

type Label = Vec<Option<SymbolSet>>;

/// The lines of a file, sorted by kind. States get their numbers only once all are known.
#[derive(Default)]
struct Lines {
    start: Option<Word>,
    /// The states of each `accept:` line, with its rule's name.
    accepts: Vec<(Option<String>, Vec<Word>)>,
    declared: Vec<Word>,
    edges: Vec<(Word, Label, Word)>,
    /// The table's column heads, once an `on:` line has given them.
    columns: Option<Vec<Label>>,
    rows: Vec<Vec<Word>>,
}

pub(in crate::format) fn read(text: &str, draft: &mut Draft) -> Read {
    let mut lines = Lines::default();
    let mut at = 0;
    for line in text.split(['\n', '\r']) {
        lines.add(&text[..at + line.len()], at)?;
        at += line.len() + 1;
    }
    lines.build(draft)
}

impl Lines {
    /// line → keyword ':' word* | 'accept' name ':' word* | state label state | state cell*
    fn add(&mut self, text: &str, at: usize) -> Read {
        let mut line = words(text, at, self.columns.is_some())?;
        let Some(first) = line.first().filter(|word| !word.is_quoted) else { return self.add_moves(line) };
        let (keyword, has_colon) = match first.text.split_once(':') {
            Some((keyword, _)) => (keyword, true),
            None => (first.text.as_str(), false),
        };
        let (begins, after) = (first.at, first.at + keyword.len() + 1);
        match keyword.to_lowercase().as_str() {
            "start" | "initial" if has_colon => self.set_start(words(text, after, true)?, begins)?,
            "accept" | "accepting" | "final" if has_colon => {
                self.accepts.push((None, words(text, after, true)?))
            }
            "states" if has_colon => self.declared.extend(words(text, after, true)?),
            "on" if has_colon && self.columns.is_none() => {
                self.columns = Some(words(text, after, false)?.iter().map(Word::label).collect::<Read<_>>()?);
            }
            _ if has_colon => {
                let help = "the lines with a colon are `start:`, `accept:`, `states:` and one `on:`";
                return Err(problem(begins, format!("{} cannot begin this line", quoted(&first.text)), help));
            }
            word => match rule_name(&line).filter(|_| word == "accept") {
                Some((name, length)) => self.accepts.push((Some(name), line.split_off(length))),
                None => self.add_moves(line)?,
            },
        }
        Ok(())
    }

    fn set_start(&mut self, mut names: Vec<Word>, at: usize) -> Read {
        if names.len() != 1 || self.start.is_some() {
            return Err(not_one_start(at));
        }
        self.start = names.pop();
        Ok(())
    }

    fn add_moves(&mut self, line: Vec<Word>) -> Read {
        let Some(first) = line.first() else { return Ok(()) };
        let at = first.at;
        if !first.is_quoted && is_marked(&first.text) {
            let help = "remove it; the `start:` and `accept:` lines say which states those are";
            return Err(problem(at, "a state takes no mark, such as an arrow or a star", help));
        }
        match &self.columns {
            Some(columns) if line.len() == columns.len() + 1 => self.rows.push(line),
            Some(columns) => {
                let entries = if line.len() == 2 { "entry" } else { "entries" };
                let message =
                    format!("this row has {} {entries}, but `on:` has {}", line.len() - 1, columns.len());
                return Err(problem(
                    at,
                    message,
                    "write `-` where there is no move, and `{A,B}` for several",
                ));
            }
            None => {
                let [from, label, to] = <[Word; 3]>::try_from(line).map_err(|_| {
                    let help = "write `start: A`, `accept: B C`, or an edge as `A a B`; a blank is `␣`, and `#` is `\\#`";
                    problem(at, "this line is not `FROM SYMBOL TO`", help)
                })?;
                self.edges.push((from, label.label()?, to));
            }
        }
        Ok(())
    }

    fn build(self, draft: &mut Draft) -> Read {
        let missing = |line: &str, help: &str| problem(0, format!("there is no `{line}` line"), help);
        let start = self.start.as_ref().ok_or_else(|| missing("start:", "add one, such as `start: A`"))?;
        if self.accepts.is_empty() {
            return Err(missing("accept:", "add one, such as `accept: B C`; it may list no state"));
        }
        let whole = self.whole_names();
        let names = |word| names_in(word, &whole);
        let declared = self.declared.iter().flat_map(names);
        let mut states: Vec<&str> = declared
            .chain(self.sources().map(|word| word.text.as_str()))
            .chain(self.targets().flat_map(names))
            .collect();
        if self.declared.is_empty() && states.iter().all(|name| serial_number(name).is_some()) {
            states.sort_by_key(|name| serial_number(name));
        }
        states.iter().for_each(|name| _ = draft.state(name));

        let [start_name] = names(start)[..] else { return Err(not_one_start(start.at)) };
        let start = mentioned(start_name, start, draft);
        draft.nfa.add_start(start);
        self.mark_accepting(draft);
        self.warn_of_dead_ends(&whole, draft);
        for (from, label, targets) in &self.edges {
            names(targets).iter().try_for_each(|to| add_edges(from, label, to, draft))?;
        }
        for row in &self.rows {
            for (label, cell) in self.columns.iter().flatten().zip(&row[1..]) {
                names(cell).iter().try_for_each(|to| add_edges(&row[0], label, to, draft))?;
            }
        }
        Ok(())
    }

    /// A state on several `accept` lines takes the rule of the first.
    fn mark_accepting(&self, draft: &mut Draft) {
        let has_rules = self.accepts.iter().any(|(name, _)| name.is_some());
        for (rule, (name, words)) in self.accepts.iter().enumerate() {
            draft
                .rule_names
                .extend(has_rules.then(|| name.clone().unwrap_or_else(|| (rule + 1).to_string())));
            for word in words {
                let is_one_state = draft.numbers.contains_key(&word.text);
                for name in if is_one_state { vec![word.text.as_str()] } else { word.names() } {
                    let state = mentioned(name, word, draft);
                    let earliest = draft.nfa.rule(state).unwrap_or(if has_rules { rule } else { 0 });
                    draft.nfa.set_rule(state, earliest);
                }
            }
        }
    }

    /// A state that is only ever a target is most likely misspelt, or a symbol in the wrong place.
    fn warn_of_dead_ends(&self, whole: &HashSet<&str>, draft: &mut Draft) {
        let mut known = whole.clone();
        known.extend(self.declared.iter().flat_map(|word| names_in(word, whole)));
        for word in self.targets() {
            for name in names_in(word, whole) {
                if known.insert(name) && draft.nfa.rule(draft.numbers[name]).is_none() {
                    let message = format!("the state {} has no moves and does not accept", quoted(name));
                    let help =
                        "check its spelling and the order `FROM SYMBOL TO`, or list it on a `states:` line";
                    draft.warn(problem(word.at, message, help));
                }
            }
        }
    }

    /// The words that say where moves lead. Each may be a set.
    fn targets(&self) -> impl Iterator<Item = &Word> {
        self.edges.iter().map(|(_, _, to)| to).chain(self.rows.iter().flat_map(|row| &row[1..]))
    }

    fn sources(&self) -> impl Iterator<Item = &Word> {
        self.edges.iter().map(|(from, _, _)| from).chain(self.rows.iter().map(|row| &row[0]))
    }

    /// The words that name one state, whatever they look like. `{1,2}` is a set of states, unless the states
    /// themselves are named by sets, as after a subset construction.
    fn whole_names(&self) -> HashSet<&str> {
        let is_set = |word: &&Word| !word.is_quoted && word.text.starts_with('{');
        let are_named_by_sets = self.sources().any(|word| is_set(&word));
        let sets = self.targets().filter(|word| are_named_by_sets && is_set(word));
        self.sources().chain(sets).map(|word| word.text.as_str()).collect()
    }
}

fn not_one_start(at: usize) -> Problem {
    let help = "name one, as in `start: A`; to begin in several, add a new state with `eps` edges to them";
    problem(at, "an automaton has exactly one start state", help)
}

fn names_in<'a>(word: &'a Word, whole: &HashSet<&str>) -> Vec<&'a str> {
    if word.text != "-" && whole.contains(word.text.as_str()) { vec![&word.text] } else { word.names() }
}

/// The name in `accept NAME:` or `accept "NAME":`, and the number of words up to the colon.
fn rule_name(line: &[Word]) -> Option<(String, usize)> {
    match line {
        [_, name, colon, ..] if name.is_quoted && colon.text == ":" => Some((name.text.clone(), 3)),
        [_, name, ..] => Some((name.text.strip_suffix(':').filter(|it| !it.is_empty())?.to_owned(), 2)),
        _ => None,
    }
}

/// `q10` as `("q", 10)`, so that it sorts after `q9`.
fn serial_number(name: &str) -> Option<(&str, u64)> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((stem, name[stem.len()..].parse().ok()?))
}

/// A state named by `start:` or `accept:`. One that is on no edge is most likely misspelt.
fn mentioned(name: &str, word: &Word, draft: &mut Draft) -> usize {
    if !draft.numbers.contains_key(name) && !draft.names.is_empty() {
        let help = "check its spelling, or list it on a `states:` line";
        draft.warn(problem(word.at, format!("the state {} is on no edge", quoted(name)), help));
    }
    draft.state(name)
}

fn add_edges(from: &Word, label: &Label, to: &str, draft: &mut Draft) -> Read {
    let (source, target) = (draft.state(&from.text), draft.state(to));
    label.iter().try_for_each(|on| draft.edge(source, on.clone(), target, from.at))
}
