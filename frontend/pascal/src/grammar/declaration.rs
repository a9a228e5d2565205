//! The sections that declare constants, types and variables.

use minic_scanner::{Keyword, TokenKind};
use minic_stackvm::{Instruction, Role, VariableId};

use crate::semantics::{Access, Constant, Form, Meaning, Operand, Purpose, Storage, Type, Variable};
use crate::translator::{Name, Parsed, Terminal, Translator};

impl Translator<'_> {
    pub(crate) fn at_section(&self) -> bool {
        use Keyword::{Const, Function, Label, Procedure, Type, Var};
        matches!(self.token.kind, TokenKind::Keyword(Label | Const | Type | Var | Procedure | Function))
    }

    /// section → `label` labels | `const` constant_definition… | `type` type_definition…
    ///         | `var` variable_declaration… | routine
    pub(crate) fn section(&mut self) {
        self.resume();
        match self.lookahead() {
            TokenKind::Keyword(Keyword::Label) => drop(self.recovering(Self::label_declaration)),
            TokenKind::Keyword(Keyword::Const) => self.declarations(Self::constant_definition),
            TokenKind::Keyword(Keyword::Var) => self.declarations(Self::variable_declaration),
            TokenKind::Keyword(Keyword::Type) => {
                self.pending_pointers = Some(Vec::new());
                self.declarations(Self::type_definition);
                self.complete_pointers();
            }
            _ => drop(self.nested(Self::routine)),
        }
    }

    /// The section's keyword, then its declarations, each with its `;`.
    fn declarations(&mut self, declaration: fn(&mut Self) -> Parsed) {
        self.advance();
        if !self.at_declaration() {
            self.empty_section();
        }
        while self.at_declaration() {
            self.recovering(|this| {
                declaration(this)?;
                this.expect(TokenKind::Semicolon);
                Ok(())
            });
        }
    }

    /// constant_definition → name `=` constant | name `:` type `=` initial_value
    fn constant_definition(&mut self) -> Parsed {
        let name = self.identifier("the constant's name")?;
        let meaning =
            if self.accept(TokenKind::Colon) { self.typed_constant(name) } else { self.true_constant() };
        self.declare(name, meaning.as_ref().map_or(Meaning::Unknown, Meaning::clone));
        meaning.map(drop)
    }

    fn true_constant(&mut self) -> Parsed<Meaning> {
        self.expect(Terminal::Equals);
        let value = self.constant()?;
        Ok(if let Form::Constant(constant) = value.form {
            Meaning::Constant(value.ty, constant)
        } else {
            Meaning::Unknown
        })
    }

    /// A typed constant is a variable that gets its value once, before the program starts.
    fn typed_constant(&mut self, name: Name) -> Parsed<Meaning> {
        let ty = self.type_denoter()?;
        self.expect(Terminal::Equals);
        self.swap_with_main_body();
        let id = self.allocate(name, ty, Role::Declared);
        let parsed = self.initial_value(&[Instruction::Lvalue(id)], ty);
        self.swap_with_main_body();
        parsed.map(|()| {
            Meaning::Variable(Variable { ty, storage: Storage::Direct(id), access: Access::Free, mode: None })
        })
    }

    fn swap_with_main_body(&mut self) {
        if let Some(main) = self.enclosing.first_mut() {
            std::mem::swap(main, &mut self.body);
        }
    }

    /// type_definition → name `=` [ `type` ] type
    fn type_definition(&mut self) -> Parsed {
        let name = self.identifier("the type's name")?;
        self.refuse_generic(name)?;
        self.expect(Terminal::Equals);
        if !self.starts_line() {
            self.accept(Keyword::Type);
        }
        let parsed = self.type_denoter();
        let ty = *parsed.as_ref().unwrap_or(&Type::ERROR);
        self.types.christen(&mut self.builder, ty, self.tokens.symbols.lexeme(name.symbol));
        self.declare(name, Meaning::Type(ty));
        parsed.map(drop)
    }

    /// variable_declaration → names `:` type [ `=` initial_value ]
    pub(crate) fn variable_declaration(&mut self) -> Parsed {
        let names = self.names("the variable's name")?;
        self.expect(TokenKind::Colon);
        let parsed = self.type_denoter();
        let ty = *parsed.as_ref().unwrap_or(&Type::ERROR);
        let ids: Vec<VariableId> =
            names.iter().map(|&name| self.allocate(name, ty, Role::Declared)).collect();
        for (&name, &id) in names.iter().zip(&ids) {
            let variable = Variable { ty, storage: Storage::Direct(id), access: Access::Free, mode: None };
            self.declare(name, Meaning::Variable(variable));
        }
        parsed?;
        self.refuse_word("absolute")?;
        if self.at(Terminal::Equals) || self.at(TokenKind::Assign) {
            self.expect(Terminal::Equals);
            if names.len() > 1 {
                let help = "declare each variable on its own, with its own value";
                self.error(
                    self.previous.span,
                    "only one variable at a time can be given a first value",
                    help,
                );
            }
            self.initial_value(&[Instruction::Lvalue(ids[0])], ty)?;
        }
        Ok(())
    }

    /// Makes room for a variable in the frame of the routine that is being read, or among the globals.
    pub(crate) fn allocate(&mut self, name: Name, ty: Type, role: Role) -> VariableId {
        self.builder.add_variable(
            self.tokens.symbols.lexeme(name.symbol),
            self.types.shape(ty),
            self.body.owner(),
            role,
        )
    }

    /// names → name { `,` name }
    pub(crate) fn names(&mut self, what: &str) -> Parsed<Vec<Name>> {
        let mut names = vec![self.identifier(what)?];
        while self.accept(TokenKind::Comma) || self.forgive_missing_comma() {
            match self.identifier(what) {
                Ok(name) => names.push(name),
                // The names before a stray comma are still worth declaring.
                Err(_) => break,
            }
        }
        Ok(names)
    }

    /// constant → expression, whose value is known now. Its code is taken back.
    pub(crate) fn constant(&mut self) -> Parsed<Operand> {
        let value = self.expression()?;
        Ok(self.require_constant(value))
    }

    pub(crate) fn require_constant(&mut self, value: Operand) -> Operand {
        self.retract(value.start);
        self.release_temporaries(value.start);
        if value.constant().is_some() {
            return value;
        }
        let message =
            format!("`{}` is not a constant, and a constant is needed here", self.quote(value.span));
        let help = match value.form {
            Form::Variable(_) => "use a number, or a name declared as in `const max = 100;`, with no type",
            _ => "use only literals and constants here, with a result that fits 64 bits or a real",
        };
        self.reject(&value, message, help)
    }

    /// The value of a constant that must be an integer, or none if it had an error.
    pub(crate) fn integer_constant(&mut self, what: &str) -> Parsed<Option<i128>> {
        let value = self.constant()?;
        Ok(match self.fit(value, Type::INT64, Purpose::As(what)).form {
            Form::Constant(Constant::Ordinal(number)) => Some(number),
            _ => None,
        })
    }
}
