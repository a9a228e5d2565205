//! Pointers, sizes, dynamic arrays and sets.

use minic_stackvm::Instruction::{
    self, Arithmetic, Assign, Compare, GoFalse, Goto, Label, Lvalue, Push, Rvalue,
};
use minic_stackvm::{Domain, Operator, Relation, Standard};

use super::Action::Custom;
use super::arguments::Call;
use super::{StandardRoutine, routine};
use crate::semantics::{Form, Kind, Operand, Type};
use crate::translator::{Parsed, Translator};

pub(super) const ROUTINES: &[StandardRoutine] = &[
    routine("procedure new(var p: pointer)", Custom(|t, call| t.new_variable(call))),
    routine("procedure dispose(p: pointer)", Custom(|t, call| t.dispose(call))),
    routine("function assigned(p: pointer): boolean", Custom(|t, call| t.assigned(call))),
    routine("function sizeof(x: type or variable): int64", Custom(|t, call| t.size_of(call))),
    routine("procedure fillchar(var x: any; bytes: int64; value: ordinal)", Custom(|t, call| t.fill(call))),
    routine("procedure fillbyte(var x: any; bytes: int64; value: ordinal)", Custom(|t, call| t.fill(call))),
    routine("procedure setlength(var x: any; length: integer; ...)", Custom(|t, call| t.set_length(call))),
    routine(
        "procedure include(var s: set; member: ordinal)",
        Custom(|t, call| t.change_set(call, Standard::SetInclude)),
    ),
    routine(
        "procedure exclude(var s: set; member: ordinal)",
        Custom(|t, call| t.change_set(call, Standard::SetExclude)),
    ),
];

impl Translator<'_> {
    /// `assigned(f)` asks about a routine variable, and must not call it.
    pub(super) fn expression_for_pointer(&mut self) -> Parsed<Operand> {
        if self.at_routine_variable() { self.routine_value() } else { self.expression() }
    }

    fn new_variable(&mut self, call: &mut Call) -> Operand {
        let pointer = self.take(call);
        if let Kind::Pointer { target } = *self.types.kind(pointer.ty) {
            self.emit_all([Instruction::New(self.types.shape(target)), Assign], call.span());
        }
        call.done()
    }

    fn dispose(&mut self, call: &mut Call) -> Operand {
        self.take(call);
        self.emit(Instruction::Dispose, call.span());
        call.done()
    }

    fn assigned(&mut self, call: &mut Call) -> Operand {
        match call.type_ahead(0).map(|ty| self.types.kind(ty)) {
            Some(Kind::Routine(_)) => drop(self.take_unchecked(call)),
            Some(Kind::DynamicArray { .. }) => {
                self.take_unchecked(call);
                self.emit(Instruction::Load, call.span());
            }
            _ => drop(self.take(call)),
        }
        self.emit_all([Push(0), Compare(Relation::Ne, Domain::Integer)], call.span());
        call.done()
    }

    fn size_of(&mut self, call: &mut Call) -> Operand {
        let subject = self.take(call);
        if let Kind::OpenArray { element } = *self.types.kind(subject.ty) {
            self.count_elements(&subject);
            self.emit_all(
                [Push(self.types.bytes(element) as i64), Arithmetic(Operator::Multiply, Domain::Integer)],
                call.span(),
            );
            return call.done();
        }
        self.retract(subject.start);
        self.push_integer(self.types.bytes(subject.ty).into(), call.span())
    }

    fn fill(&mut self, call: &mut Call) -> Operand {
        let target = self.take(call);
        let mut ty = target.ty;
        // `fillchar(a[0], n, 0)` runs on from that element, so the machine is told how many follow it.
        match (self.types.kind(ty), self.code_since(target.start)) {
            (&Kind::OpenArray { element }, _) => ty = element,
            (_, &[.., (Push(first), _), (Instruction::IndexOpen { low, .. }, _)]) if first == low.into() => {
                self.body.code.truncate(self.body.code.len() - 2)
            }
            (_, &[.., (Push(first), _), (Instruction::Index(array), _)]) => {
                self.emit(Push((self.types.last_index(array) - i128::from(first) + 1) as i64), call.span());
            }
            _ => self.emit(Push(1), call.span()),
        }
        self.take_rest(call);
        self.emit_all([self.push_shape(ty), Instruction::Standard(Standard::Fill)], call.span());
        call.done()
    }

    /// `setlength(s, n)`, `setlength(a, n)`, or `setlength(a, rows, columns)` for an array of arrays.
    fn set_length(&mut self, call: &mut Call) -> Operand {
        let target = self.take(call);
        if call.arguments.is_empty() {
            self.error(call.span(), "`setlength` needs a length", "write `setlength(a, 10)`");
        } else if self.types.is_string(target.ty) && call.arguments.len() == 1 {
            self.take(call);
            self.emit_all([self.push_shape(target.ty), Instruction::Standard(Standard::Resize)], call.span());
        } else {
            let array = self.save_address(target.start, target.span);
            let lengths: Vec<Instruction> =
                (0..call.arguments.len()).map(|_| self.take_saved(call, Type::INT64)).collect();
            self.resize(&target, array, &lengths);
        }
        call.done()
    }

    fn resize(&mut self, target: &Operand, array: Instruction, lengths: &[Instruction]) {
        let span = target.span;
        let (&Kind::DynamicArray { element }, [length, inner_lengths @ ..]) =
            (self.types.kind(target.ty), lengths)
        else {
            let message = format!("`setlength` cannot resize {}", self.types.a(target.ty));
            self.reject(
                target,
                message,
                "it takes a string, or an `array of` with one length for each `array of`",
            );
            return;
        };
        self.emit_all(
            [array, *length, self.push_shape(target.ty), Instruction::Standard(Standard::SetLength)],
            span,
        );
        if inner_lengths.is_empty() {
            return;
        }
        let (index, test, out) = (self.fresh_temporary(Type::INT64), self.new_label(), self.new_label());
        self.emit_all([Lvalue(index), Push(0), Assign, Label(test)], span);
        self.emit_all([Rvalue(index), *length, Compare(Relation::Lt, Domain::Integer), GoFalse(out)], span);
        let row = self.operand(element, Form::Value, span);
        let element = self.types.shape(element);
        self.emit_all(
            [array, Instruction::Elements, Rvalue(index), Instruction::IndexOpen { low: 0, element }],
            span,
        );
        let row_address = self.save_address(row.start, span);
        self.resize(&row, row_address, inner_lengths);
        self.emit_all(
            [Lvalue(index), Rvalue(index), Push(1), Arithmetic(Operator::Add, Domain::Integer), Assign],
            span,
        );
        self.emit_all([Goto(test), Label(out)], span);
    }

    fn change_set(&mut self, call: &mut Call, routine: Standard) -> Operand {
        let set = self.take(call);
        let member = self.take(call);
        if let Kind::Set { element } = *self.types.kind(set.ty) {
            self.fit(member, element, call.purpose());
        }
        self.emit_all([Instruction::Standard(routine), Instruction::Pop], call.span());
        call.done()
    }
}
