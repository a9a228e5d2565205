//! Single keys from a terminal, in the codes of the PC keyboard: a special key is a 0 and then its number.

use std::time::Duration;

use super::console::Console;
use crate::error::Outcome;

const ESCAPE: u8 = 0x1b;

/// How long to wait between looks at the keyboard.
const PAUSE: Duration = Duration::from_millis(5);

/// What follows `ESC [` or `ESC O` for each special key, and the key's number.
#[rustfmt::skip]
const SPECIAL_KEYS: &[(&[u8], u8)] = &[
    (b"A", 72), (b"B", 80), (b"C", 77), (b"D", 75), // the arrows
    (b"H", 71), (b"1~", 71), (b"F", 79), (b"4~", 79), // Home and End
    (b"2~", 82), (b"3~", 83), (b"5~", 73), (b"6~", 81), // Insert, Delete, Page Up and Page Down
    (b"P", 59), (b"Q", 60), (b"R", 61), (b"S", 62), (b"15~", 63), (b"17~", 64), // F1 to F6
    (b"18~", 65), (b"19~", 66), (b"20~", 67), (b"21~", 68), (b"23~", 133), (b"24~", 134), // F7 to F12
];

impl Console<'_> {
    /// Takes in what the terminal has sent, and says whether it sends single keys at all.
    fn listen(&mut self) -> Outcome<bool> {
        self.flush()?;
        let Some(screen) = &mut self.screen else { return Ok(false) };
        let Some(bytes) = self.host.keys() else { return Ok(false) };
        let mut rest = bytes.as_slice();
        while let Some(&byte) = rest.split_off_first() {
            let is_sequence = byte == ESCAPE && matches!(rest, [b'[' | b'O', _, ..]);
            if !is_sequence {
                self.keys.push_back(match byte {
                    b'\n' => b'\r',
                    0x7f => 8,
                    _ => byte,
                });
                continue;
            }
            let length = rest[1..].iter().position(|&byte| byte >= b'@').map_or(rest.len(), |last| last + 2);
            let sequence = &rest[1..length];
            rest = &rest[length..];
            if let Some(&(_, number)) = SPECIAL_KEYS.iter().find(|&&(spelling, _)| spelling == sequence) {
                self.keys.extend([0, number]);
            } else if let Some((row, column)) = cursor_report(sequence) {
                screen.found_cursor(column, row);
            }
        }
        Ok(true)
    }

    /// `keypressed`. Without a terminal a key is always ready, so that no program waits for one.
    pub(super) fn has_key(&mut self) -> Outcome<bool> {
        Ok(self.screen.is_none() || !self.keys.is_empty() || !self.listen()? || !self.keys.is_empty())
    }

    /// `readkey`, if keys can be had one at a time.
    pub(super) fn take_key(&mut self) -> Outcome<Option<u8>> {
        while self.screen.is_some() && self.keys.is_empty() && self.listen()? {
            if self.keys.is_empty() {
                self.host.sleep(PAUSE);
            }
        }
        Ok(self.keys.pop_front())
    }

    /// Asks the terminal where its cursor is, unless that is known, and waits a little for the answer.
    pub(super) fn find_cursor(&mut self) -> Outcome {
        let is_lost = |console: &Console| console.screen.as_ref().is_some_and(|screen| !screen.knows_cursor);
        if is_lost(self) && self.listen()? {
            self.output.extend(b"\x1b[6n");
            for _ in 0..100 {
                if !self.listen()? || !is_lost(self) {
                    break;
                }
                self.host.sleep(PAUSE);
            }
        }
        self.screen.iter_mut().for_each(|screen| screen.knows_cursor = true);
        Ok(())
    }
}

/// The row and column in `12;40R`.
fn cursor_report(sequence: &[u8]) -> Option<(usize, usize)> {
    let (row, column) = std::str::from_utf8(sequence).ok()?.strip_suffix('R')?.split_once(';')?;
    Some((row.parse().ok()?, column.parse().ok()?))
}
