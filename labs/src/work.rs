//! A student's work on one lab, read into memory once so that a save in mid-check changes nothing.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use minic_scanner::{Source, characters};

use crate::catalogue::COMMON;
use crate::lab::AnswerFile;
use crate::random::fingerprint;
use crate::{Failure, FailureKind, Lab};

const LARGEST_FILE: u64 = 1 << 20;
const MOST_FILES: usize = 100;

pub(crate) struct Work {
    pub(crate) lab: &'static Lab,
    /// Decoded texts, by their paths from the student's folder.
    pub(crate) files: BTreeMap<String, String>,
    /// Of the student's own files alone, so that a pass outlasts a change to the course.
    pub(crate) fingerprint: u64,
}

impl Work {
    /// Reads the answer files that exist; for a program, that is all the Rust that it may use.
    pub(crate) fn read(root: &Path, lab: &'static Lab) -> Result<Self, Failure> {
        let home = home_of(root, lab);
        // Each file's path in the course, and where it really is.
        let found: Vec<(String, PathBuf)> = if lab.is_program() {
            [rust_files(&home, lab.folder, 2), rust_files(&root.join("common"), "common", 2)].concat()
        } else {
            answers_in(&home, lab).collect()
        };
        let mut own = BTreeMap::new();
        for (path, file) in found {
            let text = read_text(&file)
                .map_err(|why| Failure::new(FailureKind::Malformed, format!("cannot read {path}: {why}")))?;
            own.insert(path, text);
        }
        let fingerprint = fingerprint(own.values().flat_map(|text| text.trim_end().bytes().chain([0])));
        Ok(Self { lab, files: given_files(lab).chain(own).collect(), fingerprint })
    }

    /// The text of one of the lab's files. A given file other than Rust is always the course's own.
    pub(crate) fn file(&self, name: &str) -> Result<&str, Failure> {
        let path = self.lab.path_of(name);
        self.files.get(&path).map(String::as_str).ok_or_else(|| {
            let remedy = format!("`minic lab reset {}` writes its starter again", self.lab.name());
            Failure::new(FailureKind::Malformed, format!("{path} is missing; {remedy}"))
        })
    }

    /// The answer files that are neither there nor drawn in JFLAP.
    pub(crate) fn missing(&self) -> impl Iterator<Item = String> {
        let is_missing = |name: &&str| self.file(name).or(self.file(&jflap_twin(name))).is_err();
        self.lab.answers.iter().map(|file| file.name).filter(is_missing).map(|name| self.lab.path_of(name))
    }

    /// Whether every answer file has the text that `version` picks, and none has been drawn in JFLAP instead.
    pub(crate) fn is(&self, version: fn(&AnswerFile) -> &'static str) -> bool {
        self.lab.answers.iter().all(|file| {
            self.file(file.name).is_ok_and(|text| text.trim_end() == version(file).trim_end())
                && self.file(&jflap_twin(file.name)).is_err()
        })
    }

    /// Whether the student has not begun. An answer may be written in `main.rs`, so that counts too.
    pub(crate) fn is_untouched(&self) -> bool {
        self.is(|file| file.starter) && self.lab.given.iter().all(|&(name, text)| self.file(name) == Ok(text))
    }
}

/// The files that need no editing. They stand in for any that a submission leaves out.
fn given_files(lab: &Lab) -> impl Iterator<Item = (String, String)> {
    let own = lab.given.iter().map(|&(name, text)| (lab.path_of(name), text.to_owned()));
    own.chain(
        COMMON.iter().filter(|_| lab.is_program()).map(|&(path, text)| (path.to_owned(), text.to_owned())),
    )
}

/// The name under which an answer may be saved from JFLAP instead.
pub(crate) fn jflap_twin(name: &str) -> String {
    format!("{}.jff", name.rsplit_once('.').map_or(name, |(stem, _)| stem))
}

/// The lab's folder, or `root` itself if the answers were handed in without their folder.
fn home_of(root: &Path, lab: &Lab) -> PathBuf {
    let folder = root.join(lab.folder);
    if !folder.exists() && holds_answers(root, lab) { root.to_owned() } else { folder }
}

pub(crate) fn holds_answers(folder: &Path, lab: &Lab) -> bool {
    answers_in(folder, lab).next().is_some()
}

/// The answer files in `folder`. `Q1.jff` passes for `q1.jff` on Windows, so it must do wherever it is marked.
fn answers_in(folder: &Path, lab: &Lab) -> impl Iterator<Item = (String, PathBuf)> {
    let present: Vec<String> = names_in(folder).collect();
    let wanted = lab.answers.iter().flat_map(|file| [file.name.to_owned(), jflap_twin(file.name)]);
    wanted.filter_map(move |name| {
        let alike = present.iter().filter(|it| it.eq_ignore_ascii_case(&name));
        let closest = alike.min_by_key(|&it| *it != name)?;
        Some((lab.path_of(&name), folder.join(closest)))
    })
}

/// The Rust in `folder`, and in its folders down to `depth`, where a student's own modules would be.
/// `path` is the folder's own in the course.
fn rust_files(folder: &Path, path: &str, depth: usize) -> Vec<(String, PathBuf)> {
    let files_of = |name: String| match (format!("{path}/{name}"), folder.join(&name)) {
        (path, file) if name.ends_with(".rs") && file.exists() => vec![(path, file)],
        (path, inner) if depth > 0 && name != "target" => rust_files(&inner, &path, depth - 1),
        _ => Vec::new(),
    };
    names_in(folder).filter(|name| !name.starts_with('.')).flat_map(files_of).take(MOST_FILES).collect()
}

fn names_in(folder: &Path) -> impl Iterator<Item = String> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.filter_map(|entry| entry.file_name().into_string().ok())
}

/// Reads a small file, however it was saved.
pub(crate) fn read_text(path: &Path) -> Result<String, String> {
    let metadata = fs::metadata(path).map_err(|error| error.to_string())?;
    // Reading a pipe or a device might never end.
    if !metadata.is_file() {
        return Err("it is not an ordinary file".to_owned());
    }
    if metadata.len() > LARGEST_FILE {
        return Err(format!("it is larger than the limit of {} MiB", LARGEST_FILE >> 20));
    }
    decode(fs::read(path).map_err(|error| error.to_string())?)
}

pub(crate) fn decode(bytes: Vec<u8>) -> Result<String, String> {
    let source = Source::new("", bytes).map_err(|error| error.to_string())?;
    Ok(characters(source.text()).map(|(_, character)| character).collect())
}
