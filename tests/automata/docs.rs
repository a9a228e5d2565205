//! The picture in the README and the manual is what minic draws today.

use std::fs;

use pretty_assertions::assert_eq;

use crate::ABB;
use crate::common::{minic, root};

#[test]
fn the_picture_is_minics_own() {
    let saved = fs::read_to_string(root().join("docs/abb.svg")).unwrap();
    assert_eq!(minic(&["nfa", ABB, "--format", "svg"]).exits(0).stdout, saved);
}
