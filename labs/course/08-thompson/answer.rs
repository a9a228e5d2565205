use super::automata::{EPSILON, Nfa};
use super::regex::Regex;

/// Thompson's NFA for `regex`, with the states numbered as in the textbook.
pub fn thompson(regex: &Regex) -> Nfa {
    let mut nfa = Nfa::default();
    let start = nfa.add_state();
    let end = piece(&mut nfa, regex, start);
    Nfa { start, accepting: [end].into(), ..nfa }
}

/// Builds the piece for `regex` from `start`, which no edge leaves yet, and returns its accepting state.
fn piece(nfa: &mut Nfa, regex: &Regex, start: usize) -> usize {
    match regex {
        Regex::Epsilon => edge_to_new_state(nfa, start, EPSILON),
        Regex::Symbol(symbol, _) => edge_to_new_state(nfa, start, Some(*symbol)),
        // Starting the second piece where the first ends is what merges the two states.
        Regex::Concat(left, right) => {
            let middle = piece(nfa, left, start);
            piece(nfa, right, middle)
        }
        Regex::Union(left, right) => {
            let (_, left_end) = inner_piece(nfa, left, start);
            let (_, right_end) = inner_piece(nfa, right, start);
            let end = edge_to_new_state(nfa, left_end, EPSILON);
            nfa.add_edge(right_end, EPSILON, end);
            end
        }
        Regex::Star(inner) | Regex::Plus(inner) | Regex::Optional(inner) => {
            let may_repeat = !matches!(regex, Regex::Optional(_));
            let may_skip = !matches!(regex, Regex::Plus(_));
            let (inner_start, inner_end) = inner_piece(nfa, inner, start);
            if may_repeat {
                nfa.add_edge(inner_end, EPSILON, inner_start);
            }
            let end = edge_to_new_state(nfa, inner_end, EPSILON);
            if may_skip {
                nfa.add_edge(start, EPSILON, end);
            }
            end
        }
    }
}

/// A piece with a start state of its own, which `from` reaches on ε. Returns its two ends.
fn inner_piece(nfa: &mut Nfa, regex: &Regex, from: usize) -> (usize, usize) {
    let start = edge_to_new_state(nfa, from, EPSILON);
    (start, piece(nfa, regex, start))
}

fn edge_to_new_state(nfa: &mut Nfa, from: usize, label: Option<char>) -> usize {
    let to = nfa.add_state();
    nfa.add_edge(from, label, to);
    to
}
