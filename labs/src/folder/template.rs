//! The files of a new student's folder.

use super::MARK;
use crate::catalogue::COMMON;
use crate::program::EDITION;
use crate::{LABS, Lab};

/// Each file's path and text.
pub(super) fn files() -> Vec<(String, String)> {
    let fixed = [
        (MARK, "This file marks a folder of minic labs. Keep it.\nformat 1\n"),
        (".gitignore", "/target\n/.minic\n"),
        (".rustfmt.toml", "max_width = 110\nuse_small_heuristics = \"Max\"\n"),
    ];
    let mut files: Vec<_> =
        fixed.iter().chain(COMMON).map(|&(path, text)| (path.into(), text.into())).collect();
    files.push(("README.md".to_owned(), readme()));
    files.push(("Cargo.toml".to_owned(), manifest()));
    for lab in LABS {
        files.extend(lab_files(lab).into_iter().map(|(name, text)| (lab.path_of(name), text.to_owned())));
    }
    files
}

fn lab_files(lab: &Lab) -> Vec<(&'static str, &'static str)> {
    let mut files = vec![("README.md", lab.handout)];
    files.extend(lab.answers.iter().map(|file| (file.name, file.starter)));
    files.extend(lab.given);
    if let Some((input, output)) = lab.example() {
        files.extend([("example.in", input), ("example.out", output)]);
    }
    files
}

fn readme() -> String {
    let row = |lab: &Lab| {
        format!("| {} | [{}]({}/README.md) | {} |\n", lab.number(), lab.name(), lab.folder, lab.title())
    };
    include_str!("../../course/welcome.md").to_owned() + &LABS.iter().map(row).collect::<String>()
}

/// One binary a lab, so that a lab that does not compile blocks no other.
fn manifest() -> String {
    let binary =
        |lab: &Lab| format!("\n[[bin]]\nname = \"{}\"\npath = \"{}/main.rs\"\n", lab.name(), lab.folder);
    let binaries: String = LABS.iter().filter(|lab| lab.is_program()).map(binary).collect();
    format!(
        "[package]\nname = \"labs\"\nversion = \"1.0.0\"\nedition = \"{EDITION}\"\npublish = false\n\n\
         # This folder is a project of its own, even when it lies inside another.\n[workspace]\n{binaries}"
    )
}
