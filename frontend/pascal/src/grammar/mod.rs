//! One function for each nonterminal, with its rule above it.
//!
//! In the rules, `[ x ]` is an optional x, `{ x }` is any number of them, and terminals are in backquotes.

mod call;
mod case;
mod declaration;
mod designator;
mod expression;
mod for_loop;
mod initial_value;
mod jump;
mod program;
mod record;
mod routine;
mod set;
mod signature;
mod statement;
mod type_denoter;

pub(crate) use statement::Place;
