//! Automata for `(a|b)*a(a|b){n-1}`, whose NFA grows with n, and whose minimal DFA has 2ⁿ states.

use criterion::{BenchmarkId, Criterion, Throughput};
use minic_automata::{Concat, DEFAULT_MAX_STATES, Dfa, Nfa, Regex, SyntaxTree};
use minic_automata::{minimize, minimize_in_rounds, subset_construction};

use crate::inputs::Dice;

const SIZES: [usize; 3] = [4, 8, 12];

fn regex(n: usize) -> Regex {
    Regex::parse(&format!("(a|b)*a(a|b){{{}}}", n - 1)).expect("the expression is valid")
}

fn thompson(regex: &Regex) -> Nfa {
    Nfa::thompson(regex, Concat::Merge, DEFAULT_MAX_STATES).expect("the NFA is small")
}

fn subsets(nfa: &Nfa) -> Dfa {
    subset_construction(nfa, DEFAULT_MAX_STATES).expect("the DFA is within the limit").dfa
}

/// The NFA takes time |r|·|x|, and the DFA only |x|.
pub(crate) fn simulation(criterion: &mut Criterion) {
    let mut dice = Dice::new();
    let text: String = (0..20_000).map(|_| ['a', 'b'][dice.roll(2)]).collect();
    let mut group = criterion.benchmark_group("simulation");
    group.throughput(Throughput::Bytes(text.len() as u64));
    for n in SIZES {
        let nfa = thompson(&regex(n));
        let dfa = subsets(&nfa);
        group.bench_function(BenchmarkId::new("nfa", n), |bencher| bencher.iter(|| nfa.accepts(&text)));
        group.bench_function(BenchmarkId::new("dfa", n), |bencher| bencher.iter(|| dfa.accepts(&text)));
    }
}

pub(crate) fn constructions(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("constructions");
    for n in SIZES {
        let regex = regex(n);
        let nfa = thompson(&regex);
        let dfa = subsets(&nfa);
        let direct = || SyntaxTree::new(&regex, DEFAULT_MAX_STATES)?.to_dfa(DEFAULT_MAX_STATES, |_| ());
        let id = |name| BenchmarkId::new(name, n);
        group.bench_function(id("thompson"), |bencher| bencher.iter(|| thompson(&regex)));
        group.bench_function(id("subsets"), |bencher| bencher.iter(|| subsets(&nfa)));
        group.bench_function(id("direct"), |bencher| {
            bencher.iter(|| direct().expect("the DFA is within the limit"))
        });
        group.bench_function(id("hopcroft"), |bencher| bencher.iter(|| minimize(&dfa)));
        group.bench_function(id("rounds"), |bencher| bencher.iter(|| minimize_in_rounds(&dfa, |_| ())));
    }
}
