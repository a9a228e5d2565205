//! What a spec's DFA shows to be wrong with it, and how large its automata are.

use minic_automata::{
    Concat, DEFAULT_MAX_STATES, DenseTable, Dfa, Nfa, PackedTable, Regex, RuleId, StateId, Symbol, SymbolSet,
    TooLarge, minimize, subset_construction,
};

use crate::{ConditionId, INITIAL, Problem, Rule, Spec};

/// How many of the rules that take a dead rule's strings are named.
const MOST_RIVALS: usize = 3;

/// A longer example is cut short.
const LONGEST_EXAMPLE: usize = 60;

/// The result of [`check`]. Under `%option nowarn` it holds only the sizes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// What is almost surely a mistake: a slip in the spec's layout, a rule that can never match,
    /// and one that can loop for ever.
    pub mistakes: Vec<Problem>,
    /// What may be meant: input that falls to the default rule, and a rule that matches the empty string.
    pub cautions: Vec<Problem>,
    /// The sizes of the automata.
    pub sizes: Sizes,
}

/// The sizes of a spec's automata. The dead state is not counted, and the tables are the minimal DFA's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sizes {
    /// The states of Thompson's construction.
    pub nfa_states: usize,
    /// The states of the subset construction.
    pub dfa_states: usize,
    /// The states after minimisation.
    pub minimal_states: usize,
    /// The classes of bytes, which are the columns of the dense table.
    pub classes: usize,
    /// The length of `next`, and of `check`, in the packed table.
    pub packed_entries: usize,
}

/// Looks for rules that cannot do what they seem to, and gives an example string for each.
///
/// ```
/// let spec = minic_lexgen::Spec::parse(b"%%\n[a-z]+  return ID;\nif  return IF;\n")?;
/// let report = minic_lexgen::check(&spec)?;
/// assert_eq!(report.mistakes[0].message, "rule 2 can never match");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn check(spec: &Spec) -> Result<Report, TooLarge> {
    let nfa = spec.nfa(DEFAULT_MAX_STATES)?;
    let dfa = subset_construction(&nfa, DEFAULT_MAX_STATES)?.dfa;
    Ok(Report { mistakes: mistakes(spec, &dfa), cautions: cautions(spec, &dfa), sizes: sizes(&nfa, &dfa) })
}

pub(crate) fn mistakes(spec: &Spec, dfa: &Dfa) -> Vec<Problem> {
    if !spec.options.is_on("warn") {
        return Vec::new();
    }
    let mut mistakes = spec.warnings.clone();
    for (rule, fate) in fates(spec, dfa).into_iter().enumerate() {
        match fate {
            Fate::LosesTo(rivals) => mistakes.push(dead_rule(spec, rule, &rivals)),
            Fate::Wins => mistakes.extend(endless_rule(spec, rule)),
        }
    }
    mistakes.sort_by_key(|problem| problem.span.start);
    mistakes
}

fn cautions(spec: &Spec, dfa: &Dfa) -> Vec<Problem> {
    if !spec.options.is_on("warn") {
        return Vec::new();
    }
    // A rule that can never match has had its warning.
    let live_rules = fates(spec, dfa).into_iter().enumerate().filter(|(_, fate)| matches!(fate, Fate::Wins));
    let empty_rules = live_rules.filter_map(|(rule, _)| empty_rule(spec, rule));
    empty_rules
        .chain((0..spec.conditions.len()).filter_map(|condition| default_rule(spec, dfa, condition)))
        .collect()
}

fn sizes(nfa: &Nfa, dfa: &Dfa) -> Sizes {
    let minimal = minimize(&dfa.winners_only()).dfa;
    Sizes {
        nfa_states: nfa.state_count(),
        dfa_states: dfa.state_count(),
        minimal_states: minimal.state_count(),
        classes: minimal.alphabet().len(),
        packed_entries: PackedTable::with_defaults(&DenseTable::new(&minimal)).next.len(),
    }
}

#[derive(Clone)]
enum Fate {
    Wins,
    /// Earlier rules, each with a string that it takes.
    LosesTo(Vec<(RuleId, Vec<Symbol>)>),
}

/// A rule can match if some state other than a start state accepts it first.
fn fates(spec: &Spec, dfa: &Dfa) -> Vec<Fate> {
    let rejects = |rule: RuleId| spec.action(rule).hazards.iter().any(|hazard| hazard.word == "REJECT");
    let mut fates = vec![Fate::LosesTo(Vec::new()); spec.rules.len()];
    let mut is_seen = vec![false; dfa.state_count()];
    for start in 0..dfa.starts().len() {
        let shortest = dfa.shortest_strings(start);
        for &state in &shortest.order()[1..] {
            if std::mem::replace(&mut is_seen[state], true) {
                continue;
            }
            // The rules that accept here get their turn in order, up to the first that does not `REJECT`.
            let rules = dfa.rules(state);
            let tried = rules.iter().position(|&rule| !rejects(rule)).map_or(rules.len(), |last| last + 1);
            rules[..tried].iter().for_each(|&rule| fates[rule] = Fate::Wins);
            for &loser in &rules[tried..] {
                let winner = rules[tried - 1];
                if let Fate::LosesTo(rivals) = &mut fates[loser]
                    && rivals.len() < MOST_RIVALS
                    && rivals.iter().all(|&(known, _)| known != winner)
                {
                    rivals.push((winner, shortest.to(state).unwrap_or_default()));
                }
            }
        }
    }
    fates
}

fn dead_rule(spec: &Spec, rule: RuleId, rivals: &[(RuleId, Vec<Symbol>)]) -> Problem {
    let help = match rivals.iter().map(|&(rival, _)| rival).min() {
        Some(first) => format!(
            "of equally long matches the earliest rule wins: move it above rule {}, or remove it",
            first + 1
        ),
        None if spec.rules[rule].pattern.head.nullable() => {
            "it matches only the empty string \"\", which Lex never takes; remove it".into()
        }
        None => "no string matches its pattern; look for a class that is empty".into(),
    };
    let problem =
        Problem::new(spec.rules[rule].span.clone(), format!("rule {} can never match", rule + 1), help);
    rivals.iter().fold(problem, |problem, (rival, example)| {
        problem.note(
            format!("rule {} comes first, and takes {}", rival + 1, quoted(example)),
            spec.rules[*rival].span.clone(),
        )
    })
}

fn empty_rule(spec: &Spec, rule: RuleId) -> Option<Problem> {
    let Rule { pattern, text, span, .. } = &spec.rules[rule];
    if pattern.trailing.is_some() || !pattern.head.nullable() {
        return None;
    }
    let message =
        format!("rule {} matches the empty string \"\", which Lex never takes as a token", rule + 1);
    let remedy =
        if text.contains('*') { "write `+` rather than `*`" } else { "let some part of it not be optional" };
    Some(Problem::new(span.clone(), message, format!("if at least one character is meant, {remedy}")))
}

/// With trailing context an empty lexeme is taken, since the context gives the match its length.
fn endless_rule(spec: &Spec, rule: RuleId) -> Option<Problem> {
    let (Rule { pattern, span, .. }, action) = (&spec.rules[rule], spec.action(rule));
    let may_move_on = !action.switches.is_empty() || !action.hazards.is_empty();
    if may_move_on || !pattern.head.nullable() {
        return None;
    }
    let example = quoted(&shortest_non_empty(pattern.trailing.as_ref()?)?);
    let message =
        format!("rule {} matches the empty string before {example}, and may do so for ever", rule + 1);
    let help = "make the part before the `/` or `$` at least one character long, as with `+` rather than `*`";
    Some(Problem::new(span.clone(), message, help))
}

/// The shortest string but the empty one that `regex` matches, unless its automata are too large to tell.
fn shortest_non_empty(regex: &Regex) -> Option<Vec<Symbol>> {
    let nfa = Nfa::thompson(regex, Concat::Merge, DEFAULT_MAX_STATES).ok()?;
    let dfa = subset_construction(&nfa, DEFAULT_MAX_STATES).ok()?.dfa;
    let shortest = dfa.shortest_strings(0);
    shortest.to(*shortest.order()[1..].iter().find(|&&state| dfa.rule(state).is_some())?)
}

/// A byte falls to the default rule if no rule matches it alone, since the input may end after it.
fn default_rule(spec: &Spec, dfa: &Dfa, condition: ConditionId) -> Option<Problem> {
    let start = dfa.starts()[spec.start(condition, false)];
    let bytes_where = |test: &dyn Fn(Option<StateId>) -> bool| {
        SymbolSet::from_ranges((0..256).filter(|&byte| test(dfa.step(start, byte))).map(|byte| (byte, byte)))
    };
    let starting_no_match = bytes_where(&|next| next.is_none());
    let unmatched = bytes_where(&|next| next.and_then(|state| dfa.rule(state)).is_none());
    let example = starting_no_match.example().filter(|&byte| byte < 128).or(unmatched.example())?;

    let name = &spec.conditions[condition].name;
    let (place, prefix) = match condition {
        INITIAL => (String::new(), String::new()),
        _ => (format!(" in {name}"), format!("<{name}>")),
    };
    let outcome = if spec.has_default_rule() {
        "falls to the default rule, which copies it to the output"
    } else {
        "stops the scanner, because of `%option nodefault`"
    };
    let help = if unmatched == SymbolSet::single(b'\n'.into()) {
        format!("`.` does not match a newline: add a rule for `{prefix}\\n`")
    } else {
        format!("to report such input, end with a rule for `{prefix}.|\\n`")
    };
    let message = format!("no rule matches {}{place}, so it {outcome}", quoted(&[example]));
    let misses_lines = spec.options.is_on("yylineno") && unmatched.contains(b'\n'.into());
    let help = if misses_lines { help + "; until then, `yylineno` misses those newlines" } else { help };
    Some(Problem::new(spec.conditions[condition].span.clone(), message, help))
}

fn quoted(symbols: &[Symbol]) -> String {
    let bytes: Vec<u8> = symbols.iter().take(LONGEST_EXAMPLE).map(|&symbol| symbol as u8).collect();
    let shown = bytes.escape_ascii().to_string().replace("\\'", "'");
    format!("\"{shown}\"{}", if symbols.len() > LONGEST_EXAMPLE { "…" } else { "" })
}
