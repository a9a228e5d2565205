//! Routines on ordinals and on the bounds of types. Each becomes a few ordinary instructions.

use minic_stackvm::Instruction::{self, Arithmetic, Push};
use minic_stackvm::{Bitwise, Domain, Operator};

use super::Action::Custom;
use super::arguments::Call;
use super::{StandardRoutine, routine};
use crate::semantics::{Constant, Form, Kind, Operand, Purpose, Type};
use crate::translator::Translator;

pub(super) const ROUTINES: &[StandardRoutine] = &[
    routine(
        "procedure inc(var x: ordinal; amount: integer = 1)",
        Custom(|t, call| t.increment(call, Operator::Add)),
    ),
    routine(
        "procedure dec(var x: ordinal; amount: integer = 1)",
        Custom(|t, call| t.increment(call, Operator::Subtract)),
    ),
    routine("function succ(x: ordinal): ordinal", Custom(|t, call| t.neighbour(call, Operator::Add))),
    routine("function pred(x: ordinal): ordinal", Custom(|t, call| t.neighbour(call, Operator::Subtract))),
    routine("function ord(x: ordinal): integer", Custom(|t, call| t.ord(call))),
    routine("function chr(code: byte): char", Custom(|t, call| t.chr(call))),
    routine("function odd(n: integer): boolean", Custom(|t, call| t.odd(call))),
    routine("function low(x: type or variable): ordinal", Custom(|t, call| t.limit(call, false))),
    routine("function high(x: type or variable): ordinal", Custom(|t, call| t.limit(call, true))),
    routine("function lo(n: integer): integer", Custom(|t, call| t.half(call, false))),
    routine("function hi(n: integer): integer", Custom(|t, call| t.half(call, true))),
];

impl Translator<'_> {
    fn increment(&mut self, call: &mut Call, operator: Operator) -> Operand {
        let target = self.take(call);
        // `inc(x)` is `x := x + 1`, and a plain variable gets that very code.
        let old = match *self.code_since(target.start) {
            [(Instruction::Lvalue(variable), _)] => {
                let old = self.operand(target.ty, Form::Value, target.span);
                self.emit(Instruction::Rvalue(variable), target.span);
                old
            }
            _ => self.current_value(&target),
        };
        let amount = self.take(call);
        self.step(Operand { span: call.span(), ..old }, operator, amount);
        self.store(target.ty, call.span());
        call.done()
    }

    fn neighbour(&mut self, call: &mut Call, operator: Operator) -> Operand {
        let mut value = self.take(call);
        if let (Some(family), Some(_)) = (self.types.family(value.ty), value.constant()) {
            value.ty = self.types.base(family);
        }
        let one = self.push_integer(1, call.span());
        let next = self.step(Operand { span: call.span(), ..value }, operator, one);
        call.giving(next.ty, next.constant().cloned())
    }

    /// Adds an integer to any ordinal, and checks that the result is still of its type.
    fn step(&mut self, value: Operand, operator: Operator, amount: Operand) -> Operand {
        let ty = value.ty;
        let moved = self.integer_arithmetic(value, operator, amount.span, amount);
        self.convert(moved, ty)
    }

    fn ord(&mut self, call: &mut Call) -> Operand {
        let value = self.take(call);
        let ty = self.types.ordinal(value.ty).map_or(Type::ERROR, |range| match range.bytes() {
            _ if self.types.is_integer(value.ty) => value.ty,
            1 => Type::BYTE,
            _ => Type::INTEGER,
        });
        self.integer_result(&call.operand, ty, value.constant().cloned())
    }

    fn chr(&mut self, call: &mut Call) -> Operand {
        let code = self.take(call);
        call.giving(Type::CHAR, code.constant().cloned())
    }

    fn odd(&mut self, call: &mut Call) -> Operand {
        let number = self.take(call);
        self.emit_all([Push(1), Instruction::Bitwise(Bitwise::And)], call.span());
        call.giving(self.truth_type(), number.ordinal_constant().map(|it| Constant::Ordinal(it & 1)))
    }

    /// `low` or `high`. Only for a dynamic or open array, or an ansistring, is the argument's code kept.
    fn limit(&mut self, call: &mut Call, high: bool) -> Operand {
        let subject = self.take(call);
        let is_variable = !matches!(subject.form, Form::Type);
        let (ty, low_end, high_end) = match *self.types.kind(subject.ty) {
            Kind::DynamicArray { .. } | Kind::OpenArray { .. } if high && is_variable => {
                self.count_elements(&subject);
                self.emit_all([Push(1), Arithmetic(Operator::Subtract, Domain::Integer)], call.span());
                return call.giving(Type::INT64, None);
            }
            Kind::String { long: true, .. } if high && is_variable => {
                self.emit(Instruction::Load, call.span());
                return call.giving(Type::INT64, None);
            }
            Kind::DynamicArray { .. } | Kind::OpenArray { .. } if !high => (Type::INTEGER, 0, 0),
            Kind::String { capacity, long } => (Type::INTEGER, long.into(), capacity.into()),
            Kind::Array { index: ty, .. } | Kind::Set { element: ty } if ty != Type::ERROR => {
                self.types.ordinal(ty).map_or((ty, 0, 0), |range| (ty, range.low, range.high))
            }
            Kind::Ordinal(range) => (subject.ty, range.low, range.high),
            _ => {
                return self.mismatch(
                    &subject,
                    "an array, a string or an ordinal",
                    None,
                    Purpose::As("this argument"),
                );
            }
        };
        self.replace_by_constant(&call.operand, ty, Constant::Ordinal(if high { high_end } else { low_end }))
    }

    /// `lo` or `hi`: half of as many bits as the argument's type has.
    fn half(&mut self, call: &mut Call, high: bool) -> Operand {
        let number = self.take(call);
        let bits = 4 * self.types.ordinal(number.ty).map_or(4, |it| i64::from(it.bytes()));
        let (shift, mask) = (if high { bits } else { 0 }, (1 << bits) - 1);
        let [shift_right, and] = [Bitwise::ShiftRight, Bitwise::And].map(Instruction::Bitwise);
        self.emit_all([Push(shift), shift_right, Push(mask), and], call.span());
        let constant = number.ordinal_constant().map(|it| Constant::Ordinal(it >> shift & i128::from(mask)));
        call.giving(self.narrowest_integer(0, mask.into()), constant)
    }
}
