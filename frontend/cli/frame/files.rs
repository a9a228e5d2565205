//! Reads the files that a command is given. `-` is standard input.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

use minic_scanner::{MAX_SOURCE_BYTES, Source};

use super::failure::reason;
use super::{Failure, suggest};

/// How many of a folder's files are looked at for a name to suggest.
const MOST_NEIGHBOURS: usize = 2000;

/// A text file, decoded from however it was saved.
pub(crate) fn read_source(path: impl AsRef<OsStr>) -> Result<Source, Failure> {
    let name = name(path.as_ref());
    Source::new(&name, read_bytes(path)?).map_err(|error| cannot_read(&name, &error.to_string()))
}

/// A file's exact bytes, up to the limit on a source.
pub(crate) fn read_bytes(path: impl AsRef<OsStr>) -> Result<Vec<u8>, Failure> {
    let path = Path::new(path.as_ref());
    let read =
        if path.as_os_str() == "-" { read_within_limit(io::stdin().lock(), 0) } else { read_file(path) };
    read.map_err(|error| explain(path, &error))
}

/// What messages call the file.
pub(crate) fn name(path: impl AsRef<OsStr>) -> String {
    if path.as_ref() == "-" { "<stdin>".to_owned() } else { path.as_ref().to_string_lossy().into_owned() }
}

fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    read_within_limit(&file, file.metadata()?.len())
}

/// The size is only a hint: a pipe has none, and may never end.
fn read_within_limit(reader: impl Read, expected_size: u64) -> io::Result<Vec<u8>> {
    let limit = MAX_SOURCE_BYTES as u64;
    let check = |size: u64| if size > limit { Err(io::ErrorKind::FileTooLarge) } else { Ok(()) };
    check(expected_size)?;
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(expected_size as usize)?;
    check(reader.take(limit + 1).read_to_end(&mut bytes)? as u64)?;
    Ok(bytes)
}

fn explain(path: &Path, error: &io::Error) -> Failure {
    let because = |why: &str| cannot_read(&name(path), why);
    match error.kind() {
        io::ErrorKind::NotFound => because("there is no such file").help(match similar_file(path) {
            Some(similar) => format!("did you mean `{similar}`?"),
            None => "check the name, and the folder that you are in".to_owned(),
        }),
        io::ErrorKind::FileTooLarge => {
            because(&format!("it is larger than the limit of {} MiB", MAX_SOURCE_BYTES >> 20))
                .help("check that this is the right file, or split it")
        }
        _ if path.is_dir() => because("it is a folder").help("name a file inside it"),
        _ => because(&reason(error)),
    }
}

fn cannot_read(name: &str, why: &str) -> Failure {
    Failure::usage(format!("cannot read `{name}`: {why}"))
}

/// A neighbour with a further extension (Windows hides the `.txt` of `prog.pas.txt`), or a similar name.
fn similar_file(path: &Path) -> Option<String> {
    let wanted = path.file_name()?.to_str()?;
    let entries = fs::read_dir(Path::new(".").join(path.parent()?)).ok()?.take(MOST_NEIGHBOURS);
    let mut names: Vec<String> = entries.filter_map(|it| it.ok()?.file_name().into_string().ok()).collect();
    names.retain(|name| name != wanted);
    names.sort_by_key(|name| (!name.ends_with(".pas"), name.clone()));
    let names = || names.iter().map(String::as_str);
    let extended = names().find(|name| Path::new(name).file_stem().is_some_and(|stem| stem == wanted));
    Some(name(path.with_file_name(extended.or_else(|| suggest::nearest(wanted, names()))?)))
}
