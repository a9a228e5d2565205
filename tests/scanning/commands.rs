//! `minic tokens` and `minic compare`.

use pretty_assertions::assert_eq;

use crate::common::{Run, Scratch, minic, minic_with_input};

fn tokens(flags: &[&str], text: impl AsRef<[u8]>) -> Run {
    minic_with_input(&[&["tokens", "-"], flags].concat(), text)
}

#[test]
fn tokens_are_listed_with_their_places_and_attributes() {
    for scanner in ["hand", "table"] {
        assert_eq!(
            tokens(&["--scanner", scanner], "and { no }\n  $1F <> 2.5e1;").exits(0).stdout,
            "\
place    kind           lexeme                attribute
1:1      keyword        and                   entry 0
2:3      integer        $1F                   31
2:7      relop          <>                    NE
2:10     real           2.5e1                 25.0
2:15     semicolon      ;
"
        );
    }
}

#[test]
fn json_is_valid_in_any_encoding_and_counts_columns_in_characters() {
    let expected = r#"[
  {"kind": "string", "lexeme": "'ñ\"\\\t'", "line": 1, "column": 1},
  {"kind": "identifier", "lexeme": "x", "line": 1, "column": 8}
]
"#;
    assert_eq!(tokens(&["--format", "json"], "'ñ\"\\\t' x").exits(0).stdout, expected);
    assert_eq!(tokens(&["--format", "json"], b"'\xF1\"\\\t' x").exits(0).stdout, expected);
    assert_eq!(tokens(&["--format", "json"], "").exits(0).stdout, "[]\n");
}

#[test]
fn comments_and_the_end_of_the_file_are_not_counted() {
    assert_eq!(tokens(&["--count"], "1..5 { a } (* b *) // c").exits(0).stdout, "3\n");
    assert_eq!(tokens(&["--count", "--scanner=table"], "2.3e").exits(0).stdout, "2\n");
    tokens(&["--count", "--steps"], "").exits(2).complains("cannot go with `--steps`");
}

#[test]
fn steps_show_the_states_and_the_retraction() {
    assert_eq!(
        tokens(&["--steps"], "ab <1").exits(0).stdout,
        r#"place    kind           lexeme                states
1:1      identifier     ab                    9 "ab" 10 " " 11, retract 1
1:3      (skipped)                            22 " " 23 "<" 24, retract 1
1:4      relop          <                     0 "<" 1 "1" 4, retract 1
1:5      integer        1                     12 "1" 13 end 20
"#
    );
    tokens(&["--steps", "--scanner", "table"], "1..5").exits(0).prints(r#""." dead, retract 2"#);
    tokens(&["--steps", "--format", "json"], "ab").exits(0).prints(r#""states": ["9", "10", "10", "11"]"#);
}

#[test]
fn the_dfa_s_states_have_the_names_that_the_dfa_command_gives() {
    let dfa = minic(&["dfa", "@lexer/scanner/pascal.l", "--minimal"]).exits(0).stdout;
    let accepting = dfa.lines().find_map(|line| line.strip_prefix("accept relop(Le): ")).unwrap();
    tokens(&["--steps", "--scanner", "table"], "<=").exits(0).prints(&format!(r#""=" {accepting} end dead"#));
}

#[test]
fn a_mistake_is_listed_and_explained() {
    let run =
        tokens(&[], "if a == 1").exits(1).prints("1:6      error          ==").prints("1:9      integer");
    assert_eq!(
        run.stderr,
        "\
<stdin>:1:6: error: `==` is not an operator in Pascal
 1 | if a == 1
   |      ^^
   = help: write `=` to compare
"
    );
}

#[test]
fn a_flood_of_mistakes_is_cut_short() {
    let run = tokens(&["--count"], "?\n".repeat(1500)).exits(1).complains("only 20 of the 1,500 mistakes");
    assert_eq!((run.stdout.as_str(), run.stderr.matches("`?` has no meaning").count()), ("1500\n", 20));
}

#[test]
fn compare_gives_agreement_and_then_costs() {
    let scratch = Scratch::new();
    scratch.write("a.pas", "1..5;;");
    scratch.write("empty.pas", "");
    let run = scratch.minic(&["compare", "a.pas", "empty.pas"]).exits(0);
    let run = run.prints("a.pas: the scanners agree on all 5 tokens").prints("empty.pas: the scanners agree");
    let row = |label: &str| -> Vec<f64> {
        let cells = run.stdout.lines().find_map(|line| line.strip_prefix(label)).unwrap();
        cells.split_whitespace().map(|cell| cell.replace(',', "").parse().unwrap()).collect()
    };
    // Both give back `..` after `1`, and `;` after `5`. Only the DFA also looks past `..` and the first `;`.
    assert_eq!(row("characters read again"), [3.0, 5.0]);
    assert_eq!(row("states")[0], 81.0, "the drawings number their states from 0 to 80");
    assert!(matches!(row("table bytes")[..], [0.0, bytes] if bytes > 256.0));
    assert!(matches!(row("speed, MB/s")[..], [hand, table] if hand.is_finite() && table.is_finite()));
}
