//! A reader for JSON.

use crate::ReadError;
use crate::format::{Problem, Read, is_blank, problem};

const MAX_DEPTH: usize = 100;

/// A JSON value.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "these are JSON's own kinds")]
pub enum Json {
    Null,
    Bool(bool),
    Number(f64),
    String(String),
    Array(Vec<Json>),
    /// The members, in the order written.
    Object(Vec<(String, Json)>),
}

impl Json {
    /// Reads a whole document.
    pub fn parse(text: &str) -> Result<Json, ReadError> {
        parse(text).map(|(value, _)| value).map_err(|problem| problem.located_in(text))
    }

    /// The member called `name`, if this is an object that has one.
    pub fn get(&self, name: &str) -> Option<&Json> {
        let Json::Object(members) = self else { return None };
        members.iter().find(|(key, _)| key == name).map(|(_, value)| value)
    }

    /// The text, if this is a string.
    pub fn as_str(&self) -> Option<&str> {
        if let Json::String(text) = self { Some(text) } else { None }
    }

    /// The items, if this is an array.
    pub fn as_array(&self) -> Option<&[Json]> {
        if let Json::Array(items) = self { Some(items) } else { None }
    }

    /// The number, if this is a whole one that fits.
    pub fn as_u32(&self) -> Option<u32> {
        let &Json::Number(number) = self else { return None };
        (f64::from(number as u32) == number).then_some(number as u32)
    }
}

/// Where the items of the outermost object's lists begin: (name of the list, offset).
pub(super) type ItemOffsets = Vec<(String, usize)>;

pub(super) fn parse(text: &str) -> Read<(Json, ItemOffsets)> {
    let mut parser = Parser { text, at: 0, member: String::new(), item_offsets: Vec::new() };
    let value = parser.value(0)?;
    if parser.peek().is_some() {
        return Err(parser.expected("the end of the file"));
    }
    Ok((value, parser.item_offsets))
}

/// Reads the string whose opening quote is at `at`. Returns it, and the offset after its closing quote.
pub(in crate::format) fn string_at(text: &str, at: usize) -> Read<(String, usize)> {
    let mut units: Vec<u16> = Vec::new();
    let mut characters = text[at..].char_indices().skip(1);
    while let Some((index, c)) = characters.next().filter(|(_, c)| !matches!(c, '\n' | '\r')) {
        let bad_escape =
            || problem(at + index, "this escape names no character", "write `\\\\` for a backslash");
        match c {
            '"' => return Ok((String::from_utf16_lossy(&units), at + index + 1)),
            '\\' => units.push(escape(&mut characters.by_ref().map(|(_, c)| c)).ok_or_else(bad_escape)?),
            _ => units.extend(c.encode_utf16(&mut [0; 2]).iter()),
        }
    }
    Err(problem(at, "this string is never closed", "add the closing `\"` on the same line"))
}

fn escape(characters: &mut impl Iterator<Item = char>) -> Option<u16> {
    match characters.next()? {
        'u' => (0..4).try_fold(0, |unit, _| Some(unit * 16 + characters.next()?.to_digit(16)? as u16)),
        letter => "\"\\/bfnrt".find(letter).map(|index| b"\"\\/\x08\x0c\n\r\t"[index].into()),
    }
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    /// The member of the outermost object that is being read.
    member: String,
    item_offsets: ItemOffsets,
}

impl Parser<'_> {
    /// value → object | array | string | word
    fn value(&mut self, depth: usize) -> Read<Json> {
        match self.peek() {
            _ if depth > MAX_DEPTH => {
                let message = format!("the JSON is nested more than {MAX_DEPTH} levels deep");
                Err(problem(self.at, message, "check that this is the right file"))
            }
            Some('{') => self.list('}', |parser| parser.member(depth)).map(Json::Object),
            Some('[') => self.list(']', |parser| parser.item(depth)).map(Json::Array),
            Some('"') => self.string().map(Json::String),
            _ => self.word(),
        }
    }

    /// list → opening (item (',' item)*)? closing
    fn list<T>(&mut self, closing: char, item: impl Fn(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        self.at += 1;
        let mut items = Vec::new();
        while !self.eat(closing) {
            if !items.is_empty() && !self.eat(',') {
                return Err(self.expected(&format!("`,` or `{closing}`")));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// member → string ':' value
    fn member(&mut self, depth: usize) -> Read<(String, Json)> {
        if self.peek() != Some('"') {
            return Err(self.expected("a name in double quotes"));
        }
        let name = self.string()?;
        if !self.eat(':') {
            return Err(self.expected("`:`"));
        }
        if depth == 0 {
            self.member = name.chars().take(10).collect();
        }
        Ok((name, self.value(depth + 1)?))
    }

    fn item(&mut self, depth: usize) -> Read<Json> {
        if depth == 1 && self.peek().is_some() {
            self.item_offsets.push((self.member.clone(), self.at));
        }
        self.value(depth + 1)
    }

    fn string(&mut self) -> Read<String> {
        let (string, end) = string_at(self.text, self.at)?;
        self.at = end;
        Ok(string)
    }

    /// word → 'null' | 'true' | 'false' | number
    fn word(&mut self) -> Read<Json> {
        let is_end = |c: char| !c.is_ascii_alphanumeric() && !"+-.".contains(c);
        let word = self.text[self.at..].split(is_end).next().unwrap_or_default();
        let value = match (word, word.parse::<f64>()) {
            ("null", _) => Json::Null,
            ("true" | "false", _) => Json::Bool(word == "true"),
            (_, Ok(number)) if number.is_finite() => Json::Number(number),
            _ => return Err(self.expected("a value")),
        };
        self.at += word.len();
        Ok(value)
    }

    /// The next character that is not blank.
    fn peek(&mut self) -> Option<char> {
        let rest = self.text[self.at..].trim_start_matches(is_blank);
        self.at = self.text.len() - rest.len();
        rest.chars().next()
    }

    fn eat(&mut self, c: char) -> bool {
        let found = self.peek() == Some(c);
        self.at += usize::from(found);
        found
    }

    fn expected(&self, what: &str) -> Problem {
        let help = if self.at == self.text.len() {
            "the file stops short; close what is open, or save it again"
        } else {
            "JSON has double quotes only, no comments, and no comma after the last item"
        };
        problem(self.at, format!("this is not valid JSON: expected {what}"), help)
    }
}
