//! Runs a student's program on one input, under limits of time and output.
//!
//! The limits stop accidents. They are not a sandbox: the program has the rights of whoever runs minic.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "windows.rs")]
mod platform;

use std::io::{self, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use platform::Family;
pub(crate) use platform::{executable, shell};

/// The most that one run may write to each of standard output and standard error.
pub(crate) const OUTPUT_LIMIT: usize = 1 << 20;

/// How long the pipes may stay open once the program and its children have been killed.
const GRACE: Duration = Duration::from_secs(2);

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Exited(ExitStatus),
    OutOfTime,
    TooMuchOutput,
}

pub(crate) struct Run {
    pub(crate) ending: Ending,
    pub(crate) stdout: Vec<u8>,
    pub(crate) stderr: Vec<u8>,
}

/// Runs `command` with `input` on its standard input. Nothing that it started outlives the call.
pub(crate) fn run(mut command: Command, input: &str, time_limit: Duration) -> io::Result<Run> {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let (family, mut child) = Family::start(&mut command)?;
    feed(child.stdin.take(), input.to_owned());
    let mut stdout = Capture::start(child.stdout.take());
    let mut stderr = Capture::start(child.stderr.take());

    let ending = wait(&mut child, time_limit, || stdout.overflowed() || stderr.overflowed());
    family.kill(&mut child);

    let (stdout, stderr) = (stdout.finish(), stderr.finish());
    let ending = match (&stdout, &stderr) {
        (Some(out), Some(err)) if out.len().max(err.len()) > OUTPUT_LIMIT => Ending::TooMuchOutput,
        (Some(_), Some(_)) => ending?,
        // A child that left the family still holds a pipe, so the program has not really ended.
        _ => Ending::OutOfTime,
    };
    Ok(Run { ending, stdout: stdout.unwrap_or_default(), stderr: stderr.unwrap_or_default() })
}

fn wait(child: &mut Child, limit: Duration, mut flooded: impl FnMut() -> bool) -> io::Result<Ending> {
    let started = Instant::now();
    loop {
        if let Some(status) = child.try_wait()? {
            return Ok(Ending::Exited(status));
        }
        if flooded() {
            return Ok(Ending::TooMuchOutput);
        }
        if started.elapsed() > limit {
            return Ok(Ending::OutOfTime);
        }
        // Most runs take a millisecond or two, so look often at first and then less and less.
        thread::sleep((started.elapsed() / 8).clamp(Duration::from_micros(200), Duration::from_millis(20)));
    }
}

/// Writes on a thread of its own, because a program that does not read would block the writer.
fn feed(pipe: Option<impl Write + Send + 'static>, input: String) {
    // The program is free to end without reading, so a failed write is no error.
    thread::spawn(move || pipe.map(|mut pipe| pipe.write_all(input.as_bytes())));
}

/// One output stream, read on a thread of its own until it ends or passes the limit.
struct Capture {
    receiver: Receiver<Vec<u8>>,
    bytes: Option<Vec<u8>>,
}

impl Capture {
    fn start(pipe: Option<impl Read + Send + 'static>) -> Self {
        let (sender, receiver) = mpsc::channel();
        thread::spawn(move || {
            let mut bytes = Vec::new();
            if let Some(pipe) = pipe {
                // After a failed read, what came before it is still the program's output.
                let _ = pipe.take(OUTPUT_LIMIT as u64 + 1).read_to_end(&mut bytes);
            }
            sender.send(bytes)
        });
        Self { receiver, bytes: None }
    }

    fn overflowed(&mut self) -> bool {
        self.bytes = self.bytes.take().or_else(|| self.receiver.try_recv().ok());
        self.bytes.as_ref().is_some_and(|bytes| bytes.len() > OUTPUT_LIMIT)
    }

    fn finish(self) -> Option<Vec<u8>> {
        self.bytes.or_else(|| self.receiver.recv_timeout(GRACE).ok())
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    const AMPLE: Duration = Duration::from_secs(60);

    #[test]
    fn input_larger_than_a_pipe_comes_back_whole() {
        let input = "0123456789\n".repeat(30_000);
        let run = run(shell("cat"), &input, AMPLE).unwrap();
        assert!(matches!(run.ending, Ending::Exited(status) if status.success()));
        assert_eq!(run.stdout, input.as_bytes());
    }

    #[test]
    fn a_flood_on_either_stream_is_stopped() {
        for line in ["yes", "yes >&2", "trap '' PIPE; yes; sleep 100"] {
            assert_eq!(run(shell(line), "", AMPLE).unwrap().ending, Ending::TooMuchOutput, "{line}");
        }
    }

    #[test]
    fn a_program_that_never_reads_or_ends_runs_out_of_time() {
        let input = "x".repeat(1 << 20);
        let run = run(shell("sleep 100"), &input, Duration::from_millis(50)).unwrap();
        assert_eq!(run.ending, Ending::OutOfTime);
    }

    #[test]
    fn children_end_with_the_program() {
        // The sleeper inherits the pipe, so the output could not be collected if it lived on.
        let run = run(shell("sleep 100 & echo done"), "", AMPLE).unwrap();
        assert!(matches!(run.ending, Ending::Exited(_)));
        assert_eq!(run.stdout, b"done\n");
    }
}
