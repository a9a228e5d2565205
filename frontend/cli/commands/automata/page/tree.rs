//! A picture of the syntax tree: operands left and right of their operator, and the root on top.

use minic_automata::{Node, Operator};

use crate::frame::text::width;
use crate::page::escaped;

const RADIUS: usize = 15;
const CHARACTER_WIDTH: usize = 10;
const LEVEL: usize = 44;
const MARGIN: usize = 24;

/// The tree whose root is the last of `nodes`. Each node is a `g.state`, as in a picture of an automaton.
pub(super) fn svg(nodes: &[Node], shows_positions: bool) -> String {
    let labels: Vec<String> = nodes.iter().map(|node| node.operator.to_string()).collect();
    let half_width = |index: usize| RADIUS.max(width(&labels[index]) * CHARACTER_WIDTH / 2 + 7);
    // Leaves stand side by side, and an operator over the middle of its operands.
    let (mut xs, mut right): (Vec<usize>, _) = (Vec::new(), 0);
    for (index, node) in nodes.iter().enumerate() {
        if node.children.is_empty() {
            right += MARGIN + 2 * half_width(index);
            xs.push(right - half_width(index));
        } else {
            xs.push(node.children.iter().map(|&child| xs[child]).sum::<usize>() / node.children.len());
        }
    }
    let mut ys = vec![MARGIN; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        node.children.iter().for_each(|&child| ys[child] = ys[index] + LEVEL);
    }

    let (mut branches, mut shapes) = (String::new(), String::new());
    for (index, node) in nodes.iter().enumerate() {
        let (x, y, half) = (xs[index], ys[index], half_width(index));
        branches.extend(
            node.children.iter().map(|&child| format!("<path d=\"M{x},{y} L{},{}\"/>", xs[child], ys[child])),
        );
        let (left, top, height) = (x - half, y - RADIUS, 2 * RADIUS);
        let shape =
            format!(r#"<rect x="{left}" y="{top}" width="{}" height="{height}" rx="{RADIUS}"/>"#, 2 * half);
        // At the size of a letter, the dot of a concatenation could hardly be seen.
        let (class, baseline) =
            if node.operator == Operator::Concat { ("joint", y + 9) } else { ("", y + 5) };
        let mut texts =
            format!(r#"<text class="{class}" x="{x}" y="{baseline}">{}</text>"#, escaped(&labels[index]));
        if let Some(position) = node.position().filter(|_| shows_positions) {
            texts += &format!(r#"<text class="position" x="{x}" y="{}">{position}</text>"#, y + RADIUS + 14);
        }
        shapes += &format!("<g class=\"state\" data-state=\"{index}\">{shape}{texts}</g>\n");
    }
    let (width, height) = (right + MARGIN, ys.iter().max().unwrap_or(&0) + RADIUS + MARGIN);
    let size = format!(r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}""#);
    format!("<svg {size} role=\"img\" aria-label=\"The syntax tree\">\n{branches}\n{shapes}</svg>\n")
}
