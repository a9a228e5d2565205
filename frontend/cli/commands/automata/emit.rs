//! Writing an automaton in the format that was asked for.

use minic_automata::Automaton;

use super::language::Language;
use super::limit::Limit;
use super::working::Working;
use crate::frame::{Arguments, Exit, Flag, Outcome, output};

pub(super) const FORMAT: Flag = Flag::choice(
    "--format",
    &["text", "json", "dot", "svg", "jff", "tikz", "html"],
    "How to write the automaton; html is a page that steps through every construction",
);

/// In text, the working comes before the automaton. Any other format keeps standard output to itself.
pub(super) fn emit(
    automaton: &Automaton,
    language: &Language,
    working: Working,
    args: &Arguments,
    limit: Limit,
) -> Outcome {
    let result = match args.choice("--format") {
        "json" => automaton.to_json(),
        "dot" => automaton.to_dot(),
        "svg" => limit.build(|_| automaton.to_svg())?,
        "tikz" => limit.build(|_| automaton.to_tikz())?,
        "jff" => {
            let hidden = automaton.symbols_hidden_from_jflap();
            if !hidden.is_empty() {
                output::report(&format!(
                    "minic: note: XML cannot hold {hidden}, so JFLAP will see no moves on those\n"
                ));
            }
            automaton.to_jff()
        }
        _ => {
            output::print(args, language.heading() + &working.before("Result") + &automaton.to_text())?;
            return Ok(Exit::SUCCESS);
        }
    };
    working.report(language);
    output::print(args, result)?;
    Ok(Exit::SUCCESS)
}
