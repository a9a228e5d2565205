//! A rule's pattern. `minic_automata` parses it; what is added here is the usual causes of its errors.

use std::cell::Cell;
use std::ops::Range;

use minic_automata::{LexOptions, LexPattern, SyntaxError, SyntaxErrorKind};

use super::reader::{Read, Reader, find, is_blank};
use crate::Problem;

/// The most bytes that the uses of definitions may add to all the patterns together.
const MOST_EXPANDED: usize = 2_000_000;

/// More definitions than this are not listed beside a name that is none of them.
const MOST_LISTED: usize = 12;

impl Reader<'_> {
    /// The pattern that starts here, and where it is.
    pub(super) fn pattern(&mut self) -> Read<(LexPattern, Range<usize>)> {
        if let Some(error) = self.not_a_pattern() {
            return Err(error);
        }
        let expanded = Cell::new(self.expanded);
        let definition = |name: &str| {
            let body = &self.text[self.definitions.get(name)?.clone()];
            expanded.set(expanded.get() + body.len());
            Some(body.to_vec())
        };
        let mut options = LexOptions::default();
        options.case_insensitive = self.spec.options.is_on("case-insensitive");
        options.bare_definitions = self.spec.options.is_on("lex-compat");
        options.loose_counts = options.bare_definitions || self.spec.options.is_on("posix-compat");
        let parsed = LexPattern::parse(self.rest(), options, &definition);
        self.expanded = expanded.get();
        if self.expanded > MOST_EXPANDED {
            let message =
                "the patterns blow up to over two million characters when their definitions are written out";
            let error = Problem::new(
                self.operator_at(self.at),
                message,
                "every use of a definition copies it; use fewer levels",
            );
            self.at = self.text.len();
            return Err(error);
        }
        let pattern = parsed.map_err(|error| self.explain(&error))?;
        let span = self.next_bytes(pattern.length.max(1));
        self.at = span.end;
        Ok((pattern, span))
    }

    /// What people put where a pattern must be.
    fn not_a_pattern(&self) -> Option<Problem> {
        let (length, message, help) = match self.rest() {
            [b'/', b'*', ..] => (
                2,
                "a comment at the start of a line among the rules is read as a pattern",
                "indent the comment; to match these characters, write `\"/*\"`",
            ),
            [b'/', b'/', ..] => (
                2,
                "Lex has no `//` comments among the rules",
                "write an indented `/* … */`; to match these characters, write `\"//\"`",
            ),
            [b'/', ..] => {
                (1, "`/` means \"followed by\", and nothing is before it", "to match it, write `\"/\"`")
            }
            [b'(', b' ' | b'\t', ..] => (
                2,
                "a blank ends the pattern here, straight after a `(`",
                "to match a parenthesis, write `\"(\"`; in a group, remove the blanks",
            ),
            [b'%', b'}', ..] => (2, "this `%}` closes nothing", "remove it, or start the code with `%{`"),
            [b'}', ..] => (
                1,
                "this `}` closes nothing",
                "check the braces of the action above; to match a brace, write `\"}\"`",
            ),
            _ => return None,
        };
        Some(Problem::new(self.next_bytes(length), message, help))
    }

    fn explain(&self, error: &SyntaxError) -> Problem {
        let in_rule = self.at + error.offset;
        let in_definition = error.definition.as_ref().map(|(name, offset)| {
            let body = &self.definitions[name];
            (name, body.end.min(body.start + offset))
        });
        let at = in_definition.map_or(in_rule, |(_, at)| at);
        if let Some(cause) = self.pasted_character(&(self.at..in_rule)) {
            return cause;
        }
        let (message, help) = self
            .usual_cause(&error.kind, at, in_definition.is_some())
            .unwrap_or_else(|| (error.to_string(), error.help()));
        let problem = Problem::new(self.operator_at(at), message, help);
        match in_definition {
            Some((name, _)) => problem.note(format!("`{name}` is used here"), self.operator_at(in_rule)),
            None => problem,
        }
    }

    /// The bytes of the `{name}` at `at`, or else the one byte there.
    fn operator_at(&self, at: usize) -> Range<usize> {
        let word = self.text[at..].split(u8::is_ascii_whitespace).next().unwrap_or_default();
        let closing = find(word, b"}").filter(|_| word.starts_with(b"{"));
        at..self.text.len().min(at + closing.unwrap_or(0) + 1)
    }

    fn usual_cause(
        &self,
        kind: &SyntaxErrorKind,
        at: usize,
        in_definition: bool,
    ) -> Option<(String, String)> {
        let rest = &self.text[at..];
        let at_blank = rest.first().copied().is_some_and(is_blank);
        let at_comment = matches!(rest.trim_ascii_start(), [b'/', b'*' | b'/', ..]);
        let (message, help) = match kind {
            _ if in_definition && at_blank && at_comment => {
                ("a comment after a definition becomes part of its pattern", "move it to a line of its own")
            }
            _ if in_definition && at_blank && self.follows_equals_sign(at) => (
                "a definition has only blanks between its name and its pattern",
                "write it as in `digit [0-9]`",
            ),
            _ if in_definition && at_blank => (
                "a blank ends the pattern here, inside a definition",
                "remove it; to match a blank, write `\" \"`",
            ),
            SyntaxErrorKind::MissingOperand if at_blank => (
                "a blank ends the pattern here, too early",
                "remove it; to match a blank or an operator, put it in quotes",
            ),
            SyntaxErrorKind::UndefinedName(name) => {
                return Some((kind.to_string(), self.how_to_define(name)));
            }
            SyntaxErrorKind::BadBraces if !in_definition && at > self.at => (
                "`{` starts neither a count nor the name of a definition",
                "put a blank between a pattern and its action; to match a brace, write `\"{\"`",
            ),
            _ => return None,
        };
        Some((message.into(), help.into()))
    }

    /// Whether a word that a textbook puts between a name and its pattern ends at `at`.
    fn follows_equals_sign(&self, at: usize) -> bool {
        let word = self.text[..at].rsplit(|&byte| is_blank(byte)).next().unwrap_or_default();
        ["=", ":", ":=", "::=", "->", "→"].iter().any(|sign| word == sign.as_bytes())
    }

    fn how_to_define(&self, name: &str) -> String {
        let mut known: Vec<&str> = self.definitions.keys().map(String::as_str).collect();
        known.sort_unstable();
        let remedy =
            format!("define it before the first `%%`, at the very start of a line: `{name} PATTERN`");
        match known.iter().find(|known| known.eq_ignore_ascii_case(name)) {
            Some(meant) => format!("did you mean `{{{meant}}}`? Case matters in names"),
            None if (1..=MOST_LISTED).contains(&known.len()) => {
                format!("{remedy}; the spec has {}", known.join(", "))
            }
            None => remedy,
        }
    }
}
