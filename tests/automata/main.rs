//! The automata library, and the commands that show it.

#[path = "../browser/mod.rs"]
mod browser;
#[path = "../common/mod.rs"]
mod common;
mod page;

/// Pascal's unsigned number, as the lectures give it.
const NUMBER: &str = r"[0-9]+(\.[0-9]+)?(E[+-]?[0-9]+)?";

const ABB: &str = "(a|b)*abb";
