//! Dates and times, from the units `sysutils`, `dateutils` and `dos`.

use minic_stackvm::Instruction::{self, Arithmetic, Push, PushReal};
use minic_stackvm::Standard::{self, *};
use minic_stackvm::{Domain, Operator};

use super::Action::{Custom, Machine};
use super::arguments::Call;
use super::{StandardRoutine, routine};
use crate::semantics::{Constant, Form, Operand, Type};
use crate::translator::Translator;
use Part::{Day, Hour, Hundredth, Millisecond, Minute, Month, Second, Weekday, WeekdayFromZero, Year};

pub(super) const SYSUTILS_ROUTINES: &[StandardRoutine] = &[
    routine("function now: real", Machine(Now)),
    routine("function date: real", Custom(|t, call| t.cut_now(call, Int))),
    routine("function time: real", Custom(|t, call| t.cut_now(call, Frac))),
    routine("function isleapyear(year: word): boolean", Machine(IsLeapYear)),
    routine("function encodedate(year: word; month: word; day: word): real", Machine(EncodeDate)),
    routine(
        "function encodetime(hour: word; minute: word; second: word; milli: word): real",
        Machine(EncodeTime),
    ),
    routine(
        "procedure decodedate(moment: real; var year: integer; var month: integer; var day: integer)",
        Custom(|t, call| t.decode(call, &[Year, Month, Day])),
    ),
    routine(
        "procedure decodetime(moment: real; var h: integer; var m: integer; var s: integer; var milli: integer)",
        Custom(|t, call| t.decode(call, &[Hour, Minute, Second, Millisecond])),
    ),
    routine("function dayofweek(moment: real): integer", Custom(|t, call| t.part_of(call, Weekday))),
    routine("function formatdatetime(pattern: string; moment: real): ansistring", Machine(FormatDate)),
    routine("function datetostr(moment: real): ansistring", Custom(|t, call| t.format_as(call, "ddddd"))),
    routine("function timetostr(moment: real): ansistring", Custom(|t, call| t.format_as(call, "tt"))),
    routine("function datetimetostr(moment: real): ansistring", Custom(|t, call| t.format_as(call, "c"))),
];

pub(super) const DATEUTILS_ROUTINES: &[StandardRoutine] = &[
    routine("function today: real", Custom(|t, call| t.cut_now(call, Int))),
    routine("function yearof(moment: real): word", Custom(|t, call| t.part_of(call, Year))),
    routine("function monthof(moment: real): word", Custom(|t, call| t.part_of(call, Month))),
    routine("function dayof(moment: real): word", Custom(|t, call| t.part_of(call, Day))),
    routine("function hourof(moment: real): word", Custom(|t, call| t.part_of(call, Hour))),
    routine("function minuteof(moment: real): word", Custom(|t, call| t.part_of(call, Minute))),
    routine("function secondof(moment: real): word", Custom(|t, call| t.part_of(call, Second))),
    routine("function daysbetween(a: real; b: real): int64", Custom(|t, call| t.between(call, 86_400_000))),
    routine("function hoursbetween(a: real; b: real): int64", Custom(|t, call| t.between(call, 3_600_000))),
    routine("function minutesbetween(a: real; b: real): int64", Custom(|t, call| t.between(call, 60_000))),
    routine("function secondsbetween(a: real; b: real): int64", Custom(|t, call| t.between(call, 1000))),
    routine("function millisecondsbetween(a: real; b: real): int64", Custom(|t, call| t.between(call, 1))),
];

pub(super) const DOS_ROUTINES: &[StandardRoutine] = &[
    routine(
        "procedure getdate(var year: integer; var month: integer; var day: integer; var weekday: integer)",
        Custom(|t, call| t.decode_now(call, &[Year, Month, Day, WeekdayFromZero])),
    ),
    routine(
        "procedure gettime(var hour: integer; var minute: integer; var second: integer; var hundredth: integer)",
        Custom(|t, call| t.decode_now(call, &[Hour, Minute, Second, Hundredth])),
    ),
];

/// The first eight have the numbers by which the machine knows them.
#[derive(Clone, Copy)]
enum Part {
    Year,
    Month,
    Day,
    Weekday,
    Hour,
    Minute,
    Second,
    Millisecond,
    WeekdayFromZero,
    Hundredth,
}

impl Translator<'_> {
    fn cut_now(&mut self, call: &Call, cut: Standard) -> Operand {
        self.emit_all([Now, cut].map(Instruction::Standard), call.span());
        call.done()
    }

    fn part_of(&mut self, call: &mut Call, part: Part) -> Operand {
        self.take(call);
        self.extract(call, part);
        call.done()
    }

    /// Replaces the moment on top of the stack by one of its parts.
    fn extract(&mut self, call: &Call, part: Part) {
        let (source, operator, amount) = match part {
            WeekdayFromZero => (Weekday, Operator::Subtract, 1),
            Hundredth => (Millisecond, Operator::Div, 10),
            _ => return self.emit_all([Push(part as i64), Instruction::Standard(DatePart)], call.span()),
        };
        self.extract(call, source);
        self.emit_all([Push(amount), Arithmetic(operator, Domain::Integer)], call.span());
    }

    fn decode(&mut self, call: &mut Call, parts: &[Part]) -> Operand {
        let moment = self.take_saved(call, Type::REAL);
        self.assign_parts(call, moment, parts)
    }

    fn decode_now(&mut self, call: &mut Call, parts: &[Part]) -> Operand {
        let now = self.fresh_temporary(Type::REAL);
        self.emit_all(
            [Instruction::Lvalue(now), Instruction::Standard(Now), Instruction::Assign],
            call.span(),
        );
        self.assign_parts(call, Instruction::Rvalue(now), parts)
    }

    fn assign_parts(&mut self, call: &mut Call, moment: Instruction, parts: &[Part]) -> Operand {
        for &part in parts {
            let target = self.take(call);
            let value = self.operand(Type::WORD, Form::Value, target.span);
            self.emit(moment, target.span);
            self.extract(call, part);
            self.assign(&target, value);
        }
        call.done()
    }

    fn format_as(&mut self, call: &mut Call, pattern: &str) -> Operand {
        self.push_constant(Type::STRING, Constant::String(pattern.into()), call.span());
        self.machine_call(call, FormatDate)
    }

    /// How many whole units of so many milliseconds lie between two moments.
    fn between(&mut self, call: &mut Call, unit: i64) -> Operand {
        self.take_rest(call);
        let [subtract, multiply] =
            [Operator::Subtract, Operator::Multiply].map(|it| Arithmetic(it, Domain::Real));
        let [round, abs] = [Round, Abs].map(Instruction::Standard);
        self.emit_all([subtract, PushReal(86_400_000.0), multiply, round, abs], call.span());
        self.emit_all([Push(unit), Arithmetic(Operator::Div, Domain::Integer)], call.span());
        call.done()
    }
}
