//! The `minic` command.
//!
//! `commands` has one module a command, and `frame` what they share: arguments, help, files and messages.

mod commands;
mod frame;
mod host;
mod load;
mod page;

use std::process::ExitCode;

fn main() -> ExitCode {
    frame::dispatch(commands::SECTIONS, std::env::args_os().skip(1).collect()).into()
}
