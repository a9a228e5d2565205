//! Names that mean nothing, and keywords used as names.

use minic_scanner::{Keyword, Span, TokenKind};

use super::spelling::nearest;
use crate::diagnostic::{Cause, Diagnostic};
use crate::semantics::{Meaning, Record, Type};
use crate::standard::Unit;
use crate::translator::{Name, Parsed, Terminal, Translator};

/// Words from other languages, and what Pascal has for them.
const FOREIGN_WORDS: &[(&[&str], &str)] = &[
    (&["print", "println", "printf", "puts", "cout", "echo"], "print with `write` or `writeln`"),
    (&["scanf", "cin"], "read with `readln`"),
    (&["return"], "assign the result to the function's name, or write `exit(value)`"),
    (&["elif", "elsif"], "write `else if`"),
    (
        &["endif", "endwhile", "endfor", "fi"],
        "Pascal has no such closing word: group statements with `begin` and `end`",
    ),
    (&["null", "none"], "the pointer to nothing is `nil`"),
    (&["bool"], "the type is called `boolean`"),
    (&["float", "decimal"], "the type is called `real`"),
    (&["character"], "the type is called `char`"),
    (&["long"], "the type is called `integer`"),
    (&["len"], "write `length`"),
    (&["pow"], "write `power(x, y)`, with `uses math;`"),
];

/// In a program with more names than this, only the nearest declarations are compared.
const MOST_CANDIDATES: usize = 20_000;

impl Translator<'_> {
    /// Reports a name the first time that it is used with no declaration.
    pub(crate) fn unknown_name(&mut self, name: Name) -> Meaning {
        let may_be_field = self.body.withs.iter().any(|with| with.record.is_none());
        if may_be_field || self.refuse_name(name).is_err() {
            return Meaning::Unknown;
        }
        if self.report.is_silent() || self.borrowed_keywords.contains(&self.tokens.symbols.kind(name.symbol))
        {
            return Meaning::Unknown;
        }
        let spelling = self.quote(name.span);
        let (help, note) = match self.later_heading(name) {
            Some(heading) => (
                format!(
                    "a name is known only below its declaration: move `{spelling}` up, or declare it `forward`"
                ),
                Some(heading),
            ),
            None => self.help_for_unknown(name, &spelling),
        };
        let unknown = Diagnostic::new(Cause::Name, name.span, format!("`{spelling}` is not declared"), help);
        self.report.add(unknown.with_note(note, "that is declared here"));
        self.scopes.insert_outermost(name.symbol, Meaning::Unknown);
        Meaning::Unknown
    }

    /// Where a routine of that name is declared further down.
    fn later_heading(&self, name: Name) -> Option<Span> {
        let spelling = self.source.slice(name.span);
        let mut later = self.survey().routine_names.iter().filter(|it| it.start > name.span.start);
        later.find(|&&it| self.source.slice(it).eq_ignore_ascii_case(spelling)).copied()
    }

    fn help_for_unknown(&self, name: Name, spelling: &str) -> (String, Option<Span>) {
        let in_withs =
            self.body.withs.iter().filter_map(|with| with.record.as_ref()).flat_map(|record| &record.fields);
        let own = (in_withs.map(|field| (field.name, Some(field.span))))
            .chain(self.scopes.in_reach().map(|it| (it.symbol, it.span)))
            .take(MOST_CANDIDATES)
            .map(|(symbol, span)| (self.spelling(symbol), span));
        let near = nearest(spelling, own.chain(self.units.all_names().map(|it| (it, None))));
        let foreign =
            FOREIGN_WORDS.iter().find(|(words, _)| words.iter().any(|it| it.eq_ignore_ascii_case(spelling)));
        let elsewhere =
            self.scopes.declarations().iter().rfind(|it| it.symbol == name.symbol && it.span.is_some());
        let declare = match self.lookahead() {
            TokenKind::LeftParen => "declare it above the first routine that calls it".to_owned(),
            TokenKind::Colon if self.before_previous.kind == TokenKind::Semicolon => {
                format!("if it is a label, declare it with `label {spelling};`")
            }
            _ if self.before_previous.kind == TokenKind::Colon && self.body.code.len() < 2 => {
                "declare it in a `type` section above".to_owned()
            }
            _ => format!("declare it above, as in `var {spelling}: integer;`"),
        };
        match (Unit::holding(spelling), foreign, near, elsewhere) {
            (Some(unit), None, _, None) => (
                format!("it is in the unit `{0}`: add `uses {0};` after the `program` line", unit.name()),
                None,
            ),
            (_, Some((_, help)), ..) => ((*help).to_owned(), None),
            (.., Some((meant, span)), _) if spelling.len() > 2 || elsewhere.is_none() => {
                (format!("did you mean `{meant}`?"), span)
            }
            (.., Some(local)) => (
                format!(
                    "another routine has a `{spelling}` of its own, which cannot be seen from here; {declare}"
                ),
                local.span,
            ),
            _ => (declare, None),
        }
    }

    pub(crate) fn unknown_field(&mut self, ty: Type, record: &Record, name: Name) {
        let spelling = self.quote(name.span);
        let message = format!(
            "{} has no field `{spelling}`",
            self.types.given_name(ty).map_or("this record".to_owned(), |it| format!("`{it}`"))
        );
        if self.report.has_message(&message) {
            return self.report.fall_silent();
        }
        let fields = record.fields.iter().map(|field| (field.layout.name.as_str(), ()));
        let help = match nearest(&spelling, fields.clone()) {
            Some((meant, ())) => format!("did you mean `{meant}`?"),
            None => format!(
                "its fields are {}",
                fields.take(12).map(|it| format!("`{}`", it.0)).collect::<Vec<_>>().join(", ")
            ),
        };
        self.report.add(Diagnostic::new(Cause::Name, name.span, message, help));
    }

    pub(crate) fn unknown_unit(&mut self, name: Name) -> Parsed {
        let spelling = self.quote(name.span);
        let help = match nearest(&spelling, Unit::NAMES.into_iter().map(|it| (it, ()))) {
            Some((meant, ())) => format!("did you mean `{meant}`?"),
            None => format!(
                "minic has `{}`; copy the routines of your own unit into the program",
                Unit::NAMES.join("`, `")
            ),
        };
        Err(self.refuse(name.span, &format!("the unit `{spelling}`"), &help))
    }

    /// Whether the lookahead is a keyword that the program has used as a name before.
    pub(crate) fn is_borrowed_keyword(&self) -> bool {
        self.borrowed_keywords.contains(&self.token.kind)
    }

    /// Where a name is needed: whether the keyword that stands there is meant as one.
    pub(crate) fn forgive_keyword_as_name(&mut self) -> bool {
        if self.is_borrowed_keyword() {
            return true;
        }
        let (before, next) = (self.previous, self.peek());
        let is_named_here = match before.kind {
            TokenKind::Keyword(Keyword::Program | Keyword::Procedure | Keyword::Function)
            | TokenKind::Comma => {
                matches!(next.kind, TokenKind::Semicolon | TokenKind::LeftParen | TokenKind::RightParen)
            }
            TokenKind::Dot => before.span.end == self.token.span.start,
            _ => false,
        };
        if !(is_named_here
            || matches!(next.kind, TokenKind::Colon | TokenKind::Comma)
            || Terminal::Equals.matches(next)
            || Self::is_assignment(next.kind))
        {
            return false;
        }
        let word = self.quote(self.token.span);
        let help = format!("choose another name, such as `my_{word}`");
        self.report.add(Diagnostic::new(
            Cause::Lexical,
            self.token.span,
            format!("`{word}` is a reserved word, so it cannot be a name"),
            help,
        ));
        self.borrowed_keywords.push(self.token.kind);
        true
    }
}
