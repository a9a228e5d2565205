//! The stack code, with the tokens that each instruction came from and what it does.

use minic_scanner::Span;
use minic_stackvm::{Instruction, Listing, Program, Role, Standard};

use super::text::Text;
use super::{Strings, tuple};
use crate::frame::json;
use crate::frame::text::harmless;

/// A row for each line of the listing. One that declares something is only its text.
///
/// An instruction gives its position, since a nested routine is listed after its parent but lies before it.
pub(super) fn rows(program: &Program, text: &Text, strings: &mut Strings) -> String {
    let mut rows = Vec::new();
    Listing::new(program).each_line(|line, position| {
        let line = json::string(harmless(line));
        let Some(position) = position else { return rows.push(tuple(&[&line])) };
        let origin = program.origins()[position];
        let tokens = text.tokens_in(Span::new(origin.start, origin.end));
        let effect = strings.number(effect(program.code()[position], program));
        rows.push(tuple(&[&line, &position, &tokens.start, &tokens.end, &effect]));
    });
    json::array(rows)
}

/// Words that follow the instruction in a sentence.
fn effect(instruction: Instruction, program: &Program) -> &'static str {
    use Instruction::*;
    match instruction {
        Push(_) | PushReal(_) => "pushes the constant",
        PushLiteral(_) => "pushes the address of the constant",
        PushShape(_) => "pushes a number that stands for the type",
        PushProcedure(_) => "pushes the routine, as a value",
        Rvalue(id) if program.variable(id).role == Role::Reference => {
            "pushes the address that the parameter holds"
        }
        Rvalue(_) => "pushes the contents of the variable",
        Lvalue(_) => "pushes the address of the variable",
        Pop => "drops the top value",
        Copy => "duplicates the top value",
        Assign => "stores the top value at the address below it, and pops both",
        Arithmetic(..) | Bitwise(_) => "pops the right operand, then the left, and pushes the result",
        Compare(..) | And | Or => "pops two operands, and pushes 1 for true or 0 for false",
        Not => "replaces 0 by 1, and any other value by 0",
        Negate(_) => "replaces the top value by its negative",
        Float => "turns the integer on top into a real",
        Check(_) => "stops the program unless the top value lies in this range",
        Wrap(_) => "keeps as many bytes of the top value as the type has",
        Label(_) => "only names this place",
        Goto(_) => "jumps to the label",
        GoFalse(_) => "pops a value, and jumps if it is 0",
        GoTrue(_) => "pops a value, and jumps unless it is 0",
        Jsr(_) => "pushes the return address, and jumps",
        Return => "pops the return address, and goes back to it",
        Halt => "ends the program",
        Load => "replaces the address on top by its contents",
        Move(_) => "copies from the address on top to the address below it, and pops both",
        Offset(_) => "moves the address on top along to a field",
        Index(_) | IndexOpen { .. } => "checks the index on top, and leaves the address of that element",
        Elements => "replaces an array by the address of its elements, and their number",
        Count => "replaces an array by the number of its elements",
        New(_) => "pushes a pointer to a fresh variable",
        Deref => "replaces the pointer on top by the address of its variable",
        Dispose => "pops a pointer, and frees its variable",
        Call(_) | CallValue { .. } => {
            "moves the arguments from the stack into a new frame, and enters the routine"
        }
        Leave => "drops the frame and goes back to the caller, with any result on the stack",
        Standard(routine) | Try(routine) => effect_of_routine(routine),
        _ => "is next",
    }
}

/// Reading and writing are in nearly every program, so they get words of their own.
fn effect_of_routine(routine: Standard) -> &'static str {
    use Standard::*;
    match routine {
        Input | Output | ErrorOutput => "pushes the address of that file",
        WriteInteger | WriteUnsigned | WriteBoolean | WriteChar | WriteString => {
            "pops a width, a value and a file, and writes the value"
        }
        WriteReal => "pops the decimals, a width, a value and a file, and writes the value",
        WriteLine => "pops a file, and ends its line",
        ReadInteger | ReadUnsigned | ReadReal | ReadChar => "pops a file, and pushes the value that it reads",
        ReadLine => "pops a file, and skips to its next line",
        _ if routine.arguments() == 0 && routine.has_result() => "pushes the result of a standard routine",
        _ if routine.has_result() => "replaces the arguments of a standard routine by its result",
        _ => "runs a standard routine, which pops any arguments",
    }
}
