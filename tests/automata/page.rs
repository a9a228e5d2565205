//! `--format html`, in a real browser.

use std::path::PathBuf;

use minic_automata::Json;
use pretty_assertions::assert_eq;

use crate::browser::Browser;
use crate::common::{Scratch, minic, minic_with_input};
use crate::{ABB, NUMBER};

const HOSTILE: &str = r#""</script><!--<b>"|\"|&"#;

fn page(scratch: &Scratch, args: &[&str]) -> PathBuf {
    scratch.write("page.html", minic(&[&["dfa", "--format", "html"], args].concat()).exits(0).stdout)
}

fn says(browser: &mut Browser) -> String {
    browser.texts("#say").concat()
}

fn lit(browser: &mut Browser, panel: &str) -> String {
    browser.texts(&format!("#{panel} .state.lit")).join(" ")
}

#[test]
fn users_text_cannot_end_the_data_or_start_an_element() {
    let html = minic(&["nfa", HOSTILE, "--format", "html"]).exits(0).stdout;
    assert_eq!(html.matches("</script>").count(), 2);
    assert!(!html.contains("<b>") && !html.contains("<!--"));
    let data = html.split_once(r#"id="data">"#).unwrap().1.split_once("</script>").unwrap().0;
    assert_eq!(
        Json::parse(data).unwrap().get("run").unwrap().get("example").unwrap().as_str(),
        Some("</script><!--<b>")
    );
}

#[test]
#[ignore = "needs chromium"]
fn steps_light_the_table_and_the_drawings_together() {
    let scratch = Scratch::new();
    let mut browser = Browser::open(&page(&scratch, &[ABB]));
    assert_eq!(
        browser.texts("nav button"),
        ["1. Expression", "2. NFA", "3. Subsets", "4. Minimal DFA", "5. Run"]
    );
    assert!(says(&mut browser).contains("ab|*a·b·b·"));
    browser.screenshot("abb-expression");

    (0..3).for_each(|_| browser.press("ArrowRight"));
    assert!(says(&mut browser).starts_with("r3 = r1|r2"));
    assert_eq!(lit(&mut browser, "nfa"), "1 6");
    assert_eq!(lit(&mut browser, "tree"), "|");
    assert_eq!(browser.texts("#nfa .state.later"), ["0", "7", "8", "9", "10"]);
    browser.screenshot("abb-nfa");

    browser.press("3");
    assert_eq!(lit(&mut browser, "nfa"), "0 1 2 4 7");
    (0..4).for_each(|_| browser.click("#next"));
    assert!(says(&mut browser).starts_with("ε-closure(move(B,b))"));
    assert_eq!(lit(&mut browser, "nfa"), "1 2 4 5 6 7 9");
    assert_eq!(lit(&mut browser, "dfa"), "D");
    assert_eq!(browser.texts("#subsets td.lit"), ["D", "{1,2,4,5,6,7,9}"]);
    assert_eq!(browser.texts("#dfa .state.later"), ["E"]);
    browser.screenshot("abb-subsets");
    browser.press("ArrowLeft");
    assert_eq!(browser.texts("#dfa .state.later"), ["D", "E"]);

    browser.click("nav button:nth-child(4)");
    (0..5).for_each(|_| browser.press("PageDown"));
    assert_eq!(browser.texts("#rounds tr.lit td"), ["2", "{A,C}{B}{D}{E}"]);
    assert_eq!(browser.texts("#minimal .state:not(.later)"), ["A", "B", "D", "E"]);
    browser.screenshot("abb-minimal");
    assert_eq!(browser.complaints(), [""; 0]);
}

#[test]
#[ignore = "needs chromium"]
fn a_typed_string_runs() {
    let scratch = Scratch::new();
    let mut browser = Browser::open(&page(&scratch, &["(0|1)*00", "--method", "direct"]));
    browser.eval("document.getElementById('string').select()");
    browser.type_text("00100");
    assert_eq!(browser.texts("#tape b"), ["accept"]);
    browser.press("Enter");
    assert_eq!(browser.texts("#tape b"), [""; 0]);
    let mut passed = Vec::new();
    for _ in 0..6 {
        passed.push(lit(&mut browser, "dfa"));
        browser.press("ArrowRight");
    }
    assert_eq!(passed.join(" "), "A B C A B C");

    browser.click("#string");
    browser.type_text("1");
    assert_eq!(browser.texts("#tape b"), ["reject"]);
    browser.type_text("<");
    assert_eq!(says(&mut browser), r#"A has no move on "<", so the string is rejected."#);
    assert_eq!(browser.complaints(), [""; 0]);
}

#[test]
#[ignore = "needs chromium"]
fn every_kind_of_page_steps_to_its_end_in_light_and_dark() {
    let scratch = Scratch::new();
    let mut browser = Browser::open(&page(&scratch, &[HOSTILE]));
    assert_eq!(browser.texts("h1"), [HOSTILE]);
    let background = "getComputedStyle(document.body).backgroundColor";
    let light = browser.eval(background);
    browser.prefer("dark");
    assert_ne!(browser.eval(background), light);
    browser.click("#theme");
    assert_eq!(browser.eval(background), light);

    let pages: [(&str, &[&str], &str); 8] = [
        ("number", &[NUMBER], "accept"),
        ("fours", &["(0|1)*00|0"], "accept"),
        ("direct", &[ABB, "--method", "direct"], "accept"),
        ("hostile", &[HOSTILE, "--complete"], "accept"),
        ("nothing", &["a∅"], "reject"),
        ("spec", &["@tests/automata/files/three-rules.l"], "accept"),
        ("dfa-file", &["@tests/automata/files/abb.txt"], "accept"),
        ("nfa-file", &["@tests/automata/files/student.jff"], "accept"),
    ];
    for (index, (name, args, verdict)) in pages.into_iter().enumerate() {
        browser.prefer(["light", "dark"][index % 2]);
        browser.visit(&page(&scratch, args));
        let count: usize = browser.eval("document.getElementById('slider').max").parse().unwrap();
        for step in 0..count {
            assert_ne!(says(&mut browser), "");
            if step % 7 == 3 {
                browser.screenshot(&format!("{name}-{step}"));
            }
            browser.press("ArrowRight");
        }
        browser.screenshot(&format!("{name}-end"));
        assert_eq!(browser.texts("#tape b"), [verdict], "{name}");
        assert_eq!(browser.eval("document.documentElement.scrollWidth <= innerWidth"), "true", "{name}");
    }
    assert_eq!(browser.complaints(), [""; 0]);
}

#[test]
fn a_page_says_which_states_of_a_file_it_leaves_out() {
    let dfa = "start: A\naccept: A\nA a A\nB a A";
    minic_with_input(&["dfa", "@-", "--format", "html"], dfa).exits(0).prints("Left out, as unreachable: B");
}

#[test]
#[ignore = "needs chromium"]
fn each_picture_fits_its_panel_on_a_laptop_and_on_a_projector() {
    const SCROLLED: &str = "[...document.querySelectorAll('main .picture > div')]
        .filter((it) => it.scrollWidth > it.clientWidth || it.scrollHeight > it.clientHeight)
        .map((it) => it.parentElement.id).join()";
    let scratch = Scratch::new();
    for expression in [ABB, NUMBER, "(a|b)*(aa|bb)(a|b)*"] {
        let mut browser = Browser::open(&page(&scratch, &[expression]));
        for (width, height) in [(1366, 680), (1024, 768), (1920, 1080)] {
            browser.resize(width, height);
            for stage in ["1", "2", "3", "4", "5"] {
                browser.press(stage);
                assert_eq!(browser.eval(SCROLLED), "", "{expression}, stage {stage}, {width} by {height}");
            }
        }
        assert_eq!(browser.complaints(), [""; 0]);
    }
}
