//! Moving states about the grid, so that straight arrows between them are short and seldom cross.

use super::grid::{Cell, cross};
use crate::{Arrow, StateId};

/// How often every state is tried in other rows, at most.
const SWEEPS: usize = 6;

/// How many moves shaking tries for each state.
const SHAKES_PER_STATE: usize = 300;

/// The most mess that one of its first moves may add.
const FIRST_TOLERANCE: usize = 24;

/// The mess of two lines that cross.
const CROSSING: i32 = 16;

/// The mess of a line that leads away from the start state, but to the left or within a column.
const LEFTWARDS: i32 = 12;
const UPRIGHT: i32 = 3;

/// The mess of a line that must bend round a state. When it is low, states stay in a row.
#[derive(Clone, Copy)]
pub(super) enum Detours {
    Cheap = 2,
    Dear = 12,
}

/// States in the grid, and a line for each pair that an arrow joins.
pub(super) struct Tangle {
    start: StateId,
    cells: Vec<Cell>,
    /// How many arrows each state is from the start.
    depths: Vec<usize>,
    /// Each has the end that is nearer the start first.
    lines: Vec<[StateId; 2]>,
    detour: i32,
}

impl Tangle {
    pub(super) fn new(
        start: StateId,
        arrows: &[&Arrow],
        depths: Vec<usize>,
        cells: Vec<Cell>,
        detours: Detours,
    ) -> Self {
        let mut lines: Vec<[StateId; 2]> = arrows.iter().map(|arrow| [arrow.from, arrow.to]).collect();
        lines.iter_mut().for_each(|ends| ends.sort_by_key(|&state| (depths[state], state)));
        lines.sort_unstable();
        lines.dedup();
        Self { start, cells, depths, lines, detour: detours as i32 }
    }

    /// Moves states up and down their columns while that lessens the mess.
    pub(super) fn combed(mut self) -> Vec<Cell> {
        for _ in 0..SWEEPS {
            let before = self.cells.clone();
            for state in 0..self.cells.len() {
                for shift in [-1, 1, -2, 2, -3, 3, -4, 4] {
                    let here = self.cells[state];
                    self.try_move(state, Cell { row: here.row + shift, ..here }, 0);
                }
                for other in state + 1..self.cells.len() {
                    if self.cells[other].column == self.cells[state].column {
                        self.try_move(state, self.cells[other], 0);
                    }
                }
            }
            if self.cells == before {
                break;
            }
        }
        self.cells
    }

    /// Moves states at random, into other columns too. An early move may add some mess, which is the way out of an
    /// arrangement that no one move improves; a late one may not. The start state keeps the first column to itself.
    pub(super) fn shaken(mut self, seed: u64) -> Vec<Cell> {
        let (mut dice, states) = (Dice(seed), self.cells.len());
        let moves = SHAKES_PER_STATE * states;
        for left in (0..moves).rev() {
            let state = dice.below(states);
            // Half the moves are short steps, and half are jumps to the side of any state.
            let near = self.cells[if left % 2 == 0 { state } else { dice.below(states) }];
            let column = if state == self.start { 0 } else { (near.column + dice.within(1)).max(1) };
            let cell = Cell { column, row: near.row + dice.within(2) };
            self.try_move(state, cell, dice.below(1 + FIRST_TOLERANCE * left / moves) as i32);
        }
        let mut used: Vec<i32> = self.cells.iter().map(|cell| cell.column).collect();
        used.sort_unstable();
        used.dedup();
        for cell in &mut self.cells {
            cell.column = used.partition_point(|&column| column < cell.column) as i32;
        }
        self.combed()
    }

    /// Puts `state` in `cell`, or swaps it with the state that is there, if that adds less mess than `tolerance`.
    fn try_move(&mut self, state: StateId, cell: Cell, tolerance: i32) {
        let home = self.cells[state];
        let in_the_way = (0..self.cells.len()).find(|&it| it != state && self.cells[it].crowds(cell));
        let other = in_the_way.unwrap_or(state);
        let before = self.mess_at(state, other);
        let place = in_the_way.map_or(cell, |other| self.cells[other]);
        self.cells[other] = home;
        self.cells[state] = place;
        if self.mess_at(state, other) - before >= tolerance {
            self.cells[other] = place;
            self.cells[state] = home;
        }
    }

    /// The part of the mess that depends on where two states are. They may be the same one.
    fn mess_at(&self, first: StateId, second: StateId) -> i32 {
        let cells = &self.cells[..];
        let mut mess =
            self.mess_of_height(first) + if first == second { 0 } else { self.mess_of_height(second) };
        for &[from, to] in &self.lines {
            let (tail, head) = (cells[from], cells[to]);
            if from != first && from != second && to != first && to != second {
                let is_blocked = cells[first].lies_on(tail, head) || cells[second].lies_on(tail, head);
                mess += self.detour * i32::from(is_blocked);
                continue;
            }
            mess += self.mess_of_shape(from, to);
            mess += self.detour * cells.iter().filter(|cell| cell.lies_on(tail, head)).count() as i32;
            let crossed = self.lines.iter().filter(|&&[a, b]| cross([tail, head], [cells[a], cells[b]]));
            mess += CROSSING * crossed.count() as i32;
        }
        mess
    }

    /// Slides and screens are wider than they are high.
    fn mess_of_height(&self, state: StateId) -> i32 {
        (self.cells[state].row.abs() - 2).max(0)
    }

    /// A line is best short and level, and leading to the right.
    fn mess_of_shape(&self, from: StateId, to: StateId) -> i32 {
        let run = self.cells[to].column - self.cells[from].column;
        let rise = (self.cells[to].row - self.cells[from].row).abs();
        let direction = match run {
            _ if self.depths[from] == self.depths[to] => 0,
            ..0 => LEFTWARDS,
            0 => UPRIGHT,
            _ => 0,
        };
        direction + 3 * run.abs() + 2 * rise + rise * rise / 4 + i32::from(rise > 0)
    }
}

/// A linear congruential generator, so that an automaton always gets the same picture.
struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % bound
    }

    /// A number from `-reach` to `reach`.
    fn within(&mut self, reach: usize) -> i32 {
        self.below(2 * reach + 1) as i32 - reach as i32
    }
}
