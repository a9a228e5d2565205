//! Marks for one submission or a class.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use crate::work::Work;
use crate::{Checker, Failure, FailureKind, Lab, Report, Submission};

/// The marks of one submission.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Marks {
    /// The name of the submission's folder.
    pub name: String,
    /// One report for each lab that was set.
    pub reports: Vec<Report>,
    /// What the teacher should know: that no labs were found, say, or that an answer is the model answer.
    pub notes: Vec<String>,
}

impl Marks {
    /// The points earned.
    pub fn total(&self) -> f64 {
        hundredths(self.reports.iter().map(Report::points).sum())
    }

    /// The points that could be earned.
    pub fn maximum(&self) -> f64 {
        self.reports.iter().map(Report::maximum).sum()
    }

    /// A failure that is this machine's fault, so that the marks should not be used.
    pub fn machine_failure(&self) -> Option<&Failure> {
        self.reports.iter().flat_map(Report::failures).find(|failure| failure.kind == FailureKind::Machine)
    }
}

impl Report {
    /// The points earned. The parts of a lab share its points equally.
    pub fn points(&self) -> f64 {
        hundredths(self.maximum() * self.parts_passed() as f64 / self.parts.len() as f64)
    }

    /// What the lab is worth.
    pub fn maximum(&self) -> f64 {
        10.0
    }
}

fn hundredths(points: f64) -> f64 {
    (points * 100.0).round() / 100.0
}

impl Checker {
    /// Marks `labs` in each submission, on all the cores. After each lab, `progress` is told how many are done.
    pub fn grade(
        &self,
        submissions: &[Submission],
        labs: &[&'static Lab],
        progress: impl FnMut(usize),
    ) -> Vec<Marks> {
        let jobs: Vec<_> =
            submissions.iter().flat_map(|work| labs.iter().map(move |&lab| (work, lab))).collect();
        let mut reports = in_parallel(&jobs, |&(work, lab)| self.mark(lab, &work.root), progress).into_iter();
        let marks = |submission: &Submission| {
            let reports = reports.by_ref().take(labs.len()).collect();
            let mut marks = Marks { name: submission.name.clone(), reports, notes: Vec::new() };
            marks.notes = self.notes(submission, &marks);
            marks
        };
        submissions.iter().map(marks).collect()
    }

    fn mark(&self, lab: &'static Lab, root: &Path) -> Report {
        if !root.is_dir() {
            return Report::of_one_failure(
                lab,
                Failure::new(FailureKind::Malformed, "no folder was handed in"),
            );
        }
        // Early in a term most labs are still their starters, and compiling those would take most of the time.
        if self.command.is_none() && Work::read(root, lab).is_ok_and(|work| work.is_untouched()) {
            return Report::of_one_failure(
                lab,
                Failure::new(FailureKind::Unfinished, "the lab has not been started"),
            );
        }
        // A fault in minic that one answer brings out must not cost the rest of the class their marks.
        catch_unwind(AssertUnwindSafe(|| self.check(lab, root))).unwrap_or_else(|_| {
            let message = format!("minic failed while checking {}", lab.name());
            Report::of_one_failure(lab, Failure::new(FailureKind::Machine, message))
        })
    }

    fn notes(&self, submission: &Submission, marks: &Marks) -> Vec<String> {
        let mut notes = Vec::from_iter(submission.remark.clone());
        notes.extend(
            marks.machine_failure().and_then(|failure| failure.message.lines().next()).map(str::to_owned),
        );
        let mut copied = Vec::new();
        for lab in marks.reports.iter().map(|report| report.lab) {
            // With a command, the Rust is not what was marked.
            if lab.is_program() && self.command.is_some() {
                continue;
            }
            match Work::read(&submission.root, lab) {
                Err(unreadable) => notes.push(unreadable.message),
                Ok(work) if work.is(|file| file.model) => copied.push(lab.name()),
                // A lab that was left out is no news, but a file under another name may hold an answer.
                Ok(work) if submission.root.join(lab.folder).is_dir() => {
                    notes.extend(work.missing().map(|path| format!("{path} is missing")));
                }
                Ok(_) => {}
            }
        }
        if !copied.is_empty() {
            notes.push(format!("same as the model answer: {}", copied.join(" ")));
        }
        notes
    }
}

/// Maps `work` over `jobs` with a thread a core, keeping their order.
fn in_parallel<J: Sync, R: Send>(
    jobs: &[J],
    work: impl Fn(&J) -> R + Sync,
    mut progress: impl FnMut(usize),
) -> Vec<R> {
    let (taken, work) = (&AtomicUsize::new(0), &work);
    let (sender, receiver) = mpsc::channel();
    let mut results: Vec<(usize, R)> = thread::scope(|scope| {
        for sender in vec![sender; thread::available_parallelism().map_or(1, usize::from)] {
            scope.spawn(move || {
                let indices = std::iter::repeat_with(|| taken.fetch_add(1, Ordering::Relaxed));
                indices
                    .take_while(|&index| index < jobs.len())
                    .try_for_each(|index| sender.send((index, work(&jobs[index]))))
            });
        }
        receiver.iter().zip(1..).inspect(|&(_, done)| progress(done)).map(|(result, _)| result).collect()
    });
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}
