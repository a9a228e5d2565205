//! `--emit rust`, as a crate would use it.

use pretty_assertions::assert_eq;

use crate::common::Scratch;
use crate::tools::{run_rust, tool};
use crate::{example, lex};

/// Names that collide in Rust, and patterns that could break out of a comment.
const AWKWARD: &str = r#"%option stack
%x Self in-string
%%
a       return SELF;
b       return Parser::Char;
c       return left_paren;
d       return LEFT_PAREN;
e       return _1;
"'"     return '\'';
\"      return '"';
"`*/\n" { if (x) return A; }
"<"     yy_push_state(Self);
<Self>">" { yy_pop_state(); return CLOSE; }
x*/y    ;
"#;

fn folder_of_scanners() -> Scratch {
    let scratch = Scratch::new();
    for (name, spec) in [
        ("tokens", example("tokens.l")),
        ("count", example("count.l")),
        ("awkward", AWKWARD.into()),
        ("empty", "%%".into()),
    ] {
        scratch.write(format!("{name}.rs"), lex(spec, &["--emit", "rust"], "").exits(0).stdout);
    }
    scratch
}

#[test]
fn the_iterator_gives_the_tokens_that_the_actions_return() {
    let main = r#"
        mod awkward; mod count; mod empty; mod tokens;
        fn main() {
            for it in tokens::Scanner::new("if x\n<= 2.3e+") { print!("{:?} {} {}; ", it.kind, it.as_str().unwrap(), it.line); }
            println!("\n{:?}", count::Scanner::new("a b").map(|it| it.kind).collect::<Vec<_>>());
            println!("{:?}", awkward::Scanner::new("abcde'\"`*/\n<a>xy").map(|it| it.kind).collect::<Vec<_>>());
            println!("{:?}", empty::Scanner::new(&[0_u8]).map(|it| it.kind).collect::<Vec<_>>());
        }"#;
    let expected = [
        "If if 1; Id x 1; Relop <= 2; Number 2.3 2; Id e 2; Char(43) + 2; ",
        "[Rule4, Rule3, Rule4]",
        "[Self2, Char2, LeftParen, LeftParen2, Name1, Char(39), Char(34), Rule8, Unmatched, Close, Unmatched]",
        "[Unmatched]",
    ];
    assert_eq!(run_rust(&folder_of_scanners(), main).lines().collect::<Vec<_>>(), expected);
}

#[test]
#[ignore = "needs clippy and rustfmt"]
fn it_is_clean_under_clippy_and_rustfmt() {
    let scratch = folder_of_scanners();
    scratch.write("lib.rs", "mod awkward;\npub mod count;\nmod empty;\npub mod tokens;\n");
    for edition in ["2018", "2024"] {
        let flags = "--crate-type lib --emit metadata -D warnings -D clippy::pedantic";
        tool(&scratch, &format!("clippy-driver --edition {edition} {flags} lib.rs")).exits(0);
    }
    tool(&scratch, "rustfmt --check lib.rs").exits(0);
}

#[test]
fn what_it_leaves_out_is_reported() {
    lex("%%\nab yyless(1);\n", &["--emit", "rust"], "")
        .exits(0)
        .complains("spec.l:2:4: warning: the Rust scanner leaves out `yyless`");
}
