//! An expression on the command line, with its `--define` and `--notation`.

use std::path::Path;

use minic_automata::{MAX_NESTING, Notation, Regex, SyntaxError, SyntaxErrorKind};
use minic_scanner::Source;

use super::doubts::{Doubt, doubts};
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
        definitions.parse(text, notation).map_err(|error| definitions.reject(&error, text, args))
    };
    // A mistake in a definition is one even where the definition is not used.
    for (name, _) in &definitions.texts {
        parse(&format!("{{{name}}}"))?;
    }
    let regex = parse(text)?;

    let names: Vec<&str> = definitions.texts.iter().map(|&(name, _)| name).collect();
    let bodies = definitions.texts.iter().map(|&(name, body)| (Some(name), body));
    for (definition, text) in bodies.chain([(None, text)]) {
        // Inside its own definition, a name can only be meant as its letters.
        let others: Vec<&str> = names.iter().copied().filter(|&name| Some(name) != definition).collect();
        for Doubt { offset, message, help } in doubts(text, notation, &others) {
            report(Diagnostic::warning(message).at(caret(offset)).help(help), definition, text, args);
        }
    }
    Ok(regex)
}

/// Shows `diagnostic` in `text`, which is the expression or the body of a definition.
fn report(diagnostic: Diagnostic, definition: Option<&str>, text: &str, args: &Arguments) {
    let title =
        definition.map_or_else(|| "<expression>".to_owned(), |name| format!("<definition of {name}>"));
    if let Ok(source) = Source::verbatim(title, text) {
        diagnostic.report(&source, args);
    }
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

    fn reject(&self, error: &SyntaxError, text: &str, args: &Arguments) -> Failure {
        let (definition, text, offset) = match &error.definition {
            Some((name, offset)) => (Some(name.as_str()), self.body(name).unwrap_or_default(), *offset),
            None => (None, text, error.offset),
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
        report(diagnostic, definition, text, args);
        let is_limit = matches!(
            error.kind,
            SyntaxErrorKind::TooDeep(_) | SyntaxErrorKind::TooLong | SyntaxErrorKind::HugeCount
        );
        Failure::silent(if is_limit { Exit::RUN_TIME } else { Exit::REJECTED })
    }
}
