//! Each token's path through the hand-written diagrams and through the generated DFA, with their pictures.

use minic_automata::sketch_svg;
use minic_scanner::{Diagram, ScannerKind, Source, Span, State, SymbolTable, Walk, characters};

use super::{Strings, tuple};
use crate::frame::text::harmless;
use crate::frame::{Failure, json};

/// What a state's loop has read is cut after this many characters.
const LONGEST_RUN: usize = 24;

/// Of a path that goes on and on, as through a long comment, so many moves are spelt out.
const MOST_MOVES: usize = 24;

/// For each scanner: its pictures, the different paths, and which of those each token takes.
pub(super) fn json(source: &Source) -> Result<String, Failure> {
    let [hand, table] = ScannerKind::ALL.map(|kind| Atlas::new(kind, source).json());
    Ok(json::object(&[("hand", &hand?), ("table", &table?)]))
}

/// As much of a diagram as is drawn.
struct Picture<'d> {
    diagram: &'d Diagram,
    /// The start state first.
    states: Vec<&'d State>,
}

struct Atlas<'s> {
    kind: ScannerKind,
    source: &'s Source,
    diagrams: Vec<Diagram>,
}

impl<'s> Atlas<'s> {
    fn new(kind: ScannerKind, source: &'s Source) -> Atlas<'s> {
        Atlas { kind, source, diagrams: kind.diagrams() }
    }

    fn json(&self) -> Result<String, Failure> {
        let (mut pictures, mut paths, mut taken) = (Vec::<Picture>::new(), Strings::default(), Vec::new());
        let mut walks: Vec<Walk> = Vec::new();
        for walk in self.kind.walks(self.source.text(), &mut SymbolTable::new()) {
            let token = walk.token;
            walks.push(walk);
            let Some(token) = token else { continue };
            // The DFA takes several walks over a directive.
            walks.retain(|walk| walk.lexeme.start >= token.span.start);
            let picture = self.picture(&walks[0]);
            let number = pictures.iter().position(|it| it.states == picture.states).unwrap_or_else(|| {
                pictures.push(picture);
                pictures.len() - 1
            });
            taken.push(paths.number(self.path(&walks, number, &pictures[number])));
            walks.clear();
        }
        let pictures: Vec<String> = pictures.iter().map(|it| self.drawn(it)).collect::<Result<_, _>>()?;
        Ok(json::object(&[
            ("pictures", &json::array(pictures)),
            ("paths", &json::array(paths.in_order())),
            ("taken", &json::array(taken)),
        ]))
    }

    /// Only what can follow the first character is drawn: the whole DFA would be too small to read.
    fn picture(&self, walk: &Walk) -> Picture<'_> {
        let diagram = self.diagrams.iter().find(|it| it.start == walk.start).expect("a walk has its diagram");
        let mut ids = vec![walk.start];
        ids.extend(walk.steps.first().map(|step| step.state));
        let mut explored = 1;
        while let Some(&id) = ids.get(explored) {
            explored += 1;
            for edge in diagram.edges.iter().filter(|edge| edge.from == id) {
                if !ids.contains(&edge.to) {
                    ids.push(edge.to);
                }
            }
        }
        Picture { diagram, states: ids.into_iter().filter_map(|id| state(diagram, id)).collect() }
    }

    fn drawn(&self, picture: &Picture) -> Result<String, Failure> {
        let Picture { diagram, states } = picture;
        let names: Vec<String> =
            states.iter().map(|it| format!("{}{}", it.name, if it.retracts { "*" } else { "" })).collect();
        // The DFA's patterns are too long to stand under its states, so the verdict gives the one that won.
        let caption =
            |it: &&State| it.accepts.map(|what| if self.kind == ScannerKind::Hand { what } else { "" });
        let states: Vec<_> = names.iter().map(String::as_str).zip(states.iter().map(caption)).collect();
        let edges = diagram.edges.iter();
        let edges = edges.filter_map(|it| Some((picture.index(it.from)?, it.label, picture.index(it.to)?)));
        let edges: Vec<_> = edges.filter(|&(from, _, to)| from > 0 || to == 1).collect();
        let svg = sketch_svg(&states, &edges).map_err(|error| Failure::usage(error.to_string()))?;
        let mut title = match self.kind {
            ScannerKind::Hand => format!("Hand-written diagram “{}”", diagram.name),
            ScannerKind::Table => "Generated DFA".to_owned(),
        };
        if states.len() < diagram.states.len() {
            title += &format!(
                ": {} of its {} states, as the first character allows",
                states.len(),
                diagram.states.len()
            );
        }
        Ok(json::object(&[("title", &json::string(title)), ("svg", &json::string(svg))]))
    }

    fn path(&self, walks: &[Walk], number: usize, picture: &Picture) -> String {
        let (first, last) = (&walks[0], &walks[walks.len() - 1]);
        let mut edges = Vec::new();
        let mut from = first.start;
        for step in &first.steps {
            edges.push((from, step.state));
            edges.extend((step.read.range().len() > 1).then_some((step.state, step.state)));
            from = step.state;
        }
        let mut edges: Vec<_> = edges
            .into_iter()
            .filter_map(|(from, to)| Some([picture.index(from)?, picture.index(to)?]))
            .collect();
        edges.sort_unstable();
        edges.dedup();
        json::object(&[
            ("picture", &number),
            ("edges", &json::array(edges.into_iter().map(json::array))),
            ("moves", &json::array(self.moves(walks))),
            ("verdict", &json::string(self.verdict(last))),
        ])
    }

    /// Each state with what was read to enter it, which is nothing for a start state.
    fn moves(&self, walks: &[Walk]) -> Vec<String> {
        let entered = walks.iter().flat_map(|walk| {
            [(None, walk.start)].into_iter().chain(walk.steps.iter().map(|it| (Some(it.read), it.state)))
        });
        let mut moves = entered.map(|(read, state)| {
            let read = json::optional(read.map(|read| json::string(self.spelt(read))));
            tuple(&[&read, &json::string(self.kind.state_name(state))])
        });
        let mut shown: Vec<String> = moves.by_ref().take(MOST_MOVES).collect();
        let more = moves.count();
        shown.extend((more > 0).then(|| tuple(&[&"null", &json::string(format!("and {more} more moves"))])));
        shown
    }

    /// What a step has read. A scanner reads bytes, so it may have taken only a part of a character.
    fn spelt(&self, read: Span) -> String {
        match self.source.slice(read) {
            [] => "end of text".to_owned(),
            [byte] if !byte.is_ascii() => format!("byte {byte:X}"),
            text => clipped(text).replace(' ', "␣"),
        }
    }

    fn verdict(&self, walk: &Walk) -> String {
        let entered =
            walk.steps.iter().filter_map(|step| self.diagrams.iter().find_map(|it| state(it, step.state)));
        let Some((name, what)) = entered.rev().find_map(|it| Some((&it.name, it.accepts?))) else {
            return "no state on the way accepts, so this is a mistake".to_owned();
        };
        match (self.kind, walk.retracted()) {
            (ScannerKind::Table, _) => format!("{name} was the last to accept, by the rule {what}"),
            (ScannerKind::Hand, 0) => format!("accept {what}"),
            (ScannerKind::Hand, count) => format!("retract {count}, and accept {what}"),
        }
    }
}

impl Picture<'_> {
    fn index(&self, id: usize) -> Option<usize> {
        self.states.iter().position(|state| state.id == id)
    }
}

fn state(diagram: &Diagram, id: usize) -> Option<&State> {
    diagram.states.iter().find(|state| state.id == id)
}

fn clipped(text: &[u8]) -> String {
    match characters(text).nth(LONGEST_RUN) {
        Some((cut, _)) => harmless(&text[..cut.start]) + "…",
        None => harmless(text),
    }
}
