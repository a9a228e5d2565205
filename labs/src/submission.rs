//! Finding students' work in the folders that a teacher names.

use std::fs;
use std::path::{Path, PathBuf};

use crate::LABS;
use crate::folder::MARK;
use crate::work::holds_answers;

/// How far below a student's own folder the labs are looked for; an unpacked archive adds a level or two.
const DEEPEST_NESTING: usize = 2;

/// One student's work, as handed in.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Submission {
    pub(crate) name: String,
    /// The folder that holds the labs' folders, or the loose answers to a lab.
    pub(crate) root: PathBuf,
    /// Anything odd about it.
    pub(crate) remark: Option<String>,
}

impl Submission {
    /// The one submission in `directory`, named after it. It need not exist or hold any labs.
    pub fn new(directory: &Path) -> Self {
        let full = directory.canonicalize().ok().filter(|_| directory.file_name().is_none());
        let name = full.as_deref().unwrap_or(directory).file_name().unwrap_or(directory.as_os_str());
        let roots = work_in(directory);
        let remark = match &roots[..] {
            [] if directory.is_dir() => Some("no labs were found in the folder".to_owned()),
            [] if directory.exists() && unpacked_name(directory).is_some() => {
                Some("unpack this archive, and mark it again".to_owned())
            }
            [] if directory.exists() => Some("this is a file, not a folder".to_owned()),
            [] => Some("there is no such folder".to_owned()),
            [_] => None,
            [first, ..] => {
                Some(format!("{} folders hold labs, and only {} was marked", roots.len(), first.display()))
            }
        };
        let root = roots.into_iter().next().unwrap_or_else(|| directory.to_owned());
        Self { name: name.to_string_lossy().into_owned(), root, remark }
    }

    /// The submissions in `directories`, each of which is a student's folder or holds those of a class.
    pub fn all_in(directories: &[&Path]) -> Vec<Self> {
        let is_class = |inside: &[PathBuf]| match directories {
            [_] => inside.iter().any(|entry| entry.is_file() || !work_in(entry).is_empty()),
            // In a list of students, one folder of labs inside another is an unpacked archive, not a class of one.
            _ => {
                inside.iter().filter(|it| !folders_that(holds_labs, it, DEEPEST_NESTING).is_empty()).count()
                    > 1
            }
        };
        let folders_in = |&directory: &&Path| match handed_in(directory) {
            inside if !holds_labs(directory) && is_class(&inside) => inside,
            _ => vec![directory.to_owned()],
        };
        let folders: Vec<PathBuf> = directories.iter().flat_map(folders_in).collect();
        let named_apart = |folder: &PathBuf| {
            let submission = Self::new(folder);
            match folders.iter().filter(|other| other.file_name() == folder.file_name()).count() {
                1 => submission,
                _ => Self { name: folder.display().to_string(), ..submission },
            }
        };
        folders.iter().map(named_apart).collect()
    }
}

fn holds_labs(directory: &Path) -> bool {
    directory.join(MARK).exists() || LABS.iter().any(|lab| directory.join(lab.folder).is_dir())
}

/// The folders of labs at or below `directory`, or failing those, the folders with loose answer files.
fn work_in(directory: &Path) -> Vec<PathBuf> {
    let holds_loose_answers = |folder: &Path| LABS.iter().any(|lab| holds_answers(folder, lab));
    match folders_that(holds_labs, directory, DEEPEST_NESTING) {
        found if found.is_empty() => folders_that(holds_loose_answers, directory, DEEPEST_NESTING),
        found => found,
    }
}

fn folders_that(fit: fn(&Path) -> bool, directory: &Path, depth: usize) -> Vec<PathBuf> {
    match depth {
        _ if fit(directory) => vec![directory.to_owned()],
        0 => Vec::new(),
        _ => {
            let inside = entries(directory).into_iter().filter(|entry| entry.is_dir());
            inside.flat_map(|folder| folders_that(fit, &folder, depth - 1)).collect()
        }
    }
}

/// What the students of a class have handed in: folders, and archives that have not been unpacked beside them.
fn handed_in(class: &Path) -> Vec<PathBuf> {
    let is_packed = |entry: &Path| unpacked_name(entry).is_some_and(|name| !class.join(name).is_dir());
    entries(class).into_iter().filter(|entry| entry.is_dir() || is_packed(entry)).collect()
}

/// `ada` for `ada.zip`, and nothing for a file that is no archive.
fn unpacked_name(file: &Path) -> Option<&str> {
    let name = file.file_name()?.to_str()?;
    [".zip", ".tar", ".tar.gz", ".tgz", ".7z", ".rar"].iter().find_map(|ending| name.strip_suffix(ending))
}

fn entries(directory: &Path) -> Vec<PathBuf> {
    let is_litter = |name: &str| name.starts_with('.') || name == "__MACOSX";
    let all = fs::read_dir(directory).into_iter().flatten().flatten();
    let mut paths: Vec<_> = all
        .filter(|entry| !is_litter(&entry.file_name().to_string_lossy()))
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    paths
}
