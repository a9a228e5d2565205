//! The table of types. Each type also has a shape, which is all that the machine knows of it.

use std::collections::HashMap;
use std::rc::Rc;

use minic_scanner::{Span, Symbol};
use minic_stackvm::{self as vm, OrdinalKind, ProgramBuilder, Shape, ShapeId};

use super::Constant;

/// An entry of [`Types`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Type(u32);

/// The standard types, in the order in which [`Types::new`] adds them.
impl Type {
    /// The type of whatever had an error. It fits everywhere, so one error causes no more.
    pub(crate) const ERROR: Type = Type(0);
    pub(crate) const SHORTINT: Type = Type(1);
    pub(crate) const BYTE: Type = Type(2);
    pub(crate) const SMALLINT: Type = Type(3);
    pub(crate) const WORD: Type = Type(4);
    pub(crate) const INTEGER: Type = Type(5);
    pub(crate) const CARDINAL: Type = Type(6);
    pub(crate) const INT64: Type = Type(7);
    pub(crate) const QWORD: Type = Type(8);
    /// The values that `int64` and `qword` share.
    pub(crate) const NON_NEGATIVE: Type = Type(9);
    pub(crate) const BOOLEAN: Type = Type(10);
    pub(crate) const CHAR: Type = Type(11);
    pub(crate) const REAL: Type = Type(12);
    pub(crate) const SINGLE: Type = Type(13);
    pub(crate) const EXTENDED: Type = Type(14);
    pub(crate) const STRING: Type = Type(15);
    pub(crate) const ANSISTRING: Type = Type(16);
    pub(crate) const TEXT: Type = Type(17);
    pub(crate) const NIL: Type = Type(18);
    pub(crate) const EMPTY_SET: Type = Type(19);
    /// What a call of a procedure gives.
    pub(crate) const NOTHING: Type = Type(20);

    /// From the narrowest to the widest.
    pub(crate) const INTEGERS: [Type; 8] =
        [Type(1), Type(2), Type(3), Type(4), Type(5), Type(6), Type(7), Type(8)];
}

#[derive(Clone)]
pub(crate) enum Kind {
    Error,
    Nothing,
    Ordinal(Ordinal),
    Real {
        bytes: u8,
    },
    String {
        capacity: u8,
        long: bool,
    },
    /// The element type of `[]` is `Type::ERROR`, which fits every other.
    Set {
        element: Type,
    },
    Array {
        index: Type,
        element: Type,
    },
    DynamicArray {
        element: Type,
    },
    OpenArray {
        element: Type,
    },
    Record(Rc<Record>),
    Pointer {
        target: Type,
    },
    Nil,
    /// A text file has no element type.
    File {
        element: Option<Type>,
    },
    Routine(Rc<Signature>),
}

/// The bounds are `i128`, so that `int64` and `qword` need no special cases.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Ordinal {
    pub family: Family,
    pub low: i128,
    pub high: i128,
}

/// Ordinals of one family can be compared with and assigned to each other.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Family {
    Integer,
    Boolean,
    Char,
    /// With its place among the program's enumerations.
    Enumeration(usize),
}

impl Ordinal {
    pub(crate) fn contains(self, value: i128) -> bool {
        (self.low..=self.high).contains(&value)
    }

    pub(crate) fn covers(self, other: Ordinal) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    pub(crate) fn count(self) -> i128 {
        self.high - self.low + 1
    }

    /// Whether its cell must be read as a `u64`.
    pub(crate) fn is_unsigned(self) -> bool {
        self.high > i64::MAX.into()
    }

    /// Free Pascal's size for it.
    pub(crate) fn bytes(self) -> u8 {
        let fits = |bits: u32| match self.low {
            0.. => self.high < 1 << bits,
            _ => self.low >= -1 << (bits - 1) && self.high < 1 << (bits - 1),
        };
        let least = if matches!(self.family, Family::Enumeration(_)) { 4 } else { 1 };
        [1, 2, 4].into_iter().find(|&bytes| bytes >= least && fits(8 * u32::from(bytes))).unwrap_or(8)
    }

    /// What is left of a value in this type's bytes.
    pub(crate) fn wrap(self, value: i128) -> i128 {
        let unused = 128 - 8 * u32::from(self.bytes());
        if self.low < 0 { value << unused >> unused } else { ((value as u128) << unused >> unused) as i128 }
    }
}

#[derive(Default)]
pub(crate) struct Record {
    pub fields: Vec<Field>,
    pub by_name: HashMap<Symbol, usize>,
    pub bytes: u64,
}

impl Record {
    pub(crate) fn field(&self, name: Symbol) -> Option<&Field> {
        self.by_name.get(&name).map(|&place| &self.fields[place])
    }
}

pub(crate) struct Field {
    pub name: Symbol,
    pub span: Span,
    pub ty: Type,
    /// In cells, from the start of the record.
    pub offset: i32,
    pub layout: vm::Field,
}

/// A routine's parameters and result.
pub(crate) struct Signature {
    pub parameters: Vec<Parameter>,
    pub result: Option<Type>,
    /// The heading as it is written, for messages.
    pub heading: String,
    pub span: Span,
    /// The heading had a syntax error, so calls cannot be checked against it.
    pub broken: bool,
    /// It is a parameter in ISO's form, whose bare name is a call.
    pub iso: bool,
}

pub(crate) struct Parameter {
    pub name: Symbol,
    pub span: Span,
    pub mode: Mode,
    pub ty: Type,
    pub default: Option<Constant>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mode {
    Value,
    Var,
    Const,
}

struct Entry {
    kind: Kind,
    name: Option<String>,
    shape: ShapeId,
    /// Free Pascal's size and alignment, for `sizeof` and files.
    bytes: u64,
    alignment: u64,
    /// How many types lie within one another here.
    depth: usize,
    holds_file: bool,
}

pub(crate) struct Types {
    entries: Vec<Entry>,
    /// For each enumeration: its whole type, and its names.
    enumerations: Vec<(Type, OrdinalKind)>,
}

impl Types {
    pub(crate) fn new(builder: &mut ProgramBuilder) -> Types {
        let ordinal = |family, low, high| Kind::Ordinal(Ordinal { family, low, high });
        let signed = |bits: u32| ordinal(Family::Integer, -1 << (bits - 1), (1 << (bits - 1)) - 1);
        let unsigned = |bits: u32| ordinal(Family::Integer, 0, (1 << bits) - 1);
        let standard = [
            ("unknown", Kind::Error),
            ("shortint", signed(8)),
            ("byte", unsigned(8)),
            ("smallint", signed(16)),
            ("word", unsigned(16)),
            ("integer", signed(32)),
            ("cardinal", unsigned(32)),
            ("int64", signed(64)),
            ("qword", unsigned(64)),
            ("non_negative", unsigned(63)),
            ("boolean", ordinal(Family::Boolean, 0, 1)),
            ("char", ordinal(Family::Char, 0, 255)),
            ("real", Kind::Real { bytes: 8 }),
            ("single", Kind::Real { bytes: 4 }),
            ("extended", Kind::Real { bytes: 10 }),
            ("string", Kind::String { capacity: 255, long: false }),
            ("ansistring", Kind::String { capacity: 255, long: true }),
            ("text", Kind::File { element: None }),
            ("nil", Kind::Nil),
            ("any_set", Kind::Set { element: Type::ERROR }),
            ("nothing", Kind::Nothing),
        ];
        let mut types = Types { entries: Vec::new(), enumerations: Vec::new() };
        for (name, kind) in standard {
            let is_real_type = !matches!(kind, Kind::Error | Kind::Nil | Kind::Nothing);
            let ty = types.add(builder, kind);
            types.entries[ty.0 as usize].name = Some(name.to_owned());
            if is_real_type {
                builder.name_shape(types.shape(ty), name);
            }
        }
        types
    }

    pub(crate) fn add(&mut self, builder: &mut ProgramBuilder, kind: Kind) -> Type {
        let parts: Vec<Type> = match &kind {
            Kind::Array { element, .. } | Kind::DynamicArray { element } | Kind::OpenArray { element } => {
                vec![*element]
            }
            Kind::File { element } => element.iter().copied().collect(),
            Kind::Record(record) => record.fields.iter().map(|field| field.ty).collect(),
            Kind::Routine(signature) => {
                signature.parameters.iter().map(|it| it.ty).chain(signature.result).collect()
            }
            _ => Vec::new(),
        };
        let depth = 1 + parts.iter().map(|&part| self.depth(part)).max().unwrap_or(0);
        let holds_file = match kind {
            Kind::File { .. } => true,
            Kind::Routine(_) => false,
            _ => parts.iter().any(|&part| self.holds_file(part)),
        };
        let (bytes, alignment) = self.size_of(&kind);
        let shape = builder.add_shape(self.shape_of(&kind, bytes));
        self.entries.push(Entry { kind, name: None, shape, bytes, alignment, depth, holds_file });
        Type(self.entries.len() as u32 - 1)
    }

    /// Adds an enumeration, given its names in rising order.
    pub(crate) fn add_enumeration(
        &mut self,
        builder: &mut ProgramBuilder,
        names: Vec<(String, i64)>,
    ) -> Type {
        let value = |name: Option<&(String, i64)>| name.map_or(0, |it| it.1.into());
        let family = Family::Enumeration(self.enumerations.len());
        let ordinal = Ordinal { family, low: value(names.first()), high: value(names.last()) };
        self.enumerations.push((Type(self.entries.len() as u32), OrdinalKind::Enumeration(names.into())));
        self.add(builder, Kind::Ordinal(ordinal))
    }

    fn size_of(&self, kind: &Kind) -> (u64, u64) {
        match kind {
            Kind::Ordinal(ordinal) => (ordinal.bytes().into(), ordinal.bytes().into()),
            Kind::Real { bytes } => (u64::from(*bytes), u64::from(*bytes).next_power_of_two()),
            Kind::String { capacity, long: false } => (u64::from(*capacity) + 1, 1),
            Kind::Set { element } if self.ordinal(*element).is_some_and(|it| it.high < 32) => (4, 4),
            Kind::Set { .. } => (32, 8),
            Kind::Array { index, element } => {
                let count = u64::try_from(self.count(*index)).unwrap_or(u64::MAX);
                (count.saturating_mul(self.bytes(*element)), self.alignment(*element))
            }
            Kind::Record(record) => {
                (record.bytes, record.fields.iter().map(|field| self.alignment(field.ty)).max().unwrap_or(1))
            }
            Kind::File { element: None } => (888, 8),
            Kind::File { .. } => (624, 8),
            _ => (8, 8),
        }
    }

    fn shape_of(&self, kind: &Kind, bytes: u64) -> Shape {
        match *kind {
            Kind::Ordinal(ordinal) => {
                let kind = match ordinal.family {
                    Family::Integer if ordinal.is_unsigned() => OrdinalKind::Unsigned,
                    Family::Integer => OrdinalKind::Integer,
                    Family::Boolean => OrdinalKind::Boolean,
                    Family::Char => OrdinalKind::Char,
                    Family::Enumeration(place) => self.enumerations[place].1.clone(),
                };
                let (low, high) = (ordinal.low as i64, ordinal.high as i64);
                Shape::Ordinal(vm::Ordinal { kind, low, high, bytes: ordinal.bytes() })
            }
            Kind::Real { bytes } => Shape::Real { bytes },
            Kind::String { capacity, long } => Shape::String { capacity, long },
            Kind::Set { element } => {
                let element = if element == Type::ERROR { Type::BYTE } else { element };
                Shape::Set { element: self.shape(element), bytes: bytes as u8 }
            }
            Kind::Array { index, element } => {
                Shape::Array { index: self.shape(index), element: self.shape(element) }
            }
            Kind::DynamicArray { element } => Shape::DynamicArray { element: self.shape(element) },
            Kind::OpenArray { element } => Shape::OpenArray { element: self.shape(element) },
            Kind::Record(ref record) => Shape::Record {
                fields: record.fields.iter().map(|field| field.layout.clone()).collect(),
                bytes,
            },
            Kind::Pointer { target } if target != Type::ERROR => {
                Shape::Pointer { target: Some(self.shape(target)) }
            }
            Kind::File { element } => Shape::File { element: element.map(|it| self.shape(it)) },
            Kind::Routine(_) => Shape::Procedure,
            Kind::Pointer { .. } | Kind::Nil | Kind::Error | Kind::Nothing => Shape::Pointer { target: None },
        }
    }

    /// Gives a type the name of its first declaration.
    pub(crate) fn christen(&mut self, builder: &mut ProgramBuilder, ty: Type, name: &str) {
        let entry = &mut self.entries[ty.0 as usize];
        if entry.name.is_none() {
            entry.name = Some(name.to_owned());
            builder.name_shape(entry.shape, name);
        }
    }

    /// Completes a pointer type that was declared before its target.
    pub(crate) fn set_target(&mut self, builder: &mut ProgramBuilder, pointer: Type, target: Type) {
        self.entries[pointer.0 as usize].kind = Kind::Pointer { target };
        builder.set_target(self.shape(pointer), self.shape(target));
    }

    fn entry(&self, ty: Type) -> &Entry {
        &self.entries[ty.0 as usize]
    }

    pub(crate) fn kind(&self, ty: Type) -> &Kind {
        &self.entry(ty).kind
    }

    pub(crate) fn given_name(&self, ty: Type) -> Option<&str> {
        self.entry(ty).name.as_deref()
    }

    pub(crate) fn shape(&self, ty: Type) -> ShapeId {
        self.entry(ty).shape
    }

    pub(crate) fn bytes(&self, ty: Type) -> u64 {
        self.entry(ty).bytes
    }

    pub(crate) fn alignment(&self, ty: Type) -> u64 {
        self.entry(ty).alignment
    }

    pub(crate) fn depth(&self, ty: Type) -> usize {
        self.entry(ty).depth
    }

    pub(crate) fn holds_file(&self, ty: Type) -> bool {
        self.entry(ty).holds_file
    }

    pub(crate) fn ordinal(&self, ty: Type) -> Option<Ordinal> {
        if let Kind::Ordinal(ordinal) = self.kind(ty) { Some(*ordinal) } else { None }
    }

    pub(crate) fn family(&self, ty: Type) -> Option<Family> {
        self.ordinal(ty).map(|it| it.family)
    }

    /// How many values an ordinal type has.
    pub(crate) fn count(&self, ty: Type) -> i128 {
        self.ordinal(ty).map_or(1, Ordinal::count)
    }

    /// The highest index of the array or string that has this shape.
    pub(crate) fn last_index(&self, shape: ShapeId) -> i128 {
        match self.entries.iter().rfind(|entry| entry.shape == shape).map(|entry| &entry.kind) {
            Some(&Kind::Array { index, .. }) => self.ordinal(index).map_or(0, |bounds| bounds.high),
            Some(&Kind::String { capacity, .. }) => capacity.into(),
            _ => 0,
        }
    }

    /// The widest type of a family.
    pub(crate) fn base(&self, family: Family) -> Type {
        match family {
            Family::Integer => Type::INT64,
            Family::Boolean => Type::BOOLEAN,
            Family::Char => Type::CHAR,
            Family::Enumeration(place) => self.enumerations[place].0,
        }
    }

    pub(crate) fn enumerator(&self, place: usize, value: i128) -> Option<&str> {
        let OrdinalKind::Enumeration(names) = &self.enumerations[place].1 else { return None };
        names.binary_search_by_key(&value, |it| it.1.into()).ok().map(|found| names[found].0.as_str())
    }

    pub(crate) fn is_integer(&self, ty: Type) -> bool {
        self.family(ty) == Some(Family::Integer)
    }

    pub(crate) fn is_boolean(&self, ty: Type) -> bool {
        self.family(ty) == Some(Family::Boolean)
    }

    pub(crate) fn is_char(&self, ty: Type) -> bool {
        self.family(ty) == Some(Family::Char)
    }

    pub(crate) fn is_unsigned(&self, ty: Type) -> bool {
        self.ordinal(ty).is_some_and(Ordinal::is_unsigned)
    }

    pub(crate) fn is_real(&self, ty: Type) -> bool {
        matches!(self.kind(ty), Kind::Real { .. })
    }

    pub(crate) fn is_number(&self, ty: Type) -> bool {
        self.is_integer(ty) || self.is_real(ty)
    }

    pub(crate) fn is_string(&self, ty: Type) -> bool {
        matches!(self.kind(ty), Kind::String { .. })
    }

    pub(crate) fn is_char_array(&self, ty: Type) -> bool {
        matches!(*self.kind(ty), Kind::Array { element, .. } if self.is_char(element))
    }

    /// Whether it can stand where a string is wanted.
    pub(crate) fn is_text(&self, ty: Type) -> bool {
        self.is_string(ty) || self.is_char(ty) || self.is_char_array(ty)
    }

    /// Whether its value goes on the stack. For any other type, its address does.
    pub(crate) fn is_scalar(&self, ty: Type) -> bool {
        use Kind::{Error, Nil, Ordinal, Pointer, Real, Routine};
        matches!(self.kind(ty), Error | Ordinal(_) | Real { .. } | Pointer { .. } | Nil | Routine(_))
    }

    /// The element type of an array of any kind.
    pub(crate) fn element(&self, ty: Type) -> Option<Type> {
        match *self.kind(ty) {
            Kind::Array { element, .. } | Kind::DynamicArray { element } | Kind::OpenArray { element } => {
                Some(element)
            }
            _ => None,
        }
    }
}
