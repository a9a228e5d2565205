//! Files as they are saved, and places in them.

use minic_scanner::{Position, Source, SourceError};
use pretty_assertions::assert_eq;

const CLEAN: &str = "begin\n  write('ñ')\nend.\n";

fn decoded(bytes: impl Into<Vec<u8>>) -> Result<Vec<u8>, SourceError> {
    Source::new("a.pas", bytes.into()).map(|source| source.text().to_vec())
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn how_a_file_was_saved_makes_no_difference() {
    let (marked, windows) = (format!("\u{FEFF}{CLEAN}"), CLEAN.replace('\n', "\r\n"));
    let forms = [
        marked.clone().into_bytes(),
        windows.clone().into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        format!("{CLEAN}\x1A").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&windows, u16::to_le_bytes),
    ];
    for form in forms {
        assert_eq!(decoded(form), Ok(CLEAN.into()));
    }
}

#[test]
fn a_code_page_passes_through() {
    assert_eq!(decoded(b"'a\xF1o'"), Ok(b"'a\xF1o'".into()));
}

#[test]
fn what_cannot_be_decoded_is_refused() {
    assert_eq!(decoded(b"\xFF\xFE\0\0a\0\0\0"), Err(SourceError::Utf32));
    assert_eq!(decoded(b"\xFF\xFEa\0\n\0\0\xD8b\0"), Err(SourceError::DamagedUtf16 { line: 2 }));
}

#[test]
fn columns_count_characters_however_long_the_line() {
    let text = format!("first\n{}\nlast", "añ€".repeat(200));
    let source = Source::verbatim("a.pas", text.as_str()).unwrap();
    let mut expected = Position { line: 1, column: 1 };
    for (offset, character) in text.char_indices() {
        assert_eq!(source.position(offset as u32), expected);
        expected = match character {
            '\n' => Position { line: expected.line + 1, column: 1 },
            _ => Position { column: expected.column + 1, ..expected },
        };
    }
}
