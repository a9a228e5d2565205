//! `minic lab watch`: checks on every save, and moves on when a lab passes.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, IsTerminal};
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{fs, thread};

use minic_labs::{Checker, Folder, LABS, Lab};

use super::check::{record, students_checker, trusted};
use super::handout::hints_with_one_more;
use super::{CMD, SEED, TIME_LIMIT, named_lab, student_folder, view};
use crate::frame::{Arguments, Command, Exit, Failure, Outcome, Paint, output};

pub(super) const WATCH: Command = Command::new(
    "watch",
    "Check on every save, and move on when a lab passes",
    run,
)
.about(
    "It starts at the lab NAME, or at the first that has not passed, and turns to any lab whose file you \
         save. Type h and Enter for a hint, n for the next lab, or q to quit.",
)
.operands("[NAME]")
.flags(&[CMD, SEED, TIME_LIMIT])
.examples(&["minic lab watch", "minic lab watch --cmd 'python3 {folder}/mine.py'"]);

const POLL_INTERVAL: Duration = Duration::from_millis(100);
const LARGEST_WATCHED_FILE: u64 = 1 << 20;
const DEEPEST_WATCHED: usize = 2;

/// Folders that a tool writes, and not the student.
const BUILD_FOLDERS: [&str; 4] = ["target", "build", "__pycache__", "node_modules"];

fn run(args: &Arguments) -> Outcome {
    let (checker, folder) = (students_checker(args)?, student_folder()?);
    let mut next = named_lab(args)?.or_else(|| view::next_lab(&folder, &LABS[0]));
    let watch = Watch { args, checker, folder, typed: typed_lines() };
    let mut news = String::new();
    while let Some(lab) = next {
        // Taken before the check, so that a save in the middle of it is not missed.
        let snapshot = watch.snapshot();
        if watch.check_and_show(lab, &news)? {
            news += &args
                .stdout_style()
                .paint(Paint::Green, &format!("Lab {} has passed: {}", lab.number(), lab.title()));
            news.push('\n');
            next = view::next_lab(&watch.folder, lab);
        } else {
            news.clear();
            let Some(chosen) = watch.wait(lab, &snapshot)? else { return Ok(Exit::SUCCESS) };
            next = Some(chosen);
        }
    }
    watch.start_screen(&news)?;
    output::print(args, view::next_step(&watch.folder, &LABS[0]))?;
    Ok(Exit::SUCCESS)
}

struct Watch<'a> {
    args: &'a Arguments,
    checker: Checker,
    folder: Folder,
    typed: Receiver<String>,
}

impl Watch<'_> {
    /// Says whether the lab passes, and if not, shows why.
    fn check_and_show(&self, lab: &'static Lab, news: &str) -> Result<bool, Failure> {
        let style = self.args.stdout_style();
        output::report(&format!("Checking {}...\n", lab.name()));
        let report = trusted(self.checker.check(lab, self.folder.root()))?;
        record(&report, &self.folder)?;
        if !report.passed() {
            self.start_screen(news)?;
            let files = view::files(lab, self.checker.command.is_some());
            let keys = style.paint(
                Paint::Dim,
                "Save to check again. Or type h (hint), n (next lab) or q (quit), and Enter.",
            );
            output::print(self.args, format!("{}\n{files}{keys}\n", view::report(&report, style)))?;
        }
        Ok(report.passed())
    }

    fn start_screen(&self, news: &str) -> Result<(), Failure> {
        let style = self.args.stdout_style();
        // A terminal that takes colour can also be cleared.
        let can_clear = io::stdout().is_terminal() && style.paint(Paint::Bold, " ") != " ";
        let clear = if can_clear { "\x1b[H\x1b[2J" } else { "\n" };
        output::print(self.args, format!("{clear}{news}{}\n", view::progress(&self.folder, style)))
    }

    fn snapshot(&self) -> Snapshot {
        let (root, command) = (self.folder.root(), self.checker.command.as_deref().unwrap_or_default());
        let is_shared = |name: &str| {
            LABS.iter().all(|lab| lab.folder() != name) && (name == "common" || command.contains(name))
        };
        let labs = LABS.iter().map(|lab| hash_of_files(&root.join(lab.folder()), DEEPEST_WATCHED, &|_| true));
        Snapshot { labs: labs.collect(), shared: hash_of_files(root, DEEPEST_WATCHED, &is_shared) }
    }

    /// The lab to check next, or `None` to quit.
    fn wait(&self, lab: &'static Lab, before: &Snapshot) -> Result<Option<&'static Lab>, Failure> {
        loop {
            thread::sleep(POLL_INTERVAL);
            if let Some(saved) = self.snapshot().saved_since(before, lab) {
                // Some editors empty the file before they write it.
                thread::sleep(POLL_INTERVAL / 2);
                return Ok(Some(saved));
            }
            let Ok(line) = self.typed.try_recv() else { continue };
            match line.trim().to_lowercase().as_str() {
                "q" | "quit" => return Ok(None),
                "n" | "next" => {
                    return Ok(view::next_lab(&self.folder, &LABS[lab.number() % LABS.len()]).or(Some(lab)));
                }
                "h" | "hint" => output::print(
                    self.args,
                    hints_with_one_more(&self.folder, lab, self.args.stdout_style())?,
                )?,
                other => return Ok(Lab::find(other).or(Some(lab))),
            }
        }
    }
}

/// The lines of standard input, read on a thread so that waiting for one does not stop the watching.
fn typed_lines() -> Receiver<String> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || io::stdin().lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
    receiver
}

/// Hashes of the files in the student's folder. Times would not do: a `--cmd` that compiles changes them itself.
struct Snapshot {
    labs: Vec<u64>,
    /// What any lab may use: the top of the folder, `common/`, and the folders that `--cmd` names.
    shared: u64,
}

impl Snapshot {
    /// The lab whose files have changed, with a preference for `current`.
    fn saved_since(&self, before: &Snapshot, current: &'static Lab) -> Option<&'static Lab> {
        let has_changed = |lab: &&Lab| self.labs[lab.number() - 1] != before.labs[lab.number() - 1];
        [current]
            .into_iter()
            .chain(LABS)
            .find(has_changed)
            .or((self.shared != before.shared).then_some(current))
    }
}

/// Covers the files in `folder`, and down to `depth` those in each folder there that `is_watched`.
fn hash_of_files(folder: &Path, depth: usize, is_watched: &dyn Fn(&str) -> bool) -> u64 {
    let hash = |entry: fs::DirEntry| {
        let (name, metadata) = (entry.file_name().into_string().ok()?, fs::metadata(entry.path()).ok()?);
        // Editors' own files come and go, and a log of this very command would set it off for ever.
        if name.starts_with(['.', '#']) || [".log", ".out", "~"].iter().any(|end| name.ends_with(end)) {
            return None;
        }
        if metadata.is_dir() && depth > 0 && is_watched(&name) && !BUILD_FOLDERS.contains(&name.as_str()) {
            return Some(hash_of_files(&entry.path(), depth - 1, &|_| true));
        }
        (metadata.is_file() && metadata.len() <= LARGEST_WATCHED_FILE).then(|| {
            let mut hasher = DefaultHasher::new();
            (name, fs::read(entry.path()).ok()).hash(&mut hasher);
            hasher.finish()
        })
    };
    fs::read_dir(folder).into_iter().flatten().flatten().filter_map(hash).fold(0, u64::wrapping_add)
}
