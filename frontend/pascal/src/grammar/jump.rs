//! Labels and `goto`.

use std::cell::Cell;
use std::rc::Rc;

use minic_scanner::{Attribute, TokenKind};
use minic_stackvm::Instruction;

use crate::diagnostic::{Cause, Diagnostic};
use crate::semantics::{Label, Meaning};
use crate::translator::{Name, Parsed, Translator};

impl Translator<'_> {
    /// labels → label { `,` label } `;`
    pub(crate) fn label_declaration(&mut self) -> Parsed {
        loop {
            self.advance();
            let name = self.label()?;
            let label = Label {
                id: self.new_label(),
                owner: self.body.owner(),
                placed: Cell::new(None),
                first_goto: Cell::new(None),
            };
            self.declare(name, Meaning::Label(Rc::new(label)));
            if !self.at(TokenKind::Comma) {
                self.expect(TokenKind::Semicolon);
                return Ok(());
            }
        }
    }

    /// label → name | integer
    fn label(&mut self) -> Parsed<Name> {
        match self.label_ahead() {
            Some(name) if self.at(TokenKind::Integer) => {
                self.advance();
                Ok(name)
            }
            _ => self.identifier("a label"),
        }
    }

    /// A number gets an entry in the symbol table under its value, so `010` and `10` are one label.
    fn label_ahead(&mut self) -> Option<Name> {
        let Attribute::Integer(number) = self.token.attribute else { return Name::of(self.token) };
        Some(Name {
            symbol: self.tokens.symbols.intern(number.to_string().as_bytes()),
            span: self.token.span,
        })
    }

    fn declared_label(&self, name: Name) -> Option<Rc<Label>> {
        if let Meaning::Label(label) = &self.scopes.lookup(name.symbol)?.meaning {
            Some(label.clone())
        } else {
            None
        }
    }

    pub(crate) fn at_label(&mut self) -> bool {
        self.label_ahead().is_some_and(|name| self.declared_label(name).is_some())
    }

    pub(crate) fn place_label(&mut self) {
        let Some((name, label)) = self.label().ok().and_then(|name| Some((name, self.declared_label(name)?)))
        else {
            return;
        };
        self.scopes.note_use(name);
        self.expect(TokenKind::Colon);
        if label.owner != self.body.owner() {
            let message = format!("the label `{}` belongs to an enclosing block", self.quote(name.span));
            self.error(name.span, message, "declare it in this routine's own `label` section");
        } else if let Some(earlier) = label.placed.replace(Some(name.span)) {
            let message = format!("the label `{}` already marks a statement", self.quote(name.span));
            let twice =
                Diagnostic::new(Cause::Meaning, name.span, message, "declare another label for this place");
            self.report.add(twice.with_note(Some(earlier), "it is first used here"));
        }
        self.emit(Instruction::Label(label.id), name.span);
    }

    /// goto → `goto` label
    pub(crate) fn goto_statement(&mut self) -> Parsed {
        let start = self.advance().span;
        let name = self.label()?;
        self.scopes.note_use(name);
        match self.declared_label(name) {
            Some(label) if label.owner != self.body.owner() => {
                let help =
                    "leave with `exit`, and let the caller test a flag; or end the program with `halt`";
                return Err(self.refuse(self.since(start), "a `goto` out of its routine", help));
            }
            Some(label) => {
                label.first_goto.set(label.first_goto.get().or(Some(name.span)));
                self.emit(Instruction::Goto(label.id), self.since(start));
            }
            None => self.undeclared_label(name),
        }
        Ok(())
    }

    /// Reports a label that has no declaration, and gives it one.
    pub(crate) fn undeclared_label(&mut self, name: Name) {
        let spelling = self.quote(name.span);
        let help = format!("declare it before this block's `begin`: `label {spelling};`");
        self.report.add(Diagnostic::new(
            Cause::Name,
            name.span,
            format!("the label `{spelling}` is not declared"),
            help,
        ));
        if self.scopes.lookup(name.symbol).is_none() {
            let label = Label {
                id: self.new_label(),
                owner: self.body.owner(),
                placed: Cell::new(None),
                first_goto: Cell::new(None),
            };
            self.scopes.insert(name.symbol, None, Meaning::Label(Rc::new(label)));
        }
    }

    pub(crate) fn check_labels_are_placed(&mut self) {
        for declaration in self.scopes.innermost() {
            if let Meaning::Label(label) = &declaration.meaning
                && let (None, Some(goto)) = (label.placed.get(), label.first_goto.get())
            {
                let spelling = self.quote(goto);
                let message = format!("no statement has the label `{spelling}`");
                let help = format!("put `{spelling}:` before the statement to jump to");
                self.report.add(Diagnostic::new(Cause::Name, goto, message, help));
            }
        }
    }
}
