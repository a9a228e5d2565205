//! Cases: how a lab states them, how they are tried, and how a failing one is made small.

use std::time::{Duration, Instant};

use crate::random::Random;
use crate::{Failure, FailureKind};

/// The text contract of a lab: which inputs it has, and which outputs are right.
///
/// An early part may have a narrower one, so that shrinking does not stray into what a later part tests.
#[derive(Clone, Copy)]
pub(crate) struct Contract {
    /// What is right for an input. `None` means that the handout promises never to give that input.
    pub(crate) expect: fn(&str) -> Option<Expected>,
    /// What may be cut out of a failing input.
    pub(crate) shrink: Shrink,
}

/// A group of cases that test one idea.
pub(crate) struct Part {
    pub(crate) name: &'static str,
    contract: Contract,
    /// The corners that chance might miss. Each is given a last line end, unless it ends in [`NO_LINE_END`].
    fixed: &'static [&'static str],
    /// Makes an input of about the given size, which runs from 0 to `RANDOM_CASES - 1`.
    random: fn(&mut Random, usize) -> String,
}

pub(crate) const RANDOM_CASES: usize = 20;

const NO_LINE_END: char = '∎';

impl Part {
    /// The inputs, shortest first, so that the first one to fail is also the smallest.
    pub(crate) fn inputs(&self, seed: u64) -> Vec<String> {
        let mut random = Random::new(seed, self.name);
        let fixed = self.fixed.iter().map(|input| match input.strip_suffix(NO_LINE_END) {
            Some(input) => input.to_owned(),
            None => format!("{input}\n"),
        });
        let mut inputs: Vec<_> =
            fixed.chain((0..RANDOM_CASES).map(|size| (self.random)(&mut random, size))).collect();
        inputs.sort_by_key(String::len);
        inputs.dedup();
        inputs
    }

    /// Tries `answer` on the cases, up to the first that fails.
    pub(crate) fn try_cases(&self, seed: u64, answer: Answer) -> Result<(), Failure> {
        self.inputs(seed).iter().find_map(|input| self.contract.failure_on(input, answer)).map_or(Ok(()), Err)
    }

    /// The same, and then makes the failing input as small as it can.
    pub(crate) fn try_and_shrink(&self, seed: u64, answer: Answer) -> Result<(), Failure> {
        self.try_cases(seed, answer).map_err(|failure| match failure.kind {
            FailureKind::Wrong | FailureKind::Crash => self.contract.shrunk(failure, answer),
            _ => failure,
        })
    }

    #[cfg(test)]
    pub(crate) fn expect(&self, input: &str) -> Option<Expected> {
        (self.contract.expect)(input)
    }
}

/// Accepts an output, or says what is wrong with it.
type Judge = Box<dyn Fn(&str) -> Result<(), String>>;

/// The right outputs for one input.
pub(crate) struct Expected {
    /// One of them, to show beside a wrong one.
    pub(crate) sample: String,
    pub(crate) judge: Judge,
}

impl Expected {
    pub(crate) fn new(sample: String, judge: impl Fn(&str) -> Result<(), String> + 'static) -> Self {
        Self { sample, judge: Box::new(judge) }
    }

    /// These lines, however their words are spaced.
    pub(crate) fn lines(lines: Vec<String>) -> Self {
        Self::lines_by(lines, |expected, actual| expected.split_whitespace().eq(actual.split_whitespace()))
    }

    /// These lines, or any that `same` takes to mean the same. Blank lines do not count.
    pub(crate) fn lines_by(lines: Vec<String>, same: fn(&str, &str) -> bool) -> Self {
        Self::new(lines.iter().map(|line| format!("{line}\n")).collect(), move |output| {
            let mut actual = filled_lines(output);
            for (expected, number) in lines.iter().zip(1..) {
                match actual.next() {
                    Some(line) if same(expected, line) => {}
                    Some(line) => {
                        return Err(format!("output line {number} should be `{expected}`, not `{line}`"));
                    }
                    None => {
                        return Err(format!("output line {number} is missing: it should be `{expected}`"));
                    }
                }
            }
            actual.next().map_or(Ok(()), |line| Err(format!("the output should have ended before `{line}`")))
        })
    }
}

/// The lines of `text` that are not blank, trimmed.
pub(crate) fn filled_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

/// What an answer printed for one input.
pub(crate) struct Output {
    pub(crate) text: String,
    pub(crate) log: String,
}

impl From<String> for Output {
    fn from(text: String) -> Self {
        Self { text, log: String::new() }
    }
}

/// An answer that can be given an input: a program, a Lex spec or stack code.
pub(crate) type Answer<'a> = &'a dyn Fn(&str) -> Result<Output, Failure>;

impl Contract {
    pub(crate) const fn part(
        self,
        name: &'static str,
        fixed: &'static [&'static str],
        random: fn(&mut Random, usize) -> String,
    ) -> Part {
        Part { name, contract: self, fixed, random }
    }

    fn failure_on(&self, input: &str, answer: Answer) -> Option<Failure> {
        let expected = (self.expect)(input)?;
        let failure = match answer(input) {
            Ok(output) => {
                let why = (expected.judge)(&output.text).err()?;
                Failure::new(FailureKind::Wrong, why).with_actual(&output.text).with_log(&output.log)
            }
            Err(failure) if matches!(failure.kind, FailureKind::Unfinished | FailureKind::Machine) => {
                return Some(failure);
            }
            Err(failure) => failure,
        };
        Some(Failure { input: Some(input.into()), expected: Some(expected.sample.into()), ..failure })
    }

    /// Cuts pieces out of the failing input for as long as it still fails in the same way.
    fn shrunk(&self, mut failure: Failure, answer: Answer) -> Failure {
        let deadline = Instant::now() + SHRINKING_TIME;
        loop {
            let input = failure.input.clone().unwrap_or_default();
            let smaller = (self.shrink.smaller_than(&input))
                .take_while(|_| Instant::now() < deadline)
                .find_map(|input| self.failure_on(&input, answer).filter(|found| found.kind == failure.kind));
            match smaller {
                Some(smaller) => failure = smaller,
                None => return failure,
            }
        }
    }
}

/// Shrinking changes only how a failure is shown, never the verdict, so the clock may cut it short.
const SHRINKING_TIME: Duration = Duration::from_millis(400);

/// The finest pieces that can be cut from an input without leaving what [`Contract::expect`] can vouch for.
#[derive(Clone, Copy)]
pub(crate) enum Shrink {
    Paragraphs,
    Lines,
    Characters,
}

impl Shrink {
    fn smaller_than(self, input: &str) -> impl Iterator<Item = String> {
        let lines = || input.split_inclusive('\n').collect();
        let ways_to_cut: Vec<Vec<&str>> = match self {
            Self::Paragraphs => vec![input.split_inclusive("\n\n").collect()],
            Self::Lines => vec![lines()],
            Self::Characters => vec![lines(), input.split_inclusive(|_| true).collect()],
        };
        // A missing last line end stays missing only if the failure needs that.
        let is_ended = input.ends_with('\n');
        let ended = (!is_ended).then(|| format!("{input}\n"));
        let cut = ways_to_cut.into_iter().flat_map(without_a_run);
        ended
            .into_iter()
            .chain(cut.filter(move |text| text.ends_with('\n') == is_ended && !text.trim().is_empty()))
    }
}

/// The text without one run of its pieces: a half, then a quarter, and so on down to a single piece.
fn without_a_run(pieces: Vec<&str>) -> impl Iterator<Item = String> {
    let count = pieces.len();
    let lengths = std::iter::successors(Some(count.div_ceil(2).max(1)), |&length| {
        (length > 1).then(|| length.div_ceil(2))
    });
    let runs = lengths.flat_map(move |length| {
        // Pairs are cut at every offset, since an operator and its operand can only go together.
        let step = if length <= 2 { 1 } else { length };
        (0..count).step_by(step).map(move |start| (start, (start + length).min(count)))
    });
    runs.map(move |(start, end)| pieces[..start].concat() + &pieces[end..].concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_is_shrunk_to_what_causes_it() {
        let echo = Contract {
            expect: |input| Some(Expected::lines(vec![input.replace('\n', "")])),
            shrink: Shrink::Characters,
        };
        let part = echo.part("echo", &["one\ntwo boxes\nthree"], |_, _| "fine\n".to_owned());
        let drops_x = |input: &str| Ok(input.replace(['\n', 'x'], "").into());
        let failure = part.try_and_shrink(0, &drops_x).unwrap_err();
        assert_eq!((failure.input.as_deref(), failure.actual.as_deref()), (Some("x\n"), Some("")));
    }

    #[test]
    fn spacing_and_line_ends_do_not_matter_but_missing_and_extra_lines_do() {
        let expected = Expected::lines(vec!["a b".to_owned(), "c".to_owned()]);
        assert_eq!((expected.judge)("  a\tb \r\n\r\nc"), Ok(()));
        assert_eq!((expected.judge)("a b\n").unwrap_err(), "output line 2 is missing: it should be `c`");
        assert_eq!((expected.judge)("a b\nc\nd\n").unwrap_err(), "the output should have ended before `d`");
    }
}
