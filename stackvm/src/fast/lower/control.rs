//! Lowers jumps, loops and calls.

use super::Lowering;
use crate::fast::Site;
use crate::fast::flow::Branch;
use crate::fast::op::{Condition, Op, Operand};
use crate::{Domain, Instruction, Operator, Relation, Shape};

/// A loop's test is repeated at its foot if it has at most this many operations.
const LONGEST_TEST: usize = 6;

/// The driver makes any call that has more cells than this to clear.
const MOST_CLEARED: u64 = 128;

impl Lowering<'_> {
    /// Adds the operations that do the work of [`Runtime::enter`](crate::runtime::Runtime::enter), if they can.
    pub(super) fn prologue(&mut self) -> Option<u32> {
        let (program, layout, start) = (self.program, &self.routine.frame, self.code.ops.len() as u32);
        let shape_of = |id| program.variable(id).shape;
        if layout.zeroed > MOST_CLEARED
            || layout.copies.iter().any(|&(id, _)| program.extent(shape_of(id)).counted)
        {
            return None;
        }
        for &string in &layout.scratch {
            self.control(Op::Constant { to: program.offset(string) as u32, value: 0 });
        }
        for &(id, argument) in &layout.copies {
            let (to, argument) = (program.offset(id) as u32, argument as u32);
            self.control(match *program.shape(shape_of(id)) {
                Shape::String { capacity, .. } => Op::StringParameter { capacity, to, argument },
                _ => Op::Parameter { to, argument, cells: program.extent(shape_of(id)).cells as u32 },
            });
        }
        Some(start)
    }

    /// Lowers each instruction that can be reached.
    pub(super) fn routine(&mut self) {
        let (mut falls_through, mut charge) = (true, None);
        while self.at < self.routine.code.end {
            let (start, point) = (self.at, self.flow.point(self.at));
            let Some(depth) = point.depth else {
                self.at += 1;
                continue;
            };
            if point.is_target {
                self.meet(depth.into(), falls_through);
                charge = None;
            }
            if self.counts_steps && charge.is_none() {
                charge = Some(self.begin_charge());
            }
            let instruction = self.program.code[start];
            falls_through =
                !matches!(instruction, Instruction::Goto(_) | Instruction::Halt | Instruction::Leave);
            let mut ends_block =
                !falls_through || matches!(instruction, Instruction::Call(_) | Instruction::CallValue { .. });
            if let Some(branch) = self.flow.branch_at(start) {
                self.branch(branch);
                ends_block = true;
            } else if let Instruction::Goto(label) = instruction {
                self.goto(self.program.place(label));
            } else if self.end_of_for_loop().is_some() {
                falls_through = false;
            } else {
                self.instruction();
            }
            self.at += 1;
            if let Some(Op::Charge { steps }) = charge.map(|at| &mut self.code.ops[at]) {
                *steps += (self.at - start) as u32;
            }
            charge = charge.filter(|_| !ends_block);
        }
    }

    /// Begins a place to which jumps lead.
    fn meet(&mut self, depth: usize, falls_through: bool) {
        if falls_through {
            self.settle_all();
        }
        self.stack = (0..depth).map(|height| Operand::Register(self.slot(height), 0)).collect();
        self.marks[self.at - self.routine.code.start] = self.code.ops.len() as u32;
        self.is_amendable = false;
    }

    /// Notes the whole stack, with which the reference engine can take over for the last few steps.
    fn begin_charge(&mut self) -> usize {
        self.popped.clone_from(&self.stack);
        self.emit(Op::Charge { steps: 0 });
        self.code.ops.len() - 1
    }

    fn mark_of(&self, instruction: usize) -> u32 {
        (instruction - self.routine.code.start) as u32
    }

    fn branch(&mut self, branch: Branch) {
        let condition = if let Some(&mut Op::Test { condition, .. }) = self.maker(0) {
            self.code.pop();
            self.stack.pop();
            condition
        } else {
            self.pop::<1>();
            Condition::is(self.register(0), 0).negated()
        };
        self.settle_all();
        let condition = if branch.when { condition } else { condition.negated() };
        self.control(condition.jump(self.mark_of(branch.target)));
        self.at = branch.next - 1;
    }

    fn control(&mut self, op: Op) {
        self.code.push(op, Site::NONE);
        self.is_amendable = false;
    }

    fn goto(&mut self, target: usize) {
        self.settle_all();
        let exit = if target < self.at && !self.counts_steps { self.repeat_test(target) } else { None };
        self.jump_to(exit.unwrap_or(self.mark_of(target)));
    }

    /// Jumps to a mark, unless only labels lie between.
    fn jump_to(&mut self, mark: u32) {
        let between = self.program.code.get(self.at + 1..self.routine.code.start + mark as usize);
        let is_next = |between: &[Instruction]| {
            between.iter().all(|instruction| matches!(instruction, Instruction::Label(_)))
        };
        if self.counts_steps || mark as usize >= self.routine.code.len() || !between.is_some_and(is_next) {
            self.control(Op::Jump { target: mark });
        }
    }

    /// Saves a `while` loop its jump back, by copying its test to here the other way round. Gives the way out.
    fn repeat_test(&mut self, head: usize) -> Option<u32> {
        let start = self.marks[self.mark_of(head) as usize] as usize;
        let length =
            self.code.ops[start..].iter_mut().take(LONGEST_TEST).position(|op| op.target().is_some())?;
        let mut test = self.code.ops[start + length];
        let (condition, exit) = (test.condition()?, *test.target()?);
        for at in start..start + length {
            self.code.push(self.code.ops[at], self.code.sites[at].clone());
        }
        self.marks.push((start + length + 1) as u32);
        self.control(condition.negated().jump(self.marks.len() as u32 - 1));
        Some(exit)
    }

    /// `rvalue i, limit, <, gofalse out, lvalue i, rvalue i, push 1, +, :=, goto body`, or its like downwards.
    fn end_of_for_loop(&mut self) -> Option<()> {
        use Instruction::*;
        let [Rvalue(i), limit, Compare(relation, Domain::Integer), GoFalse(out), ref step @ ..] =
            self.program.code[self.at..]
        else {
            return None;
        };
        let [
            Lvalue(j),
            Rvalue(k),
            Push(1),
            Arithmetic(operator, Domain::Integer | Domain::Wrapping),
            Assign,
            Goto(body),
            ..,
        ] = *step
        else {
            return None;
        };
        let counter =
            self.fixed(self.address_of(i), 1).filter(|_| i == j && i == k && !self.counts_steps)?.offset;
        let is_register = self.variable_at(self.address_of(i)).is_some();
        let (is_constant, limit) = match limit {
            Push(limit) => Self::source(Operand::Constant(limit))?,
            Rvalue(limit) => (false, self.variable_at(self.address_of(limit))?),
            _ => return None,
        };
        let target = self.mark_of(self.program.place(body));
        let op = match (relation, operator) {
            (Relation::Lt, Operator::Add) if !is_register => {
                Op::CountGlobalUp { is_constant, limit, counter, target }
            }
            (Relation::Lt, Operator::Add) => Op::CountUp { is_constant, limit, counter, target },
            (Relation::Gt, Operator::Subtract) if is_register => {
                Op::CountDown { is_constant, limit, counter, target }
            }
            _ => return None,
        };
        self.settle_all();
        self.control(op);
        self.at += 9;
        self.jump_to(self.mark_of(self.program.place(out)));
        Some(())
    }

    /// The arguments are put in their slots, which become the first cells of the new frame.
    pub(super) fn call(&mut self) {
        let (pops, pushes) = self.program.effect(self.program.code[self.at]);
        self.settle_variables(pops);
        (self.stack.len() - pops..self.stack.len()).for_each(|height| self.settle(height));
        self.stack.truncate(self.stack.len() - pops);
        let base = self.top_slot();
        self.emit(match self.program.code[self.at] {
            Instruction::CallValue { arguments, has_result } => Op::CallValue { has_result, arguments, base },
            _ => Op::Enter { base },
        });
        self.stack.extend((pushes > 0).then_some(Operand::Register(base, 0)));
    }

    pub(super) fn leave(&mut self) {
        self.pop_many(self.routine.has_result.into());
        let result = if self.routine.has_result { self.register(0) } else { 0 };
        let has_arrays = !self.routine.frame.counted.is_empty();
        self.emit(if has_arrays { Op::Release { result } } else { Op::Leave { result } });
    }

    /// Turns marks into operations, and shortens the ways to the end of the routine.
    pub(super) fn resolve_jumps(&mut self, entry: usize) {
        let ops = &mut self.code.ops;
        ops[entry..]
            .iter_mut()
            .filter_map(Op::target)
            .for_each(|target| *target = self.marks[*target as usize]);
        for at in (entry..ops.len()).rev() {
            let target = ops[at].target().map_or(at + 1, |target| *target as usize);
            match (ops[at], ops.get(target).copied()) {
                (Op::Jump { .. }, Some(end @ Op::Leave { .. })) => ops[at] = end,
                (Op::Copy { to, from }, Some(Op::Leave { result }))
                    if to == result && self.routine.has_result =>
                {
                    ops[at] = Op::Leave { result: from };
                }
                (_, Some(Op::Jump { target: further })) => {
                    ops[at].target().into_iter().for_each(|target| *target = further)
                }
                _ => {}
            }
        }
    }
}
