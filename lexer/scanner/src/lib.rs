//! Pascal tokens, the symbol table, and a hand-written and a generated scanner.
//!
//! Both scanners implement [`Scanner`] and learn the keywords from the same [`SymbolTable`]. They agree on
//! every token for any bytes, and neither stops at a mistake: it gives an error token and goes on.
//!
//! ```
//! use minic_scanner::{Attribute, Keyword, ScannerKind, Source, SymbolTable, TokenKind};
//!
//! let source = Source::new("demo.pas", b"IF total\r\n  >= 10".to_vec())?;
//! let mut symbols = SymbolTable::new();
//! let mut scanner = ScannerKind::Hand.open(source.text());
//!
//! assert_eq!(scanner.next_token(&mut symbols).kind, TokenKind::Keyword(Keyword::If));
//! let name = scanner.next_token(&mut symbols);
//! assert_eq!(name.attribute, Attribute::Entry(symbols.lookup(b"TOTAL").unwrap()));
//! let relop = scanner.next_token(&mut symbols);
//! assert_eq!(source.slice(relop.span), b">=");
//! assert_eq!(source.position(relop.span.start).to_string(), "2:3");
//! # Ok::<(), minic_scanner::SourceError>(())
//! ```

mod characters;
mod cursor;
mod encoding;
mod error;
mod hand;
mod keyword;
mod literal;
mod source;
mod stray;
mod symbols;
mod token;

pub use characters::{characters, pasted_replacement};
pub use error::ScanError;
pub use hand::HandScanner;
pub use keyword::Keyword;
pub use literal::string_value;
pub use source::{MAX_SOURCE_BYTES, Position, Source, SourceError, Span};
pub use symbols::{Symbol, SymbolTable};
pub use token::{Attribute, Relop, Token, TokenKind};

/// What the translator asks of a scanner.
pub trait Scanner {
    /// The next token, with blanks and comments skipped. At the end it is [`TokenKind::EndOfFile`], for ever.
    fn next_token(&mut self, symbols: &mut SymbolTable) -> Token;
}

/// A choice of scanner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum ScannerKind {
    /// [`HandScanner`], written from transition diagrams.
    #[default]
    Hand,
}

impl ScannerKind {
    /// A scanner of this kind at the start of `text`.
    pub fn open(self, text: &[u8]) -> Box<dyn Scanner + '_> {
        match self {
            ScannerKind::Hand => Box::new(HandScanner::new(text)),
        }
    }
}
