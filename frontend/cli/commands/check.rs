//! `minic check`: errors and warnings, without running anything.

use crate::frame::{Arguments, Command, Exit, Flag, OUTPUT, Outcome, SCANNER, files, json, output};
use crate::load::{Language, compile, report};

pub(super) const COMMAND: Command = Command::new("check", "Report a program's errors and warnings", run)
    .operands("FILE...")
    .about("Nothing is printed for a program with no mistakes. Warnings alone leave the exit code 0.")
    .flags(&[
        SCANNER,
        Flag::choice("--format", &["text", "json"], "Messages, or an array of objects"),
        OUTPUT,
    ])
    .examples(&["minic check prog.pas", "minic check *.pas --format json"]);

fn run(args: &Arguments) -> Outcome {
    let as_json = args.choice("--format") == "json";
    let mut exit = Exit::SUCCESS;
    let mut results = Vec::new();
    for path in args.operands() {
        // A grader's one unreadable file must not hide the results for the others.
        let source = match files::read_source(path) {
            Ok(source) => source,
            Err(failure) => {
                output::report(&failure.render(args.stderr_style()));
                exit = Exit::USAGE;
                continue;
            }
        };
        let (program, diagnostics) = compile(&source, Language::of_file(path), args);
        if program.is_none() && exit == Exit::SUCCESS {
            exit = Exit::REJECTED;
        }
        if as_json {
            results.extend(diagnostics.iter().map(|it| it.json(&source)));
        } else if args.has("--output") {
            results.extend(diagnostics.iter().map(|it| it.render(&source, args.stdout_style())));
        } else {
            report(&diagnostics, &source, args);
        }
    }
    if as_json {
        output::write(args, |out| Ok(json::write_array(out, results)?))?;
    } else {
        output::print(args, results.join("\n"))?;
    }
    Ok(exit)
}
