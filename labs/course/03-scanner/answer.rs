use super::{Cursor, KEYWORDS, Kind, SYMBOLS, Token};

impl Cursor {
    /// Nothing else moves the cursor, so positions stay true inside comments too.
    fn advance(&mut self) {
        if self.peek(0) == '\n' {
            self.line += 1;
            self.column = 0;
        }
        self.column += 1;
        self.index += 1;
    }

    fn advance_while(&mut self, fits: fn(char) -> bool) {
        while !self.at_end() && fits(self.peek(0)) {
            self.advance();
        }
    }

    /// Takes `text` if it comes next.
    fn take(&mut self, text: &str) -> bool {
        let is_next = self.looking_at(text);
        if is_next {
            text.chars().for_each(|_| self.advance());
        }
        is_next
    }
}

/// Every token of the text, error tokens included.
pub fn scan(cursor: &mut Cursor) -> Vec<Token> {
    let mut tokens = Vec::new();
    while !cursor.at_end() {
        let (line, column) = (cursor.line, cursor.column);
        if let Some((kind, lexeme)) = next(cursor) {
            tokens.push(Token { line, column, kind, lexeme });
        }
    }
    tokens
}

/// Reads a token, or reads blanks or a comment and returns `None`.
fn next(cursor: &mut Cursor) -> Option<(Kind, String)> {
    let start = cursor.index;
    let kind = match cursor.peek(0) {
        ' ' | '\t' | '\n' => {
            cursor.advance();
            return None;
        }
        '/' if cursor.looking_at("//") => {
            cursor.advance_while(|c| c != '\n');
            return None;
        }
        '{' => return comment(cursor, "{", "}"),
        '(' if cursor.looking_at("(*") => return comment(cursor, "(*", "*)"),
        'a'..='z' | 'A'..='Z' | '_' => word(cursor),
        '0'..='9' => number(cursor),
        '\'' => string(cursor),
        _ => symbol(cursor),
    };
    Some((kind, if kind == Kind::OpenString { "'".to_string() } else { cursor.since(start) }))
}

fn comment(cursor: &mut Cursor, opener: &str, closer: &str) -> Option<(Kind, String)> {
    // The whole opener goes first, or the star of `(*)` would serve twice.
    cursor.take(opener);
    while !cursor.at_end() {
        if cursor.take(closer) {
            return None;
        }
        cursor.advance();
    }
    Some((Kind::OpenComment, opener.to_string()))
}

fn word(cursor: &mut Cursor) -> Kind {
    let start = cursor.index;
    cursor.advance_while(|c| c.is_ascii_alphanumeric() || c == '_');
    let word = cursor.since(start).to_ascii_lowercase();
    if KEYWORDS.contains(&word.as_str()) { Kind::Keyword } else { Kind::Id }
}

fn number(cursor: &mut Cursor) -> Kind {
    digits_after(cursor, &[""]);
    digits_after(cursor, &["."]);
    digits_after(cursor, &["E", "e", "E+", "e+", "E-", "e-"]);
    Kind::Number
}

/// Takes one of `openers` and the digits after it, but only if there is a digit.
fn digits_after(cursor: &mut Cursor, openers: &[&str]) {
    if openers.iter().any(|opener| cursor.peek(opener.len()).is_ascii_digit() && cursor.take(opener)) {
        cursor.advance_while(|c| c.is_ascii_digit());
    }
}

fn string(cursor: &mut Cursor) -> Kind {
    // A doubled quote looks like the end of one string and the start of another.
    while cursor.take("'") {
        cursor.advance_while(|c| c != '\'' && c != '\n');
        if !cursor.take("'") {
            return Kind::OpenString;
        }
    }
    Kind::String
}

fn symbol(cursor: &mut Cursor) -> Kind {
    if SYMBOLS.iter().any(|symbol| cursor.take(symbol)) {
        return Kind::Symbol;
    }
    cursor.advance();
    Kind::Stray
}
