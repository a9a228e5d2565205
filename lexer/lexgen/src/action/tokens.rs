//! Just enough of a C scanner to see what an action does.

use std::ops::Range;

use crate::spec::find;

/// A word, a literal or one punctuation mark of C.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CToken<'a> {
    pub(crate) text: &'a [u8],
    pub(crate) start: usize,
    /// Whether it is the first on its line, where lines joined by `\` are one.
    pub(crate) starts_line: bool,
    /// Whether white space or a comment comes before it.
    pub(crate) follows_space: bool,
}

impl CToken<'_> {
    pub(crate) fn is(&self, text: &str) -> bool {
        self.text == text.as_bytes()
    }

    pub(crate) fn is_any(&self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.is(text))
    }

    pub(crate) fn is_word(&self) -> bool {
        is_in_word(self.text[0])
    }

    /// 1 for an opening bracket, -1 for a closing one, and otherwise 0.
    pub(crate) fn nesting(&self) -> i32 {
        i32::from(self.is_any(&["(", "{"])) - i32::from(self.is_any(&[")", "}"]))
    }

    pub(crate) fn span(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }
}

/// The tokens of `text[span]`, without its comments.
pub(crate) fn c_tokens(text: &[u8], span: Range<usize>) -> Vec<CToken<'_>> {
    let mut tokens = Vec::new();
    let (mut start, mut starts_line, mut follows_space) = (span.start, true, false);
    while start < span.end {
        let rest = &text[start..span.end];
        let (length, is_token) = match rest {
            [b'/', b'*', inside @ ..] => (find(inside, b"*/").map_or(rest.len(), |end| end + 4), false),
            [b'/', b'/', ..] => (find(rest, b"\n").unwrap_or(rest.len()), false),
            [b'\\', b'\n', ..] => (2, false),
            [b'\\', b'\r', b'\n', ..] => (3, false),
            [b'"' | b'\'', ..] => (quoted_length(rest), true),
            _ => (
                rest.iter().take_while(|&&byte| is_in_word(byte)).count().max(1),
                !rest[0].is_ascii_whitespace(),
            ),
        };
        if is_token {
            tokens.push(CToken { text: &rest[..length], start, starts_line, follows_space });
        }
        starts_line = rest[0] == b'\n' || (starts_line && !is_token);
        follows_space = !is_token;
        start += length;
    }
    tokens
}

/// Whether `text` holds anything but white space and comments.
pub(crate) fn has_code(text: &[u8]) -> bool {
    !c_tokens(text, 0..text.len()).is_empty()
}

/// The number of tokens up to and including the bracket that closes the first. All of them, if none does.
pub(crate) fn bracketed_length(tokens: &[CToken]) -> usize {
    let mut depth = 0;
    let closing = tokens.iter().position(|token| {
        depth += token.nesting();
        depth <= 0
    });
    closing.map_or(tokens.len(), |index| index + 1)
}

/// The number of tokens on the line of the first.
pub(crate) fn line_length(tokens: &[CToken]) -> usize {
    tokens.iter().skip(1).position(|token| token.starts_line).map_or(tokens.len(), |index| index + 1)
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn quoted_length(text: &[u8]) -> usize {
    let mut length = 1;
    while let Some(&byte) = text.get(length).filter(|&&byte| byte != b'\n') {
        length += if byte == b'\\' { 2 } else { 1 };
        if byte == text[0] {
            break;
        }
    }
    length.min(text.len())
}
