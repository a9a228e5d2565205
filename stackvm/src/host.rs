//! The world outside the machine. A program can touch only what its host offers.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::fs::{File, OpenOptions};
use std::io::{self, Read};
use std::rc::Rc;
use std::time::Duration;

/// One of the two streams that a program writes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    /// Standard output.
    Output,
    /// Standard error.
    Errors,
}

/// Input, output, files, a clock and a terminal. By default there are no files and no terminal, and time
/// stands still.
pub trait Host {
    /// Waits for some standard input, and gives its length: 0 at the end.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize>;

    /// Writes all the bytes, with no further buffering.
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()>;

    /// Whether someone is watching the output as it comes, so that none of it should be held back.
    fn is_watched(&self) -> bool {
        false
    }

    /// The program's own name for 0, and its arguments from 1.
    fn argument(&self, _number: usize) -> Option<&[u8]> {
        None
    }

    /// Opens a file.
    fn open(&mut self, _name: &[u8], _how: &OpenOptions) -> io::Result<File> {
        Err(forbidden())
    }

    /// Whether there is a file, not a folder, of that name.
    fn exists(&mut self, _name: &[u8]) -> bool {
        false
    }

    /// Deletes a file.
    fn remove(&mut self, _name: &[u8]) -> io::Result<()> {
        Err(forbidden())
    }

    /// Renames a file.
    fn rename(&mut self, _old: &[u8], _new: &[u8]) -> io::Result<()> {
        Err(forbidden())
    }

    /// The time since the start of 1970, in UTC. It must never go back.
    fn now(&mut self) -> Duration {
        Duration::ZERO
    }

    /// Lets time pass.
    fn sleep(&mut self, _time: Duration) {}

    /// Makes ready for ANSI codes, and gives the columns and rows, if the output is a terminal.
    fn open_terminal(&mut self) -> Option<(u16, u16)> {
        None
    }

    /// Takes, without waiting, the bytes that the terminal's keyboard has sent. `None` means that keys cannot
    /// be had one at a time, and must come from standard input.
    fn keys(&mut self) -> Option<Vec<u8>> {
        None
    }
}

fn forbidden() -> io::Error {
    io::Error::new(io::ErrorKind::PermissionDenied, "files are not allowed in this run")
}

/// A host with given input, which keeps what is written, up to 16 MiB a stream, and allows no files.
///
/// Clones share everything, so keep one and give the other to the machine.
#[derive(Clone, Debug, Default)]
pub struct Captured(Rc<RefCell<Record>>);

#[derive(Debug, Default)]
struct Record {
    input: VecDeque<u8>,
    output: Vec<u8>,
    errors: Vec<u8>,
    clock: Duration,
}

impl Captured {
    /// A host whose standard input is `input`.
    pub fn new(input: impl Into<Vec<u8>>) -> Captured {
        Captured(Rc::new(RefCell::new(Record { input: input.into().into(), ..Record::default() })))
    }

    /// What has been written to a stream since it was last taken.
    pub fn take(&self, stream: Stream) -> Vec<u8> {
        std::mem::take(self.0.borrow_mut().written(stream))
    }
}

impl Record {
    fn written(&mut self, stream: Stream) -> &mut Vec<u8> {
        match stream {
            Stream::Output => &mut self.output,
            Stream::Errors => &mut self.errors,
        }
    }
}

impl Host for Captured {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.borrow_mut().input.read(buffer)
    }

    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        let mut record = self.0.borrow_mut();
        let written = record.written(stream);
        if written.len() + bytes.len() > 16 << 20 {
            return Err(io::Error::other("it has passed the limit of 16 MiB"));
        }
        written.extend_from_slice(bytes);
        Ok(())
    }

    fn now(&mut self) -> Duration {
        self.0.borrow().clock
    }

    fn sleep(&mut self, time: Duration) {
        let clock = &mut self.0.borrow_mut().clock;
        *clock = clock.saturating_add(time);
    }
}
