//! The parts of Lex through which C code changes what is matched next, and the helpers that use them.

use std::collections::HashMap;

use super::definitions::CDefinition;
use super::tokens::CToken;

const KEYWORDS: [&str; 2] = ["BEGIN", "REJECT"];
const FUNCTIONS: [&str; 8] =
    ["yyless", "yymore", "input", "yyinput", "unput", "yyunput", "yy_push_state", "yy_pop_state"];

/// The part of Lex that `tokens` start by using, if it changes the scan.
pub(super) fn steering(tokens: &[CToken]) -> Option<&'static str> {
    // A variable may well be called `input`.
    let is_call = tokens.get(1).is_some_and(|next| next.is("("));
    let functions = if is_call { &FUNCTIONS[..] } else { &[] };
    KEYWORDS.iter().chain(functions).copied().find(|word| tokens[0].is(word))
}

/// For each function or macro that changes the scan, itself or through others: the part of Lex that does it.
pub(super) type SteeringHelpers<'a> = HashMap<&'a [u8], &'static str>;

pub(super) fn steering_helpers<'a>(definitions: &[CDefinition<'a>]) -> SteeringHelpers<'a> {
    let mut users: HashMap<&[u8], Vec<&[u8]>> = HashMap::new();
    let mut to_visit = Vec::new();
    for CDefinition { name, body, .. } in definitions {
        for token in body {
            users.entry(token.text).or_default().push(name.text);
        }
        if let Some(word) = (0..body.len()).find_map(|at| steering(&body[at..])) {
            to_visit.push((name.text, word));
        }
    }
    let mut helpers = SteeringHelpers::new();
    while let Some((name, word)) = to_visit.pop() {
        helpers.entry(name).or_insert(word);
        to_visit.extend(users.remove(name).into_iter().flatten().map(|user| (user, word)));
    }
    helpers
}
