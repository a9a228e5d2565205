//! A student's program: building it, running it, and putting into words how a run went wrong.

use std::path::{Path, PathBuf};
use std::process::{self, Command, ExitStatus};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;
use std::{env, fs, io};

use crate::cases::Output;
use crate::runner::{self, Ending, OUTPUT_LIMIT};
use crate::work::{Work, decode};
use crate::{Failure, FailureKind};

const BUILD_TIME_LIMIT: Duration = Duration::from_secs(60);

/// The edition of the course's Rust. It is not the latest, so that a lab machine's older compiler will do.
pub(crate) const EDITION: &str = "2021";

pub(crate) enum Program {
    Built(Scratch),
    Command { line: String, directory: PathBuf },
}

impl Program {
    /// Compiles a copy of the work with `rustc` alone, so the student's Cargo.toml and toolchain file play no part.
    pub(crate) fn build(work: &Work) -> Result<Self, Failure> {
        for answer in work.lab.answers {
            work.file(answer.name)?;
        }
        let scratch = Scratch::holding(work).map_err(|error| {
            machine(format!("cannot write in the temporary folder {}: {error}", env::temp_dir().display()))
        })?;
        let Some(errors) = compile(&scratch, &work.lab.path_of("main.rs"), "")? else {
            return Ok(Self::Built(scratch));
        };
        // Errors that point at no line may be the machine's: a missing linker must not cost a class its marks.
        if !errors.contains("-->")
            && let Some(errors) = compile(&scratch, "-", "fn main() {}")?
        {
            return Err(machine(format!(
                "rustc cannot build even an empty program here\n{}",
                errors.trim_end()
            )));
        }
        Err(Failure::new(FailureKind::Malformed, "the program does not compile").with_log(&errors))
    }

    pub(crate) fn run(&self, input: &str, time_limit: Duration) -> Result<Output, Failure> {
        let (mut command, directory) = match self {
            Self::Built(scratch) => (runner::executable(&scratch.executable()), &scratch.0),
            Self::Command { line, directory } => (runner::shell(line), directory),
        };
        command.current_dir(directory).env("RUST_BACKTRACE", "0");
        let run = runner::run(command, input, time_limit)
            .map_err(|error| machine(format!("cannot start the program: {error}")))?;
        let log = String::from_utf8_lossy(&run.stderr).into_owned();
        match run.ending {
            Ending::Exited(status) if status.success() => {
                let unreadable =
                    |why| Failure::new(FailureKind::Wrong, format!("cannot read the output: {why}"));
                Ok(Output { text: decode(run.stdout).map_err(unreadable)?, log })
            }
            Ending::Exited(status) => Err(crash(status, &log)),
            Ending::OutOfTime => {
                let seconds = time_limit.as_secs_f64();
                let message = format!(
                    "the program was stopped at the time limit of {seconds} s; \
                     look for a loop that never ends, or for work that is done again and again"
                );
                Err(Failure::new(FailureKind::TimeLimit, message).with_log(&log))
            }
            Ending::TooMuchOutput => {
                let message = format!(
                    "the program was stopped at the output limit of {} MiB; look for a loop that prints",
                    OUTPUT_LIMIT >> 20
                );
                Err(Failure::new(FailureKind::OutputLimit, message))
            }
        }
    }
}

fn machine(message: String) -> Failure {
    Failure::new(FailureKind::Machine, message)
}

/// Compiles the file `source`, or `input` if that is `-`. Gives the compiler's errors, if there are any.
fn compile(scratch: &Scratch, source: &str, input: &str) -> Result<Option<String>, Failure> {
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
    rustc.current_dir(&scratch.0).args(["--edition", EDITION, "--color=never", "-Awarnings", source]);
    rustc.arg("-o").arg(scratch.executable());
    let run = runner::run(rustc, input, BUILD_TIME_LIMIT).map_err(|error| {
        machine(format!(
            "cannot start rustc: {error}\n\
             Install Rust from https://rustup.rs, or answer in another language with --cmd."
        ))
    })?;
    match run.ending {
        Ending::Exited(status) if status.success() => Ok(None),
        Ending::OutOfTime => Err(Failure::new(FailureKind::Malformed, "compiling took more than a minute")),
        _ => Ok(Some(String::from_utf8_lossy(&run.stderr).into_owned())),
    }
}

fn crash(status: ExitStatus, log: &str) -> Failure {
    if let Some(message) = todo_reached(log) {
        return Failure::new(FailureKind::Unfinished, message);
    }
    let cause = match status.code() {
        _ if log.contains("overflowed its stack") => "its recursion never ended".to_owned(),
        _ if log.contains("memory allocation of") => {
            "it ran out of memory; look for a loop that never ends".to_owned()
        }
        _ if log.contains("panicked at") => "it panicked".to_owned(),
        Some(127 | 9009) => "the command was not found".to_owned(),
        Some(code) => format!("it exited with code {code}, not 0"),
        None => format!("it was killed ({status})"),
    };
    let useful: Vec<_> = log.lines().filter(|line| !line.contains("RUST_BACKTRACE")).collect();
    Failure::new(FailureKind::Crash, format!("the program failed: {cause}")).with_log(&useful.join("\n"))
}

/// Reads Rust's report of a `todo!()`: `... panicked at PLACE:`, then `not yet implemented: WHAT`.
fn todo_reached(log: &str) -> Option<String> {
    let (place, what) = log.split_once("panicked at ")?.1.split_once(":\nnot yet implemented")?;
    Some(format!("{place}: a todo!() is left{}", what.lines().next().unwrap_or_default()))
}

/// A temporary folder, removed when dropped.
pub(crate) struct Scratch(PathBuf);

impl Scratch {
    fn holding(work: &Work) -> io::Result<Self> {
        let scratch = Self::new()?;
        for (path, text) in &work.files {
            let path = scratch.0.join(path);
            fs::create_dir_all(path.parent().unwrap_or(Path::new("")))?;
            fs::write(path, text)?;
        }
        Ok(scratch)
    }

    #[cfg(test)]
    pub(crate) fn path(&self) -> &Path {
        &self.0
    }

    pub(crate) fn new() -> io::Result<Self> {
        static MADE: AtomicUsize = AtomicUsize::new(0);
        loop {
            let name = format!("minic-lab-{}-{}", process::id(), MADE.fetch_add(1, Ordering::Relaxed));
            let path = std::path::absolute(env::temp_dir().join(name))?;
            match fs::create_dir(&path) {
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
                made => return made.map(|()| Self(path)),
            }
        }
    }

    fn executable(&self) -> PathBuf {
        self.0.join(format!("answer{}", env::consts::EXE_SUFFIX))
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        // A folder left among the temporary files does no harm.
        let _ = fs::remove_dir_all(&self.0);
    }
}
