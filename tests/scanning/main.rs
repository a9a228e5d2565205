//! The command line's frame, the commands `tokens` and `compare`, and the agreement of the two scanners.

#[path = "../common/mod.rs"]
mod common;

mod agreement;
mod commands;
mod frame;
