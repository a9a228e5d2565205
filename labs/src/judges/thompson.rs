//! Lab 8: Thompson's construction.

use minic_automata::Automaton;

use super::shared::graph::Graph;
use super::shared::language::{has_language, language_of, nfa_of, printed_automaton};
use super::shared::postfix;
use crate::cases::{Contract, Expected, Shrink};
use crate::lab::Task;

const CONTRACT: Contract = Contract { expect, shrink: Shrink::Characters };

pub(crate) const TASK: Task = Task::Program(&[
    CONTRACT.part("symbols and concatenation", &["a", "_", "ab.", "a_.z."], |random, size| {
        postfix::random(random, size / 3, "abc_", ".") + "\n"
    }),
    CONTRACT.part("union", &["ab|", "a_|", "aa|", "ab|c|", "ab.cd.|"], |random, size| {
        postfix::random(random, 1 + size / 2, "abc_", ".|") + "\n"
    }),
    CONTRACT.part(
        "star",
        &["a*", "a**", "_*", "a*b.*", "ab*.*", "a*b*.", "a*b|", "ab|*a.b.b."],
        |random, size| postfix::random(random, 1 + size / 2, "aabb_", "..|*") + "\n",
    ),
    CONTRACT.part("plus and option", &["a+", "a?", "a+b.?", "ab+.?", "a+b+.", "a?+"], |random, size| {
        postfix::random(random, 1 + size * 2 / 3, "aabbc_", "...|*++??") + "\n"
    }),
]);

fn expect(input: &str) -> Option<Expected> {
    let expression = input.strip_suffix('\n')?.to_owned();
    let regex = postfix::parse(&expression)?;
    let language = language_of(&regex);
    Some(Expected::new(Graph::of_nfa(&nfa_of(&regex).ok()?).to_string(), move |output| {
        let answer = printed_automaton(output)?;
        has_language(&language, answer.nfa())?;
        has_thompsons_shape(&answer, &expression)
            .map_err(|why| format!("the language is right, but this is not Thompson's shape: {why}"))
    }))
}

fn has_thompsons_shape(answer: &Automaton, expression: &str) -> Result<(), String> {
    let states = 0..answer.state_count();
    let accepting = states.clone().filter(|&state| answer.is_accepting(state)).count();
    if accepting != 1 {
        return Err(format!("it has {accepting} accepting states, not one"));
    }
    states.clone().try_for_each(|state| has_thompsons_edges(answer, state))?;

    let labelled =
        states.flat_map(|state| answer.nfa().edges(state)).filter(|edge| edge.on.is_some()).count();
    let symbols = expression.matches(char::is_alphabetic).count();
    let most = 2 * expression.matches(|it| it != '.').count();
    match answer.state_count() {
        _ if labelled != symbols => {
            Err(format!("{labelled} edges have a symbol, but the expression has {symbols}"))
        }
        count if count > most => Err(format!("it has {count} states, and should have at most {most}")),
        _ => Ok(()),
    }
}

fn has_thompsons_edges(answer: &Automaton, state: usize) -> Result<(), String> {
    let (name, edges) = (answer.name(state), answer.nfa().edges(state));
    if edges.iter().any(|edge| edge.to == answer.start()) {
        return Err(format!("an edge from state {name} enters the start state"));
    }
    let widths: Vec<_> = edges.iter().map(|edge| edge.on.as_ref().map(|on| on.len())).collect();
    match (answer.is_accepting(state), &widths[..]) {
        (true, []) | (false, [Some(1)] | [None] | [None, None]) => Ok(()),
        (true, _) => Err(format!("an edge leaves the accepting state, {name}")),
        (false, _) => {
            Err(format!("state {name} should have either one edge with a symbol, or one or two ε edges"))
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn either_concatenation_passes_but_a_hand_made_nfa_does_not() {
        let judge = |input, edges: &str| {
            (super::expect(input).unwrap().judge)(&format!("start: i\naccept: f\n{edges}"))
        };
        assert_eq!(judge("ab.\n", "i a m\nm b f"), Ok(()));
        assert_eq!(judge("ab.\n", "i a m\nm eps n\nn b f"), Ok(()));
        assert!(judge("ab|\n", "i a f\ni b f").unwrap_err().contains("state i should have either"));
        assert!(judge("a+\n", "i a f\nf a f").unwrap_err().contains("leaves the accepting state"));
        assert!(judge("a\n", "i eps m\nm a f").unwrap_err().contains("at most 2"));
    }
}
