//! Placing any automaton from left to right, in columns.

use std::collections::VecDeque;

use super::geometry::{Point, point};
use super::{Sizes, label_size};
use crate::{Arrow, StateId};

/// How often every state is tried in other rows, at most.
const SWEEPS: usize = 6;

/// Rows count in halves, so that a state can stand between two neighbours in the next column.
const ROW: i32 = 2;

/// The cost of an arrow that must bend round a state. When it is low, states stay in a line.
#[derive(Clone, Copy)]
pub(super) enum Detours {
    Cheap = 2,
    Dear = 12,
}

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

    /// The start state, then every state, so that those which cannot be reached are placed too.
    fn roots(&self) -> impl Iterator<Item = StateId> {
        [self.start].into_iter().chain(0..self.targets.len())
    }

    /// Each state's column as its distance from the start, which keeps a tangled automaton compact.
    pub(super) fn nearest_columns(&self) -> Vec<usize> {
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
    pub(super) fn farthest_columns(&self) -> Vec<usize> {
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

    /// Stacks the states of each column around the middle.
    pub(super) fn stacked(&self, columns: &[usize]) -> Vec<Cell> {
        let mut heights = vec![0; columns.len() + 1];
        columns.iter().for_each(|&column| heights[column] += 1);
        let mut next_row: Vec<i32> = heights.iter().map(|height| 1 - height).collect();
        let cell = |&column: &usize| {
            next_row[column] += ROW;
            Cell { column: column as i32, row: next_row[column] - ROW }
        };
        columns.iter().map(cell).collect()
    }

    /// Moves states up and down their columns while that makes the arrows tidier.
    pub(super) fn untangled(&self, mut cells: Vec<Cell>, detours: Detours) -> Vec<Cell> {
        let detour = detours as i32;
        for _ in 0..SWEEPS {
            let before = cells.clone();
            for state in 0..cells.len() {
                let column = cells[state].column;
                let others: Vec<_> =
                    (0..cells.len()).filter(|&it| it != state && cells[it].column == column).collect();
                for shift in [-1, 1, -2, 2, -3, 3, -4, 4] {
                    let row = cells[state].row + shift;
                    if others.iter().all(|&other| (cells[other].row - row).abs() >= ROW) {
                        self.try_move(&mut cells, &[(state, row)], detour);
                    }
                }
                for &other in others.iter().filter(|&&other| other > state) {
                    let swap = [(state, cells[other].row), (other, cells[state].row)];
                    self.try_move(&mut cells, &swap, detour);
                }
            }
            if cells == before {
                break;
            }
        }
        cells
    }

    fn try_move(&self, cells: &mut Vec<Cell>, moves: &[(StateId, i32)], detour: i32) {
        let mut moved = cells.clone();
        moves.iter().for_each(|&(state, row)| moved[state].row = row);
        let mess =
            |cells: &[Cell]| moves.iter().map(|&(state, _)| self.mess_at(state, cells, detour)).sum::<i32>();
        if mess(&moved) < mess(cells) {
            *cells = moved;
        }
    }

    /// How untidy straight arrows would be around `state`: steep, crossing, or running into states.
    fn mess_at(&self, state: StateId, cells: &[Cell], detour: i32) -> i32 {
        let line = |arrow: &Arrow| [cells[arrow.from], cells[arrow.to]];
        let mut mess = 0;
        for arrow in &self.arrows {
            let [from, to] = line(arrow);
            if arrow.from != state && arrow.to != state {
                mess += detour * i32::from(cells[state].lies_on([from, to]));
                continue;
            }
            let rise = (from.row - to.row).abs();
            mess += 2 * rise + rise * rise / 2 + i32::from(rise > 0);
            mess += detour * cells.iter().filter(|cell| cell.lies_on([from, to])).count() as i32;
            mess += 16 * self.arrows.iter().filter(|other| cross([from, to], line(other))).count() as i32;
        }
        mess
    }

    /// The centres in pixels. Each gap between columns is as wide as its labels and its steepest arrow need.
    pub(super) fn centres(&self, cells: &[Cell], sizes: Sizes) -> Vec<Point> {
        let half_row = sizes.radius + 30.0 + sizes.caption.y / 2.0;
        let mut gaps = vec![(2.0 * sizes.radius + 62.0).max(sizes.caption.x + 16.0); cells.len()];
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

/// A place in the grid.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Cell {
    column: i32,
    row: i32,
}

impl Cell {
    /// Positive on one side of the line and negative on the other, and larger the further off.
    fn side_of(self, [from, to]: [Cell; 2]) -> i32 {
        (to.column - from.column) * (self.row - from.row) - (to.row - from.row) * (self.column - from.column)
    }

    /// Whether a state here would be in the way of the line.
    fn lies_on(self, line @ [from, to]: [Cell; 2]) -> bool {
        if from.column == to.column {
            return self.column == from.column && (self.row - from.row) * (self.row - to.row) < 0;
        }
        (self.column - from.column) * (self.column - to.column) < 0
            && 3 * self.side_of(line).abs() < 2 * (to.column - from.column).abs()
    }
}

fn cross(a: [Cell; 2], b: [Cell; 2]) -> bool {
    let straddles =
        |ends: [Cell; 2], line| ends[0].side_of(line).signum() * ends[1].side_of(line).signum() < 0;
    straddles(a, b) && straddles(b, a)
}
