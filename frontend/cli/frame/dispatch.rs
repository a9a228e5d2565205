//! Finds the command that a command line names, runs it, and reports how it ended.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use super::arguments::{is_flag, split_flag};
use super::command::{Action, Takes};
use super::{Arguments, Command, Exit, Failure, Outcome, Section, help, output, suggest};

/// `minic` itself, before a command is chosen.
const MINIC: Command = Command::group("minic", "", &[]);

/// `minic prog.pas` and `minic -e TEXT` mean this command.
const DEFAULT_COMMAND: &str = "run";

pub(crate) fn dispatch(sections: &'static [Section], mut words: Vec<OsString>) -> Exit {
    let (command, path, chosen) = choose(sections, &mut words);
    let mut args = Arguments::new(command, path.clone());
    let read = args.read(words);
    let outcome = chosen.and_then(|()| {
        let help = || match command.name {
            "minic" => help::overview(sections, args.stdout_style()),
            _ => help::for_command(command, &path, args.stdout_style()),
        };
        match command.action {
            _ if args.has("--help") => print(&help()),
            _ if args.has("--version") => print(concat!("minic ", env!("CARGO_PKG_VERSION"), "\n")),
            Action::Run(run) => read.and_then(|()| args.check_operand_count()).and_then(|()| run(&args)),
            Action::Choose(_) => read.map(|()| {
                output::report(&help());
                Exit::USAGE
            }),
        }
    });
    outcome.unwrap_or_else(|failure| {
        let exit = failure.exit;
        output::report(&failure.render(args.stderr_style()));
        exit
    })
}

/// Takes the command's names out of `words`. Gives the command reached, its full name, and any mistake.
fn choose(
    sections: &[Section],
    words: &mut Vec<OsString>,
) -> (&'static Command, String, Result<(), Failure>) {
    let mut choices: Vec<&'static Command> = sections.iter().flat_map(|section| section.commands).collect();
    let (mut command, mut path) = (&MINIC, MINIC.name.to_owned());
    while let Action::Choose(_) = command.action {
        let at = first_operand(words, &choices);
        let word = at.map(|at| words[at].clone());
        let named = |name: &OsStr| choices.iter().copied().find(|it| name == it.name);
        let default = named(OsStr::new(DEFAULT_COMMAND)).filter(|_| path == MINIC.name);
        command = match (at, word) {
            (Some(at), Some(word)) if word == "help" => {
                words[at] = "--help".into();
                continue;
            }
            (Some(at), Some(word)) => match (named(&word), default) {
                (Some(found), _) => {
                    words.remove(at);
                    found
                }
                (None, Some(default)) if could_be_file(&word) => default,
                _ => return (command, path.clone(), Err(unknown_command(&word, &path, &choices))),
            },
            _ => match default.filter(|it| has_flag_of(it, words)) {
                Some(default) => default,
                None => break,
            },
        };
        path = format!("{path} {}", command.name);
        choices = command.subcommands().iter().collect();
    }
    (command, path, Ok(()))
}

/// Flags may stand before the command's name, so their values must be stepped over.
fn first_operand(words: &[OsString], choices: &[&'static Command]) -> Option<usize> {
    let commands = || choices.iter().flat_map(|&it| it.subcommands().iter().chain([it]));
    let mut at = 0;
    while is_flag(words.get(at).filter(|word| *word != "--")?) {
        let (name, attached) = split_flag(&words[at]);
        let flag = commands().flat_map(Command::all_flags).find(|flag| flag.is_called(&name));
        at += if attached.is_none() && flag.is_some_and(|it| it.takes != Takes::Nothing) { 2 } else { 1 };
    }
    Some(at)
}

fn has_flag_of(command: &Command, words: &[OsString]) -> bool {
    let is_its_own = |word: &OsString| command.flags.iter().any(|flag| flag.is_called(&split_flag(word).0));
    words.iter().any(|word| word == "--" || is_its_own(word))
}

fn could_be_file(word: &OsStr) -> bool {
    let is_path = word.as_encoded_bytes().iter().any(|byte| b"./\\".contains(byte));
    word == "-" || is_path || Path::new(word).is_file() || Path::new(word).with_extension("pas").is_file()
}

fn unknown_command(word: &OsStr, path: &str, choices: &[&'static Command]) -> Failure {
    let word = word.to_string_lossy();
    let holder = choices.iter().find(|it| it.subcommands().iter().any(|inner| inner.name == word));
    let help = match (holder, suggest::nearest(&word, choices.iter().map(|it| it.name))) {
        (Some(holder), _) => format!("did you mean `{path} {} {word}`?", holder.name),
        (_, Some(nearest)) => format!("did you mean `{path} {nearest}`?"),
        _ => format!("`{path} --help` lists the commands"),
    };
    let or_file = if path == MINIC.name { ", and there is no file of that name" } else { "" };
    Failure::usage(format!("`{path}` has no command `{word}`{or_file}")).help(help)
}

fn print(text: &str) -> Outcome {
    output::to_stdout(|out| Ok(out.write_all(text.as_bytes())?))?;
    Ok(Exit::SUCCESS)
}
