//! Inputs of any size. They do not repeat, or the processor would learn its branches by heart.

use minic_scanner::Source;

/// The same numbers on every run.
pub(crate) struct Dice(u64);

impl Dice {
    pub(crate) fn new() -> Dice {
        Dice(1)
    }

    pub(crate) fn roll(&mut self, sides: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % sides
    }
}

const NAMES: [&str; 6] = ["n", "sum", "lower", "highest", "remainder", "rowsSeenSoFar"];

/// A valid Pascal program with this many procedures, each of 15 lines.
pub(crate) fn program(procedures: usize) -> Source {
    let mut dice = Dice::new();
    let mut text = String::from("program Sample;\n");
    for number in 0..procedures {
        let body: Vec<String> = (0..10).map(|_| statement(&mut dice)).collect();
        text += &format!(
            "{{ Part {number} of the work. }}\nprocedure Part{number}(var {}: integer);\nvar mean: real;\nbegin\n  {}\nend;\n",
            NAMES.join(", "),
            body.join(";\n  ")
        );
    }
    Source::verbatim("sample.pas", text + "begin\nend.\n").expect("the sample is within the limit")
}

fn statement(dice: &mut Dice) -> String {
    let [a, b, c] = [(); 3].map(|()| NAMES[dice.roll(NAMES.len())]);
    let number = 1 + dice.roll(300);
    match dice.roll(6) {
        0 => format!("{a} := {b} + {c} * {number}"),
        1 => format!("{a} := ({b} - {c}) mod {number}"),
        2 => format!("if {a} <= {b} then {c} := {number} else inc({c})"),
        3 => format!("while {a} > {number} do {a} := {a} div 2"),
        4 => format!("mean := ({a} + {b}) / {number}.5"),
        _ => format!("writeln('{a} is ', {a}:4)"),
    }
}
