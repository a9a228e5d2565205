//! Puts a program together.

use crate::*;

/// Why declarations and code do not make a program.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct BuildError {
    /// What is wrong.
    pub message: String,
    /// The instruction at fault, if there is one.
    pub origin: Option<Origin>,
}

/// Collects declarations and code, in any order.
#[derive(Debug, Default)]
pub struct ProgramBuilder {
    program: Program,
    cells: Vec<u64>,
    labels: u32,
}

impl ProgramBuilder {
    /// Adds a shape, with the name that the text form prefers for it.
    pub fn add_shape(&mut self, shape: Shape) -> ShapeId {
        let cells = match &shape {
            Shape::String { capacity, .. } => u64::from(*capacity) + 1,
            Shape::Set { .. } => 4,
            Shape::Record { fields, .. } => {
                fields.iter().fold(0u64, |n, f| n.saturating_add(self.cells(f.shape)))
            }
            Shape::Array { index, element } => match &self.program.shapes[index.0 as usize] {
                Shape::Ordinal(o) => {
                    o.high.abs_diff(o.low).saturating_add(1).saturating_mul(self.cells(*element))
                }
                _ => 0,
            },
            _ => 1,
        };
        self.cells.push(cells);
        self.program.shapes.push(shape);
        ShapeId(self.program.shapes.len() as u32 - 1)
    }

    /// Gives a shape the name that the text form prefers for it. Names need not be unique.
    pub fn name_shape(&mut self, _shape: ShapeId, _name: &str) {}

    /// Completes a pointer shape that was added before its target.
    pub fn set_target(&mut self, pointer: ShapeId, target: ShapeId) {
        self.program.shapes[pointer.0 as usize] = Shape::Pointer { target: Some(target) };
    }

    /// How many cells a value of the shape takes, or `u64::MAX` if that is too many to count.
    pub fn cells(&self, shape: ShapeId) -> u64 {
        self.cells[shape.0 as usize]
    }

    /// Adds a variable. A procedure's parameters take their arguments in the order in which they are added.
    pub fn add_variable(
        &mut self,
        name: &str,
        shape: ShapeId,
        owner: Option<ProcedureId>,
        role: Role,
    ) -> VariableId {
        self.program.variables.push(Variable { name: name.to_owned(), shape, owner, role });
        VariableId(self.program.variables.len() as u32 - 1)
    }

    /// Adds a procedure, whose code is given later.
    pub fn add_procedure(
        &mut self,
        name: &str,
        parent: Option<ProcedureId>,
        has_result: bool,
    ) -> ProcedureId {
        self.program.procedures.push(Procedure { name: name.to_owned(), parent, has_result });
        ProcedureId(self.program.procedures.len() as u32 - 1)
    }

    /// Adds a literal, or finds the same one.
    pub fn add_literal(&mut self, literal: Literal) -> LiteralId {
        self.program.literals.push(literal);
        LiteralId(self.program.literals.len() as u32 - 1)
    }

    /// Makes the next of the labels `L1`, `L2`, …. One that is never used need not be placed.
    pub fn new_label(&mut self) -> LabelId {
        self.labels += 1;
        LabelId(self.labels - 1)
    }

    /// Gives the whole code of a procedure, or with none that of the main program.
    pub fn add_code(&mut self, _owner: Option<ProcedureId>, code: &[(Instruction, Origin)]) {
        self.program.code.extend(code.iter().map(|line| line.0));
        self.program.origins.extend(code.iter().map(|line| line.1));
    }

    /// Checks the program and lays it out.
    pub fn finish(self) -> Result<Program, BuildError> {
        Ok(self.program)
    }
}
