//! Reports an error token, and gives the parser what was probably meant, so that one slip is one error.

use minic_scanner::{Attribute, Keyword, ScanError, ScannerKind, Span, TokenKind, pasted_replacement};

use super::TokenStream;
use crate::diagnostic::{Cause, Diagnostic};

impl TokenStream<'_> {
    pub(super) fn mend(&mut self, error: ScanError, span: Span) {
        let lexeme = self.source.slice(span);
        let (cause, shown) = match error {
            ScanError::UnclosedComment => {
                let opener = if lexeme.starts_with(b"{") { 1 } else { 2 };
                (Cause::Refusal, Span::new(span.start, span.start + opener))
            }
            ScanError::UnclosedString => (Cause::OpenString, span),
            _ => (Cause::Lexical, span),
        };
        let known_name = error == ScanError::NonAsciiName && self.symbols.lookup(lexeme).is_some();
        if !known_name {
            self.complaints.push_back(Diagnostic::new(
                cause,
                shown,
                error.message(lexeme),
                error.help(lexeme),
            ));
        }
        match error {
            ScanError::UnclosedString => {
                self.queue(TokenKind::String, Attribute::Error(error), span);
                self.queue_swallowed_ending(span);
            }
            ScanError::ForeignString | ScanError::BadCharacterCode => {
                self.queue(TokenKind::String, Attribute::Error(error), span);
            }
            ScanError::NumberTooLarge => self.queue(TokenKind::Integer, Attribute::Error(error), span),
            ScanError::NonAsciiName => {
                let symbol = self.symbols.intern(lexeme);
                self.queue(TokenKind::Identifier, Attribute::Entry(symbol), span);
            }
            ScanError::ForeignOperator => self.queue_as(pascal_operator(lexeme), span),
            ScanError::PastedCharacter => self.queue_as(pasted_replacement(lexeme).unwrap_or(""), span),
            // It stays an error token, at which the parser falls out of step in silence.
            _ => self.queue(TokenKind::Error, Attribute::Error(error), span),
        }
    }

    fn queue_as(&mut self, text: &str, span: Span) {
        let token = ScannerKind::default().open(text.as_bytes()).next_token(&mut self.symbols);
        if token.kind != TokenKind::EndOfFile {
            self.queue(token.kind, token.attribute, span);
        }
    }

    /// An open string takes the rest of its line. The lines after it still need a `begin` or `end` from there.
    fn queue_swallowed_ending(&mut self, span: Span) {
        let text = self.source.slice(span).trim_ascii_end();
        let before_mark =
            text.strip_suffix(b";").or(text.strip_suffix(b".")).unwrap_or(text).trim_ascii_end();
        let last_word = before_mark.rsplit(|byte| !byte.is_ascii_alphanumeric()).next().unwrap_or_default();
        let end = Span::new(span.end, span.end);
        let keyword = self.symbols.lookup(last_word).map(|symbol| self.symbols.kind(symbol));
        if let Some(
            kind @ TokenKind::Keyword(Keyword::Begin | Keyword::End | Keyword::Else | Keyword::Then),
        ) = keyword
        {
            self.queue_kind(kind, end);
        }
        match text.last() {
            Some(b';') => self.queue_kind(TokenKind::Semicolon, end),
            Some(b',') => self.queue_kind(TokenKind::Comma, end),
            Some(b'.') if keyword == Some(TokenKind::Keyword(Keyword::End)) => {
                self.queue_kind(TokenKind::Dot, end);
            }
            _ => {}
        }
    }
}

fn pascal_operator(foreign: &[u8]) -> &'static str {
    match foreign {
        b"==" => "=",
        b"!=" => "<>",
        b"&&" | b"&" => "and",
        b"||" | b"|" => "or",
        b"%" => "mod",
        _ => "not",
    }
}
