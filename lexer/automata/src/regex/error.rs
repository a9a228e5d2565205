//! Mistakes in an expression, each with its remedy.

/// A mistake in an expression, and where it is.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{kind}")]
#[non_exhaustive]
pub struct SyntaxError {
    /// What is wrong.
    pub kind: SyntaxErrorKind,
    /// The byte offset in the expression. For a mistake inside a definition, that of the `{name}` which led there.
    pub offset: usize,
    /// The definition that holds the mistake, and the byte offset in its text.
    pub definition: Option<(String, usize)>,
}

/// The kinds of mistake in an expression.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each kind is documented by its message")]
pub enum SyntaxErrorKind {
    #[error("this `{0}` is never closed")]
    Unclosed(char),
    #[error("this `{0}` closes nothing")]
    Unopened(char),
    #[error("an expression is missing here")]
    MissingOperand,
    #[error("`{0}` has nothing before it to repeat")]
    NothingToRepeat(char),
    #[error("a blank ends the pattern here, inside parentheses")]
    BlankInGroup,
    #[error("`\\` has nothing after it")]
    DanglingBackslash,
    #[error("this escape names no character")]
    BadEscape,
    #[error("the range `{0}` runs backwards")]
    BackwardRange(String),
    #[error("there is no class `[:{0}:]`")]
    UnknownClass(String),
    #[error("`{{` starts neither a count nor the name of a definition")]
    BadBraces,
    #[error("the count `{{{0},{1}}}` runs backwards")]
    BackwardCount(u32, u32),
    #[error("this count is too large")]
    HugeCount,
    #[error("`(?` must be followed by flags and a colon")]
    BadFlags,
    #[error("`{{{0}}}` is not defined")]
    UndefinedName(String),
    #[error("the definition of `{}` refers to itself: {}", .0[0], .0.join(" → "))]
    RecursiveDefinition(Vec<String>),
    #[error("a pattern has at most one trailing context, and not inside parentheses")]
    MisplacedContext,
    #[error("`{0}` looks at the text around a match, so it has a meaning only in a Lex rule")]
    OnlyInRules(char),
    #[error("the expression is nested more than {0} levels deep")]
    TooDeep(usize),
    #[error("the expression blows up to over a million characters when its definitions are written out")]
    TooLong,
}

impl SyntaxError {
    /// What to do about it.
    pub fn help(&self) -> String {
        use SyntaxErrorKind::*;
        match &self.kind {
            Unclosed('(') => "add the `)`, or write `\\(` for the character itself".into(),
            Unclosed('[') => "add the `]`, or write `\\[` for the character itself".into(),
            Unclosed(c) => format!("add the closing `{c}`, or write `\\{c}` for the character itself"),
            Unopened(c) => format!("remove it, or write `\\{c}` for the character itself"),
            MissingOperand => "write `\"\"` for the empty string, or `\\|` for a bar".into(),
            NothingToRepeat(c) => format!("put an expression before it, or write `\\{c}` for the character itself"),
            BlankInGroup => "remove the blank or add the `)`; to match a blank, write `\" \"`".into(),
            DanglingBackslash => "write `\\\\` for a backslash".into(),
            BadEscape => "write a code point in hexadecimal, from `\\u{0}` to `\\u{10ffff}`".into(),
            BackwardRange(_) => "put the lower end first, or write `\\-` for a hyphen".into(),
            UnknownClass(_) => {
                "the classes are alnum, alpha, blank, cntrl, digit, graph, lower, print, punct, space, upper and xdigit"
                    .into()
            }
            BadBraces => "write `{3}`, `{2,5}`, `{2,}` or `{name}` with no blanks, or `\\{` for a brace".into(),
            BackwardCount(min, max) => format!("write `{{{max},{min}}}`"),
            HugeCount => "every repetition becomes states of its own; use `*` or `+` instead".into(),
            BadFlags => "write `(?i:…)` to ignore case, or `(?s:…)` to let `.` match a newline".into(),
            UndefinedName(name) => format!("define `{name}`, or write `\\{{` for a brace"),
            RecursiveDefinition(_) => "a regular definition cannot be recursive; repeat with `*` or `+`".into(),
            MisplacedContext => "write `\\/` or `\\$` for the character itself".into(),
            OnlyInRules(c) => {
                format!("an expression here matches whole strings: remove it, or write `\\{c}` for the character itself")
            }
            TooDeep(_) => "remove parentheses and operators that change nothing: `((a*)*)*` is `a*`".into(),
            TooLong => "a definition that uses another twice doubles it; use fewer levels".into(),
        }
    }
}
