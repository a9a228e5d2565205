//! Between strings and numbers.

use super::{Arguments, decimal, format, misrouted};
use crate::error::{Outcome, Stop, excerpt};
use crate::memory::{LONGEST_STRING, Memory, Room};
use crate::operators::{cell, real};
use crate::runtime::Runtime;
use crate::{ErrorKind, Ordinal, OrdinalKind, Standard};

/// A value, or the position from 1 of the first character that does not belong in one.
type Parsed<T> = Result<T, usize>;

pub(super) fn call(runtime: &mut Runtime, routine: Standard, arguments: &Arguments) -> Outcome<i64> {
    let &[value, second, third, fourth, ..] = arguments;
    let destination = arguments[routine.arguments() - 1];
    let text = match routine {
        Standard::StrInteger => {
            return store_padded(&mut runtime.memory, destination, Digits::signed(value).as_bytes(), second);
        }
        Standard::StrUnsigned => {
            return store_padded(
                &mut runtime.memory,
                destination,
                Digits::unsigned(value as u64).as_bytes(),
                second,
            );
        }
        Standard::StrBoolean => return store_padded(&mut runtime.memory, destination, truth(value), second),
        Standard::StrReal => decimal::pascal(real(value), second, third).into_bytes(),
        Standard::StrEnumeration => enumeration(&runtime.ordinal_numbered(third)?, value, second)?,
        Standard::FloatToStr => format::double(real(value), format::GENERAL, 15, 0).into_bytes(),
        Standard::FloatToStrF => format::double(real(value), second, third, fourth).into_bytes(),
        Standard::FormatFloat => format::picture(&runtime.memory.text(value)?, real(second)),
        Standard::Format => {
            let arguments = runtime.memory.slice(second, (third as u64).saturating_mul(2))?;
            format::template(&runtime.memory, &runtime.memory.text(value)?, arguments)?
        }
        Standard::Hexadecimal => format!("{value:00$X}", field(second)).into_bytes(),
        Standard::HexDigits => last_digits(value, second, 4),
        Standard::BinaryDigits => last_digits(value, second, 1),
        _ => return parse(runtime, routine, arguments),
    };
    runtime.memory.store_text(destination, &text, Room::LONG)
}

fn parse(runtime: &mut Runtime, routine: Standard, &[string, second, third, ..]: &Arguments) -> Outcome<i64> {
    let text = runtime.memory.text(string)?;
    let parsed = match routine {
        Standard::ValInteger | Standard::StrToInt | Standard::StrToIntDefault => integer(&text),
        Standard::TryStrToInt => integer(&text).map(|value| (value as i32).into()),
        Standard::ValUnsigned => unsigned(&text),
        Standard::ValReal => real_number(&text).map(cell),
        Standard::ValEnumeration => named(&runtime.ordinal_numbered(third)?, &text),
        Standard::StrToFloat | Standard::StrToFloatDefault | Standard::TryStrToFloat => {
            real_number(text.trim_ascii()).map(cell)
        }
        _ => misrouted(routine),
    };
    let refuse = |what, remedy| {
        Stop::fault(format!("{} is not {what}", excerpt(&text)))
            .help(format!("`{remedy}` tests a string without stopping"))
    };
    match routine {
        Standard::StrToInt => parsed.map_err(|_| refuse("an integer", "trystrtoint")),
        Standard::StrToFloat => parsed.map_err(|_| refuse("a number", "trystrtofloat")),
        Standard::StrToIntDefault | Standard::StrToFloatDefault => Ok(parsed.unwrap_or(second)),
        Standard::TryStrToInt | Standard::TryStrToFloat => {
            runtime.memory.store(second, parsed.unwrap_or(0)).map(|()| parsed.is_ok().into())
        }
        _ => runtime.memory.store(second, parsed.err().unwrap_or(0) as i64).map(|()| parsed.unwrap_or(0)),
    }
}

/// A width that a string can hold.
fn field(width: i64) -> usize {
    width.clamp(0, LONGEST_STRING as i64) as usize
}

fn store_padded(memory: &mut Memory, destination: i64, text: &[u8], width: i64) -> Outcome<i64> {
    match field(width).saturating_sub(text.len()) {
        0 => memory.store_text(destination, text, Room::SHORT),
        padding => memory.store_text(destination, &[&vec![b' '; padding], text].concat(), Room::SHORT),
    }
}

/// The last so many digits of a number, at `bits` to the digit.
fn last_digits(value: i64, count: i64, bits: usize) -> Vec<u8> {
    let digit = |place: usize| (value as u64).checked_shr((place * bits) as u32).unwrap_or(0) % (1 << bits);
    (0..field(count)).rev().map(|place| b"0123456789ABCDEF"[digit(place) as usize]).collect()
}

/// An integer in decimal. Programs write so many of them that this does without the heap.
pub(super) struct Digits {
    bytes: [u8; 20],
    start: usize,
}

impl Digits {
    #[inline(always)]
    pub(super) fn unsigned(mut value: u64) -> Digits {
        let mut digits = Digits { bytes: [b'-'; 20], start: 20 };
        loop {
            digits.start -= 1;
            digits.bytes[digits.start] = b'0' + (value % 10) as u8;
            value /= 10;
            if value == 0 {
                return digits;
            }
        }
    }

    #[inline(always)]
    pub(super) fn signed(value: i64) -> Digits {
        let mut digits = Digits::unsigned(value.unsigned_abs());
        digits.start -= usize::from(value < 0);
        digits
    }

    pub(super) fn as_bytes(&self) -> &[u8] {
        &self.bytes[self.start..]
    }
}

pub(super) fn truth(value: i64) -> &'static [u8] {
    if value == 0 { b"FALSE" } else { b"TRUE" }
}

/// Unlike any other value, a name stands at the left of its field.
pub(super) fn enumeration(range: &Ordinal, value: i64, width: i64) -> Outcome<Vec<u8>> {
    let unnamed =
        || Stop::new(ErrorKind::Io(107), format!("value {value} has no name in {}", range.show_range()));
    Ok(format!("{:<1$}", range.name_of(value).ok_or_else(unnamed)?, field(width)).into_bytes())
}

fn blanks(text: &[u8]) -> usize {
    text.iter().take_while(|&&byte| byte == b' ').count()
}

pub(super) fn named(range: &Ordinal, text: &[u8]) -> Parsed<i64> {
    let start = blanks(text);
    let OrdinalKind::Enumeration(names) = &range.kind else { return Err(start + 1) };
    names
        .iter()
        .find(|(name, _)| name.as_bytes().eq_ignore_ascii_case(&text[start..]))
        .map(|name| name.1)
        .ok_or(start + 1)
}

pub(super) fn integer(text: &[u8]) -> Parsed<i64> {
    whole_number(text, true)
}

pub(super) fn unsigned(text: &[u8]) -> Parsed<i64> {
    whole_number(text, false)
}

/// number → blank* sign? ( `$` | `x` | `0x` | `%` | `&` )? digit+
fn whole_number(text: &[u8], is_signed: bool) -> Parsed<i64> {
    let mut at = text.iter().take_while(|byte| b" \t".contains(byte)).count();
    let is_negative = text.get(at) == Some(&b'-');
    at += usize::from(is_negative || text.get(at) == Some(&b'+'));
    let (radix, prefix) = match text[at..] {
        [b'0', b'x' | b'X', ..] => (16, 2),
        [b'$' | b'x' | b'X', ..] => (16, 1),
        [b'%', ..] => (2, 1),
        [b'&', ..] => (8, 1),
        _ => (10, 0),
    };
    at += prefix;
    if at == text.len() || (is_negative && !is_signed) {
        return Err(at + 1);
    }
    let most = if is_signed && radix == 10 { i64::MAX as u64 + u64::from(is_negative) } else { u64::MAX };
    let size = (at..text.len()).try_fold(0u64, |size, at| {
        let digit = char::from(text[at]).to_digit(radix);
        digit
            .and_then(|digit| size.checked_mul(radix.into())?.checked_add(digit.into()))
            .filter(|&size| size <= most)
            .ok_or(at + 1)
    })?;
    Ok(if is_negative { size.wrapping_neg() } else { size } as i64)
}

/// number → blank* sign? ( `inf` | `nan` | digit* ( `.` digit* )? ( `e` sign? digit* )? )
pub(super) fn real_number(text: &[u8]) -> Parsed<f64> {
    let is_one_of = |at: usize, marks: &[u8]| text.get(at).is_some_and(|byte| marks.contains(byte));
    let digits_from = |at: usize| at + text[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let part = |range: std::ops::Range<usize>| String::from_utf8_lossy(&text[range]);
    let sign = blanks(text);
    let start = sign + usize::from(is_one_of(sign, b"+-"));
    if text[start..].eq_ignore_ascii_case(b"inf") || text[start..].eq_ignore_ascii_case(b"nan") {
        return part(sign..text.len()).parse().map_err(|_| start + 1);
    }
    let point = digits_from(start);
    let end = if is_one_of(point, b".") { digits_from(point + 1) } else { point };
    let has_exponent = is_one_of(end, b"eE");
    let exponent = end + usize::from(has_exponent) + usize::from(has_exponent && is_one_of(end + 1, b"+-"));
    let last = digits_from(exponent);
    if last < text.len() || start == text.len() || (has_exponent && end + 1 == text.len()) {
        return Err(last + 1);
    }
    let exponent_sign = if has_exponent { part(end + 1..exponent) } else { "".into() };
    format!("{}0{}e{exponent_sign}0{}", part(sign..start), part(start..end), part(exponent..last))
        .parse()
        .map_err(|_| start + 1)
}
