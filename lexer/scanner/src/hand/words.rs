//! The diagrams for identifiers, numbers and strings.

use super::set_of;
use crate::cursor::{Cursor, Observer, seldom};
use crate::token::{Found, error};
use crate::{ScanError, SymbolTable, literal};

/// Keywords have no diagram: the symbol table knows whether a word is reserved.
///
/// ```text
///               ┌─┐ letter, digit
///               ▼ │
/// 9 ──letter──► 10 ──other──► ((11))*
/// ```
#[inline(always)]
pub(super) fn identifier(input: &mut Cursor<impl Observer>, symbols: &mut SymbolTable) -> Found {
    input.start(9);
    input.go(10);
    input.repeat_often(is_letter_or_digit, 10);
    input.other(11);
    input.word(symbols)
}

/// `digit+ (. digit+)? (E (+|-)? digit+)?`, where 13, 15 and 18 loop on a digit.
///
/// ```text
///               ┌─────────────E─────────────┐  ┌──────digit──────┐
///               │                           ▼  │                 ▼
/// 12 ──digit──► 13 ──.──► 14 ──digit──► 15 ─E─► 16 ─+,-─► 17 ─digit─► 18 ──other──► ((19))*
///               │                       │
///               └──other──► ((20))*     └──other──► ((21))*
/// ```
///
/// With no digit after 14, 16 or 17 the diagram retracts to where it could last have accepted. So `1..5`
/// begins with the integer `1`, and `2.3e` with the real `2.3`.
#[inline(always)]
pub(super) fn number(input: &mut Cursor<impl Observer>) -> Found {
    input.start(12);
    input.go(13);
    input.repeat(is_digit, 13);
    let mut end = input.forward;
    let mut accepting = 20;
    if input.go_on(|c| c == b'.', 14) && digits(input, 15) {
        (end, accepting) = (input.forward, 21);
    }
    if input.forward == end && input.go_on(|c| c == b'E' || c == b'e', 16) {
        input.go_on(|c| c == b'+' || c == b'-', 17);
        if digits(input, 18) {
            (end, accepting) = (input.forward, 19);
        }
    }
    input.other(accepting);
    input.forward = end;
    if accepting == 20 { literal::integer(input.lexeme(), 10) } else { literal::real(input.lexeme()) }
}

/// `digit+`, into a state that loops. False if there is no digit.
#[inline(always)]
fn digits(input: &mut Cursor<impl Observer>, state: usize) -> bool {
    let is_there = input.go_on(is_digit, state);
    input.repeat(is_digit, state);
    is_there
}

/// `$FF`, `&17` and `%101`. Without digits, `&`, `&&` and `%` are operators from another language.
///
/// ```text
///                              ┌─┐ digit of that base
///                              ▼ │
/// 25 ──$,&,%──► 26 ──digit───► 27 ──other──► ((28))*
///               ├───& after &───► ((29))
///               └───other───────► ((30))*
/// ```
#[inline(always)]
pub(super) fn based_number(input: &mut Cursor<impl Observer>, prefix: u8) -> Found {
    seldom();
    let radix = literal::radix_of(prefix).unwrap_or(10);
    input.start(25);
    input.go(26);
    if input.sees(is_digit_in(radix)) {
        input.repeat(is_digit_in(radix), 27);
        input.other(28);
        return literal::based_integer(input.lexeme());
    }
    match (prefix, input.peek()) {
        (b'&', Some(b'&')) => input.accept(29, error(ScanError::ForeignOperator)),
        (b'$', _) => input.retract(30, error(ScanError::UnexpectedCharacter)),
        _ => input.retract(30, error(ScanError::ForeignOperator)),
    }
}

/// A run of quoted parts and character codes. `'it''s'` needs no edge of its own: it is two parts.
///
/// ```text
///           ┌─┐ other
///           ▼ │
/// 31 ──'──► 32 ──'──► 33        32 ──line end──► ((36))*  not closed
///  └───#──► 34 ──$,&,%,digit──► 35, which loops on a digit
///
/// 33, 34 and 35 go on as 31 does, or else ──other──► ((37))*
/// ```
#[inline(always)]
pub(super) fn string(input: &mut Cursor<impl Observer>) -> Found {
    seldom();
    input.start(31);
    loop {
        if input.go_on(|c| c == b'\'', 32) {
            input.repeat_often(|c| c != b'\'' && c != b'\n', 32);
            if !input.go_on(|c| c == b'\'', 33) {
                return input.retract(36, error(ScanError::UnclosedString));
            }
        } else if input.go_on(|c| c == b'#', 34) {
            let radix = input.peek().and_then(literal::radix_of);
            if radix.is_some() {
                input.go(35);
            }
            input.repeat(is_digit_in(radix.unwrap_or(10)), 35);
        } else {
            input.other(37);
            return literal::string(input.lexeme());
        }
    }
}

fn is_letter_or_digit(c: u8) -> bool {
    const MEMBERS: [bool; 256] = set_of(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_0123456789");
    MEMBERS[usize::from(c)]
}

fn is_digit(c: u8) -> bool {
    c.is_ascii_digit()
}

fn is_digit_in(radix: u32) -> impl Fn(u8) -> bool {
    move |c| char::from(c).is_digit(radix)
}
