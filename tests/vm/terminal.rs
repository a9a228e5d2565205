//! The unit `crt` on a terminal that the test plays.

use std::io;

use minic_stackvm::{Captured, Engine, Host, Machine, Options, Stream};
use pretty_assertions::assert_eq;

use crate::{pascal, run_with};

struct Terminal {
    screen: Captured,
    keys: Vec<u8>,
}

impl Host for Terminal {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.screen.read(buffer)
    }

    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        if bytes == b"\x1b[6n" {
            self.keys.extend(b"\x1b[4;2R");
        }
        self.screen.write(stream, bytes)
    }

    fn open_terminal(&mut self) -> Option<(u16, u16)> {
        Some((10, 5))
    }

    fn keys(&mut self) -> Option<Vec<u8>> {
        Some(std::mem::take(&mut self.keys))
    }
}

/// What reaches the terminal, with `^` for the start of each code.
fn shown(statements: &str, keys: &[u8]) -> String {
    let (program, screen) = (pascal(&format!("uses crt; begin {statements} end.")), Captured::default());
    let terminal = Terminal { screen: screen.clone(), keys: keys.to_vec() };
    let _ = Machine::new(&program, terminal, &Options::default()).unwrap().run(Engine::Fast);
    String::from_utf8(screen.take(Stream::Output)).unwrap().replace("\x1b[", "^")
}

#[test]
fn colours_and_the_cursor_are_restored_even_after_an_error() {
    let statements = "clrscr; cursoroff; textcolor(yellow); textbackground(blue); gotoxy(3, 2); write(wherex, wherey); runerror(1)";
    assert_eq!(shown(statements, b""), "^2J^1;1H^?25l^0;93;44m^2;3H32^0m^?25h");
}

#[test]
fn text_wraps_and_scrolls_within_a_window() {
    assert_eq!(shown("window(2, 2, 3, 3); write('abcde')", b""), "^2;2Hab^3;2Hcd^2;2Hcd^3;2H  ^3;2He");
}

#[test]
fn keys_have_the_codes_of_the_pc() {
    assert_eq!(shown("while keypressed do write(ord(readkey))", b"a\x1b[A\n"), "9707213");
}

#[test]
fn the_terminal_is_asked_where_its_cursor_is() {
    assert_eq!(shown("write(wherey)", b""), "^6n4");
}

#[test]
fn without_a_terminal_there_are_no_codes_and_no_waiting() {
    let program = pascal(
        "uses crt; begin clrscr; textcolor(red); gotoxy(5, 5); delay(60000);
         write(wherex, keypressed, textattr, screenwidth, readkey, ord(readkey)) end.",
    );
    assert_eq!(run_with(&program, b"k", &Options::default()).output, "1TRUE780k0");
}
