//! `minic dfa`: the subset construction or the direct method, then minimisation.

use minic_automata::{Automaton, SyntaxTree};

use super::emit::{FORMAT, emit};
use super::language::Language;
use super::limit::Limit;
use super::working::subset::{Entries, Sets, unreachable_states};
use super::working::{Working, positions, rounds};
use super::{CONCAT, DEFINE, MAX_STATES, METHOD, MINIMAL, NOTATION, STEPS, about, page};
use crate::frame::{Arguments, Command, Failure, Flag, OUTPUT, Outcome, output};

const COMPLETE: Flag = Flag::switch("--complete", "Keep the dead state, ∅, so that no move is missing");

pub(crate) const COMMAND: Command = Command::new("dfa", "Build a DFA, and minimise it", run)
    .operands("LANG")
    .about(about!(
        "A state keeps its name through minimisation, and a merged one takes that of its first member."
    ))
    .flags(&[METHOD, MINIMAL, COMPLETE, CONCAT, FORMAT, STEPS, NOTATION, DEFINE, MAX_STATES, OUTPUT])
    .examples(&[
        "minic dfa '(a|b)*abb' --minimal --steps",
        "minic dfa '(a|b)*abb' --format html -o abb.html",
        "minic dfa @homework.jff --minimal --format tikz",
    ]);

fn run(args: &Arguments) -> Outcome {
    let limit = Limit::of(args)?;
    let language = Language::load(args, 0, limit)?;
    if args.choice("--format") == "html" {
        return page::write(&language, args);
    }
    let mut working = Working::new(args);
    let dfa = build(&language, Recipe::of(&language, args), &mut working, args, limit)?;
    let dfa = if args.has("--complete") { completed(dfa, &mut working) } else { dfa };
    emit(&dfa, &language, working, args, limit)
}

/// Which of a language's DFAs is wanted.
#[derive(Clone, Copy)]
pub(super) struct Recipe {
    pub(super) is_direct: bool,
    pub(super) is_minimal: bool,
}

impl Recipe {
    pub(super) const MINIMAL: Recipe = Recipe { is_direct: false, is_minimal: true };

    pub(super) fn of(language: &Language, args: &Arguments) -> Recipe {
        let mut is_direct = args.choice("--method") == "direct";
        if is_direct && language.has_rules() {
            is_direct = false;
            if args.has("--method") {
                output::report(
                    "minic: note: one expression cannot tell rules apart, so this uses the subset construction\n",
                );
            }
        }
        Recipe { is_direct, is_minimal: args.has("--minimal") }
    }
}

pub(super) fn build(
    language: &Language,
    recipe: Recipe,
    working: &mut Working,
    args: &Arguments,
    limit: Limit,
) -> Result<Automaton, Failure> {
    let dfa = if recipe.is_direct {
        direct(language, working, limit)?
    } else {
        by_subsets(language, working, args, limit)?
    };
    Ok(if recipe.is_minimal { minimized(dfa, working) } else { dfa })
}

fn by_subsets(
    language: &Language,
    working: &mut Working,
    args: &Arguments,
    limit: Limit,
) -> Result<Automaton, Failure> {
    let nfa = language.nfa(args, limit, |_| {})?;
    if language.is_dfa() {
        let dfa = limit.build(|max| nfa.determinized(max))?;
        working.section("The automaton is a DFA already", || dfa.to_text() + &unreachable_states(&nfa, &dfa));
        return Ok(dfa);
    }
    let mut entries = Entries::default();
    let dfa = limit.build(|max| nfa.subsets(max, |step| working.record(|| entries.add(step))))?;
    working.section("The NFA", || nfa.to_text());
    working.section("The subset construction", || entries.text(&dfa, Sets::NfaStates));
    Ok(dfa)
}

fn direct(language: &Language, working: &mut Working, limit: Limit) -> Result<Automaton, Failure> {
    let regex = language.regex(limit)?;
    let tree = limit.build(|max| SyntaxTree::new(&regex, max))?;
    let mut entries = Entries::default();
    let dfa = limit.build(|max| tree.to_dfa(max, |step| working.record(|| entries.add(step))))?;
    working.section("The syntax tree, with # at the end", || positions::tree(&tree));
    working.section("What can follow each position", || positions::followpos(&tree));
    working.section("The states, as sets of positions", || entries.text(&dfa, Sets::Positions));
    Ok(dfa)
}

/// Hopcroft's algorithm is the quicker, but it is the rounds that a student writes down.
fn minimized(dfa: Automaton, working: &mut Working) -> Automaton {
    if !working.is_shown() {
        return dfa.minimized().unwrap_or(dfa);
    }
    let (minimal, rounds) = rounds::record(&dfa);
    working.section("Minimisation", || rounds::text(&dfa, &rounds));
    minimal
}

fn completed(dfa: Automaton, working: &mut Working) -> Automaton {
    let states = dfa.state_count();
    let dfa = dfa.completed();
    if dfa.state_count() > states {
        working.section("The dead state", || {
            format!(
                "Every missing move leads to {}, which does not accept and is never left.",
                dfa.name(states)
            )
        });
    }
    dfa
}
