//! The terminal of a program that uses `crt`.
//!
//! Rust's library can neither set a terminal's modes nor catch a signal. So `stty` sets them, and a small shell
//! waits beside minic to put them back should it be killed. Where there is no `stty`, as on Windows, the codes
//! for the screen are still sent, and keys come a line at a time.

use std::io::{self, IsTerminal, Read, Write};
use std::process::{Child, Command, Stdio};

const USUAL_SIZE: (u16, u16) = (80, 25);

/// Each key comes at once and unseen, and a read with no key gives nothing. Ctrl-C still interrupts.
const SINGLE_KEYS: [&str; 6] = ["-icanon", "-echo", "min", "0", "time", "0"];

/// Reads its input to the end, which comes when minic ends, however that is. Unless the last line was `done`,
/// it then resets the colours and the cursor, and restores the modes `$1` if they are still those of that line:
/// an interactive shell may have set its own by then.
const WATCHDOG: &str = r#"
trap '' INT QUIT HUP TERM TSTP TTOU
while read -r line; do last=$line; done
[ "$last" = done ] && exit
printf '\033[0m\033[?25h'
[ "$(stty -g <&2)" = "$last" ] && stty "$1" <&2
"#;

pub(super) struct Terminal {
    /// Columns and rows.
    pub(super) size: (u16, u16),
    /// The modes as they were, if the input is a terminal whose modes can be set.
    saved: Option<String>,
    gives_single_keys: bool,
    watchdog: Option<Child>,
}

impl Terminal {
    /// The terminal, if the output goes to one that knows ANSI codes.
    pub(super) fn open() -> Option<Terminal> {
        if !io::stdout().is_terminal() || std::env::var_os("TERM").is_some_and(|kind| kind == "dumb") {
            return None;
        }
        let size = stty(&["size"]).and_then(|size| {
            let (rows, columns) = size.split_once(' ')?;
            Some((columns.parse().ok()?, rows.parse().ok()?))
                .filter(|&(columns, rows)| columns > 0 && rows > 0)
        });
        let saved = stty(&["-g"]).filter(|_| io::stdin().is_terminal());
        let mut shell = Command::new("sh");
        shell.args(["-c", WATCHDOG, "sh", saved.as_deref().unwrap_or_default()]);
        let watchdog = shell.stdin(Stdio::piped()).stderr(io::stdout()).spawn().ok();
        Some(Terminal { size: size.unwrap_or(USUAL_SIZE), saved, gives_single_keys: false, watchdog })
    }

    /// What has been typed, without waiting.
    pub(super) fn keys(&mut self) -> Option<Vec<u8>> {
        self.saved.as_ref()?;
        if !self.gives_single_keys {
            stty(&SINGLE_KEYS)?;
            self.gives_single_keys = true;
            self.tell_watchdog(&stty(&["-g"])?);
        }
        let mut bytes = [0; 256];
        let length = io::stdin().read(&mut bytes).ok()?;
        Some(bytes[..length].to_vec())
    }

    /// Lets the terminal echo and edit lines again.
    pub(super) fn read_by_line(&mut self) {
        if let Some(saved) = self.saved.as_ref().filter(|_| self.gives_single_keys) {
            stty(&[saved]);
            self.gives_single_keys = false;
        }
    }

    fn tell_watchdog(&mut self, line: &str) {
        if let Some(pipe) = self.watchdog.as_mut().and_then(|watchdog| watchdog.stdin.as_mut()) {
            // If it has gone, there is nothing to be done about it.
            let _ = writeln!(pipe, "{line}");
        }
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.read_by_line();
        self.tell_watchdog("done");
        if let Some(watchdog) = &mut self.watchdog {
            let _ = watchdog.wait();
        }
    }
}

/// Runs `stty` on the terminal, and gives what it prints.
fn stty(arguments: &[&str]) -> Option<String> {
    let terminal = if io::stdin().is_terminal() { Stdio::inherit() } else { io::stdout().into() };
    let ran = cfg!(unix).then(|| Command::new("stty").args(arguments).stdin(terminal).output())?.ok()?;
    ran.status.success().then(|| String::from_utf8_lossy(&ran.stdout).trim().to_owned())
}
