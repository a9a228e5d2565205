//! Users' text on a terminal: made harmless, and measured.

use std::ops::RangeInclusive;

use minic_scanner::characters;

/// Characters that would not be seen, or that would reorder the text around them.
const INVISIBLE: &[RangeInclusive<u32>] =
    &[0xAD..=0xAD, 0x61C..=0x61C, 0x200B..=0x200F, 0x2028..=0x202E, 0x2060..=0x206F, 0xFEFF..=0xFEFF];

/// The common combining marks, which sit on the character before.
#[rustfmt::skip]
const COMBINING: &[RangeInclusive<u32>] = &[
    0x300..=0x36F, 0x483..=0x489, 0x591..=0x5BD, 0x610..=0x61A, 0x64B..=0x65F, 0x941..=0x948, 0x94D..=0x94D,
    0xE31..=0xE31, 0xE34..=0xE3A, 0xE47..=0xE4E, 0x1AB0..=0x1AFF, 0x1DC0..=0x1DFF, 0x20D0..=0x20FF,
    0x3099..=0x309A, 0xFE00..=0xFE0F, 0xFE20..=0xFE2F,
];

/// East Asian scripts and emoji, which take two columns.
#[rustfmt::skip]
const WIDE: &[RangeInclusive<u32>] = &[
    0x1100..=0x115F, 0x2705..=0x2705, 0x2728..=0x2728, 0x274C..=0x274C, 0x2B50..=0x2B50, 0x2E80..=0x303E,
    0x3041..=0x4DBF, 0x4E00..=0xA4CF, 0xAC00..=0xD7A3, 0xF900..=0xFAFF, 0xFE30..=0xFE6F, 0xFF01..=0xFF60,
    0xFFE0..=0xFFE6, 0x1F300..=0x1F64F, 0x1F680..=0x1F6FF, 0x1F7E0..=0x1F7EB, 0x1F900..=0x1FAFF,
    0x20000..=0x3FFFD,
];

/// Bytes in any encoding as text that is safe to print on one line. Control characters are spelt out.
pub(crate) fn harmless(bytes: impl AsRef<[u8]>) -> String {
    let mut shown = String::new();
    for (_, character) in characters(bytes.as_ref()) {
        match character {
            '\n' => shown += "\\n",
            '\r' => shown += "\\r",
            '\t' => shown += "\\t",
            _ if character.is_control() || is_in(INVISIBLE, character) => {
                shown += &format!("<U+{:04X}>", u32::from(character));
            }
            _ => shown.push(character),
        }
    }
    shown
}

/// The number of columns that `text` takes. Colour codes take none.
pub(crate) fn width(text: &str) -> usize {
    let mut pieces = text.split('\x1b');
    let first = pieces.next();
    let after_codes = pieces.map(|piece| piece.split_once('m').map_or(piece, |(_, after)| after));
    first.into_iter().chain(after_codes).flat_map(str::chars).map(character_width).sum()
}

/// `1234567` as `1,234,567`.
pub(crate) fn grouped(number: usize) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

fn character_width(character: char) -> usize {
    match character {
        _ if character.is_ascii() => 1,
        _ if is_in(COMBINING, character) => 0,
        _ if is_in(WIDE, character) => 2,
        _ => 1,
    }
}

fn is_in(ranges: &[RangeInclusive<u32>], character: char) -> bool {
    ranges.iter().any(|range| range.contains(&character.into()))
}
