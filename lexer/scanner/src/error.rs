//! The mistakes that a scanner can see, and what to say about each.

use crate::characters::{characters, first_character, pasted};

/// A lexeme quoted in a message is cut after this many characters.
const LONGEST_QUOTE: usize = 40;

/// What is wrong with an error token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
#[repr(u64)] // see `Attribute`
pub enum ScanError {
    /// The token runs from the opener to the end of the text.
    #[error("this comment is never closed")]
    UnclosedComment,
    /// The token runs to the end of the line.
    #[error("this string is not closed on its line")]
    UnclosedString,
    /// A string in double or curly quotes, closed on its line.
    #[error("this string is in the wrong kind of quotes")]
    ForeignString,
    /// `==`, `!=`, `&&`, `||`, `!`, `%`, `&` or `|`.
    #[error("this operator is not Pascal")]
    ForeignOperator,
    /// An integer past 64 bits, or a real past the largest double.
    #[error("this number is too large")]
    NumberTooLarge,
    /// A string in which `#` is not followed by a number from 0 to 255.
    #[error("`#` must be followed by a character code from 0 to 255")]
    BadCharacterCode,
    /// A character that only looks like ASCII; see [`pasted_replacement`](crate::pasted_replacement).
    #[error("this character only looks like Pascal")]
    PastedCharacter,
    /// A whole word that has letters outside ASCII, such as `año`.
    #[error("this name has a letter that Pascal does not allow")]
    NonAsciiName,
    /// One character that begins no token.
    #[error("this character has no meaning in Pascal")]
    UnexpectedCharacter,
}

impl ScanError {
    /// The message for the token whose text is `lexeme`. Unlike `to_string`, it names the culprit.
    pub fn message(self, lexeme: &[u8]) -> String {
        let (first, _) = first_character(lexeme).unwrap_or_default();
        match self {
            ScanError::ForeignString if first == '"' => "this string is in double quotes".to_owned(),
            ScanError::ForeignString if first != '`' => "this string is in curly quotes".to_owned(),
            ScanError::ForeignOperator => format!("{} is not an operator in Pascal", quoted(lexeme)),
            ScanError::NumberTooLarge => format!("the number {} is too large", quoted(lexeme)),
            ScanError::PastedCharacter => match pasted(first) {
                Some((name, " ")) => format!("there is {name} ({}) here", code_point(first)),
                Some((name, _)) => {
                    format!("`{first}` is {name} ({}), which Pascal does not have", code_point(first))
                }
                None => self.to_string(),
            },
            ScanError::NonAsciiName => match characters(lexeme).find(|(_, it)| !it.is_ascii()) {
                Some((_, letter)) => format!("the name {} cannot contain {}", quoted(lexeme), named(letter)),
                None => self.to_string(),
            },
            ScanError::UnexpectedCharacter => format!("{} has no meaning here in Pascal", named(first)),
            _ => self.to_string(),
        }
    }

    /// The edit that mends the token whose text is `lexeme`.
    pub fn help(self, lexeme: &[u8]) -> String {
        let (first, _) = first_character(lexeme).unwrap_or_default();
        match self {
            ScanError::UnclosedComment => unclosed_comment_help(lexeme),
            ScanError::UnclosedString => unclosed_string_help(lexeme).to_owned(),
            ScanError::ForeignString => foreign_string_help(lexeme),
            ScanError::ForeignOperator => foreign_operator_help(lexeme).to_owned(),
            ScanError::NumberTooLarge if first.is_ascii_digit() && !lexeme.iter().all(u8::is_ascii_digit) => {
                "the largest real is about 1.8e308".to_owned()
            }
            ScanError::NumberTooLarge => {
                format!("the largest integer is {}; write a larger number as a real, like 1e20", u64::MAX)
            }
            ScanError::BadCharacterCode if lexeme == b"#" => {
                "write a code such as #13 or #$0D; a comment begins with `//`, not `#`".to_owned()
            }
            ScanError::BadCharacterCode => {
                "write a code such as #13 or #$0D, or put the character itself in quotes".to_owned()
            }
            ScanError::PastedCharacter => match pasted(first) {
                Some((_, " ")) | None => "delete it, and type an ordinary space if one is needed".to_owned(),
                Some((_, replacement)) => format!("type `{replacement}` in its place"),
            },
            ScanError::NonAsciiName => "spell names with only the letters a to z, digits and `_`".to_owned(),
            ScanError::UnexpectedCharacter => unexpected_character_help(first).to_owned(),
        }
    }
}

fn unclosed_comment_help(lexeme: &[u8]) -> String {
    let (opener, closer) = if lexeme.starts_with(b"{") { ("{", "}") } else { ("(*", "*)") };
    if lexeme.windows(opener.len()).skip(1).any(|it| it == opener.as_bytes()) {
        format!(
            "close it with `{closer}`; comments nest, so each `{opener}` inside it needs its own `{closer}`"
        )
    } else {
        format!("close it with `{closer}`")
    }
}

fn unclosed_string_help(lexeme: &[u8]) -> &'static str {
    if characters(lexeme).any(|(_, it)| matches!(it, '’' | '‘' | '´')) {
        "close it with a straight `'`: a curly quote does not end a string"
    } else if lexeme.contains(&b'"') {
        "close it with `'`: a double quote does not end a string"
    } else {
        "add the closing `'`; a quote inside a string is written twice, as in 'it''s'"
    }
}

fn foreign_string_help(lexeme: &[u8]) -> String {
    let mut inside: String = characters(lexeme).skip(1).map(|(_, it)| it).take(LONGEST_QUOTE + 2).collect();
    inside.pop();
    if inside.chars().count() > LONGEST_QUOTE {
        "put it between straight single quotes: 'like this'".to_owned()
    } else {
        format!("put it between straight single quotes: '{}'", inside.replace('\'', "''"))
    }
}

fn foreign_operator_help(lexeme: &[u8]) -> &'static str {
    match lexeme {
        b"==" => "write `=` to compare",
        b"!=" => "write `<>` for \"not equal\"",
        b"&&" | b"&" => "write `and`, with each comparison in parentheses",
        b"||" | b"|" => "write `or`, with each comparison in parentheses",
        b"%" => "write `mod` for the remainder",
        _ => "write `not`",
    }
}

fn unexpected_character_help(character: char) -> &'static str {
    match character {
        '}' => "no comment is open here: delete it, or add the `{`; a block is closed by `end`",
        '"' | '`' => "strings go between single quotes: 'like this'",
        '$' => "follow it with hexadecimal digits, as in $FF, or delete it",
        '\\' => "divide with `/` or `div`; a comment begins with `//`",
        '~' => "write `not`",
        '\0' => "delete it; if there are many, this is not a text file",
        _ => "delete it, or move it into a string or a comment",
    }
}

fn quoted(lexeme: &[u8]) -> String {
    let mut rest = characters(lexeme).map(|(_, it)| it);
    let shown: String = rest.by_ref().take(LONGEST_QUOTE).collect();
    format!("`{shown}{}`", if rest.next().is_some() { "..." } else { "" })
}

fn named(character: char) -> String {
    match character {
        _ if character.is_control() => format!("the control character {}", code_point(character)),
        _ if character.is_ascii() => format!("`{character}`"),
        _ => format!("`{character}` ({})", code_point(character)),
    }
}

fn code_point(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}
