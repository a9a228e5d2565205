//! The commands, in the order in which `minic --help` lists them.

// Programs
mod check;
mod code;
mod run;
mod symbols;
mod watching;

// Scanning
mod compare;
mod tokens;

// Automata
mod automata;

// Lex
mod lex;

// Labs
mod lab;

use crate::frame::Section;

#[rustfmt::skip] // one command a line
pub(crate) const SECTIONS: &[Section] = &[
    Section { title: "Programs", commands: &[
        run::COMMAND,
        check::COMMAND,
        code::COMMAND,
        symbols::COMMAND,
        watching::debug::COMMAND,
        watching::explain::COMMAND,
    ] },
    Section { title: "Scanning", commands: &[
        tokens::COMMAND,
        compare::COMMAND,
    ] },
    Section { title: "Automata", commands: &[
        automata::tree::COMMAND,
        automata::nfa::COMMAND,
        automata::dfa::COMMAND,
        automata::regex::COMMAND,
        automata::matches::COMMAND,
        automata::equiv::COMMAND,
        automata::table::COMMAND,
    ] },
    Section { title: "Lex", commands: &[
        lex::COMMAND,
    ] },
    Section { title: "Labs", commands: &[
        lab::COMMAND,
    ] },
];
