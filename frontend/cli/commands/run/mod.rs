//! `minic run`: translate a program, and execute it.

pub(super) mod crash;
pub(super) mod settings;
mod trace;

use minic_stackvm::{Engine, Machine};

use crate::frame::{Arguments, Command, Exit, Flag, Outcome, SCANNER, output};
use crate::host::System;
use crate::load::{BARE, EXPRESSION, Loaded, load};

pub(super) const COMMAND: Command = Command::new("run", "Compile a program and execute it", run)
    .operands("[FILE] [ARGUMENT...]")
    .about(
        "FILE is Pascal, or stack code if its name ends in .sm. Arguments after `--` go to the program.\n\
         Code with no declarations ends by showing what it left on the stack and in its variables.",
    )
    .flags(&[
        EXPRESSION,
        BARE,
        SCANNER,
        Flag::choice("--engine", &["fast", "reference"], "The engine that executes"),
        Flag::switch("--trace", "Show each instruction, with the stack after it"),
        settings::STRICT,
        settings::MAX_STEPS,
        settings::MAX_MEMORY,
        settings::SET,
    ])
    .examples(&[
        "minic prog.pas",
        "minic run -e 'while n do n := n - 1' --set n=2 --trace",
        "minic run gcd.sm --set a=12 --set b=18",
    ]);

fn run(args: &Arguments) -> Outcome {
    let options = settings::options(args)?;
    let arguments = settings::program_arguments(args)?;
    let Loaded { program, source } = load(args)?;
    let mut machine = match Machine::new(&program, System::new(source.name(), arguments), &options) {
        Ok(machine) => machine,
        Err(error) => return crash::report(error, &source, args),
    };
    settings::set_variables(&mut machine, &program, args)?;
    let ending = match args.choice("--engine") {
        _ if args.has("--trace") => trace::run(&mut machine, &program, &source, args.stderr_style())?,
        "reference" => machine.run(Engine::Reference),
        _ => machine.run(Engine::Fast),
    };
    let results = machine.results();
    // The terminal is restored before anything more is printed on it.
    drop(machine);
    match ending {
        Ok(code) => {
            output::print(args, results.iter().flat_map(|line| [line, "\n"]).collect::<String>())?;
            // As in Free Pascal, a code that is too large does not wrap round to success.
            Ok(Exit(code.min(u8::MAX.into()) as u8))
        }
        Err(error) => crash::report(error, &source, args),
    }
}
