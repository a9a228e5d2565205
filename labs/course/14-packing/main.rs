//! Reads a table, and prints it packed. Your work goes in answer.rs.

#![allow(dead_code)] // An unfinished answer does not use all that is given.

mod answer;
#[path = "../common/harness.rs"]
mod harness;

use harness::spaced;

/// One state's row, in full.
#[derive(Debug)]
pub struct Row {
    /// For each column, the next state, or `None` for no move.
    pub entries: Vec<Option<usize>>,
    pub default: Option<usize>,
}

#[derive(Debug, Default)]
pub struct Packed {
    pub base: Vec<usize>,
    pub next: Vec<Option<usize>>,
    /// The state that owns each entry of `next`, or `None` if it is unused.
    pub check: Vec<Option<usize>>,
}

impl Packed {
    /// The handout's `lookup`.
    pub fn lookup(&self, rows: &[Row], state: usize, column: usize) -> Option<usize> {
        let index = self.base[state] + column;
        if self.check.get(index) == Some(&Some(state)) {
            return self.next[index];
        }
        self.lookup(rows, rows[state].default?, column)
    }
}

fn rows(input: &str) -> Vec<Row> {
    let row = |line: &str| {
        let (entries, default) = line.split_once("default").unwrap_or((line, ""));
        let entries = entries.split_whitespace().map(|entry| entry.parse().ok()).collect();
        Row { entries, default: default.trim().parse().ok() }
    };
    input.lines().filter(|line| !line.trim().is_empty()).map(row).collect()
}

pub fn run(input: &str) -> String {
    let Packed { base, next, check } = answer::pack(&rows(input));
    let show = |entries: Vec<Option<usize>>| {
        spaced(entries.iter().map(|it| it.map_or("-".into(), |n| n.to_string())))
    };
    format!("base {}\nnext {}\ncheck {}\n", spaced(base), show(next), show(check))
}

fn main() {
    harness::main(run);
}

/// There are many good packings, so this asks only that yours is small and gives the table back.
#[test]
fn worked_example() {
    let rows = rows(&harness::example(include_str!("README.md"), "input"));
    let packed = answer::pack(&rows);
    for (state, row) in rows.iter().enumerate() {
        for (column, &entry) in row.entries.iter().enumerate() {
            assert_eq!(packed.lookup(&rows, state, column), entry, "lookup({state}, {column}) in {packed:?}");
        }
    }
    assert!(packed.next.len() <= 7, "{packed:?} is too long");
}
