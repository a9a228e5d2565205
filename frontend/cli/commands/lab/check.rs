//! `minic lab check`: one lab in detail, or all of them in brief.

use minic_labs::{Checker, Error, FailureKind, Folder, LABS, Lab, Report, Status};

use super::{CMD, SEED, TIME_LIMIT, checker, here, named_lab, student_folder, student_folder_if_any, view};
use crate::frame::{Arguments, Command, Exit, Failure, Outcome, output};

pub(super) const CHECK: Command = Command::new("check", "Check your answer to a lab", run)
    .about(
        "NAME is a lab's name or number. Without it, minic checks the lab whose folder you are in, or else \
         every lab. The exit code is 0 if all the cases pass, and 1 if not.\n\
         Your program runs under limits of time and output, but not in a sandbox.",
    )
    .operands("[NAME]")
    .flags(&[CMD, SEED, TIME_LIMIT])
    .examples(&["minic lab check thompson", "minic lab check 16 --cmd 'python3 mine.py'"]);

fn run(args: &Arguments) -> Outcome {
    let (checker, here) = (students_checker(args)?, here()?);
    let lab = named_lab(args)?.or_else(|| LABS.iter().find(|lab| here.ends_with(lab.folder())));
    match (lab, &checker.command) {
        (Some(lab), Some(_)) if !lab.is_program() => Err(Failure::usage(format!(
            "`{}` is not a programming lab",
            lab.name()
        ))
        .help(format!("answer it in {}, and check it without `--cmd`", lab.answer_files().join(", ")))),
        // A command needs none of the course's files.
        (Some(lab), Some(_)) => check_one(args, &checker, lab, student_folder_if_any()?.as_ref()),
        (Some(lab), None) => check_one(args, &checker, lab, Some(&student_folder()?)),
        (None, Some(line)) if !line.contains("{lab}") && !line.contains("{folder}") => {
            Err(Failure::usage("`--cmd` needs the NAME of the lab that the program answers")
                .help("for example, `minic lab check thompson --cmd 'python3 mine.py'`"))
        }
        (None, _) => check_all(args, &checker, &student_folder()?),
    }
}

/// A student waits for the result, and types `--cmd` with the current folder in mind.
pub(super) fn students_checker(args: &Arguments) -> Result<Checker, Failure> {
    let mut checker = checker(args)?;
    checker.impatient = true;
    checker.directory = Some(here()?);
    Ok(checker)
}

/// Keeps a result for `list` and `watch`.
pub(super) fn record(report: &Report, folder: &Folder) -> Result<(), Error> {
    match report.first_failure() {
        // An unfinished Rust starter says nothing about a pass that was earned through `--cmd`.
        Some(failure) if failure.kind == FailureKind::Unfinished => Ok(()),
        _ => folder.record(report),
    }
}

fn check_and_record(checker: &Checker, lab: &'static Lab, folder: &Folder) -> Result<Report, Failure> {
    let report = trusted(checker.check(lab, folder.root()))?;
    if let Err(error) = record(&report, folder) {
        output::report(&format!("warning: your progress was not saved: {error}\n"));
    }
    Ok(report)
}

/// The report, unless the machine was at fault: then there is no verdict on the student's work.
pub(super) fn trusted(report: Report) -> Result<Report, Failure> {
    match report.first_failure() {
        Some(failure) if failure.kind == FailureKind::Machine => Err(Failure::usage(&failure.message)),
        _ => Ok(report),
    }
}

fn check_one(args: &Arguments, checker: &Checker, lab: &'static Lab, folder: Option<&Folder>) -> Outcome {
    let report = match folder {
        Some(folder) => check_and_record(checker, lab, folder)?,
        None => trusted(checker.check(lab, &here()?))?,
    };
    let style = args.stdout_style();
    let advice = match (report.first_failure().map(|failure| failure.kind), folder) {
        (_, None) => String::new(),
        (None, Some(folder)) => {
            format!("\n{}{}", view::progress(folder, style), view::next_step(folder, lab))
        }
        (Some(FailureKind::Unfinished), _) => format!("\n{}", view::files(lab, checker.command.is_some())),
        (Some(_), _) => format!("\nFor a hint: `minic lab hint {}`\n", lab.name()),
    };
    output::print(args, view::report(&report, style) + &advice)?;
    Ok(Exit::success_if(report.passed()))
}

fn check_all(args: &Arguments, checker: &Checker, folder: &Folder) -> Outcome {
    let style = args.stdout_style();
    let widest = LABS.iter().map(|lab| lab.name().len()).max().unwrap_or(0);
    let mut reports = Vec::new();
    for lab in LABS {
        let has_command = checker.command.is_some() && lab.is_program();
        let verdict = if has_command || folder.is_begun(lab) {
            let report = check_and_record(checker, lab, folder)?;
            let verdict = view::verdict(report.first_failure().map(|failure| failure.kind), style);
            reports.push(report);
            verdict
        } else if folder.status(lab) == Status::Passed {
            "passed earlier; check it again with `--cmd`".to_owned()
        } else {
            view::status(Status::NotStarted, style)
        };
        output::print(args, format!("{:2}  {:widest$}  {verdict}\n", lab.number(), lab.name()))?;
    }
    let failed = reports.iter().find(|report| !report.passed());
    let detail = failed
        .map_or_else(|| view::next_step(folder, &LABS[0]), |it| format!("\n{}", view::report(it, style)));
    output::print(args, format!("\n{}{detail}", view::progress(folder, style)))?;
    Ok(Exit::success_if(failed.is_none() && reports.len() == LABS.len()))
}
