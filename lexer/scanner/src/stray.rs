//! The catch-all: what to report where no token of Pascal begins.
//!
//! Both scanners end up here. Which bytes make one character, and whether that is a letter, depends on the
//! encoding and on Unicode's tables, and neither belongs in a diagram.

use crate::ScanError;
use crate::characters::{characters, first_character, pasted};

const DOUBLE_QUOTES: &[char] = &['"', '“', '”', '„', '«', '»'];
const SINGLE_QUOTES: &[char] = &['\'', '‘', '’', '‚', '´', '`'];

/// The mistake with which `rest` begins, and its length in bytes.
#[cold]
pub(crate) fn mistake(rest: &[u8]) -> (ScanError, usize) {
    let (first, length) = first_character(rest).unwrap_or_default();
    if let Some(length) = foreign_string(first, rest) {
        (ScanError::ForeignString, length)
    } else if pasted(first).is_some() {
        (ScanError::PastedCharacter, length)
    } else if let Some(length) = non_ascii_name(rest) {
        (ScanError::NonAsciiName, length)
    } else {
        (ScanError::UnexpectedCharacter, length)
    }
}

/// The length of the word with which `rest` begins, if it has a letter outside ASCII.
#[cold]
pub(crate) fn non_ascii_name(rest: &[u8]) -> Option<usize> {
    let (last, _) = characters(rest).take_while(|&(_, character)| belongs_in_word(character)).last()?;
    (!rest[..last.end].is_ascii()).then_some(last.end)
}

fn belongs_in_word(character: char) -> bool {
    // macOS may save ñ as n and a combining tilde.
    let is_combining_accent = ('\u{300}'..='\u{36F}').contains(&character);
    (character.is_alphanumeric() || character == '_' || is_combining_accent) && pasted(character).is_none()
}

/// The length of a string in the wrong quotes, if it closes on its line.
///
/// Any quote that opens also closes, so a line is searched in vain at most once for each family.
fn foreign_string(opener: char, rest: &[u8]) -> Option<usize> {
    let family = [DOUBLE_QUOTES, SINGLE_QUOTES].into_iter().find(|family| family.contains(&opener))?;
    let mut line = characters(rest).skip(1).take_while(|&(_, character)| character != '\n');
    line.find(|(_, character)| family.contains(character)).map(|(at, _)| at.end)
}
