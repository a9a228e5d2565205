//! The drawings in this module's comments as data, for showing them. The scanner does not read these; a test checks
//! that its moves are exactly these edges.

use crate::{Diagram, Edge, State};

struct Drawing {
    name: &'static str,
    /// From, on, to. The first leaves the start state.
    edges: &'static [(usize, &'static str, usize)],
    /// The states that accept, and what.
    accepting: &'static [(usize, &'static str)],
    /// Those that accept after retracting.
    starred: &'static [(usize, &'static str)],
}

#[rustfmt::skip] // a line for each state that is left
const DRAWINGS: &[Drawing] = &[
    Drawing {
        name: "relop",
        edges: &[
            (0, "<", 1), (0, "=", 5), (0, ">", 6),
            (1, "=", 2), (1, ">", 3), (1, "<", 38), (1, "other", 4),
            (5, "=", 39), (5, "other", 40),
            (6, "=", 7), (6, ">", 41), (6, "<", 42), (6, "other", 8),
        ],
        accepting: &[(2, "<="), (3, "<>"), (38, "<<"), (39, "a mistake"), (7, ">="), (41, ">>"), (42, "><")],
        starred: &[(4, "<"), (40, "="), (8, ">")],
    },
    Drawing {
        name: "identifier",
        edges: &[
            (9, "letter", 10),
            (10, "letter, digit", 10), (10, "other", 11),
        ],
        accepting: &[],
        starred: &[(11, "identifier or keyword")],
    },
    Drawing {
        name: "number",
        edges: &[
            (12, "digit", 13),
            (13, "digit", 13), (13, ".", 14), (13, "E", 16), (13, "other", 20),
            (14, "digit", 15), (14, "other", 20),
            (15, "digit", 15), (15, "E", 16), (15, "other", 21),
            (16, "+ -", 17), (16, "digit", 18), (16, "other", 20), (16, "other, after a fraction", 21),
            (17, "digit", 18), (17, "other", 20), (17, "other, after a fraction", 21),
            (18, "digit", 18), (18, "other", 19),
        ],
        accepting: &[],
        starred: &[(19, "real"), (20, "integer"), (21, "real")],
    },
    Drawing {
        name: "blanks",
        edges: &[
            (22, "blank", 23),
            (23, "blank", 23), (23, "other", 24),
        ],
        accepting: &[],
        starred: &[(24, "blanks")],
    },
    Drawing {
        name: "based number",
        edges: &[
            (25, "$ & %", 26),
            (26, "digit", 27), (26, "& after &", 29), (26, "other", 30),
            (27, "digit", 27), (27, "other", 28),
        ],
        accepting: &[(29, "a mistake")],
        starred: &[(28, "integer"), (30, "a mistake")],
    },
    Drawing {
        name: "string",
        edges: &[
            (31, "'", 32), (31, "#", 34),
            (32, "other", 32), (32, "'", 33), (32, "line end", 36),
            (33, "'", 32), (33, "#", 34), (33, "other", 37),
            (34, "$ & % digit", 35), (34, "'", 32), (34, "#", 34), (34, "other", 37),
            (35, "digit", 35), (35, "'", 32), (35, "#", 34), (35, "other", 37),
        ],
        accepting: &[],
        starred: &[(36, "a mistake"), (37, "string")],
    },
    Drawing {
        name: "colon",
        edges: &[
            (43, ":", 44),
            (44, "=", 45), (44, "other", 46),
        ],
        accepting: &[(45, ":=")],
        starred: &[(46, ":")],
    },
    Drawing {
        name: "dot",
        edges: &[
            (47, ".", 48),
            (48, ".", 49), (48, ")", 50), (48, "other", 51),
        ],
        accepting: &[(49, ".."), (50, "]")],
        starred: &[(51, ".")],
    },
    Drawing {
        name: "arithmetic",
        edges: &[
            (52, "+ - *", 53),
            (53, "=", 54), (53, "* after *", 55), (53, "other", 56),
        ],
        accepting: &[(54, "+= -= *="), (55, "**")],
        starred: &[(56, "+ - *")],
    },
    Drawing {
        name: "slash",
        edges: &[
            (57, "/", 58),
            (58, "=", 59), (58, "/", 72), (58, "other", 60),
            (72, "other", 72), (72, "line end", 73),
        ],
        accepting: &[(59, "/=")],
        starred: &[(60, "/"), (73, "comment")],
    },
    Drawing {
        name: "left parenthesis",
        edges: &[
            (61, "(", 62),
            (62, ".", 63), (62, "*", 77), (62, "other", 64),
            (77, "(", 78), (77, "*", 79), (77, "other", 77),
            (78, "(", 78), (78, "*", 79), (78, "other", 77),
            (79, "(", 78), (79, "*", 79), (79, ")", 80), (79, "other", 77),
            (80, "(", 78), (80, "*", 79), (80, "other", 77),
        ],
        accepting: &[(63, "["), (80, "comment, if none is still open")],
        starred: &[(64, "(")],
    },
    Drawing {
        name: "foreign operator",
        edges: &[
            (65, "! |", 66),
            (66, "= after !, | after |", 67), (66, "other", 68),
        ],
        accepting: &[(67, "a mistake")],
        starred: &[(68, "a mistake")],
    },
    Drawing {
        name: "single character",
        edges: &[(69, "; , ) [ ] ^ @", 70), (69, "other", 71)],
        accepting: &[(70, "; , ) [ ] ^ @"), (71, "a mistake")],
        starred: &[],
    },
    Drawing {
        name: "braces",
        edges: &[
            (74, "{", 75),
            (75, "other", 75), (75, "the last }", 76),
        ],
        accepting: &[(76, "comment")],
        starred: &[],
    },
];

pub(crate) fn all() -> Vec<Diagram> {
    DRAWINGS.iter().map(Drawing::diagram).collect()
}

impl Drawing {
    fn diagram(&self) -> Diagram {
        let mut ids: Vec<usize> = self.edges.iter().flat_map(|&(from, _, to)| [from, to]).collect();
        ids.sort_unstable();
        ids.dedup();
        Diagram {
            name: self.name,
            start: self.edges[0].0,
            states: ids.into_iter().map(|id| self.state(id)).collect(),
            edges: self.edges.iter().map(Edge::new).collect(),
        }
    }

    fn state(&self, id: usize) -> State {
        let find = |states: &[(usize, &'static str)]| states.iter().find(|it| it.0 == id).map(|it| it.1);
        let starred = find(self.starred);
        State {
            id,
            name: id.to_string(),
            accepts: starred.or(find(self.accepting)),
            retracts: starred.is_some(),
        }
    }
}
