//! The syntax tree with nullable, firstpos and lastpos, and followpos.

use minic_automata::{Node, Operator, Position, SyntaxTree};

use super::{plain, set};
use crate::frame::Table;

/// The tree is indented no deeper than this, or a long string would take the square of its length.
const DEEPEST_INDENT: usize = 60;

pub(crate) const NODE_HEADING: [&str; 5] = ["node", "position", "nullable", "firstpos", "lastpos"];

pub(crate) const FOLLOWPOS_HEADING: [&str; 3] = ["position", "symbol", "followpos"];

/// The tree from its root down, one node a line.
pub(crate) fn tree(tree: &SyntaxTree) -> String {
    let mut table = Table::new(NODE_HEADING);
    // A node, the lines that pass it on the left, its own branch, and the line that passes its children.
    let mut to_visit = vec![(tree.nodes().len() - 1, String::new(), "", "")];
    while let Some((index, mut indent, branch, below)) = to_visit.pop() {
        let node = &tree.nodes()[index];
        let mut row = node_row(node);
        row[0].insert_str(0, &format!("{indent}{branch}"));
        table.row(row);
        if indent.chars().count() < DEEPEST_INDENT {
            indent += below;
        }
        for (from_last, &child) in node.children.iter().rev().enumerate() {
            let (branch, below) = if from_last == 0 { ("└ ", "  ") } else { ("├ ", "│ ") };
            to_visit.push((child, indent.clone(), branch, below));
        }
    }
    plain(&table)
}

pub(crate) fn node_row(node: &Node) -> [String; 5] {
    [
        node.operator.to_string(),
        node.position().map(|position| position.to_string()).unwrap_or_default(),
        node.nullable.to_string(),
        set(&node.firstpos),
        set(&node.lastpos),
    ]
}

pub(crate) fn followpos(tree: &SyntaxTree) -> String {
    let mut table = Table::new(FOLLOWPOS_HEADING);
    (1..=tree.end()).for_each(|position| table.row(followpos_row(tree, position)));
    plain(&table)
}

pub(crate) fn followpos_row(tree: &SyntaxTree, position: Position) -> [String; 3] {
    [position.to_string(), tree.leaf(position).to_string(), set(tree.followpos(position))]
}

/// Each node in postfix order, with the rule that gives its sets.
pub(crate) fn derivation(tree: &SyntaxTree) -> String {
    let lines = (0..tree.nodes().len()).map(|index| {
        let node = &tree.nodes()[index];
        let formula = match node.children[..] {
            [left, right] => format!("n{}{}n{}", left + 1, node.operator, right + 1),
            [inner] => format!("n{}{}", inner + 1, node.operator),
            _ => node.operator.to_string(),
        };
        let sentences = reasons(tree, node, |child| format!("n{}", node.children[child] + 1));
        format!("n{} = {formula}: {}\n", index + 1, sentences.join("\n    "))
    });
    lines.collect()
}

/// How a node's sets come from its operands', and what it adds to followpos. `operand` names one of those.
pub(crate) fn reasons(tree: &SyntaxTree, node: &Node, operand: impl Fn(usize) -> String) -> Vec<String> {
    let nullable = if node.nullable { "nullable" } else { "not nullable" };
    if node.children.is_empty() {
        return vec![match node.position() {
            Some(position) => format!("{nullable}; firstpos = lastpos = {{{position}}}, its own position"),
            None => format!("{nullable}; firstpos = lastpos = ∅"),
        }];
    }
    // The nearer operand always counts. In a concatenation, the further one does only if the nearer can be empty.
    let equation = |function: &str, nearer: usize, value: &[Position]| {
        let is_concat = node.operator == Operator::Concat;
        let counts =
            |&child: &usize| !is_concat || child == nearer || tree.nodes()[node.children[nearer]].nullable;
        let terms: Vec<_> = (0..node.children.len())
            .filter(counts)
            .map(|it| format!("{function}({})", operand(it)))
            .collect();
        let because = if is_concat && terms.len() == 2 {
            format!(", as {} is nullable", operand(nearer))
        } else {
            String::new()
        };
        format!("{function} = {} = {}{because}", terms.join(" ∪ "), set(value))
    };
    let mut reasons = vec![
        nullable.to_owned(),
        equation("firstpos", 0, &node.firstpos),
        equation("lastpos", 1, &node.lastpos),
    ];
    if let Some((before, after)) =
        node.follow_rule(tree.nodes()).filter(|(a, b)| !a.is_empty() && !b.is_empty())
    {
        reasons.push(format!("followpos of each of {} gains {}", set(before), set(after)));
    }
    reasons
}
