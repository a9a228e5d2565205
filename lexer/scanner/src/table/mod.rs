//! The table scanner: one loop that knows nothing of Pascal, and the tables that build.rs makes from pascal.l.

mod actions;
pub(crate) mod diagrams;

/// `NEXT[state][byte]` is the next state, and `RULE[state]` the rule that a state accepts. For each start condition
/// `START` has its start state, and `BLANKS` the state, if any, that only loops over text to be skipped.
mod tables {
    include!(concat!(env!("OUT_DIR"), "/tables.rs"));
}

use crate::cursor::{Cursor, Observer, Unobserved};
use crate::token::Found;
use crate::{Scanner, SymbolTable, Token};
use tables::{BLANKS, NEXT, RULE, START};

/// The state from which no rule can match.
const DEAD: usize = 0;

/// What a state that does not accept has for its rule. Rules count from 1.
const NO_RULE: u8 = 0;

/// The bytes of table that the scanner reads while it scans.
pub(crate) const TABLE_BYTES: usize =
    size_of_val(&NEXT) + size_of_val(&RULE) + size_of_val(&START) + size_of_val(&BLANKS);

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
    Rule(u8),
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
        let start = START[self.condition].into();
        skip_blanks(&mut self.input, start, BLANKS[self.condition].into());
        let matched = match longest_match(&mut self.input, start) {
            NO_RULE if self.input.peek().is_none() => Matched::End(self.condition),
            rule => Matched::Rule(rule),
        };
        actions::run(matched, self, symbols)
    }
}

/// The moves that [`longest_match`] would make over blanks. They are too common to stop for an empty action.
#[inline(always)]
fn skip_blanks(input: &mut Cursor<impl Observer>, start: usize, blanks: usize) {
    let is_blank = |byte| step(start, byte) == blanks;
    if input.sees(is_blank) {
        input.start(start);
        input.go(blanks);
        input.repeat(is_blank, blanks);
        input.other(DEAD);
    }
}

/// Runs the DFA until it dies, and leaves `input` after the longest lexeme that it accepted on the way.
#[inline(always)]
fn longest_match(input: &mut Cursor<impl Observer>, start: usize) -> u8 {
    input.begin = input.forward;
    input.start(start);
    let mut state = start;
    while let Some(byte) = input.peek() {
        match step(state, byte) {
            DEAD => break,
            next => state = next,
        }
        input.go(state);
        // While the state stays the same, one look in the table need not wait for the one before.
        input.repeat_often(|byte| step(state, byte) == state, state);
    }
    input.other(DEAD);
    if RULE[state] != NO_RULE {
        return RULE[state];
    }
    let (rule, length) = last_accepted(input.lexeme(), start);
    input.forward = input.begin + length;
    rule
}

/// Backs up, as from `1.` to `1` in `1..5`. That is so rare that it is cheaper to go over the lexeme again than to
/// note every accepting state the first time.
#[cold]
fn last_accepted(read: &[u8], mut state: usize) -> (u8, usize) {
    let mut accepted = (NO_RULE, 0);
    for (&byte, length) in read.iter().zip(1..) {
        state = step(state, byte);
        if RULE[state] != NO_RULE {
            accepted = (RULE[state], length);
        }
    }
    accepted
}

#[inline(always)]
fn step(state: usize, byte: u8) -> usize {
    NEXT[state][usize::from(byte)].into()
}
