//! A Lex spec, as read.
//!
//! ```text
//! spec → definitions '%%' rules ('%%' user_code)?
//! ```

mod code;
mod conditions;
mod definitions;
mod options;
mod pattern;
mod reader;
mod rules;
mod slips;

use std::collections::HashMap;
use std::ops::Range;

use minic_automata::{LexPattern, RuleId};

use crate::action::{CToken, c_tokens};
use crate::problem::Lines;
use crate::{Action, Problem, SpecError};
pub(crate) use options::Options;
pub(crate) use reader::find;

/// The largest spec that is read, 4 MiB.
pub const MAX_SPEC_BYTES: usize = 4 << 20;

/// The number of a start condition, in order of declaration.
pub type ConditionId = usize;

/// The start condition in which a scanner begins.
pub const INITIAL: ConditionId = 0;

/// A Lex spec.
#[derive(Clone, Debug)]
pub struct Spec {
    pub(crate) text: Vec<u8>,
    pub(crate) lines: Lines,
    pub(crate) options: Options,
    pub(crate) conditions: Vec<Condition>,
    condition_ids: HashMap<String, ConditionId>,
    pub(crate) rules: Vec<Rule>,
    /// Rules joined by `|` share one.
    pub(crate) actions: Vec<Action>,
    pub(crate) code: UserCode,
    /// What was found doubtful while reading.
    pub(crate) warnings: Vec<Problem>,
    /// Whether any rule has a `^`.
    pub(crate) has_anchors: bool,
}

/// A start condition.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Condition {
    /// Its name.
    pub name: String,
    /// Whether `%x` declared it, so that only the rules that name it are active there.
    pub is_exclusive: bool,
    /// Where it is declared; for `INITIAL`, the first `%%`.
    pub(crate) span: Range<usize>,
    /// The action of its `<<EOF>>` rule.
    pub(crate) at_end: Option<usize>,
}

/// A pattern with its action. An `<<EOF>>` rule is not one: see [`Spec::end_action`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rule {
    /// The pattern as it was written, without its start conditions.
    pub text: String,
    /// Where that is in the spec.
    pub span: Range<usize>,
    /// The pattern, with its definitions put in.
    pub pattern: LexPattern,
    /// The start conditions in which it is active, in ascending order.
    pub conditions: Vec<ConditionId>,
    pub(crate) action: usize,
}

/// Where the C code outside the actions is.
#[derive(Clone, Debug, Default)]
pub(crate) struct UserCode {
    /// `%top{ }`, for the very start of the scanner.
    pub(crate) top: Vec<Range<usize>>,
    /// Code among the definitions.
    pub(crate) declarations: Vec<Range<usize>>,
    /// Code before the first rule, which runs on each call of `yylex`.
    pub(crate) prologue: Vec<Range<usize>>,
    /// Code between the rules.
    pub(crate) between_rules: Vec<Range<usize>>,
    /// The third section.
    pub(crate) epilogue: Option<Range<usize>>,
}

impl UserCode {
    /// Every piece, in the order of the spec's sections.
    pub(crate) fn pieces(&self) -> impl Iterator<Item = Range<usize>> {
        [&self.top, &self.declarations, &self.prologue, &self.between_rules]
            .into_iter()
            .flatten()
            .chain(&self.epilogue)
            .cloned()
    }
}

impl Spec {
    /// Reads a spec. Patterns match bytes, so any code page will do, and lines may end in CRLF.
    pub fn parse(text: &[u8]) -> Result<Spec, SpecError> {
        reader::read(text)
    }

    /// The rules, in order. A [`RuleId`] is an index into them.
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// The start conditions, [`INITIAL`] first.
    pub fn conditions(&self) -> &[Condition] {
        &self.conditions
    }

    /// The start condition called `name`.
    pub fn condition(&self, name: &str) -> Option<ConditionId> {
        self.condition_ids.get(name).copied()
    }

    /// The action of `rule`. For `|`, that is the next rule's.
    pub fn action(&self, rule: RuleId) -> &Action {
        &self.actions[self.rules[rule].action]
    }

    /// The action of the `<<EOF>>` rule for `condition`, if there is one.
    pub fn end_action(&self, condition: ConditionId) -> Option<&Action> {
        self.conditions[condition].at_end.map(|action| &self.actions[action])
    }

    /// A short name for `rule`: the token that it returns, or else its pattern.
    pub fn rule_name(&self, rule: RuleId) -> String {
        self.action(rule).token().unwrap_or_else(|| self.rules[rule].text.clone())
    }

    /// Whether the default rule copies what no rule matches. Under `%option nodefault` it stops the scanner.
    pub fn has_default_rule(&self) -> bool {
        self.options.is_on("default")
    }

    /// The tokens of all the C code, in actions and outside them.
    pub(crate) fn c_tokens(&self) -> Vec<CToken<'_>> {
        let pieces = self.code.pieces().chain(self.actions.iter().filter_map(|action| action.span.clone()));
        pieces.flat_map(|piece| c_tokens(&self.text, piece)).collect()
    }

    /// Whether the rules that lose a match must be kept too.
    pub(crate) fn uses_reject(&self) -> bool {
        self.options.is_on("reject") || self.c_tokens().iter().any(|token| token.is("REJECT"))
    }
}
