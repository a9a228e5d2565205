//! The part of Pascal that is scanned twice: by hand in one lab, and with Lex in another.

use std::sync::LazyLock;

use minic_automata::Dfa;

use super::language::{longest_match, regex, scanner_for};
use crate::cases::{Contract, Part};
use crate::random::Random;

pub(crate) const IDENTIFIER: &str = "[a-zA-Z_][a-zA-Z0-9_]*";
pub(crate) const NUMBER: &str = r"[0-9]+(\.[0-9]+)?([Ee][+-]?[0-9]+)?";

/// Each kind of token, with its pattern. An open string or comment is whatever is left when it has no end.
const RULES: [(&str, &str); 9] = [
    ("", r#"[\x20\t\n] | \{[^}]*\} | "(*"([^*]|\*+[^*)])*\*+\) | "//"[^\n]*"#),
    ("Keyword", "(?i:program|var|begin|end|if|then|else|while|do|div|mod)"),
    ("Id", IDENTIFIER),
    ("Number", NUMBER),
    ("String", r"'([^'\n]|'')*'"),
    ("Symbol", r#"":=" | "<=" | ">=" | "<>" | ".." | [-+*/=<>()\[\].,:;]"#),
    ("OpenString", r"'([^'\n]|'')*"),
    ("OpenComment", r#"\{[^}]* | "(*"([^*]|\*+[^*)])*\**"#),
    ("Stray", "."),
];

static SCANNER: LazyLock<Dfa> = LazyLock::new(|| scanner_for(&RULES.map(|(_, pattern)| regex(pattern))));

pub(crate) struct Token<'a> {
    pub(crate) offset: usize,
    pub(crate) kind: &'static str,
    pub(crate) lexeme: &'a str,
}

impl Token<'_> {
    pub(crate) fn is_open(&self) -> bool {
        self.kind.starts_with("Open")
    }
}

pub(crate) fn tokens(text: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let mut offset = 0;
    while let Some((rule, length)) = longest_match(&SCANNER, &text[offset..]) {
        let mut token = Token { offset, kind: RULES[rule].0, lexeme: &text[offset..offset + length] };
        if token.is_open() {
            token.lexeme = &token.lexeme[..if token.lexeme.starts_with('(') { 2 } else { 1 }];
        }
        tokens.extend(Some(token).filter(|token| !token.kind.is_empty()));
        offset += length;
    }
    tokens
}

/// Whether the text has no mistakes.
pub(crate) fn is_clean(text: &str) -> bool {
    tokens(text).iter().all(|token| !token.is_open() && token.kind != "Stray")
}

/// Some of `pieces`, each followed by one of `gaps`.
pub(crate) fn random_text(random: &mut Random, size: usize, pieces: &[&str], gaps: &[&str]) -> String {
    let piece = |_| {
        let choices = random.pick(pieces);
        random.word(choices).replace('~', " ").replace('¶', "\n") + random.pick(gaps)
    };
    (0..=size).map(piece).collect::<String>() + "\n"
}

// In these lists `~` stands for a blank, and `¶` for a line end.
pub(crate) const WORDS: &str = "program var begin end if then else while do div mod BEGIN End iF \
    x Total n2 _tmp a_b iffy done ends dive var1 e E5";
const NUMBERS: &str = "0 7 42 007 3.14 0.5 6E23 1e5 2.5E-3 1e+10 1..5 2. 2.x 3e 4E+ 2.3e 1.2.3 9e9e9";
pub(crate) const SYMBOLS: &str = ":= <= >= <> .. + - * / = < > ( ) [ ] . , : ;";
const STRINGS: &str = "'' 'a' 'two~words' 'it''s' '''' '{' '(*' '//' 'x''' '?}'";
const COMMENTS: &str =
    "{} {a~b} {¶} {'} {{} {(*} (**) (***) (*a*) (*)*) (*a**) (*¶x¶*) (*}*) (*~*~)*) //¶ //a{'¶";

const BLANKS: &[&str] = &[" ", " ", "  ", "\t", "\n", "\n\n "];
pub(crate) const BLANKS_OR_NOT: &[&str] = &["", "", " ", "\n"];

pub(crate) const fn words(contract: Contract) -> Part {
    let all = &["program var begin end if then else while do div mod", "If iffy\n  _ x_1\tWHILE", "do end∎"];
    contract.part("keywords and names", all, |random, size| random_text(random, size, &[WORDS], BLANKS))
}

pub(crate) const fn numbers(contract: Contract) -> Part {
    let corners = &[NUMBERS, SYMBOLS, "a:=b<=c<>d>=e...f=<g><h", "12∎", "1.∎", "2e+∎", "a <∎"];
    contract.part("numbers and symbols", corners, |random, size| {
        random_text(random, size, &[NUMBERS, SYMBOLS, WORDS], &[" ", "\n"])
    })
}

pub(crate) const fn strings(contract: Contract) -> Part {
    contract.part("strings", &["''", "'it''s'", "'a' 'b'", "''''x''", "'a'∎"], |random, size| {
        random_text(random, size, &[STRINGS, STRINGS, WORDS], BLANKS_OR_NOT)
    })
}

pub(crate) const fn comments(contract: Contract) -> Part {
    let corners = &[
        "{a}b{c}",
        "(*a*)b(*c*)",
        "(*)a*)b",
        "(***)a",
        "a//b\nc",
        "a//b∎",
        "a(**)∎",
        "{\n\n}a (*\n*) b",
        "( *a* ) / /",
    ];
    contract.part("comments", corners, |random, size| {
        random_text(random, size, &[COMMENTS, WORDS], BLANKS_OR_NOT)
    })
}
