//! Things that people write because another language, or mathematics, writes them so.
//!
//! The parser sees only that some token is out of place. The shape of the line tells what was meant, so an
//! error that lies within one of these shapes is replaced by the shape's own message.

use minic_scanner::Source;

use super::shapes::Line;
use crate::diagnostic::{Cause, Diagnostic};

/// A shape as `shapes` describes it, the message, and the help. In those, `#0` is the shape's first word.
type Habit = (&'static str, &'static str, &'static str);

const HABITS: &[Habit] = &[
    // Loops and choices.
    (
        "^ do",
        "Pascal has no `do ... while` loop",
        "write `repeat ... until`, with the condition for stopping",
    ),
    ("until ... do", "`until` takes no `do`", "delete the `do`: the loop's statements stand before `until`"),
    (
        "for ( ... ; ... ; ... )",
        "this is not how Pascal writes a `for` loop",
        "write it as `for i := 1 to 10 do`",
    ),
    ("for ( ... )", "the heading of a `for` loop has no parentheses", "write `for #2 do`"),
    ("NAME|NUMBER|) down to", "`downto` is one word", "delete the blank"),
    (
        "to|downto ... NAME|NUMBER|) step|by NAME|NUMBER|-",
        "a `for` loop always counts in ones",
        "for another step use a `while` loop; to count backwards write `downto`",
    ),
    ("else then|do|:", "`else` is followed directly by a statement", "delete the `#1`"),
    (
        "else ( ... RELOP ... )",
        "`else` takes no condition",
        "delete the condition, or write `else if ... then`",
    ),
    ("else NAME RELOP ... then", "`else` takes no condition", "write `else if #1 #2 #3 then`"),
    (
        "^|of NAME RELOP NAME|NUMBER :",
        "a label of a `case` is a value, not a comparison",
        "write a range such as `1..5`, or use `if`",
    ),
    // Conditions.
    ("NAME in ( ... ..|, ... )", "a set goes in square brackets", "write `#0 in [#3#4#5]`"),
    ("NAME in|= NUMBER|TEXT .. NUMBER|TEXT then|)", "a range alone is not a value", "write `#0 in [#2..#4]`"),
    (
        "NAME =|<> TEXT or|and TEXT then|do|)|;|$",
        "`#3` needs a whole comparison on each side",
        "write `(#0 #1 #2) #3 (#0 #1 #4)`",
    ),
    ("and|or ( RELOP", "this comparison has no left side", "repeat the variable before the `#2`"),
    ("and|or RELOP", "this comparison has no left side", "repeat the variable, as in `(n > 1) and (n < 5)`"),
    // Assignments.
    ("^ NAME :=|, NAME :=", "an assignment sets only one variable", "write one assignment for each"),
    ("^ NAME < -", "`<-` does not assign in Pascal", "write `#1 :=`"),
    ("^ NAME +|-|*|/ NAME|NUMBER :=", LEFT_OF_ASSIGNMENT, "swap the two sides"),
    ("^ NUMBER :=", LEFT_OF_ASSIGNMENT, "swap the two sides"),
    (":= ( ... , ... , ... )", "a list of values cannot be assigned", "assign the elements one by one"),
    (":=|(|,|+|-|*|/|RELOP . NUMBER", "a real needs a digit before its point", "write `0.#2`"),
    // Calls.
    ("write|read ln", "`#0ln` is one word", "delete the blank"),
    ("^ write|writeln TEXT", BARE_ARGUMENTS, "write `#1( ... )`"),
    ("^ write|writeln|read|readln NAME ,|;|$", BARE_ARGUMENTS, "write `#1( ... )`"),
    ("sqr|sqrt|abs|sin|cos|ln|exp|round|trunc NAME|NUMBER", BARE_ARGUMENTS, "write `#0(#1)`"),
    ("write|writeln ( ... , :", "a width follows its value with no `,`", "delete the `,` before the `:`"),
    ("read|readln ( ... NAME : NUMBER", "`#0` takes no width", "delete the `:` and what follows it"),
    ("NAME|NUMBER|TEXT , )", "nothing follows the last `,`", "delete it"),
    ("^ NAME ( ... : TYPE", CALL_AS_HEADING, HELP_FOR_CALL),
    ("^ NAME ( var", CALL_AS_HEADING, HELP_FOR_CALL),
    // Comments.
    ("/ * ...", "a comment does not start with `/*` in Pascal", "write `{ ... }` or `(* ... *)`"),
    ("^ - - ...", "a comment does not start with `--` in Pascal", "write `//`"),
    // Names.
    (
        "^|var|program|procedure|function NUMBER NAME :|,|;|(",
        "a name cannot start with a digit",
        "write `#2#1`",
    ),
    ("^|var NAME - NAME|NUMBER :|,", "a name cannot have a `-` in it", "write `#1_#3`"),
    (
        "program NAME NAME|NUMBER|-|. ... ;",
        "a program's name is one word",
        "use only letters, digits and `_`",
    ),
    // Declarations.
    ("^|var|( TYPE NAME ;|,|)|:=|=|$", "in a declaration the name comes first", "declare it as `#2: #1`"),
    (
        "var NAME =|:= NUMBER|TEXT",
        "a variable needs a type",
        "write it as `#1: integer = #3`, or use `const`",
    ),
    ("const NAME : NUMBER|TEXT ;", "a constant takes `=`", "write `#1 = #3`"),
    ("= NUMBER , NUMBER ;", "a comma cannot stand inside a number", "write `#1.#3`"),
    (
        "^|const NAME = ( NUMBER|TEXT , ... )",
        "a list of values needs an array type",
        "write it as `#1: array[1..3] of integer = (1, 2, 3)`; an enumeration lists names",
    ),
    ("array [ ... ] [", "an array's dimensions share one pair of brackets", "write `,` in place of `][`"),
    ("array [ NUMBER -|:|to NAME|NUMBER ]|,", "a range is written with `..`", "write `#2..#4`"),
    (".. .", "a range has two dots", "write `..`"),
    ("^|var NAME [ ... ] : TYPE", MISPLACED_BOUNDS, "write it as `#1: array[1..10] of #6`"),
    (": TYPE [ ... ]", MISPLACED_BOUNDS, "write it as `array[1..10] of #1`"),
    ("array of [ ... ]", MISPLACED_BOUNDS, "write `array[#3] of`"),
];

/// The same for those that the grammar allows, and that show as a wrong name or type.
const GRAMMATICAL_HABITS: &[Habit] = &[
    ("^ default :", "the last arm of a `case` is not called `default`", "write `else`, with no `:`"),
    ("NAME := read|readln ;|(|end|$", "`#2` gives no value to assign", "write `#2(#0)`"),
    (":= [ ... ] /|*|+|- NUMBER|(", "square brackets make a set", "group with round ones: `(#2)`"),
    ("write|writeln ( UNKNOWN NAME ... )", "text to be written needs quotes", "write `'#2 #3 #4'`"),
    ("write|writeln ( ... : REAL", "the decimals come after a second `:`", "write it as `x:0:2`"),
    ("length|ord|chr [ ... ]", BARE_ARGUMENTS, "write `#0(#2)`"),
    (":|of int ;|)", "`int` is not a type in Pascal", "write `integer`"),
    (":|of str ;|)", "`str` is not a type in Pascal", "write `string`"),
    ("] of NAME|string = [ ... ]", "an array's values go in round brackets", "write `(#5)`"),
];

const LEFT_OF_ASSIGNMENT: &str = "only a variable can stand to the left of `:=`";
const BARE_ARGUMENTS: &str = "arguments go in round brackets";
const CALL_AS_HEADING: &str = "a call gives only the arguments, with no types and no `var`";
const HELP_FOR_CALL: &str = "delete those; if this is a heading, start it with `procedure` or `function`";
const MISPLACED_BOUNDS: &str = "an array's bounds come after the word `array`";

/// Replaces the errors that lie within each habit by one that names it.
pub(super) fn name_habits(source: &Source, diagnostics: &mut Vec<Diagnostic>) {
    let habits: Vec<Diagnostic> = diagnostics.iter().filter_map(|error| habit_at(source, error)).collect();
    for habit in habits {
        diagnostics.retain(|it| !(habit.span.start..=habit.span.end).contains(&it.span.start));
        diagnostics.insert(diagnostics.partition_point(|it| it.span.start < habit.span.start), habit);
    }
}

fn habit_at(source: &Source, error: &Diagnostic) -> Option<Diagnostic> {
    let ungrammatical = match error.cause {
        Cause::Doubt | Cause::Refusal | Cause::OpenString => return None,
        Cause::Name | Cause::Meaning => &[],
        Cause::Lexical | Cause::Syntax | Cause::Slip | Cause::Repair => HABITS,
    };
    let line = Line::of(source, error)?;
    ungrammatical.iter().chain(GRAMMATICAL_HABITS).find_map(|&(shape, message, help)| {
        let found = line.find(shape)?;
        Some(Diagnostic::new(Cause::Slip, found.span(), found.fill(message), found.fill(help)))
    })
}
