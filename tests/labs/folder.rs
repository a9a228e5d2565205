//! `init`, `list`, `show`, `hint`, `reset` and `solution`.

use std::fs;

use pretty_assertions::assert_eq;

use crate::common::{self, Scratch};
use crate::{has_passed, lab, student};

const SHEET: &str = "04-expressions/answers.txt";

#[test]
fn init_puts_back_what_is_missing_and_overwrites_nothing() {
    let folder = student();
    folder.write(SHEET, "1: mine");
    fs::remove_file(folder.path().join("08-thompson/main.rs")).unwrap();
    lab(&folder, "init .").exits(0).prints("Wrote 08-thompson/main.rs").prints(SHEET);
    lab(&folder, &format!("init {SHEET}")).exits(2).complains("is a file");
    assert_eq!(folder.read(SHEET), "1: mine");
}

#[test]
fn reset_and_solution_keep_every_version_of_the_work() {
    let folder = student();
    let starter = folder.read(SHEET);
    folder.write(SHEET, "first");
    lab(&folder, "solution expressions").exits(0).prints("answers.txt.1.bak");
    folder.write(SHEET, "second");
    lab(&folder, "reset 4").exits(0).prints("answers.txt.2.bak");
    let texts = ["", ".1.bak", ".2.bak"].map(|ending| folder.read(format!("{SHEET}{ending}")));
    assert_eq!(texts, [&starter, "first", "second"]);
}

#[test]
fn a_pass_is_listed_until_the_answer_changes() {
    let folder = student();
    lab(&folder, "solution expressions").exits(0);
    assert!(!has_passed(&folder, "expressions"));
    lab(&folder, "check expressions").exits(0).prints("Next is lab 5");
    assert!(has_passed(&folder, "expressions"));
    folder.write(SHEET, "1: a");
    assert!(!has_passed(&folder, "expressions"));
    lab(&folder, "list").exits(0).prints("edited since it passed");
}

#[test]
fn hints_come_one_at_a_time() {
    let folder = student();
    assert!(!lab(&folder, "hint subset").prints("Hint 1 of 3").stdout.contains("Hint 2"));
    assert!(!lab(&folder, "hint subset").prints("Hint 2 of 3").stdout.contains("Hint 3"));
    lab(&folder, "hint subset").prints("Hint 3 of 3");
    lab(&folder, "hint subset").exits(0).prints("minic lab solution subset");
}

#[test]
fn outside_a_folder_there_are_handouts_and_a_way_to_begin() {
    let empty = Scratch::new();
    lab(&empty, "show 08-thompson/").exits(0).prints("Lab 8: Thompson's construction");
    lab(&empty, "list").exits(0).prints("minic lab init DIR");
    lab(&empty, "check thompson").exits(2).complains("minic lab init DIR");
    lab(&empty, "show thomson").exits(2).complains("did you mean `thompson`?");
    lab(&empty, "show minimize").exits(2).complains("did you mean `minimise`?");
}

#[test]
fn inside_a_labs_own_folder_no_name_is_needed() {
    let folder = student();
    lab(&folder, "solution dfas").exits(0);
    let inside = folder.path().join("05-dfas");
    common::run(common::command().current_dir(inside).args(["lab", "check"]), "").exits(0).prints("Lab 5");
}

/// These files are as format 1 was first released. They must never be edited to suit a later release.
#[test]
fn a_folder_of_format_1_opens_with_its_progress() {
    let folder = Scratch::new();
    folder.write("minic-lab.txt", "This file marks a folder of minic labs. Keep it.\nformat 1\n");
    folder.write(
        ".minic/progress",
        "hints subset 2\npassed to-expression 2443541441342473452\nsome later fact\n",
    );
    let answers = "1: a*b+a?\n2: (aba?)+\n3: (0|1(01*0)*1)*\n4: ((a|ba)b*a|bb)*((a|ba)b*|b)\n\
                   5: (a*(ba)*[bc]b)*a*(ba)*[bc]\n";
    folder.write("06-to-expression/answers.txt", answers);

    assert!(has_passed(&folder, "to-expression"));
    lab(&folder, "hint subset").exits(0).prints("Hint 3 of 3");
    lab(&folder, "check to-expression").exits(0);
    assert!(folder.read(".minic/progress").contains("some later fact"));
}

#[test]
fn a_folder_of_a_later_format_is_refused_and_left_alone() {
    let folder = Scratch::new();
    folder.write("minic-lab.txt", "format 2\n");
    for command in ["list", "init .", "reset 1"] {
        lab(&folder, command).exits(2).complains("install the latest minic");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn init_says_how_to_get_to_the_folder_unless_one_is_in_it() {
    let desk = Scratch::new();
    desk.minic(&["lab", "init", "my labs"]).exits(0).prints("  cd \"my labs\"\n  minic lab watch");
    lab(&desk, "init .").exits(0).prints("files in this folder.").prints("To begin:\n  minic lab watch");
}
