//! What can be known of an action without running its C: what it returns, and how it steers the scan.

mod definitions;
mod macros;
mod statements;
mod steering;
mod tokens;

use std::ops::Range;

use crate::{ConditionId, Spec};
use macros::Macros;
use steering::{steering, steering_helpers};
pub(crate) use tokens::{CToken, c_tokens, has_code};

/// The action of a rule.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Action {
    /// Its code, with its braces if it has any.
    pub code: String,
    /// Where that is in the spec. For a last rule whose action is `|`, which copies like the default rule, `None`.
    pub(crate) span: Option<Range<usize>>,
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

    /// Whether it returns the first character of the lexeme, as `return yytext[0];` does, cast or not.
    pub fn returns_first_character(&self) -> bool {
        let [only] = &self.returns[..] else { return false };
        let words = only.split(['(', ')', ' ']).filter(|word| !["int", "char", "unsigned"].contains(word));
        matches!(words.collect::<String>().as_str(), "yytext[0]" | "*yytext")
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
    let definitions = spec.c_definitions();
    let (macros, helpers) = (Macros::new(&definitions), steering_helpers(&definitions));
    let study_one = |span: &Option<Range<usize>>| match span {
        Some(span) => Action {
            code: String::from_utf8_lossy(&spec.text[span.clone()]).into_owned(),
            span: Some(span.clone()),
            ..statements::effects(spec, &helpers, &macros.expand(c_tokens(&spec.text, span.clone())))
        },
        None => Action { code: "ECHO;".into(), ..Action::default() },
    };
    spans.iter().map(study_one).collect()
}

impl Spec {
    /// What changes the scan from outside the actions, as a `BEGIN` in `main` does. None of it is followed.
    pub fn hazards_outside_actions(&self) -> Vec<Hazard> {
        let prologue = self.code.prologue.iter().flat_map(|piece| c_tokens(&self.text, piece.clone()));
        let mut places = vec![("the code before the first rule".to_owned(), prologue.collect())];
        for name in ["main", "YY_USER_INIT", "YY_USER_ACTION"] {
            places.extend(self.c_definition(name).map(|definition| (format!("`{name}`"), definition.body)));
        }
        places.iter().filter_map(|(place, tokens)| first_hazard(place, tokens)).collect()
    }
}

fn first_hazard(place: &str, tokens: &[CToken]) -> Option<Hazard> {
    (0..tokens.len()).find_map(|at| {
        let word = steering(&tokens[at..])?;
        // That is where a scan starts anyway.
        let begins_initial = word == "BEGIN"
            && tokens[at + 1..].iter().find(|token| !token.is("("))?.is_any(&["INITIAL", "0"]);
        (!begins_initial).then(|| Hazard {
            what: format!("`{word}` in {place}"),
            span: tokens[at].span(),
            word,
        })
    })
}
