#![allow(unused)] // Delete this line once no todo!() is left.

use super::Entry;

/// `SymbolTable::default()` is the empty table.
#[derive(Default)]
pub struct SymbolTable {
    // Your fields go here.
}

impl SymbolTable {
    /// Adds an entry for a lexeme that has none, and returns its number. The first is 1.
    pub fn insert(&mut self, lexeme: &str, token: &str) -> usize {
        todo!("add an entry")
    }

    /// The number of the entry for `lexeme`, in whatever letter case.
    pub fn lookup(&self, lexeme: &str) -> Option<usize> {
        todo!("find the entry")
    }

    /// The number of the entry for a word that the scanner has read. A new word becomes an `id`.
    pub fn install(&mut self, lexeme: &str) -> usize {
        todo!("look the word up, and insert it if it is new")
    }

    /// The entry with this number.
    pub fn entry(&self, number: usize) -> &Entry {
        todo!("return the entry")
    }
}
