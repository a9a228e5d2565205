//! Formal parameters and result types.

use std::rc::Rc;

use minic_scanner::{Keyword, Token, TokenKind};

use crate::semantics::{Kind, Mode, Parameter, Purpose, Signature, Type};
use crate::translator::{Name, Parsed, Terminal, Translator};

impl Translator<'_> {
    /// signature → [ `(` [ parameter_group { `;` parameter_group } ] `)` ] [ `:` parameter_type ]
    ///
    /// `keyword` is the `procedure` or `function` that began the heading.
    pub(crate) fn signature(&mut self, keyword: Token) -> Signature {
        let mut parameters = Vec::new();
        let errors_before = self.report.errors();
        if self.accept(TokenKind::LeftParen) || self.forgive_missing_parameter_list() {
            while !self.at(TokenKind::RightParen) {
                if self.parameter_group(&mut parameters).is_err() {
                    self.skip_parameter_group();
                }
                if !self.accept_parameter_separator() {
                    break;
                }
            }
            self.expect(TokenKind::RightParen);
        }
        let result = self.result_type(keyword);
        let span = self.since(keyword.span);
        let broken = self.report.errors() > errors_before;
        Signature { parameters, result, heading: self.quote_whole(span), span, broken, iso: false }
    }

    fn result_type(&mut self, keyword: Token) -> Option<Type> {
        let is_function = keyword.kind == TokenKind::Keyword(Keyword::Function);
        if !is_function && !self.at(TokenKind::Colon) {
            return None;
        }
        if !is_function {
            self.slip(
                keyword.span,
                "a procedure has no result type",
                "write `function`, or delete the `:` and the type",
            );
        } else if self.at(TokenKind::Semicolon) {
            self.slip(
                self.gap(),
                "a function needs the type of its result",
                "add it before the `;`, as in `: integer`",
            );
            return Some(Type::ERROR);
        }
        self.expect(TokenKind::Colon);
        Some(self.parameter_type(false).unwrap_or(Type::ERROR))
    }

    /// parameter_group → [ `var` | `const` | `out` ] names `:` parameter_type [ `=` constant ] | routine_parameter
    fn parameter_group(&mut self, parameters: &mut Vec<Parameter>) -> Parsed {
        if self.at(Keyword::Procedure) || self.at(Keyword::Function) {
            let parameter = self.nested(Self::routine_parameter)?;
            parameters.push(parameter);
            return Ok(());
        }
        let name_follows = Name::of(self.peek()).is_some();
        let mode = if self.accept(Keyword::Var) || name_follows && self.accept_word("out") {
            Mode::Var
        } else if self.accept(Keyword::Const) || name_follows && self.accept_word("constref") {
            Mode::Const
        } else {
            Mode::Value
        };
        let first = parameters.len();
        for name in self.names("a parameter's name")? {
            parameters.push(Parameter {
                name: name.symbol,
                span: name.span,
                mode,
                ty: Type::ERROR,
                default: None,
            });
        }
        if mode != Mode::Value && (self.at(TokenKind::Semicolon) || self.at(TokenKind::RightParen)) {
            return Err(self.refuse(
                self.previous.span,
                "a parameter with no type",
                "add its type, as in `: integer`",
            ));
        }
        self.expect(TokenKind::Colon);
        let ty = self.parameter_type(true)?;
        if mode == Mode::Value && self.types.holds_file(ty) {
            self.error(
                parameters[first].span,
                "a file cannot be passed by value",
                "put `var` before this parameter",
            );
        }
        let default = if self.accept(Terminal::Equals) { Some(self.constant()?) } else { None };
        let default = default.and_then(|value| {
            let fitted = self.fit(value, ty, Purpose::As("the default value"));
            self.retract(fitted.start);
            fitted.constant().cloned()
        });
        for parameter in &mut parameters[first..] {
            (parameter.ty, parameter.default) = (ty, default.clone());
        }
        Ok(())
    }

    /// routine_parameter → ( `procedure` | `function` ) name signature
    fn routine_parameter(&mut self) -> Parsed<Parameter> {
        let keyword = self.advance();
        let name = self.identifier("a parameter's name")?;
        let signature = Signature { iso: true, ..self.signature(keyword) };
        let ty = self.new_type(Kind::Routine(Rc::new(signature)), keyword.span);
        Ok(Parameter { name: name.symbol, span: name.span, mode: Mode::Value, ty, default: None })
    }

    /// parameter_type → name | `string` | `array` `of` parameter_type
    fn parameter_type(&mut self, may_be_open: bool) -> Parsed<Type> {
        let start = self.token.span;
        let next = self.peek().kind;
        match self.lookahead() {
            TokenKind::Identifier if next != TokenKind::DotDot => self.type_name(),
            TokenKind::Keyword(Keyword::Array) if may_be_open && next == TokenKind::Keyword(Keyword::Of) => {
                self.advance();
                self.advance();
                if self.at(Keyword::Const) {
                    return Err(self.refuse(
                        start.to(self.token.span),
                        "`array of const`",
                        "give the elements one type",
                    ));
                }
                let element = self.parameter_type(false)?;
                Ok(self.new_type(Kind::OpenArray { element }, start))
            }
            _ => {
                self.refuse_conformant_array()?;
                let ty = self.type_denoter()?;
                if ty != self.string_type() && ty != Type::ERROR {
                    let help = format!(
                        "declare `type TName = {};` above, and write `TName` here",
                        self.quote(self.since(start))
                    );
                    self.error(
                        self.since(start),
                        "a heading can only name a type, not describe a new one",
                        help,
                    );
                    return Ok(Type::ERROR);
                }
                Ok(ty)
            }
        }
    }
}
