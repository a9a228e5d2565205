//! Names for the text form. A name that is taken gets `@2`, `@3`, …, which reading takes off again.

use std::collections::HashMap;

use super::spelling::{SHAPE_WORDS, SHAPES, word_for};
use crate::program::RoutineId;
use crate::{Instruction, Program, Role, Shape, ShapeId};

/// A shape with more levels than this is declared, and not written out wherever it is used.
const DEEPEST_INLINE: u32 = 3;

/// The names that are taken in one scope.
#[derive(Default)]
pub(super) struct Scope(HashMap<String, u32>);

impl Scope {
    pub(super) fn claim(&mut self, name: &str) -> String {
        let name = legible(name);
        let uses = self.0.entry(name.to_ascii_lowercase()).or_default();
        *uses += 1;
        if *uses == 1 { name } else { format!("{name}@{uses}") }
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.0.contains_key(&bare(name).to_ascii_lowercase())
    }
}

/// A name with only the characters that reading takes as part of one.
pub(super) fn legible(name: &str) -> String {
    let name = name.replace(|c: char| !c.is_alphanumeric(), "_");
    if name.starts_with(|c: char| !c.is_numeric()) { name } else { format!("_{name}") }
}

/// A name without its `@2`.
pub(super) fn bare(name: &str) -> &str {
    name.split_once('@').map_or(name, |(name, _)| name)
}

pub(super) struct Names {
    pub(super) variables: Vec<String>,
    pub(super) procedures: Vec<String>,
    /// The names of each routine's own variables.
    pub(super) scopes: Vec<Scope>,
    /// A name for each shape that is to be declared.
    pub(super) shapes: Vec<Option<String>>,
}

impl Names {
    pub(super) fn of(program: &Program) -> Names {
        let mut scopes: Vec<Scope> = program.routines.iter().map(|_| Scope::default()).collect();
        let claim = |variable: &crate::Variable| {
            scopes[RoutineId::of(variable.owner).0 as usize].claim(&variable.name)
        };
        let variables = program.variables.iter().map(claim).collect();
        let mut scope = Scope::default();
        let procedures = program.procedures.iter().map(|procedure| scope.claim(&procedure.name)).collect();
        Names { variables, procedures, scopes, shapes: shape_names(program) }
    }
}

fn parts(shape: &Shape) -> Vec<ShapeId> {
    match shape {
        Shape::Array { index, element } => vec![*index, *element],
        Shape::Set { element, .. } | Shape::DynamicArray { element } | Shape::OpenArray { element } => {
            vec![*element]
        }
        Shape::Record { fields, .. } => fields.iter().map(|field| field.shape).collect(),
        Shape::Pointer { target: part } | Shape::File { element: part } => part.iter().copied().collect(),
        _ => Vec::new(),
    }
}

/// Which shapes the declarations and the code refer to, however indirectly.
fn used_shapes(program: &Program) -> Vec<bool> {
    use Instruction::*;
    let declared = program.variables.iter().filter(|variable| variable.role != Role::Implicit);
    let mut work: Vec<_> = declared.map(|variable| variable.shape).collect();
    work.extend(program.code.iter().filter_map(|instruction| match *instruction {
        PushShape(shape) | Check(shape) | Wrap(shape) | Move(shape) | Index(shape) | New(shape) => {
            Some(shape)
        }
        IndexOpen { element, .. } => Some(element),
        _ => None,
    }));
    let mut used = vec![false; program.shapes.len()];
    while let Some(shape) = work.pop() {
        if !std::mem::replace(&mut used[shape.0 as usize], true) {
            work.extend(parts(program.shape(shape)));
        }
    }
    used
}

fn shape_names(program: &Program) -> Vec<Option<String>> {
    let used = used_shapes(program);
    let mut scope = Scope::default();
    for word in SHAPE_WORDS.iter().chain(SHAPES.iter().map(|(word, _)| word)) {
        scope.claim(word);
    }
    // A pointer to a later shape may close a ring, so that shape must be known by name.
    let mut is_awaited = vec![false; used.len()];
    let mut depths = vec![0; used.len()];
    let mut names = vec![None; used.len()];
    for (at, shape) in program.shapes.iter().enumerate().filter(|&(at, _)| used[at]) {
        let parts = parts(shape);
        parts.iter().filter(|part| part.0 as usize >= at).for_each(|part| is_awaited[part.0 as usize] = true);
        let depth = parts.iter().map(|part| depths[part.0 as usize] + 1).max().unwrap_or(0);
        let given = program.shape_names.get(&ShapeId(at as u32));
        let is_large = match shape {
            Shape::Record { .. } => true,
            Shape::Ordinal(range) => matches!(range.kind, crate::OrdinalKind::Enumeration(_)),
            _ => depth > DEEPEST_INLINE || (given.is_some() && depth > 0),
        };
        if is_large || (is_awaited[at] && word_for(&SHAPES, shape).is_none()) {
            names[at] = Some(scope.claim(given.map_or("Type", String::as_str)));
        } else {
            depths[at] = depth;
        }
    }
    names
}
