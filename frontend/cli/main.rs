//! The `minic` command.

fn main() {}
