//! The checks that a program passes before it runs, so that the engines need not repeat them.

use std::ops::Range;

use crate::program::{Routine, RoutineId};
use crate::{
    BuildError, Domain, Instruction, LabelId, Operator, OrdinalKind, ProcedureId, Program, Relation, Role,
    Shape, ShapeId, Variable,
};

/// A reader stops at this many errors.
pub(crate) const MOST_ERRORS: usize = 50;

type Verdict = Result<(), BuildError>;

fn require(holds: bool, rule: &str) -> Verdict {
    if holds { Ok(()) } else { Err(BuildError::new(rule)) }
}

fn is_ordinal(program: &Program, shape: ShapeId) -> bool {
    matches!(program.shape(shape), Shape::Ordinal(_))
}

/// Checks a shape whose parts are already in `program`.
pub(crate) fn shape(program: &Program, shape: &Shape) -> Verdict {
    match shape {
        Shape::Ordinal(ordinal) => {
            require(!ordinal.is_empty(), "a range must not end below its start")?;
            require(matches!(ordinal.bytes, 1 | 2 | 4 | 8), "an ordinal takes 1, 2, 4 or 8 bytes")?;
            let most = match &ordinal.kind {
                OrdinalKind::Boolean => 1,
                OrdinalKind::Char => 255,
                OrdinalKind::Enumeration(names) => {
                    return require(!names.is_empty(), "an enumeration needs a name");
                }
                _ => return Ok(()),
            };
            require(ordinal.low >= 0 && ordinal.high <= most, "the range has values that its kind lacks")
        }
        Shape::Real { bytes } => require(matches!(bytes, 4 | 8 | 10), "a real takes 4, 8 or 10 bytes"),
        Shape::Set { element, bytes } => {
            require(is_ordinal(program, *element), "the members of a set must be ordinal")?;
            require(*bytes <= 32, "a set takes at most 32 bytes")
        }
        Shape::Array { index, .. } => {
            require(is_ordinal(program, *index), "an array's index must be ordinal")
        }
        Shape::Record { fields, .. } => fields.iter().enumerate().try_for_each(|(at, field)| {
            let is_tag = |tag: usize| tag < at && is_ordinal(program, fields[tag].shape);
            let has_tag = field.selector.as_ref().is_none_or(|selector| is_tag(selector.tag));
            require(has_tag, "a variant's tag must be an earlier, ordinal field")
        }),
        _ => Ok(()),
    }
}

pub(crate) fn variable(program: &Program, variable: &Variable) -> Verdict {
    let is_global = variable.owner.is_none();
    require(!(is_global && variable.role.is_parameter()), "only a procedure has parameters")?;
    let is_data_location = is_global && is_ordinal(program, variable.shape);
    require(variable.role != Role::Implicit || is_data_location, "an implicit variable is a global integer")
}

/// Finds each label's place, and checks every instruction.
pub(crate) fn code(program: &mut Program) -> Vec<BuildError> {
    let mut errors = place_labels(program);
    let nesting = Nesting::of(program);
    for (id, routine) in (0..).map(RoutineId).zip(&program.routines) {
        if let Some(procedure) = id.procedure().filter(|_| routine.code.is_empty()) {
            errors.push(BuildError::new(format!("`{}` has no code", program.procedure(procedure).name)));
        }
        let scope = Scope { program, nesting: &nesting, id, routine };
        for at in routine.code.clone() {
            if let Err(error) = scope.instruction(program.code[at]) {
                errors.push(error.at(program.origins[at]));
                if errors.len() >= MOST_ERRORS {
                    return errors;
                }
            }
        }
    }
    errors
}

fn place_labels(program: &mut Program) -> Vec<BuildError> {
    let mut errors = Vec::new();
    for (at, instruction) in program.code.iter().enumerate() {
        let &Instruction::Label(label) = instruction else { continue };
        if program.places[label.0 as usize].replace(at as u32).is_some() && errors.len() < MOST_ERRORS {
            let error =
                BuildError::new(format!("the label `{}` is defined twice", program.label_name(label)));
            errors.push(
                error.help("a label names one place: give this one another name").at(program.origins[at]),
            );
        }
    }
    errors
}

/// The routines numbered so that those within each come straight after it.
struct Nesting(Vec<Range<u32>>);

impl Nesting {
    fn of(program: &Program) -> Nesting {
        let parent = |child: usize| RoutineId::of(program.procedures[child - 1].parent).0 as usize;
        let count = program.routines.len();
        let mut sizes = vec![1; count];
        for child in (1..count).rev() {
            sizes[parent(child)] += sizes[child];
        }
        // A parent is added before its children, so each range can grow as they take their numbers.
        let mut ranges = vec![0..1; count];
        let mut next = vec![1; count];
        ranges[0].end = sizes[0];
        for child in 1..count {
            let start = next[parent(child)];
            next[parent(child)] += sizes[child];
            (ranges[child], next[child]) = (start..start + sizes[child], start + 1);
        }
        Nesting(ranges)
    }

    fn encloses(&self, outer: RoutineId, inner: RoutineId) -> bool {
        self.0[outer.0 as usize].contains(&self.0[inner.0 as usize].start)
    }
}

/// The routine whose code is being checked.
struct Scope<'a> {
    program: &'a Program,
    nesting: &'a Nesting,
    id: RoutineId,
    routine: &'a Routine,
}

impl Scope<'_> {
    fn instruction(&self, instruction: Instruction) -> Verdict {
        use Instruction::*;
        let program = self.program;
        match instruction {
            Rvalue(id) | Lvalue(id) => self.can_see(program.variable(id).owner, &program.variable(id).name),
            Call(id) | PushProcedure(id) => {
                self.can_see(program.procedure(id).parent, &program.procedure(id).name)
            }
            Goto(label) | GoFalse(label) | GoTrue(label) | Jsr(label) => self.can_reach(label),
            Leave if self.id == RoutineId::MAIN => Err(BuildError::new("`leave` is outside any procedure")
                .help("`halt` ends the program, and `return` ends what `jsr` began")),
            Check(shape) | Wrap(shape) => {
                require(is_ordinal(program, shape), "this needs a range, such as `1..10`")
            }
            Index(shape) => require(
                matches!(program.shape(shape), Shape::Array { .. } | Shape::String { .. }),
                "`index` needs an array or string type",
            ),
            Arithmetic(_, Domain::String | Domain::Set) | Negate(Domain::String | Domain::Set) => {
                Err(BuildError::new("strings and sets have no arithmetic")
                    .help("`std concat` and `std set_union` join them"))
            }
            Arithmetic(Operator::Div, Domain::Real) => {
                Err(BuildError::new("reals have no `div`").help("`real /` divides them"))
            }
            Compare(Relation::Lt | Relation::Gt, Domain::Set) => {
                Err(BuildError::new("sets have no `<` or `>`").help("`set <=` asks for a subset"))
            }
            _ => Ok(()),
        }
    }

    fn can_see(&self, owner: Option<ProcedureId>, name: &str) -> Verdict {
        match owner {
            Some(owner) if !self.nesting.encloses(owner.into(), self.id) => {
                let owner = &self.program.procedure(owner).name;
                Err(BuildError::new(format!("`{name}` can be used only within `{owner}`")))
            }
            _ => Ok(()),
        }
    }

    fn can_reach(&self, label: LabelId) -> Verdict {
        let place = self.program.places[label.0 as usize];
        if place.is_some_and(|at| self.routine.code.contains(&(at as usize))) {
            return Ok(());
        }
        let name = self.program.label_name(label);
        Err(BuildError::new(format!(
            "the label `{name}` is not defined{}",
            if self.program.procedures.is_empty() { "" } else { " in this routine" }
        ))
        .help(format!("put `label {name}` where the jump should arrive")))
    }
}
