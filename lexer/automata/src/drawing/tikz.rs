//! A drawing for LaTeX, with TikZ's `automata` library.

use super::geometry::Point;
use super::{Drawing, shown_label, shown_name};
use crate::{Automaton, TooLarge};

/// At this scale, 10-point typewriter text fits the room that the layout left for it.
const POINTS_PER_PIXEL: f64 = 0.6;

const GREEK: [&str; 25] = [
    "alpha",
    "beta",
    "gamma",
    "delta",
    "varepsilon",
    "zeta",
    "eta",
    "theta",
    "iota",
    "kappa",
    "lambda",
    "mu",
    "nu",
    "xi",
    "mathit{o}",
    "pi",
    "rho",
    "varsigma",
    "sigma",
    "tau",
    "upsilon",
    "varphi",
    "chi",
    "psi",
    "omega",
];

impl Automaton {
    /// A `tikzpicture` with the same positions as the SVG.
    pub fn to_tikz(&self) -> Result<String, TooLarge> {
        let drawing = Drawing::new(self)?;
        let diameter = 2.0 * drawing.radius * POINTS_PER_PIXEL;
        let mut lines = vec![
            r"% In the preamble: \usepackage{tikz} \usetikzlibrary{automata}".to_owned(),
            format!(
                r"\begin{{tikzpicture}}[x={POINTS_PER_PIXEL}pt, y=-{POINTS_PER_PIXEL}pt, >=stealth, initial text={{}}, font=\ttfamily,"
            ),
            format!(r"    every state/.style={{minimum size={diameter:.0}pt, inner sep=0pt}}]"),
        ];
        for (state, &centre) in drawing.centres.iter().enumerate() {
            let initial = if state == self.start() { ", initial" } else { "" };
            let accepting = if self.is_accepting(state) { ", accepting" } else { "" };
            let (at, name) = (place(centre), latex(&shown_name(self, state)));
            lines.push(format!(r"  \node[state{initial}{accepting}] (s{state}) at {at} {{{name}}};"));
            if let Some((rule, room)) = drawing.caption(state) {
                lines.push(format!(r"  \node at {} {{{}}};", place(room.centre), latex(&rule)));
            }
        }
        for (arrow, route) in drawing.arrows.iter().zip(&drawing.routes) {
            let [_, first, second, _] = route.curve.0.map(place);
            let way = if route.is_straight {
                "--".to_owned()
            } else {
                format!(".. controls {first} and {second} ..")
            };
            let (at, label) = (place(route.label.centre), latex(&shown_label(&arrow.label())));
            lines.push(format!(
                r"  \draw[->] (s{}) {way} (s{}); \node at {at} {{{label}}};",
                arrow.from, arrow.to
            ));
        }
        lines.push("\\end{tikzpicture}\n".to_owned());
        Ok(lines.join("\n"))
    }
}

fn place(at: Point) -> String {
    format!("({},{})", at.x.round() as i64, at.y.round() as i64)
}

/// `text` as plain pdfLaTeX can set it. A character that its fonts lack is shown by its code point.
fn latex(text: &str) -> String {
    let character = |c: char| match c {
        '#' | '$' | '%' | '&' => format!("\\{c}"),
        // The typewriter font has these, but their usual commands take them from other fonts.
        '\\' | '{' | '}' | '_' | '^' | '~' => format!("\\symbol{{{}}}", u32::from(c)),
        // Braces keep these out of ligatures.
        '`' | '-' | '<' | '>' | '"' => format!("{{{c}}}"),
        ' '..='~' => c.to_string(),
        '␣' => r"\textvisiblespace{}".to_owned(),
        '∅' => r"$\emptyset$".to_owned(),
        '…' => r"\ldots{}".to_owned(),
        'α'..='ω' => format!("$\\{}$", GREEK[c as usize - 'α' as usize]),
        'À'..='ÿ' if !"ÐÞðþ".contains(c) => c.to_string(),
        _ => format!("{{\\tiny U+{:04X}}}", u32::from(c)),
    };
    text.chars().map(character).collect()
}
