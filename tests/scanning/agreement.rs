//! Seeded property tests: whatever the bytes, the two scanners give the same tokens.

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;

use minic_scanner::{ScannerKind, SymbolTable, Token};

use crate::common::{Random, root};

/// Pieces that meet in awkward ways.
const FRAGMENTS: &[&str] = &[
    "(*",
    "*)",
    "(*)",
    "(*$",
    "{",
    "}",
    "{$",
    "//",
    "'",
    "''",
    "#",
    "#13",
    "$",
    "&",
    "%",
    "1",
    "9",
    ".",
    "..",
    "e",
    "E",
    "+",
    "-",
    "*",
    "/",
    "(",
    ")",
    "<",
    ">",
    "=",
    ":",
    "!",
    "|",
    "\"",
    " ",
    "\n",
    "\r",
    "\0",
    "x",
    "F",
    "_",
    "end",
    "ñ",
    "’",
    "≤",
    "99999999999",
    "a_rather_long_name",
];

#[track_caller]
fn assert_agreement(text: &[u8]) {
    let [hand, table] = ScannerKind::ALL.map(|scanner| {
        let mut tokens: Vec<Token> = Vec::new();
        scanner.for_each_token(text, &mut SymbolTable::new(), |&token| tokens.push(token));
        tokens
    });
    assert_eq!(hand, table, "on \"{}\"", text.escape_ascii());
}

fn soup(random: &mut Random) -> Vec<u8> {
    (0..random.below(24)).flat_map(|_| random.pick(FRAGMENTS).bytes()).collect()
}

#[test]
fn on_random_bytes() {
    let mut random = Random::new(1);
    for _ in 0..1500 {
        let limit = *random.pick(&[128, 256]);
        assert_agreement(&(0..random.below(80)).map(|_| random.below(limit) as u8).collect::<Vec<_>>());
    }
}

#[test]
fn on_random_fragments_of_pascal() {
    let mut random = Random::new(2);
    for _ in 0..6000 {
        assert_agreement(&soup(&mut random));
    }
}

/// The Pascal files at or under `path`, in order of name.
fn programs_in(path: PathBuf) -> Vec<Vec<u8>> {
    if !path.is_dir() {
        return Vec::from_iter(path.extension().filter(|&it| it == "pas").map(|_| fs::read(&path).unwrap()));
    }
    let inside: BTreeSet<PathBuf> = path.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    inside.into_iter().flat_map(programs_in).collect()
}

#[test]
fn on_mutated_programs() {
    let programs = ["tests", "labs/course"].map(|folder| programs_in(root().join(folder))).concat();
    let mut random = Random::new(4);
    for _ in 0..400 {
        let mut text = random.pick(&programs).clone();
        for _ in 0..random.below(12) {
            let from = random.below(text.len() + 1);
            let to = text.len().min(from + random.below(4));
            let patch = if random.one_in(3) {
                vec![random.bits() as u8]
            } else {
                random.pick(FRAGMENTS).bytes().collect()
            };
            text.splice(from..to, patch);
        }
        assert_agreement(&text);
    }
}

#[test]
fn watching_a_scanner_changes_nothing_and_misses_no_byte() {
    let mut random = Random::new(3);
    for _ in 0..1000 {
        let (text, scanner) = (soup(&mut random), *random.pick(&ScannerKind::ALL));
        let mut unwatched = Vec::new();
        scanner.for_each_token(&text, &mut SymbolTable::new(), |&token| unwatched.push(token));
        let walks: Vec<_> = scanner.walks(&text, &mut SymbolTable::new()).collect();
        assert_eq!(walks.iter().filter_map(|walk| walk.token).collect::<Vec<_>>(), unwatched);
        assert_eq!(
            walks.iter().flat_map(|walk| text[walk.lexeme.range()].to_vec()).collect::<Vec<_>>(),
            text
        );
    }
}
