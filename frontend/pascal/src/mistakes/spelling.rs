//! How near two words are.

/// No name worth suggesting is longer, and the distance takes quadratic time.
const LONGEST_WORD: usize = 64;

/// How many slips of the fingers turn `word` into `meant`, if they are few enough to be likely.
pub(super) fn slips_between(word: &str, meant: &str) -> Option<usize> {
    let allowed = (word.len().max(meant.len()) / 3).clamp(1, 3);
    if word.len().abs_diff(meant.len()) > allowed || word.len() > LONGEST_WORD {
        return None;
    }
    Some(distance(word.as_bytes(), meant.as_bytes()))
        .filter(|&edits| edits <= allowed && edits < word.len().max(meant.len()))
}

/// The first of the candidates that are nearest to the word.
pub(super) fn nearest<'c, T>(
    word: &str,
    candidates: impl Iterator<Item = (&'c str, T)>,
) -> Option<(&'c str, T)> {
    let near = candidates.filter_map(|candidate| Some((slips_between(word, candidate.0)?, candidate)));
    near.min_by_key(|(edits, _)| *edits).map(|(_, candidate)| candidate)
}

/// The fewest letters to insert, delete, replace or swap with a neighbour, whatever their case.
fn distance(a: &[u8], b: &[u8]) -> usize {
    let same = |i: usize, j: usize| a[i - 1].eq_ignore_ascii_case(&b[j - 1]);
    let mut edits: Vec<Vec<usize>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let replaced = edits[i - 1][j - 1] + usize::from(!same(i, j));
            let swapped = if i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j) {
                edits[i - 2][j - 2] + 1
            } else {
                replaced
            };
            edits[i][j] = replaced.min(swapped).min(edits[i - 1][j] + 1).min(edits[i][j - 1] + 1);
        }
    }
    edits[a.len()][b.len()]
}
