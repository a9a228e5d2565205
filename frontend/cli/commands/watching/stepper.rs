//! Steps a machine by instructions, and tells when it has come to another line.
//!
//! A line begins where a statement does, which is where the routine has nothing on the stack. So a statement that
//! is spread over several lines is one step, and so are the tests of a `case`.

use minic_scanner::{Source, Span};
use minic_stackvm::{Instruction, Machine, Origin, Program, RunError, Status};

use crate::load::Language;

/// A program, with what its instructions mean to someone who reads the source.
pub(super) struct Map<'a> {
    pub(super) program: &'a Program,
    pub(super) source: &'a Source,
    pub(super) is_stack_code: bool,
    /// For each instruction.
    lines: Vec<u32>,
    /// For each instruction: whether it only joins statements, and stands for nothing that was written.
    is_glue: Vec<bool>,
}

impl<'a> Map<'a> {
    pub(super) fn new(program: &'a Program, source: &'a Source, language: Language) -> Map<'a> {
        let is_stack_code = language == Language::StackCode;
        let is_glue = |(instruction, origin): (&Instruction, &Origin)| match instruction {
            _ if is_stack_code => false,
            Instruction::Label(_) => true,
            Instruction::Goto(_) => !is_jump_statement(source.slice(Span::new(origin.start, origin.end))),
            _ => false,
        };
        let lines = program.origins().iter().map(|origin| source.line_of(origin.start)).collect();
        let is_glue = program.code().iter().zip(program.origins()).map(is_glue).collect();
        Map { program, source, is_stack_code, lines, is_glue }
    }

    pub(super) fn line(&self, position: usize) -> u32 {
        self.lines[position]
    }

    /// The places in the code that stand for something in the source, in order.
    pub(super) fn positions(&self) -> impl Iterator<Item = usize> {
        (0..self.lines.len()).filter(|&position| !self.is_glue[position])
    }
}

fn is_jump_statement(text: &[u8]) -> bool {
    let word = text.split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'_').next().unwrap_or_default();
    ["goto", "break", "continue"].iter().any(|jump| word.eq_ignore_ascii_case(jump.as_bytes()))
}

/// Where a step has led.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Arrival {
    /// Further along the same line.
    Within,
    /// To the beginning of another line, or round a loop to the same one.
    Line,
    /// From a call, back into the middle of the caller's line.
    Return,
    /// The program has halted or failed.
    End,
}

/// The main program, a call, or a subroutine that `jsr` has entered.
#[derive(Clone, Copy, Default)]
pub(super) struct Activation {
    /// The machine's depth. A subroutine has no frame, so it has its caller's.
    pub(super) depth: usize,
    /// The place of the `call` or `jsr`.
    pub(super) called_from: usize,
    /// How high the stack stood when it began.
    pub(super) floor: usize,
    /// The line that it last came to; 0 if it has just begun, or has jumped back.
    line: u32,
}

pub(super) struct Stepper<'a> {
    pub(super) machine: Machine<'a>,
    /// Outermost first.
    pub(super) activations: Vec<Activation>,
    pub(super) ending: Option<Result<i32, RunError>>,
    map: &'a Map<'a>,
    has_returned: bool,
}

impl<'a> Stepper<'a> {
    pub(super) fn new(machine: Machine<'a>, map: &'a Map<'a>) -> Stepper<'a> {
        let main = Activation { line: map.line(machine.position()), ..Activation::default() };
        Stepper { machine, activations: vec![main], ending: None, map, has_returned: false }
    }

    /// How many calls and subroutines are in progress.
    pub(super) fn level(&self) -> usize {
        self.activations.len() - 1
    }

    /// Executes one instruction.
    pub(super) fn step(&mut self) -> Arrival {
        let from = self.machine.position();
        self.ending = match self.machine.step() {
            Ok(Status::Running) => None,
            Ok(Status::Halted(code)) => Some(Ok(code)),
            Err(error) => Some(Err(error)),
        };
        if self.ending.is_some() {
            return Arrival::End;
        }
        self.follow(from);
        let position = self.machine.position();
        if self.map.is_glue[position] {
            return Arrival::Within;
        }
        let Activation { floor, line, .. } = self.activations[self.level()];
        let begins_statement = self.map.is_stack_code || self.machine.stack().len() == floor;
        let has_returned = std::mem::take(&mut self.has_returned);
        if begins_statement && line != self.map.line(position) {
            self.settle();
            Arrival::Line
        } else if has_returned {
            Arrival::Return
        } else {
            Arrival::Within
        }
    }

    /// Counts the present line as begun, so that the next to be announced is another.
    pub(super) fn settle(&mut self) {
        let level = self.level();
        self.activations[level].line = self.map.line(self.machine.position());
    }

    /// Keeps the activations in step with the instruction that has just been executed.
    fn follow(&mut self, from: usize) {
        let (depth, level) = (self.machine.depth(), self.level());
        match self.map.program.code()[from] {
            Instruction::Call(_) | Instruction::CallValue { .. } | Instruction::Jsr(_) => {
                let floor = self.machine.stack().len();
                self.activations.push(Activation { depth, called_from: from, floor, line: 0 });
            }
            Instruction::Leave => {
                self.activations.truncate(self.activations.partition_point(|it| it.depth <= depth));
            }
            Instruction::Return if self.is_subroutine(level) => _ = self.activations.pop(),
            _ if self.machine.position() <= from => self.activations[level].line = 0,
            _ => {}
        }
        self.has_returned |= self.level() < level;
    }

    pub(super) fn is_subroutine(&self, level: usize) -> bool {
        level > 0 && self.activations[level].depth == self.activations[level - 1].depth
    }
}
