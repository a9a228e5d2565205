//! Dates and times. One real holds both: the days since 30 December 1899, and the time of day as its fraction.

use super::{Arguments, misrouted};
use crate::Standard;
use crate::error::{Outcome, Stop};
use crate::memory::Room;
use crate::operators::{cell, real};
use crate::runtime::Runtime;

const MILLISECONDS_A_DAY: i64 = 86_400_000;
const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
const WEEKDAYS: [&str; 7] = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

pub(super) fn call(runtime: &mut Runtime, routine: Standard, arguments: &Arguments) -> Outcome<i64> {
    match (routine, *arguments) {
        (Standard::Now, _) => {
            Ok(cell(day_number(1970, 1, 1) as f64 + runtime.console.host.now().as_secs_f64() / 86_400.0))
        }
        (Standard::IsLeapYear, [year, ..]) => Ok(is_leap(year).into()),
        (Standard::EncodeDate, [year, month, day, ..]) => encode_date(year, month, day).map(cell),
        (Standard::EncodeTime, [hour, minute, second, milli, ..]) => {
            encode_time(hour, minute, second, milli).map(cell)
        }
        (Standard::DatePart, [moment, which, ..]) => {
            let Moment { year, month, day, weekday, hour, minute, second, milli } = Moment::of(real(moment));
            Ok([year, month, day, weekday, hour, minute, second, milli][which.clamp(0, 7) as usize])
        }
        (Standard::FormatDate, [pattern, moment, destination, ..]) => {
            let text = Moment::of(real(moment)).format(&runtime.memory.text(pattern)?);
            runtime.memory.store_text(destination, &text, Room::LONG)
        }
        _ => misrouted(routine),
    }
}

fn is_leap(year: i64) -> bool {
    year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
}

fn days_in(year: i64, month: i64) -> i64 {
    match month {
        2 => 28 + i64::from(is_leap(year)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

fn day_number(year: i64, month: i64, day: i64) -> i64 {
    /// Day 0, counting from 1 January of the year 1.
    const ORIGIN: i64 = 693_594;
    let years = year - 1;
    let in_earlier_years = 365 * years + years / 4 - years / 100 + years / 400;
    in_earlier_years + (1..month).map(|earlier| days_in(year, earlier)).sum::<i64>() + day - ORIGIN
}

fn encode_date(year: i64, month: i64, day: i64) -> Outcome<f64> {
    if (1..=9999).contains(&year) && (1..=12).contains(&month) && (1..=days_in(year, month)).contains(&day) {
        return Ok(day_number(year, month, day) as f64);
    }
    Err(Stop::fault(format!("there is no date with the year {year}, the month {month} and the day {day}"))
        .help("give the year, from 1 to 9999, then the month, then a day that the month has"))
}

fn encode_time(hour: i64, minute: i64, second: i64, milli: i64) -> Outcome<f64> {
    if [(hour, 24), (minute, 60), (second, 60), (milli, 1000)].iter().all(|&(it, end)| (0..end).contains(&it))
    {
        return Ok((((hour * 60 + minute) * 60 + second) * 1000 + milli) as f64 / MILLISECONDS_A_DAY as f64);
    }
    Err(Stop::fault(format!("there is no time {hour}:{minute}:{second}.{milli}"))
        .help("give an hour below 24, a minute and a second below 60, and milliseconds below 1000"))
}

#[derive(Clone, Copy)]
struct Moment {
    year: i64,
    month: i64,
    day: i64,
    /// 1 is Sunday.
    weekday: i64,
    hour: i64,
    minute: i64,
    second: i64,
    milli: i64,
}

impl Moment {
    fn of(days: f64) -> Moment {
        let days = days.clamp(day_number(1, 1, 1) as f64, day_number(10_000, 1, 1) as f64);
        // Before day 0 the fraction still counts forward from midnight.
        let total = (days * MILLISECONDS_A_DAY as f64).round() as i64;
        let (number, time) = (total / MILLISECONDS_A_DAY, total.abs() % MILLISECONDS_A_DAY);
        let latest_year = 1900 + (number + 10 * 365) / 365;
        let year = (1..=latest_year).rfind(|&year| day_number(year, 1, 1) <= number).unwrap_or(1);
        let month = (1..=12).rfind(|&month| day_number(year, month, 1) <= number).unwrap_or(1);
        Moment {
            year,
            month,
            day: number - day_number(year, month, 0),
            weekday: (number - 1).rem_euclid(7) + 1,
            hour: time / 3_600_000,
            minute: time / 60_000 % 60,
            second: time / 1000 % 60,
            milli: time % 1000,
        }
    }

    /// As `formatdatetime`: a run of one letter stands for a part, and its length says how fully it is written.
    fn format(self, pattern: &[u8]) -> Vec<u8> {
        let mut rest = if pattern.is_empty() { b"c" } else { pattern };
        let has_half_day = (0..rest.len()).any(|at| half_day_words(&rest[at..]).is_some());
        let hour = if has_half_day { (self.hour + 11) % 12 + 1 } else { self.hour };
        let (mut text, mut last_letter) = (Vec::new(), 0);
        while let [first, after @ ..] = rest {
            let letter = first.to_ascii_uppercase();
            let mut taken = rest.iter().take_while(|it| it.eq_ignore_ascii_case(first)).count();
            if let Some(words @ [am, pm]) = half_day_words(rest) {
                text.extend(words[usize::from(self.hour >= 12)]);
                taken = am.len() + 1 + pm.len();
            } else if let b'"' | b'\'' = letter {
                let quoted = after.split(|it| it == first).next().unwrap_or_default();
                text.extend(quoted);
                taken = rest.len().min(quoted.len() + 2);
            } else {
                // Straight after the hour, `m` is the minute.
                let meant = if (last_letter, letter) == (b'H', b'M') { b'N' } else { letter };
                text.extend(if meant == b'H' { Moment { hour, ..self } } else { self }.part(meant, taken));
                last_letter = if letter.is_ascii_alphabetic() { letter } else { last_letter };
            }
            rest = &rest[taken..];
        }
        text
    }

    fn part(self, letter: u8, run: usize) -> Vec<u8> {
        let number =
            |value: i64, digits: usize| format!("{value:00$}", if run == 1 { 1 } else { digits }).into();
        let name = |whole: &str| if run == 3 { whole[..3].into() } else { whole.into() };
        match (letter, run) {
            (b'Y', 1 | 2) => format!("{:02}", self.year % 100).into(),
            (b'Y', _) => number(self.year, 4),
            (b'M', 1 | 2) => number(self.month, 2),
            (b'M', _) => name(MONTHS[self.month as usize - 1]),
            (b'D', 1 | 2) => number(self.day, 2),
            (b'D', 3 | 4) => name(WEEKDAYS[self.weekday as usize - 1]),
            (b'D', 5) => self.format(b"d/m/y"),
            (b'D', _) => self.format(b"dd mmmm yyyy"),
            (b'H', _) => number(self.hour, 2),
            (b'N', _) => number(self.minute, 2),
            (b'S', _) => number(self.second, 2),
            (b'Z', _) => number(self.milli, 3),
            (b'T', 1) => self.format(b"hh:nn"),
            (b'T', _) => self.format(b"hh:nn:ss"),
            (b'C', _) if [self.hour, self.minute, self.second] == [0; 3] => self.format(b"ddddd"),
            (b'C', _) => self.format(b"ddddd tt"),
            (b'/', _) => vec![b'-'; run],
            _ => vec![letter; run],
        }
    }
}

/// The words for before and after noon, if the pattern starts with them.
fn half_day_words(pattern: &[u8]) -> Option<[&[u8]; 2]> {
    let starts_with = |words: &[u8]| pattern.get(..words.len()).filter(|it| it.eq_ignore_ascii_case(words));
    let words = starts_with(b"am/pm").or(starts_with(b"a/p"))?;
    Some([&words[..words.len() / 2], &words[words.len() / 2 + 1..]])
}
