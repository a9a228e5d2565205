//! Tokens: a kind, a place in the source, and an attribute.

use crate::{Keyword, ScanError, Span, Symbol};

/// One token. Its lexeme is the source text at `span`, so making a token allocates nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    /// What the parser decides by.
    pub kind: TokenKind,
    /// Where the lexeme lies.
    pub span: Span,
    /// What tells this token from others of its kind.
    pub attribute: Attribute,
}

/// The class of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TokenKind {
    /// `total`, `_x1`
    Identifier,
    /// `begin`, `END`
    Keyword(Keyword),
    /// `42`, `$FF`, `%101`, `&17`
    Integer,
    /// `2.5`, `1e-3`
    Real,
    /// A whole run of quoted parts and character codes: `'it''s'#13#$0A`
    String,
    /// `<`, `<=`, `=`, `<>`, `>`, `>=`
    Relop,
    /// `:=`
    Assign,
    /// `+=`
    PlusAssign,
    /// `-=`
    MinusAssign,
    /// `*=`
    StarAssign,
    /// `/=`
    SlashAssign,
    /// `+`
    Plus,
    /// `-`
    Minus,
    /// `*`
    Star,
    /// `/`
    Slash,
    /// `**`
    Power,
    /// `<<`
    ShiftLeft,
    /// `>>`
    ShiftRight,
    /// `><`
    SymmetricDifference,
    /// `(`
    LeftParen,
    /// `)`
    RightParen,
    /// `[` or `(.`
    LeftBracket,
    /// `]` or `.)`
    RightBracket,
    /// `,`
    Comma,
    /// `;`
    Semicolon,
    /// `:`
    Colon,
    /// `.`
    Dot,
    /// `..`
    DotDot,
    /// `^`
    Caret,
    /// `@`
    At,
    /// `{$mode objfpc}`, `(*$I-*)`
    Directive,
    /// A mistake; the attribute says which.
    Error,
    /// The end of the text.
    EndOfFile,
}

impl TokenKind {
    /// The name that `minic tokens` prints.
    pub fn name(self) -> &'static str {
        match self {
            TokenKind::Identifier => "identifier",
            TokenKind::Keyword(_) => "keyword",
            TokenKind::Integer => "integer",
            TokenKind::Real => "real",
            TokenKind::String => "string",
            TokenKind::Relop => "relop",
            TokenKind::Assign => "assign",
            TokenKind::PlusAssign => "plus_assign",
            TokenKind::MinusAssign => "minus_assign",
            TokenKind::StarAssign => "star_assign",
            TokenKind::SlashAssign => "slash_assign",
            TokenKind::Plus => "plus",
            TokenKind::Minus => "minus",
            TokenKind::Star => "star",
            TokenKind::Slash => "slash",
            TokenKind::Power => "power",
            TokenKind::ShiftLeft => "shift_left",
            TokenKind::ShiftRight => "shift_right",
            TokenKind::SymmetricDifference => "symmetric_difference",
            TokenKind::LeftParen => "left_paren",
            TokenKind::RightParen => "right_paren",
            TokenKind::LeftBracket => "left_bracket",
            TokenKind::RightBracket => "right_bracket",
            TokenKind::Comma => "comma",
            TokenKind::Semicolon => "semicolon",
            TokenKind::Colon => "colon",
            TokenKind::Dot => "dot",
            TokenKind::DotDot => "dot_dot",
            TokenKind::Caret => "caret",
            TokenKind::At => "at",
            TokenKind::Directive => "directive",
            TokenKind::Error => "error",
            TokenKind::EndOfFile => "end_of_file",
        }
    }
}

/// The value that goes with a token.
// Every value is one machine word. With mixed widths, a token is written in pieces that are slow to read back.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Attribute {
    /// The kind and the lexeme say it all.
    None,
    /// The symbol table's entry for an identifier or a keyword.
    Entry(Symbol),
    /// The value of an integer.
    Integer(u64),
    /// The value of a real, always finite.
    Real(f64),
    /// Which relational operator.
    Relop(Relop),
    /// What is wrong with an error token.
    Error(ScanError),
}

/// A relational operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u64)] // see `Attribute`
pub enum Relop {
    /// `<`
    Lt,
    /// `<=`
    Le,
    /// `=`
    Eq,
    /// `<>`
    Ne,
    /// `>`
    Gt,
    /// `>=`
    Ge,
}

impl Relop {
    /// The operator as Pascal writes it.
    pub fn spelling(self) -> &'static str {
        match self {
            Relop::Lt => "<",
            Relop::Le => "<=",
            Relop::Eq => "=",
            Relop::Ne => "<>",
            Relop::Gt => ">",
            Relop::Ge => ">=",
        }
    }
}

/// What an accepting state returns: a token, but for its place.
pub(crate) type Found = (TokenKind, Attribute);

pub(crate) fn plain(kind: TokenKind) -> Found {
    (kind, Attribute::None)
}

pub(crate) fn relop(which: Relop) -> Found {
    (TokenKind::Relop, Attribute::Relop(which))
}

pub(crate) fn error(what: ScanError) -> Found {
    (TokenKind::Error, Attribute::Error(what))
}
