//! Maximal munch in linear time.
//!
//! The plain method reads on until the automaton is stuck, then backs up to the last accepting state. With the rules
//! `a` and `a*b`, it reads all that is left of `aaaa…` for every token, which is quadratic. Reps's remedy is to
//! remember each pair of state and position that was passed in vain, and to stop on meeting it again.
//!
//! Two things are added here. A pair remembers its outcome and not just failure, since trailing context is read
//! again too. And only every sixteenth position is remembered, which takes a sixteenth of the memory and still
//! stops a second reading within sixteen bytes.

use std::collections::HashMap;

use minic_automata::RuleId;

use super::Step;
use super::machine::{Machine, Snapshot};

const FIRST_STRIDE: usize = 16;

/// The memory for pairs, in numbers stored, that any input may take. A long one may take a share of its length.
const LEAST_ROOM: usize = 4 << 20;

/// The numbers that a pair takes besides its states.
const PAIR_SIZE: usize = 8;

/// The rule that matches, and where its match ends.
pub(super) type Longest = Option<(RuleId, usize)>;

/// A position in the input, and the state there.
type Pair = (usize, Snapshot);

/// Whoever wants to see the working.
pub(super) type Observer<'a> = Option<&'a mut dyn FnMut(Step)>;

/// A step is made only if it is wanted, since it allocates.
pub(super) fn tell(observer: &mut Observer, step: impl FnOnce() -> Step) {
    if let Some(observe) = observer {
        observe(step());
    }
}

/// What has been learnt about one input.
#[derive(Debug)]
pub(super) struct Munch {
    /// For a position and a state: the last acceptance from there on, if any.
    outcomes: HashMap<Pair, Longest>,
    /// No pair lies beyond this position.
    furthest: usize,
    /// The positions that are remembered are the multiples of this power of two.
    stride: usize,
    /// The numbers stored, in `outcomes` and `passed` together.
    size: usize,
    /// The pairs passed by the current match.
    passed: Vec<Pair>,
}

impl Munch {
    pub(super) fn new() -> Munch {
        Munch { outcomes: HashMap::new(), furthest: 0, stride: FIRST_STRIDE, size: 0, passed: Vec::new() }
    }

    /// The longest match that is not empty from `start`, where `machine` has just been restarted.
    ///
    /// An accepting state counts only at a position that passes `may_end`, which must be the same in every call.
    pub(super) fn longest(
        &mut self,
        machine: &mut Machine,
        input: &[u8],
        start: usize,
        may_end: impl Fn(usize) -> bool,
        mut observer: Observer,
    ) -> Longest {
        if start >= self.furthest && self.size > 0 {
            *self = Munch::new();
        }
        let mut longest = None;
        for (position, &byte) in (start + 1..).zip(&input[start..]) {
            if !machine.step(byte) {
                tell(&mut observer, || Step::NoMove { byte });
                break;
            }
            tell(&mut observer, || Step::Move { byte, states: machine.states(), rules: machine.rules() });
            if let Some(rule) = machine.rule().filter(|_| may_end(position)) {
                longest = Some((rule, position));
            }
            if position & (self.stride - 1) != 0 {
                continue;
            }
            let pair = (position, machine.snapshot());
            if position <= self.furthest
                && let Some(&outcome) = self.outcomes.get(&pair)
            {
                tell(&mut observer, || Step::Remembered { outcome });
                longest = outcome.or(longest);
                break;
            }
            // A short look ahead is cheaper to repeat than to remember.
            if position - start >= FIRST_STRIDE {
                self.size += size_of_pair(&pair);
                self.passed.push(pair);
                self.stay_within(LEAST_ROOM.max(input.len() / 2), start);
            }
        }
        for pair in self.passed.drain(..) {
            self.furthest = self.furthest.max(pair.0);
            let outcome = longest.filter(|&(_, end)| end >= pair.0);
            self.outcomes.insert(pair, outcome);
        }
        longest
    }

    /// When room runs out, forgets every other position, and those that the scan has left behind.
    fn stay_within(&mut self, room: usize, start: usize) {
        if self.size > room {
            self.stride *= 2;
            let is_kept = |&(position, _): &Pair| position > start && position.is_multiple_of(self.stride);
            self.outcomes.retain(|pair, _| is_kept(pair));
            self.passed.retain(is_kept);
            self.size = self.outcomes.keys().chain(&self.passed).map(size_of_pair).sum();
        }
    }
}

fn size_of_pair((_, snapshot): &Pair) -> usize {
    PAIR_SIZE + snapshot.state_count()
}
