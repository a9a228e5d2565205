//! The parts of Free Pascal that minic leaves out. Each is refused by name, and ends the translation.

use minic_scanner::{Attribute, Keyword, Relop, Span, TokenKind};

use crate::diagnostic::{Cause, Diagnostic};
use crate::translator::{Name, OutOfStep, Parsed, Translator};

const USE_RECORDS: &str = "use a record, and routines that take it as a `var` parameter";
const USE_IORESULT: &str = "test first, or use `{$I-}` with `ioresult`, or `val`";
const USE_NEW: &str = "use a typed pointer, such as `^integer`, with `new` and `dispose`";

/// How many tokens the headings of a record's methods are taken to have at most.
const LONGEST_HEADINGS: usize = 400;

/// The words that begin a feature, the feature, and what to use instead. None is reserved in minic.
const FEATURES: &[(&[&str], &str, &str)] = &[
    (&["class", "tobject", "tstringlist", "inherited"], "a class", USE_RECORDS),
    (&["object"], "an object", USE_RECORDS),
    (&["constructor", "destructor"], "a method of an object or class", USE_RECORDS),
    (
        &["interface", "implementation", "initialization", "finalization"],
        "an interface or a unit of one's own",
        "put everything into one program",
    ),
    (&["generic", "specialize"], "a generic", "write it out for the type that you need"),
    (&["try", "raise", "except", "finally", "exception"], "exception handling", USE_IORESULT),
    (&["operator"], "overloading of operators", "write a function"),
    (&["asm", "assembler"], "assembler", "write it in Pascal"),
    (&["external"], "an external routine", "write it in Pascal"),
    (&["absolute"], "a variable laid over another", "declare a variable of its own, and convert with a cast"),
    (&["pointer", "getmem", "freemem", "reallocmem", "pchar"], "an untyped pointer", USE_NEW),
    (&["addr"], "the address of a variable", USE_NEW),
    (&["move"], "moving raw bytes", "assign the whole array or record with `:=`, or use a loop"),
    (&["blockread", "blockwrite"], "an untyped file", "use `file of byte`"),
    (&["get", "put"], "a file's buffer variable", "use `read` and `write`"),
    (&["variant"], "the type `variant`", "use a variant record"),
    (
        &["widestring", "unicodestring", "widechar"],
        "wide text",
        "use `string` and `char`, which pass UTF-8 through",
    ),
    (&["resourcestring", "threadvar"], "this kind of section", "use `const` or `var`"),
];

pub(crate) fn left_out(span: Span, feature: &str, help: &str) -> Diagnostic {
    Diagnostic::new(Cause::Refusal, span, format!("{feature} is not part of minic's Pascal"), help)
}

impl Translator<'_> {
    pub(crate) fn refuse(&mut self, span: Span, feature: &str, help: &str) -> OutOfStep {
        self.stop(left_out(span, feature, help))
    }

    /// Refuses a name that has no declaration, if it belongs to a feature that is left out.
    pub(super) fn refuse_name(&mut self, name: Name) -> Parsed {
        let word = self.spelling(name.symbol).to_ascii_lowercase();
        // An undeclared variable may well be called `move` or `object`.
        let is_variable = Self::is_assignment(self.token.kind) || self.report.is_silent();
        match FEATURES.iter().find(|(words, ..)| words.contains(&word.as_str())) {
            Some((_, feature, help)) if !is_variable => {
                Err(self.refuse(name.span, &format!("{feature} (`{word}`)"), help))
            }
            _ => Ok(()),
        }
    }

    /// Refuses the lookahead if it is this word.
    pub(crate) fn refuse_word(&mut self, word: &str) -> Parsed {
        Name::of(self.token).filter(|_| self.at_word(word)).map_or(Ok(()), |name| self.refuse_name(name))
    }

    /// Where a declaration may start, and the lookahead is not followed as a name being declared would be.
    pub(super) fn refuse_declaration_word(&mut self) -> Parsed {
        match Name::of(self.token) {
            Some(name) if self.find(name.symbol).is_none() && self.peek().kind != TokenKind::Colon => {
                self.refuse_name(name)
            }
            _ => Ok(()),
        }
    }

    /// After the name that a type or routine declares: `<T>`, or the `.` of a method.
    pub(crate) fn refuse_generic(&mut self, name: Name) -> Parsed {
        if self.token.attribute == Attribute::Relop(Relop::Lt) {
            return Err(self.refuse(name.span, "a generic", "write it out for the type that you need"));
        }
        if self.at(TokenKind::Dot) && self.peek().span.start == self.token.span.end {
            return Err(self.refuse(name.span, "a method of an object or class", USE_RECORDS));
        }
        Ok(())
    }

    /// `array[low..high: integer] of real`
    pub(crate) fn refuse_conformant_array(&mut self) -> Parsed {
        let skip = usize::from(self.at(Keyword::Packed));
        let kinds = [0, 2, 4].map(|distance| self.tokens.peek(skip + distance).kind);
        if kinds == [TokenKind::LeftBracket, TokenKind::DotDot, TokenKind::Colon] {
            return Err(self.refuse(
                self.token.span,
                "a conformant array",
                "use an open array, `array of real`, with `low` and `high`",
            ));
        }
        Ok(())
    }

    /// `for var i := ...`
    pub(crate) fn refuse_inline_declaration(&mut self) -> Parsed {
        if self.at(Keyword::Var) && self.peek().kind == TokenKind::Identifier {
            return Err(self.refuse(
                self.token.span,
                "a declaration inside a statement",
                "declare the variable under `var`, before `begin`",
            ));
        }
        Ok(())
    }

    /// After a record's fields. If the routine's heading is followed by a body, the record has only lost its `end`.
    pub(crate) fn refuse_method(&mut self) -> Parsed {
        use Keyword::{Begin, End, Function, Procedure};
        if !self.at(Procedure) && !self.at(Function) {
            return Ok(());
        }
        let mut later = (0..LONGEST_HEADINGS).map(|distance| self.tokens.peek(distance).kind);
        match later.find(|kind| matches!(kind, TokenKind::Keyword(Begin | End))) {
            Some(TokenKind::Keyword(End)) => {
                Err(self.refuse(self.token.span, "a method of a record", USE_RECORDS))
            }
            _ => Ok(()),
        }
    }
}
