use std::iter::Peekable;
use std::str::Chars;

use super::is_symbol;

/// The postfix form of `expression`, with `.` for concatenation, or `None` if it is malformed.
pub fn postfix(expression: &str) -> Option<String> {
    let mut parser = Parser { input: expression.chars().peekable(), output: String::new() };
    parser.union()?;
    // `union` stops quietly at a `)` that nothing opened.
    parser.input.peek().is_none().then_some(parser.output)
}

/// Each method reads one nonterminal and appends its postfix form, or returns `None`.
struct Parser<'a> {
    input: Peekable<Chars<'a>>,
    output: String,
}

impl Parser<'_> {
    /// union → concat { "|" concat }
    fn union(&mut self) -> Option<()> {
        self.concat()?;
        while self.input.next_if_eq(&'|').is_some() {
            self.concat()?;
            self.output.push('|');
        }
        Some(())
    }

    /// concat → repeat { repeat }
    fn concat(&mut self) -> Option<()> {
        self.repeat()?;
        while self.input.peek().is_some_and(|&next| is_symbol(next) || next == '(') {
            self.repeat()?;
            self.output.push('.');
        }
        Some(())
    }

    /// repeat → atom { "*" | "+" | "?" }
    fn repeat(&mut self) -> Option<()> {
        self.atom()?;
        while let Some(operator) = self.input.next_if(|next| matches!(next, '*' | '+' | '?')) {
            self.output.push(operator);
        }
        Some(())
    }

    /// atom → symbol | "(" union ")"
    fn atom(&mut self) -> Option<()> {
        match self.input.next()? {
            '(' => {
                self.union()?;
                self.input.next_if_eq(&')')?;
            }
            symbol if is_symbol(symbol) => self.output.push(symbol),
            _ => return None,
        }
        Some(())
    }
}
