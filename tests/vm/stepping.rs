//! What a debugger can see.

use minic_stackvm::{Captured, Engine, Listing, Machine, Options, SetError, Status, Stream};
use pretty_assertions::assert_eq;

use crate::{code, pascal};

#[test]
fn each_step_shows_its_stack_and_a_failed_one_changes_nothing() {
    let program = code(
        "var a: array[1..2] of real ; lvalue a ; push 2 ; index array[1..2] of real ; copy ; load ; copy ; real /",
    );
    let mut machine = Machine::new(&program, Captured::default(), &Options::default()).unwrap();
    let mut stacks = Vec::new();
    while machine.step() == Ok(Status::Running) {
        stacks.push(machine.stack().collect::<Vec<_>>().join(" "));
    }
    assert_eq!(stacks, ["&a", "&a 2", "&a[2]", "&a[2] &a[2]", "&a[2] 0.0", "&a[2] 0.0 0.0"]);
    assert_eq!(Listing::new(&program).instruction(machine.position()), "real /");
    assert_eq!(machine.stack().len(), 3);
    assert_eq!(machine.step().unwrap_err().message, "division by zero: 0.0 / 0.0");
}

#[test]
fn variables_can_be_asked_for_after_an_error() {
    let program = pascal(
        "type colour = (red, green); link = ^node; node = record key: integer; next: link end;
         var ring, gone: link; grid: array[colour, 1..2] of boolean; i: integer; letters: set of char; v: array of real;
           figure: record case round: boolean of true: (radius: real); false: (side: integer) end;
         procedure outer(i: integer); var name: string;
           procedure inner; begin write('out'); i := i div (i - 2) end;
         begin name := 'it''s'; inner end;
         begin new(ring); new(ring^.next); ring^.next^.key := 2; ring^.next^.next := ring; new(gone); dispose(gone);
           i := 1; grid[green, 2] := true; letters := ['a'..'d', 'x']; setlength(v, 1); outer(2) end.",
    );
    let host = Captured::default();
    let mut machine = Machine::new(&program, host.clone(), &Options::default()).unwrap();
    machine.run(Engine::Fast).unwrap_err();
    assert_eq!(host.take(Stream::Output), b"out");
    assert_eq!((machine.depth(), machine.call(1).unwrap().to_string().as_str()), (2, "outer(i = 2)"));
    assert_eq!(machine.variables(1)[1].value, "'it''s'");
    let cases = [
        ("I", 2, "2"),
        ("i", 0, "1"),
        ("ring", 0, "^(key: 0, next: ^(key: 2, next: ^…))"),
        ("ring^.next^.key", 0, "2"),
        ("gone", 0, "disposed"),
        ("grid", 0, "[[false, false], [false, true]]"),
        ("grid[green, i]", 2, "true"),
        ("letters", 0, "['a'..'d', 'x']"),
        ("v", 0, "[0.0]"),
        ("figure", 0, "(round: false, side: 0)"),
    ];
    for (path, depth, value) in cases {
        assert_eq!(machine.value_of(path, depth).as_deref(), Some(value), "{path}");
    }
    for path in ["name", "gone^", "v[1]", "ring.key", ""] {
        assert_eq!(machine.value_of(path, 0), None, "{path}");
    }
}

#[test]
fn a_starting_value_must_suit_its_variable() {
    let program = code("var digit: 0..9 ; halt");
    let mut machine = Machine::new(&program, Captured::default(), &Options::default()).unwrap();
    assert_eq!(machine.set("digit", "10"), Err(SetError::Unsuitable("a value in 0..9".to_owned())));
    assert_eq!(machine.set("other", "1"), Err(SetError::Unknown));
}
