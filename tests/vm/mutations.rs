//! Damaged stack code gets an error or runs. It never panics or hangs.

use minic_stackvm::{Captured, Engine, Machine, Status, read};

use crate::common::Random;
use crate::{EVERYTHING, options, pascal, run_on};

const WORDS: &[&str] = &[
    "0",
    "1",
    "-1",
    "255",
    "70000",
    "70600",
    "2147483647",
    "4294967296",
    "9223372036854775807",
    "-9223372036854775808",
    "(",
    "'",
    "{",
    "^",
    "..",
    "end",
    "proc",
    "string",
    "record()",
    "é",
    "@",
];

/// Calls routines of every family.
const BUSY: &str = "uses sysutils, math, crt;
    type day = (mon, tue); cell = record s: string[5]; d: set of day; x: real end;
    var a, b: array of array of cell; c: array[1..3] of char; r: cell; s: string; n: integer; x: real; d: day;
    begin setlength(a, 2, 2); b := copy(a, 0, 1); fillchar(r, sizeof(r), 1); a[1, 1] := r; r.d := r.d + [mon..tue];
    readln(n, x); readln(d); readln(s); c := 'abc'; insert(c, s, 2); delete(s, 1, 1); val(s, x, n); str(x:8:2, s);
    gotoxy(1, 2); write(readkey, d:4, x:9, pos('a', s), random(5), power(2, x), roundto(x, -1), trim(s) + inttohex(n, 2));
    write(format('%3d %.1f %s', [n, x, s]), formatfloat('#,0.0#', x), floattostrf(x, ffexponent, 3, 2), stringofchar('x', n))
    end.";

fn mutated(text: &str, random: &mut Random) -> String {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    for _ in 0..1 + random.below(3) {
        let (at, other) = (random.below(lines.len()), random.pick(&lines).clone());
        let mut words: Vec<&str> = lines[at].split(' ').collect();
        let (word, last) = (random.below(words.len()), words.len() - 1);
        match random.below(8) {
            0 => lines[at].clear(),
            1 => lines.insert(at, other),
            2 => lines[at] = other,
            3 => lines.insert(at, format!("pop\npush {}", random.pick(&WORDS[..10]))),
            4 => lines.insert(at, format!("offset {}", random.pick(&["-2", "-1", "1", "300"]))),
            5 => lines[at] = lines[at].chars().take(random.below(30)).collect(),
            choice => {
                words[if choice == 6 { word } else { last }] = *random.pick(WORDS);
                lines[at] = words.join(" ");
            }
        }
    }
    lines.join("\n")
}

#[test]
fn mutated_files_never_panic_or_hang() {
    let rounds = std::env::var("MINIC_ROUNDS").map_or(600, |rounds| rounds.parse().unwrap());
    let (texts, mut readable) = ([EVERYTHING.to_owned(), pascal(BUSY).to_string()], 0);
    for seed in 0..rounds {
        let mut random = Random::new(seed);
        let text = mutated(&texts[seed as usize % 2], &mut random);
        let Ok(program) = read(&text) else { continue };
        readable += 1;
        let limits = options(|options| {
            (options.max_steps, options.max_memory, options.strict) = (Some(3000), 1 << 20, seed % 7 == 0)
        });
        let input = b"3 2.5\ntue\n12\nk";
        // Without a limit the code is lowered differently, so that is tried too where it cannot loop.
        if run_on(Engine::Fast, &program, input, &limits).ending.is_ok() || !text.contains("goto") {
            run_on(Engine::Fast, &program, input, &options(|options| options.max_memory = 1 << 20));
        }
        read(program.to_string()).unwrap_or_else(|errors| panic!("{errors:?} in\n{program}"));
        let Ok(mut machine) = Machine::new(&program, Captured::new(input), &limits) else { continue };
        while machine.step() == Ok(Status::Running) {}
        machine.stack().take(50).for_each(drop);
        machine.variables(0).extend(machine.variables(machine.depth()));
    }
    assert!(readable > rounds / 4, "only {readable} could be read");
}
