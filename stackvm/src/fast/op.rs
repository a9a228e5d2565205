//! The register form: operations that name their operands, where the stack code pushes them.
//!
//! A register is a cell of the running routine's frame: a variable, or past the variables a *slot*, which holds
//! what would stand at that height on the stack. The main program's frame starts at 0, so its registers are
//! the globals.

use super::place::{Displaced, Dynamic, Fixed, Open, Outer, Subscript};
use crate::program::RoutineId;
use crate::{Bitwise, Operator, Standard};

pub(super) type Register = u32;

/// A value that the stack code has pushed, but for which no operation has been needed yet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Operand {
    Constant(i64),
    /// What a register holds, plus a constant. That is not 0 only in the address of a field.
    Register(Register, i32),
    /// The address of a register.
    Local(Register),
    /// The address of a variable of an enclosing procedure.
    Outer(Outer),
}

/// What the inner loop must know of a routine to call it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Callee {
    pub(super) routine: RoutineId,
    pub(super) entry: u32,
    /// The registers between these start as zeros. Those before them are the parameters.
    pub(super) cleared: [u16; 2],
    pub(super) cells: u32,
}

/// With `true`, a constant of 32 bits; with `false`, a register. An enumeration would not fit in an operation.
pub(super) type IsConstant = bool;

/// A comparison, before it is made into a value or a jump.
#[derive(Clone, Copy, Debug)]
pub(super) enum Condition {
    Less(Register, Register),
    LessOrEqual(Register, Register),
    Equal(Register, Register),
    Unequal(Register, Register),
    /// `value - low <= span`, unsigned and wrapping, which can say any relation to a constant.
    Within {
        value: Register,
        low: i64,
        span: u64,
    },
    /// Whether the reals are in one of these orders, each a bit.
    Real {
        left: Register,
        right: Register,
        orders: u8,
    },
}

/// The orders that two values may be in, a bit for each.
pub(super) mod order {
    pub(in crate::fast) const LESS: u8 = 1;
    pub(in crate::fast) const EQUAL: u8 = 2;
    pub(in crate::fast) const GREATER: u8 = 4;
    pub(in crate::fast) const NONE: u8 = 8;

    #[inline(always)]
    pub(in crate::fast) fn of<T: PartialOrd>(left: T, right: T) -> u8 {
        if left < right {
            LESS
        } else if left > right {
            GREATER
        } else if left == right {
            EQUAL
        } else {
            NONE
        }
    }
}

/// Division by a constant, done by multiplying: `n / divisor` is `n * factor >> (64 + shift)` for `n` from 0.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reciprocal {
    pub(super) factor: u64,
    pub(super) divisor: u32,
    pub(super) shift: u8,
}

/// An operation. `narrow` adds the check that the result fits in 32 bits, and `to` is where it goes.
#[derive(Clone, Copy, Debug)]
#[repr(u8, align(32))]
#[rustfmt::skip]
pub(super) enum Op {
    Constant { to: Register, value: i64 },
    Copy { to: Register, from: Register },
    Check { to: Register, from: Register, low: i64, span: u64 },
    /// `from << left >> right`, which is a shift by a constant, a `wrap`, or one after the other.
    Shift { left: u8, right: u8, to: Register, from: Register },
    SignedShift { left: u8, right: u8, to: Register, from: Register },

    Add { narrow: bool, to: Register, left: Register, right: Register },
    Subtract { narrow: bool, to: Register, left: Register, right: Register },
    Multiply { narrow: bool, to: Register, left: Register, right: Register },
    Divide { narrow: bool, to: Register, left: Register, right: Register },
    Modulo { narrow: bool, to: Register, left: Register, right: Register },
    AddConstant { narrow: bool, to: Register, left: Register, right: i64 },
    MultiplyConstant { narrow: bool, to: Register, left: Register, right: i64 },
    DivideConstant { narrow: bool, to: Register, left: Register, right: Reciprocal },
    ModuloConstant { narrow: bool, to: Register, left: Register, right: Reciprocal },
    Abs { narrow: bool, to: Register, from: Register },
    Mask { to: Register, from: Register, mask: i64 },
    Unsigned { operator: Operator, to: Register, left: Register, right: Register },
    Xor { narrow: bool, to: Register, left: Register, right: Register },
    Bitwise { operator: Bitwise, narrow: bool, to: Register, left: Register, right: Register },
    Min { to: Register, left: Register, right: Register },
    Max { to: Register, left: Register, right: Register },

    AddReal { to: Register, left: Register, right: Register },
    SubtractReal { to: Register, left: Register, right: Register },
    MultiplyReal { to: Register, left: Register, right: Register },
    DivideReal { to: Register, left: Register, right: Register },
    AddRealConstant { to: Register, left: Register, right: f64 },
    MultiplyRealConstant { to: Register, left: Register, right: f64 },
    DivideRealConstant { to: Register, left: Register, right: f64 },
    Float { to: Register, from: Register },
    Trunc { narrow: bool, to: Register, from: Register },
    Round { narrow: bool, to: Register, from: Register },
    Sqrt { to: Register, from: Register },
    /// Any other standard routine on one or two numbers.
    Function { routine: Standard, to: Register, left: Register, right: Register },

    Test { to: Register, condition: Condition },
    /// Whether a number is in the set at a known place.
    Contains { to: Register, member: Register, set: Fixed },
    /// Puts a number into the set at an address, or takes it out. The result is that address.
    ChangeMember { includes: bool, to: Register, set: Register, member: Register },
    /// Whether the strings at two addresses are in one of these orders.
    CompareStrings { orders: u8, to: Register, left: Register, right: Register },
    /// The address of the constant string of one character.
    CharacterString { to: Register, from: Register },
    /// Puts a dynamic array's first address in `to`, and its count in the register after.
    Elements { to: Register, array: Fixed },
    IndirectElements { to: Register, array: Displaced },
    Move { destination: Displaced, source: Displaced, cells: u32 },
    MoveString { capacity: u8, destination: Displaced, source: Displaced },

    AddressFixed(Register, Fixed),
    AddressOuter(Register, Outer),
    AddressIndirect(Register, Displaced),
    AddressField(Register, Displaced),
    AddressElement(Register, Fixed, Subscript),
    AddressIndirectElement(Register, Displaced, Subscript),
    AddressOpen(Register, Open),
    AddressDynamic(Register, Fixed, Dynamic),
    AddressIndirectDynamic(Register, Displaced, Dynamic),
    LoadFixed(Register, Fixed),
    LoadOuter(Register, Outer),
    LoadIndirect(Register, Displaced),
    LoadField(Register, Displaced),
    LoadElement(Register, Fixed, Subscript),
    LoadIndirectElement(Register, Displaced, Subscript),
    LoadOpen(Register, Open),
    LoadDynamic(Register, Fixed, Dynamic),
    LoadIndirectDynamic(Register, Displaced, Dynamic),
    StoreFixed(IsConstant, u32, Fixed),
    StoreOuter(IsConstant, u32, Outer),
    StoreIndirect(IsConstant, u32, Displaced),
    StoreField(IsConstant, u32, Displaced),
    StoreElement(IsConstant, u32, Fixed, Subscript),
    StoreIndirectElement(IsConstant, u32, Displaced, Subscript),
    StoreOpen(IsConstant, u32, Open),
    StoreDynamic(IsConstant, u32, Fixed, Dynamic),
    StoreIndirectDynamic(IsConstant, u32, Displaced, Dynamic),

    Jump { target: u32 },
    JumpIfLess { target: u32, left: Register, right: Register },
    JumpIfLessOrEqual { target: u32, left: Register, right: Register },
    JumpIfEqual { target: u32, left: Register, right: Register },
    JumpIfUnequal { target: u32, left: Register, right: Register },
    JumpIfWithin { target: u32, value: Register, low: i64, span: u64 },
    JumpIfReal { orders: u8, target: u32, left: Register, right: Register },
    /// The end of a `for` loop: short of the limit, steps the counter and jumps.
    CountUp { is_constant: IsConstant, limit: u32, counter: Register, target: u32 },
    CountDown { is_constant: IsConstant, limit: u32, counter: Register, target: u32 },
    CountGlobalUp { is_constant: IsConstant, limit: u32, counter: u32, target: u32 },

    /// Calls a routine that has been lowered. Its frame starts at the register `base`.
    Call { is_nested: bool, hops: u16, base: Register, callee: Callee },
    /// Calls the routine that the register `base` holds, with the arguments after it.
    CallValue { has_result: bool, arguments: u32, base: Register },
    /// Copies a parameter from the address that came as its argument.
    Parameter { to: Register, argument: Register, cells: u32 },
    StringParameter { capacity: u8, to: Register, argument: Register },
    /// Ends a routine that has no dynamic arrays, with its result where its frame began.
    Leave { result: Register },
    /// Counts the instructions up to the next such operation against the limit on steps.
    Charge { steps: u32 },

    // These are always left to the driver.
    /// A call of a routine that may not be lowered yet, with the arguments in the slots from `base`.
    Enter { base: Register },
    /// As `Leave`, for a routine that has dynamic arrays to let go.
    Release { result: Register },
    Standard { routine: Standard, is_tried: bool, to: Register },
    /// `concat` straight into the string that the result is assigned to.
    Join { capacity: u8 },
    /// Has the reference engine do the work, and puts the results in the slots from `to`.
    Delegate { to: Register },
}

const _: () = assert!(size_of::<Op>() == 32);

impl Condition {
    /// Whether a register holds `value`.
    pub(super) fn is(register: Register, value: i64) -> Condition {
        Condition::Within { value: register, low: value, span: 0 }
    }

    /// No condition is made that always holds, so each has an opposite.
    pub(super) fn negated(self) -> Condition {
        match self {
            Condition::Less(left, right) => Condition::LessOrEqual(right, left),
            Condition::LessOrEqual(left, right) => Condition::Less(right, left),
            Condition::Equal(left, right) => Condition::Unequal(left, right),
            Condition::Unequal(left, right) => Condition::Equal(left, right),
            Condition::Within { value, low, span } => {
                Condition::Within { value, low: low.wrapping_add_unsigned(span + 1), span: !span - 1 }
            }
            Condition::Real { left, right, orders } => Condition::Real { left, right, orders: !orders },
        }
    }

    pub(super) fn jump(self, target: u32) -> Op {
        match self {
            Condition::Less(left, right) => Op::JumpIfLess { target, left, right },
            Condition::LessOrEqual(left, right) => Op::JumpIfLessOrEqual { target, left, right },
            Condition::Equal(left, right) => Op::JumpIfEqual { target, left, right },
            Condition::Unequal(left, right) => Op::JumpIfUnequal { target, left, right },
            Condition::Within { value, low, span } => Op::JumpIfWithin { target, value, low, span },
            Condition::Real { left, right, orders } => Op::JumpIfReal { orders, target, left, right },
        }
    }
}

impl Reciprocal {
    /// For a divisor from 2 that fits in 32 bits.
    pub(super) fn of(divisor: i64) -> Option<Reciprocal> {
        let divisor = u32::try_from(divisor).ok().filter(|&divisor| divisor >= 2)?;
        let shift = (divisor - 1).ilog2();
        Some(Reciprocal {
            factor: (1u128 << (64 + shift)).div_ceil(divisor.into()) as u64,
            divisor,
            shift: shift as u8,
        })
    }

    /// The quotient, rounded towards zero.
    #[inline(always)]
    pub(super) fn divide(&self, dividend: i64) -> i64 {
        if dividend < 0 {
            return dividend / i64::from(self.divisor);
        }
        ((dividend as u128 * u128::from(self.factor)) >> 64) as i64 >> self.shift
    }

    #[inline(always)]
    pub(super) fn remainder(&self, dividend: i64) -> i64 {
        dividend - self.divide(dividend) * i64::from(self.divisor)
    }
}

impl Op {
    /// The register that takes the operation's one result.
    #[rustfmt::skip]
    pub(super) fn destination(&mut self) -> Option<&mut Register> {
        use Op::*;
        match self {
            Constant { to, .. } | Copy { to, .. } | Check { to, .. } | Shift { to, .. } | SignedShift { to, .. }
            | Add { to, .. } | Subtract { to, .. } | Multiply { to, .. } | Divide { to, .. } | Modulo { to, .. }
            | AddConstant { to, .. } | MultiplyConstant { to, .. } | DivideConstant { to, .. }
            | ModuloConstant { to, .. } | Abs { to, .. } | Mask { to, .. } | Unsigned { to, .. } | Xor { to, .. }
            | Bitwise { to, .. } | Min { to, .. } | Max { to, .. }
            | AddReal { to, .. } | SubtractReal { to, .. } | MultiplyReal { to, .. } | DivideReal { to, .. }
            | AddRealConstant { to, .. } | MultiplyRealConstant { to, .. } | DivideRealConstant { to, .. }
            | Float { to, .. } | Trunc { to, .. } | Round { to, .. } | Sqrt { to, .. } | Function { to, .. }
            | Test { to, .. } | Contains { to, .. } | ChangeMember { to, .. } | CompareStrings { to, .. }
            | CharacterString { to, .. } | Standard { to, .. } | Elements { to, .. } | IndirectElements { to, .. }
            | Delegate { to }
            | AddressFixed(to, ..) | AddressOuter(to, ..) | AddressIndirect(to, ..) | AddressField(to, ..)
            | AddressElement(to, ..) | AddressIndirectElement(to, ..) | AddressOpen(to, ..) | AddressDynamic(to, ..)
            | AddressIndirectDynamic(to, ..)
            | LoadFixed(to, ..) | LoadOuter(to, ..) | LoadIndirect(to, ..) | LoadField(to, ..)
            | LoadElement(to, ..) | LoadIndirectElement(to, ..) | LoadOpen(to, ..) | LoadDynamic(to, ..)
            | LoadIndirectDynamic(to, ..) => Some(to),
            _ => None,
        }
    }

    /// Its switch for the check that the result fits in 32 bits.
    #[rustfmt::skip]
    pub(super) fn narrow(&mut self) -> Option<&mut bool> {
        use Op::*;
        match self {
            Add { narrow, .. } | Subtract { narrow, .. } | Multiply { narrow, .. } | Divide { narrow, .. }
            | Modulo { narrow, .. } | AddConstant { narrow, .. } | MultiplyConstant { narrow, .. }
            | DivideConstant { narrow, .. } | ModuloConstant { narrow, .. } | Abs { narrow, .. }
            | Xor { narrow, .. } | Bitwise { narrow, .. } | Trunc { narrow, .. } | Round { narrow, .. } => Some(narrow),
            _ => None,
        }
    }

    /// Where it may jump.
    #[rustfmt::skip]
    pub(super) fn target(&mut self) -> Option<&mut u32> {
        use Op::*;
        match self {
            Jump { target } | JumpIfLess { target, .. } | JumpIfLessOrEqual { target, .. }
            | JumpIfEqual { target, .. } | JumpIfUnequal { target, .. } | JumpIfWithin { target, .. }
            | JumpIfReal { target, .. } | CountUp { target, .. } | CountDown { target, .. }
            | CountGlobalUp { target, .. } => Some(target),
            _ => None,
        }
    }

    /// The condition of a conditional jump.
    pub(super) fn condition(self) -> Option<Condition> {
        Some(match self {
            Op::JumpIfLess { left, right, .. } => Condition::Less(left, right),
            Op::JumpIfLessOrEqual { left, right, .. } => Condition::LessOrEqual(left, right),
            Op::JumpIfEqual { left, right, .. } => Condition::Equal(left, right),
            Op::JumpIfUnequal { left, right, .. } => Condition::Unequal(left, right),
            Op::JumpIfWithin { value, low, span, .. } => Condition::Within { value, low, span },
            Op::JumpIfReal { orders, left, right, .. } => Condition::Real { left, right, orders },
            _ => return None,
        })
    }
}
