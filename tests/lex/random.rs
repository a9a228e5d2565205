//! Random specs. Their matches are worked out here from the definitions, with no automaton.

use std::collections::BTreeSet;

use minic_lexgen::{Engine, Lexer, Spec, emit_rust};
use pretty_assertions::assert_eq;

use crate::common::{Random, Scratch};
use crate::tools::{Lex, Project, run_rust};

const ALPHABET: &[u8] = b"abc\n\0";

/// Patterns for one byte, and the bytes of the alphabet that each matches.
const LEAVES: [(&str, &[u8]); 8] = [
    ("a", b"a"),
    ("\"a\"", b"a"),
    ("b", b"b"),
    ("\\x63", b"c"),
    ("\\n", b"\n"),
    ("[ab]", b"ab"),
    ("[^a]", b"bc\n\0"),
    (".", b"abc\0"),
];

const REPEATS: [(&str, usize, usize); 5] =
    [("*", 0, usize::MAX), ("+", 1, usize::MAX), ("?", 0, 1), ("{2}", 2, 2), ("{1,3}", 1, 3)];

/// Start conditions are 0 for INITIAL, 1 for the inclusive S and 2 for the exclusive X.
const PREFIXES: [(&str, &[usize]); 6] = [
    ("", &[0, 1]),
    ("", &[0, 1]),
    ("<S>", &[1]),
    ("<X>", &[2]),
    ("<INITIAL,X>", &[0, 2]),
    ("<*>", &[0, 1, 2]),
];
const ACTIONS: [&str; 5] = ["BEGIN 0;", "{ BEGIN(S); }", "BEGIN X;", ";", "return 1;"];

enum Pattern {
    Leaf(&'static (&'static str, &'static [u8])),
    Concat(Box<[Pattern; 2]>),
    Union(Box<[Pattern; 2]>),
    Repeat(Box<Pattern>, (&'static str, usize, usize)),
}

impl Pattern {
    fn random(random: &mut Random, depth: usize) -> Pattern {
        let kind = if depth == 0 { 0 } else { random.below(6) };
        let mut part = || Pattern::random(random, depth - 1);
        match kind {
            0 => Pattern::Leaf(random.pick(&LEAVES)),
            1 | 2 => Pattern::Concat(Box::new([part(), part()])),
            3 => Pattern::Union(Box::new([part(), part()])),
            _ => Pattern::Repeat(Box::new(part()), *random.pick(&REPEATS)),
        }
    }

    fn text(&self) -> String {
        match self {
            Pattern::Leaf((text, _)) => text.to_string(),
            Pattern::Concat(parts) => parts[0].text() + &parts[1].text(),
            Pattern::Union(parts) => format!("({}|{})", parts[0].text(), parts[1].text()),
            Pattern::Repeat(inner, (operator, ..)) => format!("({}){operator}", inner.text()),
        }
    }

    /// Where a match can end that begins at one of `starts`.
    fn ends(&self, input: &[u8], starts: &BTreeSet<usize>) -> BTreeSet<usize> {
        match self {
            Pattern::Leaf((_, bytes)) => starts
                .iter()
                .filter(|&&at| input.get(at).is_some_and(|it| bytes.contains(it)))
                .map(|at| at + 1)
                .collect(),
            Pattern::Concat(parts) => parts[1].ends(input, &parts[0].ends(input, starts)),
            Pattern::Union(parts) => &parts[0].ends(input, starts) | &parts[1].ends(input, starts),
            Pattern::Repeat(inner, (_, min, max)) => {
                let mut newest = (0..*min).fold(starts.clone(), |ends, _| inner.ends(input, &ends));
                let mut all = newest.clone();
                for _ in *min..*max {
                    newest = &inner.ends(input, &newest) - &all;
                    if newest.is_empty() {
                        break;
                    }
                    all.extend(&newest);
                }
                all
            }
        }
    }
}

struct Rule {
    prefix: (&'static str, &'static [usize]),
    is_anchored: bool,
    head: Pattern,
    tail: Option<Pattern>,
    action: usize,
}

impl Rule {
    /// flex splits a match rightly only if the head or the tail has a fixed length.
    fn random(random: &mut Random, suits_flex: bool) -> Rule {
        let mut head = Pattern::random(random, 3);
        // An empty lexeme would loop for ever.
        let may_have_tail = head.ends(b"", &[0].into()).is_empty();
        let tail_depth = 2 * random.below(2);
        let tail = (may_have_tail && random.one_in(2)).then(|| Pattern::random(random, tail_depth));
        if suits_flex && tail.is_some() && tail_depth > 0 {
            head = Pattern::random(random, 0);
        }
        let action = random.below(ACTIONS.len());
        Rule { prefix: *random.pick(&PREFIXES), is_anchored: random.one_in(6), head, tail, action }
    }

    fn text(&self) -> String {
        let tail = self.tail.as_ref().map_or(String::new(), |tail| format!("/{}", tail.text()));
        let tail = if tail == "/\\n" { "$" } else { &tail };
        let anchor = if self.is_anchored { "^" } else { "" };
        format!("{}{anchor}{}{tail} {}\n", self.prefix.0, self.head.text(), ACTIONS[self.action])
    }

    /// The end of the longest match from `start`, and that of its longest head.
    fn longest(&self, input: &[u8], start: usize) -> Option<(usize, usize)> {
        let heads = self.head.ends(input, &[start].into());
        let ends = |starts: BTreeSet<usize>| {
            self.tail.as_ref().map_or(starts.clone(), |tail| tail.ends(input, &starts))
        };
        let end = ends(heads.clone()).pop_last().filter(|&end| end > start)?;
        Some((end, heads.into_iter().rev().find(|&head| ends([head].into()).contains(&end))?))
    }
}

struct Case {
    spec: String,
    input: Vec<u8>,
    /// As `--format tsv` prints them.
    matches: String,
}

fn cases(seed: u64, count: usize, suits_flex: bool) -> impl Iterator<Item = Case> {
    let mut random = Random::new(seed);
    (0..count).map(move |_| {
        let rules: Vec<Rule> =
            (0..2 + random.below(5)).map(|_| Rule::random(&mut random, suits_flex)).collect();
        // Long runs of a few letters make the scanner look far ahead.
        let letters = &ALPHABET[..1 + random.below(ALPHABET.len())];
        let mut input: Vec<u8> = (0..50).map(|_| *random.pick(letters)).collect();
        input.extend((0..10).map(|_| *random.pick(ALPHABET)));
        let spec = format!("%s S\n%x X\n%%\n{}", rules.iter().map(Rule::text).collect::<String>());
        Case { spec, matches: expected_matches(&rules, &input), input }
    })
}

fn expected_matches(rules: &[Rule], input: &[u8]) -> String {
    let (mut start, mut condition, mut lines) = (0, 0, String::new());
    while start < input.len() {
        let (mut number, mut longest) = (0, (start, start + 1));
        for (index, rule) in rules.iter().enumerate() {
            let is_active = rule.prefix.1.contains(&condition)
                && (!rule.is_anchored || start == 0 || input[start - 1] == b'\n');
            if let Some(found) = rule.longest(input, start).filter(|found| is_active && found.0 > longest.0) {
                (number, longest) = (index + 1, found);
            }
        }
        if number > 0 && ACTIONS[rules[number - 1].action].contains("BEGIN") {
            condition = rules[number - 1].action;
        }
        lines += &format!("{number}\t{start}\t{}\n", longest.1 - start);
        start = longest.1;
    }
    lines
}

fn check_direct_runs(case: &Case) {
    let spec = Spec::parse(case.spec.as_bytes()).unwrap();
    for engine in [Engine::DenseDfa, Engine::PackedDfa, Engine::Nfa] {
        let lexer = Lexer::new(&spec, engine).unwrap();
        let line = |found: minic_lexgen::Match| {
            format!("{}\t{}\t{}\n", found.rule_number(), found.span.start, found.span.len())
        };
        let lines: String = lexer.scan(&case.input).map(Result::unwrap).map(line).collect();
        assert_eq!(lines, case.matches, "{engine:?} on {}\n{}", case.input.escape_ascii(), case.spec);
    }
}

/// One program holds all the scanners, as starting the compiler is what takes the time.
fn check_emitted_rust(cases: &[Case]) {
    let (scratch, mut main) = (Scratch::new(), String::from("fn main() {\n"));
    for (number, case) in cases.iter().enumerate() {
        let scanner = emit_rust(&Spec::parse(case.spec.as_bytes()).unwrap(), "spec.l").unwrap();
        scratch.write(format!("scanner{number}.rs"), scanner.code);
        main += &format!(
            r#"mod scanner{number} {{ include!("scanner{number}.rs"); }}
            let mut scanner = scanner{number}::Scanner::new(b"{}");
            while let Some(it) = scanner.next_match() {{ println!("{{}}\t{{}}\t{{}}", it.rule, it.offset, it.text.len()); }}
            println!();"#,
            case.input.escape_ascii()
        );
    }
    let expected: String = cases.iter().map(|case| format!("{}\n", case.matches)).collect();
    assert_eq!(run_rust(&scratch, &(main + "}")), expected);
}

fn check_everything(cases: Vec<Case>, lexes: &[Lex]) {
    for case in &cases {
        check_direct_runs(case);
        for &lex in lexes {
            let trace = Project::tracing(lex, &case.spec).scan(&case.input).exits(0).stdout;
            assert_eq!(trace, case.matches, "{lex:?} on {}\n{}", case.input.escape_ascii(), case.spec);
        }
    }
    check_emitted_rust(&cases);
}

#[test]
fn direct_runs_follow_the_definitions() {
    cases(1, 150, false).for_each(|case| check_direct_runs(&case));
}

#[test]
fn direct_runs_and_emitted_rust_agree() {
    check_everything(cases(2, 20, false).collect(), &[]);
}

#[test]
#[ignore = "needs a C compiler"]
fn direct_runs_and_emitted_c_and_rust_agree() {
    check_everything(cases(3, 60, false).collect(), &[Lex::Minic]);
}

#[test]
#[ignore = "needs flex and a C compiler"]
fn all_three_agree_with_flex() {
    check_everything(cases(4, 60, true).collect(), &[Lex::Minic, Lex::Flex]);
}
