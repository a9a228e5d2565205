//! Lowers the operators, the checks and the standard routines.

use std::cmp::Ordering;

use super::Lowering;
use crate::fast::op::{Condition, Op, Operand, Reciprocal, order};
use crate::operators::{cell, real};
use crate::routines::{character_string, constant_address};
use crate::{Bitwise, Domain, Instruction, Operator, Ordinal, Relation, Role, Shape, Standard};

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
    fn unary(&mut self, which: usize, op: impl FnOnce(u32, u32) -> Op) {
        let from = self.register(which);
        self.produce(|to| op(to, from));
    }

    /// Adds an operation on both popped operands.
    fn binary(&mut self, op: impl FnOnce(u32, u32, u32) -> Op) {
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
        match self.pop_with_constant(matches!(operator, Bitwise::And | Bitwise::Or | Bitwise::Xor)) {
            Some((other, mask @ 0..=0x7fff_ffff)) if operator == Bitwise::And => {
                self.unary(other, |to, from| Op::Mask { to, from, mask })
            }
            Some((other, right)) => {
                self.unary(other, |to, left| Op::BitwiseConstant { operator, narrow, to, left, right })
            }
            None => self.binary(|to, left, right| Op::Bitwise { operator, narrow, to, left, right }),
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
                let all = [
                    (Some(Ordering::Less), order::LESS),
                    (Some(Ordering::Equal), order::EQUAL),
                    (Some(Ordering::Greater), order::GREATER),
                    (None, order::NONE),
                ];
                let orders =
                    all.into_iter().filter(|&(order, _)| relation.holds(order)).map(|(_, bit)| bit).sum();
                Condition::Real { left: self.register(0), right: self.register(1), orders }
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
            Some(Op::Mask { mask, .. }) if covers(0, mask) => return,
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
        self.pop::<1>();
        self.unary(0, |to, from| Op::Wrap {
            is_signed: range.low < 0,
            spare_bits: 64 - 8 * range.bytes,
            to,
            from,
        });
    }

    pub(super) fn standard(&mut self, routine: Standard) {
        if let Some(address) = constant_address(routine) {
            return self.stack.push(Operand::Constant(address));
        }
        let inline: fn(u32, u32) -> Op = match routine {
            Standard::Abs => |to, from| Op::Abs { narrow: false, to, from },
            Standard::AbsReal => |to, from| Op::Mask { to, from, mask: i64::MAX },
            Standard::Sqrt => |to, from| Op::Sqrt { to, from },
            Standard::Trunc => |to, from| Op::Trunc { narrow: false, to, from },
            Standard::CharString => |to, from| Op::CharacterString { to, from },
            Standard::SetContains => return self.contains(),
            Standard::Concat | Standard::ConcatLong => return self.concatenate(routine),
            _ => return self.call_standard(routine, false),
        };
        match self.pop() {
            [Operand::Constant(character)] if routine == Standard::CharString => {
                self.stack.push(Operand::Constant(character_string(character)))
            }
            _ => self.unary(0, inline),
        }
    }

    fn contains(&mut self) {
        let Some(set) = self.fixed(self.peek(0), 4) else {
            return self.call_standard(Standard::SetContains, false);
        };
        self.pop::<2>();
        self.unary(0, |to, member| Op::Contains { to, member, set });
    }

    /// In `s := s + c`, the sum need not pass through a temporary, so `s` stays where it is.
    fn concatenate(&mut self, routine: Standard) {
        if let [Instruction::Lvalue(temporary), _, Instruction::Move(shape), ..] =
            self.program.code[self.at - 1..]
            && self.program.variable(temporary).role == Role::Temporary
            && let Shape::String { capacity, .. } = *self.program.shape(shape)
        {
            self.settle_variables(4);
            self.pop::<4>();
            self.emit(Op::Join { capacity });
            self.at += 1;
            self.amend(Op::Join { capacity });
            return;
        }
        self.call_standard(routine, false);
    }

    pub(super) fn call_standard(&mut self, routine: Standard, is_tried: bool) {
        self.settle_variables(routine.arguments());
        self.pop_many(routine.arguments());
        self.produce(|to| Op::Standard { routine, is_tried, to });
        if !routine.has_result() {
            self.stack.pop();
        }
    }
}
