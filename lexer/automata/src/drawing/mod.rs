//! Pictures of automata: placing the states, routing the arrows, and writing SVG, TikZ and DOT.

mod canvas;
mod dot;
mod geometry;
mod layers;
mod route;
mod sketch;
mod structure;
mod svg;
mod tikz;

use geometry::{Curve, Point, Rect, point};
use layers::{Detours, Graph};
use route::{FORBIDDEN, Scene};
pub use sketch::sketch_svg;

use crate::symbols::{clipped, text_width};
use crate::{Arrow, Automaton, StateId, TooLarge};

/// The most states that are drawn. Graphviz does better with more.
pub const MAX_DRAWN_STATES: usize = 120;

/// The most arrows that are drawn.
pub const MAX_DRAWN_ARROWS: usize = 240;

/// Text is in a fixed-width font, so that its size is known without the font at hand.
const FONT_SIZE: f64 = 16.0;
const CHARACTER_WIDTH: f64 = 0.61 * FONT_SIZE;
const LINE_HEIGHT: f64 = 18.0;

const START_ARROW: f64 = 34.0;
const MARGIN: f64 = 10.0;

/// Longer texts end in `…`.
const LONGEST_NAME: usize = 16;
const LONGEST_LABEL: usize = 40;

/// The states are spread by each of these in turn, until nothing overlaps.
const SCALES: [f64; 6] = [1.0, 1.25, 1.6, 2.2, 3.2, 5.0];

/// An automaton with a place for everything in it.
struct Drawing<'a> {
    automaton: &'a Automaton,
    radius: f64,
    centres: Vec<Point>,
    arrows: Vec<Arrow>,
    /// One for each arrow.
    routes: Vec<Route>,
    cost: f64,
}

#[derive(Clone, Copy)]
struct Route {
    curve: Curve,
    is_straight: bool,
    label: Rect,
}

/// The room that any one state may need.
#[derive(Clone, Copy)]
struct Sizes {
    radius: f64,
    /// The size of the largest rule name under a state.
    caption: Point,
}

impl Sizes {
    fn of(automaton: &Automaton) -> Sizes {
        let states = || 0..automaton.state_count();
        let widest = states().map(|state| text_width(&shown_name(automaton, state))).max().unwrap_or(0);
        let captions = states().filter_map(|state| automaton.rule_name(state)).map(label_size);
        let caption = captions.max_by(|a, b| a.x.total_cmp(&b.x)).unwrap_or_default();
        Sizes { radius: (widest as f64 * CHARACTER_WIDTH / 2.0 + 9.0).ceil().max(20.0), caption }
    }
}

impl<'a> Drawing<'a> {
    fn new(automaton: &'a Automaton) -> Result<Self, TooLarge> {
        Self::with_arrows(automaton, automaton.arrows())
    }

    fn with_arrows(automaton: &'a Automaton, arrows: Vec<Arrow>) -> Result<Self, TooLarge> {
        let states = automaton.state_count();
        if states > MAX_DRAWN_STATES || arrows.len() > MAX_DRAWN_ARROWS {
            return Err(TooLarge::Drawing { states, arrows: arrows.len() });
        }
        let sizes = Sizes::of(automaton);
        let by_structure = structure::place(automaton.nfa(), sizes);
        let is_thompson = by_structure.is_some();
        let placings =
            by_structure.map_or_else(|| placings_in_columns(automaton, &arrows, sizes), |it| vec![it]);
        let attempt = |centres: &[Point], scale: f64| {
            let axis = centres[automaton.start()];
            let centres = centres.iter().map(|&at| (at - axis) * scale).collect();
            let unrouted = Self {
                automaton,
                radius: sizes.radius,
                centres,
                arrows: arrows.clone(),
                routes: Vec::new(),
                cost: 0.0,
            };
            unrouted.routed(is_thompson, scale)
        };
        let (mut best, mut placing) = (attempt(&placings[0], 1.0), &placings[0]);
        for other in &placings[1..] {
            let drawing = attempt(other, 1.0);
            if drawing.cost < best.cost {
                (best, placing) = (drawing, other);
            }
        }
        for &scale in &SCALES[1..] {
            if best.cost >= FORBIDDEN {
                best = attempt(placing, scale);
            }
        }
        Ok(best)
    }

    fn routed(self, is_thompson: bool, scale: f64) -> Self {
        let scene = Scene {
            centres: &self.centres,
            radius: self.radius,
            fixtures: self.fixtures(),
            is_thompson,
            scale,
        };
        let (routes, cost) = route::route(&scene, &self.arrows);
        Self { routes, cost, ..self }
    }

    /// The tail and the head of the arrow into the start state.
    fn start_arrow(&self) -> [Point; 2] {
        let head = self.centres[self.automaton.start()] - point(self.radius, 0.0);
        [head - point(START_ARROW, 0.0), head]
    }

    /// The name of the rule that `state` accepts, and its box under the state.
    fn caption(&self, state: StateId) -> Option<(String, Rect)> {
        let name = self.automaton.rule_name(state)?;
        let half = label_size(name) * 0.5;
        let centre = self.centres[state] + point(0.0, self.radius + half.y + 3.0);
        Some((shown_label(name), Rect { centre, half }))
    }

    fn fixtures(&self) -> Vec<Rect> {
        let captions = (0..self.centres.len()).filter_map(|state| Some(self.caption(state)?.1));
        captions.chain([Rect::around(self.start_arrow()).grown(5.0)]).collect()
    }

    /// The box around everything, with a margin.
    fn bounds(&self) -> Rect {
        let states =
            self.centres.iter().map(|&centre| Rect { centre, half: point(self.radius, self.radius) });
        let boxes = states.chain(self.fixtures()).chain(self.routes.iter().map(|route| route.label));
        let curves = self.routes.iter().flat_map(|route| route.curve.points(10.0));
        Rect::around(boxes.flat_map(Rect::corners).chain(curves)).grown(MARGIN)
    }
}

/// A few ways to place the states, among which routing will choose.
fn placings_in_columns(automaton: &Automaton, arrows: &[Arrow], sizes: Sizes) -> Vec<Vec<Point>> {
    let graph = Graph::new(automaton.state_count(), automaton.start(), arrows);
    let nearest = graph.stacked(&graph.nearest_columns());
    let mut grids = vec![graph.untangled(nearest.clone(), Detours::Dear)];
    // A large automaton in one long line is never the best, and is the slowest to route.
    if arrows.len() <= 40 {
        let farthest = graph.stacked(&graph.farthest_columns());
        grids.extend([graph.untangled(nearest.clone(), Detours::Cheap), nearest]);
        grids.extend(
            [Detours::Cheap, Detours::Dear].map(|detours| graph.untangled(farthest.clone(), detours)),
        );
        grids.push(farthest);
    }
    let mut placings = Vec::new();
    for centres in grids.iter().map(|cells| graph.centres(cells, sizes)) {
        if !placings.contains(&centres) {
            placings.push(centres);
        }
    }
    placings
}

impl Automaton {
    /// The centre of each state, as in the SVG. An automaton too large to draw is still put in columns.
    pub(crate) fn positions(&self) -> Vec<Point> {
        let (centres, corner) = match Drawing::new(self) {
            Ok(drawing) => (drawing.centres.clone(), drawing.bounds().corners()[0]),
            Err(_) => {
                let arrows = self.arrows();
                let graph = Graph::new(self.state_count(), self.start(), &arrows);
                let centres = graph.centres(&graph.stacked(&graph.nearest_columns()), Sizes::of(self));
                let corner = Rect::around(centres.iter().copied()).grown(80.0).corners()[0];
                (centres, corner)
            }
        };
        centres.into_iter().map(|centre| centre - corner).collect()
    }
}

fn shown_name(automaton: &Automaton, state: StateId) -> String {
    clipped(automaton.name(state), LONGEST_NAME)
}

fn shown_label(label: &str) -> String {
    clipped(label, LONGEST_LABEL)
}

fn label_size(label: &str) -> Point {
    point(text_width(&shown_label(label)) as f64 * CHARACTER_WIDTH + 4.0, LINE_HEIGHT)
}
