//! The tokens as the parser sees them: directives obeyed, and each unreadable token replaced by what was
//! probably meant.

mod conditionals;
mod directives;
mod mending;

use std::collections::VecDeque;

use minic_scanner::{Attribute, Scanner, ScannerKind, Source, Span, SymbolTable, Token, TokenKind};

use crate::diagnostic::{Cause, Diagnostic};
use crate::mistakes::Report;
use conditionals::Conditionals;
pub(crate) use directives::Switches;

/// A change to the tokens, which is tried to see whether it explains an error.
#[derive(Clone)]
pub(crate) struct Edit {
    /// Where the token starts before which `insert` goes.
    pub offset: u32,
    pub insert: Vec<TokenKind>,
    /// The tokens that start from `offset` up to here are dropped.
    pub through: u32,
    /// The error that asks for this edit.
    pub diagnostic: Diagnostic,
}

impl Edit {
    pub(crate) fn new(offset: u32, insert: Vec<TokenKind>, delete: bool, diagnostic: Diagnostic) -> Edit {
        Edit {
            offset,
            insert,
            through: offset + u32::from(delete),
            diagnostic: Diagnostic { found_at: offset, ..diagnostic },
        }
    }
}

pub(crate) struct TokenStream<'a> {
    source: &'a Source,
    scanner: Box<dyn Scanner + 'a>,
    pub symbols: SymbolTable,
    /// Tokens that were scanned early, each with the directives in force there.
    ahead: VecDeque<(Token, Switches)>,
    /// Mistakes in those tokens. They wait, because text after `end.` is not part of the program.
    complaints: VecDeque<Diagnostic>,
    /// Those still to come, in order.
    edits: &'a [Edit],
    dropped_through: u32,
    conditionals: Conditionals,
    at_scanner: Switches,
    at_parser: Switches,
    /// What each `{$push}` saved.
    pushed: Vec<Switches>,
}

impl<'a> TokenStream<'a> {
    pub(crate) fn new(source: &'a Source, scanner: ScannerKind, edits: &'a [Edit]) -> Self {
        TokenStream {
            source,
            scanner: scanner.open(source.text()),
            symbols: SymbolTable::new(),
            ahead: VecDeque::new(),
            complaints: VecDeque::new(),
            edits,
            dropped_through: 0,
            conditionals: Conditionals::default(),
            at_scanner: Switches::default(),
            at_parser: Switches::default(),
            pushed: Vec::new(),
        }
    }

    /// The next token. Once the report is closed, that is the end of the file, so every parsing loop ends.
    pub(crate) fn next(&mut self, report: &mut Report) -> Token {
        let token = self.take();
        if !self.complaints.is_empty() {
            self.complain_up_to(token.span.start, report);
        }
        if report.is_closed() {
            return Token { kind: TokenKind::EndOfFile, attribute: Attribute::None, ..token };
        }
        token
    }

    fn take(&mut self) -> Token {
        loop {
            if let Some((token, switches)) = self.ahead.pop_front() {
                self.at_parser = switches;
                return token;
            }
            let token = self.scanner.next_token(&mut self.symbols);
            if self.is_plain(token) {
                self.at_parser = self.at_scanner;
                return token;
            }
            self.digest(token);
        }
    }

    /// Whether a token goes to the parser as it is. Nearly all do, and those need not pass through the queue.
    fn is_plain(&self, token: Token) -> bool {
        !matches!(token.kind, TokenKind::Directive | TokenKind::EndOfFile | TokenKind::Error)
            && !self.conditionals.skipping()
            && self.edits.is_empty()
            && token.span.start >= self.dropped_through
    }

    #[cold]
    fn complain_up_to(&mut self, offset: u32, report: &mut Report) {
        while self.complaints.front().is_some_and(|it| it.found_at <= offset)
            && let Some(complaint) = self.complaints.pop_front()
        {
            if complaint.cause == Cause::OpenString {
                report.forget_since(self.source.line_span(self.source.line_of(complaint.span.start)).start);
            }
            report.add(complaint);
        }
    }

    /// The token that `next` will give after `skip` others.
    pub(crate) fn peek(&mut self, skip: usize) -> Token {
        while self.ahead.len() <= skip {
            let token = self.scanner.next_token(&mut self.symbols);
            self.digest(token);
        }
        self.ahead[skip].0
    }

    /// The directives in force at the token that `next` gave last.
    pub(crate) fn switches(&self) -> Switches {
        self.at_parser
    }

    /// Queues what one token from the scanner becomes for the parser, which may be none or several.
    fn digest(&mut self, token: Token) {
        match token.attribute {
            _ if token.kind == TokenKind::Directive => self.directive(token.span),
            _ if token.kind == TokenKind::EndOfFile => {
                self.complaints.extend(self.conditionals.end_of_file());
                self.apply_edits(token);
            }
            _ if self.conditionals.skipping() => {}
            Attribute::Error(error) => self.mend(error, token.span),
            _ => self.apply_edits(token),
        }
    }

    fn apply_edits(&mut self, token: Token) {
        while let [edit, later @ ..] = self.edits
            && edit.offset <= token.span.start
        {
            self.edits = later;
            self.complaints.push_back(edit.diagnostic.clone());
            self.dropped_through = edit.through;
            for &kind in &edit.insert {
                self.queue_kind(kind, token.span);
            }
        }
        if token.span.start >= self.dropped_through || token.kind == TokenKind::EndOfFile {
            self.ahead.push_back((token, self.at_scanner));
        }
    }

    /// A token that is not in the text. A keyword gets its entry, as it would from a scanner.
    fn queue_kind(&mut self, kind: TokenKind, span: Span) {
        let attribute = match kind {
            TokenKind::Keyword(keyword) => {
                Attribute::Entry(self.symbols.intern(keyword.spelling().as_bytes()))
            }
            _ => Attribute::None,
        };
        self.queue(kind, attribute, span);
    }

    fn queue(&mut self, kind: TokenKind, attribute: Attribute, span: Span) {
        self.ahead.push_back((Token { kind, span, attribute }, self.at_scanner));
    }
}
