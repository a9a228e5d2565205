//! The table scanner: one loop that knows nothing of Pascal, and the tables that build.rs makes from pascal.l.

mod actions;
pub(crate) mod diagrams;

/// `NEXT` has a row of `COLUMNS` entries for each state: the next state on each class of bytes, then the number of
/// the rule that the state accepts. A state is the index at which its row begins. `CLASS` gives the class of each
/// byte, and `START` the start state of each start condition.
mod tables {
    include!(concat!(env!("OUT_DIR"), "/tables.rs"));
}

use crate::cursor::{Cursor, Observer, Unobserved};
use crate::token::Found;
use crate::{Scanner, SymbolTable, Token};
use tables::{CLASS, COLUMNS, NEXT, START};

/// The state from which no rule can match.
const DEAD: usize = 0;

/// What a state that does not accept has for its rule. Rules count from 1.
const NO_RULE: u16 = 0;

/// The bytes of table that the scanner reads while it scans.
pub(crate) const TABLE_BYTES: usize = size_of_val(&CLASS) + size_of_val(&NEXT) + size_of_val(&START);

/// The scanner that is driven by tables generated from pascal.l.
#[derive(Clone, Debug)]
pub struct TableScanner<'t>(Machine<'t, Unobserved>);

impl<'t> TableScanner<'t> {
    /// A scanner at the start of `text`.
    ///
    /// # Panics
    /// If `text` is longer than a [`Source`](crate::Source) can be.
    pub fn new(text: &'t [u8]) -> TableScanner<'t> {
        TableScanner(Machine::new(text, Unobserved))
    }
}

impl Scanner for TableScanner<'_> {
    #[inline(always)]
    fn next_token(&mut self, symbols: &mut SymbolTable) -> Token {
        loop {
            if let Some(found) = self.0.next_lexeme(symbols) {
                return self.0.input.token(found);
            }
        }
    }
}

/// What pascal.l calls `yy`.
#[derive(Clone, Debug)]
pub(crate) struct Machine<'t, O> {
    pub(crate) input: Cursor<'t, O>,
    condition: usize,
    /// How many comments are open.
    depth: u32,
    /// Where the outermost of them began.
    comment_begin: usize,
}

#[derive(Clone, Copy)]
enum Matched {
    Rule(u16),
    /// The end of the text, in this start condition.
    End(usize),
}

impl<'t, O: Observer> Machine<'t, O> {
    pub(crate) fn new(text: &'t [u8], observer: O) -> Self {
        Machine { input: Cursor::new(text, observer), condition: 0, depth: 0, comment_begin: 0 }
    }

    /// Matches one lexeme and runs its action, which may or may not give a token.
    #[inline(always)]
    pub(crate) fn next_lexeme(&mut self, symbols: &mut SymbolTable) -> Option<Found> {
        let matched = match longest_match(&mut self.input, START[self.condition].into()) {
            NO_RULE if self.input.peek().is_none() => Matched::End(self.condition),
            rule => Matched::Rule(rule),
        };
        actions::run(matched, self, symbols)
    }
}

/// Runs the DFA until it dies, and leaves `input` after the longest lexeme that it accepted on the way.
#[inline(always)]
fn longest_match(input: &mut Cursor<impl Observer>, start: usize) -> u16 {
    input.begin = input.forward;
    input.start(number_of(start));
    let mut state = start;
    while let Some(next) = input.peek().map(|byte| step(state, byte)).filter(|&next| next != DEAD) {
        input.go(number_of(next));
        state = next;
    }
    input.other(number_of(DEAD));
    match rule_of(state) {
        rule if rule != NO_RULE && input.forward > input.begin => rule,
        _ => {
            let (rule, length) = last_accepted(input.lexeme(), start);
            input.forward = input.begin + length;
            rule
        }
    }
}

/// Backs up, as from `1.` to `1` in `1..5`. That is so rare that it is cheaper to go over the lexeme again than to
/// note every accepting state the first time.
#[cold]
fn last_accepted(read: &[u8], mut state: usize) -> (u16, usize) {
    let mut accepted = (NO_RULE, 0);
    for (&byte, length) in read.iter().zip(1..) {
        state = step(state, byte);
        if rule_of(state) != NO_RULE {
            accepted = (rule_of(state), length);
        }
    }
    accepted
}

#[inline(always)]
fn step(state: usize, byte: u8) -> usize {
    NEXT[state + usize::from(CLASS[usize::from(byte)])].into()
}

#[inline(always)]
fn rule_of(state: usize) -> u16 {
    NEXT[state + COLUMNS - 1]
}

/// States are shown by the numbers of their rows.
#[inline(always)]
fn number_of(state: usize) -> usize {
    state / COLUMNS
}
