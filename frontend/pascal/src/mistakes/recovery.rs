//! Falling out of step at a syntax error, and getting back in.

use minic_scanner::{Attribute, Keyword, Source, Span, Token, TokenKind, characters};

use crate::diagnostic::{Cause, Diagnostic};
use crate::translator::{OutOfStep, Parsed, Terminal, Translator};

/// Text quoted in a message is cut after this many characters.
const LONGEST_QUOTE: usize = 60;

/// Source text on one line, for a message.
pub(super) fn quote(source: &Source, span: Span, longest: usize) -> String {
    let mut text = String::new();
    for (count, (_, character)) in characters(source.slice(span)).enumerate() {
        if count == longest {
            return text + "...";
        } else if !character.is_whitespace() {
            text.push(character);
        } else if !text.ends_with(' ') {
            text.push(' ');
        }
    }
    text
}

/// Whether the token ends or begins a statement or a section, so that no expression or type can go past it.
pub(super) fn is_landmark(token: Token) -> bool {
    use Keyword::*;
    matches!(
        token.kind,
        TokenKind::Semicolon
            | TokenKind::EndOfFile
            | TokenKind::Keyword(
                Begin | End | If | Else | While | Repeat | Until | For | Case | With | Procedure | Function
            )
    )
}

impl Translator<'_> {
    pub(crate) fn quote(&self, span: Span) -> String {
        quote(self.source, span, LONGEST_QUOTE)
    }

    /// With room for a routine's heading.
    pub(crate) fn quote_whole(&self, span: Span) -> String {
        quote(self.source, span, 8 * LONGEST_QUOTE)
    }

    /// The lookahead token, in words.
    pub(super) fn found(&self) -> String {
        match self.lookahead() {
            TokenKind::EndOfFile => "the end of the text".to_owned(),
            _ => format!("`{}`", self.quote(self.token.span)),
        }
    }

    /// Whether the lookahead token is the first on its line.
    pub(crate) fn starts_line(&self) -> bool {
        self.line_ends_between(self.previous, self.token)
    }

    pub(super) fn line_ends_between(&self, first: Token, second: Token) -> bool {
        first.span.end <= second.span.start
            && self.source.slice(Span::new(first.span.end, second.span.start)).contains(&b'\n')
    }

    pub(super) fn complain(&mut self, diagnostic: Diagnostic) {
        self.report.add(Diagnostic { found_at: self.token.span.start, ..diagnostic });
    }

    /// Reports a well-known slip.
    pub(crate) fn slip(&mut self, span: Span, message: impl Into<String>, help: impl Into<String>) {
        self.complain(Diagnostic::new(Cause::Slip, span, message, help));
    }

    /// Reports a syntax error whose real cause may lie earlier.
    pub(super) fn syntax_error(
        &mut self,
        span: Span,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> OutOfStep {
        self.complain(Diagnostic::new(Cause::Syntax, span, message, help));
        OutOfStep
    }

    /// Reports that something else should come next. At the end of a line, it is that line which lacks it.
    pub(crate) fn expected(&mut self, what: &str) -> OutOfStep {
        let before = self.quote(self.previous.span);
        if (self.starts_line() || self.at(TokenKind::EndOfFile))
            && !before.is_empty()
            && self.previous.kind != TokenKind::Semicolon
        {
            return self.syntax_error(
                self.gap(),
                format!("expected {what} after `{before}`"),
                format!("add it, or delete the `{before}`"),
            );
        }
        let found = self.found();
        self.syntax_error(
            self.token.span,
            format!("expected {what}, but found {found}"),
            format!("add {what} before {found}, or delete what is too much"),
        )
    }

    /// Called where a statement or a declaration may start. After an error, only a fresh start is trusted.
    pub(crate) fn resume(&mut self) {
        let is_faulty = |this: &Self| {
            this.at(TokenKind::EndOfFile) || matches!(this.token.attribute, Attribute::Error(_))
        };
        let is_fresh = |this: &Self| this.previous.kind == TokenKind::Semicolon || this.starts_line();
        if !self.report.is_silent() || is_fresh(self) && !is_faulty(self) {
            self.report.step();
        }
    }

    /// Parses a declaration with its `;`. If that fails, skips the rest of it.
    pub(crate) fn recovering<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Option<T> {
        self.resume();
        let (start, first_token) = (self.mark(), self.token);
        let parsed = parse(self).ok();
        if parsed.is_none() {
            self.retract(start);
            if self.token == first_token {
                self.advance();
            }
            self.skip_while(|this| {
                !is_landmark(this.token) && !this.at_section() && !this.at_line_of_declaration()
            });
            self.accept(TokenKind::Semicolon);
        }
        parsed
    }

    fn at_line_of_declaration(&mut self) -> bool {
        self.at(TokenKind::Identifier) && self.starts_line() && self.peek().kind == TokenKind::Colon
    }

    pub(crate) fn skip_statement(&mut self) {
        self.skip_while(|this| !is_landmark(this.token) && !this.at_line_of_statement());
    }

    /// A line that starts with a name and `:=`, or with a procedure's name, is no part of the line before.
    pub(super) fn at_line_of_statement(&mut self) -> bool {
        self.at(TokenKind::Identifier)
            && self.starts_line()
            && (Self::is_assignment(self.peek().kind) || self.at_procedure_name())
    }

    /// Skips up to a terminal that belongs to the construct that is being parsed.
    pub(crate) fn skip_to(&mut self, terminal: impl Into<Terminal> + Copy) {
        self.skip_while(|this| {
            !this.at(terminal) && !is_landmark(this.token) && !this.at_line_of_statement()
        });
    }

    pub(crate) fn skip_parenthesised(&mut self) {
        let mut depth = 0_usize;
        while !self.at(Keyword::Begin) && !self.at(TokenKind::EndOfFile) {
            match self.advance().kind {
                TokenKind::LeftParen => depth += 1,
                TokenKind::RightParen if depth <= 1 => return,
                TokenKind::RightParen => depth -= 1,
                _ => {}
            }
        }
    }

    pub(super) fn skip_while(&mut self, mut condition: impl FnMut(&mut Self) -> bool) {
        while !self.at(TokenKind::EndOfFile) && condition(self) {
            self.advance();
        }
    }
}
