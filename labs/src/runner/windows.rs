//! Starting and killing a program with its children, on Windows.

use std::io;
use std::path::Path;
use std::process::{Child, Command};

/// A command line as the student would type it.
pub(crate) fn shell(line: &str) -> Command {
    let mut command = Command::new("cmd");
    // `cmd` has quoting rules of its own: with /S it takes all that lies between the outer quotes as it is.
    #[cfg(windows)]
    std::os::windows::process::CommandExt::raw_arg(&mut command, format!("/S /C \"{line}\""));
    #[cfg(not(windows))]
    command.args(["/C", line]);
    command
}

/// A compiled answer.
pub(crate) fn executable(path: &Path) -> Command {
    Command::new(path)
}

/// A program and its descendants. They share minic's console, so Ctrl-C reaches them without help.
pub(super) struct Family;

impl Family {
    pub(super) fn start(command: &mut Command) -> io::Result<(Self, Child)> {
        Ok((Self, command.spawn()?))
    }

    pub(super) fn kill(self, child: &mut Child) {
        // `taskkill` finds children through their parent, so it has to come first.
        if matches!(child.try_wait(), Ok(None)) {
            let _ = Command::new("taskkill").args(["/T", "/F", "/PID", &child.id().to_string()]).output();
        }
        // An error means that the program has already ended.
        let _ = child.kill();
        let _ = child.wait();
    }
}
