//! The program's surroundings: its end, its arguments, the clock, and files by name.

use std::time::Duration;

use super::{Arguments, constant_address, misrouted};
use crate::Standard;
use crate::error::{Outcome, Reason, Stop, excerpt};
use crate::memory::Room;
use crate::runtime::Runtime;

pub(super) fn call(
    runtime: &mut Runtime,
    routine: Standard,
    &[first, second, ..]: &Arguments,
) -> Outcome<i64> {
    let Runtime { memory, files, console, .. } = runtime;
    Ok(match routine {
        Standard::Assign => files.assign(memory, first, memory.text(second)?).map(|()| 0)?,
        Standard::IoResult => files.failure.take().and_then(|failure| failure.io_code()).unwrap_or(0).into(),
        Standard::FileExists => console.host.exists(&memory.text(first)?).into(),
        Standard::DeleteFile => console.host.remove(&memory.text(first)?).is_ok().into(),
        Standard::RenameFile => {
            console.host.rename(&memory.text(first)?, &memory.text(second)?).is_ok().into()
        }
        Standard::Exit => return Err(Reason::Halted(first as i32).into()),
        Standard::RunError => {
            return Err(Stop::fault(format!("the program stopped itself with run-time error {first}")));
        }
        Standard::Assert if first != 0 => 0,
        Standard::Assert => {
            let message = memory.text(second)?;
            let detail = if message.is_empty() { String::new() } else { format!(": {}", excerpt(&message)) };
            return Err(Stop::fault(format!("assertion failed{detail}")));
        }
        Standard::ArgumentCount => {
            (1..).take_while(|&number| console.host.argument(number).is_some()).count() as i64
        }
        Standard::Argument => {
            let argument = usize::try_from(first).ok().and_then(|number| console.host.argument(number));
            memory.store_text(second, argument.unwrap_or_default(), Room::LONG)?
        }
        Standard::Milliseconds => console.host.now().as_millis() as i64,
        Standard::Sleep => runtime.pause(first).map(|()| 0)?,
        _ => constant_address(routine).unwrap_or_else(|| misrouted(routine)),
    })
}

impl Runtime<'_> {
    /// Shows what has been written, and waits.
    pub(super) fn pause(&mut self, milliseconds: i64) -> Outcome {
        self.console.flush()?;
        self.console.host.sleep(Duration::from_millis(milliseconds.max(0) as u64));
        Ok(())
    }
}
