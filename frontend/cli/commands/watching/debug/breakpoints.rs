//! Breakpoints. Each stands before one instruction: the first of its line or routine, or a label.

use super::Session;
use super::requests::{Reply, Trouble, number, refuse};
use crate::frame::suggest;
use crate::frame::text::harmless;

#[derive(Default)]
pub(super) struct Breakpoints {
    /// The place in the code of each, from number 1. One that was deleted keeps its number.
    positions: Vec<Option<usize>>,
}

impl Breakpoints {
    /// The number of the breakpoint at a place in the code.
    pub(super) fn at(&self, position: usize) -> Option<usize> {
        self.positions.iter().position(|&it| it == Some(position)).map(|index| index + 1)
    }
}

impl Session<'_> {
    pub(super) fn add_breakpoint(&mut self, place: &str) -> Reply {
        // gdb's habit of naming the file, as in `prog.pas:12`, does no harm.
        let position = match place.rsplit(':').next().unwrap_or_default() {
            "" => self.position_at(self.selected),
            line if line.bytes().all(|byte| byte.is_ascii_digit()) => self.first_of_line(number(line, 0)?)?,
            name => self.entry_of(name)?,
        };
        let number = self.breakpoints.at(position).unwrap_or_else(|| {
            self.breakpoints.positions.push(Some(position));
            self.breakpoints.positions.len()
        });
        self.show_breakpoint(number, position)
    }

    pub(super) fn delete_breakpoint(&mut self, operand: &str) -> Reply {
        if operand.is_empty() {
            self.breakpoints.positions.fill(None);
            return self.say("No breakpoints are left.");
        }
        let number = number(operand, 0)?;
        match self.breakpoints.positions.get_mut(number.wrapping_sub(1)).and_then(Option::take) {
            Some(_) => self.say(format!("Breakpoint {number} is deleted.")),
            None => refuse(format!("there is no breakpoint {number}; `breakpoints` lists their numbers")),
        }
    }

    pub(super) fn show_breakpoints(&self) -> Reply {
        if self.breakpoints.positions.iter().all(Option::is_none) {
            return self.say("There are no breakpoints.");
        }
        let mut set = (1..).zip(&self.breakpoints.positions).filter_map(|(number, &it)| Some((number, it?)));
        set.try_for_each(|(number, position)| self.show_breakpoint(number, position))
    }

    fn show_breakpoint(&self, number: usize, position: usize) -> Reply {
        let line = self.map.line(position);
        self.say(format!("Breakpoint {number} is at line {line}: {}", self.text_of(line).trim_start()))
    }

    /// The first instruction of a line, or of the next that has any.
    fn first_of_line(&self, line: usize) -> Result<usize, Trouble> {
        let later = self.map.positions().filter(|&position| self.map.line(position) as usize >= line);
        match later.min_by_key(|&position| self.map.line(position)) {
            Some(position) if line > 0 => Ok(position),
            Some(_) => refuse("lines are numbered from 1"),
            None => refuse(format!("there is no code on line {line} or after it; `list` shows the lines")),
        }
    }

    fn entry_of(&self, name: &str) -> Result<usize, Trouble> {
        let entries = self.entries();
        if let Some((_, start)) = entries.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)) {
            return Ok(self.map.positions().find(|position| position >= start).unwrap_or(*start));
        }
        let advice = match suggest::nearest(name, entries.iter().map(|(known, _)| known.as_str())) {
            Some(nearest) => format!("did you mean `{}`?", harmless(nearest)),
            None => "give the name of one, or the number of a line".to_owned(),
        };
        refuse(format!("there is no routine or label `{name}`; {advice}"))
    }

    /// Each routine, and each label of stack code, with the place where it begins.
    fn entries(&self) -> Vec<(String, usize)> {
        let (mut entries, mut pending) = (Vec::new(), None);
        self.listing.each_line(|line, position| {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["proc" | "func", name, ..] => pending = Some(name.to_owned()),
                ["label", name] if self.map.is_stack_code => {
                    entries.extend(position.map(|at| (name.into(), at)))
                }
                _ => {}
            }
            entries.extend(position.and_then(|at| Some((pending.take()?, at))));
        });
        entries
    }
}
