//! Writing a spec out as a stand-alone scanner.
//!
//! The fixed text of each scanner is in the folder `skeleton`. The code here fills in its blanks.

mod c;
mod c_tables;
mod page;
mod rust;
mod rust_names;

use minic_automata::TooLarge;

use crate::{Problem, Spec, SpecError};
pub use c::emit_c;
pub use rust::emit_rust;

/// Options that ask for another kind of scanner, and what that kind is called.
const OTHER_KINDS: [(&str, &str); 4] = [
    ("reentrant", "reentrant scanners"),
    ("c++", "C++ scanner classes"),
    ("yyclass", "C++ scanner classes"),
    ("tables-file", "tables in a file of their own"),
];

/// The parts of flex that handle more than one input buffer.
const BUFFER_WORDS: [&str; 12] = [
    "YY_BUFFER_STATE",
    "YY_CURRENT_BUFFER",
    "yy_create_buffer",
    "yy_new_buffer",
    "yy_delete_buffer",
    "yy_flush_buffer",
    "yy_switch_to_buffer",
    "yypush_buffer_state",
    "yypop_buffer_state",
    "yy_scan_buffer",
    "yy_scan_bytes",
    "yy_scan_string",
];

/// A generated scanner.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Emitted {
    /// The text of its file. C code from the spec keeps its bytes, whatever their code page.
    pub code: Vec<u8>,
    /// What the spec asks for that this scanner leaves out.
    pub warnings: Vec<Problem>,
}

/// Why a scanner cannot be generated.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EmitError {
    /// The spec needs a kind of scanner that is not offered.
    #[error(transparent)]
    Unsupported(#[from] SpecError),
    /// Its automaton blows up.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
}

fn refuse_unsupported(spec: &Spec) -> Result<(), SpecError> {
    let mut problems = Vec::new();
    for (option, kind) in OTHER_KINDS {
        problems.extend(spec.options.asked_for(option).map(|setting| {
            let message = format!("{kind} (`%option {option}`) cannot be emitted");
            Problem::new(
                setting.span.clone(),
                message,
                "remove the option, or use flex; a direct run still works",
            )
        }));
    }
    problems.extend(spec.c_tokens().iter().find(|token| token.is_any(&BUFFER_WORDS)).map(|token| {
        let message = format!("multiple input buffers (`{}`) cannot be emitted", token.text.escape_ascii());
        let help = "go on to another file with `yyrestart`, or read a string through `YY_INPUT`, or use flex";
        Problem::new(token.span(), message, help)
    }));
    if problems.is_empty() { Ok(()) } else { Err(SpecError::new(&spec.lines, problems)) }
}

/// The fewest bits, of 8, 16 and 32, that hold `largest`.
fn bits_for(largest: usize) -> u32 {
    [8, 16].into_iter().find(|bits| largest >> bits == 0).unwrap_or(32)
}
