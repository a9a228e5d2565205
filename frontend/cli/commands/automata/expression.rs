//! An expression on the command line, with its `--define` and `--notation`.

use std::path::Path;

use minic_automata::{MAX_NESTING, Notation, Regex, SyntaxError, SyntaxErrorKind};
use minic_scanner::Source;

use super::language::caret;
use super::limit::Limit;
use crate::frame::text::harmless;
use crate::frame::{Arguments, Diagnostic, Exit, Failure, output, suggest};

pub(super) fn read_expression(text: &str, args: &Arguments, limit: Limit) -> Result<Regex, Failure> {
    if text.contains('.') && Path::new(text).is_file() {
        output::report(&format!(
            "minic: note: this reads `{0}` as an expression; the file is `@{0}`\n",
            harmless(text)
        ));
    }
    let definitions = Definitions::of(args, limit)?;
    let notation = if args.choice("--notation") == "formal" { Notation::Formal } else { Notation::Lex };
    let parse = |text: &str| {
        definitions.parse(text, notation).map_err(|error| definitions.report(&error, text, args))
    };
    // A mistake in a definition is one even where the definition is not used.
    definitions.texts.iter().try_for_each(|(name, _)| parse(&format!("{{{name}}}")).map(drop))?;
    parse(text)
}

/// Whether the expression also makes sense in the formal notation, where it would mean something else.
pub(super) fn might_mean_union(text: &str, regex: &Regex, args: &Arguments, limit: Limit) -> bool {
    // Whoever writes these knows Lex.
    if !text.contains('+') || text.contains(['[', '"', '\\', '?']) {
        return false;
    }
    let formal = Definitions::of(args, limit).ok().and_then(|it| it.parse(text, Notation::Formal).ok());
    formal.is_some_and(|formal| formal != *regex)
}

/// The names and texts of `--define`.
struct Definitions<'a> {
    texts: Vec<(&'a str, &'a str)>,
    max_nesting: usize,
}

impl<'a> Definitions<'a> {
    fn of(args: &'a Arguments, limit: Limit) -> Result<Self, Failure> {
        let is_name = |name: &str| {
            name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
                && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_' || c == '-')
        };
        let mut definitions = Self { texts: Vec::new(), max_nesting: limit.nesting };
        for text in args.texts("--define")? {
            let Some((name, body)) = text.split_once('=').filter(|(name, _)| is_name(name.trim())) else {
                let help =
                    "write a name of letters and digits, `=` and an expression: `--define 'digit=[0-9]'`";
                return Err(Failure::usage(format!("`{text}` is not a definition")).help(help));
            };
            if definitions.body(name.trim()).is_some() {
                return Err(
                    Failure::usage(format!("`{}` is defined twice", name.trim())).help("keep one definition")
                );
            }
            definitions.texts.push((name.trim(), body));
        }
        Ok(definitions)
    }

    fn body(&self, name: &str) -> Option<&'a str> {
        self.texts.iter().find(|(defined, _)| *defined == name).map(|&(_, body)| body)
    }

    fn parse(&self, text: &str, notation: Notation) -> Result<Regex, SyntaxError> {
        Regex::parse_deep(text, notation, &|name| self.body(name).map(Vec::from), self.max_nesting)
    }

    fn report(&self, error: &SyntaxError, text: &str, args: &Arguments) -> Failure {
        let (title, text, offset) = match &error.definition {
            Some((name, offset)) => {
                (format!("<definition of {name}>"), self.body(name).unwrap_or_default(), *offset)
            }
            None => ("<expression>".to_owned(), text, error.offset),
        };
        let help = match &error.kind {
            SyntaxErrorKind::UndefinedName(name) => {
                match suggest::nearest(name, self.texts.iter().map(|it| it.0)) {
                    Some(nearest) => format!("did you mean `{{{nearest}}}`?"),
                    None => format!("add `--define '{name}=…'`, or write `\\{{` for a brace"),
                }
            }
            SyntaxErrorKind::MissingOperand => {
                "write `ε` or `()` for the empty string, and `\\|` or `\\+` for the character".to_owned()
            }
            SyntaxErrorKind::TooDeep(MAX_NESTING) => {
                format!("{}\n`minic match --engine nfa` takes far deeper nesting", error.help())
            }
            _ => error.help(),
        };
        let diagnostic = Diagnostic::error(error.to_string()).at(caret(offset.min(text.len()))).help(help);
        Source::verbatim(title, text).iter().for_each(|source| diagnostic.report(source, args));
        let is_limit = matches!(
            error.kind,
            SyntaxErrorKind::TooDeep(_) | SyntaxErrorKind::TooLong | SyntaxErrorKind::HugeCount
        );
        Failure::silent(if is_limit { Exit::RUN_TIME } else { Exit::REJECTED })
    }
}
