//! The commands that execute the program, and what is said when it stops.

use minic_stackvm::{ErrorKind, Instruction};

use super::requests::{Reply, Trouble, number, refuse};
use super::{Session, begin};
use crate::commands::run::crash;
use crate::commands::watching::stepper::Arrival;
use crate::frame::text::{grouped, harmless};

/// Why the program is no longer moving.
#[derive(Clone, Copy, PartialEq)]
enum Stop {
    /// It has done what was asked.
    Done,
    Breakpoint(usize),
    /// It has used up one command's instructions.
    Pause,
    End,
}

#[derive(Clone, Copy, PartialEq)]
enum Unit {
    Line,
    Instruction,
}

impl Session<'_> {
    pub(super) fn step(&mut self, times: &str) -> Reply {
        self.go(times, Unit::Line, |arrival, _| arrival != Arrival::Within)
    }

    pub(super) fn next(&mut self, times: &str) -> Reply {
        self.go(times, Unit::Line, |arrival, deeper| match arrival {
            Arrival::Line => deeper <= 0,
            Arrival::Return => deeper < 0,
            _ => false,
        })
    }

    pub(super) fn step_instruction(&mut self, times: &str) -> Reply {
        self.go(times, Unit::Instruction, |_, _| true)
    }

    pub(super) fn next_instruction(&mut self, times: &str) -> Reply {
        self.go(times, Unit::Instruction, |_, deeper| deeper <= 0)
    }

    pub(super) fn proceed(&mut self) -> Reply {
        self.go("", Unit::Line, |_, _| false)
    }

    pub(super) fn finish(&mut self) -> Reply {
        self.check_is_running()?;
        if self.selected == 0 {
            return refuse("the main program has no caller to return to; `continue` runs it to its end");
        }
        let (level, call) = (self.selected, self.stepper.activations[self.selected].called_from);
        let (name, inner) = (self.name_at(level), (self.stepper.level() - level) as isize);
        let stop = self.advance(1, |arrival, deeper| arrival != Arrival::Within && deeper + inner < 0);
        if stop == Stop::Done {
            let top = self.stepper.machine.stack().next_back().filter(|_| self.leaves_result(call));
            self.say(format!("{name} returned{}.", top.map_or(String::new(), |it| format!(" {it}"))))?;
        }
        self.announce(stop, Unit::Line, true)
    }

    pub(super) fn start(&mut self) -> Reply {
        self.restart()?;
        self.announce(Stop::Done, Unit::Line, false)
    }

    pub(super) fn run(&mut self) -> Reply {
        self.restart()?;
        match self.breakpoints.at(self.stepper.machine.position()) {
            Some(number) => self.announce(Stop::Breakpoint(number), Unit::Line, false),
            None => self.proceed(),
        }
    }

    fn restart(&mut self) -> Reply {
        if std::mem::take(&mut self.has_moved) {
            self.stepper = begin(self.map, &self.terminal, self.args)?;
        }
        Ok(())
    }

    fn leaves_result(&self, call: usize) -> bool {
        match self.map.program.code()[call] {
            Instruction::Call(procedure) => self.map.program.procedure(procedure).has_result,
            Instruction::CallValue { has_result, .. } => has_result,
            _ => false,
        }
    }

    fn check_is_running(&self) -> Reply {
        match self.stepper.ending {
            None => Ok(()),
            Some(Ok(_)) => refuse("the program has ended; `run` or `start` begins it again"),
            Some(Err(_)) => {
                refuse("the program cannot go on after its error; `run` or `start` begins it again")
            }
        }
    }

    fn go(&mut self, times: &str, unit: Unit, is_done: impl Fn(Arrival, isize) -> bool) -> Reply {
        let times = number(times, 1)?;
        self.check_is_running()?;
        let before = self.stepper.level();
        let stop = self.advance(times, is_done);
        self.announce(stop, unit, self.stepper.level() != before)
    }

    /// Makes a move so many times. `is_done` hears where each instruction leads, and how many calls deeper that
    /// is than where the move began.
    fn advance(&mut self, times: usize, is_done: impl Fn(Arrival, isize) -> bool) -> Stop {
        self.has_moved = true;
        let mut patience = 0..self.patience.max(1);
        for _ in 0..times {
            let level = self.stepper.level() as isize;
            loop {
                if patience.next().is_none() {
                    return Stop::Pause;
                }
                let arrival = self.stepper.step();
                if arrival == Arrival::End {
                    return Stop::End;
                }
                if let Some(number) = self.breakpoints.at(self.stepper.machine.position()) {
                    return Stop::Breakpoint(number);
                }
                if is_done(arrival, self.stepper.level() as isize - level) {
                    break;
                }
            }
        }
        Stop::Done
    }

    fn announce(&mut self, stop: Stop, unit: Unit, is_in_another_call: bool) -> Reply {
        self.selected = self.stepper.level();
        let name = self.name_at(self.selected);
        match stop {
            Stop::End => return self.announce_end(),
            Stop::Breakpoint(number) => self.say(format!("Breakpoint {number}, in {name}"))?,
            Stop::Pause => {
                let count = grouped(self.patience as usize);
                self.say(format!(
                    "Still running after {count} instructions, in {name}; `continue` goes on."
                ))?;
            }
            Stop::Done if is_in_another_call => self.say(format!("In {name}"))?,
            Stop::Done => {}
        }
        self.stepper.settle();
        self.say(self.source_line(self.line_at(self.selected), false))?;
        if unit == Unit::Instruction && !self.map.is_stack_code {
            self.say(format!(
                "next:  {}",
                harmless(self.listing.instruction(self.stepper.machine.position()))
            ))?;
        }
        if unit == Unit::Instruction || self.map.is_stack_code { self.show_stack() } else { Ok(()) }
    }

    fn announce_end(&self) -> Reply {
        match self.stepper.ending.clone() {
            Some(Err(error)) if error.kind == ErrorKind::OutputClosed => Err(Trouble::Quit),
            Some(Err(error)) => {
                let diagnostic = crash::diagnostic(error, self.map.source);
                self.terminal.report(&diagnostic.render(self.map.source, self.args.stderr_style()))?;
                self.say("The program has stopped at its error. Ask with `print`, `locals`, `stack` or `backtrace`.")?;
                self.say(self.source_line(self.line_at(self.selected), false))
            }
            ending => {
                self.stepper.machine.results().iter().try_for_each(|line| self.say(harmless(line)))?;
                match ending {
                    Some(Ok(code)) if code != 0 => {
                        self.say(format!("The program has ended, with exit code {code}."))
                    }
                    _ => self.say("The program has ended."),
                }
            }
        }
    }
}
