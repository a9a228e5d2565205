//! The arithmetic functions.

use std::f64::consts::PI;

use minic_stackvm::Standard::{self, *};
use minic_stackvm::{Domain, Instruction, Operator};

use super::Action::{Custom, Machine};
use super::arguments::Call;
use super::{StandardRoutine, routine};
use crate::semantics::{Constant, Operand, Type};
use crate::translator::Translator;

pub(super) const ROUTINES: &[StandardRoutine] = &[
    routine("function abs(x: number): number", Custom(|t, call| t.abs(call))),
    routine("function sqr(x: number): number", Custom(|t, call| t.sqr(call))),
    routine("function sqrt(x: real): real", Machine(Sqrt)),
    routine("function sin(x: real): real", Machine(Sin)),
    routine("function cos(x: real): real", Machine(Cos)),
    routine("function arctan(x: real): real", Machine(Arctan)),
    routine("function exp(x: real): real", Machine(Exp)),
    routine("function ln(x: real): real", Machine(Ln)),
    routine(
        "function pi: real",
        Custom(|t, call| t.push_constant(Type::REAL, Constant::Real(PI), call.span())),
    ),
    routine("function trunc(x: real): int64", Machine(Trunc)),
    routine("function round(x: real): int64", Machine(Round)),
    routine("function int(x: real): real", Machine(Int)),
    routine("function frac(x: real): real", Machine(Frac)),
    routine("function random(limit: integer = none): number", Custom(|t, call| t.random(call))),
    routine("procedure randomize", Machine(Randomize)),
];

/// The value of a call, if its argument is a constant, so that it can stand in a `const` section.
pub(super) fn fold(routine: Standard, arguments: &[Operand]) -> Option<Constant> {
    let &Constant::Real(x) = arguments.first()?.constant()? else { return None };
    match routine {
        Sqrt => Constant::real(x.sqrt()),
        Sin => Constant::real(x.sin()),
        Cos => Constant::real(x.cos()),
        Arctan => Constant::real(x.atan()),
        Exp => Constant::real(x.exp()),
        Ln => Constant::real(x.ln()),
        Int => Constant::real(x.trunc()),
        Frac => Constant::real(x.fract()),
        Trunc if x.abs() < i64::MAX as f64 => Constant::integer(x as i128),
        Round if x.abs() < i64::MAX as f64 => Constant::integer(x.round_ties_even() as i128),
        _ => None,
    }
}

impl Translator<'_> {
    fn abs(&mut self, call: &mut Call) -> Operand {
        let x = self.take(call);
        let constant = match x.constant() {
            Some(Constant::Ordinal(value)) => Constant::integer(value.abs()),
            Some(Constant::Real(value)) => Constant::real(value.abs()),
            _ => None,
        };
        if !self.types.is_unsigned(x.ty) {
            self.emit(
                Instruction::Standard(if self.types.is_real(x.ty) { AbsReal } else { Abs }),
                call.span(),
            );
        }
        self.number_like(call, &x, constant)
    }

    fn sqr(&mut self, call: &mut Call) -> Operand {
        let x = self.take(call);
        let constant = x.constant().and_then(|it| it.arithmetic(Operator::Multiply, it));
        let domain = if self.types.is_real(x.ty) { Domain::Real } else { self.domain_of(&x, &x) };
        self.emit_all([Instruction::Copy, Instruction::Arithmetic(Operator::Multiply, domain)], call.span());
        let square = self.number_like(call, &x, constant);
        // Free Pascal squares an integer in 32 bits, and does not check the result.
        if square.ty == Type::INTEGER && square.constant().is_none() {
            self.wrap(square, Type::INTEGER)
        } else {
            square
        }
    }

    /// A result that is a real or an integer, as the argument was.
    fn number_like(&self, call: &Call, argument: &Operand, constant: Option<Constant>) -> Operand {
        match self.register_type(argument.ty) {
            _ if !self.types.is_integer(argument.ty) => call.giving(argument.ty, constant),
            _ if constant.is_some() => self.integer_result(&call.operand, Type::INT64, constant),
            Type::CARDINAL => call.giving(Type::INT64, None),
            ty => call.giving(ty, None),
        }
    }

    /// The width of the limit's type decides how many bits are drawn, and so which numbers come.
    fn random(&mut self, call: &mut Call) -> Operand {
        let limit = call.type_ahead(0).map(|_| self.take(call));
        let (routine, ty) = match limit.map(|it| self.register_type(it.ty)) {
            None => (RandomReal, Type::REAL),
            Some(Type::INTEGER) => (Random, Type::INTEGER),
            Some(_) => (RandomLarge, Type::INT64),
        };
        self.emit(Instruction::Standard(routine), call.span());
        call.giving(ty, None)
    }
}
