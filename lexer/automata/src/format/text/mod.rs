//! The text form. Edges are listed one a line, or given as a table under an `on:` line.
//!
//! ```text
//! start: A              start: A
//! accept: B             accept: B
//! A a,b A               on:  a      b
//! A a B                 A    {A,B}  A
//! ```

mod read;
mod words;
mod write;

pub(super) use read::read;
