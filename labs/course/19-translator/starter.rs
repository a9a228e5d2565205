#![allow(unused)] // Delete this line once no todo!() is left.

use super::{is_name, is_number, Translator};

impl Translator<'_> {
    /// The whole input is `statements`, and its code ends with `halt`.
    pub fn program(&mut self) {
        todo!("write a method for each rule of the grammar")
    }
}
