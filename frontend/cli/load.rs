//! Turns a command's operand into a program: Pascal, the lecture language, or stack code.

use std::ffi::OsStr;
use std::path::Path;

use minic_pascal::{Dialect, MAX_ERRORS, Options, Severity, Translation, translate};
use minic_scanner::{Source, Span};
use minic_stackvm::{Origin, Program};

use crate::frame::{Arguments, Diagnostic, Exit, Failure, Flag, files, output};

pub(crate) const EXPRESSION: Flag =
    Flag::value("--expression", "TEXT", "Take this text in the lecture language, in place of a file")
        .short("-e");
pub(crate) const BARE: Flag =
    Flag::value("--bare", "FILE", "Take a file in the lecture language: no declarations");

/// A program, with the text to which its origins point.
pub(crate) struct Loaded {
    pub(crate) program: Program,
    pub(crate) source: Source,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Language {
    Pascal(Dialect),
    StackCode,
}

impl Language {
    pub(crate) fn of_file(path: &OsStr) -> Language {
        let is_stack_code = Path::new(path).extension().is_some_and(|it| it.eq_ignore_ascii_case("sm"));
        if is_stack_code { Language::StackCode } else { Language::Pascal(Dialect::Pascal) }
    }
}

/// Compiles what `-e`, `--bare` or the first operand gives. Its errors are reported before this fails.
pub(crate) fn load(args: &Arguments) -> Result<Loaded, Failure> {
    let (source, language) = read(args)?;
    let (program, diagnostics) = compile(&source, language, args);
    report(&diagnostics, &source, args);
    program.map(|program| Loaded { program, source }).ok_or(Failure::silent(Exit::REJECTED))
}

/// The text that `-e`, `--bare` or the first operand gives.
pub(crate) fn read(args: &Arguments) -> Result<(Source, Language), Failure> {
    let lecture = Language::Pascal(Dialect::Lecture);
    match (args.value("--expression"), args.value("--bare"), args.operands().first()) {
        (Some(_), Some(_), _) => Err(args.misuse("give either `-e TEXT` or `--bare FILE`, not both")),
        (Some(text), None, _) => Ok((Source::verbatim("-e", text.as_encoded_bytes())?, lecture)),
        (None, Some(path), _) => Ok((files::read_source(path)?, lecture)),
        (None, None, Some(path)) => {
            let source = files::read_source(path)?;
            // Standard input has no name to go by, but what `minic code prog.pas | minic -` sends ends like this.
            let is_stack_code = path == "-" && source.line(source.line_count()) == b"halt";
            Ok((source, if is_stack_code { Language::StackCode } else { Language::of_file(path) }))
        }
        (None, None, None) => Err(args.misuse("FILE is missing")),
    }
}

/// The program, unless it has errors, and all that there is to say about it.
pub(crate) fn compile(
    source: &Source,
    language: Language,
    args: &Arguments,
) -> (Option<Program>, Vec<Diagnostic>) {
    let Language::Pascal(dialect) = language else {
        return match minic_stackvm::read(source.text()) {
            Ok(program) => (Some(program), Vec::new()),
            Err(errors) => {
                (None, errors.into_iter().map(|it| error_at(it.origin, it.message, it.help)).collect())
            }
        };
    };
    let translation = translate(source, Options::default().scanner(args.scanner()).dialect(dialect));
    let diagnostics = diagnostics_of(&translation);
    (translation.program, diagnostics)
}

pub(crate) fn diagnostics_of(translation: &Translation) -> Vec<Diagnostic> {
    let mut errors = 0;
    let convert = |found: &minic_pascal::Diagnostic| {
        let is_error = found.severity == Severity::Error;
        let bare =
            if is_error { Diagnostic::error(&found.message) } else { Diagnostic::warning(&found.message) };
        let placed = bare.at(found.span).help(&found.help);
        let noted =
            found.notes.iter().fold(placed, |so_far, note| so_far.note(&note.message, Some(note.span)));
        errors += usize::from(is_error);
        match is_error && errors == MAX_ERRORS {
            true => {
                noted.note(format!("minic stops after {MAX_ERRORS} errors; mend these, and try again"), None)
            }
            false => noted,
        }
    };
    translation.diagnostics.iter().map(convert).collect()
}

pub(crate) fn report(diagnostics: &[Diagnostic], source: &Source, args: &Arguments) {
    let rendered: Vec<String> = diagnostics.iter().map(|it| it.render(source, args.stderr_style())).collect();
    output::report(&rendered.join("\n"));
}

/// The diagnostic for an error of the stack machine.
pub(crate) fn error_at(origin: Option<Origin>, message: String, help: Option<String>) -> Diagnostic {
    let diagnostic = Diagnostic::error(message).maybe_help(help);
    match origin {
        Some(origin) => diagnostic.at(Span::new(origin.start, origin.end)),
        None => diagnostic,
    }
}
