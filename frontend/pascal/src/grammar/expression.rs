//! Expressions: one function for each level of precedence. Each emits its operands and then its operator.

use minic_scanner::{Attribute, Keyword, Relop, Span, TokenKind, string_value};
use minic_stackvm::{Bitwise, Operator, Relation};

use crate::Dialect;
use crate::semantics::{Binary, Constant, Form, Operand, Type};
use crate::translator::{Parsed, Translator};

impl Translator<'_> {
    /// expression → simple_expression { relop simple_expression }
    pub(crate) fn expression(&mut self) -> Parsed<Operand> {
        let errors_before = self.report.errors();
        let value = self.chain(Self::simple_expression, Self::relop)?;
        if self.report.errors() > errors_before {
            self.blame_precedence(value.span);
        }
        Ok(value)
    }

    /// simple_expression → term { addop term }
    pub(crate) fn simple_expression(&mut self) -> Parsed<Operand> {
        let sum = self.chain(Self::term, Self::addop)?;
        Ok(self.join_literals(sum))
    }

    /// term → signed_factor { mulop signed_factor }
    fn term(&mut self) -> Parsed<Operand> {
        self.chain(Self::signed_factor, Self::mulop)
    }

    /// operand { operator operand }, associating to the left. The loop is the left recursion, eliminated.
    fn chain(
        &mut self,
        operand: impl Fn(&mut Self) -> Parsed<Operand>,
        operator: impl Fn(&mut Self) -> Option<Binary>,
    ) -> Parsed<Operand> {
        let mut left = operand(self)?;
        while let Some(operator) = operator(self) {
            let at = self.advance().span;
            let skip = self.short_circuit(&left, operator, at);
            let right = operand(self)?;
            left = self.binary(left, (operator, at), right, skip);
        }
        Ok(left)
    }

    /// relop → `<` | `<=` | `=` | `<>` | `>` | `>=` | `in`
    fn relop(&mut self) -> Option<Binary> {
        self.forgive_relop();
        let Attribute::Relop(relop) = self.token.attribute else {
            return self.at(Keyword::In).then_some(Binary::In);
        };
        Some(Binary::Compare(match relop {
            Relop::Lt => Relation::Lt,
            Relop::Le => Relation::Le,
            Relop::Eq => Relation::Eq,
            Relop::Ne => Relation::Ne,
            Relop::Gt => Relation::Gt,
            Relop::Ge => Relation::Ge,
        }))
    }

    /// addop → `+` | `-` | `or` | `xor` | `><`
    fn addop(&mut self) -> Option<Binary> {
        match self.lookahead() {
            TokenKind::Plus => Some(Binary::Arithmetic(Operator::Add)),
            TokenKind::Minus => Some(Binary::Arithmetic(Operator::Subtract)),
            TokenKind::Keyword(Keyword::Or) => Some(Binary::Or),
            TokenKind::Keyword(Keyword::Xor) => Some(Binary::Xor),
            TokenKind::SymmetricDifference => Some(Binary::SymmetricDifference),
            _ => None,
        }
    }

    /// mulop → `*` | `/` | `div` | `mod` | `and` | `shl` | `shr`
    fn mulop(&mut self) -> Option<Binary> {
        match self.lookahead() {
            TokenKind::Star => Some(Binary::Arithmetic(Operator::Multiply)),
            TokenKind::Slash => Some(Binary::Arithmetic(Operator::Divide)),
            TokenKind::Keyword(Keyword::Div) => Some(Binary::Arithmetic(Operator::Div)),
            TokenKind::Keyword(Keyword::Mod) => Some(Binary::Arithmetic(Operator::Mod)),
            TokenKind::Keyword(Keyword::And) => Some(Binary::And),
            TokenKind::Keyword(Keyword::Shl) | TokenKind::ShiftLeft => {
                Some(Binary::Shift(Bitwise::ShiftLeft))
            }
            TokenKind::Keyword(Keyword::Shr) | TokenKind::ShiftRight => {
                Some(Binary::Shift(Bitwise::ShiftRight))
            }
            _ => None,
        }
    }

    /// signed_factor → ( `+` | `-` ) signed_factor | factor { `**` factor }
    fn signed_factor(&mut self) -> Parsed<Operand> {
        if !self.at(TokenKind::Plus) && !self.at(TokenKind::Minus) {
            return self.chain(Self::factor, |this| this.at(TokenKind::Power).then_some(Binary::Power));
        }
        let sign = self.advance();
        let operand = self.nested(Self::signed_factor)?;
        Ok(self.signed(sign.kind == TokenKind::Minus, Operand { span: self.since(sign.span), ..operand }))
    }

    /// factor → literal | designator | `(` expression `)` | `not` signed_factor | set_constructor | `@` name
    pub(crate) fn factor(&mut self) -> Parsed<Operand> {
        let start = self.token.span;
        match self.lookahead() {
            TokenKind::Identifier => self.designator(),
            TokenKind::Integer | TokenKind::Real => Ok(self.number()),
            TokenKind::String => {
                let text = self.string();
                self.selectors(text)
            }
            TokenKind::LeftParen => {
                self.advance();
                let inner = self.nested(Self::expression)?;
                self.expect(TokenKind::RightParen);
                self.selectors(Operand { span: self.since(start), ..inner })
            }
            TokenKind::Keyword(Keyword::Not) => {
                self.advance();
                let operand = self.nested(Self::signed_factor)?;
                Ok(self.negation(Operand { span: self.since(start), ..operand }))
            }
            TokenKind::Keyword(Keyword::Nil) => {
                self.advance();
                Ok(self.push_constant(Type::NIL, Constant::Nil, start))
            }
            TokenKind::LeftBracket => self.nested(Self::set_constructor),
            TokenKind::At => self.routine_value(),
            TokenKind::Caret if self.peek().span == Span::new(start.end, start.end + 1) => {
                Ok(self.control_character())
            }
            TokenKind::Minus | TokenKind::Plus => self.signed_factor(),
            TokenKind::Keyword(Keyword::String) if self.peek().kind == TokenKind::LeftParen => {
                self.advance();
                self.nested(|this| this.cast(this.string_type(), start))
            }
            _ if self.is_borrowed_keyword() => self.designator(),
            _ => Err(self.missing_operand()),
        }
    }

    pub(crate) fn at_expression(&self) -> bool {
        use TokenKind::{At, Identifier, Integer, LeftBracket, LeftParen, Minus, Plus, Real, String};
        matches!(
            self.token.kind,
            Identifier | Integer | Real | String | LeftParen | LeftBracket | Minus | Plus | At
        ) || self.at(Keyword::Not)
            || self.at(Keyword::Nil)
    }

    fn number(&mut self) -> Operand {
        let token = self.advance();
        let ends_in_point = self.at(TokenKind::Dot)
            && self.token.span.start == token.span.end
            && self.dialect == Dialect::Pascal;
        match token.attribute {
            Attribute::Real(value) => self.push_constant(Type::REAL, Constant::Real(value), token.span),
            Attribute::Integer(value) if ends_in_point && self.peek().kind != TokenKind::Dot => {
                self.advance();
                self.push_constant(Type::REAL, Constant::Real(value as f64), self.since(token.span))
            }
            Attribute::Integer(value) => self.push_integer(self.integer_value(value, token.span), token.span),
            _ => self.operand(Type::ERROR, Form::Value, token.span),
        }
    }

    /// Hexadecimal, binary and octal numbers give 64 bits, so `$FFFFFFFFFFFFFFFF` is -1.
    fn integer_value(&self, value: u64, span: Span) -> i128 {
        let is_decimal = self.source.slice(span).first().is_some_and(u8::is_ascii_digit);
        if is_decimal { value.into() } else { (value as i64).into() }
    }

    /// Turbo Pascal's `^M` is the character that Ctrl+M types.
    fn control_character(&mut self) -> Operand {
        let (caret, key) = (self.advance().span, self.advance().span);
        let code = self.source.slice(key)[0].to_ascii_uppercase() ^ 0x40;
        self.push_constant(Type::CHAR, Constant::Ordinal(code.into()), caret.to(key))
    }

    /// A string of one character is a char.
    fn string(&mut self) -> Operand {
        let token = self.advance();
        if token.attribute != Attribute::None {
            return self.operand(Type::ERROR, Form::Value, token.span);
        }
        let text = string_value(self.source.slice(token.span));
        match *text {
            [only] => self.push_constant(Type::CHAR, Constant::Ordinal(only.into()), token.span),
            _ => self.push_constant(Type::STRING, Constant::String(text), token.span),
        }
    }
}
