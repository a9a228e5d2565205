//! Follows a routine's jumps, to find how deep the stack is before each instruction.

use crate::program::RoutineId;
use crate::{Instruction, Program};

/// A routine with a deeper stack is left to the reference engine. This keeps every slot within the gap.
pub(super) const DEEPEST: usize = 250;

/// A jump is followed through at most this many instructions that only pass its value on.
const LONGEST_THREAD: usize = 64;

/// What is known of the place before an instruction.
#[derive(Clone, Copy, Default)]
pub(super) struct Point {
    /// None where the code never goes.
    pub(super) depth: Option<u8>,
    pub(super) is_target: bool,
}

/// A jump that pops a value and depends on it.
#[derive(Clone, Copy)]
pub(super) struct Branch {
    /// Whether it jumps on true or on false.
    pub(super) when: bool,
    pub(super) target: usize,
    /// Where the code goes on otherwise.
    pub(super) next: usize,
}

pub(super) struct Flow<'a> {
    program: &'a Program,
    /// Whether instructions may be skipped, which they may not when steps are counted.
    takes_shortcuts: bool,
    start: usize,
    points: Vec<Point>,
}

impl<'a> Flow<'a> {
    /// Nothing, if the depth at some instruction depends on the way there, or the stack may run empty.
    pub(super) fn of(program: &'a Program, id: RoutineId, takes_shortcuts: bool) -> Option<Flow<'a>> {
        let routine = program.routine(id);
        let points = vec![Point::default(); routine.code.len()];
        let mut flow = Flow { program, takes_shortcuts, start: routine.code.start, points };
        let mut work = vec![(flow.start, 0)];
        while let Some((at, depth)) = work.pop() {
            match flow.points[at - flow.start].depth.replace(depth as u8) {
                Some(known) if usize::from(known) == depth => continue,
                Some(_) => return None,
                None => {}
            }
            let mut jump = |flow: &mut Flow, target: usize, depth| {
                flow.points[target - flow.start].is_target = true;
                work.push((target, depth));
            };
            if let Some(branch) = flow.branch_at(at) {
                jump(&mut flow, branch.target, depth.checked_sub(1)?);
                work.push((branch.next, depth - 1));
                continue;
            }
            match program.code[at] {
                Instruction::Jsr(_) | Instruction::Return => return None,
                // Only the reference engine knows which of the values left over are reals or addresses.
                Instruction::Halt if depth > 0 && id == RoutineId::MAIN => return None,
                Instruction::Leave if depth < routine.has_result.into() => return None,
                Instruction::Halt | Instruction::Leave => {}
                Instruction::Goto(label) => jump(&mut flow, program.place(label), depth),
                instruction => {
                    let (pops, pushes) = program.effect(instruction);
                    work.push((
                        at + 1,
                        Some(depth.checked_sub(pops)? + pushes).filter(|&depth| depth <= DEEPEST)?,
                    ));
                }
            }
        }
        Some(flow)
    }

    pub(super) fn point(&self, at: usize) -> Point {
        self.points[at - self.start]
    }

    /// The branch that begins at an instruction. `copy, gofalse l, pop` keeps its value only to test it again
    /// at `l`, so it becomes one branch to wherever that would lead.
    pub(super) fn branch_at(&self, at: usize) -> Option<Branch> {
        match self.program.code[at..] {
            [Instruction::Copy, jump, Instruction::Pop, ..] if self.takes_shortcuts => {
                let (when, target) = self.jump(jump)?;
                Some(Branch { when, target: self.thread(target, when)?, next: at + 3 })
            }
            _ => self.jump(self.program.code[at]).map(|(when, target)| Branch { when, target, next: at + 1 }),
        }
    }

    fn jump(&self, instruction: Instruction) -> Option<(bool, usize)> {
        match instruction {
            Instruction::GoFalse(label) => Some((false, self.program.place(label))),
            Instruction::GoTrue(label) => Some((true, self.program.place(label))),
            _ => None,
        }
    }

    /// Where the code from `at` has got to once it has popped a value whose truth is known, if that is all it does.
    fn thread(&self, mut at: usize, mut truth: bool) -> Option<usize> {
        for _ in 0..LONGEST_THREAD {
            let outcome = |at: usize| {
                self.jump(self.program.code[at])
                    .map(|(when, target)| if when == truth { target } else { at + 1 })
            };
            at = match self.program.code[at] {
                Instruction::Label(_) => at + 1,
                Instruction::Copy => outcome(at + 1)?,
                Instruction::Pop => return Some(at + 1),
                Instruction::Not => {
                    truth = !truth;
                    at + 1
                }
                _ => return outcome(at),
            };
        }
        None
    }
}
