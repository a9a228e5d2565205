//! The console of a recorded run: what the program read and wrote, in order, as a terminal would show it.

use std::cell::RefCell;
use std::io::{self, Cursor, IsTerminal};
use std::rc::Rc;

use minic_scanner::characters;
use minic_stackvm::Stream;

use super::{legible, tuple};
use crate::commands::watching::host::Console;
use crate::commands::watching::read_line;
use crate::frame::{json, output};

pub(super) const MOST_BYTES: usize = 256 << 10;

/// Clones share everything.
#[derive(Clone)]
pub(super) struct Tape(Rc<RefCell<Reel>>);

#[derive(Default)]
struct Reel {
    /// The program's input, unless that is standard input.
    input: Option<Cursor<Vec<u8>>>,
    bytes: Vec<u8>,
    stretches: Vec<Stretch>,
    step: usize,
    /// How many of the bytes someone who is typing the input has seen.
    seen: Option<usize>,
}

/// The bytes of one read or write.
struct Stretch {
    step: usize,
    kind: &'static str,
    end: usize,
}

impl Tape {
    pub(super) fn new(input: Option<Cursor<Vec<u8>>>) -> Tape {
        Tape(Rc::new(RefCell::new(Reel { input, ..Reel::default() })))
    }

    /// What comes from now on is first shown at this step.
    pub(super) fn wind_to(&self, step: usize) {
        self.0.borrow_mut().step = step;
    }

    pub(super) fn is_full(&self) -> bool {
        self.0.borrow().bytes.len() >= MOST_BYTES
    }

    /// A character that was written a byte at a time appears with its last byte.
    pub(super) fn json(&self) -> String {
        let reel = self.0.borrow();
        let (mut ends, mut start) = (characters(&reel.bytes).map(|(bytes, _)| bytes.end).peekable(), 0);
        json::array(reel.stretches.iter().map(|stretch| {
            let end = std::iter::from_fn(|| ends.next_if(|&end| end <= stretch.end)).last().unwrap_or(start);
            let text = legible(&reel.bytes[std::mem::replace(&mut start, end)..end]).replace("\\r\n", "\n");
            tuple(&[&stretch.step, &json::string(stretch.kind), &json::string(text)])
        }))
    }
}

impl Reel {
    fn add(&mut self, kind: &'static str, bytes: &[u8]) {
        let kept = &bytes[..bytes.len().min(MOST_BYTES - self.bytes.len())];
        if !kept.is_empty() {
            self.bytes.extend(kept);
            self.stretches.push(Stretch { step: self.step, kind, end: self.bytes.len() });
        }
    }

    /// Someone who types the input needs to see what the program has asked.
    fn prompt(&mut self) {
        if self.seen.is_none() {
            output::report("The program is reading its input. Type it here:\n");
        }
        output::report(&legible(&self.bytes[self.seen.unwrap_or(0)..]));
    }
}

impl Console for Tape {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let reel = &mut *self.0.borrow_mut();
        if reel.bytes.len() == MOST_BYTES {
            // The recording ends with this step, which must not go on reading for ever.
            return Ok(0);
        }
        if reel.input.is_none() && io::stdin().is_terminal() {
            reel.prompt();
        }
        let length = match &mut reel.input {
            Some(input) => read_line(input, buffer)?,
            None => read_line(&mut io::stdin().lock(), buffer)?,
        };
        reel.add("input", buffer[..length].strip_prefix("\u{feff}".as_bytes()).unwrap_or(&buffer[..length]));
        reel.seen = Some(reel.bytes.len());
        Ok(length)
    }

    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        self.0.borrow_mut().add(if stream == Stream::Output { "output" } else { "errors" }, bytes);
        Ok(())
    }
}
