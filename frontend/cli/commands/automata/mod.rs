//! The Automata commands. Each takes a [`language`], and with `--steps` shows its [`working`].

pub(super) mod dfa;
mod doubts;
mod emit;
pub(super) mod equiv;
mod expression;
mod language;
mod limit;
pub(super) mod matches;
pub(super) mod nfa;
mod page;
pub(super) mod regex;
pub(super) mod table;
pub(super) mod tree;
mod working;

use crate::frame::Flag;

const STEPS: Flag = Flag::switch("--steps", "Show the working");

const NOTATION: Flag =
    Flag::choice("--notation", &["lex", "formal"], "Whether `+` is one or more, or a union");

const DEFINE: Flag =
    Flag::value("--define", "NAME=EXPR", "A regular definition, used as {NAME}").repeatable();

const MAX_STATES: Flag =
    Flag::value("--max-states", "N", "Refuse an automaton past N states (250,000; for shown working, 2,000)");

const CONCAT: Flag = Flag::choice(
    "--concat",
    &["merge", "epsilon"],
    "Whether concatenation merges two states or joins them by ε",
);

const METHOD: Flag =
    Flag::choice("--method", &["subset", "direct"], "The subset construction, or the one from followpos");

const MINIMAL: Flag = Flag::switch("--minimal", "Minimise the DFA");

/// A command's description, followed by that of its operand.
macro_rules! about {
    ($text:literal) => {
        concat!(
            $text,
            "\n\nLANG is an expression in Lex's syntax, with ε (or `()`) and ∅; or @FILE for an automaton in minic's \
             text or JSON form or JFLAP's .jff; or @SPEC.l for the rules of a Lex spec."
        )
    };
}
use about;
