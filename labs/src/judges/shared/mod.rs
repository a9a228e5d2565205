//! What several judges use.

pub(super) mod answer_sheet;
pub(super) mod graph;
pub(super) mod language;
pub(super) mod machine;
pub(super) mod operators;
pub(super) mod pascal_tokens;
pub(super) mod postfix;

/// The items with a blank between each two.
pub(super) fn spaced(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

/// A set as the handouts write it: `{1 2 3}`.
pub(super) fn braced(members: &[usize]) -> String {
    format!("{{{}}}", spaced(members))
}

/// Whether two lines are the same word in any letter case, or the same set in any order and with or without commas.
pub(super) fn same_set(expected: &str, actual: &str) -> bool {
    let members = |line: &str| {
        let inside = line.strip_prefix('{')?.strip_suffix('}')?.replace(',', " ");
        let mut members = numbers(&words(&inside))?;
        members.sort_unstable();
        Some(members)
    };
    expected.eq_ignore_ascii_case(actual) || members(expected).is_some_and(|set| members(actual) == Some(set))
}

pub(super) fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}

/// The words of a line of input, which the handouts promise to part with single blanks.
pub(super) fn tidy_words(line: &str) -> Option<Vec<&str>> {
    Some(words(line)).filter(|words| !words.is_empty() && words.join(" ") == line)
}

pub(super) fn numbers(words: &[&str]) -> Option<Vec<usize>> {
    words.iter().map(|word| word.parse().ok()).collect()
}

pub(super) fn is_letters(word: &str) -> bool {
    word.chars().all(|letter| letter.is_ascii_lowercase())
}

/// Whether a written answer has nothing but blank lines and `#` comments.
pub(super) fn is_blank(text: &str) -> bool {
    crate::cases::filled_lines(text).all(|line| line.starts_with('#'))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_set_may_come_in_any_order_but_not_with_a_member_twice() {
        let cases = [("{3, 1}", true), ("{ 1 3 }", true), ("{1 1 3}", false), ("{1}", false), ("1 3", false)];
        for (actual, is_same) in cases {
            assert_eq!(super::same_set("{1 3}", actual), is_same, "{actual}");
        }
    }
}
