//! Finding students' work in the folders that a teacher names.

use std::fs;
use std::path::{Path, PathBuf};

use crate::LABS;
use crate::folder::MARK;

/// How far below a student's own folder the labs are looked for; an unpacked archive adds a level or two.
const DEEPEST_NESTING: usize = 2;

/// One student's work, as handed in.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Submission {
    pub(crate) name: String,
    /// The folder that holds the labs' folders.
    pub(crate) root: PathBuf,
    /// Anything odd about it.
    pub(crate) remark: Option<String>,
}

impl Submission {
    /// The one submission in `directory`, named after it. It need not exist or hold any labs.
    pub fn new(directory: &Path) -> Self {
        let full = directory.canonicalize().ok().filter(|_| directory.file_name().is_none());
        let name = full.as_deref().unwrap_or(directory).file_name().unwrap_or(directory.as_os_str());
        let roots = labs_below(directory, DEEPEST_NESTING);
        let remark = match &roots[..] {
            [] if directory.is_dir() => Some("no labs were found in the folder".to_owned()),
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
        // In a list of students, one folder of labs inside another is an unpacked archive, not a class of one.
        let smallest_class = if directories.len() == 1 { 1 } else { 2 };
        let folders_in = |&directory: &&Path| {
            let inside = if holds_labs(directory) { Vec::new() } else { subfolders(directory) };
            let students = inside.iter().filter(|folder| !labs_below(folder, DEEPEST_NESTING).is_empty());
            if students.count() >= smallest_class { inside } else { vec![directory.to_owned()] }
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

fn labs_below(directory: &Path, depth: usize) -> Vec<PathBuf> {
    match depth {
        _ if holds_labs(directory) => vec![directory.to_owned()],
        0 => Vec::new(),
        _ => subfolders(directory).iter().flat_map(|folder| labs_below(folder, depth - 1)).collect(),
    }
}

fn subfolders(directory: &Path) -> Vec<PathBuf> {
    let is_litter = |name: &str| name.starts_with('.') || name == "__MACOSX";
    let entries = fs::read_dir(directory).into_iter().flatten().flatten();
    let mut folders: Vec<_> = entries
        .filter(|entry| !is_litter(&entry.file_name().to_string_lossy()) && entry.path().is_dir())
        .map(|entry| entry.path())
        .collect();
    folders.sort();
    folders
}
