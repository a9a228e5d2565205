//! `minic lab`, as a student and a teacher use it. The course's check of itself is in the crate `minic-labs`.

#[path = "../common/mod.rs"]
mod common;

mod checking;
mod folder;
mod grading;
mod handouts;
mod watching;

use common::{Run, Scratch};

/// A new student's folder.
fn student() -> Scratch {
    let folder = Scratch::new();
    lab(&folder, "init .").exits(0);
    folder
}

/// Runs `minic lab` with the blank-separated `words`.
fn lab(folder: &Scratch, words: &str) -> Run {
    folder.minic(&["lab"].into_iter().chain(words.split(' ')).collect::<Vec<_>>())
}

/// The `passed` field of a lab in `minic lab list --format json`.
fn has_passed(folder: &Scratch, name: &str) -> bool {
    let list = lab(folder, "list --format json").exits(0).stdout;
    let line = list.lines().find(|line| line.contains(&format!("\"name\": \"{name}\""))).unwrap();
    line.contains("\"passed\": true")
}
