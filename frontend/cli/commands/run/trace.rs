//! `--trace`: each instruction's line and text, with the stack after it.
//!
//! ```text
//! 1  lvalue x          &x
//! 2  push 2            &x 2
//! 3  :=
//! ```

use std::io::{self, Write};

use minic_scanner::Source;
use minic_stackvm::{Listing, Machine, Program, RunError, Status};

use crate::frame::text::harmless;
use crate::frame::{Paint, Style};

/// The columns for an instruction's text.
const WIDTH: usize = 20;

/// Of a deeper stack, only so many values at the top are shown.
const MOST_VALUES: usize = 16;

/// Steps the machine to its end. It is an error if the trace cannot be written.
pub(super) fn run(
    machine: &mut Machine,
    program: &Program,
    source: &Source,
    style: Style,
) -> io::Result<Result<i32, RunError>> {
    let listing = Listing::new(program);
    let margin = source.line_count().to_string().len();
    loop {
        let position = machine.position();
        let status = match machine.step() {
            Ok(status) => status,
            Err(error) => return Ok(Err(error)),
        };
        let line = style
            .paint(Paint::Dim, &format!("{:margin$}", source.line_of(program.origins()[position].start)));
        let mut values: Vec<_> = machine.stack().rev().take(MOST_VALUES).collect();
        values.extend((machine.stack().len() > MOST_VALUES).then(|| "…".to_owned()));
        values.reverse();
        let step =
            harmless(format!("{:WIDTH$} {}", listing.instruction(position), values.join(" ")).trim_end());
        io::stderr().write_all(format!("{line}  {step}\n").as_bytes())?;
        if let Status::Halted(code) = status {
            return Ok(Ok(code));
        }
    }
}
