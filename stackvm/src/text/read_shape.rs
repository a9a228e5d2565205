//! Reads a shape.

use super::cursor::{Cursor, Reading};
use super::names::bare;
use super::read::{Reader, key};
use super::spelling::{self, meaning};
use crate::{BuildError, Field, Ordinal, OrdinalKind, Selector, Shape, ShapeId, verify};

/// A shape is written out at most this deep on one line. Declared names nest without limit.
const DEEPEST: usize = 50;

impl Reader {
    pub(super) fn shape(&mut self, cursor: &mut Cursor) -> Reading<ShapeId> {
        self.nested_shape(cursor, 0)
    }

    /// shape → name | range | `^` shape | ( `string` | `longstring` ) `[` number `]` | `set` size? `of` shape
    ///       | `array` ( `[` shape `]` )? `of` shape | `open array of` shape | `file of` shape | record
    fn nested_shape(&mut self, cursor: &mut Cursor, depth: usize) -> Reading<ShapeId> {
        let start = cursor.start();
        if depth > DEEPEST {
            let error = BuildError::new(format!("this type is nested over {DEEPEST} deep"));
            return Err(error.help("name its parts with `type`").at(cursor.upcoming().1));
        }
        let element = |reader: &mut Reader, cursor: &mut Cursor| {
            cursor.expect("of").and_then(|()| reader.nested_shape(cursor, depth + 1))
        };
        let shape = if let Some(range) = range(cursor)? {
            Shape::Ordinal(range)
        } else if cursor.eat("^") {
            return self.pointer(cursor, depth);
        } else {
            let name = cursor.name("a type")?;
            match key(name).as_str() {
                word @ ("string" | "longstring") if cursor.eat("[") => {
                    let capacity = cursor.integer()?;
                    cursor.expect("]")?;
                    Shape::String { capacity, long: word != "string" }
                }
                "set" => Shape::Set {
                    bytes: size(cursor)?.unwrap_or(spelling::USUAL_SET_BYTES),
                    element: element(self, cursor)?,
                },
                "array" if cursor.eat("[") => {
                    let index = self.nested_shape(cursor, depth + 1)?;
                    cursor.expect("]")?;
                    Shape::Array { index, element: element(self, cursor)? }
                }
                "array" => Shape::DynamicArray { element: element(self, cursor)? },
                "open" => {
                    Shape::OpenArray { element: cursor.expect("array").and_then(|()| element(self, cursor))? }
                }
                "file" => Shape::File { element: Some(element(self, cursor)?) },
                "record" => self.record(cursor, depth)?,
                word => match self.shapes.get(word) {
                    Some(&declared) => return Ok(declared),
                    None => meaning(&spelling::SHAPES, word)
                        .ok_or_else(|| unknown_type(name).at(cursor.since(start)))?,
                },
            }
        };
        verify::shape(&self.builder.program, &shape).map_err(|error| error.at(cursor.since(start)))?;
        Ok(self.builder.add_shape(shape))
    }

    /// A pointer's target alone may be declared later.
    fn pointer(&mut self, cursor: &mut Cursor, depth: usize) -> Reading<ShapeId> {
        let start = cursor.start();
        let is_known = |name: &str| {
            self.shapes.contains_key(name)
                || spelling::SHAPE_WORDS.contains(&name)
                || meaning(&spelling::SHAPES, name).is_some()
        };
        let later = cursor.attempt(|cursor| cursor.name("").ok().filter(|name| !is_known(&key(name))));
        let target = if later.is_some() { None } else { Some(self.nested_shape(cursor, depth + 1)?) };
        let pointer = self.builder.add_shape(Shape::Pointer { target });
        self.awaited.extend(later.map(|name| (pointer, name.to_owned(), cursor.since(start))));
        Ok(pointer)
    }

    pub(super) fn complete_pointers(&mut self) -> Reading<()> {
        for (pointer, name, origin) in std::mem::take(&mut self.awaited) {
            let target = self.shapes.get(&key(&name)).ok_or_else(|| unknown_type(&name).at(origin))?;
            self.builder.set_target(pointer, *target);
        }
        Ok(())
    }

    /// record → `(` ( name `:` shape ( `at` number )? ( `when` name `in` members )? ),* `)` size?
    fn record(&mut self, cursor: &mut Cursor, depth: usize) -> Reading<Shape> {
        let (mut names, mut end) = (Vec::new(), 0);
        let fields = cursor.list("(", ")", |cursor| {
            let name = cursor.name("a field's name")?;
            cursor.expect(":")?;
            let shape = self.nested_shape(cursor, depth + 1)?;
            let byte_offset: u64 = if cursor.eat_word("at") { cursor.integer()? } else { end };
            let selector = cursor.eat_word("when").then(|| selector(cursor, &names)).transpose()?;
            names.push(name);
            end = byte_offset.saturating_add(self.builder.program.extent(shape).bytes);
            Ok(Field { name: bare(name).to_owned(), shape, byte_offset, selector })
        })?;
        Ok(Shape::Record { fields, bytes: size(cursor)?.unwrap_or(end) })
    }
}

fn selector(cursor: &mut Cursor, earlier: &[&str]) -> Reading<Selector> {
    let tag = cursor.attempt(|cursor| {
        cursor.word().and_then(|tag| earlier.iter().position(|name| name.eq_ignore_ascii_case(tag)))
    });
    let tag = tag.ok_or_else(|| cursor.expected("an earlier field"))?;
    cursor.expect("in")?;
    Ok(Selector { tag, values: cursor.members()? })
}

/// range → ( `unsigned`? bound `..` bound | enumeration ) size?
fn range(cursor: &mut Cursor) -> Reading<Option<Ordinal>> {
    let mut ahead = *cursor;
    let (kind, (low, high)) = if cursor.eat_word("enum") {
        enumeration(cursor)?
    } else if cursor.eat_word("unsigned") {
        (OrdinalKind::Unsigned, bounds(cursor, |cursor| Ok(cursor.integer::<u64>()? as i64))?)
    } else if cursor.sees_number() {
        (OrdinalKind::Integer, bounds(cursor, |cursor| cursor.integer())?)
    } else if cursor.sees_string() {
        (OrdinalKind::Char, bounds(cursor, character)?)
    } else if truth(&mut ahead).is_ok() {
        (OrdinalKind::Boolean, bounds(cursor, truth)?)
    } else {
        return Ok(None);
    };
    let range = Ordinal { kind, low, high, bytes: 8 };
    Ok(Some(Ordinal { bytes: size(cursor)?.unwrap_or_else(|| spelling::usual_bytes(&range)), ..range }))
}

/// enumeration → `enum` `(` ( name ( `=` number )? ),+ `)` ( `in` number `..` number )?
fn enumeration(cursor: &mut Cursor) -> Reading<(OrdinalKind, (i64, i64))> {
    let mut next = 0;
    let names = cursor.list("(", ")", |cursor| {
        let name = cursor.name("a name")?;
        let number: i64 = if cursor.eat("=") { cursor.integer()? } else { next };
        next = number.wrapping_add(1);
        Ok((name.to_owned(), number))
    })?;
    let whole = (names.first().map_or(0, |name| name.1), names.last().map_or(0, |name| name.1));
    let range = if cursor.eat_word("in") { bounds(cursor, |cursor| cursor.integer())? } else { whole };
    Ok((OrdinalKind::Enumeration(names.into()), range))
}

fn bounds(cursor: &mut Cursor, bound: fn(&mut Cursor) -> Reading<i64>) -> Reading<(i64, i64)> {
    let low = bound(cursor)?;
    cursor.expect("..")?;
    Ok((low, bound(cursor)?))
}

fn character(cursor: &mut Cursor) -> Reading<i64> {
    let before = *cursor;
    match cursor.string()?[..] {
        [byte] => Ok(byte.into()),
        _ => Err(before.expected("one character")),
    }
}

fn truth(cursor: &mut Cursor) -> Reading<i64> {
    let value = ["false", "true"].iter().position(|word| cursor.eat_word(word));
    value.map(|value| value as i64).ok_or_else(|| cursor.expected("`false` or `true`"))
}

/// size → `bytes` number
fn size<T: TryFrom<i128>>(cursor: &mut Cursor) -> Reading<Option<T>> {
    cursor.eat_word("bytes").then(|| cursor.integer()).transpose()
}

fn unknown_type(name: &str) -> BuildError {
    BuildError::new(format!("there is no type `{name}`"))
        .help(format!("declare it first, as `type {name} = …`"))
}
