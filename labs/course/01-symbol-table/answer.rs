use std::collections::HashMap;

use super::Entry;

/// The list finds an entry from its number, and the map finds the number from the lexeme.
#[derive(Default)]
pub struct SymbolTable {
    entries: Vec<Entry>,
    /// The keys are in lower case, which leaves the entries free to keep their first spelling.
    numbers: HashMap<String, usize>,
}

impl SymbolTable {
    /// Adds an entry for a lexeme that has none, and returns its number. The first is 1.
    pub fn insert(&mut self, lexeme: &str, token: &str) -> usize {
        self.entries.push(Entry { lexeme: lexeme.to_string(), token: token.to_string() });
        let number = self.entries.len();
        self.numbers.insert(lexeme.to_ascii_lowercase(), number);
        number
    }

    /// The number of the entry for `lexeme`, in whatever letter case.
    pub fn lookup(&self, lexeme: &str) -> Option<usize> {
        self.numbers.get(&lexeme.to_ascii_lowercase()).copied()
    }

    /// Nothing here knows the keywords: they are reserved only by having been inserted first.
    pub fn install(&mut self, lexeme: &str) -> usize {
        self.lookup(lexeme).unwrap_or_else(|| self.insert(lexeme, "id"))
    }

    /// The entry with this number.
    pub fn entry(&self, number: usize) -> &Entry {
        &self.entries[number - 1]
    }
}
