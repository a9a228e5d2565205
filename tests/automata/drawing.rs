//! The geometry of the pictures, measured on the SVG itself.

use minic_automata::{Automaton, Concat, Nfa, Regex, SymbolSet, sketch_svg};
use pretty_assertions::assert_eq;

use crate::common::{Random, Scratch, minic};
use crate::property::Expression;
use crate::{ABB, NUMBER, file, minimal, nfa, read};

type Point = [f64; 2];

/// Left, top, right and bottom.
type Rect = [f64; 4];

#[derive(Default)]
struct Picture {
    size: Point,
    radius: f64,
    centres: Vec<Point>,
    rings: Vec<usize>,
    /// The two states of each arrow, and points along it.
    edges: Vec<([usize; 2], Vec<Point>)>,
    /// Labels, and captions under states.
    labels: Vec<Rect>,
}

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    element.split_once(&format!(" {name}=\"")).unwrap().1.split_once('"').unwrap().0
}

fn number(element: &str, name: &str) -> f64 {
    attribute(element, name).parse().unwrap()
}

fn numbers(text: &str) -> Vec<f64> {
    text.split(|c: char| !c.is_ascii_digit() && !".-".contains(c)).filter_map(|it| it.parse().ok()).collect()
}

/// The ink of a `<text>` in a fixed-width font of 16 pixels.
fn text_box(element: &str) -> Rect {
    let text = element.split_once('>').unwrap().1.split_once('<').unwrap().0;
    let length = text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").chars().count();
    let (x, y, half) = (number(element, "x"), number(element, "y"), length as f64 * 9.64 / 2.0);
    [x - half, y - 13.0, x + half, y + 3.0]
}

/// Points on a line or a Bézier curve, by de Casteljau's construction.
fn along(path: &str) -> Vec<Point> {
    let controls: Vec<Point> = numbers(path).chunks(2).map(|it| [it[0], it[1]]).collect();
    let at = |t: f64| {
        let mut points = controls.clone();
        for last in (1..points.len()).rev() {
            (0..last).for_each(|i| {
                points[i] = [0, 1].map(|axis| points[i][axis] * (1.0 - t) + points[i + 1][axis] * t)
            });
        }
        points[0]
    };
    (0..=100).map(|step| at(f64::from(step) / 100.0)).collect()
}

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

impl Picture {
    fn of(svg: &str) -> Picture {
        let mut picture =
            Picture { size: [number(svg, "width"), number(svg, "height")], ..Picture::default() };
        for line in svg.lines() {
            let texts = line.split("<text").skip(1).map(text_box);
            if line.starts_with("<g class=\"state\"") {
                picture.radius = number(line, "r");
                picture.centres.push([number(line, "cx"), number(line, "cy")]);
                picture.rings.push(line.matches("<circle").count());
                picture.labels.extend(texts.skip(1));
            } else if line.starts_with("<g class=\"edge\"") {
                let ends = ["data-from", "data-to"].map(|name| number(line, name) as usize);
                picture.edges.push((ends, along(attribute(line, "d"))));
                picture.labels.extend(texts);
            }
        }
        picture
    }

    /// The first thing wrong with it.
    fn flaw(&self) -> Option<String> {
        let is_outside = |[x, y]: Point| x < 0.0 || y < 0.0 || x > self.size[0] || y > self.size[1];
        for (state, &centre) in self.centres.iter().enumerate() {
            if self.centres[..state].iter().any(|&other| distance(centre, other) < 2.0 * self.radius + 10.0) {
                return Some(format!("state {state} is on another"));
            }
            let nearest = |it: &Rect| [centre[0].clamp(it[0], it[2]), centre[1].clamp(it[1], it[3])];
            if self.labels.iter().any(|label| distance(centre, nearest(label)) < self.radius) {
                return Some(format!("a label is on state {state}"));
            }
            for (ends, points) in &self.edges {
                // An arrow touches its own states, and its line ends just inside its head.
                let clearance = self.radius + if ends.contains(&state) { -0.5 } else { 1.0 };
                if points.iter().any(|&point| distance(point, centre) < clearance) {
                    return Some(format!("the arrow {ends:?} runs through state {state}"));
                }
            }
        }
        for (index, a) in self.labels.iter().enumerate() {
            let overlaps = |b: &Rect| a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
            if self.labels[..index].iter().any(overlaps)
                || is_outside([a[0], a[1]])
                || is_outside([a[2], a[3]])
            {
                return Some(format!("the label at {a:?} is on another, or cut off"));
            }
        }
        self.edges.iter().find_map(|(ends, points)| {
            let is_loose =
                |point: Point, state: usize| distance(point, self.centres[state]) > self.radius + 3.0;
            let is_wrong = is_loose(points[0], ends[0])
                || is_loose(points[100], ends[1])
                || points.iter().any(|&it| is_outside(it));
            is_wrong.then(|| format!("the arrow {ends:?} misses its states, or is cut off"))
        })
    }

    /// The number of pairs of arrows that cross.
    fn crossings(&self) -> usize {
        let side = |line: &[Point], [x, y]: Point| {
            (line[1][0] - line[0][0]) * (y - line[0][1]) - (line[1][1] - line[0][1]) * (x - line[0][0])
        };
        let straddles = |a: &[Point], b: &[Point]| side(a, b[0]) * side(a, b[1]) < 0.0;
        let cross = |a: &[Point], b: &[Point]| {
            a.windows(2).any(|a| b.windows(2).any(|b| straddles(a, b) && straddles(b, a)))
        };
        let paths: Vec<Vec<Point>> =
            self.edges.iter().map(|(_, points)| points.iter().copied().step_by(4).collect()).collect();
        (0..paths.len()).map(|it| paths[..it].iter().filter(|other| cross(other, &paths[it])).count()).sum()
    }

    fn has_an_arrow_through_a_label(&self) -> bool {
        let mut points = self.edges.iter().flat_map(|(_, points)| points);
        points.any(|&[x, y]| self.labels.iter().any(|it| it[0] < x && x < it[2] && it[1] < y && y < it[3]))
    }
}

#[track_caller]
fn checked(automaton: &Automaton) -> Picture {
    let picture = Picture::of(&automaton.to_svg().unwrap());
    assert_eq!(picture.flaw(), None, "\n{}", automaton.to_text());
    assert_eq!(picture.edges.len(), automaton.arrows().len());
    let rings: Vec<usize> =
        (0..automaton.state_count()).map(|it| 1 + usize::from(automaton.is_accepting(it))).collect();
    assert_eq!(picture.rings, rings);
    picture
}

fn random_dfa(random: &mut Random, states: usize, labels: &[&str]) -> Automaton {
    let mut nfa = Nfa::new();
    (0..states).for_each(|_| _ = nfa.add_state());
    nfa.add_start(0);
    nfa.set_rule(states - 1, 0);
    for (state, label) in (0..states).flat_map(|state| labels.iter().map(move |label| (state, label))) {
        let on = SymbolSet::from_ranges(label.chars().map(|c| (c.into(), c.into())));
        nfa.add_edge(state, Some(on), random.below(states));
    }
    Automaton::from_nfa(nfa)
}

#[test]
fn the_lectures_pictures_are_spotless() {
    for expression in [ABB, "(0|1)*00|0", NUMBER, "<|<=|<>|=|>|>=", "((a|b|c)*d?)+|(a*)*", "∅", "a*b*c*"] {
        let nfa = nfa(expression);
        for automaton in [nfa.subsets(100, |_| {}).unwrap(), minimal(&nfa), nfa] {
            assert!(
                !checked(&automaton).has_an_arrow_through_a_label(),
                "{expression}\n{}",
                automaton.to_text()
            );
        }
    }
    let scanner = minic(&["nfa", &file("three-rules.l"), "--format", "svg"]).stdout;
    assert_eq!(Picture::of(&scanner).flaw(), None);
    checked(&read(
        "start: even_so_far\naccept A_LONG_RULE: odd\neven_so_far [A-Za-z_] odd\nodd a odd\nlost b odd",
    ));
}

#[test]
fn homework_dfas_are_wide_and_have_no_crossings() {
    for expression in [ABB, NUMBER, "(a|b)*(aa|bb)(a|b)*", "(a|b)*a(a|b)(a|b)", "a*b*c*", "(a|b)*ababb"] {
        let picture = checked(&nfa(expression).subsets(100, |_| {}).unwrap());
        assert_eq!(picture.crossings(), 0, "{expression}");
        let Picture { size: [width, height], centres, .. } = picture;
        assert!(height < width, "{expression}");
        assert!(
            centres[1..].iter().all(|centre| centre[0] > centres[0][0]),
            "{expression} starts at the left"
        );
    }
}

#[test]
fn the_number_pattern_is_one_row_as_in_the_book() {
    let Picture { centres, .. } = checked(&minimal(&nfa(NUMBER)));
    assert!(centres.iter().all(|centre| centre[1] == centres[0][1]));
}

#[test]
fn every_arrow_of_an_automaton_with_no_cycle_leads_onwards() {
    let Picture { centres, edges, .. } = checked(&minimal(&nfa("if|in|int|else|elif|end|for")));
    assert!(edges.iter().all(|([from, to], _)| centres[*from][0] <= centres[*to][0]));
}

#[test]
fn the_branches_of_a_tree_stand_in_one_column() {
    let Picture { centres, .. } = checked(&nfa("<[>=<]|<a|<b|<c|<d").subsets(100, |_| {}).unwrap());
    assert!(centres[2..].iter().all(|centre| centre[0] == centres[2][0]));
}

#[test]
fn a_specs_dot_is_drawn_as_what_it_leaves_out() {
    let scratch = Scratch::new();
    scratch.write("any.l", "%%\n. ;\n");
    for format in ["svg", "dot"] {
        scratch.minic(&["nfa", "@any.l", "--format", format]).exits(0).prints("[^\\");
    }
    // Read back, `[^\n]` would be every other code point.
    scratch.minic(&["nfa", "@any.l"]).exits(0).prints(r"[\x00-\t\x0b-\xff]");
}

#[test]
fn arches_stay_outside_large_states() {
    let mut random = Random::new(5);
    for states in [5, 7, 9] {
        let mut text = "start: a_rather_long_0\naccept:\n".to_owned();
        for (from, label) in (0..states).flat_map(|from| ["a", "b", "c", "d", "e"].map(|label| (from, label)))
        {
            text += &format!("a_rather_long_{from} {label} a_rather_long_{}\n", random.below(states));
        }
        checked(&read(&text));
    }
}

#[test]
fn a_full_stop_is_large_enough_to_see() {
    assert!(nfa(NUMBER).to_svg().unwrap().contains(r#"font-size="26" font-weight="bold">.</text>"#));
}

#[test]
fn a_sketch_has_words_on_its_edges() {
    let states = [("0", None), ("1", None), ("2", Some("id"))];
    let svg = sketch_svg(&states, &[(0, "letter", 1), (1, "letter, digit", 1), (1, "<other>", 2)]).unwrap();
    let picture = Picture::of(&svg);
    assert_eq!((picture.flaw(), picture.rings), (None, vec![1, 1, 2]));
    assert!([">letter, digit<", ">&lt;other&gt;<", ">id<"].iter().all(|text| svg.contains(text)));
}

#[test]
fn a_thompson_nfa_is_laid_out_as_in_the_book() {
    let Picture { centres, edges, .. } = checked(&nfa(ABB));
    let axis = centres[0][1];
    let sides: Vec<_> = centres.iter().map(|[_, y]| y.total_cmp(&axis) as i8).collect();
    assert_eq!(sides, [0, 0, -1, -1, 1, 1, 0, 0, 0, 0, 0]);
    for ([from, to], points) in &edges {
        assert_eq!(centres[*from][0] < centres[*to][0], from < to);
        match (from, to) {
            (6, 1) => assert!(points[50][1] < centres[2][1], "the edge back arches over the union"),
            (0, 7) => assert!(points[50][1] > centres[4][1], "the edge that skips goes under it"),
            _ => {}
        }
    }
}

#[test]
fn nothing_overlaps_in_random_automata() {
    let mut random = Random::new(3);
    for round in 0..24 {
        let regex = Regex::parse(&Expression::random(&mut random, 3 + round / 2).text()).unwrap();
        let concat = [Concat::Merge, Concat::Epsilon][round % 2];
        Nfa::thompson(&regex, concat, 60).into_iter().for_each(|nfa| _ = checked(&Automaton::from_nfa(nfa)));
    }
    for states in [1, 2, 3, 5, 8, 30] {
        checked(&random_dfa(&mut random, states, &["a", "0123456789"]));
    }
    checked(&random_dfa(&mut random, 6, &["a", "b", "c", "d", "e", "f", "<>", "xyz_"]));
}

#[test]
#[ignore = "needs more time than the quick tests have"]
fn nothing_overlaps_in_many_dense_automata() {
    let mut random = Random::new(4);
    for states in (6..=30).step_by(3) {
        checked(&random_dfa(
            &mut random,
            states,
            &["a", "b", "0123456789", "+-", "ABCDEFxyz_"][..2 + states % 4],
        ));
    }
}

#[test]
fn tikz_and_jflap_have_the_positions_of_the_svg() {
    let automaton = nfa("(0|1)*00|0");
    let centres = checked(&automaton).centres;
    let places = |text: String, marker: &str| -> Vec<Vec<f64>> {
        let states = text.lines().filter(|line| line.contains("state"));
        states.filter_map(|line| Some(numbers(line.split_once(marker)?.1)[..2].to_vec())).collect()
    };
    assert_eq!(places(automaton.to_jff(), "<x>"), centres);
    let tikz = places(automaton.to_tikz().unwrap(), " at ");
    assert_eq!(tikz.len(), centres.len());
    for (at, centre) in tikz.iter().zip(&centres) {
        assert!(distance([at[0] + centres[0][0], at[1] + centres[0][1]], *centre) < 1.0);
    }
}
