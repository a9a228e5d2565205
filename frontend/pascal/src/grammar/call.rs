//! Calls of the program's own routines, and routines as values.

use minic_scanner::{Span, TokenKind};
use minic_stackvm::{Instruction, Standard};

use crate::semantics::{Form, Kind, Meaning, Mode, Operand, Parameter, Purpose, Routine, Signature, Type};
use crate::translator::{Name, Parsed, Translator};

/// A short string that went to a `var` parameter as a longer copy, and comes back after the call.
struct CopyBack {
    variable: Instruction,
    copy: Instruction,
    ty: Type,
}

impl Translator<'_> {
    /// call → routine_name [ arguments ]
    ///
    /// ```text
    /// each argument's value, or its address for a var parameter,  call name
    /// ```
    pub(crate) fn call(&mut self, routine: &Routine, name: Span) -> Parsed<Operand> {
        let call = self.operand(Type::NOTHING, Form::Call, name);
        self.finish_call(call, &routine.signature, Instruction::Call(routine.id))
    }

    pub(crate) fn at_call_through(&mut self, operand: &Operand) -> bool {
        match self.types.kind(operand.ty) {
            Kind::Routine(signature) => {
                let needs_no_brackets =
                    (signature.iso || self.switches.bare_name_calls) && signature.parameters.is_empty();
                self.at(TokenKind::LeftParen)
                    || needs_no_brackets && signature.result.is_some() && !self.at(TokenKind::Assign)
            }
            // Anything else with `(` behind it is a mistake, which is better explained as a call.
            _ => {
                self.at(TokenKind::LeftParen)
                    && (operand.is_faulty() || matches!(operand.form, Form::Variable(_)))
                    && !self.starts_line()
            }
        }
    }

    /// A call of the routine that an operand holds.
    pub(crate) fn call_through(&mut self, callee: Operand) -> Parsed<Operand> {
        let Kind::Routine(signature) = self.types.kind(callee.ty).clone() else {
            return Ok(self.not_a_routine(&callee));
        };
        let cells = |parameter: &Parameter| {
            if let Kind::OpenArray { .. } = self.types.kind(parameter.ty) { 2 } else { 1 }
        };
        let destination = signature.result.is_some_and(|ty| !self.types.is_scalar(ty));
        let arguments = signature.parameters.iter().map(cells).sum::<u32>() + u32::from(destination);
        let instruction = Instruction::CallValue { arguments, has_result: signature.result.is_some() };
        self.finish_call(Operand { form: Form::Call, ..callee }, &signature, instruction)
    }

    fn finish_call(
        &mut self,
        call: Operand,
        signature: &Signature,
        instruction: Instruction,
    ) -> Parsed<Operand> {
        let copies = self.arguments(signature, call.span)?;
        let span = self.since(call.span);
        let ty = signature.result.unwrap_or(Type::NOTHING);
        if signature.result.is_some() && !self.types.is_scalar(ty) {
            let destination = self.temporary(ty);
            self.emit(Instruction::Lvalue(destination), span);
        }
        self.emit(instruction, span);
        for CopyBack { variable, copy, ty } in copies {
            self.emit_all([variable, copy], span);
            self.store(ty, span);
        }
        Ok(Operand { ty: if signature.broken { Type::ERROR } else { ty }, span, ..call })
    }

    /// arguments → `(` [ expression { `,` expression } ] `)`
    fn arguments(&mut self, signature: &Signature, name: Span) -> Parsed<Vec<CopyBack>> {
        let mut copies = Vec::new();
        let mut count = 0;
        if self.accept(TokenKind::LeftParen) {
            while self.at_argument(count) {
                match signature.parameters.get(count).filter(|_| !signature.broken) {
                    Some(parameter) => copies.extend(self.argument(parameter, signature)?),
                    None => drop(self.expression()?),
                }
                count += 1;
            }
            self.expect(TokenKind::RightParen);
        }
        let omitted = signature.parameters.get(count..).unwrap_or_default();
        for parameter in omitted {
            parameter.default.clone().map(|value| self.push_constant(parameter.ty, value, name));
        }
        let is_wrong = count > signature.parameters.len() || omitted.iter().any(|it| it.default.is_none());
        if is_wrong && !signature.broken && !Self::is_assignment(self.token.kind) {
            let least = signature.parameters.iter().filter(|it| it.default.is_none()).count();
            self.wrong_argument_count(
                name,
                count,
                least..=signature.parameters.len(),
                &signature.heading,
                Some(signature.span),
            );
        }
        Ok(copies)
    }

    /// Inside the parentheses, after so many arguments: matches the `,` if another one follows.
    pub(crate) fn at_argument(&mut self, count: usize) -> bool {
        match count {
            0 => !self.at(TokenKind::RightParen) && !self.at(TokenKind::Semicolon),
            _ => self.accept(TokenKind::Comma) || self.forgive_argument_separator(),
        }
    }

    fn argument(&mut self, parameter: &Parameter, signature: &Signature) -> Parsed<Option<CopyBack>> {
        let value = self.expression_for(parameter.ty)?;
        let name = self.spelling(parameter.name).to_owned();
        let purpose = Purpose::Argument {
            parameter: &name,
            heading: &signature.heading,
            declared: Some(signature.span),
        };
        match *self.types.kind(parameter.ty) {
            Kind::OpenArray { element } => self.open_array_argument(value, parameter, element, purpose),
            _ if parameter.mode == Mode::Var => {
                return Ok(self.variable_argument(value, parameter.ty, purpose));
            }
            _ => drop(self.fit(value, parameter.ty, purpose)),
        }
        Ok(None)
    }

    fn variable_argument(&mut self, value: Operand, ty: Type, purpose: Purpose) -> Option<CopyBack> {
        let variable = self.variable_for(value, purpose);
        let types = &self.types;
        let same_storage = types.same_family(variable.ty, ty)
            && types.ordinal(variable.ty).zip(types.ordinal(ty)).is_some_and(|(a, b)| {
                a.bytes() == b.bytes() && (a.low < 0) == (b.low < 0) || b.covers(a) && a.bytes() == b.bytes()
            });
        if types.same(variable.ty, ty) || same_storage {
            return None;
        }
        if !types.is_string(variable.ty) || !types.is_string(ty) {
            self.wrong_variable_type(&variable, ty, purpose);
            return None;
        }
        let address = self.save_address(variable.start, variable.span);
        let copy = Instruction::Lvalue(self.temporary(ty));
        self.emit_all([copy, address, Instruction::Move(self.types.shape(ty)), copy], variable.span);
        Some(CopyBack { variable: address, copy, ty: variable.ty })
    }

    fn open_array_argument(
        &mut self,
        value: Operand,
        parameter: &Parameter,
        element: Type,
        purpose: Purpose,
    ) {
        let value = if parameter.mode == Mode::Var { self.variable_for(value, purpose) } else { value };
        match self.types.element(value.ty) {
            Some(actual) if self.types.same(actual, element) => self.spread(&value),
            None if self.types.is_char(element) && self.types.is_string(value.ty) => self.spread(&value),
            _ => drop(self.mismatch(&value, &self.types.a(parameter.ty), None, purpose)),
        }
    }

    /// An expression, where it is known what type is wanted. That decides what a routine's name or `[` means.
    pub(crate) fn expression_for(&mut self, ty: Type) -> Parsed<Operand> {
        if matches!(self.types.kind(ty), Kind::Routine(_)) && self.at_routine_name() {
            return self.routine_value();
        }
        match *self.types.kind(ty) {
            Kind::OpenArray { element } if self.at(TokenKind::LeftBracket) => {
                self.nested(|this| this.array_constructor(element))
            }
            Kind::DynamicArray { element } if self.at(TokenKind::LeftBracket) => {
                let elements = self.nested(|this| this.array_constructor(element))?;
                self.emit_all([Instruction::Push(0), Instruction::Push(i64::MAX)], elements.span);
                Ok(self.slice_into_temporary(&elements, ty))
            }
            _ => self.expression(),
        }
    }

    /// With elements, their count, a start and a length on the stack: makes a dynamic array of them.
    pub(crate) fn slice_into_temporary(&mut self, source: &Operand, ty: Type) -> Operand {
        let array = Instruction::Lvalue(self.fresh_temporary(ty));
        self.emit_all([array, self.push_shape(ty), Instruction::Standard(Standard::Slice)], source.span);
        source.giving(ty, None)
    }

    fn at_routine_name(&mut self) -> bool {
        matches!(self.bare_name_ahead(), Some(Meaning::Routine(_))) || self.at_routine_variable()
    }

    pub(crate) fn at_routine_variable(&mut self) -> bool {
        matches!(self.bare_name_ahead(), Some(Meaning::Variable(it)) if matches!(self.types.kind(it.ty), Kind::Routine(_)))
    }

    /// What the lookahead means, if it is a name with no `(` after it.
    pub(crate) fn bare_name_ahead(&mut self) -> Option<Meaning> {
        let name = Name::of(self.token).filter(|&name| !self.is_with_field(name))?;
        self.find(name.symbol).filter(|_| self.peek().kind != TokenKind::LeftParen)
    }

    /// routine_value → [ `@` ] name
    pub(crate) fn routine_value(&mut self) -> Parsed<Operand> {
        let start = self.token.span;
        self.accept(TokenKind::At);
        let name = self.identifier("a routine's name")?;
        let span = self.since(start);
        match self.resolve(name) {
            Meaning::Routine(routine) => {
                let ty = self.new_type(Kind::Routine(routine.signature.clone()), start);
                let value = self.operand(ty, Form::Value, span);
                self.emit(Instruction::PushProcedure(routine.id), span);
                Ok(value)
            }
            Meaning::Variable(variable) if matches!(self.types.kind(variable.ty), Kind::Routine(_)) => {
                Ok(self.push_variable(variable, span))
            }
            Meaning::Standard(_) => {
                let message =
                    format!("the standard routine `{}` cannot be passed or stored", self.quote(name.span));
                self.error(span, message, "declare a routine of your own that calls it, and use that");
                Ok(self.operand(Type::ERROR, Form::Value, span))
            }
            Meaning::Unknown => Ok(self.operand(Type::ERROR, Form::Value, span)),
            _ => Err(self.refuse(
                span,
                "`@` of a variable",
                "make a variable to point to with `new`, or use a `var` parameter",
            )),
        }
    }
}
