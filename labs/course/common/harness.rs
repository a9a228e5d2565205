//! Connects a lab's `run` function to standard input and output, and to the worked example in its handout.

use std::io;

/// Prints what `run` makes of all of standard input.
pub fn main(run: fn(&str) -> String) {
    let input = io::read_to_string(io::stdin()).expect("the input should be UTF-8 text");
    print!("{}", run(input.trim_start_matches('\u{feff}')));
}

/// The items with a blank between each two.
pub fn spaced<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

/// The block of a handout that is marked `input` or `output`.
pub fn example(handout: &str, mark: &str) -> String {
    let lines = handout.lines().skip_while(|line| line.strip_prefix("```") != Some(mark)).skip(1);
    lines.take_while(|&line| line != "```").map(|line| line.to_string() + "\n").collect()
}

/// Fails unless `run` turns the handout's input into the handout's output.
pub fn test_example(run: fn(&str) -> String, handout: &str) {
    let (actual, expected) = (run(&example(handout, "input")), example(handout, "output"));
    assert!(actual == expected, "expected:\n{expected}\ngot:\n{actual}");
}
