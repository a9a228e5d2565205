//! What people bring from other languages and from mathematics. Each habit gets one error that names it.

use crate::example::errors;
use crate::messages::{DECLARATIONS, assert_one_error};

#[test]
fn a_habit_in_a_statement_is_named() {
    for (statement, message, help) in [
        ("do n := n + 1 while n < 5", "no `do ... while`", "`repeat ... until`"),
        ("repeat n := 1 until ok do", "`until` takes no `do`", "delete"),
        ("for (n := 0; n < 9; n++) do b := 1", "how Pascal writes a `for`", "`for i := 1 to 10 do`"),
        ("for (n := 1 to 9) do b := 1", "no parentheses", "`for n := 1 to 9 do`"),
        ("for n := 9 down to 1 do b := 1", "`downto` is one word", "blank"),
        ("for n := 1 to 9 step 2 do b := 1", "counts in ones", "`while`"),
        ("if ok then n := 1 else then n := 2", "followed directly", "delete the `then`"),
        ("if ok then n := 1 else (n > 2) n := 2", "takes no condition", "`else if"),
        ("if ok then n := 1 else n > 2 then n := 2", "takes no condition", "`else if n > 2 then`"),
        ("if ok then begin n := 2 end if; n := 3", "does not say what it closes", "delete `if`"),
        ("case n of 1: ; default: n := 2 end", "`default`", "`else`"),
        ("case n of n > 5: n := 1; 0: end", "not a comparison", "`1..5`"),
        ("case n of <0: n := 1; 1: end", "not a comparison", "`1..5`"),
        ("case n of case 1: n := 1; 2: end", "starts with its label", "delete this `case`"),
        ("if n in (1..5) then", "square brackets", "`n in [1..5]`"),
        ("if n = 1..5 then", "range alone", "`n in [1..5]`"),
        ("if c = 'y' or 'Y' then", "whole comparison", "`(c = 'y') or (c = 'Y')`"),
        ("if (n > 1) and (< 5) then", "no left side", "before the `<`"),
        ("if (n > 1) and < 5 then", "no left side", "repeat the variable"),
        ("if c in ['é', 'è'] then", "cannot hold a string", "one byte"),
        ("n := b := 0", "only one variable", "one assignment for each"),
        ("n <- 2", "does not assign", "`n :=`"),
        ("n + 1 := b", "left of `:=`", "swap"),
        ("5 := n", "left of `:=`", "swap"),
        ("n := readln", "no value", "`readln(n)`"),
        ("a := (1, 2, 3)", "list of values", "one by one"),
        ("x := [n + 1] * 2", "make a set", "`(n + 1)`"),
        ("x := .5", "digit before", "`0.5`"),
        ("x := sqrt n", "round brackets", "`sqrt(n)`"),
        ("n := length[s]", "round brackets", "`length(s)`"),
        ("n := s.length", "no fields", "`length(s)`"),
        ("write ln(n)", "`writeln` is one word", "blank"),
        ("writeln 'hi'", "round brackets", "`writeln( ... )`"),
        ("readln n; n := 1", "round brackets", "`readln( ... )`"),
        ("writeln(Hello world)", "needs quotes", "`'Hello world'`"),
        ("writeln(x,:0:2)", "width", "delete the `,`"),
        ("writeln(x:0.2)", "second `:`", "`x:0:2`"),
        ("writeln(n,)", "last `,`", "delete"),
        ("readln(n:2)", "takes no width", "delete"),
        ("Move2(p: real)", "only the arguments", "delete"),
        ("Move2(var p, 1)", "only the arguments", "delete"),
        ("/* why */ n := 1", "`/*`", "`{ ... }`"),
        ("-- why\nn := 1", "`--`", "`//`"),
    ] {
        assert_one_error(&format!("{DECLARATIONS}\nbegin {statement} end."), message, help);
    }
}

#[test]
fn a_habit_in_a_declaration_is_named() {
    for (declaration, message, help) in [
        ("program ex-1;", "one word", "letters"),
        ("var 1st: integer;", "start with a digit", "`st1`"),
        ("var my-name: integer;", "`-`", "`my_name`"),
        ("var integer n;", "name comes first", "`n: integer`"),
        ("procedure p(real x); begin end;", "name comes first", "`x: real`"),
        ("var n: int;", "not a type", "`integer`"),
        ("var s: str;", "not a type", "`string`"),
        ("var n = 5;", "needs a type", "`n: integer = 5`"),
        ("const n: 5;", "takes `=`", "`n = 5`"),
        ("const e = 2,7;", "comma", "`2.7`"),
        ("const a = (1, 2, 3);", "array type", "`a: array"),
        ("const a: array[1..2] of byte = [1, 2];", "round brackets", "`(1, 2)`"),
        ("var a: array[1..3][1..3] of real;", "one pair", "`,`"),
        ("var a: array[1-3] of real;", "`..`", "`1..3`"),
        ("var a: array[1...3] of real;", "two dots", "`..`"),
        ("var a[1..3]: real;", "after the word `array`", "of real`"),
        ("var a: real[10];", "after the word `array`", "of real`"),
        ("var a: array of [1..3] real;", "after the word `array`", "`array[1..3] of`"),
        ("type T = record begin x: real end;", "no `begin`", "delete"),
    ] {
        assert_one_error(&format!("{declaration}\nbegin end."), message, help);
    }
}

#[test]
fn a_line_that_only_resembles_a_habit_keeps_its_own_error() {
    for (statement, message) in [
        ("s := (copy(s, 1, 2.5))", "takes an integer"),
        ("writeln(n,\n n - totl, n)", "`totl` is not declared"),
        ("while ok\n do n = 1", "an assignment needs `:=`"),
    ] {
        assert_one_error(&format!("{DECLARATIONS}\nbegin {statement} end."), message, "");
    }
    assert!(errors("var step: integer; begin for step := 1 to 2 do write(step) end.").is_empty());
}
