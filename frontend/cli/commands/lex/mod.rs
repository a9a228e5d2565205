//! `minic lex`: checks a Lex spec, runs it directly, or emits its scanner.

mod caveats;
mod matches;
mod run;
mod steps;

use std::ffi::OsStr;
use std::path::Path;

use minic_automata::DEFAULT_MAX_STATES;
use minic_lexgen::{EmitError, Problem, Report, Spec, SpecError, TooLarge, check, emit_c, emit_rust};
use minic_scanner::{Source, Span};

use crate::frame::text::grouped;
use crate::frame::{
    Arguments, Command, Diagnostic, Exit, Failure, Flag, OUTPUT, Outcome, Table, files, output,
};

pub(super) const COMMAND: Command = Command::new("lex", "Run a Lex spec at once, check it, or emit its scanner", lex)
    .operands("SPEC.l [INPUT]")
    .about(
        "With INPUT, scans it and lists the matches; no C compiler is needed. A token's name comes from its \
         action's `return`, and a `BEGIN` that always runs is followed. Other C code is not executed.\n\
         Without INPUT, checks the spec and gives the sizes of its automata, or with --emit writes a scanner.",
    )
    .flags(&[
        Flag::choice("--format", &["text", "tsv"], "A table, or RULE, OFFSET and LENGTH for each match"),
        Flag::value("--state", "NAME", "Stay in this start condition, whatever the actions say"),
        Flag::choice("--engine", &["dfa", "nfa"], "Run the DFA, or simulate the NFA"),
        Flag::choice("--tables", &["dense", "packed"], "The form of the DFA's table"),
        Flag::switch("--steps", "Show each match's states, backing up and ties"),
        Flag::value("--emit", "c|rust", "Write a stand-alone scanner in this language"),
        OUTPUT,
    ])
    .examples(&["minic lex calc.l input.txt", "minic lex calc.l", "minic lex calc.l --emit c -o lex.yy.c"]);

/// The flags that say how to scan, and so need an INPUT.
const RUN_FLAGS: [&str; 5] = ["--format", "--state", "--engine", "--tables", "--steps"];

/// More warnings than this about one spec are only counted.
const MOST_WARNINGS: usize = 50;

fn lex(args: &Arguments) -> Outcome {
    let (spec_path, input_path) = (&args.operands()[0], args.operands().get(1));
    let language = args.text("--emit")?;
    refuse_misfits(args, language)?;
    let (source, spec) = load(spec_path, args)?;
    match (input_path, language) {
        (Some(input_path), _) => run::scan_file(&source, &spec, input_path, args),
        (None, Some(language)) => emit(&source, &spec, language, args),
        (None, None) => describe(&source, &spec, args),
    }
}

/// The command has three jobs, and each flag belongs to one of them.
fn refuse_misfits(args: &Arguments, language: Option<&str>) -> Result<(), Failure> {
    let has_input = args.operands().len() > 1;
    if let Some(other) = language.filter(|language| !["c", "rust"].contains(language)) {
        return Err(Failure::usage(format!("`--emit` cannot be `{other}`")).help("the choices are c, rust"));
    }
    if has_input && language.is_some() {
        return Err(
            Failure::usage("`--emit` takes no INPUT").help("to name the scanner's file, use `-o FILE`")
        );
    }
    if !has_input && let Some(flag) = RUN_FLAGS.iter().find(|flag| args.has(flag)) {
        return Err(args.misuse(format!("`{flag}` is for scanning, and needs an INPUT")));
    }
    if has_input && args.operands().iter().all(|path| path == "-") {
        return Err(args.misuse("the spec and the input cannot both be standard input"));
    }
    // flex needs only `-o lex.yy.c`, which here would put a table in the scanner's place.
    let extension = args.value("--output").and_then(|path| Path::new(path).extension()?.to_str());
    if language.is_none() && matches!(extension, Some("c" | "cc" | "cpp" | "rs")) {
        let failure = Failure::usage("`-o` names a source file, but no scanner is asked for");
        return Err(failure.help("add `--emit c` or `--emit rust`"));
    }
    Ok(())
}

/// Reads a spec, or reports its errors.
pub(super) fn load(path: &OsStr, args: &Arguments) -> Result<(Source, Spec), Failure> {
    let source = files::read_source(path)?;
    let spec = Spec::parse(source.text()).map_err(|error| reject(&error, &source, args))?;
    Ok((source, spec))
}

fn describe(source: &Source, spec: &Spec, args: &Arguments) -> Outcome {
    let Report { mistakes, cautions, sizes, .. } = check(spec).map_err(too_large)?;
    warn(&[mistakes, cautions].concat(), source, args);

    let (states, classes) = (grouped(sizes.minimal_states), sizes.classes);
    let mut table = Table::new(["", "", ""]).align_right([1]);
    for (what, count, unit) in [
        ("rules", spec.rules().len(), String::new()),
        ("start conditions", spec.conditions().len(), String::new()),
        ("NFA", sizes.nfa_states, "states".into()),
        ("DFA", sizes.dfa_states, "states".into()),
        ("minimal DFA", sizes.minimal_states, "states".into()),
        (
            "dense table",
            sizes.minimal_states * classes,
            format!("entries: {states} states × {classes} classes of bytes"),
        ),
        (
            "packed table",
            2 * (sizes.packed_entries + sizes.minimal_states),
            format!(
                "entries: {} each in next and check, {states} each in base and default",
                grouped(sizes.packed_entries)
            ),
        ),
    ] {
        table.row([what.into(), grouped(count), unit]);
    }
    output::print(args, table.render(args.stdout_style()))?;
    Ok(Exit::SUCCESS)
}

fn emit(source: &Source, spec: &Spec, language: &str, args: &Arguments) -> Outcome {
    let output_name =
        args.value("--output").filter(|&path| path != "-").map_or("lex.yy.c".into(), files::name);
    let emitted = if language == "c" {
        emit_c(spec, source.name(), &output_name)
    } else {
        emit_rust(spec, source.name())
    };
    let emitted = emitted.map_err(|error| match error {
        EmitError::Unsupported(error) => reject(&error, source, args),
        EmitError::TooLarge(error) => too_large(error),
        other => Failure::new(Exit::REJECTED, other.to_string()),
    })?;
    warn(&[check(spec).map_err(too_large)?.mistakes, emitted.warnings].concat(), source, args);
    output::print(args, emitted.code)?;
    Ok(Exit::SUCCESS)
}

fn too_large(error: TooLarge) -> Failure {
    let remedy = match error {
        TooLarge::Nfa(_) => "use smaller counts, or check the length in the action",
        _ => "`minic lex SPEC.l INPUT --engine nfa` scans without a DFA",
    };
    let message = error.to_string().replace(&DEFAULT_MAX_STATES.to_string(), &grouped(DEFAULT_MAX_STATES));
    Failure::new(Exit::RUN_TIME, message).help(format!("{}\n{remedy}", error.explanation()))
}

fn reject(error: &SpecError, source: &Source, args: &Arguments) -> Failure {
    for problem in error.problems() {
        placed(Diagnostic::error(&problem.message), problem).report(source, args);
    }
    Failure::silent(Exit::REJECTED)
}

fn warn(problems: &[Problem], source: &Source, args: &Arguments) {
    for problem in problems.iter().take(MOST_WARNINGS) {
        placed(Diagnostic::warning(&problem.message), problem).report(source, args);
    }
    if problems.len() > MOST_WARNINGS {
        Diagnostic::warning(format!("{} more warnings are left out", problems.len() - MOST_WARNINGS))
            .report(source, args);
    }
}

fn placed(diagnostic: Diagnostic, problem: &Problem) -> Diagnostic {
    let diagnostic = diagnostic.at(span(&problem.span)).help(&problem.help);
    problem.notes.iter().fold(diagnostic, |it, (remark, place)| it.note(remark, Some(span(place))))
}

/// No file that is read is too long for a [`Span`].
fn span(bytes: &std::ops::Range<usize>) -> Span {
    Span::new(bytes.start as u32, bytes.end as u32)
}
