//! The page of `minic explain`, in a real browser.

use std::path::PathBuf;

use pretty_assertions::assert_eq;

use crate::browser::Browser;
use crate::common::{Scratch, minic_with_input};
use crate::{DOUBLE, FACTORIAL, HOSTILE, MISTAKES, NESTED, SHAPES};

fn page(scratch: &Scratch, args: &[&str], input: impl AsRef<[u8]>) -> PathBuf {
    scratch.write("page.html", minic_with_input(&[&["explain"], args].concat(), input).stdout)
}

fn shown(browser: &mut Browser, selector: &str) -> String {
    browser.texts(selector).join("|")
}

fn press(browser: &mut Browser, key: &str, times: usize) {
    (0..times).for_each(|_| browser.press(key));
}

#[test]
#[ignore = "needs chromium"]
fn pointing_at_one_column_lights_the_others_and_a_token_shows_its_paths() {
    let scratch = Scratch::new();
    let mut browser = Browser::open(&page(&scratch, &[FACTORIAL], "4\n"));

    // The `n` of `if n <= 1` is the parameter, and not the global.
    browser.hover(".line[data-line='7'] .identifier");
    assert_eq!(shown(&mut browser, "#tokens .lit > :nth-child(-n+3)"), "7:6|n|identifier");
    assert_eq!(shown(&mut browser, "#symbols .lit > :nth-child(3)"), "parameter|identifier");
    assert_eq!(shown(&mut browser, "#code .lit > :last-child").trim(), "rvalue n");
    assert_eq!(shown(&mut browser, "#source .related"), "n|n|n");
    browser.screenshot("explain-pointing");

    browser.hover("#symbols .row");
    assert_eq!(
        browser.eval("[...document.querySelectorAll('#source .lit')].map(it => it.parentNode.dataset.line)"),
        "2,15,16,16"
    );
    browser.hover("#code .row:not(.declaration)");
    assert_eq!(shown(&mut browser, "#source .lit"), "n");

    browser.click(".line[data-line='7'] .relop");
    assert_eq!(shown(&mut browser, "#say"), "Line 7, column 8: <= gives the token ‹relop, LE›.");
    assert_eq!(shown(&mut browser, "#hand .moves"), "0 < 1 = 2");
    assert_eq!(shown(&mut browser, "#hand .edge.lit"), "<|=");
    assert_eq!(shown(&mut browser, "#table .edge.lit"), "<|=");
    browser.screenshot("explain-relop");
    browser.press("ArrowRight");
    assert_eq!(shown(&mut browser, "#hand .moves"), "12 1 13 ␣ 20");
    browser.screenshot("explain-number");
    browser.click("#hand .picture");
    assert_eq!(shown(&mut browser, "h2"), "Hand-written diagram “number”");
    browser.screenshot("explain-enlarged");
    browser.press("Enter");
    browser.click(".line[data-line='7'] .integer");
    browser.press("ArrowDown");
    assert_eq!(shown(&mut browser, "#source .lit"), "then");
    browser.click(".line[data-line='14'] .string");
    browser.prefer("dark");
    browser.screenshot("explain-string-dark");
    assert_eq!(browser.complaints(), [""; 0]);
}

#[test]
#[ignore = "needs chromium"]
fn a_recursive_run_steps_forward_and_back_by_line_and_by_instruction() {
    let scratch = Scratch::new();
    let mut browser = Browser::open(&page(&scratch, &[FACTORIAL], "4\n"));
    browser.press("2");
    press(&mut browser, "ArrowRight", 10);
    assert_eq!(shown(&mut browser, ".line.current").trim(), "fact := 1");
    assert_eq!(shown(&mut browser, ".frame .parameter"), "n = 1|n = 2|n = 3|n = 4");
    assert_eq!(shown(&mut browser, "#console .written"), "n? 4\n4! = ");

    press(&mut browser, "ArrowRight", 4);
    browser.press("3");
    assert_eq!(shown(&mut browser, ".cell span"), "2|3|&fact|4|&fact|&output");
    browser.press("ArrowRight");
    assert_eq!(shown(&mut browser, ".cell.lit span"), "6");
    for (size, (width, height)) in
        [("laptop", (1366, 768)), ("projector", (1920, 1080)), ("small", (1024, 768))]
    {
        browser.resize(width, height);
        for scheme in ["light", "dark"] {
            browser.prefer(scheme);
            browser.screenshot(&format!("explain-run-{size}-{scheme}"));
        }
        let root = "document.documentElement";
        assert_eq!(
            browser.eval(&format!("[{root}.scrollWidth, {root}.scrollHeight]")),
            format!("{width},{height}")
        );
    }
    browser.press("ArrowLeft");
    assert_eq!(shown(&mut browser, "#code .current > :last-child").trim(), "*");
    assert_eq!(shown(&mut browser, ".cell span"), "2|3|&fact|4|&fact|&output");

    browser.press("End");
    assert_eq!(shown(&mut browser, "#console .written"), "n? 4\n4! = 24\n");
    assert_eq!(shown(&mut browser, "#say"), "Line 17: the program has ended.");
    browser.press("Home");
    assert_eq!(
        (shown(&mut browser, "#console .written"), shown(&mut browser, ".frame span")),
        ("".into(), "n = 0".into())
    );
    assert_eq!(browser.complaints(), [""; 0]);
}

#[test]
#[ignore = "needs chromium"]
fn a_nested_routine_lights_its_own_lines_and_code() {
    let scratch = Scratch::new();
    let mut browser = Browser::open(&page(&scratch, &[NESTED], ""));
    browser.press("2");
    for (line, instruction, routine) in [
        ("sum := 0;", "lvalue sum", "count"),
        ("for i := 1 to limit do", "lvalue t1", "count"),
        ("add;", "call add", "count"),
        ("sum := sum + i", "lvalue sum", "add"),
    ] {
        browser.press("ArrowRight");
        let current = [".line.current", "#code .current > :last-child", ".frame.current b"];
        assert_eq!(current.map(|it| shown(&mut browser, it).trim().to_owned()), [line, instruction, routine]);
    }
}

#[test]
#[ignore = "needs chromium"]
fn errors_limits_stack_code_and_odd_text_are_shown() {
    let scratch = Scratch::new();
    let mut browser = Browser::open(&page(&scratch, &[MISTAKES], ""));
    assert_eq!(shown(&mut browser, "#source .has-error"), "0|totl|==");
    browser.press("ArrowRight");
    assert_eq!(shown(&mut browser, "#say"), "Line 6: totl is not declared");
    assert_eq!(shown(&mut browser, "#say code"), "totl");
    browser.screenshot("explain-errors");

    browser.visit(&page(&scratch, &[SHAPES], ""));
    browser.press("2");
    press(&mut browser, "ArrowRight", 7);
    assert_eq!(shown(&mut browser, ".frame mark"), "20|20");
    browser.screenshot("explain-records");
    browser.press("End");
    assert!(shown(&mut browser, "#console .failed").contains("index 4 is outside 1..3"));
    assert!(
        shown(&mut browser, ".frame span").starts_with("a = [(x: 10, y: 0), (x: 20, y: 0), (x: 30, y: 0)]")
    );
    browser.screenshot("explain-crash");

    browser.visit(&page(
        &scratch,
        &["-"],
        "function f(n: integer): integer; begin f := 1 + f(n + 1) end; begin f(0) end.",
    ));
    assert_eq!(shown(&mut browser, "#notice"), "Only the first 20,000 instructions of the run are recorded.");
    browser.press("3");
    browser.press("End");
    assert_eq!((browser.texts(".frame").len(), browser.texts(".cell").len()), (13, 50));
    assert!(shown(&mut browser, "#frames .faint").starts_with("Outer calls not shown"));
    browser.screenshot("explain-deep");

    browser.visit(&page(&scratch, &[DOUBLE], ""));
    press(&mut browser, "ArrowRight", 8);
    assert_eq!(shown(&mut browser, ".cell span"), "21|21|&x|return:4");
    browser.screenshot("explain-stack-code");

    browser.visit(&page(&scratch, &["-"], HOSTILE));
    assert_eq!(shown(&mut browser, ".line[data-line='1']"), "var s: string; { <!-- café }");
    browser.press("2");
    browser.press("End");
    assert_eq!(shown(&mut browser, ".frame .variable"), "s = '😀 </script><b>\"&'");

    browser.visit(&page(&scratch, &["-"], ""));
    assert_eq!(browser.texts("#messages .error").len(), 1);
    assert_eq!(browser.complaints(), [""; 0]);
}
