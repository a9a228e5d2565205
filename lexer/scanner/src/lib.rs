//! Pascal tokens, the symbol table, and a hand-written and a generated scanner.
