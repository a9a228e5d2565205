//! `minic run`.

use std::io::{Read, Write};
use std::process::Stdio;

use pretty_assertions::assert_eq;

use crate::common::{Scratch, command};

#[test]
fn a_trace_shows_each_instruction_and_the_stack() {
    let scratch = Scratch::new();
    scratch.write("a.sm", "lvalue x\nrvalue n\n\npush 2\n*\n:=\nhalt\n");
    let run = scratch.minic(&["a.sm", "--trace", "--set", "n=21"]).exits(0);
    assert_eq!(run.stdout, "x = 42\nn = 21\n");
    let lines: Vec<_> =
        run.stderr.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert_eq!(
        lines,
        ["1 lvalue x &x", "2 rvalue n &x 21", "4 push 2 &x 21 2", "5 * &x 42", "6 :=", "7 halt"]
    );
}

#[test]
fn exit_codes_tell_the_kinds_of_ending_apart() {
    let scratch = Scratch::new();
    scratch.write("typo.sm", "push 1\npusj 2\n");
    scratch.write("loop.sm", "label a\nrvalue total\ngofalse a\n");
    scratch.write("halt.pas", "begin write(paramcount, paramstr(2)); halt(7) end.");
    scratch.minic(&["typo.sm"]).exits(1).complains("typo.sm:2:1: error: unknown instruction `pusj`");
    scratch.minic(&["loop.sm", "--set", "totl=1"]).exits(2).complains("did you mean `total`?");
    scratch.minic(&["loop.sm", "--set", "total"]).exits(2).complains("has no value");
    scratch.minic(&["loop.sm", "--max-memory", "lots"]).exits(2).complains("not a size");
    scratch.minic(&["loop.sm", "typo.sm"]).exits(2).complains("go after `--`");
    scratch
        .minic(&["loop.sm", "--max-steps", "1000"])
        .exits(3)
        .complains("loop.sm:2:1: error: the program is still running after 1000 steps");
    scratch.minic(&["loop.sm", "--strict"]).exits(3).complains("`total` is read before it is assigned");
    scratch.minic(&["halt.pas", "--", "a", "--b"]).exits(7).prints("2--b");
}

#[test]
fn an_error_shows_its_line_and_the_folded_calls() {
    let scratch = Scratch::new();
    scratch.write(
        "a.pas",
        "procedure p(n: integer);\nbegin\n  p(n + 1)\nend;\nbegin\n  write('kept'); p(1)\nend.\n",
    );
    let run =
        scratch.minic(&["a.pas", "--max-memory", "1M"]).exits(3).prints("kept").complains("3 |   p(n + 1)");
    run.complains("in p(n = 2047), called on line 3")
        .complains("2,038 more calls")
        .complains("in p(n = 1), called on line 6");
}

#[test]
fn a_prompt_comes_before_the_wait_and_a_closed_pipe_ends_quietly() {
    let scratch = Scratch::new();
    let path = scratch
        .write("a.pas", "var n: integer; begin write('n? '); readln(n); repeat writeln(n) until false end.");
    let mut child = command()
        .arg(path)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut output, mut seen) = (child.stdout.take().unwrap(), [0; 3]);
    output.read_exact(&mut seen).unwrap();
    assert_eq!(&seen, b"n? ");
    child.stdin.as_mut().unwrap().write_all(b"42\r").unwrap();
    output.read_exact(&mut seen).unwrap();
    assert_eq!(&seen, b"42\n");
    drop(output);
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), Vec::new()));
}
