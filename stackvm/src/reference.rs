//! The reference engine: one instruction at a time, as in the lectures.

use crate::error::{Outcome, Reason, Stop, counted};
use crate::memory::address;
use crate::operators::{self, cell};
use crate::program::RoutineId;
use crate::runtime::{Frame, Runtime};
use crate::{ErrorKind, Instruction, Listing};

/// The stack may hold one value for each this many bytes of the memory limit.
const BYTES_PER_VALUE: u64 = 256;

pub(crate) struct Processor<'a> {
    pub(crate) runtime: Runtime<'a>,
    /// The instruction to execute next.
    pub(crate) pc: usize,
    pub(crate) stack: Vec<i64>,
    /// How high the stack stood when each call began. A procedure cannot pop below that.
    pub(crate) floors: Vec<usize>,
    /// How many more instructions may be executed.
    pub(crate) steps_left: u64,
    pub(crate) max_steps: Option<u64>,
}

impl Processor<'_> {
    /// Executes the instruction at `pc`, and moves on unless that stops the program.
    pub(crate) fn execute(&mut self) -> Outcome {
        use Instruction::*;
        let program = self.runtime.program;
        let mut next = self.pc + 1;
        match program.code[self.pc] {
            // The textbook's instructions.
            Push(value) => self.push(value),
            Rvalue(variable) => self.push(self.runtime.fetch(self.runtime.address_of(variable))?),
            Lvalue(variable) => self.push(self.runtime.address_of(variable)),
            Pop => _ = self.pop::<1>()?,
            Copy => {
                let [value] = self.pop()?;
                self.stack.extend([value, value]);
            }
            Assign => {
                let [address, value] = self.pop()?;
                self.runtime.memory.store(address, value)?;
            }
            Arithmetic(operator, domain) => {
                self.apply(|_, [a, b]| operators::arithmetic(operator, domain, a, b))?
            }
            Compare(relation, domain) => {
                self.apply(|runtime, [a, b]| operators::compare(&runtime.memory, relation, domain, a, b))?
            }
            And => self.apply(|_, [a, b]| Ok(a != 0 && b != 0))?,
            Or => self.apply(|_, [a, b]| Ok(a != 0 || b != 0))?,
            Label(_) => {}
            Goto(label) => next = program.place(label),
            GoFalse(label) => {
                if self.pop()? == [0] {
                    next = program.place(label);
                }
            }
            GoTrue(label) => {
                if self.pop()? != [0] {
                    next = program.place(label);
                }
            }
            Jsr(label) => {
                self.push(next as i64);
                next = program.place(label);
            }
            Return => next = self.pop_return_address()?,
            Halt => return Err(Reason::Halted(self.runtime.memory.load(address::EXIT_CODE)? as i32).into()),

            // More values and operators.
            Not => self.apply(|_, [a]| Ok(a == 0))?,
            Negate(domain) => self.apply(|_, [a]| operators::negate(domain, a))?,
            Bitwise(operator) => self.apply(|_, [a, b]| Ok(operators::bitwise(operator, a, b)))?,
            PushReal(x) => self.push(cell(x)),
            Float => self.apply(|_, [a]| Ok(cell(a as f64)))?,
            PushLiteral(literal) => self.push(program.literal_addresses[literal.0 as usize] as i64),
            PushShape(shape) => self.push(shape.0.into()),
            Check(shape) => self.apply(|_, [a]| operators::check(program.ordinal(shape), a))?,
            Wrap(shape) => self.apply(|_, [a]| Ok(program.ordinal(shape).wrap(a)))?,

            // Addresses.
            Load => self.apply(|runtime, [address]| runtime.fetch(address))?,
            Move(shape) => {
                let [destination, source] = self.pop()?;
                self.runtime.memory.assign(program, destination, source, shape)?;
            }
            Offset(cells) => self.apply(|_, [address]| Ok(address.wrapping_add(cells.into())))?,
            Index(shape) => {
                self.apply(|_, [address, index]| operators::index(program, shape, address, index))?
            }
            Elements => {
                let [array] = self.pop()?;
                let elements = self.runtime.memory.elements(array)?;
                self.stack.extend([elements.first, elements.count]);
            }
            Count => self.apply(|runtime, [array]| Ok(runtime.memory.elements(array)?.count))?,
            IndexOpen { low, element } => self.apply(|_, [first, count, index]| {
                operators::index_open(first, count, index, low, program.extent(element).cells)
            })?,
            New(shape) => self.apply(|runtime, []| runtime.new_variable(shape))?,
            Deref => self.apply(|runtime, [pointer]| runtime.memory.dereference(pointer))?,
            Dispose => {
                let [pointer] = self.pop()?;
                self.runtime.dispose(pointer)?;
            }

            // Procedures.
            Call(procedure) => {
                let link = self.runtime.frame_of(RoutineId::of(program.procedure(procedure).parent));
                next = self.call(procedure.into(), link as u32)?;
            }
            PushProcedure(procedure) => self.push(self.runtime.procedure_value(procedure)),
            CallValue { arguments, has_result } => {
                let place = self.top((arguments as usize).saturating_add(1))?;
                let (routine, link) =
                    self.runtime.callee(self.stack[place], arguments as usize, has_result)?;
                self.stack.remove(place);
                next = self.call(routine, link)?;
            }
            Leave => next = self.leave()?,
            instruction @ (Standard(routine) | Try(routine)) => {
                let first = self.top(routine.arguments())?;
                let arguments = std::array::from_fn(|at| self.stack.get(first + at).copied().unwrap_or(0));
                let result = self.runtime.standard(routine, &arguments, matches!(instruction, Try(_)))?;
                self.stack.truncate(first);
                self.stack.extend(routine.has_result().then_some(result));
            }
        }
        self.pc = next;
        Ok(())
    }

    /// As [`Processor::execute`], within the limits on steps and on the stack.
    pub(crate) fn step(&mut self) -> Outcome {
        if self.steps_left == 0 {
            let steps = counted(self.max_steps.unwrap_or(u64::MAX), "step");
            return Err(Stop::new(
                ErrorKind::StepLimit,
                format!("the program is still running after {steps}"),
            )
            .help("if this is a loop, see that something in it brings its condition nearer to ending it"));
        }
        if (self.stack.len() - self.floor()) as u64 > (self.runtime.memory.limit / BYTES_PER_VALUE).max(1024)
        {
            let message = format!("stack overflow: the stack holds {} values", self.stack.len());
            return Err(Stop::new(ErrorKind::MemoryLimit, message)
                .help("a loop pushes more than it pops, or `jsr` is repeated with no `return`"));
        }
        self.steps_left -= 1;
        self.execute()
    }

    fn push(&mut self, value: i64) {
        self.stack.push(value);
    }

    /// Pops `N` values, and gives them in the order in which they were pushed.
    fn pop<const N: usize>(&mut self) -> Outcome<[i64; N]> {
        let first = self.top(N)?;
        let values = std::array::from_fn(|at| self.stack[first + at]);
        self.stack.truncate(first);
        Ok(values)
    }

    /// Pops the operands, and pushes the result.
    fn apply<const N: usize, T: Into<i64>>(
        &mut self,
        operation: impl FnOnce(&mut Runtime, [i64; N]) -> Outcome<T>,
    ) -> Outcome {
        let operands = self.pop()?;
        let result = operation(&mut self.runtime, operands)?;
        self.push(result.into());
        Ok(())
    }

    pub(crate) fn floor(&self) -> usize {
        self.floors.last().copied().unwrap_or(0)
    }

    /// Where the top `count` values begin.
    fn top(&self, count: usize) -> Outcome<usize> {
        let held = self.stack.len() - self.floor();
        if count <= held { Ok(self.stack.len() - count) } else { Err(self.underflow(count, held)) }
    }

    #[cold]
    fn underflow(&self, needed: usize, held: usize) -> Stop {
        let instruction = Listing::new(self.runtime.program).instruction(self.pc);
        let state = if held == 0 { "is empty".to_owned() } else { format!("has only {held}") };
        Stop::fault(format!(
            "`{instruction}` needs {}, but the stack {state}",
            counted(needed as u64, "value")
        ))
        .help("operands are pushed first, and each instruction pops those that it uses")
    }

    fn pop_return_address(&mut self) -> Outcome<usize> {
        let [address] = self.pop()?;
        let program = self.runtime.program;
        let code = &program.routine(self.runtime.frame().routine).code;
        match usize::try_from(address) {
            Ok(at)
                if at > code.start
                    && at < code.end
                    && matches!(program.code[at - 1], Instruction::Jsr(_)) =>
            {
                Ok(at)
            }
            _ => Err(Stop::fault(format!("{address} is not a return address"))
                .help("`return` needs on top what `jsr` pushed, so pop or store whatever was pushed since")),
        }
    }

    /// Moves the arguments from the stack to a new frame, and gives the routine's first instruction.
    fn call(&mut self, routine: RoutineId, link: u32) -> Outcome<usize> {
        let (program, caller) = (self.runtime.program, self.runtime.frame());
        let first = self.top(program.routine(routine).frame.parameters)?;
        // The frame leaves a cell for each of the caller's waiting operands, where the fast engine keeps them.
        let base = u64::from(caller.base)
            + program.routine(caller.routine).frame.cells
            + (first - self.floor()) as u64;
        self.runtime.reserve(routine, base)?;
        let arguments = &self.stack[first..];
        self.runtime.memory.slice_mut(base as i64, arguments.len() as u64)?.copy_from_slice(arguments);
        self.runtime.enter(Frame {
            routine,
            base: base as u32,
            link,
            outer_base: 0,
            call: self.pc as u32,
            resume: 0,
        })?;
        self.stack.truncate(first);
        self.floors.push(first);
        Ok(program.routine(routine).code.start)
    }

    /// Drops all that the procedure pushed but its result, and gives the instruction after its call.
    fn leave(&mut self) -> Outcome<usize> {
        let has_result = self.runtime.program.routine(self.runtime.frame().routine).has_result;
        let result = self.top(has_result.into())?;
        let frame = self.runtime.leave()?;
        self.stack.drain(self.floor()..result);
        self.floors.pop();
        Ok(frame.call as usize + 1)
    }
}
