//! What `minic explain` writes into its page, read without a browser.

use std::process::Stdio;

use minic_automata::Json;
use pretty_assertions::assert_eq;

use crate::common::{Run, Scratch, command, minic, minic_with_input};
use crate::{FACTORIAL, HOSTILE, MISTAKES, NESTED, SHAPES};

fn data(run: &Run) -> Json {
    let (_, rest) = run.stdout.split_once(r#"id="data">"#).unwrap();
    Json::parse(rest.split_once("</script>").unwrap().0).unwrap()
}

/// Follows a path of members and indices, such as `run.steps.0`.
fn at<'j>(json: &'j Json, path: &str) -> &'j Json {
    path.split('.').fold(json, |json, name| match name.parse::<usize>() {
        Ok(index) => &json.as_array().unwrap()[index],
        Err(_) => json.get(name).unwrap(),
    })
}

fn list<'j>(json: &'j Json, path: &str) -> &'j [Json] {
    at(json, path).as_array().unwrap()
}

fn text<'j>(json: &'j Json, path: &str) -> &'j str {
    at(json, path).as_str().unwrap()
}

fn console(data: &Json) -> String {
    list(data, "run.console").iter().map(|stretch| text(stretch, "2")).collect()
}

/// The stack after each instruction.
fn stacks(data: &Json) -> Vec<String> {
    let mut stack = Vec::new();
    let after = |step: &Json| {
        let numbers: Vec<usize> =
            step.as_array().unwrap().iter().map(|it| it.as_u32().unwrap() as usize).collect();
        stack.truncate(numbers[1]);
        stack.extend(numbers[2..].iter().map(|&number| list(data, "strings")[number].as_str().unwrap()));
        stack.join(" ")
    };
    list(data, "run.steps")[1..].iter().map(after).collect()
}

fn explain_text(program: impl AsRef<[u8]>, flags: &[&str]) -> Run {
    minic_with_input(&[&["explain", "-"], flags].concat(), program)
}

#[test]
fn the_stack_is_that_of_the_lectures() {
    let data = data(&minic(&["explain", "-e", "x := 2 * (3 + 4)"]).exits(0));
    assert_eq!(stacks(&data), ["&x", "&x 2", "&x 2 3", "&x 2 3 4", "&x 2 7", "&x 14", "", ""]);
    assert_eq!(text(&data, "run.ending.detail"), "x = 14\n");
}

#[test]
fn the_changes_add_up_to_the_stacks_of_a_trace() {
    for program in [FACTORIAL, SHAPES, NESTED] {
        let trace = minic_with_input(&["run", "--trace", program], "4\n").stderr;
        let data = data(&minic_with_input(&["explain", program], "4\n"));
        let mut code: Vec<&Json> =
            list(&data, "code").iter().filter(|row| row.as_array().unwrap().len() > 1).collect();
        code.sort_by_key(|row| at(row, "1").as_u32());
        let executed =
            list(&data, "run.steps").iter().map(|step| code[at(step, "0").as_u32().unwrap() as usize]);
        let mut replayed: Vec<String> =
            executed.zip(stacks(&data)).map(|(row, stack)| format!("{} {stack}", text(row, "0"))).collect();
        // An instruction that fails is not traced.
        replayed.pop();
        assert!(replayed.len() > 80 && trace.lines().count() >= replayed.len());
        for (replayed, traced) in replayed.iter().zip(trace.lines()) {
            assert!(
                replayed.split_whitespace().eq(traced.split_whitespace().skip(1)),
                "{replayed}\n{traced}"
            );
        }
    }
}

#[test]
fn tokens_know_their_declarations_and_their_paths() {
    let data = data(&minic_with_input(&["explain", FACTORIAL], "3\n").exits(0));
    let tokens = list(&data, "text.tokens");
    let declarations =
        tokens.iter().filter(|it| text(it, "1") == "n").map(|it| at(it, "7").as_u32().unwrap());
    // The global is declared first, then the function, then its parameter.
    assert_eq!(declarations.collect::<Vec<_>>(), [0, 2, 2, 2, 2, 0, 0, 0]);

    let relop = tokens.iter().position(|it| text(it, "1") == "<=").unwrap();
    let path = at(&data, &format!("scanning.hand.taken.{relop}")).as_u32().unwrap();
    let states = list(&data, &format!("scanning.hand.paths.{path}.moves")).iter().map(|it| text(it, "1"));
    assert_eq!(states.collect::<Vec<_>>(), ["0", "1", "2"]);
    assert_eq!(console(&data), "n? 3\n3! = 6\n");
}

#[test]
fn every_kind_of_token_has_a_path_through_both_scanners() {
    let soup = "a 1 2.5e-3 1..2 $F &7 'it''s'#13 <> := += / (. .) ** ! ; é “ {$I-} (*$R+ (* *) *) // x\n'open\n{ open";
    let data = data(&explain_text(soup, &[]).exits(1));
    for scanner in ["hand", "table"] {
        assert_eq!(list(&data, &format!("scanning.{scanner}.taken")).len(), list(&data, "text.tokens").len());
        for path in list(&data, &format!("scanning.{scanner}.paths")) {
            let picture = at(path, "picture").as_u32().unwrap();
            let svg = text(&data, &format!("scanning.{scanner}.pictures.{picture}.svg"));
            assert!(!list(path, "edges").is_empty());
            for edge in list(path, "edges") {
                let [from, to] = ["0", "1"].map(|end| at(edge, end).as_u32().unwrap());
                assert!(svg.contains(&format!(r#"data-from="{from}" data-to="{to}""#)), "{path:?}");
            }
        }
    }
}

#[test]
fn a_long_run_is_cut_and_stays_small() {
    let run = explain_text(
        "var a: array[1..100] of integer; i: integer;\n\
                            begin repeat i := i + 1; a[i mod 100 + 1] := i until false end.",
        &[],
    );
    let run = run.exits(0).complains("stops after 20,000 instructions, the limit that `--max-steps` sets");
    assert_eq!((list(&data(&run), "run.steps").len(), text(&data(&run), "run.ending.kind")), (20_001, "cut"));
    assert!(run.stdout.len() < 500_000, "the page has {} bytes", run.stdout.len());
}

#[test]
fn a_run_that_ends_at_the_limit_is_whole() {
    let ending = |steps| data(&minic(&["explain", "-e", "x := y", "--max-steps", steps]).exits(0));
    assert_eq!(text(&ending("4"), "run.ending.kind"), "halted");
    assert_eq!(text(&ending("3"), "run.ending.kind"), "cut");
    assert_eq!(list(&ending("0"), "run.steps").len(), 1);
}

#[test]
fn output_and_source_have_limits() {
    let run = explain_text("begin while true do write('x':30000) end.", &[]).exits(0).complains("256 KiB");
    assert_eq!(console(&data(&run)).len(), 256 << 10);
    explain_text(format!("begin {} end.", " ".repeat(70_000)), &[]).exits(2).complains("up to 65,536");
}

#[test]
fn a_recording_stops_at_its_size_whatever_steps_are_allowed() {
    // Each call records a frame of a thousand variables.
    let locals: String = (0..1000).map(|number| format!("v{number}: char;")).collect();
    let program = format!("procedure p; var {locals} begin end; begin while true do p end.");
    let run = explain_text(program, &["--max-steps", "1000000000"]).exits(0).complains("the limit of 8 MiB");
    assert!((8 << 20..9 << 20).contains(&run.stdout.len()), "the page has {} bytes", run.stdout.len());
}

#[test]
fn errors_give_a_page_and_their_exit_code() {
    let scratch = Scratch::new();
    let page = scratch.path().join("page.html");
    minic(&["explain", MISTAKES, "-o", page.to_str().unwrap()]).exits(1).complains("`totl` is not declared");
    assert!(scratch.read("page.html").contains("did you mean `total`?"));
    let failed = data(&minic(&["explain", SHAPES]).exits(3).complains("index 4 is outside 1..3"));
    assert!(text(&failed, "run.ending.detail").contains("index 4 is outside 1..3"));
    explain_text("", &[]).exits(1).prints("</html>");
}

#[test]
fn users_text_stays_text() {
    let run = explain_text(HOSTILE, &[]).exits(0);
    assert!(std::str::from_utf8(&run.stdout_bytes).is_ok());
    assert_eq!(run.stdout.matches("</script>").count(), 2);
    assert!(!run.stdout.contains("<b>") && !run.stdout.contains("<!--"));
    assert_eq!(console(&data(&run)), "😀 </script><b>\"&<U+001B>éñ");
}

#[test]
fn a_program_that_reads_nothing_does_not_wait_for_input() {
    let (scratch, mut explain) = (Scratch::new(), command());
    explain
        .current_dir(scratch.path())
        .args(["explain", "-e", "x := y", "-o", "page.html"])
        .stdin(Stdio::piped());
    let mut child = explain.spawn().unwrap();
    let _still_open = child.stdin.take();
    assert!(child.wait().unwrap().success());
}
