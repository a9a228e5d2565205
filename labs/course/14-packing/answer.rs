use std::cmp::Reverse;

use super::{Packed, Row};

/// A column, and what a state has to store for it.
type Entry = (usize, Option<usize>);

/// Packs the table by first fit.
pub fn pack(rows: &[Row]) -> Packed {
    let mut combs: Vec<(usize, Vec<Entry>)> =
        rows.iter().map(|row| to_store(rows, row)).enumerate().collect();
    // Full rows are the hardest to fit, so they go in while there is most room.
    combs.sort_by_key(|(_, entries)| Reverse(entries.len()));

    let mut packed = Packed { base: vec![0; rows.len()], ..Packed::default() };
    for (state, entries) in combs {
        let mut base = 0;
        while entries.iter().any(|(column, _)| is_used(&packed, base + column)) {
            base += 1;
        }
        packed.base[state] = base;
        for (column, target) in entries {
            store(&mut packed, base + column, state, target);
        }
    }
    packed
}

/// The entries of `row` that `lookup` would get wrong if they were not stored.
fn to_store(rows: &[Row], row: &Row) -> Vec<Entry> {
    let inherited = |column: usize| row.default.and_then(|default| rows[default].entries[column]);
    row.entries.iter().copied().enumerate().filter(|&(column, entry)| entry != inherited(column)).collect()
}

/// Only `check` can tell: an entry that is in use may hold "no move" in `next`.
fn is_used(packed: &Packed, index: usize) -> bool {
    matches!(packed.check.get(index), Some(Some(_)))
}

fn store(packed: &mut Packed, index: usize, state: usize, target: Option<usize>) {
    if index >= packed.next.len() {
        packed.next.resize(index + 1, None);
        packed.check.resize(index + 1, None);
    }
    packed.next[index] = target;
    packed.check[index] = Some(state);
}
