//! The README and the pages under docs/ show what minic really prints.
//!
//! In a `console` block, `$ cat FILE` gives a file, any other command is run, and a line of `…` stands for any lines.

mod common;

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use common::{Scratch, command, root};

fn files_in(folder: &str) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(root().join(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_file())
}

fn pages() -> Vec<(PathBuf, String)> {
    let docs = files_in("docs").filter(|path| path.extension().is_some_and(|it| it == "md"));
    docs.chain([root().join("README.md")])
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect()
}

/// Splits a command as a shell would, given only blanks and single quotes.
fn words(command: &str) -> Vec<&str> {
    let pieces = command.split('\'').enumerate();
    pieces
        .flat_map(|(nth, it)| if nth % 2 == 1 { vec![it] } else { it.split_whitespace().collect() })
        .collect()
}

/// Both of minic's streams, in the order in which a terminal shows them.
fn screen(folder: &Scratch, args: &[&str], input: &str) -> String {
    let screen = File::options().append(true).open(folder.write("screen", "")).unwrap();
    let mut minic = command();
    minic.args(args).current_dir(folder.path()).stdin(File::open(folder.write("keyboard", input)).unwrap());
    minic.stdout(screen.try_clone().unwrap()).stderr(screen).status().unwrap();
    folder.read("screen")
}

fn is_shown(output: &str, shown: &str) -> bool {
    let (output, shown) = (output.trim().to_owned() + "\n", shown.trim().to_owned() + "\n");
    let mut parts = shown.split("…\n");
    let rest = parts.next().and_then(|first| output.strip_prefix(first));
    let rest = rest.and_then(|rest| parts.try_fold(rest, |rest, part| Some(rest.split_once(part)?.1)));
    rest.is_some_and(|rest| rest.is_empty() || shown.ends_with("…\n"))
}

#[test]
fn each_command_prints_what_is_shown() {
    let mut commands_run = 0;
    for (page, text) in pages() {
        let folder = Scratch::new();
        for path in
            ["tests/programs", "tests/programs/mistakes", "lexer/scanner"].into_iter().flat_map(files_in)
        {
            folder.write(path.strip_prefix(root()).unwrap(), fs::read(&path).unwrap());
        }
        let blocks = text.split("```").filter_map(|block| block.strip_prefix("console"));
        for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
            let output = match &words(line)[..] {
                ["cat", name] => {
                    folder.write(name, shown.trim_end().to_owned() + "\n");
                    continue;
                }
                ["minic", args @ ..] | ["cargo", "run", "--release", "--", args @ ..] => {
                    screen(&folder, args, "")
                }
                ["printf", input, "|", "minic", args @ ..] => screen(&folder, args, input),
                ["echo", input, "|", "minic", args @ ..] => screen(&folder, args, &format!("{input}\n")),
                _ => panic!("{}: cannot run `{line}`", page.display()),
            };
            assert!(is_shown(&output, shown), "{}: `{line}` prints\n{output}", page.display());
            commands_run += 1;
        }
    }
    assert!(commands_run > 30, "only {commands_run} commands were found");
}

#[test]
fn each_link_leads_to_a_file() {
    for (page, text) in pages() {
        let prose = text.split('`').step_by(2).collect::<String>();
        for link in prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            let is_there = link.contains("://") || page.parent().unwrap_or(Path::new("")).join(link).exists();
            assert!(is_there, "{} links to {link}", page.display());
        }
    }
}
