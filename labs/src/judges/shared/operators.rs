//! Infix to postfix by the shunting yard. The labs teach recursive descent, so this is a second opinion.

use crate::random::Random;

#[derive(Clone, Copy)]
pub(crate) enum Item<'a> {
    Operand(&'a str),
    /// A left-associative operator and its precedence, from 1.
    Infix(&'a str, u8),
    Prefix(&'a str),
    Suffix(&'a str),
    Open,
    Close,
}

impl Item<'_> {
    pub(crate) fn ends_operand(self) -> bool {
        matches!(self, Self::Operand(_) | Self::Suffix(_) | Self::Close)
    }

    pub(crate) fn starts_operand(self) -> bool {
        matches!(self, Self::Operand(_) | Self::Prefix(_) | Self::Open)
    }
}

/// The words of the postfix form, or `None` if the items are not one expression.
pub(crate) fn to_postfix<'a>(items: &[Item<'a>]) -> Option<Vec<&'a str>> {
    const PARENTHESIS: u8 = 0;
    let mut output = Vec::new();
    let mut waiting = vec![("(", PARENTHESIS)];
    let mut after_operand = false;
    for &item in items {
        if item.starts_operand() == after_operand {
            return None;
        }
        after_operand = item.ends_operand();
        match item {
            Item::Operand(word) | Item::Suffix(word) => output.push(word),
            Item::Prefix(word) => waiting.push((word, u8::MAX)),
            Item::Open => waiting.push(("(", PARENTHESIS)),
            Item::Infix(word, precedence) => {
                release(&mut waiting, precedence, &mut output);
                waiting.push((word, precedence));
            }
            Item::Close => {
                release(&mut waiting, PARENTHESIS + 1, &mut output);
                waiting.pop().filter(|_| !waiting.is_empty())?;
            }
        }
    }
    release(&mut waiting, PARENTHESIS + 1, &mut output);
    (after_operand && waiting.len() == 1).then_some(output)
}

/// Moves to the output the waiting operators that bind at least as tightly as `precedence`.
fn release<'a>(waiting: &mut Vec<(&'a str, u8)>, precedence: u8, output: &mut Vec<&'a str>) {
    while let Some((word, _)) = waiting.pop_if(|top| top.1 >= precedence) {
        output.push(word);
    }
}

/// Grows an expression by putting `forms`, in which `@` is an operand, in place of one operand after another.
pub(crate) fn random_infix(random: &mut Random, size: usize, operands: &str, forms: &[&str]) -> String {
    let mut text = "@".to_owned();
    for _ in 0..size {
        let holes: Vec<usize> = text.match_indices('@').map(|(index, _)| index).collect();
        let hole = random.pick(&holes);
        text.replace_range(hole..=hole, random.pick(forms));
    }
    text.chars().map(|it| if it == '@' { random.word(operands).to_owned() } else { it.to_string() }).collect()
}

/// `text` with one of `slips` put in somewhere, or in place of one of its signs.
pub(crate) fn with_a_slip(random: &mut Random, mut text: String, slips: &str) -> String {
    let signs = text.match_indices(|it: char| !it.is_alphanumeric()).map(|(index, _)| index);
    let place = random.pick(&signs.chain([text.len()]).collect::<Vec<_>>());
    let end = (place + random.below(2)).min(text.len());
    text.replace_range(place..end, random.word(slips));
    text
}

#[cfg(test)]
mod tests {
    use super::Item::*;
    use super::*;

    #[test]
    fn operators_group_to_the_left_and_parentheses_must_match() {
        let difference = [Operand("9"), Infix("-", 1), Operand("5"), Infix("+", 1), Operand("2")];
        assert_eq!(to_postfix(&difference).unwrap(), ["9", "5", "-", "2", "+"]);
        for faulty in [&[Open, Operand("a")][..], &[Operand("a"), Close], &[Open, Close], &[]] {
            assert_eq!(to_postfix(faulty), None);
        }
    }
}
