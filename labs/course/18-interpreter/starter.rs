#![allow(unused)] // Delete this line once no todo!() is left.

use super::{Fault, Instruction};

/// Runs `code` from its first instruction until `Halt` or a fault. main.rs lists the instructions.
pub fn execute(code: &[Instruction], memory: &mut [i64]) -> Result<(), Fault> {
    todo!("fetch an instruction, advance the counter, and do what the instruction says")
}
