//! Scopes: what each name means at this point of the text.
//!
//! The scanner has already turned every name into a small number, so the innermost declaration of each is
//! found by indexing. A declaration remembers the one that it hides, and closing a scope brings those back.

use std::cell::Cell;
use std::rc::Rc;

use minic_scanner::{Span, Symbol};
use minic_stackvm::{LabelId, ProcedureId, Standard, VariableId};

use super::{Access, Constant, Mode, Signature, Type};
use crate::diagnostic::{Cause, Diagnostic};
use crate::standard::StandardRoutine;
use crate::translator::{Name, Translator};

#[derive(Clone)]
pub(crate) enum Meaning {
    Constant(Type, Constant),
    Type(Type),
    Variable(Variable),
    Routine(Rc<Routine>),
    Standard(&'static StandardRoutine),
    Label(Rc<Label>),
    /// Its declaration is missing or faulty, and that has been reported.
    Unknown,
}

impl Meaning {
    pub(crate) fn kind(&self) -> &'static str {
        match self {
            Meaning::Constant(..) => "constant",
            Meaning::Type(_) => "type",
            Meaning::Variable(Variable { access: Access::Result, .. }) => "result",
            Meaning::Variable(Variable { mode: Some(_), .. }) => "parameter",
            Meaning::Variable(_) => "variable",
            Meaning::Routine(routine) if routine.signature.result.is_some() => "function",
            Meaning::Standard(routine) if routine.is_function() => "function",
            Meaning::Routine(_) | Meaning::Standard(_) => "procedure",
            Meaning::Label(_) => "label",
            Meaning::Unknown => "name",
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Variable {
    pub ty: Type,
    pub storage: Storage,
    pub access: Access,
    /// How it is passed, if it is a parameter.
    pub mode: Option<Mode>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Storage {
    /// The location holds the value.
    Direct(VariableId),
    /// The location holds the value's address.
    Indirect(VariableId),
    /// An open array: the first element's address, and the number of elements.
    Open { first: VariableId, count: VariableId },
    /// The machine keeps it, and this routine gives its address.
    Machine(Standard),
}

pub(crate) struct Routine {
    pub id: ProcedureId,
    pub signature: Rc<Signature>,
    /// It is declared `forward`, and its body is still to come.
    pub awaits_body: Cell<bool>,
    /// Its result variable, while its body is being read.
    pub result: Cell<Option<Variable>>,
    pub result_is_set: Cell<bool>,
}

pub(crate) struct Label {
    pub id: LabelId,
    pub owner: Option<ProcedureId>,
    pub placed: Cell<Option<Span>>,
    pub first_goto: Cell<Option<Span>>,
}

pub(crate) struct Declaration {
    pub symbol: Symbol,
    pub meaning: Meaning,
    /// A standard name is declared nowhere.
    pub span: Option<Span>,
    /// Its scope's number. Standard and unknown names lie outside them all.
    pub scope: Option<usize>,
    pub uses: Vec<Span>,
    hides: Option<usize>,
}

pub(crate) struct Scopes {
    declarations: Vec<Declaration>,
    /// For each symbol, its innermost declaration.
    visible: Vec<Option<usize>>,
    /// Every scope so far, with its name and depth.
    all: Vec<(String, usize)>,
    /// The scopes that are open, each with its declarations.
    open: Vec<(usize, Vec<usize>)>,
    record_uses: bool,
}

impl Scopes {
    pub(crate) fn new(record_uses: bool) -> Scopes {
        Scopes {
            declarations: Vec::new(),
            visible: Vec::new(),
            all: Vec::new(),
            open: Vec::new(),
            record_uses,
        }
    }

    pub(crate) fn open(&mut self, name: &str) {
        self.all.push((name.to_owned(), self.open.len()));
        self.open.push((self.all.len() - 1, Vec::new()));
    }

    pub(crate) fn close(&mut self) {
        for place in self.open.pop().into_iter().flat_map(|(_, declared)| declared).rev() {
            let declaration = &self.declarations[place];
            self.visible[declaration.symbol.index()] = declaration.hides;
        }
    }

    /// Declares a name in the innermost scope.
    pub(crate) fn insert(&mut self, symbol: Symbol, span: Option<Span>, meaning: Meaning) {
        let scope = self.open.last_mut().map(|(scope, declared)| {
            declared.push(self.declarations.len());
            *scope
        });
        self.push(Declaration { symbol, meaning, span, scope, uses: Vec::new(), hides: None });
    }

    /// Gives a name a meaning until the innermost scope closes, which that scope may still declare otherwise.
    pub(crate) fn insert_hideable(&mut self, symbol: Symbol, meaning: Meaning) {
        if self.lookup_here(symbol).is_none() {
            self.insert(symbol, None, meaning);
            self.declarations.last_mut().into_iter().for_each(|it| it.scope = None);
        }
    }

    /// Declares a name that has no declaration yet, outside every scope.
    pub(crate) fn insert_outermost(&mut self, symbol: Symbol, meaning: Meaning) {
        self.push(Declaration { symbol, meaning, span: None, scope: None, uses: Vec::new(), hides: None });
    }

    fn push(&mut self, mut declaration: Declaration) {
        let index = declaration.symbol.index();
        if self.visible.len() <= index {
            self.visible.resize(index + 1, None);
        }
        declaration.hides = self.visible[index].replace(self.declarations.len());
        self.declarations.push(declaration);
    }

    fn place_of(&self, symbol: Symbol) -> Option<usize> {
        *self.visible.get(symbol.index())?
    }

    pub(crate) fn lookup(&self, symbol: Symbol) -> Option<&Declaration> {
        self.place_of(symbol).map(|place| &self.declarations[place])
    }

    /// The declaration that the innermost scope itself gives to a name.
    pub(crate) fn lookup_here(&self, symbol: Symbol) -> Option<&Declaration> {
        self.lookup(symbol).filter(|found| found.scope == self.open.last().map(|it| it.0))
    }

    pub(crate) fn note_use(&mut self, name: Name) {
        if self.record_uses
            && let Some(place) = self.place_of(name.symbol)
        {
            self.declarations[place].uses.push(name.span);
        }
    }

    /// The declarations of the innermost scope.
    pub(crate) fn innermost(&self) -> impl Iterator<Item = &Declaration> {
        self.open
            .last()
            .into_iter()
            .flat_map(|(_, declared)| declared)
            .map(|&place| &self.declarations[place])
    }

    /// The declarations of every open scope, from the innermost outwards.
    pub(crate) fn in_reach(&self) -> impl Iterator<Item = &Declaration> {
        self.open.iter().rev().flat_map(|(_, declared)| declared).map(|&place| &self.declarations[place])
    }

    pub(crate) fn declarations(&self) -> &[Declaration] {
        &self.declarations
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = (&str, usize)> {
        self.all.iter().map(|(name, depth)| (name.as_str(), *depth))
    }
}

impl Translator<'_> {
    /// Declares a name in the innermost scope, unless that scope has it already.
    pub(crate) fn declare(&mut self, name: Name, meaning: Meaning) {
        if !matches!(meaning, Meaning::Routine(_)) {
            self.check_is_not_program_name(name);
            self.check_is_not_function_name(name);
        }
        let earlier = self.scopes.lookup_here(name.symbol).map(|it| (it.span, it.meaning.kind()));
        let Some((earlier, kind)) = earlier else {
            return self.scopes.insert(name.symbol, Some(name.span), meaning);
        };
        let spelling = self.quote(name.span);
        let message = format!("`{spelling}` is already declared here, as a {kind}");
        let help = match earlier {
            Some(span) if self.quote(span) != spelling => {
                "rename one of them: Pascal ignores the case of letters"
            }
            _ => "rename one of them, or delete one",
        };
        let duplicate = Diagnostic::new(Cause::Meaning, name.span, message, help);
        self.report.add(duplicate.with_note(earlier, "it is first declared here"));
        // Nobody knows which of the two a later use means.
        self.scopes.insert(name.symbol, None, Meaning::Unknown);
    }

    fn check_is_not_program_name(&mut self, name: Name) {
        let clashes = self.program_name == Some(name.symbol) && self.enclosing.is_empty();
        if clashes && !self.switches.bare_name_calls {
            let message =
                format!("`{}` is also the program's name, which Free Pascal refuses", self.quote(name.span));
            self.warn(name.span, message, "rename the program");
        }
    }

    fn check_is_not_function_name(&mut self, name: Name) {
        let Some(function) = self.body.routine.clone().filter(|it| it.signature.result.is_some()) else {
            return;
        };
        let hides_it = matches!(
            self.scopes.lookup(name.symbol).map(|it| &it.meaning),
            Some(Meaning::Routine(routine)) if routine.id == function.id
        );
        if hides_it && !self.switches.bare_name_calls {
            let message = format!(
                "`{}` is already the name of this function, and of its result",
                self.quote(name.span)
            );
            self.error(name.span, message, "rename it; the result needs no declaration");
            function.result_is_set.set(true);
        }
    }

    /// What a name means, if anything. A standard name is entered the first time that it is asked for.
    pub(crate) fn find(&mut self, symbol: Symbol) -> Option<Meaning> {
        if let Some(declaration) = self.scopes.lookup(symbol) {
            return Some(declaration.meaning.clone());
        }
        let meaning = self.standard_meaning(symbol)?;
        self.scopes.insert_outermost(symbol, meaning.clone());
        Some(meaning)
    }

    /// What a name means where it is used. One that means nothing is reported.
    pub(crate) fn resolve(&mut self, name: Name) -> Meaning {
        self.scopes.note_use(name);
        self.find(name.symbol).unwrap_or_else(|| self.unknown_name(name))
    }
}
