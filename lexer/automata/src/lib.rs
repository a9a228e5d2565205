//! Regular expressions and finite automata, with the working of every construction.
//!
//! ```
//! use minic_automata::{Concat, DEFAULT_MAX_STATES, Nfa, Regex, minimize, subset_construction};
//!
//! let regex = Regex::parse("(a|b)*abb")?;
//! let nfa = Nfa::thompson(&regex, Concat::Merge, DEFAULT_MAX_STATES)?;
//! let subsets = subset_construction(&nfa, DEFAULT_MAX_STATES)?;
//! assert_eq!(subsets.members[0], [0, 1, 2, 4, 7]);
//!
//! let minimal = minimize(&subsets.dfa).dfa;
//! assert_eq!(minimal.state_count(), 4);
//! assert!(minimal.accepts("babb"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | From | To | By |
//! | --- | --- | --- |
//! | text | [`Regex`] | [`Regex::parse`], or [`LexPattern::parse`] for a Lex rule |
//! | [`Regex`] | [`Nfa`] | [`Nfa::thompson`], or [`Nfa::combine`] for a scanner |
//! | [`Nfa`] | [`Dfa`] | [`subset_construction`], then [`minimize`] |
//! | [`Dfa`] | tables | [`DenseTable`], [`PackedTable`] |
//! | two DFAs | a string that tells them apart | [`distinguish`] |
//!
//! An [`Automaton`] adds the names that people see. It is read from files, written and drawn, and turned back into an
//! expression; [`SyntaxTree`] builds one by the direct method. A construction that takes an observer reports each of
//! its steps to it.

mod alphabet;
mod automaton;
mod dfa;
mod direct;
mod drawing;
mod equivalence;
mod format;
mod limit;
mod minimize;
mod nfa;
mod regex;
mod states;
mod subset;
mod symbols;
mod table;
mod thompson;
mod to_regex;

pub use alphabet::Alphabet;
pub use automaton::{Arrow, Automaton, Nondeterminism};
pub use dfa::{Construction, Dfa, ShortestStrings, state_name};
pub use direct::{Node, Position, SyntaxTree};
pub use drawing::{MAX_DRAWN_ARROWS, MAX_DRAWN_STATES, sketch_svg};
pub use equivalence::{Pair, Witness, distinguish, distinguish_observed};
pub use format::{Json, ReadError, Reading};
pub use limit::{DEFAULT_MAX_STATES, TooLarge};
pub use minimize::{Round, Split, minimize, minimize_in_rounds};
pub use nfa::{Edge, Nfa, Simulation};
pub use regex::{
    Definitions, LexOptions, LexPattern, MAX_NESTING, Notation, Operator, Regex, SyntaxError, SyntaxErrorKind,
};
pub use subset::{SubsetStep, subset_construction};
pub use symbols::{Symbol, SymbolSet};
pub use table::{DenseTable, PackedTable};
pub use thompson::{Concat, Piece};
pub use to_regex::{Equation, Method, Term, ToRegexStep};

/// The number of a state, from 0.
pub type StateId = usize;

/// The number of a rule, from 0. Where several match, the lowest wins. A lone expression is rule 0.
pub type RuleId = usize;
