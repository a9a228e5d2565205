//! The labs that are answered with numbered expressions in `answers.txt`.

use minic_automata::{Dfa, Nfa, Notation, Regex};

use super::language::{difference, nfa_of, quoted, too_large};
use crate::work::Work;
use crate::{Failure, FailureKind};

const FILE: &str = "answers.txt";

/// Accepts any expression for `language` as the answer to question `number`.
pub(crate) fn judge(work: &Work, number: usize, language: &Dfa) -> Result<(), Failure> {
    let path = work.lab.path_of(FILE);
    let (line, answer) =
        find(work.file(FILE)?, number).map_err(|(kind, why)| Failure::new(kind, format!("{path}: {why}")))?;
    let failure = |kind, why| Failure::new(kind, format!("{path}:{line}: {why}"));
    let regex = Regex::parse(answer).map_err(|error| {
        let column = answer.get(..error.offset).unwrap_or_default().chars().count();
        failure(FailureKind::Malformed, format!("{error}\nhelp: {}", error.help()))
            .with_actual(&format!("{answer}\n{}^", " ".repeat(column)))
    })?;
    let verdict = nfa_of(&regex).map_err(too_large).and_then(|nfa| has_language(language, &nfa, answer));
    verdict.map_err(|why| failure(FailureKind::Wrong, why).with_actual(answer))
}

/// The line and the text of an answer.
fn find(sheet: &str, number: usize) -> Result<(usize, &str), (FailureKind, String)> {
    let mut found = None;
    // The unnumbered lines after an answer may be the rest of it, and to ignore them would be to misread it.
    let mut is_current = false;
    for (line, text) in (1..).zip(sheet.lines().map(str::trim)) {
        if text.is_empty() || text.starts_with('#') {
            continue;
        }
        let numbered = text
            .split_once([':', '.', ')'])
            .and_then(|(label, rest)| Some((label.trim().parse::<usize>().ok()?, rest)));
        match numbered {
            Some((label, rest)) => {
                is_current = label == number;
                let answer = Some((line, rest.trim())).filter(|(_, answer)| is_current && !answer.is_empty());
                if let (Some((first, _)), Some(_)) = (found, answer) {
                    return Err((
                        FailureKind::Malformed,
                        format!("lines {first} and {line} both answer {number}; keep one"),
                    ));
                }
                found = found.or(answer);
            }
            None if is_current => {
                let remedy =
                    format!("write the whole answer on the line `{number}:`, and start a comment with `#`");
                return Err((FailureKind::Malformed, format!("line {line} has no number; {remedy}")));
            }
            None => {}
        }
    }
    found.ok_or_else(|| (FailureKind::Unfinished, format!("write an expression after `{number}:`")))
}

fn has_language(language: &Dfa, nfa: &Nfa, answer: &str) -> Result<(), String> {
    let Some(witness) = difference(language, nfa)? else { return Ok(()) };
    let verdict = if witness.accepted_by_first { "does not match" } else { "matches" };
    let truth = if witness.accepted_by_first { "is" } else { "is not" };
    let mut message = format!(
        "your expression {verdict} {}, which {truth} in the language; no shorter string goes wrong",
        quoted(&witness)
    );
    let formal =
        Regex::parse_with(answer, Notation::Formal, &|_| None).ok().and_then(|regex| nfa_of(&regex).ok());
    if formal.is_some_and(|nfa| difference(language, &nfa) == Ok(None)) {
        message += "\nhelp: here `+` means one or more; write `|` for union, and the answer is right";
    } else if answer.contains('#') {
        message += "\nhelp: a `#` after an answer is read as a symbol; give a comment a line of its own";
    } else if witness.text.chars().any(|symbol| language.alphabet().class_of(symbol.into()).is_none()) {
        message +=
            "\nhelp: that string has a symbol from outside the question; `.` and `[^...]` match many such";
    }
    Err(message)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_is_found_however_it_is_numbered_and_never_in_part() {
        let sheet = "Ada Lovelace\n1. a|b\n# 2: no\n 2 ) (0|1)*\n3:\n4: a\n |b\n5: a\n5: b\n";
        assert_eq!(find(sheet, 1), Ok((2, "a|b")));
        assert_eq!(find(sheet, 2), Ok((4, "(0|1)*")));
        let kinds = [3, 4, 5, 6].map(|number| find(sheet, number).unwrap_err().0);
        use FailureKind::{Malformed, Unfinished};
        assert_eq!(kinds, [Unfinished, Malformed, Malformed, Unfinished]);
    }
}
