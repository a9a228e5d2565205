//! Values that are known while translating.
//!
//! The lectures' scheme folds nothing, so `2 + 3` still emits three instructions. Its value is worked out
//! beside the code, for the places that need one: `const`, bounds, `case` labels.

use std::cmp::Ordering;

use minic_stackvm::{Operator, Relation};

#[derive(Clone, PartialEq)]
pub(crate) enum Constant {
    Ordinal(i128),
    Real(f64),
    String(Vec<u8>),
    Set(MemberSet),
    Nil,
}

/// A bit for each of the members 0 to 255.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct MemberSet(pub [u64; 4]);

impl MemberSet {
    pub(crate) fn insert(&mut self, member: u8) {
        self.0[usize::from(member / 64)] |= 1 << (member % 64);
    }

    pub(crate) fn members(self) -> impl Iterator<Item = i128> {
        (0..256).filter(move |&member| self.0[member as usize / 64] >> (member % 64) & 1 == 1)
    }

    pub(crate) fn combine(self, other: MemberSet, words: fn(u64, u64) -> u64) -> MemberSet {
        MemberSet(std::array::from_fn(|i| words(self.0[i], other.0[i])))
    }
}

impl Constant {
    /// An integer, if some integer type holds it.
    pub(crate) fn integer(value: i128) -> Option<Constant> {
        (i128::from(i64::MIN)..=u64::MAX.into()).contains(&value).then_some(Constant::Ordinal(value))
    }

    pub(crate) fn real(value: f64) -> Option<Constant> {
        value.is_finite().then_some(Constant::Real(value))
    }

    pub(crate) fn truth(value: bool) -> Constant {
        Constant::Ordinal(value.into())
    }

    /// The result, unless it would be a run-time error.
    pub(crate) fn arithmetic(&self, operator: Operator, right: &Constant) -> Option<Constant> {
        match (self, right) {
            (&Constant::Ordinal(a), &Constant::Ordinal(b)) => Constant::integer(match operator {
                Operator::Add => a + b,
                Operator::Subtract => a - b,
                Operator::Multiply => a.checked_mul(b)?,
                Operator::Mod => a.checked_rem(b)?,
                _ => a.checked_div(b)?,
            }),
            (&Constant::Real(a), &Constant::Real(b)) => Constant::real(match operator {
                Operator::Add => a + b,
                Operator::Subtract => a - b,
                Operator::Multiply => a * b,
                Operator::Mod => a % b,
                _ => a / b,
            }),
            _ => None,
        }
    }

    pub(crate) fn order(&self, right: &Constant) -> Option<Ordering> {
        match (self, right) {
            (Constant::Ordinal(a), Constant::Ordinal(b)) => Some(a.cmp(b)),
            (Constant::Real(a), Constant::Real(b)) => a.partial_cmp(b),
            (Constant::String(a), Constant::String(b)) => Some(a.cmp(b)),
            _ => None,
        }
    }

    pub(crate) fn compare(&self, relation: Relation, right: &Constant) -> Option<Constant> {
        self.order(right).map(|order| Constant::truth(relation.holds(Some(order))))
    }
}
