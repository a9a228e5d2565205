//! `--format html`: a page that steps from the expression to the minimal DFA, and then runs a string.
//!
//! Every picture and table is written here in full. A step only names the parts to reveal and to light up, so the
//! script knows nothing about automata.

mod stages;
mod story;
mod tree;

use minic_automata::{Automaton, MAX_DRAWN_STATES, SyntaxTree};

use super::dfa::Recipe;
use super::language::{Form, Language};
use super::limit::Limit;
use super::working::subset::{Entries, Sets, unreachable_states};
use super::working::{rounds, thompson};
use crate::frame::text::harmless;
use crate::frame::{Arguments, Exit, Failure, Outcome, json, output};
use crate::page::{Page, STEPPER, escaped};
use story::Story;

pub(super) fn write(language: &Language, args: &Arguments) -> Outcome {
    let limit = Limit::for_page(args)?;
    let mut story = Story::default();
    let mut entries = Entries::default();
    let (dfa, nfa) = if Recipe::of(language, args).is_direct {
        (direct(language, &mut story, &mut entries, limit)?, None)
    } else {
        by_subsets(language, &mut story, &mut entries, args, limit)?
    };
    story.picture("dfa", "DFA", limit.build(|_| dfa.to_svg())?);
    match &language.form {
        Form::File(given) if entries.0.is_empty() => {
            stages::given(&mut story, "DFA", "dfa", &unreachable_states(given, &dfa));
        }
        _ => stages::subsets(&mut story, &dfa, &entries, nfa.as_ref()),
    }
    let (minimal, rounds) = rounds::record(&dfa);
    let minimal = if args.has("--complete") { minimal.completed() } else { minimal };
    story.picture("minimal", "Minimal DFA", limit.build(|_| minimal.to_svg())?);
    stages::minimisation(&mut story, &dfa, &rounds, &minimal);
    let run = stages::run(&mut story, &dfa, &minimal, nfa.as_ref());

    let title = harmless(language.operand.trim_start_matches('@'));
    let body = format!(
        include_str!("page.html"),
        title = escaped(&title),
        stepper = STEPPER,
        panels = story.panels()
    );
    let reads_bytes = matches!(language.form, Form::Spec(_));
    let data = json::object(&[("stages", &story.stages()), ("run", &run), ("readsBytes", &reads_bytes)]);
    let page = Page {
        title: &title,
        style: include_str!("page.css"),
        body: &body,
        data: &data,
        script: concat!(include_str!("layout.js"), include_str!("page.js")),
    };
    language.report_doubt();
    output::print(args, page.render())?;
    Ok(Exit::SUCCESS)
}

/// Tells the story up to the DFA. Returns that, and the NFA unless the file held a DFA.
fn by_subsets(
    language: &Language,
    story: &mut Story,
    entries: &mut Entries,
    args: &Arguments,
    limit: Limit,
) -> Result<(Automaton, Option<Automaton>), Failure> {
    let mut pieces = thompson::Pieces::default();
    let nfa = language.nfa(args, limit, |piece| pieces.add(piece))?;
    if language.is_dfa() {
        return Ok((limit.build(|max| nfa.determinized(max))?, None));
    }
    story.picture("nfa", "NFA", limit.build(|_| nfa.to_svg())?);
    if let Form::Expression(regex) = &language.form {
        let tree = limit.build(|max| SyntaxTree::new(regex, max))?;
        stages::expression(story, language, &tree, Sets::NfaStates);
        stages::thompson(story, &tree, &pieces);
    } else {
        stages::given(story, "NFA", "nfa", "");
    }
    let dfa = limit.build(|max| nfa.subsets(max, |step| entries.add(step)))?;
    Ok((dfa, Some(nfa.into_owned())))
}

fn direct(
    language: &Language,
    story: &mut Story,
    entries: &mut Entries,
    limit: Limit,
) -> Result<Automaton, Failure> {
    let regex = language.regex(limit)?;
    let tree = limit.build(|max| SyntaxTree::new(&regex, max))?;
    if tree.end() > MAX_DRAWN_STATES {
        let message = format!(
            "a page draws up to {MAX_DRAWN_STATES} positions, and this expression has {}",
            tree.end()
        );
        return Err(Failure::new(Exit::RUN_TIME, message).help("`--steps` shows the same working as text"));
    }
    let dfa = limit.build(|max| tree.to_dfa(max, |step| entries.add(step)))?;
    stages::expression(story, language, &tree, Sets::Positions);
    stages::positions(story, &tree);
    Ok(dfa)
}
