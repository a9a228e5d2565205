//! Results and progress, as a student sees them.

use minic_labs::{FailureKind, Folder, LABS, Lab, Report, Status};

use crate::frame::{Paint, Style, Table};

const LINES_OF_A_BRIEF_FAILURE: usize = 5;

fn heading(lab: &Lab, style: Style) -> String {
    style.paint(Paint::Bold, &format!("Lab {}: {}", lab.number(), lab.title())) + "\n"
}

/// A line for each part, and then the failure to mend first.
pub(super) fn report(report: &Report, style: Style) -> String {
    let mut parts = Table::new([""]);
    for part in &report.parts {
        parts.row(["", part.name, &verdict(part.failure.as_ref().map(|failure| failure.kind), style)]);
    }
    let mut shown: Vec<String> = report.first_failure().iter().map(ToString::to_string).collect();
    // Written questions are independent, so a student who is stuck on one should still hear of the others.
    for failure in
        report.failures().filter(|it| !report.lab.is_program() && it.kind != FailureKind::Unfinished)
    {
        let text = failure.to_string();
        if text.lines().count() <= LINES_OF_A_BRIEF_FAILURE && !shown.contains(&text) {
            shown.push(text);
        }
    }
    let failures: String = shown.iter().map(|text| format!("\n{text}")).collect();
    format!("{}{}{failures}", heading(report.lab, style), parts.render(style))
}

pub(super) fn verdict(failure: Option<FailureKind>, style: Style) -> String {
    match failure {
        None => style.paint(Paint::Green, "passed"),
        Some(kind @ (FailureKind::Unfinished | FailureKind::Skipped)) => {
            style.paint(Paint::Dim, &kind.to_string())
        }
        Some(kind) => style.paint(Paint::Red, &kind.to_string()),
    }
}

pub(super) fn status(status: Status, style: Style) -> String {
    match status {
        Status::Passed => verdict(None, style),
        Status::NotStarted => style.paint(Paint::Dim, "not started"),
        Status::Changed => style.paint(Paint::Yellow, "edited since it passed"),
        _ => style.paint(Paint::Yellow, "started"),
    }
}

/// A bar with a place for each lab.
pub(super) fn progress(folder: &Folder, style: Style) -> String {
    let passed: Vec<bool> = LABS.iter().map(|lab| folder.status(lab) == Status::Passed).collect();
    let bar: String =
        passed.iter().map(|&it| if it { style.paint(Paint::Green, "#") } else { ".".to_owned() }).collect();
    format!("[{bar}] {} of {} labs passed\n", passed.iter().filter(|&&it| it).count(), LABS.len())
}

/// The first lab that has not passed, counting from `first` and going round.
pub(super) fn next_lab(folder: &Folder, first: &Lab) -> Option<&'static Lab> {
    let (earlier, later) = LABS.split_at(first.number() - 1);
    later.iter().chain(earlier).find(|lab| folder.status(lab) != Status::Passed)
}

pub(super) fn next_step(folder: &Folder, first: &Lab) -> String {
    match next_lab(folder, first) {
        Some(lab) => format!("Next is lab {}: `minic lab show {}`\n", lab.number(), lab.name()),
        None => "That is the whole course. Well done.\n".to_owned(),
    }
}

/// Where the handout and the answer are.
pub(super) fn files(lab: &Lab, uses_command: bool) -> String {
    let answers = match &lab.answer_files()[..] {
        _ if uses_command && lab.is_program() => "your program".to_owned(),
        [file] => file.clone(),
        _ => format!("the answer files in {}/", lab.folder()),
    };
    format!("Read {}/README.md, and edit {answers}.\n", lab.folder())
}
