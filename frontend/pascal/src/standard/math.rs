//! The everyday routines of the unit `math`.

use minic_scanner::Span;
use minic_stackvm::Standard::{self, *};
use minic_stackvm::{Domain, Instruction, Operator, Relation};

use super::Action::{Custom, Machine};
use super::arguments::Call;
use super::names::StandardName::{self, Real, TypeName};
use super::{StandardRoutine, routine};
use crate::semantics::{Form, Operand, Type};
use crate::translator::Translator;

pub(super) const IF_THEN: StandardRoutine =
    routine("function ifthen(condition: boolean; yes: any; no: any): any", Custom(|t, call| t.if_then(call)));

pub(super) const ROUTINES: &[StandardRoutine] = &[
    routine(
        "function min(a: number; b: number): number",
        Custom(|t, call| t.extreme(call, &[(Min, MinReal)])),
    ),
    routine(
        "function max(a: number; b: number): number",
        Custom(|t, call| t.extreme(call, &[(Max, MaxReal)])),
    ),
    routine(
        "function ensurerange(x: number; low: number; high: number): number",
        Custom(|t, call| t.extreme(call, &[(Max, MaxReal), (Min, MinReal)])),
    ),
    routine(
        "function inrange(x: number; low: number; high: number): boolean",
        Custom(|t, call| t.in_range(call)),
    ),
    routine("function power(base: real; exponent: real): real", Machine(Power)),
    routine("function intpower(base: real; exponent: real): real", Machine(Power)),
    routine("function floor(x: real): integer", Custom(|t, call| t.rounded(call, Floor))),
    routine("function ceil(x: real): integer", Custom(|t, call| t.rounded(call, Ceil))),
    routine("function floor64(x: real): int64", Machine(Floor)),
    routine("function ceil64(x: real): int64", Machine(Ceil)),
    routine("function roundto(x: real; digits: integer): real", Machine(RoundTo)),
    routine("function sign(x: real): integer", Machine(Sign)),
    routine("function tan(x: real): real", Machine(Tan)),
    routine("function arcsin(x: real): real", Machine(Arcsin)),
    routine("function arccos(x: real): real", Machine(Arccos)),
    routine("function arctan2(y: real; x: real): real", Machine(Arctan2)),
    routine("function sinh(x: real): real", Machine(Sinh)),
    routine("function cosh(x: real): real", Machine(Cosh)),
    routine("function tanh(x: real): real", Machine(Tanh)),
    routine("function log10(x: real): real", Machine(Log10)),
    routine("function log2(x: real): real", Machine(Log2)),
    routine("function logn(base: real; x: real): real", Machine(LogN)),
    routine("function hypot(x: real; y: real): real", Machine(Hypot)),
    routine("function degtorad(degrees: real): real", Machine(DegreesToRadians)),
    routine("function radtodeg(radians: real): real", Machine(RadiansToDegrees)),
    routine("function randomrange(from: integer; upto: integer): integer", Machine(RandomRange)),
    routine(
        "procedure divmod(a: integer; b: integer; var quotient: integer; var remainder: integer)",
        Custom(|t, call| t.div_mod(call)),
    ),
    IF_THEN,
];

pub(super) const NAMES: &[(&str, StandardName)] = &[
    ("float", TypeName(Type::EXTENDED)),
    ("infinity", Real(f64::INFINITY)),
    ("maxdouble", Real(1.7e308)),
    ("mindouble", Real(5e-324)),
    ("maxsingle", Real(3.4e38)),
    ("minsingle", Real(1.5e-45)),
];

impl Translator<'_> {
    /// The narrowest type that holds all the arguments that are still to be taken.
    fn common_type(&self, call: &Call) -> Type {
        let mut types = call.arguments.iter().map(|it| it.value.operand.ty);
        if types.clone().any(|ty| self.types.is_real(ty)) {
            Type::REAL
        } else if types.all(|ty| self.register_type(ty) == Type::INTEGER) {
            Type::INTEGER
        } else {
            Type::INT64
        }
    }

    /// Combines each argument after the first by the next routine: the one for integers, or the one for reals.
    fn extreme(&mut self, call: &mut Call, routines: &[(Standard, Standard)]) -> Operand {
        let ty = self.common_type(call);
        let first = self.take(call);
        self.convert(first, ty);
        for &(of_integers, of_reals) in routines {
            let next = self.take(call);
            self.convert(next, ty);
            self.emit(
                Instruction::Standard(if ty == Type::REAL { of_reals } else { of_integers }),
                call.span(),
            );
        }
        call.giving(ty, None)
    }

    fn in_range(&mut self, call: &mut Call) -> Operand {
        let ty = self.common_type(call);
        let [x, low, high] = [(); 3].map(|()| self.take_saved(call, ty));
        let at_most =
            Instruction::Compare(Relation::Le, if ty == Type::REAL { Domain::Real } else { Domain::Integer });
        self.emit_all([low, x, at_most, x, high, at_most, Instruction::And], call.span());
        call.done()
    }

    fn rounded(&mut self, call: &mut Call, routine: Standard) -> Operand {
        let whole = self.machine_call(call, routine);
        self.convert(Operand { ty: Type::INT64, ..whole }, Type::INTEGER);
        call.done()
    }

    fn div_mod(&mut self, call: &mut Call) -> Operand {
        let [a, b] = [(); 2].map(|()| self.take_saved(call, Type::INT64));
        for operator in [Operator::Div, Operator::Mod] {
            let target = self.take(call);
            let value = self.operand(Type::INT64, Form::Value, call.span());
            self.emit_all([a, b, Instruction::Arithmetic(operator, Domain::Integer)], call.span());
            self.assign(&target, value);
        }
        call.done()
    }

    /// It is a function, so both values are worked out whichever is chosen.
    fn if_then(&mut self, call: &mut Call) -> Operand {
        let condition = self.take_saved(call, Type::BOOLEAN);
        let is_text = call.type_ahead(0).is_some_and(|ty| self.types.is_text(ty));
        let ty = if is_text { Type::ANSISTRING } else { self.common_type(call) };
        let [yes, no] = [(); 2].map(|()| self.take_saved(call, ty));
        let span = call.span();
        self.choose(condition, span, |this| this.emit(yes, span), |this| this.emit(no, span));
        call.giving(ty, None)
    }

    pub(super) fn choose(
        &mut self,
        condition: Instruction,
        span: Span,
        yes: impl FnOnce(&mut Self),
        no: impl FnOnce(&mut Self),
    ) {
        let (otherwise, out) = (self.new_label(), self.new_label());
        self.emit_all([condition, Instruction::GoFalse(otherwise)], span);
        yes(self);
        self.emit_all([Instruction::Goto(out), Instruction::Label(otherwise)], span);
        no(self);
        self.emit(Instruction::Label(out), span);
    }
}
