//! Standard input and output: buffered, and flushed before anything waits.

use std::io;

use super::screen::Screen;
use crate::error::{Outcome, Stop};
use crate::{ErrorKind, Host, Stream};

/// Output is passed on, and input asked for, in pieces of this size.
pub(super) const BUFFER_BYTES: usize = 32 << 10;

const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

pub(crate) struct Console<'a> {
    pub(super) host: Box<dyn Host + 'a>,
    pub(super) output: Vec<u8>,
    pub(super) input: TextBuffer,
    /// What is on the terminal, once a program has opened the screen on one.
    pub(super) screen: Option<Screen>,
    /// Key codes that have come and not been taken.
    pub(super) keys: std::collections::VecDeque<u8>,
    /// How much output may wait.
    patience: usize,
}

impl<'a> Console<'a> {
    /// Light grey on black.
    pub(crate) const PLAIN: u8 = 7;

    pub(crate) fn new(host: Box<dyn Host + 'a>) -> Console<'a> {
        let patience = if host.is_watched() { 0 } else { BUFFER_BYTES };
        Console {
            host,
            output: Vec::new(),
            input: TextBuffer::default(),
            screen: None,
            keys: Default::default(),
            patience,
        }
    }

    /// Writes to standard output whatever `make` adds to a buffer. `colours` matter only on an open screen.
    #[inline]
    pub(super) fn write(&mut self, colours: u8, make: impl FnOnce(&mut Vec<u8>)) -> Outcome {
        let start = self.output.len();
        make(&mut self.output);
        if let Some(screen) = &mut self.screen {
            let text = self.output.split_off(start);
            screen.write(&text, colours, &mut self.output);
        }
        if self.output.len() > self.patience { self.flush() } else { Ok(()) }
    }

    /// The output that is waiting, if more may simply be added to it.
    #[inline(always)]
    pub(super) fn spare_buffer(&mut self) -> Option<&mut Vec<u8>> {
        (self.output.len() < self.patience && self.screen.is_none()).then_some(&mut self.output)
    }

    /// Writes to standard error, after all that was written before.
    pub(super) fn complain(&mut self, text: &[u8]) -> Outcome {
        self.flush()?;
        self.host.write(Stream::Errors, text).map_err(cannot_write)
    }

    pub(crate) fn flush(&mut self) -> Outcome {
        if self.output.is_empty() {
            return Ok(());
        }
        let written = self.host.write(Stream::Output, &self.output);
        self.output.clear();
        written.map_err(cannot_write)
    }

    /// The next byte of standard input, which stays unread.
    #[inline]
    pub(super) fn peek(&mut self) -> Outcome<Option<u8>> {
        while self.input.is_hungry() {
            self.flush()?;
            self.input
                .refill(|buffer| self.host.read(buffer))
                .map_err(|error| Stop::new(ErrorKind::Io(100), format!("cannot read the input: {error}")))?;
            if let Some(screen) = &mut self.screen {
                screen.note_typing(self.input.unread(), &mut self.output);
            }
        }
        Ok(self.input.unread().first().copied())
    }

    pub(super) fn close(&mut self) -> Outcome {
        if let Some(screen) = self.screen.take() {
            screen.close(&mut self.output);
        }
        self.flush()
    }
}

fn cannot_write(error: io::Error) -> Stop {
    let kind =
        if error.kind() == io::ErrorKind::BrokenPipe { ErrorKind::OutputClosed } else { ErrorKind::Io(101) };
    Stop::new(kind, format!("cannot write the output: {error}"))
}

/// Text on its way in. A byte-order mark is dropped, and CR and CRLF become LF.
#[derive(Default)]
pub(super) struct TextBuffer {
    bytes: Vec<u8>,
    taken: usize,
    /// Whether the text is known not to begin with a byte-order mark, or that has been dropped.
    is_past_mark: bool,
    /// Whether the last byte was a CR. It is given as LF at once, so that no line waits for the byte after it.
    follows_return: bool,
    is_over: bool,
}

impl TextBuffer {
    #[inline]
    pub(super) fn unread(&self) -> &[u8] {
        &self.bytes[self.taken..]
    }

    #[inline]
    pub(super) fn skip(&mut self) {
        self.taken = self.bytes.len().min(self.taken + 1);
    }

    /// Whether it needs more before it can say what comes next.
    #[inline]
    pub(super) fn is_hungry(&self) -> bool {
        (self.taken == self.bytes.len() || !self.is_past_mark) && !self.is_over
    }

    pub(super) fn refill(&mut self, mut read: impl FnMut(&mut [u8]) -> io::Result<usize>) -> io::Result<()> {
        let mut fresh = vec![0; BUFFER_BYTES];
        let length = match read(&mut fresh) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(()),
            other => other?,
        };
        self.bytes.drain(..std::mem::take(&mut self.taken));
        self.is_over = length == 0;
        for &byte in fresh.iter().take(length) {
            let ends_pair = std::mem::replace(&mut self.follows_return, byte == b'\r') && byte == b'\n';
            if !ends_pair {
                self.bytes.push(if byte == b'\r' { b'\n' } else { byte });
            }
        }
        if !self.is_past_mark && (self.bytes.len() >= 3 || !BYTE_ORDER_MARK.starts_with(&self.bytes)) {
            self.taken = if self.bytes.starts_with(BYTE_ORDER_MARK) { 3 } else { 0 };
            self.is_past_mark = true;
        }
        Ok(())
    }
}
