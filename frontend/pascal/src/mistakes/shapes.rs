//! Finds a shape among the tokens of the line that has an error.
//!
//! A shape is a list of words. Each is a token's text, or one of these, or several such with `|` between them:
//!
//! | Word | Matches |
//! | --- | --- |
//! | `NAME`, `NUMBER`, `REAL`, `TEXT`, `RELOP` | a token of that kind |
//! | `TYPE` | the name of an everyday type |
//! | `UNKNOWN` | the name that the error says is not declared |
//! | `^`, `$` | the start of a statement or declaration; the end of the line |
//! | `...` | any tokens but `;`, whose brackets pair up: as few as will do, or at the end of a shape all |

use minic_scanner::{Keyword, ScannerKind, Source, Span, SymbolTable, Token, TokenKind};

use super::recovery::quote;
use crate::diagnostic::{Cause, Diagnostic};

/// Matching backtracks, so a longer line is left alone.
const LONGEST_LINE: usize = 400;
const TYPES: [&str; 10] =
    ["integer", "longint", "byte", "real", "double", "char", "boolean", "int", "float", "bool"];

pub(super) struct Line<'a> {
    source: &'a Source,
    tokens: Vec<Token>,
    error: &'a Diagnostic,
}

/// The text that each word of a shape matched.
pub(super) struct Found<'a> {
    source: &'a Source,
    parts: Vec<Option<Span>>,
}

impl<'a> Line<'a> {
    pub(super) fn of(source: &'a Source, error: &'a Diagnostic) -> Option<Line<'a>> {
        let line = source.line_span(source.line_of(error.span.start));
        let text = Some(source.slice(line)).filter(|text| text.len() <= LONGEST_LINE)?;
        let mut tokens = Vec::new();
        ScannerKind::default().for_each_token(text, &mut SymbolTable::new(), |token| {
            let span = Span::new(line.start + token.span.start, line.start + token.span.end);
            tokens.push(Token { span, ..*token });
        });
        Some(Line { source, tokens, error })
    }

    /// The first match that the error lies within.
    pub(super) fn find(&self, shape: &str) -> Option<Found<'a>> {
        let words: Vec<&str> = shape.split(' ').collect();
        let mut matches = (0..self.tokens.len())
            .filter_map(|first| Some(Found { source: self.source, parts: self.match_from(first, &words)? }));
        matches.find(|found| (found.span().start..=found.span().end).contains(&self.error.span.start))
    }

    fn match_from(&self, at: usize, words: &[&str]) -> Option<Vec<Option<Span>>> {
        let Some((&word, later)) = words.split_first() else { return Some(Vec::new()) };
        let lengths: Vec<usize> = match word {
            "..." if later.is_empty() => self.runs_from(at).into_iter().rev().collect(),
            "..." => self.runs_from(at),
            _ => word.split('|').filter_map(|choice| self.length_of(choice, at)).collect(),
        };
        lengths.into_iter().find_map(|length| {
            let mut parts = self.match_from(at + length, later)?;
            parts.insert(0, self.tokens[at..at + length].iter().map(|it| it.span).reduce(Span::to));
            Some(parts)
        })
    }

    /// The lengths that `...` may have here, shortest first.
    fn runs_from(&self, at: usize) -> Vec<usize> {
        let (mut lengths, mut depth) = (vec![0], 0);
        for (length, token) in (1..).zip(&self.tokens[at..]) {
            match token.kind {
                TokenKind::LeftParen | TokenKind::LeftBracket => depth += 1,
                TokenKind::RightParen | TokenKind::RightBracket if depth > 0 => depth -= 1,
                TokenKind::RightParen | TokenKind::RightBracket | TokenKind::Semicolon => break,
                _ => {}
            }
            lengths.extend((depth == 0).then_some(length));
        }
        lengths
    }

    /// How many tokens a word takes here, if it matches.
    fn length_of(&self, word: &str, at: usize) -> Option<usize> {
        use Keyword::{Begin, Do, Else, Repeat, Then};
        let starts_statement = || {
            let before = at.checked_sub(1).map_or(TokenKind::Semicolon, |it| self.tokens[it].kind);
            matches!(before, TokenKind::Semicolon | TokenKind::Keyword(Begin | Do | Else | Repeat | Then))
        };
        match word {
            "^" => starts_statement().then_some(0),
            "$" => (at == self.tokens.len()).then_some(0),
            _ => self.is(*self.tokens.get(at)?, word).then_some(1),
        }
    }

    fn is(&self, token: Token, word: &str) -> bool {
        let spells = |text: &str| self.source.slice(token.span).eq_ignore_ascii_case(text.as_bytes());
        match word {
            "NAME" => token.kind == TokenKind::Identifier,
            "NUMBER" => matches!(token.kind, TokenKind::Integer | TokenKind::Real),
            "REAL" => token.kind == TokenKind::Real,
            "TEXT" => token.kind == TokenKind::String,
            "RELOP" => token.kind == TokenKind::Relop,
            "TYPE" => TYPES.into_iter().any(spells),
            "UNKNOWN" => (self.error.cause, self.error.span) == (Cause::Name, token.span),
            _ => spells(word),
        }
    }
}

impl Found<'_> {
    pub(super) fn span(&self) -> Span {
        self.parts.iter().flatten().copied().reduce(Span::to).unwrap_or(Span::new(0, 0))
    }

    /// Puts the matched text in place of `#0`, `#1` and so on. A word that matched nothing takes a blank with it.
    pub(super) fn fill(&self, template: &str) -> String {
        let mut pieces = template.split('#');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for (digit, rest) in pieces.map(|piece| piece.split_at(1)) {
            match digit.parse().ok().and_then(|number: usize| self.parts[number]) {
                Some(span) => text += &quote(self.source, span, LONGEST_LINE),
                None => text.truncate(text.trim_end().len()),
            }
            text += rest;
        }
        text
    }
}
