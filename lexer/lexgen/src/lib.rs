//! A Lex: reads, checks and runs specs, and emits scanners in C or Rust.
