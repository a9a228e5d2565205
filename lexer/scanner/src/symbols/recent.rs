//! A cache of the words seen lately, in front of the symbol table.
//!
//! Every second token is a word, and nearly every word was seen a moment ago. Such a word is found here as
//! one number, with no loop over its letters, and in little memory however large the table has grown.

use super::Symbol;
use crate::TokenKind;

/// How many bytes of a word a [`Key`] holds. Few names are longer.
const KEY_BYTES: usize = size_of::<u128>();

/// The one bit in which `A` differs from `a`.
pub(super) const CASE_BIT: u8 = b'a' ^ b'A';

/// Odd, with scattered bits, so that the top of a product with it depends on all of the other factor. With this one,
/// no two keywords fight over a place.
pub(super) const MIXER: u64 = 0xBF58_476D_1CE4_E5B9;

const PLACES: usize = 2048;

/// A short word as a number: its bytes, each with [`CASE_BIT`] set, and then zeros.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Key([u64; 2]);

impl Key {
    /// The key of the first `length` bytes of `text`, unless they are too many or the text is about to end.
    #[inline(always)]
    pub(super) fn new(text: &[u8], length: usize) -> Option<Key> {
        /// For each length, ones in that many bytes.
        const KEEP: [u128; KEY_BYTES + 1] = {
            let (mut masks, mut length) = ([0; KEY_BYTES + 1], 0);
            while length < KEY_BYTES {
                masks[length + 1] = masks[length] << 8 | 0xFF;
                length += 1;
            }
            masks
        };
        let folded = u128::from_le_bytes(*text.first_chunk()?) | u128::from_le_bytes([CASE_BIT; KEY_BYTES]);
        let word = folded & KEEP.get(length)?;
        Some(Key([word as u64, (word >> 64) as u64]))
    }

    #[inline(always)]
    fn place(self) -> usize {
        let Key([low, high]) = self;
        (low.wrapping_add(high).wrapping_mul(MIXER) >> (u64::BITS - PLACES.ilog2())) as usize
    }
}

/// A word has one place here, and takes it from whichever word had it before.
#[derive(Clone, Debug)]
pub(super) struct Recent(Box<[(Key, Symbol, TokenKind); PLACES]>);

impl Recent {
    pub(super) fn new() -> Recent {
        // No word has this key, since its bytes lack the bit.
        Recent(Box::new([(Key([1, 1]), Symbol(0), TokenKind::Identifier); PLACES]))
    }

    #[inline(always)]
    pub(super) fn get(&self, key: Key) -> Option<(Symbol, TokenKind)> {
        let (holder, symbol, kind) = self.0[key.place()];
        (holder.0[0] == key.0[0] && holder.0[1] == key.0[1]).then_some((symbol, kind))
    }

    /// Notes what `word` stands for now, if its key is its own: the bit would confuse `[` with `{`, but no two
    /// letters, digits or underscores.
    pub(super) fn set(&mut self, word: &[u8], symbol: Symbol, kind: TokenKind) {
        if word.len() <= KEY_BYTES && word.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b'_') {
            let mut padded = [0; KEY_BYTES];
            padded[..word.len()].copy_from_slice(word);
            if let Some(key) = Key::new(&padded, word.len()) {
                self.0[key.place()] = (key, symbol, kind);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Keyword;

    #[test]
    fn no_two_keywords_share_a_place() {
        let place =
            |word: &str| Key::new(format!("{word:KEY_BYTES$}").as_bytes(), word.len()).unwrap().place();
        let places: std::collections::HashSet<usize> =
            Keyword::ALL.iter().map(|it| place(it.spelling())).collect();
        assert_eq!(places.len(), Keyword::ALL.len());
    }
}
