//! `minic symbols`: the scanner's symbol table, and what each scope declares.

use minic_pascal::{ListedScope, Options, Translation, translate};
use minic_scanner::{Source, SymbolTable};

use crate::frame::text::harmless;
use crate::frame::{Arguments, Command, Exit, OUTPUT, Outcome, Paint, SCANNER, Style, Table, files, output};
use crate::load::{diagnostics_of, report};

pub(super) const COMMAND: Command = Command::new(
    "symbols",
    "Show the symbol table, and the declarations by scope",
    run,
)
.operands("FILE")
.about(
    "The table is seeded with the keywords. The scanner adds each other word once, whatever its letter case, \
         and the translator gives the entries their meanings, scope by scope.",
)
.flags(&[SCANNER, OUTPUT])
.examples(&["minic symbols prog.pas"]);

fn run(args: &Arguments) -> Outcome {
    let source = files::read_source(&args.operands()[0])?;
    let translation = translate(&source, Options::default().scanner(args.scanner()).with_listing());
    let Translation { symbols, scopes, .. } = &translation;
    let style = args.stdout_style();
    let mut text = entries(symbols, style);
    text.extend(scopes.iter().map(|scope| declarations(scope, symbols, &source, style)));
    output::print(args, text)?;
    report(&diagnostics_of(&translation), &source, args);
    Ok(Exit::success_if(translation.program.is_some()))
}

fn entries(symbols: &SymbolTable, style: Style) -> String {
    let mut table = Table::new(["entry", "lexeme", "token"]).align_right([0]);
    for symbol in symbols.iter() {
        table.row([
            &symbol.index().to_string(),
            &harmless(symbols.lexeme(symbol)),
            symbols.kind(symbol).name(),
        ]);
    }
    table.render(style)
}

fn declarations(scope: &ListedScope, symbols: &SymbolTable, source: &Source, style: Style) -> String {
    let title =
        style.paint(Paint::Cyan, &format!("scope {}, at depth {}", harmless(&scope.name), scope.depth));
    if scope.names.is_empty() {
        return format!("\n{title}: no declarations\n");
    }
    let mut table = Table::new(["entry", "name", "kind", "line", "type or value"]).align_right([0, 3]);
    for name in &scope.names {
        let (entry, line) = (name.symbol.index().to_string(), source.line_of(name.span.start).to_string());
        table.row([
            &entry,
            &harmless(symbols.lexeme(name.symbol)),
            name.kind,
            &line,
            &harmless(&name.description),
        ]);
    }
    format!("\n{title}\n{}", table.render(style))
}
