//! Messages for values of the wrong type, each with the edit that usually mends it.

use std::ops::RangeInclusive;

use minic_scanner::{Span, TokenKind};
use minic_stackvm::{Operator, Relation};

use crate::diagnostic::{Cause, Diagnostic};
use crate::semantics::{Binary, Constant, Family, Form, Kind, Operand, Purpose, Type, Types};
use crate::translator::{OutOfStep, Parsed, Translator};

impl Translator<'_> {
    /// Reports that a value is not the `wanted` kind of thing, which is of type `to` if it has one type.
    pub(crate) fn mismatch(
        &mut self,
        value: &Operand,
        wanted: &str,
        to: Option<Type>,
        purpose: Purpose,
    ) -> Operand {
        let given = self.types.a(value.ty);
        let message = match purpose {
            Purpose::Assignment(variable) => {
                format!("`{}` is {wanted}, but it is given {given}", self.quote(variable))
            }
            Purpose::Argument { parameter, .. } => {
                format!("the parameter `{parameter}` takes {wanted}, but it is given {given}")
            }
            Purpose::As(role) => format!("{role} must be {wanted}, but it is {given}"),
        };
        let help = to.and_then(|to| self.conversion_help(value, to));
        self.reject_for(value, purpose, message, help.unwrap_or(format!("give it {wanted}")))
    }

    /// An error in an argument also shows the routine's declaration.
    fn reject_for(&mut self, value: &Operand, purpose: Purpose, message: String, help: String) -> Operand {
        match purpose {
            Purpose::Argument { heading, declared, .. } if !value.is_faulty() => {
                let mistake = Diagnostic::new(
                    Cause::Meaning,
                    value.span,
                    message,
                    format!("{help}; the declaration is `{heading}`"),
                );
                self.report.add(mistake.with_note(declared, "it is declared here"));
                value.faulty()
            }
            _ => self.reject(value, message, help),
        }
    }

    fn conversion_help(&self, value: &Operand, to: Type) -> Option<String> {
        let (types, from, text) = (&self.types, value.ty, self.quote(value.span));
        Some(match (types.kind(from), types.kind(to)) {
            (Kind::Nothing, _) => "make the procedure a function, or call it as a statement of its own".to_owned(),
            (Kind::Real { .. }, _) if types.is_integer(to) && self.source.slice(value.span).contains(&b'/') => {
                "`/` always gives a real: write `div` for whole-number division, or use `round( )`".to_owned()
            }
            (Kind::Real { .. }, _) if types.is_integer(to) => format!("write `round({text})` or `trunc({text})`, or use a real variable"),
            (Kind::String { .. }, _) if types.is_char(to) && is_one_wide_character(value) => format!("a char holds one byte, and {text} takes several in this file: use a `string`"),
            (Kind::Set { .. }, Kind::Array { .. }) => "square brackets make a set; assign an array's elements one by one".to_owned(),
            (Kind::String { .. }, _) if types.is_char(to) && value.constant().is_some() => "a char holds exactly one character; for more, use a `string`".to_owned(),
            (Kind::String { .. }, _) if types.is_char(to) => format!("take one character, as in `{text}[1]`"),
            _ if types.is_text(from) && types.is_number(to) && value.constant().is_some() => "a number is written with no quotes".to_owned(),
            _ if types.is_char(from) && types.is_number(to) => format!("write `ord({text})` for its code"),
            _ if types.is_text(from) && types.is_number(to) => "turn text into a number with `val(s, n, code)`".to_owned(),
            _ if types.is_number(from) && types.is_text(to) && value.constant().is_some() => format!("put it in quotes: `'{text}'`"),
            _ if types.is_integer(from) && types.is_char(to) => format!("write `chr({text})` for the character with that code"),
            _ if types.is_number(from) && types.is_text(to) => "turn a number into text with `str(n, s)`".to_owned(),
            _ if types.is_number(from) && types.is_boolean(to) => format!("use `true` or `false`, or compare: `{text} <> 0`"),
            (Kind::Ordinal(_), _) if types.is_integer(to) => format!("write `ord({text})` for its number"),
            (&Kind::Pointer { target }, _) if types.assignable(target, to) => format!("write `{text}^` for what it points to"),
            (_, Kind::Pointer { .. }) if types.is_integer(from) => "the pointer to nothing is `nil`".to_owned(),
            (Kind::Record(_), Kind::Record(_)) => "records fit only if they have the very same type: name it in a `type` section, and use that for both".to_owned(),
            _ if types.element(from).is_some_and(|it| types.assignable(it, to)) => format!("pick one element, as in `{text}[i]`"),
            _ if types.element(to).is_some_and(|it| types.assignable(from, it)) => "name one element of the array, or use a `for` loop for all".to_owned(),
            _ => return None,
        })
    }

    /// A constant that does not lie in an ordinal type. `what` is "index" or "the value".
    pub(crate) fn out_of_range(&mut self, value: &Operand, ty: Type, what: &str) -> Operand {
        let (Some(range), Some(number)) = (self.types.ordinal(ty), value.ordinal_constant()) else {
            return value.faulty();
        };
        let message = format!(
            "{what} {} is outside {}",
            self.types.show_ordinal(range.family, number),
            self.types.show_range(range)
        );
        self.reject(value, message, "stay within that range, or declare a wider one")
    }

    /// The l-value of an argument for a `var` parameter.
    pub(crate) fn variable_for(&mut self, value: Operand, purpose: Purpose) -> Operand {
        let (Purpose::Argument { parameter, .. }, false) = (purpose, matches!(value.form, Form::Variable(_)))
        else {
            return self.target(value, "a `var` parameter");
        };
        let message = format!(
            "the `var` parameter `{parameter}` needs a variable, and `{}` is not one",
            self.quote(value.span)
        );
        self.reject_for(&value, purpose, message, "put the value into a variable, and pass that".to_owned())
    }

    pub(crate) fn wrong_variable_type(&mut self, variable: &Operand, ty: Type, purpose: Purpose) {
        let (wanted, given) = (self.types.name(ty), self.types.name(variable.ty));
        let message = format!(
            "a `var` parameter needs a variable of exactly its type, `{wanted}`, but `{}` has the type `{given}`",
            self.quote(variable.span)
        );
        self.reject_for(variable, purpose, message, "declare both with the same type".to_owned());
    }

    pub(crate) fn wrong_argument_count(
        &mut self,
        name: Span,
        given: usize,
        allowed: RangeInclusive<usize>,
        heading: &str,
        declared: Option<Span>,
    ) {
        let (least, most) = allowed.into_inner();
        let takes = match (least, most) {
            (0, 0) => "no arguments".to_owned(),
            (1, 1) => "1 argument".to_owned(),
            _ if least == most => format!("{least} arguments"),
            (_, usize::MAX) => format!("{least} or more arguments"),
            _ => format!("{least} to {most} arguments"),
        };
        let message = format!("`{}` takes {takes}, but it is given {given}", self.quote(name));
        let mistake = Diagnostic::new(
            Cause::Meaning,
            self.since(name),
            message,
            format!("match the declaration, `{heading}`"),
        );
        self.report.add(mistake.with_note(declared, "it is declared here"));
    }

    pub(crate) fn wrong_operands(&mut self, left: &Operand, (operator, at): (Binary, Span), right: &Operand) {
        let (types, a, b) = (&self.types, left.ty, right.ty);
        let either = |test: fn(&Types, Type) -> bool| test(types, a) || test(types, b);
        let symbol = self.quote(at);
        let help = match operator {
            _ if a == Type::NOTHING || b == Type::NOTHING => "only a function gives a value",
            Binary::Arithmetic(Operator::Div | Operator::Mod) if either(|t, it| t.is_real(it)) => {
                "it is for integers: divide reals with `/`, or make integers with `trunc( )`"
            }
            Binary::Power => "add `uses math;`, or write `sqr(x)` or `exp(y * ln(x))`",
            Binary::And | Binary::Or | Binary::Xor => {
                "give it a whole comparison in parentheses on each side: `(x = 1) or (x = 2)`"
            }
            Binary::In => {
                "it needs a value on its left and a set of such values on its right, as in `c in ['a'..'z']`"
            }
            Binary::Arithmetic(Operator::Add)
                if either(|t, it| t.is_text(it)) && either(|t, it| t.is_number(it)) =>
            {
                "in `write`, separate them with a comma; otherwise convert one with `str`, `val` or `ord`"
            }
            Binary::Compare(_) if either(|t, it| t.is_text(it)) && either(|t, it| t.is_number(it)) => {
                "compare text with text in quotes, and a number with a number"
            }
            Binary::Compare(Relation::Lt | Relation::Gt) if matches!(types.kind(a), Kind::Set { .. }) => {
                "compare sets with `<=` or `>=`"
            }
            _ if either(|t, it| matches!(t.kind(it), Kind::Record(_))) => "name a field of the record",
            _ if either(|t, it| t.element(it).is_some()) => "pick one element of the array, as in `a[i]`",
            _ if either(|t, it| matches!(t.kind(it), Kind::Pointer { .. })) => {
                "a pointer is compared with `=` or `<>`, to its own kind or `nil`; `p^` is what it points to"
            }
            Binary::Arithmetic(_) if either(|t, it| t.family(it).is_some_and(|it| it != Family::Integer)) => {
                "take its number with `ord( )`, or step it with `succ( )` and `pred( )`"
            }
            _ => "give it two values of one kind",
        };
        let verb = if let Binary::Compare(_) = operator { "compare" } else { "combine" };
        self.error(at, format!("`{symbol}` cannot {verb} {} with {}", types.a(a), types.a(b)), help);
    }

    pub(crate) fn not_a_member(&mut self, value: &Operand) -> Operand {
        let help = self.conversion_help(value, Type::CHAR).filter(|_| is_one_wide_character(value));
        let usual = "a set holds chars, enumerations, or integers from 0 to 255; compare other values with `=` and `or`";
        let message = format!("a set cannot hold {}", self.types.a(value.ty));
        // Its neighbours are most likely of the same kind.
        let rejected = self.reject(value, message, help.as_deref().unwrap_or(usual));
        self.report.fall_silent();
        rejected
    }

    pub(crate) fn not_a_condition(&mut self, value: &Operand) {
        let text = self.quote(value.span);
        let help = match self.types.kind(value.ty) {
            Kind::Pointer { .. } => format!("write `{text} <> nil`"),
            _ if self.types.is_number(value.ty) => format!("compare it, as in `{text} <> 0`"),
            _ => "compare it with something".to_owned(),
        };
        self.reject(
            value,
            format!("a condition must be a boolean, but this is {}", self.types.a(value.ty)),
            help,
        );
    }

    pub(crate) fn cannot_index(&mut self, value: &Operand) -> Operand {
        let message = format!(
            "`{}` is {}, so it takes no index",
            self.quote(value.span).trim_end_matches(','),
            self.types.a(value.ty)
        );
        self.reject(
            value,
            message,
            self.selector_help(value, "delete the index, or declare an array with that many dimensions"),
        )
    }

    pub(crate) fn has_no_fields(&mut self, value: &Operand) -> Operand {
        let message =
            format!("`{}` is {}, so it has no fields", self.quote(value.span), self.types.a(value.ty));
        self.reject(value, message, self.selector_help(value, "only a record has fields"))
    }

    fn selector_help(&self, value: &Operand, otherwise: &str) -> String {
        let text = self.quote(value.span);
        match self.types.kind(value.ty) {
            Kind::Pointer { .. } => format!("write `{text}^` for what it points to"),
            Kind::Array { .. } | Kind::DynamicArray { .. } => {
                format!("pick one element first, as in `{text}[i]`; its size is `length({text})`")
            }
            Kind::String { .. } => format!("routines work on a string, as in `length({text})`"),
            _ => otherwise.to_owned(),
        }
    }

    pub(crate) fn not_a_pointer(&mut self, value: &Operand) -> Parsed<Operand> {
        if self.types.is_number(value.ty) && self.at_expression() {
            self.slip(
                self.previous.span,
                "`^` is not a power in Pascal",
                "write `sqr(x)`, or `power(x, y)` with `uses math;`",
            );
            return Err(OutOfStep);
        }
        Ok(self.reject(
            value,
            format!("`^` needs a pointer, but this is {}", self.types.a(value.ty)),
            "delete the `^`",
        ))
    }

    pub(crate) fn cannot_cast(&mut self, value: &Operand, to: Type) -> Operand {
        let help = if self.types.is_real(value.ty) {
            "use `trunc( )` or `round( )`"
        } else {
            "a cast only turns one ordinal type into another"
        };
        self.reject(
            value,
            format!("{} cannot be cast to `{}`", self.types.a(value.ty), self.types.name(to)),
            help,
        )
    }

    /// `a(i)`, or the arguments of a routine that is unknown.
    pub(crate) fn not_a_routine(&mut self, callee: &Operand) -> Operand {
        if !callee.is_faulty() {
            let help = match self.types.element(callee.ty) {
                Some(_) => "an index goes in square brackets",
                None if self.types.is_string(callee.ty) => "an index goes in square brackets",
                None => "add the operator that is missing before the `(`, such as `*`",
            };
            self.syntax_error(
                self.token.span,
                format!("`{}` is a variable, so it takes no arguments", self.quote(callee.span)),
                help,
            );
        }
        self.advance();
        for _ in 0..self.distance_to(TokenKind::RightParen.into()).unwrap_or(0) {
            self.advance();
        }
        self.expect(TokenKind::RightParen);
        Operand { span: self.since(callee.span), ..callee.faulty() }
    }
}

/// Whether it is a literal such as `'é'`, saved as UTF-8.
fn is_one_wide_character(value: &Operand) -> bool {
    matches!(value.constant(), Some(Constant::String(text)) if str::from_utf8(text).is_ok_and(|it| it.chars().count() == 1))
}
