//! The words of the text form: names of states, sets of them, and labels.

use crate::format::json::string_at;
use crate::format::{Read, is_blank, problem, quoted};
use crate::{Regex, SymbolSet};

/// Words that stand for no state.
pub(super) const NO_STATE: [&str; 5] = ["", "-", "–", "—", "∅"];

/// Whether `name` begins with what some books put before the start state or an accepting one.
pub(super) fn is_marked(name: &str) -> bool {
    name.starts_with("->") || name.starts_with(['→', '>', '*'])
}

/// A run of characters between blanks.
#[derive(Clone, Debug)]
pub(super) struct Word {
    pub(super) text: String,
    pub(super) at: usize,
    /// A word in double quotes is a name, whatever it holds.
    pub(super) is_quoted: bool,
}

/// Splits the line `text[at..]` into words, up to a `#` that begins one.
///
/// With `keeps_sets`, the blanks in `{1, 2}` do not end a word.
pub(super) fn words(text: &str, mut at: usize, keeps_sets: bool) -> Read<Vec<Word>> {
    let mut words = Vec::new();
    loop {
        let rest = text[at..].trim_start_matches(is_blank);
        at = text.len() - rest.len();
        if rest.is_empty() || rest.starts_with('#') {
            return Ok(words);
        }
        let is_quoted = rest.starts_with('"') && rest[1..].contains('"');
        let (word, end) = if is_quoted {
            string_at(text, at)?
        } else {
            let length = if keeps_sets && rest.starts_with('{') {
                rest.find('}').map(|brace| brace + 1)
            } else {
                rest.find(is_blank)
            };
            let word = &rest[..length.unwrap_or(rest.len())];
            (word.to_owned(), at + word.len())
        };
        words.push(Word { text: word, at, is_quoted });
        at = end;
    }
}

impl Word {
    /// The names in `A`, `A,B` or `{A, B}`. `-` and `∅` hold none.
    pub(super) fn names(&self) -> Vec<&str> {
        if self.is_quoted {
            return vec![&self.text];
        }
        let inside = self.text.strip_prefix('{').and_then(|it| it.strip_suffix('}')).unwrap_or(&self.text);
        inside.split(',').map(str::trim).filter(|name| !NO_STATE.contains(name)).collect()
    }

    /// label → item (',' item)*
    ///
    /// Each item is an edge of its own; `None` is ε.
    pub(super) fn label(&self) -> Read<Vec<Option<SymbolSet>>> {
        let mut items = Vec::new();
        let mut rest = self.text.as_str();
        loop {
            let (item, after) = rest.split_at(item_length(rest));
            items.push(self.item(item)?);
            match after.strip_prefix(',') {
                Some(more) => rest = more,
                None => return Ok(items),
            }
        }
    }

    /// item → 'ε' | class | escape | any one character
    fn item(&self, item: &str) -> Read<Option<SymbolSet>> {
        let mut characters = item.chars();
        match (characters.next(), characters.next()) {
            _ if matches!(item, "ε" | "ϵ" | "λ" | "eps" | "epsilon" | "lambda") => return Ok(None),
            (Some(c), None) if c != '␣' => return Ok(Some(SymbolSet::single(c.into()))),
            (Some('[' | '\\' | '␣'), _) => match Regex::parse(item) {
                Ok(Regex::Symbols(set)) => return Ok(Some(set)),
                Err(error) => return Err(problem(self.at, error.to_string(), error.help())),
                Ok(_) => {}
            },
            _ => {}
        }
        let help = "an edge is `FROM SYMBOL TO`; write `a,b` or `[a-z]` for a choice, and `eps` for ε";
        Err(problem(self.at, format!("the label {} is not one symbol", quoted(&self.text)), help))
    }
}

/// The length of the item at the start of `label`. A comma that comes first, or in a class, is a symbol.
fn item_length(label: &str) -> usize {
    let mut in_class = label.starts_with('[');
    let mut is_escaped = false;
    for (index, c) in label.char_indices() {
        match c {
            ',' if index > 0 && !in_class && !is_escaped => return index,
            ']' if index > 1 && !is_escaped => in_class = false,
            _ => {}
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    label.len()
}
