//! What the translator says of each kind of mistake. Each text has one, so each must give one error.

use crate::example::errors;

pub(crate) const DECLARATIONS: &str = "type Point = record x, y: real end; Link = ^Point;
    var n: integer; b: byte; x: real; c: char; s: string; ok: boolean; a: array[1..3] of integer; p: Point; q: Link;
    procedure Move2(var from: Point; steps: integer); begin end;";

#[track_caller]
pub(crate) fn assert_one_error(text: &str, message: &str, help: &str) {
    let found: Vec<_> = errors(text).into_iter().map(|(_, it)| (it.message, it.help)).collect();
    assert!(
        matches!(&found[..], [only] if only.0.contains(message) && only.1.contains(help)),
        "{text}\n{found:#?}"
    );
}

#[test]
fn a_faulty_statement_gets_its_cause_and_its_remedy() {
    for (statement, message, help) in [
        ("n := n / 2", "`n` is an integer, but it is given a real", "`div`"),
        ("n := x", "given a real", "`round(x)`"),
        ("if n < 1 and x < 2 then", "needs parentheses", "`(n < 1) and (x < 2)`"),
        ("if c = 'y' or c = 'Y' then", "needs parentheses", "`(c = 'y') or (c = 'Y')`"),
        ("if ok and n > 0 then", "needs parentheses", "`ok and (n > 0)`"),
        ("if 1 < n < 5 then", "cannot be chained", "`(1 < n) and (n < 5)`"),
        ("if n => 5 then", "`=>` is not an operator", "`>=`"),
        ("n := n %2", "`%` is not an operator", "`mod`"),
        ("x := x ^ 2", "not a power", "`sqr(x)`"),
        ("x := 2,5", "comma", "`2.5`"),
        ("x := 2 n", "missing an operator", "`*`"),
        ("n : = 1", "one symbol", "`:=`"),
        ("n := a(1)", "takes no arguments", "square brackets"),
        ("n := x mod 2", "cannot combine a real", "`trunc( )`"),
        ("s := 'total ' + n", "cannot combine a string with an integer", "comma"),
        ("b := 256", "256 is outside 0..255", "wider"),
        ("n := n div 0", "by zero", "something else"),
        ("p.z := 1; p.z := 2", "`Point` has no field `z`", "`x`, `y`"),
        ("q.x := 1", "has no fields", "`q^`"),
        ("Move2(p)", "takes 2 arguments", "`procedure Move2(var from: Point; steps: integer)`"),
        ("Move2(p, 1.5)", "`steps` takes an integer", "`procedure Move2(var from: Point; steps: integer)`"),
        ("Move2(p; 1)", "separated by `,`", "in place of `;`"),
        ("n := Move2(p, 1)", "no value", "function"),
        ("x := sqrt(s)", "`x` takes a real", "`function sqrt(x: real): real`"),
        ("writeln(n:3:1)", "only a real has decimals", "delete"),
        ("readln('Name?', s)", "prints nothing", "`write`"),
        ("readln(ok)", "cannot be read", "char"),
        ("x := power(x, 2)", "`power` is not declared", "`uses math;`"),
        ("return", "`return` is not declared", "`exit(value)`"),
        ("for x := 1 to 3 do", "cannot count with a real", "integer"),
        ("case n of 1..5: ; 3: end", "overlaps", "one arm"),
        ("case n of 1: n := 1; b := 2; 2: end", "only one statement", "`begin`"),
        ("case n of 1: if ok then n := 1; else n := 2; 2: end", "no `if`", "delete this `;`"),
        ("if ok then n := 1; n := 2 else n := 3", "`else` has no `if`", "`begin` and `end`"),
        ("if ok then n := 1 elseif n = 1 then n := 2", "not a keyword", "`else if`"),
        ("break", "not inside a loop", "`begin ... end`"),
        ("goto 10", "label `10` is not declared", "`label 10;`"),
        ("var k: integer; k := 1", "among the statements", "before the `begin`"),
        ("writeln(“hi”)", "curly quotes", "'hi'"),
        ("n := 99999999999999999999", "too large", "real"),
    ] {
        assert_one_error(&format!("{DECLARATIONS} begin {statement} end."), message, help);
    }
}

#[test]
fn a_faulty_declaration_gets_its_cause_and_its_remedy() {
    for (text, message, help) in [
        ("", "no program", "`begin"),
        ("var a: array[10] of real; begin a[1] := 0 end.", "both of its bounds", "`1..10`"),
        ("var n: integer; a: array[1..n] of real; begin a[1] := 0 end.", "`n` is not a constant", "`const"),
        ("var n: integer; N: real; begin n := 1.5 end.", "already declared", "ignores the case"),
        ("var n: intger; begin n := 1 end.", "`intger` is not declared", "`integer`"),
        ("var start, end: integer; begin end := start; write(end) end.", "reserved word", "`my_end`"),
        ("var año: integer; begin año := 1; write(año) end.", "cannot contain", "letters"),
        ("program p;\nn: integer;\nbegin n := 1 end.", "missing `var`", "add `var`"),
        ("const n = 1; begin n := 2 end.", "`n` is a constant", "`var`"),
        (
            "const a: array[1..3] of byte = (1, 2); begin end.",
            "has 3 elements, but this list has 2",
            "bounds",
        ),
        ("var s: set of integer; begin s := [] end.", "0..255", "`set of byte`"),
        (
            "procedure p(a: integer, b: real); begin end; begin p(1, 2) end.",
            "separated by `;`",
            "in place of `,`",
        ),
        ("procedure p(a: array[1..3] of real); begin end; begin end.", "only name a type", "`type TName"),
        ("procedure p(const n: integer); begin n := 1 end; begin end.", "`const` parameter", "`var`"),
        ("procedure p(f: text); begin end; begin end.", "by value", "`var`"),
        ("procedure p; forward; begin end.", "body never comes", "`procedure p; begin"),
        ("function f(n: integer); begin f := 1 end; begin end.", "type of its result", "`: integer`"),
        ("procedure p; var local: byte; begin end; begin local := 1 end.", "not declared", "another routine"),
        ("procedure p; begin q end; procedure q; begin end; begin end.", "`q` is not declared", "`forward`"),
        ("function f: byte; var f: byte; begin f := 1 end; begin end.", "name of this function", "rename"),
        ("type T = record x: real;\nprocedure p; begin end; begin end.", "`record` is never closed", "`end`"),
        ("const pi := 3.14; var r: real; begin r := pi end.", "takes `=`", "in place of `:=`"),
        ("var a: array[1..2] array[1..2] of byte; begin a[1, 1] := 1 end.", "missing `of`", "add `of`"),
        ("begin if 'a' < 'b then\n write(1)\n else write(2) end.", "not closed", "closing `'`"),
        ("begin end;", "needs `.`", "`end.`"),
        ("{$ifdef never} begin end.", "never closed", "`{$endif}`"),
    ] {
        assert_one_error(text, message, help);
    }
}

#[test]
fn no_guess_at_one_slip_hides_the_others() {
    let lines = |text: &str| errors(text).into_iter().map(|(line, _)| line).collect::<Vec<_>>();
    let in_a_loop =
        "var n: byte;\nbegin\n repeat\n  begin\n   n = 1;\n  end;\n  write(n;\n  n := m\n ntil n = 1\nend.";
    assert_eq!(lines(in_a_loop), [5, 7, 8, 9]);
    let after_an_early_end =
        "var n: byte;\nbegin\n  if n = 0 then\n    n := 1;\n    n := 2\n  end;\n  n = 3;\n  n := m\nend.";
    assert_eq!(lines(after_an_early_end), [3, 7, 8]);
}

#[test]
fn what_is_left_out_is_refused_by_name() {
    for (text, feature) in [
        ("unit shapes; interface implementation end.", "unit"),
        ("uses graph; begin end.", "the unit `graph`"),
        ("type T = class x: integer; end; begin end.", "class"),
        ("type T = class(TObject) end; begin end.", "class"),
        ("type T = object procedure Draw; end; begin end.", "object"),
        ("type generic TList<T> = record end; begin end.", "generic"),
        ("type TList<T> = record end; begin end.", "generic"),
        ("generic function Add<T>(a: T): T; begin end; begin end.", "generic"),
        ("type T = record x: real; procedure Draw; end; begin end.", "method"),
        ("begin try writeln except end end.", "exception"),
        ("var n: integer; begin try\n n := 1 finally end end.", "exception"),
        ("uses sysutils; begin raise Exception.Create('no') end.", "exception"),
        ("procedure p(n: byte); begin end; procedure p(x: real); begin end; begin end.", "overloading"),
        (
            "procedure p(n: byte); overload; begin end; procedure p; overload; begin end; begin end.",
            "overloading",
        ),
        ("type T = record end; operator +(a, b: T): T; begin end; begin end.", "overloading"),
        ("begin asm nop end end.", "assembler"),
        ("procedure p; assembler; asm end; begin end.", "assembler"),
        ("var n: integer; p: ^integer; begin p := @n end.", "`@` of a variable"),
        ("var p: pointer; begin end.", "untyped pointer"),
        ("var f: file; begin end.", "untyped file"),
        ("procedure p(var x); begin end; begin end.", "no type"),
        ("procedure p(a: array[lo..hi: integer] of real); begin end; begin end.", "conformant array"),
        ("var f: file of byte; begin f^ := 1 end.", "buffer variable"),
        ("label 9; procedure p; begin goto 9 end; begin 9: end.", "`goto` out of its routine"),
        ("{$I other.inc} begin end.", "including"),
    ] {
        assert_one_error(text, feature, "");
        assert_one_error(text, "is not part of minic's Pascal", "");
    }
}

#[test]
fn the_words_of_what_is_left_out_are_free_as_names() {
    assert!(
        errors("var move, get, pointer: integer; begin move := 1; get := move; pointer := get end.")
            .is_empty()
    );
}

#[test]
fn a_wrong_argument_points_at_the_declaration() {
    let text = "procedure p(n: integer);\nbegin end;\nbegin p('a') end.";
    let (line, error) = &errors(text)[0];
    assert_eq!((*line, &text[error.notes[0].span.range()]), (3, "procedure p(n: integer)"));
}
