//! The world of a watched program: real files and arguments, but a console that belongs to the watcher.
//!
//! There is no terminal, so `crt` draws nothing, and a pause takes no time.

use std::fs::{File, OpenOptions};
use std::io;
use std::time::Duration;

use minic_stackvm::{Host, Stream};

use crate::host::System;

/// A program's standard streams.
pub(super) trait Console {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize>;
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()>;
}

pub(super) struct Watched<C> {
    system: System,
    console: C,
    /// The clock runs ahead by the pauses that were skipped.
    skipped: Duration,
}

impl<C> Watched<C> {
    pub(super) fn new(system: System, console: C) -> Watched<C> {
        Watched { system, console, skipped: Duration::ZERO }
    }
}

impl<C: Console> Host for Watched<C> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.console.read(buffer)
    }

    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        self.console.write(stream, bytes)
    }

    fn argument(&self, number: usize) -> Option<&[u8]> {
        self.system.argument(number)
    }

    fn open(&mut self, name: &[u8], how: &OpenOptions) -> io::Result<File> {
        self.system.open(name, how)
    }

    fn exists(&mut self, name: &[u8]) -> bool {
        self.system.exists(name)
    }

    fn remove(&mut self, name: &[u8]) -> io::Result<()> {
        self.system.remove(name)
    }

    fn rename(&mut self, old: &[u8], new: &[u8]) -> io::Result<()> {
        self.system.rename(old, new)
    }

    fn now(&mut self) -> Duration {
        self.system.now().saturating_add(self.skipped)
    }

    fn sleep(&mut self, time: Duration) {
        self.skipped = self.skipped.saturating_add(time);
    }
}
