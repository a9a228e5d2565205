//! The text form: printing a program, and reading one.

mod cursor;
mod names;
mod print;
mod read;
mod read_instruction;
mod read_shape;
mod spelling;

pub use print::Listing;
pub use read::read;

/// Bytes as a quoted string, with a doubled quote for a quote and `#10` for what cannot be shown.
pub(crate) fn quote(bytes: &[u8]) -> String {
    let mut text = String::new();
    let mut is_open = false;
    let mut set_open = |text: &mut String, open: bool| {
        if std::mem::replace(&mut is_open, open) != open {
            text.push('\'');
        }
    };
    for chunk in bytes.utf8_chunks() {
        let characters = chunk
            .valid()
            .chars()
            .map(|c| if c.is_control() { Err(c.to_string().into_bytes()) } else { Ok(c) });
        for character in characters.chain(chunk.invalid().iter().map(|&byte| Err(vec![byte]))) {
            set_open(&mut text, character.is_ok());
            match character {
                Ok('\'') => text.push_str("''"),
                Ok(character) => text.push(character),
                Err(bytes) => text.extend(bytes.iter().map(|byte| format!("#{byte}"))),
            }
        }
    }
    set_open(&mut text, false);
    if text.is_empty() { "''".to_owned() } else { text }
}

/// A set between two brackets, with three or more members in a row as a range.
pub(crate) fn show_set(words: [u64; 4], show: impl Fn(i64) -> String, brackets: &str) -> String {
    let members: Vec<i64> =
        (0..256).filter(|&member| words[member as usize / 64] >> (member % 64) & 1 == 1).collect();
    let mut parts = Vec::new();
    for run in members.chunk_by(|a, b| a + 1 == *b) {
        match *run {
            [first, _, .., last] => parts.push(format!("{}..{}", show(first), show(last))),
            _ => parts.extend(run.iter().map(|&member| show(member))),
        }
    }
    format!("{}{}{}", &brackets[..1], parts.join(", "), &brackets[1..])
}
