//! Union, concatenation and star that simplify by the algebraic laws as they build.
//!
//! No law brings in `+` or `?`, so the result means the same in Lex's notation and the formal one.

use crate::Regex::{self, Concat, Epsilon, Nothing, Star, Union};

/// Past this many choices, a new one is not compared with each of the others.
const MOST_COMPARED: usize = 64;

/// `r|s`, where `r|∅ = r`, and two choices become one wherever [`merged`] can do it.
pub(super) fn union(left: Regex, right: Regex) -> Regex {
    let mut all = choices(left);
    for mut choice in choices(right) {
        let mut place = all.len();
        let recent = all.len().saturating_sub(MOST_COMPARED);
        while let Some((index, both)) =
            (recent..all.len()).find_map(|it| Some((it, merged(&all[it], &choice)?)))
        {
            all.remove(index);
            (choice, place) = (both, index.min(place));
        }
        all.insert(place, choice);
    }
    Regex::union(all)
}

/// `r|s` as one choice, if what is left after their common ends is: `rs|rt = r(s|t)`.
fn merged(r: &Regex, s: &Regex) -> Option<Regex> {
    let (r, s) = (factors(r), factors(s));
    let prefix = r.iter().zip(s).take_while(|(a, b)| a == b).count();
    let suffix = r[prefix..].iter().rev().zip(s[prefix..].iter().rev()).take_while(|(a, b)| a == b).count();
    let (middle_r, middle_s) = (&r[prefix..r.len() - suffix], &s[prefix..s.len() - suffix]);
    let middle = absorbed(middle_r, middle_s).or_else(|| absorbed(middle_s, middle_r))?;
    Some(concat(r[..prefix].iter().cloned().chain([middle]).chain(r[r.len() - suffix..].iter().cloned())))
}

/// `small|large` with no `|`, if a law allows it. Each is given by its factors.
fn absorbed(small: &[Regex], large: &[Regex]) -> Option<Regex> {
    match large {
        // r|ε = r, if r matches ε
        _ if small.is_empty() && large.iter().all(Regex::nullable) => Some(Regex::concat(large.to_vec())),
        // r|r* = r*
        [star @ Star(inner)] if is_choice_of(small, inner) => Some(star.clone()),
        // rr*|ε = r*r|ε = r*
        [once @ .., star @ Star(inner)] if small.is_empty() && once == factors(inner) => Some(star.clone()),
        [star @ Star(inner), once @ ..] if small.is_empty() && once == factors(inner) => Some(star.clone()),
        _ => None,
    }
}

/// The parts in turn, where `r∅ = ∅r = ∅`, `rε = εr = r`, and `r*r* = (r|ε)r* = r*(r|ε) = r*`.
pub(super) fn concat(parts: impl IntoIterator<Item = Regex>) -> Regex {
    let mut all: Vec<Regex> = Vec::new();
    for part in parts {
        for factor in if let Concat(factors) = part { factors } else { vec![part] } {
            if factor == Nothing {
                return Nothing;
            }
            if factor != Epsilon && !all.last().is_some_and(|last| swallows(last, &factor)) {
                while all.pop_if(|last| swallows(&factor, last)).is_some() {}
                all.push(factor);
            }
        }
    }
    Regex::concat(all)
}

/// Whether `starred` is some `r*`, and `neighbour` is `r*` or `r|ε`.
fn swallows(starred: &Regex, neighbour: &Regex) -> bool {
    let Star(inner) = starred else { return false };
    let is_within = |choice: &Regex| *choice == Epsilon || is_choice_of(factors(choice), inner);
    starred == neighbour
        || matches!(neighbour, Union(all) if all.contains(&Epsilon) && all.iter().all(is_within))
}

/// `r*`, where `∅* = ε* = ε`, `(r|ε)* = r** = r*`, and `(r*|s)* = (r*s*)* = (r|s)*`.
pub(super) fn star(inner: Regex) -> Regex {
    match under_star(inner) {
        Nothing => Epsilon,
        inner => Star(Box::new(inner)),
    }
}

/// The simplest expression with the same star as `regex`.
fn under_star(regex: Regex) -> Regex {
    let is_nullable = regex.nullable();
    match regex {
        Epsilon => Nothing,
        Star(inner) => *inner,
        Union(parts) | Concat(parts) if is_nullable => parts.into_iter().map(under_star).fold(Nothing, union),
        other => other,
    }
}

fn choices(regex: Regex) -> Vec<Regex> {
    match regex {
        Nothing => Vec::new(),
        Union(choices) => choices,
        other => vec![other],
    }
}

fn factors(regex: &Regex) -> &[Regex] {
    match regex {
        Epsilon => &[],
        Concat(factors) => factors,
        other => std::slice::from_ref(other),
    }
}

fn is_choice_of(choice: &[Regex], regex: &Regex) -> bool {
    factors(regex) == choice || matches!(regex, Union(all) if all.iter().any(|it| factors(it) == choice))
}
