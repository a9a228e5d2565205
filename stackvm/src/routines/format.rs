//! The formatting routines of the unit `sysutils`.

use super::decimal::{DOUBLE_DIGITS, Decimal, EXTENDED_DIGITS, special};
use crate::error::{Outcome, Stop, excerpt};
use crate::memory::Memory;
use crate::operators::real;

/// The formats of `floattostrf`.
pub(super) const GENERAL: i64 = 0;
const EXPONENT: i64 = 1;
const FIXED: i64 = 2;
const NUMBER: i64 = 3;
const CURRENCY: i64 = 4;

/// `floattostrf`
pub(super) fn double(x: f64, format: i64, precision: i64, digits: i64) -> String {
    float(x, DOUBLE_DIGITS, format, precision, digits)
}

fn float(x: f64, significant: usize, format: i64, precision: i64, digits: i64) -> String {
    if let Some(word) = special(x) {
        return word.to_owned();
    }
    let decimal = Decimal::new(x, significant);
    let precision = if (0..=17).contains(&precision) { precision } else { 17 };
    let places = if digits < 0 { 2 } else { digits.min(18) };
    let decimal = if format <= EXPONENT {
        decimal.rounded(precision.max(2))
    } else {
        decimal.rounded_to_places(places)
    };
    let exponent = decimal.exponent();
    let size = match format {
        GENERAL if (-5..precision).contains(&exponent) => without_zeros(decimal.fixed(24)),
        GENERAL => format!("{}E{exponent}", without_zeros(decimal.mantissa(18))),
        EXPONENT if exponent == 0 && digits <= 0 => decimal.mantissa(precision.max(2)),
        EXPONENT => {
            format!("{}E{exponent:+01$}", decimal.mantissa(precision.max(2)), digits.clamp(0, 4) as usize + 1)
        }
        FIXED => decimal.fixed(places),
        _ => {
            let fraction = &decimal.fixed(places)[decimal.whole().len()..];
            format!("{}{fraction}{}", grouped(&decimal.whole()), if format == CURRENCY { "$" } else { "" })
        }
    };
    if x < 0.0 && !decimal.is_zero() { format!("-{size}") } else { size }
}

fn without_zeros(fixed: String) -> String {
    fixed.trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// With commas between the thousands.
fn grouped(digits: &str) -> String {
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

/// One piece of a picture such as `#,##0.00 "kg"`.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    /// `0`, which always shows a digit, or `#`.
    Digit {
        is_required: bool,
    },
    Point,
    Comma,
    /// `E+00` or `e-0`.
    Exponent {
        letter: u8,
        shows_plus: bool,
        digits: usize,
    },
    /// `;`, which comes between the pictures for positive, negative and zero.
    Section,
    Literal(u8),
}

fn marks(mut picture: &[u8]) -> Vec<Mark> {
    let mut marks = Vec::new();
    while let Some((&first, rest)) = picture.split_first() {
        picture = rest;
        match (first, rest) {
            (b'"' | b'\'', _) => {
                let length = rest.iter().take_while(|&&byte| byte != first).count();
                marks.extend(rest[..length].iter().copied().map(Mark::Literal));
                picture = rest.get(length + 1..).unwrap_or_default();
            }
            (b'E' | b'e', [sign @ (b'+' | b'-'), zeros @ ..]) => {
                let digits = zeros.iter().take_while(|&&byte| byte == b'0').count();
                marks.push(Mark::Exponent {
                    letter: first,
                    shows_plus: *sign == b'+',
                    digits: digits.min(4),
                });
                picture = &zeros[digits..];
            }
            (b'0' | b'#', _) => marks.push(Mark::Digit { is_required: first == b'0' }),
            (b'.', _) => marks.push(Mark::Point),
            (b',', _) => marks.push(Mark::Comma),
            (b';', _) => marks.push(Mark::Section),
            _ => marks.push(Mark::Literal(first)),
        }
    }
    marks
}

/// `formatfloat`
pub(super) fn picture(picture: &[u8], x: f64) -> Vec<u8> {
    let marks = marks(picture);
    let wanted = if x == 0.0 { 2 } else { usize::from(x < 0.0) };
    let mut sections = marks.split(|&mark| mark == Mark::Section);
    let own = sections.clone().nth(wanted).filter(|section| wanted > 0 && !section.is_empty());
    let section = own.or(sections.next()).unwrap_or_default();
    let is_scientific = section.iter().any(|mark| matches!(mark, Mark::Exponent { .. }));
    if section.is_empty() || !x.is_finite() || (!is_scientific && x.abs() >= 1e17) {
        return double(x, GENERAL, 15, 0).into_bytes();
    }
    let sign = if x < 0.0 && own.is_none() { "-" } else { "" };
    [sign.as_bytes(), &fill_in(section, Decimal::new(x, EXTENDED_DIGITS), is_scientific)].concat()
}

fn fill_in(section: &[Mark], decimal: Decimal, is_scientific: bool) -> Vec<u8> {
    let required = |marks: &[Mark]| -> Vec<bool> {
        marks
            .iter()
            .filter_map(|mark| if let Mark::Digit { is_required } = *mark { Some(is_required) } else { None })
            .collect()
    };
    let (before, after) =
        section.split_at(section.iter().position(|&mark| mark == Mark::Point).unwrap_or(section.len()));
    let (before, after) = (required(before), required(after));
    let was_zero = decimal.is_zero();
    let (decimal, exponent) = if is_scientific {
        let decimal = decimal.rounded((before.len() + after.len()) as i64);
        let exponent = if decimal.is_zero() { 0 } else { decimal.exponent() + 1 - before.len() as i64 };
        (decimal.shifted(-exponent), exponent)
    } else {
        (decimal.rounded_to_places(after.len() as i64), 0)
    };
    let least = before.iter().skip_while(|&&is_required| !is_required).count();
    let whole = format!("{:0>least$}", decimal.whole().trim_start_matches('0'));
    let mut fraction = decimal.fraction(after.len() as i64);
    // A number that only rounds to zero keeps all its places.
    while fraction.ends_with('0')
        && !after[fraction.len() - 1..].contains(&true)
        && (was_zero || !decimal.is_zero())
    {
        fraction.pop();
    }

    // The first mark for a digit takes all those that have no mark of their own.
    let has_commas = section.contains(&Mark::Comma) && !is_scientific;
    let (mut text, mut marks_left, mut whole, mut fraction) =
        (Vec::new(), before.len(), whole.as_bytes(), fraction.bytes());
    let mut write_whole = |text: &mut Vec<u8>, kept: usize| {
        while whole.len() > kept {
            text.push(whole[0]);
            whole = &whole[1..];
            text.extend((has_commas && !whole.is_empty() && whole.len() % 3 == 0).then_some(b','));
        }
    };
    for &mark in section {
        match mark {
            Mark::Digit { .. } if marks_left > 0 => {
                marks_left -= 1;
                write_whole(&mut text, marks_left);
            }
            Mark::Digit { .. } => text.extend(fraction.next()),
            Mark::Point => {
                write_whole(&mut text, 0);
                text.extend((fraction.len() > 0).then_some(b'.'));
            }
            Mark::Exponent { letter, shows_plus, digits } => {
                let sign = if exponent < 0 {
                    "-"
                } else if shows_plus {
                    "+"
                } else {
                    ""
                };
                text.extend(format!("{}{sign}{:0digits$}", char::from(letter), exponent.abs()).bytes());
            }
            Mark::Literal(byte) => text.push(byte),
            Mark::Comma | Mark::Section => {}
        }
    }
    text
}

/// The kinds of argument to `format`.
const INTEGER: i64 = 0;
const REAL: i64 = 1;
const CHARACTER: i64 = 2;
const STRING: i64 = 3;

/// A template for `format`, as it is being read.
struct Template<'t> {
    rest: &'t [u8],
    /// A kind and a value for each.
    arguments: &'t [i64],
    next: usize,
}

/// `format`
pub(super) fn template(memory: &Memory, whole: &[u8], arguments: &[i64]) -> Outcome<Vec<u8>> {
    let (mut template, mut text) = (Template { rest: whole, arguments, next: 0 }, Vec::new());
    while let Some(byte) = template.take() {
        if byte != b'%' {
            text.push(byte);
            continue;
        }
        let field = template.field(memory)?.ok_or_else(|| {
            Stop::fault(format!("the format {} does not suit its arguments", excerpt(whole)))
                .help("`%d` takes an integer, `%f` a real and `%s` a string; `%%` is a percent sign")
        })?;
        text.extend(field);
    }
    Ok(text)
}

impl Template<'_> {
    fn take(&mut self) -> Option<u8> {
        self.rest.split_off_first().copied()
    }

    fn eat(&mut self, byte: u8) -> bool {
        self.rest.first() == Some(&byte) && self.take().is_some()
    }

    fn argument(&mut self) -> Option<(i64, i64)> {
        self.next += 1;
        self.arguments.chunks_exact(2).nth(self.next - 1).map(|pair| (pair[0], pair[1]))
    }

    /// Digits, or `*` for the next argument. Anything over 1,000 is too long for a string already.
    fn number(&mut self) -> Option<i64> {
        if self.eat(b'*') {
            return self.argument().map(|(_, value)| value.clamp(-1000, 1000));
        }
        let digits =
            self.rest.split_off(..self.rest.iter().take_while(|byte| byte.is_ascii_digit()).count())?;
        (!digits.is_empty())
            .then(|| digits.iter().fold(0, |value, digit| (value * 10 + i64::from(digit - b'0')).min(1000)))
    }

    /// field → ( index `:` )? `-`? width? ( `.` precision )? letter
    fn field(&mut self, memory: &Memory) -> Outcome<Option<Vec<u8>>> {
        let mut width = self.number();
        if self.eat(b':') {
            self.next = width.take().unwrap_or(0).max(0) as usize;
        }
        let is_left = width.is_none() && self.eat(b'-');
        let width = width.or_else(|| self.number()).unwrap_or(0);
        let precision = self.eat(b'.').then(|| self.number().unwrap_or(0).max(0));
        let letter = self.take().unwrap_or(0).to_ascii_lowercase();
        let Some((kind, value)) = (if letter == b'%' { Some((CHARACTER, 0)) } else { self.argument() })
        else {
            return Ok(None);
        };
        let least = precision.unwrap_or(0) as usize;
        let bits = i32::try_from(value).map_or(value as u64, |narrow| (narrow as u32).into());
        let extended =
            |format, precision, digits| float(real(value), EXTENDED_DIGITS, format, precision, digits);
        let text = match (letter, kind) {
            (b'%', _) => "%".into(),
            (b'd', INTEGER) => {
                format!("{}{:0least$}", if value < 0 { "-" } else { "" }, value.unsigned_abs()).into()
            }
            (b'u', INTEGER) => format!("{bits:0least$}").into(),
            (b'x', INTEGER) => format!("{bits:0least$X}").into(),
            (b'e', REAL) => extended(EXPONENT, precision.unwrap_or(-1), 3).into(),
            (b'g', REAL) => extended(GENERAL, precision.unwrap_or(-1), 3).into(),
            (b'f', REAL) => extended(FIXED, 0, precision.unwrap_or(2)).into(),
            (b'n', REAL) => extended(NUMBER, 0, precision.unwrap_or(2)).into(),
            (b'm', REAL) => extended(CURRENCY, 0, precision.unwrap_or(2)).into(),
            (b's', CHARACTER) => vec![value as u8],
            (b's', STRING) => {
                memory.text(value)?.into_iter().take(precision.map_or(usize::MAX, |_| least)).collect()
            }
            _ => return Ok(None),
        };
        let padding = vec![b' '; (width.unsigned_abs() as usize).saturating_sub(text.len())];
        Ok(Some(if is_left || width < 0 { [text, padding] } else { [padding, text] }.concat()))
    }
}
