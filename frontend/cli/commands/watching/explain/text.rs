//! The source cut into tokens, with the symbol table. All else on the page points at tokens by their numbers.

use std::collections::HashMap;
use std::ops::Range;

use minic_pascal::{ListedName, ListedScope};
use minic_scanner::{Attribute, ScannerKind, Source, Span, SymbolTable, Token};

use super::{legible, tuple};
use crate::commands::tokens::attribute;
use crate::frame::json;
use crate::frame::text::harmless;
use crate::load::Language;

pub(super) struct Text<'s> {
    source: &'s Source,
    /// Where each token is. Stack code is not Pascal's to scan, so there each line stands for a token.
    spans: Vec<Span>,
    tokens: Vec<Token>,
    symbols: Option<SymbolTable>,
}

impl<'s> Text<'s> {
    pub(super) fn new(source: &'s Source, language: Language) -> Text<'s> {
        if language == Language::StackCode {
            let spans = (1..=source.line_count()).map(|line| source.line_span(line)).collect();
            return Text { source, spans, tokens: Vec::new(), symbols: None };
        }
        let (mut tokens, mut symbols) = (Vec::new(), SymbolTable::new());
        ScannerKind::Hand.for_each_token(source.text(), &mut symbols, |token| tokens.push(*token));
        Text {
            source,
            spans: tokens.iter().map(|token| token.span).collect(),
            tokens,
            symbols: Some(symbols),
        }
    }

    pub(super) fn is_pascal(&self) -> bool {
        self.symbols.is_some()
    }

    /// The numbers of the tokens that overlap a span.
    pub(super) fn tokens_in(&self, span: Span) -> Range<usize> {
        self.spans.partition_point(|it| it.end <= span.start)
            ..self.spans.partition_point(|it| it.start < span.end)
    }

    pub(super) fn json(&self, scopes: &[ListedScope]) -> String {
        let mut declared = HashMap::new();
        for (number, name) in scopes.iter().flat_map(|scope| &scope.names).enumerate() {
            declared.extend(name.uses.iter().chain([&name.span]).map(|span| (span.start, number)));
        }
        let tokens =
            (0..self.spans.len()).map(|at| self.token(at, declared.get(&self.spans[at].start).copied()));
        let entries = self.symbols.iter().flat_map(|symbols| {
            symbols.iter().map(|it| {
                json::array([&harmless(symbols.lexeme(it)), symbols.kind(it).name()].map(json::string))
            })
        });
        let scopes = scopes.iter().map(|scope| {
            let names = json::array(scope.names.iter().map(|name| self.declaration(name)));
            json::object(&[
                ("name", &json::string(harmless(&scope.name))),
                ("depth", &scope.depth),
                ("names", &names),
            ])
        });
        json::object(&[
            ("tokens", &json::array(tokens)),
            ("rest", &json::string(legible(self.gap_before(self.spans.len())))),
            ("entries", &json::array(entries)),
            ("scopes", &json::array(scopes)),
        ])
    }

    fn token(&self, number: usize, declaration: Option<usize>) -> String {
        let (span, token) = (self.spans[number], self.tokens.get(number));
        let place = self.source.position(span.start);
        tuple(&[
            &json::string(legible(self.gap_before(number))),
            &json::string(legible(self.source.slice(span))),
            &place.line,
            &place.column,
            &json::string(token.map_or("line", |token| token.kind.name())),
            &json::string(token.map(attribute).unwrap_or_default()),
            &json::optional(self.entry(number)),
            &json::optional(declaration),
        ])
    }

    fn declaration(&self, name: &ListedName) -> String {
        let token = self.tokens_in(name.span).start;
        let description = match name.kind {
            // A heading begins with the kind and the name, which have columns of their own.
            "procedure" | "function" => name.description.trim_start_matches(|it| !matches!(it, '(' | ':')),
            _ => &name.description,
        };
        tuple(&[
            &json::optional(self.entry(token)),
            &json::string(harmless(self.source.slice(name.span))),
            &json::string(name.kind),
            &json::string(harmless(description)),
        ])
    }

    fn entry(&self, token: usize) -> Option<usize> {
        let token = self.tokens.get(token)?;
        match token.attribute {
            Attribute::Entry(symbol) => Some(symbol.index()),
            _ => self.symbols.as_ref()?.lookup(self.source.slice(token.span)).map(|symbol| symbol.index()),
        }
    }

    /// The blanks and comments before a token, or before the end.
    fn gap_before(&self, token: usize) -> &[u8] {
        let start = token.checked_sub(1).map_or(0, |previous| self.spans[previous].end);
        self.source.slice(Span::new(start, self.spans.get(token).map_or(u32::MAX, |span| span.start)))
    }
}
