//! The little expressions that someone can ask about.
//!
//! ```text
//! sum     → term { ("+" | "-") term }
//! term    → factor { ("*" | "div" | "mod") factor }
//! factor  → "-" factor | primary { "." name | "^" | "[" sum { "," sum } "]" }
//! primary → name | number | character | "(" sum ")"
//! ```

use super::locate::{Place, ordinal_named};
use super::{ARGUMENT_DETAIL, VARIABLE_DETAIL};
use crate::runtime::Runtime;
use crate::text::quote;
use crate::{Ordinal, Shape};

/// The parser is recursive, so the length of its text bounds its depth.
const LONGEST_EXPRESSION: usize = 200;

/// A result, or in words why there is none.
type Answer<T> = Result<T, String>;

enum Value {
    Stored(Place),
    /// Spelt as it is shown.
    Constant(String),
}

struct Evaluator<'e, 'a> {
    runtime: &'e Runtime<'a>,
    depth: usize,
    meaning_of: &'e dyn Fn(&str) -> Answer<String>,
    /// The text that is still to be read.
    rest: &'e str,
}

impl Runtime<'_> {
    pub(super) fn evaluate(
        &self,
        expression: &str,
        depth: usize,
        meaning_of: &dyn Fn(&str) -> Answer<String>,
    ) -> Answer<String> {
        if expression.len() > LONGEST_EXPRESSION {
            return Err(format!("an expression may have up to {LONGEST_EXPRESSION} characters"));
        }
        let mut evaluator = Evaluator { runtime: self, depth, meaning_of, rest: expression.trim() };
        let value = evaluator.sum()?;
        match evaluator.lookahead() {
            "" => Ok(evaluator.show(&value, VARIABLE_DETAIL)),
            other => Err(format!("`{other}` cannot come here; the operators are + - * div mod")),
        }
    }
}

impl<'e> Evaluator<'e, '_> {
    fn sum(&mut self) -> Answer<Value> {
        let mut left = self.term()?;
        while let Some(operator) = self.take_one_of(&["+", "-"]) {
            let right = self.term()?;
            left = self.arithmetic(&left, operator, &right)?;
        }
        Ok(left)
    }

    fn term(&mut self) -> Answer<Value> {
        let mut left = self.factor()?;
        while let Some(operator) = self.take_one_of(&["*", "div", "mod"]) {
            let right = self.factor()?;
            left = self.arithmetic(&left, operator, &right)?;
        }
        Ok(left)
    }

    fn factor(&mut self) -> Answer<Value> {
        if self.take_one_of(&["-"]).is_some() {
            let operand = self.factor()?;
            return self.arithmetic(&Value::Constant("0".to_owned()), "-", &operand);
        }
        let mut value = self.primary()?;
        while let Some(selector) = self.take_one_of(&[".", "^", "["]) {
            value = match selector {
                "." => self.field(&value)?,
                "^" => self.target(&value)?,
                _ => self.indices(value)?,
            };
        }
        Ok(value)
    }

    fn primary(&mut self) -> Answer<Value> {
        match self.take() {
            "(" => {
                let value = self.sum()?;
                self.expect(")").map(|()| value)
            }
            "" => Err("the expression ends too soon".to_owned()),
            literal if literal.starts_with(|it: char| it.is_ascii_digit() || matches!(it, '\'' | '#')) => {
                Ok(Value::Constant(literal.to_owned()))
            }
            name if name.starts_with(is_in_word) => {
                let meaning = (self.meaning_of)(name)?;
                Ok(match self.runtime.lookup(&meaning, self.depth) {
                    Some((depth, variable)) => Value::Stored(self.runtime.place(depth, variable)),
                    None => Value::Constant(meaning),
                })
            }
            other => Err(format!("a variable or a number should come before `{other}`")),
        }
    }

    fn indices(&mut self, mut value: Value) -> Answer<Value> {
        loop {
            let index = self.sum()?;
            value = self.element(&value, &self.show(&index, ARGUMENT_DETAIL))?;
            if self.take_one_of(&[","]).is_none() {
                return self.expect("]").map(|()| value);
            }
        }
    }

    fn element(&self, whole: &Value, index: &str) -> Answer<Value> {
        let position_in = |range: &Ordinal| {
            let value = ordinal_named(range, index).filter(|_| !range.is_empty());
            let position = value.and_then(|value| range.position(value));
            position.ok_or_else(|| format!("index {index} is outside {}", range.show_range()))
        };
        let not_an_array = || self.is_not("an array or a string variable", whole);
        let (place, shape) = self.stored(whole).ok_or_else(not_an_array)?;
        if let Shape::String { .. } = shape {
            let text = self.runtime.memory.text(place.address).unwrap_or_default();
            let position = position_in(&Ordinal { low: 1, high: text.len() as i64, ..Ordinal::CELL })?;
            return Ok(Value::Constant(quote(&[text[position as usize]])));
        }
        let (first, range, _) = self.runtime.row(place).ok_or_else(not_an_array)?;
        Ok(Value::Stored(self.runtime.element(first, position_in(&range)?)))
    }

    fn field(&mut self, whole: &Value) -> Answer<Value> {
        let name = self.take();
        match self.stored(whole) {
            Some((place, Shape::Record { fields, .. })) => {
                let mut placed = self.runtime.fields(fields, place.address).into_iter();
                let found = placed.find(|(field, _)| field.name.eq_ignore_ascii_case(name));
                found.map(|(_, place)| Value::Stored(place)).ok_or_else(|| {
                    let names: Vec<_> = fields.iter().map(|field| field.name.as_str()).collect();
                    format!("the record has no field `{name}`; it has {}", names.join(", "))
                })
            }
            Some((_, Shape::Pointer { .. })) => Err(format!("a pointer has no fields; write `^.{name}`")),
            _ => Err(self.is_not("a record", whole)),
        }
    }

    fn target(&self, pointer: &Value) -> Answer<Value> {
        let Some((place, Shape::Pointer { .. })) = self.stored(pointer) else {
            return Err(self.is_not("a pointer", pointer));
        };
        let target = self.runtime.memory.load(place.address).ok().and_then(|cell| self.runtime.target(cell));
        target.map(Value::Stored).ok_or_else(|| format!("the pointer is {}", self.show(pointer, 1)))
    }

    fn arithmetic(&self, left: &Value, operator: &str, right: &Value) -> Answer<Value> {
        let integer =
            |value| self.show(value, 1).parse::<i64>().map_err(|_| self.is_not("an integer", value));
        let (left, right) = (integer(left)?, integer(right)?);
        let result = match operator {
            "+" => left.checked_add(right),
            "-" => left.checked_sub(right),
            "*" => left.checked_mul(right),
            "div" => left.checked_div(right),
            _ => left.checked_rem(right),
        };
        let result = result.ok_or_else(|| format!("{left} {operator} {right} has no value in 64 bits"))?;
        Ok(Value::Constant(result.to_string()))
    }

    fn stored(&self, value: &Value) -> Option<(Place, &'e Shape)> {
        let Value::Stored(place) = *value else { return None };
        Some((place, self.runtime.program.shape(place.shape)))
    }

    fn show(&self, value: &Value, detail: usize) -> String {
        match value {
            Value::Stored(place) => self.runtime.show(*place, detail),
            Value::Constant(spelling) => spelling.clone(),
        }
    }

    fn is_not(&self, wanted: &str, value: &Value) -> String {
        format!("{} is not {wanted}", self.show(value, ARGUMENT_DETAIL))
    }

    /// The next token: a word, a character such as `'a'` or `#13`, or one sign. It is empty at the end.
    fn lookahead(&self) -> &'e str {
        let mut is_quoted = false;
        let end = self.rest.find(|character| {
            is_quoted ^= character == '\'';
            !is_quoted && !is_in_word(character) && !matches!(character, '\'' | '#')
        });
        match end {
            Some(0) => &self.rest[..self.rest.chars().next().map_or(0, char::len_utf8)],
            end => &self.rest[..end.unwrap_or(self.rest.len())],
        }
    }

    fn take(&mut self) -> &'e str {
        let token = self.lookahead();
        self.rest = self.rest[token.len()..].trim_start();
        token
    }

    fn take_one_of(&mut self, tokens: &[&'static str]) -> Option<&'static str> {
        let token = tokens.iter().find(|token| token.eq_ignore_ascii_case(self.lookahead()))?;
        self.take();
        Some(token)
    }

    fn expect(&mut self, closer: &'static str) -> Answer<()> {
        self.take_one_of(&[closer]).map(drop).ok_or_else(|| format!("a `{closer}` is missing"))
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '@')
}
