//! What every command shares: its declaration, its arguments, its files and its messages.

mod arguments;
mod command;
mod diagnostic;
mod dispatch;
mod excerpt;
mod failure;
pub(crate) mod files;
mod help;
pub(crate) mod json;
pub(crate) mod output;
mod style;
pub(crate) mod suggest;
mod table;
pub(crate) mod text;

pub(crate) use arguments::Arguments;
pub(crate) use command::{Command, Flag, OUTPUT, SCANNER, Section};
pub(crate) use diagnostic::Diagnostic;
pub(crate) use dispatch::dispatch;
pub(crate) use failure::{Exit, Failure, Outcome};
pub(crate) use style::{Paint, Style};
pub(crate) use table::Table;
