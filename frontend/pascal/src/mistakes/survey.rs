//! What lies further on in the text. One pass does not need it, but a message may.

use minic_scanner::{Keyword, ScannerKind, Span, SymbolTable, Token, TokenKind};

use crate::translator::Translator;

#[derive(Default)]
pub(crate) struct Survey {
    last_end_dot: Option<u32>,
    /// The name after each `procedure` and `function`.
    pub(super) routine_names: Vec<Span>,
}

impl Translator<'_> {
    /// Scans the whole text, the first time that it is asked for.
    pub(super) fn survey(&self) -> &Survey {
        self.survey.get_or_init(|| {
            let (mut survey, mut previous) = (Survey::default(), None::<Token>);
            ScannerKind::default().for_each_token(self.source.text(), &mut SymbolTable::new(), |token| {
                let Some(before) = previous.replace(*token) else { return };
                match (before.kind, token.kind) {
                    (TokenKind::Keyword(Keyword::End), TokenKind::Dot) => {
                        survey.last_end_dot = Some(before.span.start)
                    }
                    (TokenKind::Keyword(Keyword::Procedure | Keyword::Function), TokenKind::Identifier) => {
                        survey.routine_names.push(token.span);
                    }
                    _ => {}
                }
            });
            survey
        })
    }

    /// Whether an `end.` is still to come.
    pub(super) fn program_ends_later(&self) -> bool {
        self.survey().last_end_dot.is_some_and(|offset| offset >= self.token.span.start)
    }
}
