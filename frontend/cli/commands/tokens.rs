//! `minic tokens`: what a scanner makes of a file.

use minic_scanner::{SymbolTable, TokenKind};

use crate::frame::{Arguments, Command, Exit, Flag, OUTPUT, Outcome, SCANNER, files, output};

pub(super) const COMMAND: Command = Command::new("tokens", "List the tokens of a Pascal file", run)
    .operands("FILE")
    .flags(&[SCANNER, Flag::switch("--count", "Print only the number of tokens"), OUTPUT])
    .examples(&["minic tokens prog.pas"]);

fn run(args: &Arguments) -> Outcome {
    let source = files::read_source(&args.operands()[0])?;
    let (mut scanner, mut symbols) = (args.scanner().open(source.text()), SymbolTable::new());
    let mut count = 0;
    while scanner.next_token(&mut symbols).kind != TokenKind::EndOfFile {
        count += 1;
    }
    output::print(args, format!("{count}\n"))?;
    Ok(Exit::SUCCESS)
}
