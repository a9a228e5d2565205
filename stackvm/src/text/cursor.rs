//! Reads the words, numbers and strings of one line.

use crate::error::excerpt;
use crate::{BuildError, Origin};

pub(super) type Reading<T> = Result<T, BuildError>;

/// Each of these makes the rest of its line a comment.
const COMMENT_MARKS: [&str; 4] = ["//", ";", "#", "--"];
/// A comment may also stand between these, within one line.
const COMMENT_BRACKETS: [(&str, &str); 3] = [("{", "}"), ("(*", "*)"), ("/*", "*/")];

#[derive(Clone, Copy)]
pub(super) struct Cursor<'t> {
    /// What is left of the line.
    rest: &'t [u8],
    /// The offset of that in the whole text.
    offset: usize,
}

impl<'t> Cursor<'t> {
    pub(super) fn new(line: &'t [u8], offset: usize) -> Cursor<'t> {
        Cursor { rest: line, offset }
    }

    fn peek(&self) -> Option<char> {
        let chunk = self.rest[..self.rest.len().min(4)].utf8_chunks().next()?;
        Some(chunk.valid().chars().next().unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    fn advance(&mut self, bytes: usize) -> &'t [u8] {
        let taken;
        (taken, self.rest) = self.rest.split_at(bytes.min(self.rest.len()));
        self.offset += taken.len();
        taken
    }

    fn take_while(&mut self, mut wanted: impl FnMut(char) -> bool) -> &'t str {
        let whole = self.rest;
        while let Some(next) = self.peek().filter(|&next| next != char::REPLACEMENT_CHARACTER && wanted(next))
        {
            self.advance(next.len_utf8());
        }
        std::str::from_utf8(&whole[..whole.len() - self.rest.len()]).unwrap_or_default()
    }

    /// Skips blanks, and gives the offset of what follows.
    pub(super) fn start(&mut self) -> usize {
        // A no-break space is the byte A0 in Latin-1.
        while !self
            .take_while(|c| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\x1a'))
            .is_empty()
            || (self.rest.first() == Some(&0xa0) && !self.advance(1).is_empty())
        {}
        self.offset
    }

    /// From `start` to here.
    pub(super) fn since(&self, start: usize) -> Origin {
        Origin { start: start as u32, end: self.offset as u32 }
    }

    pub(super) fn sees(&mut self, mark: &str) -> bool {
        self.start();
        self.rest.starts_with(mark.as_bytes())
    }

    /// Takes a mark, if it is next.
    pub(super) fn eat(&mut self, mark: &str) -> bool {
        self.attempt(|cursor| cursor.sees(mark).then(|| cursor.advance(mark.len()))).is_some()
    }

    pub(super) fn expect(&mut self, mark: &str) -> Reading<()> {
        if self.eat(mark) || self.eat_word(mark) { Ok(()) } else { Err(self.expected(&format!("`{mark}`"))) }
    }

    /// Keeps what `read` takes only if it succeeds.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Cursor<'t>) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    /// Letters, digits, `_` and `@`.
    pub(super) fn word(&mut self) -> Option<&'t str> {
        self.attempt(|cursor| {
            cursor.start();
            Some(cursor.take_while(|c| c.is_alphanumeric() || matches!(c, '_' | '@')))
                .filter(|word| !word.is_empty())
        })
    }

    pub(super) fn eat_word(&mut self, wanted: &str) -> bool {
        self.attempt(|cursor| cursor.word().filter(|word| word.eq_ignore_ascii_case(wanted))).is_some()
    }

    /// A word that does not begin with a digit.
    pub(super) fn name(&mut self, what: &str) -> Reading<&'t str> {
        let name = self
            .attempt(|cursor| cursor.word().filter(|word| !word.starts_with(|c: char| c.is_ascii_digit())));
        name.ok_or_else(|| self.expected(what))
    }

    /// A word, or an operator of one or two characters.
    pub(super) fn mnemonic(&mut self) -> &'t str {
        self.word().unwrap_or_else(|| {
            let is_pair = [":=", "<=", "<>", ">=", "==", "!="].iter().any(|pair| self.sees(pair));
            let mut wanted = 1 + usize::from(is_pair);
            self.take_while(|_| wanted.checked_sub(1).map(|fewer| wanted = fewer).is_some())
        })
    }

    fn is_negative(&mut self) -> bool {
        !self.eat("+") && ["-", "−", "–"].iter().any(|minus| self.eat(minus))
    }

    pub(super) fn sees_number(&self) -> bool {
        let mut ahead = *self;
        ahead.is_negative();
        ahead.start();
        ahead.peek().is_some_and(|next| next.is_ascii_digit())
    }

    pub(super) fn integer<T: TryFrom<i128>>(&mut self) -> Reading<T> {
        if !self.sees_number() {
            return Err(self.expected("a whole number"));
        }
        let start = self.start();
        let sign = if self.is_negative() { -1 } else { 1 };
        self.start();
        let value = self.take_while(|c| c.is_ascii_digit()).parse::<i128>().ok();
        value.and_then(|value| T::try_from(sign * value).ok()).ok_or_else(|| {
            let bits = 8 * size_of::<T>();
            BuildError::new("this number is out of range")
                .help(format!("it must fit in {bits} bits"))
                .at(self.since(start))
        })
    }

    /// A real, with its spelling.
    pub(super) fn real(&mut self) -> Option<(f64, String)> {
        self.attempt(|cursor| {
            let sign = if cursor.is_negative() { "-" } else { "" };
            cursor.start();
            let mut previous = ' ';
            let digits = cursor.take_while(|c| {
                let follows_e = matches!(std::mem::replace(&mut previous, c), 'e' | 'E');
                c.is_ascii_alphanumeric() || c == '.' || (follows_e && matches!(c, '+' | '-'))
            });
            let spelling = format!("{sign}{digits}");
            Some((spelling.parse().ok()?, spelling))
        })
    }

    pub(super) fn sees_string(&mut self) -> bool {
        self.start();
        self.is_at_string()
    }

    fn is_at_string(&self) -> bool {
        matches!(self.rest, [b'\'', ..] | [b'#', b'0'..=b'9', ..])
    }

    /// string → ( `'` characters `'` | `#` code )+
    pub(super) fn string(&mut self) -> Reading<Vec<u8>> {
        let (start, mut text) = (self.start(), Vec::new());
        while self.is_at_string() {
            if self.advance(1) == b"#" {
                text.push(self.integer()?);
                continue;
            }
            let Some(length) = self.rest.iter().position(|&byte| byte == b'\'') else {
                self.advance(self.rest.len());
                return Err(BuildError::new("this string is not closed")
                    .help("end it with `'`")
                    .at(self.since(start)));
            };
            text.extend_from_slice(self.advance(length));
            self.advance(1);
            text.extend(self.rest.first().filter(|&&next| next == b'\''));
        }
        Ok(text)
    }

    /// members → `{` ( number ( `..` number )? ),* `}`
    pub(super) fn members<T: TryFrom<i128> + Copy>(&mut self) -> Reading<Vec<(T, T)>> {
        self.list("{", "}", |cursor| {
            let low = cursor.integer()?;
            Ok((low, if cursor.eat("..") { cursor.integer()? } else { low }))
        })
    }

    /// Items with commas between them, within brackets.
    pub(super) fn list<T>(
        &mut self,
        open: &str,
        close: &str,
        mut item: impl FnMut(&mut Self) -> Reading<T>,
    ) -> Reading<Vec<T>> {
        self.expect(open)?;
        let mut items = Vec::new();
        while !self.eat(close) {
            if !items.is_empty() && !self.eat(",") {
                return Err(self.expected(&format!("`,` or `{close}`")));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Skips comments, and says whether the line is then over.
    pub(super) fn is_done(&mut self) -> bool {
        while let Some((open, close)) = COMMENT_BRACKETS.into_iter().find(|(open, _)| self.sees(open)) {
            let inside = &self.rest[open.len()..];
            let Some(length) = inside.windows(close.len()).position(|window| window == close.as_bytes())
            else {
                break;
            };
            self.advance(open.len() + length + close.len());
        }
        COMMENT_MARKS.iter().any(|mark| self.sees(mark)) || self.rest.is_empty()
    }

    /// Whether a comment opens here, that [`Cursor::is_done`] could not skip.
    pub(super) fn sees_open_comment(&mut self) -> bool {
        COMMENT_BRACKETS.iter().any(|(open, _)| self.sees(open))
    }

    /// The error for something other than `what`.
    pub(super) fn expected(&self, what: &str) -> BuildError {
        let (found, origin) = self.upcoming();
        BuildError::new(format!("expected {what}, but found {found}")).at(origin)
    }

    /// What comes next, up to a blank, and where it is.
    pub(super) fn upcoming(&self) -> (String, Origin) {
        let mut ahead = *self;
        let start = ahead.start();
        match ahead.advance(ahead.rest.iter().position(u8::is_ascii_whitespace).unwrap_or(usize::MAX)) {
            [] => ("the end of the line".to_owned(), self.since(self.offset)),
            text => (excerpt(text), ahead.since(start)),
        }
    }
}
