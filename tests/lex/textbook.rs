//! The lectures' examples of scanning.

use pretty_assertions::assert_eq;

use crate::{example, lex, matches};

const THREE_RULES: &str = "%%\na ;\nabb ;\na*b+ ;\n";

#[test]
fn the_longest_match_wins_and_then_the_earlier_rule() {
    assert_eq!(matches("%%\nfor ;\n[a-z]+ ;\n", "fort"), "2:fort");
    assert_eq!(matches("%%\ndo ;\ndouble ;\n[a-z]+ ;\n", "double"), "2:double");
    assert_eq!(matches(THREE_RULES, "abba"), "2:abb 1:a");
    assert_eq!(matches(THREE_RULES, "aaba"), "3:aab 1:a");
}

#[test]
fn the_combined_dfa_has_six_states() {
    let sizes = lex(THREE_RULES, &[], "").exits(0).stdout;
    let line = sizes.lines().find(|line| line.starts_with("DFA")).unwrap();
    assert_eq!(line.split_whitespace().collect::<Vec<_>>(), ["DFA", "6", "states"]);
}

#[test]
fn lookahead_is_not_part_of_the_lexeme() {
    assert_eq!(matches("%%\na*b+/a*c ;\n", "bac"), "1:b 0:a 0:c");
    assert_eq!(matches("%%\na*b+/a*c ;\n", "abd"), "0:a 0:b 0:d");
}

#[test]
fn a_number_gives_back_what_it_cannot_use() {
    assert_eq!(matches(example("tokens.l"), "2.3e"), "6:2.3 5:e");
    assert_eq!(matches(example("tokens.l"), "1..5"), "6:1 13:.. 6:5");
}

#[test]
fn the_lectures_specs_run_directly() {
    assert_eq!(matches(example("numbers.l"), "a12\n3"), "2:a 1:12 2:\n 1:3");
    assert_eq!(matches(example("count.l"), "\ta\tb\n"), "2:\t 4:a 3:\t 4:b 1:\n");
    assert_eq!(matches(example("classify.l"), "1x2+"), "1:1 2:x2 4:+");
    assert_eq!(matches(example("tokens.l"), "if\ta<=1"), "2:if 1:\t 5:a 8:<= 6:1");
}
