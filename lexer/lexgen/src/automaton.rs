//! From a spec's rules to one NFA.

use minic_automata::{LexPattern, Nfa, Regex, RuleId, StateId, TooLarge};

use crate::{ConditionId, Spec};

/// How a rule's lexeme is told from its trailing context, once both have been matched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    /// The context is the last so many bytes; 0 for a rule that has none.
    Tail(usize),
    /// The lexeme is the first so many bytes.
    Head(usize),
    /// The lexeme is the longest that leaves a context.
    Search {
        /// The start of an automaton for the lexeme.
        head: StateId,
        /// The start of an automaton for the context, read backwards from the end of the match.
        reversed_tail: StateId,
    },
}

/// Expressions, and for each start state those that it leads to.
#[derive(Default)]
pub(crate) struct Recipe {
    expressions: Vec<Regex>,
    starts: Vec<Vec<RuleId>>,
    /// The rule that each expression comes from.
    pub(crate) owners: Vec<RuleId>,
}

impl Recipe {
    /// All the rules, each followed by its trailing context.
    pub(crate) fn of_rules(spec: &Spec) -> Recipe {
        let mut recipe = Recipe::default();
        recipe.starts.resize(spec.start(spec.conditions.len() - 1, false) + 1, Vec::new());
        for (id, rule) in spec.rules.iter().enumerate() {
            let LexPattern { head, trailing, at_line_start, .. } = &rule.pattern;
            recipe.expressions.push(Regex::concat([head].into_iter().chain(trailing).cloned().collect()));
            recipe.owners.push(id);
            for &condition in &rule.conditions {
                let starts = spec.start(condition, true)..=spec.start(condition, *at_line_start);
                starts.for_each(|start| recipe.starts[start].push(id));
            }
        }
        recipe
    }

    /// Says how each rule's matches are split, and adds the automata of those that need a search.
    /// The states that it gives are those of the NFA, in which state `i` is start state `i`.
    pub(crate) fn add_searches(&mut self, spec: &Spec) -> Vec<Context> {
        (0..spec.rules.len()).map(|rule| self.split(rule, &spec.rules[rule].pattern)).collect()
    }

    fn split(&mut self, rule: RuleId, pattern: &LexPattern) -> Context {
        let tail = pattern.trailing.as_ref().unwrap_or(&Regex::Epsilon);
        match (pattern.head.fixed_length(), tail.fixed_length()) {
            (_, Some(length)) => Context::Tail(length),
            (Some(length), None) => Context::Head(length),
            (None, None) => Context::Search {
                head: self.add_start(rule, pattern.head.clone()),
                reversed_tail: self.add_start(rule, tail.reversed()),
            },
        }
    }

    fn add_start(&mut self, owner: RuleId, expression: Regex) -> usize {
        self.starts.push(vec![self.expressions.len()]);
        self.expressions.push(expression);
        self.owners.push(owner);
        self.starts.len() - 1
    }

    pub(crate) fn nfa(&self, max_states: usize) -> Result<Nfa, TooLarge> {
        Nfa::combine(&self.expressions, &self.starts, max_states)
    }
}

impl Spec {
    /// The combined NFA of the rules, whose accepting states give their [`RuleId`]s.
    ///
    /// Trailing context counts as part of its rule, and the default rule is left out. The first start state is for
    /// `INITIAL` at the start of a line.
    pub fn nfa(&self, max_states: usize) -> Result<Nfa, TooLarge> {
        Recipe::of_rules(self).nfa(max_states)
    }

    /// Which of the NFA's start states a match begins in.
    ///
    /// A start condition has one, or two if any rule has a `^`.
    pub(crate) fn start(&self, condition: ConditionId, at_line_start: bool) -> usize {
        if self.has_anchors { 2 * condition + usize::from(!at_line_start) } else { condition }
    }
}
