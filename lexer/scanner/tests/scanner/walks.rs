//! The states that the scanners pass, and the diagrams on which those are shown.

use std::collections::BTreeSet;

use minic_scanner::{ScannerKind, SymbolTable, Walk};
use pretty_assertions::assert_eq;

fn first_walk(scanner: ScannerKind, text: &str) -> Walk {
    scanner.walks(text.as_bytes(), &mut SymbolTable::new()).next().unwrap()
}

fn states(walk: &Walk) -> Vec<usize> {
    [walk.start].into_iter().chain(walk.steps.iter().map(|step| step.state)).collect()
}

#[test]
fn the_hand_written_states_are_numbered_as_in_the_book() {
    let cases: &[(&str, &[usize], usize)] = &[
        ("<=1", &[0, 1, 2], 0),
        ("<>1", &[0, 1, 3], 0),
        ("<1", &[0, 1, 4], 1),
        (">=1", &[0, 6, 7], 0),
        (">1", &[0, 6, 8], 1),
        ("x12;", &[9, 10, 11], 1),
        ("12.3E+4;", &[12, 13, 14, 15, 16, 17, 18, 19], 1),
        ("1..5", &[12, 13, 14, 20], 2),
    ];
    for &(text, expected, retracted) in cases {
        let walk = first_walk(ScannerKind::Hand, text);
        assert_eq!((&states(&walk)[..], walk.retracted()), (expected, retracted), "{text}");
    }
}

#[test]
fn the_dfa_runs_until_it_dies_and_then_backs_up() {
    let walk = first_walk(ScannerKind::Table, "2.3e+x");
    assert_eq!((walk.lexeme.range(), walk.retracted()), (0..3, 3));
    assert_eq!(ScannerKind::Table.state_name(walk.start), "A");
    assert_eq!(ScannerKind::Table.state_name(walk.steps.last().unwrap().state), "dead");
}

/// Any one or two characters that matter, after a text that leads to each of the deeper states.
fn probes() -> impl Iterator<Item = String> {
    const CHARACTERS: &str = "ae19 \n<=>:.+-*/(){}[];,^@$&%#'!|?";
    const LEADS: &[&str] =
        &["", "1", "1.1", "1e", "1.1e", "$", "&", "%", "'", "''", "#1", "#$", "#&", "#%", "//", "{"];
    let leads = LEADS.iter().chain(&["(*", "(*(", "(*(* *)"]);
    let pairs = || CHARACTERS.chars().flat_map(|a| CHARACTERS.chars().map(move |b| format!("{a}{b}")));
    leads.flat_map(move |lead| pairs().map(move |pair| format!("{lead}{pair} ")))
}

#[test]
fn the_diagrams_have_exactly_the_moves_that_the_scanners_make() {
    for scanner in ScannerKind::ALL {
        let (mut made, mut symbols) = (BTreeSet::new(), SymbolTable::new());
        for text in probes() {
            for walk in scanner.walks(text.as_bytes(), &mut symbols) {
                made.extend(states(&walk).windows(2).map(|pair| (pair[0], pair[1])));
                made.extend(
                    walk.steps.iter().filter(|it| it.read.range().len() > 1).map(|it| (it.state, it.state)),
                );
            }
        }
        made.retain(|&(_, to)| scanner.state_name(to) != "dead");
        let edges = scanner.diagrams().into_iter().flat_map(|diagram| diagram.edges);
        assert_eq!(made, edges.map(|edge| (edge.from, edge.to)).collect(), "{scanner:?}");
    }
}

#[test]
fn a_hand_written_state_is_starred_exactly_when_it_retracts() {
    let all: Vec<_> = ScannerKind::Hand.diagrams().into_iter().flat_map(|diagram| diagram.states).collect();
    let mut symbols = SymbolTable::new();
    for text in probes() {
        // A walk that meets the end of the text has no character to give back.
        for walk in ScannerKind::Hand
            .walks(text.as_bytes(), &mut symbols)
            .filter(|it| it.lexeme.range().end < text.len())
        {
            let last = all.iter().find(|state| state.id == walk.steps.last().unwrap().state).unwrap();
            assert_eq!((last.accepts.is_some(), last.retracts), (true, walk.retracted() > 0), "{text:?}");
        }
    }
}
