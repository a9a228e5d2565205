//! Tries edits that might explain an error, and keeps the one that leaves the fewest errors.
//!
//! A program with no syntax error is translated once. Translating is so fast that a program with one can be
//! translated again for each guess, which is a far better test of the guess than any rule of thumb.

use minic_scanner::{Keyword, Source, TokenKind};

use super::habits::name_habits;
use super::outline::Outline;
use super::recovery::quote;
use super::spelling::slips_between;
use crate::diagnostic::{Cause, Diagnostic, Severity};
use crate::tokens::Edit;
use crate::translator::Translator;
use crate::{Options, Translation};

/// All the trials together read about this many bytes at most, so the time stays linear in the text.
const TRIAL_BYTES: usize = 16 << 20;
const TRIALS: std::ops::RangeInclusive<usize> = 4..=200;
/// A misspelt keyword is looked for this many tokens before the error.
const LOOK_BACK: usize = 4;

pub(crate) fn translate_with_repairs(source: &Source, options: Options) -> Translation {
    let mut best = Translator::run(source, options, &[]);
    let mut edits: Vec<Edit> = Vec::new();
    let mut trials = (TRIAL_BYTES / source.text().len().max(1)).clamp(*TRIALS.start(), *TRIALS.end());
    let mut explained_to = None;
    while trials > 0
        && let Some(error) = next_doubtful_error(&best, explained_to)
    {
        explained_to = Some(error.found_at);
        trials -= 1;
        let outline = Outline::around(source, &edits, error.found_at);
        // The parser's own guess at a well-known slip stands, unless an edit does better.
        let mut to_beat = (errors(&best).count() + usize::from(error.cause != Cause::Slip), 0);
        let mut winner = None;
        for guess in [outline.spelling_edits(&error), outline.block_edits(), outline.keyword_edits()]
            .concat()
            .into_iter()
            .take(trials)
        {
            trials -= 1;
            let mut tried = edits.clone();
            tried.insert(tried.partition_point(|it| it.offset <= guess.offset), guess);
            let trial = Translator::run(source, options, &tried);
            // A trial that reads further is not blamed for the other slips that it finds there.
            let in_common = errors(&trial).filter(|it| it.span.start <= best.read_to).count();
            let score = (in_common, errors(&trial).count());
            if score < to_beat && explains(&trial, &best, &error) {
                to_beat = score;
                winner = Some((trial, tried));
            }
            if to_beat.1 == edits.len() + 1 {
                break;
            }
        }
        if let Some(winner) = winner {
            (best, edits) = winner;
        }
    }
    name_habits(source, &mut best.diagnostics);
    best
}

fn errors(translation: &Translation) -> impl Iterator<Item = &Diagnostic> {
    translation.diagnostics.iter().filter(|it| it.severity == Severity::Error)
}

fn next_doubtful_error(translation: &Translation, after: Option<u32>) -> Option<Diagnostic> {
    let is_doubtful = |it: &&Diagnostic| {
        matches!(it.cause, Cause::Syntax | Cause::Slip | Cause::Name) && Some(it.found_at) > after
    };
    errors(translation).filter(is_doubtful).min_by_key(|it| it.found_at).cloned()
}

/// Whether the error is gone from a trial, which read the edit and did not merely stop sooner.
fn explains(trial: &Translation, before: &Translation, error: &Diagnostic) -> bool {
    let count = |translation, cause| errors(translation).filter(|it| it.cause == cause).count();
    count(trial, Cause::Repair) > count(before, Cause::Repair)
        && trial.read_to >= before.read_to
        && count(trial, Cause::Refusal) <= count(before, Cause::Refusal)
        && !errors(trial).any(|it| it.found_at == error.found_at && it.cause != Cause::Repair)
}

impl Outline<'_> {
    /// Names at or just before the error, as the keywords that they resemble.
    fn spelling_edits(&self, error: &Diagnostic) -> Vec<Edit> {
        let mut edits = Vec::new();
        for word in self.words[..=self.error]
            .iter()
            .rev()
            .take(LOOK_BACK)
            .filter(|it| it.kind == TokenKind::Identifier)
        {
            let text = quote(self.source, word.span, 30);
            // `i` and `n` are near to several keywords, and are far more likely to be variables.
            if text.len() == 1 && (error.cause, error.span) != (Cause::Name, word.span) {
                continue;
            }
            let near =
                Keyword::ALL.iter().filter_map(|&it| Some((slips_between(&text, it.spelling())?, vec![it])));
            let joined = text.eq_ignore_ascii_case("elseif").then(|| (0, vec![Keyword::Else, Keyword::If]));
            for (slips, keywords) in joined.into_iter().chain(near) {
                let meant = keywords.iter().map(|it| it.spelling()).collect::<Vec<_>>().join(" ");
                let fault = if meant == "string" { "is not declared" } else { "is not a keyword" };
                let mistake = Diagnostic::new(
                    Cause::Repair,
                    word.span,
                    format!("`{text}` {fault}"),
                    format!("did you mean `{meant}`?"),
                );
                edits.push((
                    slips,
                    Edit::new(
                        word.span.start,
                        keywords.into_iter().map(TokenKind::Keyword).collect(),
                        true,
                        mistake,
                    ),
                ));
            }
        }
        edits.sort_by_key(|(slips, _)| *slips);
        edits.into_iter().map(|(_, edit)| edit).collect()
    }

    /// The keyword that the line of the error, or the declaration above it, would start with.
    fn keyword_edits(&self) -> Vec<Edit> {
        use Keyword::{
            Case, Const, Do, Downto, For, If, Of, Repeat, Then, To, Type, Until, Var, While, With,
        };
        let start = self.words[..=self.error].iter().rposition(|it| it.starts_line).unwrap_or(0);
        let line: Vec<_> =
            self.words[start..].iter().take_while(|it| it.line == self.words[start].line).collect();
        let has = |keywords: &[Keyword]| line.iter().any(|it| it.is(keywords));
        let count = |keyword| self.words.iter().filter(|it| it.is(&[keyword])).count();
        let candidates: &[Keyword] = match line.get(1).map(|it| it.kind) {
            _ if line[0].is(Keyword::ALL) && !line[0].is(&[Keyword::Not]) => &[],
            _ if has(&[Then]) => &[If],
            _ if has(&[To, Downto]) => &[For],
            _ if has(&[Do]) => &[While, With],
            Some(TokenKind::Colon | TokenKind::Comma) => &[Var],
            Some(TokenKind::Assign) => &[],
            _ if count(Repeat) > count(Until) => &[Until],
            Some(TokenKind::Relop) => &[Const, Type],
            _ if has(&[Of]) => &[Case],
            _ => &[],
        };
        let first = line[0].span;
        let edit = |keyword: &Keyword| {
            let message = format!("missing `{keyword}` before `{}`", quote(self.source, first, 30));
            let mistake = Diagnostic::new(Cause::Repair, first, message, format!("add `{keyword}` here"));
            Edit::new(first.start, vec![TokenKind::Keyword(*keyword)], false, mistake)
        };
        candidates.iter().map(edit).collect()
    }
}
