//! The lecture language, against the lectures' translation scheme.

use pretty_assertions::assert_eq;

use crate::common::{Scratch, minic, minic_with_input};

#[track_caller]
fn assert_code(text: &str, expected: &str) {
    for scanner in ["hand", "table"] {
        let code = minic(&["code", "--scanner", scanner, "-e", text]).exits(0).stdout;
        assert_eq!(code.lines().collect::<Vec<_>>().join(", "), expected);
    }
}

fn result(text: &str, flags: &[&str]) -> String {
    minic(&[&["-e", text], flags].concat()).exits(0).stdout
}

#[test]
fn the_while_loop_of_the_slides() {
    assert_code(
        "while n do n := n - 1",
        "label L1, rvalue n, gofalse L2, lvalue n, rvalue n, push 1, -, :=, goto L1, label L2, halt",
    );
}

#[test]
fn operators_associate_to_the_left_and_nothing_is_folded() {
    assert_code("9 - 5 + 2", "push 9, push 5, -, push 2, +, halt");
    assert_code(
        "a + b * c < (d - 1) div 2",
        "rvalue a, rvalue b, rvalue c, *, +, rvalue d, push 1, -, push 2, div, <, halt",
    );
    assert_code("x := 7 mod 4 / 1", "lvalue x, push 7, push 4, mod, push 1, /, :=, halt");
    assert_code("(a < b) and c or d", "rvalue a, rvalue b, <, rvalue c, &, rvalue d, |, halt");
}

#[test]
fn labels_are_numbered_in_order_of_creation() {
    assert_code(
        "if a then if b then x := 1",
        "rvalue a, gofalse L1, rvalue b, gofalse L2, lvalue x, push 1, :=, label L2, label L1, halt",
    );
    assert_code(
        "while a do if b then a := 0 else b := 1",
        "label L1, rvalue a, gofalse L2, rvalue b, gofalse L3, lvalue a, push 0, :=, goto L4, label L3, \
         lvalue b, push 1, :=, label L4, goto L1, label L2, halt",
    );
}

#[test]
fn a_semicolon_may_end_or_separate() {
    let code = "lvalue a, push 1, :=, lvalue b, rvalue a, :=, halt";
    assert_code("begin a := 1; b := a; end", code);
    assert_code("begin a := 1; b := a end", code);
}

#[test]
fn full_pascal_adds_only_declarations_and_checks() {
    let code = minic_with_input(&["code", "-"], "var n: integer; begin while n > 0 do n := n - 1 end.")
        .exits(0)
        .stdout;
    let lecture = code.lines().filter(|line| {
        !line.is_empty()
            && !line.starts_with("var ")
            && !line.starts_with("type ")
            && !line.starts_with("check ")
    });
    assert_eq!(
        lecture.collect::<Vec<_>>().join(", "),
        "label L1, rvalue n, push 0, >, gofalse L2, lvalue n, rvalue n, push 1, -, :=, goto L1, label L2, halt"
    );
}

#[test]
fn running_prints_the_value_or_the_variables_in_order_of_first_use() {
    assert_eq!(result("(9 - 5) * 2 + (3 < 4)", &[]), "9\n");
    assert_eq!(result("x * x", &["--set", "x=12"]), "144\n");
    let factorial = "begin f := 1; while n do begin f := f * n; n := n - 1; end; end";
    assert_eq!(result(factorial, &["--set", "n=10"]), "f = 3628800\nn = 0\n");
}

#[test]
fn a_standard_name_is_a_variable_unless_it_is_called() {
    assert_eq!(result("begin length := 3; pi := abs(0 - length) end", &[]), "length = 3\npi = 3\n");
}

#[test]
fn a_bare_file_is_the_same_language() {
    let folder = Scratch::new();
    folder.write("gcd.txt", "while b do\nbegin\n  t := b; b := a mod b; a := t;\nend\n");
    let run = folder.minic(&["--bare", "gcd.txt", "--set", "a=84", "--set", "b=36"]).exits(0);
    assert_eq!(run.stdout, "b = 0\nt = 12\na = 12\n");
    folder.minic(&["gcd.txt"]).exits(1).complains("--bare");
}

#[test]
fn mistakes_are_errors_of_the_right_kind() {
    minic(&["-e", "1 div 0"]).exits(3).complains("zero");
    minic(&["-e", "1 +"]).exits(1).complains("-e:1:4: error: expected a value");
    minic(&["-e", "x := 2.5"]).exits(1).complains("real");
    minic(&["-e", "begin x := 1"]).exits(1).complains("never closed");
}
