//! The words of the text form, in tables that serve both printing and reading.

use crate::{Bitwise, Domain, Instruction, Operator, Ordinal, OrdinalKind, Relation, Role, Shape};

/// The instructions that are one word alone.
pub(super) const PLAIN: &[(&str, Instruction)] = &[
    ("pop", Instruction::Pop),
    ("copy", Instruction::Copy),
    (":=", Instruction::Assign),
    ("&", Instruction::And),
    ("|", Instruction::Or),
    ("return", Instruction::Return),
    ("halt", Instruction::Halt),
    ("not", Instruction::Not),
    ("bitand", Instruction::Bitwise(Bitwise::And)),
    ("bitor", Instruction::Bitwise(Bitwise::Or)),
    ("xor", Instruction::Bitwise(Bitwise::Xor)),
    ("shl", Instruction::Bitwise(Bitwise::ShiftLeft)),
    ("shr", Instruction::Bitwise(Bitwise::ShiftRight)),
    ("float", Instruction::Float),
    ("load", Instruction::Load),
    ("elements", Instruction::Elements),
    ("count", Instruction::Count),
    ("deref", Instruction::Deref),
    ("dispose", Instruction::Dispose),
    ("leave", Instruction::Leave),
];

pub(super) const OPERATORS: &[(&str, Operator)] = &[
    ("+", Operator::Add),
    ("-", Operator::Subtract),
    ("*", Operator::Multiply),
    ("/", Operator::Divide),
    ("div", Operator::Div),
    ("mod", Operator::Mod),
];

pub(super) const RELATIONS: &[(&str, Relation)] = &[
    ("<", Relation::Lt),
    ("<=", Relation::Le),
    ("=", Relation::Eq),
    ("<>", Relation::Ne),
    (">", Relation::Gt),
    (">=", Relation::Ge),
];

/// Integers have no word.
pub(super) const DOMAINS: &[(&str, Domain)] = &[
    ("unsigned", Domain::Unsigned),
    ("wrapping", Domain::Wrapping),
    ("real", Domain::Real),
    ("string", Domain::String),
    ("set", Domain::Set),
];

/// An implicit variable has no declaration.
pub(super) const ROLES: &[(&str, Role)] = &[
    ("var", Role::Declared),
    ("temp", Role::Temporary),
    ("param", Role::Value),
    ("ref", Role::Reference),
    ("dest", Role::Destination),
];

/// Other ways in which slides and books write an operator.
pub(super) const SYNONYMS: &[(&str, &str)] = &[
    ("and", "&"),
    ("or", "|"),
    ("==", "="),
    ("!=", "<>"),
    ("≠", "<>"),
    ("≤", "<="),
    ("≥", ">="),
    ("−", "-"),
    ("–", "-"),
    ("—", "-"),
    ("×", "*"),
    ("∗", "*"),
    ("÷", "/"),
    ("≔", ":="),
];

const fn ordinal(kind: OrdinalKind, low: i64, high: i64, bytes: u8) -> Shape {
    Shape::Ordinal(Ordinal { kind, low, high, bytes })
}

/// The shapes that need no declaration.
pub(super) static SHAPES: [(&str, Shape); 18] = [
    ("shortint", ordinal(OrdinalKind::Integer, -128, 127, 1)),
    ("byte", ordinal(OrdinalKind::Integer, 0, 255, 1)),
    ("smallint", ordinal(OrdinalKind::Integer, -32_768, 32_767, 2)),
    ("word", ordinal(OrdinalKind::Integer, 0, 65_535, 2)),
    ("integer", ordinal(OrdinalKind::Integer, i32::MIN as i64, i32::MAX as i64, 4)),
    ("cardinal", ordinal(OrdinalKind::Integer, 0, u32::MAX as i64, 4)),
    ("int64", Shape::Ordinal(Ordinal::CELL)),
    ("qword", ordinal(OrdinalKind::Unsigned, 0, u64::MAX as i64, 8)),
    ("boolean", ordinal(OrdinalKind::Boolean, 0, 1, 1)),
    ("char", ordinal(OrdinalKind::Char, 0, 255, 1)),
    ("single", Shape::Real { bytes: 4 }),
    ("real", Shape::Real { bytes: 8 }),
    ("extended", Shape::Real { bytes: 10 }),
    ("string", Shape::String { capacity: 255, long: false }),
    ("longstring", Shape::String { capacity: 255, long: true }),
    ("pointer", Shape::Pointer { target: None }),
    ("text", Shape::File { element: None }),
    ("proc", Shape::Procedure),
];

/// The words that begin a shape, which with those above cannot name one.
pub(super) const SHAPE_WORDS: &[&str] =
    &["unsigned", "enum", "set", "array", "open", "record", "file", "false", "true"];

/// What a word means, in any letter case.
pub(super) fn meaning<T: Clone>(table: &[(&str, T)], word: &str) -> Option<T> {
    table.iter().find(|(spelling, _)| spelling.eq_ignore_ascii_case(word)).map(|(_, value)| value.clone())
}

pub(super) fn word_for<T: PartialEq>(table: &[(&'static str, T)], value: &T) -> Option<&'static str> {
    table.iter().find(|(_, meant)| meant == value).map(|&(word, _)| word)
}

/// The size in a file that a range has unless `bytes` says otherwise.
pub(super) fn usual_bytes(range: &Ordinal) -> u8 {
    let holds = |bytes: &u8| {
        let narrow = Ordinal { bytes: *bytes, ..range.clone() };
        narrow.wrap(range.low) == range.low && narrow.wrap(range.high) == range.high
    };
    match range.kind {
        OrdinalKind::Enumeration(_) => 4,
        OrdinalKind::Unsigned => 8,
        _ => [1, 2, 4].into_iter().find(holds).unwrap_or(8),
    }
}

/// The same for a set.
pub(super) const USUAL_SET_BYTES: u8 = 32;

impl Operator {
    pub(crate) fn symbol(self) -> &'static str {
        word_for(OPERATORS, &self).unwrap_or_default()
    }
}
