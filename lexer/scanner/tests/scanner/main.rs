//! Tests of the scanners, the symbol table and source files, through the library's public interface.

mod sources;
mod symbols;
mod tokens;
mod walks;
