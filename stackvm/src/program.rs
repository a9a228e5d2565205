//! A program: its code, and the declarations that the code names.

use std::collections::HashMap;
use std::ops::Range;

use crate::layout::{Extent, FrameLayout};
use crate::{Instruction, Ordinal, Shape, ShapeId};

/// A variable's place in its program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct VariableId(pub(crate) u32);

/// A procedure's place in its program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ProcedureId(pub(crate) u32);

/// A label's place in its program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LabelId(pub(crate) u32);

/// A literal's place in its program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LiteralId(pub(crate) u32);

/// The bytes of source text from which an instruction came, and to which its errors point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Origin {
    /// The offset of the first byte.
    pub start: u32,
    /// The offset after the last.
    pub end: u32,
}

/// A constant that is too large for a cell.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Literal {
    /// A string. One of over 255 bytes can be written out; elsewhere it is cut, or is an error in a long string.
    String(Vec<u8>),
    /// A set: member `m` is bit `m % 64` of word `m / 64`.
    Set([u64; 4]),
}

/// How a variable comes by its storage and its first value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// An ordinary variable, which starts as zeros.
    Declared,
    /// A data location of the lectures: a global integer that needs no declaration.
    Implicit,
    /// A variable that the translator made for itself. It is stored to before it is read.
    Temporary,
    /// A parameter that holds a copy. A scalar arrives as itself; anything else as the address to copy from.
    Value,
    /// A parameter of one cell, which holds the address of a value of its shape.
    Reference,
    /// As `Reference`, for the place where a function builds a result that is not a scalar.
    Destination,
}

/// A named piece of memory.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Variable {
    /// Its name, which need not be unique.
    pub name: String,
    /// Its shape, or for a reference the shape of what it refers to.
    pub shape: ShapeId,
    /// The procedure in whose frame it lies, or none for a global.
    pub owner: Option<ProcedureId>,
    /// How it comes by its value.
    pub role: Role,
}

/// A procedure or function.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Procedure {
    /// Its name, which need not be unique.
    pub name: String,
    /// The procedure that it is nested in, whose variables it may use.
    pub parent: Option<ProcedureId>,
    /// Whether it leaves a cell on the stack.
    pub has_result: bool,
}

/// Stack code that is ready to run. [`ProgramBuilder`](crate::ProgramBuilder) and [`read`](crate::read) make one.
#[derive(Clone, Debug)]
pub struct Program {
    pub(crate) shapes: Vec<Shape>,
    pub(crate) shape_names: HashMap<ShapeId, String>,
    pub(crate) variables: Vec<Variable>,
    pub(crate) procedures: Vec<Procedure>,
    pub(crate) literals: Vec<Literal>,
    /// The names of those labels that are not `L1`, `L2`, ….
    pub(crate) label_names: HashMap<LabelId, String>,
    pub(crate) code: Vec<Instruction>,
    pub(crate) origins: Vec<Origin>,

    /// The size of each shape.
    pub(crate) extents: Vec<Extent>,
    /// Each variable's distance from the base of its frame. The main program's base is 0.
    pub(crate) offsets: Vec<u64>,
    pub(crate) literal_addresses: Vec<u64>,
    /// Where in the code each label stands.
    pub(crate) places: Vec<Option<u32>>,
    /// The main program's, then each procedure's: see [`RoutineId`].
    pub(crate) routines: Vec<Routine>,
}

/// The main program or a procedure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct RoutineId(pub(crate) u32);

impl RoutineId {
    pub(crate) const MAIN: RoutineId = RoutineId(0);

    pub(crate) fn of(owner: Option<ProcedureId>) -> RoutineId {
        owner.map_or(RoutineId::MAIN, RoutineId::from)
    }

    pub(crate) fn procedure(self) -> Option<ProcedureId> {
        self.0.checked_sub(1).map(ProcedureId)
    }
}

impl From<ProcedureId> for RoutineId {
    fn from(procedure: ProcedureId) -> RoutineId {
        RoutineId(procedure.0 + 1)
    }
}

/// What the engines need to know of the main program or a procedure.
#[derive(Clone, Debug, Default)]
pub(crate) struct Routine {
    pub(crate) code: Range<usize>,
    /// How many routines it is nested in: 0 for the main program.
    pub(crate) level: u32,
    pub(crate) has_result: bool,
    /// Its own, in order of declaration.
    pub(crate) variables: Vec<VariableId>,
    pub(crate) frame: FrameLayout,
}

impl Role {
    /// Whether a call gives it its value.
    pub fn is_parameter(self) -> bool {
        matches!(self, Role::Value | Role::Reference | Role::Destination)
    }

    /// Whether its cell holds the address of the value, and not the value.
    pub(crate) fn is_indirect(self) -> bool {
        matches!(self, Role::Reference | Role::Destination)
    }
}

impl Program {
    /// Every instruction, routine after routine in the order in which they were added.
    pub fn code(&self) -> &[Instruction] {
        &self.code
    }

    /// Where each instruction of [`Program::code`] came from.
    pub fn origins(&self) -> &[Origin] {
        &self.origins
    }

    /// The variables that belong to no procedure, in order of declaration.
    pub fn globals(&self) -> impl Iterator<Item = &Variable> {
        self.routine(RoutineId::MAIN).variables.iter().map(|&id| self.variable(id))
    }

    /// The declaration of a variable of this program.
    pub fn variable(&self, id: VariableId) -> &Variable {
        &self.variables[id.0 as usize]
    }

    /// The declaration of a procedure of this program.
    pub fn procedure(&self, id: ProcedureId) -> &Procedure {
        &self.procedures[id.0 as usize]
    }

    /// A shape of this program.
    pub fn shape(&self, id: ShapeId) -> &Shape {
        &self.shapes[id.0 as usize]
    }

    /// The range of a shape that the builder has checked to be ordinal.
    pub(crate) fn ordinal(&self, id: ShapeId) -> &Ordinal {
        match self.shape(id) {
            Shape::Ordinal(ordinal) => ordinal,
            _ => unreachable!("the builder refuses any other shape here"),
        }
    }

    pub(crate) fn extent(&self, id: ShapeId) -> Extent {
        self.extents[id.0 as usize]
    }

    pub(crate) fn offset(&self, id: VariableId) -> u64 {
        self.offsets[id.0 as usize]
    }

    pub(crate) fn routine(&self, id: RoutineId) -> &Routine {
        &self.routines[id.0 as usize]
    }

    /// Where a label that the code uses stands.
    pub(crate) fn place(&self, label: LabelId) -> usize {
        self.places[label.0 as usize].expect("the builder refuses a jump to a missing label") as usize
    }

    pub(crate) fn label_name(&self, label: LabelId) -> String {
        self.label_names.get(&label).cloned().unwrap_or_else(|| format!("L{}", label.0 + 1))
    }

    /// How many cells an instruction pops, and how many it then pushes. `leave` also pops any result.
    pub(crate) fn effect(&self, instruction: Instruction) -> (usize, usize) {
        use Instruction::*;
        match instruction {
            Label(_) | Goto(_) | Halt | Leave => (0, 0),
            Push(_) | PushReal(_) | PushLiteral(_) | PushShape(_) | PushProcedure(_) => (0, 1),
            Rvalue(_) | Lvalue(_) | New(_) | Jsr(_) => (0, 1),
            Pop | GoFalse(_) | GoTrue(_) | Return | Dispose => (1, 0),
            Not | Negate(_) | Float | Check(_) | Wrap(_) | Load | Offset(_) | Count | Deref => (1, 1),
            Copy | Elements => (1, 2),
            Assign | Move(_) => (2, 0),
            Arithmetic(..) | Compare(..) | And | Or | Bitwise(_) | Index(_) => (2, 1),
            IndexOpen { .. } => (3, 1),
            Call(procedure) => {
                let routine = self.routine(procedure.into());
                (routine.frame.parameters, routine.has_result.into())
            }
            CallValue { arguments, has_result } => {
                ((arguments as usize).saturating_add(1), has_result.into())
            }
            Standard(routine) | Try(routine) => (routine.arguments(), routine.has_result().into()),
        }
    }
}
