//! The standard names: tables of routines, a module for each family, and the units that hold them.
//!
//! None is a keyword, so a program may declare its own `length` or `max`. A name is looked for here only when
//! no scope has it.

mod arguments;
mod control;
mod crt;
mod dates;
mod files;
mod math;
mod memory;
mod names;
mod numbers;
mod ordinals;
mod reading;
mod strings;
mod sysutils;
mod writing;

use minic_scanner::{Symbol, TokenKind};
use minic_stackvm::Standard;

use crate::semantics::{Meaning, Operand};
use crate::translator::{Name, Parsed, Translator};
use arguments::Call;
use names::StandardName;

pub(crate) struct StandardRoutine {
    /// As Pascal would declare it. It both checks the arguments and is shown in messages.
    heading: &'static str,
    name: &'static str,
    action: Action,
}

#[derive(Clone, Copy)]
enum Action {
    /// Push the arguments, and call this routine of the machine.
    Machine(Standard),
    /// The same, for a routine whose failure `{$I-}` leaves to `ioresult`.
    Io(Standard),
    /// The code depends on the arguments' types.
    Custom(fn(&mut Translator, &mut Call) -> Operand),
    /// It has no effect here, as `sound` has none.
    Ignore,
}

const fn routine(heading: &'static str, action: Action) -> StandardRoutine {
    let keyword = if heading.as_bytes()[0] == b'f' { "function " } else { "procedure " };
    let rest = heading.split_at(keyword.len()).1;
    let mut length = 0;
    while length < rest.len() && rest.as_bytes()[length].is_ascii_alphanumeric() {
        length += 1;
    }
    StandardRoutine { heading, name: rest.split_at(length).0, action }
}

impl StandardRoutine {
    pub(crate) fn is_function(&self) -> bool {
        self.heading.starts_with("function")
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Unit {
    System,
    Crt,
    Sysutils,
    Strutils,
    Math,
    Dateutils,
    Dos,
    /// One that editors put into every new program, and of which minic has no name.
    Unused,
}

impl Unit {
    const ALL: [Unit; 7] =
        [Unit::Dos, Unit::Dateutils, Unit::Math, Unit::Strutils, Unit::Sysutils, Unit::Crt, Unit::System];
    pub(crate) const NAMES: [&str; 6] = ["crt", "sysutils", "strutils", "math", "dateutils", "dos"];

    pub(crate) fn named(name: &str) -> Option<Unit> {
        Some(match name.to_ascii_lowercase().as_str() {
            "system" | "objpas" => Unit::System,
            "crt" | "wincrt" => Unit::Crt,
            "sysutils" => Unit::Sysutils,
            "strutils" => Unit::Strutils,
            "math" => Unit::Math,
            "dateutils" => Unit::Dateutils,
            "dos" => Unit::Dos,
            "classes" | "cthreads" | "cwstring" | "strings" | "types" | "variants" => Unit::Unused,
            _ => return None,
        })
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Unit::System | Unit::Unused => "system",
            Unit::Crt => "crt",
            Unit::Sysutils => "sysutils",
            Unit::Strutils => "strutils",
            Unit::Math => "math",
            Unit::Dateutils => "dateutils",
            Unit::Dos => "dos",
        }
    }

    fn routines(self) -> impl Iterator<Item = &'static StandardRoutine> {
        let families: &[&[StandardRoutine]] = match self {
            Unit::System => &[
                writing::ROUTINES,
                reading::ROUTINES,
                numbers::ROUTINES,
                ordinals::ROUTINES,
                strings::ROUTINES,
                memory::ROUTINES,
                files::ROUTINES,
                control::ROUTINES,
            ],
            Unit::Crt => &[crt::ROUTINES],
            Unit::Sysutils => &[sysutils::ROUTINES, dates::SYSUTILS_ROUTINES],
            Unit::Strutils => &[sysutils::STRUTILS_ROUTINES],
            Unit::Math => &[math::ROUTINES],
            Unit::Dateutils => &[dates::DATEUTILS_ROUTINES],
            Unit::Dos => &[dates::DOS_ROUTINES],
            Unit::Unused => &[],
        };
        families.iter().copied().flatten()
    }

    /// Its constants, types and variables.
    fn others(self) -> &'static [(&'static str, StandardName)] {
        match self {
            Unit::System => names::SYSTEM,
            Unit::Crt => crt::NAMES,
            Unit::Sysutils => sysutils::NAMES,
            Unit::Math => math::NAMES,
            Unit::Strutils | Unit::Dateutils | Unit::Dos | Unit::Unused => &[],
        }
    }

    fn all_names(self) -> impl Iterator<Item = &'static str> {
        self.routines().map(|it| it.name).chain(self.others().iter().map(|it| it.0))
    }

    /// The unit that has a name, whether or not the program uses it.
    pub(crate) fn holding(name: &str) -> Option<Unit> {
        Unit::ALL.into_iter().rev().find(|unit| unit.all_names().any(|it| it.eq_ignore_ascii_case(name)))
    }
}

/// The units that a program uses.
#[derive(Default)]
pub(crate) struct Units(Vec<Unit>);

impl Units {
    pub(crate) fn add(&mut self, unit: Unit) {
        if !self.contains(unit) {
            self.0.push(unit);
        }
    }

    pub(crate) fn contains(&self, unit: Unit) -> bool {
        unit == Unit::System || self.0.contains(&unit)
    }

    /// A later unit hides the names of an earlier one.
    fn latest_first(&self) -> Vec<Unit> {
        self.0.iter().rev().copied().chain([Unit::System]).collect()
    }

    pub(crate) fn all_names(&self) -> impl Iterator<Item = &'static str> {
        self.latest_first().into_iter().flat_map(Unit::all_names)
    }
}

impl Translator<'_> {
    pub(crate) fn standard_meaning(&mut self, symbol: Symbol) -> Option<Meaning> {
        self.units.latest_first().into_iter().find_map(|unit| self.meaning_in(unit, symbol))
    }

    fn meaning_in(&mut self, unit: Unit, symbol: Symbol) -> Option<Meaning> {
        let name = self.spelling(symbol);
        if let Some(routine) = unit.routines().find(|it| it.name.eq_ignore_ascii_case(name)) {
            return Some(Meaning::Standard(routine));
        }
        let &(name, other) = unit.others().iter().find(|it| it.0.eq_ignore_ascii_case(name))?;
        Some(self.meaning_of(name, other))
    }

    /// qualified_name → name | unit_name `.` name
    pub(crate) fn resolve_qualified(&mut self, name: Name) -> Parsed<Meaning> {
        let qualifies = self.at(TokenKind::Dot) && self.find(name.symbol).is_none();
        let Some(unit) = qualifies.then(|| Unit::named(self.spelling(name.symbol))).flatten() else {
            return Ok(self.resolve(name));
        };
        self.advance();
        let member = self.identifier("a name from that unit")?;
        Ok(self.meaning_in(unit, member.symbol).unwrap_or_else(|| {
            let message =
                format!("the unit `{}` has no `{}`", self.quote(name.span), self.quote(member.span));
            self.error(member.span, message, "check its spelling, and the unit's");
            Meaning::Unknown
        }))
    }
}
