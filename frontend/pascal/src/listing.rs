//! The declarations by scope, for people to look at.

use minic_scanner::{Span, Symbol};

use crate::semantics::{Constant, Family, Meaning};
use crate::translator::Translator;

/// The program's scope, or a routine's.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ListedScope {
    /// The name of the program or routine.
    pub name: String,
    /// How many scopes enclose it.
    pub depth: usize,
    /// What it declares, in order.
    pub names: Vec<ListedName>,
}

/// One declaration.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ListedName {
    /// Its entry in the symbol table.
    pub symbol: Symbol,
    /// `constant`, `type`, `variable`, `parameter`, `result`, `procedure`, `function` or `label`.
    pub kind: &'static str,
    /// Its type, value or heading, as Pascal writes it.
    pub description: String,
    /// A constant's value, as Pascal writes it.
    pub value: Option<String>,
    /// Where it is declared.
    pub span: Span,
    /// Where it is used.
    pub uses: Vec<Span>,
}

impl Translator<'_> {
    pub(crate) fn listing(&self) -> Vec<ListedScope> {
        let mut listed: Vec<ListedScope> = (self.scopes.all())
            .map(|(name, depth)| ListedScope { name: name.to_owned(), depth, names: Vec::new() })
            .collect();
        for declaration in self.scopes.declarations() {
            let (Some(span), Some(scope)) = (declaration.span, declaration.scope) else { continue };
            let description = match &declaration.meaning {
                &Meaning::Constant(ty, Constant::Ordinal(number))
                    if matches!(self.types.family(ty), Some(Family::Enumeration(_))) =>
                {
                    format!("number {number} of {}", self.types.name(ty))
                }
                Meaning::Constant(ty, value) => format!("= {}", self.types.show_constant(*ty, value)),
                Meaning::Type(ty) => self.types.definition(*ty),
                Meaning::Variable(variable) => self.types.name(variable.ty),
                Meaning::Routine(routine) => routine.signature.heading.clone(),
                _ => String::new(),
            };
            let value = match &declaration.meaning {
                Meaning::Constant(ty, value) => Some(self.types.show_constant(*ty, value)),
                _ => None,
            };
            let (symbol, kind) = (declaration.symbol, declaration.meaning.kind());
            listed[scope].names.push(ListedName {
                symbol,
                kind,
                description,
                value,
                span,
                uses: declaration.uses.clone(),
            });
        }
        listed
    }
}
