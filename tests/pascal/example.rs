//! The files in tests/programs, and what their comments say should happen.
//!
//! | Comment | Meaning |
//! | --- | --- |
//! | `// input: TEXT` | a line of standard input |
//! | `// output: TEXT` | a line of standard output, as Free Pascal prints it |
//! | `// exit code: N` | what `halt` gives |
//! | `// error: TEXT`, `// warning: TEXT` | the translator says this of the line that the comment is on |
//! | `// run-time error: TEXT` | the program stops on this line, saying this |

use std::fs;
use std::path::{Path, PathBuf};

use minic_pascal::{Diagnostic, Options, Severity, translate};
use minic_scanner::Source;

use crate::common::root;

pub(crate) struct Example {
    pub(crate) path: PathBuf,
    pub(crate) text: String,
}

impl Example {
    /// The programs that run to their end.
    pub(crate) fn working() -> Vec<Example> {
        Example::in_folder(&root().join("tests/programs"))
    }

    pub(crate) fn all() -> Vec<Example> {
        let mut all = Example::working();
        all.extend(Example::in_folder(&root().join("tests/programs/mistakes")));
        all
    }

    fn in_folder(folder: &Path) -> Vec<Example> {
        let mut paths: Vec<PathBuf> =
            fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.retain(|path| path.extension().is_some_and(|it| it == "pas"));
        paths.sort();
        assert!(!paths.is_empty());
        paths.into_iter().map(|path| Example { text: fs::read_to_string(&path).unwrap(), path }).collect()
    }

    /// The text after each `// label:`, with its line's number.
    pub(crate) fn comments(&self, label: &str) -> Vec<(usize, &str)> {
        let marker = format!("// {label}:");
        let found = (1..)
            .zip(self.text.lines())
            .filter_map(|(number, line)| Some((number, line.split_once(&marker)?.1)));
        found.map(|(number, text)| (number, text.strip_prefix(' ').unwrap_or(text))).collect()
    }

    pub(crate) fn lines(&self, label: &str) -> String {
        self.comments(label).iter().flat_map(|&(_, text)| [text, "\n"]).collect()
    }

    pub(crate) fn has(&self, label: &str) -> bool {
        !self.comments(label).is_empty()
    }

    pub(crate) fn exit_code(&self) -> i32 {
        match self.comments("exit code").first() {
            Some((_, code)) => code.parse().unwrap(),
            None if self.has("error") => 1,
            None if self.has("run-time error") => 3,
            None => 0,
        }
    }
}

/// The translator's errors for a text, each with its line.
pub(crate) fn errors(text: impl AsRef<[u8]>) -> Vec<(u32, Diagnostic)> {
    let source = Source::new("test.pas", text.as_ref().to_vec()).unwrap();
    let translation = translate(&source, Options::default());
    let errors: Vec<_> =
        translation.diagnostics.into_iter().filter(|it| it.severity == Severity::Error).collect();
    assert_eq!(translation.program.is_none(), !errors.is_empty());
    errors.into_iter().map(|it| (source.line_of(it.span.start), it)).collect()
}
