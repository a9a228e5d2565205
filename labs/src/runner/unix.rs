//! Starting and killing a program with its children, on Unix.

use std::io;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};

const SHELL: &str = "/bin/sh";

/// A command line as the student would type it.
pub(crate) fn shell(line: &str) -> Command {
    let mut command = Command::new(SHELL);
    command.args(["-c", line]);
    command
}

/// A compiled answer. Where the system can, it is held to 2 GiB, since a runaway loop often allocates too.
pub(crate) fn executable(path: &Path) -> Command {
    let mut command = shell(r#"ulimit -c 0; ulimit -v 2097152 2>/dev/null; exec "$0""#);
    command.arg(path);
    command
}

/// A process group, led by a guard that kills the whole group as soon as its standard input closes.
///
/// The system closes that pipe however minic ends, so even Ctrl-C leaves no student's loop running.
pub(super) struct Family {
    guard: Child,
}

impl Family {
    pub(super) fn start(command: &mut Command) -> io::Result<(Self, Child)> {
        let guard = shell("trap '' INT TERM HUP; read line; kill -s KILL 0")
            .process_group(0)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()?;
        let family = Self { guard };
        let child = command.process_group(family.guard.id().cast_signed()).spawn()?;
        Ok((family, child))
    }

    pub(super) fn kill(self, child: &mut Child) {
        drop(self);
        // The program itself may have left the group. An error means that it has already ended.
        let _ = child.kill();
        let _ = child.wait();
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        // `wait` closes the guard's standard input first.
        let _ = self.guard.wait();
    }
}
