//! A course of compiler labs, with its checker and grader.
//!
//! The whole course is embedded: [`LABS`] is its catalogue, [`Folder`] writes it out for a student, and
//! [`Checker`] judges the answers, one lab at a time or for a whole class.
//!
//! ```
//! use minic_labs::{Checker, FailureKind, Folder, Lab};
//!
//! let root = std::env::temp_dir().join(format!("minic-labs-example-{}", std::process::id()));
//! Folder::init(&root)?;
//! let lab = Lab::find("symbol-table").unwrap();
//!
//! let report = Checker::default().check(lab, &root);
//! assert_eq!(report.first_failure().unwrap().kind, FailureKind::Unfinished);
//!
//! Folder::find(&root)?.write_solution(lab)?;
//! assert!(Checker::default().check(lab, &root).passed());
//! # std::fs::remove_dir_all(&root).unwrap();
//! # Ok::<(), minic_labs::Error>(())
//! ```
//!
//! Students' programs run under limits of time and output, but **not in a sandbox**.

mod cases;
mod catalogue;
mod check;
mod error;
mod folder;
mod grade;
mod judges;
mod lab;
mod program;
mod random;
mod report;
mod runner;
#[cfg(test)]
mod self_check;
mod submission;
mod work;

pub use catalogue::LABS;
pub use check::Checker;
pub use error::Error;
pub use folder::{Folder, Setup, Status};
pub use grade::Marks;
pub use lab::Lab;
pub use report::{Failure, FailureKind, PartReport, Report};
pub use submission::Submission;
