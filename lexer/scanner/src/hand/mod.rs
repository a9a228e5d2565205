//! The hand-written scanner: one function a transition diagram, drawn in its comment.
//!
//! In the drawings `((n))` is an accepting state, and each `*` after it retracts one character. States 0 to
//! 24 are numbered as in the book. The numbers in the code are only for `minic tokens --steps`: the state
//! that the scanner is in is the line that it has reached.
//!
//! Every diagram is inlined, so that the compiler sees one function and keeps the two pointers in registers.

mod comments;
pub(crate) mod diagrams;
mod operators;
mod words;

use crate::TokenKind::{At, Caret, Comma, EndOfFile, LeftBracket, RightBracket, RightParen, Semicolon};
use crate::cursor::{Cursor, Observer, Unobserved};
use crate::token::{Found, plain};
use crate::{Scanner, SymbolTable, Token};

/// The scanner that is written by hand from transition diagrams.
#[derive(Clone, Debug)]
pub struct HandScanner<'t>(Cursor<'t, Unobserved>);

impl<'t> HandScanner<'t> {
    /// A scanner at the start of `text`.
    ///
    /// # Panics
    /// If `text` is longer than a [`Source`](crate::Source) can be.
    pub fn new(text: &'t [u8]) -> HandScanner<'t> {
        HandScanner(Cursor::new(text, Unobserved))
    }
}

impl Scanner for HandScanner<'_> {
    #[inline(always)]
    fn next_token(&mut self, symbols: &mut SymbolTable) -> Token {
        loop {
            if let Some(found) = next_lexeme(&mut self.0, symbols) {
                return self.0.token(found);
            }
        }
    }
}

/// Skips blanks, and reads a token or a comment.
///
/// The book tries the diagrams in turn. No two of these begin alike, so the first character picks the one.
#[inline(always)]
pub(crate) fn next_lexeme(input: &mut Cursor<impl Observer>, symbols: &mut SymbolTable) -> Option<Found> {
    comments::blanks(input);
    input.begin = input.forward;
    let Some(first) = input.peek() else { return Some(plain(EndOfFile)) };
    match first {
        b'a'..=b'z' | b'A'..=b'Z' | b'_' => Some(words::identifier(input, symbols)),
        b'0'..=b'9' => Some(words::number(input)),
        b'$' | b'%' | b'&' => Some(words::based_number(input, first)),
        b'\'' | b'#' => Some(words::string(input)),
        b'<' | b'=' | b'>' => Some(operators::relational(input, first)),
        b':' => Some(operators::colon(input)),
        b'.' => Some(operators::dot(input)),
        b'+' | b'-' | b'*' => Some(operators::arithmetic(input, first)),
        b'!' | b'|' => Some(operators::foreign(input, first)),
        // These three may turn out to be comments, which give no token.
        b'/' => operators::slash(input),
        b'(' => operators::left_paren(input),
        b'{' => comments::braces(input),
        b';' => Some(operators::single(input, Semicolon)),
        b',' => Some(operators::single(input, Comma)),
        b')' => Some(operators::single(input, RightParen)),
        b'[' => Some(operators::single(input, LeftBracket)),
        b']' => Some(operators::single(input, RightBracket)),
        b'^' => Some(operators::single(input, Caret)),
        b'@' => Some(operators::single(input, At)),
        _ => Some(operators::catch_all(input)),
    }
}

/// For each byte, whether it is one of `members`. One look in such a table is quicker than several comparisons.
const fn set_of(mut members: &[u8]) -> [bool; 256] {
    let mut set = [false; 256];
    while let [member, others @ ..] = members {
        set[*member as usize] = true;
        members = others;
    }
    set
}
