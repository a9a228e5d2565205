//! Run-time errors and limits, on both engines.

use minic_stackvm::{ErrorKind, RunError};
use pretty_assertions::assert_eq;

use crate::{code, options, pascal, run, run_with};

const DECLARATIONS: &str = "type day = (mon, tue); node = record key: integer; next: ^node end;
    var i: integer; n: int64; x: real; s: string; d: day; p, q: ^node; f: text; r: node;
    a: array[1..10] of integer; c: array['a'..'c'] of node; v: array of byte; g: procedure;";

fn failure(statements: &str, input: &str, strict: bool) -> RunError {
    let program = pascal(&format!("{{$H+}} {DECLARATIONS} begin {statements} end."));
    let error = run_with(&program, input.as_bytes(), &options(|options| options.strict = strict))
        .ending
        .expect_err(statements);
    assert!(error.help.is_some(), "{error:?}");
    error
}

#[test]
fn errors_give_the_values() {
    let cases = [
        ("i := 11; a[i] := 0", "index 11 is outside 1..10"),
        ("s := 'd'; i := c[s[1]].key", "index 'd' is outside 'a'..'c'"),
        ("setlength(v, 2); i := 2; v[i] := 0", "index 2 is outside 0..1"),
        ("v[i] := 0", "index 0 is outside the array, which is empty"),
        ("i := maxint; i := i + 1", "value 2147483648 is outside -2147483648..2147483647"),
        ("d := tue; d := succ(d)", "value 2 is outside mon..tue"),
        ("n := high(int64); n := n * 2", "integer overflow: 9223372036854775807 * 2 is outside"),
        ("i := 7 mod i", "division by zero: 7 mod 0"),
        ("x := 1 / x", "division by zero: 1.0 / 0.0"),
        ("x := -4; x := sqrt(x)", "invalid real operation: sqrt(-4.0) has no value"),
        ("x := ln(x)", "invalid real operation: ln(0.0) has no value"),
        ("x := 1e200; x := x * x", "real overflow: 1e200 * 1e200 is too large"),
        ("x := 1e30; n := trunc(x)", "invalid real operation: trunc(1e30) does not fit"),
        ("p^.key := 1", "the pointer is nil"),
        ("new(p); dispose(p); new(q); p^.key := 1", "the pointer's variable has been disposed"),
        (
            "new(p); q := p; dispose(p); new(p); dispose(q)",
            "the pointer's variable has already been disposed",
        ),
        ("g", "the procedure variable is nil"),
        ("repeat s := s + 'ab' until false", "a string of 256 characters is over the limit of 255"),
        ("read(i)", "expected an integer but the input has `3.5`"),
        ("read(x, x)", "expected a number but the input has `1,5`"),
        ("reset(f)", "the file variable has no name"),
        ("assign(f, 'a.txt'); readln(f)", "the file `a.txt` is not open"),
        ("{$I-} close(f); {$I+} writeln", "the file is not open"),
    ];
    for (statements, message) in cases {
        let error = failure(statements, "3.5 1,5", false);
        assert!(error.message.starts_with(message), "{statements}: {error}");
    }
}

#[test]
fn strict_names_what_was_never_assigned() {
    let cases = [
        ("i := i + 1", "i"),
        ("a[1] := 1; i := a[1] + a[2]", "a[2]"),
        ("r.key := 1; c['b'] := r; p := c['b'].next", "c['b'].next"),
        ("s := s + 'x'", "s"),
        ("new(p); i := p^.key", "…^.key"),
    ];
    for (statements, name) in cases {
        assert_eq!(failure(statements, "", true).message, format!("`{name}` is read before it is assigned"));
    }
    let sound = pascal(&format!(
        "{DECLARATIONS} begin setlength(v, 1); read(i); fillchar(a, sizeof(a), 0); write(v[0] + i + a[3]) end."
    ));
    assert_eq!(run_with(&sound, b"4", &options(|options| options.strict = true)).output, "4");
}

#[test]
fn faulty_stack_code_is_stopped_at_its_instruction() {
    let cases = [
        ("push 1\n+", "+", "`+` needs 2 values, but the stack has only 1"),
        ("pop", "pop", "`pop` needs 1 value, but the stack is empty"),
        ("rvalue x\npush 1\n:=", ":=", "0 is not the address of any variable"),
        ("push 99999999999\nload\npop", "load", "99999999999 is not the address of any variable"),
        ("lvalue x\npush 1\n+\npush 1\n:=", ":=", "is not the address of any variable"),
        ("jsr a\nlabel a\npush 7\nreturn", "return", "7 is not a return address"),
        ("push 1\ncall p\nhalt\nproc p\npop\nend", "pop", "the stack is empty"),
        ("label a\npush 1\ngoto a", "goto a", "stack overflow"),
    ];
    for (text, instruction, message) in cases {
        let error =
            run_with(&code(text), b"", &options(|options| options.max_memory = 1 << 20)).ending.unwrap_err();
        let origin = error.origin.unwrap();
        assert_eq!(&text[origin.start as usize..origin.end as usize], instruction);
        assert!(error.message.contains(message), "{text}: {error}");
    }
}

#[test]
fn the_chain_of_calls_shows_arguments_and_is_folded() {
    let program = pascal(
        "type pair = record x, y: real end; var p: pair; a: array[1..9] of char;
         procedure down(n: integer); begin if n = 0 then write(1 div n); down(n - 1) end;
         procedure start(s: string; var p: pair; const a: array of char); begin down(100) end;
         begin write('before'); p.y := 2.5; a := 'abcdefghi'; start('go', p, a) end.",
    );
    let ran = run(&program);
    assert_eq!(ran.output, "before");
    let calls = ran.ending.unwrap_err().calls;
    assert_eq!(calls.iter().map(|call| call.depth).collect::<Vec<_>>(), [102, 101, 100, 99, 98, 97, 3, 2, 1]);
    assert_eq!(calls[0].to_string(), "down(n = 0)");
    assert_eq!(
        calls[8].to_string(),
        "start(s = 'go', p = (x: 0.0, y: 2.5), a = ['a', 'b', 'c', 'd', 'e', 'f', …])"
    );
}

#[test]
fn recursion_goes_a_hundred_thousand_deep() {
    let program = pascal(
        "function sum(n: integer): int64; begin if n = 0 then sum := 0 else sum := n + sum(n - 1) end;
         begin write(sum(100000)) end.",
    );
    assert_eq!(run(&program).output, "5000050000");
}

#[test]
fn the_memory_limit_covers_everything() {
    let cases = [
        ("procedure p; begin p end; begin p end.", "stack overflow: the recursion is 2047 calls deep"),
        ("procedure p(s: string); begin p(s) end; begin p('') end.", "stack overflow"),
        (
            "var a: array[1..2000000000] of byte; begin a[1] := 1 end.",
            "the variables do not fit in the memory limit of 1 MiB",
        ),
        ("procedure p; var a: array[1..200000] of byte; begin end; begin p end.", "the variables do not fit"),
        ("var p: ^string; begin repeat new(p) until false end.", "the new variable does not fit"),
        (
            "var a: array of byte; begin setlength(a, 1 shl 30) end.",
            "an array of 1073741824 elements does not fit",
        ),
    ];
    for (text, message) in cases {
        let error = run_with(&pascal(text), b"", &options(|options| options.max_memory = 1 << 20))
            .ending
            .unwrap_err();
        assert!(
            error.kind == ErrorKind::MemoryLimit && error.message.starts_with(message),
            "{text}: {error}"
        );
    }
}

#[test]
fn memory_that_is_let_go_is_used_again() {
    let program = pascal(
        "type row = array of integer; box = record r: row end; var i: integer; p: ^box; grown: row; all: array of box;
         function made(n: integer): row; var own: array of row; begin setlength(own, 2, n); made := own[1] end;
         begin for i := 1 to 1000 do begin
           new(p); p^.r := made(500); setlength(all, 2); all[1] := p^; dispose(p); setlength(all, 1); setlength(grown, 8 * i)
         end; write(length(grown)) end.",
    );
    assert_eq!(run_with(&program, b"", &options(|options| options.max_memory = 1 << 19)).output, "8000");
}
