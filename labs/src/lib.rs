//! A course of compiler labs, with its checker and grader.
