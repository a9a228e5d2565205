//! Shapes: what the machine knows of a type. They size variables, bound indices, and let a value be shown.

use std::sync::Arc;

/// A shape's place in its program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ShapeId(pub(crate) u32);

/// How a value lies in memory. Sizes in bytes matter only to files of records and to `fill`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// One cell.
    Ordinal(Ordinal),
    /// One cell, which holds a double.
    Real {
        /// Its size in a file: 4, 8 or 10.
        bytes: u8,
    },
    /// A cell for the length, then one for each character.
    String {
        /// The most characters that it holds, at most 255.
        capacity: u8,
        /// Whether text that does not fit is an error, where otherwise it is cut.
        long: bool,
    },
    /// Four cells, with a bit for each of the members 0 to 255.
    Set {
        /// The ordinal shape of its members.
        element: ShapeId,
        /// Its size in a file.
        bytes: u8,
    },
    /// Its elements, one after another.
    Array {
        /// The ordinal shape whose range gives the bounds.
        index: ShapeId,
        /// The shape of each element.
        element: ShapeId,
    },
    /// One cell, which is 0 while the array is empty. Copies share their elements until one is resized.
    DynamicArray {
        /// The shape of each element.
        element: ShapeId,
    },
    /// What a reference parameter refers to when the next parameter holds the number of elements.
    OpenArray {
        /// The shape of each element.
        element: ShapeId,
    },
    /// Its fields, one after another. Variants do not share cells.
    Record {
        /// The fields, in order.
        fields: Vec<Field>,
        /// Its size in a file.
        bytes: u64,
    },
    /// One cell, made by `new`.
    Pointer {
        /// What it points to, if that is known. This alone may be a later shape.
        target: Option<ShapeId>,
    },
    /// One cell, which is 0 until the file is given a name.
    File {
        /// The shape of its records, or none for text.
        element: Option<ShapeId>,
    },
    /// One cell, made by `push proc`, or 0.
    Procedure,
}

/// A range of whole numbers, and how to show them.
#[derive(Clone, Debug, PartialEq)]
pub struct Ordinal {
    /// What the numbers stand for.
    pub kind: OrdinalKind,
    /// The least.
    pub low: i64,
    /// The greatest. An unsigned ordinal keeps the bits of a `u64` here.
    pub high: i64,
    /// Its size in a file: 1, 2, 4 or 8.
    pub bytes: u8,
}

/// What an ordinal's numbers stand for.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum OrdinalKind {
    /// Themselves.
    Integer,
    /// Themselves, read as a `u64`.
    Unsigned,
    /// False and true.
    Boolean,
    /// Bytes of text.
    Char,
    /// Names, each with its number, in rising order.
    Enumeration(Arc<[(String, i64)]>),
}

/// A field of a record.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// Its name.
    pub name: String,
    /// Its shape.
    pub shape: ShapeId,
    /// Where it starts within the record in a file. There, variants do overlap.
    pub byte_offset: u64,
    /// For a field of a variant that has a tag: when it is in use.
    pub selector: Option<Selector>,
}

/// A variant is in use when its tag is in use and has one of these values.
#[derive(Clone, Debug, PartialEq)]
pub struct Selector {
    /// The tag's place among the record's fields, before this one.
    pub tag: usize,
    /// Inclusive ranges.
    pub values: Vec<(i64, i64)>,
}

impl Shape {
    /// Whether a value travels on the stack as itself, and not by its address.
    pub(crate) fn is_scalar(&self) -> bool {
        use Shape::*;
        matches!(self, Ordinal(_) | Real { .. } | Pointer { .. } | File { .. } | Procedure)
    }
}

impl Ordinal {
    /// The range of a data location of the lectures: all that a cell can hold.
    pub const CELL: Ordinal = Ordinal { kind: OrdinalKind::Integer, low: i64::MIN, high: i64::MAX, bytes: 8 };

    /// The number of values, less one.
    pub(crate) fn span(&self) -> u64 {
        self.high.wrapping_sub(self.low) as u64
    }

    /// How far `value` lies above the least, if it is in range.
    pub(crate) fn position(&self, value: i64) -> Option<u64> {
        Some(value.wrapping_sub(self.low) as u64).filter(|&distance| distance <= self.span())
    }

    pub(crate) fn is_empty(&self) -> bool {
        match self.kind {
            OrdinalKind::Unsigned => self.low as u64 > self.high as u64,
            _ => self.low > self.high,
        }
    }

    /// What is left of `value` in this ordinal's bytes.
    pub(crate) fn wrap(&self, value: i64) -> i64 {
        let spare = 64 - 8 * u32::from(self.bytes);
        if self.low < 0 { value << spare >> spare } else { ((value as u64) << spare >> spare) as i64 }
    }

    /// The name of `value` in an enumeration.
    pub(crate) fn name_of(&self, value: i64) -> Option<&str> {
        let OrdinalKind::Enumeration(names) = &self.kind else { return None };
        names.iter().find(|(_, number)| *number == value).map(|(name, _)| name.as_str())
    }

    /// A value as a program would spell it.
    pub(crate) fn show(&self, value: i64) -> String {
        match (&self.kind, u8::try_from(value)) {
            (OrdinalKind::Unsigned, _) => (value as u64).to_string(),
            (OrdinalKind::Boolean, Ok(0 | 1)) => (value == 1).to_string(),
            (OrdinalKind::Char, Ok(byte)) => crate::text::quote(&[byte]),
            _ => self.name_of(value).map_or_else(|| value.to_string(), str::to_owned),
        }
    }

    /// The range as a program would spell it: `1..10`.
    pub(crate) fn show_range(&self) -> String {
        format!("{}..{}", self.show(self.low), self.show(self.high))
    }
}

impl Selector {
    pub(crate) fn selects(&self, tag: i64) -> bool {
        self.values.iter().any(|&(low, high)| (low..=high).contains(&tag))
    }
}
