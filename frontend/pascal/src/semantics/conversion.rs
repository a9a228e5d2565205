//! Which types fit which, and the code that converts a value.

use minic_scanner::Span;
use minic_stackvm::{Instruction, Standard};

use super::{Constant, Kind, Operand, Signature, Type, Types};
use crate::Dialect;
use crate::translator::Translator;

/// Why a value must have some type, for the message if it does not.
#[derive(Clone, Copy)]
pub(crate) enum Purpose<'a> {
    /// It is assigned to the variable written there.
    Assignment(Span),
    /// It is passed for that parameter of the routine with that heading.
    Argument { parameter: &'a str, heading: &'a str, declared: Option<Span> },
    /// It serves as this, such as "a field width".
    As(&'a str),
}

impl Types {
    /// Whether the two have the same values, laid out alike, so that one can be a `var` argument for the other.
    pub(crate) fn same(&self, a: Type, b: Type) -> bool {
        use Kind::*;
        match (self.kind(a), self.kind(b)) {
            _ if a == b => true,
            (Error, _) | (_, Error) => true,
            (Ordinal(a), Ordinal(b)) => a == b,
            (Real { bytes: a }, Real { bytes: b }) => a == b,
            (String { capacity: a, long: x }, String { capacity: b, long: y }) => (a, x) == (b, y),
            (Set { element: a }, Set { element: b }) => self.same_family(*a, *b),
            (Array { index: i, element: a }, Array { index: j, element: b }) => {
                self.same(*i, *j) && self.same(*a, *b)
            }
            (DynamicArray { element: a }, DynamicArray { element: b })
            | (OpenArray { element: a }, OpenArray { element: b })
            | (File { element: Some(a) }, File { element: Some(b) }) => self.same(*a, *b),
            // A pointer type may lead back to itself, so its target is not compared part by part.
            (Pointer { target: a }, Pointer { target: b }) => a == b || [*a, *b].contains(&Type::ERROR),
            // Two named ones are not compared either: their parameters may double at each level.
            (Routine(x), Routine(y)) => {
                self.given_name(a).and(self.given_name(b)).is_none() && self.same_signature(x, y)
            }
            _ => false,
        }
    }

    pub(crate) fn same_family(&self, a: Type, b: Type) -> bool {
        a == Type::ERROR || b == Type::ERROR || self.family(a).is_some_and(|it| Some(it) == self.family(b))
    }

    pub(crate) fn same_signature(&self, a: &Signature, b: &Signature) -> bool {
        let results = a.result.is_some() == b.result.is_some()
            && a.result.zip(b.result).is_none_or(|(a, b)| self.same(a, b));
        let mut pairs = a.parameters.iter().zip(&b.parameters);
        let parameters = a.parameters.len() == b.parameters.len()
            && pairs.all(|(a, b)| a.mode == b.mode && self.same(a.ty, b.ty));
        a.broken || b.broken || results && parameters
    }

    /// Whether a value of one type can be assigned to a variable of the other.
    pub(crate) fn assignable(&self, from: Type, to: Type) -> bool {
        match self.kind(to) {
            _ if from == Type::ERROR => true,
            Kind::Ordinal(_) => self.same_family(from, to),
            Kind::Real { .. } => self.is_number(from),
            Kind::String { .. } => self.is_text(from),
            Kind::Array { .. } if self.is_char_array(to) => self.is_text(from),
            Kind::Pointer { .. } | Kind::Routine(_) | Kind::DynamicArray { .. } if from == Type::NIL => true,
            Kind::Routine(wanted) => {
                matches!(self.kind(from), Kind::Routine(given) if self.same_signature(given, wanted))
            }
            Kind::OpenArray { .. } | Kind::Nothing => false,
            _ => self.same(from, to),
        }
    }
}

impl Translator<'_> {
    /// Converts a value for assignment to a type, or reports that it does not fit.
    pub(crate) fn fit(&mut self, value: Operand, to: Type, purpose: Purpose) -> Operand {
        if self.types.assignable(value.ty, to) {
            return self.convert(value, to);
        }
        self.mismatch(&value, &self.types.a(to), Some(to), purpose)
    }

    /// Converts a value to a type to which it is assignable.
    pub(crate) fn convert(&mut self, value: Operand, to: Type) -> Operand {
        match *self.types.kind(to) {
            _ if value.ty == to => value,
            _ if value.is_faulty() || to == Type::ERROR => value.faulty(),
            Kind::Ordinal(_) => self.keep_in_range(value, to),
            Kind::Real { .. } => self.convert_to_real(value),
            Kind::String { .. } => self.convert_to_string(value),
            Kind::Array { .. } if !self.types.same(value.ty, to) => self.convert_to_char_array(value, to),
            Kind::DynamicArray { .. } if value.ty == Type::NIL => {
                let (empty, shape) = (Instruction::Lvalue(self.temporary(to)), self.push_shape(to));
                self.emit_at(value.start, [empty], value.span);
                self.emit_all([shape, Instruction::Standard(Standard::SetLength), empty], value.span);
                value.giving(to, None)
            }
            _ => value,
        }
    }

    /// Converts both operands of an operator, though the left one's code is no longer last.
    pub(crate) fn convert_both(&mut self, left: Operand, right: Operand, to: Type) -> (Operand, Operand) {
        if left.ty == to {
            return (left, self.convert(right, to));
        }
        let right = self.detach(right);
        let left = self.convert(left, to);
        let right = self.attach(right);
        (left, self.convert(right, to))
    }

    fn keep_in_range(&mut self, value: Operand, to: Type) -> Operand {
        let (Some(from), Some(range)) = (self.types.ordinal(value.ty), self.types.ordinal(to)) else {
            return value;
        };
        let constant = value.ordinal_constant();
        if range.covers(from) || constant.is_some_and(|it| range.contains(it)) {
            return Operand { ty: to, ..value };
        }
        if !self.switches.range_checks {
            return self.wrap(value, to);
        }
        if constant.is_some() && self.dialect == Dialect::Pascal {
            return self.out_of_range(&value, to, "the value");
        }
        // The same cell is a negative int64 or a huge qword, and neither fits the other type.
        let signs_differ = from.is_unsigned() != range.is_unsigned();
        if signs_differ {
            self.emit(Instruction::Check(self.types.shape(Type::NON_NEGATIVE)), value.span);
        }
        if !(signs_differ && range.low <= 0 && range.high >= i64::MAX.into()) {
            self.emit(Instruction::Check(self.types.shape(to)), value.span);
        }
        value.giving(to, None)
    }

    /// Keeps only as many bytes of an ordinal as the type has.
    pub(crate) fn wrap(&mut self, value: Operand, to: Type) -> Operand {
        let Some(range) = self.types.ordinal(to) else { return value };
        if range.bytes() < 8 {
            self.emit(Instruction::Wrap(self.types.shape(to)), value.span);
        }
        value.giving(to, value.ordinal_constant().map(|it| Constant::Ordinal(range.wrap(it))))
    }

    fn convert_to_real(&mut self, value: Operand) -> Operand {
        match value.ordinal_constant() {
            _ if self.types.is_real(value.ty) => return value,
            Some(number) => {
                return self.replace_by_constant(&value, Type::REAL, Constant::Real(number as f64));
            }
            None if self.types.is_unsigned(value.ty) => {
                self.emit(Instruction::Standard(Standard::FloatUnsigned), value.span)
            }
            None => self.emit(Instruction::Float, value.span),
        }
        value.giving(Type::REAL, None)
    }

    /// A string keeps its own type: whatever stores it cuts it to fit.
    fn convert_to_string(&mut self, value: Operand) -> Operand {
        match (self.types.kind(value.ty), value.ordinal_constant()) {
            (Kind::String { .. }, _) => return value,
            (_, Some(code)) => {
                return self.replace_by_constant(&value, Type::STRING, Constant::String(vec![code as u8]));
            }
            (&Kind::Array { index, .. }, _) => {
                // An array from 0 is a C string to Free Pascal.
                let stop_at_nul = self.types.ordinal(index).is_some_and(|it| it.low == 0);
                self.spread(&value);
                let text = Instruction::Lvalue(self.fresh_temporary(Type::STRING));
                let routine = Instruction::Standard(Standard::CharsToString);
                self.emit_all([Instruction::Push(stop_at_nul.into()), text, routine], value.span);
            }
            _ => self.emit(Instruction::Standard(Standard::CharString), value.span),
        }
        value.giving(Type::STRING, None)
    }

    fn convert_to_char_array(&mut self, value: Operand, to: Type) -> Operand {
        let text = self.convert_to_string(value);
        let array = text.giving(to, None);
        let address = Instruction::Lvalue(self.temporary(to));
        self.emit_at(text.start, [address], text.span);
        self.spread(&array);
        self.emit_all([Instruction::Standard(Standard::StringToChars), address], text.span);
        array
    }

    /// Calls a routine that builds a string, on the arguments that `call` has pushed.
    pub(crate) fn make_string(&mut self, routine: Standard, call: &Operand) {
        self.make(Type::STRING, routine, call);
    }

    /// The routine may overwrite its own arguments, so a long sum needs only one temporary.
    pub(crate) fn make(&mut self, ty: Type, routine: Standard, call: &Operand) {
        self.release_temporaries(call.start);
        let destination = self.temporary(ty);
        self.emit_all([Instruction::Lvalue(destination), Instruction::Standard(routine)], call.span);
    }

    /// What `string` means here.
    pub(crate) fn string_type(&self) -> Type {
        if self.switches.long_strings { Type::ANSISTRING } else { Type::STRING }
    }
}
