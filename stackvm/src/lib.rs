//! The textbook's stack machine: instructions, their text form, and two engines.
