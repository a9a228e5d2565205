//! Building a scanner, with minic or with flex, and running it.

use std::process::Command;

use crate::common::{Run, Scratch, run};

/// Makes any C scanner print its matches as `--format tsv` does.
const TRACE: &str = r#"
#include <stdio.h>
static int offset;
#define ECHO
#define YY_USER_ACTION printf("%d\t%d\t%d\n", yy_act % YY_NUM_RULES, offset, yyleng); offset += yyleng;
int yylex(void);
int yywrap(void) { return 1; }
int main(void) { while (yylex()) {} return 0; }
"#;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Lex {
    Minic,
    Flex,
}

/// A folder in which spec.l has been turned into lex.yy.c.
pub(crate) struct Project(pub(crate) Scratch);

impl Project {
    pub(crate) fn new(lex: Lex, spec: impl AsRef<[u8]>) -> Project {
        let project = Project(Scratch::new());
        project.0.write("spec.l", spec);
        match lex {
            Lex::Minic => project.0.minic(&["lex", "spec.l", "--emit", "c", "-o", "lex.yy.c"]).exits(0),
            Lex::Flex => project.tool("flex spec.l").exits(0),
        };
        project
    }

    /// A scanner that prints its matches.
    pub(crate) fn tracing(lex: Lex, spec: impl AsRef<[u8]>) -> Project {
        let project = Project::new(lex, spec);
        project.0.write("trace.h", TRACE);
        project.compiled("cc -include trace.h lex.yy.c")
    }

    pub(crate) fn tool(&self, command_line: &str) -> Run {
        tool(&self.0, command_line)
    }

    pub(crate) fn compiled(self, command_line: &str) -> Project {
        self.tool(&format!("{command_line} -o scanner")).exits(0);
        self
    }

    pub(crate) fn command(&self) -> Command {
        Command::new(self.0.path().join("scanner"))
    }

    pub(crate) fn scan(&self, input: impl AsRef<[u8]>) -> Run {
        run(&mut self.command(), input)
    }
}

/// Runs a command line, whose words hold no blanks, in a folder.
pub(crate) fn tool(folder: &Scratch, command_line: &str) -> Run {
    let mut words = command_line.split(' ');
    run(Command::new(words.next().unwrap()).args(words).current_dir(folder.path()), "")
}

/// What the Rust program `main` prints. It must compile without a warning.
pub(crate) fn run_rust(folder: &Scratch, main: &str) -> String {
    folder.write("main.rs", main);
    tool(folder, "rustc --edition 2021 -D warnings main.rs").exits(0);
    run(&mut Command::new(folder.path().join("main")), "").exits(0).stdout
}
