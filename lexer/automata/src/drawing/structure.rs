//! Placing a Thompson NFA as the textbook does: each piece is a block, with its start at the left, its end at the
//! right, and both on its axis.

use super::geometry::{Point, point};
use super::{Sizes, label_size};
use crate::{Nfa, Operator, StateId};

/// The room between the two branches of a union.
const BRANCH_GAP: f64 = 14.0;

/// The room for an edge that arches over a block, with its label.
const ARCH: f64 = 36.0;

/// A placed piece, with its start at the origin.
struct Block {
    states: Vec<(StateId, Point)>,
    width: f64,
    /// How far it reaches above and below its axis.
    above: f64,
    below: f64,
}

impl Block {
    /// A block of just two states.
    fn new(start: StateId, end: StateId, width: f64, radius: f64) -> Block {
        let states = vec![(start, point(0.0, 0.0)), (end, point(width, 0.0))];
        Block { states, width, above: radius + 6.0, below: radius + 6.0 }
    }

    fn with(mut self, inner: Block, at: Point) -> Block {
        self.above = self.above.max(inner.above - at.y);
        self.below = self.below.max(inner.below + at.y);
        self.states.extend(inner.states.into_iter().map(|(state, place)| (state, place + at)));
        self
    }
}

/// The centre of each state, or `None` if the NFA was not built by Thompson's construction.
pub(super) fn place(nfa: &Nfa, sizes: Sizes) -> Option<Vec<Point>> {
    let Sizes { radius, .. } = sizes;
    let step = 2.0 * radius + 36.0;
    let mut blocks: Vec<Block> = Vec::new();
    for (operator, states) in &nfa.pieces {
        let frame = |width| Block::new(*states.start(), *states.end(), width, radius);
        let block = match operator {
            Operator::Concat => {
                let (right, left) = (blocks.pop()?, blocks.pop()?);
                let is_merged = left.states[1].0 == right.states[0].0;
                let joint = left.width + if is_merged { 0.0 } else { step };
                frame(joint + right.width).with(left, point(0.0, 0.0)).with(right, point(joint, 0.0))
            }
            Operator::Union => {
                let (lower, upper) = (blocks.pop()?, blocks.pop()?);
                let rise = (upper.below + lower.above + BRANCH_GAP) / 2.0;
                let width = upper.width.max(lower.width) + 2.0 * (0.9 * step).max(0.5 * rise);
                let (upper_at, lower_at) =
                    (point((width - upper.width) / 2.0, -rise), point((width - lower.width) / 2.0, rise));
                frame(width).with(upper, upper_at).with(lower, lower_at)
            }
            Operator::Star | Operator::Plus | Operator::Optional => {
                let inner = blocks.pop()?;
                let mut block = frame(inner.width + 2.0 * step).with(inner, point(step, 0.0));
                block.above += if *operator == Operator::Optional { 0.0 } else { ARCH };
                block.below += if *operator == Operator::Plus { 0.0 } else { ARCH };
                block
            }
            Operator::Symbols(set) => frame(step.max(2.0 * radius + label_size(&set.label()).x + 22.0)),
            _ => frame(step),
        };
        blocks.push(block);
    }
    stack(blocks, nfa, sizes, step)
}

/// Puts the rules of a combined NFA one under another, and its start states to their left.
fn stack(rules: Vec<Block>, nfa: &Nfa, sizes: Sizes, step: f64) -> Option<Vec<Point>> {
    let mut centres = vec![None; nfa.state_count()];
    let (mut top, mut axes) = (0.0, Vec::new());
    for block in rules {
        let axis = top + block.above;
        block.states.iter().for_each(|&(state, at)| centres[state] = Some(at + point(0.0, axis)));
        top = axis + block.below + BRANCH_GAP + sizes.caption.y;
        axes.push(axis);
    }
    let middle = (axes.first()? + axes.last()?) / 2.0;
    for (row, centre) in centres.iter_mut().filter(|centre| centre.is_none()).enumerate() {
        *centre = Some(point(-step.max(0.4 * top), middle + row as f64 * step));
    }
    centres.into_iter().collect()
}
