//! The inner loop. It stops at the first operation that it cannot finish, having changed nothing for that one.
//!
//! It indexes without checks in three cases, each of which is made safe beforehand:
//!
//! - An operation: lowering ends each routine with one that does not go on, and aims each jump within it.
//! - A register: lowering keeps it within the frame and the gap, and a call sees that the frame fits.
//! - A [`Fixed`] or [`Outer`] cell: lowering has seen that it, or every element there, lies among the variables.
//!
//! Any other address is checked as the reference engine checks it. A debug build checks them all.

#![allow(unsafe_code)]

use super::op::{Callee, Condition, Displaced, Dynamic, Fixed, Op, Open, Outer, Register, Subscript, order};
use super::{Code, Known};
use crate::Operator;
use crate::memory::{Elements, UNASSIGNED, address};
use crate::operators::{bitwise, cell, real};
use crate::routines::{character_string, to_integer};
use crate::runtime::{Frame, Runtime};

/// Variables are cleared this many at a time. What lies just past a new frame is not in use.
const CLEARED_TOGETHER: u32 = 4;

/// The memory, as the running routine sees it.
struct Window<'m> {
    cells: *mut i64,
    /// The frame's first cell, and its address.
    frame: *mut i64,
    base: usize,
    /// Read where they are, since the processor's registers are wanted for better things.
    bounds: &'m Bounds,
}

/// As in [`Memory`](crate::memory::Memory). Only the driver moves them.
struct Bounds {
    top: usize,
    bottom: usize,
    end: usize,
}

impl Window<'_> {
    #[inline(always)]
    fn move_to(&mut self, base: usize) {
        (self.base, self.frame) = (base, self.cells.wrapping_add(base));
    }

    #[inline(always)]
    fn get(&self, register: Register) -> i64 {
        debug_assert!(self.base + (register as usize) < self.bounds.bottom);
        // SAFETY: a register lies below the end of the gap.
        unsafe { *self.frame.add(register as usize) }
    }

    #[inline(always)]
    fn set(&mut self, register: Register, value: i64) {
        debug_assert!(self.base + (register as usize) < self.bounds.bottom);
        // SAFETY: as in `get`.
        unsafe { *self.frame.add(register as usize) = value }
    }

    #[inline(always)]
    fn load(&self, address: usize) -> i64 {
        debug_assert!(address < self.bounds.end);
        // SAFETY: the address is from `checked` or `in_heap`, or is one that lowering has checked.
        unsafe { *self.cells.add(address) }
    }

    #[inline(always)]
    fn store(&mut self, address: usize, value: i64) {
        debug_assert!(address < self.bounds.end);
        // SAFETY: as in `load`.
        unsafe { *self.cells.add(address) = value }
    }

    #[inline(always)]
    fn clear(&mut self, first: Register) {
        let first = self.base + first as usize;
        (0..CLEARED_TOGETHER as usize).for_each(|at| self.store(first + at, 0));
    }

    #[inline(always)]
    fn source(&self, is_constant: bool, source: u32) -> i64 {
        if is_constant { (source as i32).into() } else { self.get(source) }
    }

    #[inline(always)]
    fn real(&self, register: Register) -> f64 {
        real(self.get(register))
    }

    #[inline(always)]
    fn checked(&self, address: i64) -> Option<usize> {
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
    fn in_heap(&self, address: i64) -> Option<usize> {
        usize::try_from(address as u64)
            .ok()
            .filter(|&address| address >= self.bounds.bottom && address < self.bounds.end)
    }

    #[inline(always)]
    fn fixed(&self, cell: &Fixed) -> usize {
        (self.base & cell.frame_mask as usize) + cell.offset as usize
    }

    #[inline(always)]
    fn indirect(&self, cell: &Displaced) -> i64 {
        self.get(cell.register).wrapping_add(cell.offset.into())
    }

    /// As [`Memory::follow`](crate::memory::Memory::follow).
    #[inline(always)]
    fn follow(&self, pointer: i64) -> Option<i64> {
        let address = pointer as u32 as usize;
        (address > self.bounds.bottom + 1 && address < self.bounds.end && self.load(address - 1) == pointer)
            .then_some(address as i64)
    }

    #[inline(always)]
    fn field(&self, cell: &Displaced) -> Option<i64> {
        Some(self.follow(self.get(cell.register))? + i64::from(cell.offset))
    }

    /// How many cells from the start of its array an element lies.
    #[inline(always)]
    fn distance(&self, subscript: &Subscript) -> Option<u64> {
        let position = self.get(subscript.index).wrapping_sub(subscript.low.into()) as u64;
        (position < subscript.count.into()).then(|| position * u64::from(subscript.stride))
    }

    #[inline(always)]
    fn element(&self, array: &Fixed, subscript: &Subscript) -> Option<i64> {
        Some((self.fixed(array) as i64).wrapping_add_unsigned(self.distance(subscript)?))
    }

    #[inline(always)]
    fn indirect_element(&self, array: &Displaced, subscript: &Subscript) -> Option<i64> {
        Some(self.indirect(array).wrapping_add_unsigned(self.distance(subscript)?))
    }

    /// The elements of the dynamic array at a good address, unless it is empty.
    #[inline(always)]
    fn elements(&self, array: usize) -> Option<Elements> {
        let block = self.follow(self.load(array))?;
        Some(Elements { first: block + Elements::PREFIX, count: self.load(self.in_heap(block + 1)?) })
    }

    #[inline(always)]
    fn open(&self, cell: &Open) -> Option<i64> {
        let elements = Elements { first: self.get(cell.first), count: self.get(cell.count) };
        among(elements, self.get(cell.index).checked_sub(cell.low.into())?, cell.stride, cell.offset)
    }

    #[inline(always)]
    fn dynamic(&self, cell: &Dynamic) -> Option<i64> {
        let index = self.get(cell.index).wrapping_add(cell.shift.into());
        among(self.elements(self.fixed(&cell.array))?, index, cell.stride, cell.offset)
    }

    #[inline(always)]
    fn is_within(&self, value: Register, low: i64, span: u64) -> bool {
        self.get(value).wrapping_sub(low) as u64 <= span
    }

    #[inline(always)]
    fn is_in_order(&self, left: Register, right: Register, orders: u8) -> bool {
        let (x, y) = (self.real(left), self.real(right));
        let order = if x < y {
            order::LESS
        } else if x > y {
            order::GREATER
        } else if x == y {
            order::EQUAL
        } else {
            order::NONE
        };
        orders & order != 0
    }

    #[inline(always)]
    fn holds(&self, condition: &Condition) -> bool {
        match *condition {
            Condition::Less(left, right) => self.get(left) < self.get(right),
            Condition::LessOrEqual(left, right) => self.get(left) <= self.get(right),
            Condition::Equal(left, right) => self.get(left) == self.get(right),
            Condition::Unequal(left, right) => self.get(left) != self.get(right),
            Condition::Within { value, low, span } => self.is_within(value, low, span),
            Condition::Real { left, right, orders } => self.is_in_order(left, right, orders),
        }
    }

    #[inline(always)]
    fn set_integer(&mut self, to: Register, value: i64, narrow: &bool) -> Option<()> {
        (i64::from(value as i32) == value || !narrow).then(|| self.set(to, value))
    }

    #[inline(always)]
    fn set_real(&mut self, to: Register, x: f64) -> Option<()> {
        x.is_finite().then(|| self.set(to, cell(x)))
    }

    /// As [`Memory::copy`](crate::memory::Memory::copy), for at least one cell.
    #[inline(always)]
    fn copy(&mut self, destination: i64, source: i64, cells: u32) -> Option<()> {
        let span = |start: i64| {
            let (first, last) = (self.checked(start)?, self.checked(start + i64::from(cells) - 1)?);
            (first <= last && (first < self.bounds.top) == (last < self.bounds.top)).then_some(first)
        };
        let (to, from) = (span(destination)?, span(source)?);
        // SAFETY: each span begins and ends at a good address.
        unsafe { std::ptr::copy(self.cells.add(from), self.cells.add(to), cells as usize) };
        Some(())
    }

    /// The two results of `elements`.
    #[inline(always)]
    fn set_elements(&mut self, to: Register, array: usize) -> Option<()> {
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

#[inline(always)]
fn unsigned(operator: Operator, left: u64, right: u64) -> Option<u64> {
    match operator {
        Operator::Add => left.checked_add(right),
        Operator::Subtract => left.checked_sub(right),
        Operator::Multiply => left.checked_mul(right),
        Operator::Divide | Operator::Div => left.checked_div(right),
        Operator::Mod => left.checked_rem(right),
    }
}

/// The number of the frame so many static links out.
#[inline(always)]
pub(super) fn enclosing(frames: &[Frame], hops: u32) -> usize {
    (0..hops).fold(frames.len() - 1, |number, _| frames[number].link as usize)
}

#[inline(always)]
fn outer_address(frames: &[Frame], cell: &Outer) -> usize {
    let base = match (cell.hops, frames.last()) {
        (1, Some(frame)) => frame.outer_base,
        _ => frames[enclosing(frames, cell.hops)].base,
    };
    base as usize + cell.offset as usize
}

/// Runs from the operation `start`, and gives the one at which it stopped.
#[inline(never)]
pub(super) fn run(code: &Code, start: usize, runtime: &mut Runtime, steps_left: &mut u64) -> usize {
    let Code { ops, known, .. } = code;
    let Runtime { memory, frames, most_frames, .. } = runtime;
    let bounds = Bounds { top: memory.top, bottom: memory.bottom, end: memory.cells.len() };
    let cells = memory.cells.as_mut_ptr();
    let mut window = Window { cells, frame: cells, base: 0, bounds: std::hint::black_box(&bounds) };
    window.move_to(frames[frames.len() - 1].base as usize);
    let mut at: *const Op = ops[start..].as_ptr();
    let mut calls = Calls { frames, most_frames: *most_frames, first_op: ops.as_ptr(), known };
    loop {
        debug_assert!(ops.as_ptr_range().contains(&at));
        // SAFETY: `at` is the start, the target of a jump, or the operation after one that goes on.
        match execute(unsafe { &*at }, at, &mut window, &mut calls, steps_left) {
            Some(next) => at = next,
            None => return calls.number_of(at),
        }
    }
}

/// What jumps and calls need.
struct Calls<'r> {
    frames: &'r mut Vec<Frame>,
    most_frames: usize,
    first_op: *const Op,
    known: &'r [Option<Known>],
}

impl Calls<'_> {
    #[inline(always)]
    fn op_at(&self, number: u32) -> *const Op {
        self.first_op.wrapping_add(number as usize)
    }

    #[inline(always)]
    fn number_of(&self, op: *const Op) -> usize {
        (op.addr() - self.first_op.addr()) / size_of::<Op>()
    }

    /// As [`Runtime::callee`], for a routine that the driver has called before.
    #[inline(always)]
    fn resolve(&self, value: i64, arguments: u32, has_result: bool) -> Option<(Callee, usize)> {
        let (known, link) = (self.known.get(value as u32 as usize)?.as_ref()?, (value >> 32) as usize);
        let suits = (u32::from(known.callee.cleared[0]), known.has_result) == (arguments, has_result);
        (suits && self.frames.get(link)?.routine == known.parent).then_some((known.callee, link))
    }

    #[inline(always)]
    fn has_room(&self, window: &Window, base: Register, callee: &Callee) -> Option<()> {
        let (end, depth) = (window.base + base as usize + callee.cells as usize, self.frames.len());
        (end <= window.bounds.top && depth < self.most_frames && depth != self.frames.capacity())
            .then_some(())
    }

    /// Begins a frame at the register `base`, and gives the routine's first operation.
    #[inline(always)]
    fn call(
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

/// Executes the operation at `at`, and gives the next.
#[inline(always)]
#[rustfmt::skip]
fn execute(op: &Op, at: *const Op, w: &mut Window, calls: &mut Calls, steps_left: &mut u64) -> Option<*const Op> {
    let next = at.wrapping_add(1);
    // The hint keeps this a real branch, which the processor can guess, where a conditional move would wait.
    let jump_if = |holds: bool, target: &u32| Some(if holds { std::hint::black_box(()); calls.op_at(*target) } else { next });
    match *op {
        Op::Constant { to, value } => w.set(to, value),
        Op::Copy { to, from } => w.set(to, w.get(from)),
        Op::Check { to, from, low, span } => w.is_within(from, low, span).then(|| w.set(to, w.get(from)))?,
        Op::Wrap { is_signed: true, spare_bits, to, from } => w.set(to, w.get(from) << spare_bits >> spare_bits),
        Op::Wrap { spare_bits, to, from, .. } => w.set(to, w.get(from) & (u64::MAX >> spare_bits) as i64),

        Op::Add { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_add(w.get(right))?, narrow)?,
        Op::Subtract { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_sub(w.get(right))?, narrow)?,
        Op::Multiply { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_mul(w.get(right))?, narrow)?,
        Op::Divide { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_div(w.get(right))?, narrow)?,
        Op::Modulo { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_rem(w.get(right))?, narrow)?,
        Op::AddConstant { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_add(right)?, narrow)?,
        Op::MultiplyConstant { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_mul(right)?, narrow)?,
        Op::DivideConstant { ref narrow, to, left, ref right } => w.set_integer(to, right.divide(w.get(left)), narrow)?,
        Op::ModuloConstant { ref narrow, to, left, ref right } => w.set_integer(to, right.remainder(w.get(left)), narrow)?,
        Op::Abs { ref narrow, to, from } => w.set_integer(to, w.get(from).checked_abs()?, narrow)?,
        Op::Mask { to, from, mask } => w.set(to, w.get(from) & mask),
        Op::Unsigned { operator, to, left, right } => w.set(to, unsigned(operator, w.get(left) as u64, w.get(right) as u64)? as i64),
        Op::Bitwise { operator, ref narrow, to, left, right } => w.set_integer(to, bitwise(operator, w.get(left), w.get(right)), narrow)?,
        Op::BitwiseConstant { operator, ref narrow, to, left, right } => w.set_integer(to, bitwise(operator, w.get(left), right), narrow)?,

        Op::AddReal { to, left, right } => w.set_real(to, w.real(left) + w.real(right))?,
        Op::SubtractReal { to, left, right } => w.set_real(to, w.real(left) - w.real(right))?,
        Op::MultiplyReal { to, left, right } => w.set_real(to, w.real(left) * w.real(right))?,
        Op::DivideReal { to, left, right } => w.set_real(to, w.real(left) / w.real(right))?,
        Op::AddRealConstant { to, left, right } => w.set_real(to, w.real(left) + right)?,
        Op::MultiplyRealConstant { to, left, right } => w.set_real(to, w.real(left) * right)?,
        Op::DivideRealConstant { to, left, right } => w.set_real(to, w.real(left) / right)?,
        Op::Float { to, from } => w.set(to, cell(w.get(from) as f64)),
        Op::Trunc { ref narrow, to, from } => w.set_integer(to, to_integer(w.real(from))?, narrow)?,
        Op::Sqrt { to, from } => w.set_real(to, w.real(from).sqrt())?,

        Op::Test { to, ref condition } => w.set(to, w.holds(condition).into()),
        Op::Contains { to, member, ref set } => {
            let (member, set) = (w.get(member) as u64, Some(w.fixed(set)).filter(|&set| w.load(set) != UNASSIGNED)?);
            w.set(to, if member < 256 { w.load(set + member as usize / 64) >> (member % 64) & 1 } else { 0 });
        }
        Op::CharacterString { to, from } => w.set(to, character_string(w.get(from))),
        Op::Elements { to, ref array } => w.set_elements(to, w.fixed(array))?,
        Op::IndirectElements { to, ref array } => w.set_elements(to, w.checked(w.indirect(array))?)?,

        Op::Move { ref destination, ref source, cells } => w.copy(w.indirect(destination), w.indirect(source), cells)?,

        Op::AddressFixed(to, ref cell) => w.set(to, w.fixed(cell) as i64),
        Op::AddressOuter(to, ref cell) => w.set(to, outer_address(calls.frames, cell) as i64),
        Op::AddressIndirect(to, ref cell) => w.set(to, w.indirect(cell)),
        Op::AddressField(to, ref cell) => w.set(to, w.field(cell)?),
        Op::AddressElement(to, ref array, ref index) => w.set(to, w.element(array, index)?),
        Op::AddressIndirectElement(to, ref array, ref index) => w.set(to, w.indirect_element(array, index)?),
        Op::AddressOpen(to, ref cell) => w.set(to, w.open(cell)?),
        Op::AddressDynamic(to, ref cell) => w.set(to, w.dynamic(cell)?),

        Op::LoadFixed(to, ref cell) => w.set(to, w.load(w.fixed(cell))),
        Op::LoadOuter(to, ref cell) => w.set(to, w.load(outer_address(calls.frames, cell))),
        Op::LoadIndirect(to, ref cell) => w.set(to, w.load(w.checked(w.indirect(cell))?)),
        Op::LoadField(to, ref cell) => w.set(to, w.load(w.in_heap(w.field(cell)?)?)),
        Op::LoadElement(to, ref array, ref index) => w.set(to, w.load(w.element(array, index)? as usize)),
        Op::LoadIndirectElement(to, ref array, ref index) => w.set(to, w.load(w.checked(w.indirect_element(array, index)?)?)),
        Op::LoadOpen(to, ref cell) => w.set(to, w.load(w.checked(w.open(cell)?)?)),
        Op::LoadDynamic(to, ref cell) => w.set(to, w.load(w.in_heap(w.dynamic(cell)?)?)),

        Op::StoreFixed(kind, from, ref cell) => w.store(w.fixed(cell), w.source(kind, from)),
        Op::StoreOuter(kind, from, ref cell) => w.store(outer_address(calls.frames, cell), w.source(kind, from)),
        Op::StoreIndirect(kind, from, ref cell) => w.store(w.checked(w.indirect(cell))?, w.source(kind, from)),
        Op::StoreField(kind, from, ref cell) => w.store(w.in_heap(w.field(cell)?)?, w.source(kind, from)),
        Op::StoreElement(kind, from, ref array, ref index) => w.store(w.element(array, index)? as usize, w.source(kind, from)),
        Op::StoreIndirectElement(kind, from, ref array, ref index) => w.store(w.checked(w.indirect_element(array, index)?)?, w.source(kind, from)),
        Op::StoreOpen(kind, from, ref cell) => w.store(w.checked(w.open(cell)?)?, w.source(kind, from)),
        Op::StoreDynamic(kind, from, ref cell) => w.store(w.in_heap(w.dynamic(cell)?)?, w.source(kind, from)),

        Op::Jump { target } => return Some(calls.op_at(target)),
        Op::JumpIfLess { ref target, left, right } => return jump_if(w.get(left) < w.get(right), target),
        Op::JumpIfLessOrEqual { ref target, left, right } => return jump_if(w.get(left) <= w.get(right), target),
        Op::JumpIfEqual { ref target, left, right } => return jump_if(w.get(left) == w.get(right), target),
        Op::JumpIfUnequal { ref target, left, right } => return jump_if(w.get(left) != w.get(right), target),
        Op::JumpIfWithin { ref target, value, low, span } => return jump_if(w.is_within(value, low, span), target),
        Op::JumpIfReal { orders, ref target, left, right } => return jump_if(w.is_in_order(left, right, orders), target),
        Op::CountUp { is_constant, limit, counter, target } => if w.get(counter) < w.source(is_constant, limit) {
            w.set(counter, w.get(counter) + 1);
            return Some(calls.op_at(target));
        }
        Op::CountDown { is_constant, limit, counter, target } => if w.get(counter) > w.source(is_constant, limit) {
            w.set(counter, w.get(counter) - 1);
            return Some(calls.op_at(target));
        }
        Op::CountGlobalUp { is_constant, limit, counter, target } => if w.load(counter as usize) < w.source(is_constant, limit) {
            w.store(counter as usize, w.load(counter as usize) + 1);
            return Some(calls.op_at(target));
        }

        Op::Call { is_nested, hops, base, ref callee } => {
            let link = if is_nested { enclosing(calls.frames, hops.into()) } else { 0 };
            calls.has_room(w, base, callee)?;
            return Some(calls.call(w, base, callee, is_nested.then_some(link), next));
        }
        Op::CallValue { has_result, arguments, base } => {
            let (callee, link) = calls.resolve(w.get(base), arguments, has_result)?;
            calls.has_room(w, base, &callee)?;
            // The hint keeps this from becoming a call to `memmove`.
            (base..base + arguments).for_each(|to| w.set(to, std::hint::black_box(w.get(to + 1))));
            return Some(calls.call(w, base, &callee, Some(link), next));
        }
        Op::Parameter { to, argument, cells } => w.copy((w.base + to as usize) as i64, w.get(argument), cells)?,
        Op::StringParameter { capacity, to, argument } => {
            let length = u8::try_from(w.load(w.checked(w.get(argument))?)).ok().filter(|&length| length <= capacity)?;
            w.copy((w.base + to as usize) as i64, w.get(argument), u32::from(length) + 1)?;
        }
        Op::Leave { result } => {
            let [.., caller, ended] = calls.frames[..] else { return None };
            calls.frames.pop();
            w.set(0, w.get(result));
            w.move_to(caller.base as usize);
            return Some(calls.op_at(ended.resume));
        }
        Op::Charge { steps } => *steps_left = steps_left.checked_sub(steps.into())?,
        Op::Enter { .. } | Op::Release { .. } | Op::Standard { .. } | Op::Join { .. } | Op::Delegate { .. } => return None,
    }
    Some(next)
}
