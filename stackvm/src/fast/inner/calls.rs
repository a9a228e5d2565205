//! The inner loop's jumps, calls and static links.

use super::window::{CLEARED_TOGETHER, Window};
use crate::fast::Known;
use crate::fast::op::{Callee, Op, Register};
use crate::fast::place::Outer;
use crate::runtime::Frame;

/// The number of the frame so many static links out.
#[inline(always)]
pub(in crate::fast) fn enclosing(frames: &[Frame], hops: u32) -> usize {
    (0..hops).fold(frames.len() - 1, |number, _| frames[number].link as usize)
}

#[inline(always)]
pub(super) fn outer_address(frames: &[Frame], cell: &Outer) -> usize {
    let base = match (cell.hops, frames.last()) {
        (1, Some(frame)) => frame.outer_base,
        _ => frames[enclosing(frames, cell.hops)].base,
    };
    base as usize + cell.offset as usize
}

/// What jumps and calls need.
pub(super) struct Calls<'r> {
    pub(super) frames: &'r mut Vec<Frame>,
    pub(super) most_frames: usize,
    pub(super) first_op: *const Op,
    pub(super) known: &'r [Option<Known>],
}

impl Calls<'_> {
    #[inline(always)]
    pub(super) fn op_at(&self, number: u32) -> *const Op {
        self.first_op.wrapping_add(number as usize)
    }

    #[inline(always)]
    pub(super) fn number_of(&self, op: *const Op) -> usize {
        (op.addr() - self.first_op.addr()) / size_of::<Op>()
    }

    /// As [`Runtime::callee`], for a routine that the driver has called before.
    #[inline(always)]
    pub(super) fn resolve(&self, value: i64, arguments: u32, has_result: bool) -> Option<(Callee, usize)> {
        let (known, link) = (self.known.get(value as u32 as usize)?.as_ref()?, (value >> 32) as usize);
        let suits = (u32::from(known.callee.cleared[0]), known.has_result) == (arguments, has_result);
        (suits && self.frames.get(link)?.routine == known.parent).then_some((known.callee, link))
    }

    #[inline(always)]
    pub(super) fn has_room(&self, window: &Window, base: Register, callee: &Callee) -> Option<()> {
        let (end, depth) = (window.base + base as usize + callee.cells as usize, self.frames.len());
        (end <= window.bounds.top && depth < self.most_frames && depth != self.frames.capacity())
            .then_some(())
    }

    /// Begins a frame at the register `base`, and gives the routine's first operation.
    #[inline(always)]
    pub(super) fn call(
        &mut self,
        window: &mut Window,
        base: Register,
        callee: &Callee,
        link: Option<usize>,
        resume: *const Op,
    ) -> *const Op {
        let (base, resume) = (window.base + base as usize, self.number_of(resume) as u32);
        let (link, outer_base) = link.map_or((0, 0), |link| (link as u32, self.frames[link].base));
        self.frames.push(Frame {
            routine: callee.routine,
            base: base as u32,
            link,
            outer_base,
            call: 0,
            resume,
        });
        window.move_to(base);
        let [mut first, end] = callee.cleared.map(u32::from);
        loop {
            window.clear(first);
            first += CLEARED_TOGETHER;
            if first >= end {
                return self.op_at(callee.entry);
            }
            // The hint keeps this from becoming a call to `memset`, which costs more than so few stores.
            std::hint::black_box(());
        }
    }
}
