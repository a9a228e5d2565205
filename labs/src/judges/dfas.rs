//! Lab 5: DFAs for described languages.

use std::collections::HashSet;

use minic_automata::Automaton;

use super::shared::is_blank;
use super::shared::language::{explain, has_at_most, has_language, is_deterministic, language_of, regex};
use crate::lab::{Question, Task};
use crate::work::{Work, jflap_twin};
use crate::{Failure, FailureKind};

pub(crate) const TASK: Task = Task::Written(&[
    Question { name: "1. contains aba", judge: |work, _| judge(work, 1) },
    Question { name: "2. even a's and odd b's", judge: |work, _| judge(work, 2) },
    Question { name: "3. multiples of three", judge: |work, _| judge(work, 3) },
    Question { name: "4. third from the end", judge: |work, _| judge(work, 4) },
    Question { name: "5. as many ab as ba", judge: |work, _| judge(work, 5) },
]);

const LANGUAGES: [&str; 5] = [
    "[ab]*aba[ab]*",
    "(aa|bb|(ab|ba)(aa|bb)*(ab|ba))* (b|(ab|ba)(aa|bb)*a)",
    "(0|1(01*0)*1)*",
    "[ab]*a[ab][ab]",
    "(a([ab]*a)? | b([ab]*b)?)?",
];

/// The question that asks for as few states as possible.
const MUST_BE_MINIMAL: usize = 5;

const MOST_WARNINGS: usize = 3;

fn judge(work: &Work, number: usize) -> Result<(), Failure> {
    let typed = format!("q{number}.txt");
    let name = Some(jflap_twin(&typed)).filter(|drawn| work.file(drawn).is_ok()).unwrap_or(typed);
    let failure = |kind, why: String| Failure::new(kind, format!("{}: {why}", work.lab.path_of(&name)));
    let text = work.file(&name)?;
    if is_blank(text) {
        return Err(failure(FailureKind::Unfinished, "write your DFA in this file".to_owned()));
    }
    let reading = Automaton::read(text).map_err(|error| failure(FailureKind::Malformed, explain(&error)))?;
    let answer = &reading.automaton;
    let language = language_of(&regex(LANGUAGES[number - 1]));
    let most = if number == MUST_BE_MINIMAL { language.state_count() } else { usize::MAX };
    // A label such as `0,1` in JFLAP is the likely cause of any fault, so its warning goes with it.
    let warnings: String =
        reading.warnings.iter().map(|warning| format!("\nwarning: {}", explain(warning))).collect();
    is_deterministic(answer)
        .and_then(|()| {
            has_language(&language, answer.nfa()).map_err(|why| why + &likely_misspellings(answer))
        })
        .and_then(|()| has_at_most(most, "the minimal one has", answer))
        .map_err(|why| failure(FailureKind::Wrong, why + &warnings))
}

/// States are not declared, so a misspelt name makes a state that edges only enter, or only leave.
fn likely_misspellings(answer: &Automaton) -> String {
    let states = 0..answer.state_count();
    let entered: HashSet<_> =
        states.clone().flat_map(|state| answer.nfa().edges(state)).map(|edge| edge.to).collect();
    let warning = |state| {
        let oddity = match (entered.contains(&state), !answer.nfa().edges(state).is_empty()) {
            (true, false) if !answer.is_accepting(state) => "leaves",
            (false, true) if state != answer.start() => "enters",
            _ => return None,
        };
        Some(format!("\nwarning: no edge {oddity} the state `{}`; is its name misspelt?", answer.name(state)))
    };
    states.filter_map(warning).take(MOST_WARNINGS).collect()
}

#[cfg(test)]
mod tests {
    use super::super::shared::language::assert_describes;
    use super::LANGUAGES;

    #[test]
    fn each_language_is_what_the_handout_says_in_words() {
        let count = |text: &str, part| text.matches(part).count();
        assert_describes(LANGUAGES[0], "ab", |text| text.contains("aba"));
        assert_describes(LANGUAGES[1], "ab", |text| (count(text, "a") % 2, count(text, "b") % 2) == (0, 1));
        assert_describes(LANGUAGES[2], "01", |text| {
            u32::from_str_radix(text, 2).unwrap_or(0).is_multiple_of(3)
        });
        assert_describes(LANGUAGES[3], "ab", |text| text.chars().nth_back(2) == Some('a'));
        assert_describes(LANGUAGES[4], "ab", |text| count(text, "ab") == count(text, "ba"));
    }
}
