//! Walks the statements of an action, telling those that always run from those that may not.

use super::steering::{SteeringHelpers, steering};
use super::tokens::{CToken, bracketed_length, line_length};
use super::{Action, Hazard, Switch};
use crate::{ConditionId, Spec};

/// Only so many of an action's different returns are kept.
const MOST_KEPT: usize = 8;

/// Only so many tokens of a returned expression are kept.
const LONGEST_EXPRESSION: usize = 40;

const BRANCHING: [&str; 6] = ["if", "else", "while", "for", "do", "switch"];
const LEAVING: [&str; 6] = ["return", "break", "continue", "goto", "yyterminate", "REJECT"];

struct Walk<'a> {
    spec: &'a Spec,
    helpers: &'a SteeringHelpers<'a>,
    action: Action,
    /// Whether an earlier statement may have left the action, so that nothing after it is sure to run.
    may_have_left: bool,
    /// How many `#if`s are open.
    open_ifs: usize,
}

/// What the code in `tokens` returns, and how it steers the scan.
pub(super) fn effects(spec: &Spec, helpers: &SteeringHelpers, mut tokens: &[CToken]) -> Action {
    let mut walk = Walk { spec, helpers, action: Action::default(), may_have_left: false, open_ifs: 0 };
    while let [first, rest @ ..] = tokens {
        // A plain block is the same as its statements.
        if first.is_any(&["{", "}", ";"]) {
            tokens = rest;
            continue;
        }
        let (statement, rest) = tokens.split_at(statement_length(tokens));
        tokens = rest;
        if first.is("#") {
            walk.directive(statement);
        } else if first.is_any(&BRANCHING) || walk.open_ifs > 0 {
            walk.branch(statement);
        } else {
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
    fn directive(&mut self, line: &[CToken]) {
        match line.get(1).map(|word| word.text) {
            Some(b"if" | b"ifdef" | b"ifndef") => self.open_ifs += 1,
            Some(b"endif") => self.open_ifs = self.open_ifs.saturating_sub(1),
            _ => {}
        }
    }

    fn simple_statement(&mut self, statement: &[CToken]) {
        if let Some(switch) = self.switch(up_to_semicolon(statement)).filter(|_| !self.may_have_left) {
            self.action.switches.push(switch);
        } else {
            self.action.always_returns |= statement[0].is("return");
            self.note_effects(statement);
        }
    }

    /// A statement that may not run.
    fn branch(&mut self, statement: &[CToken]) {
        self.note_effects(statement);
        // A `break` inside a loop or a `switch` leaves only that.
        let catches_break = statement[0].is_any(&["while", "for", "do", "switch"]);
        let leaving = if catches_break { &["return", "goto"][..] } else { &LEAVING };
        self.may_have_left |= statement.iter().any(|token| token.is_any(leaving));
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

    /// A start condition may be given by its number, as in `BEGIN 0`.
    fn condition(&self, token: &CToken) -> Option<ConditionId> {
        let name = str::from_utf8(token.text).ok()?;
        let by_number = name.parse().ok().filter(|&number| number < self.spec.conditions.len());
        by_number.or_else(|| self.spec.condition(name))
    }

    fn note_effects(&mut self, tokens: &[CToken]) {
        for (index, token) in tokens.iter().enumerate() {
            let rest = &tokens[index..tokens.len().min(index + LONGEST_EXPRESSION)];
            let statement = up_to_semicolon(rest);
            if token.is("return") {
                self.note_return(expression(&statement[1..]));
            } else if let Some(word) = steering(rest) {
                let what = match word {
                    _ if self.switch(statement).is_some() => format!("a conditional `{word}`"),
                    "BEGIN" | "yy_push_state" => {
                        format!("a `{word}` whose start condition is computed or not declared")
                    }
                    _ => format!("`{word}`"),
                };
                self.note_hazard(what, word, token);
            } else if let Some(word) = self.helpers.get(token.text) {
                self.note_hazard(format!("`{word}`, through `{}`", token.text.escape_ascii()), word, token);
            }
        }
    }

    fn note_return(&mut self, expression: String) {
        let returns = &mut self.action.returns;
        if !expression.is_empty() && returns.len() < MOST_KEPT && !returns.contains(&expression) {
            returns.push(expression);
        }
    }

    fn note_hazard(&mut self, what: String, word: &'static str, token: &CToken) {
        if self.action.hazards.iter().all(|known| known.word != word) {
            self.action.hazards.push(Hazard { what, span: token.span(), word });
        }
    }
}

/// An expression on one line, without its comments and its outer parentheses.
fn expression(tokens: &[CToken]) -> String {
    let mut text = Vec::new();
    for token in without_parentheses(tokens) {
        if token.follows_space && !text.is_empty() {
            text.push(b' ');
        }
        text.extend(token.text);
    }
    String::from_utf8_lossy(&text).into_owned()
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
