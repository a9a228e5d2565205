//! The translator's state, and how it takes tokens.

use std::cell::OnceCell;

use minic_scanner::{Attribute, Keyword, Relop, Source, Span, Symbol, Token, TokenKind};
use minic_stackvm::ProgramBuilder;

use crate::diagnostic::{Cause, Diagnostic};
use crate::mistakes::{Report, Survey};
use crate::semantics::{Body, Scopes, Type, Types};
use crate::standard::Units;
use crate::tokens::{Edit, Switches, TokenStream};
use crate::{Dialect, MAX_NESTING, Options, Translation};

/// A syntax error was reported, and a caller must skip to a token that it knows.
#[derive(Debug)]
pub(crate) struct OutOfStep;

pub(crate) type Parsed<T = ()> = Result<T, OutOfStep>;

/// A terminal of the grammar. All are kinds of token but `=`, which the scanner classes as a relop.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Terminal {
    Kind(TokenKind),
    Equals,
}

impl From<TokenKind> for Terminal {
    fn from(kind: TokenKind) -> Terminal {
        Terminal::Kind(kind)
    }
}

impl From<Keyword> for Terminal {
    fn from(keyword: Keyword) -> Terminal {
        Terminal::Kind(TokenKind::Keyword(keyword))
    }
}

impl Terminal {
    pub(crate) fn matches(self, token: Token) -> bool {
        match self {
            Terminal::Kind(kind) => token.kind == kind,
            Terminal::Equals => token.attribute == Attribute::Relop(Relop::Eq),
        }
    }
}

/// An identifier in the text.
#[derive(Clone, Copy)]
pub(crate) struct Name {
    pub symbol: Symbol,
    pub span: Span,
}

impl Name {
    /// The word that a token spells, be it an identifier or a keyword.
    pub(crate) fn of(token: Token) -> Option<Name> {
        match token.attribute {
            Attribute::Entry(symbol) => Some(Name { symbol, span: token.span }),
            _ => None,
        }
    }
}

pub(crate) struct Translator<'a> {
    pub source: &'a Source,
    pub dialect: Dialect,
    pub tokens: TokenStream<'a>,
    /// The lookahead token.
    pub token: Token,
    /// The last token that was matched.
    pub previous: Token,
    /// The one before that, which some messages need.
    pub before_previous: Token,
    /// The directives in force at `previous`.
    pub switches: Switches,
    pub report: Report,
    /// Keywords that the program uses as names. That is reported once for each.
    pub borrowed_keywords: Vec<TokenKind>,
    /// It is made only after an error.
    pub survey: OnceCell<Survey>,
    pub units: Units,
    pub program_name: Option<Symbol>,
    pub scopes: Scopes,
    /// In a `type` section: its pointer types, each with the name of its target.
    pub pending_pointers: Option<Vec<(Type, Name)>>,
    pub types: Types,
    pub builder: ProgramBuilder,
    /// The routine, or the main program, whose code is being emitted.
    pub body: Body,
    /// The bodies around it, with the main program's first.
    pub enclosing: Vec<Body>,
    nesting: usize,
}

impl<'a> Translator<'a> {
    /// One pass over the text, read as if the edits had been made.
    pub(crate) fn run(source: &'a Source, options: Options, edits: &'a [Edit]) -> Translation {
        let mut builder = ProgramBuilder::default();
        let start = Token { kind: TokenKind::EndOfFile, span: Span::new(0, 0), attribute: Attribute::None };
        let mut translator = Translator {
            source,
            dialect: options.dialect,
            tokens: TokenStream::new(source, options.scanner, edits),
            token: start,
            previous: start,
            before_previous: start,
            program_name: None,
            pending_pointers: None,
            switches: Switches::default(),
            report: Report::default(),
            borrowed_keywords: Vec::new(),
            survey: OnceCell::new(),
            units: Units::default(),
            scopes: Scopes::new(options.listing),
            types: Types::new(&mut builder),
            builder,
            body: Body::default(),
            enclosing: Vec::new(),
            nesting: 0,
        };
        translator.advance();
        translator.text();
        let scopes = if options.listing { translator.listing() } else { Vec::new() };
        let is_at_end = translator.at(TokenKind::Dot) || translator.at(TokenKind::EndOfFile);
        let read_to =
            if is_at_end && !translator.report.is_closed() { u32::MAX } else { translator.previous.span.end };

        let Translator { mut report, builder, tokens, .. } = translator;
        let program = if report.has_errors() { None } else { Some(builder.finish()) };
        let program = program.and_then(|built| built.map_err(|fault| report.add_build_error(fault)).ok());
        Translation { program, diagnostics: report.finish(), symbols: tokens.symbols, scopes, read_to }
    }

    /// Matches the lookahead token, whatever it is, and returns it.
    pub(crate) fn advance(&mut self) -> Token {
        (self.before_previous, self.previous) = (self.previous, self.token);
        self.switches = self.tokens.switches();
        self.token = self.tokens.next(&mut self.report);
        self.previous
    }

    pub(crate) fn lookahead(&self) -> TokenKind {
        self.token.kind
    }

    /// The token after the lookahead.
    pub(crate) fn peek(&mut self) -> Token {
        self.tokens.peek(0)
    }

    pub(crate) fn at(&self, terminal: impl Into<Terminal>) -> bool {
        terminal.into().matches(self.token)
    }

    /// Matches the terminal if it comes next.
    pub(crate) fn accept(&mut self, terminal: impl Into<Terminal>) -> bool {
        let found = self.at(terminal);
        if found {
            self.advance();
        }
        found
    }

    /// The textbook's `match`. If the terminal is not there, that is reported, and parsing goes on as if it were.
    pub(crate) fn expect(&mut self, terminal: impl Into<Terminal>) {
        let terminal = terminal.into();
        if !self.accept(terminal) {
            self.recover_terminal(terminal);
        }
    }

    /// Whether the lookahead is an identifier that has a meaning of its own here, as `forward` does.
    pub(crate) fn at_word(&self, word: &str) -> bool {
        self.at(TokenKind::Identifier)
            && self.source.slice(self.token.span).eq_ignore_ascii_case(word.as_bytes())
    }

    pub(crate) fn accept_word(&mut self, word: &str) -> bool {
        self.at_word(word) && self.accept(TokenKind::Identifier)
    }

    /// Matches an identifier. `what` says what it should name.
    pub(crate) fn identifier(&mut self, what: &str) -> Parsed<Name> {
        match Name::of(self.token) {
            Some(name) if self.at(TokenKind::Identifier) || self.forgive_keyword_as_name() => {
                self.advance();
                Ok(name)
            }
            _ => Err(self.expected(what)),
        }
    }

    /// The span from `start` to the last token matched.
    pub(crate) fn since(&self, start: Span) -> Span {
        Span::new(start.start, self.previous.span.end.max(start.start))
    }

    /// A name as it was first spelt.
    pub(crate) fn spelling(&self, symbol: Symbol) -> &str {
        self.tokens.symbols.lexeme(symbol)
    }

    /// Parses something that can contain itself, so that no text can overflow the stack.
    pub(crate) fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.nesting >= MAX_NESTING {
            return Err(self.too_deep());
        }
        self.nesting += 1;
        let parsed = parse(self);
        self.nesting -= 1;
        parsed
    }

    pub(crate) fn too_deep(&mut self) -> OutOfStep {
        let message = format!("this is nested more than {MAX_NESTING} levels deep, which is minic's limit");
        let help = "move the inner part into a variable, a routine or a type of its own";
        self.stop(Diagnostic::new(Cause::Refusal, self.token.span, message, help))
    }

    /// Reports an error in types or declarations. Parsing goes on unharmed.
    pub(crate) fn error(&mut self, span: Span, message: impl Into<String>, help: impl Into<String>) {
        self.report.add(Diagnostic::new(Cause::Meaning, span, message, help));
    }

    pub(crate) fn warn(&mut self, span: Span, message: impl Into<String>, help: impl Into<String>) {
        self.report.add(Diagnostic::new(Cause::Doubt, span, message, help));
    }

    /// Reports a refusal, and ends the text here.
    pub(crate) fn stop(&mut self, refusal: Diagnostic) -> OutOfStep {
        self.report.add(refusal);
        self.advance();
        OutOfStep
    }
}
