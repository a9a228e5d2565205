//! The tables of the C scanner. There, rules count from 1, so that 0 can mean none.

use super::bits_for;
use super::page::Page;
use crate::{Context, Spec, Tables};

pub(super) fn automaton(page: &mut Page, spec: &Spec, tables: &Tables) {
    page.line(format!("#define YY_NUM_RULES {} /* The last is the default rule. */", spec.rules.len() + 1));
    page.line(format!("#define YY_CONDITION_COUNT {}", tables.starts.len()));
    page.line(format!("#define YY_CLASS_COUNT {}", tables.class_count));
    page.line(format!("typedef uint{}_t yy_state;", bits_for(tables.state_count())));

    let classes = tables.class_of.map(usize::from);
    array(page, "The class of each byte. Bytes that no state tells apart share one.", "yy_class", &classes);

    page.line("\n/* For each start condition: its first state inside a line, and at the start of one. */");
    page.line("static const yy_state yy_first[YY_CONDITION_COUNT][2] = {");
    page.list(tables.starts.iter().map(|[inside, at_start]| format!("{{{inside}, {at_start}}}")));
    page.line("};");

    page.line("\n/* The state after each state on each class. State 0 is the dead state. */");
    page.line("static const yy_state yy_next[][YY_CLASS_COUNT] = {");
    for (state, row) in tables.next.chunks(tables.class_count).enumerate() {
        page.row(&format!("/* {state} */ {{"), row, "},");
    }
    page.line("};");

    let winners: Vec<usize> =
        tables.accepts.iter().map(|rules| rules.first().map_or(0, |rule| rule + 1)).collect();
    array(page, "The rule that wins in each state, or 0.", "yy_accept", &winners);
}

/// What `REJECT` needs: every rule that each state accepts.
pub(super) fn choices(page: &mut Page, tables: &Tables) {
    let (mut first_choice, mut choices) = (Vec::new(), Vec::new());
    for rules in &tables.accepts {
        first_choice.push(choices.len());
        choices.extend(rules.iter().map(|rule| rule + 1).chain([0]));
    }
    array(page, "The rules that each state accepts, earliest first and ended by 0.", "yy_choices", &choices);
    array(page, "Where each state's rules start there.", "yy_first_choice", &first_choice);
}

pub(super) fn rule_lines(page: &mut Page, spec: &Spec) {
    let lines = spec.rules.iter().map(|rule| spec.lines.place(rule.span.start).0);
    array(
        page,
        "The line of each rule in the spec.",
        "yy_rule_line",
        &[0].into_iter().chain(lines).collect::<Vec<_>>(),
    );
}

/// The cases of `yy_lexeme_length`.
pub(super) fn contexts(page: &mut Page, tables: &Tables) {
    for (rule, context) in tables.contexts.iter().enumerate() {
        let length = match context {
            Context::Tail(0) => continue,
            Context::Tail(length) => format!("matched - {length}"),
            Context::Head(length) => length.to_string(),
            Context::Search { head, reversed_tail } => {
                format!("yy_longest_head({head}, {reversed_tail}, matched)")
            }
        };
        page.line(format!("    case {}: return {length};", rule + 1));
    }
}

fn array(page: &mut Page, meaning: &str, name: &str, entries: &[usize]) {
    let bits = bits_for(entries.iter().copied().max().unwrap_or(0));
    page.line(format!("\n/* {meaning} */\nstatic const uint{bits}_t {name}[] = {{"));
    page.list(entries);
    page.line("};");
}
