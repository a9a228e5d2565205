//! The translator's stated limits: what is within them works, and what is past them is refused.

use minic_pascal::{MAX_ERRORS, MAX_NESTING};

use crate::common::minic_with_input;
use crate::example::errors;

/// A program for each way of nesting, `depth` deep. Each prints 1.
fn nested(depth: usize) -> Vec<String> {
    let around = |open: &str, middle: &str, close: &str| {
        [open.repeat(depth), middle.to_owned(), close.repeat(depth)].concat()
    };
    vec![
        format!("begin write({}) end.", around("(", "1", ")")),
        format!("begin {} end.", around("begin ", "write(1)", " end")),
        format!("begin write(ord({})) end.", around("not ", "true", "")),
        format!("begin write({}) end.", around("- ", "1", "")),
        format!("begin write({}) end.", around("abs(", "1", ")")),
        format!("var a: array[1..1] of 1..1 = (1); begin write({}) end.", around("a[", "1", "]")),
        format!("begin {} end.", around("if true then ", "write(1)", "")),
        format!("begin {} end.", around("case 1 of 1: ", "write(1)", " end")),
        format!("var a: {}; begin write(1) end.", around("array[1..1] of ", "byte", "")),
        format!("var a: {}; begin write(1) end.", around("record f: ", "byte", " end")),
        format!("{} begin write(1) end.", around("procedure p; ", "", "begin end; ")),
    ]
}

#[test]
fn a_thousand_levels_of_nesting_work() {
    for text in nested(1_000) {
        assert_eq!(minic_with_input(&["-"], &text).exits(0).stdout, "1", "{text:.60}");
    }
}

#[test]
fn deeper_nesting_is_one_clear_error() {
    for text in nested(10 * MAX_NESTING) {
        let run = minic_with_input(&["check", "-"], &text).exits(1).complains("nested more than 2000 levels");
        assert_eq!(run.stderr.matches(": error: ").count(), 1, "{text:.60}");
        assert!(run.stderr.len() < 1_000, "the line is clipped");
    }
}

#[test]
fn a_chain_of_named_types_counts_as_nesting() {
    let chain: String = (1..=MAX_NESTING).map(|n| format!("t{n} = array of t{};", n - 1)).collect();
    assert!(errors(format!("type t0 = byte; {chain} begin end."))[0].1.message.contains("nested more than"));
}

#[test]
fn long_sums_and_chains_of_else_if_are_not_nesting() {
    let length = 3 * MAX_NESTING;
    let arms: String = (0..length).map(|n| format!("if n = {n} then write({n}) else ")).collect();
    let text = format!("var n: integer; begin n := {}0; n := n - 1; {arms} end.", "1 + ".repeat(length));
    assert_eq!(minic_with_input(&["-"], text).exits(0).stdout, (length - 1).to_string());
}

#[test]
fn it_stops_after_fifty_errors_and_says_so() {
    let text = format!("var n: integer; begin\n{}end.", "n := 'text';\n".repeat(MAX_ERRORS + 10));
    let run = minic_with_input(&["check", "-"], text).exits(1).complains("stops after 50 errors");
    assert_eq!(run.stderr.matches(": error: ").count(), 50);
}

#[test]
fn a_type_too_large_to_count_is_refused() {
    for index in ["int64", "1..100000, 1..100000", "integer"] {
        assert!(errors(format!("var a: array[{index}] of real; begin end."))[0].1.message.contains("limit"));
    }
}

#[test]
fn constants_cannot_double_without_end() {
    let doublings: String = (1..60).map(|n| format!("s{n} = s{0} + s{0};", n - 1)).collect();
    assert_eq!(errors(format!("const s0 = 'ab'; {doublings} begin end.")).len(), 1);
}
