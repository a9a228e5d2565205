//! Lowers the operators and the checks.

use std::cmp::Ordering;

use super::Lowering;
use crate::fast::op::{Condition, Op, Operand, Reciprocal, order};
use crate::operators::{cell, real};
use crate::{Bitwise, Domain, Operator, Ordinal, Relation};

impl Lowering<'_> {
    /// Pops two operands. If one is a constant that may stand on the right, says which the other is, and gives it.
    fn pop_with_constant(&mut self, commutes: bool) -> Option<(usize, i64)> {
        match self.pop() {
            [_, Operand::Constant(right)] => Some((0, right)),
            [Operand::Constant(left), _] if commutes => Some((1, left)),
            _ => None,
        }
    }

    /// Adds an operation on one popped operand.
    pub(super) fn unary(&mut self, which: usize, op: impl FnOnce(u32, u32) -> Op) {
        let from = self.register(which);
        self.produce(|to| op(to, from));
    }

    /// Adds an operation on both popped operands.
    pub(super) fn binary(&mut self, op: impl FnOnce(u32, u32, u32) -> Op) {
        let (left, right) = (self.register(0), self.register(1));
        self.produce(|to| op(to, left, right));
    }

    pub(super) fn arithmetic(&mut self, operator: Operator, domain: Domain) {
        match domain {
            Domain::Real if operator == Operator::Mod => self.delegate(),
            Domain::Real => self.real_arithmetic(operator),
            Domain::Unsigned => {
                self.pop::<2>();
                self.binary(|to, left, right| Op::Unsigned { operator, to, left, right });
            }
            // Where a wrapping operator overflows, the replay gives its result.
            _ => self.integer_arithmetic(operator),
        }
    }

    fn integer_arithmetic(&mut self, operator: Operator) {
        use Operator::*;
        let narrow = false;
        let constant = self.pop_with_constant(matches!(operator, Add | Multiply));
        match (operator, constant, constant.and_then(|(_, divisor)| Reciprocal::of(divisor))) {
            (Add, Some((other, right)), _) => {
                self.unary(other, |to, left| Op::AddConstant { narrow, to, left, right })
            }
            (Subtract, Some((_, right)), _) if right != i64::MIN => {
                self.unary(0, |to, left| Op::AddConstant { narrow, to, left, right: -right });
            }
            (Multiply, Some((other, right)), _) => {
                self.unary(other, |to, left| Op::MultiplyConstant { narrow, to, left, right })
            }
            (Divide | Div, _, Some(right)) => {
                self.unary(0, |to, left| Op::DivideConstant { narrow, to, left, right })
            }
            (Mod, _, Some(right)) => self.unary(0, |to, left| Op::ModuloConstant { narrow, to, left, right }),
            _ => self.binary(|to, left, right| match operator {
                Add => Op::Add { narrow, to, left, right },
                Subtract => Op::Subtract { narrow, to, left, right },
                Multiply => Op::Multiply { narrow, to, left, right },
                Divide | Div => Op::Divide { narrow, to, left, right },
                Mod => Op::Modulo { narrow, to, left, right },
            }),
        }
    }

    fn real_arithmetic(&mut self, operator: Operator) {
        use Operator::*;
        match self
            .pop_with_constant(matches!(operator, Add | Multiply))
            .map(|(other, right)| (other, real(right)))
        {
            Some((other, right)) => self.unary(other, |to, left| match operator {
                Add => Op::AddRealConstant { to, left, right },
                Subtract => Op::AddRealConstant { to, left, right: -right },
                Multiply => Op::MultiplyRealConstant { to, left, right },
                _ => Op::DivideRealConstant { to, left, right },
            }),
            None => self.binary(|to, left, right| match operator {
                Add => Op::AddReal { to, left, right },
                Subtract => Op::SubtractReal { to, left, right },
                Multiply => Op::MultiplyReal { to, left, right },
                _ => Op::DivideReal { to, left, right },
            }),
        }
    }

    pub(super) fn negate(&mut self, domain: Domain) {
        if domain == Domain::Unsigned {
            return self.delegate();
        }
        match (self.pop(), domain) {
            ([Operand::Constant(x)], Domain::Real) => self.stack.push(Operand::Constant(cell(-real(x)))),
            ([Operand::Constant(value)], _) if value != i64::MIN => {
                self.stack.push(Operand::Constant(-value))
            }
            (_, Domain::Real) => self.unary(0, |to, left| Op::MultiplyRealConstant { to, left, right: -1.0 }),
            _ => self.unary(0, |to, left| Op::MultiplyConstant { narrow: false, to, left, right: -1 }),
        }
    }

    pub(super) fn bitwise(&mut self, operator: Bitwise) {
        let narrow = false;
        if let (Bitwise::ShiftLeft | Bitwise::ShiftRight, Operand::Constant(count @ 0..64)) =
            (operator, self.peek(0))
        {
            self.stack.pop();
            let (left, right) =
                if operator == Bitwise::ShiftLeft { (count as u8, 0) } else { (0, count as u8) };
            return self.shift(left, right, false);
        }
        match (operator, self.pop_with_constant(true)) {
            (Bitwise::And, Some((other, mask))) => self.unary(other, |to, from| Op::Mask { to, from, mask }),
            (Bitwise::Xor, _) => self.binary(|to, left, right| Op::Xor { narrow, to, left, right }),
            _ => self.binary(|to, left, right| Op::Bitwise { operator, narrow, to, left, right }),
        }
    }

    /// Shifts the top operand to the left and then to the right. Two such shifts can often be made as one.
    fn shift(&mut self, left: u8, right: u8, is_signed: bool) {
        let op = |left, right, to, from| match is_signed {
            true => Op::SignedShift { left, right, to, from },
            false => Op::Shift { left, right, to, from },
        };
        match self.maker(0).copied() {
            Some(Op::Shift { left: earlier, right: 0, to, from }) if earlier + left < 64 => {
                self.amend(op(earlier + left, right, to, from));
            }
            // The bits that would go, and the sign, are zeros already.
            Some(Op::Shift { left: first, right: earlier, to, from })
                if left < earlier && earlier - left + right < 64 && left <= right =>
            {
                self.amend(Op::Shift { left: first, right: earlier - left + right, to, from });
            }
            _ => {
                self.pop::<1>();
                self.unary(0, |to, from| op(left, right, to, from));
            }
        }
    }

    pub(super) fn float(&mut self) {
        match self.pop() {
            [Operand::Constant(value)] => self.stack.push(Operand::Constant(cell(value as f64))),
            _ => self.unary(0, |to, from| Op::Float { to, from }),
        }
    }

    pub(super) fn compare(&mut self, relation: Relation, domain: Domain) {
        let is_equality = matches!(relation, Relation::Eq | Relation::Ne);
        let condition = match domain {
            Domain::Integer | Domain::Wrapping => self.integer_condition(relation),
            Domain::Unsigned if is_equality => self.integer_condition(relation),
            Domain::Real => {
                self.pop::<2>();
                Condition::Real {
                    left: self.register(0),
                    right: self.register(1),
                    orders: orders_of(relation),
                }
            }
            Domain::String => {
                self.pop::<2>();
                let orders = orders_of(relation);
                return self.binary(|to, left, right| Op::CompareStrings { orders, to, left, right });
            }
            _ => return self.delegate(),
        };
        self.produce(|to| Op::Test { to, condition });
    }

    fn integer_condition(&mut self, relation: Relation) -> Condition {
        use Relation::*;
        // Against the least or the greatest number, a relation might always hold.
        if let Some((other, constant)) =
            self.pop_with_constant(true).filter(|&(_, constant)| constant > i64::MIN && constant < i64::MAX)
        {
            let value = self.register(other);
            let up_to = |high: i64| Condition::Within { value, low: i64::MIN, span: high.abs_diff(i64::MIN) };
            return match (relation, other) {
                (Eq, _) => Condition::is(value, constant),
                (Ne, _) => Condition::is(value, constant).negated(),
                (Lt, 0) | (Gt, 1) => up_to(constant - 1),
                (Le, 0) | (Ge, 1) => up_to(constant),
                (Gt | Lt, _) => up_to(constant).negated(),
                (Ge | Le, _) => up_to(constant - 1).negated(),
            };
        }
        let (left, right) = (self.register(0), self.register(1));
        match relation {
            Lt => Condition::Less(left, right),
            Le => Condition::LessOrEqual(left, right),
            Eq => Condition::Equal(left, right),
            Ne => Condition::Unequal(left, right),
            Gt => Condition::Less(right, left),
            Ge => Condition::LessOrEqual(right, left),
        }
    }

    pub(super) fn not(&mut self) {
        if let Some(Op::Test { condition, .. }) = self.maker(0) {
            *condition = condition.negated();
        } else {
            self.pop::<1>();
            self.unary(0, |to, from| Op::Test { to, condition: Condition::is(from, 0) });
        }
    }

    pub(super) fn check(&mut self, range: &Ordinal) {
        let covers = |low: i64, high: i64| {
            range.position(low).zip(range.position(high)).is_some_and(|(low, high)| low <= high)
        };
        if matches!(self.peek(0), Operand::Constant(value) if covers(value, value)) {
            return;
        }
        match self.maker(0).copied() {
            Some(Op::Mask { mask: mask @ 0.., .. }) if covers(0, mask) => return,
            Some(Op::ModuloConstant { right, .. })
                if covers(1 - i64::from(right.divisor), i64::from(right.divisor) - 1) =>
            {
                return;
            }
            Some(mut op) if (range.low, range.high) == (i32::MIN.into(), i32::MAX.into()) => {
                if let Some(narrow) = op.narrow() {
                    *narrow = true;
                    return self.amend(op);
                }
            }
            _ => {}
        }
        self.pop::<1>();
        self.unary(0, |to, from| Op::Check { to, from, low: range.low, span: range.span() });
    }

    pub(super) fn wrap(&mut self, range: &Ordinal) {
        let spare_bits = 64 - 8 * range.bytes;
        self.shift(spare_bits, spare_bits, range.low < 0);
    }
}

/// The orders in which a relation holds.
fn orders_of(relation: Relation) -> u8 {
    let all = [
        (Some(Ordering::Less), order::LESS),
        (Some(Ordering::Equal), order::EQUAL),
        (Some(Ordering::Greater), order::GREATER),
        (None, order::NONE),
    ];
    all.into_iter().filter(|&(order, _)| relation.holds(order)).map(|(_, bit)| bit).sum()
}
