//! Declarations of procedures and functions.

use std::cell::Cell;
use std::mem;
use std::rc::Rc;

use minic_scanner::{Keyword, Span, TokenKind};
use minic_stackvm::{Instruction, Role, Standard, VariableId};

use crate::diagnostic::{Cause, Diagnostic};
use crate::semantics::{
    Access, Body, Kind, Meaning, Mode, Parameter, Routine, Signature, Storage, Type, Variable,
};
use crate::translator::{Name, Parsed, Translator};

/// These choose how a native compiler calls a routine, and change nothing here.
const HARMLESS_DIRECTIVES: [&str; 8] =
    ["inline", "overload", "far", "near", "register", "cdecl", "stdcall", "pascal"];

impl Translator<'_> {
    /// routine → ( `procedure` | `function` ) name signature `;` ( `forward` | block ) `;`
    pub(crate) fn routine(&mut self) -> Parsed {
        let keyword = self.advance();
        // A routine with no name is still read, under its keyword, so that its body is not taken for the program's.
        let name = self.identifier("the routine's name").ok().or(Name::of(keyword));
        let name =
            name.unwrap_or(Name { symbol: self.tokens.symbols.intern(b"routine"), span: keyword.span });
        self.refuse_generic(name)?;
        let routine = match self.forward_declaration_of(name) {
            Some(forward) => {
                // Turbo Pascal and ISO Pascal do not repeat the parameters.
                if !self.at(TokenKind::Semicolon) {
                    let repeated = self.signature(keyword);
                    self.check_heading_matches(&repeated, &forward.signature)?;
                }
                forward
            }
            None => {
                let signature = self.signature(keyword);
                self.declare_routine(name, signature)?
            }
        };
        self.expect(TokenKind::Semicolon);
        routine.awaits_body.set(self.routine_directives()?);
        if !routine.awaits_body.get() {
            self.routine_body(name, routine);
            self.end_of_routine();
        }
        Ok(())
    }

    /// Says whether `forward` is among them.
    fn routine_directives(&mut self) -> Parsed<bool> {
        let mut forward = false;
        loop {
            for word in ["external", "assembler", "asm"] {
                self.refuse_word(word)?;
            }
            forward |= self.at_word("forward");
            if !self.accept_word("forward") && !HARMLESS_DIRECTIVES.iter().any(|word| self.accept_word(word))
            {
                return Ok(forward);
            }
            self.expect(TokenKind::Semicolon);
        }
    }

    fn forward_declaration_of(&mut self, name: Name) -> Option<Rc<Routine>> {
        self.scopes.note_use(name);
        match &self.scopes.lookup_here(name.symbol)?.meaning {
            Meaning::Routine(routine) if routine.awaits_body.get() => Some(routine.clone()),
            _ => None,
        }
    }

    fn check_heading_matches(&mut self, repeated: &Signature, forward: &Signature) -> Parsed {
        let same_names =
            repeated.parameters.iter().map(|it| it.name).eq(forward.parameters.iter().map(|it| it.name));
        let agrees = same_names && self.types.same_signature(repeated, forward);
        if !(agrees || repeated.broken || forward.broken) {
            let message = "this heading differs from the `forward` declaration, and overloading is not part of minic's Pascal";
            let mismatch = Diagnostic::new(
                Cause::Refusal,
                repeated.span,
                message,
                format!("repeat it exactly: `{}`", forward.heading),
            );
            return Err(self.stop(mismatch.with_note(Some(forward.span), "it is declared here")));
        }
        Ok(())
    }

    fn declare_routine(&mut self, name: Name, signature: Signature) -> Parsed<Rc<Routine>> {
        if let Some(Meaning::Routine(earlier)) = self.scopes.lookup_here(name.symbol).map(|it| &it.meaning)
            && !self.types.same_signature(&earlier.signature, &signature)
        {
            return Err(self.refuse(
                name.span,
                "overloading (two routines of one name)",
                "rename one of them",
            ));
        }
        let spelling = self.tokens.symbols.lexeme(name.symbol);
        let routine = Rc::new(Routine {
            id: self.builder.add_procedure(spelling, self.body.owner(), signature.result.is_some()),
            signature: Rc::new(signature),
            awaits_body: Cell::new(false),
            result: Cell::new(None),
            result_is_set: Cell::new(false),
        });
        self.declare(name, Meaning::Routine(routine.clone()));
        Ok(routine)
    }

    fn routine_body(&mut self, name: Name, routine: Rc<Routine>) {
        self.scopes.open(self.tokens.symbols.lexeme(name.symbol));
        self.enclosing.push(mem::replace(&mut self.body, Body::of(routine.clone())));
        for parameter in &routine.signature.parameters {
            self.declare_parameter(parameter);
        }
        if let Some(ty) = routine.signature.result {
            routine.result.set(Some(self.declare_result(name, ty)));
        }
        let errors_before = self.report.errors();

        self.block();
        self.leave(self.previous.span);

        if routine.result.take().is_some()
            && !routine.result_is_set.get()
            && self.report.errors() == errors_before
        {
            let spelling = self.quote(name.span);
            let help = format!("assign it before the function ends: `{spelling} := ...`");
            self.warn(name.span, format!("the function `{spelling}` never sets its result"), help);
        }
        let body = mem::replace(&mut self.body, self.enclosing.pop().unwrap_or_default());
        self.builder.add_code(Some(routine.id), &body.code);
        self.scopes.close();
    }

    fn declare_parameter(&mut self, parameter: &Parameter) {
        let &Parameter { mode, ty, span, .. } = parameter;
        let name = Name { symbol: parameter.name, span };
        let storage = match *self.types.kind(ty) {
            Kind::OpenArray { element } => {
                let first = self.allocate(name, ty, Role::Reference);
                let count_name = format!("{}_count", self.spelling(name.symbol));
                let count = self.builder.add_variable(
                    &count_name,
                    self.types.shape(Type::INT64),
                    self.body.owner(),
                    Role::Value,
                );
                if mode == Mode::Value {
                    self.copy_open_array(first, count, element, span);
                }
                Storage::Open { first, count }
            }
            _ if mode == Mode::Var || mode == Mode::Const && !self.types.is_scalar(ty) => {
                Storage::Indirect(self.allocate(name, ty, Role::Reference))
            }
            _ => Storage::Direct(self.allocate(name, ty, Role::Value)),
        };
        let access = if mode == Mode::Const { Access::ReadOnly } else { Access::Free };
        self.declare(name, Meaning::Variable(Variable { ty, storage, access, mode: Some(mode) }));
    }

    /// The size of an open array is known only at run time, so its copy lives in a dynamic array.
    fn copy_open_array(&mut self, first: VariableId, count: VariableId, element: Type, span: Span) {
        use Instruction::{Assign, Elements, Lvalue, Pop, Push, Rvalue};
        let ty = self.new_type(Kind::DynamicArray { element }, span);
        let copy = self.fresh_temporary(ty);
        self.emit_all(
            [Lvalue(first), Rvalue(first), Rvalue(count), Push(0), Rvalue(count), Lvalue(copy)],
            span,
        );
        self.emit_all(
            [self.push_shape(ty), Instruction::Standard(Standard::Slice), Elements, Pop, Assign],
            span,
        );
    }

    /// A result that is not a scalar is built where the caller says.
    fn declare_result(&mut self, function: Name, ty: Type) -> Variable {
        let storage = match self.types.is_scalar(ty) {
            true => Storage::Direct(self.allocate(function, ty, Role::Declared)),
            false => Storage::Indirect(self.allocate(function, ty, Role::Destination)),
        };
        let variable = Variable { ty, storage, access: Access::Result, mode: None };
        let result = self.tokens.symbols.intern(b"result");
        if self.switches.result_variable {
            self.scopes.insert_hideable(result, Meaning::Variable(variable));
        }
        variable
    }

    /// The code that ends the routine, or the program.
    pub(crate) fn leave(&mut self, span: Span) {
        let Some(routine) = self.body.routine.clone() else { return self.emit(Instruction::Halt, span) };
        if let Some(result) = routine.result.get() {
            self.push_variable(result, span);
        }
        self.emit(Instruction::Leave, span);
    }

    pub(crate) fn check_forwards_have_bodies(&mut self) {
        if !self.at(Keyword::Begin) {
            return;
        }
        for declaration in self.scopes.innermost() {
            if let (Meaning::Routine(routine), Some(span)) = (&declaration.meaning, declaration.span)
                && routine.awaits_body.get()
            {
                let message =
                    format!("`{}` is declared `forward`, but its body never comes", self.quote(span));
                let help = format!("add `{}; begin ... end;` below it", routine.signature.heading);
                self.report.add(Diagnostic::new(Cause::Name, span, message, help));
            }
        }
    }
}
