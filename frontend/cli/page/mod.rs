//! What minic's HTML pages share. A page is one file that fetches nothing, and replays steps recorded in Rust.

/// The buttons and the slider that `stepper` in base.js brings to life. A page holds them once.
pub(crate) const STEPPER: &str = include_str!("stepper.html");

/// The parts of a page. Users' text goes through [`escaped`] into `body`, or as JSON strings into `data`.
pub(crate) struct Page<'a> {
    /// Plain text.
    pub(crate) title: &'a str,
    /// CSS, which follows base.css.
    pub(crate) style: &'a str,
    /// HTML.
    pub(crate) body: &'a str,
    /// JSON, which the script gets from `pageData()`.
    pub(crate) data: &'a str,
    /// JavaScript, which follows base.js.
    pub(crate) script: &'a str,
}

impl Page<'_> {
    pub(crate) fn render(&self) -> String {
        let Page { style, body, script, .. } = self;
        let (base_style, base_script) = (include_str!("base.css"), include_str!("base.js"));
        let title = escaped(self.title);
        // JSON holds a `<` only inside a string, where its escape means the same and cannot end the element.
        let data = self.data.replace('<', "\\u003c");
        format!(
            r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{title}</title>
<style>
{base_style}{style}</style>
</head>
<body>
<noscript>This page needs JavaScript to step through its working.</noscript>
{body}
<script type="application/json" id="data">{data}</script>
<script>
{base_script}{script}</script>
</body>
</html>
"#
        )
    }
}

/// `text` as the content of an element, or of an attribute in quotes.
pub(crate) fn escaped(text: &str) -> String {
    let references = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    references.iter().fold(text.to_owned(), |text, &(c, reference)| text.replace(c, reference))
}
