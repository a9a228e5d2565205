//! Lab 7: from an expression to postfix.

use super::shared::operators::{Item, random_infix, to_postfix, with_a_slip};
use crate::cases::{Contract, Expected, Shrink};
use crate::lab::Task;
use crate::random::Random;

const ANY_LINE: Contract = Contract { expect, shrink: Shrink::Characters };
const WELL_FORMED: Contract =
    Contract { expect: |input| expect(input).filter(|it| !it.sample.contains("error")), ..ANY_LINE };

const ALL_FORMS: &[&str] = &["@@", "@@", "@|@", "(@|@)", "(@@)", "(@)", "@*", "@+", "@?"];

pub(crate) const TASK: Task = Task::Program(&[
    WELL_FORMED.part("concatenation and union", &["a", "abc", "a|b|c", "ab|cd", "_|0"], |random, size| {
        expression(random, size, &["@@", "@|@"]) + "\n"
    }),
    WELL_FORMED.part("repetition", &["ab*", "a*b", "a|b+", "a*?+"], |random, size| {
        expression(random, size, &["@@", "@@", "@|@", "@*", "@+", "@?"]) + "\n"
    }),
    WELL_FORMED.part("parentheses", &["a(a|b)c", "((a))", "a(bc)", "(a)(b)", "(a|b)*abb"], |random, size| {
        expression(random, size, ALL_FORMS) + "\n"
    }),
    ANY_LINE.part(
        "errors",
        &["a|", "|a", "a||b", "()", "*a", "a)", "(a", "(a|)b", "(*)", ")a(", "a(\nb"],
        |random, size| {
            let right = expression(random, size, ALL_FORMS);
            with_a_slip(random, right, "( ) | *") + "\n"
        },
    ),
]);

fn expression(random: &mut Random, size: usize, forms: &[&str]) -> String {
    random_infix(random, 1 + size, "a b c z 0 9 _", forms)
}

fn expect(input: &str) -> Option<Expected> {
    let reply = |line: &str| (!line.is_empty()).then(|| postfix(line).unwrap_or("error".to_owned()));
    let lines = input.lines().map(reply).collect::<Option<_>>()?;
    Some(Expected::lines_by(lines, |expected, actual| actual.replace(' ', "").replace('·', ".") == expected))
}

fn postfix(expression: &str) -> Option<String> {
    let mut items: Vec<Item> = Vec::new();
    for word in expression.split_inclusive(|_| true) {
        let item = match word {
            "(" => Item::Open,
            ")" => Item::Close,
            "|" => Item::Infix(word, 1),
            "*" | "+" | "?" => Item::Suffix(word),
            _ => Item::Operand(word),
        };
        if item.starts_operand() && items.last().is_some_and(|last| last.ends_operand()) {
            items.push(Item::Infix(".", 2));
        }
        items.push(item);
    }
    Some(to_postfix(&items)?.concat())
}
