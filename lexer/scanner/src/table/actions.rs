//! The actions of pascal.l, and what they may call. Each gives a token, or `None` to scan on.

use super::{Machine, Matched};
use crate::cursor::Observer;
use crate::token::{self, Found};
use crate::{Relop, ScanError, SymbolTable, TokenKind, literal};

/// Runs the action of the rule that matched.
#[inline(always)]
#[allow(
    redundant_semicolons,
    unused_braces,
    dead_code,
    reason = "the actions are copied as they are written"
)]
pub(super) fn run(
    matched: Matched,
    yy: &mut Machine<impl Observer>,
    symbols: &mut SymbolTable,
) -> Option<Found> {
    use crate::{Relop::*, ScanError::*, TokenKind::*};
    include!(concat!(env!("OUT_DIR"), "/actions.rs"))
}

fn token(kind: TokenKind) -> Option<Found> {
    Some(token::plain(kind))
}

fn relop(which: Relop) -> Option<Found> {
    Some(token::relop(which))
}

fn error(what: ScanError) -> Option<Found> {
    Some(token::error(what))
}

impl<O: Observer> Machine<'_, O> {
    /// `BEGIN(condition)`
    fn begin(&mut self, condition: usize) {
        self.condition = condition;
    }

    #[inline(always)]
    fn install_id(&mut self, symbols: &mut SymbolTable) -> Option<Found> {
        Some(self.input.word(symbols))
    }

    #[inline(always)]
    fn install_integer(&self) -> Option<Found> {
        Some(literal::integer(self.input.lexeme(), 10))
    }

    #[inline(always)]
    fn install_based_integer(&self) -> Option<Found> {
        Some(literal::based_integer(self.input.lexeme()))
    }

    #[inline(always)]
    fn install_real(&self) -> Option<Found> {
        Some(literal::real(self.input.lexeme()))
    }

    #[inline(always)]
    fn install_string(&self) -> Option<Found> {
        Some(literal::string(self.input.lexeme()))
    }

    fn open_comment(&mut self) {
        (self.depth, self.comment_begin) = (1, self.input.begin);
    }

    /// A token for the whole comment that has just closed, if it is a directive.
    #[inline(always)]
    fn directive(&mut self) -> Option<Found> {
        self.input.begin = self.comment_begin;
        self.input.closed_comment()
    }

    #[inline(always)]
    fn unclosed_comment(&mut self) -> Option<Found> {
        self.input.begin = self.comment_begin;
        error(ScanError::UnclosedComment)
    }

    #[inline(always)]
    fn stray(&mut self) -> Option<Found> {
        Some(self.input.stray())
    }

    /// For what pascal.l has no rule for.
    #[inline(always)]
    fn default_action(&mut self, matched: Matched) -> Option<Found> {
        match matched {
            Matched::Rule(_) => self.stray(),
            Matched::End(_) => token(TokenKind::EndOfFile),
        }
    }
}
