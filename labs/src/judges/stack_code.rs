//! Lab 17: stack code written by hand.

use minic_stackvm::{Instruction, Operator};

use super::shared::machine::Code;
use crate::cases::{Contract, Expected, Part, Shrink, filled_lines};
use crate::lab::{Question, Task};
use crate::random::Random;
use crate::work::Work;
use crate::{Failure, FailureKind};

/// Each part is named after its file. An input is one line, such as `a=1 b=2`.
const PARTS: [Part; 5] = [
    contract(|input| result(input, |[a, b, c]| (a - b) * 3 - a / c)).part(
        "formula.sm",
        &["a=7 b=2 c=3", "a=0 b=0 c=1"],
        |random, size| {
            format!("a={} b={} c={}\n", signed(random, size), signed(random, size), 1 + random.below(9))
        },
    ),
    contract(|input| result(input, |[a, b, c]| a.max(b).max(c))).part(
        "largest.sm",
        &[
            "a=1 b=2 c=3",
            "a=1 b=3 c=2",
            "a=2 b=1 c=3",
            "a=2 b=3 c=1",
            "a=3 b=1 c=2",
            "a=3 b=2 c=1",
            "a=2 b=2 c=1",
            "a=1 b=2 c=2",
            "a=2 b=2 c=2",
            "a=-3 b=-1 c=-2",
        ],
        three_numbers,
    ),
    contract(|input| result(input, |[n]| (1..=n).product()))
        .part("factorial.sm", &[], |_, size| format!("n={}\n", size % 13)),
    contract(|input| result(input, |[a, b]| (1..=a).rfind(|d| a % d == 0 && b % d == 0).unwrap_or(1))).part(
        "gcd.sm",
        &["a=5 b=0", "a=1 b=1", "a=6 b=6", "a=4 b=6", "a=9 b=6", "a=7 b=5"],
        |random, size| {
            let factor = 1 + random.below(1 + size);
            format!("a={} b={}\n", factor * (1 + random.below(30)), factor * random.below(30))
        },
    ),
    contract(|input| result(input, |[a, b, c]| a * a + b * b + c * c)).part(
        "squares.sm",
        &["a=1 b=2 c=3"],
        three_numbers,
    ),
];

pub(crate) const TASK: Task = Task::Written(&[
    Question { name: PARTS[0].name, judge: |work, seed| judge(work, &PARTS[0], seed).map(drop) },
    Question { name: PARTS[1].name, judge: |work, seed| judge(work, &PARTS[1], seed).map(drop) },
    Question { name: PARTS[2].name, judge: |work, seed| judge(work, &PARTS[2], seed).map(drop) },
    Question { name: PARTS[3].name, judge: |work, seed| judge(work, &PARTS[3], seed).map(drop) },
    Question {
        name: PARTS[4].name,
        judge: |work, seed| squares_in_a_subroutine(&judge(work, &PARTS[4], seed)?),
    },
]);

const fn contract(expect: fn(&str) -> Option<Expected>) -> Contract {
    Contract { expect, shrink: Shrink::Lines }
}

fn signed(random: &mut Random, size: usize) -> i64 {
    random.below(10 * size + 3) as i64 - 5 * size as i64
}

fn three_numbers(random: &mut Random, size: usize) -> String {
    format!("a={} b={} c={}\n", signed(random, size), signed(random, size), signed(random, size))
}

fn settings(input: &str) -> Vec<(&str, i64)> {
    let pairs = input.split_whitespace().filter_map(|setting| setting.split_once('='));
    pairs.filter_map(|(name, value)| Some((name, value.parse().ok()?))).collect()
}

fn result<const N: usize>(input: &str, function: fn([i64; N]) -> i64) -> Option<Expected> {
    let values: Vec<i64> = settings(input).into_iter().map(|(_, value)| value).collect();
    let right = format!("result = {}\n", function(values.try_into().ok()?));
    Some(Expected::new(right.clone(), move |actual| {
        if actual == right { Ok(()) } else { Err("`result` has the wrong value".to_owned()) }
    }))
}

/// Gives the code back if it passes the cases.
fn judge<'w>(work: &'w Work, part: &Part, seed: u64) -> Result<Code<'w>, Failure> {
    let text = work.file(part.name)?;
    let in_file = |failure: Failure| Failure {
        message: format!("{}: {}", work.lab.path_of(part.name), failure.message),
        ..failure
    };
    if filled_lines(text).all(|line| line.starts_with('#') || line == "halt") {
        return Err(in_file(Failure::new(FailureKind::Unfinished, "write your code in this file")));
    }
    let code = Code::read(text).map_err(|why| in_file(Failure::new(FailureKind::Malformed, why)))?;
    let answer = |input: &str| {
        let values = code.run(&[&[("result", 0)], &settings(input)[..]].concat())?.with_empty_stack()?;
        Ok(format!("result = {}\n", values[0]).into())
    };
    part.try_cases(seed, &answer).map_err(in_file).map(|()| code)
}

fn squares_in_a_subroutine(code: &Code) -> Result<(), Failure> {
    let instructions = code.program.code();
    let products =
        instructions.iter().filter(|it| matches!(it, Instruction::Arithmetic(Operator::Multiply, _))).count();
    if products <= 1 && instructions.iter().any(|it| matches!(it, Instruction::Jsr(_))) {
        return Ok(());
    }
    let message =
        "squares.sm gives the right results, but it must have only one `*`, in a subroutine that `jsr` calls";
    Err(Failure::new(FailureKind::Wrong, message))
}
