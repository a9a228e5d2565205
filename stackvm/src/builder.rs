//! Puts a program together.

use std::collections::HashMap;

use crate::program::{Routine, RoutineId};
use crate::{
    Instruction, LabelId, Literal, LiteralId, Origin, Procedure, ProcedureId, Program, Role, Shape, ShapeId,
    Variable, VariableId, layout, verify,
};

/// Why declarations and code do not make a program.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct BuildError {
    /// What is wrong.
    pub message: String,
    /// How to put it right.
    pub help: Option<String>,
    /// The instruction at fault, if there is one.
    pub origin: Option<Origin>,
}

impl BuildError {
    pub(crate) fn new(message: impl Into<String>) -> BuildError {
        BuildError { message: message.into(), help: None, origin: None }
    }

    pub(crate) fn help(self, help: impl Into<String>) -> BuildError {
        BuildError { help: Some(help.into()), ..self }
    }

    pub(crate) fn at(self, origin: Origin) -> BuildError {
        BuildError { origin: Some(origin), ..self }
    }
}

/// Collects declarations and code, in any order. Every id handed to it must be one that it made.
#[derive(Debug)]
pub struct ProgramBuilder {
    pub(crate) program: Program,
    literals: HashMap<Literal, LiteralId>,
    errors: Vec<BuildError>,
}

impl Default for ProgramBuilder {
    fn default() -> ProgramBuilder {
        let program = Program {
            shapes: Vec::new(),
            shape_names: HashMap::new(),
            variables: Vec::new(),
            procedures: Vec::new(),
            literals: Vec::new(),
            label_names: HashMap::new(),
            code: Vec::new(),
            origins: Vec::new(),
            extents: Vec::new(),
            offsets: Vec::new(),
            literal_addresses: Vec::new(),
            places: Vec::new(),
            routines: vec![Routine::default()],
        };
        ProgramBuilder { program, literals: HashMap::new(), errors: Vec::new() }
    }
}

impl ProgramBuilder {
    /// Adds a shape.
    pub fn add_shape(&mut self, shape: Shape) -> ShapeId {
        self.errors.extend(verify::shape(&self.program, &shape).err());
        self.program.extents.push(layout::measure(&self.program, &shape));
        self.program.shapes.push(shape);
        ShapeId(self.program.shapes.len() as u32 - 1)
    }

    /// Gives a shape the name that the text form prefers for it, unless it has one. Names need not be unique.
    pub fn name_shape(&mut self, shape: ShapeId, name: &str) {
        self.program.shape_names.entry(shape).or_insert_with(|| name.to_owned());
    }

    /// Completes a pointer shape that was added before its target.
    pub fn set_target(&mut self, pointer: ShapeId, target: ShapeId) {
        match &mut self.program.shapes[pointer.0 as usize] {
            Shape::Pointer { target: slot } => *slot = Some(target),
            _ => self.errors.push(BuildError::new("only a pointer has a target")),
        }
    }

    /// How many cells a value of the shape takes, or `u64::MAX` if that is too many to count.
    pub fn cells(&self, shape: ShapeId) -> u64 {
        self.program.extent(shape).cells
    }

    /// Adds a variable. A procedure's parameters take their arguments in the order in which they are added.
    pub fn add_variable(
        &mut self,
        name: &str,
        shape: ShapeId,
        owner: Option<ProcedureId>,
        role: Role,
    ) -> VariableId {
        let id = VariableId(self.program.variables.len() as u32);
        let variable = Variable { name: name.to_owned(), shape, owner, role };
        self.errors.extend(verify::variable(&self.program, &variable).err());
        self.program.variables.push(variable);
        self.program.routines[RoutineId::of(owner).0 as usize].variables.push(id);
        id
    }

    /// Adds a procedure, whose code is given later.
    pub fn add_procedure(
        &mut self,
        name: &str,
        parent: Option<ProcedureId>,
        has_result: bool,
    ) -> ProcedureId {
        let level = self.program.routine(RoutineId::of(parent)).level + 1;
        self.program.routines.push(Routine { level, has_result, ..Routine::default() });
        self.program.procedures.push(Procedure { name: name.to_owned(), parent, has_result });
        ProcedureId(self.program.procedures.len() as u32 - 1)
    }

    /// Adds a literal, or finds the same one.
    pub fn add_literal(&mut self, literal: Literal) -> LiteralId {
        *self.literals.entry(literal).or_insert_with_key(|literal| {
            self.program.literals.push(literal.clone());
            LiteralId(self.program.literals.len() as u32 - 1)
        })
    }

    /// Makes the next of the labels `L1`, `L2`, …. One that is never used need not be placed.
    pub fn new_label(&mut self) -> LabelId {
        self.program.places.push(None);
        LabelId(self.program.places.len() as u32 - 1)
    }

    /// Gives the whole code of a procedure, or with none that of the main program. Code that could run off its
    /// end gets a `leave` or a `halt` there.
    pub fn add_code(&mut self, owner: Option<ProcedureId>, code: &[(Instruction, Origin)]) {
        use Instruction::{Goto, Halt, Leave, Return};
        let program = &mut self.program;
        let routine = &mut program.routines[RoutineId::of(owner).0 as usize];
        if !routine.code.is_empty() {
            return self.errors.push(BuildError::new("a routine was given its code twice"));
        }
        routine.code.start = program.code.len();
        program.code.extend(code.iter().map(|line| line.0));
        program.origins.extend(code.iter().map(|line| line.1));
        if !matches!(code.last(), Some((Goto(_) | Halt | Leave | Return, _))) {
            program.code.push(if owner.is_some() { Leave } else { Halt });
            program.origins.push(code.last().map_or_else(Origin::default, |line| line.1));
        }
        routine.code.end = program.code.len();
    }

    /// Checks the program and lays it out.
    pub fn finish(self) -> Result<Program, BuildError> {
        self.finish_with_all_errors().map_err(|mut errors| errors.swap_remove(0))
    }

    pub(crate) fn finish_with_all_errors(mut self) -> Result<Program, Vec<BuildError>> {
        if self.program.routine(RoutineId::MAIN).code.is_empty() {
            self.add_code(None, &[]);
        }
        self.errors.extend(verify::code(&mut self.program));
        if !self.errors.is_empty() {
            return Err(self.errors);
        }
        layout::lay_out(&mut self.program);
        Ok(self.program)
    }
}
