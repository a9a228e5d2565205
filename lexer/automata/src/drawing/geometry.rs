//! Points, boxes and curves. Only arithmetic and square roots are used, so every machine draws the same picture.

use std::ops::{Add, Mul, Sub};

/// A point or a direction, in pixels, with y growing downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

pub(super) const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Point;
    fn mul(self, factor: f64) -> Point {
        point(self.x * factor, self.y * factor)
    }
}

impl Point {
    pub(super) fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub(super) fn unit(self) -> Point {
        self * (1.0 / self.length().max(f64::EPSILON))
    }

    pub(super) fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// A quarter turn to the left: from rightwards to upwards.
    pub(super) fn left(self) -> Point {
        point(self.y, -self.x)
    }
}

/// An upright box.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Rect {
    pub(super) centre: Point,
    /// Half its width and half its height.
    pub(super) half: Point,
}

impl Rect {
    /// The smallest box that holds all of `points`.
    pub(super) fn around(points: impl IntoIterator<Item = Point>) -> Rect {
        let (mut low, mut high) = (point(f64::MAX, f64::MAX), point(f64::MIN, f64::MIN));
        for it in points {
            low = point(low.x.min(it.x), low.y.min(it.y));
            high = point(high.x.max(it.x), high.y.max(it.y));
        }
        Rect { centre: (low + high) * 0.5, half: (high - low) * 0.5 }
    }

    pub(super) fn grown(self, margin: f64) -> Rect {
        Rect { half: self.half + point(margin, margin), ..self }
    }

    /// The top left and the bottom right.
    pub(super) fn corners(self) -> [Point; 2] {
        [self.centre - self.half, self.centre + self.half]
    }

    pub(super) fn overlaps(&self, other: &Rect) -> bool {
        (self.centre.x - other.centre.x).abs() < self.half.x + other.half.x
            && (self.centre.y - other.centre.y).abs() < self.half.y + other.half.y
    }

    pub(super) fn overlaps_circle(&self, centre: Point, radius: f64) -> bool {
        let x = ((self.centre.x - centre.x).abs() - self.half.x).max(0.0);
        let y = ((self.centre.y - centre.y).abs() - self.half.y).max(0.0);
        x * x + y * y < radius * radius
    }
}

/// A cubic Bézier curve: its start, two control points, and its end.
#[derive(Clone, Copy, Debug)]
pub(super) struct Curve(pub(super) [Point; 4]);

impl Curve {
    /// The curve between the rims of two circles, which leaves each towards its control point.
    pub(super) fn between([from, first, second, to]: [Point; 4], radius: f64) -> Curve {
        Curve([from + (first - from).unit() * radius, first, second, to + (second - to).unit() * radius])
    }

    /// The point at `t`, from 0 to 1.
    pub(super) fn at(&self, t: f64) -> Point {
        let ([p0, p1, p2, p3], s) = (self.0, 1.0 - t);
        let (w0, w1, w2, w3) = (s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t);
        point(p0.x * w0 + p1.x * w1 + p2.x * w2 + p3.x * w3, p0.y * w0 + p1.y * w1 + p2.y * w2 + p3.y * w3)
    }

    /// The direction at `t`.
    pub(super) fn heading(&self, t: f64) -> Point {
        (self.at(t + 0.01) - self.at(t - 0.01)).unit()
    }

    /// How far its middle is from halfway between its ends.
    pub(super) fn height(&self) -> f64 {
        (self.at(0.5) - (self.0[0] + self.0[3]) * 0.5).length()
    }

    /// Whether the two cross, judged by a few straight pieces of each.
    pub(super) fn crosses(&self, other: &Curve) -> bool {
        const PIECES: usize = 7;
        if !Rect::around(self.0).grown(1.0).overlaps(&Rect::around(other.0)) {
            return false;
        }
        let corners = |curve: &Curve| -> [Point; PIECES + 1] {
            std::array::from_fn(|index| curve.at(index as f64 / PIECES as f64))
        };
        let straddles = |ends: &[Point], line: &[Point]| {
            let side = |end: Point| (end - line[0]).dot((line[1] - line[0]).left());
            side(ends[0]) * side(ends[1]) < 0.0
        };
        let (own, others) = (corners(self), corners(other));
        own.windows(2).any(|a| others.windows(2).any(|b| straddles(a, b) && straddles(b, a)))
    }

    /// Points along the curve, about `step` apart.
    pub(super) fn points(self, step: f64) -> impl Iterator<Item = Point> {
        let length: f64 = self.0.windows(2).map(|pair| (pair[1] - pair[0]).length()).sum();
        let count = (length / step).ceil().max(1.0);
        (0..=count as usize).map(move |index| self.at(index as f64 / count))
    }
}
