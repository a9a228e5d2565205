//! What the parser's actions work with: types, scopes, operands and code.

mod code;
mod constant;
mod conversion;
mod describe;
mod integers;
mod operand;
mod operators;
mod scope;
mod types;

pub(crate) use code::{Body, Loop, Mark, With};
pub(crate) use constant::{Constant, MemberSet};
pub(crate) use conversion::Purpose;
pub(crate) use operand::{Access, Detached, Form, Operand};
pub(crate) use operators::Binary;
pub(crate) use scope::{Label, Meaning, Routine, Scopes, Storage, Variable};
pub(crate) use types::{Family, Field, Kind, Mode, Ordinal, Parameter, Record, Signature, Type, Types};
