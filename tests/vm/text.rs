//! Printing and reading stack code.

use minic_stackvm::{Instruction, Listing, Ordinal, Origin, ProgramBuilder, Role, Shape, read};
use pretty_assertions::assert_eq;

use crate::{EVERYTHING, code, pascal, run};

#[test]
fn the_fixture_runs_and_survives_printing() {
    let program = read(EVERYTHING).unwrap();
    let ran = run(&program);
    assert_eq!((&ran.ending, ran.output.as_str()), (&Ok(0), " -3  1236  0 -5 42  1  1103it's é\tNik"));
    assert_eq!(ran.results, ["i = -3"]);

    let printed = program.to_string();
    assert_eq!(run(&read(&printed).unwrap()), ran);
    assert_eq!(read(&printed).unwrap().to_string(), printed);
}

#[test]
fn only_the_shapes_in_use_are_printed_and_small_ones_inline() {
    let program =
        code("type Unused = record(a: byte) ; type Small = 1..9 ; var a: array[Small] of real ; halt");
    assert_eq!(program.to_string(), "var a: array[1..9] of real\n\nhalt\n");
}

#[test]
fn names_that_clash_are_told_apart() {
    let mut builder = ProgramBuilder::default();
    let integer = builder.add_shape(Shape::Ordinal(Ordinal::CELL));
    let procedure = builder.add_procedure("p", None, false);
    let owners = [("x", None), ("X", None), ("x", Some(procedure))];
    let variables = owners.map(|(name, owner)| builder.add_variable(name, integer, owner, Role::Declared));
    builder.add_code(Some(procedure), &variables.map(|id| (Instruction::Rvalue(id), Origin::default())));
    let text = builder.finish().unwrap().to_string();
    assert!(text.contains("  rvalue .x\n  rvalue .X@2\n  rvalue x\n"), "{text}");
    assert_eq!(read(&text).unwrap().to_string(), text);
}

#[test]
fn types_named_like_the_formats_own_words_read_back() {
    let program = pascal(
        "type open = (enum, bytes); text = record at, when: open; next: ^text end; var halt: text;
         begin new(halt.next); halt.next^.when := bytes; write(halt.next^.when) end.",
    );
    assert_eq!(run(&read(program.to_string()).unwrap()).output, "bytes");
}

#[test]
fn comments_stay_comments() {
    let text = Listing::new(&code("push 1")).text(|_| Some("a\npush 2\rpush 3".to_owned()));
    assert_eq!(run(&read(text).unwrap()).results, ["1"]);
}

#[test]
fn the_builder_refuses_what_the_engines_could_not_run() {
    let mut builder = ProgramBuilder::default();
    let (label, origin) = (builder.new_label(), Origin { start: 4, end: 8 });
    builder.new_label();
    builder.add_code(None, &[(Instruction::Goto(label), origin)]);
    let error = builder.finish().unwrap_err();
    assert_eq!((error.message.as_str(), error.origin), ("the label `L1` is not defined", Some(origin)));

    let mut builder = ProgramBuilder::default();
    builder.add_procedure("p", None, false);
    assert_eq!(builder.finish().unwrap_err().message, "`p` has no code");
}

#[test]
fn each_fault_gets_one_error_on_its_line() {
    let deep = format!("var a: {}byte", "array of ".repeat(100_000));
    let cases = [
        ("push 1\npsuh 2", 2, "unknown instruction `psuh`", "did you mean `push`?"),
        ("push 1\nadd", 2, "unknown instruction `add`", "calls it `+`"),
        ("5", 1, "unknown instruction `5`", "`push` pushes"),
        ("push 1\n\ngofalse out", 3, "the label `out` is not defined", "put `label out`"),
        ("label a\nlabel A", 2, "the label `a` is defined twice", "another name"),
        ("push 2.5", 1, "2.5 is a real", "`real push 2.5`"),
        ("push x", 1, "expected a whole number", "`rvalue x`"),
        ("push", 1, "but found the end of the line", ""),
        ("rvalue 5", 1, "expected a variable's name", "`push`"),
        ("push 9223372036854775808", 1, "out of range", "64 bits"),
        ("push 1 2", 1, "expected the end of the line", "one instruction"),
        ("push 1; push 2; +", 1, "a second instruction", "own line"),
        ("push 'abc", 1, "not closed", ""),
        ("{ a long\nhalt", 1, "comment is not closed", "//"),
        ("call f\nlabel f", 1, "no procedure `f`", "`jsr f`"),
        ("std sqr", 1, "no standard routine `sqr`", "`sqrt`"),
        ("halt\nleave", 2, "outside any procedure", "`halt`"),
        ("proc p\ngoto out\nend\nlabel out", 2, "not defined in this routine", ""),
        ("halt\nproc p\nleave", 2, "has no `end`", ""),
        ("proc p\nend\nproc q in p\nend\ncall q", 5, "`q` can be used only within `p`", ""),
        ("var a: byte\nvar A: byte", 2, "already declared", ""),
        ("var a: ^Nod", 1, "no type `Nod`", ""),
        ("var a: array[real] of byte", 1, "index must be ordinal", ""),
        ("check 5..1", 1, "must not end below", ""),
        ("param a: byte", 1, "only a procedure", ""),
        ("string +", 1, "no arithmetic", "concat"),
        (&deep, 1, "nested over 50 deep", "`type`"),
    ];
    for (text, line, message, help) in cases {
        let errors = read(text).unwrap_err();
        let [error] = &errors[..] else { panic!("{text}: {errors:?}") };
        assert_eq!(text[..error.origin.unwrap().start as usize].matches('\n').count() + 1, line, "{text}");
        assert!(
            error.message.contains(message) && error.help.as_deref().unwrap_or("").contains(help),
            "{error:?}"
        );
    }
    assert_eq!(read("what\n".repeat(100)).unwrap_err().len(), 50);
}
