//! What the end-to-end tests share: running the binary, scratch folders, and seeded randomness.

#![allow(dead_code, reason = "each test file is a crate of its own, and uses only some of this")]

use std::ffi::OsStr;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, thread};

/// What a finished process left behind.
#[derive(Debug, PartialEq)]
pub(crate) struct Run {
    pub(crate) code: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
    /// Standard output exactly, for when it is not UTF-8.
    pub(crate) stdout_bytes: Vec<u8>,
}

impl Run {
    /// Asserts the exit code, and shows the output if it is another.
    #[track_caller]
    pub(crate) fn exits(self, code: i32) -> Run {
        assert_eq!(self.code, code, "the exit code\n--- stdout\n{}--- stderr\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub(crate) fn prints(self, part: &str) -> Run {
        assert!(self.stdout.contains(part), "standard output lacks {part:?}:\n{}", self.stdout);
        self
    }

    #[track_caller]
    pub(crate) fn complains(self, part: &str) -> Run {
        assert!(self.stderr.contains(part), "standard error lacks {part:?}:\n{}", self.stderr);
        self
    }
}

/// Runs minic at the root of the repository, with no input.
pub(crate) fn minic(args: &[impl AsRef<OsStr>]) -> Run {
    minic_with_input(args, "")
}

pub(crate) fn minic_with_input(args: &[impl AsRef<OsStr>], input: impl AsRef<[u8]>) -> Run {
    run(command().args(args), input)
}

/// The binary, for a test that sets more than arguments.
pub(crate) fn command() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_minic"));
    command.current_dir(root()).env_remove("NO_COLOR");
    command
}

/// Runs any command to its end. Death by a signal fails the test.
pub(crate) fn run(command: &mut Command, input: impl AsRef<[u8]>) -> Run {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = thread::scope(|scope| {
        // The child may stop reading, or fill its own pipes first.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
    Run {
        code: output.status.code().unwrap_or_else(|| panic!("{command:?} died: {}\n{stderr}", output.status)),
        stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
        stderr,
        stdout_bytes: output.stdout,
    }
}

/// The root of the repository.
pub(crate) fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// An empty folder that is removed when the test ends.
pub(crate) struct Scratch(PathBuf);

impl Scratch {
    pub(crate) fn new() -> Scratch {
        static MADE: AtomicUsize = AtomicUsize::new(0);
        let name = format!("minic-test-{}-{}", std::process::id(), MADE.fetch_add(1, Ordering::Relaxed));
        let path = std::env::temp_dir().join(name);
        let _ = fs::remove_dir_all(&path);
        fs::create_dir_all(&path).unwrap();
        Scratch(path)
    }

    pub(crate) fn path(&self) -> &Path {
        &self.0
    }

    /// Writes a file, and any folders on the way to it.
    pub(crate) fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, contents).unwrap();
        path
    }

    #[track_caller]
    pub(crate) fn read(&self, name: impl AsRef<Path>) -> String {
        fs::read_to_string(self.0.join(name)).unwrap()
    }

    /// Runs minic in this folder, so that files go by their short names.
    pub(crate) fn minic(&self, args: &[impl AsRef<OsStr>]) -> Run {
        self.minic_with_input(args, "")
    }

    pub(crate) fn minic_with_input(&self, args: &[impl AsRef<OsStr>], input: impl AsRef<[u8]>) -> Run {
        run(command().current_dir(&self.0).args(args), input)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

/// SplitMix64: the same numbers from the same seed on every machine.
pub(crate) struct Random(u64);

impl Random {
    pub(crate) fn new(seed: u64) -> Random {
        Random(seed)
    }

    pub(crate) fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ (mixed >> 31)
    }

    /// A number from 0 up to, but not including, `limit`.
    pub(crate) fn below(&mut self, limit: usize) -> usize {
        (self.bits() % limit as u64) as usize
    }

    pub(crate) fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    pub(crate) fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }
}
