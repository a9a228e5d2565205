//! The syntax tree of a regular expression.

mod error;
mod operator;
mod parse;
mod print;

pub use error::{SyntaxError, SyntaxErrorKind};
pub use operator::Operator;
pub use parse::{Definitions, LexOptions, LexPattern, MAX_NESTING, Notation};

use crate::SymbolSet;

/// A regular expression.
///
/// A run of concatenations or unions is one node, read from the left, so a long expression is not a deep tree.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Regex {
    /// `∅`, which matches no string at all.
    Nothing,
    /// `ε`, which matches the empty string.
    Epsilon,
    /// Any one symbol of a set: `a`, `[0-9]` or `.`.
    Symbols(SymbolSet),
    /// `rs`: each part in turn.
    Concat(Vec<Regex>),
    /// `r|s`: any one of the choices.
    Union(Vec<Regex>),
    /// `r*`: any number of times.
    Star(Box<Regex>),
    /// `r+`: at least once.
    Plus(Box<Regex>),
    /// `r?`: at most once.
    Optional(Box<Regex>),
    /// `r{min,max}`.
    Repeat {
        /// What is repeated.
        inner: Box<Regex>,
        /// The least number of times.
        min: u32,
        /// The greatest number of times, if there is one.
        max: Option<u32>,
    },
}

impl Regex {
    /// The concatenation of `parts`; of none, that is ε.
    pub fn concat(mut parts: Vec<Regex>) -> Regex {
        if parts.len() > 1 { Regex::Concat(parts) } else { parts.pop().unwrap_or(Regex::Epsilon) }
    }

    /// The union of `choices`; of none, that is ∅.
    pub fn union(mut choices: Vec<Regex>) -> Regex {
        if choices.len() > 1 { Regex::Union(choices) } else { choices.pop().unwrap_or(Regex::Nothing) }
    }

    /// Whether the expression matches the empty string.
    pub fn nullable(&self) -> bool {
        match self {
            Regex::Nothing | Regex::Symbols(_) => false,
            Regex::Epsilon | Regex::Star(_) | Regex::Optional(_) => true,
            Regex::Concat(parts) => parts.iter().all(Regex::nullable),
            Regex::Union(choices) => choices.iter().any(Regex::nullable),
            Regex::Plus(inner) => inner.nullable(),
            Regex::Repeat { inner, min, .. } => *min == 0 || inner.nullable(),
        }
    }

    /// The length of every match, if the expression's form shows that all have the same.
    pub fn fixed_length(&self) -> Option<usize> {
        match self {
            Regex::Epsilon => Some(0),
            Regex::Symbols(_) => Some(1),
            Regex::Concat(parts) => {
                parts.iter().try_fold(0, |sum, part| part.fixed_length()?.checked_add(sum))
            }
            Regex::Union(choices) => {
                let (first, others) = choices.split_first()?;
                first.fixed_length().filter(|&n| others.iter().all(|other| other.fixed_length() == Some(n)))
            }
            Regex::Repeat { inner, min, max } if *max == Some(*min) => {
                inner.fixed_length()?.checked_mul(*min as usize)
            }
            _ => None,
        }
    }

    /// An expression for the same strings read backwards.
    pub fn reversed(&self) -> Regex {
        let boxed = |inner: &Regex| Box::new(inner.reversed());
        match self {
            Regex::Nothing | Regex::Epsilon | Regex::Symbols(_) => self.clone(),
            Regex::Concat(parts) => Regex::Concat(parts.iter().rev().map(Regex::reversed).collect()),
            Regex::Union(choices) => Regex::Union(choices.iter().map(Regex::reversed).collect()),
            Regex::Star(inner) => Regex::Star(boxed(inner)),
            Regex::Plus(inner) => Regex::Plus(boxed(inner)),
            Regex::Optional(inner) => Regex::Optional(boxed(inner)),
            Regex::Repeat { inner, min, max } => Regex::Repeat { inner: boxed(inner), min: *min, max: *max },
        }
    }

    /// The operands of the outermost operator.
    pub(crate) fn children(&self) -> &[Regex] {
        match self {
            Regex::Nothing | Regex::Epsilon | Regex::Symbols(_) => &[],
            Regex::Concat(children) | Regex::Union(children) => children,
            Regex::Star(inner)
            | Regex::Plus(inner)
            | Regex::Optional(inner)
            | Regex::Repeat { inner, .. } => std::slice::from_ref(inner),
        }
    }

    /// The number of nodes on the longest path down the tree.
    pub(crate) fn height(&self) -> usize {
        1 + self.children().iter().map(Regex::height).max().unwrap_or(0)
    }

    /// The number of leaves once every `{m,n}` is written out. It is known before any memory is spent on them.
    pub(crate) fn leaf_count(&self) -> usize {
        match self {
            Regex::Repeat { inner, min, max } => {
                inner.leaf_count().saturating_mul(max.unwrap_or((*min).max(1)) as usize).max(1)
            }
            _ => self.children().iter().map(Regex::leaf_count).fold(0, usize::saturating_add).max(1),
        }
    }
}

/// Writes out a counted repetition, giving each copy's operator: `r{2,4}` is `rrr?r?`, and `r{2,}` is `rr+`.
pub(crate) fn copies(min: u32, max: Option<u32>) -> impl Iterator<Item = Option<Operator>> {
    (1..=max.unwrap_or(min.max(1))).map(move |nth| match max {
        None if min == 0 => Some(Operator::Star),
        None if nth == min => Some(Operator::Plus),
        _ if nth > min => Some(Operator::Optional),
        _ => None,
    })
}
