//! A message about a place in some text, for people or as JSON.
//!
//! ```text
//! sum.pas:4:11: error: `==` is not an operator in Pascal
//!  4 |   if total == 0 then
//!    |            ^^
//!    = help: write `=` to compare
//! ```

use minic_scanner::{Source, Span};

use super::excerpt::Excerpt;
use super::text::harmless;
use super::{Arguments, Paint, Style, json, output};

#[derive(Clone, Debug)]
pub(crate) struct Diagnostic {
    severity: Severity,
    main: Remark,
    help: Option<String>,
    notes: Vec<Remark>,
}

#[derive(Clone, Copy, Debug)]
struct Severity {
    name: &'static str,
    paint: Paint,
}

const NOTE: Severity = Severity { name: "note", paint: Paint::Cyan };

#[derive(Clone, Debug)]
struct Remark {
    message: String,
    span: Option<Span>,
}

impl Diagnostic {
    pub(crate) fn error(message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(Severity { name: "error", paint: Paint::Red }, message.into())
    }

    pub(crate) fn warning(message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(Severity { name: "warning", paint: Paint::Yellow }, message.into())
    }

    fn new(severity: Severity, message: String) -> Diagnostic {
        Diagnostic { severity, main: Remark { message, span: None }, help: None, notes: Vec::new() }
    }

    /// Points at `span`. An empty span gets one caret, and a span of many lines is shown by its first.
    pub(crate) fn at(mut self, span: Span) -> Diagnostic {
        self.main.span = Some(span);
        self
    }

    /// Adds the remedy.
    pub(crate) fn help(self, help: impl Into<String>) -> Diagnostic {
        self.maybe_help(Some(help))
    }

    pub(crate) fn maybe_help(self, help: Option<impl Into<String>>) -> Diagnostic {
        Diagnostic { help: help.map(Into::into), ..self }
    }

    /// Adds a further remark, which may point at a place of its own.
    pub(crate) fn note(mut self, message: impl Into<String>, span: Option<Span>) -> Diagnostic {
        self.notes.push(Remark { message: message.into(), span });
        self
    }

    /// Prints it on standard error.
    pub(crate) fn report(&self, source: &Source, args: &Arguments) {
        output::report(&self.render(source, args.stderr_style()));
    }

    /// The lines for a terminal, each with its line end.
    pub(crate) fn render(&self, source: &Source, style: Style) -> String {
        let spans = self.notes.iter().chain([&self.main]).filter_map(|remark| remark.span);
        let margin = spans.map(|span| source.line_of(span.start).to_string().len() + 1).max().unwrap_or(1);
        let page = Page { style, margin };
        let mut text = page.placed(self.severity, &self.main, source);
        text.extend(self.help.iter().map(|help| page.footnote("help", help)));
        text.extend(self.notes.iter().map(|note| match note.span {
            Some(_) => page.placed(NOTE, note, source),
            None => page.footnote(NOTE.name, &note.message),
        }));
        text
    }

    /// The lines for a message that is about no text.
    pub(super) fn render_alone(&self, style: Style) -> String {
        let page = Page { style, margin: 1 };
        let help = self.help.as_ref().map(|help| page.footnote("help", help));
        page.headline("minic", self.severity, &self.main.message) + &help.unwrap_or_default()
    }

    /// One JSON object. What is unknown is `null`.
    pub(crate) fn json(&self, source: &Source) -> String {
        let place = |remark: &Remark| {
            let position = remark.span.map(|span| source.position(span.start));
            (json::optional(position.map(|it| it.line)), json::optional(position.map(|it| it.column)))
        };
        let notes = self.notes.iter().map(|note| {
            let (line, column) = place(note);
            json::object(&[("line", &line), ("column", &column), ("message", &json::string(&note.message))])
        });
        let (line, column) = place(&self.main);
        json::object(&[
            ("file", &json::string(source.name())),
            ("line", &line),
            ("column", &column),
            ("severity", &json::string(self.severity.name)),
            ("message", &json::string(&self.main.message)),
            ("help", &json::optional(self.help.as_ref().map(json::string))),
            ("notes", &json::array(notes)),
        ])
    }
}

/// The layout that the parts of one diagnostic share.
struct Page {
    style: Style,
    /// The columns taken by line numbers.
    margin: usize,
}

impl Page {
    fn placed(&self, severity: Severity, remark: &Remark, source: &Source) -> String {
        let Some(span) = remark.span else { return self.headline(source.name(), severity, &remark.message) };
        let (position, margin) = (source.position(span.start), self.margin);
        let Excerpt { line, indent, carets } = Excerpt::new(source, span);
        let gutter = |label: &str| self.style.paint(Paint::Dim, &format!("{label:>margin$} |"));
        let carets = self.style.paint(severity.paint, &"^".repeat(carets));
        self.headline(&format!("{}:{position}", source.name()), severity, &remark.message)
            + format!("{} {line}", gutter(&position.line.to_string())).trim_end()
            + &format!("\n{} {:indent$}{carets}\n", gutter(""), "")
    }

    /// `file:line:column: error: message` is the form that editors turn into a link.
    fn headline(&self, place: &str, severity: Severity, message: &str) -> String {
        let label = self.style.paint(severity.paint, &format!("{}:", severity.name));
        let message = self.style.paint(Paint::Bold, &harmless(message));
        format!("{}: {label} {message}\n", harmless(place))
    }

    /// A footnote may have several lines, as a chain of calls does.
    fn footnote(&self, label: &str, text: &str) -> String {
        let (margin, hanging) = (self.margin, self.margin + " = : ".len() + label.len());
        let lines: Vec<String> = text.lines().map(harmless).collect();
        let label = self.style.paint(Paint::Cyan, &format!("{label}:"));
        format!("{:margin$} = {label} {}\n", "", lines.join(&format!("\n{:hanging$}", "")))
    }
}
