//! Comparing languages exactly, and judging the automata that students write.

use minic_automata::{
    Automaton, Concat, Dfa, Nfa, ReadError, Regex, TooLarge, Witness, distinguish, minimize,
    subset_construction,
};

use super::graph::Graph;
use crate::cases::Expected;

/// Far more than any right answer needs, and few enough that a blow-up is refused at once.
pub(crate) const MAX_STATES: usize = 5_000;

/// Why the constructions cannot fail on the course's own expressions and automata.
pub(crate) const SMALL: &str = "the course's own automata are small";

pub(crate) fn nfa_of(regex: &Regex) -> Result<Nfa, TooLarge> {
    Nfa::thompson(regex, Concat::Merge, MAX_STATES)
}

pub(crate) fn dfa_of(nfa: &Nfa) -> Result<Dfa, TooLarge> {
    Ok(subset_construction(nfa, MAX_STATES)?.dfa)
}

/// One of the course's own expressions.
pub(crate) fn regex(text: &str) -> Regex {
    Regex::parse(text).expect("the course's own expressions are well formed")
}

/// The language of one of the course's own expressions.
pub(crate) fn language_of(regex: &Regex) -> Dfa {
    minimize(&nfa_of(regex).and_then(|nfa| dfa_of(&nfa)).expect(SMALL)).dfa
}

/// A scanner's DFA, with a rule for each expression.
pub(crate) fn scanner_for(rules: &[Regex]) -> Dfa {
    Nfa::combine(rules, &[(0..rules.len()).collect()], MAX_STATES).and_then(|nfa| dfa_of(&nfa)).expect(SMALL)
}

/// The rule and the length of the longest match at the front of an ASCII `text`.
pub(crate) fn longest_match(scanner: &Dfa, text: &str) -> Option<(usize, usize)> {
    scanner
        .path(text)
        .enumerate()
        .skip(1)
        .filter_map(|(length, state)| Some((scanner.rule(state)?, length)))
        .last()
}

/// A shortest string on which `answer` is wrong. `accepted_by_first` means that it is in the language.
pub(crate) fn difference(language: &Dfa, answer: &Nfa) -> Result<Option<Witness>, String> {
    let witness = dfa_of(answer).and_then(|dfa| distinguish(language, &dfa, MAX_STATES));
    witness.map_err(too_large)
}

pub(crate) fn too_large(error: TooLarge) -> String {
    format!("it is too large to check, as {error}; a right answer is far smaller")
}

/// Accepts an automaton for `language`, or names a shortest string on which it errs.
pub(crate) fn has_language(language: &Dfa, answer: &Nfa) -> Result<(), String> {
    difference(language, answer)?.map_or(Ok(()), |witness| {
        let (does, should) =
            if witness.accepted_by_first { ("rejects", "accept") } else { ("accepts", "reject") };
        Err(format!(
            "your automaton {does} {}, which it should {should}; no shorter string goes wrong",
            quoted(&witness)
        ))
    })
}

pub(crate) fn quoted(witness: &Witness) -> String {
    if witness.text.is_empty() { "the empty string".to_owned() } else { format!("`{}`", witness.text) }
}

pub(crate) fn explain(error: &ReadError) -> String {
    format!("{error}\nhelp: {}", error.help)
}

/// The automaton that a program printed.
pub(crate) fn printed_automaton(output: &str) -> Result<Automaton, String> {
    let reading = Automaton::read(output)
        .map_err(|error| format!("the output is not an automaton: {}", explain(&error)));
    Ok(reading?.automaton)
}

pub(crate) fn is_deterministic(answer: &Automaton) -> Result<(), String> {
    answer.nondeterminism().map_or(Ok(()), |choice| {
        let edges = choice.on.map_or("an ε edge".to_owned(), |on| format!("two edges on `{}`", on.label()));
        Err(format!("this is not a DFA: state {} has {edges}", answer.name(choice.state)))
    })
}

/// Accepts a DFA with no more than `most` states, apart from a dead one. `reason` says where that number comes from.
pub(crate) fn has_at_most(most: usize, reason: &str, answer: &Automaton) -> Result<(), String> {
    let is_dead =
        |state| !answer.is_accepting(state) && answer.nfa().edges(state).iter().all(|edge| edge.to == state);
    let count = answer.state_count();
    let dead = usize::from((0..count).any(is_dead));
    if count - dead <= most {
        return Ok(());
    }
    let besides = if dead > 0 && most > 0 { ", besides a dead one" } else { "" };
    Err(format!(
        "the language is right, but your DFA has {count} states, and {reason} {}{besides}",
        most.max(1)
    ))
}

/// Any DFA for the language of `model` that has no more than `most` states.
pub(crate) fn dfa_like(model: Dfa, most: usize, reason: &'static str) -> Expected {
    Expected::new(Graph::of_dfa(&model).to_string(), move |output| {
        let answer = printed_automaton(output)?;
        is_deterministic(&answer)?;
        has_language(&model, answer.nfa())?;
        has_at_most(most, reason, &answer)
    })
}

/// Holds an expression against the words of a handout, on all the short strings over `alphabet`.
#[cfg(test)]
pub(crate) fn assert_describes(expression: &str, alphabet: &str, is_member: impl Fn(&str) -> bool) {
    let language = language_of(&regex(expression));
    let mut strings = vec![String::new()];
    while strings.len() < 20_000 / alphabet.len() {
        strings
            .iter()
            .for_each(|text| assert_eq!(language.accepts(text), is_member(text), "{expression} on {text}"));
        strings =
            strings.iter().flat_map(|text| alphabet.chars().map(move |it| format!("{text}{it}"))).collect();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_names_and_one_dead_state_will_do() {
        let judge = dfa_like(language_of(&regex("ab*")), 2, "the minimal one has").judge;
        let right = "start: in\naccept: out\nin a out\nout b out\n";
        assert_eq!(judge(right), Ok(()));
        assert_eq!(judge(&right.replace("in", "{0,1}").replace("out", "{2}")), Ok(()));
        assert_eq!(judge(&format!("{right}in b X\nout a X\nX a X\nX b X")), Ok(()));
        assert!(judge(&format!("{right}in b X\nout a Y")).unwrap_err().contains("has 4 states"));
        assert!(judge(&format!("{right}in eps in")).unwrap_err().contains("state in has an ε edge"));
        assert!(
            judge(&format!("{right}out a in")).unwrap_err().contains("accepts `aaa`, which it should reject")
        );
    }
}
