//! Parts of an expression that are plain symbols here, but that their author has likely seen as operators: in a
//! book, on a slide that they were pasted from, or in another tool.

use minic_automata::Notation;

/// A likely mistake, at a byte offset.
pub(super) struct Doubt {
    pub(super) offset: usize,
    pub(super) message: String,
    pub(super) help: String,
}

/// Some spellings, what they mean elsewhere, and how that is written here.
type Lookalike = (&'static [&'static str], &'static str, &'static str);

const IN_ANY_NOTATION: &[Lookalike] = &[
    (&["∗", "⋆", "＊", "^*"], "the star", "`*`"),
    (&["⁺", "^+"], "one or more", "`{1,}`"),
    (&["∣", "│", "｜", "∨"], "a union", "`|`"),
    (&["⋅", "∙", "•", "∘", "◦"], "concatenation", "the two parts side by side"),
    (
        &["𝜀", "𝜖", "ɛ", "є", "∈", "𝜆", "Λ", "\\epsilon", "\\varepsilon", "\\lambda"],
        "the empty string",
        "`ε` or `()`",
    ),
    (&["Ø", "⌀", "φ", "ϕ", "Φ", "\\emptyset"], "the empty language", "`∅`"),
    (&["Σ"], "any symbol of the alphabet", "the choices, as in `(a|b)`"),
    (&["\\d"], "a digit", "`[0-9]`"),
    (&["\\w"], "a letter or digit", "`[A-Za-z0-9_]`"),
    (&["\\s"], "white space", "`[[:space:]]`"),
];

const IN_FORMAL_NOTATION: &[Lookalike] =
    &[(&["!"], "the empty string", "`ε` or `()`"), (&["."], "concatenation", "the two parts side by side")];

/// The first doubt of each kind in `text`, where `defined` are the names of the definitions.
pub(super) fn doubts(text: &str, notation: Notation, defined: &[&str]) -> Vec<Doubt> {
    let offsets = bare_offsets(text);
    let formal = if notation == Notation::Formal { IN_FORMAL_NOTATION } else { &[] };
    let lookalikes = IN_ANY_NOTATION.iter().chain(formal).filter_map(|(spellings, meaning, remedy)| {
        let spelling_at = |offset: usize| spellings.iter().find(|it| text[offset..].starts_with(**it));
        let (offset, spelling) = offsets.iter().find_map(|&offset| Some((offset, spelling_at(offset)?)))?;
        Some(Doubt {
            offset,
            message: format!("`{spelling}` does not mean {meaning} here"),
            help: format!("for that, write {remedy}; if the symbol is meant, put it in double quotes"),
        })
    });
    // A name of one letter is as likely to be that letter.
    let names = defined.iter().filter(|name| name.len() > 1).filter_map(|name| {
        let offset = offsets.iter().copied().find(|&offset| is_word_at(text, offset, name))?;
        Some(Doubt {
            offset,
            message: format!("`{name}` is read as its letters, not as its definition"),
            help: format!("write `{{{name}}}` for the definition, or `\"{name}\"` for the letters"),
        })
    });
    let mut doubts: Vec<Doubt> = lookalikes.chain(names).collect();
    doubts.sort_by_key(|doubt| doubt.offset);
    doubts
}

/// Where each character or escape begins that is outside quotes, classes and braces.
fn bare_offsets(text: &str) -> Vec<usize> {
    let (mut offsets, mut closing) = (Vec::new(), None);
    let mut characters = text.char_indices().peekable();
    while let Some((offset, c)) = characters.next() {
        if closing.is_none() {
            offsets.push(offset);
        }
        match (closing, c) {
            (_, '\\') => _ = characters.next(),
            (None, '"') => closing = Some('"'),
            (None, '{') => closing = Some('}'),
            (None, '[') => {
                // A `]` that comes first is a member.
                characters.next_if(|&(_, c)| c == '^');
                characters.next_if(|&(_, c)| c == ']');
                closing = Some(']');
            }
            // The `]` of `[:digit:]` does not end the class around it.
            (Some(']'), '[') if text[offset..].starts_with("[:") => _ = characters.find(|&(_, c)| c == ']'),
            _ if closing == Some(c) => closing = None,
            _ => {}
        }
    }
    offsets
}

fn is_word_at(text: &str, offset: usize, word: &str) -> bool {
    let is_apart = |after: &str| !after.starts_with(char::is_alphanumeric);
    !text[..offset].ends_with(char::is_alphanumeric)
        && text[offset..].strip_prefix(word).is_some_and(is_apart)
}
