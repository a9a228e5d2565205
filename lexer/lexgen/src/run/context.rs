//! Splitting a match of `head/tail` when both vary in length.
//!
//! The head is the longest that leaves a tail. Taking the last place where a head could end, as flex does, goes
//! wrong when the two overlap: `zx*/xy*` on `zxxy` would give `zxx`, which leaves `y`.

use std::ops::Range;

use minic_automata::{Nfa, Simulation};

use super::machine::Machine;
use super::munch::Munch;

/// The search among the matches of one rule that end at one place. It is kept, as the next match may end there too.
#[derive(Debug)]
pub(super) struct Search<'a> {
    /// The NFA's start state for the head.
    pub(super) head: usize,
    pub(super) end: usize,
    /// Entry `n` says whether the last `n` bytes are a tail.
    is_tail: Vec<bool>,
    machine: Machine<'a>,
    heads: Munch,
}

impl<'a> Search<'a> {
    /// Reads `matched` backwards, to find every place where a tail can begin.
    pub(super) fn new(
        nfa: &'a Nfa,
        head: usize,
        reversed_tail: usize,
        input: &[u8],
        matched: Range<usize>,
    ) -> Self {
        let mut machine = Machine::Nfa(Simulation::new(nfa));
        machine.restart(reversed_tail);
        let mut is_tail = vec![machine.rule().is_some()];
        let backwards = input[matched.clone()].iter().rev();
        is_tail.extend(backwards.map_while(|&byte| machine.step(byte).then(|| machine.rule().is_some())));
        Search { head, end: matched.end, is_tail, machine, heads: Munch::new() }
    }

    /// Where the head ends, in the match that begins at `start`.
    pub(super) fn head_end(&mut self, input: &[u8], start: usize) -> usize {
        self.machine.restart(self.head);
        let leaves_tail = |position: usize| self.is_tail.get(self.end - position) == Some(&true);
        let longest = self.heads.longest(&mut self.machine, &input[..self.end], start, leaves_tail, None);
        longest.map_or(start, |(_, end)| end)
    }
}
