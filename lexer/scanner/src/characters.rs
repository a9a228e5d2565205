//! Characters outside ASCII: how bytes are read as characters, and those that come from slides.

use std::ops::Range;

/// What CP1252 puts at 0x80 to 0x9F. Above that it agrees with Unicode.
const CP1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}', '\u{90}',
    '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
];

/// The characters of a text in an unknown encoding, each with the bytes that it takes.
///
/// Whatever is valid UTF-8 is read so. Any other byte is one character, taken as CP1252.
///
/// ```
/// let read = |bytes| minic_scanner::characters(bytes).map(|(_, it)| it).collect::<String>();
/// assert_eq!(read("año".as_bytes()), "año");
/// assert_eq!(read(b"a\xF1o"), "año");
/// ```
pub fn characters(text: &[u8]) -> impl Iterator<Item = (Range<usize>, char)> + Clone + '_ {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end;
        let (character, length) = first_character(&text[start..])?;
        end += length;
        Some((start..end, character))
    })
}

/// The character with which `text` begins, and its length in bytes.
pub(crate) fn first_character(text: &[u8]) -> Option<(char, usize)> {
    let first = *text.first()?;
    if first.is_ascii() {
        return Some((char::from(first), 1));
    }
    let sequence = text.get(..first.leading_ones() as usize).and_then(|it| str::from_utf8(it).ok());
    Some(match sequence.and_then(|it| it.chars().next()) {
        Some(character) => (character, character.len_utf8()),
        None => (CP1252.get(usize::from(first - 0x80)).copied().unwrap_or(char::from(first)), 1),
    })
}

/// The ASCII text to type in place of a [pasted character](crate::ScanError::PastedCharacter).
///
/// ```
/// assert_eq!(minic_scanner::pasted_replacement("≤".as_bytes()), Some("<="));
/// ```
pub fn pasted_replacement(lexeme: &[u8]) -> Option<&'static str> {
    let (character, length) = first_character(lexeme)?;
    pasted(character).filter(|_| length == lexeme.len()).map(|(_, replacement)| replacement)
}

/// The name of a character that word processors and keyboards put in place of ASCII, and that ASCII.
pub(crate) fn pasted(character: char) -> Option<(&'static str, &'static str)> {
    Some(match character {
        '\u{A0}' | '\u{202F}' => ("a no-break space", " "),
        '\u{2000}'..='\u{200A}' | '\u{205F}' | '\u{3000}' => ("a typographic space", " "),
        '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}' => ("a zero-width space", " "),
        '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' => ("an invisible direction mark", " "),
        '\u{2028}' | '\u{2029}' => ("a word processor's line break", " "),
        '\u{AD}' => ("an invisible soft hyphen", " "),
        '‐' | '‑' | '‒' => ("a typographic hyphen", "-"),
        '–' => ("an en dash", "-"),
        '—' | '―' => ("an em dash", "-"),
        '−' => ("a typographic minus sign", "-"),
        '‘' | '’' | '‚' | '“' | '”' | '„' => ("a curly quote", "'"),
        '«' | '»' => ("an angle quote", "'"),
        '´' | '′' => ("an accent", "'"),
        '×' | '·' | '⋅' | '∗' => ("a multiplication sign", "*"),
        '÷' | '⁄' | '∕' => ("a division sign", "/"),
        '≤' | '⩽' => ("a less-or-equal sign", "<="),
        '≥' | '⩾' => ("a greater-or-equal sign", ">="),
        '≠' => ("a not-equal sign", "<>"),
        '←' => ("an arrow", ":="),
        '≔' => ("a one-character assignment sign", ":="),
        '↑' | 'ˆ' => ("a typographic caret", "^"),
        '…' | '‥' => ("an ellipsis", ".."),
        '\u{37E}' => ("a Greek question mark", ";"),
        '；' => ("a full-width semicolon", ";"),
        '：' => ("a full-width colon", ":"),
        '，' => ("a full-width comma", ","),
        '。' | '．' => ("a full-width stop", "."),
        '（' => ("a full-width parenthesis", "("),
        '）' => ("a full-width parenthesis", ")"),
        '＝' => ("a full-width equals sign", "="),
        _ => return None,
    })
}
