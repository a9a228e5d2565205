//! Types, as they are written in declarations.

use std::rc::Rc;

use minic_scanner::{Keyword, Span, TokenKind};

use crate::MAX_NESTING;
use crate::semantics::{Constant, Kind, Meaning, Ordinal, Type};
use crate::translator::{Name, Parsed, Terminal, Translator};

/// The most cells that one value may take: 16 GiB.
const LARGEST_TYPE: u64 = i32::MAX as u64;

impl Translator<'_> {
    /// type → simple_type | `^` name | routine_type | [ `packed` ] ( array_type | record_type | set_type | file_type )
    pub(crate) fn type_denoter(&mut self) -> Parsed<Type> {
        self.nested(|this| {
            let packed = this.accept(Keyword::Packed);
            match this.token.kind {
                TokenKind::Caret => this.pointer_type(),
                TokenKind::Keyword(Keyword::Array) => this.array_type(),
                TokenKind::Keyword(Keyword::Record) => this.record_type(packed),
                TokenKind::Keyword(Keyword::Set) => this.set_type(),
                TokenKind::Keyword(Keyword::File) => this.file_type(),
                TokenKind::Keyword(Keyword::Procedure | Keyword::Function) => this.routine_type(),
                _ => this.simple_type(),
            }
        })
    }

    /// simple_type → name | string_type | enumeration | subrange
    fn simple_type(&mut self) -> Parsed<Type> {
        match self.lookahead() {
            TokenKind::Keyword(Keyword::String) => self.string_type_denoter(),
            TokenKind::LeftParen if self.at_enumeration() => self.enumeration(),
            TokenKind::Identifier if !self.at_subrange() => self.type_name(),
            _ if self.at_expression() => self.subrange(),
            _ => Err(self.expected("a type, such as `integer`")),
        }
    }

    /// A name starts a subrange if it is a constant or a function, or if an operator follows it.
    fn at_subrange(&mut self) -> bool {
        use TokenKind::{DotDot, LeftParen, Minus, Plus};
        let meaning = Name::of(self.token).and_then(|name| self.find(name.symbol));
        match (meaning, self.peek().kind) {
            (Some(Meaning::Constant(..)), _) | (_, DotDot | Plus | Minus) => true,
            (Some(Meaning::Standard(_) | Meaning::Type(_)), next) => next == LeftParen,
            _ => false,
        }
    }

    fn at_enumeration(&mut self) -> bool {
        let (name, after) = (self.peek(), self.tokens.peek(1));
        let is_constant =
            matches!(Name::of(name).and_then(|it| self.find(it.symbol)), Some(Meaning::Constant(..)));
        after.kind == TokenKind::Comma || Name::of(name).is_some() && !is_constant
    }

    /// A name that must be a type's.
    pub(crate) fn type_name(&mut self) -> Parsed<Type> {
        let name = self.identifier("a type, such as `integer`")?;
        match self.resolve_qualified(name)? {
            Meaning::Type(ty) => Ok(ty),
            Meaning::Unknown => Ok(Type::ERROR),
            other => {
                let message =
                    format!("`{}` is a {}, and a type is needed here", self.quote(name.span), other.kind());
                self.error(name.span, message, "write a type such as `integer`, or a range such as `1..10`");
                Ok(Type::ERROR)
            }
        }
    }

    /// string_type → `string` [ `[` constant `]` ]
    fn string_type_denoter(&mut self) -> Parsed<Type> {
        let start = self.advance().span;
        if !self.at(TokenKind::LeftBracket) && !self.at(TokenKind::LeftParen) {
            return Ok(self.string_type());
        }
        self.expect(TokenKind::LeftBracket);
        let length = self.integer_constant("a string's length")?;
        self.expect(TokenKind::RightBracket);
        Ok(match length {
            Some(length @ 1..=255) => {
                self.new_type(Kind::String { capacity: length as u8, long: false }, start)
            }
            Some(length) => {
                let message = format!("a string's length must be from 1 to 255, not {length}");
                self.error(self.since(start), message, "write plain `string` for the longest");
                Type::ERROR
            }
            None => Type::ERROR,
        })
    }

    /// enumeration → `(` name [ `=` constant ] { `,` name [ `=` constant ] } `)`
    fn enumeration(&mut self) -> Parsed<Type> {
        self.advance();
        let mut members: Vec<(Name, i64)> = Vec::new();
        while let Ok(name) = self.identifier("a name for one of the type's values") {
            let least = members.last().map(|&(_, value)| value + 1);
            let mut value = least.unwrap_or(0);
            if self.accept(Terminal::Equals) || self.accept(TokenKind::Assign) {
                match self.integer_constant("the value's number")?.map(i32::try_from) {
                    Some(Ok(given)) if least.is_none_or(|least| i64::from(given) >= least) => {
                        value = given.into()
                    }
                    _ => self.error(
                        self.previous.span,
                        "these numbers must rise, and fit an integer",
                        "reorder the values",
                    ),
                }
            }
            members.push((name, value));
            if !self.accept(TokenKind::Comma) && !self.forgive_missing_comma() {
                break;
            }
        }
        self.expect(TokenKind::RightParen);
        let names = members.iter().map(|&(name, value)| (self.quote_whole(name.span), value)).collect();
        let ty = self.types.add_enumeration(&mut self.builder, names);
        for (name, value) in members {
            self.declare(name, Meaning::Constant(ty, Constant::Ordinal(value.into())));
        }
        Ok(ty)
    }

    /// subrange → constant `..` constant
    fn subrange(&mut self) -> Parsed<Type> {
        // Not whole expressions: in `x: 1..9 = 5` the `=` is no comparison.
        let first = self.simple_expression()?;
        let first = self.require_constant(first);
        if !self.accept(TokenKind::DotDot) {
            return Err(self.missing_range(&first));
        }
        let last = self.simple_expression()?;
        let last = self.require_constant(last);
        let span = first.span.to(last.span);
        match (self.types.family(first.ty), first.ordinal_constant(), last.ordinal_constant()) {
            _ if first.is_faulty() || last.is_faulty() => {}
            (Some(family), Some(low), Some(high)) if self.types.same_family(first.ty, last.ty) => {
                let range = Ordinal { family, low, high };
                if low <= high && !(low < 0 && range.is_unsigned()) {
                    return Ok(self.new_type(Kind::Ordinal(range), span));
                }
                let message =
                    format!("the range {} is empty, or wider than 64 bits", self.types.show_range(range));
                self.error(span, message, "write the lower bound first");
            }
            _ => {
                let message = format!(
                    "a range cannot run from {} to {}",
                    self.types.a(first.ty),
                    self.types.a(last.ty)
                );
                self.error(span, message, "use two integers, two chars, or two values of one enumeration");
            }
        }
        Ok(Type::ERROR)
    }

    /// A type whose values can be counted. `role` says what it is for.
    pub(crate) fn ordinal_type(&mut self, role: &str) -> Parsed<Type> {
        let start = self.token.span;
        let ty = self.type_denoter()?;
        if self.types.ordinal(ty).is_none() && ty != Type::ERROR {
            let message = format!("{role} cannot be {}", self.types.a(ty));
            self.error(
                self.since(start),
                message,
                "use a range such as `1..10`, or `char`, or an enumeration",
            );
            return Ok(Type::ERROR);
        }
        Ok(ty)
    }

    /// array_type → `array` [ `[` type { `,` type } `]` ] `of` type
    fn array_type(&mut self) -> Parsed<Type> {
        let start = self.advance().span;
        let mut indexes = Vec::new();
        if !self.at(Keyword::Of) {
            self.expect(TokenKind::LeftBracket);
            indexes.push(self.ordinal_type("an array's index")?);
            while self.accept(TokenKind::Comma) {
                indexes.push(self.ordinal_type("an array's index")?);
            }
            self.expect(TokenKind::RightBracket);
        }
        self.expect(Keyword::Of);
        let element = self.type_denoter()?;
        if indexes.is_empty() {
            return Ok(self.new_type(Kind::DynamicArray { element }, start));
        }
        Ok(indexes.into_iter().rev().fold(element, |element, index| match index {
            Type::ERROR => Type::ERROR,
            _ => self.new_type(Kind::Array { index, element }, start),
        }))
    }

    /// set_type → `set` `of` type
    fn set_type(&mut self) -> Parsed<Type> {
        let start = self.advance().span;
        self.expect(Keyword::Of);
        let element = self.ordinal_type("a set's member")?;
        if self.types.ordinal(element).is_some_and(|range| range.low < 0 || range.high > 255) {
            let message =
                format!("a set's members must lie in 0..255, and `{}` is wider", self.types.name(element));
            self.error(self.since(start), message, "use `set of byte`, or an array of booleans");
            return Ok(Type::ERROR);
        }
        Ok(self.new_type(Kind::Set { element }, start))
    }

    /// file_type → `file` `of` type
    fn file_type(&mut self) -> Parsed<Type> {
        let start = self.advance().span;
        if self.at(TokenKind::Semicolon) || self.at(TokenKind::RightParen) {
            return Err(self.refuse(start, "an untyped file", "use `text`, or `file of` some type"));
        }
        self.expect(Keyword::Of);
        let element = self.type_denoter()?;
        if self.types.holds_file(element) {
            self.error(self.since(start), "a file cannot hold files", "store their names as strings");
        }
        Ok(self.new_type(Kind::File { element: Some(element) }, start))
    }

    /// In a `type` section the target may be declared later, as a linked list needs.
    fn pointer_type(&mut self) -> Parsed<Type> {
        let start = self.advance().span;
        if self.accept(Keyword::String) {
            return Ok(self.new_type(Kind::Pointer { target: self.string_type() }, start));
        }
        if self.pending_pointers.is_none() {
            let target = self.type_name()?;
            return Ok(self.new_type(Kind::Pointer { target }, start));
        }
        let name = self.identifier("the name of the type that it points to")?;
        let pointer = self.new_type(Kind::Pointer { target: Type::ERROR }, start);
        self.pending_pointers.get_or_insert_default().push((pointer, name));
        Ok(pointer)
    }

    pub(crate) fn complete_pointers(&mut self) {
        for (pointer, name) in self.pending_pointers.take().unwrap_or_default() {
            match self.resolve(name) {
                Meaning::Type(target) => self.types.set_target(&mut self.builder, pointer, target),
                Meaning::Unknown => {}
                other => {
                    let message =
                        format!("`{}` is a {}, and `^` needs a type", self.quote(name.span), other.kind());
                    self.error(name.span, message, "name the type that the pointer points to");
                }
            }
        }
    }

    /// routine_type → ( `procedure` | `function` ) signature
    fn routine_type(&mut self) -> Parsed<Type> {
        let keyword = self.advance();
        let signature = self.signature(keyword);
        if self.at(Keyword::Of) {
            return Err(self.refuse(self.token.span, "a method type", "delete `of object`"));
        }
        Ok(self.new_type(Kind::Routine(Rc::new(signature)), keyword.span))
    }

    /// Adds a type whose text starts at `start`, unless it passes a limit.
    pub(crate) fn new_type(&mut self, kind: Kind, start: Span) -> Type {
        let ty = self.types.add(&mut self.builder, kind);
        if self.types.depth(ty) > MAX_NESTING {
            self.too_deep();
            return Type::ERROR;
        }
        if self.builder.cells(self.types.shape(ty)) > LARGEST_TYPE {
            let message = format!(
                "a value of this type would have more than {LARGEST_TYPE} cells, which is minic's limit"
            );
            self.error(self.since(start), message, "use smaller bounds, or a dynamic array with `setlength`");
            return Type::ERROR;
        }
        ty
    }
}
