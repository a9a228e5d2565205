//! `check`, `code` and `symbols`.

use pretty_assertions::assert_eq;

use crate::common::{Scratch, minic, minic_with_input};

#[test]
fn an_error_shows_its_file_line_column_source_and_caret() {
    let folder = Scratch::new();
    folder.write("a.pas", "var n: integer;\nbegin\n  write('año', nn)\nend.\n");
    let run = folder.minic(&["check", "a.pas"]).exits(1);
    let lines: Vec<&str> = run.stderr.lines().take(4).collect();
    assert_eq!(
        lines,
        [
            "a.pas:3:16: error: `nn` is not declared",
            " 3 |   write('año', nn)",
            "   |                ^^",
            "   = help: did you mean `n`?"
        ]
    );
    assert_eq!(run.stdout, "");
}

#[test]
fn check_gives_json_for_all_its_files_and_the_worst_exit_code() {
    let folder = Scratch::new();
    folder.write("good.pas", "begin end.");
    folder.write("doubtful.pas", "begin while false do; end.");
    folder.write("bad.pas", "begin\n  writeln(1\nend.");
    folder.write("bad.sm", "push 1\njump L1\n");
    assert_eq!(folder.minic(&["check", "good.pas", "--format", "json"]).exits(0).stdout.trim(), "[]");
    folder.minic(&["check", "doubtful.pas"]).exits(0).complains("warning");
    let json = folder
        .minic(&["check", "--format", "json", "good.pas", "bad.pas", "bad.sm"])
        .exits(1)
        .stdout
        .replace(' ', "");
    assert!(json.contains(r#"{"file":"bad.pas","line":2,"column":12,"severity":"error","message":"missing`)`after`1`","help":"#), "{json}");
    assert!(json.contains(r#"{"file":"bad.sm","line":2,"#), "{json}");
    folder
        .minic(&["check", "absent.pas", "bad.pas"])
        .exits(2)
        .complains("absent.pas")
        .complains("bad.pas:2:");
}

#[test]
fn code_keeps_names_and_can_show_the_source() {
    let run = minic(&["code", "--source", "tests/programs/gcd.pas"]).exits(0);
    let lines: Vec<&str> = run.stdout.lines().map(str::trim).collect();
    let start = lines.iter().position(|&it| it == "// 11: gcd := gcd(b, a mod b)").expect(&run.stdout);
    assert_eq!(lines[start + 1..start + 5], ["lvalue gcd", "rvalue b", "rvalue a", "rvalue b"]);
}

#[test]
fn printed_code_can_be_piped_back() {
    let code = minic_with_input(&["code", "-"], "begin write(6 * 7) end.").exits(0).stdout;
    assert_eq!(minic_with_input(&["-"], code).exits(0).stdout, "42");
}

#[test]
fn symbols_lists_the_keywords_first_and_then_each_scope() {
    let run = minic(&["symbols", "tests/programs/gcd.pas"]).exits(0);
    let rows: Vec<String> =
        run.stdout.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    let row = |ending: &str| {
        rows.iter().position(|it| it.ends_with(ending)).unwrap_or_else(|| panic!("{ending}\n{}", run.stdout))
    };
    let order = [
        "0 and keyword",
        "xor keyword",
        "Euclid identifier",
        "scope Euclid, at depth 0",
        "x variable 4 integer",
        "gcd function 6 function gcd(a, b: integer): integer",
        "scope gcd, at depth 1",
        "b parameter 6 integer",
    ];
    assert!(order.map(row).is_sorted());
}
