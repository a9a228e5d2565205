//! Lab 18: a stack-machine interpreter.

use super::shared::machine::Code;
use crate::cases::{Contract, Expected, Shrink};
use crate::lab::Task;
use crate::random::Random;

/// Each paragraph of a program makes sense alone, so any of them can be cut.
const CONTRACT: Contract = Contract { expect, shrink: Shrink::Paragraphs };

pub(crate) const TASK: Task = Task::Program(&[
    CONTRACT.part(
        "arithmetic and memory",
        &[
            "lvalue x\npush 7\npush 2\n-\n:=\nhalt",
            "lvalue x\npush -7\npush 2\ndiv\n:=\nhalt",
            "lvalue x\npush -7\npush 3\nmod\n:=\nhalt",
            "lvalue x\npush 3\ncopy\n*\npush 1\npop\n:=\nhalt",
            "lvalue x\nlvalue y\npush 1\n:=\nrvalue y\n:=\nhalt",
        ],
        |random, size| program(random, size, &["SET"]),
    ),
    CONTRACT.part("relations", &[], |random, size| {
        let relation = ["<", "<=", "=", "<>", ">", ">="][size % 6];
        let middle = random.below(9) as i64 - 4;
        let compare = |(name, left)| format!("lvalue {name}\npush {left}\npush {middle}\n{relation}\n:=\n\n");
        [("less", middle - 1), ("same", middle), ("more", middle + 2)].map(compare).concat() + "halt\n"
    }),
    CONTRACT.part(
        "jumps",
        &[
            "lvalue x\npush 1\n:=\nhalt\nlvalue x\npush 2\n:=\nhalt",
            "lvalue x\npush 5\npush -2\ngotrue on\npush 1\n+\nlabel on\n:=\nhalt",
            "lvalue x\npush 5\npush 0\ngotrue on\npush 1\n+\nlabel on\n:=\nhalt",
            "lvalue x\npush 5\npush 2\ngofalse on\npush 1\n+\nlabel on\n:=\nhalt",
            "lvalue x\npush 5\npush 0\ngofalse x\npush 1\n+\nlabel x\n:=\nhalt",
        ],
        |random, size| program(random, size, &["SET", SKIP_IF_FALSE, SKIP_IF_TRUE, LOOP]),
    ),
    CONTRACT.part(
        "subroutines",
        &[
            "jsr s\nhalt\nlabel s\nlvalue x\npush 1\n:=\nreturn",
            "jsr s\nlvalue x\npush 1\n:=\nhalt\nlabel s\npop\nhalt",
        ],
        |random, size| program(random, size, &[CALL_TWICE, NESTED_CALLS, RECURSION]),
    ),
    CONTRACT.part(
        "faults",
        &[
            "pop\nhalt",
            "copy\nhalt",
            "push 1\n+\nhalt",
            "lvalue x\n:=\nhalt",
            "gofalse l\nlabel l\nhalt",
            "gotrue l\nlabel l\nhalt",
            "return\nhalt",
            "push 1\npush 0\ndiv\nhalt",
            "push 1\nrvalue x\nmod\nhalt",
        ],
        |random, size| program(random, size, &["SET", "VALUE,rvalue z,div,pop", "VALUE,-"]),
    ),
]);

// Patterns for paragraphs, with commas between the instructions. `@` makes a label the paragraph's own.
const SKIP_IF_FALSE: &str = "VALUE,gofalse out@,SET,label out@";
const SKIP_IF_TRUE: &str = "VALUE,gotrue other@,SET,goto out@,label other@,SET,label out@";
const LOOP: &str = "push 3,label top@,COUNT,push 1,-,copy,gotrue top@,pop";
const CALL_TWICE: &str = "goto on@,label sub@,COUNT,return,label on@,jsr sub@,SET,jsr sub@";
const NESTED_CALLS: &str =
    "jsr outer@,goto on@,label outer@,jsr inner@,SET,return,label inner@,COUNT,return,label on@";
const RECURSION: &str = "lvalue n,push 3,:=,jsr sub@,goto on@,label sub@,rvalue n,gofalse back@,\
    lvalue n,rvalue n,push 1,-,:=,jsr sub@,COUNT,label back@,return,label on@";

fn program(random: &mut Random, size: usize, patterns: &[&str]) -> String {
    let mut text = String::new();
    for paragraph in 0..=size / 4 {
        for word in random.pick(patterns).split(',') {
            text += &match word {
                "VALUE" => value(random, size % 3),
                "SET" => format!("lvalue {}\n{}:=\n", random.word("x y total"), value(random, size % 4)),
                "COUNT" => "lvalue count\nrvalue count\npush 1\n+\n:=\n".to_owned(),
                _ => word.replace('@', &paragraph.to_string()) + "\n",
            };
        }
        text.push('\n');
    }
    text + "halt\n"
}

/// Code that pushes one value. Factors and divisors are small constants, so that nothing overflows or faults.
fn value(random: &mut Random, operators: usize) -> String {
    match random.word("+ - * div mod") {
        _ if operators == 0 && random.one_in(3) => format!("rvalue {}\n", random.word("x y total")),
        _ if operators == 0 => format!("push {}\n", random.below(19) as i64 - 9),
        sign @ ("+" | "-") => format!("{}{}{sign}\n", value(random, 0), value(random, operators - 1)),
        sign => format!("{}push {}\n{sign}\n", value(random, operators - 1), random.word("2 3 -2")),
    }
}

fn expect(input: &str) -> Option<Expected> {
    let mut variables: Vec<(&str, i64)> = Vec::new();
    for (_, name) in input.lines().filter_map(|line| line.split_once("value ")) {
        variables.extend(Some((name, 0)).filter(|variable| !variables.contains(variable)));
    }
    let lines = match Code::read(input).ok().filter(|_| input.contains("halt"))?.run(&variables) {
        Ok(ending) => variables
            .iter()
            .zip(ending.values)
            .map(|((name, _), value)| format!("{name} = {value}"))
            .collect(),
        Err(fault) if fault.message.contains("division by zero") => {
            vec!["error: division by zero".to_owned()]
        }
        Err(fault) if fault.message.contains("but the stack") => vec!["error: empty stack".to_owned()],
        Err(_) => return None,
    };
    Some(Expected::lines_by(lines, |expected, actual| expected.replace(' ', "") == actual.replace(' ', "")))
}
