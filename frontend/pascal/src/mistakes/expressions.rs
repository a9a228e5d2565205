//! Slips within expressions.

use minic_scanner::{Attribute, Keyword, Relop, ScannerKind, Span, SymbolTable, Token, TokenKind};

use crate::diagnostic::Cause;
use crate::translator::{OutOfStep, Terminal, Translator};

/// A longer expression is not rewritten in the help.
const LONGEST_REWRITTEN: usize = 400;

impl Translator<'_> {
    /// Turns `:=`, `=>` and `=<` after an operand into the comparison that was meant.
    pub(crate) fn forgive_relop(&mut self) {
        let (span, meant) = match (self.token.kind, self.token.attribute) {
            (TokenKind::Assign, _) => {
                self.slip(
                    self.token.span,
                    "`:=` assigns; a comparison needs `=`",
                    "write `=` in place of `:=`",
                );
                (self.token.span, Relop::Eq)
            }
            (_, Attribute::Relop(first)) => {
                let meant =
                    match (first, self.peek().attribute) {
                        (Relop::Eq, Attribute::Relop(Relop::Gt))
                        | (Relop::Gt, Attribute::Relop(Relop::Eq)) => Relop::Ge,
                        (Relop::Eq, Attribute::Relop(Relop::Lt))
                        | (Relop::Lt, Attribute::Relop(Relop::Eq)) => Relop::Le,
                        (Relop::Lt, Attribute::Relop(Relop::Gt)) => Relop::Ne,
                        _ => return,
                    };
                let span = self.advance().span.to(self.token.span);
                self.slip(
                    span,
                    format!("`{}` is not an operator in Pascal", self.quote(span)),
                    format!("write `{}`", meant.spelling()),
                );
                (span, meant)
            }
            _ => return,
        };
        self.token = Token { kind: TokenKind::Relop, span, attribute: Attribute::Relop(meant) };
    }

    pub(crate) fn missing_operand(&mut self) -> OutOfStep {
        if self.at(TokenKind::Caret) {
            return self.syntax_error(
                self.token.span,
                "`^` goes after a pointer, not before it",
                "write `p^`",
            );
        }
        if let TokenKind::Keyword(_) = self.token.kind
            && !self.starts_line()
            && matches!(self.peek().kind, TokenKind::Semicolon | TokenKind::RightParen | TokenKind::Comma)
            && !self.at(Keyword::End)
        {
            return self.syntax_error(
                self.token.span,
                format!("{} is a reserved word, and has no value", self.found()),
                "use a variable or a constant here",
            );
        }
        self.expected("a value")
    }

    /// After an argument: `f(a; b)` and `f(a b)`.
    pub(crate) fn forgive_argument_separator(&mut self) -> bool {
        if self.at(TokenKind::Semicolon) && self.closes_on_this_line() {
            self.slip(self.token.span, "arguments are separated by `,`", "write `,` in place of `;`");
            self.advance();
            return true;
        }
        let missing = self.at_expression()
            && !self.at_binary_remainder()
            && self.distance_to(TokenKind::RightParen.into()).is_some();
        if missing {
            self.syntax_error(
                self.gap(),
                "missing `,` or an operator between two values",
                "add `,` here; a `'` inside a string is written twice",
            );
        }
        missing
    }

    fn closes_on_this_line(&mut self) -> bool {
        let (mut last, mut depth) = (self.token, 0_usize);
        for distance in 0..100 {
            let token = self.tokens.peek(distance);
            match token.kind {
                _ if self.line_ends_between(last, token) => break,
                TokenKind::RightParen if depth == 0 => return distance > 0,
                TokenKind::RightParen => depth -= 1,
                TokenKind::LeftParen => depth += 1,
                _ => {}
            }
            last = token;
        }
        false
    }

    /// The scanner reads the `%10` of `n %10` as a binary number.
    fn at_binary_remainder(&self) -> bool {
        self.at(TokenKind::Integer) && self.source.slice(self.token.span).starts_with(b"%")
    }

    /// Reports a token after a complete expression, if its kind tells what went wrong.
    pub(super) fn explain_stray_token(&mut self) -> bool {
        let (span, found) = (self.token.span, self.found());
        if self.at_binary_remainder() {
            self.slip(span, "`%` is not an operator in Pascal", "write `mod` for the remainder");
        } else if self.at(TokenKind::RightParen) || self.at(TokenKind::RightBracket) {
            self.syntax_error(
                span,
                format!("this {found} closes nothing"),
                "delete it, or add the bracket that it should close",
            );
        } else if self.at(TokenKind::Comma)
            && [self.previous.kind, self.peek().kind] == [TokenKind::Integer; 2]
        {
            self.slip(span, "a comma cannot stand inside a number", "write a real with a point, as in `2.5`");
        } else if self.at(Keyword::Not) && self.peek().kind == TokenKind::Keyword(Keyword::In) {
            self.slip(span, "Pascal has no `not in`", "write `not (x in s)`");
        } else if self.at(TokenKind::Caret) || Terminal::Equals.matches(self.previous) {
            return false;
        } else if self.at_expression() && self.ends_operand(self.previous) {
            let before = self.quote(self.previous.span);
            self.syntax_error(
                self.gap(),
                format!("missing an operator between `{before}` and {found}"),
                "add one, such as `*`, `+` or `and`",
            );
        } else {
            return false;
        }
        true
    }

    fn ends_operand(&self, token: Token) -> bool {
        use TokenKind::{Identifier, Integer, Real, RightBracket, RightParen, String};
        !self.body.code.is_empty()
            && matches!(token.kind, Identifier | Integer | Real | String | RightParen | RightBracket)
    }

    /// After a type error in an expression: checks whether it came from `a < b and c < d` or `a < b < c`.
    pub(crate) fn blame_precedence(&mut self, span: Span) {
        let is_mine = self
            .report
            .last_error()
            .is_some_and(|it| it.cause == Cause::Meaning && span.range().contains(&(it.span.start as usize)));
        if !is_mine || span.range().len() > LONGEST_REWRITTEN {
            return;
        }
        let operators = self.outer_operators(span);
        let is_relop =
            |token: &&Token| matches!(token.kind, TokenKind::Relop | TokenKind::Keyword(Keyword::In));
        let (relops, connectives): (Vec<&Token>, Vec<&Token>) = operators.iter().partition(is_relop);
        let text = |start: u32, end: u32| self.quote_whole(Span::new(start, end)).trim().to_owned();
        match (relops.as_slice(), connectives.first()) {
            ([first, second], None) => {
                let help = format!(
                    "write `({}) and ({})`",
                    text(span.start, second.span.start),
                    text(first.span.end, span.end)
                );
                self.slip(second.span, "comparisons cannot be chained", help);
            }
            ([_, ..], Some(connective)) => {
                let mut rewritten = String::new();
                let mut start = span.start;
                for end in connectives.iter().map(|it| it.span).chain([Span::new(span.end, span.end)]) {
                    let compares = relops.iter().any(|it| (start..end.start).contains(&it.span.start));
                    let piece = text(start, end.start);
                    rewritten += &if compares { format!("({piece})") } else { piece };
                    rewritten += &format!(" {} ", self.quote(end));
                    start = end.end;
                }
                let message = format!(
                    "`{}` binds tighter than a comparison, so each comparison needs parentheses",
                    self.quote(connective.span)
                );
                self.slip(connective.span, message, format!("write `{}`", rewritten.trim_end()));
            }
            _ => {}
        }
    }

    /// The comparisons, `and`s and `or`s of an expression that lie outside all its brackets.
    fn outer_operators(&self, span: Span) -> Vec<Token> {
        let (mut scanner, mut symbols) =
            (ScannerKind::default().open(self.source.slice(span)), SymbolTable::new());
        let (mut operators, mut depth) = (Vec::new(), 0_usize);
        loop {
            let token = scanner.next_token(&mut symbols);
            match token.kind {
                TokenKind::EndOfFile => return operators,
                TokenKind::LeftParen | TokenKind::LeftBracket => depth += 1,
                TokenKind::RightParen | TokenKind::RightBracket => depth = depth.saturating_sub(1),
                TokenKind::Relop
                | TokenKind::Keyword(Keyword::In | Keyword::And | Keyword::Or | Keyword::Xor)
                    if depth == 0 =>
                {
                    operators.push(Token {
                        span: Span::new(span.start + token.span.start, span.start + token.span.end),
                        ..token
                    });
                }
                _ => {}
            }
        }
    }
}
