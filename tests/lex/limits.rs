//! Linear time, and quick refusals.

use minic_lexgen::{Engine, Lexer, Spec};
use pretty_assertions::assert_eq;

use crate::common::Random;
use crate::{example, lex};

/// The number of matches, and of the steps taken to find them.
fn work(spec: &str, input: &str, engine: Engine) -> (usize, usize) {
    let spec = Spec::parse(spec.as_bytes()).unwrap();
    let lexer = Lexer::new(&spec, engine).unwrap();
    let mut scan = lexer.scan(input.as_bytes());
    let mut steps = 0;
    (std::iter::from_fn(|| scan.next_observed(|_| steps += 1)).count(), steps)
}

#[test]
fn backing_up_and_trailing_context_take_linear_work() {
    const LENGTH: usize = 3000;
    let (failing, succeeding) = ("a".repeat(LENGTH), "a".repeat(LENGTH - 1) + "b");
    for (spec, input) in
        [("%%\na ;\na*b ;\n", &failing), ("%%\na ;\n(aaa)*b ;\n", &failing), ("%%\na/a*b ;\n", &succeeding)]
    {
        for engine in [Engine::DenseDfa, Engine::Nfa] {
            let (matches, steps) = work(spec, input, engine);
            assert_eq!(matches, LENGTH);
            // Reading to the end for every match would take 1,500 steps a byte.
            assert!(steps < 20 * LENGTH, "{steps} steps for {spec}");
        }
    }
}

#[test]
fn the_nfa_engine_runs_a_spec_whose_dfa_blows_up() {
    let input = format!("a{}", "b".repeat(30));
    let run = lex("%%\n(a|b)*a(a|b){30} ;\n", &["-", "--engine", "nfa", "--format", "tsv"], input);
    assert_eq!(run.exits(0).stdout, "1\t0\t31\n");
}

#[test]
fn each_limit_is_named() {
    let doubling: String = (0..40).map(|n| format!("d{} {{d{n}}}{{d{n}}}\n", n + 1)).collect();
    let conditions: String = (0..1000).map(|n| format!(" S{n}")).collect();
    let comment = "x".repeat(90_000);
    for (spec, code, words) in [
        ("%%\n(a{1000}){1000} ;\n".into(), 3, "more than 250,000 states"),
        (format!("%%\n{} ;\n", "(".repeat(100_000)), 1, "nested more than"),
        (format!("d0 (?#{comment})a\n{doubling}%%\n{{d40}} ;\n"), 1, "blows up"),
        (format!("d (?#{comment})a\n%%\n{}", "{d} ;\n".repeat(30)), 1, "two million characters"),
        (format!("%x{conditions}\n%%\n"), 1, "more than 1000 start conditions"),
        (format!("%%\n{}", "a\n".repeat(20_001)), 1, "more than 20000 rules"),
        (format!("%%\n{}", "<*>{\n".repeat(101)), 1, "nested more than 100 deep"),
        (" ".repeat(minic_lexgen::MAX_SPEC_BYTES + 1), 1, "limit of 4 MiB"),
    ] {
        lex(spec, &[], "").exits(code).complains(words);
    }
}

#[test]
fn a_damaged_spec_gives_errors_inside_it_or_a_scanner() {
    const PIECES: [&str; 20] = [
        "\n", " ", "%%", "%{", "%}", "{", "}", "<", ">", "/*", "\"", "'", "\\", "|", "(", "$", "#", "\r",
        "é", "<<EOF>>",
    ];
    let mut random = Random::new(5);
    let specs = ["count.l", "overlaps.l", "calc.l", "services.l"].map(example);
    let mut accepted = 0;
    for round in 0..600 {
        let mut text = random.pick(&specs).clone().into_bytes();
        text.truncate(if random.one_in(3) { random.below(text.len()) } else { text.len() });
        for _ in 0..3 {
            let at = random.below(text.len() + 1);
            text.splice(at..text.len().min(at + random.below(3)), random.pick(&PIECES).bytes());
        }
        let problems = match Spec::parse(&text) {
            Err(error) => error.problems().to_vec(),
            Ok(spec) if round % 10 != 0 => Lexer::new(&spec, Engine::Nfa).unwrap().mistakes(),
            Ok(spec) => {
                accepted += 1;
                minic_lexgen::emit_c(&spec, "spec.l", "lex.yy.c").unwrap();
                minic_lexgen::emit_rust(&spec, "spec.l").unwrap();
                minic_lexgen::check(&spec).unwrap().mistakes
            }
        };
        assert!(problems.iter().all(|problem| text.get(problem.span.clone()).is_some()), "{problems:?}");
    }
    assert!(accepted > 5);
}
