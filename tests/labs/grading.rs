//! `minic lab grade`.

use minic_automata::Json;
use pretty_assertions::assert_eq;

use crate::common::Scratch;
use crate::{lab, student};

/// Right answers to two of the eight questions of lab 4.
const A_QUARTER: &str = "1: a[ab]*b|b[ab]*a\n2: b*(ab*ab*)*\n3: 0\n";

#[test]
fn a_class_gets_partial_credit_whatever_some_have_handed_in() {
    let desk = Scratch::new();
    desk.write("class/=1+1/04-expressions/answers.txt", A_QUARTER);
    desk.write("class/ada/unzipped/labs/04-expressions/answers.txt", A_QUARTER);
    desk.write("class/binary/04-expressions/answers.txt", [0, 159, 146, 150, 0, 0, 255]);
    desk.write("class/empty/notes.txt", "");
    desk.write("class/folder/04-expressions/answers.txt/inside", "");
    desk.write(
        "class/copier/04-expressions/answers.txt",
        include_str!("../../labs/course/04-expressions/answers.txt"),
    );

    lab(&desk, "grade class --lab 4-5 -o marks.csv").exits(0).complains("Marked 12 of 12 labs");
    let expected = "submission,expressions,dfas,total,max,notes\n\
                    '=1+1,2.5,0,2.5,20,\n\
                    ada,2.5,0,2.5,20,\n\
                    binary,0,0,0,20,\n\
                    copier,10,0,10,20,same as the model answer: expressions\n\
                    empty,0,0,0,20,no labs were found in the folder\n\
                    folder,0,0,0,20,cannot read 04-expressions/answers.txt: it is not an ordinary file\n";
    assert_eq!(desk.read("marks.csv"), expected);
}

#[test]
fn work_in_an_odd_shape_is_marked_or_noted_and_never_dropped() {
    let desk = Scratch::new();
    desk.write("class/capitals/04-expressions/Answers.TXT", A_QUARTER);
    desk.write("class/loose/answers.txt", A_QUARTER);
    desk.write("class/misnamed/04-expressions/answers.txt.txt", A_QUARTER);
    for other in ["loose.zip", "packed.tar.gz", "answers.txt", "marks.csv"] {
        desk.write(format!("class/{other}"), "");
    }
    let expected = "submission,expressions,total,max,notes\n\
                    capitals,2.5,2.5,10,\n\
                    loose,2.5,2.5,10,\n\
                    misnamed,0,0,10,04-expressions/answers.txt is missing\n\
                    packed.tar.gz,0,0,10,\"unpack this archive, and mark it again\"\n";
    assert_eq!(lab(&desk, "grade class --lab 4").exits(0).stdout, expected);
}

#[test]
fn a_program_uploaded_to_gradescope_without_its_folder_is_marked() {
    let desk = Scratch::new();
    desk.write("submission/answer.rs", include_str!("../../labs/course/07-regex-postfix/answer.rs"));
    lab(&desk, "grade submission --lab 7 --format gradescope").exits(0).prints(r#""status": "passed""#);
}

#[test]
fn folders_with_the_same_name_are_told_apart() {
    let desk = Scratch::new();
    desk.write("ada/labs/04-expressions/answers.txt", A_QUARTER);
    desk.write("ada/upload.zip", "");
    desk.write("bob/labs/04-expressions/answers.txt", "");
    lab(&desk, "grade ada/labs bob/labs --lab expressions")
        .exits(0)
        .prints("ada/labs,2.5,")
        .prints("bob/labs,0,");
    lab(&desk, "grade ada bob --lab expressions").exits(0).prints("\nada,2.5,").prints("\nbob,0,");
    lab(&desk, "grade ada eve --lab expressions").exits(2).prints("\nada,2.5,").complains("no folder `eve`");
}

#[test]
fn editing_the_questions_or_the_progress_earns_nothing() {
    let folder = student();
    folder.write("06-to-expression/m1.txt", "start: A\naccept: A\n");
    folder.write("06-to-expression/answers.txt", "1: ()");
    folder.write(".minic/progress", "passed to-expression 0\n");
    lab(&folder, "grade . --lab 6").exits(0).prints(",0,0,10,");
}

#[test]
fn gradescope_gets_its_results_even_when_nothing_builds() {
    let folder = student();
    folder.write("01-symbol-table/answer.rs", "\"</script>\u{1b}");
    lab(&folder, "solution dfas").exits(0);
    lab(&folder, "grade . --format gradescope -o results.json").exits(0);

    let results = Json::parse(&folder.read("results.json")).unwrap();
    let tests = results.get("tests").unwrap().as_array().unwrap();
    let text = |index: usize, field| tests[index].get(field).unwrap().as_str().unwrap();
    let points =
        |index: usize| ["score", "max_score"].map(|field| tests[index].get(field).unwrap().as_u32().unwrap());
    assert_eq!(tests.len(), 19);
    assert_eq!((text(0, "name"), text(0, "status"), points(0)), ("symbol-table", "failed", [0, 10]));
    assert_eq!((text(4, "name"), text(4, "status"), points(4)), ("dfas", "passed", [10, 10]));
    assert!(text(0, "output").contains("does not compile"));
}
