//! The `case` statement.

use std::collections::BTreeMap;

use minic_scanner::{Keyword, Span, TokenKind};
use minic_stackvm::Instruction::{Compare, Copy, GoTrue, Goto, Label, Pop};
use minic_stackvm::{Domain, LabelId, Relation};

use super::Place;
use crate::diagnostic::{Cause, Diagnostic};
use crate::semantics::{Constant, Operand, Purpose, Type};
use crate::translator::{Parsed, Translator};

/// A range of values. For a single value the two are the same.
pub(crate) struct CaseLabel {
    pub low: Operand,
    pub high: Operand,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Ordinal(i128),
    String(Vec<u8>),
}

#[derive(Default)]
struct Arms {
    tests: Vec<(CaseLabel, LabelId)>,
    /// For the low end of each label, its high end and its place: no two may overlap.
    taken: BTreeMap<Key, (Key, Span)>,
}

impl Translator<'_> {
    /// case → `case` expression `of` arm { `;` arm } [ `;` ] [ ( `else` | `otherwise` ) statements ] `end`
    ///
    /// One pass learns the labels only as it meets the arms, so the tests come after them, as in the book:
    ///
    /// ```text
    ///              expression,  goto test
    /// label L1,    pop,  statement,  goto out
    /// label test,  copy,  push value,  =,  gotrue L1,  ...,  pop,  else part
    /// label out
    /// ```
    pub(crate) fn case_statement(&mut self) {
        let start = self.advance().span;
        let selector = self.selector();
        let heading = self.since(start);
        self.expect(Keyword::Of);
        let (test, out) = (self.new_label(), self.new_label());
        self.emit(Goto(test), heading);

        let mut arms = Arms::default();
        while self.at_case_arm() {
            self.arm(selector, &mut arms);
            self.emit(Goto(out), self.previous.span);
            if !self.accept(TokenKind::Semicolon) && !self.recover_between_arms() {
                break;
            }
        }

        self.emit(Label(test), heading);
        for (label, arm) in arms.tests {
            self.test(selector, label, arm, heading);
        }
        self.emit(Pop, heading);
        if self.accept(Keyword::Else) || self.accept(Keyword::Otherwise) {
            self.else_part(selector, &mut Arms::default());
        }
        self.close(start, Keyword::End);
        self.place(out);
    }

    fn selector(&mut self) -> Type {
        let Ok(value) = self.expression() else {
            self.skip_to(Keyword::Of);
            return Type::ERROR;
        };
        if self.types.ordinal(value.ty).is_some() {
            // The type of a constant is too narrow to hold other arms' labels.
            return if value.constant().is_some() && self.types.is_integer(value.ty) {
                Type::INT64
            } else {
                value.ty
            };
        }
        if self.types.is_text(value.ty) {
            return self.convert(value, Type::STRING).ty;
        }
        let message = format!("`case` cannot choose by {}", self.types.a(value.ty));
        self.reject(&value, message, "choose by an integer, char, string or enumeration, or use `if`").ty
    }

    /// arm → case_label { `,` case_label } `:` statement
    fn arm(&mut self, selector: Type, arms: &mut Arms) {
        let arm = self.new_label();
        loop {
            match self.case_label(selector) {
                Ok(label) => {
                    self.check_label_is_new(&label, arms);
                    arms.tests.push((label, arm));
                }
                Err(_) => self.skip_to(TokenKind::Colon),
            }
            if !self.accept(TokenKind::Comma) {
                break;
            }
        }
        self.expect(TokenKind::Colon);
        self.emit_all([Label(arm), Pop], self.previous.span);
        self.statement(Place::EndOfCaseArm);
    }

    fn else_part(&mut self, selector: Type, stray_arms: &mut Arms) {
        let (before, keyword) = (self.before_previous, self.previous.span);
        let outer = std::mem::replace(&mut self.body.in_else_of_case, true);
        self.statements();
        self.body.in_else_of_case = outer;
        // More arms after it show that this `else` was meant for an `if`.
        if self.at_stray_arm() {
            self.else_taken_by_case(before, keyword);
            while self.at_case_arm() {
                self.arm(selector, stray_arms);
                if !self.accept(TokenKind::Semicolon) {
                    break;
                }
            }
            if self.accept(Keyword::Else) || self.accept(Keyword::Otherwise) {
                self.statements();
            }
        }
    }

    /// case_label → constant [ `..` constant ]
    pub(crate) fn case_label(&mut self, selector: Type) -> Parsed<CaseLabel> {
        let low = self.label_value(selector)?;
        let high = if self.accept(TokenKind::DotDot) { self.label_value(selector)? } else { low.clone() };
        Ok(CaseLabel { low, high })
    }

    fn label_value(&mut self, selector: Type) -> Parsed<Operand> {
        let value = self.simple_expression()?;
        let value = self.require_constant(value);
        let ty = self.types.family(selector).map_or(selector, |family| self.types.base(family));
        let ty = if self.types.is_unsigned(selector) { selector } else { ty };
        let value = self.fit(value, ty, Purpose::As("a label of this `case`"));
        self.retract(value.start);
        Ok(value)
    }

    fn check_label_is_new(&mut self, label: &CaseLabel, arms: &mut Arms) {
        let key = |value: &Operand| match value.constant()? {
            Constant::Ordinal(number) => Some(Key::Ordinal(*number)),
            Constant::String(text) => Some(Key::String(text.clone())),
            _ => None,
        };
        let (Some(low), Some(high)) = (key(&label.low), key(&label.high)) else { return };
        let span = label.low.span.to(label.high.span);
        if high < low {
            return self.error(span, "this range is empty", "write the lower bound first");
        }
        match arms.taken.range(..=&high).next_back() {
            Some((_, &(ref end, earlier))) if *end >= low => {
                let message = format!("`{}` overlaps an earlier label of this `case`", self.quote(span));
                let overlap =
                    Diagnostic::new(Cause::Meaning, span, message, "give each value to one arm only");
                self.report.add(overlap.with_note(Some(earlier), "the earlier label is here"));
            }
            _ => drop(arms.taken.insert(low, (high, span))),
        }
    }

    fn test(&mut self, selector: Type, label: CaseLabel, arm: LabelId, span: Span) {
        let (Some(low), Some(high)) = (label.low.constant(), label.high.constant()) else { return };
        let domain = match () {
            _ if self.types.is_string(selector) => Domain::String,
            _ if self.types.is_unsigned(selector) => Domain::Unsigned,
            _ => Domain::Integer,
        };
        let jump_if = |this: &mut Self, relation, value: &Constant, target| {
            this.emit(Copy, span);
            this.push_constant(selector, value.clone(), span);
            this.emit_all([Compare(relation, domain), GoTrue(target)], span);
        };
        if low == high {
            return jump_if(self, Relation::Eq, low, arm);
        }
        let below = self.new_label();
        jump_if(self, Relation::Lt, low, below);
        jump_if(self, Relation::Le, high, arm);
        self.emit(Label(below), span);
    }
}
