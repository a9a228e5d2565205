//! Running stack code on minic's machine, with no files and under limits.

use minic_stackvm::{Captured, Engine, ErrorKind, Machine, Options, Origin, Program};

use crate::{Failure, FailureKind};

const MAX_STEPS: u64 = 200_000;
/// Every run clears this much, and a check makes hundreds of runs.
const MAX_MEMORY: u64 = 256 << 10;

/// Stack code that has been read, with its text for the sake of line numbers.
pub(crate) struct Code<'a> {
    pub(crate) program: Program,
    pub(crate) text: &'a str,
}

/// What a run leaves behind.
pub(crate) struct Ending {
    /// The final value of each variable that was asked about.
    pub(crate) values: Vec<String>,
    stack: Vec<String>,
}

impl<'a> Code<'a> {
    pub(crate) fn read(text: &'a str) -> Result<Self, String> {
        let program = minic_stackvm::read(text).map_err(|errors| {
            let explained =
                errors.iter().map(|error| explain(text, error.origin, &error.message, &error.help));
            explained.collect::<Vec<_>>().join("\n")
        })?;
        Ok(Self { program, text })
    }

    /// Whether the text has a `halt`. The reader adds one to code that has none, with the last line's origin.
    pub(crate) fn has_halt(&self) -> bool {
        let is_written = |origin: &Origin| {
            let text = self.text.get(origin.start as usize..origin.end as usize);
            text.is_some_and(|text| text.eq_ignore_ascii_case("halt"))
        };
        self.program.origins().iter().any(is_written)
    }

    /// Runs the code with `variables` starting at the given values. It need not mention them all.
    pub(crate) fn run(&self, variables: &[(&str, i64)]) -> Result<Ending, Failure> {
        let mut options = Options::default();
        (options.max_steps, options.max_memory) = (Some(MAX_STEPS), MAX_MEMORY);
        let run = Machine::new(&self.program, Captured::default(), &options).and_then(|mut machine| {
            for (name, value) in variables {
                // This fails for a variable that the code does not have, which then keeps its value below.
                let _ = machine.set(name, &value.to_string());
            }
            machine.run(Engine::Reference)?;
            let value = |(name, start): &(&str, i64)| machine.value_of(name, 0).unwrap_or(start.to_string());
            Ok(Ending { values: variables.iter().map(value).collect(), stack: machine.stack().collect() })
        });
        run.map_err(|error| {
            if error.kind == ErrorKind::StepLimit {
                let message =
                    format!("the code was stopped after {MAX_STEPS} steps; look for a loop that never ends");
                return Failure::new(FailureKind::TimeLimit, message);
            }
            Failure::new(FailureKind::Crash, explain(self.text, error.origin, &error.message, &error.help))
        })
    }
}

impl Ending {
    /// The values, if the code has cleared up after itself.
    pub(crate) fn with_empty_stack(self) -> Result<Vec<String>, Failure> {
        if self.stack.is_empty() {
            return Ok(self.values);
        }
        let message =
            format!("the stack should be empty at the end, but it holds [{}]", self.stack.join(", "));
        Err(Failure::new(FailureKind::Wrong, message))
    }
}

fn explain(text: &str, origin: Option<Origin>, message: &str, help: &Option<String>) -> String {
    let line_of =
        |origin: Origin| text.bytes().take(origin.start as usize).filter(|&byte| byte == b'\n').count() + 1;
    let place = origin.map(|origin| format!("line {}: ", line_of(origin)));
    let help = help.as_ref().map(|help| format!("\nhelp: {help}"));
    format!("{}{message}{}", place.unwrap_or_default(), help.unwrap_or_default())
}
