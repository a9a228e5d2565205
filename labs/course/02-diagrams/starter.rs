#![allow(unused)] // Delete this line once no todo!() is left.

use super::{Input, Kind};

/// `<` `<=` `=` `<>` `>` `>=`, as `Kind::LT` and so on.
pub fn relop(input: &mut Input) -> Option<Kind> {
    todo!("follow the diagram in the handout")
}

/// letter (letter | digit)*, as `Kind::Id`. `_` counts as a letter.
pub fn identifier(input: &mut Input) -> Option<Kind> {
    todo!("read a letter, then letters and digits")
}

/// digit+ (. digit+)? ((E|e) (+|-)? digit+)?, as `Kind::Integer` or `Kind::Real`.
pub fn number(input: &mut Input) -> Option<Kind> {
    todo!("read digits, then a fraction and an exponent if they are whole")
}
