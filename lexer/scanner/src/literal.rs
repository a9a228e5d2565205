//! The values of numbers and strings. A scanner finds the lexeme; these work out what it means.

use crate::token::{Found, error, plain};
use crate::{Attribute, ScanError, TokenKind};

/// The token for a run of digits in the given base.
#[inline(always)]
pub(crate) fn integer(digits: &[u8], radix: u32) -> Found {
    // Nineteen decimal digits cannot overflow.
    let value = if radix == 10 && digits.len() <= 19 {
        Some(digits.iter().fold(0, |value, &digit| value * 10 + u64::from(digit & 0xF)))
    } else {
        value_of(digits, radix)
    };
    value.map_or(error(ScanError::NumberTooLarge), |value| (TokenKind::Integer, Attribute::Integer(value)))
}

/// The token for `$FF`, `&17` or `%101`.
#[inline(always)]
pub(crate) fn based_integer(lexeme: &[u8]) -> Found {
    integer(&lexeme[1..], radix_of(lexeme[0]).unwrap_or(10))
}

/// The token for a number with a fraction or an exponent.
#[inline(always)]
pub(crate) fn real(lexeme: &[u8]) -> Found {
    real_value(lexeme)
        .map_or(error(ScanError::NumberTooLarge), |value| (TokenKind::Real, Attribute::Real(value)))
}

/// The token for a run of quoted parts and character codes.
#[inline(always)]
pub(crate) fn string(lexeme: &[u8]) -> Found {
    if has_bad_code(lexeme) { error(ScanError::BadCharacterCode) } else { plain(TokenKind::String) }
}

#[inline(never)]
fn real_value(lexeme: &[u8]) -> Option<f64> {
    str::from_utf8(lexeme).ok()?.parse().ok().filter(|value: &f64| value.is_finite())
}

#[inline(never)]
fn has_bad_code(lexeme: &[u8]) -> bool {
    lexeme.contains(&b'#') && pieces(lexeme).any(|piece| matches!(piece, Piece::Code(None)))
}

/// The bytes that a string token stands for.
///
/// ```
/// assert_eq!(minic_scanner::string_value(b"'it''s'#13#$0A"), b"it's\r\n");
/// ```
pub fn string_value(lexeme: &[u8]) -> Vec<u8> {
    let mut value = Vec::with_capacity(lexeme.len());
    let mut after_quoted = false;
    for piece in pieces(lexeme) {
        match piece {
            Piece::Quoted(text) => {
                // Two quoted parts meet at '', which stands for one quote.
                value.extend(after_quoted.then_some(b'\''));
                value.extend_from_slice(text);
            }
            Piece::Code(code) => value.extend(code),
        }
        after_quoted = matches!(piece, Piece::Quoted(_));
    }
    value
}

/// The base that `prefix` announces: `$FF`, `&17`, `%101`.
pub(crate) fn radix_of(prefix: u8) -> Option<u32> {
    match prefix {
        b'$' => Some(16),
        b'&' => Some(8),
        b'%' => Some(2),
        _ => None,
    }
}

#[inline(never)]
fn value_of(digits: &[u8], radix: u32) -> Option<u64> {
    digits.iter().try_fold(0_u64, |value, &digit| {
        value.checked_mul(radix.into())?.checked_add(char::from(digit).to_digit(radix)?.into())
    })
}

#[derive(Clone, Copy)]
enum Piece<'t> {
    /// What stands between two quotes.
    Quoted(&'t [u8]),
    /// What follows `#`, if that is a number from 0 to 255.
    Code(Option<u8>),
}

fn pieces(mut rest: &[u8]) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        let (&opener, tail) = rest.split_first()?;
        let is_quoted = opener == b'\'';
        let ends_piece = |&byte: &u8| byte == b'\'' || (byte == b'#' && !is_quoted);
        let (inside, after) = tail.split_at(tail.iter().position(ends_piece).unwrap_or(tail.len()));
        rest = after.get(usize::from(is_quoted)..).unwrap_or_default();
        Some(if is_quoted { Piece::Quoted(inside) } else { Piece::Code(character_code(inside)) })
    })
}

fn character_code(number: &[u8]) -> Option<u8> {
    let (digits, radix) = radix_of(*number.first()?).map_or((number, 10), |radix| (&number[1..], radix));
    value_of(digits, radix).filter(|_| !digits.is_empty())?.try_into().ok()
}
