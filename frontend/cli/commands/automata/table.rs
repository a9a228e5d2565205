//! `minic table`: a DFA's transition table, dense and packed.

use minic_automata::{Automaton, DenseTable, PackedTable, StateId};

use super::dfa::{self, Recipe};
use super::language::Language;
use super::limit::Limit;
use super::working::{Working, name, plain, table_of};
use super::{DEFINE, MAX_STATES, METHOD, MINIMAL, NOTATION, STEPS, about};
use crate::frame::text::grouped;
use crate::frame::{Arguments, Command, Exit, OUTPUT, Outcome, Table, output};

pub(crate) const COMMAND: Command = Command::new(
    "table",
    "Show a DFA's transition table, dense and packed",
    run,
)
.operands("LANG")
.about(about!(
    "The next state of s on x is next[base[s]+x] if check[base[s]+x] is s, and else that of default[s]."
))
.flags(&[METHOD, MINIMAL, STEPS, NOTATION, DEFINE, MAX_STATES, OUTPUT])
.examples(&["minic table '(a|b)*abb'", "minic table @scanner.l --minimal"]);

/// How many entries of an array go on one line.
const LINE: usize = 16;

fn run(args: &Arguments) -> Outcome {
    let limit = Limit::of(args)?;
    let language = Language::load(args, 0, limit)?;
    let dfa = dfa::build(&language, Recipe::of(&language, args), &mut Working::hidden(), args, limit)?;
    let dense = DenseTable::new(table_of(&dfa));
    let packings =
        [("Packed", PackedTable::new(&dense)), ("Packed with defaults", PackedTable::with_defaults(&dense))];

    let mut text = Working::always(args);
    text.section("Columns", || columns(&dfa));
    text.section("Dense", || rows(&dfa, &dense));
    let mut sizes = Table::new(["table", "entries", "numbers stored"]).align_right([1, 2]);
    sizes.row(["dense".to_owned(), grouped(dense.next.len()), grouped(dense.next.len())]);
    for (index, (title, packed)) in packings.iter().enumerate() {
        let has_defaults = index == 1;
        if args.has("--steps") {
            text.section(&format!("{title}: placing the rows, fullest first"), || placing(&dfa, packed));
        }
        text.section(title, || arrays(&dfa, packed, has_defaults));
        let stored = 2 * packed.next.len() + packed.base.len() * if has_defaults { 2 } else { 1 };
        sizes.row([title.to_lowercase(), grouped(packed.next.len()), grouped(stored)]);
    }
    text.section("Sizes", || plain(&sizes));
    output::print(args, language.heading() + &text.into_text())?;
    Ok(Exit::SUCCESS)
}

fn state(dfa: &Automaton, state: Option<u32>) -> String {
    state.map_or_else(|| "-".to_owned(), |state| name(dfa, state as StateId))
}

fn label(dfa: &Automaton, class: usize) -> String {
    table_of(dfa).alphabet().classes()[class].label()
}

fn columns(dfa: &Automaton) -> String {
    let count = table_of(dfa).alphabet().len();
    wrapped(count, &[("symbol", &|class| label(dfa, class)), ("x", &|class| class.to_string())])
}

fn rows(dfa: &Automaton, dense: &DenseTable) -> String {
    let heading = (0..dense.columns).map(|class| label(dfa, class));
    let mut table = Table::new(["state".to_owned()].into_iter().chain(heading));
    for row in 0..dense.rows() {
        let cells = dense.next[row * dense.columns..][..dense.columns].iter().map(|&to| state(dfa, to));
        table.row([name(dfa, row)].into_iter().chain(cells));
    }
    plain(&table)
}

fn arrays(dfa: &Automaton, packed: &PackedTable, has_defaults: bool) -> String {
    let by_state: [Array; 3] = [
        ("state", &|row| name(dfa, row)),
        ("base", &|row| packed.base[row].to_string()),
        ("default", &|row| state(dfa, packed.default[row])),
    ];
    let by_index: [Array; 3] = [
        ("index", &|index| index.to_string()),
        ("next", &|index| state(dfa, packed.next[index])),
        ("check", &|index| state(dfa, packed.check[index])),
    ];
    wrapped(packed.base.len(), &by_state[..if has_defaults { 3 } else { 2 }])
        + "\n"
        + &wrapped(packed.next.len(), &by_index)
}

/// Where each row's entries went. Each row takes the lowest base at which they all fall on free places.
fn placing(dfa: &Automaton, packed: &PackedTable) -> String {
    let mut table = Table::new(["state", "base", "entries, each at base + x"]);
    for row in packed.placing_order() {
        let base = packed.base[row] as usize;
        let own = (0..table_of(dfa).alphabet().len())
            .filter(|x| packed.check.get(base + x) == Some(&Some(row as u32)));
        let entry =
            |x: usize| format!("{} → {} at {}", label(dfa, x), state(dfa, packed.next[base + x]), base + x);
        let mut entries: Vec<String> = own.map(entry).collect();
        let rest = if entries.is_empty() { "all" } else { "the rest" };
        entries.extend(packed.default[row].map(|it| format!("{rest} as in row {}", state(dfa, Some(it)))));
        table.row([
            name(dfa, row),
            base.to_string(),
            if entries.is_empty() { "none".to_owned() } else { entries.join(", ") },
        ]);
    }
    plain(&table)
}

/// An array's name, and its entry at each index.
type Array<'a> = (&'a str, &'a dyn Fn(usize) -> String);

/// Arrays one under another, cut into lines.
fn wrapped(length: usize, arrays: &[Array]) -> String {
    let block = |start: usize| {
        let mut table = Table::new([""]);
        for (name, entry) in arrays {
            table.row([name.to_string()].into_iter().chain((start..length.min(start + LINE)).map(entry)));
        }
        plain(&table)
    };
    (0..length.max(1)).step_by(LINE).map(block).collect::<Vec<_>>().join("\n")
}
