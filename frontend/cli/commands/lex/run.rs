//! The direct run.

use std::ffi::OsStr;
use std::io::Write;

use minic_lexgen::{ConditionId, Engine, Lexer, Scan, Spec, Stuck};
use minic_scanner::Source;

use super::caveats::{self, FirstMatches};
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
    warn(&lexer.mistakes(), source, args);

    // A scanner sees bytes, so the input is not decoded as a spec is.
    let input = Source::verbatim(files::name(input_path), files::read_bytes(input_path)?)?;
    let mut scan = lexer.scan(input.text());
    if let Some(condition) = condition {
        scan = scan.staying_in(condition);
    }
    let mut firsts = FirstMatches::new(spec);
    let stuck = output::write(args, |out| list(spec, &input, &mut scan, &mut firsts, out, args))?;

    caveats::report_hazards(source, spec, &input, &firsts, args);
    caveats::report_unseen_bytes(source, &input, args);
    output::report(NOT_EXECUTED);
    let Some(stuck) = stuck else { return Ok(Exit::SUCCESS) };
    Diagnostic::error(format!("at {}, {stuck}", caveats::place(&input, stuck.offset)))
        .at(span(&spec.rules()[stuck.rule].span))
        .help("only its trailing context matches there; make the part before the `/` or `$` need a character")
        .report(source, args);
    Err(Failure::silent(Exit::RUN_TIME))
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
    firsts: &mut FirstMatches,
    out: &mut dyn Write,
    args: &Arguments,
) -> Result<Option<Stuck>, Failure> {
    let (is_tsv, shows_steps) = (args.choice("--format") == "tsv", args.has("--steps"));
    let mut listing =
        Listing::new(spec, input, if is_tsv { args.stderr_style() } else { args.stdout_style() });
    let is_nfa = args.choice("--engine") == "nfa";
    let show_working = |out: &mut dyn Write, text: &str| {
        // Prose would spoil the lines for the program that reads them.
        if is_tsv {
            output::report(text);
            return Ok(());
        }
        out.write_all(text.as_bytes())
    };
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
            writeln!(out, "{}\t{}\t{}", found.rule_number(), found.span.start, found.span.len())?;
        }
        if shows_steps {
            show_working(out, &steps::explain(&mut listing, &found, &working, is_nfa))?;
        } else if !is_tsv {
            listing.row(out, &found)?;
        }
    }
    if shows_steps {
        show_working(out, &steps::explain_end(&mut listing, scan.condition()).unwrap_or_default())?;
    } else if !is_tsv {
        listing.end_row(out, scan.condition())?;
    }
    Ok(None)
}
