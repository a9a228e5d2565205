//! `minic regex`: from an automaton to an expression.

use minic_automata::{Automaton, Method, Regex, StateId};

use super::dfa::{self, Recipe};
use super::language::{Form, Language};
use super::limit::Limit;
use super::working::{Working, equations};
use super::{DEFINE, MAX_STATES, NOTATION, STEPS, about};
use crate::frame::{Arguments, Command, Exit, Failure, Flag, OUTPUT, Outcome, output};

const METHOD: Flag =
    Flag::choice("--method", &["eliminate", "arden"], "State elimination, or equations and Arden's rule");

const ORDER: Flag = Flag::value("--order", "STATES", "Remove these states first, such as 2,1,3");

pub(crate) const COMMAND: Command = Command::new("regex", "Find an expression for an automaton", run)
    .operands("LANG")
    .about(about!(
        "The expression is alone on standard output, and the working goes to standard error. \
         Given an expression, this starts from its minimal DFA."
    ))
    .flags(&[METHOD, ORDER, STEPS, NOTATION, DEFINE, MAX_STATES, OUTPUT])
    .examples(&["minic regex @homework.jff --method arden --steps"]);

fn run(args: &Arguments) -> Outcome {
    let limit = Limit::of(args)?;
    let language = Language::load(args, 0, limit)?;
    let solve = |automaton: &Automaton| solve(automaton, args, limit);
    let nfa = || language.nfa(args, limit, |_| {});
    let (regex, working) = match language.form {
        Form::Expression(_) => {
            let minimal = dfa::build(&language, Recipe::MINIMAL, &mut Working::hidden(), args, limit);
            match minimal.and_then(|minimal| solve(&minimal)) {
                // Where the DFA or its expression blows up, the NFA's does not.
                Err(_) if !args.has("--order") => solve(&*nfa()?)?,
                outcome => outcome?,
            }
        }
        _ => solve(&*nfa()?)?,
    };
    working.report(&language);
    output::print(args, format!("{regex}\n"))?;
    Ok(Exit::SUCCESS)
}

fn solve(automaton: &Automaton, args: &Arguments, limit: Limit) -> Result<(Regex, Working), Failure> {
    let method = if args.choice("--method") == "arden" { Method::Arden } else { Method::Eliminate };
    let (first, mut working, mut steps) = (order(automaton, args)?, Working::new(args), Vec::new());
    let regex = limit.build(|max| match working.is_shown() || !first.is_empty() {
        true => automaton.to_regex_observed(method, &first, max, |step| working.record(|| steps.push(step))),
        false => automaton.to_regex(method, max),
    })?;
    working.section("The automaton", || automaton.to_text());
    equations::show(automaton, method, &steps, &mut working);
    Ok((regex, working))
}

fn order(automaton: &Automaton, args: &Arguments) -> Result<Vec<StateId>, Failure> {
    let names = args.text("--order")?.unwrap_or_default().split([',', ' ']).filter(|name| !name.is_empty());
    let unknown = |name| {
        Failure::usage(format!("`--order` names `{name}`, which is not a state"))
            .help("`--steps` shows the automaton with its names")
    };
    names.map(|name| automaton.state_named(name).ok_or_else(|| unknown(name))).collect()
}
