//! The diagrams for what lies between tokens.
//!
//! Comments nest, and no finite diagram can match nested brackets. So these keep a counter beside the state.

use super::set_of;
use crate::ScanError::UnclosedComment;
use crate::cursor::{Cursor, Observer, seldom};
use crate::token::{Found, error};

/// ```text
///               ┌─┐ blank
///               ▼ │
/// 22 ──blank──► 23 ──other──► ((24))*
/// ```
#[inline(always)]
pub(super) fn blanks(input: &mut Cursor<impl Observer>) {
    if input.sees(is_blank) {
        input.start(22);
        input.go(23);
        input.repeat(is_blank, 23);
        input.other(24);
    }
}

/// ```text
///           ┌─┐ other
///           ▼ │
/// 58 ──/──► 72 ──line end──► ((73))*
/// ```
#[inline(always)]
pub(super) fn rest_of_line(input: &mut Cursor<impl Observer>) -> Option<Found> {
    seldom();
    input.repeat_often(|c| c != b'\n', 72);
    input.other(73);
    None
}

/// ```text
///           ┌─┐ { counts up, } counts down, other
///           ▼ │
/// 74 ──{──► 75 ──the last }──► ((76))
/// ```
#[inline(always)]
pub(super) fn braces(input: &mut Cursor<impl Observer>) -> Option<Found> {
    seldom();
    input.start(74);
    input.go(75);
    let mut depth = 1;
    loop {
        input.repeat_often(|c| c != b'{' && c != b'}', 75);
        match input.peek() {
            Some(b'{') => depth += 1,
            Some(_) if depth > 1 => depth -= 1,
            Some(_) => break,
            None => return Some(error(UnclosedComment)),
        }
        input.go(75);
    }
    input.go(76);
    input.closed_comment()
}

/// ```text
///           ┌─┐ other
///           ▼ │
/// 62 ──*──► 77 ──(──► 78 ──*──► 79   counts up, unless ) follows
///           └────*────────────► 79 ──)──► ((80))   counts down; back to 77 unless it was the last
///
/// On any other character 78 and 79 go on as 77 does.
/// ```
#[inline(always)]
pub(super) fn parens_and_stars(input: &mut Cursor<impl Observer>) -> Option<Found> {
    seldom();
    input.go(77);
    let mut depth = 1;
    while depth > 0 {
        input.repeat_often(|c| c != b'(' && c != b'*', 77);
        if input.peek().is_none() {
            return Some(error(UnclosedComment));
        }
        let after_paren = input.go_on(|c| c == b'(', 78);
        if input.go_on(|c| c == b'*', 79) {
            if input.go_on(|c| c == b')', 80) {
                depth -= 1;
            } else if after_paren {
                depth += 1;
            }
        }
    }
    input.closed_comment()
}

fn is_blank(c: u8) -> bool {
    const MEMBERS: [bool; 256] = set_of(b" \t\n\x0B\x0C\r");
    MEMBERS[usize::from(c)]
}
