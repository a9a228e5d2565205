//! The whole text: a program and its blocks, or a fragment of the lecture language.

use minic_scanner::{Keyword, Span, TokenKind};
use minic_stackvm::{Instruction, Role, Standard};

use crate::Dialect;
use crate::semantics::{Access, Meaning, Storage, Type, Variable};
use crate::standard::Unit;
use crate::translator::{Name, Parsed, Translator};

/// Standard names that the lecture language knows even with no `(` after them.
const BARE_LECTURE_NAMES: [&str; 5] = ["true", "false", "writeln", "break", "continue"];

impl Translator<'_> {
    /// text → program | fragment
    pub(crate) fn text(&mut self) {
        if self.at(Keyword::Program) || self.at(Keyword::Uses) || self.at_section() {
            self.dialect = Dialect::Pascal;
        }
        match self.dialect {
            Dialect::Pascal => self.program(),
            Dialect::Lecture => self.fragment(),
        }
        self.emit(Instruction::Halt, self.previous.span);
        self.builder.add_code(None, &self.body.code);
    }

    /// program → [ heading ] [ uses ] block `.`
    fn program(&mut self) {
        self.check_is_program();
        let name = if self.at(Keyword::Program) { self.recovering(Self::program_heading) } else { None };
        self.scopes.open(&name.map_or("program".to_owned(), |it| self.quote(it.span)));
        self.program_name = name.map(|it| it.symbol);
        while self.at(Keyword::Uses) {
            self.recovering(Self::uses);
        }
        self.block();
        // The `.` is not matched, because whatever follows it must not even be scanned.
        if !self.at(TokenKind::Dot) {
            self.missing_final_dot();
        }
    }

    /// heading → `program` name [ `(` name { `,` name } `)` ] `;`
    fn program_heading(&mut self) -> Parsed<Name> {
        self.advance();
        let name = self.identifier("the program's name")?;
        while self.accept(TokenKind::Dot) {
            self.identifier("the rest of the program's name")?;
        }
        if self.accept(TokenKind::LeftParen) {
            if !self.at(TokenKind::RightParen) {
                self.names("the name of a file, such as `output`")?;
            }
            self.expect(TokenKind::RightParen);
        }
        self.expect(TokenKind::Semicolon);
        Ok(name)
    }

    /// uses → `uses` name { `,` name } `;`
    pub(crate) fn uses(&mut self) -> Parsed {
        self.advance();
        for name in self.names("the name of a unit, such as `crt`")? {
            match Unit::named(self.spelling(name.symbol)) {
                Some(Unit::Crt) if !self.units.contains(Unit::Crt) => {
                    self.emit(Instruction::Standard(Standard::OpenScreen), name.span);
                    self.units.add(Unit::Crt);
                }
                Some(unit) => self.units.add(unit),
                None => self.unknown_unit(name)?,
            }
        }
        self.expect(TokenKind::Semicolon);
        Ok(())
    }

    /// block → { section } compound_statement
    pub(crate) fn block(&mut self) {
        while self.at_section() || self.recover_section() {
            self.section();
        }
        self.check_forwards_have_bodies();
        self.compound_statement();
        self.check_labels_are_placed();
    }

    /// fragment → statements [ `.` ] | expression
    fn fragment(&mut self) {
        self.scopes.open("text");
        if self.at_lecture_statement() {
            self.statements();
            self.accept(TokenKind::Dot);
        } else if let Ok(value) = self.expression() {
            if self.types.ordinal(value.ty).is_none() && value.ty != Type::NOTHING {
                let message =
                    format!("the lecture language has only integers, but this is {}", self.types.a(value.ty));
                self.reject(&value, message, "print it with `writeln( )`");
            }
            self.accept(TokenKind::Semicolon);
        }
        if !self.at(TokenKind::EndOfFile) {
            self.expected("the end of the text");
        }
    }

    fn at_lecture_statement(&mut self) -> bool {
        let Some(name) = Name::of(self.token).filter(|_| self.at(TokenKind::Identifier)) else {
            return self.at_statement();
        };
        let next = self.peek().kind;
        if next == TokenKind::LeftParen || self.at_word("writeln") {
            return self.find(name.symbol).is_some_and(|it| it.kind() == "procedure");
        }
        Self::is_assignment(next)
    }

    /// In the lecture language, the first use of a name declares it as an integer variable.
    pub(crate) fn declare_implicitly(&mut self, name: Name) {
        let spelling = self.spelling(name.symbol).to_owned();
        let is_standard = self.at(TokenKind::LeftParen)
            || BARE_LECTURE_NAMES.iter().any(|it| it.eq_ignore_ascii_case(&spelling));
        if !is_standard && self.scopes.lookup_here(name.symbol).is_none() {
            let id =
                self.builder.add_variable(&spelling, self.types.shape(Type::INT64), None, Role::Implicit);
            let variable =
                Variable { ty: Type::INT64, storage: Storage::Direct(id), access: Access::Free, mode: None };
            self.declare(name, Meaning::Variable(variable));
        }
    }

    /// The place just after the last token matched, where something that is missing belongs.
    pub(crate) fn gap(&self) -> Span {
        Span::new(self.previous.span.end, self.previous.span.end)
    }
}
