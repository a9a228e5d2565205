//! Checks one lab.

use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::cases::Part;
use crate::lab::Task;
use crate::program::Program;
use crate::work::Work;
use crate::{Failure, FailureKind, Lab, PartReport, Report};

/// How answers are checked. The cases come from this crate, never from the student's folder.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Checker {
    /// Chooses the random cases.
    pub seed: u64,
    /// How long a program may take over one case.
    pub time_limit: Duration,
    /// A command line that runs the answer to a programming lab, in place of the Rust in its folder.
    /// `{lab}` and `{folder}` in it stand for the lab's name and folder.
    pub command: Option<String>,
    /// Where the command runs; in the student's folder if `None`.
    pub directory: Option<PathBuf>,
    /// Whether to give up on the later parts once one has run out of time, so as to answer sooner.
    pub impatient: bool,
}

impl Default for Checker {
    fn default() -> Self {
        Self { seed: 1, time_limit: Duration::from_secs(3), command: None, directory: None, impatient: false }
    }
}

type Verdicts = Vec<Result<(), Failure>>;

impl Checker {
    /// Checks the answer to `lab` in the student's folder `root`. Nothing in the folder is changed.
    pub fn check(&self, lab: &'static Lab, root: &Path) -> Report {
        let work = Work::read(root, lab);
        let fingerprint = work.as_ref().map_or(0, |work| work.fingerprint);
        let part = |(name, verdict): (_, Result<(), Failure>)| PartReport { name, failure: verdict.err() };
        match self.verdicts(lab, root, work) {
            Ok(verdicts) => Report {
                lab,
                parts: lab.part_names().into_iter().zip(verdicts).map(part).collect(),
                fingerprint,
            },
            Err(failure) => Report::of_one_failure(lab, failure),
        }
    }

    /// One verdict a part, or one failure for them all.
    fn verdicts(&self, lab: &Lab, root: &Path, work: Result<Work, Failure>) -> Result<Verdicts, Failure> {
        match lab.task {
            Task::Written(questions) => {
                let work = work?;
                Ok(questions.iter().map(|question| (question.judge)(&work, self.seed)).collect())
            }
            Task::Program(parts) => {
                let program = match &self.command {
                    Some(line) => Program::Command {
                        line: line.replace("{lab}", lab.name()).replace("{folder}", lab.folder),
                        directory: self.directory.clone().unwrap_or_else(|| root.to_owned()),
                    },
                    None => Program::build(&work?)?,
                };
                Ok(self.try_program(&program, parts))
            }
        }
    }

    fn try_program(&self, program: &Program, parts: &[Part]) -> Verdicts {
        let answer = |input: &str| program.run(input, self.time_limit);
        let mut verdicts = Verdicts::new();
        for part in parts {
            let earlier: Vec<_> = verdicts.iter().filter_map(|it| Some(it.as_ref().err()?.kind)).collect();
            verdicts.push(if self.impatient && earlier.contains(&FailureKind::TimeLimit) {
                Err(Failure::new(FailureKind::Skipped, "an earlier part ran out of time"))
            } else if earlier.iter().all(|&kind| kind == FailureKind::Unfinished) {
                // Shrinking takes time, so it is spent on the failure that the student will mend first.
                part.try_and_shrink(self.seed, &answer)
            } else {
                part.try_cases(self.seed, &answer)
            });
        }
        verdicts
    }
}
