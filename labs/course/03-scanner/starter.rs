#![allow(unused)] // Delete this line once no todo!() is left.

use super::{Cursor, Kind, Token, KEYWORDS, SYMBOLS};

impl Cursor {
    /// Takes one character, keeping `index`, `line` and `column` true.
    fn advance(&mut self) {
        todo!("move past one character")
    }
}

/// Every token of the text, error tokens included. `cursor.since(start)` cuts out a lexeme.
pub fn scan(cursor: &mut Cursor) -> Vec<Token> {
    todo!("until cursor.at_end(), skip a blank or a comment, or read a token")
}
