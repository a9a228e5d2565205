//! Finds the name that a mistyped one was meant to be.

/// No name worth suggesting is longer, and the distance takes quadratic time.
const LONGEST_WORD: usize = 100;

/// The candidate nearest to `word`, if one is near enough to be a slip, or else the only one that it begins.
pub(crate) fn nearest<'c>(word: &str, candidates: impl IntoIterator<Item = &'c str>) -> Option<&'c str> {
    let typed: Vec<char> = word.to_lowercase().chars().take(LONGEST_WORD).collect();
    let candidates: Vec<&str> = candidates.into_iter().collect();
    let allowed = (typed.len() + 1) / 3;
    let distances = candidates.iter().map(|&it| (distance(&typed, it), it));
    let slip = distances.filter(|&(edits, _)| edits <= allowed).min_by_key(|&(edits, _)| edits);
    slip.map(|(_, it)| it).or_else(|| {
        let mut longer = candidates.iter().filter(|it| !word.is_empty() && it.starts_with(word));
        longer.next().copied().filter(|_| longer.next().is_none())
    })
}

/// How many characters must be inserted, deleted, replaced or swapped with a neighbour.
fn distance(a: &[char], b: &str) -> usize {
    let b: Vec<char> = b.to_lowercase().chars().collect();
    let mut edits: Vec<Vec<usize>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let replaced = edits[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            edits[i][j] = replaced.min(edits[i - 1][j] + 1).min(edits[i][j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                edits[i][j] = edits[i][j].min(edits[i - 2][j - 2] + 1);
            }
        }
    }
    edits[a.len()][b.len()]
}
