//! Slips that Lex lets through, to be met later as a baffling message from the C compiler or as a rule that never fires.

use std::ops::Range;

use super::Rule;
use super::reader::{Reader, find, is_blank};
use crate::Problem;
use crate::action::{CToken, c_tokens};

/// Slides and web pages have it where a blank is shown.
const NO_BREAK_SPACE: &str = "\u{a0}";

impl Reader<'_> {
    /// Adds a warning for each slip, and puts all the warnings in the order of the text.
    pub(super) fn look_for_slips(&mut self) {
        let mut slips = Vec::new();
        slips.extend(self.spec.code.prologue.iter().filter_map(|piece| self.indented_first_rule(piece)));
        slips.extend(self.actions.iter().flatten().filter_map(|action| self.pattern_in_action(action)));
        slips.extend(
            self.spec.rules.windows(2).filter_map(|pair| self.action_on_next_line(&pair[0], &pair[1])),
        );
        slips.extend(self.spec.rules.iter().filter_map(|rule| self.name_without_braces(rule)));
        let patterns = self.spec.rules.iter().map(|rule| &rule.span).chain(self.definitions.values());
        slips.extend(patterns.filter_map(|pattern| self.pasted_character(pattern)));

        self.spec.warnings.extend(slips);
        self.spec.warnings.sort_by_key(|warning| warning.span.start);
        if !self.spec.options.is_on("warn") {
            self.spec.warnings.clear();
        }
    }

    /// flex lets a scope have no start conditions, but nobody means that.
    pub(super) fn suspect_bare_scope(&mut self) {
        if self.suspect.is_some() {
            return;
        }
        let brace = self.next_bytes(1);
        let slip = match (self.spec.rules.last(), self.actions.last()) {
            (Some(rule), Some(Some(action))) if action.is_empty() => {
                let help = "move the `{` up to the pattern's line, after a blank";
                Problem::new(brace, "an action must start on the line of its pattern", help)
                    .note("this rule has no action", rule.span.clone())
            }
            _ => Problem::new(
                brace,
                "Lex takes this `{` for the start of a group of rules",
                "to match a brace, write `\"{\"`; to use a definition, write `{name}` with no blanks",
            ),
        };
        self.suspect(slip);
    }

    /// Without the second `%%`, the line `int main() {` is a rule for the word `int`.
    pub(super) fn suspect_c_function(&mut self) {
        let line_end = self.at + find(self.rest(), b"\n").unwrap_or(self.rest().len());
        let tokens = c_tokens(self.text, self.at..line_end);
        let is_usual_function =
            |pair: &[CToken]| pair[0].is_any(&["main", "yywrap", "yyerror"]) && pair[1].is("(");
        let is_heading = match &tokens[..] {
            [.., last] if !last.is_any(&[")", "{", "}"]) => false,
            [result, rest @ ..] if result.is_any(&["int", "void"]) => {
                rest.get(..2).is_some_and(is_usual_function)
            }
            _ => false,
        };
        if is_heading && self.suspect.is_none() {
            let help = "end the rules with a second `%%`, at the very start of a line";
            self.suspect(Problem::new(
                self.trimmed(self.at..line_end),
                "Lex takes this C function for a rule",
                help,
            ));
        }
    }

    fn indented_first_rule(&self, piece: &Range<usize>) -> Option<Problem> {
        let tokens = c_tokens(self.text, piece.clone());
        let first =
            tokens.first().filter(|_| self.spec.rules.is_empty() || self.looks_like_pattern(&tokens))?;
        let message = "Lex takes an indented line before the first rule for C code";
        Some(Problem::new(first.span(), message, "if this is a rule, start it at the very start of its line"))
    }

    fn pattern_in_action(&self, action: &Range<usize>) -> Option<Problem> {
        let tokens = c_tokens(self.text, action.clone());
        let first = tokens.first().filter(|_| self.looks_like_pattern(&tokens))?;
        let message = "a blank has ended the pattern, so Lex takes this for the action";
        Some(Problem::new(
            first.span(),
            message,
            "remove the blank before it; to match a blank, write `\" \"`",
        ))
    }

    /// Whether `tokens` start as a pattern may, and as no C statement does.
    fn looks_like_pattern(&self, tokens: &[CToken]) -> bool {
        let is_defined = |name: &CToken| self.definitions.contains_key(&self.shown(name.span()));
        let parentheses = tokens.iter().take_while(|token| token.is("(")).count();
        match &tokens[parentheses..] {
            [first, ..] if first.is_any(&["[", "\\", "?", ".", "^"]) || first.text[0] == b'"' => true,
            [open, name, close, ..] if open.is("{") && close.is("}") => is_defined(name),
            [first, next, ..] if next.is_any(&["{", "return"]) => {
                first.is_any(&["+", "*"]) || (first.is_word() && !first.is_any(&["do", "try", "return"]))
            }
            _ => false,
        }
    }

    /// A rule with no action, and under it an indented "rule" that reads as a statement.
    fn action_on_next_line(&self, above: &Rule, rule: &Rule) -> Option<Problem> {
        let is_indented = |rule: &Rule| is_blank(self.text[rule.span.start - 1]);
        let has_no_action = self.text[above.span.end..rule.span.start].trim_ascii().is_empty();
        let is_statement = ["return", "BEGIN"].contains(&rule.text.as_str()) || rule.text.ends_with(';');
        (has_no_action && is_statement && is_indented(rule) && !is_indented(above)).then(|| {
            let help = "move it up to the pattern's line, after a blank";
            Problem::new(rule.span.clone(), "an action must start on the line of its pattern", help)
                .note("this rule has no action", above.span.clone())
        })
    }

    /// `digit+` for `{digit}+`. A name of one letter is more likely meant as that letter.
    fn name_without_braces(&self, rule: &Rule) -> Option<Problem> {
        let (name, _) = rule.text.split_once(['+', '*', '('])?;
        (name.len() > 1 && self.definitions.contains_key(name)).then(|| {
            Problem::new(
                rule.span.start..rule.span.start + name.len(),
                format!("without braces, `{name}` matches its own letters"),
                format!("write `{{{name}}}` for the definition, or `\"{name}\"` for the letters"),
            )
        })
    }

    /// What a pattern picks up when it is copied from a slide. Inside quotes or a class it may be meant.
    pub(super) fn pasted_character(&self, pattern: &Range<usize>) -> Option<Problem> {
        let text = &self.text[pattern.clone()];
        let count = |before: &[u8], wanted: u8| before.iter().filter(|&&byte| byte == wanted).count();
        let is_bare = |&at: &usize| {
            count(&text[..at], b'"').is_multiple_of(2) && count(&text[..at], b'[') <= count(&text[..at], b']')
        };
        let (at, found, message, help) = if let Some(at) =
            find(text, NO_BREAK_SPACE.as_bytes()).filter(is_bare)
        {
            (
                at,
                NO_BREAK_SPACE,
                "this is a no-break space, so it is part of the pattern",
                "type a plain blank instead",
            )
        } else if text.starts_with("“".as_bytes()) && text.ends_with("”".as_bytes()) && !text.contains(&b'[')
        {
            (0, "“", "curly quotes are not quotes to Lex, and match themselves", "type `\"` instead")
        } else {
            return None;
        };
        let start = pattern.start + at;
        Some(Problem::new(start..start + found.len(), message, help))
    }
}
