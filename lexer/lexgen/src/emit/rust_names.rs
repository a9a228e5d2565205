//! From the names in a spec to the variants of Rust enums.

use std::collections::{HashMap, HashSet};

use minic_automata::RuleId;

use super::page::printable;
use crate::{Action, Spec};

/// The variants of one enum, each with its documentation.
pub(super) struct Variants {
    pub(super) list: Vec<(String, String)>,
    taken: HashSet<String>,
}

impl Variants {
    fn new(reserved: &[&str]) -> Variants {
        Variants {
            list: Vec::new(),
            taken: reserved.iter().chain(&["Self"]).map(|&name| name.into()).collect(),
        }
    }

    /// Adds a variant for `name`, with a number after it if two names come out alike.
    fn add(&mut self, name: &str, meaning: String) -> String {
        let wanted = camel_case(name);
        let mut variant = wanted.clone();
        for number in 2.. {
            if self.taken.insert(variant.clone()) {
                break;
            }
            variant = format!("{wanted}{number}");
        }
        self.list.push((variant.clone(), meaning));
        variant
    }
}

pub(super) fn conditions(spec: &Spec) -> Variants {
    let mut variants = Variants::new(&[]);
    for condition in &spec.conditions {
        variants.add(&condition.name, format!("`{}`", condition.name));
    }
    variants
}

/// The variants of `TokenKind`, and each rule's kind as Rust writes it; `None` is the lexeme's first character.
pub(super) fn token_kinds(spec: &Spec) -> (Variants, Vec<Option<String>>) {
    // A spec that only prints would otherwise have no tokens at all.
    let has_returns = (0..spec.rules.len()).any(|rule| !spec.action(rule).returns.is_empty());
    let mut variants = Variants::new(&["Char", "Skipped", "Unmatched"]);
    let mut named = HashMap::new();
    let kind = |rule: RuleId| {
        let action = spec.action(rule);
        let returned = sure_return(action);
        if returned.is_some() && action.returns_first_character() {
            None
        } else if let Some(byte) = returned.and_then(character) {
            Some(format!("Char(b'{}')", byte.escape_ascii().to_string().replace("\\\"", "\"")))
        } else if let Some(name) = returned.and_then(token_name) {
            Some(named.entry(name).or_insert_with(|| variants.add(name, format!("`{name}`"))).clone())
        } else if has_returns && action.returns.is_empty() {
            Some("Skipped".into())
        } else {
            // A backquote would end the code span, and the rest would be read as Markdown.
            let pattern = printable(&spec.rules[rule].text).replace('`', "\\x60");
            Some(variants.add(&format!("Rule{}", rule + 1), format!("A match of `{pattern}`.")))
        }
    };
    let kinds = (0..spec.rules.len()).map(kind).collect();
    (variants, kinds)
}

/// The expression that `action` returns, if it always returns the same one.
fn sure_return(action: &Action) -> Option<&str> {
    match &action.returns[..] {
        [only] if action.always_returns => Some(only),
        _ => None,
    }
}

/// The name in `NUMBER` or in `Parser::NUMBER`.
fn token_name(expression: &str) -> Option<&str> {
    let is_name = |word: &str| {
        word.starts_with(|first: char| !first.is_ascii_digit())
            && word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    expression.rsplit("::").next().filter(|_| expression.split("::").all(is_name))
}

/// The value of a C character constant.
fn character(expression: &str) -> Option<u8> {
    match expression.strip_prefix('\'')?.strip_suffix('\'')?.as_bytes() {
        [byte] | [b'\\', byte @ (b'\\' | b'\'' | b'"' | b'?')] => Some(*byte),
        [b'\\', b'n'] => Some(b'\n'),
        [b'\\', b'r'] => Some(b'\r'),
        [b'\\', b't'] => Some(b'\t'),
        _ => None,
    }
}

/// `LEFT_PAREN` and `leftParen` both become `LeftParen`.
fn camel_case(name: &str) -> String {
    let words = name.split(['_', '-']).filter(|word| !word.is_empty()).map(|word| {
        let (first, rest) = word.split_at(1);
        let has_lowercase = word.contains(|c: char| c.is_ascii_lowercase());
        first.to_ascii_uppercase() + &if has_lowercase { rest.into() } else { rest.to_ascii_lowercase() }
    });
    let joined: String = words.collect();
    if joined.starts_with(|first: char| first.is_ascii_alphabetic()) {
        joined
    } else {
        format!("Name{joined}")
    }
}
