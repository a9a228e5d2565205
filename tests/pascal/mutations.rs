//! Whatever is done to a program, translating it ends in errors or in code, and the code runs or stops cleanly.

use minic_pascal::{Dialect, Options, Severity, translate};
use minic_scanner::{ScannerKind, Source};
use minic_stackvm::{Captured, Engine, ErrorKind, Listing, Machine, Program, Stream};

use crate::common::Random;
use crate::example::Example;
use crate::slips::tokens;

/// Drops, repeats, swaps or borrows tokens. Putting one name for another often leaves a program that compiles.
fn mutated(examples: &[Example], random: &mut Random) -> Vec<u8> {
    let mut text = random.pick(examples).text.clone();
    for _ in 0..=random.below(3) {
        let own = tokens(&text);
        let victim = *random.pick(&own);
        let alike: Vec<_> = own.iter().filter(|it| it.kind == victim.kind).collect();
        let donor = &random.pick(examples).text;
        let replacement = match random.below(8) {
            0 => String::new(),
            1 => text[victim.span.range()].repeat(2),
            2 => donor[random.pick(&tokens(donor)).span.range()].to_owned(),
            _ => text[random.pick(&alike).span.range()].to_owned(),
        };
        text.replace_range(victim.span.range(), &format!(" {replacement} "));
    }
    let mut bytes = text.into_bytes();
    if random.one_in(10) {
        let place = random.below(bytes.len());
        bytes[place] = random.bits() as u8;
    }
    bytes
}

/// What a program prints and how it ends, unless it runs too long to tell.
pub(crate) fn behaviour(program: &Program, engine: Engine) -> Option<(Vec<u8>, Result<i32, ErrorKind>)> {
    let mut options = minic_stackvm::Options::default();
    (options.max_steps, options.max_memory) = (Some(50_000), 16 << 20);
    let host = Captured::default();
    let ending = Machine::new(program, host.clone(), &options).ok()?.run(engine).map_err(|it| it.kind);
    (!matches!(ending, Err(ErrorKind::StepLimit | ErrorKind::MemoryLimit)))
        .then(|| (host.take(Stream::Output), ending))
}

#[test]
fn mutated_programs_never_panic_and_those_that_compile_survive_printing() {
    let examples = Example::working();
    let mut random = Random::new(3);
    let mut compiled = 0;
    for round in 0..600 {
        let source = Source::new("mutant.pas", mutated(&examples, &mut random)).unwrap();
        let shown = String::from_utf8_lossy(source.text());
        let dialect = if round % 20 == 0 { Dialect::Lecture } else { Dialect::Pascal };
        let translation =
            translate(&source, Options::default().scanner(ScannerKind::ALL[round % 2]).dialect(dialect));
        assert!(
            translation.diagnostics.iter().all(|it| !it.message.is_empty() && !it.help.is_empty()),
            "{shown}"
        );
        assert_eq!(
            translation.program.is_none(),
            translation.diagnostics.iter().any(|it| it.severity == Severity::Error)
        );
        let Some(program) = translation.program.filter(|_| !shown.contains("random")) else { continue };

        compiled += 1;
        let printed = Listing::new(&program).text(|_| None);
        let reread = minic_stackvm::read(&printed).unwrap_or_else(|errors| panic!("{errors:?}\n{shown}"));
        let expected = behaviour(&program, Engine::Reference);
        for other in [behaviour(&reread, Engine::Reference), behaviour(&program, Engine::Fast)] {
            assert!(expected.is_none() || other.is_none() || other == expected, "{shown}");
        }
    }
    assert!(compiled > 50, "only {compiled} mutants compiled");
}
