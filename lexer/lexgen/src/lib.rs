//! A Lex: reads a spec, checks it, runs it at once, and emits a scanner in C or Rust. Meaning is flex 2.6.4's.
//!
//! ```
//! use minic_lexgen::{Engine, Lexer, Spec};
//!
//! let spec = Spec::parse(b"%%\nfor     return FOR;\n[a-z]+  return ID;\n\" \"     ;\n")?;
//! let lexer = Lexer::new(&spec, Engine::default())?;
//!
//! let mut tokens = Vec::new();
//! for found in lexer.scan(b"for fort") {
//!     tokens.extend(found?.rule.and_then(|rule| spec.action(rule).token()));
//! }
//! assert_eq!(tokens, ["FOR", "ID"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod action;
mod automaton;
mod check;
mod emit;
mod problem;
mod run;
mod spec;
mod tables;

pub use action::{Action, Hazard};
pub use automaton::Context;
pub use check::{Report, Sizes, check};
pub use emit::{EmitError, Emitted, emit_c, emit_rust};
pub use minic_automata::{RuleId, StateId, TooLarge};
pub use problem::{Problem, SpecError};
pub use run::{Engine, Lexer, Match, Scan, Step, Stuck};
pub use spec::{Condition, ConditionId, INITIAL, MAX_SPEC_BYTES, Rule, Spec};
pub use tables::Tables;
