//! Asks Free Pascal itself.

use std::process::Command;

use minic_stackvm::{Engine, Options};
use pretty_assertions::assert_eq;

use crate::common::{Random, Scratch, run};
use crate::{pascal, routines, run_on};

fn free_pascal(program: &str, input: &str) -> String {
    let scratch = Scratch::new();
    scratch.write("program.pas", program);
    let mut compiler = Command::new("fpc");
    run(compiler.args(["-Mobjfpc", "-Cr", "-Co", "-Ci", "program.pas"]).current_dir(scratch.path()), "")
        .exits(0);
    run(Command::new(scratch.path().join("program")).current_dir(scratch.path()), input).exits(0).stdout
}

#[test]
#[ignore = "needs fpc"]
fn the_recorded_output_is_free_pascals() {
    assert_eq!(free_pascal(routines::PROGRAM, ""), routines::OUTPUT);
}

#[test]
#[ignore = "needs fpc"]
fn random_reals_are_read_and_written_as_in_free_pascal() {
    let program = "uses sysutils; var x: double; w, d: integer; begin while not eof do begin
        readln(x, w, d); writeln(x, '|', x:w, '|', x:w:d, '|', floattostr(x)) end end.";
    let (mut random, mut input) = (Random::new(7), String::new());
    for round in 0..40_000 {
        let digits = (random.bits() >> (24 + random.below(36))) as f64;
        let scale = 10f64.powi(random.below(8) as i32);
        let x = match round % 5 {
            0 => f64::from_bits(random.bits() >> 2 | random.bits() << 62 & 1 << 62).min(1e300),
            1 => -digits / scale,
            2 => (digits * 10.0 + 5.0) / scale,
            3 => digits / f64::from(1 << random.below(12)),
            _ => {
                (random.below(1000) as f64 + 0.5 - *random.pick(&[0.002, 0.0002, 0.00011, 0.001])) * 1e4
                    / scale
            }
        };
        input +=
            &format!("{x:.17e} {} {}\n", random.below(26), random.below(if round % 2 == 0 { 6 } else { 20 }));
    }
    let ours = run_on(Engine::Fast, &pascal(program), input.as_bytes(), &Options::default()).output;
    let theirs = free_pascal(program, &input);
    let lines = input.lines().zip(ours.lines().zip(theirs.lines()));
    let different: Vec<_> = lines.filter(|(_, (ours, theirs))| ours != theirs).collect();
    assert!(
        different.is_empty(),
        "{} differ, such as {:#?}",
        different.len(),
        &different[..different.len().min(8)]
    );
    assert_eq!(ours.len(), theirs.len());
}
