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
