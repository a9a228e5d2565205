//! Runs a program by the instruction, and records what each one changes.
//!
//! Step 0 is the machine before it starts, and step n the machine after n instructions.

use minic_stackvm::{Instruction, Machine, RunError};

use super::Strings;
use super::changes::Frames;
use super::tape::{self, Tape};
use crate::commands::run::crash;
use crate::commands::watching::stepper::{Arrival, Map, Stepper};
use crate::frame::text::{grouped, harmless};
use crate::frame::{Style, json};

/// The recording stays within about this size.
const MOST_BYTES: usize = 8 << 20;

/// No instruction pushes more values than this, so the rest of the stack need not be looked at.
const MOST_PUSHED: usize = 2;

pub(super) enum Ending {
    Halted(i32),
    Failed(RunError),
    /// The program was still running, and this says which limit was reached.
    Cut(String),
}

struct Recorder<'s> {
    strings: &'s mut Strings,
    steps: Vec<String>,
    step_bytes: usize,
    /// The stack as the page will have it, as numbers of strings.
    stack: Vec<usize>,
    frames: Frames,
}

/// The run as JSON, and how it ended.
pub(super) fn record(
    mut stepper: Stepper,
    map: &Map,
    tape: &Tape,
    most_steps: usize,
    strings: &mut Strings,
) -> (String, Ending) {
    let mut recorder =
        Recorder { strings, steps: Vec::new(), step_bytes: 0, stack: Vec::new(), frames: Frames::default() };
    let mut line_steps = vec![0];
    recorder.note(&stepper.machine, map, true);
    let ending = loop {
        let step = recorder.steps.len();
        let limit = recorder.limit_reached(most_steps, tape);
        let ending = match (stepper.ending.take(), limit) {
            (Some(Ok(code)), _) => Some(Ending::Halted(code)),
            (Some(Err(error)), _) if !tape.is_full() => Some(Ending::Failed(error)),
            (_, limit) => limit.map(|limit| {
                Ending::Cut(format!("the recording stops after {} instructions, {limit}", grouped(step - 1)))
            }),
        };
        if let Some(ending) = ending {
            line_steps.push(step - 1);
            line_steps.dedup();
            break ending;
        }
        tape.wind_to(step);
        let instruction = map.program.code()[stepper.machine.position()];
        if stepper.step() != Arrival::Within {
            line_steps.push(step);
        }
        recorder.note(&stepper.machine, map, may_change_variables(instruction));
    };
    let run = json::object(&[
        ("steps", &json::array(&recorder.steps)),
        ("lineSteps", &json::array(line_steps)),
        ("changes", &recorder.frames.json()),
        ("shownCalls", &super::changes::SHOWN_CALLS),
        ("console", &tape.json()),
        ("ending", &ending.json(&stepper.machine, map)),
    ]);
    (run, ending)
}

fn may_change_variables(instruction: Instruction) -> bool {
    use Instruction::*;
    matches!(
        instruction,
        Assign | Move(_) | Dispose | Call(_) | CallValue { .. } | Leave | Standard(_) | Try(_)
    )
}

impl Recorder<'_> {
    /// Adds a step: the next instruction, how much of the stack is as it was, and the values above that.
    fn note(&mut self, machine: &Machine, map: &Map, may_have_stored: bool) {
        if may_have_stored {
            self.frames.update(self.steps.len(), machine, map, self.strings);
        }
        let mut top: Vec<usize> = machine
            .stack()
            .rev()
            .take(MOST_PUSHED)
            .map(|value| self.strings.number(harmless(value)))
            .collect();
        top.reverse();
        let below = machine.stack().len() - top.len();
        let unchanged =
            top.iter().zip(self.stack.iter().skip(below)).take_while(|(new, old)| new == old).count();
        self.stack.truncate(below + unchanged);
        self.stack.extend(&top[unchanged..]);
        let step = json::array([machine.position(), below + unchanged].iter().chain(&top[unchanged..]));
        self.step_bytes += step.len() + ", ".len();
        self.steps.push(step);
    }

    fn limit_reached(&self, most_steps: usize, tape: &Tape) -> Option<String> {
        if tape.is_full() {
            Some(format!("as input and output have reached the limit of {} KiB", tape::MOST_BYTES >> 10))
        } else if self.step_bytes + self.strings.bytes + self.frames.bytes() > MOST_BYTES {
            Some(format!("as it has reached the limit of {} MiB", MOST_BYTES >> 20))
        } else if self.frames.is_exhausted() {
            Some("as there are too many variables to follow any further".to_owned())
        } else {
            (self.steps.len() > most_steps).then(|| "the limit that `--max-steps` sets".to_owned())
        }
    }
}

impl Ending {
    fn json(&self, machine: &Machine, map: &Map) -> String {
        let (kind, summary, detail) = match self {
            Ending::Halted(code) => {
                let exit = if *code == 0 { String::new() } else { format!(", with exit code {code}") };
                let results = machine.results().into_iter().map(|line| harmless(line) + "\n");
                ("halted", format!("the program has ended{exit}"), results.collect())
            }
            Ending::Failed(error) => {
                let report = crash::diagnostic(error.clone(), map.source).render(map.source, Style::PLAIN);
                ("failed", format!("the program stops with an error: {}", harmless(&error.message)), report)
            }
            Ending::Cut(why) => ("cut", why.clone(), String::new()),
        };
        json::object(&[
            ("kind", &json::string(kind)),
            ("summary", &json::string(summary)),
            ("detail", &json::string(detail)),
        ])
    }
}
