//! Collects the diagnostics, and drops those that only follow from an earlier one.

use minic_scanner::Span;
use minic_stackvm::BuildError;

use crate::MAX_ERRORS;
use crate::diagnostic::{Cause, Diagnostic, Severity};

#[derive(Default)]
pub(crate) struct Report {
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    /// Every error so far, whether or not it was kept.
    noticed: usize,
    /// How many errors there were when this statement or declaration began.
    earlier_steps: usize,
    /// The parser has met a syntax error, and has not yet found the start of a statement or declaration.
    out_of_step: bool,
    closed: bool,
}

impl Report {
    pub(crate) fn add(&mut self, diagnostic: Diagnostic) {
        if diagnostic.severity == Severity::Warning {
            if !self.is_silent() && self.warnings.len() < MAX_ERRORS {
                self.warnings.push(diagnostic);
            }
            return;
        }
        self.noticed += 1;
        let is_certain =
            matches!(diagnostic.cause, Cause::Lexical | Cause::OpenString | Cause::Repair | Cause::Refusal);
        if self.closed || self.out_of_step && !is_certain {
            return;
        }
        match diagnostic.cause {
            Cause::Name | Cause::Meaning | Cause::Repair | Cause::Doubt => {}
            Cause::Refusal => self.closed = true,
            Cause::Lexical | Cause::OpenString | Cause::Syntax | Cause::Slip => {
                // The types in a statement that does not parse were worked out from a misreading.
                let this_step = self.errors.split_off(self.earlier_steps.min(self.errors.len()));
                self.errors.extend(this_step.into_iter().filter(|it| it.cause != Cause::Meaning));
                self.out_of_step = true;
            }
        }
        self.errors.push(diagnostic);
        self.closed |= self.errors.len() >= MAX_ERRORS;
    }

    /// Drops the errors on the line of an open string, where text and code have changed places.
    pub(crate) fn forget_since(&mut self, line_start: u32) {
        if !self.closed {
            self.errors.retain(|it| it.span.start < line_start);
            self.warnings.retain(|it| it.span.start < line_start);
        }
    }

    /// Says that a new statement or declaration starts here.
    pub(crate) fn step(&mut self) {
        self.out_of_step = false;
        self.earlier_steps = self.errors.len();
    }

    /// Says that what follows is a misreading whose cause is already reported.
    pub(crate) fn fall_silent(&mut self) {
        self.out_of_step = true;
    }

    pub(crate) fn is_silent(&self) -> bool {
        self.out_of_step || self.closed
    }

    pub(crate) fn is_closed(&self) -> bool {
        self.closed
    }

    /// A number that grows with each error, even one that is dropped.
    pub(crate) fn errors(&self) -> usize {
        self.noticed
    }

    pub(crate) fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    pub(crate) fn has_message(&self, message: &str) -> bool {
        self.errors.iter().any(|it| it.message == message)
    }

    pub(crate) fn last_error(&self) -> Option<&Diagnostic> {
        self.errors.last()
    }

    pub(crate) fn add_build_error(&mut self, fault: BuildError) {
        let span = fault.origin.map_or(Span::new(0, 0), |origin| Span::new(origin.start, origin.end));
        self.add(Diagnostic::new(
            Cause::Refusal,
            span,
            fault.message,
            "make the program or its variables smaller",
        ));
    }

    pub(crate) fn finish(mut self) -> Vec<Diagnostic> {
        self.errors.append(&mut self.warnings);
        self.errors.sort_by_key(|it| it.span.start);
        self.errors
    }
}
