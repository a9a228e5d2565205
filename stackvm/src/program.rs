//! A program: its code, and the declarations that the code names.

use crate::{Instruction, Shape, ShapeId};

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

/// Stack code that is ready to run.
#[derive(Clone, Debug, Default)]
pub struct Program {
    pub(crate) shapes: Vec<Shape>,
    pub(crate) variables: Vec<Variable>,
    pub(crate) procedures: Vec<Procedure>,
    pub(crate) literals: Vec<Literal>,
    pub(crate) code: Vec<Instruction>,
    pub(crate) origins: Vec<Origin>,
}
