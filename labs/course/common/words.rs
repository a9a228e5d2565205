//! The scanner of the two translating labs.

/// Cuts `text` into runs of letters, runs of digits, and signs. Blanks and line ends only separate them.
pub fn lexemes(text: &str) -> Vec<&str> {
    let mut lexemes = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let run_of = |fits: fn(char) -> bool| rest.len() - rest.trim_start_matches(fits).len();
        let length = match first {
            _ if first.is_alphabetic() => run_of(char::is_alphabetic),
            _ if first.is_numeric() => run_of(char::is_numeric),
            _ if [":=", "<=", ">=", "<>"].iter().any(|sign| rest.starts_with(sign)) => 2,
            _ => first.len_utf8(),
        };
        lexemes.push(&rest[..length]);
        rest = rest[length..].trim_start();
    }
    lexemes
}
