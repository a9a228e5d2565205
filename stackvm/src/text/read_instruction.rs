//! Reads an instruction and its operand.

use super::cursor::{Cursor, Reading};
use super::names::bare;
use super::read::{Reader, key};
use super::spelling::{self, meaning};
use crate::{BuildError, Domain, Instruction, LabelId, Literal, Ordinal, Role, Shape, Standard, VariableId};

/// The instructions that are not in the tables of `spelling`.
const OTHERS: &[&str] = &[
    "push",
    "rvalue",
    "lvalue",
    "label",
    "goto",
    "gofalse",
    "gotrue",
    "jsr",
    "neg",
    "check",
    "wrap",
    "move",
    "offset",
    "index",
    "indexopen",
    "new",
    "call",
    "callvalue",
    "std",
    "try",
];

/// What other machines call an instruction.
const FOREIGN: &[(&str, &str)] = &[
    ("add", "+"),
    ("sub", "-"),
    ("mul", "*"),
    ("%", "mod"),
    ("dup", "copy"),
    ("drop", "pop"),
    ("store", ":="),
    ("assign", ":="),
    ("jmp", "goto"),
    ("jump", "goto"),
    ("jz", "gofalse"),
    ("jnz", "gotrue"),
    ("ret", "return"),
    ("stop", "halt"),
];

/// Whether all that stands before the next `;` or comment is an instruction.
pub(super) fn is_instruction(mut cursor: Cursor) -> bool {
    !cursor.is_done()
        && Reader::default().instruction(&mut cursor).is_ok()
        && (cursor.sees(",") || cursor.is_done())
}

impl Reader {
    /// instruction → domain? mnemonic operand?
    pub(super) fn instruction(&mut self, cursor: &mut Cursor) -> Reading<Instruction> {
        use Instruction::*;
        if cursor.sees_open_comment() {
            let error = BuildError::new("this comment is not closed on its line");
            return Err(error.help("start each line of a long comment with `//`").at(cursor.upcoming().1));
        }
        let domain = cursor.attempt(|cursor| meaning(spelling::DOMAINS, cursor.word()?));
        let before = *cursor;
        let word = key(cursor.mnemonic());
        let word = meaning(spelling::SYNONYMS, &word).unwrap_or(&word);
        let within = domain.unwrap_or(Domain::Integer);
        if let Some(operator) = meaning(spelling::OPERATORS, word) {
            return Ok(Arithmetic(operator, within));
        }
        if let Some(relation) = meaning(spelling::RELATIONS, word) {
            return Ok(Compare(relation, within));
        }
        Ok(match word {
            "neg" => Negate(within),
            "push" if within == Domain::Real => {
                PushReal(cursor.real().ok_or_else(|| cursor.expected("a real"))?.0)
            }
            _ if domain.is_some() => return Err(before.expected("an operator")),
            "push" => self.push(cursor)?,
            "rvalue" => Rvalue(self.variable(cursor)?),
            "lvalue" => Lvalue(self.variable(cursor)?),
            "label" => {
                let label = self.target(cursor)?;
                cursor.eat(":");
                Label(label)
            }
            "goto" => Goto(self.target(cursor)?),
            "gofalse" => GoFalse(self.target(cursor)?),
            "gotrue" => GoTrue(self.target(cursor)?),
            "jsr" => Jsr(self.target(cursor)?),
            "check" => Check(self.shape(cursor)?),
            "wrap" => Wrap(self.shape(cursor)?),
            "move" => Move(self.shape(cursor)?),
            "offset" => Offset(cursor.integer()?),
            "index" => Index(self.shape(cursor)?),
            "indexopen" => IndexOpen { low: cursor.integer()?, element: self.shape(cursor)? },
            "new" => New(self.shape(cursor)?),
            "call" => Call(self.procedure(cursor)?),
            "callvalue" => CallValue { arguments: cursor.integer()?, has_result: result_count(cursor)? },
            "std" => Standard(routine(cursor)?),
            "try" => Try(routine(cursor)?),
            _ => meaning(spelling::PLAIN, word).ok_or_else(|| unknown(before, word))?,
        })
    }

    /// push → integer | string | members | `type` shape | `proc` name
    fn push(&mut self, cursor: &mut Cursor) -> Reading<Instruction> {
        let (start, mut ahead) = (cursor.start(), *cursor);
        if cursor.sees_string() {
            Ok(Instruction::PushLiteral(self.builder.add_literal(Literal::String(cursor.string()?))))
        } else if cursor.sees("{") {
            let mut words = [0; 4];
            for member in cursor.members::<u8>()?.into_iter().flat_map(|(low, high)| low..=high) {
                words[usize::from(member / 64)] |= 1 << (member % 64);
            }
            Ok(Instruction::PushLiteral(self.builder.add_literal(Literal::Set(words))))
        } else if cursor.eat_word("type") {
            self.shape(cursor).map(Instruction::PushShape)
        } else if cursor.eat_word("proc") {
            self.procedure(cursor).map(Instruction::PushProcedure)
        } else if let Some((_, real)) =
            ahead.real().filter(|(_, spelling)| spelling.contains(['.', 'e', 'E']))
        {
            Err(BuildError::new(format!("`push` takes a whole number, and {real} is a real"))
                .help(format!(
                    "write `real push {real}`, and `real +`, `real *` and so on to compute with it"
                ))
                .at(ahead.since(start)))
        } else {
            cursor.integer().map(Instruction::Push).map_err(|error| match cursor.name("") {
                Ok(name) if error.help.is_none() => {
                    error.help(format!("`rvalue {name}` pushes a variable's value"))
                }
                _ => error,
            })
        }
    }

    /// variable → ( name? `.` )? name
    ///
    /// One that is not declared is a data location of the lectures.
    fn variable(&mut self, cursor: &mut Cursor) -> Reading<VariableId> {
        let mut scope = self.owner;
        let mut ahead = *cursor;
        if cursor.eat(".") {
            scope = None;
        } else if ahead.word().is_some()
            && ahead.eat(".")
            && ahead.word().is_some()
            && !self.procedures.is_empty()
        {
            scope = Some(self.procedure(cursor)?);
            cursor.expect(".")?;
        }
        let is_number = cursor.sees_number();
        let name = cursor
            .name("a variable's name")
            .map_err(|error| if is_number { error.help("`push` pushes a number") } else { error })?;
        let mut wanted = (scope, key(name));
        loop {
            match (self.variables.get(&wanted), wanted.0) {
                (Some(&id), _) => return Ok(id),
                (None, Some(procedure)) => wanted.0 = self.builder.program.procedure(procedure).parent,
                (None, None) => break,
            }
        }
        let shape = self.builder.add_shape(Shape::Ordinal(Ordinal::CELL));
        let id = self.builder.add_variable(bare(name), shape, None, Role::Implicit);
        self.variables.insert(wanted, id);
        Ok(id)
    }

    fn target(&mut self, cursor: &mut Cursor) -> Reading<LabelId> {
        Ok(self.label(cursor.word().ok_or_else(|| cursor.expected("a label"))?))
    }

    pub(super) fn label(&mut self, name: &str) -> LabelId {
        *self.labels.entry((self.owner, key(name))).or_insert_with(|| {
            let label = self.builder.new_label();
            self.builder.program.label_names.insert(label, name.to_owned());
            label
        })
    }
}

fn result_count(cursor: &mut Cursor) -> Reading<bool> {
    let has_result = cursor.eat_word("1");
    if has_result || cursor.eat_word("0") { Ok(has_result) } else { Err(cursor.expected("0 or 1 results")) }
}

fn routine(cursor: &mut Cursor) -> Reading<Standard> {
    let start = cursor.start();
    let name = key(cursor.name("the name of a standard routine")?);
    Standard::ALL.iter().copied().find(|routine| routine.name() == name).ok_or_else(|| {
        let help = nearest(&name, Standard::ALL.iter().map(|routine| routine.name()));
        BuildError {
            help,
            ..BuildError::new(format!("there is no standard routine `{name}`")).at(cursor.since(start))
        }
    })
}

fn unknown(cursor: Cursor, word: &str) -> BuildError {
    let (found, origin) = cursor.upcoming();
    let known =
        OTHERS.iter().copied().chain(spelling::PLAIN.iter().map(|&(word, _)| word)).chain(["div", "mod"]);
    let help = if cursor.sees_number() {
        "`push` pushes a number".to_owned()
    } else if let Some(ours) = meaning(FOREIGN, word) {
        format!("this machine calls it `{ours}`")
    } else if word.starts_with("print") || word.starts_with("write") {
        "leave a value on the stack or in a variable: both are shown when the program halts".to_owned()
    } else {
        nearest(word, known).unwrap_or_else(|| {
            "the lectures have push, rvalue, lvalue, pop, copy, :=, the operators, label, goto, gofalse, gotrue, \
             jsr, return and halt".to_owned()
        })
    };
    BuildError::new(format!("unknown instruction {found}")).help(help).at(origin)
}

/// Suggests a word that differs from `word` only in a short stretch, as by a slip of the finger.
fn nearest<'w>(word: &str, known: impl Iterator<Item = &'w str>) -> Option<String> {
    let distance = |other: &str| {
        let prefix = word.bytes().zip(other.bytes()).take_while(|(a, b)| a == b).count();
        let suffix = word
            .bytes()
            .skip(prefix)
            .rev()
            .zip(other.bytes().skip(prefix).rev())
            .take_while(|(a, b)| a == b)
            .count();
        word.len().max(other.len()) - prefix - suffix
    };
    let best = known.min_by_key(|other| distance(other))?;
    (distance(best) <= 2 && 2 * distance(best) <= word.len()).then(|| format!("did you mean `{best}`?"))
}
