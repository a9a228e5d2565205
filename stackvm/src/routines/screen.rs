//! The unit `crt`: a window, a cursor and colours, by ANSI codes. Without a terminal it all does nothing.

use super::console::Console;
use super::{Arguments, misrouted};
use crate::Standard;
use crate::error::Outcome;
use crate::memory::address;
use crate::runtime::Runtime;

/// The parts of `textattr`.
const FOREGROUND: u8 = 0x0f;
const BRIGHT: u8 = 0x08;
const BACKGROUND: u8 = 0x70;
const BLINK: u8 = 0x80;

/// The columns and rows that a program is told of when there is no terminal.
const USUAL_SIZE: (usize, usize) = (80, 25);

pub(super) fn call(runtime: &mut Runtime, routine: Standard, arguments: &Arguments) -> Outcome<i64> {
    let (console, first) = (&mut runtime.console, arguments[0]);
    match routine {
        Standard::OpenScreen if console.screen.is_none() => {
            console.screen =
                console.host.open_terminal().map(|(columns, rows)| Screen::new(columns.into(), rows.into()));
        }
        Standard::KeyPressed => return console.has_key().map(i64::from),
        Standard::ReadKey => {
            let key = match console.take_key()? {
                None => runtime.reader(address::INPUT)?.take_if(|_| true)?,
                key => key,
            };
            return Ok(key.unwrap_or(0).into());
        }
        Standard::Delay if console.screen.is_some() => return runtime.pause(first).map(|()| 0),
        Standard::WhereY | Standard::InsertLine | Standard::DeleteLine => console.find_cursor()?,
        _ => {}
    }
    let Some(screen) = &mut console.screen else {
        return Ok(Screen::new(USUAL_SIZE.0, USUAL_SIZE.1).measure(routine, first).unwrap_or(0));
    };
    if let Some(answer) = screen.measure(routine, first) {
        return Ok(answer);
    }
    let attribute = &mut runtime.memory.cells[address::TEXT_ATTRIBUTE as usize];
    match recolour(*attribute as u8, routine, first as u8) {
        Some(colours) => *attribute = colours.into(),
        None => screen.act(routine, arguments, *attribute as u8, &mut console.output),
    }
    console.flush().map(|()| 0)
}

/// The new `textattr`, if the routine is one that changes it.
fn recolour(old: u8, routine: Standard, colour: u8) -> Option<u8> {
    Some(match routine {
        Standard::TextColor => {
            old & BACKGROUND | colour & FOREGROUND | if colour > FOREGROUND { BLINK } else { 0 }
        }
        Standard::TextBackground => old & !BACKGROUND | colour << 4 & BACKGROUND,
        Standard::HighVideo => old | BRIGHT,
        Standard::LowVideo => old & !BRIGHT,
        Standard::NormalVideo => Console::PLAIN,
        _ => return None,
    })
}

/// One place on the screen: a character in UTF-8, padded with zeros, and its colours.
#[derive(Clone, Copy)]
struct Spot {
    character: [u8; 4],
    colours: u8,
}

impl Spot {
    fn blank(colours: u8) -> Spot {
        Spot { character: [b' ', 0, 0, 0], colours }
    }
}

/// A copy of what the terminal shows, since ANSI codes cannot scroll just a window. Places count from 0.
pub(super) struct Screen {
    rows: Vec<Vec<Spot>>,
    /// The window: its first column and row, and those after its last.
    left: usize,
    top: usize,
    right: usize,
    bottom: usize,
    column: usize,
    row: usize,
    /// The row is only a guess until the program moves the cursor or the terminal is asked.
    pub(super) knows_cursor: bool,
    /// The colours that the terminal is set to.
    colours: u8,
    is_cursor_hidden: bool,
}

impl Screen {
    fn new(columns: usize, rows: usize) -> Screen {
        let (right, bottom, colours) = (columns.clamp(1, 1000), rows.clamp(1, 1000), Console::PLAIN);
        let rows = vec![vec![Spot::blank(colours); right]; bottom];
        Screen {
            rows,
            left: 0,
            top: 0,
            right,
            bottom,
            column: 0,
            row: 0,
            knows_cursor: false,
            colours,
            is_cursor_hidden: false,
        }
    }

    /// The answer, if the routine only asks something.
    fn measure(&self, routine: Standard, which: i64) -> Option<i64> {
        let answer = match routine {
            Standard::WhereX => self.column.min(self.right - 1).saturating_sub(self.left) + 1,
            Standard::WhereY => self.row.saturating_sub(self.top) + 1,
            Standard::WindowEdge => {
                [self.left + 1, self.top + 1, self.right, self.bottom][which as usize % 4]
            }
            Standard::ScreenWidth => self.rows[0].len(),
            Standard::ScreenHeight => self.rows.len(),
            _ => return None,
        };
        Some(answer as i64)
    }

    fn act(&mut self, routine: Standard, arguments: &Arguments, colours: u8, output: &mut Vec<u8>) {
        // A coordinate of 0 or less becomes one that is far too large, and is ignored as such.
        let [x, y, right, bottom, ..] = arguments.map(|coordinate| coordinate.wrapping_sub(1) as usize);
        self.set_colours(colours, output);
        match routine {
            Standard::OpenScreen => {}
            Standard::ClearScreen => {
                for row in self.top..self.bottom {
                    self.rows[row][self.left..self.right].fill(Spot::blank(colours));
                }
                if self.is_whole() {
                    output.extend(b"\x1b[2J")
                } else {
                    self.redraw(self.top, output)
                }
                self.move_to(self.left, self.top, output);
            }
            Standard::ClearLine if self.column < self.right => {
                self.rows[self.row][self.column..self.right].fill(Spot::blank(colours));
                output.extend(format!("\x1b[{}X", self.right - self.column).bytes());
            }
            Standard::InsertLine | Standard::DeleteLine => {
                self.scroll(self.row, routine == Standard::DeleteLine);
                if self.is_whole() {
                    output.extend(if routine == Standard::DeleteLine { b"\x1b[M" } else { b"\x1b[L" });
                } else {
                    self.redraw(self.row, output);
                }
                self.move_to(self.column, self.row, output);
            }
            Standard::GotoXy if x < self.right - self.left && y < self.bottom - self.top => {
                self.move_to(self.left + x, self.top + y, output);
            }
            Standard::Window
                if x <= right && y <= bottom && right < self.rows[0].len() && bottom < self.rows.len() =>
            {
                (self.left, self.top, self.right, self.bottom) = (x, y, right + 1, bottom + 1);
                self.move_to(x, y, output);
            }
            Standard::ClearLine | Standard::GotoXy | Standard::Window => {}
            Standard::CursorOn | Standard::CursorOff => {
                self.is_cursor_hidden = routine == Standard::CursorOff;
                output.extend(if self.is_cursor_hidden { b"\x1b[?25l" } else { b"\x1b[?25h" });
            }
            _ => misrouted(routine),
        }
    }

    /// Writes text within the window.
    pub(super) fn write(&mut self, text: &[u8], colours: u8, output: &mut Vec<u8>) {
        self.set_colours(colours, output);
        for character in text.chunk_by(|&lead, &next| lead >= 0x80 && next & 0xc0 == 0x80) {
            if character[0] >= b' ' && self.column == self.right {
                self.new_line(output);
            }
            match character[0] {
                b'\n' => self.new_line(output),
                b'\r' if !self.is_whole() => self.move_to(self.left, self.row, output),
                control @ ..b' ' => {
                    self.column = match control {
                        b'\r' => self.left,
                        b'\t' => (self.column / 8 * 8 + 8).min(self.right - 1),
                        8 => self.column.saturating_sub(1).max(self.left),
                        _ => self.column,
                    };
                    output.push(control);
                }
                _ => {
                    let bytes = std::array::from_fn(|at| character.get(at).copied().unwrap_or(0));
                    self.rows[self.row][self.column] = Spot { character: bytes, colours };
                    self.column += 1;
                    output.extend(character);
                }
            }
        }
    }

    /// Keeps up with a line that the terminal has echoed by itself.
    pub(super) fn note_typing(&mut self, line: &[u8], output: &mut Vec<u8>) {
        self.write(line, self.colours, &mut Vec::new());
        if !self.is_whole() {
            self.redraw(self.top, output);
            self.move_to(self.column, self.row, output);
        }
    }

    /// Takes the terminal's word, counted from 1, for where the cursor is.
    pub(super) fn found_cursor(&mut self, column: usize, row: usize) {
        self.column = column.saturating_sub(1).clamp(self.left, self.right - 1);
        self.row = row.saturating_sub(1).clamp(self.top, self.bottom - 1);
        self.knows_cursor = true;
    }

    pub(super) fn close(mut self, output: &mut Vec<u8>) {
        self.set_colours(Console::PLAIN, output);
        if self.is_cursor_hidden {
            output.extend(b"\x1b[?25h");
        }
    }

    fn is_whole(&self) -> bool {
        (self.left, self.top, self.right, self.bottom) == (0, 0, self.rows[0].len(), self.rows.len())
    }

    fn new_line(&mut self, output: &mut Vec<u8>) {
        let is_last = self.row + 1 == self.bottom;
        (self.column, self.row) = (self.left, self.row + usize::from(!is_last));
        if is_last {
            self.scroll(self.top, true);
        }
        if self.is_whole() {
            return output.push(b'\n');
        }
        if is_last {
            self.redraw(self.top, output);
        }
        self.move_to(self.column, self.row, output);
    }

    /// Moves the window's rows from `first` on up or down by one, in the copy alone.
    fn scroll(&mut self, first: usize, is_up: bool) {
        let mut carried = vec![Spot::blank(self.colours); self.right - self.left];
        for step in 0..self.bottom - first {
            let row = if is_up { self.bottom - 1 - step } else { first + step };
            self.rows[row][self.left..self.right].swap_with_slice(&mut carried);
        }
    }

    /// Draws the window's rows from `first` on, and leaves the cursor anywhere.
    fn redraw(&mut self, first: usize, output: &mut Vec<u8>) {
        let colours = self.colours;
        for row in first..self.bottom {
            output.extend(format!("\x1b[{};{}H", row + 1, self.left + 1).bytes());
            for column in self.left..self.right {
                let spot = self.rows[row][column];
                self.set_colours(spot.colours, output);
                output.extend(spot.character.iter().take_while(|&&byte| byte != 0));
            }
        }
        self.set_colours(colours, output);
    }

    fn move_to(&mut self, column: usize, row: usize, output: &mut Vec<u8>) {
        (self.column, self.row, self.knows_cursor) = (column, row, true);
        output.extend(format!("\x1b[{};{}H", row + 1, column + 1).bytes());
    }

    /// Light grey on black is left to the terminal's own colours.
    fn set_colours(&mut self, colours: u8, output: &mut Vec<u8>) {
        // The PC's bits are blue, green and red; ANSI's are red, green and blue.
        let ansi = |colour: u8| [0, 4, 2, 6, 1, 5, 3, 7][usize::from(colour & 7)];
        match std::mem::replace(&mut self.colours, colours) {
            old if old == colours => {}
            _ if colours == Console::PLAIN => output.extend(b"\x1b[0m"),
            _ => {
                let foreground = ansi(colours) + if colours & BRIGHT == 0 { 30 } else { 90 };
                let blink = if colours & BLINK == 0 { "" } else { ";5" };
                output.extend(format!("\x1b[0;{foreground};{}{blink}m", 40 + ansi(colours >> 4)).bytes());
            }
        }
    }
}
