//! JFLAP's files.

mod read;
mod write;

pub(super) use read::read;

/// Holds a transition on symbols that XML cannot: `<from>`, `<to>`, and code points `<low>` and `<high>`.
/// JFLAP passes over it, and minic reads back just the automaton that it wrote.
const CODE_TRANSITION: &str = "minic-transition";
