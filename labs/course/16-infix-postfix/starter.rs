#![allow(unused)] // Delete this line once no todo!() is left.

use super::{Parser, SyntaxError, Token};

// Token is one of: Number("12"), Name("rate"), Operator("+"), Open, Close, End.

impl Parser<'_> {
    /// expr → term { ("+" | "-") term }
    pub fn expr(&mut self) -> Result<(), SyntaxError> {
        todo!("translate a sum")
    }

    /// term → factor { ("*" | "div" | "mod") factor }
    fn term(&mut self) -> Result<(), SyntaxError> {
        todo!("translate a product")
    }

    /// factor → number | name | "(" expr ")" | "-" factor
    fn factor(&mut self) -> Result<(), SyntaxError> {
        todo!("translate an operand")
    }
}
