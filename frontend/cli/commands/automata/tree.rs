//! `minic tree`: an expression's syntax tree, and the functions of the direct method.

use minic_automata::SyntaxTree;

use super::language::Language;
use super::limit::Limit;
use super::working::{Working, positions};
use super::{DEFINE, MAX_STATES, NOTATION, STEPS, about};
use crate::frame::{Arguments, Command, Exit, OUTPUT, Outcome, output};

pub(crate) const COMMAND: Command =
    Command::new("tree", "Show an expression's syntax tree, postfix form and followpos", run)
        .operands("LANG")
        .about(about!("The tree is that of (r)#, with nullable, firstpos and lastpos at each node."))
        .flags(&[STEPS, NOTATION, DEFINE, MAX_STATES, OUTPUT])
        .examples(&["minic tree '(a|b)*abb'"]);

fn run(args: &Arguments) -> Outcome {
    let limit = Limit::for_working(args)?;
    let language = Language::load(args, 0, limit)?;
    let regex = language.regex(limit)?;
    let tree = limit.build(|max| SyntaxTree::new(&regex, max))?;
    let mut working = Working::new(args);
    working.section("Each node, from the leaves up", || positions::derivation(&tree));
    let (postfix, nodes, followpos) = (tree.postfix(), positions::tree(&tree), positions::followpos(&tree));
    output::print(
        args,
        format!(
            "{}{}postfix: {postfix}\n\n{nodes}\n{followpos}",
            language.heading(),
            working.before("Result")
        ),
    )?;
    Ok(Exit::SUCCESS)
}
