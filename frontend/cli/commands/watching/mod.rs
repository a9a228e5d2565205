//! The commands that watch a program step by step: `debug` in the terminal, and `explain` on a page.

pub(super) mod debug;
pub(super) mod explain;
mod host;
mod stepper;

use std::io::{self, BufRead, Cursor};

use minic_pascal::{ListedScope, translate};
use minic_scanner::Source;
use minic_stackvm::{Machine, Options, Program};

use super::run::{crash, settings};
use crate::frame::{Arguments, Diagnostic, Exit, Failure, Flag, files};
use crate::host::System;
use crate::load::{self, Language};
use host::{Console, Watched};

const INPUT: Flag = Flag::value("--input", "FILE", "Give the program this file as its standard input");

/// The program, unless it has errors, with the messages about it and the declarations of each scope.
fn compile(
    source: &Source,
    language: Language,
    args: &Arguments,
) -> (Option<Program>, Vec<Diagnostic>, Vec<ListedScope>) {
    let Language::Pascal(dialect) = language else {
        let (program, diagnostics) = load::compile(source, language, args);
        return (program, diagnostics, Vec::new());
    };
    let translation = translate(
        source,
        minic_pascal::Options::default().scanner(args.scanner()).dialect(dialect).with_listing(),
    );
    let diagnostics = load::diagnostics_of(&translation);
    (translation.program, diagnostics, translation.scopes)
}

/// The file that `--input` names, unless that is standard input.
fn input_file(args: &Arguments) -> Result<Option<Cursor<Vec<u8>>>, Failure> {
    let path = args.value("--input").filter(|&path| path != "-");
    Ok(path.map(files::read_bytes).transpose()?.map(Cursor::new))
}

/// Reads no further than the end of a line, so that what follows is left for whoever asks next.
fn read_line(input: &mut impl BufRead, buffer: &mut [u8]) -> io::Result<usize> {
    let available = input.fill_buf()?;
    let line = available.iter().position(|&byte| byte == b'\n').map_or(available.len(), |at| at + 1);
    let length = line.min(buffer.len());
    buffer[..length].copy_from_slice(&available[..length]);
    input.consume(length);
    Ok(length)
}

/// A machine before its first instruction, set up as `minic run` would, but for its console.
fn start<'a>(
    program: &'a Program,
    source: &Source,
    console: impl Console + 'a,
    options: &Options,
    args: &Arguments,
) -> Result<Machine<'a>, Failure> {
    let system = System::new(source.name(), settings::program_arguments(args)?);
    let mut machine = Machine::new(program, Watched::new(system, console), options).map_err(|error| {
        crash::diagnostic(error, source).report(source, args);
        Failure::silent(Exit::RUN_TIME)
    })?;
    settings::set_variables(&mut machine, program, args)?;
    Ok(machine)
}
