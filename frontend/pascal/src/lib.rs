//! A one-pass recursive-descent translator from Pascal to stack code.
