//! The text of `--help`, made from the commands' declarations.

use super::command::{Action, COMMON, Takes};
use super::{Command, Flag, Paint, Section, Style};

const PAGE_WIDTH: usize = 100;

/// A longer term gets its description on the next line.
const LONGEST_TERM: usize = 28;

const EXIT_CODES: &str = "0 success or \"yes\"; 1 the input has errors, or \"no\"; 2 wrong usage or an unreadable \
                          file; 3 a run-time error or a limit reached while running";

pub(super) fn overview(sections: &[Section], style: Style) -> String {
    let usage = [
        ("minic FILE".to_owned(), "Compile and run a Pascal program".to_owned()),
        ("minic COMMAND ...".to_owned(), "One of the commands below; each has its own --help".to_owned()),
    ];
    let mut page = format!("minic: {}\n", env!("CARGO_PKG_DESCRIPTION"));
    page += &block("Usage", &definitions(&usage), style);
    for section in sections {
        page += &block(section.title, &command_list(section.commands), style);
    }
    page += &block("Flags", &flag_list(COMMON.iter()), style);
    page += &block("Exit codes", &format!("  {}\n", wrap(EXIT_CODES, 2)), style);
    let firsts = sections.iter().filter_map(|section| section.commands.first()?.examples.first());
    page + &block("Examples", &example_list(firsts), style)
}

pub(super) fn for_command(command: &Command, path: &str, style: Style) -> String {
    let operands = match command.action {
        Action::Run(_) => command.operands,
        Action::Choose(_) => "COMMAND",
    };
    let mut page = format!("{}\n", wrap(command.summary, 0));
    page += &block("Usage", &format!("  {}\n", format!("{path} [FLAGS] {operands}").trim_end()), style);
    if !command.about.is_empty() {
        page += "\n";
        page.extend(command.about.lines().map(|line| wrap(line, 0) + "\n"));
    }
    page += &block("Commands", &command_list(command.subcommands()), style);
    page += &block("Flags", &flag_list(command.all_flags().filter(|it| it.name != "--version")), style);
    page + &block("Examples", &example_list(command.examples.iter()), style)
}

fn block(title: &str, body: &str, style: Style) -> String {
    if body.is_empty() {
        String::new()
    } else {
        format!("\n{}\n{body}", style.paint(Paint::Bold, &format!("{title}:")))
    }
}

fn command_list(commands: &[Command]) -> String {
    let entries = commands.iter().map(|it| (format!("{:8}", it.name), it.summary.to_owned()));
    definitions(&entries.collect::<Vec<_>>())
}

fn flag_list(flags: impl Iterator<Item = &'static Flag>) -> String {
    let entry = |flag: &Flag| {
        let short = flag.short.map(|short| format!("{short}, ")).unwrap_or_default();
        let remark = match flag.takes {
            Takes::OneOf([default, ..]) => format!(" (default: {default})"),
            _ if flag.is_repeatable => " (may be repeated)".to_owned(),
            _ => String::new(),
        };
        let term = format!("{short}{} {}", flag.name, flag.placeholder());
        (term.trim_end().to_owned(), format!("{}{remark}", flag.help))
    };
    definitions(&flags.map(entry).collect::<Vec<_>>())
}

fn example_list<'e>(examples: impl Iterator<Item = &'e &'static str>) -> String {
    examples.map(|example| format!("  {example}\n")).collect()
}

/// Terms on the left and their descriptions on the right.
fn definitions(entries: &[(String, String)]) -> String {
    let width =
        entries.iter().map(|(term, _)| term.len()).filter(|&it| it <= LONGEST_TERM).max().unwrap_or(0);
    let line = |(term, description): &(String, String)| {
        let gap = if term.len() > width { format!("\n  {:width$}", "") } else { String::new() };
        format!("  {term:width$}{gap}  {}\n", wrap(description, width + 4))
    };
    entries.iter().map(line).collect()
}

/// Breaks text that begins in column `indent` into lines that all begin there.
fn wrap(text: &str, indent: usize) -> String {
    let mut wrapped = String::new();
    let mut column = indent;
    for word in text.split_inclusive(' ') {
        if column > indent && column + word.trim_end().chars().count() > PAGE_WIDTH {
            wrapped = format!("{}\n{:indent$}", wrapped.trim_end(), "");
            column = indent;
        }
        wrapped += word;
        column += word.chars().count();
    }
    wrapped
}
