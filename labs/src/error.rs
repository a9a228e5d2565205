//! What can go wrong apart from the student's answer.

use std::io;
use std::path::{Path, PathBuf};

/// A fault in the folder or the request. A fault in an answer is a [`Failure`](crate::Failure) instead.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Neither this folder nor one above it was made by `minic lab init`.
    #[error(
        "{} is not inside a lab folder; change to yours, or make one with `minic lab init DIR`",
        .0.display()
    )]
    NoFolder(PathBuf),
    /// The folder's version mark is from a later release, or is damaged.
    #[error(
        "{} does not name a format that this minic knows; install the latest minic, \
         or, if the file is damaged, delete it and run `minic lab init` on its folder",
        .0.display()
    )]
    UnknownFormat(PathBuf),
    /// The place for a new folder is taken by a file.
    #[error("{} is a file; name a folder, or one that does not exist yet", .0.display())]
    NotAFolder(PathBuf),
    /// A file or folder could not be read or written.
    #[error("cannot use {}: {source}", path.display())]
    File {
        /// The file or folder.
        path: PathBuf,
        /// What the system said.
        source: io::Error,
    },
}

impl Error {
    /// For `map_err`: adds the path to what the system said.
    pub(crate) fn at(path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |source| Self::File { path: path.to_owned(), source }
    }
}
