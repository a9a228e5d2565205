//! `minic lab watch`.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use crate::{common, has_passed, lab, student};

#[test]
fn watch_checks_each_save_moves_on_and_follows_the_student() {
    let folder = student();
    let mut command = common::command();
    command.current_dir(folder.path()).args(["lab", "watch", "expressions"]);
    let mut watch =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let (mut keyboard, screen) = (watch.stdin.take().unwrap(), BufReader::new(watch.stdout.take().unwrap()));
    let (sender, lines) = mpsc::channel();
    thread::spawn(move || screen.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
    let mut sees = |text: &str| {
        if !std::iter::from_fn(|| lines.recv_timeout(Duration::from_secs(60)).ok())
            .any(|line| line.contains(text))
        {
            watch.kill().unwrap();
            panic!("watch never showed {text:?}");
        }
    };

    sees("edit 04-expressions/answers.txt");
    folder.write("04-expressions/answers.txt", "1: ab");
    sees("does not match `ba`");
    writeln!(keyboard, "h").unwrap();
    sees("Hint 1 of 3");
    lab(&folder, "solution expressions").exits(0);
    sees("Lab 4 has passed");
    sees("Lab 5: ");
    writeln!(keyboard, "n").unwrap();
    sees("Lab 6: ");
    folder.write("15-lex-spec/pascal.l", "%%\n. return ERROR;\n");
    sees("Lab 15: ");
    writeln!(keyboard, "q").unwrap();
    assert!(watch.wait().unwrap().success());
    assert!(has_passed(&folder, "expressions"));
}
