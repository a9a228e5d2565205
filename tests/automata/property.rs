//! Random expressions through every construction and back, against a matcher that shares no code with them.

use std::collections::BTreeSet;

use minic_automata::{
    Automaton, Concat, DEFAULT_MAX_STATES as MAX, DenseTable, Method, Nfa, PackedTable, Regex, SyntaxTree,
    minimize, minimize_in_rounds, subset_construction,
};
use pretty_assertions::assert_eq;

use crate::common::Random;
use crate::{difference, nfa, read};

pub(crate) enum Expression {
    /// Its text, and the symbols of `abc` that it matches.
    Leaf(&'static str, &'static str),
    Empty,
    Sequence(Box<[Expression; 2]>),
    Choice(Box<[Expression; 2]>),
    /// Its operator, and the least and most times that this allows.
    Repeat(Box<Expression>, &'static str, usize, usize),
}

impl Expression {
    pub(crate) fn random(random: &mut Random, size: usize) -> Expression {
        const LEAVES: [(&str, &str); 9] = [
            ("a", "a"),
            ("a", "a"),
            ("b", "b"),
            ("b", "b"),
            ("c", "c"),
            ("[ab]", "ab"),
            ("[^a]", "bc"),
            (".", "abc"),
            ("∅", ""),
        ];
        const REPEATS: [(&str, usize, usize); 7] = [
            ("*", 0, 9),
            ("*", 0, 9),
            ("+", 1, 9),
            ("?", 0, 1),
            ("{2}", 2, 2),
            ("{0,2}", 0, 2),
            ("{2,}", 2, 9),
        ];
        if size <= 1 {
            let &(text, symbols) = random.pick(&LEAVES);
            return if random.one_in(10) { Expression::Empty } else { Expression::Leaf(text, symbols) };
        }
        if random.one_in(3) {
            let &(operator, least, most) = random.pick(&REPEATS);
            return Expression::Repeat(Box::new(Self::random(random, size - 1)), operator, least, most);
        }
        let left = 1 + random.below(size - 1);
        let operands = Box::new([Self::random(random, left), Self::random(random, size - left)]);
        if random.one_in(3) { Expression::Choice(operands) } else { Expression::Sequence(operands) }
    }

    pub(crate) fn text(&self) -> String {
        match self {
            Expression::Leaf(text, _) => (*text).to_owned(),
            Expression::Empty => "ε".to_owned(),
            Expression::Sequence(both) => both[0].text() + &both[1].text(),
            Expression::Choice(both) => format!("({}|{})", both[0].text(), both[1].text()),
            Expression::Repeat(inner, operator, ..) => format!("({}){operator}", inner.text()),
        }
    }

    /// Where a match can end if it starts at one of `starts`. Bit i of each stands for offset i.
    fn ends(&self, string: &str, starts: u32) -> u32 {
        match self {
            _ if starts == 0 => 0,
            Expression::Leaf(_, symbols) => {
                (starts
                    & string
                        .chars()
                        .enumerate()
                        .map(|(at, c)| u32::from(symbols.contains(c)) << at)
                        .sum::<u32>())
                    << 1
            }
            Expression::Empty => starts,
            Expression::Sequence(both) => both[1].ends(string, both[0].ends(string, starts)),
            Expression::Choice(both) => both[0].ends(string, starts) | both[1].ends(string, starts),
            Expression::Repeat(inner, _, least, most) => {
                let mut ends = (0..*least).fold(starts, |at, _| inner.ends(string, at));
                for _ in *least..*most {
                    let more = ends | inner.ends(string, ends);
                    if std::mem::replace(&mut ends, more) == more {
                        break;
                    }
                }
                ends
            }
        }
    }

    fn matches(&self, string: &str) -> bool {
        self.ends(string, 1) >> string.len() == 1
    }
}

/// Every string over `abc` of up to four symbols, shortest first.
fn strings() -> Vec<String> {
    let mut all = vec![String::new()];
    for index in 0..40 {
        all.extend(["a", "b", "c"].map(|symbol| format!("{}{symbol}", all[index])));
    }
    all
}

#[test]
fn every_construction_keeps_the_language() {
    let (mut random, strings) = (Random::new(2024), strings());
    for round in 0..250 {
        let expression = Expression::random(&mut random, 1 + round % 10);
        let text = expression.text();
        let regex = Regex::parse(&text).unwrap();
        let merged = nfa(&text);
        let joined = Automaton::from_nfa(Nfa::thompson(&regex, Concat::Epsilon, MAX).unwrap());
        let subsets = merged.subsets(MAX, |_| {}).unwrap();
        let direct = SyntaxTree::new(&regex, MAX).unwrap().to_dfa(MAX, |_| {}).unwrap();
        let smallest = subsets.minimized().unwrap();
        let complete = smallest.clone().completed();
        for string in &strings {
            let tables =
                [&subsets, &direct, &smallest, &complete].map(|it| it.dfa().unwrap().accepts(string));
            let verdicts =
                [&tables[..], &[merged.nfa().accepts(string), joined.nfa().accepts(string)]].concat();
            assert_eq!(verdicts, [expression.matches(string); 6], "{text} on {string:?}");
        }
        assert_eq!(
            direct.minimized_in_rounds(|_| {}).unwrap().state_count(),
            smallest.state_count(),
            "{text}"
        );
        assert_eq!(difference(&nfa(&regex.to_string()), &smallest), None, "{text}");
        for saved in [joined.to_text(), complete.to_text(), direct.to_json()] {
            assert_eq!(difference(&read(&saved), &smallest), None, "{text}");
        }
        // The expression for a large DFA is huge, and slow to check.
        for automaton in
            [&joined, &smallest].into_iter().filter(|it| it.dfa().is_none() || it.state_count() < 8)
        {
            let back = automaton
                .to_regex([Method::Eliminate, Method::Arden][round / 10 % 2], MAX)
                .unwrap()
                .to_string();
            assert_eq!(difference(&nfa(&back), &smallest), None, "{text} came back as {back}");
        }
    }
}

#[test]
fn a_witness_is_a_shortest_string_that_tells_two_apart() {
    let (mut random, strings) = (Random::new(5), strings());
    for _ in 0..200 {
        let pair = [0, 1].map(|_| Expression::random(&mut random, 4));
        // Over `abc` alone, so that the matcher can judge the witness.
        let [first, second] =
            pair.each_ref().map(|it| nfa(&it.text().replace("[^a]", "[bc]").replace('.', "[a-c]")));
        let differs = |string: &&String| pair[0].matches(string) != pair[1].matches(string);
        let witness = difference(&first, &second);
        assert!(witness.iter().all(|it| differs(&it)));
        assert_eq!(witness.as_ref().filter(|it| it.len() <= 4), strings.iter().find(differs));
    }
}

#[test]
fn scanners_keep_their_rules_through_both_minimisations_and_every_table() {
    let (mut random, strings) = (Random::new(11), strings());
    for _ in 0..100 {
        let rules = [0, 1, 2].map(|_| Expression::random(&mut random, 4));
        let regexes = rules.each_ref().map(|rule| Regex::parse(&rule.text()).unwrap());
        let dfa =
            subset_construction(&Nfa::combine(&regexes, &[vec![0, 1, 2]], MAX).unwrap(), MAX).unwrap().dfa;
        let smallest = minimize(&dfa).dfa;
        assert_eq!(minimize_in_rounds(&dfa, |_| {}).dfa, smallest);
        for string in &strings {
            let matching: BTreeSet<usize> = (0..3).filter(|&rule| rules[rule].matches(string)).collect();
            let end = smallest.path(string).nth(string.len());
            assert_eq!(
                end.iter().flat_map(|&state| smallest.rules(state)).copied().collect::<BTreeSet<_>>(),
                matching
            );
        }
        let dense = DenseTable::new(&dfa);
        for packed in [PackedTable::new(&dense), PackedTable::with_defaults(&dense)] {
            for (state, class) in
                (0..dense.rows()).flat_map(|state| (0..dense.columns).map(move |it| (state, it)))
            {
                assert_eq!(packed.get(state, class), dfa.next(state, class));
            }
        }
    }
}
