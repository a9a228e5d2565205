use super::{Translator, is_name, is_number};

impl Translator<'_> {
    /// program → statements
    pub fn program(&mut self) {
        self.statements();
        self.emit("halt");
    }

    /// statements → statement { ";" statement }
    fn statements(&mut self) {
        self.statement();
        while self.lookahead() == ";" {
            self.advance();
            self.statement();
        }
    }

    /// statement → assignment | if | while | "begin" statements "end" | ε
    fn statement(&mut self) {
        match self.lookahead() {
            "if" => self.if_statement(),
            "while" => self.while_statement(),
            "begin" => {
                self.advance();
                self.statements();
                self.expect("end");
            }
            token if is_name(token) => self.assignment(),
            _ => {}
        }
    }

    /// assignment → name ":=" expr
    fn assignment(&mut self) {
        let name = self.advance();
        self.emit(format!("lvalue {name}"));
        self.expect(":=");
        self.expr();
        self.emit(":=");
    }

    /// if → "if" expr "then" statement [ "else" statement ]
    fn if_statement(&mut self) {
        self.expect("if");
        self.expr();
        self.expect("then");
        let otherwise = self.new_label();
        self.emit(format!("gofalse {otherwise}"));
        self.statement();
        // The innermost `if` is the first to see an `else`, and so it gets it.
        if self.lookahead() == "else" {
            self.advance();
            let done = self.new_label();
            self.emit(format!("goto {done}"));
            self.emit(format!("label {otherwise}"));
            self.statement();
            self.emit(format!("label {done}"));
        } else {
            self.emit(format!("label {otherwise}"));
        }
    }

    /// while → "while" expr "do" statement
    fn while_statement(&mut self) {
        let (test, out) = (self.new_label(), self.new_label());
        self.expect("while");
        self.emit(format!("label {test}"));
        self.expr();
        self.expect("do");
        self.emit(format!("gofalse {out}"));
        self.statement();
        self.emit(format!("goto {test}"));
        self.emit(format!("label {out}"));
    }

    /// expr → sum [ relop sum ]
    fn expr(&mut self) {
        self.sum();
        if let relop @ ("<" | "<=" | "=" | "<>" | ">" | ">=") = self.lookahead() {
            self.advance();
            self.sum();
            self.emit(relop);
        }
    }

    /// sum → term { ("+" | "-") term }
    fn sum(&mut self) {
        self.term();
        while let addop @ ("+" | "-") = self.lookahead() {
            self.advance();
            self.term();
            self.emit(addop);
        }
    }

    /// term → factor { ("*" | "div" | "mod") factor }
    fn term(&mut self) {
        self.factor();
        while let mulop @ ("*" | "div" | "mod") = self.lookahead() {
            self.advance();
            self.factor();
            self.emit(mulop);
        }
    }

    /// factor → number | name | "(" expr ")"
    fn factor(&mut self) {
        match self.advance() {
            "(" => {
                self.expr();
                self.expect(")");
            }
            number if is_number(number) => self.emit(format!("push {number}")),
            name => self.emit(format!("rvalue {name}")),
        }
    }
}
