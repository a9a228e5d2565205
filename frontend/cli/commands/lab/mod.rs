//! `minic lab`: the course. This module has what its commands share.

mod check;
mod csv;
mod folder;
mod grade;
mod gradescope;
mod handout;
mod view;
mod watch;

use std::env;
use std::path::PathBuf;
use std::time::Duration;

use minic_labs::{Checker, Error, Folder, LABS, Lab};

use crate::frame::text::harmless;
use crate::frame::{Arguments, Command, Failure, Flag, suggest};

pub(super) const COMMAND: Command = Command::group(
    "lab",
    "Do the course of labs, or grade it",
    &[
        folder::INIT,
        folder::LIST,
        handout::SHOW,
        check::CHECK,
        watch::WATCH,
        handout::HINT,
        folder::RESET,
        folder::SOLUTION,
        grade::GRADE,
    ],
)
.examples(&["minic lab init my-labs", "minic lab watch"]);

const CMD: Flag = Flag::value(
    "--cmd",
    "COMMAND",
    "Check this program in place of the Rust answer; {lab} and {folder} stand for the lab's name and folder",
);
const SEED: Flag = Flag::value("--seed", "N", "Choose other random cases (default 1)");
const TIME_LIMIT: Flag = Flag::value("--time-limit", "SECONDS", "The time allowed for each case (default 3)");

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure::usage(error.to_string())
    }
}

/// The checker that [`CMD`], [`SEED`] and [`TIME_LIMIT`] ask for.
fn checker(args: &Arguments) -> Result<Checker, Failure> {
    let mut checker = Checker::default();
    checker.seed = args.number("--seed")?.unwrap_or(checker.seed);
    checker.command = args.text("--cmd")?.map(str::to_owned);
    if checker.command.as_ref().is_some_and(|line| line.trim().is_empty()) {
        return Err(args.misuse("`--cmd` needs a command, such as 'python3 mine.py'"));
    }
    if let Some(text) = args.text("--time-limit")? {
        let limit = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        checker.time_limit = limit.filter(|limit| !limit.is_zero()).ok_or_else(|| {
            args.misuse(format!("`--time-limit` takes a number of seconds above 0, not `{}`", harmless(text)))
        })?;
    }
    Ok(checker)
}

fn lab_called(name: &str) -> Result<&'static Lab, Failure> {
    Lab::find(name).ok_or_else(|| {
        let nearest =
            suggest::nearest(name, LABS.iter().map(Lab::name)).map(|it| format!("did you mean `{it}`? "));
        let help = format!("{}`minic lab list` shows the names and numbers", nearest.unwrap_or_default());
        Failure::usage(format!("there is no lab `{}`", harmless(name))).help(help)
    })
}

/// The lab that the operand names, if there is an operand.
fn named_lab(args: &Arguments) -> Result<Option<&'static Lab>, Failure> {
    args.text_operands()?.first().map(|name| lab_called(name)).transpose()
}

/// The lab of a command that declares the operand `NAME`.
fn the_lab(args: &Arguments) -> Result<&'static Lab, Failure> {
    lab_called(args.text_operands()?[0])
}

fn here() -> Result<PathBuf, Failure> {
    env::current_dir().map_err(|error| Failure::usage(format!("cannot use the current folder: {error}")))
}

/// The student's folder, which is the current one or lies above it.
fn student_folder() -> Result<Folder, Failure> {
    Ok(Folder::find(&here()?)?)
}

/// The same, for a command that can do without one.
fn student_folder_if_any() -> Result<Option<Folder>, Failure> {
    match Folder::find(&here()?) {
        Err(Error::NoFolder(_)) => Ok(None),
        found => Ok(Some(found?)),
    }
}
