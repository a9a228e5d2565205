//! Finds, by the indentation, which `begin` has lost its `end`, or which `end` its `begin`.
//!
//! If one bracket word is left over, each in turn is set aside and the rest are paired. The best guess is the one
//! that leaves the fewest pairs whose lines are indented differently.

use minic_scanner::Keyword::{self, Begin, Case, Do, Else, End, Record, Repeat, Then, Until};
use minic_scanner::{Source, Span, TokenKind};

use super::outline::{Outline, Word};
use super::recovery::quote;
use crate::diagnostic::{Cause, Diagnostic};
use crate::tokens::Edit;

/// How many bracket words before the error are suspected, and how many of the best guesses are tried.
const SUSPECTS: usize = 200;
const GUESSES: usize = 3;
/// What a pair costs that cannot be right, such as `repeat` with `end`. One that is only misaligned costs 1.
const IMPOSSIBLE: usize = 10;
/// What a guess costs when no lone `;` shows where the `end` of an `end;` stood.
const NO_TRACE: usize = 3;

/// An empty line between two tokens, which is where a lost word most likely stood.
pub(super) fn blank_line_between(source: &Source, after: u32, before: u32) -> Option<Span> {
    let lines = source.line_of(after) + 1..source.line_of(before);
    let blank = lines.take(20).filter(|&line| source.line(line).trim_ascii().is_empty());
    blank
        .max_by_key(|&line| source.line(line).len())
        .map(|line| source.line_span(line))
        .map(|line| Span::new(line.end, line.end))
}

impl Outline<'_> {
    pub(super) fn block_edits(&self) -> Vec<Edit> {
        let brackets = self.brackets();
        let closers = brackets.iter().filter(|&&it| self.is_closer(it)).count();
        if 2 * closers == brackets.len() {
            return Vec::new();
        }
        let lacks_opener = 2 * closers > brackets.len();
        let in_question =
            |&it: &usize| self.is_closer(it) == lacks_opener && (lacks_opener || it <= self.error);
        let mut suspects: Vec<usize> = brackets.iter().copied().filter(in_question).collect();
        suspects.sort_by_key(|it| it.abs_diff(self.error));
        suspects.truncate(SUSPECTS);
        suspects.sort_by_cached_key(|&suspect| {
            let has_trace =
                !lacks_opener && self.lone_semicolon(&self.contents(&brackets, suspect)).is_some();
            self.misfit_without(&brackets, suspect) + if has_trace { 0 } else { NO_TRACE }
        });
        let edits = |suspect| {
            if lacks_opener { self.edits_to_open(suspect) } else { self.edits_to_close(&brackets, suspect) }
        };
        suspects.into_iter().take(GUESSES).flat_map(edits).collect()
    }

    /// The words that open and close blocks. The `case` of a variant record has no `end` of its own.
    fn brackets(&self) -> Vec<usize> {
        let mut in_record = false;
        let is_bracket = |(_, word): &(usize, &Word)| {
            in_record = word.is(&[Record]) || in_record && !word.is(&[Begin]);
            word.is(&[Begin, Record, Repeat, End, Until]) || word.is(&[Case]) && !in_record
        };
        self.words.iter().enumerate().filter(is_bracket).map(|(place, _)| place).collect()
    }

    fn is_closer(&self, place: usize) -> bool {
        self.words[place].is(&[End, Until])
    }

    fn misfit_without(&self, brackets: &[usize], suspect: usize) -> usize {
        let mut open: Vec<&Word> = Vec::new();
        let mut misfit = 0;
        for &place in brackets.iter().filter(|&&it| it != suspect) {
            let word = &self.words[place];
            if !self.is_closer(place) {
                open.push(word);
                continue;
            }
            misfit += match open.pop() {
                Some(opener) if opener.is(&[Repeat]) == word.is(&[Until]) => {
                    usize::from(opener.indent != word.indent)
                        + usize::from(!word.starts_line && opener.line != word.line)
                }
                _ => IMPOSSIBLE,
            };
        }
        misfit + IMPOSSIBLE * open.len()
    }

    /// The words after an opener that lie directly in its block, up to the first closer that would end it.
    fn contents(&self, brackets: &[usize], opener: usize) -> Vec<usize> {
        let mut depth = 0_usize;
        let mut contents = Vec::new();
        for place in opener + 1..self.words.len() {
            if depth == 0 {
                contents.push(place);
            }
            match brackets.binary_search(&place) {
                Ok(_) if !self.is_closer(place) => depth += 1,
                Ok(_) if depth == 0 => break,
                Ok(_) => depth -= 1,
                Err(_) => {}
            }
        }
        contents
    }

    fn lone_semicolon<'c>(&self, contents: &'c [usize]) -> Option<&'c usize> {
        let is_semicolon = |place: usize| self.words[place].kind == TokenKind::Semicolon;
        contents.iter().find(|&&it| is_semicolon(it) && (self.words[it].starts_line || is_semicolon(it - 1)))
    }

    fn edits_to_close(&self, brackets: &[usize], place: usize) -> Vec<Edit> {
        let opener = self.words[place];
        let contents = self.contents(brackets, place);
        let starts_line = |it: &&usize| self.words[**it].starts_line;
        let inner_indent = contents.iter().find(starts_line).map_or(0, |&it| self.words[it].indent);
        let is_outside = |word: &Word| {
            word.indent < opener.indent || word.indent == opener.indent && inner_indent > opener.indent
        };
        let by_indentation = contents.iter().filter(starts_line).find(|&&it| is_outside(&self.words[it]));
        let at_error = contents.iter().find(|&&it| it == self.error);
        let mut places: Vec<usize> =
            [self.lone_semicolon(&contents), by_indentation, at_error, contents.last()]
                .into_iter()
                .flatten()
                .copied()
                .collect();
        places.dedup();
        places.into_iter().map(|before| self.insert_closer(opener, before)).collect()
    }

    fn insert_closer(&self, opener: Word, before: usize) -> Edit {
        let (last, next) = (self.words[before - 1], self.words[before]);
        let (closer, mut insert) = match opener.is(&[Repeat]) {
            // A number with no value passes for any condition.
            true => ("until ...", vec![TokenKind::Keyword(Until), TokenKind::Integer]),
            false => ("end", vec![TokenKind::Keyword(End)]),
        };
        if !next.is(&[Else])
            && !matches!(next.kind, TokenKind::Semicolon | TokenKind::Dot | TokenKind::EndOfFile)
        {
            insert.push(TokenKind::Semicolon);
        }
        let message = format!("this `{}` is never closed", quote(self.source, opener.span, 10));
        let mistake = Diagnostic::new(
            Cause::Repair,
            opener.span,
            message,
            format!("add `{closer}` after line {}", last.line),
        );
        let gap = Span::new(last.span.end, last.span.end);
        Edit::new(
            next.span.start,
            insert,
            false,
            mistake.with_note(Some(gap), "by the indentation, it should be closed after this"),
        )
    }

    fn edits_to_open(&self, place: usize) -> Vec<Edit> {
        let closer = self.words[place];
        let opener: Keyword = if closer.is(&[Until]) { Repeat } else { Begin };
        let (mut depth, mut starts) = (0_usize, Vec::new());
        // Going back, a block can start after `then`, `do`, `else` or a label, on a line that is not further in.
        for at in (0..place).rev() {
            let word = self.words[at];
            if self.is_closer(at) {
                depth += 1;
            } else if word.is(&[Begin, Case, Repeat, Record]) && depth > 0 {
                depth -= 1;
            } else if depth == 0 && word.indent <= closer.indent {
                let governs = word.is(&[Then, Do, Else])
                    || word.kind == TokenKind::Colon && word.line != self.words[at + 1].line;
                let is_above_body = self.words[at + 1].starts_line
                    && self.words[at + 1].indent > closer.indent
                    && !word.is(&[Keyword::Var, Keyword::Const, Keyword::Type]);
                if (is_above_body || governs && opener == Begin) && !self.words[at + 1].is(&[Begin]) {
                    starts.push(at + 1);
                }
                if word.is(&[Begin, Case, Repeat])
                    || starts.len() == 2
                    || word.indent < closer.indent && word.starts_line
                {
                    break;
                }
            }
        }
        let word = quote(self.source, closer.span, 10);
        let mut edits: Vec<Edit> =
            starts.into_iter().map(|first| self.insert_opener(opener, first, closer)).collect();
        if opener == Begin {
            let mistake = Diagnostic::new(
                Cause::Repair,
                closer.span,
                format!("this `{word}` has no `begin`"),
                "delete it, or add the `begin` that it should close",
            );
            let next = self.words.get(place + 1).filter(|it| it.kind == TokenKind::Semicolon);
            let deletion = Edit {
                through: next.unwrap_or(&closer).span.end,
                ..Edit::new(closer.span.start, Vec::new(), true, mistake)
            };
            // Two in a row at one indentation look like an `end` that was typed twice.
            let is_repeated = self.words[..place]
                .iter()
                .rev()
                .take(2)
                .any(|it| it.is(&[End]) && it.indent == closer.indent);
            edits.insert(if is_repeated { 0 } else { edits.len() }, deletion);
        }
        edits
    }

    fn insert_opener(&self, opener: Keyword, first: usize, closer: Word) -> Edit {
        let (last, next) = (self.words[first - 1].span, self.words[first].span);
        let span =
            blank_line_between(self.source, last.end, next.start).unwrap_or(Span::new(last.end, last.end));
        let message = format!(
            "missing `{opener}` for the `{}` on line {}",
            quote(self.source, closer.span, 10),
            closer.line
        );
        let mistake = Diagnostic::new(Cause::Repair, span, message, format!("add `{opener}` here"));
        Edit::new(
            next.start,
            vec![TokenKind::Keyword(opener)],
            false,
            mistake.with_note(Some(closer.span), "this has nothing to close"),
        )
    }
}
