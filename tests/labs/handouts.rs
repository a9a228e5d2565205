//! What the handouts tell a student to type.

use minic_labs::LABS;

use crate::{lab, student};

/// Splits a command as any shell would, given that handouts quote with `"` alone.
fn words(line: &str) -> Vec<&str> {
    let pieces = line.split('"').enumerate();
    pieces
        .flat_map(
            |(index, piece)| if index % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() },
        )
        .collect()
}

#[test]
fn every_command_that_a_handout_suggests_works_as_written() {
    let folder = student();
    for course_lab in LABS {
        lab(&folder, &format!("solution {}", course_lab.name())).exits(0);
        let block = course_lab.handout().split_once("```sh\n").unwrap().1.split_once("```").unwrap().0;
        for line in block.lines() {
            let run = folder.minic(&words(line.strip_prefix("minic ").unwrap()));
            let says_something = !run.stdout.is_empty() || line.contains(" -o ");
            assert!(run.code == 0 && says_something && !run.stderr.contains("warning"), "{line}\n{run:#?}");
        }
    }
}

#[test]
fn the_syllabus_lists_every_lab() {
    let guide = include_str!("../../docs/teaching.md");
    for lab in LABS {
        assert!(guide.contains(&format!("| {} | `{}` |", lab.number(), lab.name())), "{lab:?}");
    }
}
