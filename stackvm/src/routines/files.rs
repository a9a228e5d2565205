//! File variables, and opening and closing them. Failures carry Free Pascal's codes.

use std::collections::HashMap;
use std::fs::{File, OpenOptions};
use std::io::{self, BufWriter, Write};

use super::console::TextBuffer;
use super::records::RecordFile;
use super::{Arguments, misrouted, wrong_type};
use crate::error::{Outcome, Stop, excerpt};
use crate::memory::{Memory, address};
use crate::runtime::Runtime;
use crate::{ErrorKind, Shape, ShapeId, Standard, Stream};

/// The files that have names. A file variable holds its file's place here, counted from 1.
pub(crate) struct Files {
    pub(super) entries: Vec<Entry>,
    /// The entry last given to the variable at each address, which a later variable there takes over.
    by_address: HashMap<i64, usize>,
    /// A failure under `try` that `io_result` has not yet taken.
    pub(super) failure: Option<Stop>,
}

pub(super) struct Entry {
    pub(super) name: Vec<u8>,
    pub(super) state: State,
}

pub(super) enum State {
    Closed,
    ConsoleInput,
    ConsoleOutput(Stream),
    Reading(File, TextBuffer),
    Writing(BufWriter<File>),
    Records(RecordFile),
}

impl Files {
    pub(crate) fn new(memory: &mut Memory) -> Files {
        let states =
            [State::ConsoleInput, State::ConsoleOutput(Stream::Output), State::ConsoleOutput(Stream::Errors)];
        memory.cells[address::INPUT as usize..=address::ERROR_OUTPUT as usize].copy_from_slice(&[1, 2, 3]);
        let entries = states.into_iter().map(|state| Entry { name: Vec::new(), state }).collect();
        Files { entries, by_address: HashMap::new(), failure: None }
    }

    /// The file of the variable at `address`, if it has been given a name.
    #[inline]
    pub(super) fn named(&mut self, memory: &Memory, address: i64) -> Outcome<Option<&mut Entry>> {
        Ok(self.entries.get_mut(memory.load(address)?.wrapping_sub(1) as usize))
    }

    /// The same, for a routine that needs the file to be open.
    #[inline(always)]
    pub(super) fn open(&mut self, memory: &Memory, address: i64) -> Outcome<&mut Entry> {
        match self.named(memory, address)? {
            Some(entry) if !matches!(entry.state, State::Closed) => Ok(entry),
            entry => Err(not_open(entry.as_deref())),
        }
    }

    /// Whether a file variable that holds `handle` is standard output, with no failure waiting.
    #[inline(always)]
    pub(super) fn is_ready_console(&self, handle: i64) -> bool {
        let state = self.entries.get(handle.wrapping_sub(1) as usize).map(|entry| &entry.state);
        matches!(state, Some(State::ConsoleOutput(Stream::Output))) && self.failure.is_none()
    }

    /// As [`Files::named`], for a routine that needs only the name.
    fn assigned(&mut self, memory: &Memory, address: i64) -> Outcome<&mut Entry> {
        self.named(memory, address)?.ok_or_else(|| {
            Stop::new(ErrorKind::Io(102), "the file variable has no name")
                .help("give it one with `assign` first")
        })
    }

    /// `assign`
    pub(super) fn assign(&mut self, memory: &mut Memory, address: i64, name: Vec<u8>) -> Outcome {
        memory.load(address)?;
        let place = *self.by_address.entry(address).or_insert(self.entries.len());
        let entry = Entry { name, state: State::Closed };
        match self.entries.get_mut(place) {
            Some(old) => std::mem::replace(old, entry).close()?,
            None => self.entries.push(entry),
        }
        memory.store(address, place as i64 + 1)
    }

    pub(super) fn close_all(&mut self) -> Outcome {
        self.entries.iter_mut().map(Entry::close).fold(Ok(()), Result::and)
    }

    /// What a file variable holds, for someone looking at it.
    pub(crate) fn describe(&self, handle: i64) -> String {
        let Some(entry) = self.entries.get(handle.wrapping_sub(1) as usize) else { return "file".to_owned() };
        let state = if matches!(entry.state, State::Closed) { "closed" } else { "open" };
        format!("{state} file {}", crate::text::quote(&entry.name))
    }
}

impl Entry {
    /// How a message refers to it.
    pub(super) fn title(&self) -> String {
        match self.state {
            State::ConsoleInput => "the input".to_owned(),
            State::ConsoleOutput(_) => "the output".to_owned(),
            _ if self.name.is_empty() => "the file".to_owned(),
            _ => format!("the file {}", excerpt(&self.name)),
        }
    }

    fn close(&mut self) -> Outcome {
        let flushed = match &mut self.state {
            State::Writing(writer) => writer.flush(),
            _ => Ok(()),
        };
        self.state = State::Closed;
        flushed.map_err(|error| failure("write to", &self.name, &error))
    }
}

#[cold]
fn not_open(entry: Option<&Entry>) -> Stop {
    let title = entry.map_or("the file".to_owned(), Entry::title);
    Stop::new(ErrorKind::Io(103), format!("{title} is not open"))
        .help("after `assign`, open it with `reset` to read, or with `rewrite` or `append` to write")
}

/// The error for something that the system would not do to a file.
pub(super) fn failure(verb: &str, name: &[u8], error: &io::Error) -> Stop {
    use io::ErrorKind::*;
    let (code, reason) = match error.kind() {
        NotFound => (2, "there is no such file or folder".to_owned()),
        InvalidFilename => (3, "the name is too long, or is not allowed".to_owned()),
        StorageFull => (101, "the disk is full".to_owned()),
        _ => (5, error.to_string()),
    };
    let stop = Stop::new(ErrorKind::Io(code), format!("cannot {verb} the file {}: {reason}", excerpt(name)));
    if code == 2 {
        stop.help("check the spelling; a name is looked for in the folder from which the program is run")
    } else {
        stop
    }
}

pub(super) fn call(
    runtime: &mut Runtime,
    routine: Standard,
    &[file, second, ..]: &Arguments,
) -> Outcome<i64> {
    match routine {
        Standard::Reset | Standard::Rewrite => match *runtime.shape_numbered(second)?.1 {
            Shape::File { element } => open(runtime, routine, file, element)?,
            _ => return Err(wrong_type("a file type")),
        },
        Standard::Append => open(runtime, routine, file, None)?,
        Standard::Close => runtime.files.open(&runtime.memory, file)?.close()?,
        Standard::Eof => {
            if let Entry { name, state: State::Records(records) } =
                runtime.files.open(&runtime.memory, file)?
            {
                return records.is_at_end().map(i64::from).map_err(|error| failure("read", name, &error));
            }
            return Ok(runtime.reader(file)?.peek()?.is_none().into());
        }
        Standard::Erase | Standard::Rename => {
            let entry = runtime.files.assigned(&runtime.memory, file)?;
            if !matches!(entry.state, State::Closed) {
                return Err(Stop::new(ErrorKind::Io(102), format!("{} is still open", entry.title()))
                    .help("`close` it first"));
            }
            if routine == Standard::Erase {
                runtime
                    .console
                    .host
                    .remove(&entry.name)
                    .map_err(|error| failure("erase", &entry.name, &error))?;
            } else {
                let new = runtime.memory.text(second)?;
                runtime
                    .console
                    .host
                    .rename(&entry.name, &new)
                    .map_err(|error| failure("rename", &entry.name, &error))?;
                entry.name = new;
            }
        }
        _ => misrouted(routine),
    }
    Ok(0)
}

/// `reset`, `rewrite` or `append`, for text or for records of the shape `element`.
fn open(runtime: &mut Runtime, routine: Standard, file: i64, element: Option<ShapeId>) -> Outcome {
    let entry = runtime.files.assigned(&runtime.memory, file)?;
    entry.close()?;
    let is_reset = routine == Standard::Reset;
    if entry.name.is_empty() && element.is_none() {
        let stream = if file == address::ERROR_OUTPUT { Stream::Errors } else { Stream::Output };
        entry.state = if is_reset { State::ConsoleInput } else { State::ConsoleOutput(stream) };
        return Ok(());
    }
    let mut how = OpenOptions::new();
    match routine {
        Standard::Reset => how.read(true).write(element.is_some()),
        Standard::Rewrite => how.read(element.is_some()).write(true).create(true).truncate(true),
        _ => how.append(true),
    };
    let host = &mut runtime.console.host;
    // Records may be read from a file that cannot be written.
    let opened = host.open(&entry.name, &how).or_else(|error| match is_reset && element.is_some() {
        true => host.open(&entry.name, how.write(false)),
        false => Err(error),
    });
    let opened = opened.map_err(|error| {
        failure(if routine == Standard::Rewrite { "create" } else { "open" }, &entry.name, &error)
    })?;
    entry.state = match element {
        Some(shape) => State::Records(RecordFile::new(opened, shape, runtime.program)),
        None if is_reset => State::Reading(opened, TextBuffer::default()),
        None => State::Writing(BufWriter::new(opened)),
    };
    Ok(())
}
