//! Reading and writing text.

use std::fs::File;
use std::io::{Read, Write};

use super::console::{BUFFER_BYTES, Console, TextBuffer};
use super::conversions::{self, Digits};
use super::files::{Entry, State, failure};
use super::{Arguments, decimal, misrouted};
use crate::error::{Outcome, Stop, excerpt};
use crate::memory::{LONGEST_STRING, address};
use crate::operators::{cell, real};
use crate::runtime::Runtime;
use crate::{ErrorKind, Standard, Stream};

/// What reading a character gives at the end of the input: Ctrl-Z.
const END_MARK: u8 = 26;

pub(super) fn call(runtime: &mut Runtime, routine: Standard, arguments: &Arguments) -> Outcome<i64> {
    let &[file, value, width, detail, ..] = arguments;
    match routine {
        Standard::WriteInteger => runtime.write(file, Digits::signed(value).as_bytes(), width),
        Standard::WriteUnsigned => runtime.write(file, Digits::unsigned(value as u64).as_bytes(), width),
        Standard::WriteReal => {
            runtime.write(file, decimal::pascal(real(value), width, detail).as_bytes(), width)
        }
        Standard::WriteBoolean => runtime.write(file, conversions::truth(value), width),
        Standard::WriteChar => runtime.write(file, &[value as u8], width),
        Standard::WriteString => runtime.write(file, &runtime.memory.text(value)?, width),
        Standard::WriteEnumeration => runtime.write(
            file,
            &conversions::enumeration(&runtime.ordinal_numbered(detail)?, value, width)?,
            0,
        ),
        Standard::WriteLine => runtime.write(file, b"\n", 0),
        Standard::Flush => runtime.flush(file),
        _ => return read(runtime, routine, arguments),
    }?;
    Ok(0)
}

fn read(runtime: &mut Runtime, routine: Standard, &[first, second, third, ..]: &Arguments) -> Outcome<i64> {
    const WHOLE: &str = "an integer has only a sign and digits, and blanks or line ends come between values";
    match routine {
        // Free Pascal gives 0 for these only if there is at least a blank or a line end still to read.
        Standard::ReadReal | Standard::ReadEnumeration if runtime.reader(first)?.peek()?.is_none() => {
            let title = runtime.files.open(&runtime.memory, first)?.title();
            Err(Stop::new(ErrorKind::Io(106), format!("expected a value but {title} has ended"))
                .help("give the program more input, or test `eof` before reading"))
        }
        Standard::ReadInteger => {
            runtime.read_word(first, "an integer", WHOLE, |word| conversions::integer(word).ok())
        }
        Standard::ReadUnsigned => {
            runtime.read_word(first, "an integer from 0 up", WHOLE, |word| conversions::unsigned(word).ok())
        }
        Standard::ReadReal => {
            let help = "a real is written as `2.5` or `1e-3`, with a point and not a comma";
            runtime.read_word(first, "a number", help, |word| conversions::real_number(word).ok().map(cell))
        }
        Standard::ReadEnumeration => {
            let range = runtime.ordinal_numbered(second)?;
            let help = format!("the names are {}", range.show_range());
            runtime.read_word(first, "a name", &help, |word| conversions::named(&range, word).ok())
        }
        Standard::ReadChar => Ok(runtime.reader(first)?.take_if(|_| true)?.unwrap_or(END_MARK).into()),
        Standard::ReadString => {
            let room = runtime.room_numbered(third)?;
            let line =
                runtime.reader(second)?.take_line(if room.long { 1 << 20 } else { room.capacity.into() })?;
            runtime.memory.store_text(first, &line, room)
        }
        Standard::ReadChars => {
            let room = runtime.memory.range(first, second as u64)?;
            let line = runtime.reader(third)?.take_line(room.len())?;
            runtime.memory.cells[room]
                .iter_mut()
                .zip(line.into_iter().chain([0]))
                .for_each(|(cell, byte)| *cell = byte.into());
            Ok(0)
        }
        Standard::ReadLine => {
            let mut reader = runtime.reader(first)?;
            reader.skip_while(|byte| byte != b'\n')?;
            reader.take_if(|_| true).map(|_| 0)
        }
        Standard::Eoln => Ok(matches!(runtime.reader(first)?.peek()?, None | Some(b'\n')).into()),
        Standard::SeekEof => {
            Ok(runtime.reader(first)?.skip_while(|byte| b" \t\n".contains(&byte))?.is_none().into())
        }
        Standard::SeekEoln => Ok(matches!(
            runtime.reader(first)?.skip_while(|byte| b" \t".contains(&byte))?,
            None | Some(b'\n')
        )
        .into()),
        _ => misrouted(routine),
    }
}

/// A text file that is open for reading.
pub(super) enum Reader<'r, 'a> {
    Console(&'r mut Console<'a>),
    File(&'r [u8], &'r mut File, &'r mut TextBuffer),
}

impl Reader<'_, '_> {
    #[inline]
    pub(super) fn peek(&mut self) -> Outcome<Option<u8>> {
        match self {
            Reader::Console(console) => console.peek(),
            Reader::File(name, file, buffer) => {
                while buffer.is_hungry() {
                    buffer.refill(|bytes| file.read(bytes)).map_err(|error| failure("read", name, &error))?;
                }
                Ok(buffer.unread().first().copied())
            }
        }
    }

    #[inline]
    pub(super) fn take_if(&mut self, wanted: impl Fn(u8) -> bool) -> Outcome<Option<u8>> {
        let byte = self.peek()?.filter(|&byte| wanted(byte));
        match self {
            _ if byte.is_none() => {}
            Reader::Console(console) => console.input.skip(),
            Reader::File(_, _, buffer) => buffer.skip(),
        }
        Ok(byte)
    }

    /// Gives the byte at which it stops.
    fn skip_while(&mut self, wanted: impl Fn(u8) -> bool) -> Outcome<Option<u8>> {
        while self.take_if(&wanted)?.is_some() {}
        self.peek()
    }

    fn take_while(&mut self, most: usize, wanted: impl Fn(u8) -> bool) -> Outcome<Vec<u8>> {
        let mut text = Vec::with_capacity(32);
        while text.len() < most
            && let Some(byte) = self.take_if(&wanted)?
        {
            text.push(byte);
        }
        Ok(text)
    }

    /// Takes the rest of the line, but not its end.
    fn take_line(&mut self, most: usize) -> Outcome<Vec<u8>> {
        self.take_while(most, |byte| byte != b'\n')
    }
}

impl<'a> Runtime<'a> {
    pub(super) fn reader(&mut self, file: i64) -> Outcome<Reader<'_, 'a>> {
        let entry = self.files.open(&self.memory, file)?;
        if !matches!(entry.state, State::ConsoleInput | State::Reading(..)) {
            return Err(Stop::new(ErrorKind::Io(104), format!("{} is not open for reading", entry.title()))
                .help("open it again with `reset` to read it"));
        }
        if let State::Reading(file, buffer) = &mut entry.state {
            return Ok(Reader::File(&entry.name, file, buffer));
        }
        // What is typed is echoed in the present colours.
        if self.console.screen.is_some() {
            self.console.write(self.memory.cells[address::TEXT_ATTRIBUTE as usize] as u8, |_| {})?;
        }
        Ok(Reader::Console(&mut self.console))
    }

    /// Reads what stands between blanks. At the end of the input the value is 0.
    fn read_word(
        &mut self,
        file: i64,
        wanted: &str,
        help: &str,
        parse: impl Fn(&[u8]) -> Option<i64>,
    ) -> Outcome<i64> {
        let mut reader = self.reader(file)?;
        reader.skip_while(|byte| byte <= b' ')?;
        let word = reader.take_while(LONGEST_STRING, |byte| byte > b' ')?;
        if let Some(value) = if word.is_empty() { Some(0) } else { parse(&word) } {
            return Ok(value);
        }
        let title = self.files.open(&self.memory, file)?.title();
        let help = match word.as_slice() {
            [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => "the text is in UTF-16: save it as UTF-8",
            [b'-' | b'0'..=b'9', rest @ ..] if rest.len() > 17 && rest.iter().all(u8::is_ascii_digit) => {
                "it does not fit in 64 bits"
            }
            _ => help,
        };
        Err(Stop::new(ErrorKind::Io(106), format!("expected {wanted} but {title} has {}", excerpt(&word)))
            .help(help))
    }

    /// A short cut for the commonest writes: unpadded, to standard output, into a buffer that has room.
    #[inline(always)]
    pub(super) fn write_plainly(&mut self, routine: Standard, &[file, value, width, ..]: &Arguments) -> bool {
        use Standard::{WriteChar, WriteInteger, WriteLine, WriteString};
        let is_plain = matches!(routine, WriteInteger | WriteChar | WriteString | WriteLine)
            && (file, width) == (address::OUTPUT, 0)
            && self.files.is_ready_console(self.memory.cells[address::OUTPUT as usize]);
        let Some(output) = self.console.spare_buffer().filter(|_| is_plain) else { return false };
        match routine {
            WriteInteger => output.extend_from_slice(Digits::signed(value).as_bytes()),
            WriteChar => output.push(value as u8),
            WriteLine => output.push(b'\n'),
            _ => match self.memory.string(value) {
                Ok(text) => output.extend(text.iter().map(|&character| character as u8)),
                Err(_) => return false,
            },
        }
        true
    }

    /// Writes `text` at the right of a field.
    #[inline]
    fn write(&mut self, file: i64, text: &[u8], width: i64) -> Outcome {
        let mut padding = (width.clamp(0, i32::MAX.into()) as usize).saturating_sub(text.len());
        while padding > BUFFER_BYTES {
            self.write_padded(file, BUFFER_BYTES, b"")?;
            padding -= BUFFER_BYTES;
        }
        self.write_padded(file, padding, text)
    }

    fn write_padded(&mut self, file: i64, padding: usize, text: &[u8]) -> Outcome {
        let padded = || [&vec![b' '; padding], text].concat();
        let entry = self.files.open(&self.memory, file)?;
        match &mut entry.state {
            State::ConsoleOutput(Stream::Output) => {
                self.console.write(self.memory.cells[address::TEXT_ATTRIBUTE as usize] as u8, |output| {
                    output.resize(output.len() + padding, b' ');
                    output.extend_from_slice(text);
                })
            }
            State::ConsoleOutput(Stream::Errors) => self.console.complain(&padded()),
            State::Writing(writer) => {
                let written = if padding == 0 { writer.write_all(text) } else { writer.write_all(&padded()) };
                written.map_err(|error| failure("write to", &entry.name, &error))
            }
            _ => Err(not_for_writing(entry)),
        }
    }

    fn flush(&mut self, file: i64) -> Outcome {
        let entry = self.files.open(&self.memory, file)?;
        match &mut entry.state {
            State::ConsoleOutput(_) => self.console.flush(),
            State::Writing(writer) => {
                writer.flush().map_err(|error| failure("write to", &entry.name, &error))
            }
            _ => Err(not_for_writing(entry)),
        }
    }
}

fn not_for_writing(entry: &Entry) -> Stop {
    Stop::new(ErrorKind::Io(105), format!("{} is not open for writing", entry.title()))
        .help("open it again with `rewrite` or `append` to write to it")
}
