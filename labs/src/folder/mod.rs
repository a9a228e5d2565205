//! A student's folder.
//!
//! It is a stored format, and every later release must open it. Format 1 is:
//!
//! ```text
//! minic-lab.txt       the version mark, a line `format 1`
//! .minic/progress     what has passed and which hints were shown; it may be lost without harm
//! NN-name/            a lab, with its answer files
//! common/             Rust that several labs use
//! ```

mod progress;
mod template;

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::lab::AnswerFile;
use crate::work::{Work, jflap_twin, read_text};
use crate::{Error, Lab, Report};
use progress::Progress;

pub(crate) const MARK: &str = "minic-lab.txt";

/// A folder made by [`Folder::init`].
#[derive(Debug, Clone)]
pub struct Folder {
    root: PathBuf,
}

/// What [`Folder::init`] did.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Setup {
    /// The files that were missing, and have been written.
    pub written: Vec<String>,
    /// The files that were there with other contents than the course's, and have been left alone.
    pub kept: Vec<String>,
}

/// How far a student is with one lab.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The answer is still the starter.
    NotStarted,
    /// The answer has been edited, and has not passed.
    Started,
    /// The answer passed, and has been edited since.
    Changed,
    /// The answer passed as it stands.
    Passed,
}

impl Folder {
    /// Writes the course into `root`. A file that exists is never touched, so this also mends a folder.
    pub fn init(root: &Path) -> Result<Setup, Error> {
        if root.is_file() {
            return Err(Error::NotAFolder(root.to_owned()));
        }
        if root.join(MARK).exists() {
            Self::open(root)?;
        }
        let mut setup = Setup::default();
        for (name, text) in template::files() {
            let path = root.join(&name);
            if create(&path, text.as_bytes())? {
                setup.written.push(name);
            } else if read_text(&path).ok() != Some(text) {
                setup.kept.push(name);
            }
        }
        Ok(setup)
    }

    /// Opens the folder that is, or that holds, `inside`.
    pub fn find(inside: &Path) -> Result<Self, Error> {
        let root = inside.ancestors().find(|folder| folder.join(MARK).exists());
        Self::open(root.ok_or_else(|| Error::NoFolder(inside.to_owned()))?)
    }

    fn open(root: &Path) -> Result<Self, Error> {
        let mark = root.join(MARK);
        match read_text(&mark) {
            Ok(text) if text.lines().any(|line| line.trim() == "format 1") => {
                Ok(Self { root: root.to_owned() })
            }
            _ => Err(Error::UnknownFormat(mark)),
        }
    }

    /// Where the folder is.
    pub fn root(&self) -> &Path {
        &self.root
    }

    /// The standing of `lab`, from the last check that was recorded. Nothing is run.
    pub fn status(&self, lab: &'static Lab) -> Status {
        let work = Work::read(&self.root, lab).ok();
        match (Progress::load(&self.root).passed(lab), work) {
            (Some(passed), work) if passed == work.as_ref().map_or(0, |work| work.fingerprint) => {
                Status::Passed
            }
            (_, Some(work)) if work.is_untouched() => Status::NotStarted,
            (Some(_), _) => Status::Changed,
            (None, _) => Status::Started,
        }
    }

    /// Whether the files of `lab` are other than the starter. A lab can pass through a command without that.
    pub fn is_begun(&self, lab: &'static Lab) -> bool {
        !Work::read(&self.root, lab).is_ok_and(|work| work.is_untouched())
    }

    /// Remembers the result of a check, for [`Folder::status`]. Grading never looks at it.
    pub fn record(&self, report: &Report) -> Result<(), Error> {
        let mut progress = Progress::load(&self.root);
        progress.set_passed(report.lab, report.passed().then_some(report.fingerprint));
        progress.save(&self.root)
    }

    /// Uncovers one more hint, if there is one, and gives the number that are now uncovered.
    pub fn uncover_hint(&self, lab: &Lab) -> Result<usize, Error> {
        let mut progress = Progress::load(&self.root);
        let count = progress.hints(lab).saturating_add(1).min(lab.hints().len());
        progress.set_hints(lab, count);
        progress.save(&self.root).map(|()| count)
    }

    /// Writes the starter again. Gives the names of the copies that were made of the student's work.
    pub fn reset(&self, lab: &Lab) -> Result<Vec<String>, Error> {
        self.replace_answers(lab, |file| file.starter)
    }

    /// Writes the model answer. Gives the names of the copies that were made of the student's work.
    pub fn write_solution(&self, lab: &Lab) -> Result<Vec<String>, Error> {
        self.replace_answers(lab, |file| file.model)
    }

    fn replace_answers(
        &self,
        lab: &Lab,
        version: fn(&AnswerFile) -> &'static str,
    ) -> Result<Vec<String>, Error> {
        let mut copies = Vec::new();
        for file in lab.answers {
            let name = lab.path_of(file.name);
            copies.extend(self.replace(&name, version(file), file.starter)?);
            // A drawing would be judged in place of the new text.
            if self.root.join(jflap_twin(&name)).exists() {
                copies.push(self.move_aside(&jflap_twin(&name))?);
            }
        }
        for (name, text) in lab.given {
            copies.extend(self.replace(&lab.path_of(name), text, text)?);
        }
        let mut progress = Progress::load(&self.root);
        progress.set_passed(lab, None);
        progress.save(&self.root).map(|()| copies)
    }

    /// Writes `text` to the file `name`, first moving aside anything there that the student may have written.
    fn replace(&self, name: &str, text: &str, starter: &str) -> Result<Option<String>, Error> {
        let path = self.root.join(name);
        let is_untouched = read_text(&path).is_ok_and(|old| old == text || old == starter);
        let copy = if path.exists() && !is_untouched { Some(self.move_aside(name)?) } else { None };
        make_parent(&path)?;
        fs::write(&path, text).map_err(Error::at(&path)).map(|()| copy)
    }

    /// Renames a file to the first of `NAME.1.bak`, `NAME.2.bak`, … that is free.
    fn move_aside(&self, name: &str) -> Result<String, Error> {
        let mut names = (1u64..).map(|number| format!("{name}.{number}.bak"));
        let copy = names.find(|copy| self.root.join(copy).symlink_metadata().is_err()).unwrap_or_default();
        let path = self.root.join(name);
        fs::rename(&path, self.root.join(&copy)).map_err(Error::at(&path)).map(|()| copy)
    }
}

/// Writes a new file. Gives false, and changes nothing, if there is one already.
fn create(path: &Path, bytes: &[u8]) -> Result<bool, Error> {
    make_parent(path)?;
    match OpenOptions::new().write(true).create_new(true).open(path) {
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => Ok(false),
        opened => opened.and_then(|mut file| file.write_all(bytes)).map(|()| true).map_err(Error::at(path)),
    }
}

fn make_parent(path: &Path) -> Result<(), Error> {
    path.parent().map_or(Ok(()), |parent| fs::create_dir_all(parent).map_err(Error::at(parent)))
}
