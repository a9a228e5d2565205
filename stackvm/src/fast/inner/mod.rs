//! The inner loop. It stops at the first operation that it cannot finish, having changed nothing for that one.
//!
//! It indexes without checks in three cases, each of which is made safe beforehand:
//!
//! - An operation: lowering ends each routine with one that does not go on, and aims each jump within it.
//! - A register: lowering keeps it within the frame and the gap, and a call sees that the frame fits.
//! - A `Fixed` or `Outer` cell: lowering has seen that it, or every element there, lies among the variables.
//!
//! Any other address is checked as the reference engine checks it. A debug build checks them all.

#![allow(unsafe_code)]

mod calls;
mod window;

use std::hint::black_box;

pub(super) use calls::enclosing;
use calls::{Calls, outer_address};
use window::{Bounds, Window};

use super::Code;
use super::op::Op;
use crate::Operator;
use crate::memory::UNASSIGNED;
use crate::operators::{bitwise, cell};
use crate::routines::{character_string, to_integer, try_function};
use crate::runtime::Runtime;

/// Runs from the operation `start`, and gives the one at which it stopped.
#[inline(never)]
pub(super) fn run(code: &Code, start: usize, runtime: &mut Runtime, steps_left: &mut u64) -> usize {
    let Code { ops, known, .. } = code;
    let Runtime { memory, frames, most_frames, .. } = runtime;
    let bounds = Bounds { top: memory.top, bottom: memory.bottom, end: memory.cells.len() };
    let base = frames[frames.len() - 1].base as usize;
    let mut window = Window::new(memory.cells.as_mut_ptr(), black_box(&bounds), base);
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

/// One `match`, whose arms are written in numbered groups that mean nothing to the result.
///
/// The loop is a tenth quicker if each arm ends with its own jump to the next operation's arm. LLVM copies a jump
/// in that way only where at most 16 paths meet, so those of each group are made to meet first.
macro_rules! match_in_groups {
    ($op:expr, $others:pat => $leave:expr, $($group:literal => { $($pattern:pat => $work:expr,)* })*) => {
        let group = match $op { $others => $leave, $($($pattern => { $work; $group })*)* };
        match group { $($group => _ = black_box::<u8>($group),)* _ => {} }
    };
}

/// Executes the operation at `at`, and gives the next.
#[inline(always)]
#[rustfmt::skip]
fn execute(op: &Op, at: *const Op, w: &mut Window, calls: &mut Calls, steps_left: &mut u64) -> Option<*const Op> {
    let mut next = at.wrapping_add(1);
    // The hint keeps this a real branch, which the processor can guess, where a conditional move would wait.
    let jump_if = |holds: bool, target: &u32, next: &mut *const Op| if holds { black_box(()); *next = calls.op_at(*target) };
    match_in_groups!(*op,
        // These are always left to the driver.
        Op::Enter { .. } | Op::Release { .. } | Op::Standard { .. } | Op::Join { .. } | Op::Delegate { .. } => return None,
        // Moving and narrowing a value.
        1 => {
            Op::Constant { to, value } => w.set(to, value),
            Op::Copy { to, from } => w.set(to, w.get(from)),
            Op::Check { to, from, low, span } => w.is_within(from, low, span).then(|| w.set(to, w.get(from)))?,
            Op::Shift { left, right, to, from } => w.set(to, ((w.get(from) as u64) << left >> right) as i64),
            Op::SignedShift { left, right, to, from } => w.set(to, w.get(from) << left >> right),
        }
        // Integers.
        2 => {
            Op::Add { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_add(w.get(right))?, narrow)?,
            Op::Subtract { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_sub(w.get(right))?, narrow)?,
            Op::Multiply { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_mul(w.get(right))?, narrow)?,
            Op::Divide { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_div(w.get(right))?, narrow)?,
            Op::Modulo { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_rem(w.get(right))?, narrow)?,
            Op::AddConstant { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_add(right)?, narrow)?,
            Op::MultiplyConstant { ref narrow, to, left, right } => w.set_integer(to, w.get(left).checked_mul(right)?, narrow)?,
            Op::DivideConstant { ref narrow, to, left, ref right } => w.set_integer(to, right.divide(w.get(left)), narrow)?,
            Op::ModuloConstant { ref narrow, to, left, ref right } => w.set_integer(to, right.remainder(w.get(left)), narrow)?,
        }
        // More on integers, and their bits.
        3 => {
            Op::Abs { ref narrow, to, from } => w.set_integer(to, w.get(from).checked_abs()?, narrow)?,
            Op::Mask { to, from, mask } => w.set(to, w.get(from) & mask),
            Op::Unsigned { operator, to, left, right } => w.set(to, unsigned(operator, w.get(left) as u64, w.get(right) as u64)? as i64),
            Op::Bitwise { operator, ref narrow, to, left, right } => w.set_integer(to, bitwise(operator, w.get(left), w.get(right)), narrow)?,
            Op::Xor { ref narrow, to, left, right } => w.set_integer(to, w.get(left) ^ w.get(right), narrow)?,
            Op::Min { to, left, right } => w.set(to, w.get(left).min(w.get(right))),
            Op::Max { to, left, right } => w.set(to, w.get(left).max(w.get(right))),
        }
        // Reals.
        4 => {
            Op::AddReal { to, left, right } => w.set_real(to, w.real(left) + w.real(right))?,
            Op::SubtractReal { to, left, right } => w.set_real(to, w.real(left) - w.real(right))?,
            Op::MultiplyReal { to, left, right } => w.set_real(to, w.real(left) * w.real(right))?,
            Op::DivideReal { to, left, right } => w.set_real(to, w.real(left) / w.real(right))?,
            Op::AddRealConstant { to, left, right } => w.set_real(to, w.real(left) + right)?,
            Op::MultiplyRealConstant { to, left, right } => w.set_real(to, w.real(left) * right)?,
            Op::DivideRealConstant { to, left, right } => w.set_real(to, w.real(left) / right)?,
            Op::Float { to, from } => w.set(to, cell(w.get(from) as f64)),
            Op::Trunc { ref narrow, to, from } => w.set_integer(to, to_integer(w.real(from))?, narrow)?,
            Op::Round { ref narrow, to, from } => w.set_integer(to, round(w.real(from))?, narrow)?,
            Op::Sqrt { to, from } => w.set_real(to, w.real(from).sqrt())?,
            Op::Function { routine, to, left, right } => w.set(to, try_function(routine, w.get(left), w.get(right))?),
        }
        // Conditions, sets, strings and whole values.
        5 => {
            Op::Test { to, ref condition } => w.set(to, w.holds(condition).into()),
            Op::Contains { to, member, ref set } => {
                let (member, set) = (w.get(member) as u64, Some(w.fixed(set)).filter(|&set| w.load(set) != UNASSIGNED)?);
                w.set(to, if member < 256 { w.load(set + member as usize / 64) >> (member % 64) & 1 } else { 0 });
            },
            Op::ChangeMember { includes, to, set, member } => {
                let (member, set) = (u8::try_from(w.get(member)).ok()?, w.span(w.get(set), 4).filter(|&set| w.load(set) != UNASSIGNED)?);
                let (word, bit) = (set + usize::from(member / 64), 1 << (member % 64));
                w.store(word, if includes { w.load(word) | bit } else { w.load(word) & !bit });
                w.set(to, set as i64);
            },
            Op::CompareStrings { orders, to, left, right } => w.set(to, (orders & w.order_of_strings(w.get(left), w.get(right))? != 0).into()),
            Op::CharacterString { to, from } => w.set(to, character_string(w.get(from))),
            Op::Elements { to, ref array } => w.set_elements(to, w.fixed(array))?,
            Op::IndirectElements { to, ref array } => w.set_elements(to, w.checked(w.indirect(array))?)?,
    
            Op::Move { ref destination, ref source, cells } => w.copy(w.indirect(destination), w.indirect(source), cells)?,
            Op::MoveString { capacity, ref destination, ref source } => w.copy_string(w.indirect(destination), w.indirect(source), capacity)?,
        }
        // Addresses.
        6 => {
            Op::AddressFixed(to, ref cell) => w.set(to, w.fixed(cell) as i64),
            Op::AddressOuter(to, ref cell) => w.set(to, outer_address(calls.frames, cell) as i64),
            Op::AddressIndirect(to, ref cell) => w.set(to, w.indirect(cell)),
            Op::AddressField(to, ref cell) => w.set(to, w.field(cell)?),
            Op::AddressElement(to, ref array, ref index) => w.set(to, w.element(array, index)?),
            Op::AddressIndirectElement(to, ref array, ref index) => w.set(to, w.indirect_element(array, index)?),
            Op::AddressOpen(to, ref cell) => w.set(to, w.open(cell)?),
            Op::AddressDynamic(to, ref array, ref cell) => w.set(to, w.dynamic(w.fixed(array), cell)?),
            Op::AddressIndirectDynamic(to, ref array, ref cell) => w.set(to, w.indirect_dynamic(array, cell)?),
        }
        // Loads.
        7 => {
            Op::LoadFixed(to, ref cell) => w.set(to, w.load(w.fixed(cell))),
            Op::LoadOuter(to, ref cell) => w.set(to, w.load(outer_address(calls.frames, cell))),
            Op::LoadIndirect(to, ref cell) => w.set(to, w.load(w.checked(w.indirect(cell))?)),
            Op::LoadField(to, ref cell) => w.set(to, w.load(w.in_heap(w.field(cell)?)?)),
            Op::LoadElement(to, ref array, ref index) => w.set(to, w.load(w.element(array, index)? as usize)),
            Op::LoadIndirectElement(to, ref array, ref index) => w.set(to, w.load(w.checked(w.indirect_element(array, index)?)?)),
            Op::LoadOpen(to, ref cell) => w.set(to, w.load(w.checked(w.open(cell)?)?)),
            Op::LoadDynamic(to, ref array, ref cell) => w.set(to, w.load(w.in_heap(w.dynamic(w.fixed(array), cell)?)?)),
            Op::LoadIndirectDynamic(to, ref array, ref cell) => w.set(to, w.load(w.in_heap(w.indirect_dynamic(array, cell)?)?)),
        }
        // Stores.
        8 => {
            Op::StoreFixed(kind, from, ref cell) => w.store(w.fixed(cell), w.source(kind, from)),
            Op::StoreOuter(kind, from, ref cell) => w.store(outer_address(calls.frames, cell), w.source(kind, from)),
            Op::StoreIndirect(kind, from, ref cell) => w.store(w.checked(w.indirect(cell))?, w.source(kind, from)),
            Op::StoreField(kind, from, ref cell) => w.store(w.in_heap(w.field(cell)?)?, w.source(kind, from)),
            Op::StoreElement(kind, from, ref array, ref index) => w.store(w.element(array, index)? as usize, w.source(kind, from)),
            Op::StoreIndirectElement(kind, from, ref array, ref index) => w.store(w.checked(w.indirect_element(array, index)?)?, w.source(kind, from)),
            Op::StoreOpen(kind, from, ref cell) => w.store(w.checked(w.open(cell)?)?, w.source(kind, from)),
            Op::StoreDynamic(kind, from, ref array, ref cell) => w.store(w.in_heap(w.dynamic(w.fixed(array), cell)?)?, w.source(kind, from)),
            Op::StoreIndirectDynamic(kind, from, ref array, ref cell) => w.store(w.in_heap(w.indirect_dynamic(array, cell)?)?, w.source(kind, from)),
        }
        // Jumps.
        9 => {
            Op::Jump { target } => next = calls.op_at(target),
            Op::JumpIfLess { ref target, left, right } => jump_if(w.get(left) < w.get(right), target, &mut next),
            Op::JumpIfLessOrEqual { ref target, left, right } => jump_if(w.get(left) <= w.get(right), target, &mut next),
            Op::JumpIfEqual { ref target, left, right } => jump_if(w.get(left) == w.get(right), target, &mut next),
            Op::JumpIfUnequal { ref target, left, right } => jump_if(w.get(left) != w.get(right), target, &mut next),
            Op::JumpIfWithin { ref target, value, low, span } => jump_if(w.is_within(value, low, span), target, &mut next),
            Op::JumpIfReal { orders, ref target, left, right } => jump_if(w.is_in_order(left, right, orders), target, &mut next),
        }
        // The ends of `for` loops.
        10 => {
            Op::CountUp { is_constant, limit, counter, target } => if w.get(counter) < w.source(is_constant, limit) {
                w.set(counter, w.get(counter) + 1);
                next = calls.op_at(target);
            },
            Op::CountDown { is_constant, limit, counter, target } => if w.get(counter) > w.source(is_constant, limit) {
                w.set(counter, w.get(counter) - 1);
                next = calls.op_at(target);
            },
            Op::CountGlobalUp { is_constant, limit, counter, target } => if w.load(counter as usize) < w.source(is_constant, limit) {
                w.store(counter as usize, w.load(counter as usize) + 1);
                next = calls.op_at(target);
            },
        }
        // Calls, and the count of steps.
        11 => {
            Op::Call { is_nested, hops, base, ref callee } => {
                let link = if is_nested { enclosing(calls.frames, hops.into()) } else { 0 };
                calls.has_room(w, base, callee)?;
                next = calls.call(w, base, callee, is_nested.then_some(link), next);
            },
            Op::CallValue { has_result, arguments, base } => {
                let (callee, link) = calls.resolve(w.get(base), arguments, has_result)?;
                calls.has_room(w, base, &callee)?;
                // The hint keeps this from becoming a call to `memmove`.
                (base..base + arguments).for_each(|to| w.set(to, black_box(w.get(to + 1))));
                next = calls.call(w, base, &callee, Some(link), next);
            },
            Op::Parameter { to, argument, cells } => w.copy((w.base + to as usize) as i64, w.get(argument), cells)?,
            Op::StringParameter { capacity, to, argument } => w.copy_string((w.base + to as usize) as i64, w.get(argument), capacity)?,
            Op::Leave { result } => {
                let [.., caller, ended] = calls.frames[..] else { return None };
                calls.frames.pop();
                w.set(0, w.get(result));
                w.move_to(caller.base as usize);
                next = calls.op_at(ended.resume);
            },
            Op::Charge { steps } => *steps_left = steps_left.checked_sub(steps.into())?,
        }
    );
    Some(next)
}

/// Near 1.5 × 2⁵² a double has no bits for a fraction, so the addition rounds, and needs no call to a library.
#[inline(always)]
fn round(x: f64) -> Option<i64> {
    const NO_FRACTION: f64 = (3_u64 << 51) as f64;
    (x.abs() < NO_FRACTION / 3.0).then(|| cell(x + NO_FRACTION) - cell(NO_FRACTION))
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
