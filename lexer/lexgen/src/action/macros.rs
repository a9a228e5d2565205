//! Writing out the macros that an action uses as statements, such as `TOKEN(IF);`, which may hide its `return`.
//!
//! Those inside an expression are left alone: in `return IF;` it is the name that matters, not its number.

use std::collections::HashMap;

use super::definitions::CDefinition;
use super::tokens::{CToken, bracketed_length};

/// The most tokens that macros may add to one action. It also ends the expansion of one that uses itself.
const MOST_ADDED: usize = 1000;

pub(super) struct Macros<'a>(HashMap<&'a [u8], &'a CDefinition<'a>>);

impl<'a> Macros<'a> {
    pub(super) fn new(definitions: &'a [CDefinition<'a>]) -> Self {
        let mut macros: Vec<_> = definitions.iter().filter(|definition| definition.is_macro).collect();
        // Where `#ifdef` gives a macro two meanings, the one that returns a token is put in last, and stays.
        macros.sort_by_cached_key(|definition| definition.body.iter().any(|token| token.is("return")));
        Macros(macros.into_iter().map(|definition| (definition.name.text, definition)).collect())
    }

    pub(super) fn expand(&self, tokens: Vec<CToken<'a>>) -> Vec<CToken<'a>> {
        // The next token is the last, so that an expansion can be put back to be read again.
        let mut unread: Vec<CToken> = tokens.into_iter().rev().collect();
        let mut expanded: Vec<CToken> = Vec::new();
        let (mut room, mut is_in_return) = (MOST_ADDED, false);
        while let Some(token) = unread.pop() {
            is_in_return = token.is("return") || (is_in_return && !token.is(";"));
            let starts_statement = token.starts_line
                || expanded.last().is_none_or(|last| last.is_any(&[";", "{", "}", ")", "else"]));
            if starts_statement && !is_in_return && self.replace(token, &mut unread, &mut room) {
                continue;
            }
            expanded.push(token);
        }
        expanded
    }

    /// If `name` is a macro that fits into `room`, puts its text in place of its arguments on `unread`.
    fn replace(&self, name: CToken<'a>, unread: &mut Vec<CToken<'a>>, room: &mut usize) -> bool {
        let Some(definition) = self.0.get(name.text).filter(|_| *room > 0) else { return false };
        let mut call = Vec::new();
        if definition.parameters.is_some() {
            if !unread.last().is_some_and(|next| next.is("(")) {
                return false;
            }
            call.extend(unread.iter().rev().take(*room));
            call.truncate(bracketed_length(&call));
        }
        let text: Vec<CToken> = substituted(definition, &call).take(*room).collect();
        *room = room.saturating_sub(call.len() + text.len() + 1);
        if *room == 0 {
            return false;
        }
        unread.truncate(unread.len() - call.len());
        unread.extend(pasted(&text).into_iter().rev());
        if let Some(first) = unread.last_mut() {
            first.starts_line |= name.starts_line;
        }
        true
    }
}

/// The body of a macro, with the arguments of `call` in place of its parameters.
fn substituted<'a>(definition: &CDefinition<'a>, call: &[CToken<'a>]) -> impl Iterator<Item = CToken<'a>> {
    let names = definition.parameters.iter().flatten().filter(|token| !token.is(","));
    let arguments: HashMap<_, _> =
        arguments(call).into_iter().zip(names).map(|(it, name)| (name.text, it)).collect();
    without_do_while(&definition.body).iter().flat_map(move |token| {
        let mut tokens = arguments.get(token.text).cloned().unwrap_or_else(|| vec![*token]);
        if let Some(first) = tokens.first_mut() {
            first.follows_space = token.follows_space;
        }
        tokens
    })
}

/// The arguments in `(a, f(b, c))`.
fn arguments<'a>(call: &[CToken<'a>]) -> Vec<Vec<CToken<'a>>> {
    let inside = call.get(1..call.len().saturating_sub(1)).unwrap_or_default();
    let mut depth = 0;
    let is_separator = |token: &CToken| {
        depth += token.nesting();
        depth == 0 && token.is(",")
    };
    inside.split(is_separator).map(<[CToken]>::to_vec).collect()
}

/// `do { … } while (0)` is how a macro makes one statement of several. It is no loop.
fn without_do_while<'t, 'a>(body: &'t [CToken<'a>]) -> &'t [CToken<'a>] {
    let statement = if body.last().is_some_and(|last| last.is(";")) { &body[..body.len() - 1] } else { body };
    match statement {
        [first, block @ .., keyword, _, condition, _]
            if first.is("do") && keyword.is("while") && condition.is_any(&["0", "false"]) =>
        {
            block
        }
        _ => body,
    }
}

/// `T_ ## name` becomes two tokens with no space between them, which read as one.
fn pasted<'a>(mut tokens: &[CToken<'a>]) -> Vec<CToken<'a>> {
    let mut result = Vec::new();
    loop {
        let token;
        (token, tokens) = match tokens {
            [a, b, next, rest @ ..] if a.is("#") && b.is("#") => {
                (CToken { follows_space: false, ..*next }, rest)
            }
            [next, rest @ ..] => (*next, rest),
            [] => return result,
        };
        result.push(token);
    }
}
