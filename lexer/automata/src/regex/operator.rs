//! The textbook's view of an expression: leaves, and operators of one or two operands.

use std::fmt;

use crate::SymbolSet;

/// One item of an expression in postfix form. Counted repetitions have been written out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operator {
    /// The leaf `∅`.
    Nothing,
    /// The leaf `ε`.
    Epsilon,
    /// A leaf that reads one symbol of a set.
    Symbols(SymbolSet),
    /// The leaf `#`, which the direct method puts after the expression.
    EndMarker,
    /// `r·s`.
    Concat,
    /// `r|s`.
    Union,
    /// `r*`.
    Star,
    /// `r+`.
    Plus,
    /// `r?`.
    Optional,
}

impl Operator {
    /// The number of its operands.
    pub fn arity(&self) -> usize {
        match self {
            Self::Nothing | Self::Epsilon | Self::Symbols(_) | Self::EndMarker => 0,
            Self::Star | Self::Plus | Self::Optional => 1,
            Self::Concat | Self::Union => 2,
        }
    }
}

impl fmt::Display for Operator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Symbols(set) => return set.fmt(f),
            Self::Nothing => "∅",
            Self::Epsilon => "ε",
            Self::EndMarker => "#",
            Self::Concat => "·",
            Self::Union => "|",
            Self::Star => "*",
            Self::Plus => "+",
            Self::Optional => "?",
        })
    }
}
