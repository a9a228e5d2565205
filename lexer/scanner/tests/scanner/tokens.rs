//! What both scanners make of each class of token. Meanings are the textbook's and Free Pascal's.

use minic_scanner::ScanError::*;
use minic_scanner::TokenKind::{self, *};
use minic_scanner::{Attribute, Keyword, Relop, ScanError, ScannerKind, SymbolTable, Token, string_value};
use pretty_assertions::assert_eq;

/// The tokens of `text`, on which the scanners must agree.
#[track_caller]
fn scan(text: &str) -> Vec<Token> {
    let [hand, table] = ScannerKind::ALL.map(|scanner| {
        let mut tokens = Vec::new();
        scanner.for_each_token(text.as_bytes(), &mut SymbolTable::new(), |&token| tokens.push(token));
        tokens
    });
    assert_eq!(hand, table, "{text:?}");
    hand
}

fn lexemes(text: &str) -> Vec<&str> {
    scan(text).iter().map(|token| &text[token.span.range()]).collect()
}

fn kinds(text: &str) -> Vec<TokenKind> {
    scan(text).iter().map(|token| token.kind).collect()
}

fn attributes(text: &str) -> Vec<Attribute> {
    scan(text).iter().map(|token| token.attribute).collect()
}

#[test]
fn a_number_retracts_to_where_it_could_last_have_ended() {
    assert_eq!(lexemes("1..5"), ["1", "..", "5"]);
    assert_eq!(lexemes("2.3e"), ["2.3", "e"]);
    assert_eq!(lexemes("7e+ 2.3E-x 4.e5"), ["7", "e", "+", "2.3", "E", "-", "x", "4", ".", "e5"]);
    assert_eq!(lexemes("a(.1.)"), ["a", "(.", "1", ".)"]);
}

#[test]
fn numbers_carry_their_values() {
    let integers = [42, 255, 15, 5, 9_999_999_999_999_999_999, u64::MAX, 7].map(Attribute::Integer);
    let text = "42 $fF &17 %101 9999999999999999999 18446744073709551615 000000000000000000000007";
    assert_eq!(attributes(text), integers);
    assert_eq!(attributes("2.5 1e3 1.5E-3"), [2.5, 1000.0, 0.0015].map(Attribute::Real));
}

#[test]
fn the_longest_match_wins() {
    assert_eq!(kinds("for fort"), [Keyword(Keyword::For), Identifier]);
    assert_eq!(kinds("DO double DownTo"), [Keyword(Keyword::Do), Identifier, Keyword(Keyword::Downto)]);
    assert_eq!(
        lexemes("a<=b<>c:=d...e***f"),
        ["a", "<=", "b", "<>", "c", ":=", "d", "..", ".", "e", "**", "*", "f"]
    );
}

#[test]
fn a_relop_says_which_it_is() {
    use Relop::*;
    assert_eq!(attributes("< <= = <> > >="), [Lt, Le, Eq, Ne, Gt, Ge].map(Attribute::Relop));
}

#[test]
fn each_operator_has_its_kind() {
    assert_eq!(kinds(":= += -= *= /="), [Assign, PlusAssign, MinusAssign, StarAssign, SlashAssign]);
    assert_eq!(kinds("+ - * / **"), [Plus, Minus, Star, Slash, Power]);
    assert_eq!(kinds("<< >> >< ^ @"), [ShiftLeft, ShiftRight, SymmetricDifference, Caret, At]);
    assert_eq!(
        kinds("( ) [ ] (. .)"),
        [LeftParen, RightParen, LeftBracket, RightBracket, LeftBracket, RightBracket]
    );
    assert_eq!(kinds(", ; : . .."), [Comma, Semicolon, Colon, Dot, DotDot]);
}

#[test]
fn a_string_is_a_run_of_quoted_parts_and_codes() {
    assert_eq!(lexemes("'it''s'#13#$0A'{' ''"), ["'it''s'#13#$0A'{'", "''"]);
    assert_eq!(string_value(b"''''#&101#%1000010'#1'"), b"'AB#1");
}

#[test]
fn each_kind_of_comment_nests_only_in_itself() {
    for comment in
        ["{ { } }", "(* (* *) *)", "{ (* }", "(* { *)", "(**)", "(*)*)", "(* (*)", "// { (*\n", "{ // }"]
    {
        assert_eq!(lexemes(&format!("a{comment}b")), ["a", "b"], "{comment}");
    }
}

#[test]
fn a_directive_is_one_token() {
    let text = "{$I-} { $x } (*$if {a} (* b *) *)";
    assert_eq!(lexemes(text), ["{$I-}", "(*$if {a} (* b *) *)"]);
    assert_eq!(kinds(text), [Directive, Directive]);
}

#[test]
fn a_mistake_is_one_token_and_scanning_goes_on() {
    let cases: &[(&str, ScanError)] = &[
        ("'open", UnclosedString),
        ("'it''s", UnclosedString),
        ("\"a b\"", ForeignString),
        ("‘a b’", ForeignString),
        ("==", ForeignOperator),
        ("!=", ForeignOperator),
        ("&&", ForeignOperator),
        ("||", ForeignOperator),
        ("%", ForeignOperator),
        ("18446744073709551616", NumberTooLarge),
        ("$10000000000000000", NumberTooLarge),
        ("1e999", NumberTooLarge),
        ("#256", BadCharacterCode),
        ("'a'#", BadCharacterCode),
        ("≤", PastedCharacter),
        ("\u{A0}", PastedCharacter),
        ("año", NonAsciiName),
        ("сумма", NonAsciiName),
        ("?", UnexpectedCharacter),
        ("$", UnexpectedCharacter),
        ("\0", UnexpectedCharacter),
    ];
    for &(lexeme, mistake) in cases {
        let text = format!("{lexeme}\nx");
        assert_eq!(lexemes(&text), [lexeme, "x"]);
        assert_eq!(attributes(&text)[0], Attribute::Error(mistake), "{lexeme}");
    }
}

#[test]
fn an_unclosed_comment_runs_from_its_outermost_opener() {
    for comment in ["{", "{ { } x", "(*", "(*)", "(* (* *) *"] {
        let text = format!("a {comment}");
        assert_eq!(lexemes(&text), ["a", comment]);
        assert_eq!(attributes(&text)[1], Attribute::Error(UnclosedComment));
    }
}

#[test]
fn the_end_of_the_file_comes_for_ever() {
    for kind in ScannerKind::ALL {
        let (mut scanner, mut symbols) = (kind.open(b"{"), SymbolTable::new());
        assert_eq!([(); 3].map(|()| scanner.next_token(&mut symbols).kind), [Error, EndOfFile, EndOfFile]);
    }
}
