//! Types and constants in words, for messages and listings.

use super::{Constant, Family, Kind, Ordinal, Type, Types};

/// A type within a type within a type is shown as `...`.
const DEEPEST: usize = 4;

impl Types {
    /// `integer`, `TPoint`, `array[1..3] of real`
    pub(crate) fn name(&self, ty: Type) -> String {
        self.name_at(ty, 0)
    }

    /// What a type's name stands for.
    pub(crate) fn definition(&self, ty: Type) -> String {
        self.definition_at(ty, 0)
    }

    /// `an integer`, ``a record of type `TPoint` ``
    pub(crate) fn a(&self, ty: Type) -> String {
        let with_name = |what: &str| format!("{what} of type `{}`", self.name(ty));
        match self.kind(ty) {
            Kind::Ordinal(ordinal) => match ordinal.family {
                Family::Integer => "an integer".to_owned(),
                Family::Boolean => "a boolean".to_owned(),
                Family::Char => "a char".to_owned(),
                family => format!("a value of type `{}`", self.name(self.base(family))),
            },
            Kind::Real { .. } => "a real".to_owned(),
            Kind::String { .. } => "a string".to_owned(),
            Kind::Nil => "`nil`".to_owned(),
            Kind::Nothing => "a procedure call, which has no value".to_owned(),
            Kind::File { element: None } => "a text file".to_owned(),
            Kind::Set { .. } if ty == Type::EMPTY_SET => "an empty set".to_owned(),
            Kind::Set { .. } => with_name("a set"),
            Kind::Array { .. } | Kind::DynamicArray { .. } | Kind::OpenArray { .. } => with_name("an array"),
            Kind::Record(_) if self.given_name(ty).is_none() => "a record whose type has no name".to_owned(),
            Kind::Record(_) => with_name("a record"),
            Kind::Pointer { .. } => with_name("a pointer"),
            Kind::File { .. } => with_name("a file"),
            Kind::Routine(_) => with_name("a routine"),
            Kind::Error => "a value".to_owned(),
        }
    }

    fn name_at(&self, ty: Type, depth: usize) -> String {
        self.given_name(ty).map_or_else(|| self.definition_at(ty, depth), str::to_owned)
    }

    fn definition_at(&self, ty: Type, depth: usize) -> String {
        let name = |part: &Type| self.name_at(*part, depth + 1);
        match self.kind(ty) {
            _ if depth > DEEPEST => "...".to_owned(),
            Kind::Ordinal(ordinal) => self.show_range(*ordinal),
            Kind::String { capacity, long: false } => format!("string[{capacity}]"),
            Kind::Set { element } => format!("set of {}", name(element)),
            Kind::Array { index, element } => format!("array[{}] of {}", name(index), name(element)),
            Kind::DynamicArray { element } | Kind::OpenArray { element } => {
                format!("array of {}", name(element))
            }
            Kind::Record(record) if depth == 0 => {
                let fields = record.fields.iter().map(|it| format!(" {}: {};", it.layout.name, name(&it.ty)));
                format!("record{} end", fields.collect::<String>().trim_end_matches(';'))
            }
            Kind::Record(_) => "record".to_owned(),
            Kind::Pointer { target } => format!("^{}", name(target)),
            Kind::File { element: Some(element) } => format!("file of {}", name(element)),
            Kind::Routine(signature) => signature.heading.clone(),
            _ => self.given_name(ty).unwrap_or_default().to_owned(),
        }
    }

    pub(crate) fn show_range(&self, range: Ordinal) -> String {
        format!(
            "{}..{}",
            self.show_ordinal(range.family, range.low),
            self.show_ordinal(range.family, range.high)
        )
    }

    pub(crate) fn show_ordinal(&self, family: Family, value: i128) -> String {
        match (family, value) {
            (Family::Boolean, 0 | 1) => (value == 1).to_string(),
            (Family::Char, 39) => "''''".to_owned(),
            (Family::Char, 32..127) => format!("'{}'", char::from(value as u8)),
            (Family::Char, _) => format!("#{value}"),
            (Family::Enumeration(place), _) => {
                self.enumerator(place, value).map_or(value.to_string(), str::to_owned)
            }
            _ => value.to_string(),
        }
    }

    pub(crate) fn show_constant(&self, ty: Type, constant: &Constant) -> String {
        let family = |ty| self.family(ty).unwrap_or(Family::Integer);
        match (constant, self.kind(ty)) {
            (Constant::Ordinal(value), _) => self.show_ordinal(family(ty), *value),
            (Constant::Real(value), _) => format!("{value:?}"),
            (Constant::String(text), _) => {
                let shown = minic_scanner::characters(text).map(|(_, it)| match it {
                    '\'' => "''".to_owned(),
                    _ if it.is_control() => format!("'#{}'", u32::from(it)),
                    _ => it.to_string(),
                });
                format!("'{}'", shown.collect::<String>())
            }
            (Constant::Set(set), &Kind::Set { element }) => {
                let members: Vec<_> =
                    set.members().map(|it| self.show_ordinal(family(element), it)).collect();
                format!("[{}]", members.join(", "))
            }
            _ => "nil".to_owned(),
        }
    }
}
