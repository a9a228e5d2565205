//! The diagrams for operators and punctuation.

use super::comments;
use crate::Relop::{Eq, Ge, Gt, Le, Lt, Ne};
use crate::ScanError::ForeignOperator;
use crate::TokenKind::{self, *};
use crate::cursor::{Cursor, Observer, seldom};
use crate::token::{Found, error, plain, relop};

/// The book's relop diagram, with the other operators that begin in the same way.
///
/// ```text
/// 0 ──<──► 1 ──=──────► ((2))    <=
/// │        ├───>──────► ((3))    <>
/// │        ├───<──────► ((38))   <<
/// │        └───other──► ((4))*   <
/// ├───=──► 5 ──=──────► ((39))   ==, a mistake
/// │        └───other──► ((40))*  =
/// └───>──► 6 ──=──────► ((7))    >=
///          ├───>──────► ((41))   >>
///          ├───<──────► ((42))   ><
///          └───other──► ((8))*   >
/// ```
#[inline(always)]
pub(super) fn relational(input: &mut Cursor<impl Observer>, first: u8) -> Found {
    input.start(0);
    match first {
        b'<' => match input.go_and_peek(1) {
            Some(b'=') => input.accept(2, relop(Le)),
            Some(b'>') => input.accept(3, relop(Ne)),
            Some(b'<') => input.accept(38, plain(ShiftLeft)),
            _ => input.retract(4, relop(Lt)),
        },
        b'=' => match input.go_and_peek(5) {
            Some(b'=') => input.accept(39, error(ForeignOperator)),
            _ => input.retract(40, relop(Eq)),
        },
        _ => match input.go_and_peek(6) {
            Some(b'=') => input.accept(7, relop(Ge)),
            Some(b'>') => input.accept(41, plain(ShiftRight)),
            Some(b'<') => input.accept(42, plain(SymmetricDifference)),
            _ => input.retract(8, relop(Gt)),
        },
    }
}

/// ```text
/// 43 ──:──► 44 ──=──────► ((45))   :=
///           └────other──► ((46))*  :
/// ```
#[inline(always)]
pub(super) fn colon(input: &mut Cursor<impl Observer>) -> Found {
    input.start(43);
    match input.go_and_peek(44) {
        Some(b'=') => input.accept(45, plain(Assign)),
        _ => input.retract(46, plain(Colon)),
    }
}

/// ```text
/// 47 ──.──► 48 ──.──────► ((49))   ..
///           ├────)──────► ((50))   .) for ]
///           └────other──► ((51))*  .
/// ```
#[inline(always)]
pub(super) fn dot(input: &mut Cursor<impl Observer>) -> Found {
    input.start(47);
    match input.go_and_peek(48) {
        Some(b'.') => input.accept(49, plain(DotDot)),
        Some(b')') => input.accept(50, plain(RightBracket)),
        _ => input.retract(51, plain(Dot)),
    }
}

/// ```text
/// 52 ──+,-,*──► 53 ──=──────────► ((54))   += -= *=
///               ├────* after *──► ((55))   **
///               └────other──────► ((56))*  + - *
/// ```
#[inline(always)]
pub(super) fn arithmetic(input: &mut Cursor<impl Observer>, first: u8) -> Found {
    let (alone, assigning) = match first {
        b'+' => (Plus, PlusAssign),
        b'-' => (Minus, MinusAssign),
        _ => (Star, StarAssign),
    };
    input.start(52);
    match input.go_and_peek(53) {
        Some(b'=') => input.accept(54, plain(assigning)),
        Some(b'*') if first == b'*' => input.accept(55, plain(Power)),
        _ => input.retract(56, plain(alone)),
    }
}

/// ```text
/// 57 ──/──► 58 ──=──────► ((59))   /=
///           ├────/──────► 72       a comment
///           └────other──► ((60))*  /
/// ```
#[inline(always)]
pub(super) fn slash(input: &mut Cursor<impl Observer>) -> Option<Found> {
    input.start(57);
    match input.go_and_peek(58) {
        Some(b'=') => Some(input.accept(59, plain(SlashAssign))),
        Some(b'/') => comments::rest_of_line(input),
        _ => Some(input.retract(60, plain(Slash))),
    }
}

/// ```text
/// 61 ──(──► 62 ──.──────► ((63))   (. for [
///           ├────*──────► 77       a comment
///           └────other──► ((64))*  (
/// ```
#[inline(always)]
pub(super) fn left_paren(input: &mut Cursor<impl Observer>) -> Option<Found> {
    input.start(61);
    match input.go_and_peek(62) {
        Some(b'.') => Some(input.accept(63, plain(LeftBracket))),
        Some(b'*') => comments::parens_and_stars(input),
        _ => Some(input.retract(64, plain(LeftParen))),
    }
}

/// Operators from other languages. Each is one token, so that it gets one message.
///
/// ```text
/// 65 ──!,|──► 66 ──= after !, | after |──► ((67))   != ||
///             └────other─────────────────► ((68))*  ! |
/// ```
#[inline(always)]
pub(super) fn foreign(input: &mut Cursor<impl Observer>, first: u8) -> Found {
    seldom();
    input.start(65);
    match (first, input.go_and_peek(66)) {
        (b'!', Some(b'=')) | (b'|', Some(b'|')) => input.accept(67, error(ForeignOperator)),
        _ => input.retract(68, error(ForeignOperator)),
    }
}

/// Tokens of one character.
///
/// ```text
/// 69 ──; , ) [ ] ^ @──► ((70))
/// ```
#[inline(always)]
pub(super) fn single(input: &mut Cursor<impl Observer>, kind: TokenKind) -> Found {
    input.start(69);
    input.accept(70, plain(kind))
}

/// The catch-all, for a character that begins no token.
///
/// ```text
/// 69 ──other──► ((71))
/// ```
#[inline(always)]
pub(super) fn catch_all(input: &mut Cursor<impl Observer>) -> Found {
    input.start(69);
    input.go(71);
    input.stray()
}
