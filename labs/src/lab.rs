//! One lab: its texts, its files and the way it is judged.

use std::fmt;

use crate::cases::Part;
use crate::work::Work;
use crate::{Failure, LABS};

/// One lab of the course. [`LABS`] lists them all.
pub struct Lab {
    pub(crate) folder: &'static str,
    pub(crate) handout: &'static str,
    pub(crate) hints: &'static str,
    /// The files in which the student answers.
    pub(crate) answers: &'static [AnswerFile],
    /// The other files in its folder, such as `main.rs`, with their texts.
    pub(crate) given: &'static [(&'static str, &'static str)],
    pub(crate) task: Task,
}

pub(crate) struct AnswerFile {
    pub(crate) name: &'static str,
    pub(crate) starter: &'static str,
    pub(crate) model: &'static str,
}

pub(crate) enum Task {
    /// A program that reads standard input and writes standard output.
    Program(&'static [Part]),
    /// Text files that the checker reads and judges itself.
    Written(&'static [Question]),
}

/// One part of a lab that is answered in text.
pub(crate) struct Question {
    pub(crate) name: &'static str,
    /// Judges the work, with a seed for any random cases.
    pub(crate) judge: fn(&Work, u64) -> Result<(), Failure>,
}

impl Lab {
    /// The lab with this name (`thompson`), number (`8`) or folder (`08-thompson/`).
    pub fn find(name: &str) -> Option<&'static Lab> {
        let name = name.trim_start_matches(['.', '/', '\\']).trim_end_matches(['/', '\\']).to_lowercase();
        LABS.iter().find(|lab| name == lab.name() || name == lab.folder || name.parse() == Ok(lab.number()))
    }

    /// The name used on the command line, such as `thompson`.
    pub fn name(&self) -> &'static str {
        &self.folder["00-".len()..]
    }

    /// Its place in the course, from 1.
    pub fn number(&self) -> usize {
        self.folder[.."00".len()].parse().expect("a lab's folder begins with its number")
    }

    /// Its folder inside a student's folder, such as `08-thompson`.
    pub fn folder(&self) -> &'static str {
        self.folder
    }

    /// The heading of the handout.
    pub fn title(&self) -> &'static str {
        self.handout.lines().next().and_then(|line| line.split_once(": ")).map_or("", |(_, title)| title)
    }

    /// The handout, in Markdown.
    pub fn handout(&self) -> &'static str {
        self.handout
    }

    /// The hints, from gentle to nearly explicit.
    pub fn hints(&self) -> Vec<&'static str> {
        self.hints.split("\n---\n").map(str::trim).collect()
    }

    /// Whether the answer is a program, which may then be written in any language.
    pub fn is_program(&self) -> bool {
        matches!(self.task, Task::Program(_))
    }

    /// The files that the student edits, relative to the student's folder.
    pub fn answer_files(&self) -> Vec<String> {
        self.answers.iter().map(|file| self.path_of(file.name)).collect()
    }

    pub(crate) fn path_of(&self, file: &str) -> String {
        format!("{}/{file}", self.folder)
    }

    pub(crate) fn part_names(&self) -> Vec<&'static str> {
        match self.task {
            Task::Program(parts) => parts.iter().map(|part| part.name).collect(),
            Task::Written(questions) => questions.iter().map(|question| question.name).collect(),
        }
    }

    /// The worked example: the handout's blocks fenced as `input` and `output`.
    pub(crate) fn example(&self) -> Option<(&'static str, &'static str)> {
        let block = |opener| Some(self.handout.split_once(opener)?.1.split_once("```")?.0);
        block("```input\n").zip(block("```output\n"))
    }
}

impl fmt::Debug for Lab {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Lab({})", self.folder)
    }
}

impl PartialEq for Lab {
    fn eq(&self, other: &Self) -> bool {
        self.folder == other.folder
    }
}
