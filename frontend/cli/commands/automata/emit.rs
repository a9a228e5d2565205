//! Writing an automaton in the format that was asked for.

use std::path::Path;

use minic_automata::Automaton;

use super::language::Language;
use super::limit::Limit;
use super::working::Working;
use crate::frame::{Arguments, Exit, Flag, Outcome, output};

const FORMATS: &[&str] = &["text", "json", "dot", "svg", "jff", "tikz", "html"];

pub(super) const FORMAT: Flag = Flag::choice(
    "--format",
    FORMATS,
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
            suggest_format(args);
            output::print(args, language.heading() + &working.before("Result") + &automaton.to_text())?;
            return Ok(Exit::SUCCESS);
        }
    };
    working.report(language);
    output::print(args, result)?;
    Ok(Exit::SUCCESS)
}

/// Whoever writes `-o nfa.svg` and no `--format` does not expect text.
fn suggest_format(args: &Arguments) {
    let Some(extension) = args.value("--output").and_then(|path| Path::new(path).extension()) else { return };
    let format = match extension.to_string_lossy().to_lowercase().as_str() {
        "tex" => "tikz".to_owned(),
        "gv" => "dot".to_owned(),
        other => other.to_owned(),
    };
    if !args.has("--format") && FORMATS[1..].contains(&format.as_str()) {
        output::report(&format!("minic: note: this writes the text form; add `--format {format}`\n"));
    }
}
