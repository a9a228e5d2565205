//! The textbook's stack machine: instructions, their text form, and two engines.
//!
//! [`read`] or a [`ProgramBuilder`] makes a [`Program`], a [`Listing`] prints one, and a [`Machine`] runs one
//! or steps through it. All input and output goes through a [`Host`].
//!
//! ```
//! use minic_stackvm::{Captured, Engine, Machine, Options, read};
//!
//! let program = read("lvalue area \n rvalue side \n copy \n * \n := \n halt").unwrap();
//! let mut machine = Machine::new(&program, Captured::default(), &Options::default())?;
//! machine.set("side", "12")?;
//!
//! machine.step()?;
//! machine.step()?;
//! assert_eq!(machine.stack().collect::<Vec<_>>(), ["&area", "12"]);
//!
//! machine.run(Engine::Reference)?;
//! assert_eq!(machine.results(), ["area = 144", "side = 12"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! To read the source, begin with `instruction.rs` and `reference.rs`.

mod builder;
mod error;
mod fast;
mod host;
mod inspect;
mod instruction;
mod layout;
mod machine;
mod memory;
mod operators;
mod program;
mod reference;
mod routines;
mod runtime;
mod shape;
mod standard;
mod text;
mod verify;

pub use builder::{BuildError, ProgramBuilder};
pub use error::{Call, ErrorKind, RunError};
pub use host::{Captured, Host, Stream};
pub use inspect::{Binding, SetError};
pub use instruction::{Bitwise, Domain, Instruction, Operator, Relation};
pub use machine::{Engine, Machine, Options, Status};
pub use program::{
    LabelId, Literal, LiteralId, Origin, Procedure, ProcedureId, Program, Role, Variable, VariableId,
};
pub use shape::{Field, Ordinal, OrdinalKind, Selector, Shape, ShapeId};
pub use standard::Standard;
pub use text::{Listing, read};
