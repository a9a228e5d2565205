//! Lab 6: from an automaton to an expression.

use minic_automata::Automaton;

use super::shared::answer_sheet;
use super::shared::language::{SMALL, dfa_of};
use crate::Failure;
use crate::lab::{Question, Task};
use crate::work::Work;

pub(crate) const TASK: Task = Task::Written(&[
    Question { name: "1. two accepting states", judge: |work, _| judge(work, 1) },
    Question { name: "2. two ways round", judge: |work, _| judge(work, 2) },
    Question { name: "3. a loop in a loop", judge: |work, _| judge(work, 3) },
    Question { name: "4. every state to every other", judge: |work, _| judge(work, 4) },
    Question { name: "5. an NFA", judge: |work, _| judge(work, 5) },
]);

fn judge(work: &Work, number: usize) -> Result<(), Failure> {
    let (_, given) = work.lab.given[number - 1];
    let reading = Automaton::read(given).expect("the course's own automata are well formed");
    answer_sheet::judge(work, number, &dfa_of(reading.automaton.nfa()).expect(SMALL))
}
