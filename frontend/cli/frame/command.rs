//! Commands and flags as data. Parsing, checking and help are all derived from these declarations.

use super::{Arguments, Outcome};

/// A heading of `minic --help`, and the commands under it.
pub(crate) struct Section {
    pub(crate) title: &'static str,
    pub(crate) commands: &'static [Command],
}

pub(crate) struct Command {
    pub(super) name: &'static str,
    pub(super) summary: &'static str,
    pub(super) about: &'static str,
    pub(super) operands: &'static str,
    pub(super) flags: &'static [Flag],
    pub(super) examples: &'static [&'static str],
    pub(super) action: Action,
}

pub(super) enum Action {
    Run(fn(&Arguments) -> Outcome),
    Choose(&'static [Command]),
}

impl Command {
    pub(crate) const fn new(
        name: &'static str,
        summary: &'static str,
        run: fn(&Arguments) -> Outcome,
    ) -> Self {
        Command { action: Action::Run(run), ..Command::group(name, summary, &[]) }
    }

    /// A command that only holds others, as `minic lab` does.
    pub(crate) const fn group(
        name: &'static str,
        summary: &'static str,
        commands: &'static [Command],
    ) -> Self {
        let action = Action::Choose(commands);
        Command { name, summary, about: "", operands: "", flags: &[], examples: &[], action }
    }

    /// Paragraphs for `--help`, beyond the summary. Each line is wrapped.
    pub(crate) const fn about(self, about: &'static str) -> Self {
        Command { about, ..self }
    }

    /// The operands as the usage line shows them, which also says how many there may be: `FILE` is needed,
    /// `[NAME]` is optional, and `FILE...` may be repeated.
    pub(crate) const fn operands(self, operands: &'static str) -> Self {
        Command { operands, ..self }
    }

    pub(crate) const fn flags(self, flags: &'static [Flag]) -> Self {
        Command { flags, ..self }
    }

    /// Whole command lines, each beginning with `minic`.
    pub(crate) const fn examples(self, examples: &'static [&'static str]) -> Self {
        Command { examples, ..self }
    }

    /// Its own flags, then those that every command takes.
    pub(super) fn all_flags(&self) -> impl Iterator<Item = &'static Flag> + use<> {
        self.flags.iter().chain(COMMON)
    }

    pub(super) fn subcommands(&self) -> &'static [Command] {
        match self.action {
            Action::Run(_) => &[],
            Action::Choose(commands) => commands,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Flag {
    pub(super) name: &'static str,
    pub(super) short: Option<&'static str>,
    pub(super) takes: Takes,
    pub(super) is_repeatable: bool,
    pub(super) help: &'static str,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Takes {
    Nothing,
    /// Any value; this is its name in the help.
    Value(&'static str),
    OneOf(&'static [&'static str]),
}

impl Flag {
    /// A flag with no value. Its name includes the dashes.
    pub(crate) const fn switch(name: &'static str, help: &'static str) -> Flag {
        Flag { name, short: None, takes: Takes::Nothing, is_repeatable: false, help }
    }

    pub(crate) const fn value(name: &'static str, placeholder: &'static str, help: &'static str) -> Flag {
        Flag { takes: Takes::Value(placeholder), ..Flag::switch(name, help) }
    }

    /// A flag whose value is one of `choices`. The first is the default.
    pub(crate) const fn choice(
        name: &'static str,
        choices: &'static [&'static str],
        help: &'static str,
    ) -> Flag {
        Flag { takes: Takes::OneOf(choices), ..Flag::switch(name, help) }
    }

    pub(crate) const fn short(self, short: &'static str) -> Flag {
        Flag { short: Some(short), ..self }
    }

    /// Lets it be given many times, with every value kept. Otherwise the last value wins.
    pub(crate) const fn repeatable(self) -> Flag {
        Flag { is_repeatable: true, ..self }
    }

    pub(super) fn is_called(&self, name: &str) -> bool {
        self.name == name || self.short == Some(name)
    }

    /// How its value is written in the help: `FILE`, `text|json`, or nothing.
    pub(super) fn placeholder(&self) -> String {
        match self.takes {
            Takes::Nothing => String::new(),
            Takes::Value(placeholder) => placeholder.to_owned(),
            Takes::OneOf(choices) => choices.join("|"),
        }
    }
}

/// For commands that write through [`output::write`](super::output::write).
pub(crate) const OUTPUT: Flag =
    Flag::value("--output", "FILE", "Write the result to FILE, whole or not at all").short("-o");

/// For commands that scan Pascal; [`Arguments::scanner`] reads it.
pub(crate) const SCANNER: Flag = Flag::choice(
    "--scanner",
    &["hand", "table"],
    "The hand-written scanner, or the one generated from pascal.l",
);

pub(super) const COMMON: &[Flag] = &[
    Flag::choice("--color", &["auto", "always", "never"], "When to use colour; auto means on a terminal"),
    Flag::switch("--help", "Show this help").short("-h"),
    Flag::switch("--version", "Show minic's version").short("-V"),
];
