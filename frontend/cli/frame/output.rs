//! Results go to standard output or the file of `-o`, and everything else to standard error.
//!
//! Commands write through here and not with `println!`, which panics on a closed pipe.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use super::arguments::without_prefix;
use super::failure::reason;
use super::{Arguments, Failure};

const BUFFER_BYTES: usize = 64 << 10;

/// Writes a finished result.
pub(crate) fn print(args: &Arguments, result: impl AsRef<[u8]>) -> Result<(), Failure> {
    write(args, |out| Ok(out.write_all(result.as_ref())?))
}

/// Lets `produce` write the whole result. If it fails, the file of `-o` stays as it was.
pub(crate) fn write<T>(
    args: &Arguments,
    produce: impl FnOnce(&mut dyn Write) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let Some(path) = args.value("--output").filter(|&path| path != "-").map(Path::new) else {
        return to_stdout(produce);
    };
    if path.is_file() && args.possible_inputs().any(|input| names_file(input, path)) {
        return Err(cannot_write(path, "it is also the input").help("give `-o` another name"));
    }
    to_file(path, produce)
}

/// Writes a diagnostic or a remark. If even that fails, there is nobody left to tell.
pub(crate) fn report(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

pub(super) fn to_stdout<T>(produce: impl FnOnce(&mut dyn Write) -> Result<T, Failure>) -> Result<T, Failure> {
    buffered(io::stdout().lock(), produce)
}

/// Writes a file whole or not at all: a draft beside it takes its place once it is complete.
pub(crate) fn to_file<T>(
    path: &Path,
    produce: impl FnOnce(&mut dyn Write) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let explain = |error: io::Error| explain(path, &error);
    // Opening what is there shows whether it may be written, without changing it.
    let existing = match File::options().append(true).open(path) {
        Ok(file) if is_stream(path) => return buffered(file, produce),
        Ok(file) => Some(file.metadata().map_err(explain)?),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(explain(error)),
    };
    // A link is followed, not replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let draft_path = target.with_file_name(format!(".minic-{}.tmp", std::process::id()));
    let file = File::create_new(&draft_path).map_err(explain)?;
    let draft = Draft(draft_path);
    if let Some(existing) = existing {
        // Not every file system keeps permissions, and the result matters more.
        let _ = file.set_permissions(existing.permissions());
    }
    let value = buffered(file, produce)?;
    fs::rename(&draft.0, &target).map_err(explain)?;
    Ok(value)
}

/// A file that is removed unless it has been renamed.
struct Draft(PathBuf);

impl Drop for Draft {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}

fn buffered<T>(
    sink: impl Write,
    produce: impl FnOnce(&mut dyn Write) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, sink);
    let value = produce(&mut out)?;
    out.flush()?;
    Ok(value)
}

/// A device or a pipe must be written to, not replaced.
fn is_stream(path: &Path) -> bool {
    !path.is_file() || ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|stream| path.starts_with(stream))
}

/// Whether an argument, be it `FILE`, `@FILE` or `-`, stands for the file at `path`.
fn names_file(argument: &OsStr, path: &Path) -> bool {
    let input = match argument.as_encoded_bytes() {
        b"-" | b"@-" => "/dev/stdin".into(),
        [b'@', ..] if !Path::new(argument).exists() => without_prefix(argument, 1),
        _ => argument.to_owned(),
    };
    matches!((fs::canonicalize(input), fs::canonicalize(path)), (Ok(input), Ok(output)) if input == output)
}

fn explain(path: &Path, error: &io::Error) -> Failure {
    match error.kind() {
        _ if path.is_dir() => cannot_write(path, "it is a folder").help("name a file inside it"),
        io::ErrorKind::NotFound => {
            cannot_write(path, "its folder does not exist").help("create the folder first")
        }
        _ => cannot_write(path, &reason(error)),
    }
}

fn cannot_write(path: &Path, why: &str) -> Failure {
    Failure::usage(format!("cannot write `{}`: {why}", path.display()))
}
