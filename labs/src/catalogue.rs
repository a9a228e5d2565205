//! The course, in teaching order. Each lab's texts are in its folder under `course/`.

use crate::Lab;
use crate::judges;
use crate::lab::AnswerFile;

macro_rules! text {
    ($folder:literal, $name:literal) => {
        include_str!(concat!("../course/", $folder, "/", $name))
    };
}

/// A lab whose answers all begin as the file `$starter`. The model answers go by their own names.
macro_rules! lab {
    ($folder:literal, $judge:ident, $starter:literal => [$($answer:literal),+], given [$($given:literal),*]) => {
        Lab {
            folder: $folder,
            handout: text!($folder, "README.md"),
            hints: text!($folder, "hints.md"),
            answers: &[$(AnswerFile {
                name: $answer,
                starter: text!($folder, $starter),
                model: text!($folder, $answer),
            }),+],
            given: &[$(($given, text!($folder, $given))),*],
            task: judges::$judge::TASK,
        }
    };
}

macro_rules! program {
    ($folder:literal, $judge:ident $(, $given:literal)*) => {
        lab!($folder, $judge, "starter.rs" => ["answer.rs"], given ["main.rs" $(, $given)*])
    };
}

/// Every lab, in teaching order.
pub static LABS: &[Lab] = &[
    program!("01-symbol-table", symbol_table),
    program!("02-diagrams", diagrams),
    program!("03-scanner", scanner),
    lab!("04-expressions", expressions, "starter.txt" => ["answers.txt"], given []),
    lab!("05-dfas", dfas, "starter.txt" => ["q1.txt", "q2.txt", "q3.txt", "q4.txt", "q5.txt"], given []),
    lab!("06-to-expression", to_expression, "starter.txt" => ["answers.txt"],
        given ["m1.txt", "m2.txt", "m3.txt", "m4.txt", "m5.txt"]),
    program!("07-regex-postfix", regex_postfix),
    program!("08-thompson", thompson),
    program!("09-nfa-simulation", nfa_simulation),
    program!("10-subset", subset),
    program!("11-minimise", minimise),
    program!("12-followpos", followpos),
    program!("13-munch", munch, "rules.l", "text.txt"),
    program!("14-packing", packing),
    lab!("15-lex-spec", lex_spec, "starter.l" => ["pascal.l"], given []),
    program!("16-infix-postfix", infix_postfix),
    lab!("17-stack-code", stack_code,
        "starter.sm" => ["formula.sm", "largest.sm", "factorial.sm", "gcd.sm", "squares.sm"], given []),
    program!("18-interpreter", interpreter),
    program!("19-translator", translator),
];

/// The files that several labs use, by their paths in the student's folder.
pub(crate) const COMMON: &[(&str, &str)] = &[
    ("common/automata.rs", text!("common", "automata.rs")),
    ("common/harness.rs", text!("common", "harness.rs")),
    ("common/regex.rs", text!("common", "regex.rs")),
    ("common/sample.pas", text!("common", "sample.pas")),
    ("common/words.rs", text!("common", "words.rs")),
];
