//! Gives each shape its size, and each variable and literal its place in memory.
//!
//! Sizes saturate. Whatever is too large to count is too large for any memory, and is refused when it is needed.

use crate::memory::address;
use crate::program::RoutineId;
use crate::{Literal, Program, Role, Shape, ShapeId, VariableId};

/// The size of a shape.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Extent {
    pub(crate) cells: u64,
    /// In a file.
    pub(crate) bytes: u64,
    /// Whether it holds dynamic arrays, whose references are counted.
    pub(crate) counted: bool,
}

/// A procedure's frame has a cell for each argument, then the variables that start as zeros, then the rest.
#[derive(Clone, Debug, Default)]
pub(crate) struct FrameLayout {
    pub(crate) parameters: usize,
    /// Where the cells that start as zeros end.
    pub(crate) zeroed: u64,
    pub(crate) cells: u64,
    /// Strings of which only the length starts as zero, since clearing 256 cells would slow every call.
    pub(crate) scratch: Vec<VariableId>,
    /// The parameters to be copied, each with the number of the argument that gives its source.
    pub(crate) copies: Vec<(VariableId, usize)>,
    /// The variables whose dynamic arrays are let go on leaving.
    pub(crate) counted: Vec<VariableId>,
}

/// The size of a shape whose parts are already in `program`.
pub(crate) fn measure(program: &Program, shape: &Shape) -> Extent {
    let plain = |cells: u64, bytes: u64| Extent { cells, bytes, counted: false };
    match shape {
        Shape::Ordinal(ordinal) => plain(1, ordinal.bytes.into()),
        Shape::Real { bytes } => plain(1, (*bytes).into()),
        Shape::String { capacity, .. } => plain(u64::from(*capacity) + 1, u64::from(*capacity) + 1),
        Shape::Set { bytes, .. } => plain(4, (*bytes).into()),
        Shape::Array { index, element } => {
            let (count, each) = (element_count(program, *index), program.extent(*element));
            Extent {
                cells: count.saturating_mul(each.cells),
                bytes: count.saturating_mul(each.bytes),
                ..each
            }
        }
        Shape::Record { fields, bytes } => fields.iter().fold(plain(0, *bytes), |record, field| {
            let field = program.extent(field.shape);
            Extent {
                cells: record.cells.saturating_add(field.cells),
                counted: record.counted || field.counted,
                ..record
            }
        }),
        Shape::DynamicArray { .. } => Extent { cells: 1, bytes: 8, counted: true },
        Shape::OpenArray { .. } | Shape::Pointer { .. } | Shape::File { .. } | Shape::Procedure => {
            plain(1, 8)
        }
    }
}

/// How many elements an array with this index has.
pub(crate) fn element_count(program: &Program, index: ShapeId) -> u64 {
    match program.shape(index) {
        Shape::Ordinal(range) => range.span().saturating_add(1),
        _ => 0,
    }
}

/// Hands out consecutive cells.
struct Cursor(u64);

impl Cursor {
    fn take(&mut self, cells: u64) -> u64 {
        let start = self.0;
        self.0 = start.saturating_add(cells);
        start
    }
}

/// Places the literals, the globals after them, and each procedure's variables within its frame.
pub(crate) fn lay_out(program: &mut Program) {
    let mut offsets = vec![0; program.variables.len()];
    let mut next = Cursor(address::LITERALS as u64);
    program.literal_addresses = (program.literals.iter())
        .map(|literal| match literal {
            Literal::String(text) => next.take(text.len() as u64 + 1),
            Literal::Set(_) => next.take(4),
        })
        .collect();
    for &id in &program.routine(RoutineId::MAIN).variables {
        offsets[id.0 as usize] = next.take(program.extent(program.variable(id).shape).cells);
    }
    program.routines[0].frame.cells = next.0;
    for routine in 1..program.routines.len() {
        program.routines[routine].frame = frame(program, &program.routines[routine].variables, &mut offsets);
    }
    program.offsets = offsets;
}

fn frame(program: &Program, variables: &[VariableId], offsets: &mut [u64]) -> FrameLayout {
    let parameters = variables.iter().filter(|&&id| program.variable(id).role.is_parameter()).count();
    let mut frame = FrameLayout { parameters, ..FrameLayout::default() };
    let (mut argument, mut next) = (0, Cursor(frame.parameters as u64));
    for &id in variables {
        let variable = program.variable(id);
        let (shape, extent) = (program.shape(variable.shape), program.extent(variable.shape));
        let is_copied = variable.role == Role::Value && !shape.is_scalar();
        if variable.role.is_parameter() && !is_copied {
            offsets[id.0 as usize] = argument as u64;
        } else if matches!(shape, Shape::String { .. }) && variable.role != Role::Declared {
            frame.scratch.push(id);
        } else {
            offsets[id.0 as usize] = next.take(extent.cells);
            frame.counted.extend(extent.counted.then_some(id));
        }
        frame.copies.extend(is_copied.then_some((id, argument)));
        argument += usize::from(variable.role.is_parameter());
    }
    frame.zeroed = next.0;
    for &id in &frame.scratch {
        offsets[id.0 as usize] = next.take(program.extent(program.variable(id).shape).cells);
    }
    frame.cells = next.0;
    frame
}
