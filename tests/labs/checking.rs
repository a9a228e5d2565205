//! `minic lab check`: verdicts, and what it says of each way of failing.

use crate::common::{self, Scratch};
use crate::{has_passed, lab, student};

/// A folder whose answer to lab 7 has this body.
fn with_postfix(body: &str) -> Scratch {
    let folder = student();
    let answer = format!("pub fn postfix(expression: &str) -> Option<String> {{ {body} }}");
    folder.write("07-regex-postfix/answer.rs", answer);
    folder
}

#[test]
fn a_starter_names_its_todo_and_the_model_answer_passes() {
    let folder = student();
    lab(&folder, "check").exits(1).prints("0 of 19 labs passed");
    lab(&folder, "check symbol-table")
        .exits(1)
        .prints("01-symbol-table/answer.rs:")
        .prints("a todo!() is left");
    lab(&folder, "solution symbol-table").exits(0);
    // A lab that does not even compile blocks no other.
    folder.write("02-diagrams/answer.rs", "fn (");
    lab(&folder, "check symbol-table --seed 7").exits(0);
    lab(&folder, "check diagrams").exits(1).prints("does not compile").prints("02-diagrams/answer.rs:1");
    assert!(has_passed(&folder, "symbol-table") && !has_passed(&folder, "diagrams"));
}

#[test]
fn a_wrong_answer_shows_the_input_and_both_outputs() {
    let folder = with_postfix(r#"eprintln!("thinking"); Some(expression.to_string())"#);
    // A student may split an answer into modules.
    folder.write("07-regex-postfix/answer/work.rs", folder.read("07-regex-postfix/answer.rs"));
    folder.write("07-regex-postfix/answer.rs", "mod work;\npub use work::postfix;");
    let run = lab(&folder, "check 7").exits(1).prints("wrong answer");
    run.prints("expected:\n").prints("got:\n").prints("messages:\n    thinking").prints("input:\n");
}

#[test]
fn a_panic_a_flood_and_a_loop_are_told_apart() {
    let folder = student();
    let answer = r#"use super::{Input, Kind};
        pub fn relop(_: &mut Input) -> Option<Kind> { loop {} }
        pub fn identifier(_: &mut Input) -> Option<Kind> { loop { println!("{}", "x".repeat(9999)) } }
        pub fn number(_: &mut Input) -> Option<Kind> { panic!("boom") }"#;
    folder.write("02-diagrams/answer.rs", answer);
    let run =
        lab(&folder, "grade . --lab 2 --format gradescope --time-limit 1").exits(0).prints(r#""score": 0"#);
    run.prints("it panicked").prints("boom").prints("output limit of 1 MiB").prints("time limit of 1 s");
}

#[test]
#[cfg(unix)]
fn a_command_that_fails_in_any_way_exits_with_1() {
    let folder = Scratch::new();
    let cases = [
        ("no-such-program", "the command was not found"),
        ("echo a; exit 3", "exited with code 3"),
        ("kill -s KILL $$", "it was killed"),
        ("true", "line 1 is missing"),
    ];
    for (command, verdict) in cases {
        folder.minic(&["lab", "check", "7", "--cmd", command]).exits(1).prints(verdict);
    }
    let endless = ["lab", "check", "7", "--time-limit", "0.1", "--cmd", "sleep 100 & sleep 100"];
    folder.minic(&endless).exits(1).prints("time limit").prints("not tried");
}

#[test]
fn a_command_must_be_for_one_programming_lab() {
    let folder = student();
    lab(&folder, "check --cmd mine").exits(2).complains("needs the NAME");
    lab(&folder, "check dfas --cmd mine").exits(2).complains("not a programming lab");
    lab(&folder, "check 1 --time-limit 0").exits(2).complains("above 0");
}

#[test]
fn a_machine_without_rust_is_not_the_students_fault() {
    let folder = with_postfix("None");
    for words in ["lab check 7", "lab grade ."] {
        let mut command = common::command();
        command.current_dir(folder.path()).env("RUSTC", "no-such-rustc").args(words.split(' '));
        common::run(&mut command, "").exits(2).complains("cannot start rustc");
    }
    // A compiler that starts but can build nothing, as when there is no linker.
    let mut command = common::command();
    command.current_dir(folder.path()).env("RUSTC", env!("CARGO_BIN_EXE_minic")).args(["lab", "grade", "."]);
    common::run(&mut command, "").exits(2).complains("cannot build even an empty program");
}

#[test]
#[ignore = "needs python3"]
fn a_lab_can_be_answered_in_python() {
    let folder = student();
    folder.write("mine.py", include_str!("nfa_simulation.py"));
    folder
        .minic(&["lab", "check", "nfa-simulation", "--time-limit", "60", "--cmd", "python3 mine.py"])
        .exits(0);
    assert!(has_passed(&folder, "nfa-simulation"));
    lab(&folder, "check").exits(1).prints("nfa-simulation  passed earlier; check it again with `--cmd`");
    folder.write("mine.py", include_str!("nfa_simulation.py").replace("closure(edges, wider)", "wider"));
    folder
        .minic(&["lab", "check", "nfa-simulation", "--time-limit", "60", "--cmd", "python3 mine.py"])
        .exits(1)
        .prints("wrong answer");
}

#[test]
fn a_wrong_expression_gets_a_shortest_string_and_the_likely_cause() {
    let folder = student();
    let cases = [
        ("a(a|b)*b", "does not match `ba`"),
        ("(a|b)*", "matches the empty string"),
        ("a(a+b)*b + b(a+b)*a", "write `|` for union"),
        ("a.*b|b.*a", "a symbol from outside the question"),
        ("a(a|b", "answers.txt:1: this `(` is never closed"),
        ("(a|b)*a(a|b){30}", "too large to check"),
    ];
    for (answer, message) in cases {
        folder.write("04-expressions/answers.txt", format!("1: {answer}"));
        lab(&folder, "check expressions").exits(1).prints(message);
    }
}

#[test]
fn a_skipped_question_does_not_hide_the_verdicts_on_the_others() {
    let folder = student();
    folder.write("04-expressions/answers.txt", "2: b*\n3: 0\n");
    lab(&folder, "check expressions").exits(1).prints("does not match `aa`").prints("does not match `100`");
}

#[test]
fn a_misspelt_state_is_pointed_out() {
    let folder = student();
    folder.write("05-dfas/q1.txt", "start: s\naccept: aba\ns a a\na b ab\nab a abaa\naba a,b aba\nt b s\n");
    lab(&folder, "check dfas")
        .exits(1)
        .prints("no edge leaves the state `abaa`")
        .prints("enters the state `t`");
}

#[test]
fn what_cannot_be_seen_in_a_failing_input_is_spelt_out() {
    let folder = student();
    let model = include_str!("../../labs/course/15-lex-spec/pascal.l");
    folder.write("15-lex-spec/pascal.l", model.replace(r"[ \t\n]", r"[ \n]"));
    lab(&folder, "check lex-spec").exits(1).prints("input, where → is a tab:\n").prints("ERROR \\t");
    folder.write("15-lex-spec/pascal.l", model.replace(r#""//".*"#, r#""//".*\n"#));
    lab(&folder, "check lex-spec").exits(1).prints("input, with no line end at its end:\n    //\n");
}

#[test]
fn answers_pass_however_they_were_saved() {
    let folder = student();
    lab(&folder, "solution expressions").exits(0);
    let sheet = folder.read("04-expressions/answers.txt").replace("(b | ab*a)*", "(b | ab*a)+ | ε");
    let utf16 = format!("\u{feff}{}", sheet.replace('\n', "\r\n"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for bytes in
        [utf16, format!("\u{feff}{sheet}\x1a").into_bytes(), sheet.trim().replace('\n', "\r").into_bytes()]
    {
        folder.write("04-expressions/answers.txt", bytes);
        lab(&folder, "check expressions").exits(0);
    }
}

#[test]
fn state_names_saved_in_latin_1_stay_apart() {
    let folder = student();
    lab(&folder, "solution dfas").exits(0);
    let named = folder.read("05-dfas/q3.txt").replace("r1", "é").replace("r2", "è");
    folder.write("05-dfas/q3.txt", named.chars().map(|letter| letter as u8).collect::<Vec<u8>>());
    lab(&folder, "check dfas").exits(0);
}

#[test]
fn a_jflap_drawing_is_judged_in_place_of_the_text() {
    let folder = student();
    lab(&folder, "solution dfas").exits(0);
    let drawing = |last_label| {
        let edges = [(0, "0", 0), (0, "1", 1), (1, "0", 2), (1, "1", 0), (2, "0", 1), (2, last_label, 2)];
        let edge = |(from, on, to)| {
            format!("<transition><from>{from}</from><to>{to}</to><read>{on}</read></transition>")
        };
        format!(
            r#"<structure><type>fa</type><automaton><state id="0" name="q0"><initial/><final/></state>
               <state id="1" name="q1"/><state id="2" name="q2"/>{}</automaton></structure>"#,
            edges.map(edge).concat()
        )
    };
    folder.write("05-dfas/q3.jff", drawing("1,0"));
    lab(&folder, "check dfas").exits(1).prints("05-dfas/q3.jff").prints("warning:");
    folder.write("05-dfas/q3.txt", "");
    folder.write("05-dfas/q3.jff", drawing("1"));
    lab(&folder, "check dfas").exits(0);
}
