//! Lowers the standard routines. The few that programs call in their innermost loops have operations of their own.

use super::Lowering;
use crate::fast::op::{Op, Operand};
use crate::routines::{character_string, constant_address, is_on_numbers};
use crate::{Instruction, Role, Shape, Standard};

impl Lowering<'_> {
    pub(super) fn standard(&mut self, routine: Standard) {
        if let Some(address) = constant_address(routine) {
            return self.stack.push(Operand::Constant(address));
        }
        let inline: fn(u32, u32) -> Op = match routine {
            Standard::Abs => |to, from| Op::Abs { narrow: false, to, from },
            Standard::AbsReal => |to, from| Op::Mask { to, from, mask: i64::MAX },
            Standard::Sqrt => |to, from| Op::Sqrt { to, from },
            Standard::Trunc => |to, from| Op::Trunc { narrow: false, to, from },
            Standard::Round => |to, from| Op::Round { narrow: false, to, from },
            Standard::CharString => |to, from| Op::CharacterString { to, from },
            Standard::SetContains => return self.contains(),
            Standard::Concat | Standard::ConcatLong => return self.concatenate(routine),
            Standard::SetInclude | Standard::SetExclude => {
                return self.change_member(routine == Standard::SetInclude);
            }
            _ if is_on_numbers(routine) => return self.function(routine),
            _ => return self.call_standard(routine, false),
        };
        match self.pop() {
            [Operand::Constant(character)] if routine == Standard::CharString => {
                self.stack.push(Operand::Constant(character_string(character)))
            }
            _ => self.unary(0, inline),
        }
    }

    fn function(&mut self, routine: Standard) {
        self.pop_many(routine.arguments());
        match routine {
            Standard::Min => self.binary(|to, left, right| Op::Min { to, left, right }),
            Standard::Max => self.binary(|to, left, right| Op::Max { to, left, right }),
            _ if routine.arguments() == 1 => {
                self.unary(0, |to, left| Op::Function { routine, to, left, right: left })
            }
            _ => self.binary(|to, left, right| Op::Function { routine, to, left, right }),
        }
    }

    fn change_member(&mut self, includes: bool) {
        self.settle_variables(2);
        self.pop::<2>();
        self.binary(|to, set, member| Op::ChangeMember { includes, to, set, member });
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
