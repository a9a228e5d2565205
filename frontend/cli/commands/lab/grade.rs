//! `minic lab grade`: marks for one submission or a class.

use std::io::{self, IsTerminal};
use std::path::Path;

use minic_labs::{LABS, Lab, Marks, Submission};

use super::{CMD, SEED, TIME_LIMIT, checker, csv, gradescope, lab_called};
use crate::frame::text::harmless;
use crate::frame::{Arguments, Command, Exit, Failure, Flag, OUTPUT, Outcome, output};

pub(super) const GRADE: Command = Command::new("grade", "Mark one submission or a class", run)
    .about(
        "Each DIR is a student's folder, or holds one folder for each student. A lab is worth 10 points, shared \
         equally by its parts. The cases are minic's own, and nothing in the folders is changed.\n\
         Students' programs run with your rights: this is not a sandbox.",
    )
    .operands("DIR...")
    .flags(&[
        Flag::choice("--format", &["csv", "gradescope"], "A row a student, or one student's results.json"),
        Flag::value("--lab", "LABS", "Mark only these: names, numbers or ranges, as in 1-3,thompson").repeatable(),
        CMD,
        SEED,
        TIME_LIMIT,
        OUTPUT,
    ])
    .examples(&[
        "minic lab grade class --lab 1-3 -o marks.csv",
        "minic lab grade submission --format gradescope -o results.json",
    ]);

fn run(args: &Arguments) -> Outcome {
    let (checker, labs) = (checker(args)?, chosen_labs(args)?);
    let directories: Vec<&Path> = args.operands().iter().map(Path::new).collect();
    let is_csv = args.choice("--format") == "csv";
    let submissions = match directories[..] {
        _ if is_csv => Submission::all_in(&directories),
        [directory] => vec![Submission::new(directory)],
        _ => {
            return Err(Failure::usage("a results.json holds one student's marks")
                .help("name one DIR, or use `--format csv`"));
        }
    };
    // The output is opened first, so that a wrong `-o` is not found out after an hour of marking.
    let class = output::write(args, |out| {
        let class =
            checker.grade(&submissions, &labs, |done| show_progress(done, submissions.len(), labs.len()));
        out.write_all(if is_csv { csv::table(&class) } else { gradescope::results(&class[0]) }.as_bytes())?;
        Ok(class)
    })?;
    for (marks, note) in class.iter().flat_map(|marks| marks.notes.iter().map(move |note| (marks, note))) {
        output::report(&format!("note: {}: {}\n", harmless(&marks.name), harmless(note)));
    }
    if let Some(failure) = class.iter().find_map(Marks::machine_failure) {
        return Err(Failure::usage(format!("these marks cannot be trusted: {}", failure.message)));
    }
    match directories.iter().find(|directory| !directory.exists()) {
        Some(missing) => Err(Failure::usage(format!("there is no folder `{}`", missing.display()))
            .help("it was marked as empty")),
        None => Ok(Exit::SUCCESS),
    }
}

/// The labs of `--lab`, in teaching order; without it, all.
fn chosen_labs(args: &Arguments) -> Result<Vec<&'static Lab>, Failure> {
    let mut ranges = Vec::new();
    for item in args.texts("--lab")?.iter().flat_map(|list| list.split(',')).map(str::trim) {
        let numbers = item
            .split_once('-')
            .filter(|(first, last)| [first, last].iter().all(|it| it.parse::<u32>().is_ok()));
        let (first, last) = numbers.unwrap_or((item, item));
        let (first, last) = (lab_called(first)?.number(), lab_called(last)?.number());
        ranges.push(first.min(last)..=first.max(last));
    }
    Ok(LABS
        .iter()
        .filter(|lab| ranges.is_empty() || ranges.iter().any(|range| range.contains(&lab.number())))
        .collect())
}

/// One line that is rewritten on a terminal; in a log, a line for each submission's worth of labs.
fn show_progress(done: usize, submissions: usize, labs: usize) {
    let line =
        format!("Marked {done} of {} labs, {} of {submissions} submissions", submissions * labs, done / labs);
    if io::stderr().is_terminal() {
        output::report(&format!("\r{line}{}", if done == submissions * labs { "\n" } else { "" }));
    } else if done.is_multiple_of(labs) {
        output::report(&(line + "\n"));
    }
}
