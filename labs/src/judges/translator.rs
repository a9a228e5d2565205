//! Lab 19: a translator for the lecture language. Its code is run beside that of minic's own translator.

use minic_pascal::{Dialect, Options, translate};
use minic_scanner::Source;

use super::shared::machine::Code;
use super::shared::operators::random_infix;
use super::shared::spaced;
use crate::cases::{Contract, Expected, Shrink};
use crate::lab::Task;
use crate::random::Random;

/// Each statement of a random program is one line.
const CONTRACT: Contract = Contract { expect, shrink: Shrink::Lines };

pub(crate) const TASK: Task = Task::Program(&[
    CONTRACT.part("assignments", &["a := 7", "a := b", "a := b; b := total", "a := 1;"], |random, size| {
        random
            .lines(1 + size / 4, |random| format!("{} := {};", random.word(VARIABLES), random.word(OPERANDS)))
    }),
    CONTRACT.part(
        "expressions",
        &[
            "a := 9 - 5 + 2",
            "a := 1 + 2 * 3",
            "a := 40 div 5 div 2",
            "a := 7 - (b - 1) mod 3",
            "a := b + 1 < c * 2",
            "lt := a < b; le := a <= b; eq := a = b; ne := a <> b; gt := a > b; ge := a >= b",
        ],
        |random, size| format!("a := {}\n", expression(random, 1 + size / 3)),
    ),
    CONTRACT.part(
        "if and else",
        &[
            "if a then b := 1",
            "if a then b := 1; if c then b := 2",
            "if a then b := 1 else if c then b := 2 else b := 3",
            "if a then b := 1 else b := 2",
            "if a then if b then c := 1 else c := 2",
            "if a then else b := 1",
        ],
        |random, size| program(random, size, "if else"),
    ),
    CONTRACT.part(
        "while and begin",
        &[
            "begin end",
            "while a > 0 do a := a - 1; while b > 0 do b := b - 1",
            "while a > 0 do while a > 0 do a := a - 1",
            "begin a := 1; b := 2; end",
            "while a > 0 do a := a - 2",
            "a := 0 - 2; while a do a := a + 1",
            "while a < 3 do begin a := a + 1; b := b + a end",
        ],
        |random, size| program(random, size, "while begin"),
    ),
    CONTRACT.part(
        "nesting",
        &[
            "if a then while b > 0 do b := b - 1 else b := 7",
            "while a > 0 do if b > 0 then b := b - 1 else a := a - 1",
        ],
        |random, size| program(random, size, "if else while begin"),
    ),
]);

const VARIABLES: &str = "a b c total";
const OPERANDS: &str = "a b c total 0 1 2 7 12";

/// Divisors are constants and not 0, so nothing faults.
fn expression(random: &mut Random, size: usize) -> String {
    let forms = ["@ + @", "@ - @", "@ * 3", "2 * @", "@ div 2", "@ mod 5", "(@ + @)", "(@ - @)", "(@) * b"];
    let mut sum = |size| random_infix(random, size, OPERANDS, &forms);
    let (left, right) = (sum(size), sum(size / 2));
    if random.one_in(3) { left } else { format!("{left} {} {right}", random.word("+ - < <= = <> > >=")) }
}

fn program(random: &mut Random, size: usize, kinds: &str) -> String {
    random.lines(1 + size / 7, |random| statement(random, 1 + size % 3, kinds) + ";")
}

fn statement(random: &mut Random, depth: usize, kinds: &str) -> String {
    if depth == 0 {
        // The remainder keeps the values small, however often this runs.
        return format!("{} := ({}) mod 97", random.word(VARIABLES), expression(random, 1));
    }
    let mut inner = || statement(random, depth - 1, kinds);
    let (first, second) = (inner(), inner());
    // Each depth counts with a variable of its own, so every loop ends.
    let i = ["i", "j", "k"][depth - 1];
    match random.word(kinds) {
        "if" => format!("if {} then {first}", expression(random, 0)),
        "else" => format!("if {} then {first} else {second}", expression(random, 0)),
        "while" => format!("begin {i} := 3; while {i} do begin {first}; {i} := {i} - 1 end end"),
        _ => format!("begin {first}; {second}{} end", random.pick(&["", ";"])),
    }
}

/// The starting values of the variables in each run, in order of first use and then round again.
const STARTS: [&[i64]; 6] = [&[0], &[3, 5, 2], &[1, 0], &[0, 4], &[2], &[-7, 1, -2, 6]];

fn expect(input: &str) -> Option<Expected> {
    let source = Source::new("", format!("begin {input} end").into_bytes()).ok()?;
    let program = translate(&source, Options::default().dialect(Dialect::Lecture)).program?;
    let names: Vec<String> = program.globals().map(|variable| variable.name.clone()).collect();
    let model = Code { program, text: "" };
    // A run that fails or never ends under minic's own code asks nothing of the student's.
    let finish = |start| Some((start, model.run(&settings(&names, start)).ok()?.values));
    let runs: Vec<_> = STARTS.into_iter().filter_map(finish).collect();
    (!runs.is_empty()).then_some(())?;
    Some(Expected::new(model.program.to_string(), move |output| {
        let code = Code::read(output).map_err(|why| format!("the output is not stack code: {why}"))?;
        runs.iter().try_for_each(|(start, right)| same_ending(&code, &settings(&names, start), right))?;
        if code.has_halt() { Ok(()) } else { Err("the code has no `halt`".to_owned()) }
    }))
}

fn settings<'n>(names: &'n [String], start: &[i64]) -> Vec<(&'n str, i64)> {
    names.iter().map(String::as_str).zip(start.iter().copied().cycle()).collect()
}

fn same_ending(code: &Code, settings: &[(&str, i64)], right: &[String]) -> Result<(), String> {
    let from =
        format!("from the values {}", spaced(settings.iter().map(|(name, value)| format!("{name}={value}"))));
    let values = code.run(settings).and_then(|ending| ending.with_empty_stack());
    let values = values.map_err(|failure| format!("your code fails {from}: {}", failure.message))?;
    match (0..right.len()).find(|&index| values[index] != right[index]) {
        Some(index) => Err(format!(
            "{from}, `{}` should end as {}, but your code leaves {}",
            settings[index].0, right[index], values[index]
        )),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_code_needs_a_halt_however_it_is_written() {
        let judge =
            |end: &str| (super::expect("a := 7\n").unwrap().judge)(&format!("lvalue a\npush 7\n:=\n{end}"));
        for end in ["halt", "  HALT  # done", "out: halt", "4 halt"] {
            assert_eq!(judge(end), Ok(()), "{end}");
        }
        assert_eq!(judge("# halt").unwrap_err(), "the code has no `halt`");
    }
}
