//! Files of records, in Free Pascal's bytes.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};

use super::files::{Entry, State, failure};
use super::{Arguments, misrouted};
use crate::error::{Outcome, Stop};
use crate::memory::{decode, encode};
use crate::runtime::Runtime;
use crate::{ErrorKind, Program, ShapeId, Standard};

pub(super) struct RecordFile {
    file: File,
    shape: ShapeId,
    /// The size of a record, which is never 0.
    bytes: u64,
}

impl RecordFile {
    pub(super) fn new(file: File, shape: ShapeId, program: &Program) -> RecordFile {
        RecordFile { file, shape, bytes: program.extent(shape).bytes.max(1) }
    }

    fn position(&mut self) -> io::Result<u64> {
        Ok(self.file.stream_position()? / self.bytes)
    }

    fn size(&self) -> io::Result<u64> {
        Ok(self.file.metadata()?.len() / self.bytes)
    }

    pub(super) fn is_at_end(&mut self) -> io::Result<bool> {
        Ok(self.position()? >= self.size()?)
    }
}

pub(super) fn call(
    runtime: &mut Runtime,
    routine: Standard,
    &[file, operand, ..]: &Arguments,
) -> Outcome<i64> {
    let Runtime { program, memory, files, .. } = runtime;
    let entry = files.open(memory, file)?;
    let title = entry.title();
    let Entry { name, state: State::Records(records) } = entry else {
        return Err(Stop::new(ErrorKind::Io(103), format!("{title} holds text, not records")));
    };
    if records.bytes > memory.limit {
        return Err(memory.exhausted("a record does not fit in"));
    }
    let cells = program.extent(records.shape).cells;
    let (verb, done) = match routine {
        Standard::ReadRecord => {
            let destination = memory.slice_mut(operand, cells)?;
            let mut bytes = vec![0; records.bytes as usize];
            match records.file.read_exact(&mut bytes) {
                Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
                    return Err(Stop::new(
                        ErrorKind::Io(100),
                        format!("there are no more records in {title}"),
                    )
                    .help("test `eof` before each read"));
                }
                read => {
                    ("read", read.map(|()| decode(program, records.shape, &bytes, destination)).map(|()| 0))
                }
            }
        }
        Standard::WriteRecord => {
            let source = memory.slice(operand, cells)?;
            let mut bytes = vec![0; records.bytes as usize];
            encode(program, records.shape, source, &mut bytes);
            ("write to", records.file.write_all(&bytes).map(|()| 0))
        }
        Standard::Seek => {
            let offset = u64::try_from(operand).map_err(|_| {
                Stop::new(ErrorKind::Io(218), format!("there is no record {operand} in {title}"))
                    .help("records count from 0")
            })?;
            ("seek in", records.file.seek(SeekFrom::Start(offset.saturating_mul(records.bytes))).map(|_| 0))
        }
        Standard::FilePosition => ("read", records.position()),
        Standard::FileSize => ("read", records.size()),
        Standard::Truncate => (
            "truncate",
            records.position().and_then(|at| records.file.set_len(at * records.bytes)).map(|()| 0),
        ),
        _ => misrouted(routine),
    };
    done.map(|result| result as i64).map_err(|error| failure(verb, name, &error))
}
