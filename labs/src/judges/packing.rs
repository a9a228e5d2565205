//! Lab 14: base, next and check.

use minic_automata::{DenseTable, PackedTable};

use super::shared::{spaced, tidy_words, words};
use crate::cases::{Contract, Expected, Shrink, filled_lines};
use crate::lab::Task;
use crate::random::Random;

const CONTRACT: Contract = Contract { expect, shrink: Shrink::Lines };

pub(crate) const TASK: Task = Task::Program(&[
    CONTRACT.part(
        "sparse rows",
        &["0", "- 1 - 2\n1 - 1 -\n1 2 1 -", "0 - - -\n- 1 - -\n- - 2 -\n- - - 3"],
        |random, size| table(random, size, &[2, 3], false),
    ),
    CONTRACT.part("full and empty rows", &["- -", "- -\n0 1\n- -", "- - 0\n0 1 2\n2 - -"], |random, size| {
        table(random, size, &[0, 1, 1, 3, 6, 10], false)
    }),
    CONTRACT.part(
        "defaults",
        &["0 1\n0 1 default 0", "0 1\n0 - default 0\n2 -", "1 1 1\n1 2 1 default 0\n1 2 0 default 1"],
        |random, size| table(random, size, &[3, 7, 10], true),
    ),
]);

type Entry = Option<u32>;

struct Row {
    entries: Vec<Entry>,
    default: Option<usize>,
}

/// Each row is as many tenths full as one of `tenths`.
fn table(random: &mut Random, size: usize, tenths: &[usize], has_defaults: bool) -> String {
    let (states, columns) = (2 + size, 3 + size / 3);
    let mut rows: Vec<Vec<Entry>> = Vec::new();
    random.lines(states, |random| {
        let default =
            (has_defaults && !rows.is_empty() && !random.one_in(4)).then(|| random.below(rows.len()));
        let fullness = random.pick(tenths);
        let entry = |column: usize| match default {
            Some(default) if !random.one_in(4) => rows[default][column],
            _ => (random.below(10) < fullness).then(|| random.below(states) as u32),
        };
        let row: Vec<Entry> = (0..columns).map(entry).collect();
        let line = show(&row) + &default.map_or(String::new(), |default| format!(" default {default}"));
        rows.push(row);
        line
    })
}

fn show(entries: &[Entry]) -> String {
    spaced(entries.iter().map(|&entry| show_entry(entry)))
}

fn show_entry(entry: Entry) -> String {
    entry.map_or("-".to_owned(), |state| state.to_string())
}

fn entries(words: &[&str]) -> Option<Vec<Entry>> {
    words.iter().map(|&word| if word == "-" { Some(None) } else { word.parse().ok().map(Some) }).collect()
}

fn expect(input: &str) -> Option<Expected> {
    let row = |(state, line)| match &tidy_words(line)?[..] {
        [row @ .., "default", default] => Some(Row {
            entries: entries(row)?,
            default: Some(default.parse().ok().filter(|&it| it < state)?),
        }),
        row => Some(Row { entries: entries(row)?, default: None }),
    };
    let rows: Vec<Row> = input.lines().enumerate().map(row).collect::<Option<_>>()?;
    let model = first_fit(&rows);
    let most = model.next.len() + rows[0].entries.len() / 2;
    let sample =
        format!("base {}\nnext {}\ncheck {}\n", show(&model.base), show(&model.next), show(&model.check));
    Some(Expected::new(sample, move |output| {
        let answer = Arrays::read(output, rows.len())?;
        answer.gives_back(&rows)?;
        match answer.next.len() {
            length if length > most => Err(format!(
                "the lookups are right, but `next` has {length} entries; first fit needs {}, so at most {most} will do",
                model.next.len()
            )),
            _ => Ok(()),
        }
    }))
}

/// minic chooses its own defaults, so it is asked to pack only what each row has to store.
fn first_fit(rows: &[Row]) -> Arrays {
    const NO_MOVE: u32 = u32::MAX;
    let stored = |row: &Row| {
        let inherited = |column: usize| rows[row.default?].entries[column];
        let own = |(column, &entry): (usize, &Entry)| {
            (entry != inherited(column)).then(|| entry.unwrap_or(NO_MOVE))
        };
        row.entries.iter().enumerate().map(own).collect()
    };
    let packed = PackedTable::new(&DenseTable::from_rows(&rows.iter().map(stored).collect::<Vec<_>>()));
    let next = packed.next.iter().map(|entry| entry.filter(|&to| to != NO_MOVE)).collect();
    Arrays { base: packed.base.into_iter().map(Some).collect(), next, check: packed.check }
}

struct Arrays {
    base: Vec<Entry>,
    next: Vec<Entry>,
    check: Vec<Entry>,
}

impl Arrays {
    fn read(output: &str, states: usize) -> Result<Self, String> {
        let mut lines = filled_lines(output).map(words);
        let mut array = |name| {
            let line = lines.next().filter(|words| words[0] == name).and_then(|words| entries(&words[1..]));
            line.ok_or(format!("a line is due with the word `{name}`, and then numbers from 0 up, or `-`"))
        };
        let arrays = Self { base: array("base")?, next: array("next")?, check: array("check")? };
        if lines.next().is_some() {
            Err("the output should have ended after `check`".to_owned())
        } else if arrays.base.len() != states || arrays.base.contains(&None) {
            Err(format!("`base` should have a number for each of the {states} states"))
        } else if arrays.next.len() != arrays.check.len() {
            Err("`next` and `check` should be equally long".to_owned())
        } else {
            Ok(arrays)
        }
    }

    fn lookup(&self, rows: &[Row], state: usize, column: usize) -> Entry {
        let index = self.base[state]? as usize + column;
        if self.check.get(index) == Some(&Some(state as u32)) {
            return self.next[index];
        }
        self.lookup(rows, rows[state].default?, column)
    }

    fn gives_back(&self, rows: &[Row]) -> Result<(), String> {
        for (state, row) in rows.iter().enumerate() {
            for (column, &entry) in row.entries.iter().enumerate() {
                let found = self.lookup(rows, state, column);
                if found != entry {
                    let (entry, found) = (show_entry(entry), show_entry(found));
                    return Err(format!(
                        "lookup({state}, {column}) should give `{entry}`, but gives `{found}`"
                    ));
                }
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_lectures_packings_pass_and_the_dense_table_does_not() {
        let judge = |last: &str, output| {
            (super::expect(&format!("- 1 - 2\n1 - 1 -\n{last}\n")).unwrap().judge)(output)
        };
        assert_eq!(judge("1 2 1 -", "base 2 4 0\nnext 1 2 1 1 1 2 1\ncheck 2 2 2 0 1 0 1"), Ok(()));
        assert_eq!(judge("1 2 1 - default 1", "base 1 3 0\nnext - 2 1 1 2 1\ncheck - 2 0 1 0 1"), Ok(()));
        let dense = "base 0 4 8\nnext - 1 - 2 1 - 1 - 1 2 1\ncheck - 0 - 0 1 - 1 - 2 2 2";
        assert!(judge("1 2 1 -", dense).unwrap_err().contains("has 11 entries"));
    }
}
