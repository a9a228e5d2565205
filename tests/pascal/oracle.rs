//! Free Pascal as the judge of what the programs should print.

use std::process::Command;

use pretty_assertions::assert_eq;

use crate::common::{Run, Scratch, run};
use crate::example::Example;

/// What `crt` does with no terminal, for as much of it as the examples use.
const QUIET_CRT: &str = "unit crt;
interface
const Blue = 1; Yellow = 14; Blink = 128; ScreenWidth = 80; ScreenHeight = 25; WindMax: word = $184F; WhereX = 1;
procedure ClrScr; procedure ClrEol; procedure NormVideo; procedure GotoXY(x, y: integer);
procedure TextColor(n: integer); procedure TextBackground(n: integer); procedure Delay(n: integer);
function ReadKey: char;
implementation
procedure ClrScr; begin end;
procedure ClrEol; begin end;
procedure NormVideo; begin end;
procedure GotoXY(x, y: integer); begin end;
procedure TextColor(n: integer); begin end;
procedure TextBackground(n: integer); begin end;
procedure Delay(n: integer); begin end;
function ReadKey: char; begin read(result) end;
end.";

/// Compiles and runs a program, or gives the compiler's complaints.
pub(crate) fn free_pascal(text: &str, input: &str) -> Result<Run, String> {
    let folder = Scratch::new();
    folder.write("prog.pas", text);
    folder.write("crt.pas", QUIET_CRT);
    let compiled = run(
        Command::new("fpc").args(["-Mobjfpc", "-Cr", "-Co", "-Ci", "prog.pas"]).current_dir(folder.path()),
        "",
    );
    if compiled.code != 0 {
        return Err(compiled.stdout);
    }
    Ok(run(Command::new(folder.path().join("prog")).current_dir(folder.path()), input))
}

#[test]
#[ignore = "needs fpc"]
fn the_comments_of_each_program_say_what_free_pascal_does() {
    for example in Example::all() {
        let name = example.path.display();
        match free_pascal(&example.text, &example.lines("input")) {
            Err(complaints) => assert!(example.has("error"), "{name}\n{complaints}"),
            Ok(run) => {
                assert!(!example.has("error"), "{name} compiles");
                assert_eq!(run.stdout, example.lines("output"), "{name}");
                // Free Pascal does not notice a pointer that was disposed, and has its own exit codes.
                if !example.has("run-time error") {
                    assert_eq!(run.code, example.exit_code(), "{name}");
                }
            }
        }
    }
}
