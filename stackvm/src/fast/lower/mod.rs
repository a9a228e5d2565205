//! Lowers a routine's stack code to the register form, in one pass.
//!
//! The stack is simulated with *pending operands*: `rvalue x` and `push 1` emit nothing, and the `+` that pops
//! them emits one operation that names both. An instruction that takes the result of the last operation may
//! amend that operation instead of adding one: `check` narrows it, `:=` redirects it, `gofalse` makes it a jump.

mod control;
mod places;
mod routines;
mod values;

use super::flow::{DEEPEST, Flow};
use super::op::{IsConstant, Op, Operand, Register};
use super::place::Place;
use super::{Code, Entrances, Recipe, Site};
use crate::memory::GAP;
use crate::operators::cell;
use crate::program::{Routine, RoutineId};
use crate::{Instruction, Program};

// An instruction's operands are given slots just above the stack, and a call clears a few cells past its own.
const _: () = assert!(DEEPEST + 16 <= GAP);

/// Adds a routine's operations to `code` and gives the ways in, unless the routine cannot be lowered.
///
/// Its frame must fit in memory, so that every register has a number.
pub(super) fn lower(
    program: &Program,
    id: RoutineId,
    counts_steps: bool,
    code: &mut Code,
) -> Option<Entrances> {
    let routine = program.routine(id);
    let mut lowering = Lowering {
        program,
        id,
        routine,
        flow: Flow::of(program, id, !counts_steps)?,
        counts_steps,
        code,
        at: routine.code.start,
        stack: Vec::new(),
        popped: Vec::new(),
        marks: vec![0; routine.code.len()],
        is_amendable: false,
        last_place: None,
    };
    let (prologue, body) = (lowering.prologue(), lowering.code.ops.len());
    lowering.routine();
    lowering.resolve_jumps(body);
    Some(Entrances { prologue, body: body as u32 })
}

struct Lowering<'a> {
    program: &'a Program,
    id: RoutineId,
    routine: &'a Routine,
    flow: Flow<'a>,
    counts_steps: bool,
    code: &'a mut Code,
    /// The instruction being lowered.
    at: usize,
    stack: Vec<Operand>,
    /// What that instruction has popped, in the order in which it was pushed.
    popped: Vec<Operand>,
    /// Until the end a jump names a mark, which gives an operation. Each instruction has one, and more may follow.
    marks: Vec<u32>,
    /// Whether only one operand stands for the last operation's result, and no jump lands after it.
    is_amendable: bool,
    /// The place whose address the last operation gives, if it does.
    last_place: Option<Place>,
}

impl Lowering<'_> {
    /// Lowers the instruction at `at`, and perhaps some after it, past which it then moves `at`.
    fn instruction(&mut self) {
        use Instruction::*;
        let instruction = self.program.code[self.at];
        self.popped.clear();
        match instruction {
            Push(value) => self.stack.push(Operand::Constant(value)),
            PushReal(x) => self.stack.push(Operand::Constant(cell(x))),
            PushLiteral(literal) => {
                self.stack.push(Operand::Constant(self.program.literal_addresses[literal.0 as usize] as i64))
            }
            PushShape(shape) => self.stack.push(Operand::Constant(shape.0.into())),
            Pop => _ = self.stack.pop(),
            Copy => self.copy(),
            Label(_) => {}

            Lvalue(variable) => self.stack.push(self.address_of(variable)),
            Rvalue(variable) => self.rvalue(variable),
            Load => self.load(),
            Assign => self.assign(),
            Move(shape) => self.move_value(shape),
            Offset(cells) => self.offset(cells),
            Index(shape) => self.index(shape),
            Deref => self.dereference(),
            Elements => self.elements(),
            Count => self.count(),
            IndexOpen { low, element } => self.index_open(low, element),

            Arithmetic(operator, domain) => self.arithmetic(operator, domain),
            Negate(domain) => self.negate(domain),
            Bitwise(operator) => self.bitwise(operator),
            Compare(relation, domain) => self.compare(relation, domain),
            Not => self.not(),
            Float => self.float(),
            Check(shape) => self.check(self.program.ordinal(shape)),
            Wrap(shape) => self.wrap(self.program.ordinal(shape)),
            Standard(routine) => self.standard(routine),
            Try(routine) => self.call_standard(routine, true),

            Call(_) | CallValue { .. } => self.call(),
            Leave => self.leave(),
            _ => self.delegate(),
        }
    }

    /// The slot for a height on the stack.
    fn slot(&self, height: usize) -> Register {
        (self.routine.frame.cells as usize + height) as Register
    }

    /// The slot for the next value to be pushed.
    fn top_slot(&self) -> Register {
        self.slot(self.stack.len())
    }

    fn is_variable(&self, register: Register) -> bool {
        register < self.slot(0)
    }

    fn pop<const N: usize>(&mut self) -> [Operand; N] {
        self.pop_many(N);
        std::array::from_fn(|at| self.popped[at])
    }

    fn pop_many(&mut self, count: usize) {
        self.popped.clear();
        self.popped.extend(self.stack.drain(self.stack.len() - count..));
    }

    fn peek(&self, below_top: usize) -> Operand {
        self.stack[self.stack.len() - 1 - below_top]
    }

    /// Adds an operation for the present instruction, noting the operands with which to replay that.
    fn emit(&mut self, op: Op) {
        let (at, start) = (self.at as u32, self.code.operands.len() as u32);
        self.code.operands.extend(self.popped.iter().copied().map(Recipe::from));
        self.code.push(op, Site { first: at, last: at, operands: start..self.code.operands.len() as u32 });
        (self.is_amendable, self.last_place) = (false, None);
    }

    /// Adds an operation, given the slot for its result, and pushes that.
    fn produce(&mut self, op: impl FnOnce(Register) -> Op) {
        let slot = self.top_slot();
        self.emit(op(slot));
        self.stack.push(Operand::Register(slot, 0));
        self.is_amendable = true;
    }

    /// The last operation, if its result is the operand so far below the top.
    fn maker(&mut self, below_top: usize) -> Option<&mut Op> {
        let slot = self.slot(self.stack.len() - 1 - below_top);
        let is_in_slot = self.is_amendable && self.peek(below_top) == Operand::Register(slot, 0);
        self.code.ops.last_mut().filter(|op| is_in_slot && { **op }.destination() == Some(&mut { slot }))
    }

    /// Replaces the last operation by one that also does the work of the instructions since.
    fn amend(&mut self, op: Op) {
        let last = self.code.ops.len() - 1;
        self.code.ops[last] = op;
        self.code.sites[last].last = self.at as u32;
        self.last_place = None;
    }

    /// Puts an operand's value in a register. Such an operation cannot fail.
    fn put(&mut self, to: Register, operand: Operand) {
        let op = match operand {
            Operand::Register(from, 0) if from == to => return,
            Operand::Register(from, 0) => Op::Copy { to, from },
            Operand::Constant(value) => Op::Constant { to, value },
            address => self.place_at(address).address(to),
        };
        self.code.push(op, Site::NONE);
        (self.is_amendable, self.last_place) = (false, None);
    }

    /// A register with the value of a popped operand. It is a spare slot if need be, so that the operands as
    /// they were popped stay good for a replay.
    fn register(&mut self, which: usize) -> Register {
        match self.popped[which] {
            Operand::Register(register, 0) => register,
            operand => {
                let spare = self.slot(self.stack.len() + self.popped.len() + which);
                self.put(spare, operand);
                spare
            }
        }
    }

    /// An operand as a store can name it, if it can.
    fn source(operand: Operand) -> Option<(IsConstant, u32)> {
        match operand {
            Operand::Constant(value) => i32::try_from(value).ok().map(|value| (true, value as u32)),
            Operand::Register(register, 0) => Some((false, register)),
            _ => None,
        }
    }

    /// Puts the operand at a height in its own slot.
    fn settle(&mut self, height: usize) {
        let slot = self.slot(height);
        self.put(slot, self.stack[height]);
        self.stack[height] = Operand::Register(slot, 0);
    }

    /// Where ways meet, each must have left every operand in its slot.
    fn settle_all(&mut self) {
        (0..self.stack.len()).for_each(|height| self.settle(height));
    }

    /// Before anything that may change a variable, reads those that are pending below the top `kept` operands.
    fn settle_variables(&mut self, kept: usize) {
        for height in 0..self.stack.len() - kept {
            if matches!(self.stack[height], Operand::Register(register, _) if self.is_variable(register)) {
                self.settle(height);
            }
        }
    }

    fn copy(&mut self) {
        // Settling one copy of a displaced slot would change the slot under the other.
        if matches!(self.peek(0), Operand::Register(register, offset) if offset != 0 && !self.is_variable(register))
        {
            self.settle(self.stack.len() - 1);
        }
        self.stack.push(self.peek(0));
        self.is_amendable = false;
    }

    /// Leaves the instruction to the reference engine.
    fn delegate(&mut self) {
        let (pops, pushes) = self.program.effect(self.program.code[self.at]);
        self.settle_variables(pops);
        self.pop_many(pops);
        self.emit(Op::Delegate { to: self.top_slot() });
        (0..pushes).for_each(|_| self.stack.push(Operand::Register(self.top_slot(), 0)));
    }
}
