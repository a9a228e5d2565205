//! The ways in which an operation names a cell of memory.

use super::op::{IsConstant, Op, Register};

/// A cell whose place is known: a global, or one of the running routine's.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fixed {
    /// All ones if the offset is from the frame's base, and zero if it is from the start of memory.
    pub(super) frame_mask: u32,
    pub(super) offset: u32,
}

/// A cell so many static links out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Outer {
    pub(super) hops: u32,
    pub(super) offset: u32,
}

/// A cell so far on from the address, or from the target of the pointer, that a register holds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Displaced {
    pub(super) register: Register,
    pub(super) offset: i32,
}

/// The choice of an element of an array with fixed bounds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Subscript {
    pub(super) index: Register,
    pub(super) low: i32,
    pub(super) count: u32,
    pub(super) stride: u32,
}

/// A cell in an element of an array whose first address and count are in registers.
#[derive(Clone, Copy, Debug)]
pub(super) struct Open {
    pub(super) first: Register,
    pub(super) count: Register,
    pub(super) index: Register,
    pub(super) low: i32,
    pub(super) stride: u32,
    pub(super) offset: i32,
}

/// The choice of a cell in an element of a dynamic array.
#[derive(Clone, Copy, Debug)]
pub(super) struct Dynamic {
    pub(super) index: Register,
    /// What to add to the index.
    pub(super) shift: i32,
    pub(super) stride: u32,
    pub(super) offset: i32,
}

/// The ways to reach a cell. Each has an operation to load, one to store, and one to give the address.
#[derive(Clone, Copy, Debug)]
pub(super) enum Place {
    Fixed(Fixed),
    Outer(Outer),
    Indirect(Displaced),
    Field(Displaced),
    Element(Fixed, Subscript),
    IndirectElement(Displaced, Subscript),
    Open(Open),
    Dynamic(Fixed, Dynamic),
    IndirectDynamic(Displaced, Dynamic),
}

/// Picks, for each kind of place, the operation of that kind among those that are named.
macro_rules! by_place {
    ($place:expr, ($($first:expr),+), $fixed:ident $outer:ident $indirect:ident $field:ident
        $element:ident $indirect_element:ident $open:ident $dynamic:ident $indirect_dynamic:ident) => {
        match $place {
            Place::Fixed(cell) => Op::$fixed($($first,)+ cell),
            Place::Outer(cell) => Op::$outer($($first,)+ cell),
            Place::Indirect(cell) => Op::$indirect($($first,)+ cell),
            Place::Field(cell) => Op::$field($($first,)+ cell),
            Place::Element(array, subscript) => Op::$element($($first,)+ array, subscript),
            Place::IndirectElement(array, subscript) => Op::$indirect_element($($first,)+ array, subscript),
            Place::Open(cell) => Op::$open($($first,)+ cell),
            Place::Dynamic(array, cell) => Op::$dynamic($($first,)+ array, cell),
            Place::IndirectDynamic(array, cell) => Op::$indirect_dynamic($($first,)+ array, cell),
        }
    };
}

impl Place {
    pub(super) fn address(self, to: Register) -> Op {
        by_place!(self, (to), AddressFixed AddressOuter AddressIndirect AddressField
            AddressElement AddressIndirectElement AddressOpen AddressDynamic AddressIndirectDynamic)
    }

    pub(super) fn load(self, to: Register) -> Op {
        by_place!(self, (to), LoadFixed LoadOuter LoadIndirect LoadField
            LoadElement LoadIndirectElement LoadOpen LoadDynamic LoadIndirectDynamic)
    }

    pub(super) fn store(self, (is_constant, value): (IsConstant, u32)) -> Op {
        by_place!(self, (is_constant, value), StoreFixed StoreOuter StoreIndirect StoreField
            StoreElement StoreIndirectElement StoreOpen StoreDynamic StoreIndirectDynamic)
    }

    /// The place so many cells on, if that can be said.
    pub(super) fn displaced(mut self, cells: i32) -> Option<Place> {
        match &mut self {
            Place::Fixed(Fixed { offset, .. })
            | Place::Element(Fixed { offset, .. }, _)
            | Place::Outer(Outer { offset, .. }) => {
                *offset = offset.checked_add_signed(cells).filter(|&offset| offset <= i32::MAX as u32)?;
            }
            Place::Indirect(Displaced { offset, .. })
            | Place::Field(Displaced { offset, .. })
            | Place::IndirectElement(Displaced { offset, .. }, _)
            | Place::Open(Open { offset, .. })
            | Place::Dynamic(_, Dynamic { offset, .. })
            | Place::IndirectDynamic(_, Dynamic { offset, .. }) => *offset = offset.checked_add(cells)?,
        }
        Some(self)
    }
}
