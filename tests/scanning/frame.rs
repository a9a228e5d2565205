//! What holds for every command: exit codes, streams, files, help and colour.

use std::io::Write;
use std::process::Stdio;

use pretty_assertions::assert_eq;

use crate::common::{Scratch, command, minic, minic_with_input, run};

/// The names under the headings of a help page that list commands.
fn listed_commands(help: &str) -> Vec<&str> {
    let is_other =
        |block: &&str| ["Usage", "Flags", "Exit", "Examples"].iter().any(|it| block.starts_with(it));
    let blocks = help.split("\n\n").filter(|block| block.lines().next().is_some_and(|it| it.ends_with(':')));
    let lines = blocks.filter(|block| !is_other(block)).flat_map(str::lines);
    lines
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !name.is_empty())
        .collect()
}

#[test]
fn every_command_has_help_with_an_example() {
    let overview = minic(&["--help"]).exits(0).stdout;
    let mut paths: Vec<String> = listed_commands(&overview).into_iter().map(str::to_owned).collect();
    assert!(paths.contains(&"tokens".to_owned()), "{overview}");
    while let Some(path) = paths.pop() {
        let words: Vec<&str> = path.split(' ').chain(["--help"]).collect();
        let help =
            minic(&words).exits(0).prints(&format!("minic {path} [FLAGS]")).prints("Examples:\n  ").stdout;
        paths.extend(listed_commands(&help).iter().map(|inner| format!("{path} {inner}")));
    }
}

#[test]
fn the_version_is_the_package_s() {
    assert_eq!(minic(&["--version"]).exits(0).stdout, format!("minic {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn wrong_usage_exits_2_and_names_the_remedy() {
    let cases: &[(&[&str], &str)] = &[
        (&[], "Usage:"),
        (&["tokns"], "did you mean `minic tokens`?"),
        (&["tokens", "-", "--cuont"], "did you mean `--count`?"),
        (&["tokens", "-", "--json"], "did you mean `--format json`?"),
        (&["tokens", "-", "--scanner", "tabel"], "did you mean `table`?"),
        (&["tokens", "-", "--scanner"], "write `--scanner hand|table`"),
        (&["tokens", "-", "--count=3"], "takes no value"),
        (&["tokens"], "needs a FILE"),
        (&["tokens", "a", "b"], "`b` is one too many"),
        (&["tokens", "Cargo.tom"], "did you mean `Cargo.toml`?"),
        (&["tokens", "tests"], "it is a folder"),
    ];
    for (args, remedy) in cases {
        assert_eq!(minic(args).exits(2).complains(remedy).stdout, "");
    }
}

#[test]
fn flags_go_anywhere_until_two_dashes() {
    let scratch = Scratch::new();
    scratch.write("--count", "a b");
    for args in [["--count", "tokens", "./--count"].as_slice(), &["tokens", "--count", "--", "--count"]] {
        assert_eq!(scratch.minic(args).exits(0).stdout, "2\n");
    }
}

#[test]
fn a_result_file_is_written_whole_or_not_at_all() {
    let scratch = Scratch::new();
    scratch.write("a.pas", "a b");
    assert_eq!(scratch.minic(&["tokens", "a.pas", "--count", "-o", "out"]).exits(0).stdout, "");
    scratch.minic(&["tokens", "missing.pas", "-o", "out"]).exits(2);
    scratch.minic(&["tokens", "a.pas", "-o", "./a.pas"]).exits(2).complains("it is also the input");
    scratch.minic(&["tokens", "a.pas", "-o", "no/out"]).exits(2).complains("its folder does not exist");
    assert_eq!((scratch.read("out"), scratch.read("a.pas")), ("2\n".into(), "a b".into()));
    assert_eq!(scratch.path().read_dir().unwrap().count(), 2, "no draft is left behind");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut piped = command();
    piped.args(["tokens", "-"]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all("x ".repeat(5000).as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn a_pipe_gets_colour_only_when_asked() {
    assert!(!minic_with_input(&["tokens", "-"], "?").stderr.contains('\x1b'));
    run(command().args(["tokens", "-", "--color", "always"]).env("NO_COLOR", "1"), "?")
        .complains("\x1b[1;31merror:");
}

#[test]
fn the_caret_stands_under_its_character() {
    let stderr = minic_with_input(&["tokens", "-"], "\t'日本\x1b' ?").exits(1).stderr;
    assert!(stderr.starts_with("<stdin>:1:8: "), "{stderr}");
    assert!(stderr.contains(" 1 |     '日本<U+001B>' ?\n   |                    ^\n"), "{stderr}");
}

#[test]
fn a_long_line_is_clipped_around_the_caret() {
    let padding = "x ".repeat(2000);
    let stderr =
        minic_with_input(&["tokens", "-", "--count"], format!("{padding}? {padding}")).exits(1).stderr;
    let [_, line, carets, _] = stderr.lines().collect::<Vec<_>>()[..] else { panic!("{stderr}") };
    assert!(line.len() < 120 && line.starts_with(" 1 | ...") && line.ends_with("..."), "{line}");
    assert_eq!(line.find('?'), carets.find('^'));
}
