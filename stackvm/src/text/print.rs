//! Prints a program.

use super::names::{Names, Scope, legible};
use super::spelling::{self, word_for};
use super::{quote, show_set};
use crate::operators::show_real;
use crate::program::RoutineId;
use crate::{
    Domain, Field, Instruction, Literal, Ordinal, OrdinalKind, Origin, ProcedureId, Program, Role, Shape,
    ShapeId, VariableId,
};

/// A program with a name of its own for everything in it, ready to be printed whole or by the instruction.
pub struct Listing<'a> {
    program: &'a Program,
    names: Names,
    /// The routines in the order of their code.
    order: Vec<RoutineId>,
}

impl std::fmt::Display for Program {
    /// The text that [`read`](crate::read) reads.
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&Listing::new(self).text(|_| None))
    }
}

impl<'a> Listing<'a> {
    /// Chooses the names.
    pub fn new(program: &'a Program) -> Listing<'a> {
        let mut order: Vec<_> = (0..program.routines.len() as u32).map(RoutineId).collect();
        order.sort_by_key(|&routine| program.routine(routine).code.start);
        Listing { program, names: Names::of(program), order }
    }

    /// The whole text. Each line that `comment` gives for an instruction's origin goes above it, after `//`.
    pub fn text(&self, mut comment: impl FnMut(Origin) -> Option<String>) -> String {
        let mut text = String::new();
        self.each_line(|line, position| {
            let indent = &line[..line.len() - line.trim_start().len()];
            let comment = position.and_then(|at| comment(self.program.origins[at]));
            for remark in comment.iter().flat_map(|comment| comment.split(['\n', '\r'])) {
                text.extend([indent, "// ", remark, "\n"]);
            }
            text.extend([line, "\n"]);
        });
        text
    }

    /// Gives each line of the text in turn, with its place in [`Program::code`] if it is an instruction.
    pub fn each_line(&self, mut line: impl FnMut(&str, Option<usize>)) {
        let program = self.program;
        let shapes = self.names.shapes.iter().zip(&program.shapes);
        let types = shapes.filter_map(|(name, shape)| {
            Some(format!("type {} = {}", name.as_ref()?, self.definition(shape)))
        });
        let mut needs_gap = false;
        for declaration in types.chain(self.declarations(RoutineId::MAIN)) {
            line(&declaration, None);
            needs_gap = true;
        }
        // A procedure must be declared before those within it, though their code may have been added first.
        for routine in (1..program.routines.len() as u32).map(RoutineId).chain([RoutineId::MAIN]) {
            if std::mem::replace(&mut needs_gap, true) {
                line("", None);
            }
            let indent = if routine == RoutineId::MAIN { "" } else { "  " };
            if let Some(procedure) = routine.procedure() {
                line(&self.heading(procedure), None);
                self.declarations(routine).for_each(|declaration| line(&format!("  {declaration}"), None));
            }
            for at in program.routine(routine).code.clone() {
                line(&format!("{indent}{}", self.spell(program.code[at], routine)), Some(at));
            }
            if routine != RoutineId::MAIN {
                line("end", None);
            }
        }
    }

    /// The text of the instruction at a place in [`Program::code`].
    pub fn instruction(&self, position: usize) -> String {
        let routine =
            self.order.partition_point(|&routine| self.program.routine(routine).code.end <= position);
        self.spell(self.program.code[position], self.order[routine])
    }

    fn heading(&self, id: ProcedureId) -> String {
        let procedure = self.program.procedure(id);
        let word = if procedure.has_result { "func" } else { "proc" };
        let parent = procedure.parent.map(|parent| format!(" in {}", self.procedure(parent)));
        format!("{word} {}{}", self.procedure(id), parent.unwrap_or_default())
    }

    fn declarations(&self, routine: RoutineId) -> impl Iterator<Item = String> {
        let variables = self.program.routine(routine).variables.iter();
        variables.filter(|&&id| self.program.variable(id).role != Role::Implicit).map(|&id| {
            let variable = self.program.variable(id);
            let role = word_for(spelling::ROLES, &variable.role).unwrap_or_default();
            format!("{role} {}: {}", self.names.variables[id.0 as usize], self.shape(variable.shape))
        })
    }

    fn spell(&self, instruction: Instruction, routine: RoutineId) -> String {
        use Instruction::*;
        let label = |label| self.program.label_name(label);
        let within = |domain: Domain, word: &str| match word_for(spelling::DOMAINS, &domain) {
            Some(domain) => format!("{domain} {word}"),
            None => word.to_owned(),
        };
        match instruction {
            Push(value) => format!("push {value}"),
            Rvalue(id) => format!("rvalue {}", self.variable(id, routine)),
            Lvalue(id) => format!("lvalue {}", self.variable(id, routine)),
            Arithmetic(operator, domain) => within(domain, operator.symbol()),
            Compare(relation, domain) => {
                within(domain, word_for(spelling::RELATIONS, &relation).unwrap_or_default())
            }
            Negate(domain) => within(domain, "neg"),
            Label(id) => format!("label {}", label(id)),
            Goto(id) => format!("goto {}", label(id)),
            GoFalse(id) => format!("gofalse {}", label(id)),
            GoTrue(id) => format!("gotrue {}", label(id)),
            Jsr(id) => format!("jsr {}", label(id)),
            PushReal(x) => format!("real push {}", show_real(x)),
            PushLiteral(id) => match &self.program.literals[id.0 as usize] {
                Literal::String(text) => format!("push {}", quote(text)),
                Literal::Set(words) => {
                    format!("push {}", show_set(*words, |member| member.to_string(), "{}"))
                }
            },
            PushShape(shape) => format!("push type {}", self.shape(shape)),
            Check(shape) => format!("check {}", self.shape(shape)),
            Wrap(shape) => format!("wrap {}", self.shape(shape)),
            Move(shape) => format!("move {}", self.shape(shape)),
            Offset(cells) => format!("offset {cells}"),
            Index(shape) => format!("index {}", self.shape(shape)),
            IndexOpen { low, element } => format!("indexopen {low} {}", self.shape(element)),
            New(shape) => format!("new {}", self.shape(shape)),
            Call(id) => format!("call {}", self.procedure(id)),
            PushProcedure(id) => format!("push proc {}", self.procedure(id)),
            CallValue { arguments, has_result } => format!("callvalue {arguments} {}", u8::from(has_result)),
            Standard(routine) => format!("std {}", routine.name()),
            Try(routine) => format!("try {}", routine.name()),
            plain => word_for(spelling::PLAIN, &plain).unwrap_or_default().to_owned(),
        }
    }

    fn procedure(&self, id: ProcedureId) -> &str {
        &self.names.procedures[id.0 as usize]
    }

    /// A variable's name, after its owner's if a nearer variable hides it. The main program's is empty.
    fn variable(&self, id: VariableId, mut routine: RoutineId) -> String {
        let (name, owner) = (&self.names.variables[id.0 as usize], self.program.variable(id).owner);
        while let Some(procedure) = routine.procedure().filter(|&procedure| Some(procedure) != owner) {
            if self.names.scopes[routine.0 as usize].has(name) {
                return format!("{}.{name}", owner.map_or("", |owner| self.procedure(owner)));
            }
            routine = RoutineId::of(self.program.procedure(procedure).parent);
        }
        name.clone()
    }

    fn shape(&self, id: ShapeId) -> String {
        self.names.shapes[id.0 as usize].clone().unwrap_or_else(|| self.definition(self.program.shape(id)))
    }

    fn definition(&self, shape: &Shape) -> String {
        if let Some(word) = word_for(&spelling::SHAPES, shape) {
            return word.to_owned();
        }
        match *shape {
            Shape::Ordinal(ref range) => ordinal(range),
            Shape::String { capacity, long } => {
                format!("{}string[{capacity}]", if long { "long" } else { "" })
            }
            Shape::Set { element, bytes: spelling::USUAL_SET_BYTES } => {
                format!("set of {}", self.shape(element))
            }
            Shape::Set { element, bytes } => format!("set bytes {bytes} of {}", self.shape(element)),
            Shape::Array { index, element } => {
                format!("array[{}] of {}", self.shape(index), self.shape(element))
            }
            Shape::DynamicArray { element } => format!("array of {}", self.shape(element)),
            Shape::OpenArray { element } => format!("open array of {}", self.shape(element)),
            Shape::Record { ref fields, bytes } => self.record(fields, bytes),
            Shape::Pointer { target: Some(target) } => format!("^{}", self.shape(target)),
            Shape::File { element: Some(element) } => format!("file of {}", self.shape(element)),
            _ => unreachable!("every other shape has a word"),
        }
    }

    /// A field says where it is in a file only if that is not straight after the one before it.
    fn record(&self, fields: &[Field], bytes: u64) -> String {
        let mut scope = Scope::default();
        let names: Vec<_> = fields.iter().map(|field| scope.claim(&field.name)).collect();
        let (mut parts, mut end) = (Vec::new(), 0);
        for (field, name) in fields.iter().zip(&names) {
            let mut part = format!("{name}: {}", self.shape(field.shape));
            if field.byte_offset != end {
                part += &format!(" at {}", field.byte_offset);
            }
            if let Some(selector) = &field.selector {
                let range = |&(low, high): &(i64, i64)| {
                    if low == high { low.to_string() } else { format!("{low}..{high}") }
                };
                let values: Vec<_> = selector.values.iter().map(range).collect();
                part += &format!(" when {} in {{{}}}", names[selector.tag], values.join(", "));
            }
            end = field.byte_offset.saturating_add(self.program.extent(field.shape).bytes);
            parts.push(part);
        }
        format!(
            "record({}){}",
            parts.join(", "),
            if bytes == end { String::new() } else { format!(" bytes {bytes}") }
        )
    }
}

fn ordinal(range: &Ordinal) -> String {
    let text = match &range.kind {
        OrdinalKind::Unsigned => format!("unsigned {}", range.show_range()),
        OrdinalKind::Enumeration(names) => {
            let mut next = 0;
            let spelt = names.iter().map(|(name, number)| {
                match std::mem::replace(&mut next, number.wrapping_add(1)) {
                    expected if expected == *number => legible(name),
                    _ => format!("{} = {number}", legible(name)),
                }
            });
            let text = format!("enum({})", spelt.collect::<Vec<_>>().join(", "));
            let is_whole = (range.low, range.high) == (names[0].1, names[names.len() - 1].1);
            if is_whole { text } else { format!("{text} in {}..{}", range.low, range.high) }
        }
        _ => range.show_range(),
    };
    if range.bytes == spelling::usual_bytes(range) { text } else { format!("{text} bytes {}", range.bytes) }
}
