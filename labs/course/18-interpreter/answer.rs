use std::collections::HashMap;

use super::{Fault, Instruction};

/// Runs `code` from its first instruction until `Halt` or a fault.
pub fn execute(code: &[Instruction], memory: &mut [i64]) -> Result<(), Fault> {
    let places = label_places(code);
    let mut stack = Vec::new();
    let mut counter = 0;
    loop {
        let instruction = code[counter];
        counter += 1;
        match instruction {
            Instruction::Push(value) => stack.push(value),
            Instruction::Rvalue(address) => stack.push(memory[address]),
            Instruction::Lvalue(address) => stack.push(address as i64),
            Instruction::Assign => {
                let value = pop(&mut stack)?;
                memory[pop(&mut stack)? as usize] = value;
            }
            Instruction::Pop => _ = pop(&mut stack)?,
            Instruction::Copy => {
                let top = pop(&mut stack)?;
                stack.extend([top, top]);
            }
            Instruction::Operator(operator) => {
                // The right operand was pushed last.
                let right = pop(&mut stack)?;
                let left = pop(&mut stack)?;
                stack.push(apply(left, operator, right)?);
            }
            Instruction::Label(_) => {}
            Instruction::Goto(label) => counter = places[label],
            Instruction::Gofalse(label) => {
                counter = if pop(&mut stack)? == 0 { places[label] } else { counter };
            }
            Instruction::Gotrue(label) => {
                counter = if pop(&mut stack)? != 0 { places[label] } else { counter };
            }
            Instruction::Jsr(label) => {
                // The counter has moved on already, so it is the return address.
                stack.push(counter as i64);
                counter = places[label];
            }
            Instruction::Return => counter = pop(&mut stack)? as usize,
            Instruction::Halt => return Ok(()),
        }
    }
}

/// A jump may lead forwards, so the labels are found before anything runs.
fn label_places<'a>(code: &[Instruction<'a>]) -> HashMap<&'a str, usize> {
    let mut places = HashMap::new();
    for (place, &instruction) in code.iter().enumerate() {
        if let Instruction::Label(label) = instruction {
            places.insert(label, place);
        }
    }
    places
}

fn pop(stack: &mut Vec<i64>) -> Result<i64, Fault> {
    stack.pop().ok_or(Fault::EmptyStack)
}

fn apply(left: i64, operator: &str, right: i64) -> Result<i64, Fault> {
    Ok(match operator {
        "div" | "mod" if right == 0 => return Err(Fault::DivisionByZero),
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        "div" => left / right,
        "mod" => left % right,
        "<" => i64::from(left < right),
        "<=" => i64::from(left <= right),
        "=" => i64::from(left == right),
        "<>" => i64::from(left != right),
        ">" => i64::from(left > right),
        ">=" => i64::from(left >= right),
        _ => panic!("`{operator}` is not an instruction"),
    })
}
