//! The operators: which types each takes, and its code.

use minic_scanner::Span;
use minic_stackvm::{Bitwise, Domain, Instruction, LabelId, Operator, Relation, Standard};

use super::{Constant, Form, Kind, Operand, Type};
use crate::Dialect;
use crate::standard::Unit;
use crate::translator::Translator;

/// The longest string that constants may be added up to.
const LONGEST_CONSTANT: usize = 65_535;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Binary {
    Arithmetic(Operator),
    Compare(Relation),
    And,
    Or,
    Xor,
    Shift(Bitwise),
    Power,
    In,
    SymmetricDifference,
}

impl Translator<'_> {
    /// The type of a comparison. The lecture language has only integers.
    pub(crate) fn truth_type(&self) -> Type {
        if self.dialect == Dialect::Lecture { Type::INT64 } else { Type::BOOLEAN }
    }

    /// Between the operands of `and` and `or`: the jump that skips the right one when the left one decides.
    pub(crate) fn short_circuit(&mut self, left: &Operand, operator: Binary, at: Span) -> Option<LabelId> {
        let jump = match operator {
            Binary::And => Instruction::GoFalse,
            Binary::Or => Instruction::GoTrue,
            _ => return None,
        };
        if !self.types.is_boolean(left.ty)
            || self.switches.complete_booleans
            || self.dialect == Dialect::Lecture
        {
            return None;
        }
        let decided = self.new_label();
        self.emit_all([Instruction::Copy, jump(decided), Instruction::Pop], at);
        Some(decided)
    }

    /// Emits an operator after its operands. `skip` is what `short_circuit` gave.
    pub(crate) fn binary(
        &mut self,
        mut left: Operand,
        (operator, at): (Binary, Span),
        right: Operand,
        skip: Option<LabelId>,
    ) -> Operand {
        let (a, b) = (left.ty, right.ty);
        let left_span = left.span;
        left.span = left.span.to(right.span);
        if left.is_faulty() || right.is_faulty() {
            return left.faulty();
        }
        let lecture = self.dialect == Dialect::Lecture;
        let types = &self.types;
        let integers = types.is_integer(a) && types.is_integer(b);
        let numbers = types.is_number(a) && types.is_number(b);
        let sets = matches!(types.kind(a), Kind::Set { .. }) && types.same(a, b);
        let has_math = self.units.contains(Unit::Math);
        match operator {
            Binary::Arithmetic(Operator::Div | Operator::Mod)
                if integers && !lecture && right.ordinal_constant() == Some(0) =>
            {
                self.reject(&right, "this divides by zero", "divide by something else");
                left.faulty()
            }
            Binary::Arithmetic(operator) if integers && (operator != Operator::Divide || lecture) => {
                self.integer_arithmetic(left, operator, at, right)
            }
            Binary::Arithmetic(operator)
                if numbers && operator != Operator::Div && (operator != Operator::Mod || has_math) =>
            {
                self.real_arithmetic(left, operator, at, right)
            }
            Binary::Arithmetic(Operator::Add) if types.is_text(a) && types.is_text(b) => {
                self.concatenate(left, right)
            }
            Binary::Arithmetic(Operator::Add) if sets => self.combine_sets(left, Standard::SetUnion, right),
            Binary::Arithmetic(Operator::Subtract) if sets => {
                self.combine_sets(left, Standard::SetDifference, right)
            }
            Binary::Arithmetic(Operator::Multiply) if sets => {
                self.combine_sets(left, Standard::SetIntersection, right)
            }
            Binary::SymmetricDifference if sets => {
                self.combine_sets(left, Standard::SetSymmetricDifference, right)
            }
            Binary::And | Binary::Or if lecture && integers => self.logic(left, operator, at, right, skip),
            Binary::And | Binary::Or | Binary::Xor if types.is_boolean(a) && types.is_boolean(b) => {
                self.logic(left, operator, at, right, skip)
            }
            Binary::And if integers => self.bitwise(left, Bitwise::And, at, right),
            Binary::Or if integers => self.bitwise(left, Bitwise::Or, at, right),
            Binary::Xor if integers => self.bitwise(left, Bitwise::Xor, at, right),
            Binary::Shift(direction) if integers => self.shift(left, direction, at, right),
            Binary::Power if numbers && has_math => self.power(left, at, right),
            Binary::In if matches!(*types.kind(b), Kind::Set { element } if types.ordinal(a).is_some() && types.same_family(a, element)) =>
            {
                self.emit(Instruction::Standard(Standard::SetContains), at);
                left.giving(self.truth_type(), None)
            }
            Binary::Compare(relation) if self.comparable(a, relation, b) => {
                self.compare(left, relation, at, right)
            }
            _ => {
                self.wrong_operands(&Operand { span: left_span, ..left.clone() }, (operator, at), &right);
                left.faulty()
            }
        }
    }

    fn real_arithmetic(&mut self, left: Operand, operator: Operator, at: Span, right: Operand) -> Operand {
        let (left, right) = self.convert_both(left, right, Type::REAL);
        self.emit(Instruction::Arithmetic(operator, Domain::Real), at);
        left.giving(
            Type::REAL,
            left.constant().zip(right.constant()).and_then(|(a, b)| a.arithmetic(operator, b)),
        )
    }

    fn power(&mut self, base: Operand, at: Span, exponent: Operand) -> Operand {
        if self.types.is_integer(base.ty) && self.types.is_integer(exponent.ty) {
            self.emit(Instruction::Standard(Standard::PowerInteger), at);
            return base.giving(Type::INT64, None);
        }
        let (base, _) = self.convert_both(base, exponent, Type::REAL);
        self.emit(Instruction::Standard(Standard::Power), at);
        base.giving(Type::REAL, None)
    }

    fn logic(
        &mut self,
        left: Operand,
        operator: Binary,
        at: Span,
        right: Operand,
        skip: Option<LabelId>,
    ) -> Operand {
        let (instruction, truth): (_, fn(bool, bool) -> bool) = match operator {
            Binary::And => (Instruction::And, |a, b| a && b),
            Binary::Or => (Instruction::Or, |a, b| a || b),
            _ => (Instruction::Compare(Relation::Ne, Domain::Integer), |a, b| a != b),
        };
        self.emit(skip.map_or(instruction, Instruction::Label), at);
        let operands = left.ordinal_constant().zip(right.ordinal_constant());
        left.giving(self.truth_type(), operands.map(|(a, b)| Constant::truth(truth(a != 0, b != 0))))
    }

    pub(crate) fn concatenate(&mut self, left: Operand, right: Operand) -> Operand {
        let (left, right) = self.convert_both(left, right, Type::STRING);
        let long = [left.ty, right.ty, self.string_type()].contains(&Type::ANSISTRING);
        let (ty, routine) =
            if long { (Type::ANSISTRING, Standard::ConcatLong) } else { (Type::STRING, Standard::Concat) };
        self.make_string(routine, &left);
        let mut joined = left.giving(ty, None);
        if let (Form::Constant(Constant::String(mut text)), Some(Constant::String(more))) =
            (left.form, right.constant())
            && text.len() + more.len() <= LONGEST_CONSTANT
        {
            text.extend(more);
            joined.form = Form::Constant(Constant::String(text));
        }
        joined
    }

    /// After a sum of strings. A constant one becomes a literal, since only a literal can pass 255 characters.
    pub(crate) fn join_literals(&mut self, sum: Operand) -> Operand {
        match sum.constant() {
            Some(text @ Constant::String(_)) if self.code_since(sum.start).len() > 1 => {
                self.replace_by_constant(&sum, sum.ty, text.clone())
            }
            _ => sum,
        }
    }

    fn combine_sets(&mut self, left: Operand, routine: Standard, right: Operand) -> Operand {
        let ty = if left.ty == Type::EMPTY_SET { right.ty } else { left.ty };
        self.make(Type::EMPTY_SET, routine, &left);
        let (Some(Constant::Set(a)), Some(Constant::Set(b))) = (left.constant(), right.constant()) else {
            return left.giving(ty, None);
        };
        let words: fn(u64, u64) -> u64 = match routine {
            Standard::SetUnion => |a, b| a | b,
            Standard::SetIntersection => |a, b| a & b,
            Standard::SetDifference => |a, b| a & !b,
            _ => |a, b| a ^ b,
        };
        left.giving(ty, Some(Constant::Set(a.combine(*b, words))))
    }

    fn comparable(&self, a: Type, relation: Relation, b: Type) -> bool {
        let types = &self.types;
        let is_reference = |ty| {
            matches!(
                types.kind(ty),
                Kind::Pointer { .. } | Kind::Routine(_) | Kind::DynamicArray { .. } | Kind::Nil
            )
        };
        match types.kind(a) {
            Kind::Set { .. } => types.same(a, b) && !matches!(relation, Relation::Lt | Relation::Gt),
            _ if is_reference(a) && is_reference(b) => {
                matches!(relation, Relation::Eq | Relation::Ne)
                    && (types.same(a, b) || a == Type::NIL || b == Type::NIL)
            }
            _ => {
                types.same_family(a, b)
                    || types.is_number(a) && types.is_number(b)
                    || types.is_text(a) && types.is_text(b)
            }
        }
    }

    fn compare(&mut self, left: Operand, relation: Relation, at: Span, right: Operand) -> Operand {
        let ((left, right), domain) = match self.types.kind(left.ty) {
            _ if self.types.same_family(left.ty, right.ty) => {
                let domain = self.domain_of(&left, &right);
                ((left, right), domain)
            }
            _ if self.types.is_number(left.ty) => (self.convert_both(left, right, Type::REAL), Domain::Real),
            _ if self.types.is_text(left.ty) => {
                (self.convert_both(left, right, Type::STRING), Domain::String)
            }
            Kind::Set { .. } => ((left, right), Domain::Set),
            _ => {
                // Dynamic arrays are equal when their cells name the same elements.
                if !self.types.is_scalar(right.ty) {
                    self.emit(Instruction::Load, at);
                }
                if !self.types.is_scalar(left.ty) {
                    self.emit_at(right.start, [Instruction::Load], at);
                }
                ((left, right), Domain::Integer)
            }
        };
        self.emit(Instruction::Compare(relation, domain), at);
        self.release_temporaries(left.start);
        left.giving(
            self.truth_type(),
            left.constant().zip(right.constant()).and_then(|(a, b)| a.compare(relation, b)),
        )
    }

    /// A sign before a number. `operand.span` covers the sign too.
    pub(crate) fn signed(&mut self, negative: bool, operand: Operand) -> Operand {
        if !self.types.is_number(operand.ty) {
            let message = format!("a sign needs a number after it, but this is {}", self.types.a(operand.ty));
            return self.reject(
                &operand,
                message,
                "delete the sign, or add the operand that belongs before it",
            );
        }
        match operand.form {
            Form::Constant(_) if !negative => operand,
            _ if !negative => operand.giving(operand.ty, None),
            // The least int64 has no positive to negate.
            Form::Constant(Constant::Ordinal(value)) if -value == i64::MIN.into() => {
                self.replace_by_constant(&operand, Type::INT64, Constant::Ordinal(-value))
            }
            _ if self.types.is_real(operand.ty) => {
                self.emit(Instruction::Negate(Domain::Real), operand.span);
                let constant = operand
                    .constant()
                    .and_then(|it| it.arithmetic(Operator::Multiply, &Constant::Real(-1.0)));
                operand.giving(Type::REAL, constant)
            }
            _ => {
                let domain = if self.switches.overflow_checks { Domain::Integer } else { Domain::Wrapping };
                self.emit(Instruction::Negate(domain), operand.span);
                self.integer_result(
                    &operand,
                    Type::INT64,
                    operand.ordinal_constant().and_then(|it| Constant::integer(-it)),
                )
            }
        }
    }

    /// `not`, which `operand.span` covers too.
    pub(crate) fn negation(&mut self, operand: Operand) -> Operand {
        if self.types.same_family(operand.ty, self.truth_type()) && !operand.is_faulty() {
            self.emit(Instruction::Not, operand.span);
            operand.giving(self.truth_type(), operand.ordinal_constant().map(|it| Constant::truth(it == 0)))
        } else if self.types.is_integer(operand.ty) {
            self.complement(operand)
        } else {
            let message = format!("`not` needs a boolean, but it is given {}", self.types.a(operand.ty));
            self.reject(&operand, message, "put the whole comparison in parentheses: `not (a = b)`")
        }
    }
}
