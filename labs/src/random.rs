//! Seeded random numbers: the same seed gives the same cases on every machine.

/// The SplitMix64 generator.
pub(crate) struct Random(u64);

impl Random {
    /// A generator for one named purpose, so that adding a part does not change the other parts' cases.
    pub(crate) fn new(seed: u64, purpose: &str) -> Self {
        Self(seed ^ fingerprint(purpose.bytes()))
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mut mixed = self.0;
        mixed = (mixed ^ (mixed >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ (mixed >> 31)
    }

    /// A number in `0..bound`.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        (self.next() % bound as u64) as usize
    }

    /// True once in `n` times.
    pub(crate) fn one_in(&mut self, n: usize) -> bool {
        self.below(n) == 0
    }

    pub(crate) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub(crate) fn character(&mut self, choices: &str) -> char {
        self.pick(&choices.chars().collect::<Vec<_>>())
    }

    /// One of the blank-separated words of `choices`.
    pub(crate) fn word<'a>(&mut self, choices: &'a str) -> &'a str {
        self.pick(&choices.split_whitespace().collect::<Vec<_>>())
    }

    /// A string over `alphabet`, of any length up to `longest`.
    pub(crate) fn string(&mut self, alphabet: &str, longest: usize) -> String {
        (0..self.below(longest + 1)).map(|_| self.character(alphabet)).collect()
    }

    /// The numbers below `count`, in any order.
    pub(crate) fn permutation(&mut self, count: usize) -> Vec<usize> {
        let mut numbers: Vec<usize> = (0..count).collect();
        (1..count).for_each(|last| numbers.swap(last, self.below(last + 1)));
        numbers
    }

    /// `count` lines, each made by `line`.
    pub(crate) fn lines(&mut self, count: usize, mut line: impl FnMut(&mut Self) -> String) -> String {
        (0..count).map(|_| line(self) + "\n").collect()
    }
}

/// The FNV-1a hash. Unlike the standard library's, it stays the same from release to release,
/// which matters because fingerprints are stored in the student's folder.
pub(crate) fn fingerprint(bytes: impl IntoIterator<Item = u8>) -> u64 {
    bytes
        .into_iter()
        .fold(0xCBF2_9CE4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_functions_give_their_published_values() {
        assert_eq!(fingerprint(*b"a"), 0xAF63_DC4C_8601_EC8C);
        assert_eq!(Random(0).next(), 0xE220_A839_7B1D_CDAF);
    }
}
