//! Reports a run-time error, with the chain of calls that led to it.

use minic_scanner::Source;
use minic_stackvm::{Call, ErrorKind, RunError};

use crate::frame::text::grouped;
use crate::frame::{Arguments, Diagnostic, Exit, Outcome};
use crate::load::error_at;

pub(crate) fn report(error: RunError, source: &Source, args: &Arguments) -> Outcome {
    if error.kind == ErrorKind::OutputClosed {
        return Ok(Exit::SUCCESS);
    }
    diagnostic(error, source).report(source, args);
    Ok(Exit::RUN_TIME)
}

pub(crate) fn diagnostic(error: RunError, source: &Source) -> Diagnostic {
    let mut diagnostic = error_at(error.origin, error.message, error.help);
    if !error.calls.is_empty() {
        diagnostic = diagnostic.note(chain(&error.calls, source), None);
    }
    match error.kind {
        ErrorKind::MemoryLimit => diagnostic.note("`--max-memory` sets this limit", None),
        ErrorKind::StepLimit => diagnostic.note("`--max-steps` sets this limit", None),
        _ => diagnostic,
    }
}

/// One line for each call, innermost first.
fn chain(calls: &[Call], source: &Source) -> String {
    let mut lines = Vec::new();
    for (at, call) in calls.iter().enumerate() {
        lines.push(format!("in {call}, called on line {}", source.line_of(call.origin.start)));
        let folded = calls.get(at + 1).map_or(0, |outer| call.depth - outer.depth - 1);
        if folded > 0 {
            lines.push(format!("… {} more calls …", grouped(folded)));
        }
    }
    lines.join("\n")
}
