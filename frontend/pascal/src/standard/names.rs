//! The standard constants, types and variables.

use minic_stackvm::{Role, Standard};

use crate::semantics::{self, Access, Meaning, Storage, Type, Variable};
use crate::translator::Translator;
use StandardName::{Boolean, Integer, Machine, Real, Text, TypeName, Unread};

#[derive(Clone, Copy)]
pub(super) enum StandardName {
    TypeName(Type),
    Integer(i64),
    Real(f64),
    Boolean(bool),
    Text(&'static str),
    /// A variable that the machine keeps.
    Machine(Type, Standard),
    /// A variable that programs set, and that nothing here looks at.
    Unread(Type),
}

pub(super) const SYSTEM: &[(&str, StandardName)] = &[
    ("integer", TypeName(Type::INTEGER)),
    ("longint", TypeName(Type::INTEGER)),
    ("int64", TypeName(Type::INT64)),
    ("smallint", TypeName(Type::SMALLINT)),
    ("shortint", TypeName(Type::SHORTINT)),
    ("byte", TypeName(Type::BYTE)),
    ("word", TypeName(Type::WORD)),
    ("longword", TypeName(Type::CARDINAL)),
    ("cardinal", TypeName(Type::CARDINAL)),
    ("dword", TypeName(Type::CARDINAL)),
    ("qword", TypeName(Type::QWORD)),
    ("int8", TypeName(Type::SHORTINT)),
    ("int16", TypeName(Type::SMALLINT)),
    ("int32", TypeName(Type::INTEGER)),
    ("uint8", TypeName(Type::BYTE)),
    ("uint16", TypeName(Type::WORD)),
    ("uint32", TypeName(Type::CARDINAL)),
    ("uint64", TypeName(Type::QWORD)),
    ("sizeint", TypeName(Type::INT64)),
    ("nativeint", TypeName(Type::INT64)),
    ("real", TypeName(Type::REAL)),
    ("double", TypeName(Type::REAL)),
    ("single", TypeName(Type::SINGLE)),
    ("extended", TypeName(Type::EXTENDED)),
    ("comp", TypeName(Type::REAL)),
    ("currency", TypeName(Type::REAL)),
    ("tdatetime", TypeName(Type::REAL)),
    ("tdate", TypeName(Type::REAL)),
    ("ttime", TypeName(Type::REAL)),
    ("boolean", TypeName(Type::BOOLEAN)),
    ("char", TypeName(Type::CHAR)),
    ("ansichar", TypeName(Type::CHAR)),
    ("shortstring", TypeName(Type::STRING)),
    ("ansistring", TypeName(Type::ANSISTRING)),
    ("text", TypeName(Type::TEXT)),
    ("textfile", TypeName(Type::TEXT)),
    ("true", Boolean(true)),
    ("false", Boolean(false)),
    ("maxint", Integer(i32::MAX as i64)),
    ("maxlongint", Integer(i32::MAX as i64)),
    ("maxsmallint", Integer(i16::MAX as i64)),
    ("lineending", Text("\n")),
    ("slinebreak", Text("\n")),
    ("input", Machine(Type::TEXT, Standard::Input)),
    ("output", Machine(Type::TEXT, Standard::Output)),
    ("stdout", Machine(Type::TEXT, Standard::Output)),
    ("erroutput", Machine(Type::TEXT, Standard::ErrorOutput)),
    ("stderr", Machine(Type::TEXT, Standard::ErrorOutput)),
    ("randseed", Machine(Type::CARDINAL, Standard::RandomSeed)),
    ("exitcode", Machine(Type::INTEGER, Standard::ExitCode)),
    ("filemode", Unread(Type::BYTE)),
];

impl Translator<'_> {
    pub(super) fn meaning_of(&mut self, name: &str, standard: StandardName) -> Meaning {
        use semantics::Constant;
        let variable =
            |ty, storage| Meaning::Variable(Variable { ty, storage, access: Access::Free, mode: None });
        match standard {
            TypeName(ty) => Meaning::Type(ty),
            Integer(value) => Meaning::Constant(
                self.narrowest_integer(value.into(), value.into()),
                Constant::Ordinal(value.into()),
            ),
            Real(value) => Meaning::Constant(Type::REAL, Constant::Real(value)),
            Boolean(value) => Meaning::Constant(Type::BOOLEAN, Constant::truth(value)),
            Text(text) => Meaning::Constant(Type::STRING, Constant::String(text.into())),
            Machine(ty, routine) => variable(ty, Storage::Machine(routine)),
            Unread(ty) => variable(
                ty,
                Storage::Direct(self.builder.add_variable(name, self.types.shape(ty), None, Role::Declared)),
            ),
        }
    }
}
