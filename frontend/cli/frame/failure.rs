//! How a command ends.

use std::io;
use std::process::ExitCode;

use minic_scanner::SourceError;

use super::{Diagnostic, Style};

pub(crate) type Outcome = Result<Exit, Failure>;

/// An exit code. Graders' scripts depend on these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Exit(pub(crate) u8);

impl Exit {
    /// Success, or "yes".
    pub(crate) const SUCCESS: Exit = Exit(0);
    /// The input has errors, or "no".
    pub(crate) const REJECTED: Exit = Exit(1);
    /// Wrong usage, or a file that cannot be read or written.
    pub(crate) const USAGE: Exit = Exit(2);
    /// A run-time error, or a limit reached while running.
    pub(crate) const RUN_TIME: Exit = Exit(3);

    pub(crate) fn success_if(is_yes: bool) -> Exit {
        if is_yes { Exit::SUCCESS } else { Exit::REJECTED }
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> ExitCode {
        ExitCode::from(exit.0)
    }
}

/// Why a command stops early, and what to tell the user.
#[derive(Debug)]
pub(crate) struct Failure {
    pub(super) exit: Exit,
    message: Option<String>,
    help: Option<String>,
}

impl Failure {
    pub(crate) fn new(exit: Exit, message: impl Into<String>) -> Failure {
        Failure { exit, message: Some(message.into()), help: None }
    }

    pub(crate) fn usage(message: impl Into<String>) -> Failure {
        Failure::new(Exit::USAGE, message)
    }

    /// Stops without a word, as when the diagnostics have been printed already.
    pub(crate) fn silent(exit: Exit) -> Failure {
        Failure { exit, message: None, help: None }
    }

    /// Adds the remedy.
    pub(crate) fn help(self, help: impl Into<String>) -> Failure {
        Failure { help: Some(help.into()), ..self }
    }

    pub(crate) fn render(self, style: Style) -> String {
        let diagnostic = self.message.map(Diagnostic::error);
        diagnostic.map_or_else(String::new, |it| it.maybe_help(self.help).render_alone(style))
    }
}

/// An error in writing the result. Errors in reading are reported by [`files`](super::files), with a name.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        match error.kind() {
            // The reader has seen enough, as in `minic tokens prog.pas | head`.
            io::ErrorKind::BrokenPipe => Failure::silent(Exit::SUCCESS),
            _ => Failure::usage(format!("cannot write the result: {}", reason(&error))),
        }
    }
}

impl From<SourceError> for Failure {
    fn from(error: SourceError) -> Failure {
        Failure::usage(error.to_string())
    }
}

/// The system's words for an error, without its number.
pub(super) fn reason(error: &io::Error) -> String {
    let words = error.to_string();
    let mut words = words.split(" (os error").next().unwrap_or_default().chars();
    words.next().into_iter().flat_map(char::to_lowercase).chain(words).collect()
}
