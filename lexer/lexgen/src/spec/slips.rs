//! Slips that Lex lets through as C code, to be met later as a baffling message from the C compiler.

use super::reader::Reader;
use crate::Problem;
use crate::action::{CToken, c_tokens};

impl Reader<'_> {
    /// Adds a warning for each slip, and puts all the warnings in the order of the text.
    pub(super) fn look_for_slips(&mut self) {
        let mut slips = Vec::new();
        for piece in &self.spec.code.prologue {
            let tokens = c_tokens(self.text, piece.clone());
            if self.looks_like_pattern(&tokens) || (self.spec.rules.is_empty() && !tokens.is_empty()) {
                let message = "Lex takes an indented line before the first rule for C code";
                let help = "if this is a rule, start it at the very start of its line";
                slips.push(Problem::new(tokens[0].span(), message, help));
            }
        }
        for action in self.actions.iter().flatten() {
            let tokens = c_tokens(self.text, action.clone());
            if self.looks_like_pattern(&tokens) {
                let message = "a blank has ended the pattern, so Lex takes this for the action";
                let help = "remove the blank before it; to match a blank, write `\" \"`";
                slips.push(Problem::new(tokens[0].span(), message, help));
            }
        }
        self.spec.warnings.extend(slips);
        self.spec.warnings.sort_by_key(|warning| warning.span.start);
        if !self.spec.options.is_on("warn") {
            self.spec.warnings.clear();
        }
    }

    /// Whether `tokens` start as a pattern may, and as no C statement does.
    fn looks_like_pattern(&self, tokens: &[CToken]) -> bool {
        let is_defined = |name: &CToken| self.definitions.contains_key(&self.shown(name.span()));
        match tokens {
            [first, ..] if first.is_any(&["[", "\\", "?", ".", "^"]) || first.text[0] == b'"' => true,
            [open, name, close, ..] if open.is("{") && close.is("}") => is_defined(name),
            [first, next, ..] if next.is_any(&["{", "return"]) => {
                first.is_any(&["+", "*"]) || (first.is_word() && !first.is_any(&["do", "try", "return"]))
            }
            _ => false,
        }
    }
}
