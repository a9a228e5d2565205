//! The tokens of the routine in which an error was found, each with its line and its line's indentation.

use std::collections::VecDeque;

use minic_scanner::{Keyword, ScannerKind, Source, Span, TokenKind};

use super::Report;
use crate::tokens::{Edit, TokenStream};

/// How many tokens are kept on each side of the error.
const REACH: usize = 10_000;
const TAB_WIDTH: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct Word {
    pub kind: TokenKind,
    pub span: Span,
    pub line: u32,
    pub indent: usize,
    pub starts_line: bool,
}

impl Word {
    pub(super) fn is(&self, keywords: &[Keyword]) -> bool {
        matches!(self.kind, TokenKind::Keyword(it) if keywords.contains(&it))
    }
}

pub(super) struct Outline<'a> {
    pub source: &'a Source,
    pub words: Vec<Word>,
    /// The word at which the error was found.
    pub error: usize,
}

impl<'a> Outline<'a> {
    pub(super) fn around(source: &'a Source, edits: &[Edit], found_at: u32) -> Outline<'a> {
        let mut stream = TokenStream::new(source, ScannerKind::default(), edits);
        let (mut tokens, mut unheard) = (VecDeque::new(), Report::default());
        let mut after_error = 0;
        let mut previous = TokenKind::EndOfFile;
        while after_error < REACH {
            let token = stream.next(&mut unheard);
            let starts_routine =
                matches!(token.kind, TokenKind::Keyword(Keyword::Procedure | Keyword::Function));
            let ends_program = token.kind == TokenKind::Dot && previous == TokenKind::Keyword(Keyword::End);
            if token.span.start >= found_at || token.kind == TokenKind::EndOfFile {
                after_error = if starts_routine || ends_program || token.kind == TokenKind::EndOfFile {
                    REACH
                } else {
                    after_error + 1
                };
            } else if starts_routine {
                tokens.clear();
            } else if tokens.len() == REACH {
                tokens.pop_front();
            }
            tokens.push_back(token);
            previous = token.kind;
        }

        let mut words: Vec<Word> = Vec::new();
        for token in tokens {
            let line = source.line_of(token.span.start);
            let same_line = words.last().filter(|last| last.line == line);
            let indent = same_line.map_or_else(|| indentation(source.line(line)), |last| last.indent);
            words.push(Word {
                kind: token.kind,
                span: token.span,
                line,
                indent,
                starts_line: same_line.is_none(),
            });
        }
        let error = words.iter().position(|word| word.span.start >= found_at).unwrap_or(words.len() - 1);
        Outline { source, words, error }
    }
}

fn indentation(line: &[u8]) -> usize {
    let blanks = line.iter().take_while(|byte| byte.is_ascii_whitespace());
    blanks.fold(
        0,
        |column, &byte| if byte == b'\t' { (column / TAB_WIDTH + 1) * TAB_WIDTH } else { column + 1 },
    )
}
