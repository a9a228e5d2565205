//! `minic tokens`: what a scanner makes of a file.

use std::hint::black_box;
use std::io::{self, Write};

use minic_scanner::{Attribute, ScanError, ScannerKind, Source, Span, SymbolTable, Token, Walk, characters};

use crate::frame::text::{grouped, harmless, width};
use crate::frame::{Arguments, Command, Diagnostic, Exit, Flag, OUTPUT, Outcome, Paint, SCANNER, Style};
use crate::frame::{files, json, output};

pub(super) const COMMAND: Command = Command::new("tokens", "List the tokens of a Pascal file", run)
    .operands("FILE")
    .about(
        "Blanks, comments and the end of the file are not tokens; a directive such as {$I-} is one. A mistake \
         becomes a token of the kind `error`, and makes the exit code 1.",
    )
    .flags(&[
        SCANNER,
        Flag::choice("--format", &["text", "json"], "A table, or an array of objects"),
        Flag::switch("--count", "Print only the number of tokens"),
        Flag::switch("--steps", "Show the states that the scanner passes"),
        OUTPUT,
    ])
    .examples(&[
        "minic tokens prog.pas",
        "minic tokens prog.pas --steps --scanner table",
        "minic tokens prog.pas --format json -o tokens.json",
    ]);

/// Only so many mistakes get a message. A file with more is hardly Pascal.
const MOST_MESSAGES: usize = 20;

/// The width of the column of lexemes. A longer one juts out.
const LEXEME_COLUMNS: usize = 20;

/// In a walk, a long run such as a comment's text is cut after this many characters.
const LONGEST_RUN: usize = LEXEME_COLUMNS - "...".len();

fn run(args: &Arguments) -> Outcome {
    if args.has("--count") && args.has("--steps") {
        return Err(args.misuse("`--count` prints only a number, so it cannot go with `--steps`"));
    }
    let source = files::read_source(&args.operands()[0])?;
    let listing = Listing { source: &source, scanner: args.scanner(), style: args.stdout_style() };
    let tally = Tally::of(source.text(), args.scanner());
    output::write(args, |out| {
        Ok(match (args.choice("--format"), args.has("--steps")) {
            _ if args.has("--count") => writeln!(out, "{}", tally.tokens),
            ("json", with_states) => listing.json(out, with_states),
            (_, true) => listing.steps(out),
            (_, false) => listing.table(out),
        }?)
    })?;
    tally.report(&source, args);
    Ok(Exit::success_if(tally.mistakes == 0))
}

/// What one whole scan found.
#[derive(Default)]
pub(super) struct Tally {
    tokens: usize,
    mistakes: usize,
    first_mistakes: Vec<(ScanError, Span)>,
}

impl Tally {
    pub(super) fn of(text: &[u8], scanner: ScannerKind) -> Tally {
        let mut tally = Tally::default();
        let tokens = scanner.for_each_token(text, &mut SymbolTable::new(), |token| {
            if let Attribute::Error(mistake) = token.attribute {
                tally.note(mistake, token.span);
            }
            // This scan gets timed, so the compiler must not skip the parts of a token that only a parser reads.
            black_box(token);
        });
        Tally { tokens, ..tally }
    }

    #[cold]
    fn note(&mut self, mistake: ScanError, span: Span) {
        self.mistakes += 1;
        if self.mistakes <= MOST_MESSAGES {
            self.first_mistakes.push((mistake, span));
        }
    }

    fn report(&self, source: &Source, args: &Arguments) {
        for &(mistake, span) in &self.first_mistakes {
            let lexeme = source.slice(span);
            Diagnostic::error(mistake.message(lexeme))
                .at(span)
                .help(mistake.help(lexeme))
                .report(source, args);
        }
        if self.mistakes > MOST_MESSAGES {
            let message =
                format!("only {MOST_MESSAGES} of the {} mistakes are shown", grouped(self.mistakes));
            Diagnostic::error(message).help("check that this file is Pascal").report(source, args);
        }
    }
}

/// The forms in which the tokens can be written. Each writes as it scans, so a large file needs no more memory.
struct Listing<'s> {
    source: &'s Source,
    scanner: ScannerKind,
    style: Style,
}

impl Listing<'_> {
    fn table(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", self.heading("attribute"))?;
        let mut written = Ok(());
        self.scanner.for_each_token(self.source.text(), &mut SymbolTable::new(), |token| {
            if written.is_ok() {
                written = writeln!(out, "{}", self.row(token.span, token.kind.name(), &attribute(token)));
            }
        });
        written
    }

    fn steps(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", self.heading("states"))?;
        self.scanner.walks(self.source.text(), &mut SymbolTable::new()).try_for_each(|walk| {
            let kind = walk.token.map_or("(skipped)", |token| token.kind.name());
            writeln!(out, "{}", self.row(walk.lexeme, kind, &self.path(&walk)))
        })
    }

    fn json(&self, out: &mut dyn Write, with_states: bool) -> io::Result<()> {
        let object = |walk: Walk| {
            let token = walk.token?;
            let place = self.source.position(token.span.start);
            let (kind, lexeme) =
                (json::string(token.kind.name()), json::string(self.source.slice(token.span)));
            let states = with_states.then(|| json::array(self.state_names(&walk).map(json::string)));
            let fields: [(_, &dyn std::fmt::Display); 5] = [
                ("kind", &kind),
                ("lexeme", &lexeme),
                ("line", &place.line),
                ("column", &place.column),
                ("states", &json::optional(states)),
            ];
            Some(json::object(&fields[..if with_states { 5 } else { 4 }]))
        };
        json::write_array(
            out,
            self.scanner.walks(self.source.text(), &mut SymbolTable::new()).filter_map(object),
        )
    }

    /// The start state, then a state for each byte read.
    fn state_names(&self, walk: &Walk) -> impl Iterator<Item = String> {
        let entered =
            walk.steps.iter().flat_map(|it| std::iter::repeat_n(it.state, it.read.range().len().max(1)));
        [walk.start].into_iter().chain(entered).map(|state| self.scanner.state_name(state))
    }

    /// `9 "total" 10 ":" 11, retract 1`
    fn path(&self, walk: &Walk) -> String {
        let name = |state| self.style.paint(Paint::Cyan, &self.scanner.state_name(state));
        let mut path = name(walk.start);
        for step in &walk.steps {
            let read = self.source.slice(step.read);
            let read = if read.is_empty() { "end".to_owned() } else { format!("\"{}\"", clipped(read)) };
            path += &format!(" {read} {}", name(step.state));
        }
        match walk.retracted() {
            0 => path,
            count => format!("{path}, retract {count}"),
        }
    }

    fn heading(&self, last: &str) -> String {
        self.style.paint(Paint::Bold, &columns("place", "kind", "lexeme", last))
    }

    fn row(&self, span: Span, kind: &str, last: &str) -> String {
        let lexeme = self.source.slice(span);
        let shown = if kind.starts_with('(') { clipped(lexeme) } else { harmless(lexeme) };
        columns(&self.source.position(span.start).to_string(), kind, &shown, last)
    }
}

fn columns(place: &str, kind: &str, lexeme: &str, last: &str) -> String {
    let gap = if last.is_empty() { 0 } else { LEXEME_COLUMNS.saturating_sub(width(lexeme)) + 2 };
    format!("{place:7}  {kind:13}  {lexeme}{:gap$}{last}", "")
}

fn clipped(text: &[u8]) -> String {
    match characters(text).nth(LONGEST_RUN) {
        Some((cut, _)) => harmless(&text[..cut.start]) + "...",
        None => harmless(text),
    }
}

/// A token's attribute in words.
pub(super) fn attribute(token: &Token) -> String {
    match token.attribute {
        Attribute::Entry(symbol) => format!("entry {}", symbol.index()),
        Attribute::Integer(value) => value.to_string(),
        Attribute::Real(value) => format!("{value:?}"),
        Attribute::Relop(which) => format!("{which:?}").to_uppercase(),
        Attribute::Error(mistake) => mistake.to_string(),
        _ => String::new(),
    }
}
