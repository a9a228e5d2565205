//! Explaining mistakes, so that one slip is one error, on the line that needs the edit.
//!
//! Four things work together:
//!
//! 1. The parser forgives the slips that it can recognise from the next few tokens, and goes on as if they
//!    were mended (`terminals`, `declarations`, `statements`, `expressions`).
//! 2. After any other syntax error it skips ahead, and the `report` stays silent until it is back in step.
//! 3. A misspelt keyword or a lost `end` shows only later, and elsewhere. For those, `repair` proposes an edit
//!    and translates the text again, to see whether the errors go away.
//! 4. Last, an error on a line that has a telling shape is reworded to say what Pascal has instead (`habits`).

mod blocks;
mod declarations;
mod expressions;
mod habits;
mod left_out;
mod mismatch;
mod names;
mod outline;
mod recovery;
mod repair;
mod report;
mod shapes;
mod spelling;
mod statements;
mod survey;
mod terminals;

pub(crate) use left_out::left_out;
pub(crate) use repair::translate_with_repairs;
pub(crate) use report::Report;
pub(crate) use survey::Survey;
