//! The grid on which states are placed, before they are given pixels.

/// Rows count in halves, so that a state can stand between two neighbours in the next column.
pub(super) const ROW: i32 = 2;

/// A place in the grid.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Cell {
    pub(super) column: i32,
    pub(super) row: i32,
}

impl Cell {
    /// Whether states here and there would be too close.
    pub(super) fn crowds(self, other: Cell) -> bool {
        self.column == other.column && (self.row - other.row).abs() < ROW
    }

    /// Whether a state here would be in the way of the line.
    pub(super) fn lies_on(self, from: Cell, to: Cell) -> bool {
        if from.column == to.column {
            return self.column == from.column && (self.row - from.row) * (self.row - to.row) < 0;
        }
        (self.column - from.column) * (self.column - to.column) < 0
            && 3 * self.side_of(from, to).abs() < 2 * (to.column - from.column).abs()
    }

    /// Positive on one side of the line and negative on the other, and larger the further off.
    fn side_of(self, from: Cell, to: Cell) -> i32 {
        (to.column - from.column) * (self.row - from.row) - (to.row - from.row) * (self.column - from.column)
    }
}

/// Whether two lines cross, other than at an end.
pub(super) fn cross([a, b]: [Cell; 2], [c, d]: [Cell; 2]) -> bool {
    a.side_of(c, d) * b.side_of(c, d) < 0 && c.side_of(a, b) * d.side_of(a, b) < 0
}
