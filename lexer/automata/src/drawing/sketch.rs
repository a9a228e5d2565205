//! A transition diagram whose edges carry words, such as `letter` or `other`, rather than sets of symbols.

use super::Drawing;
use crate::{Arrow, Automaton, Nfa, StateId, SymbolSet, TooLarge};

/// A picture like that of [`Automaton::to_svg`].
///
/// Each state is its name and, if it accepts, its caption; the first is the start. Each edge is (from, label, to).
///
/// # Panics
///
/// If there is no state, or an edge names one that is not there.
pub fn sketch_svg(
    states: &[(&str, Option<&str>)],
    edges: &[(StateId, &str, StateId)],
) -> Result<String, TooLarge> {
    let mut nfa = Nfa::new();
    nfa.add_start(0);
    for (_, caption) in states {
        let state = nfa.add_state();
        if caption.is_some() {
            nfa.set_rule(state, state);
        }
    }
    let names = states.iter().map(|&(name, _)| name.to_owned()).collect();
    let captions = states.iter().map(|(_, caption)| caption.unwrap_or_default().to_owned()).collect();
    let arrows = edges.iter().map(|&(from, words, to)| Arrow {
        from,
        to,
        epsilon: false,
        symbols: SymbolSet::new(),
        wording: Some(words.to_owned()),
    });
    Ok(Drawing::with_arrows(&Automaton::named(nfa, names).with_rule_names(captions), arrows.collect())?
        .to_svg())
}
