//! What the translator has to say about a text.

use minic_scanner::Span;

/// Whether a diagnostic keeps the program from running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// It does.
    Error,
    /// It does not, but the program is unlikely to do what was meant.
    Warning,
}

/// One error or warning.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Error or warning.
    pub severity: Severity,
    /// The text that needs the edit. It is empty where something is missing.
    pub span: Span,
    /// What is wrong.
    pub message: String,
    /// The edit that mends it.
    pub help: String,
    /// Other places that bear on it.
    pub notes: Vec<Note>,
    pub(crate) cause: Cause,
    /// Where the parser stood when it noticed, which may be far from the place to edit.
    pub(crate) found_at: u32,
}

/// A remark on another place in the text, such as a declaration.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Note {
    /// The place.
    pub span: Span,
    /// What is there.
    pub message: String,
}

/// How a mistake was found, which decides what it silences and what silences it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    /// The scanner could not read a token.
    Lexical,
    /// A string is open, so nothing else on its line can be trusted.
    OpenString,
    /// The grammar does not allow this token, and the parser can only guess why.
    Syntax,
    /// The grammar does not allow this token, for a well-known reason.
    Slip,
    /// A name is not declared.
    Name,
    /// The syntax is right, but the types or the declarations are not.
    Meaning,
    /// An edit of the tokens was tried, and helped.
    Repair,
    /// A limit, or a feature that is left out: nothing after it is read.
    Refusal,
    /// Legal, but suspicious.
    Doubt,
}

impl Diagnostic {
    pub(crate) fn new(cause: Cause, span: Span, message: impl Into<String>, help: impl Into<String>) -> Self {
        let severity = if cause == Cause::Doubt { Severity::Warning } else { Severity::Error };
        let (message, help) = (message.into(), help.into());
        Diagnostic { severity, span, message, help, notes: Vec::new(), cause, found_at: span.start }
    }

    /// Adds a note, unless there is no place to point to, as with a standard name.
    pub(crate) fn with_note(mut self, span: Option<Span>, message: impl Into<String>) -> Self {
        self.notes.extend(span.map(|span| Note { span, message: message.into() }));
        self
    }
}
