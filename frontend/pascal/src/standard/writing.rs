//! `write`, `writeln` and `str`: each value becomes one call of a routine for its type.

use minic_stackvm::{Instruction, Standard};

use super::Action::Custom;
use super::arguments::{Argument, Call};
use super::{StandardRoutine, routine};
use crate::semantics::{Family, Form, Kind, Operand, Purpose, Type};
use crate::translator::Translator;

pub(super) const ROUTINES: &[StandardRoutine] = &[
    routine("procedure write(value: printable; ...)", Custom(|t, call| t.write(call, false))),
    routine("procedure writeln(value: printable; ...)", Custom(|t, call| t.write(call, true))),
    routine("procedure str(value: printable; var s: string)", Custom(|t, call| t.str(call))),
];

/// What the machine takes to mean that a real was given no width, and no decimals.
const NO_WIDTH: i64 = -32767;
const NO_DECIMALS: i64 = -1;

impl Translator<'_> {
    /// Takes the first argument if it is a file. Returns the instruction that pushes the file, and its records' type.
    pub(super) fn file_argument(
        &mut self,
        call: &mut Call,
        default: Standard,
    ) -> (Instruction, Option<Type>) {
        let Some(&Kind::File { element }) = call.type_ahead(0).map(|ty| self.types.kind(ty)) else {
            return (Instruction::Standard(default), None);
        };
        let file = self.take_unchecked(call);
        (self.save_address(file.start, file.span), element)
    }

    fn write(&mut self, call: &mut Call, ends_line: bool) -> Operand {
        let (file, element) = self.file_argument(call, Standard::Output);
        while let Some(argument) = call.arguments.pop_front() {
            let span = argument.value.operand.span;
            self.emit(file, span);
            let routine = match element {
                Some(element) => Some(self.record_to_write(argument, element)),
                None => self.printable(argument).map(|(write, _)| write),
            };
            routine.into_iter().for_each(|routine| self.emit_io(routine, span));
        }
        if ends_line {
            self.end_line(call, (file, element), Standard::WriteLine);
        }
        call.done()
    }

    pub(super) fn end_line(
        &mut self,
        call: &Call,
        (file, element): (Instruction, Option<Type>),
        routine: Standard,
    ) {
        if element.is_some() {
            self.error(
                call.span(),
                "a `file of` records has no lines",
                "use `read` and `write`, with no `ln`",
            );
        }
        self.emit(file, call.span());
        self.emit_io(routine, call.span());
    }

    fn record_to_write(&mut self, argument: Argument, element: Type) -> Standard {
        if let Some(width) = argument.format.first() {
            self.error(
                width.operand.span,
                "a `file of` records takes no field width",
                "delete the `:` and the width",
            );
        }
        let value = self.attach(argument.value);
        let value = self.fit(value, element, Purpose::As("a record of this file"));
        if self.types.is_scalar(element) || self.types.is_string(element) {
            let record = Instruction::Lvalue(self.temporary(element));
            self.emit_at(value.start, [record], value.span);
            self.store(element, value.span);
            self.emit(record, value.span);
        }
        Standard::WriteRecord
    }

    /// Pushes a value and its format. Returns the routine that writes it, and the one that makes a string of it.
    fn printable(&mut self, argument: Argument) -> Option<(Standard, Option<Standard>)> {
        let mut value = self.attach(argument.value);
        if self.types.is_char_array(value.ty) {
            value = self.convert(value, Type::STRING);
        }
        let is_real = self.types.is_real(value.ty);
        if let (Some(decimals), false) = (argument.format.get(1), is_real || value.is_faulty()) {
            let message = format!(
                "only a real has decimals, and `{}` is {}",
                self.quote(value.span),
                self.types.a(value.ty)
            );
            self.error(decimals.operand.span, message, "delete the second `:` and its number");
        }
        let defaults: &[i64] = if is_real { &[NO_WIDTH, NO_DECIMALS] } else { &[0] };
        let mut given = argument.format.into_iter();
        for &default in defaults {
            match given.next() {
                Some(number) => drop(self.attach(number)),
                None => self.emit(Instruction::Push(default), value.span),
            }
        }
        Some(match self.types.family(value.ty) {
            Some(Family::Integer) if self.types.is_unsigned(value.ty) => {
                (Standard::WriteUnsigned, Some(Standard::StrUnsigned))
            }
            Some(Family::Integer) => (Standard::WriteInteger, Some(Standard::StrInteger)),
            Some(Family::Boolean) => (Standard::WriteBoolean, Some(Standard::StrBoolean)),
            Some(Family::Char) => (Standard::WriteChar, None),
            Some(family) => {
                self.emit(self.push_shape(self.types.base(family)), value.span);
                (Standard::WriteEnumeration, Some(Standard::StrEnumeration))
            }
            None if is_real => (Standard::WriteReal, Some(Standard::StrReal)),
            None if self.types.is_string(value.ty) => (Standard::WriteString, None),
            None => return self.cannot_transfer(&value, "written"),
        })
    }

    /// Reports a value that has no form as text.
    pub(super) fn cannot_transfer<T>(&mut self, value: &Operand, verb: &str) -> Option<T> {
        let help = match self.types.kind(value.ty) {
            Kind::Record(_) => "name its fields one by one",
            Kind::Pointer { .. } => "follow it with `^` for what it points to",
            Kind::File { .. } => "a file can only be the first argument",
            Kind::Nothing => "call the procedure on its own line, or make it a function",
            Kind::Routine(_) => "call it, with its arguments in parentheses",
            Kind::Ordinal(_) => "read a char or a number, and compare it",
            _ => "go through its elements with a `for` loop",
        };
        let message =
            format!("`{}` cannot be {verb}: it is {}", self.quote(value.span), self.types.a(value.ty));
        self.reject(value, message, help);
        None
    }

    fn str(&mut self, call: &mut Call) -> Operand {
        // The string's address goes below the value, as in an assignment.
        call.arguments.swap(0, 1);
        call.skip_formal();
        let target = self.take(call);
        let Some(argument) = call.arguments.pop_front() else { return call.done() };
        let text = self.operand(Type::STRING, Form::Value, argument.value.operand.span);
        match self.printable(argument) {
            Some((_, Some(routine))) => self.make_string(routine, &text),
            Some(_) => self.error(
                text.span,
                "`str` turns a number into a string, and this is text already",
                "assign it with `:=`",
            ),
            None => {}
        }
        self.store(target.ty, call.span());
        call.done()
    }
}
