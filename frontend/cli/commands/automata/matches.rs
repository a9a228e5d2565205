//! `minic match`: running an NFA or a DFA on strings.

use std::borrow::Cow;
use std::{panic, thread};

use super::dfa::{self, Recipe};
use super::language::{Form, Language};
use super::limit::Limit;
use super::working::{Working, runs};
use super::{CONCAT, DEFINE, MAX_STATES, MINIMAL, NOTATION, STEPS, about};
use crate::frame::{Arguments, Command, Exit, Flag, OUTPUT, Outcome, Paint, output};

/// Simulation answers where every construction refuses, so it gets a stack for any nesting that fits a command line.
/// Only the part of it that is used takes memory.
const DEEPEST_NESTING: usize = 65_536;
const STACK_BYTES: usize = DEEPEST_NESTING * (8 << 10);

const ENGINE: Flag = Flag::choice("--engine", &["nfa", "dfa"], "Simulate the NFA, or build a DFA first");

const METHOD: Flag = Flag::choice("--method", &["direct", "subset"], "Which of an expression's DFAs to run");

pub(crate) const COMMAND: Command = Command::new("match", "Say whether a language holds each string", run)
    .operands("LANG STRING...")
    .about(about!("Prints `accept` or `reject` for each string, and exits with 0 if all are accepted. The empty string is ''."))
    .flags(&[ENGINE, METHOD, MINIMAL, CONCAT, STEPS, NOTATION, DEFINE, MAX_STATES, OUTPUT])
    .examples(&["minic match '(a|b)*abb' babb abab", "minic match '(0|1)*00' 00100 --engine dfa --steps"]);

fn run(args: &Arguments) -> Outcome {
    let wants_dfa = args.choice("--engine") == "dfa" || args.has("--method") || args.has("--minimal");
    if wants_dfa && args.has("--engine") && args.choice("--engine") == "nfa" {
        return Err(
            args.misuse("`--method` and `--minimal` choose a DFA, so they do not go with `--engine nfa`")
        );
    }
    if wants_dfa {
        return match_all(args, Limit::of(args)?, true);
    }
    let limit = Limit::for_simulation(args)?;
    let deep = || match_all(args, limit.with_nesting(DEEPEST_NESTING), false);
    thread::scope(|scope| match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, deep) {
        Ok(worker) => worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)),
        Err(_) => match_all(args, limit, false),
    })
}

fn match_all(args: &Arguments, limit: Limit, wants_dfa: bool) -> Outcome {
    let language = Language::load(args, 0, limit)?;
    let (title, automaton) = if wants_dfa {
        let mut recipe = Recipe::of(&language, args);
        recipe.is_direct &= matches!(language.form, Form::Expression(_));
        let title = match recipe {
            Recipe { is_minimal: true, .. } => "The minimal DFA",
            Recipe { is_direct: true, .. } => "The DFA, by the direct method",
            _ => "The DFA",
        };
        (title, Cow::Owned(dfa::build(&language, recipe, &mut Working::hidden(), args, limit)?))
    } else {
        ("The NFA", language.nfa(args, limit, |_| {})?)
    };

    let (mut working, style) = (Working::new(args), args.stdout_style());
    working.section(title, || automaton.to_text());
    let (mut verdicts, mut all_accepted) = (String::new(), true);
    for string in &args.text_operands()?[1..] {
        let symbols = language.symbols_of(string);
        let is_accepted =
            automaton.dfa().map_or_else(|| automaton.nfa().accepts(&symbols), |dfa| dfa.accepts(&symbols));
        working.section(&format!("On {}", runs::shown(string)), || runs::text(&automaton, &symbols));
        verdicts += &if is_accepted {
            style.paint(Paint::Green, "accept")
        } else {
            style.paint(Paint::Red, "reject")
        };
        verdicts.push('\n');
        all_accepted &= is_accepted;
        if *string == "ε" && !is_accepted {
            output::report("minic: note: `ε` in a string is that letter; the empty string is ''\n");
        }
    }
    if working.is_shown() {
        verdicts.insert_str(0, &(language.heading() + &working.before("Result")));
    } else {
        language.report_doubt();
    }
    output::print(args, verdicts)?;
    Ok(Exit::success_if(all_accepted))
}
