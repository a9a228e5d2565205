//! What the readers of the sections share: the place in the text, and the spec so far.

use std::collections::HashMap;
use std::ops::Range;

use super::{Condition, INITIAL, MAX_SPEC_BYTES, Options, Spec, UserCode};
use crate::problem::Lines;
use crate::{Problem, SpecError, action};

/// Reading stops after this many errors.
const MOST_ERRORS: usize = 20;

const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

pub(super) type Read<T = ()> = Result<T, Problem>;

pub(super) struct Reader<'a> {
    pub(super) text: &'a [u8],
    pub(super) at: usize,
    pub(super) spec: Spec,
    /// Where the text of each definition is.
    pub(super) definitions: HashMap<String, Range<usize>>,
    /// Where each action is, or `None` for a last `|`, which runs into the default rule's `ECHO`.
    pub(super) actions: Vec<Option<Range<usize>>>,
    /// How many bytes the uses of definitions have added to the patterns.
    pub(super) expanded: usize,
    /// A slip that flex lets pass, and that is the likely cause of any error before it is cleared.
    pub(super) suspect: Option<Problem>,
    errors: Vec<Problem>,
}

pub(super) fn read(text: &[u8]) -> Result<Spec, SpecError> {
    if text.len() > MAX_SPEC_BYTES {
        let message = format!("the spec is larger than the limit of {} MiB", MAX_SPEC_BYTES >> 20);
        let problem = Problem::new(0..0, message, "check that the spec comes first, and the input after it");
        return Err(SpecError::new(&Lines::new(&[]), vec![problem]));
    }
    let mut reader = Reader::new(text);
    reader.eat(BYTE_ORDER_MARK);
    if let Err(error) = reader.definitions_section().and_then(|()| reader.rules_section()) {
        reader.report(error);
    }
    reader.look_for_slips();
    let Reader { mut spec, actions, errors, .. } = reader;
    if !errors.is_empty() {
        return Err(SpecError::new(&spec.lines, errors));
    }
    spec.actions = action::study(&spec, &actions);
    Ok(spec)
}

impl<'a> Reader<'a> {
    fn new(text: &'a [u8]) -> Self {
        let spec = Spec {
            text: text.to_vec(),
            lines: Lines::new(text),
            options: Options::default(),
            conditions: vec![Condition {
                name: "INITIAL".into(),
                is_exclusive: false,
                span: 0..0,
                at_end: None,
            }],
            condition_ids: HashMap::from([("INITIAL".into(), INITIAL)]),
            rules: Vec::new(),
            actions: Vec::new(),
            code: UserCode::default(),
            warnings: Vec::new(),
            has_anchors: false,
        };
        let (definitions, actions, errors) = Default::default();
        Reader { text, at: 0, spec, definitions, actions, expanded: 0, suspect: None, errors }
    }

    /// Records an error, unless it is the same mistake again, as when a faulty definition is used twice.
    pub(super) fn report(&mut self, error: Problem) {
        let error = self.suspect.clone().unwrap_or(error);
        if !self.errors.iter().any(|earlier| earlier.span == error.span) {
            self.errors.push(error);
        }
    }

    pub(super) fn warn(&mut self, warning: Problem) {
        self.spec.warnings.push(warning);
    }

    /// Warns of a slip, and blames the errors that follow on it.
    pub(super) fn suspect(&mut self, slip: Problem) {
        self.suspect.get_or_insert_with(|| slip.clone());
        self.warn(slip);
    }

    pub(super) fn forget_errors(&mut self) {
        self.errors.clear();
        self.suspect = None;
    }

    pub(super) fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    /// Whether there is more text, and it is worth reading.
    pub(super) fn goes_on(&self) -> bool {
        self.at < self.text.len() && self.errors.len() < MOST_ERRORS
    }

    pub(super) fn rest(&self) -> &'a [u8] {
        &self.text[self.at..]
    }

    pub(super) fn peek(&self) -> Option<u8> {
        self.rest().first().copied()
    }

    /// Whether `word` comes next. Lex's own words may be in either case.
    pub(super) fn sees(&self, word: impl AsRef<[u8]>) -> bool {
        let word = word.as_ref();
        self.rest().get(..word.len()).is_some_and(|next| next.eq_ignore_ascii_case(word))
    }

    /// Reads `word` if it comes next.
    pub(super) fn eat(&mut self, word: impl AsRef<[u8]>) -> bool {
        let found = self.sees(&word);
        self.at += if found { word.as_ref().len() } else { 0 };
        found
    }

    pub(super) fn take_while(&mut self, test: impl Fn(u8) -> bool) -> Range<usize> {
        let start = self.at;
        self.at += self.rest().iter().take_while(|&&byte| test(byte)).count();
        start..self.at
    }

    /// Skips blanks and tabs, and says whether there were any.
    pub(super) fn skip_blanks(&mut self) -> bool {
        !self.take_while(is_blank).is_empty()
    }

    /// name → [A-Za-z_] [A-Za-z0-9_-]*
    pub(super) fn name(&mut self) -> Option<(String, Range<usize>)> {
        self.peek().filter(|&first| first.is_ascii_alphabetic() || first == b'_')?;
        let span = self.take_while(|byte| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'-');
        Some((self.shown(span.clone()), span))
    }

    pub(super) fn at_line_end(&self) -> bool {
        matches!(self.rest(), [] | [b'\n', ..] | [b'\r', b'\n', ..] | [b'\r'])
    }

    /// Goes to the next line, and returns what was left of this one, without the white space at its end.
    pub(super) fn finish_line(&mut self) -> Range<usize> {
        let line = self.take_while(|byte| byte != b'\n');
        self.eat("\n");
        self.trimmed(line)
    }

    pub(super) fn trimmed(&self, span: Range<usize>) -> Range<usize> {
        span.start..span.start + self.text[span].trim_ascii_end().len()
    }

    /// The next `length` bytes, as a place to point at.
    pub(super) fn next_bytes(&self, length: usize) -> Range<usize> {
        self.at..self.text.len().min(self.at + length)
    }

    pub(super) fn shown(&self, span: Range<usize>) -> String {
        String::from_utf8_lossy(&self.text[span]).into_owned()
    }
}

pub(super) fn is_blank(byte: u8) -> bool {
    byte == b' ' || byte == b'\t'
}

/// Where `wanted` first occurs in `text`.
pub(crate) fn find(text: &[u8], wanted: &[u8]) -> Option<usize> {
    text.windows(wanted.len()).position(|window| window == wanted)
}
