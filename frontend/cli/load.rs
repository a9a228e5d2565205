//! Turns a command's operand into a program.

use minic_scanner::{Source, Span};
use minic_stackvm::{Origin, Program};

use crate::frame::{Arguments, Diagnostic, Exit, Failure, files};

/// A program, with the text to which its origins point.
pub(crate) struct Loaded {
    pub(crate) program: Program,
    pub(crate) source: Source,
}

/// Reads the file that the first operand names. Its errors are reported before this fails.
pub(crate) fn load(args: &Arguments) -> Result<Loaded, Failure> {
    let path = args.operands().first().ok_or_else(|| args.misuse("FILE is missing"))?;
    stack_code(files::read_source(path)?, args)
}

fn stack_code(source: Source, args: &Arguments) -> Result<Loaded, Failure> {
    match minic_stackvm::read(source.text()) {
        Ok(program) => Ok(Loaded { program, source }),
        Err(errors) => {
            for error in errors {
                error_at(error.origin, error.message, error.help).report(&source, args);
            }
            Err(Failure::silent(Exit::REJECTED))
        }
    }
}

/// The diagnostic for an error of the stack machine.
pub(crate) fn error_at(origin: Option<Origin>, message: String, help: Option<String>) -> Diagnostic {
    let diagnostic = Diagnostic::error(message).maybe_help(help);
    match origin {
        Some(origin) => diagnostic.at(Span::new(origin.start, origin.end)),
        None => diagnostic,
    }
}
