//! Regular expressions and finite automata, with the working of every construction.
