//! Start conditions: their declarations, and the lists of them in front of rules.

use std::ops::Range;

use super::reader::{Read, Reader};
use super::{Condition, ConditionId};
use crate::Problem;

const MOST_CONDITIONS: usize = 1000;

impl Reader<'_> {
    /// The names after `%s` or `%x`.
    pub(super) fn declare_conditions(&mut self, is_exclusive: bool, directive: Range<usize>) -> Read {
        // Any word that starts like `%s` or `%x` is that directive.
        self.name();
        self.skip_blanks();
        if self.at_line_end() {
            return Err(Problem::new(
                directive,
                "this declares no start condition",
                "name one, as in `%x COMMENT`",
            ));
        }
        while let Some((name, span)) = self.name() {
            if self.spec.condition(&name).is_some() {
                self.warn(Problem::new(
                    span,
                    format!("`{name}` is already a start condition"),
                    "remove it here",
                ));
            } else if self.spec.conditions.len() == MOST_CONDITIONS {
                let message = format!("the spec has more than {MOST_CONDITIONS} start conditions");
                return Err(Problem::new(span, message, "keep a count in a variable instead"));
            } else {
                self.spec.condition_ids.insert(name.clone(), self.spec.conditions.len());
                self.spec.conditions.push(Condition { name, is_exclusive, span, at_end: None });
            }
            self.skip_blanks();
        }
        if self.sees(",") {
            let message = "start conditions are declared without commas";
            return Err(Problem::new(self.next_bytes(1), message, "separate them with blanks: `%s A B`"));
        }
        self.expect_line_end("the start conditions")
    }

    /// conditions → '<' ('*' | name (',' name)*) '>'
    pub(super) fn condition_list(&mut self) -> Read<Vec<ConditionId>> {
        if self.eat("<*>") {
            return Ok((0..self.spec.conditions.len()).collect());
        }
        let opening = self.next_bytes(1);
        self.at += 1;
        let mut conditions = Vec::new();
        while let Some((name, span)) = self.name() {
            match self.spec.condition(&name) {
                Some(condition) => conditions.push(condition),
                None => self.warn(Problem::new(
                    span,
                    format!("`{name}` is not a start condition, so it is ignored here"),
                    format!(
                        "declare it with `%s {name}` or `%x {name}`; to match `<{name}>`, put it in quotes"
                    ),
                )),
            }
            self.skip_line_break();
            if self.eat(">") {
                return Ok(conditions);
            }
            if !self.eat(",") {
                break;
            }
            self.skip_line_break();
        }
        let help = "list them without blanks, as in `<A,B>`; to match a `<`, write `\"<\"`";
        Err(Problem::new(opening, "a `<` that starts a rule must start a list of start conditions", help))
    }

    /// A long list of start conditions may go on in the next line.
    fn skip_line_break(&mut self) {
        let start = self.at;
        self.skip_blanks();
        if self.at_line_end() {
            self.take_while(|byte| byte.is_ascii_whitespace());
        } else {
            self.at = start;
        }
    }

    pub(super) fn conditions_where(&self, test: impl Fn(&Condition) -> bool) -> Vec<ConditionId> {
        (0..self.spec.conditions.len()).filter(|&condition| test(&self.spec.conditions[condition])).collect()
    }
}
