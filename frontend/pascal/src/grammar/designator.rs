//! A name and what follows it: indexes, fields, `^`, and arguments.

use minic_scanner::{Keyword, Span, TokenKind};
use minic_stackvm::Instruction;

use crate::Dialect;
use crate::semantics::{Access, Constant, Field, Form, Kind, Meaning, Operand, Purpose, Record, Type};
use crate::translator::{Name, Parsed, Translator};

impl Translator<'_> {
    /// designator → primary selectors
    pub(crate) fn designator(&mut self) -> Parsed<Operand> {
        let name = self.identifier("a variable")?;
        let primary = self.primary(name, false)?;
        self.selectors(primary)
    }

    /// The same at the start of a statement, where a routine that stands alone is called.
    pub(crate) fn designator_statement(&mut self) -> Parsed<Operand> {
        if self.at(TokenKind::LeftParen) {
            return self.factor();
        }
        let name = self.identifier("a statement")?;
        let primary = self.primary(name, true)?;
        let designator = self.selectors(primary)?;
        if matches!(self.types.kind(designator.ty), Kind::Routine(_)) && !self.at(TokenKind::Assign) {
            return self.call_through(designator);
        }
        Ok(designator)
    }

    /// primary → constant_name | variable_name | field_name | routine_name [ arguments ] | type_name `(` expression `)`
    fn primary(&mut self, name: Name, starts_statement: bool) -> Parsed<Operand> {
        if let Some(field) = self.field_in_with(name) {
            return Ok(field);
        }
        if self.dialect == Dialect::Lecture {
            self.declare_implicitly(name);
        }
        let meaning = self.resolve_qualified(name)?;
        let span = self.since(name.span);
        match meaning {
            Meaning::Constant(ty, constant) => Ok(self.push_constant(ty, constant, span)),
            Meaning::Variable(variable) => Ok(self.push_variable(variable, span)),
            Meaning::Routine(routine) => match routine.result.get() {
                Some(result) if self.means_result(starts_statement) => Ok(self.push_variable(result, span)),
                _ => self.nested(|this| this.call(&routine, span)),
            },
            Meaning::Standard(routine) => self.nested(|this| this.standard_call(routine, span)),
            Meaning::Type(ty) if self.at(TokenKind::LeftParen) => self.nested(|this| this.cast(ty, span)),
            Meaning::Unknown => Ok(self.operand(Type::ERROR, Form::Value, span)),
            Meaning::Type(_) | Meaning::Label(_) => {
                let message = format!("`{}` is a {}, so it has no value", self.quote(span), meaning.kind());
                self.error(span, message, "use a variable or a constant here");
                Ok(self.operand(Type::ERROR, Form::Value, span))
            }
        }
    }

    /// Inside a function its own name is its result, unless it is plainly a call.
    fn means_result(&self, starts_statement: bool) -> bool {
        match self.lookahead() {
            TokenKind::LeftParen => false,
            _ if !starts_statement => !self.switches.bare_name_calls,
            TokenKind::Semicolon | TokenKind::Keyword(Keyword::End | Keyword::Else | Keyword::Until) => false,
            _ => true,
        }
    }

    /// The innermost `with` whose record has the field wins over every declaration.
    fn field_in_with(&mut self, name: Name) -> Option<Operand> {
        let mut withs = self.body.withs.iter().rev();
        let (with, field) = withs.find_map(|with| Some((with, with.record.as_ref()?.field(name.symbol)?)))?;
        let code = [
            Some(with.address),
            with.is_pointed_to.then_some(Instruction::Deref),
            Some(Instruction::Offset(field.offset)),
        ];
        let field = self.operand(field.ty, Form::Variable(with.access), name.span);
        code.into_iter().flatten().for_each(|instruction| self.emit(instruction, name.span));
        Some(self.fetch(field))
    }

    /// selectors → { `[` expression { `,` expression } `]` | `.` name | `^` | arguments }
    pub(crate) fn selectors(&mut self, mut operand: Operand) -> Parsed<Operand> {
        loop {
            operand = match self.lookahead() {
                TokenKind::LeftBracket => self.nested(|this| this.indexes(operand))?,
                TokenKind::Dot if self.at_field_selector(&operand) => self.field(operand)?,
                TokenKind::Caret => self.dereference(operand)?,
                _ if self.at_call_through(&operand) => self.nested(|this| this.call_through(operand))?,
                _ => return Ok(operand),
            };
        }
    }

    /// A `.` after anything but a record, with no name right behind it, is more likely a slip for `;` or `..`.
    fn at_field_selector(&mut self, operand: &Operand) -> bool {
        let next = self.peek();
        matches!(self.types.kind(operand.ty), Kind::Record(_))
            || Name::of(next).is_some() && next.span.start == self.token.span.end
    }

    fn indexes(&mut self, mut array: Operand) -> Parsed<Operand> {
        loop {
            self.advance();
            array = self.element(array)?;
            if !self.at(TokenKind::Comma) {
                self.expect(TokenKind::RightBracket);
                return Ok(Operand { span: self.since(array.span), ..array });
            }
        }
    }

    fn element(&mut self, array: Operand) -> Parsed<Operand> {
        let kind = self.types.kind(array.ty).clone();
        if let Kind::DynamicArray { .. } | Kind::String { long: true, .. } = kind {
            self.spread(&array);
        }
        let index = self.expression()?;
        let shape = self.types.shape(array.ty);
        let (index_type, element, instruction) = match kind {
            Kind::Array { index, element } => (index, element, Instruction::Index(shape)),
            // An ansistring is indexed only within its length, and a short string within its capacity.
            Kind::String { long: true, .. } => (
                Type::INT64,
                Type::CHAR,
                Instruction::IndexOpen { low: 1, element: self.types.shape(Type::CHAR) },
            ),
            Kind::String { .. } => (Type::INT64, Type::CHAR, Instruction::Index(shape)),
            Kind::DynamicArray { element } | Kind::OpenArray { element } => {
                (Type::INT64, element, Instruction::IndexOpen { low: 0, element: self.types.shape(element) })
            }
            _ => return Ok(self.cannot_index(&array)),
        };
        if !self.types.same_family(index.ty, index_type) {
            self.mismatch(&index, &self.types.a(index_type), Some(index_type), Purpose::As("this index"));
        } else if index
            .ordinal_constant()
            .zip(self.types.ordinal(index_type))
            .is_some_and(|(it, bounds)| !bounds.contains(it))
        {
            self.out_of_range(&index, index_type, "index");
        }
        self.emit(instruction, index.span);
        let span = self.since(array.span);
        if let (Some(Constant::String(text)), Some(position @ 1..)) =
            (array.constant(), index.ordinal_constant())
            && let Some(&character) = text.get(position as usize - 1)
        {
            return Ok(self.replace_by_constant(&array, Type::CHAR, Constant::Ordinal(character.into())));
        }
        // The elements of a dynamic array are not part of the variable that holds it.
        let form = if let Kind::DynamicArray { .. } = kind
            && !matches!(array.form, Form::Variable(Access::Result))
        {
            Form::Variable(Access::Free)
        } else {
            part_of(&array)
        };
        Ok(self.fetch(Operand { ty: element, form, span, start: array.start }))
    }

    fn field(&mut self, mut record: Operand) -> Parsed<Operand> {
        if let Kind::Pointer { target } = *self.types.kind(record.ty)
            && self.switches.implicit_dereference
        {
            record = self.follow(record, target);
        }
        self.advance();
        let name = self.identifier("a field's name")?;
        let span = self.since(record.span);
        let Kind::Record(fields) = self.types.kind(record.ty).clone() else {
            return Ok(Operand { span, ..self.has_no_fields(&record) });
        };
        let Some(field) = self.field_of(record.ty, &fields, name) else {
            return Ok(Operand { span, ..record.faulty() });
        };
        self.emit(Instruction::Offset(field.offset), span);
        Ok(self.fetch(Operand { ty: field.ty, form: part_of(&record), span, start: record.start }))
    }

    pub(crate) fn field_of<'r>(&mut self, ty: Type, record: &'r Record, name: Name) -> Option<&'r Field> {
        let field = record.field(name.symbol);
        if field.is_none() {
            self.unknown_field(ty, record, name);
        }
        field
    }

    fn dereference(&mut self, pointer: Operand) -> Parsed<Operand> {
        self.advance();
        let span = self.since(pointer.span);
        match *self.types.kind(pointer.ty) {
            Kind::Pointer { target } => Ok(self.follow(Operand { span, ..pointer }, target)),
            Kind::File { .. } => Err(self.refuse(span, "a file's buffer variable", "use `read` and `write`")),
            _ => self.not_a_pointer(&Operand { span, ..pointer }),
        }
    }

    fn follow(&mut self, pointer: Operand, target: Type) -> Operand {
        self.emit(Instruction::Deref, pointer.span);
        self.fetch(Operand { ty: target, form: Form::Variable(Access::Free), ..pointer })
    }

    /// cast → type_name `(` expression `)`
    pub(crate) fn cast(&mut self, to: Type, start: Span) -> Parsed<Operand> {
        self.advance();
        let value = self.expression()?;
        self.expect(TokenKind::RightParen);
        let value = Operand { span: self.since(start), ..value };
        Ok(match (self.types.ordinal(value.ty), self.types.ordinal(to)) {
            // `byte(c)` is still a variable.
            (Some(from), Some(range))
                if from.bytes() == range.bytes() && (from.low < 0) == (range.low < 0) =>
            {
                Operand { ty: to, ..value }
            }
            (Some(from), Some(range)) if range.covers(from) => value.giving(to, value.constant().cloned()),
            (Some(_), Some(_)) => self.wrap(value, to),
            _ if self.types.assignable(value.ty, to) => self.convert(value, to),
            _ => self.cannot_cast(&value, to),
        })
    }

    /// A type's name, which has no code, or else an expression.
    pub(crate) fn expression_or_type(&mut self) -> Parsed<Operand> {
        let start = self.token.span;
        if self.at(Keyword::String) || matches!(self.bare_name_ahead(), Some(Meaning::Type(_))) {
            let ty = self.type_denoter()?;
            return Ok(self.operand(ty, Form::Type, self.since(start)));
        }
        self.expression()
    }

    pub(crate) fn is_with_field(&self, name: Name) -> bool {
        self.body
            .withs
            .iter()
            .filter_map(|with| with.record.as_ref())
            .any(|record| record.field(name.symbol).is_some())
    }
}

/// A part of a variable is a variable; a part of a call's result is only a value.
fn part_of(whole: &Operand) -> Form {
    if let Form::Variable(access) = whole.form { Form::Variable(access) } else { Form::Value }
}
