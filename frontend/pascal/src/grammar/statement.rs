//! Statements. The code for those of the lectures is exactly the lectures' scheme.

use minic_scanner::{Keyword, Span, TokenKind};
use minic_stackvm::Instruction::{Copy, Deref, GoFalse, Goto, Pop, Rvalue};
use minic_stackvm::{LabelId, Operator};

use crate::semantics::{Access, Binary, Form, Kind, Loop, Operand, Purpose, Type, With};
use crate::translator::{Parsed, Terminal, Translator};

/// Where a statement stands. That matters to one question: whether `; else` after it is a slip.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Place {
    Anywhere,
    /// It ends an arm of a `case`, so the `else` may be that of the `case`.
    EndOfCaseArm,
}

impl Translator<'_> {
    /// compound_statement → `begin` statements `end`
    pub(crate) fn compound_statement(&mut self) {
        let begin = self.token;
        self.expect(Keyword::Begin);
        self.statements();
        if begin.kind == TokenKind::Keyword(Keyword::Begin) {
            self.close(begin.span, Keyword::End);
        } else {
            self.accept(Keyword::End);
        }
    }

    /// statements → statement { `;` statement }
    pub(crate) fn statements(&mut self) {
        self.statement(Place::Anywhere);
        while self.accept(TokenKind::Semicolon) || self.recover_between_statements() {
            self.statement(Place::Anywhere);
        }
    }

    /// statement → { label `:` } unlabelled_statement
    pub(crate) fn statement(&mut self, place: Place) {
        self.resume();
        let start = self.mark();
        while self.at_label() {
            self.place_label();
        }
        if self.nested(|this| this.unlabelled_statement(place)).is_err() {
            self.skip_statement();
        }
        self.release_temporaries(start);
    }

    /// unlabelled_statement → simple_statement | compound_statement | if | while | repeat | for | case | with | goto | ε
    fn unlabelled_statement(&mut self, place: Place) -> Parsed {
        match self.lookahead() {
            _ if self.at_variable() || self.at(TokenKind::LeftParen) => self.simple_statement()?,
            TokenKind::Keyword(Keyword::Begin) => self.compound_statement(),
            TokenKind::Keyword(Keyword::If) => self.if_statement(place),
            TokenKind::Keyword(Keyword::While) => self.while_statement(place),
            TokenKind::Keyword(Keyword::Repeat) => self.repeat_statement(),
            TokenKind::Keyword(Keyword::For) => self.for_statement(place),
            TokenKind::Keyword(Keyword::Case) => self.case_statement(),
            TokenKind::Keyword(Keyword::With) => self.with_statement(place)?,
            TokenKind::Keyword(Keyword::Goto) => self.goto_statement()?,
            _ => {}
        }
        Ok(())
    }

    pub(crate) fn at_statement(&mut self) -> bool {
        self.at_statement_keyword() || self.at_variable()
    }

    pub(crate) fn at_statement_keyword(&self) -> bool {
        use Keyword::{Begin, Case, For, Goto, If, Repeat, While, With};
        matches!(self.token.kind, TokenKind::Keyword(Begin | If | While | Repeat | For | Case | With | Goto))
    }

    pub(crate) fn is_assignment(kind: TokenKind) -> bool {
        kind == TokenKind::Assign || updating_operator(kind).is_some()
    }

    /// simple_statement → assignment | designator, which is a call
    fn simple_statement(&mut self) -> Parsed {
        let left = self.designator_statement()?;
        if Self::is_assignment(self.token.kind) || self.at(Terminal::Equals) || self.forgive_assignment(&left)
        {
            return self.assignment(left);
        }
        match left.form {
            Form::Call if left.ty == Type::NOTHING => {}
            Form::Call => self.emit(Pop, left.span),
            _ => return self.not_a_statement(&left),
        }
        Ok(())
    }

    /// assignment → designator ( `:=` | `+=` | `-=` | `*=` | `/=` ) expression
    ///
    /// ```text
    /// lvalue x,  expression,  :=
    /// ```
    fn assignment(&mut self, variable: Operand) -> Parsed {
        let operator = updating_operator(self.token.kind);
        let at = self.token.span;
        if operator.is_some() {
            self.advance();
        } else {
            self.expect(TokenKind::Assign);
        }
        let target = self.target(variable, "an assignment");
        let value = match operator {
            None => self.expression_for(target.ty)?,
            Some(operator) => {
                let old = self.current_value(&target);
                let change = self.expression()?;
                self.binary(old, (Binary::Arithmetic(operator), at), change, None)
            }
        };
        self.assign(&target, value);
        Ok(())
    }

    /// With a variable's address on the stack, pushes its value above it.
    pub(crate) fn current_value(&mut self, target: &Operand) -> Operand {
        let value = self.operand(target.ty, Form::Value, target.span);
        self.emit(Copy, target.span);
        self.fetch(value)
    }

    /// With a variable's address and a value on the stack, checks the value and stores it.
    pub(crate) fn assign(&mut self, target: &Operand, value: Operand) {
        if self.types.holds_file(target.ty) {
            self.reject(
                target,
                "a file cannot be copied by `:=`",
                "give it a name with `assign(f, 'data.txt')`",
            );
        }
        let value = self.fit(value, target.ty, Purpose::Assignment(target.span));
        self.store(target.ty, target.span.to(value.span));
    }

    /// if → `if` expression `then` statement [ `else` statement ]
    ///
    /// ```text
    /// expression,  gofalse out,   statement,  label out
    /// expression,  gofalse else,  statement,  goto out,  label else,  statement,  label out
    /// ```
    fn if_statement(&mut self, place: Place) {
        let mut outs = Vec::new();
        // `else if` goes round this loop, so that a long chain does not count as nesting.
        loop {
            self.advance();
            let condition = self.condition(Keyword::Then);
            let otherwise = self.new_label();
            self.emit(GoFalse(otherwise), condition);
            self.governed_statement(Keyword::Then, place);
            if !self.accept_else(place) {
                self.place(otherwise);
                break;
            }
            let out = self.new_label();
            outs.push(out);
            self.emit(Goto(out), self.previous.span);
            self.place(otherwise);
            if !self.at(Keyword::If) {
                self.statement(place);
                break;
            }
            self.resume();
        }
        for out in outs.into_iter().rev() {
            self.place(out);
        }
    }

    /// while → `while` expression `do` statement
    ///
    /// ```text
    /// label test,  expression,  gofalse out,  statement,  goto test,  label out
    /// ```
    fn while_statement(&mut self, place: Place) {
        self.advance();
        let (test, out) = (self.new_label(), self.new_label());
        self.place(test);
        let condition = self.condition(Keyword::Do);
        self.emit(GoFalse(out), condition);
        self.in_loop(Loop { next: Some(test), out: Some(out), control: None }, |this| {
            this.governed_statement(Keyword::Do, place);
        });
        self.emit(Goto(test), condition);
        self.place(out);
    }

    /// repeat → `repeat` statements `until` expression
    ///
    /// ```text
    /// label again,  statements,  expression,  gofalse again
    /// ```
    fn repeat_statement(&mut self) {
        let repeat = self.advance().span;
        let again = self.new_label();
        self.place(again);
        let exits = self.in_loop(Loop::default(), Self::statements);
        if self.close(repeat, Keyword::Until) {
            self.place_if_used(exits.next);
            let condition = self.condition(Keyword::Until);
            self.emit(GoFalse(again), condition);
            self.place_if_used(exits.out);
        }
    }

    /// with → `with` designator { `,` designator } `do` statement
    fn with_statement(&mut self, place: Place) -> Parsed {
        self.advance();
        let record =
            self.expression().unwrap_or_else(|_| self.operand(Type::ERROR, Form::Value, self.token.span));
        let fields = match self.types.kind(record.ty) {
            Kind::Record(fields) => Some(fields.clone()),
            _ => {
                let message = format!("`with` needs a record, but this is {}", self.types.a(record.ty));
                self.reject(&record, message, "name a record variable; for a pointer `p`, write `p^`");
                None
            }
        };
        let access = if let Form::Variable(access) = record.form { access } else { Access::Free };
        if access == Access::Result {
            self.target(record.clone(), "`with`");
        }
        // The pointer of `p^` is followed at each use, which catches a use after `dispose`.
        let is_pointed_to = fields.is_some() && self.body.code.pop_if(|line| line.0 == Deref).is_some();
        let address = match is_pointed_to {
            true => Rvalue(self.store_in_temporary(record.start, Type::INT64, record.span)),
            false => self.save_address(record.start, record.span),
        };
        self.body.withs.push(With { record: fields, address, is_pointed_to, access });
        let mut parsed = Ok(());
        if self.at(TokenKind::Comma) {
            parsed = self.nested(|this| this.with_statement(place));
        } else {
            self.governed_statement(Keyword::Do, place);
        }
        self.body.withs.pop();
        parsed
    }

    /// An expression that decides a jump, for the statement that `keyword` belongs to. Returns its span.
    fn condition(&mut self, keyword: Keyword) -> Span {
        let start = self.token.span;
        match self.expression() {
            Ok(value)
                if self.types.same_family(value.ty, self.truth_type()) || self.types.is_boolean(value.ty) => {
            }
            Ok(value) => self.not_a_condition(&value),
            Err(_) => self.skip_to(keyword),
        }
        self.since(start)
    }

    /// `then` or `do`, and the statement after it.
    pub(crate) fn governed_statement(&mut self, keyword: Keyword, place: Place) {
        self.expect(keyword);
        self.warn_of_empty_statement(keyword);
        self.statement(place);
    }

    /// Parses a loop's body, and returns the labels that `continue` and `break` asked for.
    pub(crate) fn in_loop(&mut self, exits: Loop, body: impl FnOnce(&mut Self)) -> Loop {
        self.body.loops.push(exits);
        body(self);
        self.body.loops.pop().unwrap_or_default()
    }

    pub(crate) fn place_if_used(&mut self, label: Option<LabelId>) {
        if let Some(label) = label {
            self.place(label);
        }
    }
}

/// The operator within `+=` and its kin.
fn updating_operator(kind: TokenKind) -> Option<Operator> {
    match kind {
        TokenKind::PlusAssign => Some(Operator::Add),
        TokenKind::MinusAssign => Some(Operator::Subtract),
        TokenKind::StarAssign => Some(Operator::Multiply),
        TokenKind::SlashAssign => Some(Operator::Divide),
        _ => None,
    }
}
