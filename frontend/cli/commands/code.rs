//! `minic code`: the stack code that a program is translated to.

use minic_stackvm::{Listing, Origin};

use crate::frame::text::harmless;
use crate::frame::{Arguments, Command, Exit, Flag, OUTPUT, Outcome, SCANNER, output};
use crate::load::{BARE, EXPRESSION, Loaded, load};

pub(super) const COMMAND: Command = Command::new("code", "Print a program's stack code", run)
    .operands("[FILE]")
    .about("Saved in a file whose name ends in .sm, the code runs as the program does.")
    .flags(&[SCANNER, EXPRESSION, BARE, Flag::switch("--source", "Add the source lines as comments"), OUTPUT])
    .examples(&["minic code -e 'while n do n := n - 1'", "minic code prog.pas --source -o prog.sm"]);

/// A line of source is cut after this many bytes, since one line may be a whole program.
const LONGEST_COMMENT: usize = 200;

fn run(args: &Arguments) -> Outcome {
    if !args.operands().is_empty() && (args.has("--expression") || args.has("--bare")) {
        return Err(args.misuse("`-e` and `--bare` take the place of FILE"));
    }
    let Loaded { program, source } = load(args)?;
    let mut current_line = 0;
    let comment = |origin: Origin| {
        let number = args.has("--source").then(|| source.line_of(origin.start))?;
        let line = source.line(number).trim_ascii();
        let is_new = std::mem::replace(&mut current_line, number) != number;
        is_new.then(|| format!("{number}: {}", harmless(&line[..line.len().min(LONGEST_COMMENT)])))
    };
    output::print(args, Listing::new(&program).text(comment))?;
    Ok(Exit::SUCCESS)
}
