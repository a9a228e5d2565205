//! `minic equiv`: whether two languages are the same.

use minic_automata::{Witness, distinguish_observed};

use super::dfa::{self, Recipe};
use super::language::{Form, Language};
use super::limit::Limit;
use super::working::{Working, runs, table_of};
use super::{DEFINE, MAX_STATES, NOTATION, STEPS, about};
use crate::frame::{Arguments, Command, Exit, Flag, OUTPUT, Outcome, json, output};

const FORMAT: Flag = Flag::choice("--format", &["text", "json"], "How to write the answer");

pub(crate) const COMMAND: Command = Command::new("equiv", "Decide whether two languages are equal", run)
    .operands("LANG LANG")
    .about(about!(
        "Exits with 0 if they are. If not, it exits with 1 and gives a shortest string that only one accepts."
    ))
    .flags(&[FORMAT, STEPS, NOTATION, DEFINE, MAX_STATES, OUTPUT])
    .examples(&["minic equiv '(a|b)*' '(a*b*)*'", "minic equiv @homework.jff '(0|1)*00' --format json"]);

const SIDES: [&str; 2] = ["first", "second"];

fn run(args: &Arguments) -> Outcome {
    if args.operands().iter().all(|operand| operand == "@-") {
        return Err(args.misuse("standard input can hold only one of the two languages"));
    }
    let limit = Limit::of(args)?;
    let languages = [Language::load(args, 0, limit)?, Language::load(args, 1, limit)?];
    let minimal = |language| dfa::build(language, Recipe::MINIMAL, &mut Working::hidden(), args, limit);
    let dfas = [minimal(&languages[0])?, minimal(&languages[1])?];

    let (mut working, mut pairs) = (Working::new(args), Vec::new());
    let witness = limit.build(|max| {
        distinguish_observed(table_of(&dfas[0]), table_of(&dfas[1]), max, |pair| {
            working.record(|| pairs.push(pair))
        })
    })?;
    for (side, dfa) in SIDES.iter().zip(&dfas) {
        working.section(&format!("The {side} minimal DFA"), || dfa.to_text());
    }
    working.section("The pairs of states that one string leads to, nearest first", || {
        runs::pairs(&dfas, &pairs)
    });

    let has_spec = languages.iter().any(|it| matches!(it.form, Form::Spec(_)));
    if has_spec && witness.as_ref().is_some_and(|it| !it.text.is_ascii()) {
        output::report(
            "minic: note: a Lex spec reads bytes, so its symbols outside ASCII are not characters\n",
        );
    }
    if args.choice("--format") == "json" {
        languages.iter().for_each(Language::report_doubt);
        output::report(&working.into_text());
        output::print(args, as_json(witness.as_ref()) + "\n")?;
    } else {
        let readings = SIDES
            .iter()
            .zip(&languages)
            .filter_map(|(side, it)| Some(format!("# the {side} is {}\n", it.reading()?)));
        output::print(
            args,
            readings.collect::<String>() + &working.before("Result") + &as_text(witness.as_ref()),
        )?;
    }
    Ok(Exit::success_if(witness.is_none()))
}

fn as_text(witness: Option<&Witness>) -> String {
    let Some(witness) = witness else { return "equal\n".to_owned() };
    let side = SIDES[usize::from(!witness.accepted_by_first)];
    format!("different: only the {side} accepts {}\n", runs::shown(&witness.text))
}

fn as_json(witness: Option<&Witness>) -> String {
    json::object(&[
        ("equal", &witness.is_none()),
        ("witness", &json::optional(witness.map(|it| json::string(&it.text)))),
        ("accepted_by", &json::optional(witness.map(|it| if it.accepted_by_first { 1 } else { 2 }))),
    ])
}
