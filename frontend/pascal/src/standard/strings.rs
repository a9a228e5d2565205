//! The string routines of the system unit.

use minic_stackvm::Instruction;
use minic_stackvm::Standard::{self, *};

use super::Action::{Custom, Machine};
use super::arguments::Call;
use super::{StandardRoutine, routine};
use crate::semantics::{Constant, Kind, Operand, Type};
use crate::translator::Translator;

pub(super) const ROUTINES: &[StandardRoutine] = &[
    routine("function length(s: string): integer", Custom(|t, call| t.length(call))),
    routine(
        "function copy(s: string; start: integer = 0; count: integer = maxint): string",
        Custom(|t, call| t.copy(call)),
    ),
    routine("function pos(part: string; s: string; start: integer = 1): int64", Machine(Position)),
    routine("function concat(s: string; ...): string", Custom(|t, call| t.concat(call))),
    routine(
        "procedure insert(part: string; var s: string; position: integer)",
        Custom(|t, call| t.insert(call)),
    ),
    routine("procedure delete(var s: string; start: integer; count: integer)", Machine(Delete)),
    routine("function upcase(s: string): string", Custom(|t, call| t.change_case(call, UpperChar, Upper))),
    routine("function lowercase(s: string): string", Custom(|t, call| t.change_case(call, LowerChar, Lower))),
    routine(
        "function stringofchar(c: char; count: integer): ansistring",
        Custom(|t, call| t.string_of_char(call)),
    ),
    routine("function space(count: byte): string", Custom(|t, call| t.space(call))),
    routine("function hexstr(n: int64; digits: byte): string", Machine(HexDigits)),
    routine("function binstr(n: int64; digits: byte): string", Machine(BinaryDigits)),
];

impl Translator<'_> {
    fn length(&mut self, call: &mut Call) -> Operand {
        if call.type_ahead(0).is_some_and(|ty| self.types.element(ty).is_some()) {
            let array = self.take_unchecked(call);
            if let Kind::Array { index, .. } = *self.types.kind(array.ty) {
                self.retract(array.start);
                return self.push_integer(self.types.count(index), call.span());
            }
            self.count_elements(&array);
            return call.giving(Type::INT64, None);
        }
        let text = self.take(call);
        if let Some(Constant::String(known)) = text.constant() {
            self.retract(text.start);
            return self.push_integer(known.len() as i128, call.span());
        }
        // A string's first cell is its length.
        self.emit(Instruction::Load, call.span());
        call.giving(if text.ty == Type::ANSISTRING { Type::INT64 } else { Type::BYTE }, None)
    }

    /// Makes the code of a dynamic or open array give the number of its elements.
    pub(super) fn count_elements(&mut self, array: &Operand) {
        match *self.code_since(array.start) {
            [_, (count, _)] if matches!(self.types.kind(array.ty), Kind::OpenArray { .. }) => {
                self.retract(array.start);
                self.emit(count, array.span);
            }
            _ => self.emit(Instruction::Count, array.span),
        }
    }

    fn copy(&mut self, call: &mut Call) -> Operand {
        let ty = call.type_ahead(0).unwrap_or(Type::ERROR);
        if let Kind::DynamicArray { .. } = self.types.kind(ty) {
            let array = self.take_unchecked(call);
            self.spread(&array);
            self.take_rest(call);
            return self.slice_into_temporary(&call.operand, ty);
        }
        let part = self.machine_call(call, Substring);
        if ty == Type::ANSISTRING { Operand { ty, ..part } } else { part }
    }

    fn concat(&mut self, call: &mut Call) -> Operand {
        let mut text = self.take(call);
        while !call.arguments.is_empty() {
            let more = self.take(call);
            text = self.concatenate(text, more);
        }
        let text = self.join_literals(text);
        call.giving(text.ty, text.constant().cloned())
    }

    fn insert(&mut self, call: &mut Call) -> Operand {
        let arguments = self.take_rest(call);
        self.emit_all([self.push_shape(arguments[1].ty), Instruction::Standard(Insert)], call.span());
        call.done()
    }

    fn change_case(&mut self, call: &mut Call, of_char: Standard, of_string: Standard) -> Operand {
        if !call.type_ahead(0).is_some_and(|ty| self.types.is_char(ty)) {
            return self.machine_call(call, of_string);
        }
        let letter = self.take_unchecked(call);
        self.emit(Instruction::Standard(of_char), call.span());
        let change = if of_char == UpperChar { u8::to_ascii_uppercase } else { u8::to_ascii_lowercase };
        call.giving(
            Type::CHAR,
            letter.ordinal_constant().map(|code| Constant::Ordinal(change(&(code as u8)).into())),
        )
    }

    fn string_of_char(&mut self, call: &mut Call) -> Operand {
        let character = self.take(call);
        self.convert(character, Type::STRING);
        self.machine_call(call, Repeat)
    }

    fn space(&mut self, call: &mut Call) -> Operand {
        self.push_constant(Type::STRING, Constant::String(b" ".to_vec()), call.span());
        self.machine_call(call, Repeat)
    }
}
