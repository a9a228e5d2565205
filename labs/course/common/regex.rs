//! The syntax tree of a regular expression.

#[derive(Clone, Debug)]
pub enum Regex {
    /// ε, written `_`.
    Epsilon,
    /// A symbol and its position. The positions are 1, 2, 3, … from the left.
    Symbol(char, usize),
    Concat(Box<Regex>, Box<Regex>),
    Union(Box<Regex>, Box<Regex>),
    Star(Box<Regex>),
    Plus(Box<Regex>),
    Optional(Box<Regex>),
}

impl Regex {
    /// Builds the tree on a stack: an operand is pushed, and an operator pops its operands.
    pub fn from_postfix(postfix: &str) -> Regex {
        let mut stack = Vec::new();
        let mut positions = 0;
        for character in postfix.chars() {
            let mut pop = || Box::new(stack.pop().expect("an operator should follow its operands"));
            let tree = match character {
                '.' | '|' => {
                    let (right, left) = (pop(), pop());
                    if character == '.' { Regex::Concat(left, right) } else { Regex::Union(left, right) }
                }
                '*' => Regex::Star(pop()),
                '+' => Regex::Plus(pop()),
                '?' => Regex::Optional(pop()),
                '_' => Regex::Epsilon,
                symbol => {
                    positions += 1;
                    Regex::Symbol(symbol, positions)
                }
            };
            stack.push(tree);
        }
        assert!(stack.len() == 1, "`{postfix}` should be one expression in postfix form");
        stack.remove(0)
    }
}
