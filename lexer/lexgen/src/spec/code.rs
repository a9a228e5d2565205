//! Finding the end of a piece of C code, by flex's rules rather than by C's.

use std::ops::Range;

use super::reader::{Read, Reader, find};
use crate::Problem;

impl Reader<'_> {
    /// An action ends with the first line that leaves no brace open. Braces in quotes and `/* */` do not count.
    pub(super) fn action_code(&mut self) -> Read<Range<usize>> {
        let start = self.at;
        let mut depth = 0;
        // flex does not know `//`, so it counts the braces and quotes after one.
        let mut line_comment = None;
        let mut misread_comment = None;
        while let Some(byte) = self.peek().filter(|&byte| byte != b'\n' || depth > 0) {
            match byte {
                b'/' if self.sees("/*") => {
                    self.comment()?;
                    continue;
                }
                b'/' if self.sees("//") => line_comment = line_comment.or(Some(self.next_bytes(2))),
                b'\n' => line_comment = None,
                b'{' | b'}' => {
                    depth += if byte == b'{' { 1 } else { -1 };
                    misread_comment = misread_comment.or(line_comment.clone());
                }
                _ => {}
            }
            self.at += 1;
            if byte == b'"' || byte == b'\'' {
                self.skip_quoted(byte);
            }
        }
        if depth > 0 {
            let brace = start + find(&self.text[start..], b"{").unwrap_or(0);
            let help = "add the `}`, and look for a quote left open, which hides the rest of its line";
            let error = Problem::new(brace..brace + 1, "this action's `{` is never closed", help);
            return Err(match misread_comment {
                Some(span) => {
                    error.note("Lex counts the braces in a `//` comment; write it as `/* */`", span)
                }
                None => error,
            });
        }
        let code = self.trimmed(start..self.at);
        self.eat("\n");
        Ok(code)
    }

    /// A string or a character constant that is left open ends with its line.
    fn skip_quoted(&mut self, quote: u8) {
        while let Some(byte) = self.peek().filter(|&byte| byte != b'\n') {
            let is_escape = byte == b'\\' && self.rest().len() > 1;
            if !self.eat("\\\r\n") {
                self.at += if is_escape { 2 } else { 1 };
            }
            if byte == quote {
                return;
            }
        }
    }

    /// comment → '/*' … '*/'
    pub(super) fn comment(&mut self) -> Read<Range<usize>> {
        let opening = self.next_bytes(2);
        let Some(length) = find(&self.text[opening.end..], b"*/") else {
            self.at = self.text.len();
            return Err(Problem::new(opening, "this comment is never closed", "end it with `*/`"));
        };
        self.at = opening.end + length + 2;
        Ok(opening.start..self.at)
    }

    /// Among the rules, `%{` is closed by the next `%}` wherever it stands, and the rest of that line is dropped.
    pub(super) fn percent_braces(&mut self) -> Read<Range<usize>> {
        let opening = self.next_bytes(2);
        self.at = opening.end;
        while !self.sees("%}") {
            match self.peek() {
                None => {
                    return Err(Problem::new(opening, "this `%{` is never closed", "end the code with `%}`"));
                }
                Some(b'/') if self.sees("/*") => self.at = self.comment()?.end,
                Some(_) => self.at += 1,
            }
        }
        let code = self.trimmed(opening.end..self.at);
        self.finish_line();
        Ok(code)
    }

    /// Before the first rule, `%{` is closed only by a `%}` that starts a line.
    pub(super) fn code_block(&mut self) -> Read<Range<usize>> {
        let opening = self.next_bytes(2);
        let Some(length) = find(self.rest(), b"\n%}") else {
            let error =
                Problem::new(opening, "this `%{` is never closed", "put `%}` at the very start of a line");
            let near_miss = [b"%}", b"}%"].iter().find_map(|closing| find(self.rest(), *closing));
            let near_miss = near_miss.map(|offset| self.at + offset..self.at + offset + 2);
            self.at = self.text.len();
            return Err(match near_miss {
                Some(span) => error.note("this does not close it", span),
                None => error,
            });
        };
        self.at += length + 1;
        let code = self.trimmed(opening.end..self.at);
        self.finish_line();
        Ok(code)
    }

    /// top → '%top' '{' … '}'
    pub(super) fn top_block(&mut self, directive: Range<usize>) -> Read<Range<usize>> {
        let malformed = || {
            let help = "write `%top{` on a line of its own, then the code, then `}`";
            Problem::new(directive.clone(), "this `%top` has no code in braces", help)
        };
        self.skip_blanks();
        if !self.eat("{") {
            return Err(malformed());
        }
        let mut depth = 1;
        let length = self.rest().iter().position(|&byte| {
            depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            depth == 0
        });
        let code = self.at..self.at + length.ok_or_else(malformed)?;
        self.at = code.end + 1;
        Ok(self.trimmed(code))
    }
}
