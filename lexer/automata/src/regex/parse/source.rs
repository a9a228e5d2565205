//! The parser's input: the expression, with the text of each definition put in where it is used.

use crate::regex::{SyntaxError, SyntaxErrorKind};

/// The most characters that definitions may add to one expression.
const MAX_EXPANSION: usize = 1_000_000;

/// A place in the input, kept for an error that is found later.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    text: usize,
    offset: usize,
}

/// The expression, or one use of a definition.
struct Text {
    bytes: Vec<u8>,
    name: String,
    /// How many bytes of `(` were put in front.
    padding: usize,
    /// Where its `{name}` starts, and where reading goes on afterwards.
    used_at: Option<(Mark, Mark)>,
}

pub(super) struct Source<'a> {
    expression: &'a [u8],
    /// Entry 0 stands for the expression, which is not copied.
    texts: Vec<Text>,
    at: Mark,
    /// Whether a character is a byte, as in Lex, rather than a code point in UTF-8.
    bytewise: bool,
    expanded: usize,
}

impl<'a> Source<'a> {
    pub(super) fn new(expression: &'a [u8], bytewise: bool) -> Self {
        let whole = Text { bytes: Vec::new(), name: String::new(), padding: 0, used_at: None };
        Self { expression, texts: vec![whole], at: Mark { text: 0, offset: 0 }, bytewise, expanded: 0 }
    }

    fn bytes_from(&self, mark: Mark) -> &[u8] {
        &(if mark.text == 0 { self.expression } else { &self.texts[mark.text].bytes })[mark.offset..]
    }

    /// The same place, but outside every definition that ends there.
    fn settled(&self, mut mark: Mark) -> Mark {
        while let (true, Some((_, after))) = (self.bytes_from(mark).is_empty(), self.texts[mark.text].used_at)
        {
            mark = after;
        }
        mark
    }

    pub(super) fn mark(&self) -> Mark {
        self.settled(self.at)
    }

    /// What is left of the text now being read.
    pub(super) fn rest(&self) -> &[u8] {
        self.bytes_from(self.mark())
    }

    pub(super) fn peek(&self) -> Option<char> {
        let rest = self.rest();
        if self.bytewise {
            return rest.first().map(|&byte| char::from(byte));
        }
        rest[..rest.len().min(4)].utf8_chunks().next()?.valid().chars().next()
    }

    /// The byte after the next one, even if a definition ends between them.
    pub(super) fn second_byte(&self) -> Option<u8> {
        let mark = self.mark();
        self.peek()?;
        self.bytes_from(self.settled(Mark { offset: mark.offset + 1, ..mark })).first().copied()
    }

    pub(super) fn skip(&mut self, bytes: usize) {
        self.at = self.mark();
        self.at.offset += bytes;
    }

    pub(super) fn next(&mut self) -> Option<char> {
        let c = self.peek()?;
        self.skip(if self.bytewise { 1 } else { c.len_utf8() });
        Some(c)
    }

    /// Reads `text` if it comes next.
    pub(super) fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text.as_bytes());
        if found {
            self.skip(text.len());
        }
        found
    }

    /// Reads up to `most` ASCII characters while they pass `test`.
    pub(super) fn take_while(&mut self, most: usize, test: impl Fn(char) -> bool) -> String {
        let characters = self.rest().iter().map(|&byte| char::from(byte));
        let taken: String = characters.take(most).take_while(|&c| c.is_ascii() && test(c)).collect();
        if !taken.is_empty() {
            self.skip(taken.len());
        }
        taken
    }

    /// The uses of definitions that lead to `mark`, innermost first.
    fn uses(&self, mark: Mark) -> impl Iterator<Item = &Text> {
        let outer = |text: &&Text| text.used_at.map(|(start, _)| &self.texts[start.text]);
        std::iter::successors(Some(&self.texts[mark.text]), outer).filter(|text| text.used_at.is_some())
    }

    /// Goes on reading in the definition of `name`, whose use began at `start`.
    pub(super) fn expand(
        &mut self,
        name: String,
        body: &[u8],
        bare: bool,
        start: Mark,
    ) -> Result<(), SyntaxError> {
        if let Some(depth) = self.uses(start).position(|text| text.name == name) {
            let mut cycle = vec![name];
            cycle.extend(self.uses(start).take(depth + 1).map(|text| text.name.clone()));
            cycle.reverse();
            return Err(self.error(start, SyntaxErrorKind::RecursiveDefinition(cycle)));
        }
        self.expanded += body.len() + 2;
        if self.expanded > MAX_EXPANSION {
            return Err(self.error(start, SyntaxErrorKind::TooLong));
        }
        let (bytes, padding) = if bare { (body.to_vec(), 0) } else { ([b"(", body, b")"].concat(), 1) };
        self.texts.push(Text { bytes, name, padding, used_at: Some((start, self.at)) });
        self.at = Mark { text: self.texts.len() - 1, offset: 0 };
        Ok(())
    }

    /// The offset in the expression itself that `mark` comes from.
    fn offset(&self, mark: Mark) -> usize {
        self.uses(mark).last().and_then(|text| text.used_at).map_or(mark.offset, |(start, _)| start.offset)
    }

    pub(super) fn error(&self, mark: Mark, kind: SyntaxErrorKind) -> SyntaxError {
        let innermost = self.uses(mark).next();
        let definition = innermost.map(|text| (text.name.clone(), mark.offset.saturating_sub(text.padding)));
        SyntaxError { kind, offset: self.offset(mark), definition }
    }
}
