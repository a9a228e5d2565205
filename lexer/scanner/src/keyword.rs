//! The reserved words. Only the symbol table reads this list: a scanner sees every word as an identifier
//! until the table says otherwise.

use std::fmt;

macro_rules! keywords {
    ($($variant:ident = $spelling:literal,)*) => {
        /// A reserved word.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Keyword {
            $(#[doc = concat!("`", $spelling, "`")] $variant,)*
        }

        impl Keyword {
            /// Every keyword, in the order in which they seed the symbol table.
            pub const ALL: &'static [Keyword] = &[$(Keyword::$variant),*];

            /// The word, in lower case.
            pub fn spelling(self) -> &'static str {
                match self {
                    $(Keyword::$variant => $spelling,)*
                }
            }
        }
    };
}

keywords! {
    And = "and",
    Array = "array",
    Begin = "begin",
    Case = "case",
    Const = "const",
    Div = "div",
    Do = "do",
    Downto = "downto",
    Else = "else",
    End = "end",
    File = "file",
    For = "for",
    Function = "function",
    Goto = "goto",
    If = "if",
    In = "in",
    Label = "label",
    Mod = "mod",
    Nil = "nil",
    Not = "not",
    Of = "of",
    Or = "or",
    Otherwise = "otherwise",
    Packed = "packed",
    Procedure = "procedure",
    Program = "program",
    Record = "record",
    Repeat = "repeat",
    Set = "set",
    Shl = "shl",
    Shr = "shr",
    String = "string",
    Then = "then",
    To = "to",
    Type = "type",
    Until = "until",
    Uses = "uses",
    Var = "var",
    While = "while",
    With = "with",
    Xor = "xor",
}

impl fmt::Display for Keyword {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.spelling())
    }
}
