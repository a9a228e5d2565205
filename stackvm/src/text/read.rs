//! Reads a program: first its declarations, then its code, so that either may come first.

use std::collections::HashMap;

use super::cursor::{Cursor, Reading};
use super::names::bare;
use super::read_instruction::is_instruction;
use super::spelling::{self, meaning};
use crate::verify::MOST_ERRORS;
use crate::{
    BuildError, Instruction, LabelId, Origin, ProcedureId, Program, ProgramBuilder, ShapeId, VariableId,
};

/// Procedures nest at most this deep, which keeps the search for a name short.
const DEEPEST_PROCEDURE: u32 = 10_000;

/// Reads stack code from its text. Each origin, in the program or in an error, is a place in `text`.
///
/// The errors are in the order of their lines, and at most 50.
pub fn read(text: impl AsRef<[u8]>) -> Result<Program, Vec<BuildError>> {
    let text = text.as_ref();
    if u32::try_from(text.len()).is_err() {
        return Err(vec![BuildError::new("the text is over the limit of 4 GiB")]);
    }
    let mut reader = Reader::default();
    let bodies = reader.declarations(text);
    // Faulty declarations would only make good code look wrong.
    if reader.errors.is_empty() {
        bodies.into_iter().for_each(|body| reader.code(body));
    }
    let mut errors = reader.errors;
    if errors.is_empty() {
        errors = match reader.builder.finish_with_all_errors() {
            Ok(program) => return Ok(program),
            Err(errors) => errors,
        };
    }
    errors.sort_by_key(|error| error.origin.map(|origin| origin.start));
    errors.truncate(MOST_ERRORS);
    Err(errors)
}

/// A name as a key: letter case does not matter.
pub(super) fn key(name: &str) -> String {
    name.to_ascii_lowercase()
}

#[derive(Default)]
pub(super) struct Reader {
    pub(super) builder: ProgramBuilder,
    pub(super) shapes: HashMap<String, ShapeId>,
    /// Pointers to shapes that have not been declared yet.
    pub(super) awaited: Vec<(ShapeId, String, Origin)>,
    pub(super) variables: HashMap<(Option<ProcedureId>, String), VariableId>,
    pub(super) procedures: HashMap<String, ProcedureId>,
    pub(super) labels: HashMap<(Option<ProcedureId>, String), LabelId>,
    /// The procedure that is being read.
    pub(super) owner: Option<ProcedureId>,
    errors: Vec<BuildError>,
}

/// The lines of code of one routine.
struct Body<'t> {
    owner: Option<ProcedureId>,
    /// Where its heading or its `end` is, whichever was read last.
    origin: Origin,
    lines: Vec<Cursor<'t>>,
}

impl Reader {
    /// Takes in the declarations, and sets aside each routine's code, the main program's last.
    fn declarations<'t>(&mut self, text: &'t [u8]) -> Vec<Body<'t>> {
        let mut main = Body { owner: None, origin: Origin::default(), lines: Vec::new() };
        let mut bodies: Vec<Body> = Vec::new();
        let mut offset = 0;
        for line in text.split(|byte| matches!(byte, b'\n' | b'\r')) {
            let mut cursor = Cursor::new(line, offset);
            offset += line.len() + 1;
            if cursor.is_done() || self.errors.len() >= MOST_ERRORS {
                continue;
            }
            let (mut whole, was_in) = (cursor, self.owner);
            let declared = self.declaration(&mut cursor);
            let origin = cursor.since(whole.start());
            if self.owner.is_some() && self.owner != was_in {
                bodies.push(Body { owner: self.owner, origin, lines: Vec::new() });
            }
            let body = bodies.last_mut().filter(|_| was_in.is_some()).unwrap_or(&mut main);
            match declared {
                Ok(false) => body.lines.push(whole),
                Ok(true) if self.owner.is_none() => body.origin = origin,
                Ok(true) => {}
                Err(error) => self.errors.push(BuildError { origin: error.origin.or(Some(origin)), ..error }),
            }
        }
        if let Some(body) = bodies.last().filter(|_| self.owner.is_some()) {
            let error =
                BuildError::new("this procedure has no `end`").help("put `end` on a line after its code");
            self.errors.push(error.at(body.origin));
        }
        let outcome = self.complete_pointers();
        self.errors.extend(outcome.err());
        bodies.push(main);
        bodies
    }

    /// declaration → `type` name `=` shape | role name `:` shape | ( `proc` | `func` ) name ( `in` name )? | `end`
    ///
    /// Says whether the line is one.
    fn declaration(&mut self, cursor: &mut Cursor) -> Reading<bool> {
        let word = key(cursor.word().unwrap_or_default());
        if cursor.sees(":") {
            return Ok(false);
        }
        match (word.as_str(), meaning(spelling::ROLES, &word)) {
            ("type", _) => self.type_declaration(cursor)?,
            ("proc" | "func", _) => self.heading(cursor, word == "func")?,
            ("end", _) => {
                let error =
                    || BuildError::new("there is no procedure to end").help("`halt` ends the program");
                self.owner.take().ok_or_else(error)?;
            }
            (_, Some(role)) => {
                let name = cursor.name("a variable's name")?;
                cursor.expect(":")?;
                let shape = self.shape(cursor)?;
                let id = self.builder.add_variable(bare(name), shape, self.owner, role);
                if self.variables.insert((self.owner, key(name)), id).is_some() {
                    return Err(declared_twice(name));
                }
                crate::verify::variable(&self.builder.program, self.builder.program.variable(id))?;
            }
            _ => return Ok(false),
        }
        if cursor.is_done() { Ok(true) } else { Err(cursor.expected("the end of the line")) }
    }

    fn type_declaration(&mut self, cursor: &mut Cursor) -> Reading<()> {
        let name = cursor.name("a type's name")?;
        cursor.expect("=")?;
        let shape = self.shape(cursor)?;
        self.builder.name_shape(shape, bare(name));
        let is_built_in =
            meaning(&spelling::SHAPES, name).is_some() || spelling::SHAPE_WORDS.contains(&&*key(name));
        if is_built_in || self.shapes.insert(key(name), shape).is_some() {
            Err(declared_twice(name))
        } else {
            Ok(())
        }
    }

    fn heading(&mut self, cursor: &mut Cursor, has_result: bool) -> Reading<()> {
        let was_open = self.owner.is_some();
        let name = cursor.name("a procedure's name")?;
        let parent = cursor.eat_word("in").then(|| self.parent(cursor)).transpose();
        // Even a faulty heading opens a procedure, so that its `end` is not a second error.
        let id = self.builder.add_procedure(bare(name), parent.clone().unwrap_or_default(), has_result);
        self.owner = Some(id);
        if self.procedures.insert(key(name), id).is_some() {
            return Err(declared_twice(name));
        }
        if was_open {
            return Err(BuildError::new("the procedure before this one has no `end`")
                .help("end it first; `proc inner in outer` makes a nested procedure"));
        }
        if self.builder.program.routine(id.into()).level > DEEPEST_PROCEDURE {
            return Err(BuildError::new(format!("procedures are nested over {DEEPEST_PROCEDURE} deep")));
        }
        parent.map(drop)
    }

    fn parent(&mut self, cursor: &mut Cursor) -> Reading<ProcedureId> {
        self.procedure(cursor)
            .map_err(|error| error.help("a procedure comes before those that are nested in it"))
    }

    pub(super) fn procedure(&self, cursor: &mut Cursor) -> Reading<ProcedureId> {
        let start = cursor.start();
        let name = cursor.name("a procedure's name")?;
        self.procedures.get(&key(name)).copied().ok_or_else(|| {
            BuildError::new(format!("there is no procedure `{name}`"))
                .help(format!(
                    "declare it with `proc {name}`, or use `jsr {name}` to go to a label and come back"
                ))
                .at(cursor.since(start))
        })
    }

    fn code(&mut self, body: Body) {
        self.owner = body.owner;
        let mut code = Vec::with_capacity(body.lines.len());
        for mut cursor in body.lines {
            if self.errors.len() < MOST_ERRORS {
                let outcome = self.line(&mut cursor, &mut code);
                self.errors.extend(outcome.err());
            }
        }
        if body.owner.is_some() && code.is_empty() {
            code.push((Instruction::Leave, body.origin));
        }
        self.builder.add_code(body.owner, &code);
    }

    /// line → number? ( name `:` )* instruction?
    fn line(&mut self, cursor: &mut Cursor, code: &mut Vec<(Instruction, Origin)>) -> Reading<()> {
        cursor.attempt(line_number);
        loop {
            let start = cursor.start();
            let Some(name) =
                cursor.attempt(|ahead| ahead.word().filter(|_| !ahead.sees(":=") && ahead.eat(":")))
            else {
                break;
            };
            code.push((Instruction::Label(self.label(name)), cursor.since(start)));
        }
        if cursor.is_done() {
            return Ok(());
        }
        let start = cursor.start();
        let instruction = self.instruction(cursor)?;
        code.push((instruction, cursor.since(start)));
        self.complete_pointers()?;
        end_of_instruction(cursor)
    }
}

/// Skips the `7`, `7.`, `7)` or `(7)` with which a slide numbers a line.
fn line_number(cursor: &mut Cursor) -> Option<()> {
    cursor.eat("(");
    cursor.word().filter(|word| word.bytes().all(|byte| byte.is_ascii_digit()))?;
    let _ = cursor.eat(".") || cursor.eat(")");
    let is_label = cursor.sees(":") && !cursor.sees(":=");
    (!is_label && !cursor.sees_number() && !cursor.is_done()).then_some(())
}

/// Only a comment may follow an instruction. One after `;` that is itself an instruction was not meant as one.
fn end_of_instruction(cursor: &mut Cursor) -> Reading<()> {
    let mut ahead = *cursor;
    if (ahead.eat(";") || ahead.eat(",")) && is_instruction(ahead) {
        return Err(BuildError::new("there is a second instruction on this line")
            .help("give each its own line; if this is a comment, start it with `//`")
            .at(ahead.upcoming().1));
    }
    match cursor.is_done() {
        true => Ok(()),
        false => Err(cursor
            .expected("the end of the line")
            .help("a line holds one instruction, and `//` starts a comment")),
    }
}

fn declared_twice(name: &str) -> BuildError {
    BuildError::new(format!("`{name}` is already declared")).help("give this one another name")
}
