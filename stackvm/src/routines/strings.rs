//! Strings. Positions count from 1, and those outside a string are forgiven as in Free Pascal.

use std::ops::Range;

use super::{Arguments, character_string, misrouted};
use crate::Standard;
use crate::error::Outcome;
use crate::memory::{Memory, Room};
use crate::runtime::Runtime;

pub(super) fn call(runtime: &mut Runtime, routine: Standard, arguments: &Arguments) -> Outcome<i64> {
    let &[string, second, third, fourth, fifth, _] = arguments;
    let room = match routine {
        Standard::Insert => runtime.room_numbered(fourth)?,
        Standard::Resize => runtime.room_numbered(third)?,
        Standard::ConcatLong | Standard::Repeat | Standard::Replace | Standard::Quote => Room::LONG,
        _ => Room::SHORT,
    };
    let memory = &mut runtime.memory;
    match routine {
        Standard::CharString => Ok(character_string(string)),
        Standard::Concat | Standard::ConcatLong => {
            memory.join(third, memory.characters(string)?, memory.characters(second)?, room)
        }
        Standard::Substring => {
            memory.join(fourth, part(memory.characters(string)?, second, third), 0..0, room)
        }
        Standard::Left => memory.join(third, part(memory.characters(string)?, 1, second), 0..0, room),
        Standard::Right => {
            let whole = memory.characters(string)?;
            memory.join(
                third,
                whole.end - second.clamp(0, whole.len() as i64) as usize..whole.end,
                0..0,
                room,
            )
        }
        Standard::Position => Ok(position(memory.string(string)?, memory.string(second)?, third)),
        Standard::Insert => {
            let mut text = memory.text(second)?;
            let at = third.saturating_sub(1).clamp(0, text.len() as i64) as usize;
            text.splice(at..at, memory.text(string)?);
            memory.store_text(second, &text, room)
        }
        Standard::Delete if second < 1 => Ok(0),
        Standard::Delete => {
            let whole = memory.characters(string)?;
            let gone = part(whole.clone(), second, third);
            memory.join(string, whole.start..gone.start, gone.end..whole.end, room)
        }
        Standard::Resize => memory.store(string, room.fit(second.max(0) as usize)? as i64).map(|()| 0),
        Standard::UpperChar => Ok((string as u8).to_ascii_uppercase().into()),
        Standard::LowerChar => Ok((string as u8).to_ascii_lowercase().into()),
        Standard::Upper => memory.store_text(second, &memory.text(string)?.to_ascii_uppercase(), room),
        Standard::Lower => memory.store_text(second, &memory.text(string)?.to_ascii_lowercase(), room),
        Standard::Trim | Standard::TrimLeft | Standard::TrimRight => {
            let kept = trim(
                memory,
                memory.characters(string)?,
                routine != Standard::TrimRight,
                routine != Standard::TrimLeft,
            );
            memory.join(second, kept, 0..0, room)
        }
        Standard::Reverse => {
            memory.store_text(second, &memory.text(string)?.into_iter().rev().collect::<Vec<_>>(), room)
        }
        Standard::Repeat => {
            let text = memory.text(string)?;
            let length = room.fit(text.len().saturating_mul(second.max(0) as usize))?;
            memory.store_text(third, &text.into_iter().cycle().take(length).collect::<Vec<_>>(), room)
        }
        Standard::Replace => {
            let replaced = replace(
                &memory.text(string)?,
                &memory.text(second)?,
                &memory.text(third)?,
                memory.set(fourth)?[0],
            );
            memory.store_text(fifth, &replaced, room)
        }
        Standard::Quote => {
            let doubled = replace(&memory.text(string)?, b"'", b"''", EVERY_MATCH);
            memory.store_text(second, &[b"'", &doubled[..], b"'"].concat(), room)
        }
        Standard::CompareStrings => Ok(difference(&memory.text(string)?, &memory.text(second)?)),
        Standard::CompareText => Ok(difference(
            &memory.text(string)?.to_ascii_lowercase(),
            &memory.text(second)?.to_ascii_lowercase(),
        )),
        Standard::CharsToString => {
            let all = memory.range(string, second as u64)?;
            let length = memory.cells[all.clone()]
                .iter()
                .take_while(|&&character| character != 0 || third == 0)
                .count();
            memory.join(fourth, all.start..all.start + length, 0..0, room)
        }
        Standard::StringToChars => {
            let text = memory.text(second)?.into_iter().chain(std::iter::repeat(0));
            memory
                .slice_mut(string, third as u64)?
                .iter_mut()
                .zip(text)
                .for_each(|(cell, byte)| *cell = byte.into());
            Ok(0)
        }
        _ => misrouted(routine),
    }
}

/// As many as there are of `count` characters from the position `from`.
fn part(whole: Range<usize>, from: i64, count: i64) -> Range<usize> {
    let start = whole.start + from.saturating_sub(1).clamp(0, whole.len() as i64) as usize;
    start..start + count.clamp(0, (whole.end - start) as i64) as usize
}

/// Where `part` first stands in `whole` at or after `from`, or 0.
fn position(part: &[i64], whole: &[i64], from: i64) -> i64 {
    let (Some(first), Some(rest)) = (part.first(), whole.get(from.wrapping_sub(1) as usize..)) else {
        return 0;
    };
    rest.windows(part.len())
        .position(|window| window[0] == *first && window == part)
        .map_or(0, |at| from + at as i64)
}

/// Leaves off blanks and control characters.
fn trim(memory: &Memory, mut range: Range<usize>, left: bool, right: bool) -> Range<usize> {
    let is_blank = |at: &usize| memory.cells[*at] <= b' '.into();
    if left {
        range.start += range.clone().take_while(is_blank).count();
    }
    if right {
        range.end -= range.clone().rev().take_while(is_blank).count();
    }
    range
}

const EVERY_MATCH: i64 = 1;
const ANY_CASE: i64 = 2;

fn replace(mut text: &[u8], old: &[u8], new: &[u8], flags: i64) -> Vec<u8> {
    let matches =
        |window: &[u8]| if flags & ANY_CASE == 0 { window == old } else { window.eq_ignore_ascii_case(old) };
    let mut result = Vec::new();
    while !old.is_empty()
        && let Some(at) = text.windows(old.len()).position(matches)
    {
        result.extend(text[..at].iter().chain(new));
        text = &text[at + old.len()..];
        if flags & EVERY_MATCH == 0 {
            break;
        }
    }
    result.extend(text);
    result
}

/// The difference of the first characters that differ, or else the order of the lengths.
fn difference(left: &[u8], right: &[u8]) -> i64 {
    let mut differences = left.iter().zip(right).map(|(&a, &b)| i64::from(a) - i64::from(b));
    differences.find(|&difference| difference != 0).unwrap_or(left.len().cmp(&right.len()) as i64)
}
