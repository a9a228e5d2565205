//! Reads a command's flags and operands, and checks them against its declaration.

use std::ffi::{OsStr, OsString};
use std::str::FromStr;

use minic_scanner::ScannerKind;

use super::command::Takes;
use super::{Command, Failure, Flag, Style, suggest};

/// A command line that fits its command. Flags are asked for by name, dashes included.
pub(crate) struct Arguments {
    command: &'static Command,
    /// The command as it is typed: `minic lab check`.
    path: String,
    given: Vec<(&'static Flag, OsString)>,
    operands: Vec<OsString>,
    /// How many operands stood before `--`, if it was there.
    separator: Option<usize>,
}

impl Arguments {
    pub(super) fn new(command: &'static Command, path: String) -> Arguments {
        Arguments { command, path, given: Vec::new(), operands: Vec::new(), separator: None }
    }

    pub(crate) fn has(&self, flag: &str) -> bool {
        self.value(flag).is_some()
    }

    /// The flag's value; the last, if it was given twice.
    pub(crate) fn value(&self, flag: &str) -> Option<&OsStr> {
        self.values(flag).last()
    }

    pub(crate) fn values(&self, flag: &str) -> impl Iterator<Item = &OsStr> {
        self.given.iter().filter(move |(it, _)| it.is_called(flag)).map(|(_, value)| value.as_os_str())
    }

    /// The value of a flag that must be text, as a file name need not be.
    pub(crate) fn text(&self, flag: &str) -> Result<Option<&str>, Failure> {
        self.value(flag).map(as_text).transpose()
    }

    pub(crate) fn texts(&self, flag: &str) -> Result<Vec<&str>, Failure> {
        self.values(flag).map(as_text).collect()
    }

    /// The value of a flag that takes a whole number. Its digits may be grouped with `_`.
    pub(crate) fn number<N: FromStr>(&self, flag: &str) -> Result<Option<N>, Failure> {
        let Some(text) = self.text(flag)? else { return Ok(None) };
        let digits = text.replace('_', "");
        digits.parse().map(Some).map_err(|_| {
            if !digits.is_empty() && digits.bytes().all(|it| it.is_ascii_digit()) {
                Failure::usage(format!("{text} is out of range for `{flag}`"))
            } else {
                Failure::usage(format!("`{flag}` takes a whole number, not `{text}`"))
                    .help(format!("for example, `{flag} 1000`"))
            }
        })
    }

    /// The value of a [`Flag::choice`], or its default. Empty if the command has no such flag.
    pub(crate) fn choice(&self, flag: &str) -> &'static str {
        let Some(Takes::OneOf(choices)) = self.declared(flag).map(|it| it.takes) else { return "" };
        let given = self.value(flag);
        choices.iter().find(|&&it| given == Some(OsStr::new(it))).unwrap_or(&choices[0])
    }

    /// Every operand, on both sides of `--`. There are as many as the command declares.
    pub(crate) fn operands(&self) -> &[OsString] {
        &self.operands
    }

    pub(crate) fn text_operands(&self) -> Result<Vec<&str>, Failure> {
        self.operands.iter().map(|it| as_text(it)).collect()
    }

    /// The operands before `--`, and those after it.
    pub(crate) fn split_operands(&self) -> (&[OsString], &[OsString]) {
        self.operands.split_at(self.separator.unwrap_or(self.operands.len()))
    }

    pub(crate) fn scanner(&self) -> ScannerKind {
        ScannerKind::ALL.into_iter().find(|it| it.name() == self.choice("--scanner")).unwrap_or_default()
    }

    /// The style for results: plain when they go to a file.
    pub(crate) fn stdout_style(&self) -> Style {
        match self.choice("--color") {
            "auto" if self.value("--output").is_some_and(|path| path != "-") => Style::PLAIN,
            when => Style::for_stream(when, &std::io::stdout()),
        }
    }

    /// The style for diagnostics and traces.
    pub(crate) fn stderr_style(&self) -> Style {
        Style::for_stream(self.choice("--color"), &std::io::stderr())
    }

    /// A usage error that shows how the command is used.
    pub(crate) fn misuse(&self, message: impl Into<String>) -> Failure {
        let example = self.command.examples.first().map(|it| format!("for example, `{it}`; "));
        Failure::usage(message).help(format!("{}see `{} --help`", example.unwrap_or_default(), self.path))
    }

    /// Every argument that might name a file to read.
    pub(super) fn possible_inputs(&self) -> impl Iterator<Item = &OsStr> {
        let is_input = |flag: &Flag| matches!(flag.takes, Takes::Value(_)) && flag.name != "--output";
        let values = self.given.iter().filter(move |(flag, _)| is_input(flag)).map(|(_, value)| value);
        self.operands.iter().chain(values).map(OsString::as_os_str)
    }

    /// Reads all the words, even past a mistake, so that `--color` and `--help` count wherever they stand.
    pub(super) fn read(&mut self, words: Vec<OsString>) -> Result<(), Failure> {
        let mut words = words.into_iter();
        let mut outcome = Ok(());
        while let Some(word) = words.next() {
            if word == "--" {
                self.separator = Some(self.operands.len());
                self.operands.extend(&mut words);
            } else if is_flag(&word) {
                outcome = outcome.and(self.read_flag(&word, &mut words));
            } else {
                self.operands.push(word);
            }
        }
        outcome
    }

    fn read_flag(&mut self, word: &OsStr, rest: &mut impl Iterator<Item = OsString>) -> Result<(), Failure> {
        let (name, attached) = split_flag(word);
        let flag = self.declared(&name).ok_or_else(|| self.unknown_flag(&name))?;
        let value = match (flag.takes, attached) {
            (Takes::Nothing, None) => OsString::new(),
            (Takes::Nothing, Some(_)) => return Err(self.misuse(format!("`{name}` takes no value"))),
            (_, attached) => attached.or_else(|| rest.next()).ok_or_else(|| {
                Failure::usage(format!("`{name}` needs a value"))
                    .help(format!("write `{name} {}`", flag.placeholder()))
            })?,
        };
        if let Takes::OneOf(choices) = flag.takes {
            check_choice(&name, &value.to_string_lossy(), choices)?;
        }
        self.given.push((flag, value));
        Ok(())
    }

    fn declared(&self, name: &str) -> Option<&'static Flag> {
        self.command.all_flags().find(|flag| flag.is_called(name))
    }

    fn unknown_flag(&self, name: &str) -> Failure {
        let bare = name.trim_start_matches('-');
        let names = self.command.all_flags().filter_map(|flag| flag.name.strip_prefix("--"));
        let chooser =
            self.command.all_flags().find(|it| matches!(it.takes, Takes::OneOf(all) if all.contains(&bare)));
        let help = match (chooser, suggest::nearest(bare, names)) {
            (Some(flag), _) => format!("did you mean `{} {bare}`?", flag.name),
            (_, Some(nearest)) => format!("did you mean `--{nearest}`?"),
            _ => format!("see `{} --help`; an operand that begins with `-` goes after `--`", self.path),
        };
        Failure::usage(format!("`{}` has no flag `{name}`", self.path)).help(help)
    }

    pub(super) fn check_operand_count(&self) -> Result<(), Failure> {
        let declared: Vec<&str> = self.command.operands.split_whitespace().collect();
        let mut needed = declared.iter().take_while(|it| !it.starts_with('['));
        if let Some(missing) = needed.nth(self.operands.len()) {
            return Err(self.misuse(format!("`{}` needs {}", self.path, self.still_needed(missing))));
        }
        match self.operands.get(declared.len()) {
            Some(extra) if !self.command.operands.contains("...") => {
                let takes = if declared.is_empty() { "no operands" } else { self.command.operands };
                Err(self.misuse(format!(
                    "`{}` is one too many: `{}` takes {takes}",
                    extra.display(),
                    self.path
                )))
            }
            _ => Ok(()),
        }
    }

    fn still_needed(&self, missing: &str) -> String {
        let is_repeat =
            self.command.operands.split_whitespace().take(self.operands.len()).any(|it| it == missing);
        format!("{} {}", if is_repeat { "another" } else { "a" }, missing.trim_end_matches("..."))
    }
}

/// `-` is standard input, and neither `-5` nor `-?[0-9]+` could be a flag, so these are operands.
pub(super) fn is_flag(word: &OsStr) -> bool {
    matches!(word.as_encoded_bytes(), [b'-', second, ..] if *second == b'-' || second.is_ascii_alphabetic())
}

/// Splits `--flag=value`.
pub(super) fn split_flag(word: &OsStr) -> (String, Option<OsString>) {
    match word.to_string_lossy().split_once('=') {
        Some((name, _)) => (name.to_owned(), Some(without_prefix(word, name.len() + 1))),
        None => (word.to_string_lossy().into_owned(), None),
    }
}

/// `word` without its first `length` bytes, which are ASCII. The rest need not be UTF-8.
pub(super) fn without_prefix(word: &OsStr, length: usize) -> OsString {
    let rest = word.as_encoded_bytes().get(length..).unwrap_or_default();
    #[cfg(unix)]
    return <OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(rest).to_owned();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(rest).into_owned().into();
}

fn check_choice(flag: &str, value: &str, choices: &[&str]) -> Result<(), Failure> {
    if choices.contains(&value) {
        return Ok(());
    }
    let nearest = suggest::nearest(value, choices.iter().copied()).map(|it| format!("did you mean `{it}`? "));
    Err(Failure::usage(format!("`{flag}` cannot be `{value}`")).help(format!(
        "{}the choices are {}",
        nearest.unwrap_or_default(),
        choices.join(", ")
    )))
}

fn as_text(word: &OsStr) -> Result<&str, Failure> {
    word.to_str().ok_or_else(|| {
        Failure::usage(format!("the argument `{}` is not valid UTF-8", word.display()))
            .help("set the terminal's encoding to UTF-8, and type it again")
    })
}
