//! Seeded, well-typed programs, to compare the engines with each other and with Free Pascal.

use pretty_assertions::assert_eq;

use crate::common::{Random, Run, minic_with_input};
use crate::oracle::free_pascal;

const DECLARATIONS: &str = "
type Colour = (red, green, blue); Pair = record n: integer; s: string[6] end;
var i, j: integer; big: int64; small: smallint; b: byte; w: word; x: double; ok: boolean; c: char; s: string;
    hue: Colour; a: array[0..7] of integer; pairs: array[Colour] of Pair; bits: set of 0..63; p: ^Pair;
    k0, k1, k2, k3: integer;
function Mix(m, n: int64): integer; begin Mix := (m mod 1000 * 31 + n mod 1000) mod 1000 end;
function Made(n: int64; const text: string): Pair; begin Made.n := n mod 100; result.s := text end;
procedure Bump(var u, v: integer); begin u := u mod 1000 + 1; v := v mod 1000 * 2 end;
procedure Deep(depth: integer);
  var own: integer;
  procedure Add(n: integer); begin own := own + n; if n > 0 then Add(n - 1) end;
begin own := 0; Add(depth); i := own; if depth > 0 then Deep(depth - 1); write(own, ' ') end;
";

/// Each rule is a list of alternatives, in which a capital letter after `#` stands for another rule.
/// The first few have none, so that a derivation can end. No expression has a side effect, because Free
/// Pascal does not promise an order of evaluation.
fn alternatives(rule: char) -> (usize, &'static [&'static str]) {
    match rule {
        'I' => (
            10,
            &[
                "i",
                "j",
                "big",
                "small",
                "k0",
                "7",
                "1000",
                "(-3)",
                "p^.n",
                "ord(hue) * 2",
                "(#I + #I)",
                "(#I - #I)",
                "(#I mod 100 * (#I mod 100))",
                "(#I div (abs(#I) + 1))",
                "(#I mod (abs(#I) + 1))",
                "(-(#I))",
                "abs(#I)",
                "a[#I and 7]",
                "Mix(#I, #I)",
                "int64(length(#T))",
                "pos(#C, #T)",
                "int64(ord(#B))",
                "(int64(#I) xor #I)",
                "(int64(b) shl (#I and 7))",
                "int64(w shr 2)",
                "(not small)",
                "round(#R)",
                "trunc(#R)",
                "pairs[#E].n",
                "Made(#I, #T).n",
                "shortint(i + #I)",
            ],
        ),
        'R' => (
            2,
            &[
                "x",
                "(x / 3)",
                "(#R + #R)",
                "(#R - #I)",
                "(#R / (abs(#R) + 1))",
                "(x * (#I mod 7))",
                "abs(#R)",
            ],
        ),
        'B' => (
            3,
            &[
                "ok",
                "true",
                "(b > w)",
                "(#I < #I)",
                "(#I = #I)",
                "(#I >= #I)",
                "(#B and #B)",
                "(#B or #B)",
                "(#B xor #B)",
                "(not #B)",
                "(#T < #T)",
                "(#C <> #C)",
                "odd(#I)",
                "(byte(j + #I) in #M)",
                "(#M <= #M)",
                "(#E > #E)",
            ],
        ),
        'C' => (2, &["c", "'q'", "chr(97 + abs(#I) mod 26)", "upcase(#C)"]),
        'T' => (
            3,
            &[
                "s",
                "'pascal'",
                "p^.s",
                "(#T + #T)",
                "(#T + #C)",
                "copy(#T, abs(#I) mod 4 + 1, 5)",
                "upcase(#T)",
                "Made(#I, #T).s",
            ],
        ),
        'E' => (2, &["hue", "green", "Colour(abs(#I) mod 3)"]),
        'M' => (
            2,
            &["bits", "[1, 5..9]", "(bits + [#I and 63])", "(#M * #M)", "(#M - #M)", "[j and 7..#I and 31]"],
        ),
        _ => (
            20,
            &[
                "i := #I mod 30000",
                "j := #I mod 100",
                "big := #I mod 100000000",
                "small := #I mod 30000",
                "b := #I and 255",
                "w := #I and 65535",
                "x := frac(#R) * 50",
                "ok := #B",
                "c := #C",
                "s := #T",
                "hue := #E",
                "bits := #M",
                "a[#I and 7] := #I mod 5000",
                "pairs[#E] := Made(#I, #T)",
                "p^ := pairs[#E]",
                "Bump(i, i)",
                "Bump(a[1], j)",
                "Deep(abs(#I) mod 4)",
                "writeln(#I, ' ', #B:6, #C:2, ' ', #T, ' ', #E)",
                "writeln(#R:0:3, ' ', #I:8)",
                "begin if #B then #S end",
                "if #B then #S else #S",
                "begin #S; #S; #S end",
                "for #K := #I mod 3 to 3 do #S",
                "for #K := 2 downto #I mod 3 do begin if #B then continue; #S; if #B then break end",
                "case #I mod 6 of -5..0: #S; 1, 3: #S; else #S end",
                "with pairs[#E] do begin n := #I mod 9; s := #T end",
            ],
        ),
    }
}

fn derive(text: &str, depth: usize, loops: usize, random: &mut Random) -> String {
    let mut pieces = text.split('#');
    let mut derived = pieces.next().unwrap().to_owned();
    for piece in pieces {
        let rule = piece.chars().next().unwrap();
        if rule == 'K' {
            derived += &format!("k{loops}");
        } else {
            let (endings, all) = alternatives(rule);
            let choice = *random.pick(if depth == 0 { &all[..endings] } else { all });
            derived +=
                &derive(choice, depth.saturating_sub(1), loops + usize::from(text.contains("#K")), random);
        }
        derived += &piece[1..];
    }
    derived
}

fn program(seed: u64) -> String {
    let mut random = Random::new(seed);
    let statements: String =
        (0..60).map(|_| derive("#S; writeln(i, ' ', j, ' ', big, ' ', s);\n", 3, 0, &mut random)).collect();
    format!("{DECLARATIONS} begin new(p); p^.n := 1; p^.s := 'heap'; c := 'c'; x := 2.5;\n{statements} end.")
}

fn run(text: &str, engine: &str) -> Run {
    minic_with_input(&["--engine", engine, "-"], text).exits(0)
}

#[test]
fn the_engines_agree() {
    for seed in 0..25 {
        let text = program(seed);
        assert_eq!(run(&text, "fast"), run(&text, "reference"), "seed {seed}");
    }
}

#[test]
#[ignore = "needs fpc"]
fn free_pascal_agrees() {
    for seed in 100..200 {
        let text = program(seed);
        let expected =
            free_pascal(&text, "").unwrap_or_else(|complaints| panic!("{complaints}\n{text}")).exits(0);
        assert_eq!(run(&text, "fast").stdout, expected.stdout, "seed {seed}\n{text}");
    }
}
