//! Marks as Gradescope's `results.json`.

use minic_labs::{Marks, Report};

use crate::frame::json;

/// One test a lab. Output is declared to be plain text, so a student's cannot become markup.
pub(super) fn results(marks: &Marks) -> String {
    let text = json::string("text");
    let tests: Vec<String> = marks.reports.iter().map(|report| format!("\n  {}", test(report))).collect();
    json::object(&[
        ("score", &marks.total()),
        ("output", &json::string(marks.notes.join("\n"))),
        ("output_format", &text),
        ("test_output_format", &text),
        ("tests", &format!("[{}\n]", tests.join(","))),
    ]) + "\n"
}

fn test(report: &Report) -> String {
    json::object(&[
        ("name", &json::string(report.lab.name())),
        ("score", &report.points()),
        ("max_score", &report.maximum()),
        ("status", &json::string(if report.passed() { "passed" } else { "failed" })),
        ("output", &json::string(feedback(report))),
    ])
}

/// Every part's verdict, and each different failure in full.
fn feedback(report: &Report) -> String {
    let mut text = String::new();
    let mut last_shown = None;
    for part in &report.parts {
        match &part.failure {
            None => text += &format!("{}: passed\n", part.name),
            Some(failure) if last_shown == Some(failure) => text += &format!("{}: as above\n", part.name),
            Some(failure) => {
                text += &format!("{}: {}\n{failure}\n", part.name, failure.kind);
                last_shown = Some(failure);
            }
        }
    }
    text
}
