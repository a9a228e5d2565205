//! The debugger, driven through a pipe as a script would drive it.

use pretty_assertions::assert_eq;

use crate::common::{Run, Scratch, minic_with_input, root};
use crate::{DOUBLE, FACTORIAL, HOSTILE, MISTAKES, SHAPES};

/// Each `;` of the script is a line end.
fn debug(args: &[&str], script: &str) -> Run {
    minic_with_input(&[&["debug"], args].concat(), script.replace(';', "\n") + "\n")
}

fn debug_text(program: &str, flags: &[&str], script: &str) -> Run {
    let scratch = Scratch::new();
    debug(&[&[scratch.write("prog.pas", program).to_str().unwrap()], flags].concat(), script)
}

/// The number of each source line that was shown.
fn stops(run: &Run) -> Vec<u32> {
    run.stdout.lines().filter_map(|line| line.split_once(" |")?.0.trim().parse().ok()).collect()
}

#[test]
fn step_enters_calls_and_comes_back_to_the_callers_line() {
    let run = debug(&[FACTORIAL], "step;step;2;s;;;;;;;;;;").exits(0);
    assert_eq!(stops(&run), [14, 15, 16, 7, 10, 7, 8, 11, 10, 11, 16, 17]);
    run.prints("In fact(n = 1)\n  7 |   if n <= 1 then").prints("The program has ended.");
}

#[test]
fn next_steps_over_calls_and_follows_loops_and_the_chosen_arm() {
    let run = debug(&[SHAPES], "next;;;;;;;;;;").exits(0);
    assert_eq!(stops(&run), [17, 18, 17, 18, 17, 18, 17, 19, 20, 21, 24, 27]);
}

#[test]
fn next_stays_in_its_own_call_of_a_recursive_function() {
    let run = debug(&[FACTORIAL], "break 10;continue;3;delete;next;print result").prints("result = 6");
    assert_eq!(stops(&run), [14, 10, 11]);
}

#[test]
fn a_loop_on_one_line_stops_each_time_round_and_a_long_statement_is_one_step() {
    let program = "var i: integer;\nbegin\nwhile i < 2 do i := i + 1;\ni := i *\n  (i + 1);\n\
                   repeat\nif i = 6 then\nbreak\nuntil false\nend.";
    assert_eq!(stops(&debug_text(program, &[], "s;;;;;;")), [3, 3, 3, 4, 7, 8, 10]);
}

#[test]
fn instructions_show_the_stack_of_the_lectures() {
    debug(&["-e", "x := y * 3", "--set", "y=4"], "si 3;si;c")
        .prints("next:  *\nstack: &x 4 3\n")
        .prints("next:  :=\nstack: &x 12\n")
        .prints("x = 12\ny = 4\nThe program has ended.");
}

#[test]
fn the_calls_can_be_listed_visited_and_finished() {
    debug(&[FACTORIAL], "b 8;c;3;bt;up 2;p n;frame 1;finish")
        .prints("#0  fact(n = 1), at line 8\n#1  fact(n = 2), at line 10\n#2  fact(n = 3), at line 10\n")
        .prints("#3  the main program, at line 16\n")
        .prints("p n\nn = 3\n")
        .prints("fact(n = 2) returned 2.\nIn fact(n = 3)");
    debug(&[FACTORIAL], "b 8;c;100;bt")
        .prints("#9  fact(n = 10), at line 10\n… 81 more calls …\n#91  fact(n = 92)");
}

#[test]
fn a_breakpoint_in_a_case_stops_only_if_its_arm_is_taken() {
    let run = debug(&[SHAPES], "b 22;b 23;b 25;c;c").exits(3);
    assert_eq!(stops(&run), [17, 23, 28]);
}

#[test]
fn breakpoints_take_names_move_to_code_and_outlive_a_run() {
    let run = debug(&[SHAPES], "b SHIFT;b 15;run;c;run;delete 1;info b;b 99;b shfit;d 1")
        .prints("Breakpoint 1 is at line 13")
        .prints("(minic) info b\nBreakpoint 2 is at line 17")
        .complains("no code on line 99")
        .complains("did you mean `shift`?")
        .complains("no breakpoint 1");
    assert_eq!(stops(&run), [17, 17, 13, 17]);
}

#[test]
fn after_an_error_it_stays_open_for_questions() {
    debug(&[SHAPES], "c;p a;p a[2].X;p p^;p p^.key;p i;stack;p a[i];p a[i-1];p j;next")
        .exits(3)
        .complains("shapes.pas:28:5: error: index 4 is outside 1..3")
        .prints("a = [(x: 10, y: 0), (x: 20, y: 0), (x: 30, y: 0)]\n")
        .prints("a[2].X = 20\n")
        .prints("p^ = (key: 7, next: nil)\n")
        .prints("p^.key = 7\n")
        .prints("i = 4\n")
        .prints("stack: &a 4\n")
        .prints("a[i-1] = (x: 30, y: 0)\n")
        .complains("\nerror: index 4 is outside 1..3")
        .complains("there is no variable or constant `j`")
        .complains("cannot go on after its error");
}

/// It stops in `inner` at line 8, and then in a `with` at line 14.
const SCOPES: &str = "const N = 3; Hello = 'hi'; type colour = (red, green);
var a: array[1..N] of integer; i, size: integer; s: string; r: record x: integer end; p: ^integer;
  seen: array[char] of boolean; table: array[colour, boolean] of real;
procedure other; const N = 8; begin end;
procedure outer(v: array of integer);
  const size = 7;
  procedure inner; begin
    i := size end;
begin inner end;
begin
  a[1] := 2; a[2] := 3; a[3] := 9; i := 1; s := Hello; seen[','] := true; table[green, true] := 0.5;
  outer(a);
  with r do
    x := 1
end.";

#[test]
fn print_takes_constants_indices_and_whole_number_arithmetic() {
    let cases = [
        ("n", "3"),
        ("size", "7"),
        ("hello", "'hi'"),
        ("a[i+1]", "3"),
        ("a[ a[a[i]] ]", "9"),
        ("-(a[N] - 2) div 2 * 5 + 7 MOD 4", "-12"),
        ("v[0]", "2"),
        ("s[i + 1]", "'i'"),
        ("seen[',']", "true"),
        ("seen[s[1]]", "false"),
        ("seen", "[false (44 times), true, false (155 times), …]"),
        ("table[green, true]", "0.5"),
        ("table[red][seen[#44]]", "0.0"),
    ];
    let script: String = cases.iter().map(|(expression, _)| format!("p {expression};")).collect();
    let mut run = debug_text(SCOPES, &[], &format!("b 8;c;{script}up;locals;up;p size"));
    for (expression, value) in cases {
        run = run.prints(&format!("\n{expression} = {value}\n"));
    }
    run.prints("locals\nv = [2, 3, 9]\n(minic)").prints("size = 0");
}

#[test]
fn print_says_why_an_expression_has_no_value() {
    let deep = "(".repeat(4000);
    let cases = [
        ("x", "did you mean `r.x`?"),
        ("r.y", "no field `y`; it has x"),
        ("a[s]", "index 'hi' is outside 1..3"),
        ("s[3]", "index 3 is outside 1..2"),
        ("p^", "the pointer is nil"),
        ("p.x", "write `^.x`"),
        ("i[1]", "7 is not an array"),
        ("s + 1", "'hi' is not an integer"),
        ("i div 0", "7 div 0 has no value"),
        ("a[1", "a `]` is missing"),
        ("a]", "`]` cannot come here"),
        ("i +", "ends too soon"),
        (&deep, "up to 200 characters"),
    ];
    let script: String = cases.iter().map(|(expression, _)| format!("p {expression};")).collect();
    let run = debug_text(SCOPES, &[], &format!("b 14;c;{script}")).exits(0);
    assert_eq!(run.stderr.matches("error:").count(), cases.len(), "{}", run.stderr);
    cases.iter().fold(run, |run, (_, why)| run.complains(why));
}

#[test]
fn stack_code_steps_into_and_over_subroutines() {
    let into =
        debug(&[DOUBLE], "s 3;s;bt;finish;p x").prints("#0  subroutine double, at line 6").prints("x = 42");
    assert_eq!(stops(&into), [1, 4, 6, 5]);
    assert_eq!(stops(&debug(&[DOUBLE], "n 3;n")), [1, 4, 5]);
    assert_eq!(stops(&debug(&[DOUBLE], "b double;c")), [1, 6]);
}

#[test]
fn a_file_of_input_leaves_every_line_to_the_debugger_and_is_read_again_by_a_new_run() {
    let scratch = Scratch::new();
    let input = scratch.write("input.txt", "5\r\n");
    let run = debug(&[FACTORIAL, "--input", input.to_str().unwrap()], "c;run").exits(0);
    assert_eq!((run.stdout.matches("5! = 120").count(), run.stderr.as_str()), (2, ""));
}

#[test]
fn a_loop_without_end_gives_way() {
    debug(&["-e", "while 1 do n := n + 1", "--pause-after", "900"], "c;p n;c;p n")
        .exits(0)
        .prints("Still running after 900 instructions")
        .prints("n = 100\n")
        .prints("n = 200\n");
}

#[test]
fn the_exit_code_is_the_programs() {
    debug_text("begin halt(7) end.", &[], "c").exits(7).prints("with exit code 7");
    debug_text("begin halt(7) end.", &[], "quit;c").exits(0);
    minic_with_input(&["debug", FACTORIAL], "").exits(0);
    debug(&[MISTAKES], "c").exits(1).complains("`totl` is not declared");
    debug(&["-"], "begin end.").exits(2).complains("the commands come from standard input");
}

#[test]
fn a_bad_command_is_explained_and_the_session_goes_on() {
    debug(&[FACTORIAL], "contineu;print;step x;finish;up;list 99;stack 1;frame 4;info;help next")
        .exits(0)
        .complains("did you mean `continue`?")
        .complains("write it as `print WHAT`")
        .complains("`x` is not a number")
        .complains("no caller to return to")
        .complains("the last is 17")
        .complains("`stack` takes nothing after it")
        .complains("the outermost is 0")
        .prints("over a call");
    debug(&[FACTORIAL], &"x".repeat(5000)).exits(2).complains("does not hold commands");
}

#[test]
fn the_help_fits_a_terminal_of_80_columns() {
    let run = debug(&[FACTORIAL], "help").prints("backtrace");
    assert_eq!(run.stdout.lines().find(|line| line.chars().count() > 80), None);
}

#[test]
fn a_script_saved_on_windows_works_and_odd_bytes_stay_text() {
    let scratch = Scratch::new();
    scratch.write("odd.pas", HOSTILE);
    scratch
        .minic_with_input(&["debug", "odd.pas"], "\u{feff}next\r\n# a remark\r\n\r\np s\r\nlist 1\r\n\u{1a}")
        .prints("s = '😀 </script><b>\"&'")
        .prints("café");
}

#[test]
fn the_session_in_the_manual_is_real() {
    let manual = std::fs::read_to_string(root().join("docs/watching.md")).unwrap().replace('\r', "");
    let (_, session) = manual.split_once(&format!("minic debug {FACTORIAL}\n```\n\n```text\n")).unwrap();
    let (session, _) = session.split_once("```").unwrap();
    let typed = session.lines().filter_map(|line| line.strip_prefix("(minic)").or(line.strip_prefix("n?")));
    let run = debug(&[FACTORIAL], &typed.map(str::trim).collect::<Vec<_>>().join(";"));
    let lines = |text: &str| text.lines().map(|line| line.trim_end().to_owned()).collect::<Vec<_>>();
    assert_eq!(lines(&run.stdout), lines(session));
}
