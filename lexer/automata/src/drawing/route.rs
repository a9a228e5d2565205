//! Finding a way for each arrow between placed states, and a place for its label.
//!
//! Each arrow tries a straight line, then ever higher arches, and takes the cheapest. Short arrows choose first, so
//! long ones go round them. Then each chooses again, knowing where all the others are, and places its label.

use super::canvas::Canvas;
use super::geometry::{Curve, Point, Rect, point};
use super::{Route, label_size};
use crate::Arrow;

/// The cost of what must not happen: a curve through a state, or a label on a state or another label.
pub(super) const FORBIDDEN: f64 = 1e9;

/// The costs of a curve, for each square that it shares with another curve, or with a label.
const ON_CURVE: f64 = 14.0;
const ON_LABEL: f64 = 60.0;

/// The costs of a label, for each square that another curve passes: under it, or so near that it could be that one's.
const UNDER_CURVE: f64 = 20.0;
const NEAR_CURVE: f64 = 2.0;
const NEAR: f64 = 7.0;

/// The costs of a label on its second-best side: of a sloping line, and of anything else.
const TURNED: f64 = 4.0;
const TURNED_BADLY: f64 = 36.0;

/// The costs of an arch: for being one, for each pixel of height, and for being as high as it is long.
const ARCHED: f64 = 40.0;
const RAISED: f64 = 0.3;
const BULGE: f64 = 120.0;

/// The costs of an arrow for where its ends are: for each pixel between them, if not level, and if it leads left.
const LONG: f64 = 0.12;
const SLOPING: f64 = 16.0;
const LEFTWARDS: f64 = 30.0;

const HEIGHTS: [f64; 14] =
    [18.0, 28.0, 40.0, 52.0, 66.0, 82.0, 100.0, 120.0, 145.0, 175.0, 210.0, 250.0, 300.0, 360.0];

/// Where along an arrow its label may stand, best first.
const LABEL_PLACES: [f64; 9] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];

/// The ways in which a loop may point, best first.
const LOOP_DIRECTIONS: [Point; 8] = [
    point(0.0, -1.0),
    point(0.0, 1.0),
    point(1.0, 0.0),
    point(-1.0, -1.0),
    point(1.0, -1.0),
    point(-1.0, 1.0),
    point(1.0, 1.0),
    point(-1.0, 0.0),
];

/// What the arrows must find their way among.
pub(super) struct Scene<'a> {
    pub(super) centres: &'a [Point],
    pub(super) radius: f64,
    /// The start arrow, and the captions under states.
    pub(super) fixtures: Vec<Rect>,
    /// In a Thompson NFA, edges back arch above and skips below. In other diagrams it is the other way, by preference.
    pub(super) is_thompson: bool,
    /// How far the states have been spread out. Arches grow with it.
    pub(super) scale: f64,
}

/// A route for each of `arrows`, and the cost of them all.
pub(super) fn route(scene: &Scene, arrows: &[Arrow]) -> (Vec<Route>, f64) {
    let area = Rect::around(scene.centres.iter().copied()).grown(420.0 * scene.scale);
    let mut router = Router { scene, canvas: Canvas::new(area), routes: vec![None; arrows.len()] };
    scene
        .centres
        .iter()
        .enumerate()
        .for_each(|(state, &at)| router.canvas.add_state(state, at, scene.radius));
    scene.fixtures.iter().for_each(|&fixture| router.canvas.change_label(fixture, 3));

    let span = |index: usize| scene.centres[arrows[index].to] - scene.centres[arrows[index].from];
    let mut order: Vec<usize> = (0..arrows.len()).collect();
    order.sort_by_key(|&index| {
        (span(index).length() == 0.0, span(index).length() as u64, span(index).x < 0.0)
    });
    for &index in &order {
        router.reroute(index, &arrows[index]);
        if !router.keeps_side(span(index)) {
            router.forget_label(index);
        }
    }
    for &index in &order {
        router.reroute(index, &arrows[index]);
    }
    let total =
        order.iter().map(|&index| router.reroute(index, &arrows[index]) + cost_of_span(span(index))).sum();
    (router.routes.into_iter().flatten().collect(), total)
}

/// Of two placings that route as well, the better has arrows that are short, level and lead to the right.
fn cost_of_span(span: Point) -> f64 {
    let sloping = if span.y == 0.0 { 0.0 } else { SLOPING };
    LONG * span.length() + sloping + if span.x < 0.0 { LEFTWARDS } else { 0.0 }
}

struct Router<'a> {
    scene: &'a Scene<'a>,
    canvas: Canvas,
    routes: Vec<Option<Route>>,
}

impl Router<'_> {
    /// Gives arrow `index` its cheapest route as things stand, and returns the cost.
    fn reroute(&mut self, index: usize, arrow: &Arrow) -> f64 {
        if let Some(old) = self.routes[index].take() {
            self.draw(old, -1);
        }
        let half = label_size(&arrow.label()) * 0.5;
        let mut candidates = if arrow.from == arrow.to { self.loops(arrow) } else { self.arches(arrow) };
        candidates.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        let (mut best, mut least) = (None, f64::INFINITY);
        for candidate in candidates {
            let cost = candidate.cost + self.cost_of_curve(candidate.curve, arrow, least - candidate.cost);
            if cost < least {
                let (label, label_cost) = self.place_label(&candidate, half, arrow.from == arrow.to);
                if cost + label_cost < least {
                    let Candidate { curve, is_straight, .. } = candidate;
                    (best, least) = (Some(Route { curve, is_straight, label }), cost + label_cost);
                }
            }
        }
        if let Some(route) = best {
            self.draw(route, 1);
        }
        self.routes[index] = best;
        least
    }

    /// Whether arches must give way to the label of such a line, rather than it to them. The book has each label
    /// above a level line, and outside a union.
    fn keeps_side(&self, span: Point) -> bool {
        span.y == 0.0 || self.scene.is_thompson
    }

    /// Shrinks a label to nothing, so that it does not stand in the way of curves that have no route yet.
    fn forget_label(&mut self, index: usize) {
        let Some(route) = self.routes[index] else { return };
        let bare = Route { label: Rect { centre: route.curve.0[0], half: Point::default() }, ..route };
        self.draw(route, -1);
        self.draw(bare, 1);
        self.routes[index] = Some(bare);
    }

    fn draw(&mut self, route: Route, change: i16) {
        self.canvas.change_curve(route.curve, change);
        self.canvas.change_label(route.label.grown(2.0), change);
    }

    fn arches(&self, arrow: &Arrow) -> Vec<Candidate> {
        let Scene { centres, radius, is_thompson, scale, .. } = *self.scene;
        let (hand, wrong_hand) = if is_thompson { (-1.0, 400.0) } else { (1.0, 14.0) };
        let (from, to) = (centres[arrow.from], centres[arrow.to]);
        let (along, length) = ((to - from).unit(), (to - from).length());
        let arch = |height: f64, inset: f64| {
            let lift = along.left() * (height * 4.0 / 3.0);
            Curve::between([from, from + along * inset + lift, to - along * inset + lift, to], radius)
        };
        // A straight arrow's label goes above it, unless it slopes in the lower half of the picture.
        let is_low = from.y != to.y && from.y + to.y > 0.0;
        let side = if (along.x >= 0.0) != is_low { 1.0 } else { -1.0 };
        let cost = if is_thompson && along.x < 0.0 { wrong_hand } else { 0.0 };
        let mut all = vec![Candidate { curve: arch(0.0, length / 3.0), is_straight: true, side, cost }];
        for (height, side) in HEIGHTS.into_iter().flat_map(|height| [(height, hand), (height, -hand)]) {
            let bulge = if is_thompson { 0.0 } else { BULGE } * (height / length) * (height / length);
            let cost = ARCHED + RAISED * height + bulge + if side == hand { 0.0 } else { wrong_hand };
            let lift = side * height * scale.sqrt();
            let candidate =
                |inset, cost| Candidate { curve: arch(lift, inset), is_straight: false, side, cost };
            all.push(candidate((0.28 * length).max(radius + 8.0), cost));
            // A steep arch clears the states next to its ends. A low one would turn back into its own.
            all.extend((height >= radius + 20.0).then(|| candidate(0.06 * length, cost + 12.0)));
        }
        all
    }

    fn loops(&self, arrow: &Arrow) -> Vec<Candidate> {
        let (centre, radius) = (self.scene.centres[arrow.from], self.scene.radius);
        let candidate = |(rank, direction): (usize, Point)| {
            let (tip, aside) = (centre + direction.unit() * (radius + 42.0), direction.unit().left() * 27.0);
            let curve = Curve::between([centre, tip + aside, tip - aside, centre], radius);
            Candidate { curve, is_straight: false, side: 1.0, cost: 12.0 * rank.min(3) as f64 }
        };
        LOOP_DIRECTIONS.into_iter().enumerate().map(candidate).collect()
    }

    /// Stops counting once the cost is past `enough`.
    fn cost_of_curve(&self, curve: Curve, arrow: &Arrow, enough: f64) -> f64 {
        let mut cost = 0.0;
        for place in curve.points(self.canvas.step) {
            if cost >= enough {
                break;
            }
            let square = self.canvas.at(place);
            if square
                .state
                .is_some_and(|state| usize::from(state) != arrow.from && usize::from(state) != arrow.to)
            {
                return FORBIDDEN;
            }
            cost += ON_CURVE * f64::from(square.curves) + ON_LABEL * f64::from(square.labels);
        }
        cost
    }

    /// The cheapest box beside the curve, and its cost.
    fn place_label(&self, candidate: &Candidate, half: Point, is_loop: bool) -> (Rect, f64) {
        let [start, .., end] = candidate.curve.0;
        let turning =
            if candidate.is_straight && !self.keeps_side(end - start) { TURNED } else { TURNED_BADLY };
        let sides = [(candidate.side, 0.0), (-candidate.side, turning)];
        let (mut best, mut least) = (Rect::default(), f64::INFINITY);
        for (rank, t) in LABEL_PLACES.into_iter().enumerate() {
            for &(side, side_cost) in &sides[..if is_loop { 1 } else { 2 }] {
                let cost = 4.0 * rank as f64 + side_cost;
                if cost >= least {
                    continue;
                }
                let away = candidate.curve.heading(t).left() * side;
                let reach = away.x.abs() * half.x + away.y.abs() * half.y + 3.0;
                // A loop that points aslant has the label's corner at its tip, or a wide label would drift off.
                let is_aslant = is_loop && away.x.abs().min(away.y.abs()) > 0.5;
                let corner = point(half.x.copysign(away.x), half.y.copysign(away.y));
                let label = Rect {
                    centre: candidate.curve.at(t) + if is_aslant { corner } else { away * reach },
                    half,
                };
                let cost = cost + self.cost_of_label(label);
                if cost < least {
                    (best, least) = (label, cost);
                }
            }
        }
        (best, least)
    }

    fn cost_of_label(&self, label: Rect) -> f64 {
        let (Scene { centres, radius, fixtures, .. }, padded) = (self.scene, label.grown(1.0));
        let mut others = self.routes.iter().flatten().map(|route| &route.label).chain(fixtures);
        if others.any(|other| other.overlaps(&padded))
            || centres.iter().any(|&at| padded.overlaps_circle(at, *radius))
        {
            return FORBIDDEN;
        }
        // In Thompson's layout, a label's place tells whose it is.
        let near = if self.scene.is_thompson { 0 } else { self.canvas.ink_in(label.grown(NEAR)) };
        NEAR_CURVE * near as f64 + UNDER_CURVE * self.canvas.ink_in(label.grown(-1.0)) as f64
    }
}

struct Candidate {
    curve: Curve,
    is_straight: bool,
    /// 1 if its label would rather be on its left, and -1 on its right.
    side: f64,
    /// The cost of its shape, wherever it lies.
    cost: f64,
}
