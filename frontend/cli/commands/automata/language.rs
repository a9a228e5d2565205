//! The operand `LANG`: an expression, or `@FILE` for an automaton or a Lex spec.

use std::borrow::Cow;
use std::collections::HashSet;
use std::ffi::OsStr;
use std::path::Path;

use minic_automata::{Automaton, Concat, Method, Nfa, Piece, ReadError, Regex};
use minic_scanner::{Source, Span, characters};

use super::expression::{might_mean_union, read_expression};
use super::limit::Limit;
use super::working::has_rules;
use crate::commands::lex;
use crate::frame::text::harmless;
use crate::frame::{Arguments, Diagnostic, Exit, Failure, files, output};

/// Past this many characters, how an expression was read is cut short.
const LONGEST_READING: usize = 300;

pub(super) struct Language {
    /// The operand as it was typed.
    pub(super) operand: String,
    pub(super) form: Form,
    /// Whether it has a `+` that was read as one or more, and might have been meant as a union.
    has_doubtful_plus: bool,
}

pub(super) enum Form {
    Expression(Regex),
    /// An automaton from a file, with its author's names.
    File(Automaton),
    /// The combined NFA of a Lex spec, whose symbols are bytes.
    Spec(Automaton),
}

impl Language {
    /// Reads operand number `index`, and reports what is wrong with it.
    pub(super) fn load(args: &Arguments, index: usize, limit: Limit) -> Result<Language, Failure> {
        let operand = args.text_operands()?[index];
        let form = match operand.strip_prefix('@') {
            Some("") => return Err(args.misuse("`@` needs the name of a file after it; the symbol is `\\@`")),
            Some(path) if is_spec(path) => Form::Spec(read_spec(path, args, limit)?),
            Some(path) => Form::File(limit.admit(read_automaton(path, args)?)?),
            None => Form::Expression(read_expression(operand, args, limit)?),
        };
        let has_doubtful_plus = match &form {
            Form::Expression(regex) => {
                args.choice("--notation") == "lex" && might_mean_union(operand, regex, args, limit)
            }
            _ => false,
        };
        Ok(Language { operand: operand.to_owned(), form, has_doubtful_plus })
    }

    /// How the expression was read, with every grouping shown.
    pub(super) fn reading(&self) -> Option<String> {
        let Form::Expression(regex) = &self.form else { return None };
        let mut reading = format!("{regex:#}");
        if let Some((end, _)) = reading.char_indices().nth(LONGEST_READING) {
            reading.replace_range(end.., "…");
        }
        let plus = ", where + is one or more; `--notation formal` makes it a union";
        Some(format!("read as {reading}{}", if self.has_doubtful_plus { plus } else { "" }))
    }

    /// The same as a comment line of the text form, or nothing for a file.
    pub(super) fn heading(&self) -> String {
        self.reading().map(|reading| format!("# {reading}\n")).unwrap_or_default()
    }

    /// For output that has no room for a heading: says how the expression was read, if that is in doubt.
    pub(super) fn report_doubt(&self) {
        if let Some(reading) = self.reading().filter(|_| self.has_doubtful_plus) {
            output::report(&format!("minic: note: {reading}\n"));
        }
    }

    /// The file's own automaton, or that of Thompson's construction.
    pub(super) fn nfa(
        &self,
        args: &Arguments,
        limit: Limit,
        observer: impl FnMut(Piece),
    ) -> Result<Cow<'_, Automaton>, Failure> {
        match &self.form {
            Form::File(automaton) | Form::Spec(automaton) => Ok(Cow::Borrowed(automaton)),
            Form::Expression(regex) => {
                let concat =
                    if args.choice("--concat") == "epsilon" { Concat::Epsilon } else { Concat::Merge };
                let nfa = limit.build(|max| Nfa::thompson_observed(regex, concat, max, observer))?;
                Ok(Cow::Owned(Automaton::from_nfa(nfa)))
            }
        }
    }

    /// The expression; for an automaton, the one that state elimination gives.
    pub(super) fn regex(&self, limit: Limit) -> Result<Cow<'_, Regex>, Failure> {
        match &self.form {
            Form::Expression(regex) => Ok(Cow::Borrowed(regex)),
            Form::File(automaton) | Form::Spec(automaton) => {
                let regex = limit.build(|max| automaton.to_regex(Method::Eliminate, max))?;
                let operand = harmless(&self.operand);
                output::report(&format!(
                    "minic: note: this needs an expression, so it takes that of `minic regex {operand}`\n"
                ));
                Ok(Cow::Owned(regex))
            }
        }
    }

    /// Whether this is a file that holds a DFA already.
    pub(super) fn is_dfa(&self) -> bool {
        matches!(&self.form, Form::File(automaton) if automaton.nondeterminism().is_none())
    }

    /// Whether its accepting states name their rules.
    pub(super) fn has_rules(&self) -> bool {
        matches!(&self.form, Form::File(automaton) | Form::Spec(automaton) if has_rules(automaton))
    }

    /// `text` with one character for each symbol that the automaton reads.
    pub(super) fn symbols_of(&self, text: &str) -> String {
        if matches!(self.form, Form::Spec(_)) {
            text.bytes().map(char::from).collect()
        } else {
            text.to_owned()
        }
    }
}

fn is_spec(path: &str) -> bool {
    let is_lex =
        |extension: &OsStr| ["l", "lex", "ll", "flex"].iter().any(|it| extension.eq_ignore_ascii_case(it));
    Path::new(path).extension().is_some_and(is_lex)
}

fn read_spec(path: &str, args: &Arguments, limit: Limit) -> Result<Automaton, Failure> {
    let (_, spec) = lex::load(path.as_ref(), args)?;
    let mut names: Vec<String> = (0..spec.rules().len()).map(|rule| harmless(spec.rule_name(rule))).collect();
    // Two rules that return one token are still two rules.
    let mut seen = HashSet::new();
    for (rule, name) in names.iter_mut().enumerate() {
        if !seen.insert(name.clone()) {
            *name = format!("{name}({})", rule + 1);
        }
    }
    Ok(Automaton::from_nfa(limit.build(|max| spec.nfa(max))?).with_rule_names(names))
}

fn read_automaton(path: &str, args: &Arguments) -> Result<Automaton, Failure> {
    let saved = files::read_source(path)?;
    let text: String = characters(saved.text()).map(|(_, character)| character).collect();
    let source = Source::verbatim(saved.name(), text.as_bytes())?;
    let report = |severity: fn(String) -> Diagnostic, problem: ReadError| {
        severity(problem.message).at(caret(problem.offset)).help(problem.help).report(&source, args);
    };
    let reading = Automaton::read(&text).map_err(|error| {
        report(Diagnostic::error, error);
        Failure::silent(Exit::REJECTED)
    })?;
    reading.warnings.into_iter().for_each(|warning| report(Diagnostic::warning, warning));
    Ok(reading.automaton)
}

pub(super) fn caret(offset: usize) -> Span {
    Span::new(offset as u32, offset as u32)
}
