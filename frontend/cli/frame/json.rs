//! Writes JSON. Every function gives finished JSON text, which the others take as a value.

use std::fmt::Display;

use minic_scanner::characters;

/// A JSON string. Bytes that are not UTF-8 are read as CP1252, as they are in messages.
pub(crate) fn string(text: impl AsRef<[u8]>) -> String {
    let mut json = String::from('"');
    for (_, character) in characters(text.as_ref()) {
        match character {
            '"' | '\\' => json.extend(['\\', character]),
            '\n' => json += "\\n",
            '\t' => json += "\\t",
            _ if character.is_control() || matches!(character, '\u{2028}' | '\u{2029}') => {
                json += &format!("\\u{:04x}", u32::from(character));
            }
            _ => json.push(character),
        }
    }
    json + "\""
}

/// The value, or `null`.
pub(crate) fn optional(value: Option<impl Display>) -> String {
    value.map_or_else(|| "null".to_owned(), |value| value.to_string())
}

/// An object on one line. Numbers and booleans go in as they are, and text through [`string`].
pub(crate) fn object(fields: &[(&str, &dyn Display)]) -> String {
    let fields: Vec<String> =
        fields.iter().map(|(name, value)| format!("{}: {value}", string(name))).collect();
    format!("{{{}}}", fields.join(", "))
}

/// An array on one line.
pub(crate) fn array(values: impl IntoIterator<Item = impl Display>) -> String {
    format!("[{}]", values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(", "))
}

/// Writes an array as a whole document, one value a line.
pub(crate) fn write_array(
    out: &mut dyn std::io::Write,
    values: impl IntoIterator<Item = impl Display>,
) -> std::io::Result<()> {
    let mut is_empty = true;
    for value in values {
        write!(out, "{}\n  {value}", if is_empty { '[' } else { ',' })?;
        is_empty = false;
    }
    writeln!(out, "{}", if is_empty { "[]" } else { "\n]" })
}
