//! Lab 16: from infix to postfix.

use super::shared::operators::{Item, random_infix, to_postfix, with_a_slip};
use crate::cases::{Contract, Expected, Shrink};
use crate::lab::Task;
use crate::random::Random;

const ANY_LINE: Contract = Contract { expect, shrink: Shrink::Characters };
const WELL_FORMED: Contract =
    Contract { expect: |input| expect(input).filter(|it| !it.sample.contains("error")), ..ANY_LINE };

const FORMS: [&str; 10] =
    ["@+@", "@ - @", "@*@", "@ div @", "@ mod @", "(@)", "(@ + @)", "(@-@)", "-@", "-(@)"];

pub(crate) const TASK: Task = Task::Program(&[
    WELL_FORMED.part("sums", &["7", "rate", "9-5+2", "a - b - c"], |random, size| {
        expression(random, size, 2) + "\n"
    }),
    WELL_FORMED.part(
        "precedence",
        &["1+2*3", "1*2+3", "a div b mod c * d", "divide mod model"],
        |random, size| expression(random, size, 5) + "\n",
    ),
    WELL_FORMED.part(
        "parentheses and signs",
        &["((a))", "a-(b-c)", "(1+2)*3", "-a*b", "--a", "a*-b+c"],
        |random, size| expression(random, size, FORMS.len()) + "\n",
    ),
    ANY_LINE.part(
        "errors",
        &["1+", "+1", "1 2", "(1", "(1 2", "1)", "()", "1**2", "mod", "1+\n2"],
        |random, size| {
            let right = expression(random, size, FORMS.len());
            with_a_slip(random, right, "( ) + *") + "\n"
        },
    ),
]);

/// An expression made of the first so many forms.
fn expression(random: &mut Random, size: usize, forms: usize) -> String {
    random_infix(random, 1 + size, "0 2 7 42 a b rate", &FORMS[..forms])
}

fn expect(input: &str) -> Option<Expected> {
    let reply = |line: &str| {
        let items = items(line).filter(|items| !items.is_empty())?;
        Some(to_postfix(&items).map_or("error".to_owned(), |words| words.join(" ")))
    };
    input.lines().map(reply).collect::<Option<_>>().map(Expected::lines)
}

/// `None` if letters and digits touch, since the handout does not say how to read that.
fn items(line: &str) -> Option<Vec<Item<'_>>> {
    let mut items: Vec<Item> = Vec::new();
    for word in line.as_bytes().chunk_by(|a, b| a.is_ascii_alphanumeric() && b.is_ascii_alphanumeric()) {
        items.push(match str::from_utf8(word).ok()? {
            " " => continue,
            "(" => Item::Open,
            ")" => Item::Close,
            "-" if !items.last().is_some_and(|last| last.ends_operand()) => Item::Prefix("neg"),
            sign @ ("+" | "-") => Item::Infix(sign, 1),
            sign @ ("*" | "div" | "mod") => Item::Infix(sign, 2),
            mixed if mixed.contains(char::is_numeric) && mixed.contains(char::is_alphabetic) => return None,
            operand => Item::Operand(operand),
        });
    }
    Some(items)
}
