//! The steps of each stage, made from the working that the constructions reported.

use minic_automata::{Automaton, Round, StateId, SymbolSet, SyntaxTree};

use super::story::{Grouping, Key, Step, Story, arrow, cell, part, parts};
use super::tree;
use crate::commands::automata::language::Language;
use crate::commands::automata::working::subset::{self, Entries, Sets};
use crate::commands::automata::working::thompson::Pieces;
use crate::commands::automata::working::{acceptance, name, positions, rounds, set, table_of};
use crate::frame::json;
use crate::frame::text::harmless;

/// In a DFA's table, the columns of the state and of what it stands for come before those of the classes.
const FIRST_CLASS: usize = 2;

pub(super) fn expression(story: &mut Story, language: &Language, tree: &SyntaxTree, sets: Sets) {
    let is_direct = sets == Sets::Positions;
    let nodes = &tree.nodes()[..tree.nodes().len() - if is_direct { 0 } else { 2 }];
    story.picture("tree", "Syntax tree", tree::svg(nodes, is_direct));
    let reading = language.reading().unwrap_or_else(|| "the one that state elimination gives".to_owned());
    let say = format!("The expression is {reading}\nIn postfix: {}", tree.postfix());
    story.stage("Expression", &[[&["tree"], &[]]], &[Step::saying(say)]);
}

/// The first stage of an automaton from a file, with a remark on it.
pub(super) fn given(story: &mut Story, title: &str, panel: &str, remark: &str) {
    story.stage(
        title,
        &[[&[panel], &[]]],
        &[Step::saying(format!("This is the {title} of the file.\n{remark}"))],
    );
}

/// The pieces come in the same order as the nodes of the tree.
pub(super) fn thompson(story: &mut Story, tree: &SyntaxTree, pieces: &Pieces) {
    story.table("pieces", "Pieces", &Pieces::HEADING, pieces.all.iter().map(|piece| piece.row()));
    let steps = pieces.all.iter().enumerate().map(|(index, piece)| {
        let mut lit = vec![part("tree", index), part("pieces", index)];
        lit.extend(parts("nfa", [piece.states.start(), piece.states.end()]));
        lit.extend(piece.edges.iter().map(|&(from, _, to)| arrow("nfa", from, to)));
        let mut source = parts("tree", &tree.nodes()[index].children);
        source.extend(piece.states.clone().map(|state| part("nfa", state)));
        Step {
            reveal: lit[1..].to_vec(),
            lit,
            source,
            ..Step::saying(format!("{}: {}.", piece.formula, piece.rule()))
        }
    });
    let groupings: [Grouping; 2] = [[&["nfa"], &["tree", "pieces"]], [&["tree"], &["nfa", "pieces"]]];
    story.stage("NFA", &groupings, &steps.collect::<Vec<_>>());
}

pub(super) fn positions(story: &mut Story, tree: &SyntaxTree) {
    story.table("nodes", "Nodes", &positions::NODE_HEADING, tree.nodes().iter().map(positions::node_row));
    let rows = (1..=tree.end()).map(|position| positions::followpos_row(tree, position));
    story.table("followpos", "Positions", &positions::FOLLOWPOS_HEADING, rows);
    let steps = tree.nodes().iter().enumerate().map(|(index, node)| {
        let operands = if node.children.len() == 2 { ["left", "right"] } else { ["operand"; 2] };
        let reasons = positions::reasons(tree, node, |child| operands[child].to_owned());
        let mut lit = vec![part("tree", index), part("nodes", index)];
        lit.extend(node.follow_rule(tree.nodes()).iter().flat_map(|(before, _)| followpos_rows(before)));
        let source = [parts("tree", &node.children), parts("nodes", &node.children)].concat();
        Step {
            lit,
            source,
            reveal: vec![part("nodes", index)],
            ..Step::saying(format!("The node {} is {}.", node.operator, reasons.join("; ")))
        }
    });
    let mut steps: Vec<Step> = steps.collect();
    // A followpos is shown once the last node has added to it.
    for row in 0..tree.end() {
        let last = steps.iter().rposition(|step| step.lit.contains(&part("followpos", row)));
        steps[last.unwrap_or(tree.nodes().len() - 1)].reveal.push(cell("followpos", row, 2));
    }
    let groupings: [Grouping; 2] =
        [[&["tree", "nodes", "followpos"], &[]], [&["tree"], &["nodes", "followpos"]]];
    story.stage("Positions", &groupings, &steps);
}

fn followpos_rows(positions: &[usize]) -> Vec<Key> {
    positions.iter().map(|position| part("followpos", position - 1)).collect()
}

/// The subset construction of `nfa`, or without one the direct method.
pub(super) fn subsets(story: &mut Story, dfa: &Automaton, entries: &Entries, nfa: Option<&Automaton>) {
    let sets = if nfa.is_some() { Sets::NfaStates } else { Sets::Positions };
    let rows = (0..dfa.state_count()).map(|state| subset::row(dfa, state, subset::members(dfa, state)));
    story.table("subsets", "Transition table", &subset::heading(dfa, sets.title()), rows);
    let (mut steps, mut reveal) = (Vec::new(), Vec::new());
    for entry in &entries.0 {
        let entry_cell = entry.from.map(|(state, class)| cell("subsets", state, FIRST_CLASS + class));
        reveal.extend(entry_cell.clone());
        // An empty entry is filled in along with the next, rather than take a step of its own.
        let Some(to) = entry.to else { continue };
        let mut step = moving(dfa, nfa, entry.from, to);
        if nfa.is_none() {
            step.source.extend(followpos_rows(&entry.moved));
        }
        step.source.extend(entry.from.map(|(state, _)| part("subsets", state)));
        step.lit.extend(entry_cell.into_iter().chain([cell("subsets", to, 1)]));
        reveal.extend([part("dfa", to), part("subsets", to)]);
        reveal.extend(entry.from.map(|(state, _)| arrow("dfa", state, to)));
        steps.push(Step { say: entry.equation(dfa, sets), reveal: std::mem::take(&mut reveal), ..step });
    }
    let accepting: Vec<StateId> = (0..dfa.state_count()).filter(|&state| dfa.is_accepting(state)).collect();
    let holds = if nfa.is_some() { "an accepting state of the NFA" } else { "the position of #" };
    let say = format!("Every row is filled in. A state accepts if it holds {holds}.");
    steps.push(Step {
        reveal,
        lit: [parts("dfa", &accepting), parts("subsets", &accepting)].concat(),
        ..Step::saying(say)
    });
    if nfa.is_some() {
        let groupings: [Grouping; 3] = [
            [&["nfa"], &["dfa", "subsets"]],
            [&["nfa", "subsets"], &["dfa"]],
            [&["nfa", "dfa", "subsets"], &[]],
        ];
        story.stage("Subsets", &groupings, &steps);
    } else {
        story.stage("DFA", &[[&["dfa"], &["followpos", "subsets"]]], &steps);
    }
}

/// Lights up a move of the DFA, or its start, and what that stands for in the NFA.
fn moving(dfa: &Automaton, nfa: Option<&Automaton>, from: Option<(StateId, usize)>, to: StateId) -> Step {
    let mut step = Step { lit: vec![part("dfa", to)], ..Step::default() };
    if let Some((state, _)) = from {
        step.source.push(part("dfa", state));
        step.lit.push(arrow("dfa", state, to));
    }
    let Some(nfa) = nfa else { return step };
    let members = |state| dfa.members(state).unwrap_or_default();
    let edges_from =
        |state| members(state).iter().flat_map(|&it| nfa.nfa().edges(it).iter().map(move |edge| (it, edge)));
    step.lit.extend(parts("nfa", members(to)));
    step.lit.extend(
        edges_from(to).filter(|(_, edge)| edge.on.is_none()).map(|(it, edge)| arrow("nfa", it, edge.to)),
    );
    if let Some((state, class)) = from {
        let class = &table_of(dfa).alphabet().classes()[class];
        let reads = |on: &SymbolSet| !on.intersection(class).is_empty();
        for (member, edge) in edges_from(state).filter(|(_, edge)| edge.on.as_ref().is_some_and(reads)) {
            step.source.extend([part("nfa", member), arrow("nfa", member, edge.to)]);
        }
    }
    step
}

pub(super) fn minimisation(story: &mut Story, dfa: &Automaton, all: &[Round], minimal: &Automaton) {
    let rows =
        all.iter().enumerate().map(|(number, round)| [number.to_string(), rounds::partition(dfa, round)]);
    story.table("rounds", "Partitions", &["round", "groups"], rows);
    let merged = |state| set(minimal.merged(state).iter().map(harmless));
    let rows = (0..minimal.state_count()).map(|state| subset::row(minimal, state, merged(state)));
    story.table("merged", "Its table", &subset::heading(minimal, "group"), rows);

    let groups = |round: &Round| round.groups.iter().map(|group| parts("dfa", group)).collect::<Vec<_>>();
    let partition = |number: usize, say: String| {
        let row = vec![part("rounds", number)];
        Step { groups: groups(&all[number]), lit: row.clone(), reveal: row, ..Step::saying(say) }
    };
    let dead = rounds::dead_states(dfa, &all[0]).unwrap_or_default();
    let mut steps = vec![partition(
        0,
        format!("{}: {}\n{dead}", rounds::first_partition(dfa), rounds::partition(dfa, &all[0])),
    )];
    for (number, pair) in (1..).zip(all.windows(2)) {
        for split in &pair[1].splits {
            let states = split.parts.iter().flat_map(|(states, _)| states);
            let moves = states.filter_map(|&it| Some(arrow("dfa", it, table_of(dfa).next(it, split.class)?)));
            let say = format!("Round {number}: {}", rounds::split(dfa, split, &pair[0]));
            let source = vec![part("rounds", number - 1)];
            steps.push(Step { groups: groups(&pair[0]), lit: moves.collect(), source, ..Step::saying(say) });
        }
        steps.push(partition(number, format!("After round {number}: {}", rounds::partition(dfa, &pair[1]))));
    }
    let mut last = partition(all.len() - 1, format!("Round {}: {}.", all.len(), rounds::NO_SPLIT));
    last.groups.iter_mut().enumerate().for_each(|(state, group)| group.push(part("minimal", state)));
    last.reveal =
        (0..minimal.state_count()).flat_map(|it| [part("minimal", it), part("merged", it)]).collect();
    last.reveal.extend(minimal.arrows().iter().map(|it| arrow("minimal", it.from, it.to)));
    steps.push(last);
    story.stage("Minimal DFA", &[[&["dfa", "rounds"], &["minimal", "merged"]]], &steps);
}

/// Adds the last stage, and returns the JSON from which the script picks its steps: one for each entry of the table.
pub(super) fn run(
    story: &mut Story,
    dfa: &Automaton,
    minimal: &Automaton,
    nfa: Option<&Automaton>,
) -> String {
    let groupings: [Grouping; 3] =
        [[&["nfa"], &["dfa", "minimal"]], [&["nfa", "minimal"], &["dfa"]], [&["nfa", "dfa", "minimal"], &[]]];
    story.stage("Run", &groupings, &[]);
    let table = table_of(dfa);
    let merged_into: Vec<Option<StateId>> = (0..dfa.state_count())
        .map(|state| {
            (0..minimal.state_count())
                .find(|&it| minimal.merged(it).iter().any(|name| name == dfa.name(state)))
        })
        .collect();
    let arrival = |from: Option<(StateId, usize)>, to: StateId| {
        let mut step = moving(dfa, nfa, from, to);
        step.say = match from {
            Some((state, class)) => format!(
                "On {}, {} goes to {}",
                table.alphabet().classes()[class].label(),
                name(dfa, state),
                name(dfa, to)
            ),
            None => format!("It starts in {}", name(dfa, to)),
        };
        step.say.extend(nfa.map(|_| format!(", and the NFA is in {}", subset::members(dfa, to))));
        step.say.push('.');
        let (before, after) = (from.and_then(|(state, _)| merged_into[state]), merged_into[to]);
        step.source.extend(before.map(|state| part("minimal", state)));
        step.lit.extend(after.map(|state| part("minimal", state)));
        step.lit.extend(before.zip(after).map(|(before, after)| arrow("minimal", before, after)));
        json::object(&[("to", &to), ("step", &step.json())])
    };
    let states = (0..dfa.state_count()).map(|state| {
        let moves = (0..table.alphabet().len())
            .map(|class| table.next(state, class).map(|to| arrival(Some((state, class)), to)));
        json::object(&[
            ("name", &json::string(name(dfa, state))),
            ("acceptance", &json::string(acceptance(dfa, state))),
            ("moves", &json::array(moves.map(json::optional))),
        ])
    });
    let ranges =
        |class: &SymbolSet| json::array(class.ranges().iter().map(|&(low, high)| json::array([low, high])));
    let classes = json::array(table.alphabet().classes().iter().map(ranges));
    let reached = table.shortest_strings(0);
    let example = reached
        .order()
        .iter()
        .rev()
        .find(|&&state| dfa.is_accepting(state))
        .and_then(|&state| reached.to(state));
    let example: String = example.into_iter().flatten().filter_map(char::from_u32).collect();
    json::object(&[
        ("start", &arrival(None, dfa.start())),
        ("classes", &classes),
        ("states", &json::array(states)),
        ("example", &json::string(example)),
    ])
}
