//! From an expression straight to a DFA, by nullable, firstpos, lastpos and followpos.

use crate::limit::Budget;
use crate::regex::copies;
use crate::states::sorted;
use crate::subset::{Sets, explore};
use crate::{Alphabet, Automaton, Operator, Regex, SubsetStep, SymbolSet, TooLarge};

/// The number of a leaf that reads a symbol, from 1 and from the left.
pub type Position = usize;

/// A node of a [`SyntaxTree`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Node {
    /// What it is.
    pub operator: Operator,
    /// Its operands, as indexes into [`SyntaxTree::nodes`].
    pub children: Vec<usize>,
    /// Whether it matches the empty string.
    pub nullable: bool,
    /// The positions that can read the first symbol of a match. For a leaf, its own.
    pub firstpos: Vec<Position>,
    /// The positions that can read the last symbol of a match.
    pub lastpos: Vec<Position>,
}

impl Node {
    /// Its position, if it is a leaf that has one.
    pub fn position(&self) -> Option<Position> {
        self.firstpos.first().copied().filter(|_| self.children.is_empty())
    }

    /// What this node adds to followpos: each position of the first set is followed by all of the second.
    ///
    /// Only a concatenation and a repetition add anything. `nodes` are those of its tree.
    pub fn follow_rule<'a>(&'a self, nodes: &'a [Node]) -> Option<(&'a [Position], &'a [Position])> {
        match self.operator {
            Operator::Concat => Some((&nodes[self.children[0]].lastpos, &nodes[self.children[1]].firstpos)),
            Operator::Star | Operator::Plus => Some((&self.lastpos, &self.firstpos)),
            _ => None,
        }
    }
}

/// The syntax tree of an augmented expression, `(r)#`.
#[derive(Clone, Debug)]
pub struct SyntaxTree {
    nodes: Vec<Node>,
    /// For each position, its node and its followpos. Entry 0 is not used.
    positions: Vec<(usize, Vec<Position>)>,
}

impl SyntaxTree {
    /// The tree of `(regex)#`.
    pub fn new(regex: &Regex, max_states: usize) -> Result<Self, TooLarge> {
        if regex.leaf_count() > max_states {
            return Err(TooLarge::Nfa(max_states));
        }
        let tree = Self { nodes: Vec::new(), positions: vec![(0, Vec::new())] };
        let mut builder = Builder { tree, operands: Vec::new(), budget: Budget::new(max_states) };
        builder.expression(regex)?;
        builder.node(Operator::EndMarker)?;
        builder.node(Operator::Concat)?;
        builder.tree.positions.iter_mut().for_each(|(_, follow)| *follow = sorted(std::mem::take(follow)));
        Ok(builder.tree)
    }

    /// The nodes in postfix order, so the last two are `#` and the root.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The expression in postfix form, without the `#`: `a(a|b)c` is `aab|·c·`.
    pub fn postfix(&self) -> String {
        self.nodes[..self.nodes.len() - 2].iter().map(|node| node.operator.to_string()).collect()
    }

    /// The position of `#`, which is the last.
    pub fn end(&self) -> Position {
        self.positions.len() - 1
    }

    /// The leaf at `position`.
    pub fn leaf(&self, position: Position) -> &Operator {
        &self.nodes[self.positions[position].0].operator
    }

    /// The positions that can come right after `position`.
    pub fn followpos(&self, position: Position) -> &[Position] {
        &self.positions[position].1
    }

    /// The DFA whose states are sets of positions, telling `observer` of each entry of its table.
    pub fn to_dfa(&self, max_states: usize, observer: impl FnMut(SubsetStep)) -> Result<Automaton, TooLarge> {
        let mut budget = Budget::new(max_states);
        let alphabet =
            Alphabet::new((1..self.end()).filter_map(|position| self.symbols_at(position)), &mut budget)?;
        let mut moves = vec![Vec::new(); self.positions.len()];
        for (position, symbols) in (1..self.end()).filter_map(|it| Some((it, self.symbols_at(it)?))) {
            moves[position].extend(alphabet.classes_in(symbols).into_iter().map(|class| (class, position)));
            budget.spend(moves[position].len())?;
        }
        let first = &self.nodes[self.nodes.len() - 1].firstpos;
        let sets = Sets {
            starts: vec![(Vec::new(), first.clone())],
            moves,
            close: |positions: &[Position], budget: &mut Budget| {
                budget.spend(positions.iter().map(|&it| self.followpos(it).len()).sum())?;
                Ok(sorted(positions.iter().flat_map(|&it| self.followpos(it)).copied().collect()))
            },
            rules: |set: &[Position]| if set.last() == Some(&self.end()) { vec![0] } else { Vec::new() },
        };
        let names = (0..=self.end()).map(|position| position.to_string()).collect();
        Ok(Automaton::from_construction(explore(alphabet, sets, max_states, observer)?, names))
    }

    fn symbols_at(&self, position: Position) -> Option<&SymbolSet> {
        if let Operator::Symbols(set) = self.leaf(position) { Some(set) } else { None }
    }
}

struct Builder {
    tree: SyntaxTree,
    /// The nodes that have no parent yet.
    operands: Vec<usize>,
    budget: Budget,
}

type Built = Result<(), TooLarge>;

impl Builder {
    fn expression(&mut self, regex: &Regex) -> Built {
        match regex {
            Regex::Nothing => self.node(Operator::Nothing),
            Regex::Epsilon => self.node(Operator::Epsilon),
            Regex::Symbols(set) => self.node(Operator::Symbols(set.clone())),
            Regex::Concat(parts) => self.run(parts.iter().map(|it| (it, None)), Operator::Concat),
            Regex::Union(choices) => self.run(choices.iter().map(|it| (it, None)), Operator::Union),
            Regex::Star(inner) => self.operand(inner, Some(Operator::Star)),
            Regex::Plus(inner) => self.operand(inner, Some(Operator::Plus)),
            Regex::Optional(inner) => self.operand(inner, Some(Operator::Optional)),
            Regex::Repeat { inner, min, max } => {
                self.run(copies(*min, *max).map(|repetition| (&**inner, repetition)), Operator::Concat)
            }
        }
    }

    /// Joins operands from the left: `abc` is `(a·b)·c`.
    fn run<'r>(
        &mut self,
        mut parts: impl Iterator<Item = (&'r Regex, Option<Operator>)>,
        joint: Operator,
    ) -> Built {
        match parts.next() {
            Some((first, repetition)) => self.operand(first, repetition)?,
            None if joint == Operator::Union => self.node(Operator::Nothing)?,
            None => self.node(Operator::Epsilon)?,
        }
        parts.try_for_each(|(part, repetition)| {
            self.operand(part, repetition)?;
            self.node(joint.clone())
        })
    }

    fn operand(&mut self, regex: &Regex, repetition: Option<Operator>) -> Built {
        self.expression(regex)?;
        repetition.map_or(Ok(()), |operator| self.node(operator))
    }

    /// Adds a node over the last operands, by the textbook's table of rules.
    fn node(&mut self, operator: Operator) -> Built {
        let children = self.operands.split_off(self.operands.len() - operator.arity());
        let SyntaxTree { nodes, positions } = &mut self.tree;
        let operands: Vec<&Node> = children.iter().map(|&child| &nodes[child]).collect();
        // A left operand's positions are all below a right one's, so joining two sets keeps them in order.
        let both = |left: &[Position], right: &[Position]| [left, right].concat();
        let (nullable, firstpos, lastpos) = match (&operator, &operands[..]) {
            (Operator::Union, [c1, c2]) => {
                (c1.nullable || c2.nullable, both(&c1.firstpos, &c2.firstpos), both(&c1.lastpos, &c2.lastpos))
            }
            (_, [c1, c2]) => (
                c1.nullable && c2.nullable,
                both(&c1.firstpos, if c1.nullable { &c2.firstpos } else { &[] }),
                both(if c2.nullable { &c1.lastpos } else { &[] }, &c2.lastpos),
            ),
            (_, [c1]) => (operator != Operator::Plus || c1.nullable, c1.firstpos.clone(), c1.lastpos.clone()),
            (Operator::Epsilon | Operator::Nothing, _) => {
                (operator == Operator::Epsilon, Vec::new(), Vec::new())
            }
            _ => {
                positions.push((nodes.len(), Vec::new()));
                (false, vec![positions.len() - 1], vec![positions.len() - 1])
            }
        };
        let node = Node { operator, children, nullable, firstpos, lastpos };
        self.budget.spend(Budget::cost_of(&node.operator) + node.firstpos.len() + node.lastpos.len())?;
        if let Some((before, after)) = node.follow_rule(nodes) {
            self.budget.spend(before.len().saturating_mul(after.len()))?;
            before.iter().for_each(|&position| positions[position].1.extend(after));
        }
        self.operands.push(nodes.len());
        nodes.push(node);
        Ok(())
    }
}
