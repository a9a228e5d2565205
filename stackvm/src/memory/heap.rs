//! The heap: variables made by `new`, and the elements of dynamic arrays.
//!
//! ```text
//! | size and shape | pointer | the variable …
//! | size and shape | pointer | references | count | the elements …
//! ```
//!
//! A pointer is a serial number above an address. A block holds the one pointer that is good for it, so a
//! pointer that was disposed is known as such even when its block has been used again.

use std::collections::BTreeMap;

use super::{GAP, Memory};
use crate::ShapeId;
use crate::error::{Outcome, Stop};

const HEADER: usize = 2;

/// Free blocks below this size are listed by their size, with no search.
const SMALL: usize = 64;

/// The addresses of the free blocks, by size. Blocks are never split or merged, so a header stays a header.
#[derive(Default)]
pub(super) struct Heap {
    small: Vec<Vec<u32>>,
    large: BTreeMap<usize, Vec<u32>>,
    serial: u32,
}

/// What a dynamic array holds.
#[derive(Clone, Copy)]
pub(crate) struct Elements {
    pub(crate) first: i64,
    pub(crate) count: i64,
}

impl Elements {
    /// The cells that come before the first: the number of references, and the count.
    pub(crate) const PREFIX: i64 = 2;
}

impl Heap {
    /// The address and size of a free block with room for `cells`, and not over twice as much.
    fn take(&mut self, cells: usize) -> Option<(usize, usize)> {
        if cells < SMALL {
            return Some((self.small.get_mut(cells)?.pop()? as usize, cells));
        }
        let (&size, blocks) = self.large.range_mut(cells..=cells.saturating_mul(2)).next()?;
        let address = blocks.pop()?;
        if blocks.is_empty() {
            self.large.remove(&size);
        }
        Some((address as usize, size))
    }

    fn give(&mut self, address: usize, size: usize) {
        if size < SMALL {
            self.small.resize(SMALL, Vec::new());
            self.small[size].push(address as u32);
        } else {
            self.large.entry(size).or_default().push(address as u32);
        }
    }
}

impl Memory {
    /// A pointer to at least `cells` zeros, if there is room.
    pub(crate) fn allocate(&mut self, cells: u64, shape: ShapeId) -> Option<i64> {
        let cells = usize::try_from(cells).ok()?.max(1);
        let (address, size) = match self.heap.take(cells) {
            Some((address, size)) => {
                self.cells[address..address + size].fill(0);
                (address, size)
            }
            None => {
                let start = self.bottom.checked_sub(cells)?.checked_sub(HEADER);
                self.bottom = start.filter(|&start| start >= self.top + GAP)?;
                (self.bottom + HEADER, cells)
            }
        };
        self.heap.serial = self.heap.serial % i32::MAX as u32 + 1;
        let pointer = i64::from(self.heap.serial) << 32 | address as i64;
        self.cells[address - 2] = (size as i64) << 32 | i64::from(shape.0);
        self.cells[address - 1] = pointer;
        Some(pointer)
    }

    /// The address that a pointer stands for, if its block is still in use.
    #[inline]
    pub(crate) fn follow(&self, pointer: i64) -> Option<i64> {
        let address = pointer as u32 as usize;
        let is_in_heap = (self.bottom + HEADER..self.cells.len()).contains(&address);
        (is_in_heap && self.cells[address - 1] == pointer).then_some(address as i64)
    }

    /// `deref`
    pub(crate) fn dereference(&self, pointer: i64) -> Outcome<i64> {
        self.follow(pointer).ok_or_else(|| match pointer {
            0 => Stop::fault("the pointer is nil, so it points to no variable")
                .help("give it a variable with `new`, or compare it with nil first"),
            _ if self.was_pointer(pointer) => Stop::fault("the pointer's variable has been disposed").help(
                "take what you need from a variable before `dispose`; other pointers to it go stale too",
            ),
            _ => not_a_pointer(pointer),
        })
    }

    /// The address of the block that `dispose` is to free.
    pub(crate) fn disposable(&self, pointer: i64) -> Outcome<i64> {
        self.follow(pointer).ok_or_else(|| match pointer {
            0 => Stop::fault("the pointer is nil, so there is nothing to dispose")
                .help("compare it with nil first"),
            _ if self.was_pointer(pointer) => Stop::fault("the pointer's variable has already been disposed")
                .help("dispose of each variable once, however many pointers lead to it"),
            _ => not_a_pointer(pointer),
        })
    }

    pub(crate) fn was_pointer(&self, pointer: i64) -> bool {
        pointer >> 32 > 0 && (self.bottom..self.cells.len()).contains(&(pointer as u32 as usize))
    }

    /// The size and the shape's number of the block at an address that [`Memory::follow`] gave. Code that
    /// computes its own addresses can spoil a header, so neither is to be trusted.
    pub(crate) fn header(&self, address: i64) -> (usize, u32) {
        let header = self.cells[address as usize - 2];
        (((header >> 32) as u32 as usize).min(self.cells.len() - address as usize), header as u32)
    }

    /// Frees the block at an address that [`Memory::follow`] gave.
    pub(crate) fn free(&mut self, address: i64) {
        let (size, _) = self.header(address);
        self.cells[address as usize - 1] = 0;
        self.heap.give(address as usize, size);
    }

    /// The address of each block, in use or not, from the lowest.
    pub(crate) fn blocks(&self) -> impl Iterator<Item = i64> {
        let inside = |address: usize| (address < self.cells.len()).then_some(address as i64);
        std::iter::successors(inside(self.bottom + HEADER), move |&address| {
            inside(address as usize + self.header(address).0 + HEADER)
        })
    }

    /// The elements of the dynamic array whose variable is at `address`.
    pub(crate) fn elements(&self, address: i64) -> Outcome<Elements> {
        match self.load(address)? {
            0 => Ok(Elements { first: 0, count: 0 }),
            pointer => {
                let block =
                    self.follow(pointer).ok_or_else(|| Stop::fault("there is no dynamic array here"))?;
                Ok(Elements { first: block + Elements::PREFIX, count: self.load(block + 1)? })
            }
        }
    }
}

fn not_a_pointer(value: i64) -> Stop {
    Stop::fault(format!("{value} is not a pointer")).help("only `new` makes one")
}
