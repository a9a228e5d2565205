//! What both engines work on: memory, the frames of the calls in progress, and the files.

use crate::error::{Outcome, Reason, Stop, counted};
use crate::memory::{GAP, Memory, Run, UNASSIGNED, address, show_bytes};
use crate::program::RoutineId;
use crate::routines::{Console, Files, Random};
use crate::{ErrorKind, Host, Literal, Options, ProcedureId, Program, Role, ShapeId, VariableId};

/// Each this many bytes of the memory limit allow one more call in progress. Endless recursion is then
/// stopped long before it has filled the memory.
const BYTES_PER_CALL: u64 = 512;

/// A call in progress, or the main program.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub(crate) routine: RoutineId,
    /// The address of its first cell.
    pub(crate) base: u32,
    /// The static link: the number of the frame of the routine that this one is nested in.
    pub(crate) link: u32,
    /// That frame's base, to save looking there.
    pub(crate) outer_base: u32,
    /// The instruction that made the call.
    pub(crate) call: u32,
    /// The operation at which the fast engine goes on afterwards.
    pub(crate) resume: u32,
}

pub(crate) struct Runtime<'a> {
    pub(crate) program: &'a Program,
    pub(crate) memory: Memory,
    /// The main program's comes first.
    pub(crate) frames: Vec<Frame>,
    pub(crate) most_frames: usize,
    pub(crate) strict: bool,
    pub(crate) console: Console<'a>,
    pub(crate) files: Files,
    pub(crate) random: Random,
}

impl<'a> Runtime<'a> {
    pub(crate) fn new(program: &'a Program, host: Box<dyn Host + 'a>, options: &Options) -> Runtime<'a> {
        let mut memory = Memory::new(options.max_memory);
        let files = Files::new(&mut memory);
        memory.cells[address::TEXT_ATTRIBUTE as usize] = Console::PLAIN.into();
        Runtime {
            program,
            frames: vec![Frame {
                routine: RoutineId::MAIN,
                base: 0,
                link: 0,
                outer_base: 0,
                call: 0,
                resume: 0,
            }],
            most_frames: (memory.limit / BYTES_PER_CALL).max(16) as usize,
            memory,
            strict: options.strict,
            console: Console::new(host),
            files,
            random: Random::default(),
        }
    }

    /// Makes room for the globals, and puts the literals in their places.
    pub(crate) fn load(&mut self) -> Outcome {
        let program = self.program;
        if !self.memory.reach(program.routine(RoutineId::MAIN).frame.cells) {
            return Err(self.too_large(RoutineId::MAIN));
        }
        for (literal, &address) in program.literals.iter().zip(&program.literal_addresses) {
            let cells = self.memory.cells[address as usize..].iter_mut();
            match literal {
                Literal::String(text) => {
                    let values =
                        std::iter::once(text.len() as i64).chain(text.iter().map(|&byte| byte.into()));
                    cells.zip(values).for_each(|(cell, value)| *cell = value);
                }
                Literal::Set(words) => cells.zip(words).for_each(|(cell, &word)| *cell = word as i64),
            }
        }
        self.mark_unassigned()
    }

    /// The frame of the running routine.
    #[inline]
    pub(crate) fn frame(&self) -> Frame {
        self.frames[self.frames.len() - 1]
    }

    /// The number of the frame that the running routine means by `routine`, which is itself or encloses it.
    #[inline]
    pub(crate) fn frame_of(&self, routine: RoutineId) -> usize {
        let mut number = if routine == RoutineId::MAIN { 0 } else { self.frames.len() - 1 };
        while self.frames[number].routine != routine {
            number = self.frames[number].link as usize;
        }
        number
    }

    /// `lvalue`
    #[inline]
    pub(crate) fn address_of(&self, variable: VariableId) -> i64 {
        let frame = self.frame_of(RoutineId::of(self.program.variable(variable).owner));
        i64::from(self.frames[frame].base) + self.program.offset(variable) as i64
    }

    /// `load`
    #[inline]
    pub(crate) fn fetch(&self, address: i64) -> Outcome<i64> {
        match self.memory.load(address)? {
            UNASSIGNED if self.strict => Err(Reason::Unassigned(address).into()),
            value => Ok(value),
        }
    }

    /// `new`
    pub(crate) fn new_variable(&mut self, shape: ShapeId) -> Outcome<i64> {
        let pointer = self.memory.allocate(self.program.extent(shape).cells, shape).ok_or_else(|| {
            let error = self.memory.exhausted("the new variable does not fit in");
            error.help("dispose of the variables that are no longer needed, and see that the loop ends")
        })?;
        if self.strict {
            self.memory.mark_unassigned(self.program, Run::one(self.memory.dereference(pointer)?, shape))?;
        }
        Ok(pointer)
    }

    /// `dispose`
    pub(crate) fn dispose(&mut self, pointer: i64) -> Outcome {
        let address = self.memory.disposable(pointer)?;
        let (_, shape) = self.memory.header(address);
        self.memory.free(address);
        match self.program.extents.get(shape as usize) {
            Some(extent) if extent.counted => {
                self.memory.release(self.program, Run::one(address, ShapeId(shape)))
            }
            _ => Ok(()),
        }
    }

    /// `push proc`: the procedure, under the number of the frame that it is nested in.
    pub(crate) fn procedure_value(&self, procedure: ProcedureId) -> i64 {
        let link = self.frame_of(RoutineId::of(self.program.procedure(procedure).parent));
        (link as i64) << 32 | i64::from(RoutineId::from(procedure).0)
    }

    /// The routine and the static link in a procedure value, if it suits a call of this kind.
    pub(crate) fn callee(&self, value: i64, arguments: usize, has_result: bool) -> Outcome<(RoutineId, u32)> {
        let (id, link) = (RoutineId(value as u32), (value >> 32) as u32);
        if value == 0 {
            return Err(
                Stop::fault("the procedure variable is nil").help("assign a procedure to it before the call")
            );
        }
        let procedure = id.procedure().and_then(|id| self.program.procedures.get(id.0 as usize));
        let procedure = procedure.ok_or_else(|| Stop::fault(format!("{value} is not a procedure")))?;
        let (name, parameters) = (&procedure.name, self.program.routine(id).frame.parameters);
        if self.frames.get(link as usize).is_none_or(|frame| frame.routine != RoutineId::of(procedure.parent))
        {
            Err(Stop::fault(format!("`{name}` is nested in a procedure that has ended")))
        } else if (parameters, procedure.has_result) != (arguments, has_result) {
            let (arguments, results) =
                (counted(parameters as u64, "argument"), counted(procedure.has_result, "result"));
            Err(Stop::fault(format!(
                "`{name}` takes {arguments} and gives {results}, which this call does not"
            )))
        } else {
            Ok((id, link))
        }
    }

    /// Makes room for a frame at `base`, and clears its variables. Its arguments are for the caller to store.
    pub(crate) fn reserve(&mut self, routine: RoutineId, base: u64) -> Outcome {
        let layout = &self.program.routine(routine).frame;
        let untouched = (self.memory.top + GAP) as u64;
        if self.frames.len() >= self.most_frames || !self.memory.reach(base.saturating_add(layout.cells)) {
            return Err(self.too_deep(routine));
        }
        let (start, end) =
            (base as usize + layout.parameters, (base + layout.zeroed).min(untouched) as usize);
        self.memory.cells[start..end.max(start)].fill(0);
        Ok(())
    }

    /// Begins a call whose frame is reserved and holds the arguments.
    pub(crate) fn enter(&mut self, mut frame: Frame) -> Outcome {
        frame.outer_base = self.frames[frame.link as usize].base;
        let (program, base) = (self.program, i64::from(frame.base));
        let layout = &program.routine(frame.routine).frame;
        for &variable in &layout.scratch {
            self.memory.store(base + program.offset(variable) as i64, 0)?;
        }
        for &(parameter, argument) in &layout.copies {
            let (destination, source) =
                (base + program.offset(parameter) as i64, self.memory.load(base + argument as i64)?);
            self.memory.assign(program, destination, source, program.variable(parameter).shape)?;
        }
        self.frames.push(frame);
        self.mark_unassigned()
    }

    /// Ends the running procedure's call.
    pub(crate) fn leave(&mut self) -> Outcome<Frame> {
        let (program, frame) = (self.program, self.frame());
        for &variable in &program.routine(frame.routine).frame.counted {
            self.memory
                .release(program, Run::one(self.address_of(variable), program.variable(variable).shape))?;
        }
        self.frames.pop();
        Ok(frame)
    }

    /// Under `strict`, marks the running routine's variables.
    fn mark_unassigned(&mut self) -> Outcome {
        if self.strict {
            for &id in &self.program.routine(self.frame().routine).variables {
                let variable = self.program.variable(id);
                if matches!(variable.role, Role::Declared | Role::Implicit) {
                    self.memory
                        .mark_unassigned(self.program, Run::one(self.address_of(id), variable.shape))?;
                }
            }
        }
        Ok(())
    }

    /// The routine's variable that takes the most cells.
    pub(crate) fn largest_variable(&self, routine: RoutineId) -> Option<(VariableId, u64)> {
        let variables =
            self.program.routine(routine).variables.iter().map(|&id| (id, self.program.variable(id)));
        let own = variables.filter(|(_, variable)| !variable.role.is_indirect());
        own.map(|(id, variable)| (id, self.program.extent(variable.shape).cells))
            .max_by_key(|&(_, cells)| cells)
    }

    #[cold]
    fn too_large(&self, routine: RoutineId) -> Stop {
        let error = self.memory.exhausted("the variables do not fit in");
        let Some((largest, cells)) = self.largest_variable(routine) else { return error };
        let name = &self.program.variable(largest).name;
        let size = cells.checked_mul(8).map_or_else(|| "more than can be counted".to_owned(), show_bytes);
        error.help(format!("`{name}` takes {size}, at 8 bytes for each number, character or boolean"))
    }

    #[cold]
    fn too_deep(&self, routine: RoutineId) -> Stop {
        let earlier = self.frames.iter().filter(|frame| frame.routine == routine).count();
        let Some(procedure) =
            routine.procedure().filter(|_| earlier > 1 || self.frames.len() >= self.most_frames)
        else {
            return self.too_large(routine);
        };
        let name = &self.program.procedure(procedure).name;
        let message = format!("stack overflow: the recursion is {} calls deep", self.frames.len() - 1);
        Stop::new(ErrorKind::MemoryLimit, message).help(format!(
            "`{name}` needs a case in which it makes no further call, and each call must come nearer to it"
        ))
    }
}
