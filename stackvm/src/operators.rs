//! What the operators compute, and how they fail.

use std::cmp::Ordering;

use crate::error::{Outcome, Stop};
use crate::memory::Memory;
use crate::{Bitwise, Domain, Operator, Ordinal, OrdinalKind, Program, Relation, Shape, ShapeId};

/// The real that a cell holds.
pub(crate) fn real(cell: i64) -> f64 {
    f64::from_bits(cell as u64)
}

/// The cell that holds a real.
pub(crate) fn cell(x: f64) -> i64 {
    x.to_bits() as i64
}

/// A real in the fewest digits that tell it from every other.
pub(crate) fn show_real(x: f64) -> String {
    format!("{x:?}")
}

pub(crate) fn arithmetic(operator: Operator, domain: Domain, left: i64, right: i64) -> Outcome<i64> {
    if domain == Domain::Real {
        return real_arithmetic(operator, real(left), real(right)).map(cell);
    }
    let widen = |value: i64| if domain == Domain::Unsigned { i128::from(value as u64) } else { value.into() };
    let (left, right) = (widen(left), widen(right));
    let exact = match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left.saturating_mul(right),
        _ if right == 0 => return Err(division_by_zero(format!("{left} {} 0", operator.symbol()))),
        Operator::Divide | Operator::Div => left / right,
        Operator::Mod => left % right,
    };
    if domain == Domain::Wrapping || widen(exact as i64) == exact {
        return Ok(exact as i64);
    }
    Err(overflow(&format!("{left} {} {right}", operator.symbol()), domain))
}

fn real_arithmetic(operator: Operator, x: f64, y: f64) -> Outcome<f64> {
    let sum = || format!("{} {} {}", show_real(x), operator.symbol(), show_real(y));
    let result = match operator {
        Operator::Add => x + y,
        Operator::Subtract => x - y,
        Operator::Multiply => x * y,
        _ if y == 0.0 => return Err(division_by_zero(sum())),
        Operator::Divide | Operator::Div => x / y,
        // A remainder that falls short of the divisor only by rounding is none.
        Operator::Mod => Some(x - y * (x / y).trunc())
            .filter(|rest| (rest.abs() - y.abs()).abs() > y.abs() * 1e-12)
            .unwrap_or(0.0),
    };
    checked_real(result, &[x, y], sum)
}

/// Lets a real result through unless it is the first to be infinite, or the first to be no number.
#[inline]
pub(crate) fn checked_real(result: f64, operands: &[f64], sum: impl FnOnce() -> String) -> Outcome<f64> {
    if result.is_nan() && !operands.iter().any(|x| x.is_nan()) {
        Err(Stop::fault(format!("invalid real operation: {} has no value", sum())))
    } else if result.is_infinite() && operands.iter().all(|x| x.is_finite()) {
        Err(Stop::fault(format!("real overflow: {} is too large", sum()))
            .help("a real holds up to about 1.8e308"))
    } else {
        Ok(result)
    }
}

pub(crate) fn division_by_zero(sum: String) -> Stop {
    Stop::fault(format!("division by zero: {sum}")).help("test that the divisor is not 0 before dividing")
}

pub(crate) fn overflow(sum: &str, domain: Domain) -> Stop {
    let (low, high) = if domain == Domain::Unsigned { (0, u64::MAX) } else { (i64::MIN, i64::MAX as u64) };
    Stop::fault(format!("integer overflow: {sum} is outside {low}..{high}"))
        .help("no integer is wider than 64 bits; a real holds larger numbers, to about 15 digits")
}

pub(crate) fn negate(domain: Domain, value: i64) -> Outcome<i64> {
    match domain {
        Domain::Real => Ok(cell(-real(value))),
        _ => arithmetic(Operator::Subtract, domain, 0, value),
    }
}

#[inline]
pub(crate) fn bitwise(operator: Bitwise, left: i64, right: i64) -> i64 {
    match operator {
        Bitwise::And => left & right,
        Bitwise::Or => left | right,
        Bitwise::Xor => left ^ right,
        Bitwise::ShiftLeft => left.wrapping_shl(right as u32),
        Bitwise::ShiftRight => (left as u64).wrapping_shr(right as u32) as i64,
    }
}

pub(crate) fn compare(
    memory: &Memory,
    relation: Relation,
    domain: Domain,
    left: i64,
    right: i64,
) -> Outcome<bool> {
    let order = match domain {
        Domain::Integer | Domain::Wrapping => Some(left.cmp(&right)),
        Domain::Unsigned => Some((left as u64).cmp(&(right as u64))),
        Domain::Real => real(left).partial_cmp(&real(right)),
        Domain::String => Some(memory.string(left)?.cmp(memory.string(right)?)),
        Domain::Set => inclusion(memory.set(left)?, memory.set(right)?),
    };
    Ok(relation.holds(order))
}

/// Orders sets by which includes the other, if either does.
fn inclusion(left: [i64; 4], right: [i64; 4]) -> Option<Ordering> {
    let is_within = |inner: [i64; 4], outer: [i64; 4]| inner.iter().zip(outer).all(|(a, b)| a & !b == 0);
    match (is_within(left, right), is_within(right, left)) {
        (true, true) => Some(Ordering::Equal),
        (true, false) => Some(Ordering::Less),
        (false, true) => Some(Ordering::Greater),
        (false, false) => None,
    }
}

impl Relation {
    /// Whether it holds between two values that are in this order, or in none.
    #[inline]
    pub fn holds(self, order: Option<Ordering>) -> bool {
        let Some(order) = order else { return self == Relation::Ne };
        match self {
            Relation::Lt => order.is_lt(),
            Relation::Le => order.is_le(),
            Relation::Eq => order.is_eq(),
            Relation::Ne => order.is_ne(),
            Relation::Gt => order.is_gt(),
            Relation::Ge => order.is_ge(),
        }
    }
}

/// `check`
pub(crate) fn check(range: &Ordinal, value: i64) -> Outcome<i64> {
    if range.position(value).is_some() {
        return Ok(value);
    }
    let help = match range.kind {
        OrdinalKind::Integer
            if range.span() >= u32::MAX.into() && range.bytes < 8 && (range.low < 0 || value > 0) =>
        {
            "the type is too small for this value: `int64` holds 18 digits"
        }
        OrdinalKind::Integer | OrdinalKind::Unsigned => {
            "test the value first, or give it a type with a wider range"
        }
        _ => "test the value first: nothing comes before a type's first value, or after its last",
    };
    Err(Stop::fault(format!("value {} is outside {}", range.show(value), range.show_range())).help(help))
}

/// `index`
pub(crate) fn index(program: &Program, shape: ShapeId, address: i64, index: i64) -> Outcome<i64> {
    let (range, cells) = bounds(program, shape);
    let position = range.position(index).ok_or_else(|| outside(&range.show(index), &range.show_range()))?;
    Ok(address.wrapping_add(position.wrapping_mul(cells) as i64))
}

/// The range of indices into an array or a string, and the size of each element.
pub(crate) fn bounds(program: &Program, shape: ShapeId) -> (Ordinal, u64) {
    match *program.shape(shape) {
        Shape::Array { index, element } => (program.ordinal(index).clone(), program.extent(element).cells),
        _ => (Ordinal { low: 0, high: program.extent(shape).cells as i64 - 1, ..Ordinal::CELL }, 1),
    }
}

/// `indexopen`
pub(crate) fn index_open(first: i64, count: i64, index: i64, low: i32, cells: u64) -> Outcome<i64> {
    let position = i128::from(index) - i128::from(low);
    if count <= 0 {
        Err(Stop::fault(format!("index {index} is outside the array, which is empty"))
            .help("a dynamic array has no elements until `setlength` gives it some"))
    } else if (0..count.into()).contains(&position) {
        Ok(first.wrapping_add((position as i64).wrapping_mul(cells as i64)))
    } else {
        Err(outside(&index.to_string(), &format!("{low}..{}", i128::from(low) + i128::from(count) - 1)))
    }
}

#[cold]
fn outside(index: &str, range: &str) -> Stop {
    Stop::fault(format!("index {index} is outside {range}"))
        .help("compare the bounds with the limits of the loop, or test the index first")
}
