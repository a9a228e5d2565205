//! Lab 1: a symbol table with reserved words.

use super::shared::tidy_words;
use crate::cases::{Contract, Expected, Shrink};
use crate::lab::Task;
use crate::random::Random;

const CONTRACT: Contract = Contract { expect, shrink: Shrink::Lines };

pub(crate) const TASK: Task = Task::Program(&[
    CONTRACT.part(
        "insert and lookup",
        &["lookup x", "insert x id\nlookup x\nlookup xy\nlookup xy"],
        |random, size| commands(random, size, "lookup", false),
    ),
    CONTRACT.part(
        "reserved words",
        &["insert if IF\ninstall if\ninstall iffy\ninstall iffy\nlookup iffy"],
        |random, size| commands(random, size, "install install lookup", false),
    ),
    CONTRACT.part(
        "letter case",
        &["insert Begin BEGIN\ninstall bEGIN", "install Sum\ninstall SUM\nlookup sum"],
        |random, size| commands(random, size, "install install lookup", true),
    ),
]);

const KEYWORDS: [&str; 6] = ["if", "do", "div", "mod", "end", "begin"];

fn commands(random: &mut Random, size: usize, verbs: &str, mixes_case: bool) -> String {
    let seeded =
        random.permutation(KEYWORDS.len()).into_iter().take(1 + size / 4).map(|index| KEYWORDS[index]);
    let seeds: String = seeded.map(|word| format!("insert {word} {}\n", word.to_uppercase())).collect();
    seeds
        + &random.lines(2 + 2 * size, |random| {
            let word = if random.one_in(3) {
                random.pick(&KEYWORDS)
            } else {
                random.word("i d x x1 x2 done iffy ends sum total")
            };
            let verb = random.word(verbs);
            let letters = word
                .chars()
                .map(|it| if mixes_case && random.one_in(3) { it.to_ascii_uppercase() } else { it });
            format!("{verb} {}", letters.collect::<String>())
        })
}

fn expect(input: &str) -> Option<Expected> {
    let mut entries: Vec<(&str, &str)> = Vec::new();
    let mut lines = Vec::new();
    for line in input.lines() {
        let words = tidy_words(line)?;
        let found = entries.iter().position(|(lexeme, _)| lexeme.eq_ignore_ascii_case(words[1]));
        let index = found.unwrap_or(entries.len());
        lines.push(match (&words[..], found) {
            (&["insert", lexeme, token], None) => {
                entries.push((lexeme, token));
                entries.len().to_string()
            }
            (["lookup", _], None) => "none".to_owned(),
            (["lookup", _], Some(_)) => (index + 1).to_string(),
            (&["install", lexeme], _) => {
                entries.extend(found.is_none().then_some((lexeme, "id")));
                format!("{} {} {}", index + 1, entries[index].1, entries[index].0)
            }
            _ => return None,
        });
    }
    Some(Expected::lines(lines))
}
