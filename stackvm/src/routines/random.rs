//! Random numbers, from the Mersenne Twister MT19937. A seed gives the same sequence as in Free Pascal.

use super::{Arguments, misrouted};
use crate::Standard;
use crate::error::Outcome;
use crate::memory::address;
use crate::operators::cell;
use crate::runtime::Runtime;

const WORDS: usize = 624;
const MIDDLE: usize = 397;

#[derive(Default)]
pub(crate) struct Random {
    /// Empty until the first number is drawn.
    state: Vec<u32>,
    next: usize,
    /// What was left in `randseed` on seeding. Any other value there is a new seed.
    mark: u32,
}

impl Random {
    fn seed(&mut self, seed: u32) {
        let grow = |&(word, at): &(u32, u32)| {
            Some(((word ^ word >> 30).wrapping_mul(1_812_433_253).wrapping_add(at), at + 1))
        };
        self.state = std::iter::successors(Some((seed, 1)), grow).map(|(word, _)| word).take(WORDS).collect();
        (self.next, self.mark) = (0, !seed);
    }

    fn draw(&mut self, seed: &mut i64) -> i64 {
        if self.state.is_empty() || *seed as u32 != self.mark {
            self.seed(*seed as u32);
            *seed = self.mark.into();
        }
        let at = self.next;
        self.next = (at + 1) % WORDS;
        let joined = self.state[at] & 0x8000_0000 | self.state[self.next] & 0x7fff_ffff;
        let mut word = self.state[(at + MIDDLE) % WORDS] ^ joined >> 1 ^ ((joined & 1) * 0x9908_b0df);
        self.state[at] = word;
        word ^= word >> 11;
        word ^= word << 7 & 0x9d2c_5680;
        word ^= word << 15 & 0xefc6_0000;
        (word ^ word >> 18).into()
    }

    fn below_large(&mut self, seed: &mut i64, limit: i64) -> i64 {
        ((self.draw(seed) | self.draw(seed) << 32) & i64::MAX).checked_rem(limit).unwrap_or(0)
    }

    /// From 0 towards a 32-bit limit, and never the limit itself.
    fn below(&mut self, seed: &mut i64, limit: i64) -> i64 {
        self.draw(seed).wrapping_mul(limit + i64::from(limit < 0)) >> 32
    }
}

pub(super) fn call(
    runtime: &mut Runtime,
    routine: Standard,
    &[first, second, ..]: &Arguments,
) -> Outcome<i64> {
    let (random, seed) = (&mut runtime.random, &mut runtime.memory.cells[address::RANDOM_SEED as usize]);
    Ok(match routine {
        Standard::Random => random.below(seed, first),
        Standard::RandomLarge => random.below_large(seed, first),
        Standard::RandomReal => cell(random.draw(seed) as f64 / 2f64.powi(32)),
        Standard::RandomRange => {
            random.below_large(seed, first.abs_diff(second) as i64).wrapping_add(first.min(second))
        }
        Standard::Randomize => {
            *seed = (runtime.console.host.now().as_micros() as u32).into();
            0
        }
        _ => misrouted(routine),
    })
}
