//! The cases of each lab, and what counts as a right answer. Each lab's module has its `TASK`.
//!
//! No judge runs a model answer. The right outputs come from minic's own crates, or from a different method.

pub(crate) mod dfas;
pub(crate) mod diagrams;
pub(crate) mod expressions;
pub(crate) mod followpos;
pub(crate) mod infix_postfix;
pub(crate) mod interpreter;
pub(crate) mod lex_spec;
pub(crate) mod minimise;
pub(crate) mod munch;
pub(crate) mod nfa_simulation;
pub(crate) mod packing;
pub(crate) mod regex_postfix;
pub(crate) mod scanner;
pub(crate) mod stack_code;
pub(crate) mod subset;
pub(crate) mod symbol_table;
pub(crate) mod thompson;
pub(crate) mod to_expression;
pub(crate) mod translator;

mod shared;
