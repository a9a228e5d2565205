//! The instruction set: the textbook's, and the few more that Pascal needs.
//!
//! The stack and the memory hold 64-bit cells. A scalar (an ordinal, a real, a pointer or a procedure) is one
//! cell. Any other value stays in memory, and the stack holds its address.

use crate::{LabelId, LiteralId, ProcedureId, ShapeId, Standard, VariableId};

/// One instruction. Its comment gives its text, and the stack before and after, with the top on the right.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Instruction {
    /// `push 5`: → value
    Push(i64),
    /// `rvalue x`: → the contents of x
    Rvalue(VariableId),
    /// `lvalue x`: → the address of x
    Lvalue(VariableId),
    /// `pop`: value →
    Pop,
    /// `copy`: value → value value
    Copy,
    /// `:=`: address value →
    Assign,
    /// `+`, `real +`: left right → result
    Arithmetic(Operator, Domain),
    /// `<`, `string <`: left right → 1 or 0
    Compare(Relation, Domain),
    /// `&`: left right → 1 if neither is 0, else 0
    And,
    /// `|`: left right → 0 if both are 0, else 1
    Or,
    /// `label l`: names this place.
    Label(LabelId),
    /// `goto l`
    Goto(LabelId),
    /// `gofalse l`: value →, and jumps if it is 0.
    GoFalse(LabelId),
    /// `gotrue l`: value →, and jumps if it is not 0.
    GoTrue(LabelId),
    /// `jsr l`: → return address, and jumps.
    Jsr(LabelId),
    /// `return`: return address →, and goes back.
    Return,
    /// `halt`
    Halt,

    /// `not`: value → 1 if it is 0, else 0
    Not,
    /// `neg`, `real neg`: value → its negative
    Negate(Domain),
    /// `bitand`, `shl`: left right → result
    Bitwise(Bitwise),
    /// `real push 2.5`: → value
    PushReal(f64),
    /// `float`: integer → real
    Float,
    /// `push 'text'`, `push {1, 5..9}`: → the address of that constant
    PushLiteral(LiteralId),
    /// `push type T`: → a number by which a standard routine knows the shape
    PushShape(ShapeId),
    /// `check T`: value → value, and stops unless it lies in the ordinal shape's range.
    Check(ShapeId),
    /// `wrap T`: value → what is left of it in the ordinal shape's bytes, signed if its range is
    Wrap(ShapeId),

    /// `load`: address → its contents
    Load,
    /// `move T`: destination source →, and copies a value of that shape. A string is cut to the capacity.
    Move(ShapeId),
    /// `offset 2`: address → the address so many cells on, which is a field's
    Offset(i32),
    /// `index T`: address index → the element's address, checked against the array's bounds, or
    /// 0..capacity in a string
    Index(ShapeId),
    /// `elements`: a dynamic array's address → its first element's address, and their count
    Elements,
    /// `count`: a dynamic array's address → how many elements it has
    Count,
    /// `indexopen 0 T`: first count index → the element's address, checked against the count
    IndexOpen {
        /// The index of the first element.
        low: i32,
        /// The shape of each element.
        element: ShapeId,
    },
    /// `new T`: → a pointer to a fresh variable, filled with zeros. The pointer 0 is nil.
    New(ShapeId),
    /// `deref`: pointer → the address of its variable, and stops if it is nil or was disposed.
    Deref,
    /// `dispose`: pointer →
    Dispose,

    /// `call p`: a cell for each parameter → the result, if `p` gives one. Other locals start as zeros.
    Call(ProcedureId),
    /// `push proc p`: → one cell, never 0, that stands for `p` and the frame that it is nested in
    PushProcedure(ProcedureId),
    /// `callvalue 2 1`: procedure arguments → the result, if there is one
    CallValue {
        /// How many cells lie above the procedure.
        arguments: u32,
        /// Whether the procedure leaves a result.
        has_result: bool,
    },
    /// `leave`: ends a procedure, whose result, if it gives one, is on top.
    Leave,
    /// `std sqrt`: arguments → the result, if the routine gives one
    Standard(Standard),
    /// `try reset`: as `std`, but a failure of input or output is kept for `io_result`, and gives 0.
    Try(Standard),
}

/// An arithmetic operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`, which on integers is `div`.
    Divide,
    /// `div`, which rounds towards zero.
    Div,
    /// `mod`, which has the sign of its left operand.
    Mod,
}

/// A relational operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// `<`
    Lt,
    /// `<=`
    Le,
    /// `=`
    Eq,
    /// `<>`
    Ne,
    /// `>`
    Gt,
    /// `>=`
    Ge,
}

/// An operator on the 64 bits of a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bitwise {
    /// `bitand`
    And,
    /// `bitor`
    Or,
    /// `xor`
    Xor,
    /// `shl`, by the count's low six bits.
    ShiftLeft,
    /// `shr`, by the count's low six bits, bringing in zeros.
    ShiftRight,
}

/// What an operator takes its operands to be. In the text it is a word before the operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Domain {
    /// The textbook's, with no word: signed integers, whose overflow is an error.
    Integer,
    /// `unsigned`: integers from 0 to 2⁶⁴ − 1, whose overflow is an error.
    Unsigned,
    /// `wrapping`: signed integers, whose overflow is dropped.
    Wrapping,
    /// `real`: doubles. It is an error if finite operands give an infinite result, or any give no number.
    Real,
    /// `string`: the addresses of strings; for comparison only.
    String,
    /// `set`: the addresses of sets; for comparison only, with `<=` as "is a subset of".
    Set,
}
