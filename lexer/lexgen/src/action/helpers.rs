//! The functions and macros that a spec defines for its actions, and which of them change the scan.

use std::collections::HashMap;

use super::tokens::{CToken, bracketed_length, c_tokens, line_length};
use crate::Spec;

/// The parts of Lex through which C code changes what is matched next. All but the first two are called.
const STEERING: [&str; 10] = [
    "BEGIN",
    "REJECT",
    "yyless",
    "yymore",
    "input",
    "yyinput",
    "unput",
    "yyunput",
    "yy_push_state",
    "yy_pop_state",
];

/// The part of Lex that `tokens` start by using, if it changes the scan.
pub(super) fn steering(tokens: &[CToken]) -> Option<&'static str> {
    let index = STEERING.iter().position(|word| tokens[0].is(word))?;
    // A variable may well be called `input`.
    (index < 2 || tokens.get(1).is_some_and(|next| next.is("("))).then_some(STEERING[index])
}

pub(super) struct Helpers<'a> {
    /// For each function or macro that changes the scan, itself or through others: the part of Lex that does it.
    steering: HashMap<&'a [u8], &'static str>,
    /// The text of each macro that has no parameters.
    macros: HashMap<&'a [u8], Vec<CToken<'a>>>,
}

impl<'a> Helpers<'a> {
    pub(super) fn new(spec: &'a Spec) -> Self {
        let mut helpers = Helpers { steering: HashMap::new(), macros: HashMap::new() };
        let mut users: HashMap<&[u8], Vec<&[u8]>> = HashMap::new();
        let mut to_spread = Vec::new();
        for piece in spec.code.pieces() {
            let tokens = c_tokens(&spec.text, piece);
            for (name, body, is_macro) in definitions(&tokens) {
                if is_macro
                    && body.first().is_some_and(|first| !first.is("(") || first.start > name.span().end)
                {
                    helpers.macros.insert(name.text, body.to_vec());
                }
                body.iter().for_each(|token| users.entry(token.text).or_default().push(name.text));
                to_spread.extend(
                    (0..body.len()).find_map(|at| steering(&body[at..])).map(|word| (name.text, word)),
                );
            }
        }
        while let Some((name, word)) = to_spread.pop() {
            helpers.steering.entry(name).or_insert(word);
            to_spread.extend(users.remove(name).into_iter().flatten().map(|user| (user, word)));
        }
        helpers
    }

    pub(super) fn steering_of(&self, name: &CToken) -> Option<&'static str> {
        self.steering.get(name.text).copied()
    }

    pub(super) fn macro_text(&self, name: &CToken) -> Option<&[CToken<'a>]> {
        self.macros.get(name.text).map(Vec::as_slice)
    }
}

impl Spec {
    /// The name and the body of the function or macro called `name`, if the spec defines one.
    pub(crate) fn c_definition(&self, name: &str) -> Option<(CToken<'_>, Vec<CToken<'_>>)> {
        self.code.pieces().find_map(|piece| {
            let tokens = c_tokens(&self.text, piece);
            let found = definitions(&tokens).into_iter().find(|(defined, ..)| defined.is(name));
            found.map(|(name, body, _)| (name, body.to_vec()))
        })
    }
}

/// Each `#define name body` and `name(…) { body }` as its name, its body, and whether it is a macro.
fn definitions<'t, 'a>(mut tokens: &'t [CToken<'a>]) -> Vec<(CToken<'a>, &'t [CToken<'a>], bool)> {
    let mut found = Vec::new();
    while let [first, rest @ ..] = tokens {
        let mut length = 1;
        if first.is("#") {
            length = line_length(tokens);
            if let [_, directive, name, body @ ..] = &tokens[..length]
                && directive.is("define")
            {
                found.push((*name, body, true));
            }
        } else if first.is_word() && rest.first().is_some_and(|next| next.is("(")) {
            length += bracketed_length(rest);
            if tokens.get(length).is_some_and(|next| next.is("{")) {
                let body = &tokens[length..][..bracketed_length(&tokens[length..])];
                found.push((*first, body, false));
                length += body.len();
            }
        }
        tokens = &tokens[length..];
    }
    found
}
