use super::{Input, Kind};

/// Each `match` is a state of the diagram, and each arm an edge.
pub fn relop(input: &mut Input) -> Option<Kind> {
    match input.next_char() {
        '<' => match input.next_char() {
            '=' => Some(Kind::LE),
            '>' => Some(Kind::NE),
            _ => starred(input, Kind::LT),
        },
        '=' => Some(Kind::EQ),
        '>' => match input.next_char() {
            '=' => Some(Kind::GE),
            _ => starred(input, Kind::GT),
        },
        _ => None,
    }
}

/// letter (letter | digit)*
pub fn identifier(input: &mut Input) -> Option<Kind> {
    if !matches!(input.next_char(), 'a'..='z' | 'A'..='Z' | '_') {
        return None;
    }
    while matches!(input.next_char(), 'a'..='z' | 'A'..='Z' | '_' | '0'..='9') {}
    starred(input, Kind::Id)
}

/// An accepting state that is reached by reading one character too many.
fn starred(input: &mut Input, kind: Kind) -> Option<Kind> {
    input.retract(1);
    Some(kind)
}

/// digits fraction? exponent?
pub fn number(input: &mut Input) -> Option<Kind> {
    if !digits(input) {
        return None;
    }
    let has_fraction = fraction(input);
    let has_exponent = exponent(input);
    Some(if has_fraction || has_exponent { Kind::Real } else { Kind::Integer })
}

// Each piece below either reads all of itself and returns true, or leaves the input where it was.

/// digit+
fn digits(input: &mut Input) -> bool {
    let mut count = 0;
    while take(input, "0123456789") {
        count += 1;
    }
    count > 0
}

/// . digit+
fn fraction(input: &mut Input) -> bool {
    if !take(input, ".") {
        return false;
    }
    let is_whole = digits(input);
    if !is_whole {
        input.retract(".".len());
    }
    is_whole
}

/// (E|e) (+|-)? digit+
fn exponent(input: &mut Input) -> bool {
    if !take(input, "Ee") {
        return false;
    }
    let has_sign = take(input, "+-");
    let is_whole = digits(input);
    if !is_whole {
        input.retract(if has_sign { 2 } else { 1 });
    }
    is_whole
}

/// One of `choices`.
fn take(input: &mut Input, choices: &str) -> bool {
    let fits = choices.contains(input.next_char());
    if !fits {
        input.retract(1);
    }
    fits
}
