#![allow(unused)] // Delete this line once no todo!() is left.

use super::{Packed, Row};

/// Packs the table whose row for state s is `rows[s]`. main.rs has both types, and `lookup`.
pub fn pack(rows: &[Row]) -> Packed {
    todo!("work out what each row must store, and find a base at which it fits")
}
