//! A coarse grid that records what has been drawn where, so that trying a curve costs only its own length.

use super::geometry::{Curve, Point, Rect, point};
use crate::StateId;

/// What lies in one square.
#[derive(Clone, Copy, Default)]
pub(super) struct Square {
    /// The state that is here or close by.
    pub(super) state: Option<u16>,
    /// How many curves pass here or close by.
    pub(super) curves: i16,
    pub(super) labels: i16,
}

pub(super) struct Canvas {
    origin: Point,
    /// The side of a square.
    pub(super) step: f64,
    columns: usize,
    rows: usize,
    squares: Vec<Square>,
}

impl Canvas {
    pub(super) fn new(area: Rect) -> Self {
        const MOST_SQUARES: f64 = 1_000_000.0;
        let step = (4.0 * area.half.x * area.half.y / MOST_SQUARES).sqrt().max(5.0);
        let [columns, rows] = [area.half.x, area.half.y].map(|half| (2.0 * half / step) as usize + 1);
        Self {
            origin: area.corners()[0],
            step,
            columns,
            rows,
            squares: vec![Square::default(); columns * rows],
        }
    }

    pub(super) fn at(&self, place: Point) -> Square {
        let (column, row) = self.column_and_row(place);
        self.squares[row * self.columns + column]
    }

    /// The number of squares in `area` that a curve passes.
    pub(super) fn ink_in(&self, area: Rect) -> usize {
        self.indexes(area).filter(|&index| self.squares[index].curves > 0).count()
    }

    pub(super) fn add_state(&mut self, state: StateId, centre: Point, radius: f64) {
        // A whole square more, since a curve is only looked at once a square.
        let reach = radius + 1.3 * self.step;
        for index in self.indexes(Rect { centre, half: point(reach, reach) }) {
            let middle = point((index % self.columns) as f64 + 0.5, (index / self.columns) as f64 + 0.5);
            if (self.origin + middle * self.step - centre).length() <= reach {
                self.squares[index].state = Some(state as u16);
            }
        }
    }

    /// Draws a curve if `change` is 1, and rubs it out if it is -1.
    pub(super) fn change_curve(&mut self, curve: Curve, change: i16) {
        let half = point(0.9 * self.step, 0.9 * self.step);
        // The squares around one point overlap those around the last, and each must count once.
        let (mut last, mut squares) = (Vec::new(), Vec::new());
        for centre in curve.points(self.step) {
            squares.extend(self.indexes(Rect { centre, half }));
            for &index in squares.iter().filter(|index| !last.contains(*index)) {
                self.squares[index].curves += change;
            }
            std::mem::swap(&mut last, &mut squares);
            squares.clear();
        }
    }

    pub(super) fn change_label(&mut self, label: Rect, change: i16) {
        self.indexes(label).for_each(|index| self.squares[index].labels += change);
    }

    fn column_and_row(&self, place: Point) -> (usize, usize) {
        let (column, row) = ((place.x - self.origin.x) / self.step, (place.y - self.origin.y) / self.step);
        ((column as usize).min(self.columns - 1), (row as usize).min(self.rows - 1))
    }

    fn indexes(&self, area: Rect) -> impl Iterator<Item = usize> + use<> {
        let [(left, top), (right, bottom)] = area.corners().map(|corner| self.column_and_row(corner));
        let columns = self.columns;
        (top..bottom + 1).flat_map(move |row| row * columns + left..row * columns + right + 1)
    }
}
