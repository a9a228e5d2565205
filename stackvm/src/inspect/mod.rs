//! Looking into a machine: where it stands, its stack, its calls and its variables.

mod evaluate;
mod locate;
mod show;

use crate::operators::{cell, real, show_real};
use crate::program::RoutineId;
use crate::runtime::Runtime;
use crate::{Call, Domain, Instruction, Machine, Program, Role, Shape, ShapeId, Standard, VariableId};

/// How many scalars are shown of a variable, and of an argument in a chain of calls.
const VARIABLE_DETAIL: usize = 200;
const ARGUMENT_DETAIL: usize = 6;

/// How many calls are kept at the inner and the outer end of a deep chain.
const INNER_CALLS: usize = 6;
const OUTER_CALLS: usize = 3;

/// A variable with its present value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Binding {
    /// Its name.
    pub name: String,
    /// How it came by its storage.
    pub role: Role,
    /// Its value, as `(x: 1, next: ^(x: 2, next: nil))`. A large one is cut short with `…`.
    pub value: String,
}

/// Why [`Machine::set`] did nothing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SetError {
    /// No global has that name.
    #[error("the program has no such variable")]
    Unknown,
    /// The value does not suit the variable, which takes what is described.
    #[error("the variable takes {0}")]
    Unsuitable(String),
}

/// What a value on the stack stands for.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Meaning {
    Number,
    Real,
    ReturnAddress,
    /// The address of a whole variable.
    Variable,
    /// The address of an element or a field.
    Part,
    Typed(ShapeId),
    /// The contents of this address, whose shape is looked up only if someone asks.
    LoadedFrom(i64),
}

impl Meaning {
    /// The meaning of what `instruction` will leave on top, given what is there now; none if it pushes nothing.
    pub(crate) fn of_result(
        program: &Program,
        instruction: Instruction,
        top: Option<&i64>,
        meaning: Option<&Meaning>,
    ) -> Option<Meaning> {
        use Instruction::*;
        Some(match instruction {
            Pop | Assign | Label(_) | Goto(_) | GoFalse(_) | GoTrue(_) | Return | Halt => return None,
            Move(_) | Dispose | Call(_) | CallValue { .. } | Leave => return None,
            Standard(routine) | Try(routine) => return Meaning::of_routine(routine),
            Copy => *meaning?,
            Rvalue(id) if program.variable(id).role.is_indirect() => Meaning::Variable,
            Rvalue(id) => Meaning::Typed(program.variable(id).shape),
            Load => Meaning::LoadedFrom(*top?),
            Lvalue(_) | PushLiteral(_) | Deref => Meaning::Variable,
            Offset(_) | Index(_) | IndexOpen { .. } => Meaning::Part,
            PushReal(_) | Float | Arithmetic(_, Domain::Real) | Negate(Domain::Real) => Meaning::Real,
            Jsr(_) => Meaning::ReturnAddress,
            _ => Meaning::Number,
        })
    }

    fn of_routine(routine: Standard) -> Option<Meaning> {
        Some(match routine.result()? {
            "x" => Meaning::Real,
            "file" | "string" | "set" | "address" | "array" => Meaning::Variable,
            _ => Meaning::Number,
        })
    }
}

impl Machine<'_> {
    fn runtime(&self) -> &Runtime<'_> {
        &self.processor.runtime
    }

    /// The place in [`Program::code`] of the next instruction, or of the one at which the program ended.
    pub fn position(&self) -> usize {
        self.processor.pc
    }

    /// The stack from the bottom up: numbers, reals, and addresses as `&x` or `&a[3]`. The fast engine leaves none.
    pub fn stack(&self) -> impl DoubleEndedIterator<Item = String> + ExactSizeIterator {
        let runtime = self.runtime();
        self.processor.stack.iter().zip(&self.meanings).map(move |(&value, &meaning)| {
            let shape = match meaning {
                Meaning::Number => None,
                Meaning::Real => return show_real(real(value)),
                Meaning::ReturnAddress => return format!("return:{value}"),
                Meaning::Variable => return runtime.show_address(value, false),
                Meaning::Part => return runtime.show_address(value, true),
                Meaning::Typed(shape) => Some(shape),
                Meaning::LoadedFrom(address) => runtime.locate(address, true).map(|(_, shape)| shape),
            };
            match shape.map(|shape| runtime.program.shape(shape)) {
                Some(Shape::Real { .. }) => show_real(real(value)),
                _ => value.to_string(),
            }
        })
    }

    /// How many calls are in progress. The main program is at depth 0.
    pub fn depth(&self) -> usize {
        self.runtime().frames.len() - 1
    }

    /// The call in progress at a depth from 1 to [`Machine::depth`].
    pub fn call(&self, depth: usize) -> Option<Call> {
        self.runtime().call_at(depth)
    }

    /// The variables of the call at `depth`, or for 0 the globals, in order of declaration.
    pub fn variables(&self, depth: usize) -> Vec<Binding> {
        let runtime = self.runtime();
        let binding = |(id, role)| Binding { role, ..runtime.binding(depth, id, VARIABLE_DETAIL) };
        runtime.roles(depth).into_iter().map(binding).collect()
    }

    /// The value of a variable, or of a part such as `a[i + 1].next^.key`, as the call at `depth` sees it.
    /// Letter case does not matter.
    pub fn value_of(&self, path: &str, depth: usize) -> Option<String> {
        let variable = path.split(['.', '^', '[']).next()?.trim();
        self.runtime().lookup(variable, depth)?;
        self.evaluate(path, depth, &|name| Ok(name.to_owned())).ok()
    }

    /// The same for an expression with `+ - * div mod` on integers, or in words why it has no value.
    ///
    /// The machine knows no named constants, so `meaning_of` is asked about each name. It gives the name of a
    /// variable, or a value spelt as it would be shown, or why the name means nothing.
    pub fn evaluate(
        &self,
        expression: &str,
        depth: usize,
        meaning_of: &dyn Fn(&str) -> Result<String, String>,
    ) -> Result<String, String> {
        self.runtime().evaluate(expression, depth, meaning_of)
    }

    /// Gives a global number, boolean, character or enumeration a value, spelt as it would be shown.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), SetError> {
        let runtime = &mut self.processor.runtime;
        let (_, id) = runtime.lookup(name, 0).ok_or(SetError::Unknown)?;
        let value = match runtime.program.shape(runtime.program.variable(id).shape) {
            Shape::Ordinal(range) => locate::ordinal_named(range, value)
                .ok_or_else(|| SetError::Unsuitable(format!("a value in {}", range.show_range())))?,
            Shape::Real { .. } => {
                value.parse().map(cell).map_err(|_| SetError::Unsuitable("a number".to_owned()))?
            }
            _ => return Err(SetError::Unsuitable("more than a single value".to_owned())),
        };
        runtime.memory.cells[runtime.program.offset(id) as usize] = value;
        Ok(())
    }

    /// What code without output has to show once it has halted: each value left on the stack, then
    /// `name = value` for each implicit variable. Code that leaves a value and never stores is an expression,
    /// and shows only the value.
    pub fn results(&self) -> Vec<String> {
        let program = self.runtime().program;
        let has_reached_end = self.depth() == 0 && program.code[self.position()] == Instruction::Halt;
        let mut lines: Vec<_> = if has_reached_end { self.stack().collect() } else { Vec::new() };
        if lines.is_empty() || program.code.contains(&Instruction::Assign) {
            let globals = program.routine(RoutineId::MAIN).variables.iter();
            for &id in globals.filter(|&&id| program.variable(id).role == Role::Implicit) {
                let Binding { name, value, .. } = self.runtime().binding(0, id, 1);
                lines.push(format!("{name} = {value}"));
            }
        }
        lines
    }
}

impl Runtime<'_> {
    fn binding(&self, depth: usize, id: VariableId, detail: usize) -> Binding {
        let variable = self.program.variable(id);
        Binding {
            name: variable.name.clone(),
            role: variable.role,
            value: self.show(self.place(depth, id), detail),
        }
    }

    /// The variables of a frame. The count that follows an open array is the translator's own, like a temporary.
    fn roles(&self, depth: usize) -> Vec<(VariableId, Role)> {
        let mut is_count = false;
        let with_role = |&id| {
            let variable = self.program.variable(id);
            let role = if is_count { Role::Temporary } else { variable.role };
            is_count = matches!(self.program.shape(variable.shape), Shape::OpenArray { .. });
            (id, role)
        };
        let routine = self.frames.get(depth).map(|frame| self.program.routine(frame.routine));
        routine.into_iter().flat_map(|routine| &routine.variables).map(with_role).collect()
    }

    fn call_at(&self, depth: usize) -> Option<Call> {
        let frame = self.frames.get(depth)?;
        let procedure = self.program.procedure(frame.routine.procedure()?).name.clone();
        let parameters =
            self.roles(depth).into_iter().filter(|it| matches!(it.1, Role::Value | Role::Reference));
        let bindings = parameters.map(|(id, _)| self.binding(depth, id, ARGUMENT_DETAIL));
        let arguments = bindings.map(|Binding { name, value, .. }| (name, value)).collect();
        Some(Call { depth, procedure, arguments, origin: self.program.origins[frame.call as usize] })
    }

    /// The calls in progress, innermost first, without the middle of a deep chain.
    pub(crate) fn chain_of_calls(&self) -> Vec<Call> {
        let deepest = self.frames.len() - 1;
        let is_short = deepest <= INNER_CALLS + OUTER_CALLS + 1;
        let kept = (1..=deepest)
            .rev()
            .filter(|&depth| is_short || depth <= OUTER_CALLS || depth + INNER_CALLS > deepest);
        kept.filter_map(|depth| self.call_at(depth)).collect()
    }
}
