//! Puts one slip into a working program, and counts how often that gives exactly one error, on the right line.

use minic_scanner::{Keyword, ScannerKind, SymbolTable, Token, TokenKind};

use crate::common::Random;
use crate::example::{Example, errors};

const SLIPS_OF_EACH_KIND: usize = 50;

/// The tokens up to the final `.`
pub(crate) fn tokens(text: &str) -> Vec<Token> {
    let mut all = Vec::new();
    ScannerKind::Hand.for_each_token(text.as_bytes(), &mut SymbolTable::new(), |token| all.push(*token));
    let end = all
        .windows(2)
        .position(|it| [it[0].kind, it[1].kind] == [TokenKind::Keyword(Keyword::End), TokenKind::Dot]);
    all.truncate(end.map_or(all.len(), |it| it + 2));
    all
}

/// A token that a slip may change.
struct Site<'a> {
    text: &'a str,
    tokens: &'a [Token],
    place: usize,
}

impl Site<'_> {
    fn lexeme(&self, place: usize) -> &str {
        self.tokens.get(place).map_or("", |it| &self.text[it.span.range()])
    }

    fn line(&self, place: usize) -> u32 {
        1 + self.text[..self.tokens[place].span.start as usize].matches('\n').count() as u32
    }

    fn is(&self, lexeme: &str) -> bool {
        self.lexeme(self.place).eq_ignore_ascii_case(lexeme)
    }

    fn replace(&self, old: &str, new: &str) -> Option<String> {
        self.is(old).then(|| new.to_owned())
    }

    fn kind(&self) -> TokenKind {
        self.tokens[self.place].kind
    }

    /// The line of the word that an `end` here closes.
    fn opener_line(&self) -> Option<u32> {
        let mut depth = 0;
        let opener = (0..self.place).rev().find(|&place| {
            depth += match self.tokens[place].kind {
                TokenKind::Keyword(Keyword::End) => 1,
                TokenKind::Keyword(Keyword::Begin | Keyword::Case | Keyword::Record) => -1,
                _ => 0,
            };
            depth < 0
        });
        opener.filter(|_| self.is("end")).map(|place| self.line(place))
    }

    fn misspelt(&self, random: &mut Random) -> String {
        let mut letters: Vec<char> = self.lexeme(self.place).chars().collect();
        let at = random.below(letters.len());
        match random.below(4) {
            0 if letters.len() > 2 => drop(letters.remove(at)),
            1 if at > 0 => letters.swap(at - 1, at),
            2 => letters[at] = 'z',
            _ => letters.insert(at, letters[at]),
        }
        letters.into_iter().collect()
    }

    /// Whether this is a use of a name, and not its declaration.
    fn is_use(&self) -> bool {
        let in_statement = (0..self.place).rev().find_map(|place| match self.tokens[place].kind {
            TokenKind::Keyword(Keyword::Begin) => Some(true),
            TokenKind::Keyword(Keyword::Procedure | Keyword::Function | Keyword::Var) => Some(false),
            _ => None,
        });
        self.kind() == TokenKind::Identifier
            && in_statement == Some(true)
            && self.lexeme(self.place + 1) != ":"
    }
}

/// What goes in the token's place, if this kind of slip can be made there.
type Slip = fn(&Site, &mut Random) -> Option<String>;

const SLIPS: &[(&str, Slip)] = &[
    ("missing `;`", |site, _| site.replace(";", "")),
    ("missing `then`", |site, _| site.replace("then", "")),
    ("missing `do`", |site, _| site.replace("do", "")),
    ("missing `of`", |site, _| site.replace("of", "")),
    ("missing `)`", |site, _| site.replace(")", "")),
    ("missing `]`", |site, _| site.replace("]", "")),
    ("missing `,`", |site, _| site.replace(",", " ")),
    ("missing `begin`", |site, _| site.replace("begin", "")),
    ("missing `end`", |site, _| site.replace("end", "")),
    ("missing final `.`", |site, _| site.replace(".", "").filter(|_| site.place + 1 == site.tokens.len())),
    ("`=` for `:=`", |site, _| site.replace(":=", "=")),
    ("`:=` for `=`", |site, _| site.replace("=", ":=")),
    ("`;` before `else`", |site, _| {
        (site.lexeme(site.place + 1) == "else").then(|| format!("{};", site.lexeme(site.place)))
    }),
    ("a foreign operator", |site, _| {
        let pairs = [("=", "=="), ("<>", "!="), ("and", "&&"), ("or", "||"), ("mod", "%"), ("not", "!")];
        pairs.iter().find_map(|(pascal, foreign)| site.replace(pascal, foreign))
    }),
    ("`/` for `div`", |site, _| site.replace("div", "/")),
    ("double quotes", |site, _| {
        (site.kind() == TokenKind::String).then(|| site.lexeme(site.place).replace('\'', "\""))
    }),
    ("an open string", |site, _| site.lexeme(site.place).strip_suffix('\'').map(str::to_owned)),
    ("an open comment", |site, _| site.replace(";", "; { note")),
    ("a misspelt name", |site, random| site.is_use().then(|| site.misspelt(random))),
    ("a misspelt keyword", |site, random| {
        matches!(site.kind(), TokenKind::Keyword(_)).then(|| site.misspelt(random))
    }),
];

#[test]
fn one_slip_gives_one_error_on_its_line() {
    let examples = Example::working();
    let scanned: Vec<(&Example, Vec<Token>)> = examples.iter().map(|it| (it, tokens(&it.text))).collect();
    let mut random = Random::new(97);
    let (mut tried, mut misses) = (0, Vec::new());
    for (kind, slip) in SLIPS {
        let goal = tried + SLIPS_OF_EACH_KIND;
        while tried < goal {
            let (example, tokens) = random.pick(&scanned);
            let site = Site { text: &example.text, tokens, place: random.below(tokens.len()) };
            let Some(replacement) = slip(&site, &mut random) else { continue };
            let mut text = example.text.clone();
            text.replace_range(tokens[site.place].span.range(), &replacement);
            let found: Vec<_> =
                errors(&text).into_iter().map(|(line, error)| (line, error.message)).collect();
            // Some changes, such as dropping the `;` before `end`, leave a correct program.
            tried += usize::from(!found.is_empty());

            // A lost `end` is reported at the word that it should have closed.
            let right_lines =
                [Some(site.line(site.place)), site.opener_line().filter(|_| replacement.is_empty())];
            if found.len() > 1 || found.iter().any(|(line, _)| !right_lines.contains(&Some(*line))) {
                misses.push(format!(
                    "{kind} at {}:{}: {found:?}",
                    example.path.display(),
                    site.line(site.place)
                ));
            }
        }
    }
    println!(
        "{} of {tried} slips gave one error on the right line\n{}",
        tried - misses.len(),
        misses.join("\n")
    );
    assert!(100 * misses.len() <= 3 * tried, "more than 3% were missed");
}
