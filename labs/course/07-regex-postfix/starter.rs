#![allow(unused)] // Delete this line once no todo!() is left.

use super::is_symbol;

/// The postfix form of `expression`, with `.` for concatenation, or `None` if it is malformed.
pub fn postfix(expression: &str) -> Option<String> {
    todo!("write a function for each rule of the grammar")
}
