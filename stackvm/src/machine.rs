//! A program in motion: run it to its end, or step through it.

use crate::error::{Outcome, Reason, Stop};
use crate::inspect::Meaning;
use crate::program::RoutineId;
use crate::reference::Processor;
use crate::runtime::Runtime;
use crate::{ErrorKind, Host, Instruction, Program, RunError};

/// The limits and checks of a run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The most bytes for variables, frames and the heap: 1 GiB by default, and never over 15 GiB.
    pub max_memory: u64,
    /// The most instructions to execute.
    pub max_steps: Option<u64>,
    /// Whether it is an error to read a variable that was never assigned.
    pub strict: bool,
}

impl Default for Options {
    fn default() -> Options {
        Options { max_memory: 1 << 30, max_steps: None, strict: false }
    }
}

/// The ways to execute a program, which differ only in speed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Lowers each routine to operations on registers when it is first called. It leaves to the reference
    /// engine a routine whose stack has no fixed depth, a strict run, and a machine that has been stepped.
    #[default]
    Fast,
    /// A plain loop over the instructions.
    Reference,
}

/// How a machine stands after a step that did not fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// There is more to do.
    Running,
    /// The program has ended, with this exit code.
    Halted(i32),
}

/// A program with its memory, stack and files. After it has halted or failed, it can still be inspected.
pub struct Machine<'a> {
    pub(crate) processor: Processor<'a>,
    /// What each value on the stack stands for, as far as the instruction that pushed it can tell.
    pub(crate) meanings: Vec<Meaning>,
    has_started: bool,
    pub(crate) ending: Option<Result<i32, RunError>>,
}

impl<'a> Machine<'a> {
    /// A machine that stands before the program's first instruction. It fails if the globals do not fit.
    pub fn new(
        program: &'a Program,
        host: impl Host + 'a,
        options: &Options,
    ) -> Result<Machine<'a>, RunError> {
        let processor = Processor {
            runtime: Runtime::new(program, Box::new(host), options),
            pc: program.routine(RoutineId::MAIN).code.start,
            stack: Vec::new(),
            floors: Vec::new(),
            steps_left: options.max_steps.unwrap_or(u64::MAX),
            max_steps: options.max_steps,
        };
        let mut machine = Machine { processor, meanings: Vec::new(), has_started: false, ending: None };
        let Err(stop) = machine.processor.runtime.load() else { return Ok(machine) };
        let mut error = machine.conclude(stop).expect_err("loading does not halt");
        let largest = machine
            .processor
            .runtime
            .largest_variable(RoutineId::MAIN)
            .map(|(id, _)| Instruction::Lvalue(id));
        error.origin =
            program.code.iter().position(|&used| Some(used) == largest).map(|at| program.origins[at]);
        Err(error)
    }

    /// Runs to the end, and gives the exit code. Whatever the end, all output has reached the host.
    pub fn run(&mut self, engine: Engine) -> Result<i32, RunError> {
        if let Some(ending) = &self.ending {
            return ending.clone();
        }
        let may_be_fast = !std::mem::replace(&mut self.has_started, true) && !self.processor.runtime.strict;
        if engine == Engine::Fast
            && may_be_fast
            && let Err(stop) = crate::fast::run(&mut self.processor)
        {
            self.processor.stack.clear();
            return self.finish(stop);
        }
        loop {
            if let Err(stop) = self.advance() {
                return self.finish(stop);
            }
        }
    }

    /// Executes one instruction, and passes any output to the host. If it fails, the machine stays before
    /// that instruction with the stack as it was, and every later step gives the same error.
    pub fn step(&mut self) -> Result<Status, RunError> {
        if let Some(ending) = &self.ending {
            return ending.clone().map(Status::Halted);
        }
        self.has_started = true;
        let Processor { runtime, pc, stack, .. } = &self.processor;
        let (pc, (pops, _)) = (*pc, runtime.program.effect(runtime.program.code[*pc]));
        let untouched = stack.len().saturating_sub(pops);
        let operands = stack[untouched..].to_vec();
        let Err(stop) = self.advance().and_then(|()| self.processor.runtime.console.flush()) else {
            return Ok(Status::Running);
        };
        self.processor.pc = pc;
        self.processor.stack.truncate(untouched);
        self.processor.stack.extend(operands);
        self.finish(stop).map(Status::Halted)
    }

    fn advance(&mut self) -> Outcome {
        let Processor { runtime, pc, stack, .. } = &self.processor;
        let meaning = Meaning::of_result(
            runtime.program,
            runtime.program.code[*pc],
            stack.last(),
            self.meanings.last(),
        );
        self.processor.step()?;
        self.meanings.resize(self.processor.stack.len(), Meaning::Number);
        if let (Some(meaning), Some(top)) = (meaning, self.meanings.last_mut())
            && self.processor.stack.len() > self.processor.floor()
        {
            *top = meaning;
        }
        Ok(())
    }

    fn finish(&mut self, stop: Stop) -> Result<i32, RunError> {
        let closing = self.processor.runtime.shut_down();
        let ending = match closing {
            Err(failure) if matches!(*stop.0, Reason::Halted(_)) => self.conclude(failure),
            _ => self.conclude(stop),
        };
        self.ending = Some(ending.clone());
        ending
    }

    fn conclude(&self, stop: Stop) -> Result<i32, RunError> {
        let runtime = &self.processor.runtime;
        let (kind, message, help) = match *stop.0 {
            Reason::Halted(code) => return Ok(code),
            Reason::Failed { kind, message, help } => (kind, message, help),
            Reason::Unassigned(address) => {
                let name = runtime
                    .locate(address, true)
                    .map_or("a variable".to_owned(), |(name, _)| format!("`{name}`"));
                let help = "assign it a value first, on every path that leads here".to_owned();
                (ErrorKind::Program, format!("{name} is read before it is assigned"), Some(help))
            }
        };
        let origin = Some(runtime.program.origins[self.processor.pc]);
        Err(RunError { kind, message, help, origin, calls: runtime.chain_of_calls() })
    }
}
