//! `minic lab watch`.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use crate::common::{self, Scratch};
use crate::{has_passed, lab, student};

struct Watch {
    process: Child,
    screen: Receiver<String>,
}

impl Watch {
    fn start(folder: &Scratch, args: &[&str]) -> Watch {
        let mut command = common::command();
        command.current_dir(folder.path()).args(["lab", "watch"]).args(args);
        let mut process =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let (output, (sender, screen)) = (BufReader::new(process.stdout.take().unwrap()), mpsc::channel());
        thread::spawn(move || output.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
        Watch { process, screen }
    }

    fn shows(&self, text: &str) {
        let mut lines = std::iter::from_fn(|| self.screen.recv_timeout(Duration::from_secs(60)).ok());
        assert!(lines.any(|line| line.contains(text)), "watch never showed {text:?}");
    }

    fn type_line(&self, line: &str) {
        writeln!(self.process.stdin.as_ref().unwrap(), "{line}").unwrap();
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

#[test]
fn watch_checks_each_save_moves_on_and_follows_the_student() {
    let folder = student();
    let mut watch = Watch::start(&folder, &["expressions"]);
    watch.shows("edit 04-expressions/answers.txt");
    folder.write("04-expressions/answers.txt", "1: ab");
    watch.shows("does not match `ba`");
    watch.type_line("h");
    watch.shows("Hint 1 of 3");
    lab(&folder, "solution expressions").exits(0);
    watch.shows("Lab 4 has passed");
    watch.shows("Lab 5: ");
    watch.type_line("n");
    watch.shows("Lab 6: ");
    folder.write("15-lex-spec/pascal.l", "%%\n. return ERROR;\n");
    watch.shows("Lab 15: ");
    watch.type_line("q");
    assert!(watch.process.wait().unwrap().success());
    assert!(has_passed(&folder, "expressions"));
}

#[test]
#[cfg(unix)]
fn a_save_is_seen_in_a_folder_that_the_command_names_or_inside_a_lab() {
    let folder = student();
    let watch = Watch::start(&folder, &["7", "--cmd", "cat mine/reply {folder}/src/reply"]);
    watch.shows("crashed");
    folder.write("07-regex-postfix/src/reply", "inside\n");
    folder.write("mine/reply", "");
    watch.shows("not `inside`");
    folder.write("mine/reply", "named\n");
    watch.shows("not `named`");
    folder.write("07-regex-postfix/src/reply", "again\n");
    watch.shows("again");
}
