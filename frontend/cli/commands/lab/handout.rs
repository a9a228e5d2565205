//! `minic lab show` and `hint`: a lab's texts, laid out for a terminal.

use std::iter;

use minic_labs::{Folder, Lab};

use super::{student_folder, the_lab};
use crate::frame::text::width;
use crate::frame::{Arguments, Command, Exit, Failure, Outcome, Paint, Style, Table, output};

/// A handout is read beside an editor, so it should fit a narrow terminal.
const PAGE_WIDTH: usize = 80;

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

/// The little Markdown that the course uses: headings, paragraphs, lists, tables and fenced blocks.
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
            // The second line is the rule under the heading.
            let rows = iter::from_fn(|| lines.next_if(|line| line.starts_with('|'))).skip(1);
            text += &table(line, rows, style);
        } else if line.starts_with('#') {
            text += &(style.paint(Paint::Bold, line.trim_start_matches(['#', ' '])) + "\n");
        } else if line.is_empty() {
            text.push('\n');
        } else {
            let goes_on =
                |next: &&str| !next.is_empty() && !next.starts_with("```") && list_marker(next) == 0;
            let paragraph = iter::once(line).chain(iter::from_fn(|| lines.next_if(goes_on))).map(str::trim);
            let indent = list_marker(line);
            let wrapped = wrap(&inline(&paragraph.collect::<Vec<_>>().join(" "), style), PAGE_WIDTH - indent);
            text += &(wrapped.join(&format!("\n{:indent$}", "")) + "\n");
        }
    }
    text
}

/// The width of the `- ` or `1. ` that starts an item of a list, or 0.
fn list_marker(line: &str) -> usize {
    match line.as_bytes() {
        [b'-', b' ', ..] => 2,
        [b'1'..=b'9', b'.', b' ', ..] => 3,
        _ => 0,
    }
}

/// A table whose columns are narrowed, widest first, until it fits the page.
fn table<'a>(heading: &'a str, rows: impl Iterator<Item = &'a str>, style: Style) -> String {
    let cells = |row: &str| {
        row.trim_matches('|').split(" | ").map(|cell| inline(&cell.replace("\\|", "|"), style)).collect()
    };
    let rows: Vec<Vec<String>> = iter::once(heading).chain(rows).map(cells).collect();
    let widest = |column: usize| rows.iter().map(|row| width(row[column].trim())).max().unwrap_or(0);
    let mut widths: Vec<usize> = (0..rows[0].len()).map(widest).collect();
    while widths.iter().map(|width| width + 2).sum::<usize>() > PAGE_WIDTH {
        widths.iter_mut().max().into_iter().for_each(|width| *width -= 1);
    }
    let mut table = Table::new([""]);
    for (index, row) in rows.iter().enumerate() {
        let paint = |text: &String| if index == 0 { style.paint(Paint::Bold, text) } else { text.clone() };
        let cells: Vec<Vec<String>> =
            row.iter().zip(&widths).map(|(cell, &width)| wrap(cell, width)).collect();
        for line in 0..cells.iter().map(Vec::len).max().unwrap_or(0) {
            table.row(cells.iter().map(|cell| cell.get(line).map(paint).unwrap_or_default()));
        }
    }
    table.render(style).lines().map(|line| format!("  {line}\n")).collect()
}

/// Breaks text into lines. Unlike the wrapping of `--help`, it sees past colour, and keeps short code whole.
fn wrap(text: &str, most: usize) -> Vec<String> {
    let mut in_code = false;
    let phrases = text.split(|character| {
        in_code ^= character == '`';
        character == ' ' && !in_code
    });
    let mut lines: Vec<String> = Vec::new();
    for word in phrases.flat_map(|it| it.splitn(if width(it) > most { usize::MAX } else { 1 }, ' ')) {
        match lines.last_mut() {
            _ if word.is_empty() => {}
            Some(line) if width(line) + 1 + width(word) <= most => *line += &format!(" {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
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
        let markdown = "## Task\n**Note** `(**)`\nS\\*T\n\n| a | bb |\n| --- | --- |\n| `r \\| s` | c |\n```input\n# x\n```\n";
        let shown = "Task\nNote `(**)` S*T\n\n  a        bb\n  `r | s`  c\ninput:\n    # x\n";
        assert_eq!(render(markdown, Style::PLAIN), shown);
    }

    #[test]
    fn every_handout_and_hint_fits_the_page() {
        for text in minic_labs::LABS.iter().flat_map(|lab| lab.hints().into_iter().chain([lab.handout()])) {
            for line in render(text, Style::PLAIN).lines() {
                assert!(width(line) <= PAGE_WIDTH, "{line}");
            }
        }
    }
}
