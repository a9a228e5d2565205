//! Lab 4: expressions for described languages.

use super::shared::answer_sheet;
use super::shared::language::{language_of, regex};
use crate::Failure;
use crate::lab::{Question, Task};
use crate::work::Work;

pub(crate) const TASK: Task = Task::Written(&[
    Question { name: "1. different ends", judge: |work, _| judge(work, 1) },
    Question { name: "2. an even number of a's", judge: |work, _| judge(work, 2) },
    Question { name: "3. multiples of four", judge: |work, _| judge(work, 3) },
    Question { name: "4. names", judge: |work, _| judge(work, 4) },
    Question { name: "5. numbers", judge: |work, _| judge(work, 5) },
    Question { name: "6. no abb", judge: |work, _| judge(work, 6) },
    Question { name: "7. comments", judge: |work, _| judge(work, 7) },
    Question { name: "8. both counts even", judge: |work, _| judge(work, 8) },
]);

const LANGUAGES: [&str; 8] = [
    "(a+b+)+ | (b+a+)+",
    "b*(ab*ab*)*",
    "(1[01]*0)?0",
    "[a-z][a-z0-9]*(_[a-z0-9]+)*",
    r"([0-9]+\.)?[0-9]+((E|E\+|E-)[0-9]+)?",
    "b*(a+b?)*",
    r#""(*" [a()]* (\*+ [a(] [a()]*)* \** "*)""#,
    "(b(aa)*b | (a|b(aa)*ab)(bb|ba(aa)*ab)*(a|ba(aa)*b))*",
];

fn judge(work: &Work, number: usize) -> Result<(), Failure> {
    answer_sheet::judge(work, number, &language_of(&regex(LANGUAGES[number - 1])))
}

#[cfg(test)]
mod tests {
    use super::super::shared::language::assert_describes;
    use super::LANGUAGES;

    #[test]
    fn each_language_is_what_the_handout_says_in_words() {
        let is_even = |text: &str, letter| text.matches(letter).count().is_multiple_of(2);
        let digits = |text: &str| !text.is_empty() && text.chars().all(|it| it.is_ascii_digit());
        assert_describes(LANGUAGES[0], "ab", |text| text.chars().next() != text.chars().last());
        assert_describes(LANGUAGES[1], "ab", |text| is_even(text, 'a'));
        assert_describes(LANGUAGES[2], "01", |text| {
            u32::from_str_radix(text, 2).is_ok_and(|value| value % 4 == 0 && format!("{value:b}") == text)
        });
        assert_describes(LANGUAGES[3], "z0_", |text| {
            text.starts_with('z') && !text.ends_with('_') && !text.contains("__")
        });
        assert_describes(LANGUAGES[4], "1.E-", |text| {
            let (mantissa, exponent) = text.split_once('E').unwrap_or((text, "0"));
            mantissa.splitn(2, '.').all(digits) && digits(exponent.strip_prefix('-').unwrap_or(exponent))
        });
        assert_describes(LANGUAGES[5], "ab", |text| !text.contains("abb"));
        assert_describes(LANGUAGES[6], "(*)a", |text| {
            text.strip_prefix("(*")
                .and_then(|rest| rest.split_once("*)"))
                .is_some_and(|(_, after)| after.is_empty())
        });
        assert_describes(LANGUAGES[7], "ab", |text| is_even(text, 'a') && is_even(text, 'b'));
    }
}
