//! The inner loop's access to memory. A function that gives nothing has found something unusual.

use crate::fast::op::{Condition, Register, order};
use crate::fast::place::{Displaced, Dynamic, Fixed, Open, Subscript};
use crate::memory::{Elements, address};
use crate::operators::{cell, real};

/// Variables are cleared this many at a time. What lies just past a new frame is not in use.
pub(super) const CLEARED_TOGETHER: u32 = 4;

/// The memory, as the running routine sees it.
pub(super) struct Window<'m> {
    cells: *mut i64,
    /// The frame's first cell, and its address.
    frame: *mut i64,
    pub(super) base: usize,
    /// Read where they are, since the processor's registers are wanted for better things.
    pub(super) bounds: &'m Bounds,
}

/// As in [`Memory`](crate::memory::Memory). Only the driver moves them.
pub(super) struct Bounds {
    pub(super) top: usize,
    pub(super) bottom: usize,
    pub(super) end: usize,
}

impl<'m> Window<'m> {
    /// `cells` is the start of the memory that has these bounds.
    #[inline(always)]
    pub(super) fn new(cells: *mut i64, bounds: &'m Bounds, base: usize) -> Window<'m> {
        Window { cells, frame: cells.wrapping_add(base), base, bounds }
    }

    #[inline(always)]
    pub(super) fn move_to(&mut self, base: usize) {
        (self.base, self.frame) = (base, self.cells.wrapping_add(base));
    }

    #[inline(always)]
    pub(super) fn get(&self, register: Register) -> i64 {
        debug_assert!(self.base + (register as usize) < self.bounds.bottom);
        // SAFETY: a register lies below the end of the gap.
        unsafe { *self.frame.add(register as usize) }
    }

    #[inline(always)]
    pub(super) fn set(&mut self, register: Register, value: i64) {
        debug_assert!(self.base + (register as usize) < self.bounds.bottom);
        // SAFETY: as in `get`.
        unsafe { *self.frame.add(register as usize) = value }
    }

    #[inline(always)]
    pub(super) fn load(&self, address: usize) -> i64 {
        debug_assert!(address < self.bounds.end);
        // SAFETY: the address is from `checked` or `in_heap`, or is one that lowering has checked.
        unsafe { *self.cells.add(address) }
    }

    #[inline(always)]
    pub(super) fn store(&mut self, address: usize, value: i64) {
        debug_assert!(address < self.bounds.end);
        // SAFETY: as in `load`.
        unsafe { *self.cells.add(address) = value }
    }

    #[inline(always)]
    pub(super) fn clear(&mut self, first: Register) {
        let first = self.base + first as usize;
        (0..CLEARED_TOGETHER as usize).for_each(|at| self.store(first + at, 0));
    }

    #[inline(always)]
    pub(super) fn source(&self, is_constant: bool, source: u32) -> i64 {
        if is_constant { (source as i32).into() } else { self.get(source) }
    }

    #[inline(always)]
    pub(super) fn real(&self, register: Register) -> f64 {
        real(self.get(register))
    }

    #[inline(always)]
    pub(super) fn checked(&self, address: i64) -> Option<usize> {
        let (address, bounds) = (usize::try_from(address as u64).ok()?, self.bounds);
        let is_good = if address < bounds.top {
            address >= address::FIRST as usize
        } else {
            address >= bounds.bottom && address < bounds.end
        };
        is_good.then_some(address)
    }

    /// As `checked`, where only the heap is to be expected.
    #[inline(always)]
    pub(super) fn in_heap(&self, address: i64) -> Option<usize> {
        usize::try_from(address as u64)
            .ok()
            .filter(|&address| address >= self.bounds.bottom && address < self.bounds.end)
    }

    #[inline(always)]
    pub(super) fn fixed(&self, cell: &Fixed) -> usize {
        (self.base & cell.frame_mask as usize) + cell.offset as usize
    }

    #[inline(always)]
    pub(super) fn indirect(&self, cell: &Displaced) -> i64 {
        self.get(cell.register).wrapping_add(cell.offset.into())
    }

    /// As [`Memory::follow`](crate::memory::Memory::follow).
    #[inline(always)]
    pub(super) fn follow(&self, pointer: i64) -> Option<i64> {
        let address = pointer as u32 as usize;
        (address > self.bounds.bottom + 1 && address < self.bounds.end && self.load(address - 1) == pointer)
            .then_some(address as i64)
    }

    #[inline(always)]
    pub(super) fn field(&self, cell: &Displaced) -> Option<i64> {
        Some(self.follow(self.get(cell.register))? + i64::from(cell.offset))
    }

    /// How many cells from the start of its array an element lies.
    #[inline(always)]
    pub(super) fn distance(&self, subscript: &Subscript) -> Option<u64> {
        let position = self.get(subscript.index).wrapping_sub(subscript.low.into()) as u64;
        (position < subscript.count.into()).then(|| position * u64::from(subscript.stride))
    }

    #[inline(always)]
    pub(super) fn element(&self, array: &Fixed, subscript: &Subscript) -> Option<i64> {
        Some((self.fixed(array) as i64).wrapping_add_unsigned(self.distance(subscript)?))
    }

    #[inline(always)]
    pub(super) fn indirect_element(&self, array: &Displaced, subscript: &Subscript) -> Option<i64> {
        Some(self.indirect(array).wrapping_add_unsigned(self.distance(subscript)?))
    }

    /// The elements of the dynamic array at a good address, unless it is empty.
    #[inline(always)]
    pub(super) fn elements(&self, array: usize) -> Option<Elements> {
        let block = self.follow(self.load(array))?;
        Some(Elements { first: block + Elements::PREFIX, count: self.load(self.in_heap(block + 1)?) })
    }

    #[inline(always)]
    pub(super) fn open(&self, cell: &Open) -> Option<i64> {
        let elements = Elements { first: self.get(cell.first), count: self.get(cell.count) };
        among(elements, self.get(cell.index).checked_sub(cell.low.into())?, cell.stride, cell.offset)
    }

    #[inline(always)]
    pub(super) fn dynamic(&self, array: usize, cell: &Dynamic) -> Option<i64> {
        let index = self.get(cell.index).wrapping_add(cell.shift.into());
        among(self.elements(array)?, index, cell.stride, cell.offset)
    }

    #[inline(always)]
    pub(super) fn indirect_dynamic(&self, array: &Displaced, cell: &Dynamic) -> Option<i64> {
        self.dynamic(self.checked(self.indirect(array))?, cell)
    }

    #[inline(always)]
    pub(super) fn is_within(&self, value: Register, low: i64, span: u64) -> bool {
        self.get(value).wrapping_sub(low) as u64 <= span
    }

    #[inline(always)]
    pub(super) fn is_in_order(&self, left: Register, right: Register, orders: u8) -> bool {
        orders & order::of(self.real(left), self.real(right)) != 0
    }

    #[inline(always)]
    pub(super) fn holds(&self, condition: &Condition) -> bool {
        match *condition {
            Condition::Less(left, right) => self.get(left) < self.get(right),
            Condition::LessOrEqual(left, right) => self.get(left) <= self.get(right),
            Condition::Equal(left, right) => self.get(left) == self.get(right),
            Condition::Unequal(left, right) => self.get(left) != self.get(right),
            Condition::Within { value, low, span } => self.is_within(value, low, span),
            Condition::Real { left, right, orders } => self.is_in_order(left, right, orders),
        }
    }

    /// The test is written as arithmetic, so that it takes one branch whether or not the result must be narrow.
    #[inline(always)]
    pub(super) fn set_integer(&mut self, to: Register, value: i64, narrow: &bool) -> Option<()> {
        ((i64::from(value as i32) ^ value) & -i64::from(*narrow) == 0).then(|| self.set(to, value))
    }

    #[inline(always)]
    pub(super) fn set_real(&mut self, to: Register, x: f64) -> Option<()> {
        x.is_finite().then(|| self.set(to, cell(x)))
    }

    /// As `checked`, for so many cells from an address. There is at least one.
    #[inline(always)]
    pub(super) fn span(&self, start: i64, cells: u32) -> Option<usize> {
        let (first, last) = (self.checked(start)?, self.checked(start + i64::from(cells) - 1)?);
        (first <= last && (first < self.bounds.top) == (last < self.bounds.top)).then_some(first)
    }

    /// As [`Memory::copy`](crate::memory::Memory::copy), for at least one cell.
    #[inline(always)]
    pub(super) fn copy(&mut self, destination: i64, source: i64, cells: u32) -> Option<()> {
        let (to, from) = (self.span(destination, cells)?, self.span(source, cells)?);
        // SAFETY: each span begins and ends at a good address.
        unsafe { std::ptr::copy(self.cells.add(from), self.cells.add(to), cells as usize) };
        Some(())
    }

    /// The length of the string at an address, unless it is more than `capacity`.
    #[inline(always)]
    pub(super) fn length(&self, string: i64, capacity: u8) -> Option<u32> {
        u8::try_from(self.load(self.checked(string)?))
            .ok()
            .filter(|&length| length <= capacity)
            .map(u32::from)
    }

    #[inline(always)]
    pub(super) fn copy_string(&mut self, destination: i64, source: i64, capacity: u8) -> Option<()> {
        self.copy(destination, source, self.length(source, capacity)? + 1)
    }

    #[inline(always)]
    pub(super) fn order_of_strings(&self, left: i64, right: i64) -> Option<u8> {
        let lengths = (self.length(left, u8::MAX)?, self.length(right, u8::MAX)?);
        let (left, right) = (self.span(left, lengths.0 + 1)?, self.span(right, lengths.1 + 1)?);
        // If no characters differ the lengths decide, and those are in the first cells.
        let differs = |at: &usize| self.load(left + at) != self.load(right + at);
        let at = (1..lengths.0.min(lengths.1) as usize + 1).find(differs).unwrap_or(0);
        Some(order::of(self.load(left + at), self.load(right + at)))
    }

    /// The two results of `elements`.
    #[inline(always)]
    pub(super) fn set_elements(&mut self, to: Register, array: usize) -> Option<()> {
        let Elements { first, count } =
            if self.load(array) == 0 { Elements { first: 0, count: 0 } } else { self.elements(array)? };
        self.set(to, first);
        self.set(to + 1, count);
        Some(())
    }
}

#[inline(always)]
fn among(elements: Elements, position: i64, stride: u32, offset: i32) -> Option<i64> {
    let address =
        elements.first.wrapping_add(position.wrapping_mul(stride.into())).wrapping_add(offset.into());
    (0..elements.count).contains(&position).then_some(address)
}
