//! What a page is made of: panels, and stages that step through them.
//!
//! Each part of a panel has a key: `nfa 3` is a state, `nfa 3-4` an arrow, `subsets 1` a row and `subsets 1:2` a cell.

use minic_automata::StateId;

use crate::frame::json;
use crate::page::escaped;

pub(super) type Key = String;

/// The ids of a stage's panels, in two groups that become the page's rows or its columns. One may be empty.
pub(super) type Grouping<'a> = [&'a [&'a str]; 2];

/// A state of a picture, a node of the tree, or a row of a table.
pub(super) fn part(panel: &str, number: usize) -> Key {
    format!("{panel} {number}")
}

pub(super) fn parts<'a>(panel: &str, numbers: impl IntoIterator<Item = &'a usize>) -> Vec<Key> {
    numbers.into_iter().map(|&number| part(panel, number)).collect()
}

pub(super) fn arrow(panel: &str, from: StateId, to: StateId) -> Key {
    format!("{panel} {from}-{to}")
}

pub(super) fn cell(panel: &str, row: usize, column: usize) -> Key {
    format!("{panel} {row}:{column}")
}

#[derive(Default)]
pub(super) struct Step {
    pub(super) say: String,
    /// What the step starts from.
    pub(super) source: Vec<Key>,
    /// What it gives.
    pub(super) lit: Vec<Key>,
    /// What is not to be seen earlier in the stage.
    pub(super) reveal: Vec<Key>,
    /// States to colour, a colour to each group.
    pub(super) groups: Vec<Vec<Key>>,
}

impl Step {
    pub(super) fn saying(say: impl Into<String>) -> Step {
        Step { say: say.into(), ..Step::default() }
    }

    pub(super) fn json(&self) -> String {
        let keys = |keys: &Vec<Key>| json::array(keys.iter().map(json::string));
        json::object(&[
            ("say", &json::string(&self.say)),
            ("source", &keys(&self.source)),
            ("lit", &keys(&self.lit)),
            ("reveal", &keys(&self.reveal)),
            ("groups", &json::array(self.groups.iter().map(keys))),
        ])
    }
}

#[derive(Default)]
pub(super) struct Story {
    /// The id and the HTML of each panel.
    panels: Vec<(&'static str, String)>,
    /// The JSON of each stage.
    stages: Vec<String>,
}

impl Story {
    pub(super) fn picture(&mut self, id: &'static str, title: &str, svg: String) {
        self.panel(id, "picture", title, &svg);
    }

    pub(super) fn table<R: AsRef<[String]>>(
        &mut self,
        id: &'static str,
        title: &str,
        heading: &[impl AsRef<str>],
        rows: impl Iterator<Item = R>,
    ) {
        let heading: String = heading.iter().map(|it| format!("<th>{}</th>", escaped(it.as_ref()))).collect();
        let cells =
            |row: R| row.as_ref().iter().map(|it| format!("<td>{}</td>", escaped(it))).collect::<String>();
        let rows: String = rows.map(|row| format!("<tr>{}</tr>\n", cells(row))).collect();
        self.panel(
            id,
            "table",
            title,
            &format!("<table><thead><tr>{heading}</tr></thead><tbody>\n{rows}</tbody></table>"),
        );
    }

    fn panel(&mut self, id: &'static str, kind: &str, title: &str, content: &str) {
        let html = format!(
            "<section id=\"{id}\" class=\"panel {kind}\"><h2>{title}</h2><div>\n{content}</div></section>\n"
        );
        self.panels.push((id, html));
    }

    /// Adds a stage. The script picks the one of its `groupings` that suits the window.
    ///
    /// A panel that the story does not have is left out.
    pub(super) fn stage(&mut self, title: &str, groupings: &[Grouping], steps: &[Step]) {
        let exists = |id: &&&str| self.panels.iter().any(|(panel, _)| panel == *id);
        let groupings = json::array(groupings.iter().map(|groups| {
            let groups = groups.iter().filter(|group| group.iter().any(|id| exists(&id)));
            json::array(groups.map(|group| json::array(group.iter().filter(exists).map(json::string))))
        }));
        let steps = json::array(steps.iter().map(|step| format!("\n{}", step.json())));
        self.stages.push(json::object(&[
            ("title", &json::string(title)),
            ("groupings", &groupings),
            ("steps", &steps),
        ]));
    }

    pub(super) fn panels(&self) -> String {
        self.panels.iter().map(|(_, html)| html.as_str()).collect()
    }

    pub(super) fn stages(&self) -> String {
        json::array(&self.stages)
    }
}
