//! The everyday routines of the units `sysutils` and `strutils`.

use minic_scanner::TokenKind;
use minic_stackvm::Standard::*;
use minic_stackvm::{Domain, Instruction, Relation};

use super::Action::{Custom, Machine};
use super::arguments::Call;
use super::names::StandardName::{self, Integer};
use super::{StandardRoutine, routine};
use crate::semantics::{Constant, Family, Form, Kind, Operand, Type};
use crate::translator::{Parsed, Translator};

pub(super) const ROUTINES: &[StandardRoutine] = &[
    routine("function inttostr(n: int64): ansistring", Custom(|t, call| t.int_to_str(call))),
    routine("function inttohex(n: int64; digits: integer): ansistring", Custom(|t, call| t.int_to_hex(call))),
    routine("function strtoint(s: string): integer", Custom(|t, call| t.str_to_int(call))),
    routine("function strtoint64(s: string): int64", Machine(StrToInt)),
    routine("function strtointdef(s: string; default: integer): int64", Machine(StrToIntDefault)),
    routine("function trystrtoint(s: string; var n: integer): boolean", Machine(TryStrToInt)),
    routine("function strtofloat(s: string): real", Machine(StrToFloat)),
    routine("function strtofloatdef(s: string; default: real): real", Machine(StrToFloatDefault)),
    routine("function trystrtofloat(s: string; var x: real): boolean", Machine(TryStrToFloat)),
    routine("function floattostr(x: real): ansistring", Machine(FloatToStr)),
    routine(
        "function floattostrf(x: real; format: integer; precision: integer; digits: integer): ansistring",
        Machine(FloatToStrF),
    ),
    routine("function formatfloat(pattern: string; x: real): ansistring", Machine(FormatFloat)),
    routine("function format(pattern: string; values: array of const): ansistring", Machine(Format)),
    routine(
        "function booltostr(b: boolean; words: boolean = false): ansistring",
        Custom(|t, call| t.bool_to_str(call)),
    ),
    routine("function uppercase(s: string): ansistring", Machine(Upper)),
    routine("function ansiuppercase(s: string): ansistring", Machine(Upper)),
    routine("function ansilowercase(s: string): ansistring", Machine(Lower)),
    routine("function trim(s: string): ansistring", Machine(Trim)),
    routine("function trimleft(s: string): ansistring", Machine(TrimLeft)),
    routine("function trimright(s: string): ansistring", Machine(TrimRight)),
    routine("function leftstr(s: string; count: integer): ansistring", Machine(Left)),
    routine("function rightstr(s: string; count: integer): ansistring", Machine(Right)),
    routine("function quotedstr(s: string): ansistring", Machine(Quote)),
    routine(
        "function stringreplace(s: string; old: string; new: string; flags: set): ansistring",
        Machine(Replace),
    ),
    routine("function ansipos(part: string; s: string; start: integer = 1): int64", Machine(Position)),
    routine("function comparestr(a: string; b: string): integer", Machine(CompareStrings)),
    routine("function ansicomparestr(a: string; b: string): integer", Machine(CompareStrings)),
    routine("function comparetext(a: string; b: string): integer", Machine(CompareText)),
    routine("function ansicomparetext(a: string; b: string): integer", Machine(CompareText)),
    routine("function sametext(a: string; b: string): boolean", Custom(|t, call| t.same_text(call))),
    routine("function fileexists(name: string): boolean", Machine(FileExists)),
    routine("function deletefile(name: string): boolean", Machine(DeleteFile)),
    routine("function renamefile(old: string; new: string): boolean", Machine(RenameFile)),
    routine("procedure sleep(milliseconds: integer)", Machine(Sleep)),
    routine("function gettickcount64: int64", Machine(Milliseconds)),
    routine("function gettickcount: int64", Machine(Milliseconds)),
];

pub(super) const STRUTILS_ROUTINES: &[StandardRoutine] = &[
    routine("function reversestring(s: string): ansistring", Machine(Reverse)),
    routine("function ansireversestring(s: string): ansistring", Machine(Reverse)),
    routine("function dupestring(s: string; count: integer): ansistring", Machine(Repeat)),
    routine("function posex(part: string; s: string; start: integer = 1): int64", Machine(Position)),
    routine("function leftstr(s: string; count: integer): ansistring", Machine(Left)),
    routine("function rightstr(s: string; count: integer): ansistring", Machine(Right)),
    routine("function midstr(s: string; start: integer; count: integer): ansistring", Machine(Substring)),
    super::math::IF_THEN,
];

pub(super) const NAMES: &[(&str, StandardName)] = &[
    ("ffgeneral", Integer(0)),
    ("ffexponent", Integer(1)),
    ("fffixed", Integer(2)),
    ("ffnumber", Integer(3)),
    ("rfreplaceall", Integer(0)),
    ("rfignorecase", Integer(1)),
];

impl Translator<'_> {
    fn int_to_str(&mut self, call: &mut Call) -> Operand {
        let number = self.take(call);
        self.emit(Instruction::Push(0), call.span());
        self.machine_call(call, if self.types.is_unsigned(number.ty) { StrUnsigned } else { StrInteger })
    }

    fn int_to_hex(&mut self, call: &mut Call) -> Operand {
        let number = self.take(call);
        if self.register_type(number.ty) == Type::INTEGER {
            self.wrap(number, Type::CARDINAL);
        }
        self.machine_call(call, Hexadecimal)
    }

    fn str_to_int(&mut self, call: &mut Call) -> Operand {
        let number = self.machine_call(call, StrToInt);
        self.wrap(number, Type::INTEGER);
        call.done()
    }

    fn same_text(&mut self, call: &mut Call) -> Operand {
        self.machine_call(call, CompareText);
        self.emit_all(
            [Instruction::Push(0), Instruction::Compare(Relation::Eq, Domain::Integer)],
            call.span(),
        );
        call.done()
    }

    fn bool_to_str(&mut self, call: &mut Call) -> Operand {
        let (truth, in_words) = (self.take_saved(call, Type::BOOLEAN), self.take_saved(call, Type::BOOLEAN));
        let span = call.span();
        let mut word = |text: &str| {
            let literal = self.push_constant(Type::STRING, Constant::String(text.into()), span);
            self.save_address(literal.start, span)
        };
        let [yes, no, minus_one, zero] = ["True", "False", "-1", "0"].map(&mut word);
        self.choose(
            in_words,
            span,
            |this| this.choose(truth, span, |this| this.emit(yes, span), |this| this.emit(no, span)),
            |this| this.choose(truth, span, |this| this.emit(minus_one, span), |this| this.emit(zero, span)),
        );
        call.done()
    }

    /// format_arguments → `[` [ expression { `,` expression } ] `]`
    ///
    /// They fill a temporary array with two cells each: a number for the type, and the value.
    pub(super) fn format_arguments(&mut self) -> Parsed<Operand> {
        let open = self.advance().span;
        let start = self.mark();
        let mut values = Vec::new();
        while !self.at(TokenKind::RightBracket) && (values.is_empty() || self.accept(TokenKind::Comma)) {
            let value = self.expression()?;
            let (value, kind) = match self.types.family(value.ty) {
                Some(Family::Char) => (value, 2),
                Some(Family::Boolean) => (value, 4),
                Some(_) => (value, 0),
                None if self.types.is_real(value.ty) => (value, 1),
                None if self.types.is_text(value.ty) => (self.convert(value, Type::STRING), 3),
                None => (self.cannot_transfer(&value, "formatted").unwrap_or(value), 0),
            };
            values.push((self.detach(value), kind));
        }
        self.expect(TokenKind::RightBracket);
        let (span, count) = (self.since(open), values.len() as i64);
        let (_, array) = self.temporary_array(Type::INT64, 2 * count);
        for (offset, (value, kind)) in (0..).step_by(2).zip(values) {
            self.emit_all(
                [array, Instruction::Offset(offset), Instruction::Push(kind), Instruction::Assign],
                span,
            );
            self.emit_all([array, Instruction::Offset(offset + 1)], span);
            self.attach(value);
            self.emit(Instruction::Assign, span);
        }
        self.emit_all([array, Instruction::Push(count)], span);
        Ok(Operand {
            ty: self.new_type(Kind::OpenArray { element: Type::INT64 }, open),
            form: Form::Value,
            span,
            start,
        })
    }
}
