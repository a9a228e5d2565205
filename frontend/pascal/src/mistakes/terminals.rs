//! What to do when the terminal that the grammar needs is not there.

use minic_scanner::{Keyword, Span, Token, TokenKind};

use super::recovery::is_landmark;
use crate::diagnostic::{Cause, Diagnostic};
use crate::translator::{Terminal, Translator};

/// How far to look for a terminal that comes late.
const FARTHEST: usize = 100;

fn spelling(terminal: Terminal) -> &'static str {
    match terminal {
        Terminal::Equals => "=",
        Terminal::Kind(TokenKind::Keyword(keyword)) => keyword.spelling(),
        Terminal::Kind(TokenKind::Assign) => ":=",
        Terminal::Kind(TokenKind::Colon) => ":",
        Terminal::Kind(TokenKind::LeftParen) => "(",
        Terminal::Kind(TokenKind::RightParen) => ")",
        Terminal::Kind(TokenKind::LeftBracket) => "[",
        Terminal::Kind(TokenKind::RightBracket) => "]",
        Terminal::Kind(_) => ";",
    }
}

/// Whether people write the token when they mean the terminal.
fn is_mistaken_for(token: Token, terminal: Terminal) -> bool {
    use TokenKind::*;
    match terminal {
        Terminal::Equals => matches!(token.kind, Assign | Colon),
        Terminal::Kind(Assign) => Terminal::Equals.matches(token) || token.kind == Colon,
        Terminal::Kind(Colon) => Terminal::Equals.matches(token) || token.kind == Assign,
        Terminal::Kind(Semicolon) => matches!(token.kind, Comma | Colon | Dot),
        Terminal::Kind(LeftBracket) => token.kind == LeftParen,
        Terminal::Kind(RightBracket) => token.kind == RightParen,
        Terminal::Kind(RightParen) => token.kind == RightBracket,
        Terminal::Kind(Keyword(self::Keyword::Then | self::Keyword::Do | self::Keyword::Of)) => {
            matches!(token.kind, Keyword(self::Keyword::Then | self::Keyword::Do | self::Keyword::Of) | Colon)
        }
        Terminal::Kind(Keyword(self::Keyword::To)) => matches!(token.kind, DotDot | Comma),
        Terminal::Kind(_) => false,
    }
}

impl Translator<'_> {
    /// Reports the likeliest single edit, and leaves the lookahead where it would be after that edit.
    pub(crate) fn recover_terminal(&mut self, terminal: Terminal) {
        let wanted = spelling(terminal);
        if terminal.matches(self.peek()) && self.at(TokenKind::Semicolon) && terminal != Keyword::Begin.into()
        {
            self.slip(self.token.span, format!("there can be no `;` before `{wanted}`"), "delete this `;`");
            self.advance();
        } else if is_mistaken_for(self.token, terminal) {
            self.mistaken_terminal(wanted);
        } else if let Some(extra_tokens) = self.distance_to(terminal) {
            self.unexpected_before(wanted, extra_tokens);
        } else {
            return self.missing_terminal(terminal);
        }
        self.advance();
    }

    fn mistaken_terminal(&mut self, wanted: &str) {
        let (mut span, found) = (self.token.span, self.quote(self.token.span));
        if wanted == ":=" && self.at(TokenKind::Colon) && Terminal::Equals.matches(self.peek()) {
            self.advance();
            span = span.to(self.token.span);
            return self.slip(span, "`:=` is one symbol, with no blank inside", "write `:=`");
        }
        let message = match (found.as_str(), wanted) {
            ("=", ":=") => "`=` compares; an assignment needs `:=`".to_owned(),
            (":=", "=") => "a declaration takes `=`; `:=` is for assignments".to_owned(),
            _ => format!("expected `{wanted}`, but found `{found}`"),
        };
        self.slip(span, message, format!("write `{wanted}` in place of `{found}`"));
    }

    /// How many tokens lie before the terminal, if it does come within this statement.
    pub(super) fn distance_to(&mut self, terminal: Terminal) -> Option<usize> {
        use Keyword::{Array, Do, Of, Set, Then};
        let ends_in_sight = match terminal {
            Terminal::Kind(
                TokenKind::RightParen | TokenKind::RightBracket | TokenKind::Keyword(Then | Do | Of),
            ) => true,
            // What follows a lost `;` is the next declaration, which has a `;` of its own.
            Terminal::Kind(TokenKind::Semicolon) => {
                !self.starts_line() && !self.at_declaration_on_this_line() && !self.at_section()
            }
            _ => false,
        };
        let (mut token, mut depth) = (self.token, 0_usize);
        for distance in (0..FARTHEST).take_while(|_| ends_in_sight) {
            match token.kind {
                _ if terminal.matches(token)
                    && (depth == 0 || matches!(token.kind, TokenKind::Keyword(_))) =>
                {
                    return Some(distance);
                }
                TokenKind::LeftParen | TokenKind::LeftBracket => depth += 1,
                TokenKind::RightParen | TokenKind::RightBracket => depth = depth.saturating_sub(1),
                TokenKind::Keyword(Then | Do | Array | Set) => return None,
                _ if is_landmark(token) => return None,
                _ => {}
            }
            token = self.tokens.peek(distance);
        }
        None
    }

    fn at_declaration_on_this_line(&mut self) -> bool {
        let next = self.peek();
        self.at(TokenKind::Identifier)
            && (matches!(next.kind, TokenKind::Colon | TokenKind::Comma) || Terminal::Equals.matches(next))
    }

    fn unexpected_before(&mut self, wanted: &str, count: usize) {
        if !self.explain_stray_token() {
            let found = self.found();
            self.syntax_error(
                self.token.span,
                format!("expected `{wanted}`, but found {found}"),
                format!("delete {found}, or complete what comes before it"),
            );
        }
        for _ in 0..count {
            self.advance();
        }
    }

    fn missing_terminal(&mut self, terminal: Terminal) {
        let (wanted, before) = (spelling(terminal), self.quote(self.previous.span));
        if terminal == Keyword::Begin.into() {
            let span = if self.at(TokenKind::EndOfFile) {
                self.gap()
            } else {
                self.blank_line_before().unwrap_or(self.token.span)
            };
            self.syntax_error(
                span,
                "missing `begin` before the statements",
                "add `begin` after the declarations",
            );
        } else {
            self.syntax_error(
                self.gap(),
                format!("missing `{wanted}` after `{before}`"),
                format!("add `{wanted}` here"),
            );
        }
    }

    fn blank_line_before(&self) -> Option<Span> {
        super::blocks::blank_line_between(self.source, self.previous.span.end, self.token.span.start)
    }

    /// Matches the `end` or `until` that closes the word at `opener`, and says whether it was there.
    pub(crate) fn close(&mut self, opener: Span, closer: Keyword) -> bool {
        let closed = self.accept(closer);
        if !closed {
            self.unclosed(opener, closer);
        }
        closed
    }

    fn unclosed(&mut self, opener: Span, closer: Keyword) {
        let message = format!("this `{}` is never closed", self.quote(opener));
        let help = format!(
            "add `{closer}` before {}, on line {}",
            self.found(),
            self.source.line_of(self.token.span.start)
        );
        self.complain(Diagnostic::new(Cause::Syntax, opener, message, help));
    }
}
