//! Slips in headings and declarations.

use minic_scanner::{Keyword, TokenKind};

use super::recovery::is_landmark;
use crate::diagnostic::{Cause, Diagnostic};
use crate::semantics::{Meaning, Operand};
use crate::translator::{Name, OutOfStep, Terminal, Translator};

/// How far to look for the `)` of a parameter list.
const LONGEST_PARAMETER_LIST: usize = 400;

impl Translator<'_> {
    /// Refuses at once a text that is plainly something else.
    pub(crate) fn check_is_program(&mut self) {
        let (message, help) = if self.at(TokenKind::EndOfFile) {
            ("there is no program here", "write one, such as `begin writeln('Hello') end.`")
        } else if self.at_word("unit") || self.at_word("library") {
            self.refuse(
                self.token.span,
                "a unit of one's own",
                "copy its declarations into the program that uses it",
            );
            return;
        } else if self.at_statement() && !self.at(Keyword::Begin) && !self.program_ends_later() {
            (
                "a Pascal program starts with `program`, declarations or `begin`",
                "for statements with no declarations, add `--bare`",
            )
        } else {
            return;
        };
        self.stop(Diagnostic::new(Cause::Refusal, self.token.span, message, help));
    }

    pub(crate) fn missing_final_dot(&mut self) {
        if self.at(TokenKind::EndOfFile)
            || self.starts_line() && !self.at_statement_keyword() && !self.program_ends_later()
        {
            self.syntax_error(self.gap(), "missing `.` after the program's last `end`", "add `.` here");
        } else if !self.program_ends_later() {
            let found = self.found();
            self.syntax_error(
                self.token.span,
                format!("the program's last `end` needs `.`, not {found}"),
                "write `end.`",
            );
        } else {
            let help = "delete this `end`, or add the `begin` that it was meant to close";
            self.syntax_error(
                self.previous.span,
                "this `end` closes the main program, but the text goes on",
                help,
            );
        }
    }

    pub(crate) fn end_of_routine(&mut self) {
        if self.at(TokenKind::Dot) && !self.program_ends_later() {
            let help = "add the main program's `begin ... end.`, or the `end;` that a block above lacks";
            self.syntax_error(
                self.previous.span,
                "this `end.` closes a routine, so there is no main program",
                help,
            );
            self.skip_while(|_| true);
        } else {
            self.expect(TokenKind::Semicolon);
        }
    }

    /// Whether a declaration starts here, and not the statements of a block that has lost its `begin`.
    pub(crate) fn at_declaration(&mut self) -> bool {
        let Some(name) = Name::of(self.token) else { return false };
        let next = self.peek();
        if matches!(next.kind, TokenKind::Colon | TokenKind::Comma) || Terminal::Equals.matches(next) {
            return true;
        }
        if !self.at(TokenKind::Identifier) {
            return false;
        }
        let is_known = match self.find(name.symbol) {
            Some(Meaning::Variable(_) | Meaning::Routine(_)) => true,
            // `pi := 3.14` is no statement.
            Some(Meaning::Standard(_)) => next.kind != TokenKind::Assign,
            _ => false,
        };
        let is_declared_again =
            next.kind == TokenKind::Identifier || next.kind == TokenKind::Keyword(Keyword::Array);
        (!is_known || is_declared_again) && self.refuse_declaration_word().is_ok()
    }

    pub(crate) fn empty_section(&mut self) {
        let keyword = self.quote(self.previous.span);
        if self.at_section() || self.at(Keyword::Begin) {
            self.syntax_error(
                self.previous.span,
                format!("this `{keyword}` section is empty"),
                format!("delete `{keyword}`, or declare something under it"),
            );
        } else {
            self.expected("a name to declare");
            if matches!(self.token.kind, TokenKind::Colon | TokenKind::Semicolon) {
                self.advance();
            }
        }
    }

    /// Between the sections of a block: passes over what cannot be there, and says whether a section follows.
    pub(crate) fn recover_section(&mut self) -> bool {
        loop {
            if self.at_section() {
                return true;
            }
            if self.at(TokenKind::EndOfFile)
                || self.at_statement_keyword()
                || self.refuse_declaration_word().is_err()
            {
                return false;
            }
            self.resume();
            if self.at_declaration() {
                self.syntax_error(
                    self.token.span,
                    format!("expected a section or `begin`, but found {}", self.found()),
                    "declarations go under `var`, `const` or `type`",
                );
                while self.at_declaration() {
                    self.recovering(|this| {
                        this.variable_declaration().inspect(|()| this.expect(TokenKind::Semicolon))
                    });
                    self.report.fall_silent();
                }
            } else if self.at(TokenKind::Identifier)
                || self.at(Keyword::End) && self.peek().kind == TokenKind::Dot
            {
                return false;
            } else {
                self.stray_among_sections();
            }
        }
    }

    fn stray_among_sections(&mut self) {
        if self.at(Keyword::Uses) {
            self.slip(
                self.token.span,
                "`uses` comes too late here",
                "move it up, to just after the `program` line",
            );
            self.recovering(Self::uses);
            return;
        }
        let found = self.found();
        self.syntax_error(
            self.token.span,
            format!("expected a declaration or `begin`, but found {found}"),
            format!("delete {found}"),
        );
        if self.advance().kind != TokenKind::Semicolon {
            self.skip_while(|this| !is_landmark(this.token) && !this.at_section() && !this.starts_line());
            self.accept(TokenKind::Semicolon);
        }
        if self.previous.kind == TokenKind::Semicolon && self.at_declaration() {
            while self.at_declaration() {
                self.recovering(|this| {
                    this.variable_declaration().inspect(|()| this.expect(TokenKind::Semicolon))
                });
            }
        }
    }

    /// In a list of names: `a b: integer`
    pub(crate) fn forgive_missing_comma(&mut self) -> bool {
        let is_name =
            self.at(TokenKind::Identifier) && !matches!(self.bare_name_ahead(), Some(Meaning::Type(_)));
        let missing = is_name
            && matches!(self.peek().kind, TokenKind::Comma | TokenKind::Colon | TokenKind::RightParen);
        if missing {
            self.syntax_error(
                self.gap(),
                "missing `,` between two names",
                "add `,` here; a name cannot have a blank in it",
            );
        }
        missing
    }

    /// `array[10]`
    pub(crate) fn missing_range(&mut self, bound: &Operand) -> OutOfStep {
        let text = self.quote(bound.span);
        if matches!(self.token.kind, TokenKind::RightBracket | TokenKind::Comma) {
            self.slip(
                bound.span,
                "an array is declared with both of its bounds",
                format!("write `1..{text}`"),
            );
            return OutOfStep;
        }
        self.syntax_error(
            bound.span,
            format!("expected a type, but found `{text}`"),
            "write a type such as `integer`, or a range such as `1..10`",
        )
    }

    /// `procedure p a: integer);`
    pub(crate) fn forgive_missing_parameter_list(&mut self) -> bool {
        let missing = (self.at(TokenKind::Identifier) || self.at(Keyword::Var))
            && !self.starts_line()
            && self.parameter_list_goes_on(0);
        if missing {
            self.syntax_error(self.gap(), "missing `(` before the parameters", "add `(` here");
        }
        missing
    }

    /// Matches the `;` between two groups of parameters, or what was written for it.
    pub(crate) fn accept_parameter_separator(&mut self) -> bool {
        let is_semicolon = self.at(TokenKind::Semicolon);
        if self.at(TokenKind::RightParen)
            || !(self.parameters_follow() || self.parameter_list_goes_on(usize::from(is_semicolon)))
        {
            return false;
        }
        if self.peek().kind == TokenKind::RightParen
            || !is_semicolon && !self.at(TokenKind::Comma) && Name::of(self.token).is_none()
        {
            return false;
        }
        if self.at(TokenKind::Comma) {
            self.slip(
                self.token.span,
                "groups of parameters are separated by `;`",
                "write `;` in place of `,`",
            );
        } else if !is_semicolon {
            self.syntax_error(self.gap(), "missing `;` between two parameters", "add `;` here");
            return self.at_declaration() || self.at_section();
        }
        self.advance();
        true
    }

    /// Whether what follows this `;` can be nothing but more parameters.
    fn parameters_follow(&mut self) -> bool {
        let (first, second) = (self.peek(), self.tokens.peek(1));
        self.at(TokenKind::Semicolon)
            && match first.kind {
                TokenKind::Identifier => matches!(second.kind, TokenKind::Colon | TokenKind::Comma),
                TokenKind::Keyword(Keyword::Var | Keyword::Const) => {
                    !self.line_ends_between(self.token, first)
                }
                _ => false,
            }
    }

    /// Whether a `)` is still to come, before the routine's body does.
    fn parameter_list_goes_on(&mut self, first: usize) -> bool {
        let mut depth = 0_usize;
        for distance in first..LONGEST_PARAMETER_LIST {
            match if distance == 0 { self.token.kind } else { self.tokens.peek(distance - 1).kind } {
                TokenKind::LeftParen => depth += 1,
                TokenKind::RightParen | TokenKind::Error if depth == 0 => return true,
                TokenKind::RightParen => depth -= 1,
                TokenKind::Keyword(Keyword::Begin) | TokenKind::Assign | TokenKind::EndOfFile => {
                    return false;
                }
                _ => {}
            }
        }
        true
    }

    pub(crate) fn skip_parameter_group(&mut self) {
        self.skip_while(|this| !this.at(TokenKind::RightParen) && !is_landmark(this.token));
    }

    pub(crate) fn forgive_begin_of_record(&mut self) {
        if self.at(Keyword::Begin) && matches!(self.tokens.peek(1).kind, TokenKind::Colon | TokenKind::Comma)
        {
            self.slip(self.token.span, "a record has an `end`, but no `begin`", "delete this `begin`");
            self.advance();
        }
    }
}
