//! The second section: the rules.

use std::ops::Range;

use super::definitions::add_line;
use super::reader::{Read, Reader, find, is_blank};
use super::{ConditionId, Rule};
use crate::Problem;
use crate::action::has_code;

/// Each rule lists its start conditions, so this bounds the memory that the lists take.
const MOST_RULES: usize = 20_000;

/// A `<A,B>{ … }` that is still open.
struct Scope {
    brace: Range<usize>,
    /// Its own start conditions and those of the scopes around it.
    conditions: Vec<ConditionId>,
}

/// No spec needs scopes nested deeper.
const DEEPEST_SCOPE: usize = 100;

impl Reader<'_> {
    /// rules → prologue item* ('%%' user_code)?
    pub(super) fn rules_section(&mut self) -> Read {
        self.prologue()?;
        let mut scopes = Vec::new();
        while self.goes_on() {
            if self.sees("%%") {
                self.finish_line();
                self.spec.code.epilogue = Some(self.trimmed(self.at..self.text.len()));
                break;
            }
            if let Err(error) = self.item(&mut scopes) {
                self.report(error);
                self.skip_faulty_rule();
            }
        }
        let at_end = self.spec.conditions.iter().filter_map(|condition| condition.at_end);
        if self.spec.rules.iter().map(|rule| rule.action).chain(at_end).any(|it| it == self.actions.len()) {
            self.actions.push(None);
        }
        match scopes.pop() {
            Some(Scope { brace, .. }) if !self.has_errors() => Err(Problem::new(
                brace,
                "this `{` opens a group of rules that is never closed",
                "close it with `}` on a line of its own",
            )),
            _ => Ok(()),
        }
    }

    /// prologue → (indented code | '%{' code '%}')*
    fn prologue(&mut self) -> Read {
        while self.goes_on() {
            if self.sees("%{") {
                let block = self.code_block()?;
                self.spec.code.prologue.push(block);
            } else if self.sees("%}") {
                self.finish_line();
            } else if self.at_line_end() || self.peek().is_some_and(is_blank) {
                let line = self.finish_line();
                add_line(&mut self.spec.code.prologue, line, self.text);
            } else {
                break;
            }
        }
        Ok(())
    }

    /// item → '%{' code '%}' | indented comment | '}' | conditions? ('{' | '<<EOF>>' action | pattern action)
    fn item(&mut self, scopes: &mut Vec<Scope>) -> Read {
        let is_indented = self.skip_blanks();
        if self.sees("%{") {
            let block = self.percent_braces()?;
            self.spec.code.between_rules.push(block);
            return Ok(());
        }
        if self.at_line_end() || (is_indented && self.sees("/*")) {
            return self.stray_code("a comment");
        }
        if self.skip_pattern_comment() {
            return self.rest_of_line("a comment");
        }
        if self.sees("}") && scopes.pop().is_some() {
            self.suspect = None;
            self.at += 1;
            return self.rest_of_line("a brace");
        }
        let mut conditions = scopes.last().map_or_else(Vec::new, |scope| scope.conditions.clone());
        let has_prefix = self.sees("<") && !self.sees("<<EOF>>");
        if has_prefix {
            conditions.extend(self.condition_list()?);
            conditions.sort_unstable();
            conditions.dedup();
            self.skip_to_pattern()?;
        }
        if self.at_scope() {
            let brace = self.next_bytes(1);
            if scopes.len() == DEEPEST_SCOPE {
                let message = format!("groups of rules are nested more than {DEEPEST_SCOPE} deep");
                return Err(Problem::new(brace, message, "close each with `}`"));
            }
            if !has_prefix {
                self.suspect_bare_scope();
            }
            scopes.push(Scope { brace, conditions });
            self.at += 1;
            return self.rest_of_line("a brace");
        }
        if self.sees("<<EOF>>") { self.end_rule(conditions) } else { self.rule(conditions) }
    }

    /// What follows a blank is code even after `<A>`, and the conditions then apply to the next line.
    fn skip_to_pattern(&mut self) -> Read {
        let end_of_list = self.at - 1..self.at;
        while self.skip_blanks() || self.at_line_end() {
            self.stray_code("`>` and a blank")?;
            if self.sees("%%") || self.peek().is_none() {
                let help = "put the pattern or the `{` straight after the `>`, with no blank";
                return Err(Problem::new(end_of_list, "these start conditions have no rule", help));
            }
            self.skip_blanks();
        }
        Ok(())
    }

    /// Whether a `{` comes next that is not the start of `{name}` or of a count.
    fn at_scope(&mut self) -> bool {
        let start = self.at;
        let is_scope = self.eat("{")
            && !self.peek().is_some_and(|byte| byte.is_ascii_digit())
            && !(self.name().is_some() && self.sees("}"));
        self.at = start;
        is_scope
    }

    /// `(?#…)` is a comment inside a pattern, but may also stand alone.
    fn skip_pattern_comment(&mut self) -> bool {
        let length = self.sees("(?#").then(|| find(self.rest(), b")")).flatten();
        self.at += length.map_or(0, |length| length + 1);
        length.is_some()
    }

    /// A rule may follow at once, but not after a blank.
    fn rest_of_line(&mut self, after: &str) -> Read {
        if self.skip_blanks() || self.at_line_end() { self.stray_code(after) } else { Ok(()) }
    }

    /// The rest of a line that is no rule's action. Lex copies it to where it is never run.
    fn stray_code(&mut self, after: &str) -> Read {
        let code = self.action_code()?;
        if has_code(&self.text[code.clone()]) {
            let message = format!("Lex takes what follows {after} for C code, not for a rule");
            let help = "start a rule on a line of its own, with no blank between its start conditions and its pattern";
            self.warn(Problem::new(code.clone(), message, help));
        }
        if !code.is_empty() {
            self.spec.code.between_rules.push(code);
        }
        Ok(())
    }

    /// rule → pattern action
    fn rule(&mut self, mut conditions: Vec<ConditionId>) -> Read {
        self.suspect_c_function();
        let (pattern, span) = self.pattern()?;
        if self.spec.rules.len() == MOST_RULES {
            self.at = self.text.len();
            let help = "match words with one rule, and look them up in a table";
            return Err(Problem::new(span, format!("the spec has more than {MOST_RULES} rules"), help));
        }
        if conditions.is_empty() {
            conditions = self.conditions_where(|condition| !condition.is_exclusive);
        }
        self.spec.has_anchors |= pattern.at_line_start;
        let (text, action) = (self.shown(span.clone()), self.actions.len());
        self.spec.rules.push(Rule { text, span, pattern, conditions, action });
        self.action()
    }

    /// end_rule → '<<EOF>>' action
    ///
    /// Without start conditions it is for all that have no such rule yet, exclusive or not.
    fn end_rule(&mut self, mut conditions: Vec<ConditionId>) -> Read {
        let span = self.next_bytes("<<EOF>>".len());
        self.at = span.end;
        if !(self.at_line_end() || self.peek().is_some_and(is_blank)) {
            let help = "put a blank between it and its action; it cannot be part of a pattern";
            return Err(Problem::new(span, "`<<EOF>>` must stand alone", help));
        }
        if conditions.is_empty() {
            conditions = self.conditions_where(|condition| condition.at_end.is_none());
        }
        conditions.retain(|&condition| self.spec.conditions[condition].at_end.is_none());
        if conditions.is_empty() {
            let help = "put the `<<EOF>>` rules that name start conditions first, and the general one last";
            self.warn(Problem::new(span, "an earlier `<<EOF>>` rule takes the place of this one", help));
        }
        for condition in conditions {
            self.spec.conditions[condition].at_end = Some(self.actions.len());
        }
        self.action()
    }

    /// action → '|' | '%{' code '%}' | code
    fn action(&mut self) -> Read {
        self.skip_blanks();
        if self.eat("|") {
            let dropped = self.finish_line();
            if has_code(&self.text[dropped.clone()]) {
                let help = "for a choice inside a pattern, remove the blanks around the `|`";
                let message = "a `|` after a blank means \"the next rule's action\", and Lex drops the rest of the line";
                self.warn(Problem::new(dropped.start - 1..dropped.end, message, help));
            }
            return Ok(());
        }
        let code = if self.sees("%{") { self.percent_braces()? } else { self.action_code()? };
        self.actions.push(Some(code));
        Ok(())
    }

    /// Skips the rest of a rule after an error, so that the lines of its action are not read as rules.
    fn skip_faulty_rule(&mut self) {
        if self.sees("%%") {
            return;
        }
        let start = self.at;
        let line = self.finish_line();
        let opens_action =
            |&at: &usize| self.text[at] == b'{' && (at == start || is_blank(self.text[at - 1]));
        self.at = if self.text[start..].starts_with(b"/*") {
            start
        } else {
            line.clone().find(opens_action).unwrap_or(line.end)
        };
        // One mistake is enough for one rule.
        let _ = self.action_code();
    }
}
