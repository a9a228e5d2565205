//! `read`, `readln` and `val`: each variable becomes an assignment from a routine for its type.

use minic_stackvm::{Instruction, Standard};

use super::Action::Custom;
use super::arguments::Call;
use super::{StandardRoutine, routine};
use crate::semantics::{Family, Form, Operand, Type};
use crate::translator::Translator;

pub(super) const ROUTINES: &[StandardRoutine] = &[
    routine("procedure read(var x: any; ...)", Custom(|t, call| t.read(call, false))),
    routine("procedure readln(var x: any; ...)", Custom(|t, call| t.read(call, true))),
    routine("procedure val(s: string; var x: any; var code: integer = none)", Custom(|t, call| t.val(call))),
];

impl Translator<'_> {
    fn read(&mut self, call: &mut Call, ends_line: bool) -> Operand {
        let (file, element) = self.file_argument(call, Standard::Input);
        while !call.arguments.is_empty() {
            let variable = self.take_unchecked(call);
            if variable.constant().is_some() && self.types.is_text(variable.ty) {
                self.reject(
                    &variable,
                    "`read` takes only variables, and prints nothing",
                    "show the prompt with `write` first",
                );
                continue;
            }
            let target = self.target(variable, "`read`");
            match element {
                Some(element) => self.read_record(file, element, &target),
                None => self.read_text(file, &target),
            }
        }
        if ends_line {
            self.end_line(call, (file, element), Standard::ReadLine);
        }
        call.done()
    }

    fn read_text(&mut self, file: Instruction, target: &Operand) {
        let span = target.span;
        if self.types.is_string(target.ty) {
            self.emit_all([file, self.push_shape(target.ty)], span);
            return self.emit_io(Standard::ReadString, span);
        }
        if self.types.is_char_array(target.ty) {
            self.spread(target);
            self.emit(file, span);
            return self.emit_io(Standard::ReadChars, span);
        }
        let mut value = self.operand(Type::ERROR, Form::Value, span);
        self.emit(file, span);
        if let Some((ty, read, _)) = self.parsable(target) {
            value.ty = ty;
            self.emit_io(read, span);
            self.assign(target, value);
        }
    }

    /// The type that is read for a variable, the routine that reads it, and the one that takes it from a string.
    fn parsable(&mut self, target: &Operand) -> Option<(Type, Standard, Option<Standard>)> {
        Some(match self.types.family(target.ty) {
            Some(Family::Integer) if self.types.is_unsigned(target.ty) => {
                (Type::QWORD, Standard::ReadUnsigned, Some(Standard::ValUnsigned))
            }
            Some(Family::Integer) => (Type::INT64, Standard::ReadInteger, Some(Standard::ValInteger)),
            Some(Family::Char) => (Type::CHAR, Standard::ReadChar, None),
            Some(family @ Family::Enumeration(_)) => {
                self.emit(self.push_shape(self.types.base(family)), target.span);
                (self.types.base(family), Standard::ReadEnumeration, Some(Standard::ValEnumeration))
            }
            None if self.types.is_real(target.ty) => {
                (Type::REAL, Standard::ReadReal, Some(Standard::ValReal))
            }
            _ => return self.cannot_transfer(target, "read"),
        })
    }

    fn read_record(&mut self, file: Instruction, element: Type, target: &Operand) {
        if self.types.same(target.ty, element) {
            self.emit_at(target.start, [file], target.span);
            return self.emit_io(Standard::ReadRecord, target.span);
        }
        let record = Instruction::Lvalue(self.temporary(element));
        let value = self.operand(element, Form::Value, target.span);
        self.emit_all([file, record], target.span);
        self.emit_io(Standard::ReadRecord, target.span);
        self.emit(record, target.span);
        let value = self.fetch(value);
        self.assign(target, value);
    }

    fn val(&mut self, call: &mut Call) -> Operand {
        let span = call.span();
        let text = self.take(call);
        let text = self.detach(text);
        let target = self.take(call);
        let mut value = self.attach(text).giving(Type::ERROR, None);
        let position = self.fresh_temporary(Type::INT64);
        self.emit(Instruction::Lvalue(position), span);
        match self.parsable(&target) {
            Some((ty, _, Some(routine))) => {
                value.ty = ty;
                self.emit(Instruction::Standard(routine), span);
                self.assign(&target, value);
            }
            Some(_) => self.error(
                target.span,
                "`val` makes a number, and this is a char",
                "take a character with `s[1]`",
            ),
            None => {}
        }
        if !call.arguments.is_empty() {
            let code = self.take(call);
            self.emit_all([Instruction::Rvalue(position), Instruction::Assign], code.span);
        }
        call.done()
    }
}
