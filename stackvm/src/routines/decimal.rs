//! Reals in decimal, rounded as Free Pascal rounds them: first to 17 digits, and then half away from zero.
//!
//! That is why 12.35, which is stored as 12.3499999999999996…, is written to one place as 12.4.

use crate::memory::LONGEST_STRING;

/// The digits that Free Pascal takes from a double, and from the wider type that some of its routines use.
pub(super) const DOUBLE_DIGITS: usize = 17;
pub(super) const EXTENDED_DIGITS: usize = 21;

/// The width that stands for none.
const NO_WIDTH: i64 = -32_767;
const MOST_DECIMALS: i64 = 216;

/// The size of a finite real, as 0.`digits` × 10^`point`. Zero has no digits.
#[derive(Clone)]
pub(super) struct Decimal {
    size: f64,
    /// In ASCII.
    digits: Vec<u8>,
    point: i64,
}

impl Decimal {
    pub(super) fn new(x: f64, significant: usize) -> Decimal {
        if x == 0.0 {
            return Decimal { size: 0.0, digits: Vec::new(), point: 1 };
        }
        let text = format!("{:.*e}", significant - 1, x.abs());
        let (mantissa, exponent) = text.split_once('e').unwrap_or_default();
        let digits = mantissa.bytes().filter(u8::is_ascii_digit).collect();
        Decimal { size: x.abs(), digits, point: exponent.parse::<i64>().unwrap_or(0) + 1 }
    }

    /// The power of ten of the first digit.
    pub(super) fn exponent(&self) -> i64 {
        self.point - 1
    }

    pub(super) fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    /// Multiplies by a power of ten.
    pub(super) fn shifted(self, places: i64) -> Decimal {
        if self.is_zero() { self } else { Decimal { point: self.point + places, ..self } }
    }

    /// Keeps so many significant digits.
    pub(super) fn rounded(mut self, kept: i64) -> Decimal {
        let Ok(kept) = usize::try_from(kept) else { return Decimal::new(0.0, 1) };
        let Some(&first_dropped) = self.digits.get(kept) else { return self };
        let goes_up = first_dropped >= b'5' || (first_dropped == b'4' && self.is_nearly_half(kept));
        self.digits.truncate(kept);
        if goes_up {
            while self.digits.pop_if(|digit| *digit == b'9').is_some() {}
            match self.digits.last_mut() {
                Some(last) => *last += 1,
                None => (self.digits, self.point) = (vec![b'1'], self.point + 1),
            }
        }
        if self.is_zero() { Decimal::new(0.0, 1) } else { self }
    }

    /// Keeps so many digits after the point.
    pub(super) fn rounded_to_places(self, places: i64) -> Decimal {
        let kept = self.point + places;
        self.rounded(kept)
    }

    /// Free Pascal takes a 4 followed by nines, then an 8 or 9, then one last digit, to be a half.
    fn is_nearly_half(&self, four: usize) -> bool {
        self.digits.get(four + 1) == Some(&b'9')
            && matches!(self.digits.get(four + 1..self.digits_held()), Some([nines @ .., b'8' | b'9', _])
                if !nines.is_empty() && nines.iter().all(|&digit| digit == b'9'))
    }

    /// How many digits Free Pascal holds. It has no final zeros if they came from rounding up, or if they
    /// follow the point of an exact number of 4 or more.
    fn digits_held(&self) -> usize {
        let (all, finer) = (self.digits.len(), Decimal::new(self.size, 60).digits);
        let significant = self.digits.iter().rposition(|&digit| digit != b'0').map_or(0, |last| last + 1);
        if finer[..all] != self.digits {
            significant
        } else if self.size >= 4.0 && finer[all..].iter().all(|&digit| digit == b'0') {
            significant.max(self.point.clamp(0, all as i64) as usize)
        } else {
            all
        }
    }

    /// The digits in a range of places, where 0 is the first significant one.
    fn places(&self, range: std::ops::Range<i64>) -> String {
        range
            .map(|at| {
                usize::try_from(at).ok().and_then(|at| self.digits.get(at)).map_or('0', |&digit| digit.into())
            })
            .collect()
    }

    /// The digits before the point: at least a 0.
    pub(super) fn whole(&self) -> String {
        self.places(self.point.min(1) - 1..self.point)
    }

    /// So many digits after the point.
    pub(super) fn fraction(&self, places: i64) -> String {
        self.places(self.point..self.point + places)
    }

    /// `123.45`
    pub(super) fn fixed(&self, places: i64) -> String {
        if places > 0 { format!("{}.{}", self.whole(), self.fraction(places)) } else { self.whole() }
    }

    /// `1.2345`, to go before an exponent.
    pub(super) fn mantissa(&self, digits: i64) -> String {
        self.clone().shifted(-self.exponent()).fixed(digits - 1)
    }
}

/// The word for what is not a finite number.
pub(super) fn special(x: f64) -> Option<&'static str> {
    match x {
        f64::INFINITY => Some("+Inf"),
        f64::NEG_INFINITY => Some("-Inf"),
        _ => x.is_nan().then_some("Nan"),
    }
}

/// `x:width:decimals`
pub(super) fn pascal(x: f64, width: i64, decimals: i64) -> String {
    // Beside its digits, the exponent form has a sign, a point and `E+000`.
    const FRAME: i64 = 7;
    let longest = DOUBLE_DIGITS as i64 + FRAME;
    let pad =
        |text: String, width: i64| format!("{text:>0$}", width.clamp(0, LONGEST_STRING as i64) as usize);
    if let Some(word) = special(x) {
        return pad(word.to_owned(), if width <= NO_WIDTH { longest } else { width });
    }
    let decimal = Decimal::new(x, DOUBLE_DIGITS);
    if decimals >= 0 {
        let places = decimals.min(MOST_DECIMALS);
        let mut text = decimal.clone().rounded_to_places(places).fixed(places);
        if x.is_sign_negative() {
            text.insert(0, '-');
        }
        if text.len() <= LONGEST_STRING {
            return pad(text, width);
        }
    }
    let digits = if width <= NO_WIDTH { longest } else { width.clamp(2 + FRAME, longest) } - FRAME;
    let decimal = decimal.rounded(digits);
    let sign = if x.is_sign_negative() { '-' } else { ' ' };
    pad(format!("{sign}{}E{:+04}", decimal.mantissa(digits), decimal.exponent()), width)
}
