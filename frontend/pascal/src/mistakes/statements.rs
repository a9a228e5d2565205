//! Slips in and between statements.

use minic_scanner::{Keyword, Span, Token, TokenKind};

use super::recovery::is_landmark;
use crate::diagnostic::{Cause, Diagnostic};
use crate::grammar::Place;
use crate::semantics::{Form, Operand, Type};
use crate::translator::{Name, OutOfStep, Parsed, Translator};

const SEMICOLON_BEFORE_ELSE: &str = "this `;` ends the `if` statement, so the `else` after it has no `if`";

impl Translator<'_> {
    /// Whether a name starts here, even one that is a keyword.
    pub(crate) fn at_variable(&mut self) -> bool {
        match self.lookahead() {
            TokenKind::Identifier => true,
            TokenKind::Keyword(_) => match self.peek().kind {
                TokenKind::LeftBracket | TokenKind::Caret => self.is_borrowed_keyword(),
                next => Self::is_assignment(next) || self.is_borrowed_keyword() && !is_landmark(self.token),
            },
            _ => false,
        }
    }

    pub(super) fn at_procedure_name(&mut self) -> bool {
        Name::of(self.token)
            .and_then(|name| self.find(name.symbol))
            .is_some_and(|it| it.kind() == "procedure")
    }

    /// After a statement that no `;` follows: says whether the list goes on all the same.
    pub(crate) fn recover_between_statements(&mut self) -> bool {
        use Keyword::{Const, Else, End, Function, Procedure, Until, Var};
        match self.lookahead() {
            TokenKind::EndOfFile => return false,
            _ if self.at_word_after_end() => {
                let found = self.found();
                self.slip(self.token.span, "`end` does not say what it closes", format!("delete {found}"));
                self.advance();
            }
            _ if self.at_statement() => self.missing_semicolon(),
            TokenKind::Keyword(End | Until | Procedure | Function) => return false,
            TokenKind::Dot if !self.program_ends_later() => return false,
            _ if self.body.in_else_of_case && self.at_stray_arm() => return false,
            TokenKind::Keyword(Var | Const) => {
                let help = "move it up, to before the `begin` of this block";
                self.syntax_error(self.token.span, "a declaration cannot stand among the statements", help);
                self.advance();
                let _ = self.variable_declaration();
                self.skip_statement();
            }
            TokenKind::Keyword(Else) => {
                let help = "if several statements follow `then`, put them between `begin` and `end`";
                self.syntax_error(self.token.span, "this `else` has no `if`", help);
                self.advance();
            }
            TokenKind::Comma | TokenKind::Colon | TokenKind::Dot if self.ends_line() => {
                self.expect(TokenKind::Semicolon)
            }
            TokenKind::Integer
                if self.peek().kind == TokenKind::Colon && self.previous.kind == TokenKind::Semicolon =>
            {
                self.numeric_label_without_declaration();
            }
            _ => self.stray_in_statement(),
        }
        true
    }

    /// `end if`, `end for`
    fn at_word_after_end(&mut self) -> bool {
        self.previous.kind == TokenKind::Keyword(Keyword::End)
            && !self.starts_line()
            && matches!(
                self.token.kind,
                TokenKind::Keyword(Keyword::If | Keyword::For | Keyword::While | Keyword::Case)
            )
            && (self.ends_line() || self.peek().kind == TokenKind::Semicolon)
    }

    fn ends_line(&mut self) -> bool {
        let next = self.peek();
        self.line_ends_between(self.token, next)
    }

    fn missing_semicolon(&mut self) {
        let is_statement = self.starts_line() || !self.at(TokenKind::Identifier) || self.at_procedure_name();
        if is_statement || matches!(self.peek().kind, TokenKind::Assign | TokenKind::LeftBracket) {
            let before = self.quote(self.previous.span);
            self.syntax_error(
                self.gap(),
                format!("missing `;` after `{before}`"),
                "add `;` here, to separate the two statements",
            );
        } else {
            self.stray_in_statement();
        }
    }

    fn stray_in_statement(&mut self) {
        if self.previous.kind == TokenKind::Semicolon || !self.explain_stray_token() {
            let found = self.found();
            let message = match self.previous.kind {
                TokenKind::Semicolon | TokenKind::Keyword(Keyword::Begin) => {
                    format!("a statement cannot start with {found}")
                }
                _ => format!("expected `;` or the end of the statement, but found {found}"),
            };
            self.syntax_error(
                self.token.span,
                message,
                format!("delete {found}, or add what should come before it"),
            );
        }
        self.advance();
        self.skip_statement();
    }

    fn numeric_label_without_declaration(&mut self) {
        let help = format!(
            "declare it with `label {};`, or if it is an arm of a `case`, check the `end`s above",
            self.quote(self.token.span)
        );
        self.syntax_error(self.token.span, format!("the label {} is not declared", self.found()), help);
        self.advance();
        self.advance();
    }

    /// `x : = 1`
    pub(crate) fn forgive_assignment(&mut self, left: &Operand) -> bool {
        self.at(TokenKind::Colon) && matches!(left.form, Form::Variable(_)) && !self.ends_line()
    }

    /// A designator that is neither assigned to nor called.
    pub(crate) fn not_a_statement(&mut self, left: &Operand) -> Parsed {
        let text = self.quote(left.span);
        let next = self.peek();
        if left.is_faulty() {
            if self.at(TokenKind::Semicolon) || self.starts_line() {
                return Ok(());
            }
            self.report.fall_silent();
        } else if matches!(self.token.kind, TokenKind::Plus | TokenKind::Minus)
            && next.kind == self.token.kind
        {
            let routine = if self.at(TokenKind::Plus) { "inc" } else { "dec" };
            let span = self.token.span.to(next.span);
            self.slip(
                span,
                format!("`{}` is not an operator in Pascal", self.quote(span)),
                format!("write `{routine}({text})`"),
            );
        } else if self.at_expression() && !self.starts_line() && matches!(left.form, Form::Variable(_)) {
            self.syntax_error(self.gap(), format!("missing `:=` after `{text}`"), "add `:=` here");
        } else {
            self.syntax_error(
                left.span,
                format!("`{text}` alone is not a statement"),
                format!("assign to a variable, as in `{text} := ...`, or call a procedure"),
            );
        }
        Err(OutOfStep)
    }

    /// Matches the `else` of an `if`, even with a `;` before it.
    pub(crate) fn accept_else(&mut self, place: Place) -> bool {
        let is_junk = matches!(
            self.lookahead(),
            TokenKind::RightParen | TokenKind::RightBracket | TokenKind::String | TokenKind::Error
        );
        if (is_junk || self.report.is_silent() && !is_landmark(self.token)) && !self.starts_line() {
            self.stray_in_statement();
        }
        if place == Place::Anywhere
            && self.at(TokenKind::Semicolon)
            && self.peek().kind == TokenKind::Keyword(Keyword::Else)
        {
            self.slip(self.token.span, SEMICOLON_BEFORE_ELSE, "delete this `;`");
            self.advance();
        }
        self.accept(Keyword::Else)
    }

    pub(crate) fn else_taken_by_case(&mut self, before: Token, keyword: Span) {
        if before.kind == TokenKind::Semicolon {
            self.syntax_error(
                before.span,
                SEMICOLON_BEFORE_ELSE,
                "delete this `;`; the `else` of a `case` comes after all its arms",
            );
        } else {
            self.syntax_error(
                keyword,
                "more arms follow the `else` of this `case`",
                "move the `else` part after the last arm",
            );
        }
    }

    pub(crate) fn warn_of_empty_statement(&mut self, keyword: Keyword) {
        if self.at(TokenKind::Semicolon) && self.previous.kind == TokenKind::Keyword(keyword) {
            let message = format!("this `;` ends the statement, so `{keyword}` governs nothing");
            let help = "delete the `;`; if an empty body is meant, write `begin end`";
            self.report.add(Diagnostic::new(Cause::Doubt, self.token.span, message, help));
        }
    }

    /// After the heading of a `for` loop whose bounds are known. A named last bound may be meant to be small.
    pub(crate) fn warn_of_wrong_direction(&mut self, first: i64, upward: bool, last: i64) {
        let is_literal = self.previous.kind == TokenKind::Integer
            && matches!(self.before_previous.kind, TokenKind::Keyword(Keyword::To | Keyword::Downto));
        let (wrong, right) = if upward { ("to", "downto") } else { ("downto", "to") };
        if is_literal && first.min(last) >= 0 && if upward { first > last } else { first < last } {
            let message = format!("this loop never runs: `{wrong}` cannot count from {first} to {last}");
            self.warn(self.before_previous.span, message, format!("write `{right}`"));
        }
    }

    pub(crate) fn at_case_arm(&mut self) -> bool {
        while self.previous.kind == TokenKind::Semicolon && self.at(TokenKind::Semicolon) {
            self.advance();
        }
        self.resume();
        if self.at(TokenKind::Relop) {
            let help = "write a range such as `1..5`, or use `if`";
            self.slip(self.token.span, "a label of a `case` is a value, not a comparison", help);
            self.advance();
        } else if self.at(Keyword::Case) && self.tokens.peek(1).kind == TokenKind::Colon {
            self.slip(self.token.span, "an arm starts with its label, and no `case`", "delete this `case`");
            self.advance();
        }
        self.forgive_statements_in_arm();
        self.at_expression()
    }

    /// Whether a label of a `case` comes where a statement should.
    pub(crate) fn at_stray_arm(&mut self) -> bool {
        matches!(self.token.kind, TokenKind::Integer | TokenKind::String)
            && matches!(self.peek().kind, TokenKind::Colon | TokenKind::Comma | TokenKind::DotDot)
    }

    /// After an arm that no `;` follows: says whether the `case` goes on all the same.
    pub(crate) fn recover_between_arms(&mut self) -> bool {
        use Keyword::{Else, End, Otherwise, Until};
        if matches!(
            self.token.kind,
            TokenKind::Keyword(Else | End | Otherwise | Until) | TokenKind::EndOfFile
        ) || self.at_section()
        {
            return false;
        }
        if self.at_expression() && (self.starts_line() || self.peek().kind == TokenKind::Colon) {
            self.syntax_error(self.gap(), "missing `;` after this arm of the `case`", "add `;` here");
        } else {
            self.stray_in_statement();
            self.accept(TokenKind::Semicolon);
        }
        true
    }

    /// A second statement in an arm of a `case`, where the next label should be.
    fn forgive_statements_in_arm(&mut self) {
        while self.at_statement_keyword()
            || self.at(TokenKind::Identifier)
                && (self.at_procedure_name() || Self::is_assignment(self.peek().kind))
        {
            let help =
                "put the statements of the arm above between `begin` and `end`, or give this one a label";
            self.syntax_error(self.token.span, "an arm of a `case` takes only one statement", help);
            self.statement(Place::EndOfCaseArm);
            self.accept(TokenKind::Semicolon);
            self.report.fall_silent();
        }
    }

    /// `writeln := 3`, or a variable called `length` that was never declared.
    pub(crate) fn assigned_standard_name(&mut self, name: Span) -> Operand {
        let text = self.quote(name);
        let help = format!("call it as `{text}(...)`, or declare a variable of that name");
        self.error(name, format!("`{text}` is a standard routine, not a variable"), help);
        self.operand(Type::ERROR, Form::Value, name)
    }
}
