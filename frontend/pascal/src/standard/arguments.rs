//! Calls of standard routines.
//!
//! Their code often depends on a later argument, as in `min(1, 2.5)`. So all the arguments are parsed first, and
//! their code is set aside. The routine then takes each one when it wants it, checked against its heading.

use std::collections::VecDeque;

use minic_scanner::{Span, TokenKind};
use minic_stackvm::{Instruction, Standard};

use super::{Action, StandardRoutine, numbers};
use crate::semantics::{Constant, Detached, Form, Kind, Operand, Purpose, Type};
use crate::translator::{Parsed, Translator};

/// A parameter in a heading: `var x: ordinal`, `amount: integer = 1`, or `value: any; ...` for any number.
#[derive(Clone, Copy, Default)]
struct Formal {
    is_var: bool,
    name: &'static str,
    ty: &'static str,
    default: Option<&'static str>,
}

pub(super) struct Argument {
    pub value: Detached,
    /// What follows it after colons, in `write` and `str`: a width, then the decimals.
    pub format: Vec<Detached>,
}

pub(super) struct Call {
    heading: &'static str,
    /// The whole call. Its type is the heading's result type.
    pub operand: Operand,
    pub arguments: VecDeque<Argument>,
    formals: Vec<Formal>,
    taken: usize,
}

impl Call {
    /// The type of an argument that is still to be taken.
    pub(super) fn type_ahead(&self, skip: usize) -> Option<Type> {
        self.arguments.get(skip).map(|it| it.value.operand.ty)
    }

    pub(super) fn span(&self) -> Span {
        self.operand.span
    }

    /// The call as a finished operand of its heading's type.
    pub(super) fn done(&self) -> Operand {
        self.operand.clone()
    }

    pub(super) fn giving(&self, ty: Type, constant: Option<Constant>) -> Operand {
        Operand { ty, form: constant.map_or(Form::Call, Form::Constant), ..self.done() }
    }

    fn formal(&self, position: usize) -> Formal {
        self.formals.get(position).or(self.formals.last()).copied().unwrap_or_default()
    }

    /// Passes over a parameter whose argument the routine handles itself.
    pub(super) fn skip_formal(&mut self) {
        self.taken += 1;
    }

    /// What the argument that was taken last is for.
    pub(super) fn purpose(&self) -> Purpose<'static> {
        Purpose::Argument {
            parameter: self.formal(self.taken.max(1) - 1).name,
            heading: self.heading,
            declared: None,
        }
    }
}

fn formals(heading: &'static str) -> Vec<Formal> {
    let list = heading.split_once('(').and_then(|(_, rest)| rest.split_once(')')).unwrap_or_default().0;
    let formal = |text: &'static str| {
        let (name, rest) = text.trim_ascii().split_once(':')?;
        let (ty, default) = rest.split_once('=').map_or((rest, None), |(ty, it)| (ty, Some(it.trim_ascii())));
        let variable = name.strip_prefix("var ");
        Some(Formal {
            is_var: variable.is_some(),
            name: variable.unwrap_or(name),
            ty: ty.trim_ascii(),
            default,
        })
    };
    list.split(';').filter_map(formal).collect()
}

/// The type that a word in a heading stands for, if it is only one.
fn named_type(word: &str) -> Option<Type> {
    Some(match word {
        "byte" => Type::BYTE,
        "word" => Type::WORD,
        "integer" => Type::INTEGER,
        "int64" => Type::INT64,
        "real" => Type::REAL,
        "boolean" => Type::BOOLEAN,
        "char" => Type::CHAR,
        "string" => Type::STRING,
        "ansistring" => Type::ANSISTRING,
        "text" => Type::TEXT,
        _ => return None,
    })
}

impl Translator<'_> {
    /// standard_call → name [ `(` [ argument { `,` argument } ] `)` ]
    /// argument → ( expression | type_name ) { `:` expression }
    pub(crate) fn standard_call(&mut self, routine: &'static StandardRoutine, name: Span) -> Parsed<Operand> {
        let heading = routine.heading;
        let result = heading.rsplit(' ').next().filter(|_| routine.is_function());
        let ty = result.map_or(Type::NOTHING, |word| named_type(word).unwrap_or(Type::ERROR));
        let operand = self.operand(ty, Form::Call, name);
        let mut call =
            Call { heading, operand, arguments: VecDeque::new(), formals: formals(heading), taken: 0 };
        if Self::is_assignment(self.token.kind) {
            return Ok(self.assigned_standard_name(name));
        }
        if self.accept(TokenKind::LeftParen) {
            while self.at_argument(call.arguments.len()) {
                let argument = self.standard_argument(call.formal(call.arguments.len()))?;
                call.arguments.push_back(argument);
            }
            self.expect(TokenKind::RightParen);
        }
        call.operand.span = self.since(name);

        let any_number = heading.contains('.');
        let least = if any_number && !routine.is_function() {
            0
        } else {
            call.formals.iter().filter(|it| it.default.is_none()).count()
        };
        let allowed = least..=if any_number { usize::MAX } else { call.formals.len() };
        if !allowed.contains(&call.arguments.len()) {
            self.wrong_argument_count(name, call.arguments.len(), allowed, heading, None);
            return Ok(call.giving(Type::ERROR, None));
        }
        let result = match routine.action {
            Action::Custom(translate) => translate(self, &mut call),
            Action::Machine(machine) => self.machine_call(&mut call, machine),
            Action::Io(machine) => {
                self.take_rest(&mut call);
                self.emit_io(machine, call.span());
                call.done()
            }
            Action::Ignore => {
                self.take_rest(&mut call);
                self.retract(call.operand.start);
                call.done()
            }
        };
        Ok(if let Form::Value = result.form { Operand { form: Form::Call, ..result } } else { result })
    }

    fn standard_argument(&mut self, formal: Formal) -> Parsed<Argument> {
        let value = match formal.ty {
            "type or variable" => self.expression_or_type()?,
            "array of const" if self.at(TokenKind::LeftBracket) => self.format_arguments()?,
            "result" => self.expression_for(self.result_type_here().unwrap_or(Type::ERROR))?,
            "pointer" => self.expression_for_pointer()?,
            _ => self.expression()?,
        };
        let mut argument = Argument { value: self.detach(value), format: Vec::new() };
        while formal.ty == "printable" && argument.format.len() < 2 && self.accept(TokenKind::Colon) {
            let number = self.expression()?;
            let number = self.fit(number, Type::INT64, Purpose::As("a field's width or decimals"));
            argument.format.push(self.detach(number));
        }
        Ok(argument)
    }

    /// Pushes the remaining arguments, and calls a routine of the machine on them.
    pub(super) fn machine_call(&mut self, call: &mut Call, routine: Standard) -> Operand {
        let arguments = self.take_rest(call);
        if self.types.is_string(call.operand.ty) {
            self.make_string(routine, &call.operand);
            return call.done();
        }
        self.emit(Instruction::Standard(routine), call.span());
        match numbers::fold(routine, &arguments) {
            constant @ Some(Constant::Ordinal(_)) => {
                self.integer_result(&call.operand, call.operand.ty, constant)
            }
            constant => call.giving(call.operand.ty, constant),
        }
    }

    pub(super) fn take_rest(&mut self, call: &mut Call) -> Vec<Operand> {
        (call.taken..call.formals.len()).map(|_| self.take(call)).collect()
    }

    /// Emits the next argument as it was written.
    pub(super) fn take_unchecked(&mut self, call: &mut Call) -> Operand {
        let (formal, span) = (call.formal(call.taken), call.span());
        call.taken += 1;
        if let Some(argument) = call.arguments.pop_front() {
            return self.attach(argument.value);
        }
        match formal.default.unwrap_or_default() {
            "input" => self.standard_file(Standard::Input, span),
            "output" => self.standard_file(Standard::Output, span),
            "''" => self.push_constant(Type::STRING, Constant::String(Vec::new()), span),
            "false" => self.push_constant(Type::BOOLEAN, Constant::truth(false), span),
            number => self.push_integer(number.parse().unwrap_or(i32::MAX.into()), span),
        }
    }

    /// Emits the next argument, converted to its parameter's type; for a `var` parameter, its address.
    pub(super) fn take(&mut self, call: &mut Call) -> Operand {
        let formal = call.formal(call.taken);
        let value = self.take_unchecked(call);
        let (types, ty) = (&self.types, value.ty);
        let (fits, wanted) = match formal.ty {
            "integer" | "int64" => (types.is_integer(ty), "an integer"),
            "ordinal" => (types.ordinal(ty).is_some(), "an integer, char, boolean or enumeration"),
            "number" => (types.is_number(ty), "a number"),
            "text" => (ty == Type::TEXT, "a text file"),
            "file" => (matches!(types.kind(ty), Kind::File { .. }), "a file"),
            "file of any" => {
                (matches!(types.kind(ty), Kind::File { element: Some(_) }), "a `file of` some type")
            }
            "set" => (matches!(types.kind(ty), Kind::Set { .. }), "a set"),
            "pointer" => (matches!(types.kind(ty), Kind::Pointer { .. }), "a pointer"),
            "array of const" => {
                (matches!(types.kind(ty), Kind::OpenArray { .. }), "a list in square brackets")
            }
            "string" if formal.is_var => (types.is_string(ty), "a string"),
            "real" if formal.is_var => (types.is_real(ty), "a real"),
            word => match named_type(word) {
                Some(ty) => return self.fit(value, ty, call.purpose()),
                None => (true, ""),
            },
        };
        if !fits {
            return self.mismatch(&value, wanted, named_type(formal.ty), call.purpose());
        }
        // A file is always a variable, and even a `const` one can be read.
        if formal.is_var && !matches!(types.kind(ty), Kind::File { .. }) {
            self.variable_for(value, call.purpose())
        } else {
            value
        }
    }

    pub(super) fn standard_file(&mut self, which: Standard, span: Span) -> Operand {
        let file = self.operand(Type::TEXT, Form::Value, span);
        self.emit(Instruction::Standard(which), span);
        file
    }

    /// Takes the next argument into a temporary, and returns the instruction that pushes it.
    pub(super) fn take_saved(&mut self, call: &mut Call, ty: Type) -> Instruction {
        let value = self.take_unchecked(call);
        let value = self.fit(value, ty, call.purpose());
        let saved = self.fresh_temporary(ty);
        self.emit_at(value.start, [Instruction::Lvalue(saved)], value.span);
        self.store(ty, value.span);
        if self.types.is_scalar(ty) { Instruction::Rvalue(saved) } else { Instruction::Lvalue(saved) }
    }
}
