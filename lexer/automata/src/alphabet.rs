//! Symbol classes: symbols that no edge tells apart share one column of a transition table.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use crate::limit::Budget;
use crate::states::sorted;
use crate::{Symbol, SymbolSet, TooLarge};

/// The symbols that an automaton uses, split into classes and ordered by their first members.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    classes: Vec<SymbolSet>,
    /// The first symbol of each interval that no label begins or ends inside.
    cuts: Vec<Symbol>,
    class_of_interval: Vec<Option<usize>>,
}

impl Alphabet {
    /// The fewest classes such that each of `labels` is a union of classes.
    pub(crate) fn new<'a>(
        labels: impl IntoIterator<Item = &'a SymbolSet>,
        budget: &mut Budget,
    ) -> Result<Self, TooLarge> {
        let labels: BTreeSet<&SymbolSet> = labels.into_iter().collect();
        let ends = labels
            .iter()
            .flat_map(|label| label.ranges())
            .flat_map(|&(low, high)| [low, high.saturating_add(1)]);
        let cuts: Vec<Symbol> = ends.collect::<BTreeSet<_>>().into_iter().collect();
        let mut alphabet = Self { classes: Vec::new(), class_of_interval: vec![None; cuts.len()], cuts };

        let ranges = labels.iter().flat_map(|label| label.ranges());
        budget.spend(ranges.map(|&range| alphabet.intervals(range).len()).fold(0, usize::saturating_add))?;

        // Each label moves the intervals that it covers out of their groups, into new ones.
        let mut group_of = vec![None; alphabet.cuts.len()];
        let mut groups = 0..;
        for label in labels {
            let mut moved_to = HashMap::new();
            for interval in label.ranges().iter().flat_map(|&range| alphabet.intervals(range)) {
                group_of[interval] = *moved_to.entry(group_of[interval]).or_insert_with(|| groups.next());
            }
        }
        alphabet.number_classes(&group_of);
        Ok(alphabet)
    }

    fn number_classes(&mut self, group_of: &[Option<usize>]) {
        let mut class_of_group = HashMap::new();
        let mut ranges: Vec<Vec<(Symbol, Symbol)>> = Vec::new();
        for (interval, group) in group_of.iter().enumerate().filter(|(_, group)| group.is_some()) {
            let class = *class_of_group.entry(group).or_insert_with(|| {
                ranges.push(Vec::new());
                ranges.len() - 1
            });
            ranges[class].push((self.cuts[interval], self.cuts[interval + 1] - 1));
            self.class_of_interval[interval] = Some(class);
        }
        self.classes = ranges.into_iter().map(SymbolSet::from_ranges).collect();
    }

    fn intervals(&self, (low, high): (Symbol, Symbol)) -> Range<usize> {
        let end = high.saturating_add(1);
        self.cuts.partition_point(|&cut| cut < low)..self.cuts.partition_point(|&cut| cut < end)
    }

    /// The number of classes.
    pub fn len(&self) -> usize {
        self.classes.len()
    }

    /// Whether the automaton reads no symbol at all.
    pub fn is_empty(&self) -> bool {
        self.classes.is_empty()
    }

    /// The members of each class.
    pub fn classes(&self) -> &[SymbolSet] {
        &self.classes
    }

    /// The class of `symbol`, or `None` if it is on no edge.
    pub fn class_of(&self, symbol: Symbol) -> Option<usize> {
        self.class_of_interval[self.cuts.partition_point(|&cut| cut <= symbol).checked_sub(1)?]
    }

    /// The classes that make up `label`, which is one of those that the alphabet was made from.
    pub(crate) fn classes_in(&self, label: &SymbolSet) -> Vec<usize> {
        let intervals = label.ranges().iter().flat_map(|&range| self.intervals(range));
        sorted(intervals.filter_map(|interval| self.class_of_interval[interval]).collect())
    }
}
