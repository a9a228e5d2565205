//! `minic compare`: whether the two scanners agree, and what each costs.

use std::time::{Duration, Instant};

use minic_scanner::{Scanner, ScannerKind, Source, SymbolTable, Token, TokenKind};

use super::tokens::{Tally, attribute};
use crate::frame::text::{grouped, harmless};
use crate::frame::{Arguments, Command, Diagnostic, Exit, OUTPUT, Outcome, Style, Table, files, output};

pub(super) const COMMAND: Command = Command::new("compare", "Run both scanners, and weigh them up", run)
    .operands("FILE...")
    .about(
        "For each file it shows that the scanners agree on every token's kind, place and attribute, or else the \
         first token on which they do not, with exit code 1. Then come their speed, measured now on these files, \
         the characters that each reads twice, and their sizes.",
    )
    .flags(&[OUTPUT])
    .examples(&["minic compare prog.pas", "minic compare *.pas"]);

/// The scanners take turns for about this long, and each one's best turn counts.
const MEASURING_TIME: Duration = Duration::from_millis(100);

/// A shorter text is repeated up to this size, or the clock and the seeding of keywords would be what is measured.
const LEAST_BYTES_TIMED: usize = 16 << 10;

fn run(args: &Arguments) -> Outcome {
    let sources = args.operands().iter().map(files::read_source).collect::<Result<Vec<_>, _>>()?;
    let (mut report, mut all_agree) = (String::new(), true);
    for source in &sources {
        let [mut hand, mut table] = ScannerKind::ALL.map(|scanner| scanner.open(source.text()));
        let verdict = first_difference(&mut *hand, &mut *table);
        all_agree &= verdict.is_ok();
        report += &describe(verdict, source, args.stdout_style());
    }
    report += &format!("\n{}", costs(&sources).render(args.stdout_style()));
    if cfg!(debug_assertions) {
        report += "\nThis is a debug build, so the speeds mean little; build with --release.\n";
    }
    output::print(args, report)?;
    Ok(Exit::success_if(all_agree))
}

/// The number of tokens, or the first two that differ.
type Verdict = Result<usize, [Token; 2]>;

/// Each scanner has a symbol table of its own, so that they must also agree on the entries that they make.
fn first_difference(hand: &mut dyn Scanner, table: &mut dyn Scanner) -> Verdict {
    let (mut hand_symbols, mut table_symbols) = (SymbolTable::new(), SymbolTable::new());
    let mut count = 0;
    loop {
        match [hand.next_token(&mut hand_symbols), table.next_token(&mut table_symbols)] {
            [one, other] if one != other => return Err([one, other]),
            [both, _] if both.kind == TokenKind::EndOfFile => return Ok(count),
            _ => count += 1,
        }
    }
}

fn describe(verdict: Verdict, source: &Source, style: Style) -> String {
    let finding = |scanner: &str, token: &Token| match attribute(token).as_str() {
        "" => format!("the {scanner} scanner finds `{}`", token.kind.name()),
        attribute => format!("the {scanner} scanner finds `{}` ({attribute})", token.kind.name()),
    };
    let name = harmless(source.name());
    match verdict {
        Ok(1) => format!("{name}: the scanners agree on its 1 token\n"),
        Ok(count) => format!("{name}: the scanners agree on all {} tokens\n", grouped(count)),
        Err([hand, table]) => {
            Diagnostic::error(format!("the scanners differ: {}", finding("hand-written", &hand)))
                .at(hand.span)
                .note(finding("table", &table), Some(table.span))
                .render(source, style)
        }
    }
}

fn costs(sources: &[Source]) -> Table {
    let bytes: usize = sources.iter().map(|source| source.text().len()).sum();
    let mut table = Table::new(["", "hand", "table"]).align_right([1, 2]);
    let mut row = |label: &str, [one, other]: [String; 2]| table.row([label, &one, &other]);
    let for_both = |measure: &dyn Fn(ScannerKind) -> usize| ScannerKind::ALL.map(|it| grouped(measure(it)));
    row("speed, MB/s", speeds(sources).map(|speed| format!("{:.1}", speed / 1e6)));
    row("characters", for_both(&|_| bytes));
    row("characters read again", for_both(&|it| sources.iter().map(|source| read_again(it, source)).sum()));
    row("states", for_both(&|it| it.diagrams().iter().map(|diagram| diagram.states.len()).sum()));
    row("table bytes", for_both(&ScannerKind::table_bytes));
    table
}

fn read_again(scanner: ScannerKind, source: &Source) -> usize {
    scanner.walks(source.text(), &mut SymbolTable::new()).map(|walk| walk.retracted()).sum()
}

/// Bytes a second, for each scanner.
fn speeds(sources: &[Source]) -> [f64; 2] {
    let lengthened = |source: &Source| match source.text() {
        [] => Vec::new(),
        text => vec![text; LEAST_BYTES_TIMED.div_ceil(text.len())].join(&b'\n'),
    };
    let texts: Vec<Vec<u8>> = sources.iter().map(lengthened).collect();
    let time = |scanner| {
        let start = Instant::now();
        texts.iter().for_each(|text| drop(Tally::of(text, scanner)));
        start.elapsed()
    };
    let (start, mut best) = (Instant::now(), ScannerKind::ALL.map(time));
    while start.elapsed() < MEASURING_TIME {
        best = std::array::from_fn(|at| best[at].min(time(ScannerKind::ALL[at])));
    }
    let bytes: usize = texts.iter().map(Vec::len).sum();
    best.map(|time| bytes as f64 / time.as_secs_f64().max(1e-9))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The scanners differ only once pascal.l has been edited, so here they are given different texts.
    #[test]
    fn the_first_difference_is_shown_from_both_sides() {
        let source = Source::verbatim("a.pas", "if a <= b").unwrap();
        let verdict = first_difference(
            &mut *ScannerKind::Hand.open(source.text()),
            &mut *ScannerKind::Table.open(b"if a <  c"),
        );
        pretty_assertions::assert_eq!(
            describe(verdict, &source, Style::PLAIN),
            "\
a.pas:1:6: error: the scanners differ: the hand-written scanner finds `relop` (LE)
 1 | if a <= b
   |      ^^
a.pas:1:6: note: the table scanner finds `relop` (LT)
 1 | if a <= b
   |      ^
"
        );
    }
}
