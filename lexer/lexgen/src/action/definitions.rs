//! The functions and macros that a spec defines in C.

use super::tokens::{CToken, bracketed_length, c_tokens, line_length};
use crate::Spec;

pub(crate) struct CDefinition<'a> {
    pub(crate) name: CToken<'a>,
    pub(crate) is_macro: bool,
    /// The tokens between the parentheses after the name, if it has any.
    pub(crate) parameters: Option<Vec<CToken<'a>>>,
    pub(crate) body: Vec<CToken<'a>>,
}

impl Spec {
    /// Each `#define name body` and `name(…) { body }` outside the actions.
    pub(crate) fn c_definitions(&self) -> Vec<CDefinition<'_>> {
        self.code.pieces().flat_map(|piece| definitions(&c_tokens(&self.text, piece))).collect()
    }

    pub(crate) fn c_definition(&self, name: &str) -> Option<CDefinition<'_>> {
        self.c_definitions().into_iter().find(|definition| definition.name.is(name))
    }
}

fn definitions<'a>(mut tokens: &[CToken<'a>]) -> Vec<CDefinition<'a>> {
    let mut found = Vec::new();
    while let [first, rest @ ..] = tokens {
        let mut length = 1;
        if first.is("#") {
            length = line_length(tokens);
            found.extend(macro_definition(&tokens[..length]));
        } else if first.is_word() && rest.first().is_some_and(|next| next.is("(")) {
            let (parameters, rest) = parenthesised(rest);
            length = tokens.len() - rest.len();
            if rest.first().is_some_and(|next| next.is("{")) {
                let body = rest[..bracketed_length(rest)].to_vec();
                length += body.len();
                found.push(CDefinition { name: *first, is_macro: false, parameters: Some(parameters), body });
            }
        }
        tokens = &tokens[length..];
    }
    found
}

fn macro_definition<'a>(line: &[CToken<'a>]) -> Option<CDefinition<'a>> {
    let [_, directive, name, rest @ ..] = line else { return None };
    let (parameters, body) = match rest {
        [open, ..] if open.is("(") && !open.follows_space => {
            let (parameters, body) = parenthesised(rest);
            (Some(parameters), body)
        }
        _ => (None, rest),
    };
    directive.is("define").then(|| CDefinition {
        name: *name,
        is_macro: true,
        parameters,
        body: body.to_vec(),
    })
}

/// What is inside the parentheses that `tokens` start with, and what follows them.
fn parenthesised<'t, 'a>(tokens: &'t [CToken<'a>]) -> (Vec<CToken<'a>>, &'t [CToken<'a>]) {
    let (list, rest) = tokens.split_at(bracketed_length(tokens));
    (list.get(1..list.len() - 1).unwrap_or_default().to_vec(), rest)
}
