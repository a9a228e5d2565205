//! The fast engine against the reference engine. `run` and `run_with` compare them.

use pretty_assertions::assert_eq;

use crate::common::Random;
use crate::{code, generator, options, pascal, run, run_with};

#[test]
fn random_code_runs_alike_with_and_without_a_limit_on_steps() {
    let rounds = std::env::var("MINIC_ROUNDS").map_or(400, |rounds| rounds.parse().unwrap());
    let mut finished = 0;
    for seed in 0..rounds {
        let mut random = Random::new(seed);
        let program = code(&generator::program(&mut random));
        finished += u64::from(run(&program).ending.is_ok());
        run_with(&program, b"", &options(|options| options.max_steps = Some(random.below(600) as u64)));
    }
    assert!((rounds / 5..rounds).contains(&finished), "{finished} of {rounds} ended without an error");
}

#[test]
fn a_variable_is_read_when_it_is_pushed() {
    let program = pascal(
        "var g: integer; a: array[1..3] of integer;
         function bump: integer; begin g := g + 1; bump := 10 end;
         procedure outer; var n: integer;
           function twice: integer; begin n := 2 * n; twice := 0 end;
         begin n := 4; write(n + twice + n, ' ') end;
         procedure alias(var x, y: integer); begin x := 1; y := x + 1; write(x + y + g, ' ') end;
         begin g := 1; write(g + bump + g, ' '); a[g] := bump; write(a[2], a[3], ' '); outer; alias(g, g) end.",
    );
    assert_eq!(run(&program).output, "13 100 12 6 ");
    assert_eq!(run(&code("rvalue x ; lvalue x ; push 5 ; := ; rvalue x ; - ; std exit")).ending, Ok(-5));
}

#[test]
fn an_index_is_checked_before_the_value_is_computed() {
    let program = pascal("var a: array[1..3] of integer; i, z: integer; begin i := 4; a[i] := 1 div z end.");
    assert_eq!(run(&program).ending.unwrap_err().message, "index 4 is outside 1..3");
}

#[test]
fn division_by_a_constant_is_exact() {
    let mut random = Random::new(1);
    let mut text = String::new();
    let mut expected = String::new();
    for round in 0..600 {
        let divisor = (random.bits() >> (32 + round % 31)).max(2) as i64;
        let multiple = (random.bits() as i64 >> (round % 40)) / divisor * divisor;
        let dividend =
            *random.pick(&[multiple, multiple - 1, i64::MAX, i64::MIN, i64::MAX / divisor * divisor - 1]);
        for (operator, value) in [("div", dividend / divisor), ("mod", dividend % divisor)] {
            text += &format!(
                "std output ; push {dividend} ; push {divisor} ; {operator} ; push 21 ; std write_integer\n"
            );
            expected += &format!("{value:21}");
        }
    }
    assert_eq!(run(&code(&text)).output, expected);
}

#[test]
fn a_real_is_rounded_to_the_nearest_even_integer_at_any_size() {
    for x in
        [0.5, 1.5, -0.5, -2.5, 0.499_999_999_999_999_94, 2f64.powi(51) - 0.5, -(2f64.powi(51)) - 1.5, 1e18]
    {
        let program = code(&format!("lvalue n ; real push {x:?} ; std round ; :="));
        assert_eq!(run(&program).results, [format!("n = {}", f64::round_ties_even(x) as i64)]);
    }
}

#[test]
fn a_call_through_a_value_is_checked_each_time() {
    let program = pascal(
        "type Pair = record a, b: integer end; Measure = function(p: Pair; s: string): integer;
         var m: array[0..2] of Measure; p: Pair; i: integer;
         function first(p: Pair; s: string): integer; begin first := p.a + length(s) end;
         function second(p: Pair; s: string): integer; begin second := p.b end;
         begin m[0] := @first; m[1] := @second; p.a := 1; p.b := 2;
           for i := 0 to 5 do write(m[i mod 2 + i div 5](p, 'abc')) end.",
    );
    let ran = run(&program);
    assert_eq!(
        (ran.output.as_str(), ran.ending.unwrap_err().message.as_str()),
        ("42424", "the procedure variable is nil")
    );

    let calls = "push proc p ; callvalue 0 0 ; push proc p ; callvalue 0 0";
    let wrong = run(&code(&format!("proc p ; leave ; end ; {calls} ; push proc p ; push 1 ; callvalue 1 0")));
    assert!(wrong.ending.unwrap_err().message.contains("which this call does not"));
}

#[test]
fn a_procedure_with_no_fixed_depth_can_be_called_from_one_that_has() {
    let text = "func pile ; param n: int64 ; label more ; rvalue n ; lvalue n ; rvalue n ; push 1 ; - ; := ; \
                rvalue n ; gotrue more ; + ; leave ; end ; lvalue x ; push 100 ; push 3 ; call pile ; + ; :=";
    assert_eq!(run(&code(text)).results, ["x = 103"]);
}

#[test]
fn every_limit_on_steps_stops_both_engines_at_the_same_place() {
    let program = pascal(
        "var i: integer; function f(n: integer): integer; begin if n < 2 then f := n else f := f(n - 1) + f(n - 2) end;
         begin for i := 1 to 3 do if (i > 1) and (f(i) > 0) then write(i) end.",
    );
    let stops = |steps: &u64| {
        run_with(&program, b"", &options(|options| options.max_steps = Some(*steps))).ending.is_err()
    };
    assert!((100..1000).contains(&(0..1000).take_while(stops).count()));
}
