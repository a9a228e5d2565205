//! Arithmetic functions.

use super::{Arguments, misrouted};
use crate::error::{Outcome, Stop};
use crate::operators::{cell, checked_real, division_by_zero, overflow, real, show_real};
use crate::{Domain, Standard};

pub(super) fn call(routine: Standard, &[first, second, ..]: &Arguments) -> Outcome<i64> {
    let (x, y) = (real(first), real(second));
    let whole = |rounded: f64| to_integer(rounded).ok_or_else(|| too_large(routine, x));
    let result = match routine {
        Standard::Abs => {
            return first.checked_abs().ok_or_else(|| overflow(&format!("abs({first})"), Domain::Integer));
        }
        Standard::PowerInteger => return power_integer(first, second),
        Standard::Min => return Ok(first.min(second)),
        Standard::Max => return Ok(first.max(second)),
        Standard::Sign => return Ok(i64::from(x > 0.0) - i64::from(x < 0.0)),
        Standard::Trunc => return whole(x),
        Standard::Round => return whole(x.round_ties_even()),
        Standard::Floor => return whole(x.floor()),
        Standard::Ceil => return whole(x.ceil()),
        Standard::FloatUnsigned => return Ok(cell(first as u64 as f64)),
        Standard::RoundTo => return Ok(cell(round_to(x, second))),

        Standard::Sqrt if x < 0.0 => {
            return Err(undefined(routine, &[x], "only a number from 0 up has a square root"));
        }
        Standard::Ln | Standard::Log10 | Standard::Log2 if x <= 0.0 => {
            return Err(undefined(routine, &[x], "only a number above 0 has a logarithm"));
        }
        Standard::Arcsin | Standard::Arccos if x.abs() > 1.0 => {
            return Err(undefined(routine, &[x], "a sine or cosine lies between -1 and 1"));
        }
        Standard::Power if x == 0.0 && y < 0.0 => return Err(division_by_zero(spell(routine, &[x, y]))),

        Standard::AbsReal => x.abs(),
        Standard::Sqrt => x.sqrt(),
        Standard::Sin => x.sin(),
        Standard::Cos => x.cos(),
        Standard::Tan => x.tan(),
        Standard::Arcsin => x.asin(),
        Standard::Arccos => x.acos(),
        Standard::Arctan => x.atan(),
        Standard::Arctan2 => x.atan2(y),
        Standard::Sinh => x.sinh(),
        Standard::Cosh => x.cosh(),
        Standard::Tanh => x.tanh(),
        Standard::Exp => x.exp(),
        Standard::Ln => x.ln(),
        Standard::Log10 => x.log10(),
        Standard::Log2 => x.log2(),
        Standard::LogN => logarithm(x, y),
        Standard::Hypot => x.hypot(y),
        Standard::Power => x.powf(y),
        Standard::DegreesToRadians => x.to_radians(),
        Standard::RadiansToDegrees => x.to_degrees(),
        Standard::Int => x.trunc(),
        // Adding zero turns -0 into 0.
        Standard::Frac => x.fract() + 0.0,
        Standard::MinReal => x.min(y),
        Standard::MaxReal => x.max(y),
        _ => misrouted(routine),
    };
    if result.is_finite() {
        return Ok(cell(result));
    }
    let operands = &[x, y][..routine.arguments()];
    checked_real(result, operands, || spell(routine, operands)).map(cell)
}

/// For the fast engine's inner loop, which leaves an error to be found again.
#[inline(never)]
pub(crate) fn try_function(routine: Standard, first: i64, second: i64) -> Option<i64> {
    call(routine, &[first, second, 0, 0, 0, 0]).ok()
}

/// A real without its fraction, if that fits in a cell.
#[inline]
pub(crate) fn to_integer(x: f64) -> Option<i64> {
    (i64::MIN as f64..-(i64::MIN as f64)).contains(&x).then_some(x as i64)
}

/// Free Pascal divides with more digits than a double has, and so finds that 1000 is 10 to exactly 3.
fn logarithm(base: f64, x: f64) -> f64 {
    let quotient = x.ln() / base.ln();
    if base.powf(quotient.round()) == x { quotient.round() } else { quotient }
}

/// To a multiple of 10 to the power `digits`, with ties to the even one.
fn round_to(x: f64, digits: i64) -> f64 {
    let scale = 10f64.powi(digits.unsigned_abs().min(300) as i32);
    let rounded = if digits < 0 {
        (x * scale).round_ties_even() / scale
    } else {
        (x / scale).round_ties_even() * scale
    };
    if rounded.is_finite() { rounded + 0.0 } else { x }
}

fn power_integer(base: i64, exponent: i64) -> Outcome<i64> {
    match base {
        _ if exponent < 0 => Ok(0),
        -1..=1 if exponent > 2 => Ok(base.pow(2 - (exponent % 2) as u32)),
        _ => (u32::try_from(exponent).ok().and_then(|exponent| base.checked_pow(exponent)))
            .ok_or_else(|| overflow(&format!("{base} ** {exponent}"), Domain::Integer)),
    }
}

fn spell(routine: Standard, operands: &[f64]) -> String {
    let operands: Vec<_> = operands.iter().copied().map(show_real).collect();
    format!("{}({})", routine.name(), operands.join(", "))
}

fn undefined(routine: Standard, operands: &[f64], rule: &str) -> Stop {
    Stop::fault(format!("invalid real operation: {} has no value", spell(routine, operands)))
        .help(format!("{rule}: test it first"))
}

fn too_large(routine: Standard, x: f64) -> Stop {
    Stop::fault(format!("invalid real operation: {} does not fit in an integer", spell(routine, &[x])))
        .help("`int` drops the fraction and keeps the number as a real")
}
