//! The debugger's commands: their names, their help, and what carries them out.

use std::io;

use super::Session;
use crate::frame::{Failure, Table, suggest};

pub(super) type Reply = Result<(), Trouble>;

/// Why a command did not simply finish.
pub(super) enum Trouble {
    /// It makes no sense, or not now. The session goes on.
    Refused(String),
    Failed(Failure),
    Quit,
}

impl From<Failure> for Trouble {
    fn from(failure: Failure) -> Trouble {
        Trouble::Failed(failure)
    }
}

impl From<io::Error> for Trouble {
    fn from(error: io::Error) -> Trouble {
        Trouble::Failed(error.into())
    }
}

pub(super) fn refuse<T>(why: impl Into<String>) -> Result<T, Trouble> {
    Err(Trouble::Refused(why.into()))
}

/// Carries out a command, given the rest of its line.
type Act = fn(&mut Session, &str) -> Reply;

pub(super) struct Request {
    /// The long name first.
    names: &'static [&'static str],
    /// Empty if it takes none, and in brackets if it may be left out.
    operand: &'static str,
    help: &'static str,
    pub(super) act: Act,
    /// Whether an empty line does it again.
    pub(super) is_repeatable: bool,
}

const fn once(
    names: &'static [&'static str],
    operand: &'static str,
    help: &'static str,
    act: Act,
) -> Request {
    Request { names, operand, help, act, is_repeatable: false }
}

const fn step(
    names: &'static [&'static str],
    operand: &'static str,
    help: &'static str,
    act: Act,
) -> Request {
    Request { is_repeatable: true, ..once(names, operand, help, act) }
}

#[rustfmt::skip] // one command a line
const REQUESTS: &[Request] = &[
    step(&["step", "s"], "[N]", "go to the next line, into a call", |it, n| it.step(n)),
    step(&["next", "n"], "[N]", "go to the next line, over a call", |it, n| it.next(n)),
    step(&["stepi", "si"], "[N]", "execute one instruction", |it, n| it.step_instruction(n)),
    step(&["nexti", "ni"], "[N]", "the same, over a `call` or `jsr`", |it, n| it.next_instruction(n)),
    step(&["finish", "fin"], "", "go on until this call returns", |it, _| it.finish()),
    step(&["continue", "c", "cont"], "", "go on to a breakpoint, or the end", |it, _| it.proceed()),
    once(&["run", "r"], "", "the same, from the beginning", |it, _| it.run()),
    once(&["start"], "", "go back to the beginning, and stop there", |it, _| it.start()),
    once(&["break", "b"], "[LINE|NAME]", "stop at a line, a routine or a label", |it, at| it.add_breakpoint(at)),
    once(&["delete", "d"], "[N]", "remove breakpoint N, or all of them", |it, n| it.delete_breakpoint(n)),
    once(&["breakpoints"], "", "list the breakpoints", |it, _| it.show_breakpoints()),
    once(&["print", "p"], "WHAT", "show a value: n, a[i+1].x, p^, n div 2", |it, what| it.print(what)),
    once(&["locals"], "", "show the variables of this call", |it, _| it.show_locals()),
    once(&["globals"], "", "show those of the main program", |it, _| it.show_variables(0)),
    once(&["stack"], "", "show the machine's stack, top on the right", |it, _| it.show_stack()),
    once(&["backtrace", "bt", "calls", "where"], "", "show the calls in progress", |it, _| it.show_calls()),
    once(&["up"], "[N]", "look at the caller", |it, n| it.up(n)),
    once(&["down"], "[N]", "look at the call that it made", |it, n| it.down(n)),
    once(&["frame", "f"], "[N]", "look at call N of the backtrace", |it, n| it.frame(n)),
    once(&["list", "l"], "[LINE]", "show the source around a line", |it, line| it.list(line)),
    once(&["code", "disassemble"], "", "show the stack code around this place", |it, _| it.show_code()),
    once(&["help", "h", "?"], "[COMMAND]", "show this list", |it, name| it.help(name)),
    once(&["quit", "q", "exit"], "", "leave, as the end of the input also does", |_, _| Err(Trouble::Quit)),
];

/// line → \[ `info` \] name \[ operand \]
pub(super) fn parse(line: &str) -> Result<(&'static Request, &str), Trouble> {
    let (name, operand) = match first_word(line) {
        ("info" | "i", "b" | "break") => ("breakpoints", ""),
        ("info" | "i", "args") => ("locals", ""),
        ("info" | "i", what @ ("breakpoints" | "locals" | "globals" | "stack" | "frame")) => (what, ""),
        ("info" | "i", _) => {
            return refuse("`info` takes `breakpoints`, `locals`, `globals`, `stack` or `frame`");
        }
        other => other,
    };
    let request = named(name)?;
    match (request.operand, operand) {
        ("", "") => Ok((request, "")),
        ("", _) => refuse(format!("`{name}` takes nothing after it")),
        (wanted, "") if !wanted.starts_with('[') => refuse(format!("write it as `{name} {wanted}`")),
        _ => Ok((request, operand)),
    }
}

fn first_word(line: &str) -> (&str, &str) {
    line.split_once(char::is_whitespace).map_or((line, ""), |(word, rest)| (word, rest.trim()))
}

fn named(name: &str) -> Result<&'static Request, Trouble> {
    let found = REQUESTS.iter().find(|request| request.names.iter().any(|it| it.eq_ignore_ascii_case(name)));
    let long_names = REQUESTS.iter().flat_map(|request| request.names).copied().filter(|it| it.len() > 2);
    match (found, suggest::nearest(name, long_names)) {
        (Some(request), _) => Ok(request),
        (None, Some(nearest)) => refuse(format!("there is no command `{name}`; did you mean `{nearest}`?")),
        (None, None) => refuse(format!("there is no command `{name}`; `help` lists them")),
    }
}

/// An operand that is a whole number, or `usual` if it was left out.
pub(super) fn number(operand: &str, usual: usize) -> Result<usize, Trouble> {
    match operand.parse() {
        Ok(number) => Ok(number),
        Err(_) if operand.is_empty() => Ok(usual),
        Err(_) => refuse(format!("`{operand}` is not a number that can be used here; give one such as 3")),
    }
}

impl Session<'_> {
    fn help(&self, name: &str) -> Reply {
        let requests = if name.is_empty() { REQUESTS } else { std::slice::from_ref(named(name)?) };
        let mut table = Table::new(["command", "also", "does"]);
        for Request { names, operand, help, .. } in requests {
            table.row([format!("{} {operand}", names[0]).trim_end(), &names[1..].join(", "), help]);
        }
        self.say(table.render(self.terminal.style).trim_end())?;
        if name.is_empty() {
            self.say("An empty line repeats the last step. A program that reads gets the next line.")?;
        }
        Ok(())
    }
}
