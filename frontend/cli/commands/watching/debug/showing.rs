//! The commands that ask about the program as it stands.

use minic_scanner::characters;
use minic_stackvm::{Binding, Role};

use super::Session;
use super::requests::{Reply, number, refuse};
use crate::frame::Paint;
use crate::frame::text::{grouped, harmless};

/// `list` and `code` show so many lines on each side.
const LINES_AROUND: usize = 5;

/// Of a deeper stack, only so many values at the top are shown.
const MOST_VALUES: usize = 32;

/// Of a deep chain of calls, so many are shown at each end.
const CALLS_AT_EACH_END: usize = 10;

/// A line is cut after so many characters, since one line may be a whole program.
const LONGEST_LINE: usize = 160;

impl Session<'_> {
    pub(super) fn show_locals(&self) -> Reply {
        self.show_variables(self.depth())
    }

    /// The variables that the source declares.
    pub(super) fn own_variables(&self, depth: usize) -> Vec<Binding> {
        let mut variables = self.stepper.machine.variables(depth);
        variables.retain(|it| it.role != Role::Temporary || self.map.is_stack_code);
        variables
    }

    pub(super) fn show_variables(&self, depth: usize) -> Reply {
        let variables = self.own_variables(depth);
        if variables.is_empty() {
            return self.say("There are no variables here.");
        }
        variables.iter().try_for_each(|it| self.say(harmless(format!("{} = {}", it.name, it.value))))
    }

    pub(super) fn show_stack(&self) -> Reply {
        let mut stack = self.stepper.machine.stack();
        let mut values: Vec<String> = stack.by_ref().rev().take(MOST_VALUES).collect();
        values.extend((stack.len() > 0).then(|| format!("… {} more …", grouped(stack.len()))));
        values.reverse();
        self.say(format!(
            "stack: {}",
            if values.is_empty() { "empty".into() } else { harmless(values.join(" ")) }
        ))
    }

    pub(super) fn show_calls(&self) -> Reply {
        let innermost = self.stepper.level();
        let hidden = (innermost + 1).saturating_sub(2 * CALLS_AT_EACH_END);
        for level in (0..=innermost).rev() {
            if hidden < 2 || !(CALLS_AT_EACH_END..CALLS_AT_EACH_END + hidden).contains(&level) {
                self.say(self.call_line(level))?;
            } else if level == CALLS_AT_EACH_END {
                self.say(format!("… {} more calls …", grouped(hidden)))?;
            }
        }
        Ok(())
    }

    pub(super) fn up(&mut self, count: &str) -> Reply {
        match (self.selected, number(count, 1)?) {
            (0, _) => refuse("this is the main program, which has no caller"),
            (level, count) => self.select(level.saturating_sub(count)),
        }
    }

    pub(super) fn down(&mut self, count: &str) -> Reply {
        match (self.stepper.level() - self.selected, number(count, 1)?) {
            (0, _) => refuse("this is the innermost call"),
            (below, count) => self.select(self.selected + count.min(below)),
        }
    }

    pub(super) fn frame(&mut self, operand: &str) -> Reply {
        let innermost = self.stepper.level();
        match innermost.checked_sub(number(operand, innermost - self.selected)?) {
            Some(level) => self.select(level),
            None => refuse(format!("there is no call {operand}; the outermost is {innermost}")),
        }
    }

    fn select(&mut self, level: usize) -> Reply {
        self.selected = level;
        self.say(self.call_line(level))?;
        self.say(self.source_line(self.line_at(level), false))
    }

    pub(super) fn list(&self, operand: &str) -> Reply {
        let (here, last) = (self.line_at(self.selected) as usize, self.map.source.line_count() as usize);
        let middle = number(operand, here.min(last))?;
        if middle > last {
            return refuse(format!("there is no line {middle}; the last is {last}"));
        }
        let mut lines = middle.saturating_sub(LINES_AROUND).max(1)..=last.min(middle + LINES_AROUND);
        lines.try_for_each(|line| self.say(self.source_line(line as u32, line == here)))
    }

    pub(super) fn show_code(&self) -> Reply {
        let (here, length) = (self.position_at(self.selected), self.map.program.code().len());
        (here.saturating_sub(LINES_AROUND)..length.min(here + LINES_AROUND + 1)).try_for_each(|position| {
            let instruction = harmless(self.listing.instruction(position));
            self.say(self.numbered(self.map.line(position), position == here, &instruction))
        })
    }

    /// The machine's depth for the call that questions are about.
    pub(super) fn depth(&self) -> usize {
        self.stepper.activations[self.selected].depth
    }

    /// `gcd(a = 12, b = 0)`
    pub(super) fn name_at(&self, level: usize) -> String {
        let activation = self.stepper.activations[level];
        harmless(match self.stepper.machine.call(activation.depth) {
            _ if self.stepper.is_subroutine(level) => {
                self.listing.instruction(activation.called_from).replacen("jsr", "subroutine", 1)
            }
            Some(call) => call.to_string(),
            None => "the main program".to_owned(),
        })
    }

    fn call_line(&self, level: usize) -> String {
        format!("#{}  {}, at line {}", self.stepper.level() - level, self.name_at(level), self.line_at(level))
    }

    pub(super) fn source_line(&self, line: u32, is_marked: bool) -> String {
        self.numbered(line, is_marked, &self.text_of(line))
    }

    fn numbered(&self, line: u32, is_marked: bool, text: &str) -> String {
        let (style, margin) = (self.terminal.style, self.map.source.line_count().to_string().len());
        let mark = if is_marked { style.paint(Paint::Green, ">") } else { " ".to_owned() };
        format!("{mark}{} {text}", style.paint(Paint::Dim, &format!("{line:margin$} |")))
            .trim_end()
            .to_owned()
    }

    pub(super) fn text_of(&self, line: u32) -> String {
        let mut rest = characters(self.map.source.line(line)).map(|(_, character)| character);
        let shown: String = rest.by_ref().take(LONGEST_LINE).collect();
        harmless(shown.replace('\t', "    ")) + rest.next().map_or("", |_| "...")
    }
}
