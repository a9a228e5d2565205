//! Draws a diagram whose edges bear words, such as `other`, where an automaton's can bear only symbols.
//!
//! Each edge is laid out with a class of symbols that is as wide as its words, which then take its place.

use minic_automata::Automaton;

use crate::frame::json;
use crate::frame::text::width;
use crate::page::escaped;

/// No two are neighbours, so a class of them is not shortened to a range.
const FILLING: &str = "02468ACEGIKMOQSUWYacegikmoqsuwy";

/// The SVG of `Automaton::to_svg`. A state is its name, with a caption if it accepts, and the first is the start.
/// Either every caption is empty, or none is.
pub(super) fn sketch_svg(
    states: &[(&str, Option<&str>)],
    edges: &[(usize, &str, usize)],
) -> Result<String, Box<dyn std::error::Error>> {
    let names: Vec<String> = states.iter().map(|(name, _)| json::string(name)).collect();
    let mut text = format!("states: {}\nstart: {}\n", names.join(" "), names[0]);
    let accepting = || states.iter().enumerate().filter_map(|(state, it)| Some((state, it.1?)));
    text.extend(accepting().map(|(state, _)| format!("accept rule{state}: {}\n", names[state])));
    text.extend(accepting().next().is_none().then_some("accept:\n"));
    for &(from, words, to) in edges {
        let members = if width(words) < 4 { width(words).clamp(1, 2) } else { (width(words) - 2).max(3) };
        text += &format!("{} [{}] {}\n", names[from], &FILLING[..members.min(FILLING.len())], names[to]);
    }
    let captions = accepting().map(|(_, caption)| caption.to_owned()).filter(|it| !it.is_empty()).collect();
    let mut svg = Automaton::read(&text)?.automaton.with_rule_names(captions).to_svg()?;
    for &(from, words, to) in edges {
        let edge =
            svg.find(&format!(r#"data-from="{from}" data-to="{to}""#)).ok_or("an edge is not drawn")?;
        let end = edge + svg[edge..].find("</text>").ok_or("an edge has no label")?;
        let start = svg[..end].rfind('>').map_or(end, |tag| tag + 1);
        svg.replace_range(start..end, &escaped(words));
    }
    Ok(svg)
}
