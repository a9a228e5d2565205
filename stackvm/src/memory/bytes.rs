//! Values as the bytes that Free Pascal would hold them in, for files of records and for `fill`.

use super::UNASSIGNED;
use crate::layout::element_count;
use crate::{Field, Program, Shape, ShapeId};

/// Where a value lies among the cells, and among the bytes.
#[derive(Clone, Copy)]
struct Part {
    shape: ShapeId,
    count: u64,
    cell: usize,
    byte: u64,
}

/// Calls `visit` on each part of a value that is neither an array nor a record. `wanted` chooses among the
/// fields of a record, given the cell at which each starts.
fn each_leaf(
    program: &Program,
    shape: ShapeId,
    wanted: impl Fn(&[Field], &[usize], usize) -> bool,
    mut visit: impl FnMut(&Shape, usize, std::ops::Range<usize>),
) {
    let mut work = vec![Part { shape, count: 1, cell: 0, byte: 0 }];
    while let Some(part @ Part { shape, count, cell, byte }) = work.pop() {
        let extent = program.extent(shape);
        let end = byte.saturating_add(extent.bytes);
        if extent.cells == 0 {
            continue;
        }
        if count > 1 {
            work.push(Part { count: count - 1, cell: cell + extent.cells as usize, byte: end, ..part });
        }
        match program.shape(shape) {
            &Shape::Array { index, element } => {
                work.push(Part { shape: element, count: element_count(program, index), ..part });
            }
            Shape::Record { fields, .. } => {
                let sizes = fields.iter().map(|field| program.extent(field.shape).cells as usize);
                let starts: Vec<_> =
                    sizes.scan(cell, |next, size| Some(std::mem::replace(next, *next + size))).collect();
                for (at, field) in fields.iter().enumerate().filter(|&(at, _)| wanted(fields, &starts, at)) {
                    let byte = byte.saturating_add(field.byte_offset);
                    work.push(Part { shape: field.shape, count: 1, cell: starts[at], byte });
                }
            }
            leaf => visit(leaf, cell, byte as usize..end as usize),
        }
    }
}

/// Whether a field is in use, given the value of each tag by its place among the fields.
pub(crate) fn is_in_use(fields: &[Field], mut at: usize, tag: impl Fn(usize) -> i64) -> bool {
    while let Some(selector) = &fields[at].selector {
        if !selector.selects(tag(selector.tag)) {
            return false;
        }
        at = selector.tag;
    }
    true
}

/// Writes the value in `cells` over `bytes`, which are zeros. Variants that have no tag are laid over each other.
pub(crate) fn encode(program: &Program, shape: ShapeId, cells: &[i64], bytes: &mut [u8]) {
    let in_use = |fields: &[Field], starts: &[usize], at| is_in_use(fields, at, |tag| cells[starts[tag]]);
    each_leaf(program, shape, in_use, |shape, cell, range| {
        let Some(bytes) = bytes.get_mut(range).filter(|_| cells[cell] != UNASSIGNED) else { return };
        let mut put = |source: &mut dyn Iterator<Item = u8>| {
            bytes.iter_mut().zip(source).for_each(|(to, from)| *to |= from)
        };
        let real = f64::from_bits(cells[cell] as u64);
        match *shape {
            Shape::String { .. } => {
                put(&mut cells[cell..].iter().take(usize::from(cells[cell] as u8) + 1).map(|&c| c as u8))
            }
            Shape::Real { bytes: 4 } => put(&mut (real as f32).to_le_bytes().into_iter()),
            Shape::Real { bytes: 10 } => put(&mut to_extended(real).to_le_bytes().into_iter()),
            Shape::File { .. } | Shape::DynamicArray { .. } => {}
            _ => put(&mut cells[cell..].iter().flat_map(|cell| cell.to_le_bytes())),
        }
    });
}

/// Fills `cells` with the value in `bytes`. Each variant is read, since only the tag says which was meant.
pub(crate) fn decode(program: &Program, shape: ShapeId, bytes: &[u8], cells: &mut [i64]) {
    let little_endian = |bytes: &[u8]| bytes.iter().rev().fold(0, |sum, &byte| sum << 8 | u128::from(byte));
    each_leaf(
        program,
        shape,
        |_, _, _| true,
        |shape, cell, range| {
            let Some(bytes) = bytes.get(range) else { return };
            let cells = &mut cells[cell..];
            match shape {
                Shape::Ordinal(ordinal) => cells[0] = ordinal.wrap(little_endian(bytes) as i64),
                Shape::String { capacity, .. } => {
                    cells.iter_mut().zip(bytes).for_each(|(cell, &byte)| *cell = byte.into());
                    cells[0] = cells[0].min((*capacity).into());
                }
                Shape::Set { .. } => {
                    cells[..4].fill(0);
                    cells
                        .iter_mut()
                        .zip(bytes.chunks(8))
                        .for_each(|(cell, word)| *cell = little_endian(word) as i64);
                }
                Shape::Real { bytes: 4 } => {
                    cells[0] = f64::from(f32::from_bits(little_endian(bytes) as u32)).to_bits() as i64
                }
                Shape::Real { bytes: 10 } => cells[0] = from_extended(little_endian(bytes)).to_bits() as i64,
                Shape::File { .. } | Shape::DynamicArray { .. } => cells[0] = 0,
                _ => cells[0] = little_endian(bytes) as i64,
            }
        },
    );
}

/// The 80-bit form has a sign, 15 bits of exponent, and 64 of mantissa with the leading 1 written out.
const EXTENDED_BIAS: i32 = 16_383;

fn to_extended(x: f64) -> u128 {
    let sign = u128::from(x.is_sign_negative()) << 79;
    let (exponent, fraction) = ((x.to_bits() >> 52 & 0x7ff) as i32, x.to_bits() << 12 >> 1);
    let (exponent, mantissa) = match (exponent, fraction.leading_zeros()) {
        (0, 64) => (0, 0),
        (0, zeros) => (EXTENDED_BIAS - 1022 - zeros as i32, fraction << zeros),
        (0x7ff, _) => (0x7fff, 1 << 63 | fraction),
        _ => (EXTENDED_BIAS - 1023 + exponent, 1 << 63 | fraction),
    };
    sign | (exponent as u128) << 64 | u128::from(mantissa)
}

fn from_extended(bits: u128) -> f64 {
    let exponent = (bits >> 64 & 0x7fff) as i32 - EXTENDED_BIAS;
    // Two factors, as one alone could overflow where the product does not.
    let size =
        bits as u64 as f64 / 2f64.powi(63) * 2f64.powi(exponent / 2) * 2f64.powi(exponent - exponent / 2);
    if bits >> 79 & 1 == 1 { -size } else { size }
}
