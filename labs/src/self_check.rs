//! The course checks itself: model answers pass, starters are unfinished, and plausible mistakes are caught.
//!
//! The model programs are compiled into this test, so that the quick tests need no `rustc`, and so that
//! `cargo fmt` and `cargo clippy` see them. Their own tests of the worked examples come with them.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::cases::Part;
use crate::lab::Task;
use crate::program::Scratch;
use crate::{Checker, FailureKind, Folder, LABS, Lab, Submission};

#[allow(unreachable_pub, clippy::duplicate_mod, reason = "each lab is written to be a program of its own")]
#[path = "../course/models.rs"]
mod models;

fn programs() -> impl Iterator<Item = (&'static Lab, &'static [Part])> {
    LABS.iter().filter_map(|lab| if let Task::Program(parts) = lab.task { Some((lab, parts)) } else { None })
}

#[test]
fn each_lab_has_its_number_three_hints_and_a_handout_that_teaches() {
    for (lab, number) in LABS.iter().zip(1..) {
        assert!(lab.handout.starts_with(&format!("# Lab {number}: {}\n", lab.title())), "{lab:?}");
        assert_eq!((lab.number(), lab.hints().len()), (number, 3), "{lab:?}");
        for part in
            ["## Worked example", "## Your task", "## Try next", &format!("minic lab check {}`", lab.name())]
        {
            assert!(lab.handout.contains(part), "{lab:?} lacks {part}");
        }
    }
}

#[test]
fn each_worked_example_is_right() {
    for (lab, parts) in programs() {
        let (input, output) = lab.example().unwrap();
        let expected = parts.last().unwrap().expect(input).unwrap();
        assert_eq!((expected.judge)(output), Ok(()), "{lab:?}");
    }
}

/// An input that the judge disowns would be skipped in silence, and a sample that it rejects would mislead.
fn assert_cases_are_sound_and_models_pass(seed: u64) {
    assert_eq!(programs().count(), models::PROGRAMS.len());
    for ((lab, parts), model) in programs().zip(models::PROGRAMS) {
        for part in parts {
            for input in part.inputs(seed) {
                let place = format!("{lab:?}, {}, seed {seed}, on\n{input}", part.name);
                let expected =
                    part.expect(&input).unwrap_or_else(|| panic!("no output is expected: {place}"));
                assert_eq!((expected.judge)(&expected.sample), Ok(()), "the sample: {place}");
                assert_eq!((expected.judge)(&model(&input)), Ok(()), "the model: {place}");
            }
        }
    }
}

#[test]
fn the_model_programs_pass() {
    assert_cases_are_sound_and_models_pass(Checker::default().seed);
}

#[test]
#[ignore = "needs a minute"]
fn the_model_programs_pass_under_other_seeds() {
    (2..14).for_each(assert_cases_are_sound_and_models_pass);
}

/// The wrong answers in a lab's `mistakes.txt`: each is its description, a file of the lab, and that file's text.
///
/// A paragraph is `# description`, `- text in the model answer` and `+ what replaces it`. `\n` is a line end.
fn mistakes(lab: &Lab) -> Vec<(String, &'static str, String)> {
    let list = Path::new(env!("CARGO_MANIFEST_DIR")).join("course").join(lab.path_of("mistakes.txt"));
    let mistake = |paragraph: &str| {
        let lines: Vec<_> = paragraph.lines().map(|line| line[1..].trim().replace("\\n", "\n")).collect();
        let [description, right, wrong] = &lines[..] else { panic!("{lab:?}: {paragraph}") };
        let file = lab.answers.iter().find(|file| file.model.contains(right));
        let file = file.unwrap_or_else(|| panic!("{lab:?}: the model answer has no `{right}`"));
        (description.clone(), file.name, file.model.replacen(right, wrong, 1))
    };
    fs::read_to_string(list).unwrap().split("\n\n").map(mistake).collect()
}

#[test]
fn each_lab_has_at_least_two_mistakes_to_catch() {
    LABS.iter().for_each(|lab| assert!(mistakes(lab).len() >= 2, "{lab:?}"));
}

/// Goes through the checker as a student does: the starter, the model answer, and then each mistake.
fn assert_lab_checks_itself(lab: &'static Lab) {
    let scratch = Scratch::new().unwrap();
    let root = scratch.path();
    Folder::init(root).unwrap();
    let folder = Folder::find(root).unwrap();
    let checker = Checker { time_limit: std::time::Duration::from_secs(60), ..Checker::default() };

    for part in checker.check(lab, root).parts {
        assert_eq!(
            part.failure.as_ref().map(|it| it.kind),
            Some(FailureKind::Unfinished),
            "{lab:?}: {part:?}"
        );
    }
    folder.write_solution(lab).unwrap();
    assert_eq!(checker.check(lab, root).first_failure(), None, "{lab:?}");

    for (description, file, text) in mistakes(lab) {
        folder.write_solution(lab).unwrap();
        fs::write(root.join(lab.path_of(file)), text).unwrap();
        let report = checker.check(lab, root);
        let failure =
            report.first_failure().unwrap_or_else(|| panic!("{lab:?} passes one that {description}"));
        println!("{lab:?} {description}:\n{failure}");
        // One that does not compile or parse would show nothing about the cases.
        let ran = matches!(failure.kind, FailureKind::Wrong | FailureKind::TimeLimit);
        assert!(ran, "{lab:?}, one that {description}: {failure}");
    }
}

#[test]
fn the_written_labs_check_themselves() {
    LABS.iter().filter(|lab| !lab.is_program()).for_each(assert_lab_checks_itself);
}

#[test]
#[ignore = "needs a minute, to compile some seventy programs"]
fn the_programming_labs_check_themselves() {
    programs().for_each(|(lab, _)| assert_lab_checks_itself(lab));
}

#[test]
#[ignore = "needs a minute, to build the student's project twice"]
fn the_students_project_builds_without_warnings_and_tests_the_worked_examples() {
    let scratch = Scratch::new().unwrap();
    let root = scratch.path();
    let cargo = |command: &str| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(command.split(' ')).current_dir(root).env("CARGO_TARGET_DIR", root.join("target"));
        let output = cargo.env("RUSTFLAGS", "-D warnings").output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    Folder::init(root).unwrap();
    let log = cargo("check --offline --all-targets");
    assert!(log.contains("Finished") && !log.contains("warning"), "{log}");
    let log = cargo("test --offline --no-fail-fast");
    assert_eq!(log.matches("not yet implemented").count(), programs().count(), "{log}");

    LABS.iter().for_each(|lab| _ = Folder::find(root).unwrap().write_solution(lab).unwrap());
    let log = cargo("test --offline");
    assert_eq!(log.matches("test worked_example ... ok").count(), programs().count(), "{log}");

    let labs: Vec<_> = LABS.iter().collect();
    let marks = Checker { seed: 99, ..Checker::default() }.grade(&[Submission::new(root)], &labs, |_| {});
    assert_eq!(marks[0].total(), marks[0].maximum());
}
