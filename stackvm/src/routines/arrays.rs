//! Resizing and copying dynamic arrays, and filling variables with a byte.

use super::{Arguments, misrouted, wrong_type};
use crate::error::{Outcome, Stop};
use crate::memory::{Elements, Run, decode, encode};
use crate::runtime::Runtime;
use crate::{Shape, ShapeId, Standard};

pub(super) fn call(runtime: &mut Runtime, routine: Standard, arguments: &Arguments) -> Outcome<i64> {
    match (routine, *arguments) {
        (Standard::SetLength, [array, count, shape, ..]) => {
            set_length(runtime, Array::new(runtime, array, shape)?, count).map(|()| 0)
        }
        (Standard::Slice, [first, count, from, length, array, shape]) => {
            let array = Array::new(runtime, array, shape)?;
            let start = from.clamp(0, count.max(0));
            let length = length.saturating_add(from.min(0)).clamp(0, count.max(0) - start);
            let source = Elements {
                first: first.wrapping_add(start.wrapping_mul(array.stride as i64)),
                count: length,
            };
            replace(runtime, array, source, length, 0).map(|()| array.address)
        }
        (Standard::Fill, [first, count, bytes, byte, shape, _]) => {
            let values = Run { address: first, shape: runtime.shape_numbered(shape)?.0, count: count as u64 };
            fill(runtime, values, bytes.max(0) as u64, byte as u8).map(|()| 0)
        }
        _ => misrouted(routine),
    }
}

/// A dynamic array variable.
#[derive(Clone, Copy)]
struct Array {
    address: i64,
    shape: ShapeId,
    element: ShapeId,
    /// The cells in each element.
    stride: u64,
}

impl Array {
    fn new(runtime: &Runtime, address: i64, shape: i64) -> Outcome<Array> {
        match runtime.shape_numbered(shape)? {
            (shape, &Shape::DynamicArray { element }) => {
                Ok(Array { address, shape, element, stride: runtime.program.extent(element).cells })
            }
            _ => Err(wrong_type("a dynamic array type")),
        }
    }

    /// The cells in a block of so many elements.
    fn block_cells(self, count: i64) -> u64 {
        (count as u64).saturating_mul(self.stride).saturating_add(Elements::PREFIX as u64)
    }
}

fn set_length(runtime: &mut Runtime, array: Array, count: i64) -> Outcome {
    let Runtime { program, memory, .. } = runtime;
    if count < 0 {
        return Err(
            Stop::fault(format!("an array cannot have {count} elements")).help("a length is 0 or more")
        );
    }
    let old = memory.elements(array.address)?;
    let block = old.first - Elements::PREFIX;
    let is_own = old.count > 0 && memory.load(block)? == 1;
    if !is_own || count == 0 || array.block_cells(count) > memory.header(block).0 as u64 {
        // Room to spare makes growth by one element at a time take linear time in all.
        let spare = if is_own && count - old.count < old.count { old.count } else { 0 };
        return replace(runtime, array, Elements { count: old.count.min(count), ..old }, count, spare);
    }
    let end = old.first.wrapping_add(old.count.min(count).wrapping_mul(array.stride as i64));
    if count < old.count {
        memory.release(
            program,
            Run { address: end, shape: array.element, count: (old.count - count) as u64 },
        )?;
    } else {
        memory.slice_mut(end, (count - old.count) as u64 * array.stride)?.fill(0);
    }
    memory.store(block + 1, count)
}

/// Gives the array `count` elements of its own, the first of them copied from `source`.
fn replace(runtime: &mut Runtime, array: Array, source: Elements, count: i64, spare: i64) -> Outcome {
    let Runtime { program, memory, .. } = runtime;
    let mut pointer = 0;
    if count > 0 {
        let mut sizes = [count.saturating_add(spare), count].into_iter();
        pointer = (sizes.find_map(|size| memory.allocate(array.block_cells(size), array.shape)))
            .ok_or_else(|| memory.exhausted(&format!("an array of {count} elements does not fit in")))?;
        let block = memory.dereference(pointer)?;
        memory.slice_mut(block, 2)?.copy_from_slice(&[1, count]);
        let kept = source.count.max(0) as u64;
        memory.copy(block + Elements::PREFIX, source.first, kept * array.stride)?;
        memory.retain(program, Run { address: source.first, shape: array.element, count: kept })?;
    }
    memory.release(program, Run::one(array.address, array.shape))?;
    memory.store(array.address, pointer)
}

/// Sets the first `bytes` of the bytes that the values would take in Free Pascal.
fn fill(runtime: &mut Runtime, mut values: Run, bytes: u64, byte: u8) -> Outcome {
    let Runtime { program, memory, .. } = runtime;
    let size = program.extent(values.shape);
    let room = size.bytes.saturating_mul(values.count);
    if bytes > room {
        return Err(Stop::fault(format!(
            "filling {bytes} bytes would run past the end of a variable that has {room}"
        ))
        .help("`sizeof` gives the number of bytes"));
    }
    if bytes == 0 || size.cells == 0 {
        return Ok(());
    }
    // An array is taken as its elements, so that only one of them need go through bytes.
    while let Shape::Array { element, .. } = *program.shape(values.shape) {
        values.shape = element;
    }
    let each = program.extent(values.shape);
    if each.bytes > memory.limit {
        return Err(memory.exhausted("the variable does not fit in"));
    }
    let (whole, rest) = (bytes / each.bytes, (bytes % each.bytes) as usize);
    let touched = Run { count: whole + u64::from(rest > 0), ..values };
    let range = memory.range(values.address, touched.count.saturating_mul(each.cells))?;
    memory.release(program, touched)?;
    let (full, last) = memory.cells[range].split_at_mut((whole * each.cells) as usize);
    let mut image = vec![byte; each.bytes as usize];
    if let Some((first, others)) = full.split_at_mut_checked(each.cells as usize) {
        decode(program, values.shape, &image, first);
        match *first {
            [value] => others.fill(value),
            _ => others.chunks_exact_mut(first.len()).for_each(|other| other.copy_from_slice(first)),
        }
    }
    if rest > 0 {
        image.fill(0);
        encode(program, values.shape, last, &mut image);
        image[..rest].fill(byte);
        decode(program, values.shape, &image, last);
    }
    Ok(())
}
