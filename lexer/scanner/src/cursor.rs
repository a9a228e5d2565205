//! The book's two pointers into the text, and the moves that a transition diagram makes with them.

use crate::token::{Found, error, plain};
use crate::{MAX_SOURCE_BYTES, ScanError, Span, SymbolTable, Token, TokenKind, stray};

/// Is told of each move that a scanner makes.
pub(crate) trait Observer {
    /// The scanner begins a lexeme at `offset`, in `state`.
    fn start(&mut self, _state: usize, _offset: usize) {}

    /// The scanner reads the byte at `offset` (or finds the end there), and enters `state`.
    fn enter(&mut self, _state: usize, _offset: usize) {}
}

/// The observer that does nothing, and so costs nothing.
#[derive(Clone, Debug)]
pub(crate) struct Unobserved;

impl Observer for Unobserved {}

#[derive(Clone, Debug)]
pub(crate) struct Cursor<'t, O> {
    pub(crate) text: &'t [u8],
    /// Where the current lexeme begins.
    pub(crate) begin: usize,
    /// The next byte to read.
    pub(crate) forward: usize,
    pub(crate) observer: O,
}

impl<'t, O: Observer> Cursor<'t, O> {
    pub(crate) fn new(text: &'t [u8], observer: O) -> Self {
        assert!(text.len() <= MAX_SOURCE_BYTES, "a scanner takes at most MAX_SOURCE_BYTES");
        Cursor { text, begin: 0, forward: 0, observer }
    }

    pub(crate) fn peek(&self) -> Option<u8> {
        self.text.get(self.forward).copied()
    }

    pub(crate) fn sees(&self, class: impl Fn(u8) -> bool) -> bool {
        self.peek().is_some_and(class)
    }

    /// Enters a diagram at its start state.
    pub(crate) fn start(&mut self, state: usize) {
        self.observer.start(state, self.forward);
    }

    /// Takes the edge on the next character.
    pub(crate) fn go(&mut self, state: usize) {
        self.observer.enter(state, self.forward);
        self.forward += 1;
    }

    /// Takes the edge on the next character, and looks at the one after.
    pub(crate) fn go_and_peek(&mut self, state: usize) -> Option<u8> {
        self.go(state);
        self.peek()
    }

    /// Takes the edge on the next character if it is in `class`.
    #[inline(always)]
    pub(crate) fn go_on(&mut self, class: impl Fn(u8) -> bool, state: usize) -> bool {
        let is_taken = self.sees(class);
        if is_taken {
            self.go(state);
        }
        is_taken
    }

    /// Goes round a state's loop as long as the next character is in `class`.
    #[inline(always)]
    pub(crate) fn repeat(&mut self, class: impl Fn(u8) -> bool, state: usize) {
        while self.go_on(&class, state) {}
    }

    /// [`Cursor::repeat`] for a loop that may go round many times: the first turns share one test for the end
    /// of the text.
    #[inline(always)]
    pub(crate) fn repeat_often(&mut self, class: impl Fn(u8) -> bool, state: usize) {
        if let Some(block) = self.text[self.forward..].first_chunk::<15>() {
            for &byte in block {
                if !class(byte) {
                    return;
                }
                self.go(state);
            }
        }
        self.repeat(class, state);
    }

    /// Takes the edge on the next character to an accepting state.
    pub(crate) fn accept(&mut self, state: usize, found: Found) -> Found {
        self.go(state);
        found
    }

    /// Takes the edge "other" to a starred state: the character is read, and then retracted.
    pub(crate) fn other(&mut self, state: usize) {
        self.observer.enter(state, self.forward);
    }

    /// Takes the edge "other" to a starred accepting state.
    pub(crate) fn retract(&mut self, state: usize, found: Found) -> Found {
        self.other(state);
        found
    }

    #[inline(always)]
    pub(crate) fn lexeme(&self) -> &'t [u8] {
        &self.text[self.begin..self.forward]
    }

    /// The token for the word just read, unless it runs on into letters outside ASCII.
    #[inline(always)]
    pub(crate) fn word(&mut self, symbols: &mut SymbolTable) -> Found {
        if self.sees(|next| !next.is_ascii())
            && let Some(length) = stray::non_ascii_name(&self.text[self.begin..])
        {
            self.forward = self.begin + length;
            return error(ScanError::NonAsciiName);
        }
        symbols.install(&self.text[self.begin..], self.forward - self.begin)
    }

    /// The comment just read is a token only if it is a directive.
    #[inline(always)]
    pub(crate) fn closed_comment(&self) -> Option<Found> {
        matches!(self.lexeme(), [b'{', b'$', ..] | [b'(', b'*', b'$', ..])
            .then(|| plain(TokenKind::Directive))
    }

    /// The error token for a lexeme whose first character begins no token.
    #[inline(always)]
    pub(crate) fn stray(&mut self) -> Found {
        let (mistake, length) = stray::mistake(&self.text[self.begin..]);
        self.forward = self.begin + length;
        error(mistake)
    }

    pub(crate) fn token(&self, (kind, attribute): Found) -> Token {
        Token { kind, span: Span::new(self.begin as u32, self.forward as u32), attribute }
    }
}

/// Tells the compiler that the path on which this lies is the less usual, so that it favours the others.
#[cold]
pub(crate) fn seldom() {}
