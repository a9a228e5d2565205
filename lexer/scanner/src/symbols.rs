//! The symbol table: each distinct word once, whatever its letter case.

use crate::token::Found;
use crate::{Attribute, Keyword, TokenKind};

/// An entry of a [`SymbolTable`]. Two words are the same name exactly when their symbols are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(u32);

impl Symbol {
    /// The entry's number. Entries are numbered from 0 in order of insertion, with no gaps.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The words seen so far, and the token that each stands for.
#[derive(Clone, Debug)]
pub struct SymbolTable {
    entries: Vec<(String, TokenKind)>,
    index: std::collections::HashMap<Vec<u8>, Symbol>,
}

impl SymbolTable {
    /// A table that holds the keywords.
    pub fn new() -> SymbolTable {
        let mut table = SymbolTable { entries: Vec::new(), index: Default::default() };
        for &keyword in Keyword::ALL {
            table.insert(keyword.spelling().as_bytes(), TokenKind::Keyword(keyword));
        }
        table
    }

    /// Makes `lexeme` stand for `kind`. A word that is already there keeps its symbol and its spelling.
    pub fn insert(&mut self, lexeme: &[u8], kind: TokenKind) -> Symbol {
        let next = Symbol(self.entries.len() as u32);
        let symbol = *self.index.entry(lexeme.to_ascii_lowercase()).or_insert(next);
        if symbol == next {
            self.entries.push((String::from_utf8_lossy(lexeme).into_owned(), kind));
        }
        self.entries[symbol.index()].1 = kind;
        symbol
    }

    /// The entry for `lexeme`, if there is one.
    pub fn lookup(&self, lexeme: &[u8]) -> Option<Symbol> {
        self.index.get(&lexeme.to_ascii_lowercase()).copied()
    }

    /// The entry for `lexeme`, inserted as an identifier if it is new.
    pub fn intern(&mut self, lexeme: &[u8]) -> Symbol {
        self.lookup(lexeme).unwrap_or_else(|| self.insert(lexeme, TokenKind::Identifier))
    }

    /// The book's `gettoken()` and `install_id()` in one.
    pub(crate) fn install(&mut self, lexeme: &[u8]) -> Found {
        let symbol = self.intern(lexeme);
        (self.kind(symbol), Attribute::Entry(symbol))
    }

    /// The word as it was first spelt.
    pub fn lexeme(&self, symbol: Symbol) -> &str {
        &self.entries[symbol.index()].0
    }

    /// The token that the word stands for.
    pub fn kind(&self, symbol: Symbol) -> TokenKind {
        self.entries[symbol.index()].1
    }

    /// The number of entries, keywords included.
    #[expect(clippy::len_without_is_empty, reason = "the keywords are always there")]
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Every entry in order of insertion, so the keywords come first.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Symbol> + use<> {
        (0..self.entries.len() as u32).map(Symbol)
    }
}

impl Default for SymbolTable {
    fn default() -> SymbolTable {
        SymbolTable::new()
    }
}
