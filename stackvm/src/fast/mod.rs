//! The fast engine.
//!
//! A routine is lowered to operations on registers when it is first called. The inner loop runs the common
//! operations, in the common case, and knows nothing of errors. Anything else it hands to the driver in this
//! module, which mostly *replays* the operation's instructions on the reference engine. So an error is found
//! twice, but is described in one place, and is the same under both engines.

mod flow;
mod inner;
mod lower;
mod op;

use std::ops::Range;

use op::{Op, Operand};

use crate::Instruction;
use crate::error::Outcome;
use crate::memory::Room;
use crate::program::RoutineId;
use crate::reference::Processor;
use crate::routines::MOST_ARGUMENTS;
use crate::runtime::{Frame, Runtime};

/// The routines that have been lowered so far.
#[derive(Default)]
struct Code {
    ops: Vec<Op>,
    /// Where each operation came from.
    sites: Vec<Site>,
    operands: Vec<Operand>,
}

/// The instructions that an operation stands for.
#[derive(Clone)]
struct Site {
    first: u32,
    last: u32,
    /// What the first pops, among [`Code::operands`].
    operands: Range<u32>,
}

impl Site {
    /// For an operation that never comes to the driver.
    const NONE: Site = Site { first: 0, last: 0, operands: 0..0 };
}

impl Code {
    fn push(&mut self, op: Op, site: Site) {
        self.ops.push(op);
        self.sites.push(site);
    }

    fn pop(&mut self) {
        self.ops.pop();
        self.sites.pop();
    }

    /// The values that the first instruction of an operation would find on the stack.
    fn operands<'c>(&'c self, at: usize, runtime: &'c Runtime) -> impl Iterator<Item = i64> + 'c {
        let (range, base) = (&self.sites[at].operands, runtime.frame().base);
        self.operands[range.start as usize..range.end as usize].iter().map(move |operand| match *operand {
            Operand::Constant(value) => value,
            Operand::Register(register, offset) => {
                runtime.memory.cells[(base + register) as usize].wrapping_add(offset.into())
            }
            Operand::Local(register) => i64::from(base) + i64::from(register),
            Operand::Outer(outer) => inner::outer_address(&runtime.frames, &outer) as i64,
        })
    }
}

/// How far the lowering of a routine has got.
#[derive(Clone, Copy)]
enum Entry {
    Unseen,
    Refused,
    At(u32),
}

/// Runs a program from its start. `Ok` means that the reference engine must go on from where this has left it.
pub(crate) fn run(processor: &mut Processor) -> Outcome {
    let entries = vec![Entry::Unseen; processor.runtime.program.routines.len()];
    let mut driver = Driver { processor, code: Code::default(), entries };
    let Some(entry) = driver.entry(RoutineId::MAIN) else { return Ok(()) };
    let outcome = driver.run(entry as usize);
    // The inner loop saves time by not noting which instruction made each call.
    for frame in driver.processor.runtime.frames.iter_mut().filter(|frame| frame.resume > 0) {
        frame.call = driver.code.sites[frame.resume as usize - 1].first;
    }
    outcome
}

struct Driver<'p, 'a> {
    processor: &'p mut Processor<'a>,
    code: Code,
    entries: Vec<Entry>,
}

impl Driver<'_, '_> {
    fn run(&mut self, mut next: usize) -> Outcome {
        loop {
            let at =
                inner::run(&self.code.ops, next, &mut self.processor.runtime, &mut self.processor.steps_left);
            self.processor.pc = self.code.sites[at].first as usize;
            next = at + 1;
            match self.code.ops[at] {
                Op::Standard { routine, is_tried, to } => {
                    let arguments = self.arguments(at);
                    let result = self.processor.runtime.standard(routine, &arguments, is_tried)?;
                    self.set(to, result);
                }
                Op::Join { capacity } => self.join(at, capacity)?,
                Op::Enter { base } | Op::Call { base, .. } => next = self.enter(at, base)?,
                Op::Release { result } => {
                    let base = self.processor.runtime.frame().base as usize;
                    next = self.processor.runtime.leave()?.resume as usize;
                    let cells = &mut self.processor.runtime.memory.cells;
                    cells[base] = cells[base + result as usize];
                }
                Op::Charge { .. } => {
                    self.push_operands(at);
                    return Ok(());
                }
                _ => self.replay(at)?,
            }
        }
    }

    /// The first operation of a routine, which is lowered now if it has not been.
    fn entry(&mut self, routine: RoutineId) -> Option<u32> {
        let entry = &mut self.entries[routine.0 as usize];
        if let Entry::Unseen = entry {
            let counts_steps = self.processor.max_steps.is_some();
            *entry = lower::lower(self.processor.runtime.program, routine, counts_steps, &mut self.code)
                .map_or(Entry::Refused, Entry::At);
        }
        if let Entry::At(entry) = *entry { Some(entry) } else { None }
    }

    #[inline]
    fn arguments(&self, at: usize) -> [i64; MOST_ARGUMENTS] {
        let mut arguments = [0; MOST_ARGUMENTS];
        arguments
            .iter_mut()
            .zip(self.code.operands(at, &self.processor.runtime))
            .for_each(|(cell, value)| *cell = value);
        arguments
    }

    fn push_operands(&mut self, at: usize) {
        self.processor.stack.extend(self.code.operands(at, &self.processor.runtime));
    }

    fn set(&mut self, register: u32, value: i64) {
        let runtime = &mut self.processor.runtime;
        let address = runtime.frame().base + register;
        runtime.memory.cells[address as usize] = value;
    }

    /// Has the reference engine execute an operation's instructions, and takes any results.
    fn replay(&mut self, at: usize) -> Outcome {
        self.push_operands(at);
        while self.processor.pc <= self.code.sites[at].last as usize {
            self.processor.execute()?;
        }
        self.take_results({ self.code.ops[at] }.destination().map_or(0, |to| *to));
        Ok(())
    }

    fn take_results(&mut self, to: u32) {
        while let Some(result) = self.processor.stack.pop() {
            self.set(to + self.processor.stack.len() as u32, result);
        }
    }

    fn join(&mut self, at: usize, capacity: u8) -> Outcome {
        let [destination, left, right, ..] = self.arguments(at);
        let memory = &mut self.processor.runtime.memory;
        // A sum that does not fit may be cut or may be an error, which is for the instructions to say.
        let parts = memory.characters(left).and_then(|left| Ok((left, memory.characters(right)?)));
        match parts
            .and_then(|(left, right)| memory.join(destination, left, right, Room { capacity, long: true }))
        {
            Ok(_) => Ok(()),
            Err(_) => self.replay(at),
        }
    }

    /// Makes the call whose operands are in the slots from `slot`, and gives the operation to go on with.
    fn enter(&mut self, at: usize, slot: u32) -> Outcome<usize> {
        let Processor { runtime, pc, .. } = &mut *self.processor;
        let (program, caller, instruction) = (runtime.program, runtime.frame(), runtime.program.code[*pc]);
        let base = (caller.base + slot) as usize;
        let (routine, link) = match instruction {
            Instruction::Call(procedure) => (
                procedure.into(),
                runtime.frame_of(RoutineId::of(program.procedure(procedure).parent)) as u32,
            ),
            Instruction::CallValue { arguments, has_result } => {
                let callee = runtime.callee(runtime.memory.cells[base], arguments as usize, has_result)?;
                runtime.memory.cells.copy_within(base + 1..base + 1 + arguments as usize, base);
                callee
            }
            _ => unreachable!("only calls are lowered to calls"),
        };
        runtime.reserve(routine, base as u64)?;
        runtime.enter(Frame { routine, base: base as u32, link, call: *pc as u32, resume: at as u32 + 1 })?;
        let Some(entry) = self.entry(routine) else { return self.interpret(routine, slot).map(|()| at + 1) };

        // From now on the inner loop can make this call itself, unless there is more to it than clearing cells.
        let (callee, level) = (program.routine(routine), program.routine(caller.routine).level);
        if let (Instruction::Call(_), Ok(hops)) =
            (instruction, u16::try_from((level + 1).wrapping_sub(callee.level)))
            && callee.frame.copies.is_empty()
            && callee.frame.cells <= inner::LARGEST_FRAME
        {
            let (parameters, cells) = (callee.frame.parameters as u32, callee.frame.cells as u32);
            self.code.ops[at] =
                Op::Call { is_nested: callee.level > 1, hops, routine, entry, base: slot, parameters, cells };
        }
        Ok(entry as usize)
    }

    /// Has the reference engine run the routine that was just entered, with all that it calls.
    fn interpret(&mut self, routine: RoutineId, slot: u32) -> Outcome {
        self.processor.pc = self.processor.runtime.program.routine(routine).code.start;
        self.processor.floors.push(0);
        while !self.processor.floors.is_empty() {
            self.processor.step()?;
        }
        self.take_results(slot);
        Ok(())
    }
}
