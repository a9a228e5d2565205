//! The flags that set up a machine, for every command that runs one.

use std::ffi::OsString;

use minic_stackvm::{Machine, Options, Program, Role, SetError};

use crate::frame::{Arguments, Failure, Flag, suggest};

pub(crate) const STRICT: Flag =
    Flag::switch("--strict", "Stop on reading a variable that was never assigned");
pub(crate) const MAX_STEPS: Flag = Flag::value("--max-steps", "N", "Stop after this many instructions");
pub(crate) const MAX_MEMORY: Flag =
    Flag::value("--max-memory", "BYTES", "The most memory to use, such as 64M; the default is 1G");
pub(crate) const SET: Flag =
    Flag::value("--set", "NAME=VALUE", "Give a variable its starting value").repeatable();

pub(crate) fn options(args: &Arguments) -> Result<Options, Failure> {
    let mut options = Options::default();
    options.strict = args.has("--strict");
    options.max_steps = args.number("--max-steps")?;
    if let Some(size) = args.text("--max-memory")? {
        options.max_memory = bytes(size).ok_or_else(|| {
            Failure::usage(format!("`{size}` is not a size for `--max-memory`"))
                .help("give a whole number of bytes, or one with K, M or G, such as 64M")
        })?;
    }
    Ok(options)
}

/// `4096`, `64K`, `64M`, `2GiB`.
fn bytes(size: &str) -> Option<u64> {
    let (number, unit) = size.split_at(size.find(char::is_alphabetic).unwrap_or(size.len()));
    let shift = match unit.to_ascii_lowercase().as_str() {
        "" | "b" => 0,
        "k" | "kb" | "kib" => 10,
        "m" | "mb" | "mib" => 20,
        "g" | "gb" | "gib" => 30,
        _ => return None,
    };
    number.trim().replace('_', "").parse::<u64>().ok()?.checked_mul(1 << shift)
}

/// The operands that are for the program: those after `--`, but for the file's name if that is one of them.
pub(crate) fn program_arguments(args: &Arguments) -> Result<&[OsString], Failure> {
    let names_file = !args.has("--expression") && !args.has("--bare");
    let (files, (before, _)) = (usize::from(names_file), args.split_operands());
    match before.get(files) {
        Some(extra) => Err(Failure::usage(format!("`{}` is one operand too many", extra.display()))
            .help("one program runs at a time, and its own arguments go after `--`")),
        None => Ok(args.operands().get(files..).unwrap_or_default()),
    }
}

/// Carries out each `--set`.
pub(crate) fn set_variables(
    machine: &mut Machine,
    program: &Program,
    args: &Arguments,
) -> Result<(), Failure> {
    for setting in args.texts("--set")? {
        let Some((name, value)) = setting.split_once('=') else {
            return Err(
                Failure::usage(format!("`--set {setting}` has no value")).help("write it as `--set n=10`")
            );
        };
        machine.set(name.trim(), value.trim()).map_err(|error| {
            let failure = Failure::usage(format!("cannot set `{name}` to `{value}`: {error}"));
            let named = program.globals().filter(|variable| variable.role != Role::Temporary);
            match suggest::nearest(name, named.map(|variable| variable.name.as_str())) {
                Some(nearest) if error == SetError::Unknown => {
                    failure.help(format!("did you mean `{nearest}`?"))
                }
                _ => failure,
            }
        })?;
    }
    Ok(())
}
