//! Colour, for those who can see it.

use std::env;
use std::io::IsTerminal;

/// Whether a stream takes colour.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Style {
    is_coloured: bool,
}

/// Each is its ANSI code.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Paint {
    Bold = 1,
    Dim = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Cyan = 36,
}

impl Style {
    pub(crate) const PLAIN: Style = Style { is_coloured: false };

    /// `when` is the value of `--color`.
    pub(super) fn for_stream(when: &str, stream: &impl IsTerminal) -> Style {
        let is_refused = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let is_automatic = when == "auto" && !is_refused && stream.is_terminal() && terminal_knows_ansi();
        Style { is_coloured: when == "always" || is_automatic }
    }

    pub(crate) fn paint(self, paint: Paint, text: &str) -> String {
        match paint {
            _ if !self.is_coloured || text.is_empty() => text.to_owned(),
            Paint::Bold | Paint::Dim => format!("\x1b[{}m{text}\x1b[0m", paint as u8),
            _ => format!("\x1b[1;{}m{text}\x1b[0m", paint as u8),
        }
    }
}

fn terminal_knows_ansi() -> bool {
    match env::var_os("TERM") {
        Some(terminal) => terminal != "dumb",
        // The old Windows console would show the codes as text. Its successors announce themselves.
        None => {
            !cfg!(windows) || ["WT_SESSION", "TERM_PROGRAM"].iter().any(|name| env::var_os(name).is_some())
        }
    }
}
