//! The symbol table: each distinct word once, whatever its letter case.
//!
//! It is a hash table with open addressing, behind a cache of the words seen lately.

mod recent;

use std::ops::Range;

use crate::token::Found;
use crate::{Attribute, Keyword, TokenKind};
use recent::{CASE_BIT, Key, MIXER, Recent};

/// Room for the words of a small program. It is always a power of two.
const FIRST_SLOTS: usize = 512;

/// An entry of a [`SymbolTable`]. Two words are the same name exactly when their symbols are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(usize);

impl Symbol {
    /// The entry's number. Entries are numbered from 0 in order of insertion, with no gaps.
    #[inline]
    pub fn index(self) -> usize {
        self.0
    }
}

/// The words seen so far, and the token that each stands for.
#[derive(Clone, Debug)]
pub struct SymbolTable {
    entries: Vec<Entry>,
    /// Every word as it was first spelt, end to end, like the book's array `lexemes`.
    lexemes: Vec<u8>,
    /// A word is in the slot that its hash names, or in the first after it that was free.
    slots: Vec<Slot>,
    recent: Recent,
}

#[derive(Clone, Debug)]
struct Entry {
    kind: TokenKind,
    lexeme: Range<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Slot {
    /// Kept here so that passing over other words, and growing, need not visit their entries.
    hash: u32,
    entry: u32,
}

impl Slot {
    fn symbol(self) -> Symbol {
        Symbol(self.entry as usize)
    }
}

const FREE: Slot = Slot { hash: 0, entry: u32::MAX };

impl SymbolTable {
    /// A table that holds the keywords.
    pub fn new() -> SymbolTable {
        let mut table = SymbolTable {
            entries: Vec::new(),
            lexemes: Vec::new(),
            slots: vec![FREE; FIRST_SLOTS],
            recent: Recent::new(),
        };
        for &keyword in Keyword::ALL {
            table.insert(keyword.spelling().as_bytes(), TokenKind::Keyword(keyword));
        }
        table
    }

    /// Makes `lexeme` stand for `kind`. A word that is already there keeps its symbol and its spelling.
    pub fn insert(&mut self, lexeme: &[u8], kind: TokenKind) -> Symbol {
        let symbol = self.intern(lexeme);
        self.entries[symbol.index()].kind = kind;
        self.recent.set(lexeme, symbol, kind);
        symbol
    }

    /// The entry for `lexeme`, if there is one.
    pub fn lookup(&self, lexeme: &[u8]) -> Option<Symbol> {
        self.search(lexeme, hash(lexeme)).ok()
    }

    /// The entry for `lexeme`, inserted as an identifier if it is new.
    pub fn intern(&mut self, lexeme: &[u8]) -> Symbol {
        let hash = hash(lexeme);
        self.search(lexeme, hash).unwrap_or_else(|free_slot| self.add(lexeme, hash, free_slot))
    }

    /// The book's `gettoken()` and `install_id()` in one, for the first `length` bytes of `text`.
    #[inline(always)]
    pub(crate) fn install(&mut self, text: &[u8], length: usize) -> Found {
        let known = Key::new(text, length).and_then(|key| self.recent.get(key));
        let (symbol, kind) = known.unwrap_or_else(|| self.recall(&text[..length]));
        (kind, Attribute::Entry(symbol))
    }

    #[cold]
    fn recall(&mut self, word: &[u8]) -> (Symbol, TokenKind) {
        let symbol = self.intern(word);
        self.recent.set(word, symbol, self.kind(symbol));
        (symbol, self.kind(symbol))
    }

    /// The word as it was first spelt, or U+FFFD if that was not UTF-8.
    pub fn lexeme(&self, symbol: Symbol) -> &str {
        str::from_utf8(self.spelling(symbol)).unwrap_or("\u{FFFD}")
    }

    /// The token that the word stands for.
    #[inline]
    pub fn kind(&self, symbol: Symbol) -> TokenKind {
        self.entries[symbol.index()].kind
    }

    /// The number of entries, keywords included.
    #[expect(clippy::len_without_is_empty, reason = "the keywords are always there")]
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Every entry in order of insertion, so the keywords come first.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Symbol> + use<> {
        (0..self.entries.len()).map(Symbol)
    }

    fn spelling(&self, symbol: Symbol) -> &[u8] {
        let Range { start, end } = self.entries[symbol.index()].lexeme;
        &self.lexemes[start as usize..end as usize]
    }

    /// The word's symbol, or else the free slot in which it belongs.
    fn search(&self, word: &[u8], hash: u32) -> Result<Symbol, usize> {
        self.probe(hash, |symbol| self.spelling(symbol).eq_ignore_ascii_case(word))
    }

    /// Tries the slots in turn, from the one that `hash` names up to the first that is free.
    fn probe(&self, hash: u32, is_wanted: impl Fn(Symbol) -> bool) -> Result<Symbol, usize> {
        let mut slot = hash as usize;
        loop {
            slot &= self.slots.len() - 1;
            match self.slots[slot] {
                FREE => return Err(slot),
                taken if taken.hash == hash && is_wanted(taken.symbol()) => return Ok(taken.symbol()),
                _ => slot += 1,
            }
        }
    }

    fn add(&mut self, word: &[u8], hash: u32, free_slot: usize) -> Symbol {
        let (symbol, start) = (Symbol(self.entries.len()), self.lexemes.len() as u32);
        self.lexemes.extend_from_slice(word);
        self.entries.push(Entry { kind: TokenKind::Identifier, lexeme: start..self.lexemes.len() as u32 });
        self.slots[free_slot] = Slot { hash, entry: symbol.0 as u32 };
        // Searches stay short while half the slots are free.
        if self.entries.len() > self.slots.len() / 2 {
            self.grow();
        }
        symbol
    }

    fn grow(&mut self) {
        let larger = vec![FREE; self.slots.len() * 2];
        for slot in std::mem::replace(&mut self.slots, larger).into_iter().filter(|&slot| slot != FREE) {
            if let Err(free_slot) = self.probe(slot.hash, |_| false) {
                self.slots[free_slot] = slot;
            }
        }
    }
}

impl Default for SymbolTable {
    fn default() -> SymbolTable {
        SymbolTable::new()
    }
}

/// The same for a word in any letter case.
fn hash(word: &[u8]) -> u32 {
    let mix = |hash: u64, &byte: &u8| (hash ^ u64::from(byte | CASE_BIT)).wrapping_mul(MIXER);
    (word.iter().fold(0, mix) >> u32::BITS) as u32
}
