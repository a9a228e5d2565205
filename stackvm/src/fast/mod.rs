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
mod place;

use std::ops::Range;

use op::{Callee, Op, Operand};
use place::Outer;

use crate::Instruction;
use crate::error::Outcome;
use crate::memory::Room;
use crate::program::RoutineId;
use crate::reference::Processor;
use crate::routines::Arguments;
use crate::runtime::{Frame, Runtime};

/// The routines that have been lowered so far.
#[derive(Default)]
struct Code {
    ops: Vec<Op>,
    /// Where each operation came from.
    sites: Vec<Site>,
    operands: Vec<Recipe>,
    /// By its number, each routine that has been called through a value.
    known: Vec<Option<Known>>,
}

/// A routine, with what must be checked when it is called through a value.
#[derive(Clone, Copy)]
struct Known {
    callee: Callee,
    parent: RoutineId,
    has_result: bool,
}

/// The instructions that an operation stands for.
#[derive(Clone)]
struct Site {
    first: u32,
    last: u32,
    /// What the first pops, among [`Code::operands`].
    operands: Range<u32>,
}

/// An operand as a sum, which the driver can work out without asking what kind of operand it is.
#[derive(Clone, Copy, Default)]
struct Recipe {
    constant: i64,
    register: u32,
    /// Whether to add what the register holds.
    adds_register: bool,
    /// Whether to add the base of the frame so many static links out.
    adds_base: bool,
    hops: u32,
}

impl From<Operand> for Recipe {
    fn from(operand: Operand) -> Recipe {
        let none = Recipe::default();
        match operand {
            Operand::Constant(constant) => Recipe { constant, ..none },
            Operand::Register(register, offset) => {
                Recipe { constant: offset.into(), register, adds_register: true, ..none }
            }
            Operand::Local(register) => Recipe { constant: register.into(), adds_base: true, ..none },
            Operand::Outer(Outer { hops, offset }) => {
                Recipe { constant: offset.into(), adds_base: true, hops, ..none }
            }
        }
    }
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
    #[inline(always)]
    fn operands<'c>(&'c self, at: usize, runtime: &'c Runtime) -> impl Iterator<Item = i64> + 'c {
        let (range, base) = (&self.sites[at].operands, runtime.frame().base);
        self.operands[range.start as usize..range.end as usize].iter().map(move |recipe| {
            let held =
                runtime.memory.cells[(base + recipe.register) as usize] * i64::from(recipe.adds_register);
            let base = if recipe.hops == 0 {
                base
            } else {
                runtime.frames[inner::enclosing(&runtime.frames, recipe.hops)].base
            };
            recipe.constant.wrapping_add(held).wrapping_add(i64::from(base) * i64::from(recipe.adds_base))
        })
    }
}

/// How far the lowering of a routine has got.
#[derive(Clone, Copy)]
enum Entry {
    Unseen,
    Refused,
    Lowered(Entrances),
}

/// The first operations of a routine.
#[derive(Clone, Copy)]
struct Entrances {
    /// For the inner loop's calls, whose parameters are still to be copied; none if it cannot do that.
    prologue: Option<u32>,
    body: u32,
}

/// Runs a program from its start. `Ok` means that the reference engine must go on from where this has left it.
pub(crate) fn run(processor: &mut Processor) -> Outcome {
    let entries = vec![Entry::Unseen; processor.runtime.program.routines.len()];
    let mut driver = Driver { processor, code: Code::default(), entries };
    let Some(entry) = driver.entry(RoutineId::MAIN) else { return Ok(()) };
    let outcome = driver.run(entry.body as usize);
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
            let at = match self.code.ops[next] {
                // Writes come several in a row, and the inner loop would only hand each back.
                Op::Standard { .. } => next,
                _ => {
                    inner::run(&self.code, next, &mut self.processor.runtime, &mut self.processor.steps_left)
                }
            };
            self.processor.pc = self.code.sites[at].first as usize;
            next = at + 1;
            match self.code.ops[at] {
                Op::Standard { routine, is_tried, to } => {
                    let mut arguments = Arguments::default();
                    self.gather(at, &mut arguments);
                    let result = self.processor.runtime.standard(routine, &arguments, is_tried)?;
                    self.set(to, result);
                }
                Op::Join { capacity } => self.join(at, capacity)?,
                Op::Enter { base } | Op::Call { base, .. } | Op::CallValue { base, .. } => {
                    let (routine, link) = self.callee(base)?;
                    next = self.enter(at, base, routine, link)?;
                }
                // The call is taken back, and made again with all its checks.
                Op::Parameter { .. } | Op::StringParameter { .. } => {
                    let frames = &mut self.processor.runtime.frames;
                    let (frame, caller) = (frames.remove(frames.len() - 1), frames[frames.len() - 1]);
                    let call = frame.resume as usize - 1;
                    self.processor.pc = self.code.sites[call].first as usize;
                    next = self.enter(call, frame.base - caller.base, frame.routine, frame.link)?;
                }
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

    /// The way into a routine, which is lowered now if it has not been.
    fn entry(&mut self, routine: RoutineId) -> Option<Entrances> {
        let entry = &mut self.entries[routine.0 as usize];
        if let Entry::Unseen = entry {
            let counts_steps = self.processor.max_steps.is_some();
            *entry = lower::lower(self.processor.runtime.program, routine, counts_steps, &mut self.code)
                .map_or(Entry::Refused, Entry::Lowered);
        }
        if let Entry::Lowered(entry) = *entry { Some(entry) } else { None }
    }

    #[inline(always)]
    fn gather(&self, at: usize, arguments: &mut Arguments) {
        for (number, value) in self.code.operands(at, &self.processor.runtime).enumerate() {
            arguments[number] = value;
        }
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
        let mut arguments = Arguments::default();
        self.gather(at, &mut arguments);
        let [destination, left, right, ..] = arguments;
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

    /// The routine that the present instruction calls, and its static link. Leaves the arguments from `slot` on.
    fn callee(&mut self, slot: u32) -> Outcome<(RoutineId, u32)> {
        let Processor { runtime, pc, .. } = &mut *self.processor;
        let base = (runtime.frame().base + slot) as usize;
        match runtime.program.code[*pc] {
            Instruction::Call(procedure) => {
                let parent = RoutineId::of(runtime.program.procedure(procedure).parent);
                Ok((procedure.into(), runtime.frame_of(parent) as u32))
            }
            Instruction::CallValue { arguments, has_result } => {
                let callee = runtime.callee(runtime.memory.cells[base], arguments as usize, has_result)?;
                runtime.memory.cells.copy_within(base + 1..base + 1 + arguments as usize, base);
                Ok(callee)
            }
            _ => unreachable!("only calls are lowered to calls"),
        }
    }

    /// Makes the call whose arguments are in the slots from `slot`, and gives the operation to go on with.
    fn enter(&mut self, at: usize, slot: u32, routine: RoutineId, link: u32) -> Outcome<usize> {
        let Processor { runtime, pc, .. } = &mut *self.processor;
        let caller = runtime.frame();
        let base = caller.base + slot;
        runtime.reserve(routine, base.into())?;
        runtime.enter(Frame {
            routine,
            base,
            link,
            outer_base: 0,
            call: *pc as u32,
            resume: at as u32 + 1,
        })?;
        let Some(entry) = self.entry(routine) else { return self.interpret(routine, slot).map(|()| at + 1) };
        if let Some(prologue) = entry.prologue {
            self.leave_to_inner_loop(at, caller.routine, routine, prologue);
        }
        Ok(entry.body as usize)
    }

    /// Lets the inner loop make from now on the call that the driver has just made.
    fn leave_to_inner_loop(&mut self, at: usize, caller: RoutineId, routine: RoutineId, entry: u32) {
        let runtime = &self.processor.runtime;
        let (called, caller) = (runtime.program.routine(routine), runtime.program.routine(caller));
        let cleared = [called.frame.parameters as u16, called.frame.zeroed as u16];
        let callee = Callee { routine, entry, cleared, cells: called.frame.cells as u32 };
        match (self.code.ops[at], u16::try_from((caller.level + 1).wrapping_sub(called.level))) {
            (Op::Enter { base }, Ok(hops)) => {
                self.code.ops[at] = Op::Call { is_nested: called.level > 1, hops, base, callee };
            }
            (Op::CallValue { has_result, .. }, _) => {
                let parent = runtime.frames[runtime.frame().link as usize].routine;
                self.code.known.resize(self.entries.len(), None);
                self.code.known[routine.0 as usize] = Some(Known { callee, parent, has_result });
            }
            _ => {}
        }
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
