use super::{Parser, SyntaxError, Token};

impl Parser<'_> {
    /// expr → term { ("+" | "-") term }
    pub fn expr(&mut self) -> Result<(), SyntaxError> {
        self.term()?;
        // Each operator is printed before the next is read, which is what groups them to the left.
        while let Token::Operator(addop @ ("+" | "-")) = self.lookahead() {
            self.advance();
            self.term()?;
            self.print(addop);
        }
        Ok(())
    }

    /// term → factor { ("*" | "div" | "mod") factor }
    fn term(&mut self) -> Result<(), SyntaxError> {
        self.factor()?;
        while let Token::Operator(mulop @ ("*" | "div" | "mod")) = self.lookahead() {
            self.advance();
            self.factor()?;
            self.print(mulop);
        }
        Ok(())
    }

    /// factor → number | name | "(" expr ")" | "-" factor
    fn factor(&mut self) -> Result<(), SyntaxError> {
        let first = self.lookahead();
        self.advance();
        match first {
            Token::Number(lexeme) | Token::Name(lexeme) => self.print(lexeme),
            Token::Open => {
                self.expr()?;
                if self.lookahead() != Token::Close {
                    return Err(SyntaxError);
                }
                self.advance();
            }
            // Where an operand is due, a minus can only be a sign.
            Token::Operator("-") => {
                self.factor()?;
                self.print("neg");
            }
            _ => return Err(SyntaxError),
        }
        Ok(())
    }
}
