//! The instructions of the lectures, and files as they are typed from the slides.

use pretty_assertions::assert_eq;

use crate::{code, run};

#[track_caller]
fn results(text: &str) -> Vec<String> {
    let ran = run(&code(text));
    assert_eq!(ran.ending, Ok(0));
    ran.results
}

#[test]
fn operators_pop_the_right_operand_first() {
    let cases = [
        ("+", -5),
        ("-", -9),
        ("*", -14),
        ("/", -3),
        ("div", -3),
        ("DIV", -3),
        ("mod", -1),
        ("MOD", -1),
        ("<", 1),
        ("<=", 1),
        ("=", 0),
        ("<>", 1),
        (">", 0),
        (">=", 0),
        ("&", 1),
        ("|", 1),
    ];
    for (operator, value) in cases {
        assert_eq!(results(&format!("push -7 ; push 2 ; {operator}")), [value.to_string()], "{operator}");
        assert_eq!(
            results(&format!("lvalue x ; push -7 ; push 2 ; {operator} ; :=")),
            [format!("x = {value}")]
        );
    }
}

#[test]
fn data_locations_need_no_declaration_and_start_at_zero() {
    assert_eq!(results("lvalue b ; rvalue a ; push 5 ; + ; := ; halt"), ["b = 5", "a = 0"]);
}

#[test]
fn an_expression_shows_only_its_value() {
    assert_eq!(results("rvalue a ; push 5 ; + ; halt"), ["5"]);
    assert_eq!(results("push 1 ; copy ; push 2 ; pop ; lvalue x ; push 3 ; :="), ["1", "1", "x = 3"]);
    assert_eq!(results("real push 0.5 ; lvalue x"), ["0.5", "&x"]);
}

#[test]
fn the_lectures_loop_counts_down() {
    let text = "lvalue n ; push 3 ; := ; label L1 ; rvalue n ; gofalse L2 ; lvalue n ; rvalue n ; push 1 ; - ; := ; \
                goto L1 ; label L2 ; halt";
    assert_eq!(results(text), ["n = 0"]);
    assert_eq!(code(text).to_string(), text.replace(" ; ", "\n") + "\n");
}

#[test]
fn subroutines_nest_and_return() {
    let text = "jsr twice ; jsr twice ; halt ; label twice ; jsr once ; jsr once ; return ; \
                label once ; lvalue n ; rvalue n ; push 1 ; + ; := ; return";
    assert_eq!(results(text), ["n = 4"]);
}

#[test]
fn the_reader_forgives_how_slides_are_typed() {
    let texts: &[&[u8]] = &[
        b"LVALUE X\r\nPush 7\r\n\r\n\tpush +2\r\nDIV\r\n:=\r\nHALT",
        b"\xef\xbb\xbf1 lvalue X\r2. push 7\r3) push 2\r(4) div\r5: :=\r\x1a",
        b"lvalue X ; the target\npush 7; seven\npush 2 // two\ndiv -- divide\n:= # store\n{ done } halt (* caf\xe9 *)",
        "lvalue\u{a0}X\npush −1\npush –4\n−\ngoto 2\nlabel 2:\nend_: ≔".as_bytes(),
        b"lvalue\xa0X\npush 3;\n:=;",
    ];
    for text in texts {
        let program = minic_stackvm::read(text).unwrap_or_else(|errors| panic!("{errors:?}"));
        assert_eq!(run(&program).results, ["X = 3"]);
    }
}
