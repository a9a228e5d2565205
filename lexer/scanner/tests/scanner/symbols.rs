//! The symbol table.

use std::collections::HashMap;

use minic_scanner::{Attribute, Keyword, ScannerKind, SymbolTable, TokenKind};
use pretty_assertions::assert_eq;

#[test]
fn the_keywords_come_first() {
    let mut table = SymbolTable::new();
    let total = table.intern(b"Total");
    assert_eq!(total.index(), Keyword::ALL.len());
    assert_eq!(table.lookup(b"BEGIN").map(|it| table.kind(it)), Some(TokenKind::Keyword(Keyword::Begin)));
    assert_eq!((table.lookup(b"tOTAL"), table.lexeme(total)), (Some(total), "Total"));
    assert_eq!(table.lookup(b"totals"), None);
}

#[test]
fn only_letters_have_another_case() {
    let mut table = SymbolTable::new();
    assert_ne!(table.intern(b"a["), table.intern(b"a{"));
    assert_ne!(table.intern(b"a_"), table.intern(b"a\x7F"));
}

#[test]
fn a_scanner_learns_from_the_table_what_is_reserved() {
    for kind in ScannerKind::ALL {
        let (mut scanner, mut table) =
            (kind.open(b"si SI { and enough text to follow }"), SymbolTable::new());
        assert_eq!(scanner.next_token(&mut table).kind, TokenKind::Identifier);
        table.insert(b"Si", TokenKind::Keyword(Keyword::If));
        assert_eq!(scanner.next_token(&mut table).kind, TokenKind::Keyword(Keyword::If));
    }
}

/// The names are of many lengths and differ only at their ends, and there are more than fit at first.
#[test]
fn two_words_share_an_entry_exactly_when_they_are_spelt_alike() {
    let names: String = (0..6000).map(|n| format!("{}{} ", "n_".repeat(1 + n % 19), n / 19)).collect();
    let text = format!("{names}{}", names.to_uppercase());
    for scanner in ScannerKind::ALL {
        let (mut table, mut expected) = (SymbolTable::new(), HashMap::new());
        scanner.for_each_token(text.as_bytes(), &mut table, |token| {
            let Attribute::Entry(symbol) = token.attribute else { panic!("{token:?} is not a word") };
            let next = Keyword::ALL.len() + expected.len();
            assert_eq!(
                symbol.index(),
                *expected.entry(text[token.span.range()].to_lowercase()).or_insert(next)
            );
        });
        assert_eq!(table.len(), Keyword::ALL.len() + 6000);
        assert!(
            expected.iter().all(|(name, &index)| table.lookup(name.as_bytes()).unwrap().index() == index)
        );
    }
}
