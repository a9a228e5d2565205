use super::automata::Dfa;
use super::{Rule, Token};

/// The tokens of `text`.
pub fn tokens(dfa: &Dfa, rules: &[Rule], text: &str) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let (name, length) = longest_match(dfa, rules, rest).unwrap_or(("error", 1));
        tokens.push(Token { name: name.to_string(), lexeme: rest[..length].to_string() });
        // This is the backing up: whatever was read beyond the match will be read again.
        rest = &rest[length..];
    }
    tokens
}

/// The rule and the length of the longest match at the front of `text`.
fn longest_match<'a>(dfa: &Dfa, rules: &'a [Rule], text: &str) -> Option<(&'a str, usize)> {
    let mut state = dfa.start;
    let mut last_match = None;
    for (symbol, length) in text.chars().zip(1..) {
        let Some(next) = dfa.step(state, symbol) else { break };
        state = next;
        // Asking only after a step rules out the empty match, and `find` gives the earliest rule.
        if let Some(rule) = rules.iter().find(|rule| rule.states.contains(&state)) {
            last_match = Some((rule.name.as_str(), length));
        }
    }
    last_match
}
