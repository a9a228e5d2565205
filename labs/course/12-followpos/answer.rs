use std::collections::BTreeMap;

use super::Positions;
use super::automata::Dfa;
use super::regex::Regex;

// These follow the definitions word for word. A real generator works them out once for each node.

pub fn nullable(regex: &Regex) -> bool {
    match regex {
        Regex::Epsilon | Regex::Star(_) | Regex::Optional(_) => true,
        Regex::Symbol(..) => false,
        Regex::Concat(r, s) => nullable(r) && nullable(s),
        Regex::Union(r, s) => nullable(r) || nullable(s),
        Regex::Plus(r) => nullable(r),
    }
}

pub fn firstpos(regex: &Regex) -> Positions {
    match regex {
        Regex::Epsilon => Positions::new(),
        Regex::Symbol(_, position) => Positions::from([*position]),
        Regex::Concat(r, _) if !nullable(r) => firstpos(r),
        Regex::Concat(r, s) | Regex::Union(r, s) => &firstpos(r) | &firstpos(s),
        Regex::Star(r) | Regex::Plus(r) | Regex::Optional(r) => firstpos(r),
    }
}

pub fn lastpos(regex: &Regex) -> Positions {
    match regex {
        Regex::Epsilon => Positions::new(),
        Regex::Symbol(_, position) => Positions::from([*position]),
        Regex::Concat(_, s) if !nullable(s) => lastpos(s),
        Regex::Concat(r, s) | Regex::Union(r, s) => &lastpos(r) | &lastpos(s),
        Regex::Star(r) | Regex::Plus(r) | Regex::Optional(r) => lastpos(r),
    }
}

pub fn followpos(regex: &Regex, position: usize) -> Positions {
    let inside = |node| followpos(node, position);
    // What follows `position` because a string of `second` comes straight after one of `first`.
    let across =
        |first, second| if lastpos(first).contains(&position) { firstpos(second) } else { Positions::new() };
    match regex {
        Regex::Epsilon | Regex::Symbol(..) => Positions::new(),
        Regex::Concat(r, s) => &(&inside(r) | &inside(s)) | &across(r, s),
        Regex::Union(r, s) => &inside(r) | &inside(s),
        Regex::Star(r) | Regex::Plus(r) => &inside(r) | &across(r, r),
        Regex::Optional(r) => inside(r),
    }
}

/// The DFA of an expression that ends in `#`. `symbols[&i]` is the symbol at position i.
pub fn direct_dfa(regex: &Regex, symbols: &BTreeMap<usize, char>) -> Dfa {
    let mut dfa = Dfa::default();
    // A set's index is its state. The sets that have no row in the DFA yet are the unmarked ones.
    let mut sets = vec![firstpos(regex)];
    while dfa.next.len() < sets.len() {
        let from = dfa.add_state();
        let mut targets: BTreeMap<char, Positions> = BTreeMap::new();
        for &position in &sets[from] {
            match symbols[&position] {
                '#' => _ = dfa.accepting.insert(from),
                symbol => targets.entry(symbol).or_default().extend(followpos(regex, position)),
            }
        }
        for (symbol, target) in targets {
            let to = sets.iter().position(|set| *set == target).unwrap_or(sets.len());
            if to == sets.len() {
                sets.push(target);
            }
            dfa.add_edge(from, symbol, to);
        }
    }
    dfa
}
