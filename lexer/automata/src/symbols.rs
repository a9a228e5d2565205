//! Symbols and sets of them, which label the leaves of expressions and the edges of automata.

use std::fmt;

/// An input symbol: a Unicode code point, or a byte in a Lex spec.
pub type Symbol = u32;

/// The last Unicode code point.
pub(crate) const LAST_SYMBOL: Symbol = char::MAX as Symbol;

/// A set of symbols, kept as ranges so that `[^a]` is as cheap as `a`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SymbolSet {
    /// Inclusive and ascending, with a gap between neighbours, so equal sets are stored alike.
    ranges: Vec<(Symbol, Symbol)>,
}

impl SymbolSet {
    /// The empty set.
    pub fn new() -> Self {
        Self::default()
    }

    /// The set of one symbol.
    pub fn single(symbol: Symbol) -> Self {
        Self::range(symbol, symbol)
    }

    /// The symbols from `low` to `high`, both included.
    pub fn range(low: Symbol, high: Symbol) -> Self {
        Self::from_ranges([(low, high)])
    }

    /// The union of inclusive ranges, which may overlap and come in any order.
    pub fn from_ranges(ranges: impl IntoIterator<Item = (Symbol, Symbol)>) -> Self {
        let mut ranges: Vec<_> = ranges.into_iter().filter(|(low, high)| low <= high).collect();
        ranges.sort_unstable();
        ranges.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1.saturating_add(1);
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        Self { ranges }
    }

    /// The members, as ascending inclusive ranges.
    pub fn ranges(&self) -> &[(Symbol, Symbol)] {
        &self.ranges
    }

    /// The members, in ascending order.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.ranges.iter().flat_map(|&(low, high)| low..=high)
    }

    /// The number of members.
    pub fn len(&self) -> usize {
        self.ranges.iter().map(|&(low, high)| (high - low) as usize + 1).sum()
    }

    /// Whether the set has no members.
    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    /// Whether `symbol` is a member.
    pub fn contains(&self, symbol: Symbol) -> bool {
        let index = self.ranges.partition_point(|&(_, high)| high < symbol);
        self.ranges.get(index).is_some_and(|&(low, _)| low <= symbol)
    }

    /// The symbols in either set.
    pub fn union(&self, other: &Self) -> Self {
        Self::from_ranges(self.ranges.iter().chain(&other.ranges).copied())
    }

    /// The symbols in both sets.
    pub fn intersection(&self, other: &Self) -> Self {
        self.difference(&other.complement())
    }

    /// The symbols in this set but not in `other`.
    pub fn difference(&self, other: &Self) -> Self {
        self.complement().union(other).complement()
    }

    fn complement(&self) -> Self {
        let mut gaps = Vec::new();
        let mut gap_start = Some(0);
        for &(low, high) in &self.ranges {
            gaps.extend(gap_start.zip(low.checked_sub(1)));
            gap_start = high.checked_add(1);
        }
        gaps.extend(gap_start.map(|low| (low, Symbol::MAX)));
        Self { ranges: gaps }
    }

    /// A member to put in an example: a letter or digit if there is one, else something printable.
    ///
    /// A surrogate is never chosen, as no text can hold one.
    pub fn example(&self) -> Option<Symbol> {
        const BEST_FIRST: [(char, char); 8] = [
            ('a', 'z'),
            ('A', 'Z'),
            ('0', '9'),
            ('!', '~'),
            (' ', ' '),
            ('\t', '\n'),
            ('\0', '\u{d7ff}'),
            ('\u{e000}', char::MAX),
        ];
        BEST_FIRST.iter().find_map(|&(from, to)| {
            let (from, to) = (Symbol::from(from), Symbol::from(to));
            self.ranges.iter().find(|&&(low, high)| low <= to && from <= high).map(|&(low, _)| low.max(from))
        })
    }

    /// The set as an edge label: like its `Display`, but a lone `+` or `(` needs no backslash there.
    pub fn label(&self) -> String {
        match self.ranges[..] {
            [(low, high)] if low == high => escape(low, "\\"),
            _ => self.class(),
        }
    }

    /// The set as the bytes that it leaves out, such as `[^\n]`, if it runs from the first byte to the last.
    pub(crate) fn negated_among_bytes(&self) -> Option<String> {
        let last_byte = Symbol::from(u8::MAX);
        let spans_bytes = self.contains(0) && self.ranges.last()?.1 == last_byte;
        let widened = self.union(&Self::range(last_byte, LAST_SYMBOL));
        (spans_bytes && self.ranges.len() > 1).then(|| widened.class())
    }

    /// Its members, if they are two letters or digits, which people write as `a,b` or `a|b` rather than `[ab]`.
    pub(crate) fn two_letters(&self) -> Option<[SymbolSet; 2]> {
        let pair: [Symbol; 2] = self.symbols().take(3).collect::<Vec<_>>().try_into().ok()?;
        pair.iter()
            .all(|&it| char::from_u32(it).is_some_and(char::is_alphanumeric))
            .then(|| pair.map(Self::single))
    }

    /// The set in brackets, negated if it holds nearly everything.
    fn class(&self) -> String {
        let negated = self.contains(LAST_SYMBOL) && self.len() > LAST_SYMBOL as usize / 2;
        let outside = Self::range(0, LAST_SYMBOL).difference(self);
        let (opening, listed) = if negated && !outside.is_empty() { ("[^", &outside) } else { ("[", self) };
        let member = |symbol| escape(symbol, "\\[]^-");
        let members = listed.ranges.iter().map(|&(low, high)| match high - low {
            0 => member(low),
            1 => member(low) + &member(high),
            // In a Lex spec this is the last byte, which is no letter.
            _ if high == 0xff && low <= 0x80 => format!("{}-\\xff", member(low)),
            _ => format!("{}-{}", member(low), member(high)),
        });
        let mut members: String = members.collect();
        // A hyphen that comes last cannot make a range, so `[+-]` needs no backslash.
        if listed.ranges.last().is_some_and(|&(low, high)| high == '-'.into() && high - low <= 1) {
            members.remove(members.len() - 2);
        }
        format!("{opening}{members}]")
    }
}

/// Writes the set as part of an expression, so that it reads back as the same set.
impl fmt::Display for SymbolSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.ranges[..] {
            [] => f.write_str("∅"),
            [(low, high)] if low == high => f.write_str(&escape(low, "\\\"[](){}|*+?./^$@#-")),
            [(0, 9), (11, LAST_SYMBOL)] => f.write_str("."),
            _ => f.write_str(&self.class()),
        }
    }
}

/// Stands for a blank wherever one must be seen.
pub(crate) const VISIBLE_BLANK: char = '␣';

/// Characters with a meaning in the notation, which need a backslash to stand for themselves.
const NOTATION: [char; 7] = ['ε', 'ϵ', 'λ', '∅', '·', '∪', VISIBLE_BLANK];

/// One symbol, written so that it can be seen and read back. Those in `special` get a backslash.
pub(crate) fn escape(symbol: Symbol, special: &str) -> String {
    match char::from_u32(symbol) {
        Some(' ') => VISIBLE_BLANK.to_string(),
        Some('\n') => "\\n".to_string(),
        Some('\t') => "\\t".to_string(),
        Some('\r') => "\\r".to_string(),
        Some(c) if special.contains(c) || NOTATION.contains(&c) => format!("\\{c}"),
        Some(c) if is_visible(c) => c.to_string(),
        _ if symbol <= 0xff => format!("\\x{symbol:02x}"),
        _ => format!("\\u{{{symbol:x}}}"),
    }
}

/// Whether `c` leaves a mark of its own. The standard library's debug escapes know which do not.
pub(crate) fn is_visible(c: char) -> bool {
    c.is_ascii_graphic() || (!c.is_whitespace() && c.escape_debug().len() == 1)
}

/// Roughly how many columns `text` takes: East Asian scripts and emoji take two.
pub(crate) fn text_width(text: &str) -> usize {
    text.chars().map(|c| if c < '\u{2e80}' { 1 } else { 2 }).sum()
}

/// `text`, with `…` in place of what is past `most` characters.
pub(crate) fn clipped(text: &str, most: usize) -> String {
    text.char_indices().nth(most).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}
