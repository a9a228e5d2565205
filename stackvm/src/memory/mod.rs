//! The machine's memory: one row of 64-bit cells.
//!
//! ```text
//! 0        FIRST                               top          bottom        end
//! | unused | system | literals | globals | frames → |   gap   | ← the heap |
//! ```
//!
//! An address is good if it lies in `FIRST..top` or `bottom..end`. The whole row is asked for at once as zeros,
//! which the operating system gives without any work until a page is touched.

mod bytes;
mod heap;
mod values;

use std::ops::Range;

pub(crate) use bytes::{decode, encode, is_in_use};
pub(crate) use heap::Elements;
pub(crate) use values::Run;

use crate::ErrorKind;
use crate::error::{Outcome, Reason, Stop};

/// The places that are the same in every program.
pub(crate) mod address {
    /// Small numbers are no addresses, so that `rvalue` in place of `lvalue` is caught.
    pub(crate) const FIRST: i64 = 70_000;
    pub(crate) const INPUT: i64 = FIRST;
    pub(crate) const OUTPUT: i64 = FIRST + 1;
    pub(crate) const ERROR_OUTPUT: i64 = FIRST + 2;
    pub(crate) const RANDOM_SEED: i64 = FIRST + 3;
    pub(crate) const EXIT_CODE: i64 = FIRST + 4;
    pub(crate) const TEXT_ATTRIBUTE: i64 = FIRST + 5;
    /// The 256 strings of one character, two cells each.
    pub(crate) const CHARACTERS: i64 = FIRST + 6;
    pub(crate) const LITERALS: i64 = CHARACTERS + 2 * 256;
}

/// At least this many cells always lie free above `top`. The fast engine keeps its operands there.
pub(crate) const GAP: usize = 512;

/// Addresses fit in 31 bits, so no limit can be raised past this.
pub(crate) const MOST_BYTES: u64 = 15 << 30;

/// Under `strict`, what a variable holds until it is assigned. As a real it is not a number.
pub(crate) const UNASSIGNED: i64 = 0x7ff5_ca1a_b1e0_ff5e;

/// The most characters in a string.
pub(crate) const LONGEST_STRING: usize = 255;

pub(crate) struct Memory {
    pub(crate) cells: Vec<i64>,
    /// The end of the highest frame that there has been.
    pub(crate) top: usize,
    /// The start of the lowest block of the heap.
    pub(crate) bottom: usize,
    /// How many bytes the program may use.
    pub(crate) limit: u64,
    heap: heap::Heap,
}

impl Memory {
    /// Memory in which a program has `limit` bytes, or as many as the system will give.
    pub(crate) fn new(limit: u64) -> Memory {
        let reserved = address::LITERALS as usize;
        let length =
            |limit: u64| usize::try_from(limit / 8).map_or(usize::MAX, |cells| cells + reserved + GAP);
        let mut limit = limit.min(MOST_BYTES);
        // `vec!` aborts where `try_reserve` would fail, but only `vec!` can ask for untouched zeros.
        while limit > 0 && Vec::<i64>::new().try_reserve_exact(length(limit)).is_err() {
            limit /= 2;
        }
        let mut cells = vec![0; length(limit)];
        for (code, string) in (0..).zip(cells[address::CHARACTERS as usize..reserved].chunks_mut(2)) {
            string.copy_from_slice(&[1, code]);
        }
        Memory { top: reserved, bottom: cells.len(), cells, limit, heap: heap::Heap::default() }
    }

    /// Makes room for a frame that ends at `end`, if there is any.
    pub(crate) fn reach(&mut self, end: u64) -> bool {
        let fits = end <= (self.bottom - GAP) as u64;
        if fits {
            self.top = self.top.max(end as usize);
        }
        fits
    }

    /// The error for something that does not fit.
    pub(crate) fn exhausted(&self, what: &str) -> Stop {
        Stop::new(ErrorKind::MemoryLimit, format!("{what} the memory limit of {}", show_bytes(self.limit)))
    }

    /// The `count` cells from `address`, if they are all the program's.
    #[inline(always)]
    pub(crate) fn range(&self, address: i64, count: u64) -> Outcome<Range<usize>> {
        let (start, end) = (address as u64, (address as u64).saturating_add(count));
        let is_below_gap = start >= address::FIRST as u64 && end <= self.top as u64;
        if is_below_gap || (start >= self.bottom as u64 && end <= self.cells.len() as u64) {
            Ok(start as usize..end as usize)
        } else if count == 0 {
            Ok(0..0)
        } else {
            Err(wild(address, count))
        }
    }

    #[inline]
    pub(crate) fn load(&self, address: i64) -> Outcome<i64> {
        Ok(self.cells[self.range(address, 1)?.start])
    }

    #[inline]
    pub(crate) fn store(&mut self, address: i64, value: i64) -> Outcome {
        let at = self.range(address, 1)?.start;
        self.cells[at] = value;
        Ok(())
    }

    #[inline]
    pub(crate) fn slice(&self, address: i64, count: u64) -> Outcome<&[i64]> {
        Ok(&self.cells[self.range(address, count)?])
    }

    #[inline]
    pub(crate) fn slice_mut(&mut self, address: i64, count: u64) -> Outcome<&mut [i64]> {
        let range = self.range(address, count)?;
        Ok(&mut self.cells[range])
    }

    /// Copies cells, which may overlap.
    #[inline]
    pub(crate) fn copy(&mut self, destination: i64, source: i64, count: u64) -> Outcome {
        let (from, to) = (self.range(source, count)?, self.range(destination, count)?);
        self.cells.copy_within(from, to.start);
        Ok(())
    }

    /// Where the characters of the string at `address` lie.
    #[inline(always)]
    pub(crate) fn characters(&self, address: i64) -> Outcome<Range<usize>> {
        match self.load(address)? {
            UNASSIGNED => Err(Reason::Unassigned(address).into()),
            length => self.range(address + 1, length as u64),
        }
    }

    /// The characters of the string at `address`, one to a cell.
    #[inline(always)]
    pub(crate) fn string(&self, address: i64) -> Outcome<&[i64]> {
        Ok(&self.cells[self.characters(address)?])
    }

    /// The string at `address`, as bytes.
    pub(crate) fn text(&self, address: i64) -> Outcome<Vec<u8>> {
        Ok(self.string(address)?.iter().map(|&cell| cell as u8).collect())
    }

    /// Stores a string, as much of it as `room` allows, and gives back its address.
    pub(crate) fn store_text(&mut self, address: i64, text: &[u8], room: Room) -> Outcome<i64> {
        let length = room.fit(text.len())?;
        let cells = self.slice_mut(address, length as u64 + 1)?;
        cells[0] = length as i64;
        cells[1..].iter_mut().zip(text).for_each(|(cell, &byte)| *cell = byte.into());
        Ok(address)
    }

    /// Stores the characters of one range, then those of another, as a string. Either may be that string's own.
    #[inline]
    pub(crate) fn join(
        &mut self,
        address: i64,
        left: Range<usize>,
        right: Range<usize>,
        room: Room,
    ) -> Outcome<i64> {
        let length = room.fit(left.len() + right.len())?;
        let first = self.range(address, length as u64 + 1)?.start + 1;
        let kept = left.len().min(length);
        match length - kept {
            0 => {}
            1 => self.cells[first + kept] = self.cells[right.start],
            added => self.cells.copy_within(right.start..right.start + added, first + kept),
        }
        if left.start != first {
            self.cells.copy_within(left.start..left.start + kept, first);
        }
        self.cells[first - 1] = length as i64;
        Ok(address)
    }

    /// The set at `address`.
    #[inline]
    pub(crate) fn set(&self, address: i64) -> Outcome<[i64; 4]> {
        match *self.slice(address, 4)? {
            [first, second, third, fourth] if first != UNASSIGNED => Ok([first, second, third, fourth]),
            _ => Err(Reason::Unassigned(address).into()),
        }
    }
}

/// How many characters a string has room for, and what becomes of more.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Room {
    pub(crate) capacity: u8,
    /// Whether more is an error, where otherwise it is cut.
    pub(crate) long: bool,
}

impl Room {
    pub(crate) const SHORT: Room = Room { capacity: u8::MAX, long: false };
    pub(crate) const LONG: Room = Room { capacity: u8::MAX, long: true };

    /// How many of `length` characters are kept.
    #[inline]
    pub(crate) fn fit(self, length: usize) -> Outcome<usize> {
        let capacity = usize::from(self.capacity);
        if self.long && length > capacity {
            return Err(Stop::fault(format!(
                "a string of {length} characters is over the limit of {capacity}"
            ))
            .help("keep longer text in an array of characters, or of lines"));
        }
        Ok(length.min(capacity))
    }
}

#[cold]
fn wild(address: i64, count: u64) -> Stop {
    let message = match count {
        1 => format!("{address} is not the address of any variable"),
        _ => format!("no variable has {count} cells at the address {address}"),
    };
    Stop::fault(message)
        .help("`lvalue x` pushes the address of x, and it must come before the value to be stored")
}

/// A size in the largest unit that suits it: `1 GiB`, `7.5 MiB`.
pub(crate) fn show_bytes(bytes: u64) -> String {
    let units = [("TiB", 1u64 << 40), ("GiB", 1 << 30), ("MiB", 1 << 20), ("KiB", 1 << 10)];
    match units.into_iter().find(|&(_, size)| bytes >= size) {
        Some((unit, size)) if bytes.is_multiple_of(size) => format!("{} {unit}", bytes / size),
        Some((unit, size)) => format!("{:.1} {unit}", bytes as f64 / size as f64),
        None => format!("{bytes} bytes"),
    }
}
