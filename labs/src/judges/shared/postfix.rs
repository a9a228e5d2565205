//! Regular expressions in the labs' postfix form: `_` is ε and `.` is concatenation.

use minic_automata::{Regex, SymbolSet};

use crate::random::Random;

/// The expression, if `postfix` is exactly one.
pub(crate) fn parse(postfix: &str) -> Option<Regex> {
    let mut stack = Vec::new();
    for character in postfix.chars() {
        let regex = match character {
            '.' => Regex::Concat(stack.split_off(stack.len().checked_sub(2)?)),
            '|' => Regex::Union(stack.split_off(stack.len().checked_sub(2)?)),
            '*' => Regex::Star(stack.pop()?.into()),
            '+' => Regex::Plus(stack.pop()?.into()),
            '?' => Regex::Optional(stack.pop()?.into()),
            '_' => Regex::Epsilon,
            'a'..='z' | '#' => Regex::Symbols(SymbolSet::single(character.into())),
            _ => return None,
        };
        stack.push(regex);
    }
    stack.pop().filter(|_| stack.is_empty())
}

/// An expression with `size` operators. Operands and operators are picked from those given.
pub(crate) fn random(random: &mut Random, size: usize, operands: &str, operators: &str) -> String {
    if size == 0 {
        return random.character(operands).to_string();
    }
    let operator = random.character(operators);
    let sizes = match (operator, random.below(size)) {
        ('.' | '|', left) => vec![left, size - 1 - left],
        _ => vec![size - 1],
    };
    let operands: String =
        sizes.into_iter().map(|size| self::random(random, size, operands, operators)).collect();
    format!("{operands}{operator}")
}

/// The same, as a tree.
pub(crate) fn random_regex(random: &mut Random, size: usize, operands: &str, operators: &str) -> Regex {
    parse(&self::random(random, size, operands, operators)).expect("a random expression is well formed")
}
