//! Lists in square brackets: sets, and arrays where an array is wanted.

use minic_scanner::TokenKind;
use minic_stackvm::{Instruction, Literal, Standard};

use crate::semantics::{Constant, Family, Form, Kind, MemberSet, Operand, Ordinal, Purpose, Type};
use crate::translator::{Parsed, Translator};

impl Translator<'_> {
    /// set_constructor → `[` [ member { `,` member } ] `]`
    /// member → expression [ `..` expression ]
    ///
    /// The constant members make a literal. If there are others, they are added to a copy of it.
    pub(crate) fn set_constructor(&mut self) -> Parsed<Operand> {
        let open = self.advance().span;
        let mut set = self.operand(Type::EMPTY_SET, Form::Value, open);
        let mut constants = MemberSet::default();
        let mut element = Type::ERROR;
        let mut first = true;
        while !self.at(TokenKind::RightBracket)
            && (std::mem::take(&mut first) || self.accept(TokenKind::Comma))
        {
            let low = self.member(&mut element)?;
            let high = if self.accept(TokenKind::DotDot) { Some(self.member(&mut element)?) } else { None };
            match (low.ordinal_constant(), high.as_ref().unwrap_or(&low).ordinal_constant()) {
                (Some(from), Some(to)) => {
                    self.retract(low.start);
                    (from..=to).for_each(|member| constants.insert(member as u8));
                }
                _ if high.is_some() => {
                    self.emit(Instruction::Standard(Standard::SetIncludeRange), self.since(low.span))
                }
                _ => self.emit(Instruction::Standard(Standard::SetInclude), low.span),
            }
        }
        self.expect(TokenKind::RightBracket);
        set.span = self.since(open);
        if element != Type::ERROR {
            set.ty = self.new_type(Kind::Set { element }, open);
        }
        if self.code_since(set.start).is_empty() {
            return Ok(self.push_constant(set.ty, Constant::Set(constants), set.span));
        }
        let literal = Instruction::PushLiteral(self.builder.add_literal(Literal::Set(constants.0)));
        let copy = Instruction::Lvalue(self.fresh_temporary(Type::EMPTY_SET));
        self.emit_at(
            set.start,
            [copy, literal, Instruction::Move(self.types.shape(Type::EMPTY_SET)), copy],
            set.span,
        );
        Ok(set)
    }

    /// The first member decides the type of the rest.
    fn member(&mut self, element: &mut Type) -> Parsed<Operand> {
        let member = self.expression()?;
        let Some(family) = self.types.family(member.ty) else { return Ok(self.not_a_member(&member)) };
        if *element == Type::ERROR {
            *element = if family == Family::Integer { Type::BYTE } else { self.types.base(family) };
        }
        if !self.types.same_family(member.ty, *element) {
            return Ok(self.mismatch(
                &member,
                &self.types.a(*element),
                Some(*element),
                Purpose::As("a member of this set"),
            ));
        }
        if member.ordinal_constant().is_some_and(|it| !(0..=255).contains(&it)) {
            let message = format!(
                "a set holds only members from 0 to 255, and `{}` is not one",
                self.quote(member.span)
            );
            return Ok(self.reject(&member, message, "compare with `>=` and `<=`, or use `case`"));
        }
        Ok(member)
    }

    /// array_constructor → `[` [ expression { `,` expression } ] `]`
    ///
    /// It fills a temporary, and leaves what an open array does: the first element's address, and the count.
    pub(crate) fn array_constructor(&mut self, element: Type) -> Parsed<Operand> {
        let open = self.advance().span;
        let start = self.mark();
        let mut values = Vec::new();
        while !self.at(TokenKind::RightBracket) && (values.is_empty() || self.accept(TokenKind::Comma)) {
            let value = self.expression_for(element)?;
            let value = self.fit(value, element, Purpose::As("an element of this list"));
            values.push(self.detach(value));
        }
        self.expect(TokenKind::RightBracket);
        let span = self.since(open);
        let count = values.len() as i64;
        let (ty, array) = self.temporary_array(element, count);
        for (position, value) in (0..).zip(values) {
            self.emit_all(
                [array, Instruction::Push(position), Instruction::Index(self.types.shape(ty))],
                span,
            );
            self.attach(value);
            self.store(element, span);
        }
        self.emit_all([array, Instruction::Push(count)], span);
        Ok(Operand { ty: self.new_type(Kind::OpenArray { element }, open), form: Form::Value, span, start })
    }

    /// An array from 0 with room for so many elements, and the instruction that pushes its address.
    pub(crate) fn temporary_array(&mut self, element: Type, count: i64) -> (Type, Instruction) {
        let bounds = Ordinal { family: Family::Integer, low: 0, high: (count - 1).max(0).into() };
        let index = self.new_type(Kind::Ordinal(bounds), self.previous.span);
        let ty = self.new_type(Kind::Array { index, element }, self.previous.span);
        (ty, Instruction::Lvalue(self.fresh_temporary(ty)))
    }
}
