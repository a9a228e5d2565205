//! Writing an expression in Lex's syntax, so that it reads back.

use std::fmt::{self, Write};

use super::Regex;

/// How tightly an operator binds, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Concat,
    Repetition,
    Atom,
}

/// `{}` writes the fewest parentheses. `{:#}` shows every grouping: `ab*c|d` is `((a(b*))c)|d`.
impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Regex::Nothing => f.write_char('∅'),
            Regex::Epsilon => f.write_char('ε'),
            Regex::Symbols(set) => set.fmt(f),
            Regex::Concat(parts) if parts.is_empty() => Regex::Epsilon.fmt(f),
            Regex::Union(choices) if choices.is_empty() => Regex::Nothing.fmt(f),
            Regex::Concat(parts) => write_run(f, parts, "", Binding::Concat),
            Regex::Union(choices) => write_run(f, choices, "|", Binding::Union),
            Regex::Star(inner) => write_repetition(f, inner, "*"),
            Regex::Plus(inner) => write_repetition(f, inner, "+"),
            Regex::Optional(inner) => write_repetition(f, inner, "?"),
            Regex::Repeat { inner, min, max } => match max {
                None => write_repetition(f, inner, &format!("{{{min},}}")),
                Some(max) if max == min => write_repetition(f, inner, &format!("{{{min}}}")),
                Some(max) => write_repetition(f, inner, &format!("{{{min},{max}}}")),
            },
        }
    }
}

fn write_run(
    f: &mut fmt::Formatter<'_>,
    operands: &[Regex],
    operator: &str,
    binding: Binding,
) -> fmt::Result {
    if f.alternate() {
        f.write_str(&"(".repeat(operands.len().saturating_sub(2)))?;
    }
    for (index, operand) in operands.iter().enumerate() {
        if index > 0 {
            f.write_str(operator)?;
        }
        write_operand(f, operand, binding)?;
        if f.alternate() && index > 0 && index + 1 < operands.len() {
            f.write_char(')')?;
        }
    }
    Ok(())
}

fn write_repetition(f: &mut fmt::Formatter<'_>, inner: &Regex, operator: &str) -> fmt::Result {
    // `(a+)?` keeps its parentheses, because many other tools read `a+?` as a lazy `a+`.
    write_operand(f, inner, Binding::Atom)?;
    f.write_str(operator)
}

fn write_operand(f: &mut fmt::Formatter<'_>, operand: &Regex, needed: Binding) -> fmt::Result {
    let binding = match operand {
        Regex::Nothing | Regex::Epsilon | Regex::Symbols(_) => Binding::Atom,
        Regex::Concat(_) => Binding::Concat,
        Regex::Union(_) => Binding::Union,
        _ => Binding::Repetition,
    };
    if binding >= if f.alternate() { Binding::Atom } else { needed } {
        return fmt::Display::fmt(operand, f);
    }
    f.write_char('(')?;
    fmt::Display::fmt(operand, f)?;
    f.write_char(')')
}
