//! Lab 12: followpos and the direct DFA.

use minic_automata::SyntaxTree;

use super::shared::language::{MAX_STATES, dfa_like};
use super::shared::{braced, postfix, same_set, tidy_words};
use crate::cases::{Contract, Expected, Shrink, filled_lines};
use crate::lab::Task;
use crate::random::Random;

const CONTRACT: Contract = Contract { expect, shrink: Shrink::Characters };

pub(crate) const TASK: Task = Task::Program(&[
    CONTRACT.part(
        "nullable",
        &[
            "_\nnullable",
            "a+\nnullable",
            "a*+\nnullable",
            "a?b.\nnullable",
            "a?b*.\nnullable",
            "a_|\nnullable",
        ],
        |random, size| expression(random, size) + "\nnullable\n",
    ),
    CONTRACT.part(
        "firstpos and lastpos",
        &["_\nfirstpos", "a*b.\nfirstpos\nlastpos", "ab?.\nfirstpos\nlastpos", "a_|b.c*.\nfirstpos\nlastpos"],
        |random, size| expression(random, size) + "\nfirstpos\nlastpos\n",
    ),
    CONTRACT.part(
        "followpos",
        &["a?\nfollowpos 1", "ab.+\nfollowpos 2", "ab*.c.\nfollowpos 1\nfollowpos 2\nfollowpos 3"],
        |random, size| {
            let augmented = expression(random, size) + "#.";
            let positions = 1..=augmented.matches(is_symbol).count();
            augmented
                + "\n"
                + &positions.map(|position| format!("followpos {position}\n")).collect::<String>()
        },
    ),
    CONTRACT.part(
        "the DFA",
        &["_#.\ndfa", "a*#.\ndfa", "ab.ac.|#.\ndfa", "ab|*a.b.b.#.\ndfa"],
        |random, size| expression(random, size) + "#.\ndfa\n",
    ),
]);

fn expression(random: &mut Random, size: usize) -> String {
    postfix::random(random, 1 + size / 2, "aabbc_", "....||*+?")
}

fn is_symbol(character: char) -> bool {
    character.is_alphabetic() || character == '#'
}

/// minic's tree, which has an end mark of its own after the expression.
fn tree_of(expression: &str) -> Option<SyntaxTree> {
    SyntaxTree::new(&postfix::parse(expression)?, MAX_STATES).ok()
}

fn expect(input: &str) -> Option<Expected> {
    let (expression, questions) = input.split_once('\n')?;
    let (questions, asks_for_dfa) =
        questions.strip_suffix("dfa\n").map_or((questions, false), |rest| (rest, true));
    let tree = tree_of(expression)?;
    let lines: Vec<String> = questions.lines().map(|line| reply(&tree, line)).collect::<Option<_>>()?;
    if !asks_for_dfa {
        return (!lines.is_empty()).then(|| Expected::lines_by(lines, same_set));
    }
    let unmarked = expression.strip_suffix("#.").filter(|rest| !rest.contains('#'))?;
    let dfa = tree_of(unmarked)?.to_dfa(MAX_STATES, |_| {}).ok()?.dfa()?.clone();
    let (count, replies) = (dfa.state_count(), lines.len());
    let (sets, dfa) =
        (Expected::lines_by(lines, same_set), dfa_like(dfa, count, "the construction gives only"));
    Some(Expected::new(sets.sample + &dfa.sample, move |output| {
        let lines: Vec<_> = filled_lines(output).collect();
        let (before, after) = lines.split_at(replies.min(lines.len()));
        (sets.judge)(&before.join("\n")).and_then(|()| (dfa.judge)(&after.join("\n")))
    }))
}

fn reply(tree: &SyntaxTree, question: &str) -> Option<String> {
    // The last two nodes are minic's end mark and the concatenation with it.
    let root = &tree.nodes()[tree.nodes().len() - 3];
    Some(match tidy_words(question)?[..] {
        ["nullable"] => root.nullable.to_string(),
        ["firstpos"] => braced(&root.firstpos),
        ["lastpos"] => braced(&root.lastpos),
        ["followpos", position] => {
            let position = position.parse().ok().filter(|position| (1..tree.end()).contains(position))?;
            let follow = tree.followpos(position);
            braced(follow.strip_suffix(&[tree.end()]).unwrap_or(follow))
        }
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn replies_may_be_spelt_as_python_prints_them_and_the_dfa_come_in_any_order() {
        let judge = super::expect("a#.\nnullable\nfirstpos\ndfa\n").unwrap().judge;
        assert_eq!(judge("False\n{1}\nS a T\naccept: T\nstart: S\n"), Ok(()));
        assert!(judge("True\n{1}\nstart: S\naccept: T\nS a T\n").unwrap_err().contains("should be `false`"));
    }
}
