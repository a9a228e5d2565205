//! A drawing as SVG.

use super::geometry::{Curve, Point};
use super::{Drawing, FONT_SIZE, Route, shown_label, shown_name};
use crate::format::xml::escaped;
use crate::{Arrow, Automaton, StateId, TooLarge};

const HEAD_LENGTH: f64 = 10.0;
const HEAD_WIDTH: f64 = 8.0;

/// How far below the middle of a line of text its baseline is.
const BASELINE: f64 = 0.34 * FONT_SIZE;

/// The gap between the two circles of an accepting state.
const RING: f64 = 4.0;

impl Automaton {
    /// A picture of the automaton, black on white.
    ///
    /// A page can restyle it: each state is a `g.state` with its number in `data-state`, and each arrow a `g.edge`
    /// with `data-from` and `data-to`.
    pub fn to_svg(&self) -> Result<String, TooLarge> {
        Ok(Drawing::new(self)?.to_svg())
    }
}

impl Drawing<'_> {
    pub(super) fn to_svg(&self) -> String {
        let bounds = self.bounds();
        let svg = Svg { drawing: self, corner: bounds.corners()[0] };
        let (width, height) = ((2.0 * bounds.half.x).ceil(), (2.0 * bounds.half.y).ceil());
        let (states, start) = (self.centres.len(), escaped(self.automaton.name(self.automaton.start())));
        let [tail, head] = self.start_arrow();
        let start_arrow = svg.line(Curve([tail, tail, tail, head]), true);
        let edges: String =
            self.arrows.iter().zip(&self.routes).map(|(it, route)| svg.edge(it, route)).collect();
        let circles: String = (0..states).map(|state| svg.state(state)).collect();
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" aria-label="An automaton that starts in state {start}"
  font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="{FONT_SIZE}" text-anchor="middle" stroke-width="1.4">
<rect class="paper" width="{width}" height="{height}" fill="white"/>
<g class="start">{start_arrow}</g>
{edges}{circles}</svg>
"#
        )
    }
}

struct Svg<'a> {
    drawing: &'a Drawing<'a>,
    /// The point of the drawing that becomes the origin.
    corner: Point,
}

impl Svg<'_> {
    fn state(&self, state: StateId) -> String {
        let Drawing { automaton, radius, .. } = *self.drawing;
        let centre = self.drawing.centres[state];
        let Point { x, y } = centre - self.corner;
        let circle =
            |r, fill| format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{r}" fill="{fill}" stroke="black"/>"#);
        let mut parts = circle(radius, "white");
        parts.extend(automaton.is_accepting(state).then(|| circle(radius - RING, "none")));
        parts += &self.text(centre, &shown_name(automaton, state));
        parts.extend(self.drawing.caption(state).map(|(name, place)| self.text(place.centre, &name)));
        format!("<g class=\"state\" data-state=\"{state}\">{parts}</g>\n")
    }

    fn edge(&self, arrow: &Arrow, route: &Route) -> String {
        let line = self.line(route.curve, route.is_straight);
        let label = self.label(route.label.centre, &shown_label(&arrow.label()));
        format!("<g class=\"edge\" data-from=\"{}\" data-to=\"{}\">{line}{label}</g>\n", arrow.from, arrow.to)
    }

    /// A curve with an arrowhead. The head is a shape of its own, since a marker could not be restyled with it.
    fn line(&self, curve: Curve, is_straight: bool) -> String {
        let [start, first, second, tip] = curve.0;
        let mut behind = (1..=200).map(|step| curve.at(1.0 - f64::from(step) / 200.0));
        let along = (tip - behind.find(|&it| (tip - it).length() >= HEAD_LENGTH).unwrap_or(start)).unit();
        let (base, aside) = (tip - along * HEAD_LENGTH, along.left() * (HEAD_WIDTH / 2.0));
        // The line stops inside the head, so that the tip stays sharp.
        let end = tip - along * 2.0;
        let path = if is_straight {
            format!("L{}", self.points(&[end]))
        } else {
            format!("C{}", self.points(&[first, second, end]))
        };
        let (start, head) = (self.points(&[start]), self.points(&[tip, base + aside, base - aside]));
        format!(r#"<path d="M{start} {path}" fill="none" stroke="black"/><polygon points="{head}"/>"#)
    }

    fn points(&self, points: &[Point]) -> String {
        let pairs = points.iter().map(|&it| it - self.corner).map(|it| format!("{:.1},{:.1}", it.x, it.y));
        pairs.collect::<Vec<_>>().join(" ")
    }

    /// A label that is one small mark would pass for a speck, or sink into its line, so it is made bolder and shifted.
    fn label(&self, centre: Point, label: &str) -> String {
        let Point { x, y } = centre - self.corner;
        let style = match label {
            "." | "," => r#"dy="-2" font-size="26" font-weight="bold""#,
            "'" | "`" => r#"dy="8" font-size="22" font-weight="bold""#,
            "␣" | "_" => r#"dy="-5" font-weight="bold""#,
            _ => return self.text(centre, label),
        };
        format!(r#"<text x="{x:.1}" y="{:.1}" {style}>{label}</text>"#, y + BASELINE)
    }

    /// Centred by its baseline, since not every program that shows SVG knows `dominant-baseline`.
    fn text(&self, centre: Point, text: &str) -> String {
        let Point { x, y } = centre - self.corner;
        format!(r#"<text x="{x:.1}" y="{:.1}">{}</text>"#, y + BASELINE, escaped(text))
    }
}
