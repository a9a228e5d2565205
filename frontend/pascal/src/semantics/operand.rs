//! The synthesised attribute of an expression: its type, and what else is known of it.
//!
//! When an operand is returned, its code is the last that was emitted. That code leaves a scalar's value on the
//! stack, or the address of anything else. An open array leaves its first element's address and its count.

use minic_scanner::Span;
use minic_stackvm::{Instruction, Literal};

use super::code::Line;
use super::{Constant, Kind, Mark, Storage, Type, Variable};
use crate::diagnostic::{Cause, Diagnostic};
use crate::translator::Translator;

#[derive(Clone)]
pub(crate) struct Operand {
    pub ty: Type,
    pub form: Form,
    pub span: Span,
    /// Where its code starts.
    pub start: Mark,
}

#[derive(Clone)]
pub(crate) enum Form {
    Value,
    Constant(Constant),
    Variable(Access),
    /// What a call gave, which a statement may throw away.
    Call,
    /// The name of a type, which has no code. Only `low`, `high`, `sizeof` and `for … in` take one.
    Type,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Access {
    Free,
    /// A function's result, or a part of it.
    Result,
    /// A `const` parameter, or a part of one.
    ReadOnly,
}

/// An operand whose code was taken out, to be emitted later.
pub(crate) struct Detached {
    pub operand: Operand,
    code: Vec<Line>,
}

impl Operand {
    pub(crate) fn constant(&self) -> Option<&Constant> {
        if let Form::Constant(constant) = &self.form { Some(constant) } else { None }
    }

    pub(crate) fn ordinal_constant(&self) -> Option<i128> {
        if let Form::Constant(Constant::Ordinal(value)) = self.form { Some(value) } else { None }
    }

    pub(crate) fn is_faulty(&self) -> bool {
        self.ty == Type::ERROR
    }

    /// What this operand's code has become, now that more was emitted after it.
    pub(crate) fn giving(&self, ty: Type, constant: Option<Constant>) -> Operand {
        Operand { ty, form: constant.map_or(Form::Value, Form::Constant), span: self.span, start: self.start }
    }

    /// The same, when an error was reported.
    pub(crate) fn faulty(&self) -> Operand {
        self.giving(Type::ERROR, None)
    }
}

impl Translator<'_> {
    /// An operand whose code starts here.
    pub(crate) fn operand(&self, ty: Type, form: Form, span: Span) -> Operand {
        Operand { ty, form, span, start: self.mark() }
    }

    /// Reports that an operand cannot be used like this, unless it has had its error.
    pub(crate) fn reject(
        &mut self,
        operand: &Operand,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Operand {
        if !operand.is_faulty() {
            self.error(operand.span, message, help);
        }
        operand.faulty()
    }

    pub(crate) fn push_constant(&mut self, ty: Type, constant: Constant, span: Span) -> Operand {
        let push = match &constant {
            Constant::Ordinal(value) => Instruction::Push(*value as i64),
            Constant::Real(value) => Instruction::PushReal(*value),
            Constant::String(text) => {
                Instruction::PushLiteral(self.builder.add_literal(Literal::String(text.clone())))
            }
            Constant::Set(set) => Instruction::PushLiteral(self.builder.add_literal(Literal::Set(set.0))),
            Constant::Nil => Instruction::Push(0),
        };
        let operand = self.operand(ty, Form::Constant(constant), span);
        self.emit(push, span);
        operand
    }

    /// Pushes a number, whose type is the narrowest that holds it.
    pub(crate) fn push_integer(&mut self, value: i128, span: Span) -> Operand {
        self.push_constant(self.narrowest_integer(value, value), Constant::Ordinal(value), span)
    }

    /// Replaces an operand's code by one instruction that pushes the constant.
    pub(crate) fn replace_by_constant(&mut self, operand: &Operand, ty: Type, constant: Constant) -> Operand {
        self.retract(operand.start);
        self.release_temporaries(operand.start);
        self.push_constant(ty, constant, operand.span)
    }

    pub(crate) fn push_variable(&mut self, variable: Variable, span: Span) -> Operand {
        let operand = self.operand(variable.ty, Form::Variable(variable.access), span);
        match variable.storage {
            Storage::Direct(id) if self.types.is_scalar(variable.ty) => {
                self.emit(Instruction::Rvalue(id), span);
                return operand;
            }
            Storage::Direct(id) => self.emit(Instruction::Lvalue(id), span),
            Storage::Indirect(id) => self.emit(Instruction::Rvalue(id), span),
            Storage::Open { first, count } => self.emit_all([first, count].map(Instruction::Rvalue), span),
            Storage::Machine(routine) => self.emit(Instruction::Standard(routine), span),
        }
        self.fetch(operand)
    }

    /// Follows an address with the `load` that a scalar needs.
    pub(crate) fn fetch(&mut self, operand: Operand) -> Operand {
        if self.types.is_scalar(operand.ty) {
            self.emit(Instruction::Load, operand.span);
        }
        operand
    }

    /// Makes a variable's code give its l-value, where it gave its r-value.
    pub(crate) fn unfetch(&mut self, variable: &Operand) {
        match self.body.code.last_mut() {
            _ if !self.types.is_scalar(variable.ty) || variable.is_faulty() => {}
            Some((last @ Instruction::Rvalue(_), _)) => {
                if let Instruction::Rvalue(id) = *last {
                    *last = Instruction::Lvalue(id);
                }
            }
            _ => drop(self.body.code.pop()),
        }
    }

    /// The l-value of an operand that is about to be changed. `by` says by what, as in "`read`".
    pub(crate) fn target(&mut self, operand: Operand, by: &str) -> Operand {
        match operand.form {
            Form::Variable(Access::Free) => self.protect_control_variable(&operand),
            Form::Variable(Access::Result) => self.note_result_is_set(&operand),
            _ => return self.not_a_target(&operand, by),
        }
        self.unfetch(&operand);
        operand
    }

    fn protect_control_variable(&mut self, operand: &Operand) {
        let [(Instruction::Rvalue(variable), _)] = *self.code_since(operand.start) else { return };
        let mut controls = self.body.loops.iter().filter_map(|it| it.control);
        let Some((_, header)) = controls.find(|&(control, _)| control == variable) else { return };
        // Turbo Pascal lets a loop's body change it.
        let cause = if self.switches.bare_name_calls { Cause::Doubt } else { Cause::Meaning };
        let message =
            format!("`{}` counts a `for` loop, so it cannot be changed inside it", self.quote(operand.span));
        let help = "use another variable, or a `while` loop; `break` leaves a loop early";
        let mistake = Diagnostic::new(cause, operand.span, message, help);
        self.report.add(mistake.with_note(Some(header), "the loop starts here"));
    }

    /// The result may be that of an enclosing function. Its variable is the first that the code names.
    fn note_result_is_set(&mut self, operand: &Operand) {
        let [(Instruction::Rvalue(id) | Instruction::Lvalue(id), _), ..] = *self.code_since(operand.start)
        else {
            return;
        };
        for routine in self.enclosing.iter().chain([&self.body]).filter_map(|body| body.routine.as_ref()) {
            if routine
                .result
                .get()
                .is_some_and(|it| [Storage::Direct(id), Storage::Indirect(id)].contains(&it.storage))
            {
                routine.result_is_set.set(true);
            }
        }
    }

    fn not_a_target(&mut self, operand: &Operand, by: &str) -> Operand {
        let text = self.quote(operand.span);
        let is_name = text.starts_with(|c: char| c.is_alphabetic());
        let (what, help) = match operand.form {
            Form::Variable(_) => {
                ("a `const` parameter", "make the parameter `var`, or copy it into a local variable")
            }
            Form::Constant(_) if is_name => {
                ("a constant", "declare it in a `var` section if its value must change")
            }
            Form::Call if operand.ty == Type::NOTHING => {
                ("a procedure", "only a function has a result to set")
            }
            Form::Call => {
                ("a function call", "use a variable; a function's result is set only inside that function")
            }
            _ => ("not a variable", "put the value into a variable first, and use that here"),
        };
        self.reject(operand, format!("`{text}` is {what}, so {by} cannot change it"), help)
    }

    /// Stores the value on top of the stack at the address below it.
    pub(crate) fn store(&mut self, ty: Type, span: Span) {
        let shape = self.types.shape(ty);
        self.emit(
            if self.types.is_scalar(ty) { Instruction::Assign } else { Instruction::Move(shape) },
            span,
        );
    }

    /// Makes the code of any array or string give its first element's address and the number of its elements.
    pub(crate) fn spread(&mut self, array: &Operand) {
        match *self.types.kind(array.ty) {
            Kind::Array { index, .. } => {
                self.emit(Instruction::Push(self.types.count(index) as i64), array.span)
            }
            Kind::DynamicArray { .. } => self.emit(Instruction::Elements, array.span),
            // The characters of a string follow its length.
            Kind::String { .. } => {
                let text = self.save_address(array.start, array.span);
                self.emit_all([text, Instruction::Offset(1), text, Instruction::Load], array.span);
            }
            _ => {}
        }
    }

    pub(crate) fn detach(&mut self, operand: Operand) -> Detached {
        let code = self.body.code.split_off(operand.start.code.min(self.body.code.len()));
        Detached { operand, code }
    }

    pub(crate) fn attach(&mut self, detached: Detached) -> Operand {
        let start = self.mark();
        self.body.code.extend(detached.code);
        Operand { start, ..detached.operand }
    }
}
