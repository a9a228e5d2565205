//! Pictures of automata: placing the states, routing the arrows, and writing SVG, TikZ and DOT.

mod canvas;
mod dot;
mod geometry;
mod grid;
mod layers;
mod route;
mod sketch;
mod structure;
mod svg;
mod tikz;
mod untangle;

use geometry::{Curve, Point, Rect, point};
use layers::Graph;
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
const SPREADS: [f64; 5] = [1.25, 1.6, 2.2, 3.2, 5.0];

/// What two arrows that cross cost, beyond the squares that they share.
const CROSSING_COST: f64 = 60.0;

/// The height past which an arch looks like a detour.
const FAR_ROUND: f64 = 100.0;

/// What a pixel of width and one of height cost. Slides and screens have more room for width.
const SIZE_COST: Point = point(0.08, 0.5);

/// A picture of up to this height fits a slide, whatever its shape.
const LOW: f64 = 350.0;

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
        Self::with_arrows(automaton, automaton.drawn_arrows())
    }

    fn with_arrows(automaton: &'a Automaton, arrows: Vec<Arrow>) -> Result<Self, TooLarge> {
        let states = automaton.state_count();
        if states > MAX_DRAWN_STATES || arrows.len() > MAX_DRAWN_ARROWS {
            return Err(TooLarge::Drawing { states, arrows: arrows.len() });
        }
        let sizes = Sizes::of(automaton);
        let by_structure = structure::place(automaton.nfa(), sizes);
        let is_thompson = by_structure.is_some();
        let draw = |centres: &[Point], scale| Self::routed(automaton, &arrows, centres, is_thompson, scale);
        let cheapest = |placings: Vec<Vec<Point>>, so_far: Option<Self>| {
            let drawings = so_far.into_iter().chain(placings.iter().map(|centres| draw(centres, 1.0)));
            drawings.min_by(|a, b| a.cost.total_cmp(&b.cost)).expect("there is always a placing")
        };
        let graph = Graph::new(states, automaton.start(), &arrows);
        let mut best =
            cheapest(by_structure.map_or_else(|| graph.orderly_placings(sizes), |it| vec![it]), None);
        if !is_thompson && !best.is_tidy() {
            best = cheapest(graph.shaken_placings(sizes), Some(best));
        }
        let centres = best.centres.clone();
        for scale in SPREADS {
            if best.cost >= FORBIDDEN {
                best = draw(&centres, scale);
            }
        }
        Ok(best)
    }

    /// The drawing with its states at `centres`, spread by `scale` around the start state.
    fn routed(
        automaton: &'a Automaton,
        arrows: &[Arrow],
        centres: &[Point],
        is_thompson: bool,
        scale: f64,
    ) -> Self {
        let centres = centres.iter().map(|&at| (at - centres[automaton.start()]) * scale).collect();
        let radius = Sizes::of(automaton).radius;
        let mut drawing =
            Self { automaton, radius, centres, arrows: arrows.to_vec(), routes: Vec::new(), cost: 0.0 };
        let scene =
            Scene { centres: &drawing.centres, radius, fixtures: drawing.fixtures(), is_thompson, scale };
        (drawing.routes, drawing.cost) = route::route(&scene, arrows);
        let size = drawing.bounds().half * 2.0;
        drawing.cost += SIZE_COST.dot(size) + CROSSING_COST * drawing.crossings() as f64;
        drawing
    }

    /// Whether it suits a slide, with no arrow that goes far round or crosses another.
    fn is_tidy(&self) -> bool {
        let size = self.bounds().half * 2.0;
        let goes_far_round = |route: &Route| route.curve.height() > FAR_ROUND;
        size.y <= LOW.max(0.8 * size.x) && !self.routes.iter().any(goes_far_round) && self.crossings() == 0
    }

    fn crossings(&self) -> usize {
        let curves: Vec<Curve> = self.routes.iter().map(|route| route.curve).collect();
        let crossed =
            |index: usize| curves[..index].iter().filter(|other| other.crosses(&curves[index])).count();
        (0..curves.len()).map(crossed).sum()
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

impl Automaton {
    /// The centre of each state, as in the SVG. An automaton too large to draw is still put in columns.
    pub(crate) fn positions(&self) -> Vec<Point> {
        let (centres, corner) = match Drawing::new(self) {
            Ok(drawing) => (drawing.centres.clone(), drawing.bounds().corners()[0]),
            Err(_) => {
                let arrows = self.arrows();
                let centres =
                    Graph::new(self.state_count(), self.start(), &arrows).rough_placing(Sizes::of(self));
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
