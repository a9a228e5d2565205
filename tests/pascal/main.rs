//! Pascal programs from source to output: the translator, through the binary and through its library.

#[path = "../common/mod.rs"]
mod common;

mod commands;
mod example;
mod generated;
mod habits;
mod lecture;
mod limits;
mod messages;
mod mutations;
mod oracle;
mod programs;
mod slips;
