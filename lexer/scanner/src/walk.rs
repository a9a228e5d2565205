//! The states that a scanner passes, recorded from the very code that scans.

use std::collections::VecDeque;

use crate::cursor::{Cursor, Observer};
use crate::table::Machine;
use crate::{ScannerKind, Span, SymbolTable, Token, TokenKind, hand};

/// One run of a scanner from a start state.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Walk {
    /// The text that it took. The steps may have read further.
    pub lexeme: Span,
    /// The id of the start state, which also tells the [`Diagram`](crate::Diagram).
    pub start: usize,
    /// The states entered after that one. The DFA's last is always the dead state.
    pub steps: Vec<Step>,
    /// `None` for blanks and comments. The DFA takes several walks over a comment, so the token for a directive or
    /// an unclosed comment begins before the walk that gives it.
    pub token: Option<Token>,
}

/// A state entered, and stayed in for as long as its loop was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The bytes read; none at the end of the text.
    pub read: Span,
    /// The id of the state.
    pub state: usize,
}

impl Walk {
    /// How many bytes were read past the lexeme, and so will be read again.
    pub fn retracted(&self) -> usize {
        self.steps.last().map_or(0, |step| step.read.end.saturating_sub(self.lexeme.end) as usize)
    }
}

#[derive(Clone, Debug)]
struct Recorder {
    walks: VecDeque<Walk>,
    text_end: u32,
}

impl Observer for Recorder {
    fn start(&mut self, start: usize, offset: usize) {
        self.end_lexeme(offset);
        let lexeme = Span::new(offset as u32, offset as u32);
        self.walks.push_back(Walk { lexeme, start, steps: Vec::new(), token: None });
    }

    fn enter(&mut self, state: usize, offset: usize) {
        let Some(Walk { steps, .. }) = self.walks.back_mut() else { return };
        let read = Span::new(offset as u32, self.text_end.min(offset as u32 + 1));
        match steps.last_mut() {
            Some(last) if last.state == state => last.read.end = read.end,
            _ => steps.push(Step { read, state }),
        }
    }
}

impl Recorder {
    fn end_lexeme(&mut self, offset: usize) {
        if let Some(walk) = self.walks.back_mut() {
            walk.lexeme.end = offset as u32;
        }
    }
}

enum Watched<'t> {
    Hand(Cursor<'t, Recorder>),
    Table(Machine<'t, Recorder>),
}

impl<'t> Watched<'t> {
    fn input(&mut self) -> &mut Cursor<'t, Recorder> {
        match self {
            Watched::Hand(input) | Watched::Table(Machine { input, .. }) => input,
        }
    }

    /// Records the walks for one more lexeme. False at the end of the text.
    fn advance(&mut self, symbols: &mut SymbolTable) -> bool {
        let found = match self {
            Watched::Hand(input) => hand::next_lexeme(input, symbols),
            Watched::Table(machine) => machine.next_lexeme(symbols),
        };
        let input = self.input();
        let token = found.map(|found| input.token(found));
        input.observer.end_lexeme(input.forward);
        let walks = &mut input.observer.walks;
        if token.is_some_and(|token| token.kind == TokenKind::EndOfFile) {
            walks.retain(|walk| !walk.lexeme.range().is_empty());
            return false;
        }
        if let Some(walk) = walks.back_mut() {
            walk.token = token;
        }
        true
    }
}

pub(crate) fn walks(kind: ScannerKind, text: &[u8], symbols: &mut SymbolTable) -> impl Iterator<Item = Walk> {
    let recorder = Recorder { walks: VecDeque::new(), text_end: text.len() as u32 };
    let mut scanner = match kind {
        ScannerKind::Hand => Watched::Hand(Cursor::new(text, recorder)),
        ScannerKind::Table => Watched::Table(Machine::new(text, recorder)),
    };
    let mut has_more = true;
    std::iter::from_fn(move || {
        if has_more && scanner.input().observer.walks.is_empty() {
            has_more = scanner.advance(symbols);
        }
        scanner.input().observer.walks.pop_front()
    })
}
