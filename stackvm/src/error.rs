//! What stops a running program.

use std::fmt;

use crate::Origin;

/// An error while running, with the calls that led to it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct RunError {
    /// What sort of trouble it is.
    pub kind: ErrorKind,
    /// What went wrong, with the values.
    pub message: String,
    /// What usually puts it right.
    pub help: Option<String>,
    /// The instruction at fault, if there is one.
    pub origin: Option<Origin>,
    /// The calls in progress, innermost first. Of a deep chain only the two ends are kept, which shows as a
    /// gap in [`Call::depth`].
    pub calls: Vec<Call>,
}

/// The sorts of [`RunError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The program did something that has no meaning.
    Program,
    /// Input or output failed, with the code that `io_result` would give.
    Io(u16),
    /// The program needs more than [`Options::max_memory`](crate::Options::max_memory).
    MemoryLimit,
    /// The program ran for [`Options::max_steps`](crate::Options::max_steps).
    StepLimit,
    /// Nobody is reading the output any more.
    OutputClosed,
}

/// A call in progress. It displays as `gcd(a = 12, b = 0)`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Call {
    /// 1 for a call made by the main program, 2 for a call made by that one, and so on.
    pub depth: usize,
    /// The procedure's name.
    pub procedure: String,
    /// Each parameter's name and present value.
    pub arguments: Vec<(String, String)>,
    /// Where it was called.
    pub origin: Origin,
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let arguments: Vec<_> =
            self.arguments.iter().map(|(name, value)| format!("{name} = {value}")).collect();
        match arguments.is_empty() {
            true => write!(f, "{}", self.procedure),
            false => write!(f, "{}({})", self.procedure, arguments.join(", ")),
        }
    }
}

/// Why an instruction does not hand over to the next. It is boxed so that a result fits in two registers.
#[derive(Debug)]
pub(crate) struct Stop(pub(crate) Box<Reason>);

#[derive(Debug)]
pub(crate) enum Reason {
    /// The program is over, with this exit code.
    Halted(i32),
    /// Under `strict`, the cell at this address was read before it was assigned.
    Unassigned(i64),
    /// A [`RunError`] that does not yet know where it happened.
    Failed { kind: ErrorKind, message: String, help: Option<String> },
}

pub(crate) type Outcome<T = ()> = Result<T, Stop>;

impl From<Reason> for Stop {
    #[cold]
    fn from(reason: Reason) -> Stop {
        Stop(Box::new(reason))
    }
}

impl Stop {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Stop {
        Reason::Failed { kind, message: message.into(), help: None }.into()
    }

    /// The program did something that has no meaning.
    #[cold]
    pub(crate) fn fault(message: impl Into<String>) -> Stop {
        Stop::new(ErrorKind::Program, message)
    }

    #[cold]
    pub(crate) fn help(mut self, advice: impl Into<String>) -> Stop {
        if let Reason::Failed { help, .. } = &mut *self.0 {
            *help = Some(advice.into());
        }
        self
    }

    /// The code for `io_result`, if this is a failure of input or output.
    pub(crate) fn io_code(&self) -> Option<u16> {
        match *self.0 {
            Reason::Failed { kind: ErrorKind::Io(code), .. } => Some(code),
            _ => None,
        }
    }
}

/// `1 value`, `2 values`.
pub(crate) fn counted(count: impl Into<u128>, noun: &str) -> String {
    let count = count.into();
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Part of a program's data, safe and short enough to quote in a message.
pub(crate) fn excerpt(text: &[u8]) -> String {
    const MOST: usize = 60;
    let shown = String::from_utf8_lossy(&text[..text.len().min(MOST)]).replace(char::is_control, "\u{fffd}");
    format!("`{shown}{}`", if text.len() > MOST { "…" } else { "" })
}
