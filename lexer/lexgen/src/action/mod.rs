//! What can be known of an action without running its C: what it returns, and how it steers the scan.

mod helpers;
mod statements;
mod tokens;

use std::ops::Range;

use crate::{ConditionId, Spec};
use helpers::Helpers;
pub(crate) use tokens::{CToken, c_tokens, has_code};

/// The action of a rule.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Action {
    /// Its code, with its braces if it has any.
    pub code: String,
    /// Where that is in the spec. For a last rule whose action is `|`, which copies like the default rule, `None`.
    pub span: Option<Range<usize>>,
    /// What it would do to the scan that cannot be followed without running it.
    pub hazards: Vec<Hazard>,
    /// The different expressions that it may return.
    pub(crate) returns: Vec<String>,
    /// Whether every path through it ends in a `return`.
    pub(crate) always_returns: bool,
    /// The changes of start condition that it always makes, in order.
    pub(crate) switches: Vec<Switch>,
}

/// Something in an action that changes the scan, but only when the C code is run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hazard {
    /// What it is, as a phrase: "`yyless`", or "a conditional `BEGIN`".
    pub what: String,
    /// Where it is in the spec.
    pub span: Range<usize>,
    /// The part of Lex that it comes down to.
    pub(crate) word: &'static str,
}

/// A change of start condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Switch {
    Begin(ConditionId),
    Push(ConditionId),
    Pop,
}

impl Action {
    /// The token that it returns, as written: `ID` or `'+'`. Where it has a choice, `ID or KEYWORD`.
    pub fn token(&self) -> Option<String> {
        (!self.returns.is_empty()).then(|| self.returns.join(" or "))
    }

    /// Whether it returns the first character of the lexeme, as `return yytext[0];` does.
    pub fn returns_first_character(&self) -> bool {
        matches!(&self.returns[..], [only] if ["yytext[0]", "*yytext"].iter().any(|it| only == it))
    }
}

impl Hazard {
    /// Whether all that it changes is the start condition.
    pub fn only_switches_condition(&self) -> bool {
        matches!(self.word, "BEGIN" | "yy_push_state" | "yy_pop_state")
    }
}

/// Studies each action of a spec that has been read.
pub(crate) fn study(spec: &Spec, spans: &[Option<Range<usize>>]) -> Vec<Action> {
    let helpers = Helpers::new(spec);
    let study_one = |span: &Option<Range<usize>>| match span {
        Some(span) => statements::study(spec, &helpers, span.clone()),
        None => Action { code: "ECHO;".into(), ..Action::default() },
    };
    spans.iter().map(study_one).collect()
}
