//! The manual's examples and its picture are what minic gives today.

use std::fs;

use pretty_assertions::assert_eq;

use crate::ABB;
use crate::common::{Scratch, minic, root};

/// Splits a command as a shell would, given only blanks and single quotes.
fn words(command: &str) -> Vec<&str> {
    let pieces = command.split('\'').enumerate();
    pieces
        .flat_map(|(nth, it)| if nth % 2 == 1 { vec![it] } else { it.split_whitespace().collect() })
        .collect()
}

/// In a `console` block, `$ cat FILE` gives a file, and a line of `…` stands for any lines.
#[test]
fn the_manual_shows_real_output() {
    let (manual, scratch) = (fs::read_to_string(root().join("docs/automata.md")).unwrap(), Scratch::new());
    let blocks = manual.split("```console").skip(1).map(|block| block.split_once("```").unwrap().0);
    let examples: Vec<&str> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
    assert!(examples.len() > 10);
    for example in examples {
        let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
        let shown = format!("{}\n", shown.trim_end());
        match &words(command)[..] {
            ["cat", name] => _ = scratch.write(name, shown),
            ["minic", args @ ..] => {
                let run = scratch.minic(args);
                let output = run.stderr + &run.stdout;
                if !shown.contains("…\n") {
                    assert_eq!(output.trim(), shown.trim(), "{command}");
                }
                let rest =
                    shown.split("…\n").try_fold(output.as_str(), |rest, part| Some(rest.split_once(part)?.1));
                assert!(rest.is_some(), "`{command}` prints\n{output}");
            }
            _ => panic!("cannot run `{command}`"),
        }
    }
}

#[test]
fn the_picture_is_minics_own() {
    let saved = fs::read_to_string(root().join("docs/abb.svg")).unwrap();
    assert_eq!(minic(&["nfa", ABB, "--format", "svg"]).exits(0).stdout, saved);
}
