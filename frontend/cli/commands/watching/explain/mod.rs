//! `minic explain`: one page that follows a program from its characters to its running stack.
//!
//! The real scanners, translator and machine do all the work here, and the page's script only shows what they
//! recorded. The type definitions at the top of each script in `page` describe the data.

mod changes;
mod code;
mod paths;
mod recording;
mod tape;
mod text;

use std::collections::HashMap;
use std::io::{self, IsTerminal};

use minic_scanner::Source;

use super::stepper::{Map, Stepper};
use super::{INPUT, compile, input_file, start};
use crate::commands::run::{crash, settings};
use crate::frame::text::{grouped, harmless};
use crate::frame::{Arguments, Command, Diagnostic, Exit, Failure, Flag, OUTPUT, Outcome, SCANNER, Style};
use crate::frame::{json, output};
use crate::load::{self, BARE, EXPRESSION, Language};
use crate::page::{Page, STEPPER, escaped};
use recording::Ending;
use tape::Tape;
use text::Text;

pub(crate) const COMMAND: Command = Command::new("explain", "Write a page that shows the whole pipeline", run)
    .operands("[FILE] [ARGUMENT...]")
    .about(
        "The page has the source, tokens, symbol table and stack code side by side, each token's path through \
         both scanners, and the run, to step through forward and back. The program is run once, now, and reads \
         standard input. A program with errors gives a page that shows them.",
    )
    .flags(&[
        OUTPUT,
        INPUT,
        Flag::value("--max-steps", "N", "Record at most this many instructions (20,000)"),
        SCANNER,
        EXPRESSION,
        BARE,
        settings::STRICT,
        settings::MAX_MEMORY,
        settings::SET,
    ])
    .examples(&["minic explain prog.pas -o page.html", "minic explain -e 'x := 2 * (3 + 4)' -o page.html"]);

/// A browser is slow with the rows of a longer text.
const MOST_SOURCE_BYTES: usize = 64 << 10;

const USUAL_STEPS: usize = 20_000;

/// Stack code can have a mistake on every line.
const MOST_MESSAGES: usize = 100;

const SCRIPT: &str = concat!(
    include_str!("page/columns.js"),
    include_str!("page/pointing.js"),
    include_str!("page/scanning.js"),
    include_str!("page/running.js"),
    include_str!("page/main.js"),
);

fn run(args: &Arguments) -> Outcome {
    if !args.has("--output") && io::stdout().is_terminal() {
        return Err(args.misuse("the page needs a file: add `-o page.html`, and open that in a browser"));
    }
    let (source, language) = load::read(args)?;
    if source.text().len() > MOST_SOURCE_BYTES {
        let (name, size) = (source.name(), grouped(source.text().len()));
        let limit = grouped(MOST_SOURCE_BYTES);
        return Err(Failure::usage(format!("`{name}` has {size} bytes, and a page shows up to {limit}"))
            .help("`minic tokens`, `symbols`, `code` and `debug` take a program of any size"));
    }
    // The file is opened first, so that a bad name is found before the program has run.
    output::write(args, |out| {
        let (page, exit) = explain(&source, language, args)?;
        out.write_all(page.as_bytes())?;
        Ok(exit)
    })
}

fn explain(source: &Source, language: Language, args: &Arguments) -> Result<(String, Exit), Failure> {
    let (program, diagnostics, scopes) = compile(source, language, args);
    load::report(&diagnostics, source, args);
    let mut strings = Strings::default();
    let text = Text::new(source, language);
    let (code, run, exit) = match &program {
        Some(program) => {
            let (run, exit) = record(&Map::new(program, source, language), &mut strings, args)?;
            (code::rows(program, &text, &mut strings), run, exit)
        }
        None => ("[]".to_owned(), "null".to_owned(), Exit::REJECTED),
    };
    let messages = diagnostics.iter().take(MOST_MESSAGES).map(|it| {
        json::object(&[("about", &it.json(source)), ("text", &json::string(it.render(source, Style::PLAIN)))])
    });
    let data = json::object(&[
        ("text", &text.json(&scopes)),
        ("scanning", &json::optional(text.is_pascal().then(|| paths::json(source)).transpose()?)),
        ("code", &code),
        ("messages", &json::array(messages)),
        ("messageCount", &diagnostics.len()),
        ("run", &run),
        ("strings", &strings.json()),
    ]);
    let title = harmless(source.name());
    let body = format!(include_str!("page/page.html"), title = escaped(&title), stepper = STEPPER);
    let page = Page {
        title: &title,
        style: include_str!("page/page.css"),
        body: &body,
        data: &data,
        script: SCRIPT,
    };
    Ok((page.render(), exit))
}

/// Runs the program, and tells the user here too if the page will not show it reaching its end.
fn record(map: &Map, strings: &mut Strings, args: &Arguments) -> Result<(String, Exit), Failure> {
    let most_steps = args.number("--max-steps")?.unwrap_or(USUAL_STEPS);
    let mut options = settings::options(args)?;
    options.max_steps = None;
    let tape = Tape::new(input_file(args)?);
    let machine = start(map.program, map.source, tape.clone(), &options, args)?;
    let (run, ending) = recording::record(Stepper::new(machine, map), map, &tape, most_steps, strings);
    let exit = match ending {
        Ending::Halted(_) => Exit::SUCCESS,
        Ending::Failed(error) => {
            crash::diagnostic(error, map.source).report(map.source, args);
            Exit::RUN_TIME
        }
        Ending::Cut(why) => {
            Diagnostic::warning(why).report(map.source, args);
            Exit::SUCCESS
        }
    };
    Ok((run, exit))
}

/// Texts that recur, each written into the page once and then known by its number.
#[derive(Default)]
struct Strings {
    numbers: HashMap<String, usize>,
    bytes: usize,
}

impl Strings {
    fn number(&mut self, text: impl Into<String>) -> usize {
        let next = self.numbers.len();
        *self.numbers.entry(text.into()).or_insert_with_key(|text| {
            self.bytes += text.len();
            next
        })
    }

    fn in_order(&self) -> Vec<&str> {
        let mut texts: Vec<&str> = self.numbers.keys().map(String::as_str).collect();
        texts.sort_by_cached_key(|&text| self.numbers[text]);
        texts
    }

    fn json(&self) -> String {
        json::array(self.in_order().into_iter().map(json::string))
    }
}

/// A JSON array of values of different types. In a long list it is far smaller than an object.
fn tuple(values: &[&dyn std::fmt::Display]) -> String {
    json::array(values)
}

/// Text of several lines, with whatever could not be seen spelt out.
fn legible(text: &[u8]) -> String {
    let pieces = text.split_inclusive(|&byte| matches!(byte, b'\n' | b'\t'));
    let shown = pieces.map(|piece| match piece.split_last() {
        Some((&last @ (b'\n' | b'\t'), before)) => format!("{}{}", harmless(before), char::from(last)),
        _ => harmless(piece),
    });
    shown.collect()
}
