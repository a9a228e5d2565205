//! `minic lab show` and `hint`: a lab's texts, laid out for a terminal.

use minic_labs::{Folder, Lab};

use super::{student_folder, the_lab};
use crate::frame::{Arguments, Command, Exit, Failure, Outcome, Paint, Style, Table, output};

pub(super) const SHOW: Command = Command::new("show", "Print a lab's handout", show)
    .about("NAME is a lab's name or number. The handout is also the README.md in the lab's folder.")
    .operands("NAME")
    .examples(&["minic lab show thompson", "minic lab show 8"]);

pub(super) const HINT: Command = Command::new("hint", "Uncover a lab's next hint", hint)
    .about("There are three, from gentle to nearly explicit. Those that you have seen are shown again.")
    .operands("NAME")
    .examples(&["minic lab hint thompson"]);

fn show(args: &Arguments) -> Outcome {
    output::print(args, render(the_lab(args)?.handout(), args.stdout_style()))?;
    Ok(Exit::SUCCESS)
}

fn hint(args: &Arguments) -> Outcome {
    let lab = the_lab(args)?;
    output::print(args, hints_with_one_more(&student_folder()?, lab, args.stdout_style())?)?;
    Ok(Exit::SUCCESS)
}

pub(super) fn hints_with_one_more(folder: &Folder, lab: &Lab, style: Style) -> Result<String, Failure> {
    let (hints, uncovered) = (lab.hints(), folder.uncover_hint(lab)?);
    let show = |(hint, number): (&&str, usize)| {
        render(&format!("# Hint {number} of {}\n{hint}", hints.len()), style)
    };
    let mut paragraphs: Vec<String> = hints.iter().zip(1..=uncovered).map(show).collect();
    if uncovered == hints.len() {
        paragraphs.push(format!(
            "That was the last. `minic lab solution {}` gives the model answer.\n",
            lab.name()
        ));
    }
    Ok(paragraphs.join("\n"))
}

/// The little Markdown that the course uses: headings, tables, fenced blocks and bold words.
fn render(markdown: &str, style: Style) -> String {
    let mut text = String::new();
    let mut lines = markdown.lines().peekable();
    while let Some(line) = lines.next() {
        if let Some(mark) = line.strip_prefix("```") {
            if matches!(mark, "input" | "output") {
                text += &format!("{mark}:\n");
            }
            text.extend(lines.by_ref().take_while(|&line| line != "```").map(|line| format!("    {line}\n")));
        } else if line.starts_with('|') {
            let mut table = Table::new(cells(line, Style::PLAIN));
            let rows = std::iter::from_fn(|| lines.next_if(|line| line.starts_with('|')));
            // The first is the rule under the heading.
            rows.skip(1).for_each(|row| table.row(cells(row, style)));
            text.extend(table.render(style).lines().map(|line| format!("  {line}\n")));
        } else if line.starts_with('#') {
            text += &(style.paint(Paint::Bold, line.trim_start_matches(['#', ' '])) + "\n");
        } else {
            text += &(inline(line, style) + "\n");
        }
    }
    text
}

fn cells(row: &str, style: Style) -> Vec<String> {
    row.trim_matches('|').split(" | ").map(|cell| inline(&cell.trim().replace("\\|", "|"), style)).collect()
}

/// Code keeps its backquotes, since much of it here is punctuation.
fn inline(line: &str, style: Style) -> String {
    let prose = |text: &str| {
        let pieces = text.split("**").map(|piece| piece.replace("\\*", "*"));
        pieces
            .enumerate()
            .map(|(index, it)| if index % 2 == 1 { style.paint(Paint::Bold, &it) } else { it })
            .collect()
    };
    let piece = |(index, text)| {
        if index % 2 == 1 { style.paint(Paint::Cyan, &format!("`{text}`")) } else { prose(text) }
    };
    line.split('`').enumerate().map(piece).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stars_and_bars_in_code_survive() {
        let markdown = "## Task\n**Note** `(**)` S\\*T\n| a | bb |\n| --- | --- |\n| `r \\| s` | c |\n```input\n# x\n```\n";
        let shown = "Task\nNote `(**)` S*T\n  a        bb\n  `r | s`  c\ninput:\n    # x\n";
        assert_eq!(render(markdown, Style::PLAIN), shown);
    }
}
