//! Walks the statements of an action, telling those that always run from those that may not.

use std::ops::Range;

use super::helpers::{Helpers, steering};
use super::tokens::{CToken, bracketed_length, c_tokens, line_length};
use super::{Action, Hazard, Switch};
use crate::{ConditionId, INITIAL, Spec};

/// Only so many of an action's different returns are kept.
const MOST_KEPT: usize = 8;

/// Only so many tokens of a returned expression are kept.
const LONGEST_EXPRESSION: usize = 40;

const BRANCHING: [&str; 6] = ["if", "else", "while", "for", "do", "switch"];
const LEAVING: [&str; 6] = ["return", "break", "continue", "goto", "yyterminate", "REJECT"];

struct Walk<'a> {
    spec: &'a Spec,
    helpers: &'a Helpers<'a>,
    action: Action,
    /// Whether an earlier statement may have left the action, so that nothing after it is sure to run.
    may_have_left: bool,
}

pub(super) fn study(spec: &Spec, helpers: &Helpers, span: Range<usize>) -> Action {
    let code = String::from_utf8_lossy(&spec.text[span.clone()]).into_owned();
    let action = Action { code, span: Some(span.clone()), ..Action::default() };
    let mut walk = Walk { spec, helpers, action, may_have_left: false };
    let tokens = c_tokens(&spec.text, span);
    let mut rest = &tokens[..];
    while let Some(first) = rest.first() {
        // A plain block is the same as its statements.
        let length = if first.is_any(&["{", "}", ";"]) { 1 } else { statement_length(rest) };
        let statement;
        (statement, rest) = rest.split_at(length);
        if first.is("#") {
            walk.may_have_left |= statement.get(1).is_some_and(|word| word.text.starts_with(b"if"));
        } else if first.is_any(&BRANCHING) {
            walk.other_code(statement);
        } else if !first.is_any(&["{", "}", ";"]) {
            walk.simple_statement(statement);
            if first.is_any(&LEAVING) && !walk.may_have_left {
                break;
            }
        }
    }
    walk.action
}

/// A statement ends at a `;` or a `}` outside all brackets. So an `else` starts one of its own, which is as good.
fn statement_length(tokens: &[CToken]) -> usize {
    if tokens[0].is("#") {
        return line_length(tokens);
    }
    let mut length = 0;
    while let Some(token) = tokens.get(length).filter(|token| !token.is("}")) {
        length += if token.is_any(&["(", "{"]) { bracketed_length(&tokens[length..]) } else { 1 };
        if token.is(";") || (token.is("{") && !tokens[0].is("return")) {
            break;
        }
    }
    length
}

impl Walk<'_> {
    fn simple_statement(&mut self, statement: &[CToken]) {
        let tokens = up_to_semicolon(statement);
        let meant = self.helpers.macro_text(&tokens[0]).filter(|_| tokens.len() == 1).unwrap_or(tokens);
        if let Some(switch) = self.switch(meant).filter(|_| !self.may_have_left) {
            self.action.switches.push(switch);
        } else if tokens[0].is("return") {
            self.action.always_returns = true;
            self.note_effects(tokens);
        } else {
            self.other_code(statement);
        }
    }

    /// The change of start condition that is the whole of a statement.
    fn switch(&self, tokens: &[CToken]) -> Option<Switch> {
        let (first, operand) = tokens.split_first()?;
        match (first.text, without_parentheses(operand)) {
            (b"BEGIN", [name]) => self.condition(name).map(Switch::Begin),
            (b"yy_push_state", [name, others @ ..]) if others.first().is_none_or(|next| next.is(",")) => {
                self.condition(name).map(Switch::Push)
            }
            (b"yy_pop_state", [] | [_]) => Some(Switch::Pop),
            _ => None,
        }
    }

    fn condition(&self, name: &CToken) -> Option<ConditionId> {
        if name.is("0") { Some(INITIAL) } else { self.spec.condition(str::from_utf8(name.text).ok()?) }
    }

    /// Code that is not followed, as it may not run or is not understood.
    fn other_code(&mut self, tokens: &[CToken]) {
        self.note_effects(tokens);
        // A `break` inside a loop or a `switch` leaves only that.
        let leaving = if tokens[0].is_any(&["while", "for", "do", "switch"]) {
            &["return", "goto"][..]
        } else {
            &LEAVING
        };
        self.may_have_left |=
            tokens[0].is_any(&BRANCHING) && tokens.iter().any(|token| token.is_any(leaving));
    }

    fn note_effects(&mut self, tokens: &[CToken]) {
        for (index, token) in tokens.iter().enumerate() {
            let rest = &tokens[index..tokens.len().min(index + LONGEST_EXPRESSION)];
            let statement = up_to_semicolon(rest);
            if token.is("return") {
                keep(&mut self.action.returns, expression(&statement[1..]));
            } else if let Some(word) = steering(rest) {
                let what = match word {
                    _ if self.switch(statement).is_some() => format!("a conditional `{word}`"),
                    "BEGIN" | "yy_push_state" => format!("a `{word}` whose start condition is computed"),
                    _ => format!("`{word}`"),
                };
                self.hazard(what, word, token);
            } else if let Some(word) = self.helpers.steering_of(token) {
                self.hazard(format!("`{word}`, through `{}`", token.text.escape_ascii()), word, token);
            }
        }
    }

    fn hazard(&mut self, what: String, word: &'static str, token: &CToken) {
        if self.action.hazards.iter().all(|known| known.word != word) {
            self.action.hazards.push(Hazard { what, span: token.span(), word });
        }
    }
}

/// An expression on one line, without its comments and its outer parentheses.
fn expression(tokens: &[CToken]) -> Option<String> {
    let tokens = without_parentheses(tokens);
    let mut text = tokens.first()?.text.to_vec();
    for pair in tokens.windows(2) {
        text.extend((pair[0].span().end < pair[1].start).then_some(b' '));
        text.extend(pair[1].text);
    }
    Some(String::from_utf8_lossy(&text).into_owned())
}

fn keep(kept: &mut Vec<String>, new: Option<String>) {
    let new = new.filter(|new| kept.len() < MOST_KEPT && !kept.contains(new));
    kept.extend(new);
}

fn without_parentheses<'t, 'a>(mut tokens: &'t [CToken<'a>]) -> &'t [CToken<'a>] {
    while let [first, inside @ .., _] = tokens
        && first.is("(")
        && tokens.len() <= LONGEST_EXPRESSION
        && bracketed_length(tokens) == tokens.len()
    {
        tokens = inside;
    }
    tokens
}

fn up_to_semicolon<'t, 'a>(tokens: &'t [CToken<'a>]) -> &'t [CToken<'a>] {
    tokens.split(|token| token.is(";")).next().unwrap_or_default()
}
