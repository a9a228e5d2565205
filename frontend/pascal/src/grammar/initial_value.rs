//! The values of typed constants and initialised variables, which become assignments.

use minic_scanner::{Span, TokenKind};
use minic_stackvm::{Instruction, Standard};

use crate::semantics::{Constant, Form, Kind, Purpose, Record, Type};
use crate::translator::{Parsed, Translator};

impl Translator<'_> {
    /// initial_value → constant | array_value | record_value
    ///
    /// `address` is the code that finds the variable, or the part of it, that gets the value.
    pub(crate) fn initial_value(&mut self, address: &[Instruction], ty: Type) -> Parsed {
        match self.types.kind(ty).clone() {
            Kind::Error if self.at(TokenKind::LeftParen) => {
                self.skip_parenthesised();
                Ok(())
            }
            Kind::Array { .. } | Kind::DynamicArray { .. } if self.at(TokenKind::LeftParen) => {
                self.nested(|this| this.array_value(address, ty))
            }
            Kind::Record(record) if self.at(TokenKind::LeftParen) => {
                self.nested(|this| this.record_value(address, ty, &record))
            }
            _ => self.single_value(address, ty),
        }
    }

    fn single_value(&mut self, address: &[Instruction], ty: Type) -> Parsed {
        let start = self.mark();
        self.emit_address(address, self.token.span);
        let mut value = self.expression_for(ty)?;
        if !matches!(self.types.kind(ty), Kind::Routine(_) | Kind::DynamicArray { .. }) {
            value = self.require_constant(value);
            if let Form::Constant(constant) = value.form {
                value = self.push_constant(value.ty, constant, value.span);
            }
        }
        if let (Some(Constant::String(text)), &Kind::Array { index, .. }) =
            (value.constant(), self.types.kind(ty))
            && text.len() as i128 > self.types.count(index)
        {
            let message = format!(
                "this string has {} characters, but the array holds {}",
                text.len(),
                self.types.count(index)
            );
            self.reject(&value, message, "shorten the string, or widen the array");
        }
        let value = self.fit(value, ty, Purpose::As("the first value"));
        self.store(ty, value.span);
        self.release_temporaries(start);
        Ok(())
    }

    /// array_value → `(` initial_value { `,` initial_value } `)`
    fn array_value(&mut self, address: &[Instruction], array: Type) -> Parsed {
        let open = self.advance().span;
        let start = self.mark();
        let element = self.types.element(array).unwrap_or(Type::ERROR);
        let bounds = if let Kind::Array { index, .. } = *self.types.kind(array) {
            self.types.ordinal(index)
        } else {
            None
        };
        let mut count = 0;
        loop {
            let step = match bounds {
                Some(bounds) => vec![
                    Instruction::Push((bounds.low + count) as i64),
                    Instruction::Index(self.types.shape(array)),
                ],
                None => {
                    let index = Instruction::IndexOpen { low: 0, element: self.types.shape(element) };
                    vec![Instruction::Elements, Instruction::Push(count as i64), index]
                }
            };
            self.initial_value(&[address, &step].concat(), element)?;
            count += 1;
            if !self.accept(TokenKind::Comma) {
                break;
            }
        }
        self.expect(TokenKind::RightParen);
        match bounds {
            Some(bounds) if bounds.count() != count => {
                let message = format!("the array has {} elements, but this list has {count}", bounds.count());
                self.error(self.since(open), message, "give one value for each index, or change the bounds");
            }
            Some(_) => {}
            None => {
                let assignments = self.body.code.split_off(start.code);
                self.emit_address(address, open);
                let resize = [
                    Instruction::Push(count as i64),
                    self.push_shape(array),
                    Instruction::Standard(Standard::SetLength),
                ];
                self.emit_all(resize, open);
                self.body.code.extend(assignments);
            }
        }
        Ok(())
    }

    /// record_value → `(` { name `:` initial_value [ `;` ] } `)`
    fn record_value(&mut self, address: &[Instruction], ty: Type, record: &Record) -> Parsed {
        self.advance();
        while !self.at(TokenKind::RightParen) {
            let name = self.identifier("a field's name, as in `(x: 1; y: 2)`")?;
            self.expect(TokenKind::Colon);
            let field = self.field_of(ty, record, name).map_or((0, Type::ERROR), |it| (it.offset, it.ty));
            self.initial_value(&[address, &[Instruction::Offset(field.0)]].concat(), field.1)?;
            if !self.at(TokenKind::RightParen) {
                self.expect(TokenKind::Semicolon);
            }
        }
        self.advance();
        Ok(())
    }

    fn emit_address(&mut self, address: &[Instruction], span: Span) {
        for &instruction in address {
            self.emit(instruction, span);
        }
    }
}
