//! Every program in tests/programs does what its comments say, however it is run.

use pretty_assertions::assert_eq;

use crate::common::{Run, Scratch};
use crate::example::Example;

fn run(example: &Example, flags: &[&str]) -> Run {
    let folder = Scratch::new();
    folder.write("prog.pas", &example.text);
    folder.minic_with_input(&[&["prog.pas"], flags].concat(), example.lines("input"))
}

fn check_messages(example: &Example, stderr: &str) {
    let name = example.path.display();
    let mut expected = 0;
    for (label, severity) in [("error", "error"), ("run-time error", "error"), ("warning", "warning")] {
        for (line, text) in example.comments(label) {
            let is_it = |said: &str| {
                said.starts_with(&format!("prog.pas:{line}:"))
                    && said.contains(&format!(" {severity}: "))
                    && said.contains(text)
            };
            assert!(stderr.lines().any(is_it), "{name}: no {label} {text:?} on line {line}:\n{stderr}");
            expected += 1;
        }
    }
    let is_headline = |said: &&str| said.starts_with("prog.pas:") && !said.contains(": note: ");
    assert_eq!(stderr.lines().filter(is_headline).count(), expected, "{name}:\n{stderr}");
}

#[test]
fn each_program_behaves_under_both_scanners_and_both_engines() {
    for example in Example::all() {
        let usual = run(&example, &[]);
        assert_eq!(usual.stdout, example.lines("output"), "{}\n{}", example.path.display(), usual.stderr);
        assert_eq!(usual.code, example.exit_code(), "{}", example.path.display());
        check_messages(&example, &usual.stderr);
        assert_eq!(run(&example, &["--scanner", "table"]), usual, "{}", example.path.display());
        assert_eq!(run(&example, &["--engine", "reference"]), usual, "{}", example.path.display());
    }
}

#[test]
fn printed_code_behaves_as_the_program_does() {
    for example in Example::all().into_iter().filter(|it| !it.has("error")) {
        let folder = Scratch::new();
        folder.write("prog.pas", &example.text);
        folder.minic(&["code", "prog.pas", "--source", "-o", "prog.sm"]).exits(0);
        let run = folder.minic_with_input(&["prog.sm"], example.lines("input")).exits(example.exit_code());
        assert_eq!(run.stdout, example.lines("output"), "{}", example.path.display());
        for (_, message) in example.comments("run-time error") {
            assert!(run.stderr.contains(message), "{}", run.stderr);
        }
    }
}

#[test]
fn a_file_as_people_save_it_works_like_a_clean_one() {
    let text = "{ año }\nvar n: integer;\nbegin\n  readln(n); // größe\n  writeln('¡', n, '!')\nend.";
    let utf16 = |big_endian: bool| {
        let units = ["\u{FEFF}", text].concat().encode_utf16().collect::<Vec<_>>();
        units
            .into_iter()
            .flat_map(|it| if big_endian { it.to_be_bytes() } else { it.to_le_bytes() })
            .collect()
    };
    let saved: [Vec<u8>; 6] = [
        ["\u{FEFF}", text].concat().into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        [text, "\r\n\x1A"].concat().into(),
        utf16(false),
        utf16(true),
    ];
    let folder = Scratch::new();
    for bytes in saved {
        folder.write("prog.pas", bytes);
        assert_eq!(folder.minic_with_input(&["prog.pas"], "\u{FEFF}7\r\n").exits(0).stdout, "¡7!\n");
    }
    folder.write("latin1.pas", b"{ a\xF1o } begin write('\xA1', length('\xF1')) end.");
    assert_eq!(folder.minic(&["latin1.pas"]).exits(0).stdout_bytes, b"\xA11");
}

/// Free Pascal prints the same for these, but for the stated limit on an ansistring.
#[test]
fn forms_that_need_another_mode_or_arguments() {
    let folder = Scratch::new();
    let output = |text: &str, arguments: &[&str]| {
        folder.write("prog.pas", text);
        folder.minic(&[&["prog.pas", "--"], arguments].concat())
    };
    let turbo = "{$mode tp} type F = function(n: integer): integer; var g: F; result: integer;
        function twice(n: integer): integer; far; forward;
        function twice; begin result := 7; twice := 2 * n end;
        begin g := twice; write(g(4), result) end.";
    assert_eq!(output(turbo, &[]).stdout, "87");
    assert_eq!(output("begin write(paramcount, paramstr(2), paramstr(3)) end.", &["a", "-b"]).stdout, "2-b");
    let long =
        "{$H+} var s: string; i: integer; begin for i := 1 to 300 do s := s + 'x'; write(length(s)) end.";
    output(long, &[]).exits(3).complains("255");
    output("var s: ansistring; begin s := 'ab'; s[2] := 'c'; write(s, ord(^M)); write(s[3]) end.", &[])
        .exits(3)
        .prints("ac13")
        .complains("index 3 is outside 1..2");
}
