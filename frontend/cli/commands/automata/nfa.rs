//! `minic nfa`: Thompson's construction.

use super::emit::{FORMAT, emit};
use super::language::Language;
use super::limit::Limit;
use super::working::{Working, thompson};
use super::{CONCAT, DEFINE, MAX_STATES, NOTATION, STEPS, about, page};
use crate::frame::{Arguments, Command, OUTPUT, Outcome};

pub(crate) const COMMAND: Command = Command::new("nfa", "Build an NFA by Thompson's construction", run)
    .operands("LANG")
    .about(about!("An automaton from a file is written as it is, so this also converts between formats."))
    .flags(&[CONCAT, FORMAT, STEPS, NOTATION, DEFINE, MAX_STATES, OUTPUT])
    .examples(&["minic nfa '(a|b)*abb' --steps", "minic nfa '(a|b)*abb' --format svg -o nfa.svg"]);

fn run(args: &Arguments) -> Outcome {
    let limit = Limit::of(args)?;
    let language = Language::load(args, 0, limit)?;
    if args.choice("--format") == "html" {
        return page::write(&language, args);
    }
    let (mut working, mut pieces) = (Working::new(args), thompson::Pieces::default());
    let nfa = language.nfa(args, limit, |piece| working.record(|| pieces.add(piece)))?;
    working.section("Thompson's construction", || pieces.table());
    working.section("The ε-closure of each state", || thompson::closures(&nfa));
    emit(&nfa, &language, working, args, limit)
}
