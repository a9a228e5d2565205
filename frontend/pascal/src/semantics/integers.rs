//! Operators on integers. Arithmetic is 64 bits wide, but Free Pascal's bit operations keep their operands' width.

use minic_scanner::Span;
use minic_stackvm::{Bitwise, Domain, Instruction, Operator};

use super::{Constant, Family, Operand, Ordinal, Type};
use crate::translator::Translator;

impl Translator<'_> {
    pub(crate) fn narrowest_integer(&self, low: i128, high: i128) -> Type {
        let needed = Ordinal { family: Family::Integer, low, high };
        let mut integers = Type::INTEGERS.into_iter();
        integers.find(|&ty| self.types.ordinal(ty).is_some_and(|it| it.covers(needed))).unwrap_or(Type::INT64)
    }

    /// What an integer's code has become. A constant takes the narrowest type that holds it.
    pub(crate) fn integer_result(&self, operand: &Operand, ty: Type, constant: Option<Constant>) -> Operand {
        match constant {
            Some(Constant::Ordinal(value)) => operand.giving(self.narrowest_integer(value, value), constant),
            _ => operand.giving(ty, None),
        }
    }

    /// The values that an ordinal operand may have.
    fn range_of(&self, operand: &Operand) -> (i128, i128) {
        let declared = || self.types.ordinal(operand.ty).map_or((0, 0), |it| (it.low, it.high));
        operand.ordinal_constant().map_or_else(declared, |value| (value, value))
    }

    /// A `qword` stays unsigned unless the other operand may be negative.
    pub(crate) fn domain_of(&self, left: &Operand, right: &Operand) -> Domain {
        let unsigned = (self.types.is_unsigned(left.ty) || self.types.is_unsigned(right.ty))
            && self.range_of(left).0 >= 0
            && self.range_of(right).0 >= 0;
        if unsigned { Domain::Unsigned } else { Domain::Integer }
    }

    pub(crate) fn integer_arithmetic(
        &mut self,
        left: Operand,
        operator: Operator,
        at: Span,
        right: Operand,
    ) -> Operand {
        let constant = left.constant().zip(right.constant()).and_then(|(a, b)| a.arithmetic(operator, b));
        let is_huge = |value: &Constant| matches!(*value, Constant::Ordinal(it) if it > i64::MAX.into());
        let mut domain = self.domain_of(&left, &right);
        if operator == Operator::Multiply && [left.ty, right.ty] == [Type::CARDINAL; 2]
            || constant.as_ref().is_some_and(is_huge)
        {
            domain = Domain::Unsigned;
        }
        let ty = if domain == Domain::Unsigned { Type::QWORD } else { Type::INT64 };
        if !self.switches.overflow_checks
            && matches!(operator, Operator::Add | Operator::Subtract | Operator::Multiply)
        {
            domain = Domain::Wrapping;
        }
        self.emit(Instruction::Arithmetic(operator, domain), at);
        self.integer_result(&left, ty, constant)
    }

    pub(crate) fn bitwise(&mut self, left: Operand, operator: Bitwise, at: Span, right: Operand) -> Operand {
        let ((a_low, a_high), (b_low, b_high)) = (self.range_of(&left), self.range_of(&right));
        let ty = match self.domain_of(&left, &right) {
            Domain::Unsigned => Type::QWORD,
            _ => self.narrowest_integer(
                self.standard_low(&left).min(a_low).min(b_low).min(self.standard_low(&right)),
                a_high.max(b_high),
            ),
        };
        let constant = left.ordinal_constant().zip(right.ordinal_constant()).and_then(|(a, b)| {
            Constant::integer(match operator {
                Bitwise::And => a & b,
                Bitwise::Or => a | b,
                _ => a ^ b,
            })
        });
        self.emit(Instruction::Bitwise(operator), at);
        self.integer_result(&left, ty, constant)
    }

    /// The low bound of the standard type that holds a variable; a constant asks for no more than its value.
    fn standard_low(&self, operand: &Operand) -> i128 {
        let (low, high) = self.range_of(operand);
        match operand.constant() {
            Some(_) => low,
            None => self.types.ordinal(self.narrowest_integer(low, high)).map_or(low, |it| it.low.min(low)),
        }
    }

    /// The type in which Free Pascal does `shl`, `abs` and `sqr`: at least 32 bits wide.
    pub(crate) fn register_type(&self, ty: Type) -> Type {
        match self.types.ordinal(ty) {
            Some(range) if range.bytes() == 8 && range.is_unsigned() => Type::QWORD,
            Some(range) if range.bytes() == 8 => Type::INT64,
            Some(range) if range.high > i32::MAX.into() => Type::CARDINAL,
            _ => Type::INTEGER,
        }
    }

    pub(crate) fn shift(&mut self, left: Operand, operator: Bitwise, at: Span, count: Operand) -> Operand {
        if let (Some(bits), Some(count)) = (left.ordinal_constant(), count.ordinal_constant()) {
            // Constants are shifted in 64 bits.
            let (bits, count) = (bits as u64, count as u32);
            let shifted = if operator == Bitwise::ShiftLeft {
                bits.wrapping_shl(count)
            } else {
                bits.wrapping_shr(count)
            };
            let value =
                if self.types.is_unsigned(left.ty) { shifted.into() } else { (shifted as i64).into() };
            self.emit(Instruction::Bitwise(operator), at);
            return self.integer_result(&left, Type::INT64, Some(Constant::Ordinal(value)));
        }
        let ty = match self.register_type(left.ty) {
            Type::INTEGER if [Type::BYTE, Type::WORD].contains(&left.ty) => Type::CARDINAL,
            ty => ty,
        };
        if [Type::INT64, Type::QWORD].contains(&ty) {
            self.emit(Instruction::Bitwise(operator), at);
            return left.giving(ty, None);
        }
        if count.ordinal_constant().is_none_or(|it| !(0..32).contains(&it)) {
            self.emit_all([Instruction::Push(31), Instruction::Bitwise(Bitwise::And)], at);
        }
        if operator == Bitwise::ShiftRight && ty == Type::INTEGER {
            // Zeros come in at bit 31, not at bit 63.
            self.emit_at(count.start, [Instruction::Wrap(self.types.shape(Type::CARDINAL))], at);
        }
        self.emit(Instruction::Bitwise(operator), at);
        self.wrap(left.giving(Type::INT64, None), ty)
    }

    /// `not` on an integer flips as many bits as its type has.
    pub(crate) fn complement(&mut self, operand: Operand) -> Operand {
        let (low, high) = self.range_of(&operand);
        let ty = self.narrowest_integer(low, high);
        let constant = operand.ordinal_constant().and_then(|it| Constant::integer(!it));
        let all_ones =
            self.types.ordinal(ty).filter(|it| it.low == 0 && constant.is_none()).map_or(-1, |it| it.high);
        self.emit_all([Instruction::Push(all_ones as i64), Instruction::Bitwise(Bitwise::Xor)], operand.span);
        self.integer_result(&operand, ty, constant)
    }
}
