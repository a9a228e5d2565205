//! The parts of the parser that read single symbols: characters, escapes and classes.

use super::{Dialect, Parsed, Parser};
use crate::regex::SyntaxErrorKind::*;
use crate::symbols::{VISIBLE_BLANK, escape};
use crate::{Symbol, SymbolSet};

impl Parser<'_> {
    /// class_expression → class (('{-}' | '{+}') class)*
    pub(super) fn class_expression(&mut self) -> Parsed<SymbolSet> {
        let mut set = self.class()?;
        loop {
            let combine = match self.source.rest() {
                [b'{', b'-', b'}', b'[', ..] => SymbolSet::difference,
                [b'{', b'+', b'}', b'[', ..] => SymbolSet::union,
                _ => return Ok(set),
            };
            self.source.skip("{-}".len());
            set = combine(&set, &self.class()?);
        }
    }

    /// class → '[' '^'? member+ ']'
    ///
    /// A class is never empty, so a `]` that comes first is a member.
    fn class(&mut self) -> Parsed<SymbolSet> {
        let start = self.source.mark();
        self.source.next();
        let negated = self.source.eat("^");
        let mut ranges = Vec::new();
        loop {
            if self.at_end_of_line() {
                return self.fail_at(start, Unclosed('['));
            }
            ranges.extend(self.member()?.ranges());
            if self.source.eat("]") {
                let set = SymbolSet::from_ranges(ranges);
                return Ok(if negated { self.every_symbol().difference(&set) } else { set });
            }
        }
    }

    /// member → '[:' '^'? name ':]' | character ('-' character)?
    fn member(&mut self) -> Parsed<SymbolSet> {
        if let Some(set) = self.named_class()? {
            return Ok(set);
        }
        let start = self.source.mark();
        let low = self.character()?;
        let is_range = matches!(self.source.rest(), [b'-', next, ..] if !b"]\n".contains(next));
        let high = if is_range && self.source.eat("-") { self.character()? } else { low };
        if high < low {
            return self.fail_at(start, BackwardRange(format!("{}-{}", escape(low, ""), escape(high, ""))));
        }
        Ok(self.cases_of(low, high))
    }

    fn named_class(&mut self) -> Parsed<Option<SymbolSet>> {
        let Some(inside) = self.source.rest().strip_prefix(b"[:") else { return Ok(None) };
        let (negated, inside) = inside.strip_prefix(b"^").map_or((false, inside), |after| (true, after));
        let length = inside.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
        if length == 0 || !inside[length..].starts_with(b":]") {
            return Ok(None);
        }
        let name = String::from_utf8_lossy(&inside[..length]).to_ascii_lowercase();
        let Some(test) = posix_class(&name, self.flags.ignore_case) else {
            return self.fail(UnknownClass(name));
        };
        self.source.skip("[::]".len() + usize::from(negated) + length);
        let set = SymbolSet::from_ranges((0..128).filter(test).map(|byte| (byte.into(), byte.into())));
        Ok(Some(if negated { self.every_symbol().difference(&set) } else { set }))
    }

    /// character → '\' escape | any other character
    pub(super) fn character(&mut self) -> Parsed<Symbol> {
        let start = self.source.mark();
        match self.source.next() {
            Some('\\') if self.at_end_of_line() => self.fail_at(start, DanglingBackslash),
            Some('\\') => self.escape().map_or_else(|| self.fail_at(start, BadEscape), Ok),
            Some(VISIBLE_BLANK) => Ok(' '.into()),
            Some(c) => Ok(c.into()),
            None => self.fail(MissingOperand),
        }
    }

    /// escape → octal{1,3} | 'x' hex{1,2} | 'u{' hex+ '}' | [abfnrtv] | any other character, as itself
    fn escape(&mut self) -> Option<Symbol> {
        if let Some(code) = self.digits(8, 3) {
            return Some(if self.dialect == Dialect::Rule { code & 0xff } else { code });
        }
        if self.dialect != Dialect::Rule && self.source.eat("u{") {
            return self
                .digits(16, 6)
                .filter(|&code| self.source.eat("}") && self.every_symbol().contains(code));
        }
        Some(match self.source.next()? {
            'x' => self.digits(16, 2).unwrap_or('x'.into()),
            'a' => 0x07,
            'b' => 0x08,
            't' => 0x09,
            'n' => 0x0a,
            'v' => 0x0b,
            'f' => 0x0c,
            'r' => 0x0d,
            other => other.into(),
        })
    }

    fn digits(&mut self, radix: u32, most: usize) -> Option<Symbol> {
        Symbol::from_str_radix(&self.source.take_while(most, |c| c.is_digit(radix)), radix).ok()
    }

    /// The range `low-high`, and its other case if case is ignored and both its ends are letters.
    pub(super) fn cases_of(&self, low: Symbol, high: Symbol) -> SymbolSet {
        let other = other_case(low).zip(other_case(high)).filter(|_| self.flags.ignore_case);
        SymbolSet::from_ranges([(low, high)].into_iter().chain(other))
    }
}

fn other_case(symbol: Symbol) -> Option<Symbol> {
    const CASE_BIT: Symbol = 0x20;
    char::from_u32(symbol).filter(char::is_ascii_alphabetic).map(|_| symbol ^ CASE_BIT)
}

fn posix_class(name: &str, ignore_case: bool) -> Option<fn(&u8) -> bool> {
    Some(match name {
        "lower" | "upper" if ignore_case => u8::is_ascii_alphabetic,
        "alnum" => u8::is_ascii_alphanumeric,
        "alpha" => u8::is_ascii_alphabetic,
        "blank" => |byte| b" \t".contains(byte),
        "cntrl" => u8::is_ascii_control,
        "digit" => u8::is_ascii_digit,
        "graph" => u8::is_ascii_graphic,
        "lower" => u8::is_ascii_lowercase,
        "print" => |byte| (b' '..=b'~').contains(byte),
        "punct" => u8::is_ascii_punctuation,
        "space" => |byte| b" \t\n\x0b\x0c\r".contains(byte),
        "upper" => u8::is_ascii_uppercase,
        "xdigit" => u8::is_ascii_hexdigit,
        _ => return None,
    })
}
