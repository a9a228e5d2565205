//! The stack machine, and the command `run`.

#[path = "../common/mod.rs"]
mod common;

mod command;
mod engines;
mod errors;
mod free_pascal;
mod generator;
mod lectures;
mod mutations;
mod routines;
mod stepping;
mod terminal;
mod text;

use minic_scanner::Source;
use minic_stackvm::{Captured, Engine, Machine, Options, Program, RunError, Stream};
use pretty_assertions::assert_eq;

/// Uses every feature of the text form. A later version must still read it.
const EVERYTHING: &str = include_str!("everything.sm");

/// All that can be seen of a run.
#[derive(Debug, PartialEq)]
struct Ran {
    ending: Result<i32, RunError>,
    output: String,
    results: Vec<String>,
}

/// Stack code, in which ` ; ` may stand for a line end.
#[track_caller]
fn code(text: &str) -> Program {
    minic_stackvm::read(text.replace(" ; ", "\n ")).unwrap_or_else(|errors| panic!("{errors:?} in\n{text}"))
}

#[track_caller]
fn pascal(text: &str) -> Program {
    let translation =
        minic_pascal::translate(&Source::new("test.pas", text.into()).unwrap(), Default::default());
    translation.program.unwrap_or_else(|| panic!("{:?} in\n{text}", translation.diagnostics))
}

fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

fn run_on(engine: Engine, program: &Program, input: &[u8], options: &Options) -> Ran {
    let host = Captured::new(input);
    let (ending, results) = match Machine::new(program, host.clone(), options) {
        Ok(mut machine) => (machine.run(engine), machine.results()),
        Err(error) => (Err(error), Vec::new()),
    };
    Ran { ending, output: String::from_utf8_lossy(&host.take(Stream::Output)).into_owned(), results }
}

/// Runs a program on both engines, which must agree.
#[track_caller]
fn run_with(program: &Program, input: &[u8], options: &Options) -> Ran {
    let reference = run_on(Engine::Reference, program, input, options);
    assert_eq!(reference, run_on(Engine::Fast, program, input, options), "the engines differ on\n{program}");
    reference
}

#[track_caller]
fn run(program: &Program) -> Ran {
    run_with(program, b"", &Options::default())
}
