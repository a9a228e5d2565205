//! Writing a JFLAP file.

use super::CODE_TRANSITION;
use crate::format::xml::{WRITABLE, escaped};
use crate::{Arrow, Automaton, SymbolSet};

/// A range of up to this many symbols is written one symbol at a time, which every version of JFLAP reads.
const LONGEST_LISTED: u32 = 3;

impl Automaton {
    /// A file for JFLAP, with the same positions as the SVG.
    pub fn to_jff(&self) -> String {
        let mut jff = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n".to_owned();
        jff += "<structure>\n  <type>fa</type>\n  <automaton>\n";
        for (state, at) in self.positions().into_iter().enumerate() {
            let mut inside = format!("<x>{:.1}</x><y>{:.1}</y>", at.x, at.y);
            inside.extend(self.rule_name(state).map(|rule| format!("<label>{}</label>", escaped(rule))));
            inside.extend((state == self.start()).then_some("<initial/>"));
            inside.extend(self.is_accepting(state).then_some("<final/>"));
            jff += &format!(
                "    <state id=\"{state}\" name=\"{}\">{inside}</state>\n",
                escaped(self.name(state))
            );
        }
        jff.extend(self.arrows().iter().flat_map(transitions));
        jff + "  </automaton>\n</structure>\n"
    }

    /// The symbols that JFLAP will not see in [`Automaton::to_jff`]: control characters, which XML cannot hold.
    pub fn symbols_hidden_from_jflap(&self) -> SymbolSet {
        let arrows = self.arrows();
        let used = SymbolSet::from_ranges(arrows.iter().flat_map(|arrow| arrow.symbols.ranges()).copied());
        used.difference(&SymbolSet::from_ranges(WRITABLE))
    }
}

fn transitions(arrow: &Arrow) -> Vec<String> {
    let element = |name: &str, inside: String| {
        format!("    <{name}><from>{}</from><to>{}</to>{inside}</{name}>\n", arrow.from, arrow.to)
    };
    let text = |symbol| escaped(&String::from_iter(char::from_u32(symbol)));
    let reading = |label: String| element("transition", format!("<read>{label}</read>"));
    let writable = SymbolSet::from_ranges(WRITABLE);
    let mut all = Vec::from_iter(arrow.epsilon.then(|| element("transition", "<read/>".to_owned())));
    for &(low, high) in arrow.symbols.intersection(&writable).ranges() {
        if high - low < LONGEST_LISTED {
            all.extend((low..=high).map(text).map(reading));
        } else {
            all.push(reading(format!("[{}-{}]", text(low), text(high))));
        }
    }
    for (low, high) in arrow.symbols.difference(&writable).ranges() {
        all.push(element(CODE_TRANSITION, format!("<low>{low}</low><high>{high}</high>")));
    }
    all
}
