//! As much of XML as JFLAP's files and SVG need.

use super::{Problem, Read, is_blank, problem, quoted};

const MAX_DEPTH: usize = 100;

#[derive(Debug, Default)]
pub(super) struct Element<'a> {
    pub(super) name: &'a str,
    pub(super) at: usize,
    attributes: Vec<(&'a str, String)>,
    children: Vec<Element<'a>>,
    /// The text directly inside it, with its references replaced.
    pub(super) text: String,
}

impl<'a> Element<'a> {
    pub(super) fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| *key == name).map(|(_, value)| value.as_str())
    }

    pub(super) fn children(&self, name: &'a str) -> impl Iterator<Item = &Element<'a>> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub(super) fn child(&self, name: &'a str) -> Option<&Element<'a>> {
        self.children(name).next()
    }
}

/// The ranges of characters that XML can hold, even as references.
pub(super) const WRITABLE: [(u32, u32); 5] =
    [(0x9, 0xa), (0xd, 0xd), (0x20, 0xd7ff), (0xe000, 0xfffd), (0x10000, 0x10ffff)];

/// `text` as the content of an element or of an attribute.
pub(crate) fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '&' => "&amp;".to_owned(),
        '"' => "&quot;".to_owned(),
        _ if !WRITABLE.iter().any(|&(low, high)| (low..=high).contains(&c.into())) => "\u{fffd}".to_owned(),
        _ if c == ' ' || crate::symbols::is_visible(c) => c.to_string(),
        _ => format!("&#{};", u32::from(c)),
    };
    text.chars().map(escape).collect()
}

/// A nameless element that holds the document's outermost one.
pub(super) fn parse(text: &str) -> Read<Element<'_>> {
    let mut parser = Parser { text, at: 0 };
    let mut document = Element::default();
    parser.content(&mut document, 0)?;
    if parser.at < text.len() { Err(broken(parser.at, "this tag closes nothing")) } else { Ok(document) }
}

fn broken(at: usize, what: &str) -> Problem {
    problem(at, format!("the XML is broken: {what}"), "the file may be cut short; save it again from JFLAP")
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Parser<'a> {
    /// content → (text | comment | cdata | declaration | element)*
    fn content(&mut self, parent: &mut Element<'a>, depth: usize) -> Read {
        loop {
            let at = self.at;
            parent.text += &unescaped(self.take_while(|c| c != '<'), at)?;
            if self.rest().is_empty() || self.rest().starts_with("</") {
                return Ok(());
            } else if self.eat("<!--") {
                self.take_through("-->")?;
            } else if self.eat("<![CDATA[") {
                parent.text += self.take_through("]]>")?;
            } else if self.eat("<?") || self.eat("<!") {
                self.take_through(">")?;
            } else {
                parent.children.push(self.element(depth + 1)?);
            }
        }
    }

    /// element → '<' name attribute* ('/>' | '>' content '</' name '>')
    fn element(&mut self, depth: usize) -> Read<Element<'a>> {
        let at = self.at;
        if depth > MAX_DEPTH {
            return Err(broken(at, &format!("it is nested more than {MAX_DEPTH} levels deep")));
        }
        self.eat("<");
        let mut element = Element { name: self.name()?, at, ..Element::default() };
        while !self.eat(">") {
            if self.eat("/>") {
                return Ok(element);
            }
            element.attributes.push(self.attribute()?);
        }
        self.content(&mut element, depth)?;
        if self.eat("</") && self.name()? == element.name && self.eat(">") {
            return Ok(element);
        }
        Err(broken(at, &format!("this {} is never closed", quoted(element.name))))
    }

    /// attribute → name '=' quoted text
    fn attribute(&mut self) -> Read<(&'a str, String)> {
        let name = self.name()?;
        let has_equals = self.eat("=");
        self.take_while(is_blank);
        let Some(quote) = ["\"", "'"].into_iter().find(|quote| has_equals && self.eat(quote)) else {
            return Err(broken(self.at, "expected `=` and a value in quotes"));
        };
        let at = self.at;
        let value = unescaped(self.take_through(quote)?, at)?;
        self.take_while(is_blank);
        Ok((name, value))
    }

    /// Reads a name and the blanks after it.
    fn name(&mut self) -> Read<&'a str> {
        let name = self.take_while(|c| c.is_alphanumeric() || "_-.:".contains(c));
        self.take_while(is_blank);
        if name.is_empty() { Err(broken(self.at, "expected a name")) } else { Ok(name) }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let taken = self.rest().split(|c| !test(c)).next().unwrap_or_default();
        self.at += taken.len();
        taken
    }

    /// Reads past the next `end`, and returns what came before it.
    fn take_through(&mut self, end: &str) -> Read<&'a str> {
        let never_ends = || broken(self.at, &format!("no `{end}` ends this"));
        let (taken, _) = self.rest().split_once(end).ok_or_else(never_ends)?;
        self.at += taken.len() + end.len();
        Ok(taken)
    }
}

/// Replaces each reference, such as `&lt;` or `&#13;`, by its character. `text` starts at offset `at`.
fn unescaped(text: &str, mut at: usize) -> Read<String> {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    at += plain.len();
    for piece in pieces {
        let reference = piece.split_once(';').and_then(|(name, after)| Some((character(name)?, after)));
        let (c, after) = reference.ok_or_else(|| {
            problem(at, "the XML is broken: this `&` names no character", "write `&amp;` for an ampersand")
        })?;
        plain.push(c);
        plain += after;
        at += 1 + piece.len();
    }
    Ok(plain)
}

fn character(reference: &str) -> Option<char> {
    match reference {
        "lt" => Some('<'),
        "gt" => Some('>'),
        "amp" => Some('&'),
        "quot" => Some('"'),
        "apos" => Some('\''),
        _ => char::from_u32(match reference.strip_prefix("#x") {
            Some(hex) => u32::from_str_radix(hex, 16).ok()?,
            None => reference.strip_prefix('#')?.parse().ok()?,
        }),
    }
}
