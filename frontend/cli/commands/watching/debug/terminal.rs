//! The streams that the debugger and its program share.
//!
//! Both read standard input a line at a time, so a line goes to whichever asks next.

use std::cell::{Cell, RefCell};
use std::io::{self, BufRead, Cursor, IsTerminal, Read};
use std::rc::Rc;

use minic_scanner::characters;
use minic_stackvm::{Host, Stream};

use crate::commands::watching::host::Console;
use crate::commands::watching::read_line;
use crate::frame::text::harmless;
use crate::frame::{Arguments, Failure, Paint, Style, output};
use crate::host::System;

/// No command is nearly this long. It keeps a stream with no line ends from filling the memory.
const LONGEST_COMMAND: usize = 4096;

/// Clones share everything.
#[derive(Clone)]
pub(super) struct Terminal {
    pub(super) style: Style,
    error_style: Style,
    /// Whether someone is typing, and so sees their own lines without an echo.
    is_interactive: bool,
    shared: Rc<Shared>,
}

struct Shared {
    system: RefCell<System>,
    /// The program's input, if it has its own.
    input: RefCell<Option<Cursor<Vec<u8>>>>,
    is_mid_line: Cell<bool>,
}

impl Terminal {
    pub(super) fn new(input: Option<Cursor<Vec<u8>>>, args: &Arguments) -> Terminal {
        let shared =
            Shared { system: System::new("", &[]).into(), input: input.into(), is_mid_line: false.into() };
        Terminal {
            style: args.stdout_style(),
            error_style: args.stderr_style(),
            is_interactive: io::stdin().is_terminal(),
            shared: Rc::new(shared),
        }
    }

    /// Lets a new run read the file of input from its beginning.
    pub(super) fn rewind(&self) {
        self.shared.input.borrow_mut().iter_mut().for_each(|input| input.set_position(0));
    }

    /// Prompts for a command. There is none at the end of the input.
    pub(super) fn ask(&self) -> Result<Option<String>, Failure> {
        self.end_line()?;
        self.put(self.style.paint(Paint::Bold, "(minic) ").as_bytes())?;
        let mut line = Vec::new();
        let read = io::stdin().lock().take(LONGEST_COMMAND as u64).read_until(b'\n', &mut line);
        let length = read.map_err(|error| Failure::usage(format!("cannot read a command: {error}")))?;
        if length == LONGEST_COMMAND || line.contains(&0) {
            self.end_line()?;
            return Err(Failure::usage("standard input does not hold commands")
                .help(format!("give one on each line, as UTF-8 text of under {LONGEST_COMMAND} bytes")));
        }
        let line: String = characters(&line).map(|(_, character)| character).collect();
        let line = line.trim_matches(|it: char| it.is_whitespace() || matches!(it, '\u{feff}' | '\u{1a}'));
        match self.is_interactive && length > 0 {
            true => self.shared.is_mid_line.set(false),
            false => self.put(format!("{}\n", harmless(line)).as_bytes())?,
        }
        Ok((length > 0).then(|| line.to_owned()))
    }

    /// Writes a line of the debugger's own, which never shares a line with the program's output.
    pub(super) fn say(&self, line: &str) -> io::Result<()> {
        self.end_line()?;
        self.put(format!("{line}\n").as_bytes())
    }

    /// Says why a command was not carried out.
    pub(super) fn complain(&self, why: &str) -> io::Result<()> {
        self.report(&format!("{} {}\n", self.error_style.paint(Paint::Red, "error:"), harmless(why)))
    }

    pub(super) fn report(&self, lines: &str) -> io::Result<()> {
        self.end_line()?;
        output::report(lines);
        Ok(())
    }

    fn end_line(&self) -> io::Result<()> {
        if self.shared.is_mid_line.get() { self.put(b"\n") } else { Ok(()) }
    }

    fn put(&self, bytes: &[u8]) -> io::Result<()> {
        if let Some(&last) = bytes.last() {
            self.shared.is_mid_line.set(last != b'\n');
        }
        self.shared.system.borrow_mut().write(Stream::Output, bytes)
    }
}

impl Console for Terminal {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Some(input) = self.shared.input.borrow_mut().as_mut() {
            return input.read(buffer);
        }
        // A line that the program has begun is its own prompt.
        if !self.shared.is_mid_line.get() {
            self.put(self.style.paint(Paint::Dim, "(input) ").as_bytes())?;
        }
        let length = read_line(&mut io::stdin().lock(), buffer)?;
        match self.is_interactive {
            true => self.shared.is_mid_line.set(!buffer[..length].ends_with(b"\n")),
            false => self.put(&buffer[..length])?,
        }
        Ok(length)
    }

    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        match stream {
            Stream::Output => self.put(bytes),
            Stream::Errors => self.shared.system.borrow_mut().write(stream, bytes),
        }
    }
}
