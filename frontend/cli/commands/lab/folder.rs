//! `minic lab init`, `list`, `reset` and `solution`: the student's folder.

use std::path::Path;

use minic_labs::{Folder, LABS, Lab, Status};

use super::{student_folder, student_folder_if_any, the_lab, view};
use crate::frame::{Arguments, Command, Exit, Flag, OUTPUT, Outcome, Style, Table, json, output};

pub(super) const INIT: Command =
    Command::new("init", "Make a folder with the handouts, starters and tests", init)
        .about("No file is ever overwritten, so on an existing folder this only puts back what is missing.")
        .operands("DIR")
        .examples(&["minic lab init my-labs"]);

pub(super) const LIST: Command = Command::new("list", "List the labs, and how far you are", list)
    .flags(&[Flag::choice("--format", &["text", "json"], "The form of the list"), OUTPUT])
    .examples(&["minic lab list"]);

pub(super) const RESET: Command =
    Command::new("reset", "Start a lab again, keeping a copy of your work", reset)
        .operands("NAME")
        .examples(&["minic lab reset thompson"]);

pub(super) const SOLUTION: Command =
    Command::new("solution", "Write the model answer, keeping a copy of your work", solution)
        .operands("NAME")
        .examples(&["minic lab solution thompson"]);

fn init(args: &Arguments) -> Outcome {
    let root = Path::new(&args.operands()[0]);
    let setup = Folder::init(root)?;
    let is_here = root == Path::new(".");
    let place = if is_here { "this folder".to_owned() } else { root.display().to_string() };
    let mut text = match setup.written.len() {
        0 => format!("Nothing is missing from {place}.\n"),
        1 => format!("Wrote {} in {place}.\n", setup.written[0]),
        count => format!("Wrote {count} files in {place}.\n"),
    };
    if !setup.kept.is_empty() {
        text += "These were there already, and differ from the course's. They were left as they are:\n";
        text.extend(setup.kept.iter().map(|name| format!("  {name}\n")));
    }
    text += "\nIts README.md says how the labs work. To begin:\n";
    if !is_here {
        let is_plain = place.chars().all(|it| it.is_alphanumeric() || "/\\.-_:".contains(it));
        text += &if is_plain { format!("  cd {place}\n") } else { format!("  cd \"{place}\"\n") };
    }
    output::print(args, text + "  minic lab watch\n")?;
    Ok(Exit::SUCCESS)
}

fn list(args: &Arguments) -> Outcome {
    let folder = student_folder_if_any()?;
    if args.choice("--format") == "json" {
        let item = |lab: &'static Lab| {
            let passed = folder.as_ref().is_some_and(|folder| folder.status(lab) == Status::Passed);
            json::object(&[
                ("name", &json::string(lab.name())),
                ("title", &json::string(lab.title())),
                ("passed", &passed),
            ])
        };
        output::write(args, |out| Ok(json::write_array(out, LABS.iter().map(item))?))?;
    } else {
        output::print(args, table(folder.as_ref(), args.stdout_style()))?;
    }
    Ok(Exit::SUCCESS)
}

fn table(folder: Option<&Folder>, style: Style) -> String {
    let mut table =
        Table::new(["", "name", "title", if folder.is_some() { "progress" } else { "" }]).align_right([0]);
    for lab in LABS {
        let status = folder.map(|folder| view::status(folder.status(lab), style));
        table.row([&lab.number().to_string(), lab.name(), lab.title(), &status.unwrap_or_default()]);
    }
    let footer = match folder {
        Some(folder) => view::progress(folder, style) + &view::next_step(folder, &LABS[0]),
        None => {
            "This is not a lab folder. Change to yours, or make one with `minic lab init DIR`.\n".to_owned()
        }
    };
    format!("{}\n{footer}", table.render(style))
}

fn reset(args: &Arguments) -> Outcome {
    let lab = the_lab(args)?;
    announce(args, lab, "starter", &student_folder()?.reset(lab)?)
}

fn solution(args: &Arguments) -> Outcome {
    let lab = the_lab(args)?;
    announce(args, lab, "model answer", &student_folder()?.write_solution(lab)?)
}

fn announce(args: &Arguments, lab: &Lab, version: &str, copies: &[String]) -> Outcome {
    let kept: String = copies.iter().map(|copy| format!("Kept your work as {copy}\n")).collect();
    output::print(args, format!("{kept}Wrote the {version} to {}\n", lab.answer_files().join(", ")))?;
    Ok(Exit::SUCCESS)
}
