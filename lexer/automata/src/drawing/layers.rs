//! Placing any automaton from left to right, in columns.

use std::collections::VecDeque;

use super::geometry::{Point, point};
use super::grid::{Cell, ROW};
use super::untangle::{Detours, Tangle};
use super::{Sizes, label_size};
use crate::{Arrow, StateId};

/// A larger automaton gets one placing: in a long line it is never the best, and is the slowest to route.
const MOST_ARROWS_IN_LINE: usize = 40;

/// Shaking takes time in the square of the arrows, so the more there are, the less often it is tried.
const SHAKEN_ARROWS: usize = 120;
const MOST_SHAKINGS: usize = 4;

/// The states and the arrows between different ones.
pub(super) struct Graph<'a> {
    start: StateId,
    arrows: Vec<&'a Arrow>,
    targets: Vec<Vec<StateId>>,
}

impl<'a> Graph<'a> {
    pub(super) fn new(states: usize, start: StateId, arrows: &'a [Arrow]) -> Self {
        let arrows: Vec<&Arrow> = arrows.iter().filter(|arrow| arrow.from != arrow.to).collect();
        let mut targets = vec![Vec::new(); states];
        arrows.iter().for_each(|arrow| targets[arrow.from].push(arrow.to));
        Self { start, arrows, targets }
    }

    /// The centres of the states with no untangling, which is quick at any size.
    pub(super) fn rough_placing(&self, sizes: Sizes) -> Vec<Point> {
        self.centres(&stacked(&self.nearest_columns()), sizes)
    }

    /// Placings in which a state's column says how far it is from the start, as in most textbooks.
    pub(super) fn orderly_placings(&self, sizes: Sizes) -> Vec<Vec<Point>> {
        let nearest = self.nearest_columns();
        let mut grids = vec![self.tangle(&nearest, Detours::Dear).combed()];
        if self.arrows.len() <= MOST_ARROWS_IN_LINE {
            let farthest = self.farthest_columns();
            grids.extend([
                self.tangle(&nearest, Detours::Cheap).combed(),
                stacked(&nearest),
                self.tangle(&farthest, Detours::Cheap).combed(),
                self.tangle(&farthest, Detours::Dear).combed(),
                stacked(&farthest),
            ]);
        }
        let is_new = |&index: &usize| !grids[..index].contains(&grids[index]);
        (0..grids.len()).filter(is_new).map(|index| self.centres(&grids[index], sizes)).collect()
    }

    /// Placings that give up some of that order for fewer crossings. A tree has none, and is best as it is.
    pub(super) fn shaken_placings(&self, sizes: Sizes) -> Vec<Vec<Point>> {
        if self.arrows.len() < self.targets.len() {
            return Vec::new();
        }
        let shakings = (SHAKEN_ARROWS / self.arrows.len()).min(MOST_SHAKINGS);
        let shaken = |seed| self.tangle(&self.depths(), Detours::Dear).shaken(seed as u64);
        (0..shakings).map(|seed| self.centres(&shaken(seed), sizes)).collect()
    }

    fn tangle(&self, columns: &[usize], detours: Detours) -> Tangle {
        Tangle::new(self.start, &self.arrows, self.depths(), stacked(columns), detours)
    }

    /// How far each state is from the start. With no cycle that is by the longest path, so every arrow leads deeper.
    fn depths(&self) -> Vec<usize> {
        let farthest = self.farthest_columns();
        let has_cycle = self.arrows.iter().any(|arrow| farthest[arrow.from] >= farthest[arrow.to]);
        if has_cycle { self.nearest_columns() } else { farthest }
    }

    /// The start state, then every state, so that those which cannot be reached are placed too.
    fn roots(&self) -> impl Iterator<Item = StateId> {
        [self.start].into_iter().chain(0..self.targets.len())
    }

    /// Each state's column as its distance from the start, which keeps a tangled automaton compact.
    fn nearest_columns(&self) -> Vec<usize> {
        let mut columns = vec![None; self.targets.len()];
        for root in self.roots() {
            let mut queue = VecDeque::from([(root, usize::from(root != self.start))]);
            while let Some((state, column)) = queue.pop_front() {
                if columns[state].is_none() {
                    columns[state] = Some(column);
                    queue.extend(self.targets[state].iter().map(|&to| (to, column + 1)));
                }
            }
        }
        columns.into_iter().flatten().collect()
    }

    /// Each state's column as its longest path from the start, which sets out a token's parts in their order.
    fn farthest_columns(&self) -> Vec<usize> {
        let (mut seen, mut finished) = (vec![false; self.targets.len()], Vec::new());
        self.roots().for_each(|root| self.depth_first(root, &mut seen, &mut finished));
        let mut columns: Vec<usize> =
            (0..self.targets.len()).map(|it| usize::from(it != self.start)).collect();
        let mut is_placed = vec![false; self.targets.len()];
        is_placed[self.start] = true;
        for &state in finished.iter().rev() {
            is_placed[state] = true;
            // An edge to a state that is placed already closes a cycle, and will be drawn backwards.
            for &to in self.targets[state].iter().filter(|&&to| !is_placed[to]) {
                columns[to] = columns[to].max(columns[state] + 1);
            }
        }
        columns
    }

    fn depth_first(&self, state: StateId, seen: &mut [bool], finished: &mut Vec<StateId>) {
        if !std::mem::replace(&mut seen[state], true) {
            self.targets[state].iter().for_each(|&to| self.depth_first(to, seen, finished));
            finished.push(state);
        }
    }

    /// The centres in pixels. Each gap between columns is as wide as its labels and its steepest arrow need.
    fn centres(&self, cells: &[Cell], sizes: Sizes) -> Vec<Point> {
        let half_row = sizes.radius + 34.0 + sizes.caption.y / 2.0;
        let mut gaps = vec![(2.0 * sizes.radius + 70.0).max(sizes.caption.x + 16.0); cells.len()];
        for arrow in &self.arrows {
            let (from, to) = (cells[arrow.from], cells[arrow.to]);
            if (from.column - to.column).abs() == 1 {
                let for_label = 2.0 * sizes.radius + label_size(&arrow.label()).x + 36.0;
                let for_slope = 0.5 * half_row * f64::from((from.row - to.row).abs());
                let gap = &mut gaps[from.column.min(to.column) as usize];
                *gap = gap.max(for_label).max(for_slope.min(400.0));
            }
        }
        let mut lefts = vec![0.0];
        gaps.iter().for_each(|gap| lefts.push(lefts[lefts.len() - 1] + gap));
        let axis = cells[self.start].row;
        cells
            .iter()
            .map(|cell| point(lefts[cell.column as usize], half_row * f64::from(cell.row - axis)))
            .collect()
    }
}

/// Stacks the states of each column around the middle.
fn stacked(columns: &[usize]) -> Vec<Cell> {
    let mut heights = vec![0; columns.len() + 1];
    columns.iter().for_each(|&column| heights[column] += 1);
    let mut next_row: Vec<i32> = heights.iter().map(|height| 1 - height).collect();
    let cell = |&column: &usize| {
        next_row[column] += ROW;
        Cell { column: column as i32, row: next_row[column] - ROW }
    };
    columns.iter().map(cell).collect()
}
