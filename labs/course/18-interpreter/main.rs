//! Reads a program, and prints its variables after the run. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/harness.rs"]
mod harness;

#[derive(Clone, Copy, Debug)]
pub enum Instruction<'a> {
    Push(i64),
    /// This and `Lvalue` hold the variable's address, which is an index into the memory.
    Rvalue(usize),
    Lvalue(usize),
    /// `:=`
    Assign,
    Pop,
    Copy,
    /// One of `+ - * div mod < <= = <> > >=`.
    Operator(&'a str),
    Label(&'a str),
    Goto(&'a str),
    Gofalse(&'a str),
    Gotrue(&'a str),
    Jsr(&'a str),
    Return,
    Halt,
}

#[derive(Debug)]
pub enum Fault {
    DivisionByZero,
    EmptyStack,
}

/// Reads one line. `names` holds the variables met so far, each at its address.
fn instruction<'a>(line: &'a str, names: &mut Vec<&'a str>) -> Option<Instruction<'a>> {
    let mut address = |name| {
        names.iter().position(|&known| known == name).unwrap_or_else(|| {
            names.push(name);
            names.len() - 1
        })
    };
    Some(match line.split_whitespace().collect::<Vec<_>>()[..] {
        [] => return None,
        ["push", number] => Instruction::Push(number.parse().expect("push takes an integer")),
        ["rvalue", name] => Instruction::Rvalue(address(name)),
        ["lvalue", name] => Instruction::Lvalue(address(name)),
        [":="] => Instruction::Assign,
        ["pop"] => Instruction::Pop,
        ["copy"] => Instruction::Copy,
        ["label", label] => Instruction::Label(label),
        ["goto", label] => Instruction::Goto(label),
        ["gofalse", label] => Instruction::Gofalse(label),
        ["gotrue", label] => Instruction::Gotrue(label),
        ["jsr", label] => Instruction::Jsr(label),
        ["return"] => Instruction::Return,
        ["halt"] => Instruction::Halt,
        [operator] => Instruction::Operator(operator),
        _ => panic!("`{line}` is not an instruction"),
    })
}

pub fn run(input: &str) -> String {
    let mut names = Vec::new();
    let code: Vec<_> = input.lines().filter_map(|line| instruction(line, &mut names)).collect();
    let mut memory = vec![0; names.len()];
    match answer::execute(&code, &mut memory) {
        Ok(()) => names.iter().zip(memory).map(|(name, value)| format!("{name} = {value}\n")).collect(),
        Err(Fault::DivisionByZero) => "error: division by zero\n".to_string(),
        Err(Fault::EmptyStack) => "error: empty stack\n".to_string(),
    }
}

fn main() {
    harness::main(run);
}

#[test]
fn worked_example() {
    harness::test_example(run, include_str!("README.md"));
}
