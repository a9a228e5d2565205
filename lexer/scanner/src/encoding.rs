//! Undoes the ways in which editors save a file.

use crate::SourceError;

const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

/// DOS editors end a file with this byte.
const CONTROL_Z: u8 = 0x1A;

/// How many 16-bit units are looked at to recognise UTF-16 that has no byte-order mark.
const SAMPLE_UNITS: usize = 512;

type ByteOrder = fn([u8; 2]) -> u16;

pub(crate) fn decode(mut bytes: Vec<u8>) -> Result<Vec<u8>, SourceError> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(SourceError::Utf32);
    }
    if let Some(order) = utf16_order(&bytes) {
        bytes = from_utf16(&bytes, order)?;
    }
    if bytes.starts_with(UTF8_MARK) {
        bytes.drain(..UTF8_MARK.len());
    }
    drop_final_control_z(&mut bytes);
    if has_return(&bytes) {
        unify_line_ends(&mut bytes);
    }
    Ok(bytes)
}

/// Without a mark, UTF-16 shows by its ASCII characters: each has a zero byte, always on the same side.
fn utf16_order(bytes: &[u8]) -> Option<ByteOrder> {
    let sample = || bytes.chunks_exact(2).take(SAMPLE_UNITS);
    let little = sample().filter(|unit| unit[0] != 0 && unit[1] == 0).count();
    let big = sample().filter(|unit| unit[0] == 0 && unit[1] != 0).count();
    let prevails = |side: usize, other: usize| side * 8 > sample().count() && side > other * 4;
    match bytes {
        [0xFF, 0xFE, ..] => Some(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => Some(u16::from_be_bytes),
        // One zero byte alone is more likely a stray than an encoding.
        _ if little + big < 2 => None,
        _ if prevails(little, big) => Some(u16::from_le_bytes),
        _ if prevails(big, little) => Some(u16::from_be_bytes),
        _ => None,
    }
}

fn from_utf16(bytes: &[u8], order: ByteOrder) -> Result<Vec<u8>, SourceError> {
    let damaged = |so_far: &str| SourceError::DamagedUtf16 { line: so_far.matches('\n').count() + 1 };
    let units = bytes.chunks_exact(2);
    let odd_byte = units.remainder();
    let mut text = String::with_capacity(units.len());
    for character in char::decode_utf16(units.map(|unit| order([unit[0], unit[1]]))) {
        text.push(character.map_err(|_| damaged(&text))?);
    }
    match odd_byte {
        [] | [b'\n' | CONTROL_Z] => Ok(text.into_bytes()),
        _ => Err(damaged(&text)),
    }
}

/// A later editor may have added a line end after the ^Z.
fn drop_final_control_z(bytes: &mut Vec<u8>) {
    let tail =
        bytes.iter().rposition(|byte| !matches!(*byte, CONTROL_Z | b'\r' | b'\n')).map_or(0, |at| at + 1);
    if let Some(at) = bytes[tail..].iter().position(|&byte| byte == CONTROL_Z) {
        bytes.truncate(tail + at);
    }
}

/// With no way out in the middle of a block, the compiler can test many bytes at once.
fn has_return(bytes: &[u8]) -> bool {
    bytes.chunks(4096).any(|block| block.iter().fold(false, |found, &byte| found | (byte == b'\r')))
}

fn unify_line_ends(bytes: &mut Vec<u8>) {
    let mut after_return = false;
    bytes.retain_mut(|byte| {
        let second_half = after_return && *byte == b'\n';
        after_return = *byte == b'\r';
        if after_return {
            *byte = b'\n';
        }
        !second_half
    });
}
