//! The standard routines, against what Free Pascal prints.

use minic_stackvm::{ErrorKind, Options};
use pretty_assertions::assert_eq;

use crate::common::Scratch;
use crate::{pascal, run, run_with};

pub(crate) const PROGRAM: &str = include_str!("routines.pas");
pub(crate) const OUTPUT: &str = include_str!("routines.out");

#[test]
fn awkward_values_give_free_pascals_results() {
    for engine in ["fast", "reference"] {
        let scratch = Scratch::new();
        scratch.write("routines.pas", PROGRAM);
        assert_eq!(scratch.minic(&["routines.pas", "--engine", engine]).exits(0).stdout, OUTPUT);
    }
}

#[test]
fn line_ends_and_a_byte_order_mark_in_the_input_make_no_difference() {
    let program = pascal(
        "var n: integer; s: string; c: char;
         begin readln(n); readln(s); write(n, s, length(s)); while not eof do begin read(c); write(ord(c):3) end end.",
    );
    for input in ["12\nab\nc\n\n", "\u{feff}12\r\nab\r\nc\r\n\r\n", "12\rab\rc\r\r"] {
        assert_eq!(run_with(&program, input.as_bytes(), &Options::default()).output, "12ab2 99 10 10");
    }
}

#[test]
fn a_host_may_forbid_files() {
    let error = run(&pascal("var f: text; begin assign(f, 'a.txt'); rewrite(f) end.")).ending.unwrap_err();
    assert_eq!(error.kind, ErrorKind::Io(5));
    assert_eq!(error.message, "cannot create the file `a.txt`: files are not allowed in this run");
}

#[test]
fn a_file_that_is_never_closed_loses_nothing() {
    let scratch = Scratch::new();
    scratch.write(
        "a.pas",
        "begin write('a'); assign(output, 'out'); rewrite(output); write('b'); runerror(1) end.",
    );
    assert_eq!(
        (scratch.minic(&["a.pas"]).exits(3).stdout, scratch.read("out")),
        ("a".to_owned(), "b".to_owned())
    );
}
