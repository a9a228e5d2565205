#![allow(unused)] // Delete this line once no todo!() is left.

use super::automata::Dfa;
use super::{Rule, Token};

/// The tokens of `text`, each a `Token { name, lexeme }`.
///
/// Use `dfa.start` and `dfa.step(state, 'a')`. Which states accept is told by each rule's `states`, not by
/// `dfa.accepting`. The text is ASCII, so it may be sliced anywhere.
pub fn tokens(dfa: &Dfa, rules: &[Rule], text: &str) -> Vec<Token> {
    todo!("take the longest match again and again")
}
