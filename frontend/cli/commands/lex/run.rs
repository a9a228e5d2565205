//! The direct run, and what it has to say about the C code that it did not run.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::io::Write;

use minic_lexgen::{ConditionId, Engine, Hazard, Lexer, Match, Scan, Spec, Stuck, check};
use minic_scanner::Source;

use super::matches::Listing;
use super::{span, steps, too_large, warn};
use crate::frame::{Arguments, Diagnostic, Exit, Failure, Outcome, files, output, suggest};

const NOT_EXECUTED: &str = "note: a direct run takes token names from `return` and follows an unconditional \
    `BEGIN`; other C code is not executed (`--emit c` gives a scanner that runs it)\n";

pub(super) fn scan_file(source: &Source, spec: &Spec, input_path: &OsStr, args: &Arguments) -> Outcome {
    let condition = args.text("--state")?.map(|name| condition_called(spec, name)).transpose()?;
    let engine = match (args.choice("--engine"), args.choice("--tables")) {
        ("nfa", _) => Engine::Nfa,
        (_, "packed") => Engine::PackedDfa,
        _ => Engine::DenseDfa,
    };
    let lexer = Lexer::new(spec, engine).map_err(too_large)?;
    // The checks need the DFA, which the NFA engine is there to do without.
    let mistakes = if engine == Engine::Nfa {
        spec.warnings().to_vec()
    } else {
        check(spec).map_err(too_large)?.mistakes
    };
    warn(&mistakes, source, args);

    // A scanner sees bytes, so the input is not decoded as a spec is.
    let input = Source::verbatim(files::name(input_path), files::read_bytes(input_path)?)?;
    let mut scan = lexer.scan(input.text());
    if let Some(condition) = condition {
        scan = scan.staying_in(condition);
    }
    let mut firsts = Firsts::new(spec);
    let stuck = output::write(args, |out| list(spec, &input, &mut scan, &mut firsts, out, args))?;

    firsts.report(source, spec, &input, args);
    output::report(NOT_EXECUTED);
    match stuck {
        Some(ref stuck @ Stuck::NoProgress { rule, offset }) => {
            Diagnostic::error(format!("at {}, {stuck}", place(&input, offset)))
                .at(span(&spec.rules()[rule].span))
                .help("only its trailing context matches there; make the part before the `/` or `$` need a character")
                .report(source, args);
            Err(Failure::silent(Exit::RUN_TIME))
        }
        Some(other) => Err(Failure::new(Exit::RUN_TIME, other.to_string())),
        None => Ok(Exit::SUCCESS),
    }
}

fn condition_called(spec: &Spec, name: &str) -> Result<ConditionId, Failure> {
    spec.condition(name).ok_or_else(|| {
        let names: Vec<&str> = spec.conditions().iter().map(|condition| condition.name.as_str()).collect();
        let help = match suggest::nearest(name, names.iter().copied()) {
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None => format!("it has {}", names.join(", ")),
        };
        Failure::usage(format!("the spec has no start condition `{name}`")).help(help)
    })
}

/// Writes every match, and returns what stopped the scan early, if anything did.
fn list(
    spec: &Spec,
    input: &Source,
    scan: &mut Scan,
    firsts: &mut Firsts,
    out: &mut dyn Write,
    args: &Arguments,
) -> Result<Option<Stuck>, Failure> {
    let (is_tsv, shows_steps) = (args.choice("--format") == "tsv", args.has("--steps"));
    let mut listing =
        Listing::new(spec, input, if is_tsv { args.stderr_style() } else { args.stdout_style() });
    let is_nfa = args.choice("--engine") == "nfa";
    if !is_tsv && !shows_steps {
        listing.heading(out)?;
    }
    loop {
        let mut working = Vec::new();
        let next = if shows_steps { scan.next_observed(|step| working.push(step)) } else { scan.next() };
        let found = match next {
            Some(Ok(found)) => found,
            Some(Err(stuck)) => return Ok(Some(stuck)),
            None => break,
        };
        firsts.note(&found);
        if is_tsv {
            writeln!(
                out,
                "{}\t{}\t{}",
                found.rule.map_or(0, |rule| rule + 1),
                found.span.start,
                found.span.len()
            )?;
        }
        match (shows_steps, is_tsv) {
            (true, true) => output::report(&steps::explain(&mut listing, &found, &working, is_nfa)),
            (true, false) => {
                out.write_all(steps::explain(&mut listing, &found, &working, is_nfa).as_bytes())?
            }
            (false, false) => listing.row(out, &found)?,
            (false, true) => {}
        }
    }
    if !is_tsv {
        listing.end(out, scan.condition())?;
    }
    Ok(None)
}

/// The first match of each rule, in the order of the input.
struct Firsts {
    has_fired: Vec<bool>,
    matches: Vec<Match>,
}

impl Firsts {
    fn new(spec: &Spec) -> Firsts {
        Firsts { has_fired: vec![false; spec.rules().len() + 1], matches: Vec::new() }
    }

    fn note(&mut self, found: &Match) {
        if !std::mem::replace(&mut self.has_fired[found.rule.map_or(0, |rule| rule + 1)], true) {
            self.matches.push(found.clone());
        }
    }

    /// Warns wherever the compiled scanner would have gone another way.
    fn report(&self, source: &Source, spec: &Spec, input: &Source, args: &Arguments) {
        let matters = |hazard: &&Hazard| !(args.has("--state") && hazard.only_switches_condition());
        for hazard in spec.hazards_outside_actions().iter().filter(matters) {
            Diagnostic::warning(format!("the spec has {}", hazard.what))
                .at(span(&hazard.span))
                .help("that is not executed here, so the compiled scanner's matches may differ")
                .report(source, args);
        }
        let mut warned_of = HashSet::new();
        for found in &self.matches {
            let place = place(input, found.span.start);
            let Some(rule) = found.rule else {
                if !spec.has_default_rule() {
                    Diagnostic::warning(format!(
                        "no rule matches at {place}, where `%option nodefault` would stop the scanner"
                    ))
                    .help("add a rule for it, or end with one for `.|\\n`")
                    .report(source, args);
                }
                continue;
            };
            for hazard in spec.action(rule).hazards.iter().filter(matters) {
                if warned_of.insert(hazard.span.start) {
                    Diagnostic::warning(format!("rule {} matched at {place}, and its action has {}", rule + 1, hazard.what))
                        .at(span(&hazard.span))
                        .help("that is not executed here, so the compiled scanner's matches may differ from there on")
                        .report(source, args);
                }
            }
        }
        if let Some((what, remedy)) = unseen_bytes(source.text(), input.text()) {
            Diagnostic::warning(format!("{what}, and a scanner reads a file byte by byte"))
                .help(remedy)
                .report(input, args);
        }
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

fn place(input: &Source, offset: usize) -> String {
    format!("{}:{}", input.name(), input.position(offset as u32))
}
