//! `minic debug`: step through a program in the terminal.

mod breakpoints;
mod moving;
mod printing;
mod requests;
mod showing;
mod terminal;

use minic_pascal::ListedScope;
use minic_stackvm::Listing;

use super::stepper::{Map, Stepper};
use super::{INPUT, compile, input_file, start};
use crate::commands::run::settings;
use crate::frame::{Arguments, Command, Exit, Failure, Flag, Outcome, SCANNER};
use crate::load::{self, BARE, EXPRESSION};
use breakpoints::Breakpoints;
use requests::{Reply, Trouble};
use terminal::Terminal;

pub(crate) const COMMAND: Command = Command::new("debug", "Step through a program in the terminal", run)
    .operands("[FILE] [ARGUMENT...]")
    .about(
        "FILE is Pascal, or stack code if its name ends in .sm. The commands are like gdb's: step, next, \
         continue, break, print, backtrace; `help` lists them all. They are read from standard input, a line \
         at a time. When the program reads, it gets the next line, unless `--input` gives it a file.",
    )
    .flags(&[
        INPUT,
        Flag::value("--pause-after", "N", "Pause a command after so many instructions (100,000,000)"),
        SCANNER,
        EXPRESSION,
        BARE,
        settings::STRICT,
        settings::MAX_STEPS,
        settings::MAX_MEMORY,
        settings::SET,
    ])
    .examples(&["minic debug prog.pas", "minic debug prog.pas --input data.txt < commands.txt"]);

/// Ctrl-C would end the debugger with the program, so a loop without end must give way by itself.
const USUAL_PATIENCE: u64 = 100_000_000;

struct Session<'a> {
    args: &'a Arguments,
    map: &'a Map<'a>,
    listing: Listing<'a>,
    scopes: Vec<ListedScope>,
    terminal: Terminal,
    stepper: Stepper<'a>,
    breakpoints: Breakpoints,
    /// The level of the activation that questions are about.
    selected: usize,
    has_moved: bool,
    /// The most instructions that one command executes.
    patience: u64,
}

fn run(args: &Arguments) -> Outcome {
    if args.value("--bare").or(args.split_operands().0.first().map(AsRef::as_ref)).is_some_and(|it| it == "-")
    {
        return Err(Failure::usage("the commands come from standard input, so the program cannot")
            .help("save the program in a file, and name that"));
    }
    let patience = args.number("--pause-after")?.unwrap_or(USUAL_PATIENCE);
    let (source, language) = load::read(args)?;
    let (program, diagnostics, scopes) = compile(&source, language, args);
    load::report(&diagnostics, &source, args);
    let program = program.ok_or(Failure::silent(Exit::REJECTED))?;

    let map = Map::new(&program, &source, language);
    let terminal = Terminal::new(input_file(args)?, args);
    let mut session = Session {
        args,
        map: &map,
        listing: Listing::new(&program),
        scopes,
        stepper: begin(&map, &terminal, args)?,
        terminal,
        breakpoints: Breakpoints::default(),
        selected: 0,
        has_moved: false,
        patience,
    };
    session.converse()?;
    Ok(match session.stepper.ending {
        Some(Ok(code)) => Exit(code.min(u8::MAX.into()) as u8),
        Some(Err(_)) => Exit::RUN_TIME,
        None => Exit::SUCCESS,
    })
}

/// A fresh run of the program.
fn begin<'a>(map: &'a Map<'a>, terminal: &Terminal, args: &Arguments) -> Result<Stepper<'a>, Failure> {
    terminal.rewind();
    let machine = start(map.program, map.source, terminal.clone(), &settings::options(args)?, args)?;
    Ok(Stepper::new(machine, map))
}

impl Session<'_> {
    /// Carries out commands until `quit` or the end of the input.
    fn converse(&mut self) -> Result<(), Failure> {
        self.terminal.say("Stopped at the beginning. `help` lists the commands.")?;
        self.terminal.say(&self.source_line(self.line_at(0), false))?;
        let mut last_step = String::new();
        while let Some(typed) = self.terminal.ask()? {
            let line = if typed.is_empty() { last_step.clone() } else { typed };
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            let reply = requests::parse(&line).and_then(|(request, operand)| {
                if request.is_repeatable {
                    last_step.clone_from(&line);
                }
                (request.act)(self, operand)
            });
            match reply {
                Ok(()) => {}
                Err(Trouble::Refused(why)) => self.terminal.complain(&why)?,
                Err(Trouble::Failed(failure)) => return Err(failure),
                Err(Trouble::Quit) => break,
            }
        }
        Ok(())
    }

    fn say(&self, line: impl AsRef<str>) -> Reply {
        Ok(self.terminal.say(line.as_ref())?)
    }

    /// The instruction at which an activation stands: the next, or the call that it waits for.
    fn position_at(&self, level: usize) -> usize {
        let callee = self.stepper.activations.get(level + 1);
        callee.map_or(self.stepper.machine.position(), |callee| callee.called_from)
    }

    fn line_at(&self, level: usize) -> u32 {
        self.map.line(self.position_at(level))
    }
}
