//! Transition tables: dense, and packed into base, next and check.

use std::cmp::Reverse;

use crate::{Dfa, StateId};

/// A transition table with an entry for every state and class.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DenseTable {
    /// The number of classes.
    pub columns: usize,
    /// The entry of state `s` and class `x` is `next[s * columns + x]`; `None` is the dead state.
    pub next: Vec<Option<u32>>,
    rows: usize,
}

impl DenseTable {
    /// The table of `dfa`.
    pub fn new(dfa: &Dfa) -> Self {
        let (rows, columns) = (dfa.state_count(), dfa.alphabet().len());
        let row = |state| (0..columns).map(move |class| dfa.next(state, class).map(|to| to as u32));
        Self { columns, next: (0..rows).flat_map(row).collect(), rows }
    }

    /// The table with these rows. One that is shorter than the longest has no moves in the last columns.
    pub fn from_rows(rows: &[Vec<Option<u32>>]) -> Self {
        let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
        let next = rows.iter().flat_map(|row| (0..columns).map(|class| *row.get(class)?)).collect();
        Self { columns, next, rows: rows.len() }
    }

    /// The number of states.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The state after `state` on `class`.
    pub fn get(&self, state: StateId, class: usize) -> Option<StateId> {
        self.row(state)[class].map(|to| to as StateId)
    }

    fn row(&self, state: StateId) -> &[Option<u32>] {
        &self.next[state * self.columns..][..self.columns]
    }

    /// The classes on which `state` needs an entry of its own, given its default.
    fn own_classes(&self, state: StateId, default: Option<StateId>) -> impl Iterator<Item = usize> + '_ {
        (0..self.columns)
            .filter(move |&class| self.get(state, class) != default.and_then(|d| self.get(d, class)))
    }
}

/// A transition table whose rows are slid over one another, so that each fills the others' gaps.
///
/// The state after `s` on `x` is `next[base[s] + x]` if `check[base[s] + x]` is `s`, and otherwise that after
/// `default[s]`. An index past the end fails the check.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PackedTable {
    /// Where each state's row starts.
    pub base: Vec<u32>,
    /// The state to ask when the check fails. A default has no default itself.
    pub default: Vec<Option<u32>>,
    /// The next states. `None` in an entry that is in use overrides a default's move with the dead state.
    pub next: Vec<Option<u32>>,
    /// The state that owns each entry.
    pub check: Vec<Option<u32>>,
}

/// How far back from the end of the table a gap is looked for, which keeps packing linear.
const SEARCH_WINDOW: usize = 1024;

/// How many earlier rows are tried as a state's default, for the same reason.
const RECENT_ROWS: usize = 32;

impl PackedTable {
    /// Packs `dense` with no defaults.
    pub fn new(dense: &DenseTable) -> Self {
        Self::pack(dense, &vec![None; dense.rows])
    }

    /// Packs `dense`, storing of each row only where it differs from a similar one.
    pub fn with_defaults(dense: &DenseTable) -> Self {
        Self::pack(dense, &choose_defaults(dense))
    }

    /// The state after `state` on `class`.
    pub fn get(&self, state: StateId, class: usize) -> Option<StateId> {
        let index = self.base[state] as usize + class;
        if self.check.get(index) == Some(&Some(state as u32)) {
            self.next[index].map(|to| to as StateId)
        } else {
            self.get(self.default[state]? as StateId, class)
        }
    }

    /// The states in the order in which their rows were placed: fullest first, while there is most room.
    pub fn placing_order(&self) -> Vec<StateId> {
        let mut entries = vec![0; self.base.len()];
        self.check.iter().flatten().for_each(|&owner| entries[owner as usize] += 1);
        fullest_first(&entries)
    }

    /// Puts each row at the lowest base where it collides with none before it.
    fn pack(dense: &DenseTable, defaults: &[Option<StateId>]) -> Self {
        let default = defaults.iter().map(|default| default.map(|state| state as u32)).collect();
        let mut table = Self { base: vec![0; dense.rows], default, next: Vec::new(), check: Vec::new() };
        let rows: Vec<Vec<usize>> =
            (0..dense.rows).map(|s| dense.own_classes(s, defaults[s]).collect()).collect();
        let mut first_gap = 0;
        for state in fullest_first(&rows.iter().map(Vec::len).collect::<Vec<_>>()) {
            let classes = &rows[state];
            let (Some(&first), Some(&last)) = (classes.first(), classes.last()) else { break };
            first_gap = first_gap.max(table.check.len().saturating_sub(SEARCH_WINDOW));
            while !table.is_free(first_gap) {
                first_gap += 1;
            }
            let mut base = first_gap.saturating_sub(first);
            while !classes.iter().all(|class| table.is_free(base + class)) {
                base += 1;
            }
            let length = table.check.len().max(base + last + 1);
            table.next.resize(length, None);
            table.check.resize(length, None);
            table.base[state] = base as u32;
            for &class in classes {
                table.next[base + class] = dense.row(state)[class];
                table.check[base + class] = Some(state as u32);
            }
        }
        table
    }

    fn is_free(&self, index: usize) -> bool {
        self.check.get(index).is_none_or(Option::is_none)
    }
}

fn fullest_first(entries: &[usize]) -> Vec<StateId> {
    let mut states: Vec<StateId> = (0..entries.len()).collect();
    states.sort_by_key(|&state| Reverse(entries[state]));
    states
}

/// Gives each state the default that saves it most entries, among recent rows and the state that it most often moves
/// to. The latter is what makes the states inside a keyword default to the identifier state.
fn choose_defaults(dense: &DenseTable) -> Vec<Option<StateId>> {
    let mut defaults = vec![None; dense.rows];
    let mut is_default = vec![false; dense.rows];
    let mut whole_rows: Vec<StateId> = Vec::new();
    for state in 0..dense.rows {
        let recent = whole_rows.iter().rev().take(RECENT_ROWS).copied();
        let target = commonest(dense.row(state)).filter(|&to| to != state && defaults.get(to) == Some(&None));
        let candidates = target.into_iter().chain(recent).filter(|_| !is_default[state]).map(Some);
        let best = [None]
            .into_iter()
            .chain(candidates)
            .min_by_key(|&default| dense.own_classes(state, default).count());
        defaults[state] = best.flatten();
        match defaults[state] {
            Some(default) => is_default[default] = true,
            None => whole_rows.push(state),
        }
    }
    defaults
}

fn commonest(row: &[Option<u32>]) -> Option<StateId> {
    let mut targets: Vec<u32> = row.iter().flatten().copied().collect();
    targets.sort_unstable();
    targets.chunk_by(|a, b| a == b).max_by_key(|run| run.len()).map(|run| run[0] as StateId)
}
