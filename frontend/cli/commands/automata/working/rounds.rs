//! The working of minimisation, round by round.

use minic_automata::{Automaton, Round, Split, StateId};

use super::{has_rules, names, set_of_states, table_of};

/// The minimal DFA, and the rounds that led to it. There is at least one: the first partition.
pub(crate) fn record(dfa: &Automaton) -> (Automaton, Vec<Round>) {
    let mut rounds = Vec::new();
    let minimal = dfa.minimized_in_rounds(|round| rounds.push(round.clone()));
    (minimal.unwrap_or_else(|| dfa.clone()), rounds)
}

pub(crate) fn text(dfa: &Automaton, rounds: &[Round]) -> String {
    let mut lines = Vec::from_iter(dead_states(dfa, &rounds[0]));
    lines.push(format!("{}: {}", first_partition(dfa), partition(dfa, &rounds[0])));
    for (number, pair) in (1..).zip(rounds.windows(2)) {
        lines.push(format!("Round {number}: {}", partition(dfa, &pair[1])));
        lines.extend(pair[1].splits.iter().map(|it| format!("  {}", split(dfa, it, &pair[0]))));
    }
    lines.push(format!("Round {}: {NO_SPLIT}", rounds.len()));
    lines.join("\n")
}

pub(crate) const NO_SPLIT: &str = "nothing splits, so each group becomes one state";

/// What the first partition goes by.
pub(crate) fn first_partition(dfa: &Automaton) -> &'static str {
    if has_rules(dfa) { "By the rule that each accepts" } else { "Accepting or not" }
}

/// A sentence on the states that are in no group, if there are any.
pub(crate) fn dead_states(dfa: &Automaton, first: &Round) -> Option<String> {
    let mut is_dead = vec![true; dfa.state_count()];
    first.groups.iter().flatten().for_each(|&state| is_dead[state] = false);
    let dead = names(dfa, (0..dfa.state_count()).filter(|&state| is_dead[state])).join(", ");
    (!dead.is_empty()).then(|| {
        format!("No accepting state can be reached from {dead}, so a move there is a move to the dead state.")
    })
}

/// Such as `{A,B,C}{D}{E}`.
pub(crate) fn partition(dfa: &Automaton, round: &Round) -> String {
    if round.groups.is_empty() {
        return "no groups".to_owned();
    }
    round.groups.iter().map(|group| set_of_states(dfa, group)).collect()
}

/// Such as `b splits {A,B,C}: A, C go to {A,B,C}; B goes to {D}`.
pub(crate) fn split(dfa: &Automaton, split: &Split, before: &Round) -> String {
    let mut group: Vec<StateId> = split.parts.iter().flat_map(|(part, _)| part).copied().collect();
    group.sort_unstable();
    let parts = split.parts.iter().map(|(part, target)| {
        let target =
            target.map_or_else(|| "the dead state".to_owned(), |it| set_of_states(dfa, &before.groups[it]));
        let verb = if part.len() == 1 { "goes" } else { "go" };
        format!("{} {verb} to {target}", names(dfa, part.iter().copied()).join(", "))
    });
    let on = table_of(dfa).alphabet().classes()[split.class].label();
    format!("{on} splits {}: {}", set_of_states(dfa, &group), parts.collect::<Vec<_>>().join("; "))
}
