//! The spec language. Each case is a spec, an input and flex's matches; an ignored test asks flex again.

use pretty_assertions::assert_eq;

use crate::tools::{Lex, Project};
use crate::{lexemes, matches};

type Case = (&'static str, &'static str, &'static str);

#[rustfmt::skip]
const PATTERNS: &[Case] = &[
    ("%%\na ;\nb ;\n[ab]*c ;\n", "aba", "1:a 2:b 1:a"),
    ("%%\na{2,3} ;\nb{2} ;\nc{2,} ;\n", "aaaabbbcccc", "1:aaa 0:a 2:bb 0:b 3:cccc"),
    ("%%\n^a ;\na$ ;\na ;\n", "aaa\naa", "1:a 3:a 2:a 0:\n 1:a 3:a"),
    ("%%\na^ ;\n$a ;\n", "a^$a", "1:a^ 2:$a"),
    ("%%\na|bc$ ;\n", "aa\nbc\n", "0:a 1:a 0:\n 1:bc 0:\n"),
    ("%%\nab/c+ ;\na+/b ;\nx+/y+ ;\n", "abccaabxxyy", "1:ab 0:c 0:c 2:aa 0:b 3:xx 0:y 0:y"),
    ("%%\n[[:upper:][:digit:]]+ ;\n[[:^alpha:]] ;\n", "A1b_", "1:A1 0:b 2:_"),
    ("%%\n(?i:if) ;\n(?s:<.>) ;\n(?x: a b ) ;\n", "iF<\n>ab", "1:iF 2:<\n> 3:ab"),
    ("%option case-insensitive\n%%\n\"be\"[g-i]+ ;\n(?-i:x) ;\n", "BeGixX", "1:BeGi 2:x 0:X"),
    ("%%\n\\101\\x42\\0 ;\n", "AB\0", "1:AB\0"),
    ("%%\n\"a\\n\\\"\" ;\n\\q\\d ;\n", "a\n\"qd", "1:a\n\" 2:qd"),
    ("%%\n[\"|*]+ ;\n[]a-] ;\n[^b] ;\n", "\"|*]-\nb", "1:\"|* 2:] 2:- 3:\n 0:b"),
    ("%%\n[a-z]{-}[aeiou] ;\n", "ba", "1:b 0:a"),
    ("%%\na* ;\n", "baa", "0:b 1:aa"),
    ("%%\né+ ;\n", "éé", "1:é 1:é"),
];

#[rustfmt::skip]
const DEFINITIONS: &[Case] = &[
    ("pair {one}{one}\none a|b\n%%\n{pair}+ ;\n", "abbab", "1:abba 0:b"),
    ("my-digit[0-9]  \t\nunused ( /* is never read */\n%%\n{my-digit}+ ;\n", "12", "1:12"),
    ("%option lex-compat\nd ab\n%%\n{d}+ ;\nxy{2} ;\n", "abbxyxy", "1:abb 2:xyxy"),
    ("%option posix-compat\nd ab\n%%\n{d}+ ;\nx{2}y{2} ;\n", "ababxxyxxy", "1:abab 2:xxyxxy"),
    ("first ^a\n%%\n{first} ;\n", "aa", "1:a 0:a"),
    ("/* año\n%%\n */\n  static int n;\n%{\n/*\n%%\n*/\n%}\n%top{\n/* {} */\n}\n%e 100\n%%\na n++;\n", "a", "1:a"),
];

#[rustfmt::skip]
const CONDITIONS: &[Case] = &[
    ("%s S\n%x X\n%%\n<S>a ;\n<X>b BEGIN 0;\ns BEGIN S;\nx BEGIN(X);\n", "asaxsba", "0:a 3:s 1:a 4:x 0:s 2:b 0:a"),
    ("%x A B\n%%\n<INITIAL,B>a BEGIN A;\n<*>b { BEGIN B; }\n", "aaba", "1:a 0:a 2:b 1:a"),
    ("%X A B\n%%\na BEGIN A;\n<A>{\n  b BEGIN B;\n  <B>{\n    ^c ;\n    \\n ;\n  }\n}\n", "abc\ncb", "1:a 2:b 0:c 4:\n 3:c 0:b"),
    ("%Start A\n%%\n<A>\n{ /* A's rules */\nb ;\n}\na BEGIN A;\n", "bab", "0:b 2:a 1:b"),
    ("%option stack\n%x A\n%%\n<*>\\( yy_push_state(A);\n<A>\\) yy_pop_state();\n", "(()))", "1:( 1:( 2:) 2:) 0:)"),
    ("%x A\n%%\n\"\"/a BEGIN A;\n<A>a+ BEGIN 0;\n", "baa", "0:b 1: 2:aa"),
    ("%{\n#define LEAVE BEGIN(INITIAL)\n%}\n%x A\n%%\na BEGIN A;\n<A>a LEAVE;\n", "aaa", "1:a 2:a 1:a"),
    ("%x A\n%%\na { if (yyleng) { yylineno++; } BEGIN A; }\n<A>a { return 1; BEGIN 0; }\n", "aaa", "1:a 2:a 2:a"),
    ("%{\n#define ENTER(s) do { BEGIN(s); } while (0)\n%}\n%x A\n%%\na ENTER(A);\n<A>a ENTER(0);\n", "aaa", "1:a 2:a 1:a"),
    ("%x A\n%%\na {\n#ifdef DEBUG\nputs(yytext);\n#endif\nBEGIN 1; }\n<A>a ;\n", "aa", "1:a 2:a"),
    ("%%\n<UNDECLARED>a ;\n", "a", "1:a"),
];

#[rustfmt::skip]
const LAYOUT: &[Case] = &[
    ("%%\na |\n<<EOF>> return 0;\nb |\nc ;\n", "bcd", "2:b 3:c 0:d"),
    ("%%\na\nb   \nc ;\n", "abc", "1:a 2:b 3:c"),
    ("%%\na { (void)\"}\"; (void)'}'; /* }\nb */\n}\nc if (yyleng) {\nyylineno++; }\nd ;\n", "abcd", "1:a 0:b 2:c 3:d"),
    ("%%\na { // it's fine\n}\nb %{\nyylineno++;\n%}\nc ;\n", "abc", "1:a 2:b 3:c"),
    ("%%\n  int local = 0;\n%{\nlocal++;\n%}\na ;\n  /* one\ntwo */\n\n  b ;\n%{\n/* c */\n%}\n(?# d)\ne ;\n", "abce", "1:a 2:b 0:c 3:e"),
    ("d [0-9]\r\n%x A\r\n%%\r\n{d}+$\r\n\r\n{d} |\r\na {\r\n}\r\n%%\r\n", "1a2\n", "2:1 3:a 1:2 0:\n"),
    ("%% the rules\na ;\n%% the code\nint b;", "ab", "1:a 0:b"),
    ("%%\n", "a", "0:a"),
];

fn check(cases: &[Case]) {
    for (spec, input, expected) in cases {
        assert_eq!(matches(spec, input), *expected, "{spec}");
    }
}

#[test]
fn patterns() {
    check(PATTERNS);
}

#[test]
fn definitions() {
    check(DEFINITIONS);
}

#[test]
fn start_conditions() {
    check(CONDITIONS);
}

#[test]
fn layout_of_rules() {
    check(LAYOUT);
}

#[test]
#[ignore = "needs flex and a C compiler"]
fn flex_and_the_emitted_c_give_the_same_matches() {
    for (spec, input, expected) in [PATTERNS, DEFINITIONS, CONDITIONS, LAYOUT].concat() {
        for lex in [Lex::Flex, Lex::Minic] {
            let trace = Project::tracing(lex, spec).scan(input).exits(0).stdout;
            assert_eq!(lexemes(&trace, input.as_bytes()), expected, "{lex:?} on\n{spec}");
        }
    }
}

#[test]
fn the_last_line_needs_no_line_end() {
    for spec in ["%%\na", "%%\na ;", "%%\na { return A; }", "%%\na |", "%%\na ;\n%%"] {
        assert_eq!(matches(spec, "ab"), "1:a 0:b", "{spec}");
    }
}

#[test]
fn overlapping_trailing_context_takes_the_longest_head() {
    assert_eq!(matches("%%\nzx*/xy* ;\n", "zxxy"), "1:zx 0:x 0:y");
    assert_eq!(matches("%%\nzx*/xy* ;\n", "zxxx"), "1:zxx 0:x");
    assert_eq!(matches("%%\n(a|ab)/b*c? ;\n", "abbc"), "1:ab 0:b 0:c");
}

#[test]
fn a_spec_may_be_saved_in_any_way() {
    let spec = "/* año */\nd [0-9]\n%%\n{d}+ {\n  return N;\n}\n";
    let utf16: Vec<u8> = format!("\u{feff}{spec}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin1: Vec<u8> = spec.chars().map(|c| c as u8).collect();
    let others = [format!("\u{feff}{spec}"), spec.replace('\n', "\r"), format!("{spec}\x1a")];
    for saved in others.map(String::into_bytes).into_iter().chain([utf16, latin1]) {
        assert_eq!(matches(saved, "12x"), "1:12 0:x");
    }
}

#[test]
fn the_library_reads_crlf_and_a_byte_order_mark_itself() {
    let spec =
        minic_lexgen::Spec::parse(b"\xEF\xBB\xBFd a\r\n%s S\r\n%%\r\n{d}\r\n\r\nb return B;\r\n").unwrap();
    assert_eq!([0, 1].map(|rule| spec.rule_name(rule)), ["{d}", "B"]);
}

#[test]
fn a_direct_run_accepts_options_that_emit_refuses() {
    let options = "%option reentrant bison-bridge noyyget_text extra-type=\"struct x *\"\n\
                   %option c++ yyclass = \"Mine\" NOUNISTD 8bit header-file=\"a.h\" nonoyywrap\n%array\n";
    assert_eq!(matches(format!("{options}%%\na yy_scan_string(\"b\");\n"), "a"), "1:a");
}
