//! The textbook's stack machine: instructions, their text form, and two engines.

mod builder;
mod instruction;
mod program;
mod shape;
mod standard;

pub use builder::{BuildError, ProgramBuilder};
pub use instruction::{Bitwise, Domain, Instruction, Operator, Relation};
pub use program::{
    LabelId, Literal, LiteralId, Origin, Procedure, ProcedureId, Program, Role, Variable, VariableId,
};
pub use shape::{Field, Ordinal, OrdinalKind, Selector, Shape, ShapeId};
pub use standard::Standard;
