// @title
//
// Use it as a module, or through `include!`:
//
//     for token in Scanner::new("some text") {
//         println!("{:?} {:?}", token.kind, token.as_str());
//     }
//
// Of each action, only its `return` and the changes of start condition that it always makes are here.

/// What the action of a rule returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(dead_code, clippy::enum_variant_names, clippy::upper_case_acronyms)]
pub enum TokenKind {
    // @kinds
    /// A character that stands for itself, as with `return '+';` or `return yytext[0];`.
    Char(u8),
    /// A match whose action returns nothing. Only [`Scanner::next_match`] gives these.
    Skipped,
    /// One byte that no rule matches.
    Unmatched,
}

/// A start condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(dead_code, clippy::enum_variant_names, clippy::upper_case_acronyms)]
pub enum Condition {
    // @conditions
}

/// One match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(dead_code)]
pub struct Token<'a> {
    /// What its action returns.
    pub kind: TokenKind,
    /// The number of its rule, from 1; 0 for the default rule.
    pub rule: usize,
    /// The lexeme, without trailing context.
    pub text: &'a [u8],
    /// Where that starts in the input, in bytes from 0.
    pub offset: usize,
    /// The line on which it starts, from 1.
    pub line: usize,
}

#[allow(dead_code)]
impl<'a> Token<'a> {
    /// The lexeme, if it is valid UTF-8.
    #[must_use]
    pub fn as_str(&self) -> Option<&'a str> {
        core::str::from_utf8(self.text).ok()
    }
}

/// An iterator over the tokens of some input.
#[derive(Clone, Debug)]
pub struct Scanner<'a> {
    input: &'a [u8],
    offset: usize,
    line: usize,
    condition: Condition,
    stack: Vec<Condition>,
    /// For each start condition, the offset and the depth of the stack at its last match that read nothing.
    empty_matches: Vec<Option<(usize, usize)>>,
}

#[allow(dead_code)]
impl<'a> Scanner<'a> {
    /// A scanner at the start of `input`, which is text or bytes.
    #[must_use]
    pub fn new<T: AsRef<[u8]> + ?Sized>(input: &'a T) -> Self {
        Self {
            input: input.as_ref(),
            offset: 0,
            line: 1,
            condition: Condition::Initial,
            stack: Vec::new(),
            empty_matches: vec![None; FIRST.len()],
        }
    }

    /// The start condition for the next match.
    #[must_use]
    pub fn condition(&self) -> Condition {
        self.condition
    }

    /// Changes the start condition, as `BEGIN` does.
    pub fn begin(&mut self, condition: Condition) {
        self.condition = condition;
    }

    /// The next match, even if its action returns nothing.
    pub fn next_match(&mut self) -> Option<Token<'a>> {
        let (offset, line) = (self.offset, self.line);
        let rest = &self.input[offset..];
        let first_byte = *rest.first()?;
        // Where a C scanner would match nothing for ever, the default rule moves this one on.
        let (rule, matched) = if self.has_come_full_circle() {
            (0, 1)
        } else {
            self.longest_match()
        };
        let Rule {
            kind,
            context,
            switches,
        } = &RULES[rule];
        let text = &rest[..context.lexeme_length(&rest[..matched])];
        if text.is_empty() {
            self.empty_matches[self.condition as usize] = Some((offset, self.stack.len()));
        }
        self.offset += text.len();
        self.line += text.split(|&byte| byte == b'\n').count() - 1;
        for &switch in *switches {
            self.follow(switch);
        }
        Some(Token {
            kind: kind.unwrap_or(TokenKind::Char(first_byte)),
            rule,
            text,
            offset,
            line,
        })
    }

    /// Runs the DFA until it is stuck, and gives the rule and the length at the last accepting state.
    fn longest_match(&self) -> (usize, usize) {
        let at_line_start = self.offset == 0 || self.input[self.offset - 1] == b'\n';
        let mut state = FIRST[self.condition as usize][usize::from(at_line_start)];
        let mut longest = (0, 1);
        for (index, &byte) in self.input[self.offset..].iter().enumerate() {
            state = step(state, byte);
            if state == 0 {
                break;
            }
            if accepted(state) != 0 {
                longest = (accepted(state), index + 1);
            }
        }
        longest
    }

    fn has_come_full_circle(&self) -> bool {
        let last = self.empty_matches[self.condition as usize];
        last.is_some_and(|(offset, depth)| offset == self.offset && depth <= self.stack.len())
    }

    fn follow(&mut self, switch: Switch) {
        self.condition = match switch {
            Switch::Begin(condition) => condition,
            Switch::Push(condition) => {
                self.stack.push(self.condition);
                condition
            }
            Switch::Pop => self.stack.pop().unwrap_or(Condition::Initial),
        };
    }
}

impl<'a> Iterator for Scanner<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        core::iter::from_fn(|| self.next_match()).find(|token| token.kind != TokenKind::Skipped)
    }
}

struct Rule {
    /// `None` stands for the first character of the lexeme.
    kind: Option<TokenKind>,
    context: Context,
    switches: &'static [Switch],
}

/// A change of start condition.
#[derive(Clone, Copy)]
#[allow(dead_code)]
enum Switch {
    Begin(Condition),
    Push(Condition),
    Pop,
}

/// How a lexeme is told from its trailing context.
#[allow(dead_code)]
enum Context {
    /// The context has this length.
    Tail(usize),
    /// The lexeme has this length.
    Head(usize),
    /// The first states of two automata: for the lexeme, and for the context read backwards.
    Search(State, State),
}

impl Context {
    fn lexeme_length(&self, matched: &[u8]) -> usize {
        match *self {
            Self::Tail(length) => matched.len() - length,
            Self::Head(length) => length,
            Self::Search(mut head, mut tail) => {
                let mut ends_head = vec![accepted(head) != 0];
                for &byte in matched {
                    head = step(head, byte);
                    ends_head.push(accepted(head) != 0);
                }
                let mut length = matched.len();
                while length > 0 && !(ends_head[length] && accepted(tail) != 0) {
                    length -= 1;
                    tail = step(tail, matched[length]);
                }
                length
            }
        }
    }
}

/// The state after `state` on `byte`. State 0 is the dead state.
fn step(state: State, byte: u8) -> State {
    NEXT[state as usize][usize::from(CLASS[usize::from(byte)])]
}

/// The rule that wins in `state`, or 0.
fn accepted(state: State) -> usize {
    usize::from(ACCEPT[state as usize])
}

// @rules
// @tables
