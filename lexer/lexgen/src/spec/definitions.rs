//! The first section: definitions, start conditions, options and code.

use std::ops::Range;

use super::INITIAL;
use super::reader::{Read, Reader, find, is_blank};
use crate::Problem;

impl Reader<'_> {
    /// definitions → line* '%%'
    pub(super) fn definitions_section(&mut self) -> Read {
        while self.goes_on() {
            if self.sees("%%") {
                self.suspect = None;
                self.spec.conditions[INITIAL].span = self.next_bytes(2);
                self.finish_line();
                return Ok(());
            }
            let start = self.at;
            if let Err(error) = self.definitions_line() {
                self.report(error);
                if self.at == start || self.text[self.at - 1] != b'\n' {
                    self.finish_line();
                }
            }
        }
        if self.has_errors() && find(self.text, b"\n%%").is_some() {
            // The `%%` was swallowed by something left open, which has been reported.
            return Ok(());
        }
        // This may be no spec at all, and then what else was found wrong with it is noise.
        self.forget_errors();
        let message = "no line starts with `%%`, so the spec has no rules section";
        let remedy = "put `%%` at the very start of a line, after the definitions and before the rules";
        Err(match find(self.text, b"%%") {
            Some(offset) => Problem::new(offset..offset + 2, message, remedy),
            None => {
                Problem::new(0..0, message, format!("{remedy}; or is this the input, given before the spec?"))
            }
        })
    }

    /// line → indented code | comment | '%{' code '%}' | directive | definition
    fn definitions_line(&mut self) -> Read {
        if self.at_line_end() || self.peek().is_some_and(is_blank) {
            let line = self.finish_line();
            if self.text[line.clone()].trim_ascii() == b"%{" {
                let help = "put it, and its `%}`, at the very start of a line";
                self.suspect(Problem::new(
                    line.clone(),
                    "this `%{` is indented, so Lex takes it for C code",
                    help,
                ));
            }
            add_line(&mut self.spec.code.declarations, line, self.text);
        } else if self.sees("/*") {
            let comment = self.comment()?;
            self.spec.code.declarations.push(comment);
            self.expect_line_end("a comment")?;
        } else if self.sees("%{") {
            let block = self.code_block()?;
            self.declaration_block(block);
        } else if self.sees("%") {
            self.directive()?;
        } else if let Some((name, span)) = self.name() {
            self.definition(name, span)?;
        } else {
            self.other_line()?;
        }
        Ok(())
    }

    /// flex drops what shares a line with the `%{`.
    fn declaration_block(&mut self, block: Range<usize>) {
        let first_line = find(&self.text[block.clone()], b"\n").unwrap_or(block.len());
        let dropped = self.trimmed(block.start..block.start + first_line);
        if crate::action::has_code(&self.text[dropped.clone()]) {
            self.warn(Problem::new(
                dropped,
                "Lex drops the rest of the line after `%{`",
                "move it to the next line",
            ));
        }
        self.spec.code.declarations.push(block.end.min(block.start + first_line + 1)..block.end);
    }

    /// definition → name pattern
    fn definition(&mut self, name: String, span: Range<usize>) -> Read {
        self.skip_blanks();
        let body = self.finish_line();
        if body.is_empty() {
            let help = "put a pattern after the name, as in `digit [0-9]`; C code goes between `%{` and `%}`";
            return Err(Problem::new(span, format!("the definition of `{name}` is empty"), help));
        }
        match self.definitions.insert(name.clone(), body) {
            Some(first) => {
                let help = "rename one of them; C code goes between `%{` and `%}`";
                Err(Problem::new(span, format!("`{name}` is defined twice"), help)
                    .note("the first definition is here", first))
            }
            None => Ok(()),
        }
    }

    /// directive → '%option' option* | ('%s' | '%x') name+ | '%top' … | '%array' | '%pointer' | table size
    fn directive(&mut self) -> Read {
        let start = self.at;
        if self.eat("%option") {
            return self.options();
        }
        self.eat("%");
        let word = self.take_while(|byte| byte.is_ascii_alphabetic());
        let word = self.shown(word).to_ascii_lowercase();
        let span = start..self.at;
        match word.as_str() {
            "top" => {
                let block = self.top_block(span)?;
                self.spec.code.top.push(block);
                return self.expect_line_end("`%top{ }`");
            }
            "array" | "pointer" => self.spec.options.set("array", word == "array", span),
            // The first Lex had to be told how large to make its tables.
            "a" | "c" | "e" | "k" | "n" | "o" | "p" | "r" => {}
            _ if word.starts_with(['s', 'x']) => return self.declare_conditions(word.starts_with('x'), span),
            "token" | "type" | "union" | "left" | "right" | "nonassoc" => {
                // If this is a grammar, every line from here on would be one more error.
                self.at = self.text.len();
                let help = "give a grammar to `bison -d`, and `#include` the header that it writes between `%{` and `%}`";
                return Err(Problem::new(span, format!("`%{word}` is for Yacc, not for Lex"), help));
            }
            "" if self.sees("}") => {
                let help = "start the code with `%{`, at the very start of a line";
                return Err(Problem::new(start..start + 2, "this `%}` closes nothing", help));
            }
            _ => {
                let help = "Lex has `%{`, `%option`, `%s`, `%x` and `%top`";
                return Err(Problem::new(span, format!("there is no directive `%{word}`"), help));
            }
        }
        self.finish_line();
        Ok(())
    }

    /// A line that starts with nothing that Lex knows, unless it is a `#line`.
    fn other_line(&mut self) -> Read {
        let line = self.finish_line();
        let help = match &self.text[line.clone()] {
            [b'#', directive @ ..] if directive.trim_ascii_start().starts_with(b"line") => return Ok(()),
            [b'#', ..] => "C code goes between `%{` and `%}`, each at the very start of a line",
            [b'/', b'/', ..] => "write the comment as `/* … */`, or indent it",
            [b'{', b'%', ..] => "C code starts with `%{` and ends with `%}`",
            _ => "a definition is a name and a pattern, as in `digit [0-9]`; rules come after `%%`",
        };
        Err(Problem::new(line, "this is not a definition", help))
    }

    pub(super) fn expect_line_end(&mut self, after: &str) -> Read {
        self.skip_blanks();
        let rest = self.finish_line();
        if rest.is_empty() {
            return Ok(());
        }
        Err(Problem::new(
            rest,
            format!("nothing may follow {after} on this line"),
            "move it to a line of its own",
        ))
    }
}

/// Adds an indented line of code, to the piece before it if only white space lies between them.
pub(super) fn add_line(pieces: &mut Vec<Range<usize>>, line: Range<usize>, text: &[u8]) {
    match pieces.last_mut() {
        _ if line.is_empty() => {}
        Some(last) if text[last.end..line.start].iter().all(u8::is_ascii_whitespace) => last.end = line.end,
        _ => pieces.push(line),
    }
}
