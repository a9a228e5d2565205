//! `--emit c`, beside flex.

use pretty_assertions::assert_eq;

use crate::common::run;
use crate::tools::{Lex, Project};
use crate::{example, lex};

const STRICT: &str = "-Wall -Wextra -pedantic -Werror -O1";

/// Builds the spec with flex, and with minic as C and as C++. All must print the same, which is returned.
fn output_as_with_flex(spec: &str, libraries: &str, input: impl AsRef<[u8]>) -> String {
    let output = |lex, compiler: &str| {
        let project = Project::new(lex, spec).compiled(format!("{compiler} lex.yy.c {libraries}").trim());
        project.scan(&input).exits(0).stdout
    };
    let expected = output(Lex::Flex, "cc");
    assert_eq!(output(Lex::Minic, &format!("cc -std=c89 -fsanitize=address,undefined {STRICT}")), expected);
    // The library's main looks for a yylex with C's linkage.
    if libraries.is_empty() {
        assert_eq!(output(Lex::Minic, &format!("c++ -x c++ {STRICT}")), expected);
    }
    expected
}

#[test]
#[ignore = "needs flex and a C compiler"]
fn the_lectures_specs_behave_as_with_flex() {
    assert_eq!(output_as_with_flex(&example("numbers.l"), "", "a12 b\n3"), "12\n3\n");
    assert_eq!(output_as_with_flex(&example("count.l"), "-lfl", "  one two\nthree\n"), "2 3 14\n");
    assert_eq!(
        output_as_with_flex(&example("classify.l"), "-ll", "1x2 +"),
        "number: 1\nidentifier: x2\nother: +\n"
    );
    let tokens = output_as_with_flex(&example("tokens.l"), "", "if a <> b then a");
    assert_eq!(tokens, "<256, 0> <259, 0> <261, 3> <259, 1> <257, 0> <259, 0> ");
}

fn calculator(lex: Lex) -> Project {
    let project = Project::new(lex, example("calc.l"));
    project.0.write("calc.y", example("calc.y"));
    project.tool("bison -d calc.y").exits(0);
    project.compiled("cc calc.tab.c lex.yy.c")
}

#[test]
#[ignore = "needs flex, bison and a C compiler"]
fn a_calculator_works_under_bison() {
    for lex in [Lex::Flex, Lex::Minic] {
        let run = calculator(lex).scan("1 + 2 * 3\n4 + * 5\n(1.5 - 1) / 2\n").exits(0);
        assert_eq!(run.stdout, "7\nline 2: syntax error at *\n0.25\n");
    }
}

#[test]
#[ignore = "needs bison, a C compiler and Python"]
fn a_line_typed_on_a_terminal_is_answered_at_once() {
    let typist = "
import os, pty, select, subprocess, sys
keyboard, terminal = pty.openpty()
scanner = subprocess.Popen([sys.argv[1]], stdin=terminal, stdout=subprocess.PIPE)
for line in [b'1 + 2\\n', b'2 * 4\\n']:
    os.write(keyboard, line)
    if select.select([scanner.stdout], [], [], 20)[0]:
        print(scanner.stdout.readline().decode(), end='')
os.write(keyboard, b'\\x04')
sys.exit(scanner.wait(20))
";
    let project = calculator(Lex::Minic);
    let mut python = std::process::Command::new("python3");
    assert_eq!(
        run(python.args(["-c", typist]).arg(project.command().get_program()), "").exits(0).stdout,
        "3\n8\n"
    );
}

#[test]
#[ignore = "needs flex and a C compiler"]
fn every_service_behaves_as_with_flex() {
    let line = "= lessab\ncd! again more\nmore12 # a\nb; peek\n= flood (a(b)\n) \0\0 50 \n% 7 8 =\n";
    let output = output_as_with_flex(&format!("%array\n{}", example("services.l")), "", line);
    assert!(
        output.starts_with("(init)(line start) (less less 1)ab\ncd! (again in 1) (more\nmore12 1)"),
        "{output}"
    );
    // Repeats bring each service to the end of the buffer at some time.
    let repeats = line.repeat(3000);
    output_as_with_flex(&example("services.l"), "", format!("{repeats}{} #", "z".repeat(100_000)));
}

#[test]
#[ignore = "needs flex and a C compiler"]
fn reject_goes_on_to_the_next_best_match() {
    let output = output_as_with_flex(&example("overlaps.l"), "", "");
    assert_eq!(output, "(she)(She)S(he)he (she)(she)s(he)heds; (he=)(he)he=(he)he? (ushers)(usher)s");
}

#[test]
#[ignore = "needs a C compiler"]
fn unput_and_input_leave_yytext_as_it_was() {
    let spec = "%option main\n%%\nab { int n; input(); for (n = 0; n < 100000; n++) unput('x'); ECHO; }\nx+ printf(\" %d\", yyleng);\n";
    let project = Project::new(Lex::Minic, spec).compiled("cc -fsanitize=address lex.yy.c");
    assert_eq!(project.scan("ab?!").exits(0).stdout, "ab 100000!");
}

#[test]
#[ignore = "needs a C compiler"]
fn a_scanner_that_cannot_go_on_says_why() {
    for (definitions, rules, words) in [
        ("%option nodefault", "b ;", "scanner jammed"),
        ("%option stack", "a yy_pop_state();", "stack underflow"),
        ("", "a yyless(2);", "yyless needs a length"),
        ("", "a BEGIN 7;", "not a start condition"),
        ("%array\n #define YYLMAX 2", "a+ ;", "too long for yytext"),
    ] {
        let project = Project::new(Lex::Minic, format!("%option main\n{definitions}\n%%\n{rules}\n"));
        project.compiled("cc lex.yy.c").scan("aa").exits(2).complains(words);
    }
}

#[test]
#[ignore = "needs a C compiler"]
fn names_are_left_to_the_spec() {
    let spec = "%option noinput nounput prefix=\"my\" debug\n%{\n#define state 1\n#define length 2\nint input, unput;\n%}\n\
                %%\n\"*/\"|\"/*??/\" input = state + length;\n%%\nint yywrap() {}\nint main() { mylex(); return input; }\n";
    let project = Project::new(Lex::Minic, spec).compiled("cc -Wall -Wno-return-type -Werror lex.yy.c");
    project.scan("*/").exits(3).complains("--accepting rule at line 8 (\"*/\")");
}

#[test]
#[ignore = "needs flex and a C compiler"]
fn the_definitions_section_may_do_what_it_may_with_flex() {
    for (code, expected) in [
        ("enum { INT_MAX, PATH_MAX };\nint yywrap(void) { return PATH_MAX; }", "[-]bc"),
        ("static int yywrap(void) { return YY_FLEX_MAJOR_VERSION; }", "[-]bc"),
        ("#define yywrap() 1\n#define YY_READ_BUF_SIZE 1", "[b]c"),
    ] {
        let rules = "a { int next = getchar(); printf(\"[%c]\", next == EOF ? '-' : next); }";
        let spec = format!(
            "%{{\n#define YY_SKIP_YYWRAP\n{code}\n%}}\n%%\n{rules}\n%%\nint main(void) {{ return yylex(); }}\n"
        );
        assert_eq!(output_as_with_flex(&spec, "", "abc"), expected);
    }
}

#[test]
#[ignore = "needs a C compiler"]
fn the_compilers_messages_point_into_the_spec() {
    let project = Project::new(
        Lex::Minic,
        "%{\nint n = one;\n%}\n%%\na {\n    two++; }\nb   three++;\n%%\nint m = four;\n",
    );
    let run = project.tool("cc -c lex.yy.c").exits(1);
    run.complains("spec.l:2:9:").complains("spec.l:6:5:").complains("spec.l:7:5:").complains("spec.l:9:9:");
}

#[test]
fn line_directives_lead_back_to_the_right_line() {
    let code = lex(example("tokens.l"), &["--emit", "c"], "").exits(0).stdout;
    let returns = (2..).zip(code.lines()).filter(|(_, line)| line.ends_with(" \"lex.yy.c\""));
    let checked = returns.map(|(next, line)| assert_eq!(line, format!("#line {next} \"lex.yy.c\"")));
    assert!(checked.count() > 14);
    assert!(!lex("%option noline\n%%\na f();\n", &["--emit", "c"], "").exits(0).stdout.contains("#line"));
}

#[test]
fn code_keeps_its_bytes() {
    let run = lex(b"%%\na puts(\"a\xF1o\");\n", &["--emit", "c"], "").exits(0);
    assert!(run.stdout_bytes.windows(5).any(|bytes| bytes == b"\"a\xF1o\""));
}

#[test]
fn what_would_go_wrong_in_c_is_reported() {
    let emit = |spec| lex(spec, &["--emit", "c"], "").exits(0);
    emit("%%\n%%\nint yywrap() {}\n").complains("spec.l:3:5: warning: `yywrap` returns nothing");
    emit("%s A\n%%\na yy_push_state(A);\n").complains("`%option stack`");
    emit("%option header-file=\"lex.h\"\n%%\n").complains("no header file is written");
}
