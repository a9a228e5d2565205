//! Sets of the numbers 0 to 255.

use super::{Arguments, misrouted};
use crate::Standard;
use crate::error::{Outcome, Stop};
use crate::memory::Memory;

pub(super) fn call(
    memory: &mut Memory,
    routine: Standard,
    &[first, second, third, ..]: &Arguments,
) -> Outcome<i64> {
    let (union, difference) = (|a, b| a | b, |a: i64, b: i64| a & !b);
    let (operation, other, destination): (fn(i64, i64) -> i64, _, _) = match routine {
        Standard::SetContains => return Ok(contains(&memory.set(second)?, first).into()),
        Standard::SetInclude => (union, members(second, second)?, first),
        Standard::SetIncludeRange => (union, members(second, third)?, first),
        Standard::SetExclude => (difference, members(second, second)?, first),
        Standard::SetUnion => (union, memory.set(second)?, third),
        Standard::SetIntersection => (|a, b| a & b, memory.set(second)?, third),
        Standard::SetDifference => (difference, memory.set(second)?, third),
        Standard::SetSymmetricDifference => (|a, b| a ^ b, memory.set(second)?, third),
        _ => misrouted(routine),
    };
    let set = memory.set(first)?;
    let result: [i64; 4] = std::array::from_fn(|word| operation(set[word], other[word]));
    memory.slice_mut(destination, 4)?.copy_from_slice(&result);
    Ok(destination)
}

fn contains(set: &[i64; 4], member: i64) -> bool {
    u8::try_from(member).is_ok_and(|member| set[usize::from(member / 64)] >> (member % 64) & 1 == 1)
}

/// The set `low..high`.
fn members(low: i64, high: i64) -> Outcome<[i64; 4]> {
    let mut set = [0; 4];
    if let Some(stray) = [low, high].into_iter().find(|member| low <= high && !(0..256).contains(member)) {
        return Err(Stop::fault(format!("set member {stray} is outside 0..255"))
            .help("for other values, use an array of booleans"));
    }
    (low..=high).for_each(|member| set[member as usize / 64] |= 1 << (member % 64));
    Ok(set)
}
