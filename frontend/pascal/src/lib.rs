//! A one-pass recursive-descent translator from Pascal to stack code.
//!
//! There is one function for each nonterminal, and no syntax tree: each function checks types and emits code
//! as it parses. The lecture language is the same functions, with declarations made implicit.
//!
//! ```
//! use minic_pascal::{Dialect, Options, translate};
//! use minic_scanner::Source;
//!
//! let source = Source::new("demo", b"while n do n := n - 1".to_vec())?;
//! let translation = translate(&source, Options::default().dialect(Dialect::Lecture));
//! assert!(translation.program.is_some());
//!
//! let source = Source::new("demo.pas", b"var total: integer; begin totl := 1 end.".to_vec())?;
//! let translation = translate(&source, Options::default());
//! assert_eq!(translation.diagnostics[0].help, "did you mean `total`?");
//! # Ok::<(), minic_scanner::SourceError>(())
//! ```
//!
//! To read the source, start in `grammar`, with `statement.rs` and `expression.rs`. They call on `semantics`
//! for types, scopes and code, on `standard` for routines such as `writeln`, and on `mistakes` to explain
//! what is wrong.

mod diagnostic;
mod grammar;
mod listing;
mod mistakes;
mod semantics;
mod standard;
mod tokens;
mod translator;

use std::{panic, thread};

use minic_scanner::{ScannerKind, Source, SymbolTable};
use minic_stackvm::Program;

pub use diagnostic::{Diagnostic, Note, Severity};
pub use listing::{ListedName, ListedScope};

/// How deeply expressions, statements, types and routines may nest.
pub const MAX_NESTING: usize = 2_000;

/// Translation stops after this many errors.
pub const MAX_ERRORS: usize = 50;

/// Enough for [`MAX_NESTING`] in a debug build. Only the part that is used takes memory.
const STACK_BYTES: usize = 96 << 20;

/// The language of a source text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// A whole Pascal program.
    #[default]
    Pascal,
    /// The lectures' language: statements or one expression, over integer variables that need no declaration.
    Lecture,
}

/// How to translate.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    scanner: ScannerKind,
    dialect: Dialect,
    listing: bool,
}

impl Options {
    /// Takes the tokens from that scanner.
    pub fn scanner(self, scanner: ScannerKind) -> Options {
        Options { scanner, ..self }
    }

    /// Reads the text as that language.
    pub fn dialect(self, dialect: Dialect) -> Options {
        Options { dialect, ..self }
    }

    /// Also fills in [`Translation::scopes`].
    pub fn with_listing(self) -> Options {
        Options { listing: true, ..self }
    }
}

/// All that the translator learned.
#[derive(Debug)]
#[non_exhaustive]
pub struct Translation {
    /// The stack code, unless there were errors.
    pub program: Option<Program>,
    /// Errors and warnings, in the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    /// The scanner's table: the keywords, then each name in order of first appearance.
    pub symbols: SymbolTable,
    /// What each scope declares, outer before inner, if [`Options::with_listing`] asked for it.
    pub scopes: Vec<ListedScope>,
    /// Where the translator gave up, or the greatest offset if it did not.
    read_to: u32,
}

/// Translates a source text. It never panics, whatever the bytes.
pub fn translate(source: &Source, options: Options) -> Translation {
    let work = || mistakes::translate_with_repairs(source, options);
    // Recursive descent nests as deeply as the text does, and the caller's stack may be small.
    thread::scope(|scope| match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work) {
        Ok(worker) => worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)),
        Err(_) => work(),
    })
}
