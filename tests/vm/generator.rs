//! Random stack code that always ends, written to catch out the lowering.
//!
//! Unlike the translator it leaves values on the stack across stores, calls and jumps.

use crate::common::Random;

const DECLARATIONS: &str = "
type Pair = record(a: int64, b: int64)
type Pairs = array[0..3] of Pair
type Grid = array[-1..2] of array[0..3] of int64
type List = array of int64
var x: real
var pairs: Pairs
var grid: Grid
var list: List
var heap: ^Pair
var text: string[9]
var short: string[2]
var members: set of byte
temp t: string
func copies ; param p: Pair ; param s: string[2] ; lvalue p ; offset 1 ; load ; lvalue s ; load ; bitor ; leave ; end
";

const OPENING: &str = "lvalue heap ; new Pair ; := ; lvalue list ; push 4 ; push type List ; std set_length";

/// What each procedure can see, besides the globals.
const PROCEDURES: [(&str, &str); 3] = [
    ("func f0", "param a: int64 ; ref r: int64 ; var b: int64 ; var own: Pairs"),
    (
        "func f1",
        "param a: int64 ; ref r: int64 ; var b: int64 ; var c: int64 ; var own: Pairs ; var spare: List",
    ),
    ("func f2 in f1", "param a: int64 ; ref r: int64"),
];

struct Generator<'r> {
    random: &'r mut Random,
    lines: Vec<String>,
    labels: usize,
    variables: &'static [&'static str],
    callees: &'static [&'static str],
    is_main: bool,
}

pub(crate) fn program(random: &mut Random) -> String {
    let lines = vec![DECLARATIONS.to_owned()];
    let mut generator = Generator { random, lines, labels: 0, variables: &[], callees: &[], is_main: false };
    let scopes: [(&[&str], &[&str]); 3] = [
        (&["a", "b", "g"], &[]),
        (&["a", "b", "c", "h"], &["f0", "f2"]),
        (&["a", "f1.a", "c", "g"], &["f0"]),
    ];
    for ((heading, declarations), scope) in PROCEDURES.into_iter().zip(scopes) {
        (generator.variables, generator.callees) = scope;
        generator.say(&format!("{heading} ; {declarations}"));
        generator.expand("S ; E ; leave ; end", 2);
    }
    (generator.variables, generator.callees, generator.is_main) = (&["g", "h", "k"], &["f0", "f1"], true);
    generator.say(OPENING);
    generator.expand("S ; S ; S ; S ; S ; halt", 3);
    generator.lines.join("\n")
}

// In a pattern, E stands for an integer, R for a real, A for an address, I for an index and S for a statement.
// A word that begins with `$` is chosen once for the whole pattern.

const INTEGERS: &[&str] = &[
    "rvalue $v",
    "push $n",
    "A ; load",
    "E ; E ; $arithmetic",
    "E ; E ; $arithmetic",
    "E ; push $divisor ; $division",
    "E ; E ; $relation",
    "E ; E ; $bits",
    "E ; $unary",
    "E ; $shift",
    "E ; $shift ; $narrowing ; $last_shift",
    "E ; $narrowing ; $shift",
    "E ; E ; std $extreme",
    "E ; copy ; $arithmetic",
    "E ; E ; pop",
    "E ; S",
    "E ; S ; E ; $arithmetic",
    "E ; copy ; $branch $a ; pop ; E ; label $a",
    "E ; E ; $relation ; copy ; $branch $a ; pop ; E ; E ; $relation ; label $a ; not",
    "E ; $branch $a ; E ; goto $b ; label $a ; E ; label $b",
    "E ; E ; $branch $a ; push 1 ; + ; label $a",
    "E ; A ; call $f",
    "push proc $f ; E ; A ; callvalue 2 1",
    "lvalue pairs ; I ; index Pairs ; lvalue text ; call copies",
    "R ; R ; real $relation",
    "R ; std $rounding",
    "E ; push {0, 2..5, 200} ; std set_contains",
    "lvalue list ; count",
    "lvalue text ; push 'ab' ; string $relation",
    "lvalue short ; lvalue text ; string $relation",
    "E ; lvalue members ; std set_contains",
];

const REALS: &[&str] = &[
    "rvalue x",
    "real push $real",
    "E ; float",
    "R ; R ; real $real_operator",
    "R ; real neg",
    "R ; std abs_real ; std sqrt",
    "R ; std $function",
    "R ; R ; std max_real",
];

const ADDRESSES: &[&str] = &[
    "lvalue $v",
    "lvalue $v",
    "$reference",
    "lvalue pairs ; I ; index Pairs ; offset $field",
    "lvalue $own ; I ; index Pairs ; offset $field",
    "lvalue grid ; I ; push 1 ; - ; index Grid ; I ; index array[0..3] of int64",
    "lvalue list ; elements ; I ; indexopen 0 int64",
    "lvalue list ; rvalue zero ; + ; elements ; I ; indexopen 0 int64",
    "rvalue heap ; deref ; offset $field",
    "lvalue pairs ; I ; index Pairs ; copy ; load ; pop ; offset 1",
    "rvalue heap ; deref ; copy ; pop ; offset 1 ; copy ; load ; pop",
    "E ; $branch $a ; A ; goto $b ; label $a ; A ; label $b",
];

const INDICES: &[&str] = &[
    "push 2",
    "rvalue i",
    "E ; push 3 ; bitand",
    "E ; push 3 ; bitand",
    "push 0",
    "E ; push 1 ; bitand ; push 2 ; +",
    "rvalue zero ; push 1 ; +",
    "rvalue i ; push 0 ; -",
];

const STATEMENTS: &[&str] = &[
    "lvalue $v ; E ; :=",
    "A ; E ; :=",
    "A ; E ; :=",
    "A ; copy ; load ; push 1 ; + ; check integer ; :=",
    "lvalue x ; R ; :=",
    "std output ; E ; push 0 ; std write_integer",
    "S ; S",
    "E ; $branch $a ; S ; label $a",
    "E ; copy ; $branch $a ; pop ; E ; label $a ; copy ; gotrue $b ; pop ; E ; label $b ; gofalse $c ; S ; label $c",
    "E ; gotrue $a ; S ; E ; gofalse $b ; label $a ; S ; label $b",
    "lvalue $i ; push 0 ; := ; label $a ; rvalue $i ; push 3 ; < ; gofalse $b ; S ; lvalue $i ; rvalue $i ; push 1 ; + ; := ; goto $a ; label $b",
    "lvalue $i ; push 0 ; := ; label $a ; S ; rvalue $i ; push 2 ; < ; gofalse $b ; lvalue $i ; rvalue $i ; push 1 ; + ; := ; goto $a ; label $b",
    "lvalue $i ; push 2 ; := ; label $a ; S ; rvalue $i ; rvalue zero ; > ; gofalse $b ; lvalue $i ; rvalue $i ; push 1 ; - ; := ; goto $a ; label $b",
    "lvalue i ; I ; :=",
    "lvalue text ; lvalue text ; E ; std char_string ; lvalue t ; std concat ; move string[9]",
    "lvalue short ; lvalue text ; move string[2]",
    "lvalue text ; push 'ab' ; move string[9]",
    "lvalue members ; E ; push 135 ; bitand ; std $change ; pop",
    "lvalue pairs ; I ; index Pairs ; rvalue heap ; deref ; move Pair",
];

/// Statements that fail, or that make a later one fail.
const MISHAPS: &[&str] = &[
    "rvalue heap ; dispose",
    "lvalue i ; push 4 ; :=",
    "push $n ; E ; :=",
    "push 7 ; lvalue text ; call copies ; pop",
    "lvalue pairs ; E ; push $n ; + ; index Pairs ; load ; pop",
    "E ; E ; div ; E ; mod ; pop",
    "E ; check 0..3 ; pop",
    "lvalue members ; E ; std $change ; pop",
    "lvalue pairs ; E ; index Pairs ; load ; pop",
    "lvalue list ; push 0 ; push type List ; std set_length",
    "E ; gofalse $a ; push 1 ; label $a",
];

const CHOICES: &[(&str, &[&str])] = &[
    (
        "$n",
        &["0", "1", "2", "3", "-1", "7", "-20", "100", "1", "2", "5", "2147483647", "-9223372036854775808"],
    ),
    (
        "$arithmetic",
        &["+", "-", "+", "-", "*", "wrapping *", "wrapping +", "wrapping -", "unsigned +", "&", "|"],
    ),
    ("$divisor", &["1", "2", "3", "7", "-4", "1000003", "4294967295", "4294967296"]),
    ("$division", &["div", "mod", "unsigned mod"]),
    ("$relation", &["<", "<=", "=", "<>", ">", ">="]),
    ("$bits", &["bitand", "bitor", "xor", "shl", "shr"]),
    ("$unary", &["not", "neg", "std abs", "wrap shortint", "wrap word", "check integer", "check int64"]),
    (
        "$shift",
        &["push 1 ; shl", "push 13 ; shl", "push 40 ; shl", "push 1 ; shr", "push 33 ; shr", "push 64 ; shr"],
    ),
    ("$last_shift", &["push 5 ; shl", "push 17 ; shr", "push 63 ; shr", "wrap integer", "wrap byte"]),
    ("$narrowing", &["wrap integer", "wrap cardinal", "wrap shortint", "wrap word"]),
    ("$extreme", &["min", "max"]),
    ("$function", &["sin", "int", "frac", "exp"]),
    ("$change", &["set_include", "set_exclude"]),
    ("$branch", &["gofalse", "gotrue"]),
    ("$rounding", &["trunc", "round", "sign"]),
    ("$real_operator", &["+", "-", "*", "+", "-", "*", "/"]),
    ("$real", &["0.5", "-1.25", "3.0", "0.5", "2.0", "7.5", "1e200", "inf"]),
    ("$field", &["0", "1"]),
];

impl Generator<'_> {
    fn say(&mut self, text: &str) {
        self.lines.push(text.to_owned());
    }

    fn expand(&mut self, pattern: &str, depth: usize) {
        let mut chosen: Vec<(&str, String)> = Vec::new();
        for instruction in pattern.split(" ; ") {
            let (patterns, simple) = match instruction {
                "E" => (INTEGERS, 2),
                "R" => (REALS, 2),
                "A" => (ADDRESSES, 3),
                "I" => (INDICES, 2),
                "S" if self.random.one_in(20) => (MISHAPS, 2),
                "S" => (STATEMENTS, 1),
                _ => {
                    let mut words = Vec::new();
                    for word in instruction.split(' ') {
                        if !chosen.iter().any(|(name, _)| *name == word) {
                            chosen.push((word, self.choose(word)));
                        }
                        words.extend(
                            chosen.iter().find(|(name, _)| *name == word).map(|(_, value)| value.clone()),
                        );
                    }
                    self.say(&words.join(" "));
                    continue;
                }
            };
            let patterns = if depth == 0 { &patterns[..simple] } else { patterns };
            let usable: Vec<_> = patterns
                .iter()
                .filter(|it| !it.contains("$f ") && !it.ends_with("$f") || !self.callees.is_empty())
                .collect();
            let pattern = **self.random.pick(&usable);
            self.expand(pattern, depth.saturating_sub(1));
        }
    }

    fn choose(&mut self, word: &str) -> String {
        self.labels += 1;
        match word {
            "$a" | "$b" | "$c" | "$i" => format!("n{}", self.labels),
            "$v" => self.random.pick(self.variables).to_string(),
            "$f" => self.random.pick(self.callees).to_string(),
            "$reference" => if self.is_main { "lvalue g" } else { "rvalue r" }.to_owned(),
            "$own" => if self.is_main { "pairs" } else { "own" }.to_owned(),
            _ => CHOICES
                .iter()
                .find(|(name, _)| *name == word)
                .map_or(word, |(_, values)| *self.random.pick(values))
                .to_owned(),
        }
    }
}
