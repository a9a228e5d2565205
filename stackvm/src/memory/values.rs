//! Whole values, by their shapes: copying them, and counting the references to dynamic arrays.

use super::{Elements, Memory, Room, UNASSIGNED};
use crate::error::Outcome;
use crate::layout::element_count;
use crate::{Program, Shape, ShapeId};

/// `count` values of one shape, one after another.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub(crate) address: i64,
    pub(crate) shape: ShapeId,
    pub(crate) count: u64,
}

impl Run {
    pub(crate) fn one(address: i64, shape: ShapeId) -> Run {
        Run { address, shape, count: 1 }
    }
}

impl Memory {
    /// `move`
    pub(crate) fn assign(
        &mut self,
        program: &Program,
        destination: i64,
        source: i64,
        shape: ShapeId,
    ) -> Outcome {
        if let &Shape::String { capacity, long } = program.shape(shape) {
            return self.join(destination, self.characters(source)?, 0..0, Room { capacity, long }).map(drop);
        }
        let extent = program.extent(shape);
        if extent.counted {
            self.retain(program, Run::one(source, shape))?;
            self.release(program, Run::one(destination, shape))?;
        }
        self.copy(destination, source, extent.cells)
    }

    /// Counts one more reference to each dynamic array within the values.
    pub(crate) fn retain(&mut self, program: &Program, values: Run) -> Outcome {
        self.each_leaf(program, values, true, |memory, address, _| {
            if let Some(block) = memory.follow(memory.load(address)?) {
                memory.store(block, memory.load(block)?.wrapping_add(1))?;
            }
            Ok(None)
        })
    }

    /// Counts one reference fewer to each, and frees those that have none left.
    pub(crate) fn release(&mut self, program: &Program, values: Run) -> Outcome {
        self.each_leaf(program, values, true, |memory, address, shape| {
            let (Some(block), &Shape::DynamicArray { element }) =
                (memory.follow(memory.load(address)?), shape)
            else {
                return Ok(None);
            };
            let (references, Elements { first, count }) = (memory.load(block)?, memory.elements(address)?);
            if references > 1 {
                return memory.store(block, references - 1).map(|()| None);
            }
            // Freeing leaves the elements as they are, so they can be released afterwards.
            memory.free(block);
            Ok(Some(Run { address: first, shape: element, count: count as u64 }))
        })
    }

    /// Marks a fresh variable as not yet assigned. Files and dynamic arrays have a meaning from the start.
    pub(crate) fn mark_unassigned(&mut self, program: &Program, value: Run) -> Outcome {
        self.each_leaf(program, value, false, |memory, address, shape| {
            if !matches!(shape, Shape::File { .. } | Shape::DynamicArray { .. }) {
                memory.store(address, UNASSIGNED)?;
            }
            Ok(None)
        })
    }

    /// Visits each part that is neither an array nor a record, or with `only_counted` each dynamic array. The
    /// visitor may name more values to go through. Shapes nest deeply, so the work is kept in a list.
    fn each_leaf(
        &mut self,
        program: &Program,
        values: Run,
        only_counted: bool,
        mut visit: impl FnMut(&mut Memory, i64, &Shape) -> Outcome<Option<Run>>,
    ) -> Outcome {
        let mut work = Vec::new();
        let mut next = Some(values);
        while let Some(Run { address, shape, count }) = next.take().or_else(|| work.pop()) {
            let extent = program.extent(shape);
            if count == 0 || extent.cells == 0 || (only_counted && !extent.counted) {
                continue;
            }
            self.range(address, count.saturating_mul(extent.cells))?;
            if count > 1 {
                work.push(Run { address: address + extent.cells as i64, shape, count: count - 1 });
            }
            match program.shape(shape) {
                &Shape::Array { index, element } => {
                    next = Some(Run { address, shape: element, count: element_count(program, index) });
                }
                Shape::Record { fields, .. } => {
                    let mut address = address;
                    for field in fields {
                        work.push(Run::one(address, field.shape));
                        address += program.extent(field.shape).cells as i64;
                    }
                }
                leaf => next = visit(self, address, leaf)?,
            }
        }
        Ok(())
    }
}
