//! Deciding whether two DFAs accept the same strings, by running them side by side.

use std::collections::HashSet;

use crate::limit::Budget;
use crate::{Alphabet, Dfa, StateId, Symbol, TooLarge};

/// A string that just one of two automata accepts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Witness {
    /// The string. No shorter one tells the two apart.
    pub text: String,
    /// Whether the first accepts it, rather than the second.
    pub accepted_by_first: bool,
}

/// A pair of states that one string leads to, as reported to an observer.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Pair {
    /// The state of each automaton; `None` is the dead state.
    pub states: [Option<StateId>; 2],
    /// The earlier pair, counted from 0, and the symbol that led here from it.
    pub from: Option<(usize, char)>,
}

/// A shortest string that only one of the two accepts, or `None` if their languages are equal.
///
/// The search visits pairs of states, so it is quickest on minimal DFAs.
pub fn distinguish(first: &Dfa, second: &Dfa, max_states: usize) -> Result<Option<Witness>, TooLarge> {
    distinguish_observed(first, second, max_states, |_| {})
}

/// The same, telling `observer` of each pair as it is examined.
pub fn distinguish_observed(
    first: &Dfa,
    second: &Dfa,
    max_states: usize,
    mut observer: impl FnMut(Pair),
) -> Result<Option<Witness>, TooLarge> {
    let dfas = [first, second];
    let mut budget = Budget::new(max_states);
    let symbols = one_symbol_of_each_class(dfas, &mut budget)?;
    let start = dfas.map(|dfa| dfa.starts().first().copied());
    let mut pairs = vec![Pair { states: start, from: None }];
    let mut seen = HashSet::from([start]);
    let mut index = 0;
    // Breadth first, so the first pair that disagrees is a nearest one.
    while let Some(&pair) = pairs.get(index) {
        observer(pair);
        let accepts = [0, 1].map(|side| pair.states[side].and_then(|it| dfas[side].rule(it)).is_some());
        if accepts[0] != accepts[1] {
            return Ok(Some(Witness { text: string_to(index, &pairs), accepted_by_first: accepts[0] }));
        }
        budget.spend(symbols.len())?;
        for &symbol in &symbols {
            let states = [0, 1].map(|side| dfas[side].step(pair.states[side]?, Symbol::from(symbol)));
            if states != [None, None] && seen.insert(states) {
                pairs.push(Pair { states, from: Some((index, symbol)) });
            }
        }
        if pairs.len() > max_states {
            return Err(TooLarge::Dfa(max_states));
        }
        index += 1;
    }
    Ok(None)
}

/// The symbols worth trying, with the easiest to read first.
fn one_symbol_of_each_class(dfas: [&Dfa; 2], budget: &mut Budget) -> Result<Vec<char>, TooLarge> {
    let alphabet = Alphabet::new(dfas.iter().flat_map(|dfa| dfa.alphabet().classes()), budget)?;
    let mut symbols: Vec<char> =
        alphabet.classes().iter().filter_map(|class| char::from_u32(class.example()?)).collect();
    symbols.sort_by_key(|&symbol| (!symbol.is_ascii_graphic(), symbol));
    Ok(symbols)
}

fn string_to(index: usize, pairs: &[Pair]) -> String {
    let way_back = std::iter::successors(pairs[index].from, |&(earlier, _)| pairs[earlier].from);
    way_back.map(|(_, symbol)| symbol).collect::<Vec<_>>().into_iter().rev().collect()
}
