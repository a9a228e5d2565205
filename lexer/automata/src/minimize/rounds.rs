//! The lectures' minimisation: in each round, split every group whose states go to different groups.

use super::{group_by, group_numbers};
use crate::{Dfa, StateId};

/// One round of minimisation, as reported to an observer.
///
/// The first report is the partition by rule, with no splits. The round that splits nothing is not reported.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Round {
    /// What was split in this round.
    pub splits: Vec<Split>,
    /// The partition after it, in the order of each group's first member.
    pub groups: Vec<Vec<StateId>>,
}

/// A group falling apart.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Split {
    /// The class of symbols that tells its states apart.
    pub class: usize,
    /// Each part, with the group of the round before that it goes to; `None` is the dead state.
    pub parts: Vec<(Vec<StateId>, Option<usize>)>,
}

/// Refines `groups` until a round changes nothing. A chain of n states takes n rounds.
pub(super) fn refine(
    dfa: &Dfa,
    groups: Vec<Vec<StateId>>,
    mut observer: impl FnMut(&Round),
) -> Vec<Vec<StateId>> {
    let mut round = Round { splits: Vec::new(), groups };
    loop {
        observer(&round);
        round = next_round(dfa, round.groups);
        if round.splits.is_empty() {
            return round.groups;
        }
    }
}

fn next_round(dfa: &Dfa, mut groups: Vec<Vec<StateId>>) -> Round {
    let group_of = group_numbers(dfa.state_count(), &groups);
    let mut splits = Vec::new();
    for class in 0..dfa.alphabet().len() {
        let target = |state| group_of[dfa.next(state, class)?];
        for group in std::mem::take(&mut groups) {
            if group.iter().all(|&state| target(state) == target(group[0])) {
                groups.push(group);
                continue;
            }
            let parts = group_by(group, target);
            splits.push(Split { class, parts: parts.iter().map(|it| (it.clone(), target(it[0]))).collect() });
            groups.extend(parts);
        }
    }
    groups.sort_unstable();
    Round { splits, groups }
}
