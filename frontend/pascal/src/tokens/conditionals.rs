//! Conditional compilation: `$ifdef`, `$else`, `$endif` and their kin.

use std::collections::HashSet;

use minic_scanner::Span;

use super::Switches;
use crate::diagnostic::{Cause, Diagnostic};
use crate::mistakes::left_out;

/// What Free Pascal defines, on every system and on this one.
const PREDEFINED: &[&str] = &["fpc", "fpc_objfpc", "ver3", "ver3_2", "cpu64", "minic", std::env::consts::OS];
const FAMILY: &[&str] = if cfg!(windows) { &["mswindows", "win64"] } else { &["unix"] };

#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Taken,
    /// None has been taken yet, so a later one may be.
    Waiting,
    Finished,
}

pub(super) struct Conditionals {
    defined: HashSet<String>,
    /// Each `$if` whose `$endif` is still to come.
    open: Vec<(Span, Branch)>,
}

impl Default for Conditionals {
    fn default() -> Conditionals {
        let defined = PREDEFINED.iter().chain(FAMILY).map(|&name| name.to_owned()).collect();
        Conditionals { defined, open: Vec::new() }
    }
}

impl Conditionals {
    pub(super) fn skipping(&self) -> bool {
        self.open.last().is_some_and(|&(_, branch)| branch != Branch::Taken)
    }

    /// Obeys the directive if it is one of these, and says whether it was.
    pub(super) fn directive(
        &mut self,
        name: &str,
        argument: &str,
        span: Span,
        switches: Switches,
    ) -> Result<bool, Diagnostic> {
        let word = argument.split_whitespace().next().unwrap_or_default();
        match name {
            "ifdef" | "ifndef" | "ifopt" | "if" if self.skipping() => {
                self.open.push((span, Branch::Finished))
            }
            "ifdef" => self.begin(span, self.defined.contains(word)),
            "ifndef" => self.begin(span, !self.defined.contains(word)),
            "ifopt" => {
                let setting = { switches }.named(word.trim_end_matches(['+', '-'])).is_some_and(|it| *it);
                self.begin(span, setting == word.ends_with('+'));
            }
            "if" => self.begin(span, self.condition(argument, span)?),
            "else" | "elseif" => match self.close(name, span)? {
                (start, Branch::Waiting) => {
                    self.begin(start, name == "else" || self.condition(argument, span)?)
                }
                (start, _) => self.open.push((start, Branch::Finished)),
            },
            "endif" | "ifend" => drop(self.close(name, span)?),
            "define" if !self.skipping() => drop(self.defined.insert(word.to_owned())),
            "undef" if !self.skipping() => drop(self.defined.remove(word)),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// The error, if the text ends while it is being skipped.
    pub(super) fn end_of_file(&mut self) -> Option<Diagnostic> {
        let (span, _) = self.open.drain(..).find(|&(_, branch)| branch != Branch::Taken)?;
        let help = "add `{$endif}` after the lines that it governs";
        Some(Diagnostic::new(Cause::Refusal, span, "this condition is never closed", help))
    }

    fn begin(&mut self, span: Span, holds: bool) {
        self.open.push((span, if holds { Branch::Taken } else { Branch::Waiting }));
    }

    fn close(&mut self, name: &str, span: Span) -> Result<(Span, Branch), Diagnostic> {
        self.open.pop().ok_or_else(|| {
            let message = format!("this `${name}` has no `$ifdef` before it");
            Diagnostic::new(Cause::Lexical, span, message, "delete it, or add the `{$ifdef NAME}`")
        })
    }

    /// condition → term { `or` term }
    /// term → test { `and` test }
    /// test → [ `not` ] `defined` `(` name `)`
    fn condition(&self, text: &str, span: Span) -> Result<bool, Diagnostic> {
        let test = |text: &str| {
            let text: String = text.split_whitespace().collect();
            let positive = text.strip_prefix("not");
            let name = positive.unwrap_or(&text).strip_prefix("defined(")?.strip_suffix(')')?;
            Some(self.defined.contains(name) == positive.is_none())
        };
        let term = |text: &str| text.split(" and ").try_fold(true, |all, it| Some(all & test(it)?));
        (text.split(" or ").try_fold(false, |any, it| Some(any | term(it)?)))
            .ok_or_else(|| left_out(span, "`$if` on anything but `defined(NAME)`", "use `{$ifdef NAME}`"))
    }
}
