//! A recursive-descent parser for regular expressions, and for the patterns of Lex rules.

mod class;
mod source;

use super::SyntaxErrorKind::*;
use super::{Regex, SyntaxError, SyntaxErrorKind};
use crate::symbols::LAST_SYMBOL;
use crate::{Symbol, SymbolSet};
use source::{Mark, Source};

/// How deep parentheses may nest. The limit keeps every recursive walk of a tree within a small stack.
pub const MAX_NESTING: usize = 250;

/// Gives the text of the definition that `{name}` stands for.
pub type Definitions<'a> = &'a dyn Fn(&str) -> Option<Vec<u8>>;

/// What `+` means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// `r+` is one or more, as in Lex.
    #[default]
    Lex,
    /// `r+s` is a union, as in JFLAP and many textbooks.
    Formal,
}

impl Regex {
    /// Reads an expression in Lex's syntax, with `ε` and `∅`. Unquoted blanks are ignored.
    pub fn parse(text: &str) -> Result<Regex, SyntaxError> {
        Self::parse_with(text, Notation::Lex, &|_| None)
    }

    /// Reads an expression that may be in the formal notation, or use definitions.
    pub fn parse_with(
        text: &str,
        notation: Notation,
        definitions: Definitions,
    ) -> Result<Regex, SyntaxError> {
        Self::parse_deep(text, notation, definitions, MAX_NESTING)
    }

    /// The same with another limit on nesting. Each level may take 8 KiB of stack, here and wherever the tree is used.
    pub fn parse_deep(
        text: &str,
        notation: Notation,
        definitions: Definitions,
        max_nesting: usize,
    ) -> Result<Regex, SyntaxError> {
        let mut parser = Parser::new(text.as_bytes(), Dialect::Expression(notation), definitions);
        parser.max_nesting = max_nesting;
        parser.skip_ignored();
        if parser.source.peek() == Some('^') {
            return parser.fail(OnlyInRules('^'));
        }
        let regex = parser.union()?;
        match parser.source.peek() {
            None => Ok(regex),
            Some(')') => parser.fail(Unopened(')')),
            Some(c) => parser.fail(OnlyInRules(c)),
        }
    }
}

/// The pattern of a Lex rule. Its symbols are bytes, and its meaning is flex's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LexPattern {
    /// Whether it starts with `^`.
    pub at_line_start: bool,
    /// What the lexeme must match.
    pub head: Regex,
    /// What must follow the lexeme: the part after `/`, or a newline for `$`.
    pub trailing: Option<Regex>,
    /// How many bytes of the text the pattern takes up.
    pub length: usize,
}

/// The options of a Lex spec that change how its patterns are read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LexOptions {
    /// A letter matches in either case.
    pub case_insensitive: bool,
    /// A definition is put in with no parentheses round it, as in the original Lex.
    pub bare_definitions: bool,
    /// A count binds looser than concatenation, as in POSIX: `ab{3}` is `(ab){3}`.
    pub loose_counts: bool,
}

impl LexPattern {
    /// Reads the pattern at the start of `text`, up to an unquoted blank or the end of the line.
    ///
    /// ```text
    /// pattern → '^'? union ('/' union | '$')?
    /// ```
    pub fn parse(text: &[u8], options: LexOptions, definitions: Definitions) -> Result<Self, SyntaxError> {
        let mut parser = Parser::new(text, Dialect::Rule, definitions);
        (parser.options, parser.flags.ignore_case) = (options, options.case_insensitive);
        parser.expand_definitions()?;
        let at_line_start = parser.source.eat("^");
        let head = parser.union()?;
        let trailing = if parser.source.eat("/") {
            parser.in_trailing_context = true;
            Some(parser.union()?)
        } else {
            parser.source.eat("$").then(|| Regex::Symbols(SymbolSet::single('\n'.into())))
        };
        match parser.source.peek() {
            Some(')') => parser.fail(Unopened(')')),
            Some('/' | '$') => parser.fail(MisplacedContext),
            _ => {
                let end = parser.source.error(parser.source.mark(), BlankInGroup);
                if end.definition.is_some() {
                    return Err(end);
                }
                Ok(Self { at_line_start, head, trailing, length: end.offset })
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Dialect {
    /// An expression on its own: code points, `ε` and `∅`, and blanks that mean nothing.
    Expression(Notation),
    /// The pattern of a Lex rule: bytes, and a blank ends it.
    Rule,
}

/// What `(?isx:…)` turns on.
#[derive(Clone, Copy, Default)]
struct Flags {
    ignore_case: bool,
    dot_matches_newline: bool,
    ignore_blanks: bool,
}

struct Parser<'a> {
    source: Source<'a>,
    dialect: Dialect,
    definitions: Definitions<'a>,
    options: LexOptions,
    flags: Flags,
    nesting: usize,
    max_nesting: usize,
    /// The most operators such as `*` on any path down what has been read, inside the innermost open group.
    stacked: usize,
    in_trailing_context: bool,
}

type Parsed<T = Regex> = Result<T, SyntaxError>;

impl<'a> Parser<'a> {
    fn new(text: &'a [u8], dialect: Dialect, definitions: Definitions<'a>) -> Self {
        let source = Source::new(text, dialect == Dialect::Rule);
        Self {
            source,
            dialect,
            definitions,
            options: LexOptions::default(),
            flags: Flags::default(),
            nesting: 0,
            max_nesting: MAX_NESTING,
            stacked: 0,
            in_trailing_context: false,
        }
    }

    /// union → concatenation ('|' concatenation)*
    fn union(&mut self) -> Parsed {
        let mut choices = vec![self.concatenation()?];
        while self.source.peek().is_some_and(|c| self.is_union_operator(c)) {
            self.source.next();
            choices.push(self.concatenation()?);
        }
        Ok(Regex::union(choices))
    }

    /// concatenation → repetition ('·'? repetition)*
    fn concatenation(&mut self) -> Parsed {
        let mut parts = vec![self.repetition()?];
        while !self.at_end_of_operands() {
            if self.dialect != Dialect::Rule {
                self.source.eat("·");
            }
            if self.options.loose_counts && self.at_count() {
                self.stack_operator(self.source.mark())?;
                let (min, max) = self.count()?;
                parts = vec![Regex::Repeat { inner: Box::new(Regex::concat(parts)), min, max }];
                self.skip_ignored();
            } else {
                parts.push(self.repetition()?);
            }
        }
        Ok(Regex::concat(parts))
    }

    /// repetition → atom ('*' | '+' | '?' | count)*
    fn repetition(&mut self) -> Parsed {
        let beside = std::mem::take(&mut self.stacked);
        let mut regex = self.atom()?;
        loop {
            self.skip_ignored();
            let operator = self.source.mark();
            regex = if self.source.eat("*") {
                Regex::Star(Box::new(regex))
            } else if !self.is_union_operator('+') && self.source.eat("+") {
                Regex::Plus(Box::new(regex))
            } else if self.source.eat("?") {
                Regex::Optional(Box::new(regex))
            } else if self.at_count() && !self.options.loose_counts {
                let (min, max) = self.count()?;
                Regex::Repeat { inner: Box::new(regex), min, max }
            } else {
                self.stacked = self.stacked.max(beside);
                return Ok(regex);
            };
            self.stack_operator(operator)?;
        }
    }

    /// `a***` deepens the tree just as parentheses do.
    fn stack_operator(&mut self, at: Mark) -> Parsed<()> {
        self.stacked += 1;
        if self.stacked - 1 > self.max_nesting { self.fail_at(at, TooDeep(self.max_nesting)) } else { Ok(()) }
    }

    /// count → '{' number (',' number?)? '}'
    fn count(&mut self) -> Parsed<(u32, Option<u32>)> {
        let start = self.source.mark();
        self.source.next();
        let min = self.number()?.unwrap_or(0);
        let max = if self.source.eat(",") { self.number()? } else { Some(min) };
        match max {
            _ if !self.source.eat("}") => self.fail_at(start, BadBraces),
            Some(max) if max < min => self.fail_at(start, BackwardCount(min, max)),
            _ => Ok((min, max)),
        }
    }

    fn number(&mut self) -> Parsed<Option<u32>> {
        self.skip_ignored();
        let start = self.source.mark();
        let digits = self.source.take_while(usize::MAX, |c| c.is_ascii_digit());
        self.skip_ignored();
        if digits.is_empty() {
            Ok(None)
        } else {
            digits.parse().map(Some).or_else(|_| self.fail_at(start, HugeCount))
        }
    }

    /// atom → group | '{' name '}' | leaf
    fn atom(&mut self) -> Parsed {
        self.expand_definitions()?;
        if self.source.peek() == Some('(') { self.group() } else { self.leaf() }
    }

    /// leaf → string | class | '.' | 'ε' | '∅' | character
    fn leaf(&mut self) -> Parsed {
        let textbook = self.dialect != Dialect::Rule;
        match self.source.peek() {
            Some(')') if self.nesting == 0 => self.fail(Unopened(')')),
            Some(c @ ('/' | '$')) if textbook && self.at_end_of_operands() => self.fail(OnlyInRules(c)),
            Some(' ' | '\t') if self.nesting > 0 => self.fail(BlankInGroup),
            _ if self.at_end_of_operands() => self.fail(MissingOperand),
            Some(c @ ('*' | '+' | '?' | '{')) => self.fail(NothingToRepeat(c)),
            Some('·') if textbook => self.fail(MissingOperand),
            Some(c @ (']' | '}')) if textbook => self.fail(Unopened(c)),
            Some('"') => self.string(),
            Some('[') => self.class_expression().map(Regex::Symbols),
            Some('.') => {
                let newline = SymbolSet::single('\n'.into());
                let left_out = if self.flags.dot_matches_newline { SymbolSet::new() } else { newline };
                self.one_character(Regex::Symbols(self.every_symbol().difference(&left_out)))
            }
            Some('ε' | 'ϵ' | 'λ') => self.one_character(Regex::Epsilon),
            Some('∅') => self.one_character(Regex::Nothing),
            _ => self.character().map(|symbol| Regex::Symbols(self.cases_of(symbol, symbol))),
        }
    }

    fn one_character(&mut self, meaning: Regex) -> Parsed {
        self.source.next();
        Ok(meaning)
    }

    /// group → '(' ('?' flags ':')? union? ')'
    fn group(&mut self) -> Parsed {
        let (start, outer_flags) = (self.source.mark(), self.flags);
        if self.nesting == self.max_nesting {
            return self.fail(TooDeep(self.max_nesting));
        }
        self.source.next();
        if self.source.eat("?") {
            self.read_flags(start)?;
        }
        self.nesting += 1;
        self.skip_ignored();
        let inner =
            if matches!(self.source.peek(), Some(')') | None) { Regex::Epsilon } else { self.union()? };
        self.nesting -= 1;
        self.flags = outer_flags;
        self.close_group(start)?;
        Ok(inner)
    }

    fn close_group(&mut self, start: Mark) -> Parsed<()> {
        match self.source.peek() {
            _ if self.source.eat(")") => Ok(()),
            Some(c @ ('/' | '$')) if self.dialect != Dialect::Rule => self.fail(OnlyInRules(c)),
            Some('/') => self.fail(MisplacedContext),
            Some(' ' | '\t') => self.fail(BlankInGroup),
            _ => self.fail_at(start, Unclosed('(')),
        }
    }

    /// flags → [isx]* ('-' [isx]*)?
    fn read_flags(&mut self, start: Mark) -> Parsed<()> {
        let mut turn_on = true;
        loop {
            match self.source.next() {
                Some('i') => self.flags.ignore_case = turn_on,
                Some('s') => self.flags.dot_matches_newline = turn_on,
                Some('x') => self.flags.ignore_blanks = turn_on,
                Some('-') => turn_on = false,
                Some(':') => return Ok(()),
                _ => return self.fail_at(start, BadFlags),
            }
        }
    }

    /// string → '"' character* '"'
    fn string(&mut self) -> Parsed {
        let start = self.source.mark();
        self.source.next();
        let mut parts = Vec::new();
        while !self.source.eat("\"") {
            if self.at_end_of_line() {
                return self.fail_at(start, Unclosed('"'));
            }
            let symbol = self.character()?;
            parts.push(Regex::Symbols(self.cases_of(symbol, symbol)));
        }
        Ok(Regex::concat(parts))
    }

    /// Replaces each `{name}` that comes next by its definition, in parentheses.
    fn expand_definitions(&mut self) -> Parsed<()> {
        self.skip_ignored();
        while self.source.peek() == Some('{') && !self.at_count() {
            let start = self.source.mark();
            self.source.next();
            let name =
                self.source.take_while(usize::MAX, |c| c.is_ascii_alphanumeric() || c == '_' || c == '-');
            if name.is_empty() || !self.source.eat("}") {
                return self.fail_at(start, BadBraces);
            }
            let Some(body) = (self.definitions)(&name) else {
                return self.fail_at(start, UndefinedName(name));
            };
            // flex leaves out the parentheses where they would hide a `^` or a `$`, and at the very end of
            // a trailing context.
            let ends_context = self.in_trailing_context && self.at_end_of_pattern();
            let anchored = body.starts_with(b"^") || body.ends_with(b"$");
            let bare =
                self.dialect == Dialect::Rule && (anchored || ends_context || self.options.bare_definitions);
            self.source.expand(name, &body, bare, start)?;
        }
        Ok(())
    }

    /// Skips `(?#comments)`, and blanks where they mean nothing.
    fn skip_ignored(&mut self) {
        loop {
            let skips_blanks = self.flags.ignore_blanks || self.dialect != Dialect::Rule;
            let is_blank = |c: char| c.is_whitespace() && (c.is_ascii() || self.dialect != Dialect::Rule);
            if skips_blanks && self.source.peek().is_some_and(is_blank) {
                self.source.next();
            } else if !(self.skip_comment(b"(?#", b")")
                || self.flags.ignore_blanks && self.skip_comment(b"/*", b"*/"))
            {
                return;
            }
        }
    }

    fn skip_comment(&mut self, opening: &[u8], closing: &[u8]) -> bool {
        let Some(inside) = self.source.rest().strip_prefix(opening) else { return false };
        let Some(length) = inside.windows(closing.len()).position(|bytes| bytes == closing) else {
            return false;
        };
        self.source.skip(opening.len() + length + closing.len());
        true
    }

    fn is_union_operator(&self, c: char) -> bool {
        c == '|' || c == '∪' || (c == '+' && self.dialect == Dialect::Expression(Notation::Formal))
    }

    fn at_count(&self) -> bool {
        matches!(self.source.rest(), [b'{', b'0'..=b'9', ..])
    }

    fn at_end_of_line(&self) -> bool {
        self.source.peek().is_none_or(|c| c == '\n' && self.dialect == Dialect::Rule)
    }

    fn at_end_of_pattern(&self) -> bool {
        ends_pattern(self.source.rest().first().copied())
    }

    /// Whether what comes next cannot go on with a concatenation. A `$` is ordinary unless it is last.
    fn at_end_of_operands(&self) -> bool {
        match self.source.peek() {
            Some(')' | '/') => true,
            Some('$') => ends_pattern(self.source.second_byte()),
            Some(c) if self.is_union_operator(c) => true,
            _ => self.at_end_of_pattern(),
        }
    }

    fn every_symbol(&self) -> SymbolSet {
        SymbolSet::range(0, if self.dialect == Dialect::Rule { Symbol::from(u8::MAX) } else { LAST_SYMBOL })
    }

    fn fail<T>(&self, kind: SyntaxErrorKind) -> Parsed<T> {
        self.fail_at(self.source.mark(), kind)
    }

    fn fail_at<T>(&self, mark: Mark, kind: SyntaxErrorKind) -> Parsed<T> {
        Err(self.source.error(mark, kind))
    }
}

fn ends_pattern(next: Option<u8>) -> bool {
    matches!(next, None | Some(b' ' | b'\t' | b'\r' | b'\n'))
}
