//! `minic debug` and `minic explain`, from the outside.

#[path = "../browser/mod.rs"]
mod browser;
#[path = "../common/mod.rs"]
mod common;

mod debugging;
mod page;
mod recording;

const FACTORIAL: &str = "tests/explain/files/factorial.pas";
const SHAPES: &str = "tests/explain/files/shapes.pas";
const NESTED: &str = "tests/explain/files/nested.pas";
const MISTAKES: &str = "tests/explain/files/mistakes.pas";
const DOUBLE: &str = "tests/explain/files/double.sm";

/// Markup, a byte that is not UTF-8, a character outside the basic plane, and an escape code.
const HOSTILE: &[u8] = b"var s: string; { <!-- caf\xe9 }\nbegin\n  s := '\xf0\x9f\x98\x80 </script><b>';\n  \
                         s := s + '\"&';\n  write(s, #27, '\xe9', #$c3); write(#$b1)\nend.";
