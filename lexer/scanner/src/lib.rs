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
mod diagram;
mod encoding;
mod error;
mod hand;
mod keyword;
mod literal;
mod source;
mod stray;
mod symbols;
mod table;
mod token;
mod walk;

pub use characters::{characters, pasted_replacement};
pub use diagram::{Diagram, Edge, State};
pub use error::ScanError;
pub use hand::HandScanner;
pub use keyword::Keyword;
pub use literal::string_value;
pub use source::{MAX_SOURCE_BYTES, Position, Source, SourceError, Span};
pub use symbols::{Symbol, SymbolTable};
pub use table::TableScanner;
pub use token::{Attribute, Relop, Token, TokenKind};
pub use walk::{Step, Walk};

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
    /// [`TableScanner`], generated from pascal.l.
    Table,
}

impl ScannerKind {
    /// Both scanners.
    pub const ALL: [ScannerKind; 2] = [ScannerKind::Hand, ScannerKind::Table];

    /// What `--scanner` calls it.
    pub fn name(self) -> &'static str {
        match self {
            ScannerKind::Hand => "hand",
            ScannerKind::Table => "table",
        }
    }

    /// A scanner of this kind at the start of `text`.
    pub fn open(self, text: &[u8]) -> Box<dyn Scanner + '_> {
        match self {
            ScannerKind::Hand => Box::new(HandScanner::new(text)),
            ScannerKind::Table => Box::new(TableScanner::new(text)),
        }
    }

    /// Hands `take` each token of `text` up to, but not including, the end of the file, and gives their number.
    pub fn for_each_token(self, text: &[u8], symbols: &mut SymbolTable, take: impl FnMut(&Token)) -> usize {
        match self {
            ScannerKind::Hand => drain(|| HandScanner::new(text), symbols, take),
            ScannerKind::Table => drain(|| TableScanner::new(text), symbols, take),
        }
    }

    /// Scans `text`, and gives the states passed for each lexeme. The lexemes, end to end, are the whole text.
    ///
    /// ```
    /// use minic_scanner::{ScannerKind, SymbolTable};
    ///
    /// let walk = ScannerKind::Hand.walks(b"<1", &mut SymbolTable::new()).next().unwrap();
    /// let states: Vec<usize> = walk.steps.iter().map(|step| step.state).collect();
    /// assert_eq!((walk.start, states, walk.retracted()), (0, vec![1, 4], 1));
    /// ```
    pub fn walks(self, text: &[u8], symbols: &mut SymbolTable) -> impl Iterator<Item = Walk> {
        walk::walks(self, text, symbols)
    }

    /// The states and edges that the walks follow.
    pub fn diagrams(self) -> Vec<Diagram> {
        match self {
            ScannerKind::Hand => hand::diagrams::all(),
            ScannerKind::Table => table::diagrams::all(),
        }
    }

    /// The name of the state with this id: its number in the drawings, or for the DFA `dead`, a name like
    /// `BRACES.1`, or the letters that `minic dfa @pascal.l --minimal` gives it.
    ///
    /// # Panics
    /// If the DFA has no such state.
    pub fn state_name(self, id: usize) -> String {
        match self {
            ScannerKind::Hand => id.to_string(),
            ScannerKind::Table => table::diagrams::state_name(id).to_owned(),
        }
    }

    /// The size of its transition tables. The hand-written scanner has none: its transitions are code.
    pub fn table_bytes(self) -> usize {
        match self {
            ScannerKind::Hand => 0,
            ScannerKind::Table => table::TABLE_BYTES,
        }
    }
}

/// Each scanner gets a copy of this loop, and is opened inside it so that its pointers can stay in registers.
#[inline(never)]
fn drain<S: Scanner>(
    open: impl FnOnce() -> S,
    symbols: &mut SymbolTable,
    mut take: impl FnMut(&Token),
) -> usize {
    let (mut scanner, mut count) = (open(), 0);
    loop {
        match scanner.next_token(symbols) {
            Token { kind: TokenKind::EndOfFile, .. } => return count,
            token => take(&token),
        }
        count += 1;
    }
}
