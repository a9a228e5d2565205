//! The model programs, for the course's check of itself.

#[path = "02-diagrams/main.rs"]
mod diagrams;
#[path = "12-followpos/main.rs"]
mod followpos;
#[path = "16-infix-postfix/main.rs"]
mod infix_postfix;
#[path = "18-interpreter/main.rs"]
mod interpreter;
#[path = "11-minimise/main.rs"]
mod minimise;
#[path = "13-munch/main.rs"]
mod munch;
#[path = "09-nfa-simulation/main.rs"]
mod nfa_simulation;
#[path = "14-packing/main.rs"]
mod packing;
#[path = "07-regex-postfix/main.rs"]
mod regex_postfix;
#[path = "03-scanner/main.rs"]
mod scanner;
#[path = "10-subset/main.rs"]
mod subset;
#[path = "01-symbol-table/main.rs"]
mod symbol_table;
#[path = "08-thompson/main.rs"]
mod thompson;
#[path = "19-translator/main.rs"]
mod translator;

/// In the order of the catalogue.
pub const PROGRAMS: &[fn(&str) -> String] = &[
    symbol_table::run,
    diagrams::run,
    scanner::run,
    regex_postfix::run,
    thompson::run,
    nfa_simulation::run,
    subset::run,
    minimise::run,
    followpos::run,
    munch::run,
    packing::run,
    infix_postfix::run,
    interpreter::run,
    translator::run,
];
