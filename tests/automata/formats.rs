//! Automata in files: what is saved stays readable, and what people type or JFLAP saves is read as they meant it.

use std::fs;
use std::process::Command;

use minic_automata::{Automaton, Json};
use pretty_assertions::assert_eq;

use crate::common::{Random, Scratch, minic, minic_with_input, root, run};
use crate::{ABB, NUMBER, difference, file, minimal, nfa, read};

/// Symbols that mean something in one format or another.
const AWKWARD: &str =
    r#"\"|\\|<a|>b|&c|#d|,e|" "f|\εg|\nh|\0i|\[j|\{k|%l|\-m|😀n|\.o|[\]",#]p|.q|:r|\␣s|[\x01-\x20]t"#;

fn saved(name: &str) -> String {
    fs::read_to_string(root().join(&file(name)[1..])).unwrap()
}

fn jff(inside: &str) -> String {
    format!("<structure><type>fa</type><automaton>{inside}</automaton></structure>")
}

#[test]
fn files_that_minic_has_saved_still_open() {
    for name in ["abb.txt", "abb.json", "abb.jff"] {
        let automaton = read(&saved(name));
        assert_eq!((0..5).map(|state| automaton.name(state)).collect::<String>(), "ABCDE", "{name}");
        assert_eq!(minic(&["equiv", &file(name), ABB]).exits(0).stderr, "");
    }
}

#[test]
fn jflaps_files_have_jflaps_meaning() {
    assert_eq!(minic(&["equiv", &file("student.jff"), r#"[a-z]+"<="" "*"#]).exits(0).stderr, "");
    minic(&["equiv", &file("jflap4.jff"), "a*b"]).exits(0);
}

#[test]
fn json_has_the_promised_fields() {
    let json = Json::parse(&minic(&["dfa", ABB, "--minimal", "--format", "json"]).stdout).unwrap();
    let first = |list| json.get(list).unwrap().as_array().unwrap()[0].clone();
    let state =
        r#"{"name": "A", "accepting": false, "members": [0, 1, 2, 4, 5, 6, 7], "merged": ["A", "C"]}"#;
    assert_eq!(first("states"), Json::parse(state).unwrap());
    assert_eq!(first("edges"), Json::parse(r#"{"from": "A", "to": "A", "on": [[98, 98]]}"#).unwrap());
    minic(&["nfa", "ε", "--format", "json"]).prints(r#"{"from": "0", "to": "1", "on": null}"#);
}

#[test]
fn any_symbol_and_any_name_survives_each_format() {
    let names = ["a b", "-", "#", "start:", "accept", "{1,2}", "\\\"<&", "", "∅", "on:"];
    let states = names.map(|name| format!(r#"{{"name": "{name}", "accepting": true, "rule": "{name}"}}"#));
    let edges =
        names.windows(2).map(|it| format!(r#"{{"from": "{}", "to": "{}", "on": [[34, 34]]}}"#, it[0], it[1]));
    let (states, edges) = (states.join(","), edges.collect::<Vec<_>>().join(","));
    let named = read(&format!(r#"{{"start": "a b", "states": [{states}], "edges": [{edges}]}}"#));
    let as_table = named.determinized(100).unwrap();
    let few_columns = minimal(&nfa(r#"\"\#\," "\ε\\\[-"#));
    for automaton in [nfa(AWKWARD), minimal(&nfa(AWKWARD)), few_columns, named, as_table, nfa("∅")] {
        let labels = |it: &Automaton| {
            let label = |state| (it.name(state).to_owned(), it.rule_name(state).map(str::to_owned));
            (0..it.state_count()).map(label).collect::<std::collections::BTreeSet<_>>()
        };
        for text in [automaton.to_text(), automaton.to_json(), automaton.to_jff()] {
            assert_eq!(difference(&read(&text), &automaton), None, "{text}");
            assert!(!text.contains(|c: char| c.is_control() && c != '\n'), "{text}");
            if !text.starts_with('<') {
                assert_eq!(labels(&read(&text)), labels(&automaton), "{text}");
            }
        }
    }
}

#[test]
fn a_blank_is_visible_and_is_not_epsilon() {
    let labels: Vec<String> = nfa(r#"" "ε\ε[0-9][ab]"#).arrows().iter().map(|arrow| arrow.label()).collect();
    assert_eq!(labels, ["␣", "ε", r"\ε", "[0-9]", "a,b"]);
}

#[test]
fn the_text_form_is_easy_to_type() {
    let typed = [
        ("Start:q0\nfinal: q1, q2 # both\nq0 a,b q1\nq1 eps q2\nq2 [0-9] q2", "[ab][0-9]*"),
        ("start: 0\naccept: {2}\non: a b ε\n0 {0, 1} 0 -\n1 - - 2\n2 - {} -", "(a|b)*a"),
        ("start: {0}\naccept: {0,1}\non: a b\n{0} {0,1} {0}\n{0,1} {0,1} {0}", "(a|b)*a"),
        ("start: start\naccept: accept\nstart . accept\naccept , accept", r"\.,*"),
        ("start: A\naccept:\nA a A", "∅"),
    ];
    for (text, expression) in typed {
        assert_eq!(difference(&read(text), &nfa(expression)), None, "{text}");
    }
}

#[test]
fn a_file_is_read_however_it_was_saved() {
    for name in ["abb.txt", "abb.json", "abb.jff"] {
        let text = saved(name);
        let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        minic_with_input(&["equiv", "@-", ABB], utf16).exits(0);
        for variant in
            [format!("\u{feff}{text}\x1a"), text.replace('\n', "\r\n"), text.trim_end().replace('\n', "\r")]
        {
            assert_eq!(difference(&read(&variant), &nfa(ABB)), None);
        }
    }
    minic_with_input(&["match", "@-", "é"], b"start: A\naccept: B\nA \xe9 B").exits(0);
}

#[test]
fn a_mistake_in_a_file_is_named_and_placed() {
    let state = r#"<state id="0"><initial/></state>"#;
    let json = |edge: &str| {
        format!(
            "{{\"start\": \"A\",\n\"states\": [{{\"name\": \"A\", \"accepting\": true}}],\n\"edges\": [{edge}]}}"
        )
    };
    let mistakes = [
        (String::new(), "1:1: error: the file is empty"),
        ("```json\n{}\n```".into(), "1:1: error: this line is not part of an automaton"),
        ("accept: A\nA a A".into(), "there is no `start:` line"),
        ("start: A\nA a A".into(), "there is no `accept:` line"),
        ("start: A B\naccept: A".into(), "exactly one start state"),
        ("start: A\naccept: B\nA ab B".into(), "3:3: error: the label `ab` is not one symbol"),
        ("start: A\naccept: B\nA -> B on a".into(), "3:1: error: this line is not `FROM SYMBOL TO`"),
        ("start: A\naccept: A\non: a b\nA A".into(), "4:1: error: this row has 1 entry, but `on:` has 2"),
        (json(r#"{"from": "A", "to": "Z", "on": null}"#), "3:11: error: \"to\" names `Z`"),
        (json(r#"{"from": "A", "to": "A", "on": [[98, 97]]}"#), "is not a list of ranges"),
        (json(r#"{"from": "A", "to": "A"}"#), "is not a list of ranges"),
        (json("{},"), "3:14: error: this is not valid JSON"),
        ("[".repeat(100_000), "nested more than 100"),
        ("<a>".repeat(100_000), "nested more than 100"),
        (
            jff(state).replace(">fa<", ">pda<"),
            "the type is `pda`, not `fa`: this file holds a pushdown automaton",
        ),
        (jff(r#"<state id="0"/>"#), "no initial state"),
        (
            jff(&format!("{state}<transition><from>0</from><to>7</to></transition>")),
            "no state has the id `7`",
        ),
        (jff(state).replace("</structure>", ""), "this `structure` is never closed"),
    ];
    for (text, message) in mistakes {
        minic_with_input(&["nfa", "@-"], text).exits(1).complains(message).complains("help:");
    }
    minic(&["nfa", "@no-such-file.jff"]).exits(2).complains("no such file");
}

#[test]
fn a_likely_slip_gets_a_warning() {
    let looped = r#"<state id="0"><initial/><final/></state><transition><from>0</from><to>0</to><read>0,1</read></transition>"#;
    let run = minic_with_input(&["match", "@-", "0,1", "0"], jff(looped));
    assert_eq!(run.complains("warning: the label `0,1` is read as a sequence").stdout, "accept\nreject\n");
    minic_with_input(&["nfa", "@-"], "start: q0\naccept: Q1\nq0 a q1")
        .exits(0)
        .complains("`Q1` is on no edge");
    minic(&["dfa", ".", "--format", "jff"]).exits(0).complains("JFLAP will see no moves");
}

#[test]
fn a_damaged_file_is_read_or_refused_with_a_place_inside_it() {
    let mut random = Random::new(7);
    let splinters: Vec<char> = "\"\\<>&{}[],:#-é\n 0".chars().collect();
    for text in ["abb.txt", "abb.json", "student.jff", "equations.txt"].map(saved) {
        for _ in 0..400 {
            let mut characters: Vec<char> = text.chars().collect();
            for _ in 0..=random.below(3) {
                let at = random.below(characters.len());
                characters
                    .splice(at..at + random.below(2), (!random.one_in(4)).then(|| *random.pick(&splinters)));
            }
            let damaged = String::from_iter(characters);
            match Automaton::read(&damaged) {
                Ok(reading) => {
                    assert_eq!(difference(&read(&reading.automaton.to_text()), &reading.automaton), None)
                }
                Err(error) => assert!(damaged.is_char_boundary(error.offset), "{damaged}"),
            }
        }
    }
}

#[test]
fn tikz_escapes_what_tex_would_read() {
    let tikz = minic(&["nfa", r#"#\\%" "ε_中"#, "--format", "tikz"]).exits(0).stdout;
    let labels: Vec<&str> =
        tikz.lines().filter(|it| it.contains(r"\draw")).map(|it| it.split_once(" {").unwrap().1).collect();
    let expected = [
        r"\#",
        r"\symbol{92}\symbol{92}",
        r"\%",
        r"\textvisiblespace{}",
        r"$\varepsilon$",
        r"\symbol{95}",
        r"{\tiny U+4E2D}",
    ];
    assert_eq!(labels, expected.map(|label| format!("{label}}};")));
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_renders_the_dot_with_every_label_as_written() {
    let scratch = Scratch::new();
    for automaton in
        [nfa(ABB), minimal(&nfa(NUMBER)), nfa(AWKWARD), read("start: &lt;\naccept \\N: &lt;\n&lt; \\\\ &lt;")]
    {
        let rendered =
            run(Command::new("dot").arg("-Tjson").current_dir(scratch.path()), automaton.to_dot()).exits(0);
        assert_eq!(rendered.stderr, "");
        let graph = Json::parse(&rendered.stdout).unwrap();
        let drawn = |list| {
            let strokes = graph
                .get(list)
                .unwrap()
                .as_array()
                .unwrap()
                .iter()
                .filter_map(|it| it.get("_ldraw_")?.as_array());
            let mut texts: Vec<&str> = strokes.flatten().filter_map(|it| it.get("text")?.as_str()).collect();
            texts.sort_unstable();
            texts
        };
        let mut labels: Vec<String> = automaton.arrows().iter().map(|arrow| arrow.label()).collect();
        labels.sort_unstable();
        assert_eq!(drawn("edges"), labels);
        assert!(drawn("objects").contains(&automaton.name(automaton.start())));
    }
}

#[test]
fn text_in_a_file_named_for_another_format_gets_a_note() {
    let scratch = Scratch::new();
    scratch.minic(&["nfa", "a", "-o", "a.svg"]).exits(0).complains("add `--format svg`");
    assert_eq!(scratch.minic(&["nfa", "a", "-o", "a.txt"]).exits(0).stderr, "");
}

#[test]
fn the_text_form_takes_sets_wherever_a_move_leads() {
    for text in [
        "start: {A}\naccept: {C}\nA a {B,C}\nB b C\nC b -",
        "start: {0}\naccept: {1} {1,2}\n{0} a {1}\n{1} b {1,2}",
        "start: A\naccept: C\nA a B,C\nB b C\nC b ∅",
        "start: A\naccept: C\non: a b\nA {B, C} ∅\nB {} C",
    ] {
        let reading = Automaton::read(text).unwrap();
        assert_eq!(difference(&reading.automaton, &nfa("ab?")), None, "{text}");
        assert_eq!((reading.automaton.state_count(), reading.warnings), (3, Vec::new()), "{text}");
    }
}

#[test]
fn likely_slips_in_a_file_are_pointed_out() {
    let typed = |moves: &str| minic_with_input(&["nfa", "@-"], format!("start: A\naccept: B\n{moves}"));
    typed("on: a\n->A B\n*B B").exits(1).complains("4:1: error: a state takes no mark");
    typed("A B a\nB B b").exits(0).complains("3:5: warning: the state `a` has no moves");
    for (label, meant) in [("a-z", "a range"), ("0..9", "a range"), ("lambda", "the empty string")] {
        let jff = nfa("x").to_jff().replace(">x</read>", &format!(">{label}</read>"));
        assert!(Automaton::read(&jff).unwrap().warnings[0].message.ends_with(meant), "{label}");
    }
}

#[test]
fn names_that_look_like_sets_or_marks_read_back_with_no_warning() {
    let text = "start: \"*A\"\naccept: \"∅\"\nstates: \"-1\"\n\"*A\" a \"∅\"\n\"*A\" b \"-1\"";
    for automaton in [read(text), nfa("a∅|b"), minimal(&nfa("[a-m]|abcdefghijklm")).completed()] {
        let again = Automaton::read(&automaton.to_text()).unwrap();
        assert_eq!(difference(&again.automaton, &automaton), None);
        assert_eq!((again.automaton.state_count(), again.warnings), (automaton.state_count(), Vec::new()));
    }
}
